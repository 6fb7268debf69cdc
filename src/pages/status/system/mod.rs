//! Readings from the Linux machine that this runs on.

mod figures;
mod follow;
mod kernel;
mod network;
mod program;
mod sensors;
#[cfg(test)]
mod tests;
mod zone;

use std::collections::{BTreeSet, HashMap};
use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::time::{Duration, Instant};

use jiff::ZonedDateTime;
use rustix::fs::{Mode, OFlags};

use self::program::Programs;
use self::zone::LocalClock;
use super::reading::Reading;
use super::source::{Command, Machine, Source};
use super::workers::lock;
use crate::text::Decoder;

/// How much of a file or of a program's output is looked at.
const MAX_BYTES: usize = 1 << 16;
const READ_TIMEOUT: Duration = Duration::from_secs(2);
/// A DS18B20 takes 750 ms, and the probes on one wire may have to take turns.
const ONE_WIRE_TIMEOUT: Duration = Duration::from_secs(8);
const SYSTEMCTL_TIMEOUT: Duration = Duration::from_secs(5);
/// A program's time-out starts only once a thread has taken it up and started it.
const PROGRAM_GRACE: Duration = Duration::from_millis(500);

pub struct System {
    /// Holds `proc` and `sys`.
    root: PathBuf,
    systemctl: String,
    units: BTreeSet<String>,
    /// The previous look at each rate.
    counters: Mutex<HashMap<Source, Counter>>,
    /// Where each sensor was found.
    sensors: Mutex<HashMap<Source, PathBuf>>,
    programs: Programs,
    clock: Mutex<LocalClock>,
}

#[derive(Clone)]
struct Counter {
    /// What was counted. Counts of different things cannot be compared.
    of: String,
    count: u64,
    /// What the count is divided by: all processor ticks, for the busy ones.
    ticks: u64,
    at: Instant,
}

impl System {
    pub fn new(units: BTreeSet<String>) -> Self {
        Self {
            root: "/".into(),
            systemctl: "systemctl".into(),
            units,
            counters: Mutex::default(),
            sensors: Mutex::default(),
            programs: Programs::default(),
            clock: Mutex::new(LocalClock::new(std::env::var("TZ").ok().as_deref())),
        }
    }

    fn cpu(&self, now: Instant) -> Option<Reading> {
        let (busy, ticks) = kernel::cpu_ticks(&self.root)?;
        let before =
            self.swap_counter(&Source::Cpu, Counter { of: String::new(), count: busy, ticks, at: now })?;
        figures::share(busy.saturating_sub(before.count), ticks.checked_sub(before.ticks)?)
    }

    fn traffic(&self, source: &Source, interface: Option<&str>, file: &str, now: Instant) -> Option<Reading> {
        let (of, count) = network::byte_count(&self.root, interface, file)?;
        let before = self.swap_counter(source, Counter { of, count, ticks: 0, at: now })?;
        let span = now.checked_duration_since(before.at).filter(|span| !span.is_zero())?;
        Some(figures::bytes(count.checked_sub(before.count)? as f64 / span.as_secs_f64()))
    }

    fn swap_counter(&self, source: &Source, counter: Counter) -> Option<Counter> {
        lock(&self.counters).insert(source.clone(), counter.clone()).filter(|before| before.of == counter.of)
    }

    /// Searches again only when the file found last time fails, as after a sensor was unplugged.
    fn sensor(&self, source: &Source, find: impl FnOnce() -> Option<PathBuf>) -> Option<i64> {
        let known = lock(&self.sensors).remove(source);
        let path = known.or_else(find)?;
        let value = read_trimmed(&path)?.parse().ok()?;
        lock(&self.sensors).insert(source.clone(), path);
        Some(value)
    }

    fn systemctl<'a>(&'a self, arguments: impl IntoIterator<Item = &'a str>) -> Option<String> {
        let argv: Vec<&str> = [self.systemctl.as_str()].into_iter().chain(arguments).collect();
        String::from_utf8(self.programs.output(&argv, SYSTEMCTL_TIMEOUT)?).ok()
    }

    fn unit_states(&self) -> Option<Reading> {
        let states =
            self.systemctl(["is-active", "--"].into_iter().chain(self.units.iter().map(String::as_str)))?;
        let lines = self.units.iter().zip(states.lines()).map(|(unit, state)| format!("{unit} {state}\n"));
        (states.lines().count() == self.units.len()).then(|| Reading::text(lines.collect::<String>()))
    }

    fn failed_units(&self) -> Option<Reading> {
        let count: u32 =
            self.systemctl(["show", "--property=NFailedUnits", "--value"])?.trim().parse().ok()?;
        Some(Reading::figure(count.to_string(), count.into()))
    }
}

