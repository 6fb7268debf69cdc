//! The loop itself, and what it owes the display between frames.

use std::os::fd::AsFd;
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use rustix::event::{PollFd, PollFlags, Timespec, poll};

use super::{Session, Stopped};
use crate::linux::display::Display;
use crate::linux::store::Attempt;

/// Nobody says that the lines are free again if whoever asked for them is killed.
const TAKE_BACK: Duration = Duration::from_secs(1);

/// Why a wait ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wake {
    /// One of the caller's descriptors.
    Ready,
    Elapsed,
    /// The settings have been read again, and may name another ROM, size or display.
    Reloaded,
    /// The display has been repaired: the time to put back a row that another command wrote over.
    Repaired,
    Stopped,
}

/// Whether a sleep also ends when the lock is wanted or offered.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Locks {
    Watched,
    Ignored,
}

pub fn readable(descriptor: &impl AsFd) -> PollFd<'_> {
    PollFd::new(descriptor, PollFlags::IN)
}

/// What the descriptor is ready for at this moment.
pub fn poll_now(watched: PollFd) -> PollFlags {
    let mut watched = [watched];
    poll(&mut watched, Some(&Timespec::default())).map_or(PollFlags::empty(), |_| watched[0].revents())
}

impl Session {
    /// Looks after the display until one of `watched` is ready, the time comes, or something else happens
    /// that the caller should know of.
    pub fn wait(&mut self, watched: &[PollFd], until: Option<Instant>) -> Result<Wake> {
        match self.run_loop(watched, until) {
            Err(error) if error.is::<Stopped>() => Ok(Wake::Stopped),
            wake => wake,
        }
    }

    /// Fails with [`Stopped`] if a signal comes first.
    pub fn sleep(&mut self, time: Duration) -> Result<()> {
        let until = Instant::now() + time;
        while self.run_loop(&[], Some(until))? != Wake::Elapsed {}
        Ok(())
    }

    /// A wait of a moment, in which only the lock is looked after. Returns `Ready` or `Elapsed`.
    pub fn wait_briefly(&mut self, watched: PollFd, time: Duration) -> Result<Wake> {
        let ready = self.poll(&[watched], Locks::Watched, Some(Instant::now() + time))?;
        self.display.iter_mut().for_each(Display::hand_over_if_wanted);
        Ok(if ready > 0 { Wake::Ready } else { Wake::Elapsed })
    }

    /// Lets go of any lines that are being kept, before something that may block. The next wait takes them back.
    pub fn unlock(&mut self) {
        self.display.iter_mut().for_each(Display::unlock);
    }

    fn run_loop(&mut self, watched: &[PollFd], until: Option<Instant>) -> Result<Wake> {
        loop {
            self.report()?;
            self.preview_live()?;
            self.check_stop()?;
            if let Some(running) = &mut self.long_running {
                running.service.report_ready();
                if std::mem::take(&mut running.has_reloaded) {
                    return Ok(Wake::Reloaded);
                }
            }
            let deadline = [until, self.next_repair(), self.next_take_back()].into_iter().flatten().min();
            let is_ready = self.poll(watched, Locks::Watched, deadline)? > 0;
            self.check_stop()?;
            if self.is_reload_asked() {
                self.reload()?;
                continue;
            }
            self.display.iter_mut().for_each(Display::hand_over_if_wanted);
            // The caller is about to paint, which also does any repair that is due.
            if until.is_some_and(|time| time <= Instant::now()) && !is_ready {
                return Ok(Wake::Elapsed);
            }
            if self.next_repair().is_some_and(|time| time <= Instant::now()) {
                self.change(Display::repaint)?;
                return Ok(Wake::Repaired);
            }
            self.take_lines_back()?;
            if is_ready {
                return Ok(Wake::Ready);
            }
        }
    }

    /// Sleeps without looking after the display. Any signal ends it early.
    pub(super) fn pause(&mut self, until: Instant) -> Result<()> {
        self.pause_for(&[], Some(until))
    }

    /// As [`Self::pause`], and also ends when one of `watched` is ready.
    pub fn pause_for(&mut self, watched: &[PollFd], until: Option<Instant>) -> Result<()> {
        self.poll(watched, Locks::Ignored, until).map(drop)
    }

    /// The only place where a command sleeps. Returns how many of `watched` are ready.
    fn poll(&mut self, watched: &[PollFd], locks: Locks, until: Option<Instant>) -> Result<usize> {
        let watchdog = self.long_running.as_mut().and_then(|running| running.service.feed_watchdog());
        let deadline = until.into_iter().chain(watchdog).min();
        let left = deadline.and_then(|time| time.saturating_duration_since(Instant::now()).try_into().ok());
        let signals = self.long_running.as_ref().map(|running| &running.signals);
        let display = self.display.as_ref().filter(|_| locks == Locks::Watched);
        let locks = display.map(Display::descriptors).unwrap_or_default();
        let mut all = watched.to_vec();
        all.extend(locks.iter().map(readable).chain(signals.map(readable)));
        match poll(&mut all, left.as_ref()) {
            Ok(_) | Err(rustix::io::Errno::INTR) => {}
            Err(error) => return Err(error).context("cannot wait for events"),
        }
        let ready = all[..watched.len()].iter().filter(|descriptor| !descriptor.revents().is_empty()).count();
        if let Some(signals) = signals {
            signals.drain();
            signals.suspend_if_asked(|| self.display.iter_mut().for_each(Display::unlock));
        }
        Ok(ready)
    }

    pub(super) fn check_stop(&self) -> Result<()> {
        if self.was_stopped() { Err(Stopped.into()) } else { Ok(()) }
    }

    pub(super) fn is_reload_asked(&self) -> bool {
        self.long_running.as_ref().is_some_and(|running| running.signals.take_reload())
    }

    /// When to try a display that is away, or else when the refresh is due.
    fn next_repair(&self) -> Option<Instant> {
        match &self.long_running.as_ref()?.outage {
            Some(outage) => Some(outage.retry_at),
            None => self.display.as_ref()?.next_repair(),
        }
    }

    fn next_take_back(&mut self) -> Option<Instant> {
        let running = self.long_running.as_mut()?;
        if !self.display.as_ref().is_some_and(Display::wants_lines_back) {
            running.take_back_at = None;
            return None;
        }
        Some(*running.take_back_at.get_or_insert_with(|| Instant::now() + TAKE_BACK))
    }

    fn take_lines_back(&mut self) -> Result<()> {
        let (Some(running), Some(display)) = (&mut self.long_running, &mut self.display) else {
            return Ok(());
        };
        let is_time = running.take_back_at.take_if(|time| *time <= Instant::now()).is_some();
        if display.wants_lines_back()
            && (is_time || display.is_lock_offered())
            && display.lock_if_free() == Ok(Attempt::Locked)
        {
            self.change(Display::repaint)?;
        }
        Ok(())
    }
}
