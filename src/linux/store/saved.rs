//! What is kept between runs, and its file format.

use std::time::{Duration, SystemTime, UNIX_EPOCH};

use serde::{Deserialize, Serialize};

use super::{Claim, Store, uptime};
use crate::driver::hd44780::Geometry;
use crate::driver::screen::{Backlight, Record, Screen};
use crate::text::Rom;

const VERSION: u32 = 1;
/// Past this, the oldest overlay gives way.
const MAX_OVERLAYS: usize = 16;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Saved {
    pub screen: Screen,
    /// Whether the display was left in step and showing this.
    pub painted: bool,
    /// The last one that finished.
    pub repair: Option<Repair>,
    /// The last is on top.
    overlays: Vec<Overlay>,
    held_backlight: Option<HeldBacklight>,
    backlight_timer: Option<BacklightTimer>,
}

/// A screen over the saved one, such as a notification or a menu. Other commands go on writing under it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Overlay {
    id: u64,
    until_ms: u64,
    /// Whether it lights a dark panel.
    pub lights: bool,
    pub screen: Screen,
}

/// A backlight that stands in for the screen's own while its owner runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct HeldBacklight {
    id: u64,
    backlight: Backlight,
}

/// Until this time the backlight is as `on` says, and then it is switched the other way.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct BacklightTimer {
    until_ms: u64,
    on: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Repair {
    uptime_ms: u64,
    /// A state folder on disk outlasts a boot, which the uptime alone would not show.
    date_ms: u64,
    /// A hash of the wiring that it was made through.
    wiring: u32,
}

impl Repair {
    pub fn now(wiring: u32) -> Self {
        let date = SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default();
        Self { uptime_ms: millis(uptime()), date_ms: millis(date), wiring }
    }

    /// `None` if it says nothing about a display on this wiring.
    pub fn age(self, wiring: u32) -> Option<Duration> {
        let now = Self::now(wiring);
        let by_uptime = now.uptime_ms.checked_sub(self.uptime_ms)?;
        let by_date = now.date_ms.checked_sub(self.date_ms)?;
        (wiring == self.wiring).then(|| Duration::from_millis(by_uptime.max(by_date)))
    }
}

impl Saved {
    pub fn new(geometry: Geometry, rom: Rom) -> Self {
        Self::of(Screen::new(geometry, rom))
    }

    fn of(screen: Screen) -> Self {
        let overlays = Vec::new();
        Self { screen, painted: false, repair: None, overlays, held_backlight: None, backlight_timer: None }
    }

    /// What the display should show.
    pub fn shown(&self) -> Screen {
        let mut shown = self.overlays.last().map_or(&self.screen, |overlay| &overlay.screen).clone();
        shown.backlight = self.held_backlight.map_or(self.screen.backlight, |held| held.backlight);
        shown.contrast = self.screen.contrast;
        if let Some(timer) = self.backlight_timer {
            shown.backlight.on = timer.on;
        }
        shown.backlight.on |= self.overlays.iter().any(|overlay| overlay.lights);
        shown
    }

    pub fn has_overlay(&self) -> bool {
        !self.overlays.is_empty()
    }

    pub fn is_top_overlay(&self, claim: &Claim) -> bool {
        self.overlays.last().is_some_and(|overlay| overlay.id == claim.id())
    }

    /// The claim's overlay, emptied for drawing; a new one goes on top. It lasts no longer than `lasting`.
    pub fn overlay(&mut self, claim: &Claim, lasting: Option<Duration>) -> &mut Overlay {
        let until_ms = lasting.map_or(i64::MAX as u64, |lasting| millis(uptime() + lasting));
        let mut overlay =
            Overlay { id: claim.id(), until_ms, lights: false, screen: self.screen.blank_overlay() };
        let place = self.overlays.iter().position(|old| old.id == overlay.id);
        if let Some(place) = place {
            // Starting from its old glyph slots keeps the redrawing small.
            overlay.screen = self.overlays.remove(place).screen.blank_overlay();
        } else if self.overlays.len() >= MAX_OVERLAYS {
            self.overlays.remove(0);
        }
        let place = place.unwrap_or(self.overlays.len());
        self.overlays.insert(place, overlay);
        &mut self.overlays[place]
    }

    /// Shows `backlight` in place of the screen's own, until the claim ends or a user sets the backlight.
    pub fn hold_backlight(&mut self, claim: &Claim, backlight: Option<Backlight>) {
        self.held_backlight.take_if(|held| held.id == claim.id());
        if let Some(backlight) = backlight {
            self.held_backlight = Some(HeldBacklight { id: claim.id(), backlight });
        }
    }

