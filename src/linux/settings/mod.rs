//! The options, resolved and checked.

mod abilities;
mod connection;
pub mod file;
mod keypad;
pub mod layer;
mod modules;
pub mod options;
pub mod panel;
pub mod precedence;
pub mod sources;
mod table;
#[cfg(test)]
mod tests;

use std::path::PathBuf;
use std::time::Duration;

pub use abilities::Abilities;
pub use connection::{Backpack, Connection, I2cModule};
#[cfg(any(test, fuzzing))]
pub use file::ConfigFile;
pub use keypad::KeySettings;
pub use modules::{MODULE_ADDRESS, MODULE_ADDRESSES, MODULES, ModulePreset};
pub use options::{OPTIONS, OptionSpec};
pub use panel::parse_contrast;
pub use sources::Sources;
pub use table::{ListOrTable, Parsed, TextOrList, from_table};

use self::layer::{Given, parse_switch};
use self::panel::PanelSettings;
use self::sources::SYSTEM_CONFIG;
use crate::driver::controller::Model;
use crate::driver::hd44780::{Geometry, Timing};
use crate::error::{Result, refuse};
use crate::text::Rom;
use crate::text::{parse_duration, printable};

const DEFAULT_REFRESH: Duration = Duration::from_secs(5);
const MIN_REFRESH: Duration = Duration::from_millis(50);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Settings {
    pub connection: Connection,
    pub abilities: Abilities,
    pub backlight_led: Option<String>,
    pub keypad: KeySettings,
    pub geometry: Geometry,
    pub rom: Rom,
    /// With the contrast that a screen has until it is given one.
    pub controller: Model,
    pub timing: Timing,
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
        let PanelSettings { geometry, rom, controller, timing } = PanelSettings::resolve(options)?;
        let connection = Connection::resolve(options, controller)?;
        let is_simulated = matches!(connection, Connection::Simulator { .. });
        let backlight_led = options.get("backlight-led").filter(|_| !is_simulated).map(Given::text);
        let settings = Self {
            abilities: Abilities::of(
                &connection,
                controller,
                backlight_led.is_some(),
                options.switch("allow-read")?,
            ),
            keypad: KeySettings::resolve(options, &connection)?,
            connection,
            backlight_led,
            geometry,
            rom,
            controller,
            timing,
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
