//! Linux's I2C buses.

use std::io;

use embedded_hal::i2c::I2c;
use linux_embedded_hal::i2cdev::core::I2CDevice;
use linux_embedded_hal::i2cdev::linux::LinuxI2CError;
use linux_embedded_hal::{I2CError, I2cdev};
use rustix::io::Errno;

use super::access;
use super::adapter::{self, Hardware};
use super::i2c_bus::bus_path;
use crate::driver::bus::{Link, WriteLink};
use crate::driver::controller::Module;
use crate::error::{Error, Reason, Result};

/// Makes the error message for a transfer that was not acknowledged, from the bus, the address and the device's name.
pub type Hint = fn(u32, u8, &str) -> String;

pub struct I2cClient {
    device: I2cdev,
    bus: u32,
    address: u8,
    hardware: Hardware,
    smbus_only: bool,
    hint: Option<Hint>,
}

impl I2cClient {
    pub fn open(bus: u32, address: u8, hint: Option<Hint>) -> Result<Self> {
        let path = bus_path(bus);
        let device = I2cdev::new(&path).map_err(|error| access::failure(&path, error.into()))?;
        Ok(Self { device, bus, address, hardware: Hardware::of(bus), smbus_only: false, hint })
    }

    pub fn read_byte(&mut self) -> Result<u8> {
        self.fetch(None)
    }

    /// Fills `bytes` with one read. This fails on an adapter that has only SMBus calls.
    #[cfg(feature = "cli")]
    pub fn read_run(&mut self, bytes: &mut [u8]) -> Result<()> {
        I2c::read(&mut self.device, self.address, bytes).map_err(|error| self.failure(errno(error.inner())))
    }

    /// Checks that a chip answers by sending its address alone, which changes nothing. `None` if the adapter cannot do
    /// that.
    pub fn probe(&mut self) -> Option<Result<()>> {
        // A CP2112 cannot send an empty write, and its failure would look like a missing chip.
        if self.hardware == Hardware::Cp2112 {
            return None;
        }
        let mut sent = I2c::write(&mut self.device, self.address, &[]).map_err(|error| errno(error.inner()));
        if sent == Err(Errno::OPNOTSUPP) {
            sent = self.device.smbus_write_quick(false).map_err(|error| errno(&error));
        }
        match sent {
            Err(Errno::OPNOTSUPP | Errno::INVAL) => None,
            sent => Some(sent.map_err(|error| self.failure(error))),
        }
    }

    fn send_message(&mut self, registers: &[u8], bytes: &[u8]) -> Result<()> {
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
        // The drivers of the CP2112 and CH341 report a missing acknowledgement as a time-out.
        let is_silent = matches!(error, Errno::REMOTEIO | Errno::NXIO | Errno::IO)
            || (error == Errno::TIMEDOUT && self.hardware.is_usb());
        let message = match (error, self.hint) {
            (_, Some(hint)) if is_silent => hint(self.bus, self.address, &place),
            (_, None) if is_silent => format!("no answer from {place}"),
            (Errno::BUSY, _) => format!("{place} {}", kernels_use(self.bus, self.address)),
            (Errno::TIMEDOUT | Errno::AGAIN, _) => format!(
                "cannot reach {place}: {}; SDA or SCL may be held low, by a short, a chip with no power or a want \
                 of pull-up resistors",
                io::Error::from(error)
            ),
            _ => format!("cannot reach {place}: {}", io::Error::from(error)),
        };
        let failure = Error::device(message).with_io(error);
        if is_silent { failure.because(Reason::Absent) } else { failure }
    }
}

/// Says what the kernel uses a busy address for. The text follows the address in a message.
pub fn kernels_use(bus: u32, address: u8) -> String {
    let chip = adapter::chip_name(bus, address).map(|name| format!(" ({name})")).unwrap_or_default();
    let channels =
        adapter::upstream(bus).map(|bus| adapter::channels_behind(bus, address)).find(|it| !it.is_empty());
    match channels {
        Some(channels) => {
            let buses: Vec<_> = channels.iter().map(u32::to_string).collect();
            format!(
                "is a multiplexer{chip}, whose channels are buses {}; a display behind it takes its channel's bus \
                 and its own address, as in --i2c {}:0x27",
                buses.join(", "),
                buses[0]
            )
        }
        None => format!(
            "belongs to a kernel driver{chip}; if that chip is the display's, remove the overlay that loads the \
             driver (on a Raspberry Pi, its dtoverlay in config.txt)"
        ),
    }
}

/// A module's controller and its backlight chip, which are only ever written to.
pub struct ModuleClient {
    controller: I2cClient,
    backlight: Option<I2cClient>,
}

impl ModuleClient {
    pub fn open(bus: u32, module: Module, hint: Option<Hint>) -> Result<Self> {
        Ok(Self {
            controller: I2cClient::open(bus, module.address, hint)?,
            backlight: module.backlight.map(|chip| I2cClient::open(bus, chip.address, None)).transpose()?,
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
        // Keep the length even, so that each message to an MCP23017 starts at port A.
        let room = (self.hardware.longest_write() - registers.len().min(1)) & !1;
        bytes.chunks(room).try_for_each(|bytes| self.send_message(registers, bytes))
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
