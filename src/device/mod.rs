//! Finds the configured display on this Linux system, and opens a bus to it.

pub mod access;
pub mod gpio;
mod gpio_uapi;
pub mod i2c;
mod led;
mod simulated;

use std::path::PathBuf;

use self::simulated::Simulated;
use crate::Result;
use crate::bus::{Bus, Chips, Expander, Parallel, Pins, RealClock};
use crate::hd44780::Driver;
use crate::screen::Screen;
use crate::settings::{Backpack, Connection, Settings};
use crate::store::{Audience, Store};
pub use led::Led;

enum Port {
    Gpio(gpio::Chip, Pins),
    I2c(Backpack),
    Simulated(Simulated),
}

pub struct Device {
    port: Port,
    led: Option<Led>,
}

impl Device {
    /// Drives nothing yet.
    pub fn find(settings: &Settings) -> Result<Self> {
        let port = match &settings.connection {
            Connection::Gpio { chip, pins } => {
                Port::Gpio(gpio::Chip::find(chip.as_deref())?.having(pins)?, pins.clone())
            }
            Connection::I2c(backpack) => {
                i2c::check_bus(backpack.bus).map(|()| Port::I2c(backpack.clone()))?
            }
            Connection::Simulator { .. } => {
                return Ok(Self { port: Port::Simulated(Simulated::default()), led: None });
            }
        };
        Ok(Self { port, led: settings.backlight_led.as_deref().map(Led::find).transpose()? })
    }

    /// The store is named after the hardware, so every way of naming one display reaches the same screen.
    pub fn open_store(&self, settings: &Settings) -> Result<Store> {
        let (file, key): (Option<PathBuf>, _) = match &self.port {
            Port::Gpio(chip, pins) => (Some(chip.path.clone()), format!("{}-e{}", chip.name, pins.e[0])),
            Port::I2c(Backpack { bus, address, .. }) => {
                (Some(i2c::bus_path(*bus)), format!("i2c-{bus}-{address:02x}"))
            }
            Port::Simulated(_) => {
                (None, settings.name.as_ref().map_or("sim".into(), |name| format!("sim-{name}")))
            }
        };
        let audience =
            file.map(|file| access::audience(&file)).transpose()?.unwrap_or_else(Audience::this_user);
        Store::open(settings.state_dir.as_deref(), audience, key)
    }

    /// Whether letting go of the bus may leave its lines floating.
    pub fn has_lines(&self) -> bool {
        matches!(self.port, Port::Gpio(..))
    }

    /// With `suggest`, a backpack that does not answer is looked for at other addresses.
    pub fn connect(&mut self, settings: &Settings, store: &Store, suggest: bool) -> Result<Driver> {
        let readable = settings.check_readable().is_ok();
        let bus: Box<dyn Bus> = match &mut self.port {
            Port::Gpio(chip, pins) => {
                Box::new(Parallel::new(chip.lines(pins)?, RealClock::start(), pins.eight_bit(), readable))
            }
            Port::I2c(backpack) => {
                let link = i2c::Client::open(backpack.bus, backpack.address, suggest)?;
                let khz = backpack.khz.or_else(|| i2c::stated_khz(backpack.bus));
                Box::new(Expander::new(
                    link,
                    RealClock::start(),
                    backpack.kind,
                    backpack.pins.clone(),
                    khz,
                    readable,
                ))
            }
            Port::Simulated(simulated) => {
                let board = simulated.load(settings, store)?;
                Box::new(Parallel::new(board.clone(), board, false, true))
            }
        };
        let chips = Chips::first(settings.geometry.controllers());
        Ok(Driver::new(bus, settings.controller, settings.timing, chips, settings.trace))
    }

    /// The part of a frame that does not go over the bus.
    pub fn finish_frame(&mut self, shown: &Screen, store: &Store) -> Result<()> {
        if let Port::Simulated(simulated) = &self.port {
            simulated.save(store)?;
        }
        self.led.as_ref().map_or(Ok(()), |led| led.set(shown.backlight))
    }

    /// Corrects `screen` to what the simulated controller was really left holding.
    pub fn observe(&self, screen: &mut Screen) {
        if let Port::Simulated(simulated) = &self.port {
            simulated.observe(screen);
        }
    }
}
