//! Typed options for programs. They become a layer like the command's flags, so one rule decides what wins.

use std::path::Path;
use std::time::Duration;

use crate::driver::bus::PinMap;
use crate::driver::hd44780::Geometry;
use crate::driver::lcd::Pins;
use crate::error::{Result, refuse};
use crate::linux::settings::{
    self, Connection, Controller, Environment, Expander, Given, I2cBus, Layer, Pin, PinList, Rom, RomChoice,
    Settings, Slot, Sources, Timing, Wiring, Written, name_or_path,
};
use crate::text::printable;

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
    pub(super) options: Layer,
    reads_environment: bool,
    reads_config: bool,
}

impl Builder {
    /// A 16x2 with an HD44780 and the A00 ROM, not yet wired to anything.
    pub fn new() -> Self {
        Self::default()
    }

    /// The panel, from 8x1 to 40x4. A 16x1 is taken for the common kind, which is 8x2 inside.
    pub fn size(mut self, cols: usize, rows: usize) -> Self {
        self.options.size = given("size", Geometry::of_size(cols, rows, false));
        self
    }

    /// The rarer 16x1, which is one line inside.
    pub fn size_16x1_linear(mut self) -> Self {
        self.options.size = given("size", Geometry::of_size(16, 1, true));
        self
    }

    /// The DDRAM address of each row, for a panel that is laid out unusually.
    pub fn row_offsets(mut self, offsets: &[u8]) -> Self {
        self.options.row_offsets = given("row-offsets", Ok(offsets.into()));
        self
    }

    /// The character ROM.
    pub fn rom(mut self, rom: Rom) -> Self {
        self.options.rom = given("rom", Ok(RomChoice::Named(rom.table())));
        self
    }

    /// A table of the program's own for the character ROM, in the form that `--rom FILE` takes.
    pub fn rom_file(mut self, path: impl AsRef<Path>) -> Self {
        self.options.rom = given("rom", Ok(RomChoice::File(Path::new(".").join(path))));
        self
    }

    /// Whether a letter that the ROM lacks is written as a plain one (`é` as `e`) and never drawn.
    pub fn plain_letters(mut self, plain: bool) -> Self {
        self.options.plain_letters = given("plain-letters", Ok(plain));
        self
    }

    /// The controller, where the [`wiring`](Self::wiring) does not say.
    pub fn controller(mut self, controller: Controller) -> Self {
        self.options.controller = given("controller", Ok(controller));
        self
    }

    /// How long the controller is given. The default is [`Timing::Safe`].
    pub fn timing(mut self, timing: Timing) -> Self {
        self.options.timing = given("timing", Ok(timing));
        self
    }

    /// The contrast, from 0 to 100, that an ST7032 or ST7036 has until a frame sets another.
    pub fn contrast(mut self, percent: u8) -> Self {
        self.options.contrast = given("contrast", Ok(percent));
        self
    }

    /// How often a frame is also a repair: from 50 ms, or `None` for never. The default is 5 s.
    pub fn refresh(mut self, period: Option<Duration>) -> Self {
        self.options.refresh = given("refresh", Ok(period));
        self
    }

    /// A preset, in place of any [`pins`](Self::pins).
    pub fn wiring(mut self, wiring: Wiring) -> Self {
        self.options.wiring = given("wiring", Ok(wiring));
        self.options.pins = None;
        self
    }

    /// BCM numbers or, on I2C, the [`expander`](Self::expander)'s pins, in place of any [`wiring`](Self::wiring).
    pub fn pins(self, pins: Pins<u32>) -> Self {
        self.pin_list(PinMap::of(pins.named).map(|pins| PinList::Pins(pins.as_pins())))
    }

    /// As [`pins`](Self::pins), with each GPIO pin by any of its names: a number, a position on a Raspberry Pi's
    /// header, the kernel's name for the line, or `CHIP:LINE`. They may be on several chips.
    ///
    /// ```
    /// use lcdctl::{Builder, Pins};
    ///
    /// let pi = Pins::four_bit("pin22", "pin18", ["pin16", "pin11", "pin12", "pin15"]);
    /// let beaglebone = Pins::four_bit("P8_8", "P8_10", ["P8_18", "P8_16", "P8_14", "P8_12"]);
    /// let builders = [pi, beaglebone].map(|pins| Builder::new().named_pins(pins));
    /// ```
    pub fn named_pins(self, pins: Pins<impl AsRef<str>>) -> Self {
        let parse = |(role, text): (&'static str, &str)| match Pin::parse(text.trim())? {
            Some(pin) => Ok((role, pin)),
            None => {
                refuse!("'{}' ({role}) is not a pin such as 25, pin22, P8_8 or gpiochip1:12", printable(text))
            }
        };
        let named: Result<Vec<_>> =
            pins.named.iter().map(|(role, text)| parse((role, text.as_ref()))).collect();
        self.pin_list(named.and_then(PinMap::of).map(PinList::Pins))
    }

