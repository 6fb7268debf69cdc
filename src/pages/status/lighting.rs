//! What the backlight should do, given the night, the time without activity, keys and the page being shown.

use std::time::{Duration, Instant};

use jiff::ZonedDateTime;

use super::time::clock::{Night, until_minute_may_change};
use crate::driver::screen::Light;
use crate::pages::{Priority, View};

/// How long a key lights a dark panel, unless `idle-off` says.
const KEY_LIGHT: Duration = Duration::from_secs(30);

pub struct LightRules {
    night: Option<Night>,
    idle_off: Option<Duration>,
    last_activity: Option<Instant>,
    last_key: Option<Instant>,
    was_alert: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LightWish {
    /// `None` leaves the backlight as other commands have set it.
    pub light: Option<Light>,
    /// Whether the light is due to a key.
    pub is_for_key: bool,
    /// When that may change by itself.
    pub next: Option<Instant>,
}

impl LightRules {
    pub fn new(night: Option<Night>, idle_off: Option<Duration>) -> Self {
        Self { night, idle_off, last_activity: None, last_key: None, was_alert: false }
    }

    pub fn note_activity(&mut self, time: Instant) {
        self.last_activity = self.last_activity.max(Some(time));
    }

    pub fn note_key(&mut self, now: Instant) {
        self.last_key = Some(now);
        self.note_activity(now);
    }

    /// `clock` is asked only if there is a night.
    pub fn decide(&mut self, view: &View, now: Instant, clock: impl FnOnce() -> ZonedDateTime) -> LightWish {
        let is_alert = view.priority >= Some(Priority::Alert);
        if std::mem::replace(&mut self.was_alert, is_alert) || is_alert || self.last_activity.is_none() {
            self.note_activity(now);
        }
        let idle_from = self.last_activity.zip(self.idle_off).map(|(activity, time)| activity + time);
        let key_until = self.last_key.map(|key| key + self.idle_off.unwrap_or(KEY_LIGHT));
        let night = self.night.map(|night| (night, clock()));
        let is_night = night.as_ref().is_some_and(|(night, time)| night.contains(time));
        let own = view.drawing.backlight;

        let is_for_key = key_until.is_some_and(|time| now < time);
        let light = if is_for_key {
            own.filter(|light| *light != Light::Off).or(Some(Light::On))
        } else if is_alert && own.is_some() {
            own
        } else if is_night || idle_from.is_some_and(|time| time <= now) {
            Some(Light::Off)
        } else {
            own.or((self.night.is_some() || self.idle_off.is_some()).then_some(Light::On))
        };
        let next_minute = night.map(|(_, time)| now + until_minute_may_change(&time));
        let goes_idle = if is_alert { None } else { idle_from };
        let changes = [goes_idle, key_until, next_minute];
        LightWish { light, is_for_key, next: changes.into_iter().flatten().filter(|time| *time > now).min() }
    }
}
