//! What a value is read from, and what it remembers between readings.

use std::collections::{BTreeSet, HashMap};
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::time::Instant;

use crate::pages::status::read::mutex::lock;
use crate::pages::status::read::no_value::NoValue;
use crate::pages::status::read::programs::Programs;
use crate::pages::status::read::reading::Outcome;

/// A value's name and argument.
type ValueId = (&'static str, Option<String>);

pub struct Host {
    /// Holds `proc` and `sys`.
    pub root: PathBuf,
    pub systemctl: String,
    /// The units that the pages ask about.
    pub units: BTreeSet<String>,
    pub programs: Programs,
    /// The previous look at each rate.
    counters: Mutex<HashMap<ValueId, Counter>>,
    /// Where each sensor was found.
    sensors: Mutex<HashMap<ValueId, PathBuf>>,
    /// The last reading of each 1-Wire probe, if it was a true one.
    probes: Mutex<HashMap<ValueId, i64>>,
}

/// One request for a reading.
pub struct Query<'a> {
    pub host: &'a Host,
    pub name: &'static str,
    pub argument: Option<&'a str>,
    pub now: Instant,
}

#[derive(Clone)]
pub struct Counter {
    /// What was counted. Counts of different things cannot be compared.
    pub of: String,
    pub count: u64,
    /// What the count is divided by: all processor ticks, for the busy ones.
    pub ticks: u64,
    pub at: Instant,
}

impl Host {
    pub fn new(units: BTreeSet<String>) -> Self {
        Self {
            root: "/".into(),
            systemctl: "systemctl".into(),
            units,
            programs: Programs::default(),
            counters: Mutex::default(),
            sensors: Mutex::default(),
            probes: Mutex::default(),
        }
    }
}

impl Query<'_> {
    /// Where a file such as `proc/uptime` is. Tests have a folder of their own.
    pub fn path(&self, below_root: &str) -> PathBuf {
        self.host.root.join(below_root)
    }

    /// Remembers `counter`, and returns the one before it.
    pub fn swap_counter(&self, counter: Counter) -> Outcome<Counter> {
        match lock(&self.host.counters).insert(self.key(), counter.clone()) {
            Some(before) if before.of == counter.of && before.count <= counter.count => Ok(before),
            _ => Err(NoValue::NOT_READ),
        }
    }

    /// Gives `read` the probe's last true reading, and remembers the new one.
    pub fn with_last_reading(&self, read: impl FnOnce(Option<i64>) -> Outcome<i64>) -> Outcome<i64> {
        let last = lock(&self.host.probes).remove(&self.key());
        let value = read(last)?;
        lock(&self.host.probes).insert(self.key(), value);
        Ok(value)
    }

    /// Searches again only when the file found last time fails, as after a sensor was unplugged.
    pub fn sensor(&self, find: impl FnOnce() -> Option<PathBuf>) -> Outcome<i64> {
        let known = lock(&self.host.sensors).remove(&self.key());
        let path = known.or_else(find).ok_or("this machine has no such sensor")?;
        let text = fs::read_to_string(&path)?;
        let value =
            text.trim().parse().map_err(|_| NoValue::quoting("the sensor gave no number", text.trim()))?;
        lock(&self.host.sensors).insert(self.key(), path);
        Ok(value)
    }

    fn key(&self) -> ValueId {
        (self.name, self.argument.map(String::from))
    }
}

pub fn read_trimmed(path: &Path) -> Option<String> {
    Some(fs::read_to_string(path).ok()?.trim().into())
}
