//! The lock that gives one process at a time the display. It is a locked file and two FIFOs, with no server.

use std::fs::{self, File};
use std::io::{Read, Write};
#[cfg(feature = "cli")]
use std::os::fd::{AsFd, BorrowedFd};
use std::os::unix::fs::FileExt;
use std::time::{Duration, Instant};

use rustix::fs::{FlockOperation, flock};

use super::folder::Folder;
use crate::error::{Error, Reason, Result};
use crate::text::printable;

/// The timeout for one holder. It restarts whenever the lock changes hands.
const TIME_OUT: Duration = Duration::from_secs(10);
/// How long a waiter lets the process at the front of the queue go first. That process may have been stopped.
const FRONT_TIME_OUT: Duration = Duration::from_millis(200);
/// How often a waiter retries, since `flock` has no timeout.
const RETRY: Duration = Duration::from_millis(1);
/// The slower retry, once the wait has outlasted any single frame.
const SLOW_RETRY: Duration = Duration::from_millis(20);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Attempt {
    Locked,
    RetryIn(Duration),
    /// One process has had it for [`TIME_OUT`].
    Stuck(Holder),
}

/// A process ID, if the holder gave one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Holder(Option<u32>);

/// The locks that a display needs: its own, and then that of any GPIO lines it may share.
///
/// Every process takes them in that order, so there is no deadlock.
pub struct Locks(Vec<Lock>);

struct Lock {
    name: String,
    /// The holder locks this file, and writes its process ID in it.
    file: File,
    /// A FIFO that a waiter writes to. The next in line also locks it, so that a busy holder cannot retake the lock
    /// first.
    ask: File,
    /// A FIFO that is written when the lock is released and nobody is waiting. It wakes a command that wants its lines
    /// back.
    free: File,
    state: State,
}

#[derive(Clone, Copy)]
enum State {
    Idle,
    Waiting { since: Instant, holder: Option<u32>, holder_since: Instant },
    Held,
}

impl Locks {
    pub(super) fn open(folder: &Folder, names: impl Iterator<Item = String>) -> Result<Self> {
        names.map(|name| Lock::open(folder, name)).collect::<Result<_>>().map(Self)
    }

    /// False if the lock files have been deleted or replaced. Locking the old ones would then exclude nobody.
    pub(super) fn are_in(&self, folder: &Folder) -> bool {
        self.0.iter().all(|lock| {
            let files = [("lock", &lock.file), ("ask", &lock.ask)];
            files.iter().all(|(suffix, file)| folder.has_as(&format!("{}.{suffix}", lock.name), file))
        })
    }

    /// Makes one try for the locks. Our place in the queue is kept until [`Self::release`].
    pub fn attempt(&mut self) -> Attempt {
        let mut attempts = self.0.iter_mut().map(Lock::attempt);
        attempts.find(|attempt| *attempt != Attempt::Locked).unwrap_or(Attempt::Locked)
    }

    /// Takes the locks only if nobody has them or is waiting.
    #[cfg(feature = "cli")]
    pub fn take_if_free(&mut self) -> Attempt {
        self.0.iter().for_each(|lock| drain(&lock.free));
        if self.0.iter_mut().all(Lock::take_if_free) {
            return Attempt::Locked;
        }
        // Release without writing to `free`, because that would wake this process again.
        self.0.iter_mut().for_each(Lock::give_up);
        Attempt::RetryIn(RETRY)
    }

    pub fn release(&mut self) {
        if self.0.iter().all(|lock| matches!(lock.state, State::Idle)) {
            return;
        }
        let was_asked = self.is_wanted();
        for lock in self.0.iter_mut().rev() {
            let was_held = matches!(lock.state, State::Held);
            lock.give_up();
            if was_held && !was_asked {
                wake(&lock.free);
            }
        }
    }

    pub fn is_wanted(&self) -> bool {
        self.0.iter().any(|lock| is_woken(&lock.ask))
    }

    #[cfg(feature = "cli")]
    pub fn is_offered(&self) -> bool {
        self.0.iter().any(|lock| is_woken(&lock.free))
    }

    /// The descriptors that become readable when [`Self::is_wanted`].
    #[cfg(feature = "cli")]
    pub fn requests(&self) -> Vec<BorrowedFd<'_>> {
        self.0.iter().map(|lock| lock.ask.as_fd()).collect()
    }

    /// The descriptors that become readable when [`Self::is_offered`].
    #[cfg(feature = "cli")]
    pub fn offers(&self) -> Vec<BorrowedFd<'_>> {
        self.0.iter().map(|lock| lock.free.as_fd()).collect()
    }
}

