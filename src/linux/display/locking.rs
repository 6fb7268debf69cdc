//! Taking the lock, and handing it over. Only [`Display::wait_for_lock`] waits.

use std::os::fd::BorrowedFd;
use std::time::Duration;

use super::{Display, Locked, Mode};
use crate::error::Result;
use crate::linux::settings::Connection;
use crate::linux::store::{Attempt, Locks};

impl Display {
    /// One step of waiting for the lock. Once it is ours, the next change lets go of it.
    pub(crate) fn try_lock(&mut self) -> Result<Attempt> {
        self.lock_by(Locks::attempt)
    }

    /// Takes the lock only if nobody has it or is waiting.
    pub(crate) fn lock_if_free(&mut self) -> Result<Attempt> {
        self.lock_by(Locks::take_if_free)
    }

    /// Lets go of the lock, or of the place in its queue.
    pub(crate) fn unlock(&mut self) {
        // The lines must be free before the lock is.
        self.locked = None;
        self.locks.iter_mut().for_each(Locks::release);
    }

    pub(crate) fn unlock_unless_keeping_lines(&mut self) {
        if self.keeps_lines() && self.locked.as_ref().is_some_and(|locked| locked.painter.is_some()) {
            self.hand_over_if_wanted();
        } else {
            self.unlock();
        }
    }

    pub(crate) fn hand_over_if_wanted(&mut self) {
        if self.locked.is_some() && self.locks.as_ref().is_some_and(Locks::is_wanted) {
            self.unlock();
        }
    }

    /// Whether we have let go of lines that should not be left floating.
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

    pub(super) fn keeps_lines(&self) -> bool {
        // The simulator has no lines, but acts as if it had when asked to, so that tests reach the hand-over.
        let pretends = || self.settings.is_simulated() && std::env::var_os("LCDCTL_SIM_LINES").is_some();
        self.mode != Mode::OneShot && (self.device.has_lines() || pretends())
    }

    pub(super) fn wait_for_lock(&mut self) -> Result<Locked> {
        loop {
            if let Some(locked) = self.locked.take() {
                return Ok(locked);
            }
            match self.try_lock()? {
                Attempt::Locked => {}
                Attempt::RetryIn(pause) => std::thread::sleep(pause),
                Attempt::Stuck(holder) => {
                    self.unlock();
                    return Err(holder.time_out());
                }
            }
        }
    }

    pub(super) fn locks(&mut self) -> Result<&mut Locks> {
        let locks = match self.locks.take() {
            Some(locks) => locks,
            None => {
                self.store = self.store.reopened()?;
                self.store.open_locks(shared_lines(&self.settings.connection))?
            }
        };
        Ok(self.locks.insert(locks))
    }

    fn lock_by(&mut self, take: fn(&mut Locks) -> Attempt) -> Result<Attempt> {
        let attempt = take(self.locks()?);
        if matches!(attempt, Attempt::RetryIn(_)) {
            return Ok(attempt);
        }
        // A file that has been deleted keeps nobody out, whoever has it locked.
        if !self.locks.as_ref().is_some_and(|locks| self.store.has_locks(locks)) {
            self.unlock();
            self.locks = None;
            return Ok(Attempt::RetryIn(Duration::ZERO));
        }
        if attempt == Attempt::Locked && self.locked.is_none() {
            let saved = self.load().inspect_err(|_| self.unlock())?;
            self.locked = Some(Locked { saved, cut_short: self.store.was_cut_short(), painter: None });
        }
        Ok(attempt)
    }
}

/// Panels that each have their own E may share the other lines, of which D7 is always one.
fn shared_lines(connection: &Connection) -> Option<String> {
    match connection {
        Connection::Gpio { pins, .. } => Some(format!("gpio-d{}", pins.data.last()?)),
        _ => None,
    }
}
