//! Deadlines.

use std::time::{Duration, Instant};

/// A sleep overshoots by 50 µs or more, so the last stretch of a wait is spun.
const SPIN: Duration = Duration::from_micros(100);

pub trait Clock {
    /// Time since some fixed moment.
    fn now(&self) -> Duration;

    /// Returns at `deadline` or after it.
    fn wait_until(&mut self, deadline: Duration);
}

pub struct RealClock(Instant);

impl RealClock {
    pub fn start() -> Self {
        Self(Instant::now())
    }
}

impl Clock for RealClock {
    fn now(&self) -> Duration {
        self.0.elapsed()
    }

    fn wait_until(&mut self, deadline: Duration) {
        while let Some(left) = deadline.checked_sub(self.now()) {
            if left > SPIN * 3 / 2 {
                std::thread::sleep(left - SPIN);
            }
        }
    }
}
