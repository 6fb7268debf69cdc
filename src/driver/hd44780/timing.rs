//! How long instructions take.

use std::time::Duration;

use super::Instruction;

/// The least time to leave after an instruction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Timing {
    pub exec: Duration,
    /// For Clear and Home.
    pub clear: Duration,
}

impl Timing {
    /// Covers a 5 V module run at 3 V, and the slowest Clear reported.
    pub const SAFE: Self = Self::micros(75, 4100);
    pub const FAST: Self = Self::micros(38, 1600);
    pub const SLOW: Self = Self::micros(200, 6200);
    /// An HD44780U at 270 kHz. The busy flag is not worth asking sooner.
    pub const TYPICAL: Self = Self::micros(37, 1520);

    pub const fn micros(exec: u64, clear: u64) -> Self {
        Self { exec: Duration::from_micros(exec), clear: Duration::from_micros(clear) }
    }

    pub fn after(self, instruction: Instruction) -> Duration {
        if matches!(instruction, Instruction::Clear | Instruction::Home) { self.clear } else { self.exec }
    }
}
