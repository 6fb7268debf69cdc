//! Deadlines.

use std::time::Duration;

use rustix::time::{ClockId, clock_gettime};

/// A sleep overshoots by 50 µs or more, so the last stretch of a wait is spun.
const SPIN: Duration = Duration::from_micros(100);
const LONGEST_SPIN: Duration = Duration::from_micros(150);

pub trait Clock {
    /// Time since some fixed moment.
    fn now(&self) -> Duration;

    /// Returns at `deadline` or after it.
    fn wait_until(&mut self, deadline: Duration);
}

/// The kernel's monotonic clock. An `Instant` takes twice as long to read, several times for each pulse.
pub struct RealClock;

impl Clock for RealClock {
    #[inline(always)]
    fn now(&self) -> Duration {
        let time = clock_gettime(ClockId::Monotonic);
        Duration::new(time.tv_sec as u64, time.tv_nsec as u32)
    }

    fn wait_until(&mut self, deadline: Duration) {
        while let Some(left) = deadline.checked_sub(self.now()) {
            if left > LONGEST_SPIN {
                std::thread::sleep(left - SPIN);
            }
        }
    }
}
