//! The event loop. Between a command's frames, it repairs the display and hands the lock to other processes.

use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use rustix::event::{PollFd, PollFlags, poll};
use rustix::stdio::stdout;

use super::frames::Progress;
use super::state::{Caller, Event, Queue, Session};
use super::work::{Work, readable};
use crate::linux::display::Display;
use crate::linux::store::Attempt;

/// How long to wait before retaking the GPIO lines. If the process that asked for them is killed, no message comes.
const TAKE_BACK: Duration = Duration::from_secs(1);

/// What else ends a `poll`, besides the caller's descriptors, the timeout and a signal.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Also {
    Nothing,
    /// Another process asks for the lock, or offers it back.
    Lock,
    LockAndInbox,
}

/// What ended a `poll`.
struct Woken {
    by_caller: bool,
    by_inbox: bool,
}

impl Session {
    /// Runs the event loop until one of `watched` is ready, `until` comes, or another [`Event`] happens. Fails with
    /// [`Stopped`](super::Stopped) after a signal to stop.
    pub fn wait(&mut self, watched: &[PollFd], until: Option<Instant>) -> Result<Event> {
        if self.queue == Queue::Granted {
            self.leave_queue();
        }
        loop {
            self.report()?;
            self.preview_live()?;
            self.check_stop()?;
            self.reload_if_asked()?;
            self.restore_files();
            if let Some(running) = &mut self.long_running {
                running.service.report_ready();
                if let Some(event) = running.pending_event.take() {
                    return Ok(event);
                }
            }

            let times = [until, self.next_frame(), self.next_take_back(), self.inbox.check_at];
            let woken = self.poll(watched, Also::LockAndInbox, times.into_iter().flatten().min())?;
            self.check_stop()?;
            let has_message = woken.by_inbox && self.collect()?;
            let is_ready = woken.by_caller || has_message;
            self.hand_over_if_wanted();
            // The command is about to paint, which also does any repair that is due.
            if !is_ready && has_come(until) {
                return Ok(Event::Elapsed);
            }
            if has_come(self.next_frame()) {
                if let Some(event) = self.try_due_frame()? {
                    return Ok(event);
                }
            }
            self.take_lines_back()?;
            if is_ready {
                return Ok(Event::Ready);
            }
        }
    }

    pub fn sleep(&mut self, time: Duration) -> Result<()> {
        self.ensure_running_long()?;
        let until = Instant::now() + time;
        while self.wait(&[], Some(until))? != Event::Elapsed {}
        // A repair that failed during the sleep is no failure of the command.
        if let Some(captured) = &mut self.captured {
            captured.paint_error = None;
        }
        Ok(())
    }

    /// A short wait that only hands the lock to whoever asks. It works after a signal to stop, and any signal ends it.
    /// Returns whether one of `watched` is ready.
    pub fn pause(&mut self, watched: &[PollFd], until: Instant) -> Result<bool> {
        // A stopped command must not hold up others with a place in the lock's queue.
        if self.was_stopped() {
            self.leave_queue();
        }
        let also = if self.wants_lines_back() { Also::Nothing } else { Also::Lock };
        let woken = self.poll(watched, also, Some(until))?;
        self.hand_over_if_wanted();
        Ok(woken.by_caller)
    }

    /// Waits without touching the display or the lock, even after a signal to stop. Any signal ends it.
    pub(super) fn wait_idly(&mut self, watched: &[PollFd], until: Option<Instant>) -> Result<()> {
        self.poll(watched, Also::Nothing, until).map(drop)
    }

