//! The options. Each is a flag, an environment variable and a config key.

use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Duration;

use super::choices::{Controller, Timing};
use super::given::{Given, Slot, Written};
use super::i2c_place::{I2cBus, parse_i2c};
use super::parse::{
    Button, PinList, RomChoice, name_or_path, parse_contrast, parse_controller, parse_inputs, parse_keys,
    parse_khz, parse_period, parse_rom, parse_row_offsets, parse_size, parse_switch, parse_timing,
};
use super::presets::{WIRING_HELP, Wiring};
use crate::driver::bus::{ExpanderKind, PinMap};
use crate::driver::hd44780::Geometry;
use crate::error::{Error, Result};
use crate::text::{did_you_mean, normalise, printable};

pub struct OptionSpec {
    pub name: &'static str,
    /// `None` for a switch.
    pub value: Option<&'static str>,
    #[cfg_attr(not(feature = "cli"), expect(dead_code, reason = "only the command has --help"))]
    pub help: &'static str,
    /// Whether one command line may give it several times.
    pub repeats: bool,
    pub scope: Scope,
}

/// What an option describes. An option is dropped when a stronger layer replaces the thing that it describes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    /// The option applies only to this run, so `setup` does not save it.
    Run,
    /// Any display. These are never dropped.
    Any,
    /// The panel and its controller. A module's preset replaces these.
    Panel,
    /// A part of the wiring itself.
    Wiring,
    /// One physical display, such as its contrast or whether it may be read.
    Board,
    /// The buttons of one physical display.
    Buttons,
    /// One pin map, at any address.
    PinMap,
    /// The option belongs to one I2C bus.
    Bus,
}

impl Scope {
    /// The scopes that a `[lcd.NAME]` section with its own wiring does not inherit from the top of the config.
    pub const OF_ONE_DISPLAY: [Self; 3] = [Self::Wiring, Self::Board, Self::PinMap];
}

const fn option(name: &'static str, value: &'static str, scope: Scope, help: &'static str) -> OptionSpec {
    OptionSpec { name, value: Some(value), help, repeats: false, scope }
}

const fn switch(name: &'static str, scope: Scope, help: &'static str) -> OptionSpec {
    OptionSpec { name, value: None, help, repeats: false, scope }
}

const fn repeating(name: &'static str, value: &'static str, scope: Scope, help: &'static str) -> OptionSpec {
    OptionSpec { repeats: true, ..option(name, value, scope, help) }
}

/// Generates `OPTIONS` and `Layer` from one table, so that each option has a typed field.
macro_rules! options {
    (|$text:ident, $given:ident| $($field:ident: $type:ty = $parse:expr, $spec:expr;)*) => {
        pub static OPTIONS: &[OptionSpec] = &[$($spec),*];

        /// One source's options: the flags, the environment, a section of a config, or a program's builder.
        #[derive(Clone, Debug, Default)]
        pub struct Layer {
            $(pub $field: Slot<$type>,)*
        }

        impl Layer {
            /// Reads an option from text.
            pub fn set(&mut self, option: &OptionSpec, $given: Written) {
                let $text = &*$given.text();
                $(if option.name == const { $spec.name } {
                    self.$field = Given::new($parse, $given.clone());
                })*
            }

            /// How the option of this name was given, if it was.
            pub fn get(&self, name: &str) -> Option<&Written> {
                $(if name == const { $spec.name } {
                    return self.$field.as_ref().map(|given| &given.written);
                })*
                None
            }

            pub fn retain(&mut self, keep: &dyn Fn(&OptionSpec) -> bool) {
                $(self.$field.take_if(|_| !keep(const { &$spec }));)*
            }

            pub fn extend(&mut self, stronger: Self) {
                $(self.$field = stronger.$field.or(self.$field.take());)*
            }
        }
    };
}

