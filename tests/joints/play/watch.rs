//! Waiting for conditions, and for the processes of one display to come to rest.

use std::collections::BTreeMap;
use std::fs;
use std::time::{Duration, Instant};

use anyhow::Result;

/// Only there to end a test that has failed.
pub const LIMIT: Duration = Duration::from_secs(20);

/// Tries until it works, and otherwise gives the last error.
pub fn eventually<T>(mut attempt: impl FnMut() -> Result<T>) -> Result<T> {
    let start = Instant::now();
    loop {
        match attempt() {
            Err(_) if start.elapsed() < LIMIT => {
                std::thread::sleep(Duration::from_millis(2) + start.elapsed() / 8);
            }
            outcome => return outcome,
        }
    }
}

/// Every process that has a certain folder among its arguments, which helpers have too.
pub struct Family {
    folder: String,
    is_member: BTreeMap<i32, bool>,
}

impl Family {
    pub fn new(folder: &str) -> Self {
        Self { folder: format!("{folder}/"), is_member: BTreeMap::new() }
    }

    pub fn members(&mut self) -> Vec<i32> {
        let known = std::mem::take(&mut self.is_member);
        let names = fs::read_dir("/proc").unwrap().flatten().map(|entry| entry.file_name());
        for pid in names.filter_map(|name| name.to_str()?.parse().ok()) {
            let is_member = known.get(&pid).copied().or_else(|| self.recognise(pid));
            self.is_member.extend(is_member.map(|is_member| (pid, is_member)));
        }
        self.is_member.iter().filter(|(_, is_member)| **is_member).map(|(pid, _)| *pid).collect()
    }

    /// A child counts from now, though its arguments may not show yet.
    pub fn adopt(&mut self, pid: u32) {
        self.is_member.insert(pid as i32, true);
    }

    /// A process has no arguments for a moment while it starts. A kernel thread never has any.
    fn recognise(&self, pid: i32) -> Option<bool> {
        let (was_busy, arguments) = (is_busy(&status(pid)), arguments(pid));
        (!arguments.is_empty() || !was_busy).then(|| arguments.contains(&self.folder))
    }

    /// Waits until every thread has dealt with what it was sent, since that may leave no mark on the glass.
    ///
    /// A thread is at rest once it has slept through a whole `window`. One that `retries` need only be asleep
    /// at both ends. On a busy machine they may never rest together, so resting in turn three times will do.
    pub fn rest(&mut self, window: Duration, retries: bool) -> Result<()> {
        let (start, mut before) = (Instant::now(), self.sleepers());
        for _ in 0..3 {
            let mut restless: Vec<_> = before.keys().copied().collect();
            while !restless.is_empty() {
                anyhow::ensure!(start.elapsed() < LIMIT, "never at rest: {}", arguments(restless[0]));
                std::thread::sleep(window);
                let now = self.sleepers();
                if now == before && now.values().all(Option::is_some) {
                    return Ok(());
                }
                restless.retain(|thread| match (&before[thread], now.get(thread)) {
                    (_, None) => false,
                    (Some(old), Some(Some(new))) => old != new && !retries,
                    _ => true,
                });
                before = now;
            }
        }
        Ok(())
    }

    /// How often each thread has run, or `None` if it is busy.
    fn sleepers(&mut self) -> BTreeMap<i32, Option<String>> {
        let folders = self.members().into_iter().flat_map(|pid| fs::read_dir(format!("/proc/{pid}/task")));
        let threads =
            folders.flatten().flatten().filter_map(|entry| entry.file_name().to_str()?.parse().ok());
        let switches = |status: String| {
            (!is_busy(&status)).then(|| status.lines().filter(|line| line.contains("ctxt")).collect())
        };
        threads.map(|thread| (thread, switches(status(thread)))).collect()
    }
}

pub fn status(pid: i32) -> String {
    fs::read_to_string(format!("/proc/{pid}/status")).unwrap_or_default()
}

pub fn arguments(pid: i32) -> String {
    fs::read_to_string(format!("/proc/{pid}/cmdline")).unwrap_or_default().replace('\0', " ")
}

fn is_busy(status: &str) -> bool {
    status.contains("State:\tR") || status.contains("State:\tD")
}
