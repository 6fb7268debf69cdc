//! Waits for a child's output or its exit. Something that it left in the background may hold its pipe open, so the
//! end of its output is not enough.

use std::os::fd::{AsFd, OwnedFd};
use std::process::ChildStdout;
use std::time::{Duration, Instant};

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::process::{Pid, PidfdFlags, WaitId, WaitIdOptions, pidfd_open, waitid};

/// How often to look for an exit where there is no pidfd: with output still open, and after it has closed.
const SLOW_CHECK: Duration = Duration::from_secs(1);
const QUICK_CHECK: Duration = Duration::from_millis(10);

/// Leaves the child unreaped.
pub struct Watch {
    pid: Pid,
    /// Readable once it has exited. Linux has had pidfd since 5.3.
    exit: Option<OwnedFd>,
}

pub struct Seen {
    /// Whether a read returns at once, with bytes or with the end.
    pub has_output: bool,
    pub has_exited: bool,
}

impl Watch {
    pub fn new(pid: Pid) -> Self {
        Self { pid, exit: pidfd_open(pid, PidfdFlags::empty()).ok() }
    }

    /// Returns at the deadline, or as soon as there is output or the child has exited.
    pub fn wait(&self, pipe: Option<&ChildStdout>, deadline: Option<Instant>) -> Seen {
        loop {
            // Asked before the pipe is, so that an exit with no output means that all of it has been read.
            let has_exited = self.has_exited();
            let left = deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()));
            let limit = if has_exited {
                Some(Duration::ZERO)
            } else {
                self.next_check(pipe).into_iter().chain(left).min()
            };
            let has_output = self.poll(pipe, limit);
            if has_output || has_exited || left == Some(Duration::ZERO) {
                return Seen { has_output, has_exited };
            }
        }
    }

    fn next_check(&self, pipe: Option<&ChildStdout>) -> Option<Duration> {
        match (&self.exit, pipe) {
            (Some(_), _) => None,
            (None, Some(_)) => Some(SLOW_CHECK),
            (None, None) => Some(QUICK_CHECK),
        }
    }

    /// Whether `pipe` has output.
    fn poll(&self, pipe: Option<&ChildStdout>, limit: Option<Duration>) -> bool {
        let descriptors = [pipe.map(AsFd::as_fd), self.exit.as_ref().map(AsFd::as_fd)].into_iter().flatten();
        let mut watched: Vec<_> = descriptors.map(|fd| PollFd::from_borrowed_fd(fd, PollFlags::IN)).collect();
        let limit = limit.and_then(|limit| Timespec::try_from(limit).ok());
        poll(&mut watched, limit.as_ref()).is_ok() && pipe.is_some() && !watched[0].revents().is_empty()
    }

    fn has_exited(&self) -> bool {
        let options = WaitIdOptions::EXITED | WaitIdOptions::NOHANG | WaitIdOptions::NOWAIT;
        !matches!(waitid(WaitId::Pid(self.pid), options), Ok(None))
    }
}
