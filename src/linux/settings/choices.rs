//! The library's public enums of options, and the driver's value for each.

use std::time::Duration;

use crate::driver::bus::ExpanderKind;
use crate::driver::controller::{Drive, Model};
use crate::driver::hd44780;
use crate::error::{Result, refuse};
use crate::text;

/// The chip of a backpack whose pins are given one by one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Expander {
    /// Also the PCF8574A.
    Pcf8574,
    /// Pins 0-7.
    Mcp23008,
    /// Port A is pins 0-7, and port B 8-15.
    Mcp23017,
}

impl Expander {
    pub(crate) fn kind(self) -> ExpanderKind {
        match self {
            Self::Pcf8574 => ExpanderKind::Pcf8574,
            Self::Mcp23008 => ExpanderKind::Mcp23008,
            Self::Mcp23017 => ExpanderKind::Mcp23017,
        }
    }
}

/// The display's controller.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Controller {
    /// Also its clones, such as the ST7066 and KS0066.
    Hd44780,
    /// The controller of character OLEDs.
    Ws0010,
    /// On I2C, with no backpack.
    Aip31068,
    /// On I2C, with no backpack. Its contrast is set by command.
    St7032,
    /// Like the ST7032.
    St7036,
}

impl Controller {
    /// `None` unless the controller has its own I2C port. Without a preset, a 3.3 V supply is assumed.
    pub(crate) fn native_model(self) -> Option<Model> {
        match self {
            Self::Hd44780 | Self::Ws0010 => None,
            Self::Aip31068 => Some(Model::Aip31068),
            Self::St7032 => Some(Model::St7032(Drive::AT_3V3)),
            Self::St7036 => Some(Model::St7036(Drive::AT_3V3)),
        }
    }

    pub(crate) fn model(self, rom: text::Rom) -> Result<Model> {
        if self != Self::Ws0010 {
            return Ok(self.native_model().unwrap_or(Model::Hd44780));
        }
        let font_table = match rom {
            text::Rom::A00 => 0,
            text::Rom::CYRILLIC => 2,
            text::Rom::ST0B => 3,
            _ => refuse!(
                "a WS0010 has no {} font; choose --rom a00, cyrillic or 0b",
                rom.to_string().to_uppercase()
            ),
        };
        Ok(Model::Ws0010 { font_table })
    }
}

/// The set of characters that the controller was made with.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rom {
    /// Japanese; by far the most common.
    A00,
    /// European, with Cyrillic capitals.
    A02,
    /// The ST7066's 0B: Western European and Greek.
    St0b,
    /// English and Russian.
    Cyrillic,
    /// The ST7032's: Japanese and Western European.
    St7032,
}

impl Rom {
    pub(crate) fn table(self) -> text::Rom {
        match self {
            Self::A00 => text::Rom::A00,
            Self::A02 => text::Rom::A02,
            Self::St0b => text::Rom::ST0B,
            Self::Cyrillic => text::Rom::CYRILLIC,
            Self::St7032 => text::Rom::ST7032,
        }
    }
}

/// How long the controller is given for each instruction.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Timing {
    /// Enough for the common clones, and for a 5 V module run at 3 V.
    Safe,
    /// Enough for a typical controller, and no more.
    Fast,
    /// For the slowest clones.
    Slow,
    /// Exactly these waits.
    Custom {
        /// After most instructions; at most 10 ms.
        exec: Duration,
        /// After Clear display and Return home; from `exec` to 100 ms.
        clear: Duration,
    },
}

impl Timing {
    /// The longest custom waits. Longer ones would hold the display until other commands time out.
    const LONGEST: hd44780::Timing = hd44780::Timing::micros(10_000, 100_000);

    pub(crate) fn waits(self, model: Model) -> Result<hd44780::Timing> {
        let (exec, clear) = match self {
            Self::Safe => return Ok(model.adapt(hd44780::Timing::SAFE)),
            Self::Fast => return Ok(model.adapt(hd44780::Timing::FAST)),
            Self::Slow => return Ok(model.adapt(hd44780::Timing::SLOW)),
            Self::Custom { exec, clear } => (exec, clear),
        };
        if exec.is_zero() || exec > clear.min(Self::LONGEST.exec) || clear > Self::LONGEST.clear {
            refuse!(
                "EXEC must be above 0 and at most 10ms, and CLEAR from EXEC to 100ms, such as 100us,4.1ms"
            );
        }
        Ok(hd44780::Timing { exec, clear })
    }
}
