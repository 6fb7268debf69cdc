//! The keypad as every command uses it.

use anyhow::Result;
use rustix::event::PollFd;

use super::{Output, Session};
use crate::linux::key::Key;
use crate::linux::keypad::{Keypad, Listener};

/// A keypad that follows the session's config, and tells the user its news.
pub struct Keys(Keypad);

impl Keys {
    pub fn open(session: &mut Session, listener: Listener) -> Result<Self> {
        let store = session.store()?;
        Ok(Self(Keypad::open(&session.settings, &store, listener)?))
    }

    pub fn reload(self, session: &mut Session, listener: Listener) -> Result<Self> {
        let store = session.store()?;
        if self.0.suits(&session.settings, &store, listener) {
            return Ok(self);
        }
        // The new keys may be on the same pins.
        drop(self);
        Self::open(session, listener)
    }

    pub fn descriptors(&self) -> Vec<PollFd<'_>> {
        self.0.descriptors()
    }

    /// The keys since the last call. Call it before every wait.
    pub fn take(&mut self, session: &mut Session) -> Result<Vec<Key>> {
        for notice in self.0.take_notices() {
            session.before_output(Output::Stderr)?;
            session.reporter.note(&notice);
        }
        Ok(self.0.take_keys())
    }
}
