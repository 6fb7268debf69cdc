//! Leases are temporary claims on the display: overlays, the light of `status`, and the backlight's timer.
//!
//! What the display shows is a function of its screen and its leases. An expired lease stays visible until the next
//! frame, which leaves it out.

use serde::{Deserialize, Serialize};

use super::moment::Moment;
use crate::driver::screen::{Light, Screen};

/// A lease of a higher rank lies over one of a lower rank.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Rank {
    /// A light of `status` that a user's `backlight` has overruled. It has no effect, but is kept so that `status` does
    /// not think it lost and restore it.
    Overruled,
    /// The light of `status`: for the night, for idleness or for a page.
    Status,
    /// `backlight --for`.
    Timer,
    /// The light of `status` after a key.
    Key,
    Overlay,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lease {
    /// The ID of the process that holds it. The lease ends when that process exits.
    pub owner: Option<u64>,
    pub rank: Rank,
    pub until: Option<Moment>,
    /// Shown in place of what is under it.
    pub screen: Option<Screen>,
    /// Applied to the backlight that is under it.
    pub light: Option<Light>,
}

impl Lease {
    pub fn of_light(owner: Option<u64>, rank: Rank, until: Option<Moment>, light: Light) -> Self {
        Self { owner, rank, until, screen: None, light: Some(light) }
    }

    fn has_ended(&self, is_alive: impl Fn(u64) -> bool) -> bool {
        self.owner.is_some_and(|owner| !is_alive(owner))
            || self.until.as_ref().is_some_and(Moment::has_passed)
    }
}

/// From the bottom up: by rank, and the newest last.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Leases(Vec<Lease>);

impl Leases {
    /// What a display shows, with these leases over `screen`.
    pub fn over(&self, screen: &Screen) -> Screen {
        let top = self.iter().rev().find_map(|lease| lease.screen.as_ref());
        let mut shown = top.unwrap_or(screen).clone();
        shown.contrast = screen.contrast;
        shown.backlight = screen.backlight;
        for lease in self.iter().filter(|lease| lease.rank != Rank::Overruled) {
            if let Some(light) = lease.light {
                shown.backlight.set(light);
            }
        }
        shown
    }

    pub fn iter(&self) -> std::slice::Iter<'_, Lease> {
        self.0.iter()
    }

    /// Puts a lease on top of the others of its rank.
    pub fn add(&mut self, lease: Lease) {
        let place = self.0.partition_point(|other| other.rank <= lease.rank);
        self.0.insert(place, lease);
    }

    pub fn remove_ended(&mut self, is_alive: impl Fn(u64) -> bool) {
        self.0.retain(|lease| !lease.has_ended(&is_alive));
    }

    pub fn top_overlay(&self) -> Option<&Lease> {
        self.0.last().filter(|lease| lease.rank == Rank::Overlay)
    }

    #[cfg(feature = "cli")]
    pub fn timer(&self) -> Option<&Lease> {
        self.iter().find(|lease| lease.rank == Rank::Timer)
    }

    /// Ends or overrules every lease of light, because a user has just set the backlight.
    pub fn overrule_lights(&mut self) {
        self.overrule(|_| true);
    }

    /// Ends the timer, and overrules each light of `status` for which `gives_way` is true.
    fn overrule(&mut self, gives_way: impl Fn(&Lease) -> bool) {
        self.0.retain(|lease| lease.rank != Rank::Timer);
        for lease in &mut self.0 {
            if lease.rank != Rank::Overlay && gives_way(lease) {
                lease.rank = Rank::Overruled;
            }
        }
        self.0.sort_by_key(|lease| lease.rank);
    }
}

/// Only the command creates leases; the library does not.
#[cfg(feature = "cli")]
impl Leases {
    /// With more overlays than this, the oldest is removed.
    const MAX_OVERLAYS: usize = 16;

    /// Shows `light` until the given time, and sets the screen's own backlight to what should show afterwards.
    pub fn start_timer(&mut self, screen: &mut Screen, light: Light, until: Moment) {
        screen.backlight.set(light);
        let ends_dark = screen.backlight.on;
        screen.backlight.on = !ends_dark;
        // Leave the night's lease in force, so that the night continues after the timer.
        self.overrule(|lease| lease.rank == Rank::Key || (ends_dark && lease.light != Some(Light::Off)));
        self.add(Lease::of_light(None, Rank::Timer, Some(until), light));
    }

