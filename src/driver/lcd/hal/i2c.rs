//! An `embedded-hal` I2C bus.

use std::time::Duration;

use embedded_hal::i2c::{self, ErrorKind, I2c};

use super::{Elapsed, source};
use crate::driver::bus::{I2cSpeed, Link, WriteLink};
use crate::error::{Error, Reason, Result};

pub struct HalI2c<I> {
    bus: I,
    /// The expander's. A module with its own port names an address in each write.
    address: u8,
    byte_time: Duration,
    elapsed: Elapsed,
}

impl<I: I2c> HalI2c<I> {
    /// An expander's transfers count towards `elapsed`, so that polling the busy flag can time out.
    pub fn new(bus: I, address: u8, khz: Option<u32>, elapsed: Elapsed) -> Self {
        Self { bus, address, byte_time: I2cSpeed::new(khz).byte_time(), elapsed }
    }

    fn count(&self, bytes: usize) {
        self.elapsed.add(self.byte_time * (1 + bytes as u32));
    }
}

impl<I: I2c + Send> Link for HalI2c<I> {
    fn send(&mut self, registers: &[u8], bytes: &[u8]) -> Result<()> {
        let message: Vec<u8> = registers.first().into_iter().chain(bytes).copied().collect();
        self.bus.write(self.address, &message).map_err(|error| failure(self.address, error))?;
        self.count(message.len());
        Ok(())
    }

    fn fetch(&mut self, register: Option<u8>) -> Result<u8> {
        let mut byte = [0];
        let read = match register {
            Some(register) => self.bus.write_read(self.address, &[register], &mut byte),
            None => self.bus.read(self.address, &mut byte),
        };
        read.map_err(|error| failure(self.address, error))?;
        self.count(byte.len());
        Ok(byte[0])
    }
}

impl<I: I2c + Send> WriteLink for HalI2c<I> {
    fn write(&mut self, address: u8, first: u8, bytes: &[u8]) -> Result<()> {
        self.bus.write(address, &[&[first], bytes].concat()).map_err(|error| failure(address, error))
    }
}

fn failure(address: u8, error: impl i2c::Error) -> Error {
    let unreachable = |why| Error::device(format!("cannot reach {address:#04x} on the I2C bus: {why}"));
    let failure = match error.kind() {
        ErrorKind::NoAcknowledge(_) => unreachable("no answer".into()).because(Reason::Absent),
        ErrorKind::ArbitrationLoss => unreachable("another master has it".into()).because(Reason::Busy),
        _ => unreachable(source(&error)),
    };
    failure.with_source(source(error))
}
