//! The options, resolved and checked.

mod abilities;
mod connection;
mod draft;
mod file;
mod keypad;
mod keys;
mod layer;
mod precedence;
mod sources;
mod table;
#[cfg(test)]
mod tests;

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::time::Duration;

pub use abilities::Abilities;
pub use connection::{Backpack, Connection};
pub use draft::Draft;
pub use file::ConfigFile;
pub use keypad::Keypad;
pub use keys::{KEYS, Key};
pub use sources::Sources;
pub use table::{ListOrTable, Parsed, TextOrList, from_table};

use self::layer::{Given, Layer, parse_switch};
use self::sources::SYSTEM_CONFIG;
use crate::controller::Model;
use crate::error::{Result, refuse};
use crate::hd44780::{Geometry, Timing};
use crate::input::{parse_byte, parse_duration, parse_number, printable};
use crate::text::Rom;

const DEFAULT_REFRESH: Duration = Duration::from_secs(5);
const MIN_REFRESH: Duration = Duration::from_millis(50);
/// Longer waits would hold the display past the others' time-out.
const MAX_TIMING: Timing = Timing::micros(10_000, 100_000);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Settings {
    pub connection: Connection,
    pub abilities: Abilities,
    pub backlight_led: Option<String>,
    pub keypad: Keypad,
    pub geometry: Geometry,
    pub rom: Rom,
    pub controller: Model,
    pub timing: Timing,
    /// In percent, for a screen that has been given none.
    pub contrast: Option<u8>,
    pub refresh: Option<Duration>,
    /// `None` where every run repairs.
    pub repair_after: Option<Duration>,
    pub name: Option<String>,
    pub state_dir: Option<PathBuf>,
    pub quiet: bool,
    pub trace: bool,
}

/// This process's environment.
pub fn environment(variable: &str) -> Option<std::ffi::OsString> {
    std::env::var_os(variable)
}

impl Settings {
    pub fn resolve(sources: &Sources) -> Result<Self> {
        let options = &sources.options();
        let geometry = geometry(options)?;
        let rom = options.get("rom").map(rom).transpose()?.unwrap_or_default();
        let controller =
            options.parse("controller", |text| parse_controller(text, rom))?.unwrap_or(Model::Hd44780);
        let connection = Connection::resolve(options)?;
        let is_simulated = matches!(connection, Connection::Simulator { .. });
        let backlight_led = options.get("backlight-led").filter(|_| !is_simulated).map(Given::text);
        let settings = Self {
            abilities: Abilities::of(&connection, backlight_led.is_some(), options.switch("allow-read")?),
            keypad: Keypad::resolve(options, &connection)?,
            connection,
            backlight_led,
            geometry,
            rom: rom.with_plain_letters(options.switch("plain-letters")?),
            controller,
            timing: options
                .parse("timing", |text| parse_timing(text, controller))?
                .unwrap_or(controller.adapt(Timing::SAFE)),
            contrast: options.parse("contrast", parse_contrast)?,
            refresh: options.parse("refresh", parse_refresh)?.unwrap_or(Some(DEFAULT_REFRESH)),
            repair_after: options
                .parse("repair-after", parse_period)?
                .flatten()
                .filter(|time| !time.is_zero()),
            name: sources.name.clone(),
            state_dir: options.get("state-dir").map(state_folder).transpose()?,
            quiet: options.switch("quiet")?,
            trace: options.switch("trace")?,
        };
        settings.check_enable_pins()?;
        if options.switch("no-sim")? {
            settings.refuse_simulator()?;
        }
        Ok(settings)
    }

    pub fn is_simulated(&self) -> bool {
        matches!(self.connection, Connection::Simulator { .. })
    }

    /// What is allowed, but is unlikely to work as the user hopes.
    pub fn warnings(&self) -> Vec<String> {
        let mut warnings = Vec::new();
        let four_bit = !self.connection.pins().is_some_and(|pins| pins.eight_bit());
        if four_bit && matches!(self.controller, Model::Ws0010 { font_table: 1 | 3 }) {
            warnings.push(format!(
                "a WS0010's datasheet forbids the {} font table (FT=11) in 4-bit mode; wire d0-d3 too, or choose \
                 --rom a00 or cyrillic",
                self.rom
            ));
        }
        warnings
    }

    fn check_enable_pins(&self) -> Result<()> {
        let geometry = self.geometry;
        match (self.connection.pins().map(|pins| pins.e.len()), geometry.controllers()) {
            (Some(1), 2) => {
                refuse!("a {geometry} panel has two controllers, so --pins needs e2 as well as e")
            }
            (Some(2), 1) => {
                refuse!("e2 is for a panel with two controllers, and {geometry} has one; try --size 40x4")
            }
            _ => Ok(()),
        }
    }

