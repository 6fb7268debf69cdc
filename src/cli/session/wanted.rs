//! The one lease that a command may want.

use std::time::Duration;

use crate::driver::lcd::Frame;
use crate::driver::screen::Light;
use crate::linux::store::{Lease, Moment, Rank, Saved};

/// A screen laid over the saved one. Other commands go on writing under it.
pub struct Overlay {
    /// The overlay's contents, which are drawn on an empty screen.
    pub frame: Frame,
    /// `On` or `Off`. `None` leaves the backlight as it is.
    pub light: Option<Light>,
    /// The overlay expires after this long, even if the command is suspended.
    pub lasting: Option<Duration>,
    pub stacking: Stacking,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stacking {
    /// Above all other overlays. Keys that were pressed before it is painted are dropped.
    OnTop,
    /// Where the command's last overlay was.
    InPlace,
}

pub struct WantedLight {
    pub rank: Rank,
    pub light: Light,
    /// Whether to set it even if a user's `backlight` has overruled it.
    pub is_renewed: bool,
}

pub(super) enum Holds {
    /// The `Moment` is when the overlay expires. It is set at the first frame.
    Overlay(Overlay, Option<Moment>),
    Light(Rank, Light),
}

pub(super) struct Wanted {
    pub holds: Holds,
    /// Whether it goes on top of its rank, rather than where the command's last lease was.
    pub is_new: bool,
}

impl Wanted {
    /// Stores this as `owner`'s lease. Returns when it expires, for [`Self::note_saved`].
    pub fn apply(&self, saved: &mut Saved, owner: u64) -> crate::Result<Option<Moment>> {
        if self.is_new {
            saved.leases.release(owner);
        }
        let (overlay, until) = match &self.holds {
            &Holds::Light(rank, light) => {
                saved.leases.hold_light(owner, rank, light);
                return Ok(None);
            }
            Holds::Overlay(_, Some(until)) if until.has_passed() => {
                return Ok(Some(until.clone()));
            }
            Holds::Overlay(overlay, until) => (overlay, until.clone().or(overlay.lasting.map(Moment::after))),
        };
        let old = saved.leases.of(owner).and_then(|lease| lease.screen.as_ref());
        // Do not restore an overlay that newer ones have evicted, or it would evict them in turn.
        if old.is_none() && !self.is_new && saved.leases.is_full() {
            return Ok(until);
        }
        // Start from the overlay's old glyph slots, so that less has to be repainted.
        let mut screen = old.unwrap_or(&saved.screen).blank_overlay();
        screen.edit(|screen| overlay.frame.apply(screen))?;
        saved.leases.hold_overlay(Lease {
            owner: Some(owner),
            rank: Rank::Overlay,
            until: until.clone(),
            screen: Some(screen),
            light: overlay.light,
        });
        Ok(until)
    }

    pub fn note_saved(&mut self, end: Option<Moment>) {
        self.is_new = false;
        if let Holds::Overlay(_, until) = &mut self.holds {
            *until = end;
        }
    }
}
