//! Where a display's keys come from.

use std::ffi::OsString;

use super::connection::Connection;
use super::given::{checked, value};
use super::i2c_place::I2cBus;
use super::options::Layer;
use super::pin::Pin;
use super::presets::Wiring;
use crate::driver::bus::ExpanderKind;
use crate::error::{Result, refuse};
use crate::linux::key::Key;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct KeySettings {
    /// The GPIO chip that plain numbers are on; `None` for the Pi's header.
    pub chip: Option<OsString>,
    /// Buttons from a GPIO line to ground.
    pub pins: Vec<(Key, Pin)>,
    /// The display's own pins, which a button may not have under any name. Empty if there are no buttons.
    pub taken: Vec<(&'static str, Pin)>,
    /// Whether the display's expander has the Adafruit plate's five buttons.
    pub plate: bool,
    /// The name or path of each input device.
    pub inputs: Vec<OsString>,
}

impl KeySettings {
    pub(super) fn resolve(options: &Layer, connection: &Connection) -> Result<Self> {
        let on_header = options.gpiochip.is_none();
        let with_taken = |keys: Vec<_>| {
            let taken = if keys.is_empty() { Vec::new() } else { taken_by(connection)? };
            refuse_clash(&keys, &taken, on_header).map(|()| (keys, taken))
        };
        let (pins, taken) = checked(&options.keys, with_taken)?.unwrap_or_default();
        Ok(Self {
            chip: value(&options.gpiochip)?,
            pins,
            taken,
            plate: is_plate(connection),
            inputs: value(&options.input)?.unwrap_or_default(),
        })
    }

    #[cfg(feature = "cli")]
    pub fn named_pins(&self) -> Vec<(&'static str, Pin)> {
        self.pins.iter().map(|(key, pin)| (key.name(), pin.clone())).collect()
    }
}

/// By its pins, so that a pin list which spells out the plate's has the buttons too.
fn is_plate(connection: &Connection) -> bool {
    let Connection::I2c(backpack) = connection else { return false };
    let plate = || Wiring::AdafruitPlate.pin_preset()?.pins().ok();
    backpack.kind == ExpanderKind::Mcp23017
        && plate().is_some_and(|plate| plate.named() == backpack.pins.named())
}

fn taken_by(connection: &Connection) -> Result<Vec<(&'static str, Pin)>> {
    Ok(match (connection, connection.i2c()) {
        (Connection::Gpio { pins, .. }, _) => pins.named(),
        // Taking these from the bus would cut the display off.
        (_, Some((&I2cBus::HEADER, _))) => vec![("SDA", Pin::at_position(3)?), ("SCL", Pin::at_position(5)?)],
        _ => Vec::new(),
    })
}

/// Finds the clashes that show without hardware.
fn refuse_clash(keys: &[(Key, Pin)], taken: &[(&str, Pin)], on_header: bool) -> Result<()> {
    let is_same = |a: &Pin, b: &Pin| if on_header { a.on_header() == b.on_header() } else { a == b };
    for (_, pin) in keys {
        if let Some((name, _)) = taken.iter().find(|(_, other)| is_same(pin, other)) {
            refuse!("pin {pin} is the display's {name}; give the key a pin of its own");
        }
    }
    Ok(())
}
