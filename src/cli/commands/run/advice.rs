//! Tells the user why the program's text does not show: its wiring, its size, or another command on the same rows.

use std::collections::BTreeSet;

use anyhow::Result;

use super::emulator::Emulator;
use super::pacing::{Spot, Step};
use super::picture::Picture;
use super::wiring::Place;
use crate::cli::commands::scroll::SCROLL_TOPIC;
use crate::cli::commands::status::rows_in_use;
use crate::cli::session::Session;
use crate::driver::bus::ExpanderKind;
use crate::linux::settings::{MODULES, PIN_PRESETS, Settings};

/// The most addresses that are remembered, which is enough for a scan of a whole bus.
const MAX_PLACES: usize = 256;
/// How many addresses or pins a message names.
const MAX_LISTED: usize = 16;

/// The fewest pins that can drive a display.
const DISPLAY_PINS: usize = 6;

/// Gives each piece of advice once.
#[derive(Default)]
pub struct Adviser {
    has_advised: bool,
    has_named_rival: bool,
    /// Whether the last check found something to advise on.
    was_due: bool,
}

impl Adviser {
    /// Advises only at the second check in a row, since a program may set up other things before its display.
    pub fn while_running(&mut self, emulator: &Emulator, settings: &Settings) -> Option<String> {
        let may_be_wrong = emulator.picture().is_some() || emulator.used.suggests_display();
        let is_due = may_be_wrong && emulator.used.advice(emulator.picture(), settings).is_some();
        if std::mem::replace(&mut self.was_due, is_due) && is_due {
            self.at_end(emulator, settings)
        } else {
            None
        }
    }

    pub fn at_end(&mut self, emulator: &Emulator, settings: &Settings) -> Option<String> {
        let advice = emulator.used.advice(emulator.picture(), settings).filter(|_| !self.has_advised);
        self.has_advised |= advice.is_some();
        advice
    }

    /// Names a long-running command that draws on the rows of `picture`.
    pub fn about_rivals(
        &mut self,
        session: &mut Session,
        picture: Option<&Picture>,
    ) -> Result<Option<String>> {
        let Some(picture) = picture.filter(|_| !self.has_named_rival) else { return Ok(None) };
        let (pages, marquees) =
            session.with_store(|store| Ok((rows_in_use(store), store.topics_after(SCROLL_TOPIC))))?;
        let advice = picture.rows(session.settings().geometry).find_map(|row| {
            let (command, remedy) = if pages.iter().any(|&(first, last)| (first..=last).contains(&row)) {
                ("status", "stop it, as with `sudo systemctl stop lcdctl-status`, or give it other --rows")
            } else {
                ("scroll", marquees.contains(&row.to_string()).then_some("stop it, or give it another row")?)
            };
            Some(format!(
                "`lcdctl {command}` also draws on row {row}, and overwrites the program's text; {remedy}"
            ))
        });
        self.has_named_rival = advice.is_some();
        Ok(advice)
    }
}

/// What the program has used, whether or not it belongs to a display.
#[derive(Default)]
pub struct Used {
    places: BTreeSet<Place>,
    pins: BTreeSet<u32>,
    /// The DDRAM addresses that it has set.
    addresses: BTreeSet<u8>,
    has_shifted: bool,
}

impl Used {
    pub fn note_place(&mut self, place: Place) {
        if self.places.len() < MAX_PLACES {
            self.places.insert(place);
        }
    }

    pub fn note_pin(&mut self, pin: u8) {
        self.pins.insert(pin.into());
    }

    pub fn note_step(&mut self, step: Step) {
        match step {
            Step::Move(Spot::Cell(_, address)) => _ = self.addresses.insert(address),
            Step::Write(Spot::Shift) => self.has_shifted = true,
            _ => {}
        }
    }

    fn suggests_display(&self) -> bool {
        self.pins.len() >= DISPLAY_PINS || self.places.iter().any(|&place| self.wiring_at(place).is_some())
    }

