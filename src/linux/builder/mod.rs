//! Typed options for programs. They become a layer like the command's flags, so one rule decides what wins.

mod open;
#[cfg(test)]
mod tests;
mod values;

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::path::Path;
use std::time::Duration;

pub use values::{Controller, Expander, Rom, Timing, Wiring};

use crate::driver::lcd::Pins;
use crate::error::{Result, refuse};
use crate::linux::settings::{self, Connection, Settings, Sources};

/// Describes a display, and opens it.
///
/// It reads no environment variable and no config file unless asked to, and never falls back to the
/// simulator. Values are checked on opening. Each method stands for one of the command's options, and
/// messages name it so.
///
/// | To open | Call |
/// | --- | --- |
/// | an [`Lcd`](crate::Lcd) on Linux's GPIO or I2C devices | [`open`](Self::open) |
/// | an `Lcd` on `embedded-hal` | [`open_i2c`](Self::open_i2c), [`open_pins`](Self::open_pins) |
/// | an `Lcd` and its [`Simulator`](crate::Simulator) | [`open_simulator`](Self::open_simulator) |
/// | a [`Display`](crate::Display), shared with the command | [`open_shared`](Self::open_shared) |
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Builder {
    options: BTreeMap<&'static str, OsString>,
    reads_environment: bool,
    reads_config: bool,
}

impl Builder {
    /// A 16x2 with an HD44780 and the A00 ROM, not yet wired to anything.
    pub fn new() -> Self {
        Self::default()
    }

    /// The panel, from 8x1 to 40x4. A 16x1 is taken for the common kind, which is 8x2 inside.
    pub fn size(self, cols: usize, rows: usize) -> Self {
        self.set("size", format!("{cols}x{rows}"))
    }

    /// The rarer 16x1, which is one line inside.
    pub fn size_16x1_linear(self) -> Self {
        self.set("size", "16x1-linear")
    }

    /// The DDRAM address of each row, for a panel that is laid out unusually.
    pub fn row_offsets(self, offsets: &[u8]) -> Self {
        let offsets: Vec<_> = offsets.iter().map(|offset| format!("{offset:#04x}")).collect();
        self.set("row-offsets", offsets.join(","))
    }

    /// The character ROM.
    pub fn rom(self, rom: Rom) -> Self {
        self.set("rom", rom.name())
    }

    /// A table of the program's own for the character ROM, in the form that `--rom FILE` takes.
    pub fn rom_file(self, path: impl AsRef<Path>) -> Self {
        // So that no file is taken for the name of a ROM.
        self.set("rom", Path::new(".").join(path))
    }

    /// Whether a letter that the ROM lacks is written as a plain one (`é` as `e`) and never drawn.
    pub fn plain_letters(self, plain: bool) -> Self {
        self.set("plain-letters", plain.to_string())
    }

    /// The controller, where the [`wiring`](Self::wiring) does not say.
    pub fn controller(self, controller: Controller) -> Self {
        self.set("controller", controller.name())
    }

    /// How long the controller is given. The default is [`Timing::Safe`].
    pub fn timing(self, timing: Timing) -> Self {
        self.set("timing", timing.name())
    }

    /// The contrast, from 0 to 100, that an ST7032 or ST7036 has until a frame sets another.
    pub fn contrast(self, percent: u8) -> Self {
        self.set("contrast", percent.to_string())
    }

    /// How often a frame is also a repair: from 50 ms, or `None` for never. The default is 5 s.
    pub fn refresh(self, period: Option<Duration>) -> Self {
        self.set("refresh", period.map_or("off".into(), values::micros))
    }

    /// A preset, in place of [`pins`](Self::pins).
    pub fn wiring(self, wiring: Wiring) -> Self {
        self.set("wiring", wiring.name())
    }

    /// BCM numbers or, on I2C, the [`expander`](Self::expander)'s pins.
    pub fn pins(self, pins: Pins<u32>) -> Self {
        self.set("pins", pins.list(|_, &number| number))
    }

