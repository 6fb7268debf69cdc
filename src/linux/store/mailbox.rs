//! Messages between processes with no server: each listener has a FIFO, named after its topic.

use std::fs::File;
use std::io::{self, Read, Write};
use std::os::fd::{AsFd, BorrowedFd};

use rustix::fs::OFlags;
use rustix::io::Errno;

use super::files::{Store, unique_id};
use crate::Result;

/// The most that one [`Mailbox::receive`] reads, so that a flood of messages cannot hold up the listener.
const MAX_RECEIVED: u64 = 4096;

/// A listener's FIFO. It is readable when a message has been posted, and is removed when dropped.
pub struct Mailbox {
    store: Store,
    topic: String,
    /// The end of the FIFO's name: the rank and an ID, which order the topic's listeners.
    place: String,
    fifo: File,
}

impl Store {
    /// The top listener of a topic is the newest of those with the highest `rank`.
    pub fn listen(&self, topic: &str, rank: u8) -> Result<Mailbox> {
        let store = self.reopened()?;
        store.remove_dead_listeners();
        store.make_mailbox(topic, format!("{rank:03}-{:020}", unique_id()))
    }

    fn make_mailbox(&self, topic: &str, place: String) -> Result<Mailbox> {
        let fifo = self.folder.create_fifo(&(self.mailbox_prefix(topic) + &place))?;
        Ok(Mailbox { store: self.clone(), topic: topic.into(), place, fifo })
    }

    /// Posts to every listener. One that has stopped reading loses the message.
    pub fn post(&self, topic: &str, message: &[u8]) {
        for (_, mut fifo) in self.listeners(topic) {
            let _ = fifo.write(message);
        }
    }

    /// Posts to the top listener, and says whether there was one.
    pub fn post_to_top(&self, topic: &str, message: &[u8]) -> bool {
        let Some((_, mut fifo)) = self.listeners(topic).next() else { return false };
        let _ = fifo.write(message);
        true
    }

    /// Removes the mailboxes of listeners that were killed.
    pub fn remove_dead_listeners(&self) {
        for name in self.folder.list(&self.name("")) {
            if name.contains('@') {
                self.open_mailbox(&name);
            }
        }
    }

    /// For each listener whose topic starts with `prefix`, the rest of that topic.
    pub fn topics_after(&self, prefix: &str) -> Vec<String> {
        let prefix = self.name(prefix);
        let live = self.folder.list(&prefix).into_iter().filter(|name| self.open_mailbox(name).is_some());
        live.filter_map(|name| Some(name.strip_prefix(&prefix)?.split_once('@')?.0.into())).collect()
    }

    /// The topic's listeners, the top one first.
    fn listeners(&self, topic: &str) -> impl Iterator<Item = (String, File)> {
        let names = self.folder.list(&self.mailbox_prefix(topic));
        names.into_iter().rev().filter_map(|name| self.open_mailbox(&name).map(|fifo| (name, fifo)))
    }

    /// A FIFO that has no reader is removed.
    fn open_mailbox(&self, name: &str) -> Option<File> {
        let opened = self.folder.open_fifo(name, OFlags::WRONLY);
        if opened.as_ref().is_err_and(|error| Errno::from_io_error(error) == Some(Errno::NXIO)) {
            self.folder.remove(name);
        }
        opened.ok()
    }

    fn mailbox_prefix(&self, topic: &str) -> String {
        self.name(&format!("{topic}@"))
    }
}

impl Mailbox {
    pub fn topic(&self) -> &str {
        &self.topic
    }

    /// The bytes posted since the last call. Never blocks.
    pub fn receive(&mut self) -> Vec<u8> {
        let mut bytes = Vec::new();
        // Reading an empty FIFO fails with `WouldBlock`. The bytes read before that are kept.
        let _: io::Result<usize> = (&self.fifo).take(MAX_RECEIVED).read_to_end(&mut bytes);
        bytes
    }

    /// Posts to the listener that would be on top without this one and those above it.
    pub fn post_below(&self, message: &[u8]) {
        if let Some((_, mut fifo)) = self.store.listeners(&self.topic).find(|(name, _)| *name < self.name()) {
            let _ = fifo.write(message);
        }
    }

    pub fn is_top(&self) -> bool {
        self.store.listeners(&self.topic).next().is_none_or(|(name, _)| name == self.name())
    }

    /// Whether those who post to `store` reach this mailbox.
    pub fn is_in(&self, store: &Store) -> bool {
        store.folder.has_as(&(store.mailbox_prefix(&self.topic) + &self.place), &self.fifo)
    }

    /// Recreates the mailbox in `store`, keeping its place among the listeners.
    pub fn move_to(&mut self, store: &Store) -> Result<()> {
        *self = store.make_mailbox(&self.topic, self.place.clone())?;
        Ok(())
    }

    fn name(&self) -> String {
        self.store.mailbox_prefix(&self.topic) + &self.place
    }
}

impl AsFd for Mailbox {
    fn as_fd(&self) -> BorrowedFd<'_> {
        self.fifo.as_fd()
    }
}

impl Drop for Mailbox {
    fn drop(&mut self) {
        // Remove the file only if it is still ours. After `move_to`, the name belongs to the new mailbox.
        if self.is_in(&self.store) {
            self.store.folder.remove(&self.name());
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::Permissions;
    use super::*;

    fn store_in(home: &tempfile::TempDir) -> Store {
        Store::open(Some(&home.path().join("state")), Permissions::this_user(), "sim".into()).unwrap()
    }

    #[test]
    fn the_top_listener_is_the_newest_of_the_highest_rank() {
        let home = tempfile::tempdir().unwrap();
        let store = store_in(&home);
        let [mut high, mut higher, mut low] = [5, 5, 1].map(|rank| store.listen("keys", rank).unwrap());
        store.post_to_top("keys", b"a");
        store.post("keys", b"b");
        store.post("other", b"c");
        assert_eq!([high.receive(), higher.receive(), low.receive()], [&b"b"[..], b"ab", b"b"]);
        drop(higher);
        assert_eq!((high.is_top(), low.is_top()), (true, false));
        drop((high, low));
        assert!(!store.post_to_top("keys", b"d"));
    }

    #[test]
    fn a_mailbox_can_be_made_again_after_its_folder_is_deleted() {
        let home = tempfile::tempdir().unwrap();
        let mut mailbox = store_in(&home).listen("keys", 0).unwrap();
        std::fs::remove_dir_all(home.path().join("state")).unwrap();
        let store = store_in(&home);
        assert!(!mailbox.is_in(&store));
        mailbox.move_to(&store).unwrap();
        store.post("keys", b"a");
        assert_eq!(mailbox.receive(), b"a");
    }
}
