//! Reaching the display from inside the loop, so that a wait for its device or its lock ends on a signal.

use std::time::{Duration, Instant};

use anyhow::Result;

use super::{Session, Stopped};
use crate::driver::paint::Painter;
use crate::driver::screen::{Panel, Screen};
use crate::linux::display::{Display, Mode};
use crate::linux::settings::Connection;
use crate::linux::store::{Attempt, Saved, Store};
use crate::{Error, ErrorKind};

/// After a signal, all the last frames together wait this long for the lock.
const STOP_PATIENCE: Duration = Duration::from_secs(1);
const STUCK_RETRY: Duration = Duration::from_millis(100);

impl Session {
    /// Changes the screen, as one frame. `change` runs again if the screen could not be saved.
    pub fn edit(&mut self, mut change: impl FnMut(&mut Screen) -> crate::Result<()>) -> Result<()> {
        self.change(|display| display.edit(&mut change))
    }

    /// As [`Self::edit`], with the overlays and the backlight's stand-ins too.
    pub fn edit_saved(&mut self, mut change: impl FnMut(&mut Saved) -> crate::Result<()>) -> Result<()> {
        self.change(|display| display.edit_saved(&mut change))
    }

    /// Makes one change to the display, and in a long-running command keeps trying until it is saved.
    pub fn change(&mut self, mut change: impl FnMut(&mut Display) -> crate::Result<()>) -> Result<()> {
        loop {
            let error = match self.with_lock(&mut change) {
                Ok(()) => return self.note_result(),
                Err(error) => error.downcast::<Error>()?,
            };
            self.retry_after(error)?;
        }
    }

    /// Lends out the controller, once: a failure is the caller's to report.
    pub fn inspect<T>(&mut self, look: impl FnOnce(&mut Painter, &Screen) -> crate::Result<T>) -> Result<T> {
        let seen = self.with_lock(|display| display.inspect(look));
        self.note_result()?;
        seen
    }

    fn with_lock<T>(&mut self, transaction: impl FnOnce(&mut Display) -> crate::Result<T>) -> Result<T> {
        let locked = self.lock();
        if locked.is_err() {
            self.unlock();
        }
        locked?;
        let display = self.display()?;
        let result = transaction(display);
        // It may have been refused before it came to the lock.
        display.unlock_unless_keeping_lines();
        self.report()?;
        Ok(result?)
    }

    /// What is saved now. This takes no lock and drives nothing.
    pub fn peek(&mut self) -> Result<Saved> {
        Ok(self.display()?.peek()?)
    }

    /// What our last frame left on the glass.
    pub fn observe(&mut self) -> Result<Panel> {
        Ok(self.display()?.observe()?)
    }

    /// The display's folder, which only those who may drive the display can reach. Ask again after a reload.
    pub fn store(&mut self) -> Result<Store> {
        Ok(self.display()?.store().reopened()?)
    }

    /// Lets go of the display at the end of a command.
    pub(super) fn leave(&mut self) -> Result<()> {
        if !self.has_outage() && self.display.as_mut().is_some_and(Display::needs_last_frame) {
            self.with_lock(Display::send_last_frame)?;
        }
        self.unlock();
        Ok(())
    }

    /// A long-running command waits for a device that is not there yet.
    fn display(&mut self) -> Result<&mut Display> {
        if self.display.is_none() && self.settings.connection == (Connection::Simulator { asked: false }) {
            self.reporter.note(
                "no display is configured, so this is the simulator; `lcdctl setup` sets up a real one",
            );
        }
        let display = loop {
            match self.display.take().map_or_else(|| self.open(&self.settings), Ok) {
                Ok(display) => break display,
                Err(error) => self.retry_after(error)?,
            }
        };
        Ok(self.display.insert(display))
    }

    /// Gives the error back unless waiting may cure it.
    fn retry_after(&mut self, error: Error) -> Result<()> {
        let mode = self.display.as_ref().map(Display::mode);
        let mode = mode.or(self.long_running.as_ref().map(|running| running.mode));
        if mode != Some(Mode::LongRunning) || error.kind() != ErrorKind::Device {
            return Err(error.into());
        }
        self.wait_to_retry(error)
    }

    fn lock(&mut self) -> Result<()> {
        loop {
            let pause = match self.display()?.try_lock()? {
                Attempt::Locked => return Ok(()),
                Attempt::RetryIn(pause) => pause,
                Attempt::Stuck(holder) if self.long_running.is_none() => {
                    return Err(holder.time_out().into());
                }
                Attempt::Stuck(holder) => {
                    self.note_outage(holder.error())?;
                    self.check_patience()?;
                    STUCK_RETRY
                }
            };
            if let Some(running) = self.long_running.as_mut().filter(|running| running.signals.should_stop())
            {
                if *running.stop_by.get_or_insert_with(|| Instant::now() + STOP_PATIENCE) < Instant::now() {
                    return Err(Stopped.into());
                }
            }
            self.pause(Instant::now() + pause)?;
        }
    }
}
