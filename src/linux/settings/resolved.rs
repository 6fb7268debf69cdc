//! The merged options, after checking.

use std::path::PathBuf;
use std::time::Duration;

use super::abilities::Abilities;
use super::connection::Connection;
use super::given::{checked, is_on, value};
use super::keypad::KeySettings;
use super::panel::PanelSettings;
use super::sources::{SYSTEM_CONFIG, Sources};
use crate::driver::controller::Model;
use crate::driver::hd44780::{Geometry, Timing};
use crate::driver::lcd::Checks;
use crate::driver::screen::Light;
use crate::error::{Result, refuse};
use crate::text::{Rom, printable};

const DEFAULT_REFRESH: Duration = Duration::from_secs(5);
const MIN_REFRESH: Duration = Duration::from_millis(50);
const MAX_REFRESH: Duration = Duration::from_secs(365 * 86_400);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Settings {
    pub connection: Connection,
    pub abilities: Abilities,
    pub backlight_led: Option<String>,
    pub keypad: KeySettings,
    pub geometry: Geometry,
    pub rom: Rom,
    /// The controller's model, with its default contrast.
    pub controller: Model,
    pub timing: Timing,
    pub refresh: Option<Duration>,
    /// How long after a repair the next one is due. `None` repairs at every run.
    pub repair_after: Option<Duration>,
    pub name: Option<String>,
    pub state_dir: Option<PathBuf>,
    pub quiet: bool,
    pub trace: bool,
}

impl Settings {
    pub fn resolve(sources: &Sources) -> Result<Self> {
        let options = &sources.options();
        let PanelSettings { geometry, rom, controller, timing } = PanelSettings::resolve(options)?;
        let connection = Connection::resolve(options, controller)?;
        let is_simulated = matches!(connection, Connection::Simulator { .. });
        let backlight_led = if is_simulated { None } else { value(&options.backlight_led)? };
        let settings = Self {
            abilities: Abilities::of(
                &connection,
                controller,
                backlight_led.is_some(),
                is_on(&options.allow_read)?,
            ),
            keypad: KeySettings::resolve(options, &connection)?,
            connection,
            backlight_led,
            geometry,
            rom,
            controller,
            timing,
            refresh: checked(&options.refresh, check_refresh)?.unwrap_or(Some(DEFAULT_REFRESH)),
            repair_after: value(&options.repair_after)?.flatten().filter(|time| !time.is_zero()),
            name: sources.name.clone(),
            state_dir: checked(&options.state_dir, check_state_folder)?,
            quiet: is_on(&options.quiet)?,
            trace: is_on(&options.trace)?,
        };
        settings.check_enable_pins()?;
        if is_on(&options.no_sim)? {
            settings.refuse_simulator()?;
        }
        Ok(settings)
    }

    pub fn is_simulated(&self) -> bool {
        matches!(self.connection, Connection::Simulator { .. })
    }

    /// The closest light that this backlight can give: a colour or a brightness becomes plain on. `None` if it cannot
    /// be switched.
    #[cfg(feature = "cli")]
    pub fn nearest_light(&self, light: Light) -> Option<Light> {
        [light, Light::On].into_iter().find(|light| self.check_light(*light).is_ok())
    }

    /// Settings that are allowed but unlikely to work. Only `doctor` and `setup` print these, since a warning at every
    /// run would make cron send mail.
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

impl Checks for Settings {
    fn model(&self) -> Model {
        self.controller
    }

    fn check_light(&self, light: Light) -> Result<()> {
        self.abilities.check_light(light, &self.connection)
    }

    fn check_contrast(&self) -> Result<()> {
        self.controller.check_contrast()
    }

    fn check_readable(&self) -> Result<()> {
        self.controller.check_readable()?;
        self.abilities.check_readable(&self.connection)
    }
}

fn check_state_folder(path: PathBuf) -> Result<PathBuf> {
    let text = path.to_string_lossy();
    if text.trim().starts_with('~') {
        refuse!("only a shell expands the ~ in '{}'; write the full path", printable(text.trim()));
    }
    Ok(path)
}

fn check_refresh(period: Option<Duration>) -> Result<Option<Duration>> {
    match period {
        Some(time) if time < MIN_REFRESH => refuse!("the shortest refresh is 50ms; `off` turns it off"),
        Some(time) if time > MAX_REFRESH => refuse!("the longest refresh is a year; `off` turns it off"),
        _ => Ok(period),
    }
}
