//! A module's bus with a backlight chip on it as well.

use std::sync::{Arc, Mutex};

use super::{Board, Port};
use crate::Result;
use crate::driver::bus::WriteLink;

/// A backlight chip, and the registers of the lamps that are wired to it.
#[derive(Clone, Copy, Debug)]
pub enum LedDriver {
    Pca9633(&'static [usize]),
    Sgm31323,
    Sn3193(&'static [usize]),
    Dfrobot,
}

struct Registers {
    written: [u8; 256],
    /// What an SN3193 last took on.
    applied: [u8; 256],
}

#[derive(Clone)]
pub struct LitPort {
    port: Port,
    board: Board,
    driver: LedDriver,
    address: u8,
    byte_time: u64,
    registers: Arc<Mutex<Registers>>,
}

impl LitPort {
    pub fn new(port: Port, board: Board, driver: LedDriver, address: u8, khz: u32) -> Self {
        let registers = Arc::new(Mutex::new(Registers::at_reset(driver)));
        Self { port, board, driver, address, byte_time: 9_000_000 / u64::from(khz), registers }
    }

    pub fn cut_power(&self) {
        *self.registers.lock().unwrap() = Registers::at_reset(self.driver);
    }

    pub fn scramble(&self, random: &mut fastrand::Rng) {
        let mut registers = self.registers.lock().unwrap();
        random.fill(&mut registers.written);
        random.fill(&mut registers.applied);
    }

    /// How bright each lamp is, from 0 to 255. One that blinks or is inverted counts as dark.
    pub fn lamps(&self) -> Vec<u8> {
        let Registers { written, applied } = &*self.registers.lock().unwrap();
        let lit = |on: bool, level: u8| if on { level } else { 0 };
        match self.driver {
            LedDriver::Pca9633(lamps) => {
                let running = written[0] & 0x10 == 0 && written[1] & 0x10 == 0;
                let by_pwm = |lamp: usize| written[8] >> (2 * (lamp - 2)) & 3 == 2;
                lamps.iter().map(|&lamp| lit(running && by_pwm(lamp), written[lamp])).collect()
            }
            LedDriver::Sgm31323 => {
                // Step 0 is already 1/192 of the top current.
                let current = |step: u8| ((u16::from(step.min(191)) + 1) * 255 / 192) as u8;
                (0..3)
                    .map(|lamp| lit(written[4] >> (2 * lamp) & 3 == 1, current(written[6 + lamp])))
                    .collect()
            }
            LedDriver::Sn3193(lamps) => {
                let running = written[0] & 0x21 == 0x20 && written[2] & 0x20 == 0;
                let on = |lamp: usize| running && applied[0x1d] >> (lamp - 4) & 1 == 1;
                lamps.iter().map(|&lamp| lit(on(lamp), applied[lamp])).collect()
            }
            LedDriver::Dfrobot => written[1..=3].to_vec(),
        }
    }
}

impl Registers {
    fn at_reset(driver: LedDriver) -> Self {
        let mut written = [0; 256];
        match driver {
            LedDriver::Pca9633(_) => written[0] = 0x11,
            LedDriver::Sn3193(_) => written[0] = 0x01,
            LedDriver::Sgm31323 | LedDriver::Dfrobot => {}
        }
        Self { written, applied: written }
    }
}

impl WriteLink for LitPort {
    fn write(&mut self, address: u8, first: u8, bytes: &[u8]) -> Result<()> {
        if address != self.address {
            return self.port.write(address, first, bytes);
        }
        self.board.state().now += self.byte_time * (2 + bytes.len() as u64);
        let mut registers = self.registers.lock().unwrap();
        for &value in bytes {
            match (self.driver, first, value) {
                (LedDriver::Sn3193(_), 0x07, _) => registers.applied = registers.written,
                (LedDriver::Sn3193(_), 0x2f, _) => *registers = Registers::at_reset(self.driver),
                (LedDriver::Sgm31323, 0x00, 0x07) => {
                    *registers = Registers::at_reset(self.driver);
                    return Err(crate::Error::device("it reset before it acknowledged"));
                }
                _ => registers.written[usize::from(first)] = value,
            }
        }
        Ok(())
    }
}
