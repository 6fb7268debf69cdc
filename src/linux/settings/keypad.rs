//! Where a display's keys come from.

use std::collections::BTreeMap;
use std::ffi::OsString;

use super::connection::Connection;
use super::given::{checked, value};
use super::i2c_place::I2cBus;
use super::options::Layer;
use super::parse::Button;
use super::pin::Pin;
use super::presets::Wiring;
use crate::driver::bus::{ExpanderKind, PinMap};
use crate::error::{Result, refuse};
use crate::linux::key::Key;

/// The plate's buttons, on pins A0 to A4.
pub const PLATE_BUTTONS: [Key; 5] = [Key::Enter, Key::Right, Key::Down, Key::Up, Key::Left];

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct KeySettings {
    /// The GPIO chip that plain numbers are on; `None` for the Pi's header.
    pub chip: Option<OsString>,
    /// Buttons from a GPIO line to ground.
    pub pins: Vec<(Key, Pin)>,
    /// The display's own pins, which a button may not have under any name. Empty if there are no buttons.
    pub taken: Vec<(&'static str, Pin)>,
    /// Buttons on the display's own MCP23017, whose port B is pins 8-15.
    pub on_expander: Vec<(Key, u32)>,
    /// The name or path of each input device.
    pub inputs: Vec<OsString>,
}

impl KeySettings {
    pub(super) fn resolve(options: &Layer, connection: &Connection) -> Result<Self> {
        let on_header = options.gpiochip.is_none();
        let mcp23017 = match connection {
            Connection::I2c(backpack) if backpack.kind == ExpanderKind::Mcp23017 => Some(&backpack.pins),
            _ => None,
        };
        let sort = |buttons: Vec<Button>| {
            let (ports, lines): (Vec<_>, Vec<_>) =
                buttons.into_iter().partition(|button| button.is_port && mcp23017.is_some());
            let [ports, lines] =
                [ports, lines].map(|some| some.into_iter().map(|it| (it.key, it.pin)).collect::<Vec<_>>());
            let taken = if lines.is_empty() { Vec::new() } else { taken_by(connection)? };
            refuse_clash(&lines, &taken, on_header)?;
            refuse_clash(&ports, &mcp23017.map(|pins| pins.as_pins().named()).unwrap_or_default(), false)?;
            Ok((ports, lines, taken))
        };
        let (ports, pins, taken) = checked(&options.keys, sort)?.unwrap_or_default();
        let mut on_expander: BTreeMap<u32, Key> = mcp23017.map(plate_buttons).unwrap_or_default();
        on_expander.extend(ports.iter().filter_map(|(key, pin)| Some((pin.number()?, *key))));
        Ok(Self {
            chip: value(&options.gpiochip)?,
            pins,
            taken,
            on_expander: on_expander.into_iter().map(|(pin, key)| (key, pin)).collect(),
            inputs: value(&options.input)?.unwrap_or_default(),
        })
    }

    #[cfg(feature = "cli")]
    pub fn is_empty(&self) -> bool {
        self.pins.is_empty() && self.on_expander.is_empty() && self.inputs.is_empty()
    }

    #[cfg(feature = "cli")]
    pub fn named_pins(&self) -> Vec<(&'static str, Pin)> {
        self.pins.iter().map(|(key, pin)| (key.name(), pin.clone())).collect()
    }
}

/// A plate is known by its RS, E and data pins, so that a pin list of one's own has the buttons too.
fn plate_buttons(pins: &PinMap) -> BTreeMap<u32, Key> {
    let plate = Wiring::AdafruitPlate.pin_preset().and_then(|preset| preset.pins().ok());
    let is_plate =
        plate.is_some_and(|plate| (plate.rs, &plate.e, &plate.data) == (pins.rs, &pins.e, &pins.data));
    let is_free = |pin: &u32| pins.named().iter().all(|(_, taken)| taken != pin);
    (0..).zip(PLATE_BUTTONS).filter(|(pin, _)| is_plate && is_free(pin)).collect()
}

fn taken_by(connection: &Connection) -> Result<Vec<(&'static str, Pin)>> {
    Ok(match (connection, connection.i2c()) {
        (Connection::Gpio { pins, .. }, _) => pins.named(),
        // A key may not use SDA or SCL, because that would disconnect the display.
        (_, Some((&I2cBus::HEADER, _))) => vec![("SDA", Pin::at_position(3)?), ("SCL", Pin::at_position(5)?)],
        _ => Vec::new(),
    })
}

/// Refuses a key on one of the display's pins, as far as that can be seen without opening a GPIO chip.
fn refuse_clash(keys: &[(Key, Pin)], taken: &[(&str, Pin)], on_header: bool) -> Result<()> {
    let is_same = |a: &Pin, b: &Pin| if on_header { a.on_header() == b.on_header() } else { a == b };
    for (_, pin) in keys {
        if let Some((name, _)) = taken.iter().find(|(_, other)| is_same(pin, other)) {
            refuse!("pin {pin} is the display's {name}; give the key a pin of its own");
        }
    }
    Ok(())
}
