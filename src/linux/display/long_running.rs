//! The methods of [`Display`] that only the command uses. They let an event loop do all of the waiting.

use std::os::fd::BorrowedFd;
use std::time::Instant;

use super::transaction::{Display, Mode};
use crate::driver::lcd::{Sending, observe};
use crate::driver::screen::Panel;
use crate::error::{Error, Result};
use crate::linux::store::{Attempt, Locks, Saved, Store};

impl Display {
    pub(crate) fn set_mode(&mut self, mode: Mode) {
        self.mode = mode;
    }

    pub(crate) fn store(&self) -> &Store {
        &self.store
    }

    /// Changes the screen and its leases, as one frame.
    pub(crate) fn edit(&mut self, change: impl FnOnce(&mut Saved) -> Result<()>) -> Result<()> {
        self.transact(|saved, _| change(saved).map(|()| Sending::Changes))
    }

    /// Takes the lock only if nobody has it or is waiting.
    pub(crate) fn lock_if_free(&mut self) -> Result<Attempt> {
        self.lock_by(Locks::take_if_free)
    }

    /// Whether we have released GPIO lines that we should retake, because released lines may float.
    pub(crate) fn wants_lines_back(&self) -> bool {
        self.keeps_lines() && self.timer.repaired.is_some() && self.locked.is_none()
    }

    pub(crate) fn is_lock_offered(&self) -> bool {
        self.locks.as_ref().is_some_and(Locks::is_offered)
    }

    /// These become readable when the lock should be handed over, or can be taken back.
    pub(crate) fn descriptors(&self) -> Vec<BorrowedFd<'_>> {
        match &self.locks {
            Some(locks) if self.locked.is_some() => locks.requests(),
            Some(locks) if self.wants_lines_back() => locks.offers(),
            _ => Vec::new(),
        }
    }

    pub(crate) fn next_repair(&self) -> Option<Instant> {
        self.timer.next_repair()
    }

    /// Why the last change was saved but not shown.
    pub(crate) fn paint_error(&self) -> Option<&Error> {
        self.paint_error.as_ref()
    }

    /// Whether long-running frames may have left the address counter away from the cursor.
    pub(crate) fn needs_last_frame(&mut self) -> bool {
        self.mode.keeps_lines && self.timer.repaired.is_some() && self.peek().is_ok_and(|saved| saved.painted)
    }

    /// Sets the address counter to the cursor for the next program, and releases the lock.
    pub(crate) fn send_last_frame(&mut self) -> Result<()> {
        self.mode = Mode::default();
        self.transact(|_, _| Ok(Sending::ChangesAndAddress))
    }

    /// What the display shows after our last frame. On the simulator, this comes from the simulated controller's RAM.
    pub(crate) fn observe(&mut self) -> Result<Panel> {
        let mut shown = self.peek()?.shown();
        if let Some(board) = self.device.simulated_board() {
            observe(board, &mut shown);
        }
        Ok(shown.panel())
    }

    /// Fails if the saved screen cannot be written or read.
    pub(crate) fn check_store(&mut self) -> Result<()> {
        self.locks()?;
        self.store.check_writable()?;
        self.peek().map(drop)
    }
}
