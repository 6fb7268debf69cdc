//! Waits for a child's output or its exit. The end of its output is not enough, because a background process of its own
//! may keep the pipe open.

use std::io::{self, Read};
use std::os::fd::AsFd;
use std::os::unix::net::UnixStream;
use std::process::{ChildStderr, ChildStdout};
use std::time::{Duration, Instant};

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::io::retry_on_intr;
use rustix::process::{Pid, WaitId, WaitIdOptions, waitid};

use crate::linux::watched_thread::spawn_watched;

const MAX_ERROR_BYTES: usize = 1024;
/// How many reads are enough to empty a pipe.
const READS_TO_DRAIN: usize = 16;

/// Leaves the child unreaped.
pub struct Watch {
    /// Read during every wait, so that the child never blocks on it. `None` once it has closed.
    stderr: Option<ChildStderr>,
    /// The last bytes of its standard error.
    errors: Vec<u8>,
    /// Readable once it has exited.
    exit: UnixStream,
}

pub struct Seen {
    /// Whether a read returns at once, with bytes or with the end.
    pub has_output: bool,
    pub has_exited: bool,
}

impl Watch {
    pub fn new(pid: Pid, stderr: Option<ChildStderr>) -> io::Result<Self> {
        let wait = move || waitid(WaitId::Pid(pid), WaitIdOptions::EXITED | WaitIdOptions::NOWAIT).map(drop);
        let (exit, _) = spawn_watched(move || retry_on_intr(wait))?;
        Ok(Self { stderr, errors: Vec::new(), exit })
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
            // Check for the exit first. An exit with no output waiting then means that all output has been read.
            let has_exited = self.has_exited();
            let left = deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()));
            let has_output = self.poll(pipe, if has_exited { Some(Duration::ZERO) } else { left });
            if has_output || has_exited || left == Some(Duration::ZERO) {
                return Seen { has_output, has_exited };
            }
        }
    }

    /// Whether `pipe` has output.
    fn poll(&mut self, pipe: Option<&ChildStdout>, limit: Option<Duration>) -> bool {
        let descriptors =
            [pipe.map(AsFd::as_fd), self.stderr.as_ref().map(AsFd::as_fd), Some(self.exit.as_fd())];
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
        poll(&mut [PollFd::new(&self.exit, PollFlags::IN)], Some(&Timespec::default())) == Ok(1)
    }
}
