//! What sets one controller apart from another. Pure.

use std::fmt;
use std::time::Duration;

use super::Drive;
use crate::driver::hd44780::{Byte, Instruction, Timing};
use crate::error::{Error, Result, refuse};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Model {
    Hd44780,
    /// The OLED controller. `font_table` goes in the low two bits of Function set.
    Ws0010 {
        font_table: u8,
    },
    Aip31068,
    St7032(Drive),
    St7036(Drive),
}

impl Model {
    /// Whether it has an I2C port of its own, and so is driven by [`super::Native`].
    pub fn is_native(self) -> bool {
        !matches!(self, Self::Hd44780 | Self::Ws0010 { .. })
    }

    /// How it drives the panel, if that is set by instructions.
    pub fn drive(self) -> Option<Drive> {
        match self {
            Self::St7032(drive) | Self::St7036(drive) => Some(drive),
            _ => None,
        }
    }

    /// Whether the address counter is known to run from a line's last cell to the next line. The WS0010's
    /// datasheet gives its lines 40 cells on one page and 64 on another.
    pub fn joins_lines(self) -> bool {
        !matches!(self, Self::Ws0010 { .. })
    }

    pub fn power_on_time(self) -> Duration {
        Duration::from_millis(match self {
            Self::Ws0010 { .. } => 500,
            Self::Aip31068 => 50,
            Self::Hd44780 | Self::St7032(_) | Self::St7036(_) => 40,
        })
    }

    /// What a named profile comes to on this controller. A native one's safe times are those of its slowest
    /// oscillator.
    pub fn adapt(self, profile: Timing) -> Timing {
        match (self, profile) {
            (Self::Ws0010 { .. }, _) => {
                Timing { clear: profile.clear.max(Duration::from_micros(6200)), ..profile }
            }
            (Self::Aip31068, Timing::SAFE) => Timing::micros(62, 2200),
            (Self::Aip31068, Timing::FAST) => Timing::micros(43, 1530),
            (Self::St7032(_) | Self::St7036(_), Timing::SAFE) => Timing::micros(29, 1200),
            (Self::St7032(_) | Self::St7036(_), Timing::FAST) => Timing::micros(27, 1080),
            _ => profile,
        }
    }

    /// What a byte does while the usual instruction table is chosen.
    pub fn decode(self, byte: Byte) -> Instruction {
        match (self, byte) {
            (Self::Ws0010 { .. }, Byte::Command(0x13 | 0x17 | 0x1b | 0x1f)) => Instruction::Nothing,
            _ => byte.into(),
        }
    }

    /// What each of these bytes does, when sent one after another.
    pub fn decode_all(self, bytes: &[Byte]) -> Vec<Instruction> {
        let mut table = 0;
        let decode = |&byte: &Byte| {
            table = self.table_chosen_by(byte).unwrap_or(table);
            self.decode_in(table, byte)
        };
        bytes.iter().map(decode).collect()
    }

    /// In a Sitronix chip's other tables, its own instructions take the place of shifts and CGRAM addresses.
    pub(super) fn decode_in(self, table: u8, byte: Byte) -> Instruction {
        match byte {
            Byte::Command(0x10..0x20 | 0x40..0x80) if table != 0 => Instruction::Nothing,
            _ => self.decode(byte),
        }
    }

    /// The instruction table that a Function set chooses; `None` for any other byte.
    pub(super) fn table_chosen_by(self, byte: Byte) -> Option<u8> {
        let Byte::Command(function_set @ 0x20..0x40) = byte else { return None };
        Some(match self {
            Self::St7032(_) => function_set & 1,
            Self::St7036(_) => function_set & 3,
            _ => 0,
        })
    }

    /// Refuses what this controller must not be sent.
    pub fn check(self, byte: Byte) -> Result<()> {
        let Byte::Command(command) = byte else { return Ok(()) };
        match (self, command) {
            (Self::Ws0010 { .. }, 0x13 | 0x1b) => {
                refuse!("{command:#04x} cuts the panel's power on a WS0010; use `lcdctl display off`")
            }
            (Self::Ws0010 { .. }, 0x03) => refuse!("a WS0010 takes only 0x02 for Return home"),
            (Self::St7032(_) | Self::St7036(_), 0x20..0x40) if command & 0x04 != 0 => {
                refuse!("an {self} has no 5x10 font, and its double height is not supported")
            }
            (Self::St7036(_), _) if self.table_chosen_by(byte) == Some(3) => {
                refuse!("{command:#04x} chooses instruction table 3, which an ST7036 reserves")
            }
            _ => Ok(()),
        }
    }

    pub fn check_readable(self) -> Result<()> {
        if self.is_native() { Err(self.write_only()) } else { Ok(()) }
    }

    pub(super) fn write_only(self) -> Error {
        Error::input(format!(
            "an {self} cannot be read: its I2C port is write-only. `lcdctl view` shows what it was sent"
        ))
    }

    pub fn check_contrast(self) -> Result<()> {
        match self {
            Self::St7032(_) | Self::St7036(_) => Ok(()),
            Self::Ws0010 { .. } => {
                refuse!("a WS0010 is an OLED, and has neither a contrast setting nor a pot")
            }
            Self::Hd44780 => refuse!(
                "an HD44780 has no contrast instruction; turn the pot on its backpack, or the one wired to V0 (pin 3)"
            ),
            Self::Aip31068 => refuse!(
                "an AIP31068 has no contrast instruction; turn the module's pot if it has one, or else check \
                 that it has the supply that it was made for"
            ),
        }
    }
}

impl fmt::Display for Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Hd44780 => "HD44780",
            Self::Ws0010 { .. } => "WS0010",
            Self::Aip31068 => "AIP31068",
            Self::St7032(_) => "ST7032",
            Self::St7036(_) => "ST7036",
        })
    }
}