    fn advice(&self, picture: Option<&Picture>, settings: &Settings) -> Option<String> {
        let Some(picture) = picture else { return Some(self.wiring_advice()) };
        // Text beyond the right edge is no mistake if the program shifts the display, or if a long line ran on.
        let has_row = |start: u8| self.addresses.contains(&start) && picture.has_text(start..start + 16);
        let (cols, rows) = (settings.geometry.cols(), settings.geometry.rows());
        let size = match () {
            () if rows > 2 || cols > 20 || self.has_shifted => return None,
            () if has_row(0x14) || has_row(0x54) => "20x4",
            () if cols <= 16 && has_row(0x10) && has_row(0x50) => "16x4",
            () => return None,
        };
        Some(format!("the program wrote rows that a {cols}x{rows} display does not have; try --size {size}"))
    }

    fn wiring_advice(&self) -> String {
        let mut used = Vec::new();
        if !self.places.is_empty() {
            used.push(format!("I2C {}", listed(self.places.iter().map(|&place| name(place)))));
        }
        if !self.pins.is_empty() {
            used.push(format!("GPIO {} (BCM)", listed(self.pins.iter().map(u32::to_string))));
        }
        if used.is_empty() {
            return "the program wrote to no display through smbus, smbus2 or RPi.GPIO. `run` does not cover pigpio, \
                lgpio, gpiod or other languages, and `sudo` goes before `lcdctl`"
                .into();
        }
        let mut wirings =
            self.places.iter().filter_map(|&place| self.wiring_at(place)).take(3).collect::<Vec<_>>();
        wirings.extend(self.gpio_wirings());
        if wirings.is_empty() {
            wirings.push("ADDRESS".into());
        }
        format!(
            "the program wrote to no display. It used {}; try --as {}",
            used.join(" and "),
            wirings.join(" or --as ")
        )
    }

    /// The `--as` for the likeliest display at an address.
    fn wiring_at(&self, place @ (bus, address): Place) -> Option<String> {
        let has_lamp = |lamp: u8| self.places.contains(&(bus, lamp));
        let modules = || MODULES.iter().filter(move |preset| preset.module.address == address);
        let lit = modules().find(|preset| preset.module.backlight.is_some_and(|chip| has_lamp(chip.address)));
        let mcps =
            [ExpanderKind::Mcp23008, ExpanderKind::Mcp23017].map(|kind| kind.to_string().to_lowercase());
        // Many modules share one address, and only their backlight chips tell them apart.
        let presets = lit.map(|preset| preset.name).or_else(|| match modules().collect::<Vec<_>>()[..] {
            [] => None,
            [only] => Some(only.name),
            _ => Some("PRESET, with your module's preset, such as grove-rgb, waveshare-rgb or aqm1602"),
        });
        match (presets, address) {
            (Some(preset), _) if bus == 1 => Some(preset.into()),
            (Some(preset), _) => Some(format!("{},{preset}", name(place))),
            (None, 0x20) => {
                Some(format!("{0} or --as {0},{1} or --as {0},{2}", name(place), mcps[0], mcps[1]))
            }
            (None, 0x21..=0x27 | 0x38..=0x3f) => Some(name(place)),
            _ => None,
        }
    }

    /// The presets that fit the pins, and then the form of a pin list.
    fn gpio_wirings(&self) -> Vec<String> {
        if self.pins.is_empty() {
            return Vec::new();
        }
        let on_gpio = PIN_PRESETS.iter().filter(|preset| preset.expander.is_none());
        let fitting = on_gpio.filter(|preset| {
            let Ok(map) = preset.pins() else { return false };
            [map.rs].into_iter().chain(map.e).chain(map.data).all(|pin| self.pins.contains(&pin))
        });
        let list = "rs=PIN,e=PIN,d4=PIN,d5=PIN,d6=PIN,d7=PIN with all of the display's pins in the program; write a BOARD number as pin11";
        fitting.map(|preset| preset.name).chain([list]).map(Into::into).collect()
    }
}

/// The bus and address, in the form that `--as` takes.
fn name((bus, address): Place) -> String {
    if bus == 1 { format!("{address:#04x}") } else { format!("{bus}:{address:#04x}") }
}

fn listed(items: impl ExactSizeIterator<Item = String>) -> String {
    let rest = items.len().saturating_sub(MAX_LISTED);
    let some = items.take(MAX_LISTED).collect::<Vec<_>>().join(", ");
    if rest == 0 { some } else { format!("{some} and {rest} more") }
}
