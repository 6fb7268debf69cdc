//! Waits for a child's output or its exit. Something that it left in the background may hold its pipe open, so the
//! end of its output is not enough.

use std::io::Read;
use std::os::fd::{AsFd, OwnedFd};
use std::process::{ChildStderr, ChildStdout};
use std::time::{Duration, Instant};

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::process::{Pid, PidfdFlags, WaitId, WaitIdOptions, pidfd_open, waitid};

/// How often to look for an exit where there is no pidfd: with output still open, and after it has closed.
const SLOW_CHECK: Duration = Duration::from_secs(1);
const QUICK_CHECK: Duration = Duration::from_millis(10);

const MAX_ERROR_BYTES: usize = 1024;
/// Reads that empty a pipe.
const READS_TO_DRAIN: usize = 16;

/// Leaves the child unreaped.
pub struct Watch {
    pid: Pid,
    /// Read during every wait, so that the child never blocks on it. `None` once it has closed.
    stderr: Option<ChildStderr>,
    /// The end of what it has said there.
    errors: Vec<u8>,
    /// Readable once it has exited. Linux has had pidfd since 5.3.
    exit: Option<OwnedFd>,
}

pub struct Seen {
    /// Whether a read returns at once, with bytes or with the end.
    pub has_output: bool,
    pub has_exited: bool,
}

impl Watch {
    pub fn new(pid: Pid, stderr: Option<ChildStderr>) -> Self {
        Self { pid, stderr, errors: Vec::new(), exit: pidfd_open(pid, PidfdFlags::empty()).ok() }
    }

    /// The last line of its standard error, where most programs give the cause.
    pub fn last_error(&mut self) -> String {
        for _ in 0..READS_TO_DRAIN {
            if self.stderr.is_some() {
                self.poll(None, Some(Duration::ZERO));
            }
        }
        let errors = String::from_utf8_lossy(&self.errors);
        errors.trim_end().rsplit(['\n', '\r']).next().unwrap_or_default().trim().into()
    }

    /// Returns at the deadline, or as soon as there is output or the child has exited.
    pub fn wait(&mut self, pipe: Option<&ChildStdout>, deadline: Option<Instant>) -> Seen {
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
    fn poll(&mut self, pipe: Option<&ChildStdout>, limit: Option<Duration>) -> bool {
        let descriptors = [
            pipe.map(AsFd::as_fd),
            self.stderr.as_ref().map(AsFd::as_fd),
            self.exit.as_ref().map(AsFd::as_fd),
        ];
        let mut watched: Vec<_> =
            descriptors.into_iter().flatten().map(|fd| PollFd::from_borrowed_fd(fd, PollFlags::IN)).collect();
        let limit = limit.and_then(|limit| Timespec::try_from(limit).ok());
        if poll(&mut watched, limit.as_ref()).is_err() {
            return false;
        }
        let is_ready = |index: usize| !watched[index].revents().is_empty();
        let has_output = pipe.is_some() && is_ready(0);
        if self.stderr.is_some() && is_ready(usize::from(pipe.is_some())) {
            self.read_errors();
        }
        has_output
    }

    fn read_errors(&mut self) {
        let mut buffer = [0; 4096];
        match self.stderr.as_mut().map(|stderr| stderr.read(&mut buffer)) {
            Some(Ok(count @ 1..)) => self.errors.extend_from_slice(&buffer[..count]),
            _ => self.stderr = None,
        }
        self.errors.drain(..self.errors.len().saturating_sub(MAX_ERROR_BYTES));
    }

    fn has_exited(&self) -> bool {
        let options = WaitIdOptions::EXITED | WaitIdOptions::NOHANG | WaitIdOptions::NOWAIT;
        !matches!(waitid(WaitId::Pid(self.pid), options), Ok(None))
    }
}