// Each row is a field, its type, how it is read from text, and the option's name, value, scope and help.
options! {
    |text, given|
    pins: PinList = PinMap::parse(text).map(PinList::Pins), option("pins", "LIST", Scope::Wiring,
        "BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line's name (P8_8) or CHIP:LINE");
    wiring: Wiring = Wiring::named(text), option("wiring", "NAME", Scope::Wiring,
        WIRING_HELP);
    gpiochip: OsString = Ok(name_or_path(given.raw())), option("gpiochip", "CHIP", Scope::Any,
        "Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi's header]");
    i2c: (I2cBus, u8) = parse_i2c(text), option("i2c", "ADDRESS", Scope::Wiring,
        "A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told");
    expander: ExpanderKind = text.parse(), option("expander", "KIND", Scope::Wiring,
        "The chip of a custom pin map: pcf8574, mcp23008 or mcp23017");
    i2c_khz: u32 = parse_khz(text), option("i2c-khz", "N", Scope::Bus,
        "The bus clock [default: from sysfs, else 400]");
    backlight_invert: bool = parse_switch(text), switch("backlight-invert", Scope::PinMap,
        "The backlight pin is active low");
    backlight_led: String = Ok(text.into()), option("backlight-led", "NAME", Scope::Board,
        "A backlight in /sys/class/leds");
    contrast: u8 = parse_contrast(text), option("contrast", "N%", Scope::Board,
        "The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module's own]");
    keys: Vec<Button> = parse_keys(text), option("keys", "LIST", Scope::Buttons,
        "Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display's MCP23017");
    input: Vec<OsString> = parse_inputs(&given.values), repeating("input", "NAME|PATH", Scope::Buttons,
        "An input device to take keys from, such as a rotary encoder or a remote; may be given several times");
    sim: bool = parse_switch(text), switch("sim", Scope::Wiring,
        "Use the simulator, whatever is configured");
    no_sim: bool = parse_switch(text), switch("no-sim", Scope::Run,
        "Fail rather than use the simulator");
    size: Geometry = parse_size(text), option("size", "COLSxROWS", Scope::Panel,
        "The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]");
    row_offsets: Vec<u8> = parse_row_offsets(text), option("row-offsets", "LIST", Scope::Panel,
        "The DDRAM address of each row, such as 0x00,0x40,0x14,0x54");
    rom: RomChoice = parse_rom(given.raw()), option("rom", "ROM|FILE", Scope::Panel,
        "The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]");
    plain_letters: bool = parse_switch(text), switch("plain-letters", Scope::Any,
        "Never draw a letter that the ROM lacks; spell it with those that it has");
    timing: Timing = parse_timing(text), option("timing", "PROFILE", Scope::Panel,
        "safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]");
    controller: Controller = parse_controller(text), option("controller", "KIND", Scope::Panel,
        "hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]");
    allow_read: bool = parse_switch(text), switch("allow-read", Scope::Board,
        "Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter");
    refresh: Option<Duration> = parse_period(text), option("refresh", "DURATION|off", Scope::Any,
        "How often a long-running command repairs the display [default: 5s]");
    repair_after: Option<Duration> = parse_period(text), option("repair-after", "DURATION", Scope::Any,
        "Send only what changed if the display was repaired less than this long ago [default: every run repairs]");
    config: PathBuf = Ok(given.raw().into()), option("config", "FILE", Scope::Run,
        "Read this config file instead of the usual two");
    lcd: String = Ok(text.into()), option("lcd", "NAME", Scope::Run,
        "One of several displays, [lcd.NAME] in the config");
    state_dir: PathBuf = Ok(given.raw().into()), option("state-dir", "DIR", Scope::Run,
        "Where the saved screen is kept; in a config, a full path [default: under /run/lock]");
    quiet: bool = parse_switch(text), switch("quiet", Scope::Run,
        "No warnings, progress bars or simulator drawing");
    trace: bool = parse_switch(text), switch("trace", Scope::Run,
        "List each instruction sent, decoded, on standard error");
}

impl OptionSpec {
    /// In any case, with `-` or `_`.
    pub fn find(name: &str) -> Option<&'static Self> {
        let wanted = normalise(name);
        OPTIONS.iter().find(|key| key.name == wanted)
    }

    /// As [`Self::find`], but an unknown name is an error with a suggestion.
    pub fn named(name: &str) -> Result<&'static Self> {
        Self::find(name).ok_or_else(|| {
            let hint = did_you_mean(name, OPTIONS.iter().map(|key| key.name))
                .unwrap_or("`lcdctl --help` lists the options".into());
            Error::input(format!("unknown key '{}'; {hint}", printable(name)))
        })
    }

    pub fn variable(&self) -> String {
        let mut variable = [b"LCDCTL_", self.name.as_bytes()].concat();
        variable
            .iter_mut()
            .for_each(|byte| *byte = if *byte == b'-' { b'_' } else { byte.to_ascii_uppercase() });
        String::from_utf8(variable).unwrap_or_default()
    }

    /// Whether its value may be a path, which need not be UTF-8.
    #[cfg(feature = "cli")]
    pub fn is_path(&self) -> bool {
        matches!(self.name, "config" | "state-dir" | "rom" | "input" | "gpiochip")
    }
}
