//! When a display is next to be repaired.

use std::time::{Duration, Instant};

pub struct RepairTimer {
    period: Option<Duration>,
    /// `None` until the first repair.
    pub repaired: Option<Instant>,
}

impl RepairTimer {
    pub fn new(period: Option<Duration>) -> Self {
        Self { period, repaired: None }
    }

    pub fn next_repair(&self) -> Option<Instant> {
        Some(self.repaired? + self.period?)
    }

    pub fn has_expired(&self) -> bool {
        self.next_repair().is_some_and(|time| time <= Instant::now())
    }
}