    fn refuse_simulator(&self) -> Result<()> {
        match self.connection {
            Connection::Simulator { asked: true } => {
                refuse!("the simulator is chosen, and --no-sim forbids it")
            }
            Connection::Simulator { asked: false } => {
                refuse!(
                    "no display is configured; run `sudo lcdctl setup`, or put its wiring in {SYSTEM_CONFIG}"
                )
            }
            _ => Ok(()),
        }
    }
}

fn geometry(options: &Layer) -> Result<Geometry> {
    let geometry = options.parse("size", parse_size)?.unwrap_or_default();
    let with_offsets = |text: &str| {
        let offsets = text.split([',', ' ']).filter(|it| !it.is_empty()).map(parse_byte);
        geometry.with_row_offsets(&offsets.collect::<Result<Vec<_>>>()?)
    };
    Ok(options.parse("row-offsets", with_offsets)?.unwrap_or(geometry))
}

/// Also as modules are sold: `1602`, `2004A`, `LCD0802`.
fn parse_size(text: &str) -> Result<Geometry> {
    let lower = text.to_lowercase();
    match lower.trim_start_matches("lcd").trim_end_matches('a').trim().parse::<u16>() {
        Ok(part @ 801..=4004) => format!("{}x{}", part / 100, part % 100).parse().or_else(|_| text.parse()),
        _ => text.parse(),
    }
}

fn rom(given: &Given) -> Result<Rom> {
    if is_rom_file(given.raw(), Path::new("")) {
        return Rom::from_file(given.raw().as_ref()).map_err(|error| error.at(&given.origin));
    }
    given.parse(str::parse)
}

/// A misspelt name is not taken for a file that is missing.
fn is_rom_file(value: &OsStr, folder: &Path) -> bool {
    let text = value.to_string_lossy();
    text.parse::<Rom>().is_err() && (text.contains(['/', '.']) || folder.join(value).is_file())
}

fn state_folder(given: &Given) -> Result<PathBuf> {
    let text = given.text();
    if text.starts_with('~') {
        refuse!(
            "{}: only a shell expands the ~ in '{}'; write the full path",
            given.origin,
            printable(&text)
        );
    }
    Ok(given.raw().into())
}

fn parse_contrast(text: &str) -> Result<u8> {
    match parse_number(text) {
        Ok(percent @ 0.0..=100.0) => Ok(percent.round() as u8),
        _ => refuse!("'{}' is not a contrast from 0% to 100%", printable(text)),
    }
}

fn parse_controller(text: &str, rom: Rom) -> Result<Model> {
    match (text.to_lowercase().as_str(), rom) {
        ("hd44780", _) => Ok(Model::Hd44780),
        ("ws0010", Rom::A00) => Ok(Model::Ws0010 { font_table: 0 }),
        ("ws0010", Rom::Cyrillic) => Ok(Model::Ws0010 { font_table: 2 }),
        ("ws0010", Rom::St0b) => Ok(Model::Ws0010 { font_table: 3 }),
        ("ws0010", _) => refuse!("a WS0010 has no {rom} font; choose --rom a00, cyrillic or 0b"),
        _ => refuse!(
            "'{}' is not a controller; choose hd44780 (also for its clones) or ws0010",
            printable(text)
        ),
    }
}

fn parse_timing(text: &str, controller: Model) -> Result<Timing> {
    let wait = |text: &str| match text.trim().parse() {
        Ok(micros) => Ok(Duration::from_micros(micros)),
        Err(_) => parse_duration(text),
    };
    match (text.to_lowercase().as_str(), text.split_once(',')) {
        ("safe", _) => Ok(controller.adapt(Timing::SAFE)),
        ("fast", _) => Ok(controller.adapt(Timing::FAST)),
        ("slow", _) => Ok(controller.adapt(Timing::SLOW)),
        (_, Some((exec, clear))) => match (wait(exec)?, wait(clear)?) {
            (exec, clear)
                if !exec.is_zero() && exec <= clear.min(MAX_TIMING.exec) && clear <= MAX_TIMING.clear =>
            {
                Ok(Timing { exec, clear })
            }
            _ => refuse!(
                "EXEC must be above 0 and at most 10ms, and CLEAR from EXEC to 100ms, such as 75us,4.1ms"
            ),
        },
        _ => refuse!("'{}' is not safe, fast, slow, or EXEC,CLEAR such as 75us,4.1ms", printable(text)),
    }
}

/// A duration, or `off`.
fn parse_period(text: &str) -> Result<Option<Duration>> {
    if parse_switch(text) == Ok(false) { Ok(None) } else { parse_duration(text).map(Some) }
}

fn parse_refresh(text: &str) -> Result<Option<Duration>> {
    match parse_period(text)? {
        Some(time) if time < MIN_REFRESH => refuse!("the shortest refresh is 50ms; `off` turns it off"),
        period => Ok(period),
    }
}
