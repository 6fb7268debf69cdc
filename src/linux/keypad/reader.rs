//! A thread that reads one source and posts its presses to the listener on top, in whichever process.
//!
//! Every listener has one for each source, but only the one with the source's lock reads. The others sleep
//! on that lock, which the kernel frees however its holder ends. A thread also keeps a long frame, or a
//! pipe that is full, from delaying anyone's keys.

use std::fs::File;
use std::io::Write;
use std::os::fd::{AsFd, BorrowedFd, OwnedFd};
use std::os::unix::net::UnixStream;
use std::sync::mpsc::Sender;
use std::sync::{Arc, RwLock};
use std::time::{Duration, Instant};

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::fs::{FlockOperation, flock};
use rustix::io::retry_on_intr;

use super::buttons::Buttons;
use super::hold::Hold;
use super::message::{KEYS_TOPIC, Message};
use super::source::KeySource;
use crate::error::{Error, ErrorKind, Reason, Result};
use crate::linux::backoff::Backoff;
use crate::linux::store::Store;

/// The pause after a failure doubles from the first of these to the last.
const FIRST_RETRY: Duration = Duration::from_millis(10);
const LAST_RETRY: Duration = Duration::from_secs(5);
/// How long a busy source is retried before it is reported. A killed process may lose its lock before its devices.
const HANDOVER: Duration = Duration::from_millis(300);

/// What a keypad and its readers share.
pub struct Shared {
    /// Written to wake the keypad. It ends when the keypad is dropped.
    pub socket: UnixStream,
    pub notices: Sender<String>,
    /// Read-locked while a source is open, so that the keypad can wait for them all to be closed.
    pub open_sources: RwLock<()>,
}

pub struct KeyReader {
    source: KeySource,
    store: Store,
    shared: Arc<Shared>,
    /// Receives one result: whether the source could be opened at the start.
    started: Option<Sender<Result<()>>>,
    outage: Option<Outage>,
}

struct Outage {
    backoff: Backoff,
    reported: bool,
    watch: Option<OwnedFd>,
}

struct SourceLock {
    name: String,
    file: File,
}

impl KeyReader {
    pub fn new(source: KeySource, store: Store, shared: Arc<Shared>, started: Sender<Result<()>>) -> Self {
        Self { source, store, shared, started: Some(started), outage: None }
    }

    pub fn run(mut self) {
        while !self.is_stopped() {
            if let Err(error) = self.serve() {
                self.wait_to_retry(error);
            }
        }
    }

    /// Reads the source for as long as it can, or else waits for whoever does.
    fn serve(&mut self) -> Result<()> {
        let mut lock = self.open_lock(self.source.lock_name()?)?;
        if !lock.try_take() {
            self.note_working();
            // By the end of the wait the name may mean another device, so the next round starts afresh.
            let waited = retry_on_intr(|| flock(&lock.file, FlockOperation::LockExclusive));
            return waited.map_err(|error| Error::device(format!("cannot wait for the keys: {error}")));
        }
        let shared = Arc::clone(&self.shared);
        let _open = shared.open_sources.read();
        if self.is_stopped() {
            return Ok(());
        }
        let mut buttons = self.source.open()?;
        self.note_working();
        self.read(&mut *buttons, &mut lock)
    }

    fn read(&mut self, buttons: &mut dyn Buttons, lock: &mut SourceLock) -> Result<()> {
        let mut hold = Hold::default();
        while !self.wait(&buttons.descriptors(), buttons.next_poll().into_iter().chain(hold.due()).min()) {
            let now = Instant::now();
            let messages = hold.update(&buttons.read(now)?, now);
            if messages.is_empty() {
                continue;
            }
            // If the state folder was deleted, another process may be reading the same buttons by now.
            self.store = self.store.reopened()?;
            if !self.store.has_as(&lock.name, &lock.file) {
                *lock = self.open_lock(lock.name.clone())?;
                if !lock.try_take() {
                    break;
                }
            }
            self.store
                .post_to_top(KEYS_TOPIC, &messages.into_iter().map(Message::to_byte).collect::<Vec<_>>());
        }
        Ok(())
    }

    fn open_lock(&mut self, name: String) -> Result<SourceLock> {
        self.store = self.store.reopened()?;
        Ok(SourceLock { file: self.store.open_shared(&name)?, name })
    }

    fn note_working(&mut self) {
        if let Some(started) = self.started.take() {
            let _ = started.send(Ok(()));
        }
        if self.outage.take().is_some_and(|outage| outage.reported) {
            self.notify("the keys are back".into());
        }
    }

    fn wait_to_retry(&mut self, error: Error) {
        let backoff = Backoff::new(FIRST_RETRY, LAST_RETRY);
        let mut outage = self.outage.take().unwrap_or(Outage { backoff, reported: false, watch: None });
        let pause = outage.backoff.next_pause();
        let is_busy = error.reason() == Some(Reason::Busy);
        let awaits_device = matches!(error.reason(), Some(Reason::Absent | Reason::NotPermitted))
            || error.kind() == ErrorKind::Input;
        if !outage.reported && (!is_busy || pause >= HANDOVER) {
            outage.reported = true;
            match self.started.take() {
                Some(started) => drop(started.send(Err(error))),
                None => self.notify(going_without(&error)),
            }
        }
        let watch = if awaits_device { outage.watch.take() } else { None };
        let until = watch.is_none().then(|| Instant::now() + pause);
        self.wait(watch.as_ref().map(AsFd::as_fd).as_slice(), until);
        // Set the watch before the next try, so that a change between the two is not missed.
        self.outage = Some(Outage { watch: self.source.watch(), ..outage });
    }

    fn notify(&self, notice: String) {
        // Errors are ignored, because sending fails only after the keypad has been dropped.
        let _ = self.shared.notices.send(notice);
        let _ = (&self.shared.socket).write(&[0]);
    }

    fn is_stopped(&self) -> bool {
        self.wait(&[], Some(Instant::now()))
    }

    /// Returns whether the keypad has been dropped. A signal may end the wait early.
    fn wait(&self, descriptors: &[BorrowedFd], until: Option<Instant>) -> bool {
        let watched = [self.shared.socket.as_fd()].into_iter().chain(descriptors.iter().copied());
        let mut watched: Vec<_> = watched.map(|fd| PollFd::from_borrowed_fd(fd, PollFlags::IN)).collect();
        let left =
            until.and_then(|time| Timespec::try_from(time.saturating_duration_since(Instant::now())).ok());
        poll(&mut watched, left.as_ref()).is_ok() && !watched[0].revents().is_empty()
    }
}

impl SourceLock {
    fn try_take(&self) -> bool {
        flock(&self.file, FlockOperation::NonBlockingLockExclusive).is_ok()
    }
}

pub fn going_without(error: &Error) -> String {
    format!("warning: {error}; going on without those keys for now")
}
