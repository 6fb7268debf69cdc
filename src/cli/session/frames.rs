//! Sends frames to the display, and decides about retries.
//!
//! If the display is disconnected or locked, or the screen cannot be saved, a long-running command warns once. It
//! retries for as long as it has work, and for a short time after.

use std::time::{Duration, Instant};

use anyhow::Result;

use super::signals::Stopped;
use super::state::{Event, Outage, Queue, Session};
use super::work::Work;
use crate::driver::lcd::inspection;
use crate::driver::paint::Painter;
use crate::driver::screen::Screen;
use crate::linux::display::{Display, Mode};
use crate::linux::settings::Connection;
use crate::linux::store::{Attempt, Saved, Store};
use crate::{Error, ErrorKind};

const RETRY: Duration = Duration::from_secs(1);
const STUCK_RETRY: Duration = Duration::from_millis(100);
/// How long a command keeps retrying after its work is done.
const GRACE: Duration = Duration::from_secs(10);
/// After a signal to stop, the total time to wait for the lock.
const STOP_TIMEOUT: Duration = Duration::from_secs(1);

/// The result of one attempt.
pub(super) enum Progress {
    Done,
    RetryAt(Instant),
}

impl Session {
    /// Changes the screen or its leases, as one frame. `change` runs again if the screen could not be saved.
    pub fn edit(&mut self, mut change: impl FnMut(&mut Saved) -> crate::Result<()>) -> Result<()> {
        self.retry(|session| session.try_edit_once(&mut change))
    }

    /// As [`Self::edit`], but returns false instead of waiting. [`Self::wait`] then returns when it is time to try
    /// again.
    pub fn try_edit(&mut self, change: impl FnOnce(&mut Saved) -> crate::Result<()>) -> Result<bool> {
        match self.try_edit_once(change)? {
            Progress::Done => Ok(true),
            Progress::RetryAt(time) => {
                self.queue = Queue::Command(time);
                Ok(false)
            }
        }
    }

    /// Gives `look` the controller. There is no retry: the caller reports a failure.
    pub fn inspect<T>(&mut self, look: impl FnOnce(&mut Painter, &Screen) -> crate::Result<T>) -> Result<T> {
        self.retry(Self::try_lock)?;
        let display = self.opened()?;
        let seen = inspection(look, |request| display.perform(request));
        self.report()?;
        self.note_painting()?;
        Ok(seen?)
    }

    /// Reads the saved screen, without taking the lock or driving the display.
    pub fn peek(&mut self) -> Result<Saved> {
        self.retry_without_frame(Display::peek)
    }

    /// Runs `work` on the display's state folder, which only users who may drive the display can open.
    pub fn with_store<T>(&mut self, mut work: impl FnMut(&Store) -> crate::Result<T>) -> Result<T> {
        self.refuse_if_recording()?;
        self.retry_without_frame(|display| work(&display.store().reopened()?))
    }

    /// Leaves the address counter where the next program expects it, and releases the lock.
    pub(super) fn send_last_frame(&mut self) -> Result<()> {
        if self.outage().is_none() && self.display.as_mut().is_some_and(Display::needs_last_frame) {
            // From here on retries are limited to the grace period, even for a service.
            if let Some(running) = &mut self.long_running {
                running.work = Work::Finite;
            }
            self.retry(Self::try_last_frame)?;
        }
        self.unlock();
        Ok(())
    }

    fn try_last_frame(&mut self) -> Result<Progress> {
        if let Progress::RetryAt(time) = self.try_lock()? {
            return Ok(Progress::RetryAt(time));
        }
        match self.opened()?.send_last_frame() {
            Ok(()) => self.end_outage().map(|()| Progress::Done),
            Err(error) => self.after_failure(error).map(Progress::RetryAt),
        }
    }

    /// Retries work that sends no frame.
    fn retry_without_frame<T>(
        &mut self,
        mut work: impl FnMut(&mut Display) -> crate::Result<T>,
    ) -> Result<T> {
        let was_working = self.outage().is_none();
        self.note_simulator()?;
        loop {
            match self.opened().and_then(&mut work) {
                Ok(done) => {
                    if was_working {
                        self.end_outage()?;
                    }
                    return Ok(done);
                }
                Err(error) => {
                    let retry_at = self.after_failure(error)?;
                    self.pause_until(retry_at)?;
                }
            }
        }
    }

    pub(super) fn retry(&mut self, mut attempt: impl FnMut(&mut Self) -> Result<Progress>) -> Result<()> {
        while let Progress::RetryAt(time) = attempt(self)? {
            self.pause_until(time)?;
        }
        Ok(())
    }

    /// Sleeps until `time`. A signal to stop ends the sleep, and so does a reload, which may name a display that works.
    fn pause_until(&mut self, time: Instant) -> Result<()> {
        loop {
            self.wait_idly(&[], Some(time))?;
            if self.reload_if_asked()? || self.was_stopped() || time <= Instant::now() {
                return Ok(());
            }
        }
    }

