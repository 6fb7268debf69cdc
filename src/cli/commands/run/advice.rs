//! What to tell someone whose program has ended without writing to a display.

use std::collections::BTreeSet;

use super::wiring::Place;
use crate::driver::bus::ExpanderKind;
use crate::linux::settings::{MODULES, PIN_PRESETS};

/// More than a program that scans a whole bus uses.
const MAX_PLACES: usize = 256;
/// How many addresses or pins a message names.
const MAX_LISTED: usize = 16;

/// The addresses and pins that the program has used.
#[derive(Default)]
pub struct Used {
    places: BTreeSet<Place>,
    pins: BTreeSet<u32>,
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

    pub fn advice(&self) -> String {
        let mut used = Vec::new();
        if !self.places.is_empty() {
            used.push(format!("I2C {}", listed(self.places.iter().map(|&place| name(place)))));
        }
        if !self.pins.is_empty() {
            used.push(format!("GPIO {} (BCM)", listed(self.pins.iter().map(u32::to_string))));
        }
        if used.is_empty() {
            return "the program wrote to no display through smbus, smbus2 or RPi.GPIO. `run` does not cover pigpio, \
                lgpio, gpiozero, Blinka, i2cdetect or other languages, and `sudo` goes before `lcdctl`"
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

    /// The likeliest display at an address.
    fn wiring_at(&self, place @ (bus, address): Place) -> Option<String> {
        let has_lamp = |lamp: u8| self.places.contains(&(bus, lamp));
        let modules = || MODULES.iter().filter(move |preset| preset.module.address == address);
        let lit = modules().find(|preset| preset.module.backlight.is_some_and(|chip| has_lamp(chip.address)));
        let mcps =
            [ExpanderKind::Mcp23008, ExpanderKind::Mcp23017].map(|kind| kind.to_string().to_lowercase());
        // A preset with a backlight chip also suits a program that uses none.
        let fullest = modules().find(|preset| preset.module.backlight.is_some()).or(modules().next());
        match (lit.or(fullest), address) {
            (Some(preset), _) if bus == 1 => Some(preset.name.into()),
            (Some(preset), _) => Some(format!("{},{}", name(place), preset.name)),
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

/// As `--as` takes it.
fn name((bus, address): Place) -> String {
    if bus == 1 { format!("{address:#04x}") } else { format!("{bus}:{address:#04x}") }
}

fn listed(items: impl ExactSizeIterator<Item = String>) -> String {
    let rest = items.len().saturating_sub(MAX_LISTED);
    let some = items.take(MAX_LISTED).collect::<Vec<_>>().join(", ");
    if rest == 0 { some } else { format!("{some} and {rest} more") }
}
