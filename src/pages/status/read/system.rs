//! Readings from the Linux machine that this runs on.

use std::collections::BTreeSet;
use std::sync::Mutex;
use std::time::{Duration, Instant};

use jiff::ZonedDateTime;

use super::mutex::lock;
use super::no_value::NoValue;
use super::programs::Programs;
use super::reading::Outcome;
use super::source::{Machine, Source};
use super::values::host::{Host, Query};
use super::values::kind::Method;
use crate::pages::status::time::zone::LocalClock;

/// A program's time-out starts only once a thread has taken it up and started it.
const PROGRAM_GRACE: Duration = Duration::from_millis(500);

pub struct System {
    host: Host,
    clock: Mutex<LocalClock>,
}

impl System {
    pub fn new(units: BTreeSet<String>) -> Self {
        let zone = std::env::var("TZ").ok();
        Self { host: Host::new(units), clock: Mutex::new(LocalClock::new(zone.as_deref())) }
    }
}

impl Machine for System {
    fn read(&self, source: &Source, now: Instant) -> Outcome {
        match source {
            Source::Builtin(kind, argument) => {
                (kind.read)(&Query { host: &self.host, name: kind.name, argument: argument.as_deref(), now })
            }
            Source::Command(command) => self.host.programs.reading(&command.argv, command.timeout),
            Source::Pushed(_) => Err(NoValue::NOT_SET),
        }
    }

    fn time_limit(&self, source: &Source) -> Option<Duration> {
        match source {
            Source::Builtin(kind, argument) => match kind.method {
                Method::Immediate | Method::Rate => None,
                Method::Blocking(limit) => Some(limit(argument.as_deref())),
                Method::Program(timeout) => Some(timeout + PROGRAM_GRACE),
            },
            Source::Command(command) => Some(command.timeout + PROGRAM_GRACE),
            Source::Pushed(_) => None,
        }
    }

    fn local_time(&self, now: Instant) -> ZonedDateTime {
        lock(&self.clock).at(now)
    }

    fn programs(&self) -> &Programs {
        &self.host.programs
    }
}
