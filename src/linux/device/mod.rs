//! Finds the configured display on this Linux system, and opens a bus to it.

pub mod access;
pub mod adapter;
pub mod address;
pub mod assemble;
#[cfg(feature = "cli")]
pub mod expander_kind;
pub mod gpio;
pub mod gpio_line;
pub mod gpio_uapi;
mod held_lines;
pub mod i2c;
pub mod i2c_bus;
mod led;
pub mod machine;
pub mod pinmux;
mod simulated;
#[cfg(feature = "cli")]
pub mod spare_pins;
pub mod survey;

use std::path::PathBuf;

use self::gpio_line::{GpioLine, LineFinder};
use self::held_lines::HeldLines;
use self::simulated::Simulated;
use crate::driver::bus::{PinMap, RealClock};
use crate::driver::controller::Controller;
use crate::driver::lcd::Finish;
#[cfg(feature = "cli")]
use crate::driver::sim::Board;
use crate::error::{Error, Reason, Result, refuse};
use crate::linux::settings::{Backpack, Connection, I2cModule, Settings};
use crate::linux::store::Store;
pub use led::{Led, led_setter};
pub use simulated::simulate;

enum Target {
    Gpio(PinMap<GpioLine>),
    /// With the number that its bus had when it was found.
    I2c(u32, Backpack),
    Module(u32, I2cModule),
    Simulated(Simulated),
}

pub struct Device {
    target: Target,
    led: Option<Led>,
}

impl Device {
    /// Finds the display's device file, without driving it.
    pub fn find(settings: &Settings) -> Result<Self> {
        let find_bus = |bus| adapter::bus_number(bus).and_then(|bus| i2c_bus::check_bus(bus).map(|()| bus));
        let target = match &settings.connection {
            Connection::Gpio { chip, pins } => Target::Gpio(LineFinder::new(chip.as_deref()).find_map(pins)?),
            Connection::Outputs(_) => refuse!("embedded-hal outputs are not a device of Linux's"),
            Connection::I2c(backpack) => Target::I2c(find_bus(&backpack.bus)?, backpack.clone()),
            Connection::Module(module) => Target::Module(find_bus(&module.bus)?, module.clone()),
            Connection::Simulator { .. } => {
                return Ok(Self { target: Target::Simulated(Simulated::default()), led: None });
            }
        };
        Ok(Self { target, led: settings.backlight_led.as_deref().map(Led::find).transpose()? })
    }

    /// The same for every way of naming one display, so that all of them reach one saved screen.
    pub fn name(&self, settings: &Settings) -> String {
        match &self.target {
            Target::Gpio(pins) => format!("{}-e{}", pins.e[0].chip.name, pins.e[0].offset),
            Target::I2c(bus, backpack) => format!("i2c-{bus}-{:02x}", backpack.address),
            Target::Module(bus, found) => format!("i2c-{bus}-{:02x}", found.module.address),
            Target::Simulated(_) => settings.name.as_ref().map_or("sim".into(), |name| format!("sim-{name}")),
        }
    }

    /// The display's lines, if it is on GPIO.
    pub fn lines(&self) -> Option<&PinMap<GpioLine>> {
        if let Target::Gpio(pins) = &self.target { Some(pins) } else { None }
    }

    /// Whether its I2C adapter has another number than when it was found. It fails while the adapter is disconnected.
    pub fn has_moved(&self) -> Result<bool> {
        match &self.target {
            Target::I2c(found, Backpack { bus, .. }) | Target::Module(found, I2cModule { bus, .. }) => {
                Ok(adapter::bus_number(bus)? != *found)
            }
            Target::Gpio(_) | Target::Simulated(_) => Ok(false),
        }
    }

    /// The file that a user must be able to open; the simulator has none.
    pub fn path(&self) -> Option<PathBuf> {
        match &self.target {
            Target::Gpio(pins) => Some(pins.e[0].chip.path.clone()),
            Target::I2c(bus, _) | Target::Module(bus, _) => Some(i2c_bus::bus_path(*bus)),
            Target::Simulated(_) => None,
        }
    }

    /// Whether the display is on GPIO lines, which may float once they are released.
    pub fn has_lines(&self) -> bool {
        matches!(self.target, Target::Gpio(..))
    }

    /// With `suggest`, an I2C display that does not answer is looked for at other addresses.
    pub fn connect(
        &mut self,
        settings: &Settings,
        store: &Store,
        suggest: bool,
    ) -> Result<(Box<dyn Controller>, Finish)> {
        match &mut self.target {
            Target::Simulated(simulated) => simulated.connect(settings, store),
            _ => Ok((self.connect_hardware(settings, suggest)?, led_setter(self.led.clone()))),
        }
    }

    /// As [`Self::connect`], with no files.
    pub fn connect_hardware(&self, settings: &Settings, suggest: bool) -> Result<Box<dyn Controller>> {
        // Do not write: the bus number may now belong to another adapter, with some other chip at this address.
        if self.has_moved()? {
            return Err(
                Error::device("the I2C adapter has just been plugged in again").because(Reason::Absent)
            );
        }
        let clock = RealClock;
        let hint = suggest.then_some(survey::explain_silence as i2c::Hint);
        let khz = |given: Option<u32>, bus| given.or_else(|| i2c_bus::stated_khz(bus));
        Ok(match &self.target {
            Target::Gpio(pins) => assemble::on_lines(settings, HeldLines::new(pins), clock),
            &Target::I2c(bus, ref backpack) => {
                let link = i2c::I2cClient::open(bus, backpack.address, hint)?;
                assemble::on_backpack(settings, backpack, link, clock, khz(backpack.khz, bus))
            }
            &Target::Module(bus, I2cModule { module, khz: given, .. }) => {
                let link = i2c::ModuleClient::open(bus, module, hint)?;
                assemble::on_module(settings, module, link, clock, khz(given, bus))
            }
            Target::Simulated(_) => refuse!("the settings name no hardware; give the display's wiring"),
        })
    }

    /// The simulator's controllers, once they have been connected to.
    #[cfg(feature = "cli")]
    pub fn simulated_board(&self) -> Option<&Board> {
        match &self.target {
            Target::Simulated(simulated) => simulated.board(),
            _ => None,
        }
    }
}
