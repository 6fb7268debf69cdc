//! Puts pulses and waits on wires. Knows nothing of what they mean.

mod clock;
mod expander;
mod i2c;
mod parallel;
mod wiring;

use std::time::Duration;

pub use clock::{Clock, RealClock};
pub use expander::Expander;
pub use i2c::{I2cSpeed, Link, WriteLink};
pub use parallel::{Line, Lines, Parallel};
pub use wiring::{ExpanderKind, PinMap, assignments, pin_number};

use crate::Result;

/// Left on D4-D7 between runs, so that stray pulses set an address rather than clear or switch off.
const PARKED_NIBBLE: u8 = 0x8;

/// Which E lines to pulse. A 40x4 has two.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Chips(u8);

impl Chips {
    pub fn only(chip: usize) -> Self {
        Self(1 << chip)
    }

    pub fn first(count: usize) -> Self {
        Self((1 << count) - 1)
    }

    pub fn each(self) -> impl Iterator<Item = usize> {
        usize::from(self.0 & 1 == 0)..1 + usize::from(self.0 & 2 != 0)
    }
}

/// One write: E rises and falls over these levels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pulse {
    pub chips: Chips,
    pub rs: bool,
    /// The data lines, the lowest one in bit 0.
    pub bits: u8,
    /// The next pulse is taken no sooner than this after it.
    pub wait: Duration,
}

/// Which backlight lamps are lit: red, green and blue. A single lamp is lit if any is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lamps(pub [bool; 3]);

/// The state that the lines were found in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Found {
    Quiet,
    /// E was high, so lowering it was a stray pulse.
    Pulsed,
    /// The display may have only just been switched on.
    JustPowered,
}

/// The wires to a display. Every method keeps the bus timing, and the wait of the pulse before it.
pub trait Bus: Send {
    fn eight_bit(&self) -> bool;

    /// About how long reading one byte takes; `None` where R/W may not go high.
    fn read_cost(&self) -> Option<Duration>;

    /// Time since some fixed moment.
    fn now(&self) -> Duration;

    /// Brings E low from any state, and sets the backlight. Comes before anything else in a frame.
    fn wake(&mut self, lamps: Lamps) -> Result<Found>;

    /// The next pulse is taken no sooner than this from now.
    fn hold(&mut self, time: Duration);

    fn write(&mut self, run: &[Pulse]) -> Result<()>;

    /// Pulses E with R/W high and returns the data lines.
    fn read(&mut self, chip: usize, rs: bool, wait: Duration) -> Result<u8>;

    /// Leaves R/W low and the data lines parked, and returns once the last wait is over.
    fn rest(&mut self) -> Result<()>;
}

fn parked(eight_bit: bool) -> u8 {
    if eight_bit { PARKED_NIBBLE << 4 } else { PARKED_NIBBLE }
}