    /// The path, name or label of the GPIO chip that plain numbers are on. The default is the Raspberry Pi's header.
    pub fn gpiochip(mut self, chip: impl AsRef<Path>) -> Self {
        self.options.gpiochip = given("gpiochip", Ok(name_or_path(chip.as_ref().as_os_str())));
        self
    }

    /// A backpack or module on `/dev/i2c-BUS`. A Raspberry Pi's header has bus 1.
    pub fn i2c(mut self, bus: u32, address: u8) -> Self {
        self.options.i2c = given("i2c", Ok((I2cBus::Number(bus), address)));
        self
    }

    /// As [`i2c`](Self::i2c), on the bus whose adapter has this name, or a name that starts with these words:
    /// `CP2112`. A [`Display`](crate::Display) finds the adapter again when its number changes.
    pub fn i2c_adapter(mut self, name: &str, address: u8) -> Self {
        self.options.i2c = given("i2c", I2cBus::adapter(name).map(|bus| (bus, address)));
        self
    }

    /// The chip of a backpack whose [`pins`](Self::pins) are given.
    pub fn expander(mut self, expander: Expander) -> Self {
        self.options.expander = given("expander", Ok(expander.kind()));
        self
    }

    /// The I2C bus's clock, which times the pulses. It must not be less than the real one. The default is
    /// what Linux says of its bus, or else 400.
    pub fn i2c_khz(mut self, khz: u32) -> Self {
        self.options.i2c_khz = given("i2c-khz", Ok(khz));
        self
    }

    /// Whether the backlight's pins are active low.
    pub fn backlight_invert(mut self, invert: bool) -> Self {
        self.options.backlight_invert = given("backlight-invert", Ok(invert));
        self
    }

    /// A backlight in `/sys/class/leds`.
    pub fn backlight_led(mut self, name: &str) -> Self {
        self.options.backlight_led = given("backlight-led", Ok(name.trim().into()));
        self
    }

    /// Whether R/W may go high on GPIO or an MCP expander, so that the display can be read.
    ///
    /// **A 5 V module then drives 5 V into the data pins, which can destroy a Raspberry Pi.** Allow it only
    /// for a 3.3 V module or with a level shifter. A PCF8574 can always be read.
    pub fn allow_read(mut self, allow: bool) -> Self {
        self.options.allow_read = given("allow-read", Ok(allow));
        self
    }

    /// Whether to use the simulator, whatever the wiring. `lcdctl --sim view` shows a shared one.
    pub fn simulated(mut self, simulated: bool) -> Self {
        self.options.sim = given("sim", Ok(simulated));
        self
    }

    /// Where a shared display's screen is kept. The default is under `/run/lock`.
    pub fn state_dir(mut self, folder: impl AsRef<Path>) -> Self {
        self.options.state_dir = given("state-dir", Ok(folder.as_ref().into()));
        self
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
    pub fn read_config_file(mut self, path: impl AsRef<Path>) -> Self {
        self.options.config = given("config", Ok(path.as_ref().into()));
        self.reads_config = true;
        self
    }

    /// One of the config's several displays: `[lcd.NAME]`.
    pub fn lcd(mut self, name: &str) -> Self {
        self.options.lcd = given("lcd", Ok(name.into()));
        self
    }

    pub(super) fn pin_list(mut self, pins: Result<PinList>) -> Self {
        self.options.pins = given("pins", pins);
        self.options.wiring = None;
        self
    }

    pub(super) fn settings(&self) -> Result<(Settings, Vec<String>)> {
        self.settings_in(&settings::environment)
    }

    /// Resolves the settings, and returns them with their warnings.
    pub(super) fn settings_in(&self, environment: Environment) -> Result<(Settings, Vec<String>)> {
        let variables = |name: &str| if self.reads_environment { environment(name) } else { None };
        let mut sources = Sources::without_files(self.options.clone(), &variables);
        let mut warnings = Vec::new();
        if self.reads_config {
            sources.read_config(environment)?;
        } else if self.options.lcd.is_some() {
            refuse!("a display's name means something only in a config; call read_config too");
        } else if sources.options().lcd.is_some() {
            warnings.push(
                "LCDCTL_LCD names a display in a config, and none is read; call read_config too".into(),
            );
        }
        let settings = Settings::resolve(&sources)?;
        if settings.connection == (Connection::Simulator { asked: false }) {
            refuse!("no wiring is given; call i2c, wiring or pins, or read a config that has one");
        }
        warnings.extend(settings.warnings());
        // A library prints nothing.
        Ok((Settings { trace: false, ..settings }, warnings))
    }
}

/// Messages name a value by the flag that its method stands for.
fn given<T: Clone + 'static>(flag: &str, value: Result<T>) -> Slot<T> {
    Given::new(value, Written::new(Vec::new(), format!("--{flag}")))
}
