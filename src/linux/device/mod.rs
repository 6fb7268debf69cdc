//! Finds the configured display on this Linux system, and opens a bus to it.

pub mod access;
pub mod assemble;
pub mod gpio;
pub mod gpio_uapi;
pub mod i2c;
pub mod i2c_bus;
mod led;
mod simulated;
pub mod survey;

use std::path::PathBuf;

use self::simulated::Simulated;
use crate::driver::bus::{PinMap, RealClock};
use crate::driver::controller::{Controller, Module};
use crate::driver::lcd::Finish;
#[cfg(feature = "cli")]
use crate::driver::sim::Board;
use crate::error::{Result, refuse};
use crate::linux::settings::{Backpack, Connection, I2cModule, Settings};
use crate::linux::store::Store;
pub use led::{Led, led_setter};
pub use simulated::simulate;

enum Target {
    Gpio(gpio::Chip, PinMap),
    I2c(Backpack),
    Module(I2cModule),
    Simulated(Simulated),
}

pub struct Device {
    target: Target,
    led: Option<Led>,
}

impl Device {
    /// Drives nothing yet.
    pub fn find(settings: &Settings) -> Result<Self> {
        let target = match &settings.connection {
            Connection::Gpio { chip, pins } => {
                Target::Gpio(gpio::Chip::find(chip.as_deref())?.having(&pins.named())?, pins.clone())
            }
            Connection::Outputs(_) => refuse!("embedded-hal outputs are not a device of Linux's"),
            Connection::I2c(backpack) => {
                i2c_bus::check_bus(backpack.bus).map(|()| Target::I2c(backpack.clone()))?
            }
            Connection::Module(module) => i2c_bus::check_bus(module.bus).map(|()| Target::Module(*module))?,
            Connection::Simulator { .. } => {
                return Ok(Self { target: Target::Simulated(Simulated::default()), led: None });
            }
        };
        Ok(Self { target, led: settings.backlight_led.as_deref().map(Led::find).transpose()? })
    }

    /// The same for every way of naming one display, so that all of them reach one saved screen.
    pub fn name(&self, settings: &Settings) -> String {
        match &self.target {
            Target::Gpio(chip, pins) => format!("{}-e{}", chip.name, pins.e[0]),
            Target::I2c(Backpack { bus, address, .. })
            | Target::Module(I2cModule { bus, module: Module { address, .. }, .. }) => {
                format!("i2c-{bus}-{address:02x}")
            }
            Target::Simulated(_) => settings.name.as_ref().map_or("sim".into(), |name| format!("sim-{name}")),
        }
    }

    /// The file that a user must be able to open; the simulator has none.
    pub fn path(&self) -> Option<PathBuf> {
        match &self.target {
            Target::Gpio(chip, _) => Some(chip.path.clone()),
            Target::I2c(Backpack { bus, .. }) | Target::Module(I2cModule { bus, .. }) => {
                Some(i2c_bus::bus_path(*bus))
            }
            Target::Simulated(_) => None,
        }
    }

    /// Whether letting go of the bus may leave its lines floating.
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
        let clock = RealClock::start();
        let hint = suggest.then_some(survey::suggestion as i2c::Hint);
        let khz = |given: Option<u32>, bus| given.or_else(|| i2c_bus::stated_khz(bus));
        Ok(match &self.target {
            Target::Gpio(chip, pins) => assemble::on_lines(settings, chip.lines(pins)?, clock),
            Target::I2c(backpack) => {
                let link = i2c::I2cClient::open(backpack.bus, backpack.address, hint)?;
                assemble::on_backpack(settings, backpack, link, clock, khz(backpack.khz, backpack.bus))
            }
            &Target::Module(I2cModule { bus, module, khz: given }) => {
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
