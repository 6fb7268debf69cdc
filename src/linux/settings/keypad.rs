//! Where a display's keys come from.

use std::ffi::OsString;

use super::connection::Connection;
use super::given::{checked, value};
use super::options::Layer;
use super::presets::Wiring;
use crate::driver::bus::ExpanderKind;
use crate::error::{Result, refuse};
use crate::linux::key::Key;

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
        let without_clash =
            |pins: Vec<_>| refuse_clash(&pins, connection, options.gpiochip.is_none()).map(|()| pins);
        Ok(Self {
            chip: value(&options.gpiochip)?,
            pins: checked(&options.keys, without_clash)?.unwrap_or_default(),
            plate: is_plate(connection),
            inputs: value(&options.input)?.unwrap_or_default(),
        })
    }

    #[cfg(feature = "cli")]
    pub fn named_pins(&self) -> Vec<(&'static str, u32)> {
        self.pins.iter().map(|&(key, pin)| (key.name(), pin)).collect()
    }
}

/// By its pins, so that a pin list which spells out the plate's has the buttons too.
fn is_plate(connection: &Connection) -> bool {
    let Connection::I2c(backpack) = connection else { return false };
    let plate = || Wiring::AdafruitPlate.pin_preset()?.pins().ok();
    backpack.kind == ExpanderKind::Mcp23017
        && plate().is_some_and(|plate| plate.named() == backpack.pins.named())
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