    /// Makes the screen's own backlight the one that shows, as when a user has just set it.
    pub fn free_backlight(&mut self) {
        (self.held_backlight, self.backlight_timer) = (None, None);
    }

    /// Shows the backlight on or off for this long, and then switches it the other way.
    pub fn start_backlight_timer(&mut self, on: bool, lasting: Duration) {
        self.backlight_timer = Some(BacklightTimer { until_ms: millis(uptime() + lasting), on });
    }

    pub fn backlight_time_left(&self) -> Option<Duration> {
        Some(Duration::from_millis(self.backlight_timer?.until_ms).saturating_sub(uptime()))
    }

    /// Drops what has run out of time or lost its owner.
    pub fn expire(&mut self, store: &Store) {
        let now = millis(uptime());
        self.overlays.retain(|overlay| store.is_claimed(overlay.id) && now <= overlay.until_ms);
        self.held_backlight.take_if(|held| !store.is_claimed(held.id));
        if let Some(timer) = self.backlight_timer.take_if(|timer| timer.until_ms <= now) {
            // A schedule that has the panel dark anyway must still find it lit in the morning.
            let is_held_dark = self.held_backlight.is_some_and(|held| !held.backlight.on);
            self.screen.backlight.on = !timer.on || is_held_dark;
        }
    }
}

fn millis(time: Duration) -> u64 {
    time.as_millis() as u64
}

#[derive(Serialize, Deserialize)]
struct File {
    version: u32,
    size: String,
    painted: bool,
    screen: Record,
    covers: Vec<OverlayRecord>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    repair: Option<Repair>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    held_backlight: Option<HeldBacklight>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    backlight_timer: Option<BacklightTimer>,
}

#[derive(Serialize, Deserialize)]
struct OverlayRecord {
    id: u64,
    until_ms: u64,
    #[serde(default)]
    lights: bool,
    screen: Record,
}

#[derive(Deserialize)]
struct Version {
    version: u32,
}

impl Saved {
    pub fn to_bytes(&self) -> Vec<u8> {
        let record = |&Overlay { id, until_ms, lights, ref screen }: &Overlay| OverlayRecord {
            id,
            until_ms,
            lights,
            screen: screen.record(),
        };
        let file = File {
            version: VERSION,
            size: self.screen.geometry().to_string(),
            painted: self.painted,
            screen: self.screen.record(),
            covers: self.overlays.iter().map(record).collect(),
            repair: self.repair,
            held_backlight: self.held_backlight,
            backlight_timer: self.backlight_timer,
        };
        serde_json::to_vec(&file).unwrap_or_default()
    }

    /// Also says what had to be left out, if anything. The error says what is wrong with the file.
    pub fn parse(bytes: &[u8], geometry: Geometry, rom: Rom) -> Result<(Self, Option<String>), &'static str> {
        const DAMAGED: &str = "is damaged";
        let Some(file) = serde_json::from_slice::<File>(bytes).ok().filter(|file| file.version == VERSION)
        else {
            let newer = serde_json::from_slice::<Version>(bytes).is_ok_and(|file| file.version > VERSION);
            return Err(if newer { "is from a newer lcdctl" } else { DAMAGED });
        };
        let size: Geometry = file.size.parse().map_err(|_| DAMAGED)?;
        let File { held_backlight, backlight_timer, .. } = file;
        if held_backlight.is_some_and(|held| held.backlight.percent > 100) {
            return Err(DAMAGED);
        }
        // Text carries over to another size only where the memory is laid out alike.
        if (size.function(), size.controllers()) != (geometry.function(), geometry.controllers()) {
            let old = Screen::from_record(&file.screen, size, rom).ok_or(DAMAGED)?;
            let has_text = old.panel().text().iter().any(|row| !row.trim().is_empty());
            let loss = format!("has text for another size ({size}, not {geometry}), which is dropped");
            let saved = Self { held_backlight, backlight_timer, ..Self::of(old.carry_over(geometry)) };
            return Ok((saved, has_text.then_some(loss)));
        }
        let screen = |record| Screen::from_record(record, geometry, rom).ok_or(DAMAGED);
        let overlays =
            file.covers.iter().map(|&OverlayRecord { id, until_ms, lights, screen: ref record }| {
                Ok(Overlay { id, until_ms, lights, screen: screen(record)? })
            });
        let saved = Self {
            screen: screen(&file.screen)?,
            overlays: overlays.collect::<Result<_, _>>()?,
            painted: file.painted && file.size == geometry.to_string(),
            repair: file.repair,
            held_backlight,
            backlight_timer,
        };
        Ok((saved, None))
    }
}
