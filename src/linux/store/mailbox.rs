//! Messages between processes with no server: each listener has a FIFO, named after its topic.

use std::fs::File;
use std::io::{self, Read, Write};
use std::os::fd::{AsFd, BorrowedFd};

use rustix::fs::OFlags;
use rustix::io::Errno;

use super::{Store, unique_id};
use crate::Result;

/// What one [`Mailbox::receive`] takes, so that a flood cannot keep a listener there.
const MAX_RECEIVED: u64 = 4096;

/// Readable when something has been posted to it. It goes when dropped.
pub struct Mailbox {
    store: Store,
    topic: String,
    name: String,
    fifo: File,
}

impl Store {
    /// The top listener of a topic is the newest of those with the highest `rank`.
    pub fn listen(&self, topic: &str, rank: u8) -> Result<Mailbox> {
        let store = self.reopened()?;
        // This clears away what killed listeners have left.
        store.listeners(topic).for_each(drop);
        let name = format!("{}{rank:03}-{:020}", store.mailbox_prefix(topic), unique_id());
        Ok(Mailbox { fifo: store.folder.create_fifo(&name)?, store, topic: topic.into(), name })
    }

    /// Posts to every listener. One that has stopped reading loses the message.
    pub fn post(&self, topic: &str, message: &[u8]) {
        for (_, mut fifo) in self.listeners(topic) {
            let _ = fifo.write(message);
        }
    }

    /// Posts to the top listener. `None` if nobody listens.
    pub fn post_to_top(&self, topic: &str, message: &[u8]) -> Option<()> {
        self.listeners(topic).next().map(|(_, mut fifo)| drop(fifo.write(message)))
    }

    /// From the top down. A FIFO that has no reader is removed on the way.
    fn listeners(&self, topic: &str) -> impl Iterator<Item = (String, File)> {
        let names = self.folder.list(&self.mailbox_prefix(topic));
        names.into_iter().rev().filter_map(|name| match self.folder.open_fifo(&name, OFlags::WRONLY) {
            Ok(fifo) => Some((name, fifo)),
            Err(error) => {
                if Errno::from_io_error(&error) == Some(Errno::NXIO) {
                    self.folder.remove(&name);
                }
                None
            }
        })
    }

    fn mailbox_prefix(&self, topic: &str) -> String {
        self.name(&format!("{topic}@"))
    }
}

impl Mailbox {
    /// The bytes posted since the last call. Never blocks.
    ///
    /// Call it after every wake-up: it also makes the mailbox again if someone has deleted it.
    pub fn receive(&mut self) -> Vec<u8> {
        let mut bytes = Vec::new();
        // An empty FIFO reads as an error, and what came before that is kept.
        let _: io::Result<usize> = (&self.fifo).take(MAX_RECEIVED).read_to_end(&mut bytes);
        if !self.store.folder.is_in_place() || !self.store.folder.has_as(&self.name, &self.fifo) {
            // A folder that cannot be used is reported when the screen is saved.
            let _ = self.make_again();
        }
        bytes
    }

    pub fn is_top(&self) -> bool {
        self.store.listeners(&self.topic).next().is_none_or(|(name, _)| name == self.name)
    }

    /// The store as it was last found, which outlasts the deletion of its folder.
    pub fn store(&self) -> &Store {
        &self.store
    }

    fn make_again(&mut self) -> Result<()> {
        self.store = self.store.reopened()?;
        self.fifo = self.store.folder.create_fifo(&self.name)?;
        Ok(())
    }
}

impl AsFd for Mailbox {
    fn as_fd(&self) -> BorrowedFd<'_> {
        self.fifo.as_fd()
    }
}

impl Drop for Mailbox {
    fn drop(&mut self) {
        self.store.folder.remove(&self.name);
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
        assert_eq!(store.post_to_top("keys", b"d"), None);
    }

    #[test]
    fn a_mailbox_comes_back_after_its_folder_is_deleted() {
        let home = tempfile::tempdir().unwrap();
        let mut mailbox = store_in(&home).listen("keys", 0).unwrap();
        std::fs::remove_dir_all(home.path().join("state")).unwrap();
        assert_eq!(mailbox.receive(), b"");
        store_in(&home).post("keys", b"a");
        assert_eq!(mailbox.receive(), b"a");
    }
}
