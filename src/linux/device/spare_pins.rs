//! The header's pins that nothing uses, pulled up so that a button on one can be seen.

use std::ops::RangeInclusive;

use super::access;
use super::gpio::Chip;
use super::gpio_line::LineFinder;
use super::gpio_uapi::{LineHandle, Mode, Pull};
use super::pinmux::PinUser;
use crate::error::{Error, Result};
use crate::linux::settings::{Connection, Settings};

/// The pins below these are the HAT EEPROM's and the I2C bus's.
const PINS: RangeInclusive<u32> = 4..=27;
/// From reset, the pins up to this one are pulled up, and the rest down.
const LAST_PULLED_UP: u32 = 8;

pub struct SparePins {
    chip: Chip,
    requests: Vec<(u32, LineHandle)>,
}

impl SparePins {
    /// Whether plain pin numbers are those of a Pi's header that can be opened.
    pub fn are_there(settings: &Settings) -> bool {
        !settings.is_simulated()
            && Chip::find(settings.keypad.chip.as_deref()).is_ok_and(|chip| chip.is_header())
    }

    /// Leaves alone the display's pins, outputs, and pins that a program or a peripheral has.
    pub fn pull_up(settings: &Settings) -> Result<Self> {
        let displays = match &settings.connection {
            Connection::Gpio { chip, pins } => LineFinder::new(chip.as_deref()).find_all(&pins.named())?,
            _ => Vec::new(),
        };
        let mut spare = Self { chip: Chip::find(None)?, requests: Vec::new() };
        let mut uapi = spare.chip.uapi()?;
        for pin in PINS {
            let is_displays = displays.iter().any(|(_, line)| line.chip.is_header() && line.offset == pin);
            let is_unused = uapi.line_info(pin).is_ok_and(|info| info.consumer.is_none() && !info.is_output);
            if is_unused && !is_displays && PinUser::of(pin).is_none() {
                let request = uapi.request(&[pin], Mode::Pulled(Pull::Up));
                spare.requests.push((pin, request.map_err(|error| spare.failure(error))?));
            }
        }
        Ok(spare)
    }

    /// A bit for each pin that reads low.
    pub fn low(&self) -> Result<u32> {
        self.requests.iter().try_fold(0, |low, (pin, request)| {
            Ok(low | u32::from(request.get().map_err(|error| self.failure(error))? == 0) << pin)
        })
    }

    fn failure(&self, error: std::io::Error) -> Error {
        access::failure(&self.chip.path, error)
    }
}

impl Drop for SparePins {
    /// A pull outlasts its request, so each pin gets back the one that it has from reset.
    fn drop(&mut self) {
        let Ok(mut uapi) = self.chip.uapi() else { return };
        for (pin, request) in self.requests.drain(..).filter(|&(pin, _)| pin > LAST_PULLED_UP) {
            drop(request);
            let _ = uapi.request(&[pin], Mode::Pulled(Pull::Down));
        }
    }
}
