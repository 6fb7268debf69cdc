//! A time that means the same in every process.

use std::sync::OnceLock;
use std::time::Duration;

use rustix::time::{ClockId, clock_gettime};
use serde::{Deserialize, Serialize};

/// A point in time, as an uptime. The date would not do, because it jumps on a Pi when the network comes up.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Moment {
    uptime: Duration,
    /// The boot's ID, or empty if unknown. A state folder on disk outlasts a reboot, which resets the uptime.
    boot: String,
}

impl Moment {
    pub fn after(time: Duration) -> Self {
        Self { uptime: uptime() + time, boot: this_boot().into() }
    }

    /// A moment from a field of format 1 that has milliseconds but no boot id.
    pub(super) fn of_millis(millis: u64) -> Self {
        Self { uptime: Duration::from_millis(millis), boot: String::new() }
    }

    /// Rounded up, so that nothing ends early.
    pub(super) fn millis(&self) -> u64 {
        self.uptime.as_nanos().div_ceil(1_000_000) as u64
    }

    /// Zero once the moment has passed. A moment from another boot counts as passed.
    pub fn time_left(&self) -> Duration {
        if self.is_of_this_boot() { self.uptime.saturating_sub(uptime()) } else { Duration::ZERO }
    }

    pub fn has_passed(&self) -> bool {
        self.time_left().is_zero()
    }

    /// `None` if it is yet to come, or was in another boot.
    pub fn age(&self) -> Option<Duration> {
        if self.is_of_this_boot() { uptime().checked_sub(self.uptime) } else { None }
    }

    fn is_of_this_boot(&self) -> bool {
        self.boot.is_empty() || this_boot().is_empty() || self.boot == this_boot()
    }
}

pub(super) fn uptime() -> Duration {
    clock_gettime(ClockId::Monotonic).try_into().unwrap_or_default()
}

fn this_boot() -> &'static str {
    static BOOT: OnceLock<String> = OnceLock::new();
    BOOT.get_or_init(|| read_boot_id().unwrap_or_default())
}

/// Every run reads this, and `fs::read_to_string` would take twice as many system calls.
fn read_boot_id() -> Option<String> {
    let file = std::fs::File::open("/proc/sys/kernel/random/boot_id").ok()?;
    let mut bytes = [0; 64];
    let count = rustix::io::read(file, &mut bytes).ok()?;
    String::from_utf8(bytes[..count].into()).ok()
}
