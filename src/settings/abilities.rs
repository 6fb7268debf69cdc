//! What a display can do, and what to tell someone who asks for more.

use super::Settings;
use super::connection::Connection;
use crate::bus::ExpanderKind;
use crate::error::{Result, refuse};
use crate::screen::Light;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Abilities {
    /// Whether R/W may go high.
    pub read: bool,
    /// Whether the backlight can be switched.
    pub light: bool,
    pub dim: bool,
    pub colour: bool,
    pub contrast: bool,
}

impl Abilities {
    pub(super) fn of(connection: &Connection, has_led: bool, allow_read: bool) -> Self {
        let (pins, safe) = match connection {
            Connection::Simulator { .. } => {
                return Self { read: true, light: true, dim: true, colour: true, contrast: false };
            }
            Connection::Gpio { pins, .. } => (pins, false),
            // A PCF8574 shares the display's supply and only ever pulls low.
            Connection::I2c(backpack) => (&backpack.pins, backpack.kind == ExpanderKind::Pcf8574),
        };
        Self {
            read: pins.rw.is_some() && (safe || allow_read),
            light: has_led || !pins.backlight.is_empty(),
            dim: has_led,
            colour: pins.backlight.len() == 3,
            contrast: false,
        }
    }
}

impl Settings {
    pub fn check_readable(&self) -> Result<()> {
        match &self.connection {
            _ if self.abilities.read => Ok(()),
            Connection::I2c(backpack) if backpack.kind == ExpanderKind::Pcf8574 => {
                refuse!("reading needs R/W wired to a pin and named as rw in --pins")
            }
            connection => refuse!(
                "reading is not allowed: with R/W high, a 5 V module drives 5 V into the data pins, which can destroy a \
                 Pi's 3.3 V inputs. With a 3.3 V module or a level shifter, {}give --allow-read with this wiring",
                if connection.pins().is_some_and(|pins| pins.rw.is_some()) {
                    ""
                } else {
                    "wire R/W to a pin, name it as rw in --pins and "
                }
            ),
        }
    }

    pub fn check_light(&self, light: Light) -> Result<()> {
        if !self.abilities.light {
            refuse!("this wiring has no backlight control; add bl to --pins, or give --backlight-led");
        }
        if light.needs_dimmer() && !self.abilities.dim {
            refuse!("a backlight on a pin is only on or off; dimming needs a PWM LED and --backlight-led");
        }
        if light.needs_colours() && !self.abilities.colour {
            refuse!(
                "this backlight has one colour; colours need the adafruit-plate wiring, or red, green and blue in --pins"
            );
        }
        Ok(())
    }

    pub fn check_contrast(&self) -> Result<()> {
        if !self.abilities.contrast {
            refuse!(
                "only an ST7032 or ST7036 sets its contrast by command; on this display, turn the pot (on the \
                 backpack, or wired to display pin 3)"
            );
        }
        Ok(())
    }
}
