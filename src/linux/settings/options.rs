//! The options. Each is a flag, an environment variable and a config key.

use crate::error::{Error, Result};
use crate::text::{did_you_mean, normalise, printable};

pub struct OptionSpec {
    pub name: &'static str,
    /// `None` for a switch.
    pub value: Option<&'static str>,
    pub help: &'static str,
    /// Whether one command line may give it several times.
    pub repeats: bool,
    pub scope: Scope,
}

/// What an option describes, which decides how long it lasts when stronger layers are laid over it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    /// This run, and so nothing that `setup` saves.
    Run,
    /// Whichever display is used.
    Any,
    /// The glass and its controller, which a module's preset states anew.
    Panel,
    /// A part of the wiring itself.
    Wiring,
    /// The board at the end of one wiring.
    Board,
    /// The buttons beside that board.
    Buttons,
    /// One pin map, at any address.
    PinMap,
    /// One I2C bus.
    Bus,
}

impl Scope {
    /// What a display with wiring of its own never takes over from another.
    pub const OF_ONE_DISPLAY: [Self; 3] = [Self::Wiring, Self::Board, Self::PinMap];
}

const fn option(name: &'static str, value: &'static str, scope: Scope, help: &'static str) -> OptionSpec {
    OptionSpec { name, value: Some(value), help, repeats: false, scope }
}

const fn switch(name: &'static str, scope: Scope, help: &'static str) -> OptionSpec {
    OptionSpec { name, value: None, help, repeats: false, scope }
}

#[rustfmt::skip]
pub const OPTIONS: [OptionSpec; 27] = [
    option("pins", "LIST", Scope::Wiring,
        "BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=18,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode"),
    option("wiring", "NAME", Scope::Wiring,
        "A preset: spy, adafruit, overlay; with --i2c: pcf8574, lcm1602, mjkdz, lcdxio, mcp23008, adafruit-plate; or a module: grove, grove-rgb, grove-rgb5, waveshare, waveshare-rgb, dfrobot, dfrobot11, dfrobot-rgb, dfrobot-rgb11, dfrobot-rgb2, aqm0802, aqm1602, st7032-5v, nhd-c0216ciz, nhd-c0220biz"),
    option("gpiochip", "CHIP", Scope::Any,
        "Path, name or label of the GPIO chip [default: the Pi's header]"),
    option("i2c", "ADDRESS", Scope::Wiring,
        "A backpack or module, such as 0x27, or 3:0x27 on bus 3; bus 1 and wiring pcf8574 unless told"),
    option("expander", "KIND", Scope::Wiring,
        "The chip of a custom pin map: pcf8574, mcp23008 or mcp23017"),
    option("i2c-khz", "N", Scope::Bus,
        "The bus clock [default: from sysfs, else 400]"),
    switch("backlight-invert", Scope::PinMap,
        "The backlight pin is active low"),
    option("backlight-led", "NAME", Scope::Board,
        "A backlight in /sys/class/leds"),
    option("contrast", "N%", Scope::Board,
        "The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module's own]"),
    option("keys", "LIST", Scope::Buttons,
        "Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape"),
    OptionSpec { repeats: true, ..option("input", "NAME|PATH", Scope::Buttons,
        "An input device to take keys from, such as a rotary encoder or a remote; may be given several times") },
    switch("sim", Scope::Wiring,
        "Use the simulator, whatever is configured"),
    switch("no-sim", Scope::Run,
        "Fail rather than use the simulator"),
    option("size", "COLSxROWS", Scope::Panel,
        "The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]"),
    option("row-offsets", "LIST", Scope::Panel,
        "The DDRAM address of each row, such as 0x00,0x40,0x14,0x54"),
    option("rom", "ROM|FILE", Scope::Panel,
        "The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]"),
    switch("plain-letters", Scope::Any,
        "Never draw a letter that the ROM lacks; spell it with those that it has"),
    option("timing", "PROFILE", Scope::Panel,
        "safe, fast, slow, or EXEC,CLEAR such as 75us,4.1ms [default: safe]"),
    option("controller", "KIND", Scope::Panel,
        "hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]"),
    switch("allow-read", Scope::Board,
        "Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter"),
    option("refresh", "DURATION|off", Scope::Any,
        "How often a long-running command repairs the display [default: 5s]"),
    option("repair-after", "DURATION", Scope::Any,
        "Send only what changed if the display was repaired less than this long ago [default: every run repairs]"),
    option("config", "FILE", Scope::Run,
        "Read this config file instead of the usual two"),
    option("lcd", "NAME", Scope::Run,
        "One of several displays, [lcd.NAME] in the config"),
    option("state-dir", "DIR", Scope::Run,
        "Where the saved screen is kept; in a config, a full path [default: under /run/lock]"),
    switch("quiet", Scope::Run,
        "No warnings, progress bars or simulator drawing"),
    switch("trace", Scope::Run,
        "List each instruction sent, decoded, on standard error"),
];

impl OptionSpec {
    /// In any case, with `-` or `_`.
    pub fn find(name: &str) -> Option<&'static Self> {
        let wanted = normalise(name);
        OPTIONS.iter().find(|key| key.name == wanted)
    }

    /// As [`Self::find`], for a name that has to be a key.
    pub fn named(name: &str) -> Result<&'static Self> {
        Self::find(name).ok_or_else(|| {
            let hint = did_you_mean(name, OPTIONS.iter().map(|key| key.name))
                .unwrap_or("`lcdctl --help` lists the options".into());
            Error::input(format!("unknown key '{}'; {hint}", printable(name)))
        })
    }

    pub fn variable(&self) -> String {
        let mut variable = String::with_capacity(32) + "LCDCTL_";
        variable.extend(self.name.chars().map(|c| if c == '-' { '_' } else { c.to_ascii_uppercase() }));
        variable
    }

    /// Whether its value may be a path, which need not be UTF-8.
    pub fn is_path(&self) -> bool {
        matches!(self.name, "config" | "state-dir" | "rom" | "input" | "gpiochip")
    }
}
