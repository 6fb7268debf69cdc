//! Where a display's keys come from.

use std::ffi::OsString;

use super::connection::{Connection, gpio_chip};
use super::layer::{Given, Layer};
use crate::driver::bus::{ExpanderKind, Preset, assignments, pin_number};
use crate::error::{Result, refuse};
use crate::linux::key::Key;
use crate::text::printable;

const MAX_INPUTS: usize = 16;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct KeySettings {
    /// The GPIO chip of `pins`; `None` for the Pi's header.
    pub chip: Option<OsString>,
    /// Buttons from a GPIO line to ground.
    pub pins: Vec<(Key, u32)>,
    /// Whether the display's expander has the Adafruit plate's five buttons.
    pub plate: bool,
    /// The name or path of each input device.
    pub inputs: Vec<OsString>,
}

impl KeySettings {
    pub(super) fn resolve(options: &Layer, connection: &Connection) -> Result<Self> {
        let checked = |text: &str| {
            let pins = parse_pins(text)?;
            refuse_clash(&pins, connection, !options.has("gpiochip")).map(|()| pins)
        };
        Ok(Self {
            chip: gpio_chip(options),
            pins: options.parse("keys", checked)?.unwrap_or_default(),
            plate: is_plate(connection),
            inputs: options.get("input").map(inputs).transpose()?.unwrap_or_default(),
        })
    }

    pub fn named_pins(&self) -> Vec<(&'static str, u32)> {
        self.pins.iter().map(|&(key, pin)| (key.name(), pin)).collect()
    }
}

/// By its pins, so that a pin list which spells out the plate's has the buttons too.
fn is_plate(connection: &Connection) -> bool {
    let Connection::I2c(backpack) = connection else { return false };
    let plate = || Preset::named("adafruit-plate").and_then(Preset::pins);
    backpack.kind == ExpanderKind::Mcp23017
        && plate().is_ok_and(|plate| plate.named() == backpack.pins.named())
}

fn parse_pins(text: &str) -> Result<Vec<(Key, u32)>> {
    if matches!(text.to_lowercase().as_str(), "none" | "off") {
        return Ok(Vec::new());
    }
    let mut pins: Vec<(Key, u32)> = Vec::new();
    for item in assignments(text) {
        let Some((name, Some(pin))) = item.split_once('=').map(|(name, pin)| (name, pin_number(pin))) else {
            refuse!(
                "'{}' is not KEY=NUMBER; a list of keys looks like up=5,down=6,enter=13",
                printable(&item)
            );
        };
        let key: Key = name.parse()?;
        if pins.iter().any(|&(other, _)| other == key) {
            refuse!("{name} is given twice");
        }
        if pins.iter().any(|&(_, used)| used == pin) {
            refuse!("pin {pin} is used for two keys");
        }
        pins.push((key, pin));
    }
    Ok(pins)
}

fn refuse_clash(keys: &[(Key, u32)], connection: &Connection, on_header: bool) -> Result<()> {
    let taken = match connection {
        Connection::Gpio { pins, .. } => pins.named(),
        // Taking these from the bus would cut the display off.
        _ if connection.i2c().is_some_and(|(bus, _)| bus == 1) && on_header => vec![("SDA", 2), ("SCL", 3)],
        _ => Vec::new(),
    };
    match taken.iter().find(|(_, pin)| keys.iter().any(|(_, key_pin)| key_pin == pin)) {
        Some((name, pin)) => refuse!("pin {pin} is the display's {name}; give the key a pin of its own"),
        None => Ok(()),
    }
}

fn inputs(given: &Given) -> Result<Vec<OsString>> {
    if given.values.len() > MAX_INPUTS {
        refuse!(
            "{}: there are {} input devices; name at most {MAX_INPUTS}",
            given.origin,
            given.values.len()
        );
    }
    let mut inputs: Vec<OsString> = Vec::new();
    for input in &given.values {
        if input.to_string_lossy().trim().is_empty() {
            refuse!("{}: give an input device's name or path; `lcdctl doctor` lists them", given.origin);
        }
        if !inputs.contains(input) {
            inputs.push(input.clone());
        }
    }
    Ok(inputs)
}