impl Machine for System {
    fn read(&self, source: &Source, now: Instant) -> Option<Reading> {
        let root = &self.root;
        match source {
            Source::Hostname => Some(Reading::text(rustix::system::uname().nodename().to_string_lossy())),
            Source::Address(family, interface) => network::address(root, *family, interface.as_deref()),
            Source::Cpu => self.cpu(now),
            Source::Load { minutes } => kernel::load(root, *minutes),
            Source::Temperature(scale, name) => {
                let millidegrees = self.sensor(source, || sensors::thermometer(root, name.as_deref()))?;
                let is_probe = name.as_deref().is_some_and(sensors::is_one_wire);
                Some(figures::temperature(millidegrees, *scale, is_probe.into()))
            }
            Source::Memory(share) => kernel::memory(root, *share),
            Source::Disk(share, path) => kernel::disk(path, *share),
            Source::Uptime => kernel::uptime(root),
            Source::Received(interface) => self.traffic(source, interface.as_deref(), "rx_bytes", now),
            Source::Sent(interface) => self.traffic(source, interface.as_deref(), "tx_bytes", now),
            Source::Wifi(interface) => network::wifi(root, interface.as_deref()),
            Source::Power => {
                let alarm = self.sensor(source, || sensors::under_voltage_alarm(root))?;
                Some(Reading::text(if alarm == 0 { "ok" } else { "LOW" }))
            }
            Source::Units => self.unit_states(),
            Source::FailedUnits => self.failed_units(),
            Source::File(path) => file_start(path).map(|bytes| first_line(&bytes)),
            Source::Command(command) => {
                self.programs.output(&command.argv, command.timeout).map(|bytes| first_line(&bytes))
            }
            Source::Pushed(_) => None,
        }
    }

    fn follow(&self, command: &Command, deliver: &dyn Fn(Option<Reading>)) {
        follow::keep_running(&self.programs, &command.argv, deliver);
    }

    fn time_limit(&self, source: &Source) -> Option<Duration> {
        match source {
            // Sensors and Wi-Fi chips answer over buses of their own, and the interface list waits for the
            // kernel's network lock, which a stuck driver can hold.
            Source::Temperature(_, Some(name)) if sensors::is_one_wire(name) => Some(ONE_WIRE_TIMEOUT),
            Source::Temperature(..) | Source::Wifi(_) | Source::Address(..) => Some(READ_TIMEOUT),
            Source::Disk(..) | Source::File(_) => Some(READ_TIMEOUT),
            Source::Units | Source::FailedUnits => Some(SYSTEMCTL_TIMEOUT + PROGRAM_GRACE),
            Source::Command(command) => Some(command.timeout + PROGRAM_GRACE),
            _ => None,
        }
    }

    fn local_time(&self, now: Instant) -> ZonedDateTime {
        lock(&self.clock).at(now)
    }

    fn stop(&self) {
        self.programs.stop();
    }
}

fn read_trimmed(path: &Path) -> Option<String> {
    Some(fs::read_to_string(path).ok()?.trim().into())
}

/// Only of a regular file: opening a FIFO or a device has effects, and reading takes another reader's data.
fn file_start(path: &Path) -> Option<Vec<u8>> {
    fs::metadata(path).ok().filter(fs::Metadata::is_file)?;
    let flags = OFlags::RDONLY | OFlags::NONBLOCK | OFlags::NOCTTY | OFlags::CLOEXEC;
    let file = File::from(rustix::fs::open(path, flags, Mode::empty()).ok()?);
    let mut bytes = Vec::new();
    file.take(MAX_BYTES as u64).read_to_end(&mut bytes).ok()?;
    Some(bytes)
}

fn first_line(bytes: &[u8]) -> Reading {
    let (mut decoder, mut text) = (Decoder::default(), String::new());
    decoder.feed(bytes, &mut text);
    decoder.finish(&mut text);
    Reading::first_line(&text)
}