    /// The path, name or label of the GPIO chip. The default is the Raspberry Pi's header.
    pub fn gpiochip(self, chip: impl AsRef<Path>) -> Self {
        self.set("gpiochip", chip.as_ref())
    }

    /// A backpack or module on `/dev/i2c-BUS`. A Raspberry Pi's header has bus 1.
    pub fn i2c(self, bus: u32, address: u8) -> Self {
        self.set("i2c", format!("{bus}:{address:#04x}"))
    }

    /// The chip of a backpack whose [`pins`](Self::pins) are given.
    pub fn expander(self, expander: Expander) -> Self {
        self.set("expander", expander.name())
    }

    /// The I2C bus's clock, which times the pulses. It must not be less than the real one. The default is
    /// what Linux says of its bus, or else 400.
    pub fn i2c_khz(self, khz: u32) -> Self {
        self.set("i2c-khz", khz.to_string())
    }

    /// Whether the backlight's pins are active low.
    pub fn backlight_invert(self, invert: bool) -> Self {
        self.set("backlight-invert", invert.to_string())
    }

    /// A backlight in `/sys/class/leds`.
    pub fn backlight_led(self, name: &str) -> Self {
        self.set("backlight-led", name)
    }

    /// Whether R/W may go high on GPIO or an MCP expander, so that the display can be read.
    ///
    /// **A 5 V module then drives 5 V into the data pins, which can destroy a Raspberry Pi.** Allow it only
    /// for a 3.3 V module or with a level shifter. A PCF8574 can always be read.
    pub fn allow_read(self, allow: bool) -> Self {
        self.set("allow-read", allow.to_string())
    }

    /// Whether to use the simulator, whatever the wiring. `lcdctl --sim view` shows a shared one.
    pub fn simulated(self, simulated: bool) -> Self {
        self.set("sim", simulated.to_string())
    }

    /// Where a shared display's screen is kept. The default is under `/run/lock`.
    pub fn state_dir(self, folder: impl AsRef<Path>) -> Self {
        self.set("state-dir", folder.as_ref())
    }

    /// Takes what this builder leaves open from the `LCDCTL_*` variables, which win over any config.
    pub fn read_environment(self) -> Self {
        Self { reads_environment: true, ..self }
    }

    /// Takes what is left open from the user's config file, and then from `/etc/lcdctl/config.toml`.
    pub fn read_config(self) -> Self {
        Self { reads_config: true, ..self }
    }

    /// As [`read_config`](Self::read_config), from this file alone.
    pub fn read_config_file(self, path: impl AsRef<Path>) -> Self {
        self.read_config().set("config", path.as_ref())
    }

    /// One of the config's several displays: `[lcd.NAME]`.
    pub fn lcd(self, name: &str) -> Self {
        self.set("lcd", name)
    }

    fn set(mut self, key: &'static str, value: impl Into<OsString>) -> Self {
        self.options.insert(key, value.into());
        self
    }

    fn settings(&self) -> Result<Settings> {
        self.settings_in(&settings::environment)
    }

    fn settings_in(&self, environment: &dyn Fn(&str) -> Option<OsString>) -> Result<Settings> {
        let variables = |name: &str| environment(name).filter(|_| self.reads_environment);
        let mut sources = Sources::without_files(&Vec::from_iter(&self.options), &variables)?;
        if self.reads_config {
            sources.read_config(environment)?;
        } else if self.options.contains_key("lcd") {
            refuse!("a display's name means something only in a config; call read_config too");
        }
        let settings = Settings::resolve(&sources)?;
        if settings.connection == (Connection::Simulator { asked: false }) {
            refuse!("no wiring is given; call i2c, wiring or pins, or read a config that has one");
        }
        // A library prints nothing.
        Ok(Settings { trace: false, ..settings })
    }
}
