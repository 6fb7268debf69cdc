//! Format 1 of the saved screen.
//!
//! During an upgrade an older process shares the file, and drops the fields that it does not know. So the
//! leases of light are written twice: whole in `lights`, and as 0.2.0 knows them.

use serde::{Deserialize, Serialize};

use super::leases::{Lease, Leases, Rank};
use super::moment::Moment;
use super::saved::{Repair, Saved};
use crate::driver::hd44780::Geometry;
use crate::driver::screen::{Backlight, Light, Record, Screen};
use crate::text::Rom;

const VERSION: u32 = 1;
/// The `until_ms` of an overlay that lasts as long as its owner.
const FOR_EVER: u64 = i64::MAX as u64;
const DAMAGED: &str = "is damaged";

#[derive(Serialize, Deserialize)]
struct File {
    version: u32,
    size: String,
    painted: bool,
    screen: Record,
    covers: Vec<OverlayRecord>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    lights: Vec<LightRecord>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    repaired: Option<Repair>,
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
    /// Whether it turns the light off, between flashes.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    dark: bool,
    screen: Record,
}

#[derive(Serialize, Deserialize)]
struct LightRecord {
    owner: Option<u64>,
    rank: Rank,
    until: Option<Moment>,
    light: Light,
}

/// A backlight that stands in for the screen's own while its owner runs.
#[derive(Clone, Copy, Serialize, Deserialize)]
struct HeldBacklight {
    id: u64,
    backlight: Backlight,
}

/// Until this time the backlight is as `on` says, and then it is switched the other way.
#[derive(Clone, Copy, Serialize, Deserialize)]
struct BacklightTimer {
    until_ms: u64,
    on: bool,
}

#[derive(Deserialize)]
struct Version {
    version: u32,
}

impl Saved {
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut file = File {
            version: VERSION,
            size: self.screen.geometry().to_string(),
            painted: self.painted,
            screen: self.screen.record(),
            covers: Vec::new(),
            lights: Vec::new(),
            repaired: self.repair.clone(),
            held_backlight: None,
            backlight_timer: None,
        };
        for lease in self.leases.iter() {
            file.add(lease, self.screen.backlight);
        }
        serde_json::to_vec(&file).unwrap_or_default()
    }

    /// Returns the saved state, and a warning if some of it had to be dropped. The error says what is wrong with the
    /// file.
    pub fn parse(bytes: &[u8], geometry: Geometry, rom: Rom) -> Result<(Self, Option<String>), &'static str> {
        let file = File::parse(bytes)?;
        let size: Geometry = file.size.parse().map_err(|_| DAMAGED)?;
        // Text carries over to another size only where the memory is laid out alike.
        if (size.function(), size.controllers()) != (geometry.function(), geometry.controllers()) {
            let old = Screen::from_record(&file.screen, size, rom).ok_or(DAMAGED)?;
            let has_text = old.panel().text().iter().any(|row| !row.trim().is_empty());
            let loss = format!("has text for another size ({size}, not {geometry}), which is dropped");
            let mut saved = Self::new(old.carry_over(geometry));
            saved.leases = file.light_leases(&mut saved.screen.backlight)?;
            return Ok((saved, has_text.then_some(loss)));
        }
        let screen = |record| Screen::from_record(record, geometry, rom).ok_or(DAMAGED);
        let mut saved = Self::new(screen(&file.screen)?);
        saved.leases = file.light_leases(&mut saved.screen.backlight)?;
        for overlay in &file.covers {
            saved.leases.add(Lease {
                owner: Some(overlay.id),
                rank: Rank::Overlay,
                until: (overlay.until_ms != FOR_EVER).then(|| Moment::of_millis(overlay.until_ms)),
                screen: Some(screen(&overlay.screen)?),
                light: (overlay.lights || overlay.dark).then_some(Light::switch(overlay.lights)),
            });
        }
        saved.painted = file.painted && file.size == geometry.to_string();
        saved.repair = file.repaired;
        Ok((saved, None))
    }
}

impl File {
    fn parse(bytes: &[u8]) -> Result<Self, &'static str> {
        match serde_json::from_slice::<Self>(bytes) {
            Ok(file) if file.version == VERSION => Ok(file),
            _ => match serde_json::from_slice::<Version>(bytes) {
                Ok(file) if file.version > VERSION => Err("is from a newer lcdctl"),
                _ => Err(DAMAGED),
            },
        }
    }

    /// Call this for each lease from the bottom up.
    fn add(&mut self, lease: &Lease, own: Backlight) {
        let until_ms = lease.until.as_ref().map_or(FOR_EVER, Moment::millis);
        if let (Some(id), Some(screen)) = (lease.owner, &lease.screen) {
            self.covers.push(OverlayRecord {
                id,
                until_ms,
                lights: lease.light == Some(Light::On),
                dark: lease.light == Some(Light::Off),
                screen: screen.record(),
            });
            return;
        }
        let Some(light) = lease.light else { return };
        self.lights.push(LightRecord {
            owner: lease.owner,
            rank: lease.rank,
            until: lease.until.clone(),
            light,
        });
        match (lease.rank, lease.owner) {
            (Rank::Timer, _) => {
                self.backlight_timer = Some(BacklightTimer { until_ms, on: light != Light::Off })
            }
            (Rank::Status | Rank::Key, Some(id)) => {
                let mut backlight = self.held_backlight.map_or(own, |held| held.backlight);
                backlight.set(light);
                self.held_backlight = Some(HeldBacklight { id, backlight });
            }
            _ => {}
        }
    }

    /// Reads the leases of light. A file from 0.2.0 has no `lights`, so they come from its two older fields. Its timer
    /// has not yet switched the screen's backlight, so that is done to `own` here.
    fn light_leases(&self, own: &mut Backlight) -> Result<Leases, &'static str> {
        let mut leases = Leases::default();
        for record in &self.lights {
            leases.add(Lease::of_light(record.owner, record.rank, record.until.clone(), record.light));
        }
        if self.lights.is_empty() {
            if let Some(HeldBacklight { id, backlight }) = self.held_backlight {
                leases.add(Lease::of_light(Some(id), Rank::Status, None, change_between(*own, backlight)));
            }
            if let Some(BacklightTimer { until_ms, on }) = self.backlight_timer {
                own.on = !on;
                leases.add(Lease::of_light(
                    None,
                    Rank::Timer,
                    Some(Moment::of_millis(until_ms)),
                    Light::switch(on),
                ));
            }
        }
        if leases.iter().any(|lease| matches!(lease.light, Some(Light::Percent(101..)))) {
            return Err(DAMAGED);
        }
        Ok(leases)
    }
}

/// The `Light` that turns the backlight `own` into `held`.
fn change_between(own: Backlight, held: Backlight) -> Light {
    if !held.on {
        Light::Off
    } else if held.colour != own.colour {
        Light::Colour(held.colour)
    } else if held.percent != own.percent {
        Light::Percent(held.percent)
    } else {
        Light::On
    }
}