impl Lock {
    fn open(folder: &Folder, name: String) -> Result<Self> {
        Ok(Self {
            file: folder.open_shared(&format!("{name}.lock"))?,
            ask: folder.open_shared_fifo(&format!("{name}.ask"))?,
            free: folder.open_shared_fifo(&format!("{name}.free"))?,
            name,
            state: State::Idle,
        })
    }

    fn attempt(&mut self) -> Attempt {
        let now = Instant::now();
        let (since, last_holder, mut holder_since) = match self.state {
            State::Held => return Attempt::Locked,
            State::Idle => (now, None, now),
            State::Waiting { since, holder, holder_since } => (since, holder, holder_since),
        };
        let is_next = try_lock(&self.ask);
        let is_overdue = now - since > FRONT_TIME_OUT;
        if is_next || is_overdue {
            if self.take() {
                return Attempt::Locked;
            }
            wake(&self.ask);
        }
        let holder = self.holder();
        if holder != last_holder {
            holder_since = now;
        }
        self.state = State::Waiting { since, holder, holder_since };
        match now - holder_since {
            held if held > TIME_OUT => Attempt::Stuck(Holder(holder)),
            held if held > FRONT_TIME_OUT => Attempt::RetryIn(SLOW_RETRY),
            _ => Attempt::RetryIn(if is_next { RETRY } else { 4 * RETRY }),
        }
    }

    #[cfg(feature = "cli")]
    fn take_if_free(&mut self) -> bool {
        try_lock(&self.ask) && self.take()
    }

    fn take(&mut self) -> bool {
        if !try_lock(&self.file) {
            return false;
        }
        // Ignore a failure: the ID is only for messages, and a full folder is reported when the screen is saved.
        let _ = self.file.write_at(format!("{:<10}\n", std::process::id()).as_bytes(), 0);
        drain(&self.ask);
        drain(&self.free);
        unlock(&self.ask);
        self.state = State::Held;
        true
    }

    /// Releases the lock, or leaves its queue.
    fn give_up(&mut self) {
        unlock(if matches!(self.state, State::Held) { &self.file } else { &self.ask });
        self.state = State::Idle;
    }

    fn holder(&self) -> Option<u32> {
        let mut bytes = [b' '; 10];
        self.file.read_at(&mut bytes, 0).ok()?;
        std::str::from_utf8(&bytes).ok()?.trim().parse().ok()
    }
}

fn try_lock(file: &File) -> bool {
    flock(file, FlockOperation::NonBlockingLockExclusive).is_ok()
}

fn unlock(file: &File) {
    // This fails only for a closed file.
    let _ = flock(file, FlockOperation::Unlock);
}

fn is_woken(fifo: &File) -> bool {
    rustix::io::ioctl_fionread(fifo).is_ok_and(|bytes| bytes > 0)
}

fn wake(mut fifo: &File) {
    if !is_woken(fifo) {
        let _ = fifo.write(&[0]);
    }
}

fn drain(mut fifo: &File) {
    while fifo.read(&mut [0; 64]).is_ok_and(|bytes| bytes > 0) {}
}

impl Holder {
    pub fn error(self) -> Error {
        let holder = self.0.map_or("another process".into(), describe_process);
        Error::device(format!("the display is held by {holder}")).because(Reason::Busy)
    }

    /// The error for a caller that gives up waiting.
    pub fn time_out(self) -> Error {
        self.error().at(format_args!("gave up after {} s", TIME_OUT.as_secs()))
    }
}

fn describe_process(pid: u32) -> String {
    let read = |name| {
        String::from_utf8_lossy(&fs::read(format!("/proc/{pid}/{name}")).unwrap_or_default()).into_owned()
    };
    let line = read("cmdline").replace('\0', " ");
    let (program, arguments) = line.trim().split_once(' ').unwrap_or((line.trim(), ""));
    let command = printable(format!("{} {arguments}", program.rsplit('/').next().unwrap_or(program)).trim());
    let remedy = if read("status").contains("(stopped)") {
        format!(", which is stopped; resume it with `kill -CONT {pid}`, or end it")
    } else {
        String::new()
    };
    format!("process {pid}{}{remedy}", if command.is_empty() { command } else { format!(" ({command})") })
}
