//! `embedded-hal`'s pins, I2C buses and delays, as the lines, links and clocks that the buses use.

mod i2c;
mod lines;

use std::fmt;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use embedded_hal::delay::DelayNs;
pub use i2c::HalI2c;
pub use lines::{HalLines, write_only};

use crate::driver::bus::Clock;

/// The time that is known to have passed: never more than really has.
#[derive(Clone, Default)]
pub struct Elapsed(Arc<Mutex<Duration>>);

impl Elapsed {
    fn get(&self) -> Duration {
        *self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn add(&self, time: Duration) {
        *self.0.lock().unwrap_or_else(PoisonError::into_inner) += time;
    }
}

/// A delay cannot tell the time, so this counts what it has waited. The system's clock would not do: the
/// delay may be a test's, with a time of its own.
pub struct HalClock<D> {
    delay: D,
    pub elapsed: Elapsed,
}

impl<D> HalClock<D> {
    pub fn new(delay: D) -> Self {
        Self { delay, elapsed: Elapsed::default() }
    }
}

impl<D: DelayNs> Clock for HalClock<D> {
    fn now(&self) -> Duration {
        self.elapsed.get()
    }

    fn wait_until(&mut self, deadline: Duration) {
        while self.now() < deadline {
            let nanos = u32::try_from((deadline - self.now()).as_nanos()).unwrap_or(u32::MAX);
            self.delay.delay_ns(nanos);
            self.elapsed.add(Duration::from_nanos(nanos.into()));
        }
    }
}

/// The traits promise only that their errors are `Debug`, so that text is the source.
fn source(error: impl fmt::Debug) -> String {
    format!("{error:?}")
}
