//! The ways to open a display.

use std::sync::Arc;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::I2c;

use super::options::Builder;
use crate::driver::bus::PinMap;
use crate::driver::controller::Controller;
use crate::driver::lcd::hal::{HalClock, HalI2c, HalLines};
use crate::driver::lcd::{Finish, Frame, Lcd, Pins, Simulator};
use crate::driver::screen::Screen;
use crate::error::{Result, refuse};
use crate::linux::device::{self, Device, Led, assemble, led_setter};
use crate::linux::display::Display;
use crate::linux::settings::{Connection, I2cModule, PinList, Settings};

impl Builder {
    /// Opens the display on Linux's own GPIO or I2C device, and blanks it.
    pub fn open(&self) -> Result<Lcd> {
        let (settings, warnings) = self.settings()?;
        if settings.is_simulated() {
            return Ok(simulate(settings, warnings)?.0);
        }
        let controller = Device::find(&settings)?.connect_hardware(&settings, false)?;
        start(&settings, warnings, controller, led(&settings)?)
    }

    /// Finds the display that is shared with the `lcdctl` command. It drives nothing until the first change.
    pub fn open_shared(&self) -> Result<Display> {
        let (settings, warnings) = self.settings()?;
        let mut display = Display::new(&settings)?;
        display.warnings.add(warnings);
        Ok(display)
    }

    /// Opens a simulated display of this size, ROM, controller and timing, whatever the wiring.
    pub fn open_simulator(&self) -> Result<(Lcd, Simulator)> {
        let (settings, warnings) = self.clone().simulated(true).settings()?;
        simulate(settings, warnings)
    }

    /// Opens the backpack or module at `address` on an `embedded-hal` bus, and blanks it.
    ///
    /// It is a common PCF8574 backpack unless [`wiring`](Self::wiring) or [`pins`](Self::pins) says
    /// otherwise. A module's address is usually 0x3e. For a bus above 400 kHz, give
    /// [`i2c_khz`](Self::i2c_khz).
    pub fn open_i2c(
        &self,
        bus: impl I2c + Send + 'static,
        address: u8,
        delay: impl DelayNs + Send + 'static,
    ) -> Result<Lcd> {
        // The bus's number is never used.
        let (settings, warnings) = self.clone().simulated(false).i2c(1, address).settings()?;
        let clock = HalClock::new(delay);
        let link = |khz| HalI2c::new(bus, address, khz, clock.elapsed.clone());
        let controller = match &settings.connection {
            Connection::I2c(backpack) => {
                let link = link(backpack.khz);
                assemble::on_backpack(&settings, backpack, link, clock, backpack.khz)
            }
            &Connection::Module(I2cModule { module, khz, .. }) => {
                let link = link(khz);
                assemble::on_module(&settings, module, link, clock, khz)
            }
            _ => refuse!("this wiring is not for I2C"),
        };
        start(&settings, warnings, controller, led(&settings)?)
    }

    /// Opens the display on `embedded-hal` output pins, and blanks it. They take the place of any wiring
    /// that was given. The display cannot be read through them.
    ///
    /// ```
    /// use embedded_hal::{delay::DelayNs, digital::OutputPin};
    /// use lcdctl::{Builder, Lcd, Pins};
    ///
    /// fn open<P>(rs: P, e: P, data: [P; 4], delay: impl DelayNs + Send + 'static) -> lcdctl::Result<Lcd>
    /// where
    ///     P: OutputPin + Send + 'static,
    /// {
    ///     Builder::new().size(20, 4).open_pins(Pins::four_bit(rs, e, data), delay)
    /// }
    /// ```
    pub fn open_pins(
        &self,
        pins: Pins<impl OutputPin + Send + 'static>,
        delay: impl DelayNs + Send + 'static,
    ) -> Result<Lcd> {
        let places = PinMap::of(pins.named.iter().map(|(name, _)| *name).zip(0..));
        let mut builder = self.clone().simulated(false).pin_list(places.map(PinList::Outputs));
        builder.options.i2c = None;
        builder.options.expander = None;
        let (settings, warnings) = builder.settings()?;
        let Connection::Outputs(places) = &settings.connection else {
            refuse!("an {} is on I2C, and has no such pins", settings.controller)
        };
        let controller =
            assemble::on_lines(&settings, HalLines::new(pins, places.clone()), HalClock::new(delay));
        start(&settings, warnings, controller, led(&settings)?)
    }
}

fn blank_screen(settings: &Settings) -> Screen {
    Screen::new(settings.geometry, settings.rom)
}

fn simulate(settings: Settings, warnings: Vec<String>) -> Result<(Lcd, Simulator)> {
    let (board, controller) = device::simulate(&settings, None);
    let simulator = Simulator::new(board, blank_screen(&settings));
    Ok((start(&settings, warnings, controller, simulator.follower())?, simulator))
}

fn led(settings: &Settings) -> Result<Finish> {
    Ok(led_setter(settings.backlight_led.as_deref().map(Led::find).transpose()?))
}

/// The first frame is sent now, so that a display that is not there fails to open.
fn start(
    settings: &Settings,
    warnings: Vec<String>,
    controller: Box<dyn Controller>,
    finish: Finish,
) -> Result<Lcd> {
    let mut lcd =
        Lcd::new(blank_screen(settings), controller, Arc::new(settings.clone()), settings.refresh, finish);
    lcd.warnings.add(warnings);
    lcd.draw(&Frame::new())?;
    Ok(lcd)
}
