//! Tells a PCF8574 from an MCP by reading alone. To name an MCP's register would be to set a PCF8574's pins.

use super::i2c::I2cClient;
use crate::driver::bus::ExpanderKind;

/// An MCP23008 has this many registers, and an MCP23017 twice as many. A long read goes round them.
const REGISTERS: usize = 11;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reading {
    /// One byte again and again: a PCF8574's pins, or an MCP whose register pointer has been stopped.
    Steady,
    Like(ExpanderKind),
    /// The bytes differ, as no PCF8574's would.
    OtherRegisters,
}

/// `None` if the chip or the adapter cannot be read so. It is only for a chip that the user has named, since it clears
/// an MCP's interrupts.
pub fn read(bus: u32, address: u8) -> Option<Reading> {
    let mut bytes = [0; 4 * REGISTERS];
    I2cClient::open(bus, address, None).ok()?.read_run(&mut bytes).ok()?;
    Some(judge(&bytes))
}

fn judge(bytes: &[u8]) -> Reading {
    let repeats_after = |period| bytes.iter().zip(&bytes[period..]).all(|(first, again)| first == again);
    if repeats_after(1) {
        Reading::Steady
    } else if repeats_after(REGISTERS) {
        Reading::Like(ExpanderKind::Mcp23008)
    } else if repeats_after(2 * REGISTERS) {
        Reading::Like(ExpanderKind::Mcp23017)
    } else {
        Reading::OtherRegisters
    }
}
