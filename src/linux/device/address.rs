//! Which chips can be at an I2C address.

use std::ops::RangeInclusive;

/// A PCF8574, an MCP23008 or an MCP23017.
pub const EXPANDERS: RangeInclusive<u8> = 0x20..=0x27;
pub const PCF8574A: RangeInclusive<u8> = 0x38..=0x3f;
/// A TCA9548A, or another of the PCA954x family.
pub const MULTIPLEXERS: RangeInclusive<u8> = 0x70..=0x77;

/// What is usually at an address, where that is not a PCF8574. It follows the address and "is".
pub fn usual_chip(address: u8) -> Option<&'static str> {
    Some(match address {
        0x20 => "usually an MCP23008 (--wiring mcp23008) or an MCP23017 (--wiring adafruit-plate)",
        0x28 => {
            "often a serial display's I2C port, such as Newhaven's or Matrix Orbital's, which is not supported"
        }
        0x2d | 0x30 | 0x60 | 0x62 | 0x6b => {
            "often the backlight chip of a module whose controller is at 0x3e"
        }
        0x3c | 0x3d => {
            "most often a graphic OLED or a US2066, which are not supported; it may also be an ST7036 (--wiring \
             nhd-c0220biz) or a PCF8574A backpack"
        }
        0x72 => "usually a SparkFun SerLCD, which is not supported, or a multiplexer such as the TCA9548A",
        0x76 | 0x77 => "usually a pressure sensor, or a multiplexer such as the TCA9548A",
        0x70..=0x75 => "usually a multiplexer such as the TCA9548A",
        _ => return None,
    })
}
