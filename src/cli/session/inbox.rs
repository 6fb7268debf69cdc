//! A command's mailboxes and keys, and the watch that notices when their folder is removed.

use std::collections::BTreeMap;
use std::os::fd::OwnedFd;
use std::time::{Duration, Instant};

use rustix::event::PollFd;
use rustix::fs::inotify::{self, CreateFlags, WatchFlags};

use super::work::readable;
use crate::linux::keypad::{KEYS_TOPIC, Keypad, Stroke};
use crate::linux::store::{Mailbox, Store};

/// The most that is buffered for one topic until the command takes it.
const MAX_KEPT_BYTES: usize = 4096;
/// How long to wait before recreating removed files. `rm -r` removes files before their folder, and fails if they
/// reappear meanwhile.
const REMOVAL_TIME: Duration = Duration::from_millis(300);
const REMOVAL_POLL: Duration = Duration::from_millis(3);
const RETRY: Duration = Duration::from_millis(500);

#[derive(Default)]
pub struct Inbox {
    pub mailboxes: Vec<Mailbox>,
    pub keypad: Option<Keypad>,
    /// Messages that the command has not taken yet, by topic.
    messages: BTreeMap<String, Vec<u8>>,
    /// Readable when something in the folder has been removed, or the folder moved.
    watch: Option<OwnedFd>,
    /// The folder that inotify watches. Without inotify, removed files are noticed only at the next repair.
    watched: Option<Store>,
    /// When to check that our files are still there.
    pub check_at: Option<Instant>,
    lost_since: Option<Instant>,
}

impl Inbox {
    pub fn descriptors(&self) -> Vec<PollFd<'_>> {
        let mut descriptors: Vec<_> = self.mailboxes.iter().map(readable).collect();
        descriptors.extend(self.keypad.iter().map(readable));
        descriptors.extend(self.watch.iter().map(readable));
        descriptors
    }

    /// Empties every descriptor, and says whether a message has come.
    pub fn collect(&mut self) -> bool {
        if let Some(watch) = &self.watch {
            while rustix::io::read(watch, &mut [0; 1024]).is_ok() {
                self.check_at.get_or_insert_with(Instant::now);
            }
        }
        let mut has_message = false;
        for mailbox in &mut self.mailboxes {
            let bytes = mailbox.receive();
            if !bytes.is_empty() {
                let kept = self.messages.entry(mailbox.topic().into()).or_default();
                kept.extend(bytes);
                kept.truncate(MAX_KEPT_BYTES);
                has_message = true;
            }
        }
        has_message
    }

    pub fn keep_topics(&mut self, keep: impl Fn(&str) -> bool) {
        self.mailboxes.retain(|mailbox| keep(mailbox.topic()));
        self.messages.retain(|topic, _| keep(topic));
    }

    pub fn has_message(&self, topic: &str) -> bool {
        self.messages.contains_key(topic)
    }

    pub fn take(&mut self, topic: &str) -> Vec<u8> {
        self.messages.remove(topic).unwrap_or_default()
    }

    pub fn take_keys(&mut self) -> Vec<Stroke> {
        let messages = self.take(KEYS_TOPIC);
        let mailbox = self.mailboxes.iter().find(|mailbox| mailbox.topic() == KEYS_TOPIC);
        let listening = self.keypad.as_mut().zip(mailbox);
        listening
            .map(|(keypad, mailbox)| keypad.interpret(&messages, mailbox, Instant::now()))
            .unwrap_or_default()
    }

    pub fn drop_keys(&mut self) {
        self.collect();
        self.take(KEYS_TOPIC);
    }

    pub fn needs_watch(&self) -> bool {
        self.watched.is_none()
    }

    /// Starts watching the folder. It also schedules a check, in case something was removed just before.
    pub fn watch(&mut self, store: Store) {
        if self.watch.is_none() {
            self.watch = inotify::init(CreateFlags::CLOEXEC | CreateFlags::NONBLOCK).ok();
        }
        if let (Some(watch), Some(folder)) = (&self.watch, store.path().parent()) {
            let _ = inotify::add_watch(watch, folder, WatchFlags::DELETE | WatchFlags::MOVE_SELF);
        }
        self.watched = Some(store);
        self.check_soon();
    }

    /// Whether the folder that is watched is still there, and is that of `store`.
    pub fn is_in(&self, store: &Store) -> bool {
        self.watched.as_ref().is_some_and(|watched| watched.is_in_place() && watched.path() == store.path())
    }

    pub fn has_mailboxes(&self) -> bool {
        self.watched.as_ref().is_some_and(|store| self.mailboxes.iter().all(|mailbox| mailbox.is_in(store)))
    }

    pub fn check_soon(&mut self) {
        self.check_at = Some(Instant::now());
    }

    /// Call this when one of our files is missing. Returns true while it is worth waiting for the folder to be removed
    /// too.
    pub fn awaits_removal(&mut self) -> bool {
        let now = Instant::now();
        let is_early = now < *self.lost_since.get_or_insert(now) + REMOVAL_TIME;
        if is_early {
            self.check_at = Some(now + REMOVAL_POLL);
        }
        is_early
    }

    /// Recreates any missing mailbox in `store`. After a failure, it schedules another try.
    pub fn move_to(&mut self, store: crate::Result<Store>) -> crate::Result<()> {
        self.check_at = Some(Instant::now() + RETRY);
        let store = store?;
        for mailbox in self.mailboxes.iter_mut().filter(|mailbox| !mailbox.is_in(&store)) {
            mailbox.move_to(&store)?;
        }
        self.lost_since = None;
        self.watch(store);
        Ok(())
    }
}
