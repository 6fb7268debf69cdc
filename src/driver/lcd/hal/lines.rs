//! `embedded-hal` output pins. They cannot be turned round, so nothing is ever read.

use embedded_hal::digital::OutputPin;

use super::source;
use crate::driver::bus::{self, Found, Lamps, Line, Lines};
use crate::driver::lcd::Pins;
use crate::error::{Error, Result};

pub struct HalLines<P> {
    pins: Pins<P>,
    /// Each pin by its place in `pins`.
    wiring: bus::PinMap,
    /// Each pin's level, where that is known.
    levels: Vec<Option<bool>>,
}

impl<P: OutputPin> HalLines<P> {
    pub fn new(pins: Pins<P>, wiring: bus::PinMap) -> Self {
        Self { levels: vec![None; pins.named.len()], pins, wiring }
    }

    fn drive(&mut self, place: u32, high: bool) -> Result<()> {
        let index = place as usize;
        let (level, (name, pin)) = (&mut self.levels[index], &mut self.pins.named[index]);
        if level.take() != Some(high) {
            pin.set_state(high.into()).map_err(|error| {
                Error::device(format!("cannot set the pin {name}: {error:?}")).with_source(source(error))
            })?;
        }
        *level = Some(high);
        Ok(())
    }
}

impl<P: OutputPin + Send> Lines for HalLines<P> {
    fn claim(&mut self) -> Result<Found> {
        let bus::PinMap { e, rs, rw, data, .. } = self.wiring.clone();
        e.into_iter().chain([rs]).chain(rw).chain(data).try_for_each(|pin| self.drive(pin, false))?;
        // An output does not say what its level was, so E may have been high.
        Ok(Found::Pulsed)
    }

    fn light(&mut self, lamps: Lamps) -> Result<()> {
        let levels: Vec<_> = self.wiring.backlight_levels(lamps).collect();
        levels.into_iter().try_for_each(|(pin, high)| self.drive(pin, high))
    }

    fn set(&mut self, line: Line, high: bool) -> Result<()> {
        match line {
            Line::Rs => self.drive(self.wiring.rs, high),
            Line::E(chip) => self.drive(self.wiring.e[chip], high),
            Line::Rw => Err(write_only()),
        }
    }

    fn set_data(&mut self, bits: Option<u8>) -> Result<()> {
        let bits = bits.ok_or_else(write_only)?;
        (0..self.wiring.data.len())
            .try_for_each(|bit| self.drive(self.wiring.data[bit], bits >> bit & 1 == 1))
    }

    fn data(&mut self) -> Result<u8> {
        Err(write_only())
    }

    fn flush(&mut self) -> Result<()> {
        Ok(())
    }
}

pub fn write_only() -> Error {
    Error::input("embedded-hal's output pins cannot be read")
}
