//! Linux's I2C buses.

use std::io;
use std::path::PathBuf;

use embedded_hal::i2c::I2c;
use linux_embedded_hal::i2cdev::core::I2CDevice;
use linux_embedded_hal::i2cdev::linux::LinuxI2CError;
use linux_embedded_hal::{I2CError, I2cdev};
use rustix::io::Errno;

use super::{access, survey};
use crate::driver::bus::{Link, WriteLink};
use crate::driver::controller::Module;
use crate::error::{Error, Reason, Result};
use crate::linux::settings::MODULE_ADDRESS;
use crate::linux::store::numbers_in;

pub fn bus_path(bus: u32) -> PathBuf {
    format!("/dev/i2c-{bus}").into()
}

pub fn buses() -> Vec<u32> {
    numbers_in("/dev".as_ref(), "i2c-")
}

pub fn check_bus(bus: u32) -> Result<()> {
    let path = bus_path(bus);
    if path.exists() {
        return access::check_writable(&path);
    }
    let present: Vec<_> =
        survey::display_buses().into_iter().map(|bus| bus_path(bus).display().to_string()).collect();
    let present = if present.is_empty() {
        "none".into()
    } else {
        format!("{}, for --i2c BUS:ADDRESS", present.join(", "))
    };
    Err(Error::device(format!(
        "there is no {} (buses here: {present}); enable I2C with `sudo raspi-config nonint do_i2c 0`, or with \
         dtparam=i2c_arm=on in config.txt and `sudo modprobe i2c-dev`",
        path.display()
    ))
    .because(Reason::Absent))
}

/// The clock that the device tree gives, if it gives one.
pub fn stated_khz(bus: u32) -> Option<u32> {
    let cell = std::fs::read(format!("/sys/bus/i2c/devices/i2c-{bus}/of_node/clock-frequency")).ok()?;
    Some(u32::from_be_bytes(cell.try_into().ok()?).div_ceil(1000)).filter(|khz| (1..=3400).contains(khz))
}

pub struct I2cClient {
    device: I2cdev,
    bus: u32,
    address: u8,
    smbus_only: bool,
    suggest: bool,
}

impl I2cClient {
    /// With `suggest`, an error for no answer names the addresses that do answer.
    pub fn open(bus: u32, address: u8, suggest: bool) -> Result<Self> {
        let path = bus_path(bus);
        let device = I2cdev::new(&path).map_err(|error| access::failure(&path, error.into()))?;
        Ok(Self { device, bus, address, smbus_only: false, suggest })
    }

    pub fn read_byte(&mut self) -> Result<u8> {
        self.fetch(None)
    }

    /// Sends the address alone, for writing, which changes nothing in a display or its backlight chip.
    /// `None` where the adapter cannot.
    pub fn probe(&mut self) -> Option<Result<()>> {
        let mut sent = I2c::write(&mut self.device, self.address, &[]).map_err(|error| errno(error.inner()));
        if sent == Err(Errno::OPNOTSUPP) {
            sent = self.device.smbus_write_quick(false).map_err(|error| errno(&error));
        }
        (sent != Err(Errno::OPNOTSUPP)).then(|| sent.map_err(|error| self.failure(error)))
    }

    /// Tries a plain transfer, and from the first refusal on uses SMBus calls.
    fn transfer<T>(
        &mut self,
        plain: impl FnOnce(&mut I2cdev, u8) -> Result<T, I2CError>,
        smbus: impl FnOnce(&mut I2cdev) -> Result<T, LinuxI2CError>,
    ) -> Result<T> {
        if !self.smbus_only {
            match plain(&mut self.device, self.address).map_err(|error| errno(error.inner())) {
                Err(Errno::OPNOTSUPP) => self.smbus_only = true,
                result => return result.map_err(|error| self.failure(error)),
            }
        }
        smbus(&mut self.device).map_err(|error| self.failure(errno(&error)))
    }

    fn failure(&self, error: Errno) -> Error {
        let place =
            format!("{:#04x} on I2C bus {} ({})", self.address, self.bus, bus_path(self.bus).display());
        let is_silent = matches!(error, Errno::REMOTEIO | Errno::NXIO | Errno::IO);
        let message = match error {
            _ if is_silent && self.suggest => format!("no answer from {place}{}", self.suggestion()),
            Errno::BUSY => {
                format!("{place} belongs to a kernel driver; remove its dtoverlay from config.txt")
            }
            _ => format!("cannot reach {place}: {}", io::Error::from(error)),
        };
        let failure = Error::device(message).with_io(error);
        if is_silent { failure.because(Reason::Absent) } else { failure }
    }

    fn suggestion(&self) -> String {
        let found = survey::scan(self.bus, Some(self.address));
        let options: Vec<_> = found.iter().map(survey::Answer::options).collect();
        match &found[..] {
            [] if self.address == MODULE_ADDRESS => ", nor from any other display's address; check SDA, SCL and power. \
                An AQM1602 often cannot pull SDA low against a Pi's pull-ups, and needs a repeater such as the PCA9515"
                .into(),
            [] => ", nor from any other display's address; check SDA, SCL and power".into(),
            _ => format!("; something does answer, so try {}", options.join(" or ")),
        }
    }
}

/// A module's controller and its backlight chip, which are only ever written to.
pub struct ModuleClient {
    controller: I2cClient,
    backlight: Option<I2cClient>,
}

impl ModuleClient {
    pub fn open(bus: u32, module: Module, suggest: bool) -> Result<Self> {
        Ok(Self {
            controller: I2cClient::open(bus, module.address, suggest)?,
            backlight: module.backlight.map(|chip| I2cClient::open(bus, chip.address, false)).transpose()?,
        })
    }
}

impl WriteLink for ModuleClient {
    fn write(&mut self, address: u8, first: u8, bytes: &[u8]) -> Result<()> {
        let backlight = self.backlight.as_mut().filter(|chip| chip.address == address);
        backlight.unwrap_or(&mut self.controller).send(&[first], bytes)
    }
}

fn errno(error: &LinuxI2CError) -> Errno {
    match error {
        LinuxI2CError::Errno(number) => Errno::from_raw_os_error(*number),
        LinuxI2CError::Io(error) => Errno::from_io_error(error).unwrap_or(Errno::IO),
    }
}

impl Link for I2cClient {
    fn send(&mut self, registers: &[u8], bytes: &[u8]) -> Result<()> {
        let message = [&registers[..registers.len().min(1)], bytes].concat();
        self.transfer(
            |device, address| I2c::write(device, address, &message),
            |device| match registers {
                [] => bytes.iter().try_for_each(|&byte| device.smbus_write_byte(byte)),
                _ => registers
                    .iter()
                    .cycle()
                    .zip(bytes)
                    .try_for_each(|(&register, &byte)| device.smbus_write_byte_data(register, byte)),
            },
        )
    }

    fn fetch(&mut self, register: Option<u8>) -> Result<u8> {
        let mut byte = [0];
        match register {
            None => self.transfer(
                |device, address| I2c::read(device, address, &mut byte).map(|()| byte[0]),
                |device| device.smbus_read_byte(),
            ),
            Some(register) => self.transfer(
                |device, address| device.write_read(address, &[register], &mut byte).map(|()| byte[0]),
                |device| device.smbus_read_byte_data(register),
            ),
        }
    }
}
