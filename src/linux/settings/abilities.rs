//! What a display can do, and what to tell someone who asks for more.

use super::connection::{Backpack, Connection, I2cModule};
use crate::driver::bus::ExpanderKind;
use crate::driver::controller::Model;
use crate::driver::lcd::hal;
use crate::driver::screen::Light;
use crate::error::{Result, refuse};

const NEEDS_RW: &str = "reading needs R/W wired to a pin and named as rw in --pins";
const READ_DANGER: &str = "with R/W high, a 5 V module drives 5 V into the data pins, which can destroy a Pi's 3.3 V \
    inputs. Only with a 3.3 V module or a level shifter, give --allow-read together with this wiring";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Abilities {
    /// Whether R/W may go high.
    pub read: bool,
    /// Whether the backlight can be switched.
    pub light: bool,
    pub dim: bool,
    /// Whether red, green and blue can each be switched.
    pub colour: bool,
    /// Whether they can each be dimmed too.
    pub mix: bool,
    pub contrast: bool,
}

impl Abilities {
    pub(super) fn of(connection: &Connection, model: Model, has_led: bool, allow_read: bool) -> Self {
        let contrast = model.check_contrast().is_ok();
        let (has_rw, lamps) =
            connection.pins().map_or((false, 0), |pins| (pins.rw.is_some(), pins.backlight.len()));
        let on_pins = |may_read| Self {
            read: has_rw && may_read,
            light: has_led || lamps > 0,
            dim: has_led,
            colour: lamps == 3,
            mix: false,
            contrast,
        };
        match connection {
            Connection::Simulator { .. } => {
                Self { read: !model.is_native(), light: true, dim: true, colour: true, mix: true, contrast }
            }
            Connection::Gpio { .. } => on_pins(allow_read),
            Connection::Outputs(_) => on_pins(false),
            // Reading through a PCF8574 is always safe: it shares the display's supply, and only pulls low.
            Connection::I2c(Backpack { kind, .. }) => on_pins(allow_read || *kind == ExpanderKind::Pcf8574),
            Connection::Module(I2cModule { module, .. }) => {
                let light = has_led || module.backlight.is_some();
                let colour = module.backlight.is_some_and(|chip| chip.has_colours());
                Self { read: false, light, dim: light, colour, mix: colour, contrast }
            }
        }
    }

    pub(super) fn check_readable(self, connection: &Connection) -> Result<()> {
        let has_rw = connection.pins().is_some_and(|pins| pins.rw.is_some());
        match connection {
            _ if self.read => Ok(()),
            Connection::Outputs(_) => Err(hal::write_only()),
            Connection::I2c(backpack) if backpack.kind == ExpanderKind::Pcf8574 => refuse!("{NEEDS_RW}"),
            _ if has_rw => refuse!("reading is not allowed: {READ_DANGER}"),
            _ => refuse!("{NEEDS_RW}. But take care: {READ_DANGER}"),
        }
    }

    pub(super) fn check_light(self, light: Light, connection: &Connection) -> Result<()> {
        let Abilities { light: switch, dim, colour, mix, .. } = self;
        let on_pins = connection.pins().is_some();
        if !switch && on_pins {
            refuse!("this wiring has no backlight control; add bl to --pins, or give --backlight-led");
        }
        if !switch {
            refuse!(
                "this module has no backlight chip, so its light is wired on or absent; if it has one, name the \
                 module with --wiring, or give --backlight-led"
            );
        }
        if light.needs_dimmer() && !dim {
            refuse!("a backlight on a pin is only on or off; dimming needs a PWM LED and --backlight-led");
        }
        if light.needs_colours() && !colour {
            refuse!(
                "this backlight has one colour; colours need an RGB module, the adafruit-plate wiring, or red, \
                 green and blue in --pins"
            );
        }
        if light.needs_mixing() && !mix {
            refuse!(
                "lamps on pins are each on or off, so choose white, red, green, blue, yellow, cyan or magenta; \
                 other colours need an RGB module"
            );
        }
        Ok(())
    }
}
