//! Where on I2C a display is: `[BUS:]ADDRESS`.

use std::ops::RangeInclusive;

use crate::error::{Result, refuse};
use crate::text::printable;

const ADDRESSES: RangeInclusive<u8> = 0x08..=0x77;
/// The kernel's limit on the name of an adapter.
const MAX_NAME_BYTES: usize = 47;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum I2cBus {
    Number(u32),
    /// The name of its adapter, or that name's first words, in lower case.
    Adapter(String),
}

impl I2cBus {
    /// The bus on a Raspberry Pi's header.
    pub const HEADER: Self = Self::Number(1);

    pub fn adapter(name: &str) -> Result<Self> {
        let name = name.trim();
        let is_name = name.len() <= MAX_NAME_BYTES
            && name.contains(char::is_alphabetic)
            && !name.contains(char::is_control)
            && !name.starts_with('/');
        if !is_name {
            refuse!("'{}' is neither a bus's number nor an adapter's name, such as CP2112", printable(name));
        }
        Ok(Self::Adapter(name.to_lowercase()))
    }

    fn parse(text: &str) -> Result<Self> {
        match text.trim().trim_start_matches("/dev/").trim_start_matches("i2c-").parse() {
            Ok(number) => Ok(Self::Number(number)),
            Err(_) => Self::adapter(text),
        }
    }
}

/// Parses `[BUS:]ADDRESS`. Decimal is accepted only for expanders' addresses: i2cdetect prints hex without `0x`, and
/// reading its `27` as decimal would write to another chip.
pub fn parse_i2c(text: &str) -> Result<(I2cBus, u8)> {
    let lower = text.to_lowercase();
    let (bus, address) = lower.rsplit_once(':').unwrap_or(("1", &lower));
    let address = address.trim();
    let address = match (address.strip_prefix("0x"), address.parse::<u8>()) {
        (None, Ok(decimal @ (0x20..=0x27 | 0x38..=0x3f))) => Some(decimal),
        (None, Ok(_)) => {
            refuse!("'{address}' could be hex or decimal; if i2cdetect shows it so, write 0x{address}")
        }
        (hex, _) => u8::from_str_radix(hex.unwrap_or(address), 16).ok(),
    };
    match address {
        Some(address) if ADDRESSES.contains(&address) => Ok((I2cBus::parse(bus)?, address)),
        _ => refuse!(
            "'{}' is not [BUS:]ADDRESS with an address from 0x08 to 0x77, such as 0x27 or 1:0x3f",
            printable(text)
        ),
    }
}

pub fn check_address((bus, address): (I2cBus, u8)) -> Result<(I2cBus, u8)> {
    if !ADDRESSES.contains(&address) {
        refuse!("{address:#04x} is not an address from 0x08 to 0x77");
    }
    Ok((bus, address))
}