    /// One attempt at a frame: takes the lock, and calls `send`.
    pub(super) fn try_frame(
        &mut self,
        send: impl FnOnce(&mut Self) -> crate::Result<()>,
    ) -> Result<Progress> {
        self.queue = Queue::Empty;
        if let Progress::RetryAt(time) = self.try_lock()? {
            return Ok(Progress::RetryAt(time));
        }
        let sent = send(self);
        // A frame that failed before its transaction began still holds the lock.
        self.opened()?.unlock_unless_keeping_lines();
        self.report()?;
        if let Err(error) = sent {
            return self.after_failure(error).map(Progress::RetryAt);
        }
        if let Some(running) = &mut self.long_running {
            running.has_drawn = true;
            running.owes_frame = false;
            self.set_mode(Mode { keeps_lines: true, outlasts_failure: true });
        }
        self.note_painting()?;
        Ok(Progress::Done)
    }

    /// Tries once to take the lock.
    pub(super) fn try_lock(&mut self) -> Result<Progress> {
        self.refuse_if_recording()?;
        let progress = self.step_in_queue();
        if progress.is_err() {
            self.unlock();
        }
        progress
    }

    fn step_in_queue(&mut self) -> Result<Progress> {
        self.note_simulator()?;
        // A USB adapter may have come back under another number. If it has not yet, the frame fails and is retried.
        if self.display.as_mut().is_some_and(|display| display.follow_adapter() == Ok(true)) {
            self.owner = None;
            self.inbox.check_soon();
            self.start_again(Event::ScreenLost);
            self.follow_keys_setting()?;
        }
        let pause = match self.opened().and_then(Display::try_lock) {
            Ok(Attempt::Locked) => return Ok(Progress::Done),
            Ok(Attempt::RetryIn(pause)) => pause,
            Ok(Attempt::Stuck(holder)) if self.long_running.is_none() => {
                return Err(holder.time_out().into());
            }
            Ok(Attempt::Stuck(holder)) => {
                self.note_outage(holder.error())?;
                self.give_up_if_idle()?;
                STUCK_RETRY
            }
            Err(error) => return self.after_failure(error).map(Progress::RetryAt),
        };
        let (now, was_stopped) = (Instant::now(), self.was_stopped());
        if let Some(running) = &mut self.long_running {
            if was_stopped && *running.stop_by.get_or_insert(now + STOP_TIMEOUT) < now {
                return Err(Stopped.into());
            }
        }
        Ok(Progress::RetryAt(now + pause))
    }

    pub(super) fn opened(&mut self) -> crate::Result<&mut Display> {
        let display = match self.display.take() {
            Some(display) => display,
            None => self.open(&self.settings)?,
        };
        Ok(self.display.insert(display))
    }

    fn note_simulator(&mut self) -> Result<()> {
        if self.display.is_none()
            && self.outage().is_none()
            && self.settings.connection == (Connection::Simulator { asked: false })
        {
            self.note(
                "no display is configured, so this is the simulator; `lcdctl setup` sets up a real one",
            )?;
        }
        Ok(())
    }

    /// Returns when to try again, or returns the error if waiting will not fix it.
    fn after_failure(&mut self, error: Error) -> Result<Instant> {
        if !self.mode.outlasts_failure || error.kind() != ErrorKind::Device {
            return Err(error.into());
        }
        self.unlock();
        self.check_stop()?;
        let retry_at = self.note_outage(error)?;
        self.give_up_if_idle()?;
        Ok(retry_at)
    }

    /// Records whether a change that was saved also reached the display.
    fn note_painting(&mut self) -> Result<()> {
        let paint_error = self.display.as_ref().and_then(Display::paint_error).cloned();
        if let Some(captured) = &mut self.captured {
            captured.paint_error.clone_from(&paint_error);
        }
        match paint_error {
            Some(error) => self.note_outage(error).map(drop),
            None => self.end_outage(),
        }
    }

    /// Records that the display cannot be reached, warns the first time, and returns when to try again.
    fn note_outage(&mut self, error: Error) -> Result<Instant> {
        let now = Instant::now();
        let retry_at = now + self.settings.refresh.map_or(RETRY, |period| RETRY.min(period / 2));
        let Some(running) = &mut self.long_running else { return Err(error.into()) };
        if let Some(outage) = &mut running.outage {
            outage.retry_at = retry_at;
        } else {
            let notice = format!("{error}; waiting for the display");
            running.outage = Some(Outage { error, retry_at, last_work: now });
            self.announce(&notice)?;
        }
        Ok(retry_at)
    }

    fn end_outage(&mut self) -> Result<()> {
        match self.long_running.as_mut().and_then(|running| running.outage.take()) {
            Some(_) => self.announce("the display is back"),
            None => Ok(()),
        }
    }

    /// Returns the outage's error once the command has been without work for the grace period.
    pub(super) fn give_up_if_idle(&mut self) -> Result<()> {
        let Some(running) = &mut self.long_running else { return Ok(()) };
        let Some(outage) = &mut running.outage else { return Ok(()) };
        if running.work.remains() {
            outage.last_work = Instant::now();
        }
        if outage.last_work.elapsed() > GRACE {
            return Err(outage.error.clone().into());
        }
        Ok(())
    }

    fn announce(&mut self, notice: &str) -> Result<()> {
        self.note(notice)?;
        if let Some(running) = &mut self.long_running {
            running.service.describe(notice);
            running.service.report_ready();
        }
        Ok(())
    }
}
