//! What an I2C bus must offer, and how long its bytes take.

use std::time::Duration;

use crate::Result;

/// The kernel's limit is 8192, with the register number.
const MAX_TRANSFER: usize = 8190;
/// The Pi's driver gives up on a transfer after 1 s, and other devices wait for the bus meanwhile.
const MAX_TRANSFER_TIME: Duration = Duration::from_millis(200);

// What a bus of unknown speed is taken for, depending on which mistake would do harm.
const SLOWEST_KHZ: u32 = 10;
const USUAL_KHZ: u32 = 100;
const FAST_KHZ: u32 = 400;
const FASTEST_KHZ: u32 = 3400;

/// One port expander on an I2C bus.
pub trait Link: Send {
    /// Writes bytes that land in `registers` by turns; a PCF8574 has none. Returns once they are sent.
    fn send(&mut self, registers: &[u8], bytes: &[u8]) -> Result<()>;

    fn fetch(&mut self, register: Option<u8>) -> Result<u8>;
}

/// An I2C bus that is only ever written to.
pub trait WriteLink: Send {
    /// Sends `first` and then `bytes` to `address` as one message, and returns after its STOP. An adapter
    /// that has only SMBus may send a message for each byte, with `first` in front of every one.
    fn write(&mut self, address: u8, first: u8, bytes: &[u8]) -> Result<()>;
}

/// A bus's clock, which may be unknown.
#[derive(Clone, Copy, Debug)]
pub struct I2cSpeed {
    khz: Option<u32>,
    /// The most that a byte can take.
    longest_byte_time: Duration,
}

impl I2cSpeed {
    pub fn new(khz: Option<u32>) -> Self {
        Self { khz, longest_byte_time: byte_time(khz.unwrap_or(SLOWEST_KHZ)) }
    }

    /// Learns from a transfer that a bus of unknown speed is at least this fast.
    pub fn observe(&mut self, bytes: u32, took: Duration) {
        if self.khz.is_none() && !took.is_zero() {
            self.longest_byte_time = self.longest_byte_time.min(took / bytes);
        }
    }

    /// How long a byte in a run can be counted on to take.
    pub fn byte_time(self) -> Duration {
        byte_time(self.khz.unwrap_or(FAST_KHZ))
    }

    pub fn least_byte_time(self) -> Duration {
        byte_time(self.khz.unwrap_or(FASTEST_KHZ))
    }

    pub fn usual_byte_time(self) -> Duration {
        byte_time(self.khz.unwrap_or(USUAL_KHZ))
    }

    /// In bytes. It is even, so that a transfer to an MCP23017 ends after both ports.
    pub fn longest_transfer(self) -> usize {
        let bytes = MAX_TRANSFER_TIME.as_nanos() / self.longest_byte_time.as_nanos().max(1);
        (bytes as usize).clamp(2, MAX_TRANSFER) & !1
    }
}

/// The time that one byte takes on the bus: nine clock pulses.
fn byte_time(khz: u32) -> Duration {
    Duration::from_millis(9) / khz.max(1)
}
