//! A screen laid over the saved one for as long as a command runs.

use std::io::Read;
use std::time::Duration;

use anyhow::Result;

use super::background::Role;
use crate::Display;
use crate::cli::session::Session;
use crate::driver::screen::Screen;
use crate::linux::store::Claim;

#[derive(Default)]
pub struct Overlay {
    /// Whether it lights a dark panel.
    pub lights: bool,
    claim: Option<Claim>,
}

impl Overlay {
    /// Runs `work`, and then puts back what is under the overlay, however that ends.
    ///
    /// If this process is killed outright, a second one does so. Any other command would too, but there may
    /// never be one.
    pub fn during<T>(
        session: &mut Session,
        work: impl FnOnce(&mut Session, &mut Self) -> Result<T>,
    ) -> Result<T> {
        let guard = Role::Guard.start(session);
        let mut overlay = Self::default();
        let outcome = work(session, &mut overlay);
        let removed = overlay.remove(session);
        if let Ok(mut guard) = guard {
            let _ = guard.kill().and_then(|()| guard.wait());
        }
        outcome.and_then(|value| removed.map(|()| value))
    }

    /// Shows it, or draws it again in its place. With `lasting`, it goes by then even if we are stopped.
    pub fn draw(
        &mut self,
        session: &mut Session,
        lasting: Option<Duration>,
        mut draw: impl FnMut(&mut Screen) -> crate::Result<()>,
    ) -> Result<()> {
        let store = session.store()?;
        // A reload may have changed the display, and someone may have deleted its folder.
        let kept = self.claim.take().filter(|claim| store.is_claimed(claim.id()));
        let claim = self.claim.insert(kept.map_or_else(|| store.claim(), Ok)?);
        session.edit_saved(|saved| {
            let overlay = saved.overlay(claim, lasting);
            overlay.lights = self.lights;
            overlay.screen.edit(&mut draw)
        })
    }

    pub fn is_on_top(&self, session: &mut Session) -> Result<bool> {
        let saved = session.peek()?;
        Ok(self.claim.as_ref().is_some_and(|claim| saved.is_top_overlay(claim)))
    }

    /// Makes the next drawing go over every other overlay.
    pub fn raise(&mut self) {
        self.claim = None;
    }

    /// Takes it away until it is drawn again.
    pub fn remove(&mut self, session: &mut Session) -> Result<()> {
        match self.claim.take().map(drop) {
            Some(()) => session.change(Display::repaint),
            None => Ok(()),
        }
    }
}

/// The second process. Its standard input ends when the process that it guards does.
pub fn guard(session: &mut Session) -> Result<()> {
    std::io::stdin().read_to_end(&mut Vec::new())?;
    // The kernel may close that pipe before the file that holds the overlay.
    session.sleep(Duration::from_millis(50))?;
    session.change(Display::repaint)
}