    /// The only place where a command sleeps.
    fn poll(&mut self, watched: &[PollFd], also: Also, until: Option<Instant>) -> Result<Woken> {
        let watchdog = self.long_running.as_mut().and_then(|running| running.service.feed_watchdog());
        let deadline = until.into_iter().chain(watchdog).min();
        let left = deadline.and_then(|time| time.saturating_duration_since(Instant::now()).try_into().ok());
        let signals = self.long_running.as_ref().map(|running| &running.signals);
        // A queued frame retries the lock on a timer, so the lock's descriptors need no watching.
        let locks = match &self.display {
            Some(display) if also >= Also::Lock && self.queue == Queue::Empty => display.descriptors(),
            _ => Vec::new(),
        };

        let mut all = watched.to_vec();
        if also == Also::LockAndInbox {
            all.extend(self.inbox.descriptors());
        }
        let inbox = watched.len()..all.len();
        let is_for_reader =
            self.long_running.as_ref().is_some_and(|running| matches!(running.work, Work::ForReader));
        if (is_for_reader || self.caller == Caller::JsonBatch) && !self.was_stopped() {
            // With no event asked for, only a hang-up or an error is reported.
            all.push(PollFd::from_borrowed_fd(stdout(), PollFlags::empty()));
        }
        let reader = inbox.end..all.len();
        all.extend(locks.iter().map(readable).chain(signals.map(readable)));
        match poll(&mut all, left.as_ref()) {
            Ok(_) | Err(rustix::io::Errno::INTR) => {}
            Err(error) => return Err(error).context("cannot wait for events"),
        }
        let any_ready = |some: &[PollFd]| some.iter().any(|descriptor| !descriptor.revents().is_empty());
        let woken = Woken { by_caller: any_ready(&all[..watched.len()]), by_inbox: any_ready(&all[inbox]) };

        if let Some(signals) = signals {
            if any_ready(&all[reader]) {
                signals.remote().stop();
            }
            signals.drain();
            signals.suspend_if_asked(|| {
                if let Some(display) = &mut self.display {
                    display.unlock();
                }
            });
        }
        Ok(woken)
    }

    fn hand_over_if_wanted(&mut self) {
        if let Some(display) = &mut self.display {
            display.hand_over_if_wanted();
        }
    }

    /// When the next frame is due: a queued one, a retry of a disconnected display, or the periodic repair.
    fn next_frame(&self) -> Option<Instant> {
        let running = self.long_running.as_ref()?;
        match (self.queue, &running.outage) {
            (Queue::Repair(time) | Queue::Command(time), _) => Some(time),
            _ if running.owes_frame => Some(Instant::now()),
            (_, Some(outage)) => Some(outage.retry_at),
            (_, None) => self.display.as_ref()?.next_repair(),
        }
    }

    /// Never waits, so that the command's sockets and keys are served while another process has the display.
    fn try_due_frame(&mut self) -> Result<Option<Event>> {
        if let Queue::Command(_) = self.queue {
            self.queue = match self.try_lock()? {
                Progress::Done => Queue::Granted,
                Progress::RetryAt(time) => Queue::Command(time),
            };
            return Ok((self.queue == Queue::Granted).then_some(Event::Ready));
        }
        if let Progress::RetryAt(time) = self.try_edit_once(|_| Ok(()))? {
            self.queue = Queue::Repair(time);
            return Ok(None);
        }
        self.inbox.check_soon();
        Ok(Some(Event::Repaired))
    }

    fn wants_lines_back(&self) -> bool {
        self.queue == Queue::Empty && self.display.as_ref().is_some_and(Display::wants_lines_back)
    }

    fn next_take_back(&mut self) -> Option<Instant> {
        let wants_lines_back = self.wants_lines_back();
        let running = self.long_running.as_mut()?;
        if !wants_lines_back {
            running.take_back_at = None;
            return None;
        }
        Some(*running.take_back_at.get_or_insert_with(|| Instant::now() + TAKE_BACK))
    }

    fn take_lines_back(&mut self) -> Result<()> {
        let wants_lines_back = self.wants_lines_back();
        let (Some(running), Some(display)) = (&mut self.long_running, &mut self.display) else {
            return Ok(());
        };
        let is_time = running.take_back_at.take_if(|time| *time <= Instant::now()).is_some();
        if wants_lines_back
            && (is_time || display.is_lock_offered())
            && display.lock_if_free() == Ok(Attempt::Locked)
        {
            if let Progress::RetryAt(time) = self.try_edit_once(|_| Ok(()))? {
                self.queue = Queue::Repair(time);
            }
        }
        Ok(())
    }
}

fn has_come(time: Option<Instant>) -> bool {
    time.is_some_and(|time| time <= Instant::now())
}
