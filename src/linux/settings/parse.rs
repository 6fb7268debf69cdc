//! Options' values, from the text of a flag, a variable or a config.

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::time::Duration;

use super::choices::{Controller, Timing};
use super::pin::Pin;
use super::presets::refuse_unsupported;
use crate::driver::bus::{PinMap, assignments};
use crate::driver::hd44780::Geometry;
use crate::error::{Result, refuse};
use crate::linux::key::Key;
use crate::text::{Rom, normalise, parse_byte, parse_duration, parse_number, printable};

const MAX_INPUTS: usize = 16;

#[derive(Clone, Debug)]
pub enum PinList {
    /// GPIO lines, or an expander's pins.
    Pins(PinMap<Pin>),
    /// A program's own `embedded-hal` outputs. Each number is an index into the program's list of pins.
    Outputs(PinMap),
}

/// One item of `--keys`.
#[derive(Clone, Debug)]
pub struct Button {
    pub key: Key,
    pub pin: Pin,
    /// Whether the pin was typed as `a0` to `b7`, which beside an MCP23017 is one of that chip's.
    pub is_port: bool,
}

#[derive(Clone, Debug)]
pub enum RomChoice {
    Named(Rom),
    File(PathBuf),
}

pub fn parse_switch(text: &str) -> Result<bool> {
    match text.trim().to_lowercase().as_str() {
        "true" | "yes" | "on" | "1" => Ok(true),
        "false" | "no" | "off" | "0" => Ok(false),
        _ => refuse!("'{}' is neither on nor off", printable(text)),
    }
}

pub fn parse_khz(text: &str) -> Result<u32> {
    match text.to_lowercase().trim_end_matches("khz").trim().parse() {
        Ok(khz) => Ok(khz),
        Err(_) => {
            refuse!("'{}' is not a bus clock from 1 to 3400 kHz; a Pi's is usually 100", printable(text))
        }
    }
}

/// Trims a name, but leaves a path exactly as given.
pub fn name_or_path(value: &OsStr) -> OsString {
    let text = value.to_string_lossy();
    if text.contains('/') { value.into() } else { text.trim().into() }
}

/// Takes `20x4`, or the size as modules are sold: `1602`, `2004A`, `LCD0802`.
pub fn parse_size(text: &str) -> Result<Geometry> {
    let lower = text.to_lowercase();
    if ["128x32", "128x64", "128x128", "12832", "12864"].contains(&lower.as_str()) {
        refuse!("{lower} counts dots: a graphic OLED or LCD is not supported, only a character display");
    }
    match lower.trim_start_matches("lcd").trim_end_matches('a').trim().parse::<u16>() {
        Ok(part @ 801..=4004) => format!("{}x{}", part / 100, part % 100).parse().or_else(|_| text.parse()),
        _ => text.parse(),
    }
}

pub fn parse_row_offsets(text: &str) -> Result<Vec<u8>> {
    text.split([',', ' ']).filter(|offset| !offset.is_empty()).map(parse_byte).collect()
}

pub fn parse_rom(value: &OsStr) -> Result<RomChoice> {
    if is_rom_file(value, Path::new("")) {
        return Ok(RomChoice::File(value.into()));
    }
    value.to_string_lossy().trim().parse().map(RomChoice::Named)
}

/// Whether `--rom` names a file. A bare word counts only if that file exists, so a misspelt ROM name gets the right
/// error.
pub fn is_rom_file(value: &OsStr, folder: &Path) -> bool {
    let text = value.to_string_lossy();
    text.parse::<Rom>().is_err() && (text.contains(['/', '.']) || folder.join(value).is_file())
}

pub fn parse_controller(text: &str) -> Result<Controller> {
    refuse_unsupported(text)?;
    Ok(match normalise(text).as_str() {
        "hd44780" => Controller::Hd44780,
        "ws0010" => Controller::Ws0010,
        "aip31068" | "aip31068l" => Controller::Aip31068,
        "st7032" | "st7032i" => Controller::St7032,
        "st7036" | "st7036i" => Controller::St7036,
        _ => refuse!(
            "'{}' is not a controller; choose hd44780 (also for its clones), ws0010, aip31068, st7032 or st7036",
            printable(text)
        ),
    })
}

pub fn parse_contrast(text: &str) -> Result<u8> {
    match parse_number(text) {
        Ok(percent @ 0.0..=100.0) => Ok(percent.round() as u8),
        _ => refuse!("'{}' is not a contrast from 0% to 100%", printable(text)),
    }
}

pub fn parse_timing(text: &str) -> Result<Timing> {
    let wait = |text: &str| match text.trim().parse() {
        Ok(micros) => Ok(Duration::from_micros(micros)),
        Err(_) => parse_duration(text),
    };
    match (text.to_lowercase().as_str(), text.split_once(',')) {
        ("safe", _) => Ok(Timing::Safe),
        ("fast", _) => Ok(Timing::Fast),
        ("slow", _) => Ok(Timing::Slow),
        (_, Some((exec, clear))) => Ok(Timing::Custom { exec: wait(exec)?, clear: wait(clear)? }),
        _ => refuse!("'{}' is not safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms", printable(text)),
    }
}

/// A duration, or `off`.
pub fn parse_period(text: &str) -> Result<Option<Duration>> {
    if parse_switch(text) == Ok(false) { Ok(None) } else { parse_duration(text).map(Some) }
}

pub fn parse_keys(text: &str) -> Result<Vec<Button>> {
    if matches!(text.to_lowercase().as_str(), "none" | "off") {
        return Ok(Vec::new());
    }
    let mut buttons: Vec<Button> = Vec::new();
    for item in assignments(text) {
        let (name, typed) = item.split_once('=').unwrap_or_default();
        let name = name.to_lowercase();
        let Some(pin) = Pin::parse(typed)? else {
            refuse!("'{}' is not KEY=PIN; a list of keys looks like up=5,down=6,enter=13", printable(&item));
        };
        let key: Key = name.parse()?;
        let is_port = matches!(typed.to_lowercase().as_bytes(), [b'a' | b'b', b'0'..=b'7']);
        if buttons.iter().any(|other| other.key == key) {
            refuse!("{name} is given twice");
        }
        if buttons.iter().any(|other| other.pin == pin && other.is_port == is_port) {
            refuse!("pin {pin} is used for two keys");
        }
        buttons.push(Button { key, pin, is_port });
    }
    Ok(buttons)
}

pub fn parse_inputs(values: &[OsString]) -> Result<Vec<OsString>> {
    if values.len() > MAX_INPUTS {
        refuse!("there are {} input devices; name at most {MAX_INPUTS}", values.len());
    }
    let mut inputs: Vec<OsString> = Vec::new();
    for input in values {
        if input.to_string_lossy().trim().is_empty() {
            refuse!("give an input device's name or path; `lcdctl doctor` lists them");
        }
        if !inputs.contains(input) {
            inputs.push(input.clone());
        }
    }
    Ok(inputs)
}