    /// Gives `owner` a lease of light. If it has that light already, nothing changes, so an overruled one stays
    /// overruled.
    pub fn hold_light(&mut self, owner: u64, rank: Rank, light: Light) {
        let is_held =
            |lease: &Lease| lease.light == Some(light) && [rank, Rank::Overruled].contains(&lease.rank);
        if !self.of(owner).is_some_and(is_held) {
            self.release(owner);
            self.add(Lease::of_light(Some(owner), rank, None, light));
        }
    }

    /// Replaces the overlay of the lease's owner in its place. A first one goes on top.
    pub fn hold_overlay(&mut self, lease: Lease) {
        if let Some(old) = self.0.iter_mut().find(|old| old.owner == lease.owner) {
            *old = lease;
            return;
        }
        if self.is_full() {
            self.0.remove(self.0.len() - Self::MAX_OVERLAYS);
        }
        self.add(lease);
    }

    /// Whether one more overlay would push another out.
    pub fn is_full(&self) -> bool {
        self.iter().filter(|lease| lease.rank == Rank::Overlay).count() >= Self::MAX_OVERLAYS
    }

    pub fn of(&self, owner: u64) -> Option<&Lease> {
        self.iter().find(|lease| lease.owner == Some(owner))
    }

    pub fn release(&mut self, owner: u64) {
        self.0.retain(|lease| lease.owner != Some(owner));
    }
}

#[cfg(all(test, feature = "cli"))]
mod tests {
    use std::time::Duration;

    use super::*;
    use crate::text::Rom;

    const RED: Light = Light::Colour([255, 0, 0]);

    fn screen() -> Screen {
        Screen::new("8x1".parse().unwrap(), Rom::A00)
    }

    fn hour() -> Moment {
        Moment::after(Duration::from_secs(3600))
    }

    fn light(leases: &Leases, screen: &Screen) -> String {
        let backlight = leases.over(screen).backlight;
        if backlight.on { backlight.colour_name() } else { "off".into() }
    }

    #[test]
    fn a_timer_shows_its_light_and_ends_dark_only_where_it_was_lit() {
        for (status, timed, during, after) in [
            (Light::On, RED, "red", "off"),
            (Light::Off, RED, "red", "off"),
            (RED, Light::Off, "off", "red"),
            (Light::Off, Light::Off, "off", "off"),
        ] {
            for (until, expected) in [(hour(), during), (Moment::after(Duration::ZERO), after)] {
                let (mut leases, mut screen) = (Leases::default(), screen());
                leases.hold_light(1, Rank::Status, status);
                leases.start_timer(&mut screen, timed, until);
                leases.hold_light(1, Rank::Status, status);
                leases.remove_ended(|_| true);
                assert_eq!(light(&leases, &screen), expected, "{timed:?} over {status:?}");
            }
        }
    }

    #[test]
    fn an_overruled_light_comes_back_only_as_another_light() {
        let (mut leases, screen) = (Leases::default(), screen());
        leases.hold_light(1, Rank::Status, Light::Off);
        leases.overrule_lights();
        leases.hold_light(1, Rank::Status, Light::Off);
        assert_eq!(light(&leases, &screen), "white");
        leases.hold_light(1, Rank::Status, RED);
        assert_eq!(light(&leases, &screen), "red");
    }

    #[test]
    fn the_end_of_one_owner_uncovers_the_next() {
        let (mut leases, screen) = (Leases::default(), screen());
        leases.hold_light(1, Rank::Status, Light::Off);
        leases.hold_light(2, Rank::Status, RED);
        assert_eq!(light(&leases, &screen), "red");
        leases.remove_ended(|owner| owner == 1);
        assert_eq!(light(&leases, &screen), "off");
    }

    #[test]
    fn the_oldest_overlay_gives_way_and_a_light_does_not() {
        let mut leases = Leases::default();
        leases.hold_light(99, Rank::Status, RED);
        for owner in 0..=16 {
            let screen = Some(screen());
            leases.hold_overlay(Lease {
                owner: Some(owner),
                rank: Rank::Overlay,
                until: None,
                screen,
                light: None,
            });
        }
        assert_eq!([99, 0, 1, 16].map(|owner| leases.of(owner).is_some()), [true, false, true, true]);
    }
}
