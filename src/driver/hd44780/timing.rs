//! How long instructions take.

use std::time::Duration;

use super::Instruction;

/// The least time from an instruction's last fall of E to the next fall.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Timing {
    pub exec: Duration,
    /// The wait after Clear and Home.
    pub clear: Duration,
}

impl Timing {
    /// Covers an SPLC780D at any temperature, and a 5 V module run at 3 V.
    pub const SAFE: Self = Self::micros(100, 4100);
    pub const FAST: Self = Self::micros(38, 1600);
    pub const SLOW: Self = Self::micros(200, 6200);
    /// The busy flag is never read sooner than this. An ST7066U is said to need the 80 µs.
    pub const FIRST_POLL: Self = Self::micros(80, 1520);

    pub const fn micros(exec: u64, clear: u64) -> Self {
        Self { exec: Duration::from_micros(exec), clear: Duration::from_micros(clear) }
    }

    pub fn after(self, instruction: Instruction) -> Duration {
        if matches!(instruction, Instruction::Clear | Instruction::Home) { self.clear } else { self.exec }
    }
}
