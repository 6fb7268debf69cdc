//! The kinds of hardware that keys come from.

use std::ffi::OsString;
use std::os::fd::OwnedFd;
use std::time::Instant;

use super::buttons::Buttons;
use super::devices::InputDevice;
use super::expander::ExpanderButtons;
use super::gpio::{ButtonPins, GpioButtons};
use super::input_device::{OpenInput, watch_for};
use crate::error::Result;
use crate::linux::device::adapter::bus_number;
use crate::linux::device::i2c::I2cClient;
use crate::linux::key::Key;
use crate::linux::settings::{Connection, I2cBus, Settings};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum KeySource {
    Gpio { pins: ButtonPins, display: String },
    Expander { bus: I2cBus, address: u8, buttons: Vec<(Key, u32)> },
    Input(OsString),
}

impl KeySource {
    pub fn all(settings: &Settings) -> Vec<Self> {
        let keypad = &settings.keypad;
        let mut sources: Vec<_> = keypad.inputs.iter().cloned().map(Self::Input).collect();
        if !keypad.pins.is_empty() {
            sources.push(Self::Gpio { pins: ButtonPins::of(keypad), display: display_name(settings) });
        }
        if let (false, Connection::I2c(backpack)) = (keypad.on_expander.is_empty(), &settings.connection) {
            sources.push(Self::Expander {
                bus: backpack.bus.clone(),
                address: backpack.address,
                buttons: keypad.on_expander.clone(),
            });
        }
        sources
    }

    /// The same for every way of naming the same hardware.
    pub fn lock_name(&self) -> Result<String> {
        Ok(match self {
            Self::Gpio { pins, .. } => pins.lock_name()?,
            Self::Expander { .. } => "keys-plate".into(),
            Self::Input(wanted) => format!("keys-event{}", InputDevice::find(wanted)?.number),
        })
    }

    pub fn open(&self) -> Result<Box<dyn Buttons>> {
        Ok(match self {
            Self::Gpio { pins, display } => Box::new(GpioButtons::open(pins, display)?),
            Self::Expander { bus, address, buttons } => Box::new(ExpanderButtons::new(
                I2cClient::open(bus_number(bus)?, *address, None)?,
                buttons,
                Instant::now(),
            )),
            Self::Input(wanted) => Box::new(OpenInput::open(InputDevice::find(wanted)?)?),
        })
    }

    /// Readable when a source that was missing or forbidden is worth another try.
    pub fn watch(&self) -> Option<OwnedFd> {
        match self {
            Self::Input(wanted) => watch_for(wanted).ok(),
            Self::Gpio { .. } | Self::Expander { .. } => None,
        }
    }

    pub fn has_escape(&self) -> bool {
        match self {
            Self::Gpio { pins, .. } => pins.has(Key::Escape),
            Self::Expander { buttons, .. } => buttons.iter().any(|&(key, _)| key == Key::Escape),
            Self::Input(wanted) => {
                InputDevice::find(wanted).is_ok_and(|found| found.keys.contains(&Key::Escape))
            }
        }
    }
}

/// The display's name for messages.
fn display_name(settings: &Settings) -> String {
    match (&settings.name, &settings.connection) {
        (Some(name), _) => name.clone(),
        (None, Connection::I2c(backpack)) => match &backpack.bus {
            I2cBus::Number(bus) => format!("at {:#04x} on i2c-{bus}", backpack.address),
            I2cBus::Adapter(name) => format!("at {:#04x} on {name}", backpack.address),
        },
        (None, Connection::Gpio { .. } | Connection::Outputs(_)) => "on GPIO".into(),
        (None, Connection::Module(_)) => "on its own controller".into(),
        (None, Connection::Simulator { .. }) => "in the simulator".into(),
    }
}
