//! Holding a lease for a command, and the helper process that cleans up if the command is killed.

use std::fs::File;
use std::io::Write;
use std::time::Duration;

use anyhow::{Context, Result};

use super::frames::Progress;
use super::helper::{Helper, TIMER_TOPIC};
use super::state::Session;
use super::wanted::{Holds, Overlay, Stacking, Wanted, WantedLight};
use crate::driver::screen::Light;
use crate::linux::store::{Moment, Owner, Saved};

impl Session {
    /// Shows an overlay until the command ends. `None` ends the command's lease now.
    pub fn show_overlay(&mut self, overlay: Option<Overlay>) -> Result<()> {
        let Some(overlay) = overlay else {
            self.wanted = None;
            return if self.owner.take().is_some() { self.edit(|_| Ok(())) } else { Ok(()) };
        };
        self.ensure_running_long()?;
        let is_new = overlay.stacking == Stacking::OnTop || self.wanted.is_none();
        let lasting = overlay.lasting;
        self.wanted = Some(Wanted { holds: Holds::Overlay(overlay, None), is_new });
        self.edit(|_| Ok(()))?;
        if let Some((lasting, mut pipe)) = lasting.and_then(|lasting| Some((lasting, self.helper_pipe()?))) {
            let _ = pipe.write_all(format!("@{}\n", lasting.as_millis()).as_bytes());
        }
        Ok(())
    }

    /// Whether the command's overlay is what someone looking at the display sees.
    pub fn is_overlay_visible(&mut self) -> Result<bool> {
        let saved = self.peek()?;
        let top = saved.leases.top_overlay().and_then(|lease| lease.owner);
        let is_on_top = self.owner.as_ref().is_some_and(|owner| top == Some(owner.id()));
        Ok(is_on_top && saved.painted && self.outage().is_none())
    }

    /// Holds a light from the next frame until the command ends; `None` leaves the backlight to others.
    pub fn want_light(&mut self, light: Option<WantedLight>) {
        let was_new = self.wanted.as_ref().is_some_and(|wanted| wanted.is_new);
        self.wanted = light
            .map(|it| Wanted { holds: Holds::Light(it.rank, it.light), is_new: was_new || it.is_renewed });
    }

    /// Shows `light` for a time. The helper repaints when that is up, long after this process has exited.
    pub(super) fn start_timer(&mut self, light: Light, lasting: Duration) -> Result<()> {
        self.edit(|saved| {
            saved.leases.start_timer(&mut saved.screen, light, Moment::after(lasting));
            Ok(())
        })?;
        if !self.with_store(|store| Ok(store.post_to_top(TIMER_TOPIC, b"!")))? {
            self.unlock();
            Helper::start(&self.sources).context("cannot start the backlight's timer")?;
        }
        Ok(())
    }

    /// A pipe to the helper process, which kills the process groups written to it if this process is killed. A reload
    /// starts a new helper, so call this again then.
    pub fn helper_pipe(&mut self) -> Option<File> {
        self.start_helper();
        self.helper.as_ref()?.pipe()
    }

    /// A helper that cannot start is no error, because the next command removes an expired lease too.
    fn start_helper(&mut self) {
        if self.helper.is_none() {
            self.unlock();
            self.helper = Helper::start(&self.sources).ok();
        }
    }

    /// One try at a frame that makes `change`, and has the lease that the command wants.
    pub(super) fn try_edit_once(
        &mut self,
        change: impl FnOnce(&mut Saved) -> crate::Result<()>,
    ) -> Result<Progress> {
        if self.wanted.is_some() {
            self.start_helper();
        }
        self.try_frame(|session| session.edit_with_lease(change))
    }

    fn edit_with_lease(&mut self, change: impl FnOnce(&mut Saved) -> crate::Result<()>) -> crate::Result<()> {
        self.owner.take_if(|owner| !owner.is_in_place());
        if let Some(wanted) = &self.wanted {
            if wanted.is_new && matches!(wanted.holds, Holds::Overlay(..)) {
                self.inbox.drop_keys();
            }
            if self.owner.is_none() {
                self.owner = Some(Owner::new(self.opened()?.store())?);
            }
        }
        let Some(display) = &mut self.display else { return Ok(()) };
        let mut until = None;
        display.edit(|saved| {
            change(saved)?;
            match (&self.owner, &self.wanted) {
                (Some(owner), Some(wanted)) => until = wanted.apply(saved, owner.id())?,
                (Some(owner), None) => saved.leases.release(owner.id()),
                (None, _) => {}
            }
            Ok(())
        })?;
        if let Some(wanted) = &mut self.wanted {
            wanted.note_saved(until);
        }
        Ok(())
    }
}
