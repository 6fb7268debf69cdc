//! Threads for the readings that may block.
//!
//! Readings that are due together share one thread, which ends when they are done. A blocked system call cannot be
//! cancelled, so a source is never asked twice at once. That limits the number of threads.

use std::collections::VecDeque;
use std::os::fd::{AsFd, BorrowedFd, OwnedFd};
use std::sync::mpsc::{Receiver, SyncSender, TryRecvError, sync_channel};
use std::sync::{Arc, Mutex};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use rustix::event::{EventfdFlags, eventfd};

use super::mutex::lock;
use super::programs::follow::keep_running;
use super::reading::Outcome;
use super::source::{Command, Machine, Source};
use crate::{Error, Result};

/// How long a read in the background usually takes, at most.
pub const PROMPT: Duration = Duration::from_millis(100);

pub type PendingReading = Receiver<Outcome>;

/// Reads that are still blocked after a reload. Without this list, each reload would lose another thread to a hung
/// mount.
static ABANDONED: Mutex<Vec<(Source, PendingReading)>> = Mutex::new(Vec::new());

struct Job {
    source: Source,
    now: Instant,
    reply: SyncSender<Outcome>,
}

pub struct Workers {
    machine: Arc<dyn Machine>,
    queue: Arc<Mutex<VecDeque<Job>>>,
    /// An eventfd, by which the threads wake the event loop.
    wake_up: Arc<OwnedFd>,
}

/// The newest reading of a followed program. Older ones are dropped, so a flood takes no memory.
pub struct Follower(Arc<Mutex<Option<Outcome>>>);

impl Follower {
    /// `None` if there is nothing new.
    pub fn take(&self) -> Option<Outcome> {
        lock(&self.0).take()
    }

    pub fn is_running(&self) -> bool {
        Arc::strong_count(&self.0) > 1
    }
}

impl Workers {
    pub fn new(machine: Arc<dyn Machine>) -> Result<Self> {
        let wake_up = eventfd(0, EventfdFlags::CLOEXEC | EventfdFlags::NONBLOCK)
            .map_err(|error| Error::device(format!("cannot make an event descriptor: {error}")))?;
        Ok(Self { machine, queue: Arc::default(), wake_up: Arc::new(wake_up) })
    }

    /// Readable when answers have come, until [`Self::acknowledge`].
    pub fn descriptor(&self) -> BorrowedFd<'_> {
        self.wake_up.as_fd()
    }

    pub fn acknowledge(&self) {
        // Reset the eventfd. The read fails only if it was not set.
        let _ = rustix::io::read(&self.wake_up, &mut [0; 8]);
    }

    /// `None` if there is no thread to be had.
    pub fn follow(&self, command: &Command) -> Option<Follower> {
        let (machine, wake_up) = (Arc::clone(&self.machine), Arc::clone(&self.wake_up));
        let (follower, command) = (Follower(Arc::default()), command.clone());
        let newest = Arc::clone(&follower.0);
        let work = move || {
            keep_running(machine.programs(), &command.argv, &|reading| {
                *lock(&newest) = Some(reading);
                wake(&wake_up);
            });
            drop(newest);
            wake(&wake_up);
        };
        thread::Builder::new().name("follow".into()).spawn(work).ok().map(|_| follower)
    }

    /// Queues a read for `start`, unless an abandoned read of the same source is still blocked.
    pub fn ask(&self, source: &Source, now: Instant) -> Option<PendingReading> {
        let mut abandoned = lock(&ABANDONED);
        abandoned.retain(|(_, answer)| answer.try_recv() == Err(TryRecvError::Empty));
        if abandoned.iter().any(|(blocked, _)| blocked == source) {
            return None;
        }
        let (reply, answer) = sync_channel(1);
        let job = Job { source: source.clone(), now, reply };
        // Programs are the likeliest to keep the others waiting.
        if source.runs_program() {
            lock(&self.queue).push_back(job);
        } else {
            lock(&self.queue).push_front(job);
        }
        Some(answer)
    }

    /// Starts one thread for all that is queued.
    pub fn start(&self) {
        let (machine, queue) = (Arc::clone(&self.machine), Arc::clone(&self.queue));
        let wake_up = Arc::clone(&self.wake_up);
        let work = move || {
            let next_job = || lock(&queue).pop_front();
            while let Some(job) = next_job() {
                let _ = job.reply.send(machine.read(&job.source, job.now));
                // Wake the event loop once for several quick answers. If the next read is slow, the loop checks after
                // `PROMPT` anyway.
                if lock(&queue).is_empty() || job.now.elapsed() >= PROMPT {
                    wake(&wake_up);
                }
            }
        };
        // If no thread can start, the jobs stay queued for `overtake`, and their fields show the placeholder.
        let _ = thread::Builder::new().name("readings".into()).spawn(work);
    }

    /// Starts a thread for each read that is still queued behind a slow one.
    pub fn overtake(&self) {
        let waiting = lock(&self.queue).len();
        for _ in 0..waiting {
            self.start();
        }
    }

    pub fn cancel_queued(&self) {
        lock(&self.queue).clear();
    }
}

fn wake(wake_up: &OwnedFd) {
    // Set the eventfd. The write fails only if it is set already.
    let _ = rustix::io::write(wake_up, &1_u64.to_ne_bytes());
}

pub fn abandon(source: Source, answer: PendingReading) {
    lock(&ABANDONED).push((source, answer));
}

/// The result of `work`, if it comes in time. Nothing is tried while an earlier call is still blocked.
pub fn within<T: Send + 'static>(timeout: Duration, work: impl FnOnce() -> T + Send + 'static) -> Option<T> {
    static LATE: Mutex<Option<JoinHandle<()>>> = Mutex::new(None);
    let mut late = lock(&LATE);
    if late.as_ref().is_some_and(|thread| !thread.is_finished()) {
        return None;
    }
    let (reply, answer) = sync_channel(1);
    let thread = thread::Builder::new().spawn(move || drop(reply.send(work()))).ok()?;
    answer.recv_timeout(timeout).inspect_err(|_| *late = Some(thread)).ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn blocked_work_is_given_up_on_and_holds_one_thread() {
        let long = Duration::from_secs(60);
        let (release, blocked) = sync_channel::<()>(0);
        assert_eq!(within(long, || 1), Some(1));
        assert_eq!(within(Duration::ZERO, move || blocked.recv()), None);
        assert_eq!(within(long, || 2), None);
        release.send(()).unwrap();
        let retry = |_| {
            thread::sleep(Duration::from_millis(1));
            within(long, || 3)
        };
        assert_eq!((0..10_000).find_map(retry), Some(3));
    }
}
