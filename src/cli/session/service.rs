//! Keeps systemd informed. Outside a `Type=notify` unit, none of this does anything.

use std::time::{Duration, Instant};

use sd_notify::NotifyState;

pub struct Service {
    ready: bool,
    /// How often the watchdog is fed, and when next.
    watchdog: Option<(Duration, Instant)>,
}

impl Service {
    pub fn new() -> Self {
        Self {
            ready: false,
            watchdog: sd_notify::watchdog_enabled().map(|limit| (limit / 3, Instant::now())),
        }
    }

    /// Reports that start-up is over, the first time.
    pub fn report_ready(&mut self) {
        if !std::mem::replace(&mut self.ready, true) {
            notify(NotifyState::Ready);
        }
    }

    /// Feeds systemd's watchdog if that is due, and returns when to call again.
    pub fn feed_watchdog(&mut self) -> Option<Instant> {
        let (period, due) = self.watchdog.as_mut()?;
        // Feed it early if we are awake anyway, to save a wake-up.
        if Instant::now() + *period / 2 >= *due {
            notify(NotifyState::Watchdog);
            *due = Instant::now() + *period;
        }
        Some(*due)
    }

    /// The line that `systemctl status` shows.
    pub fn describe(&self, status: &str) {
        notify(NotifyState::Status(&status.replace('\n', " ")));
    }
}

fn notify(state: NotifyState) {
    // Ignore errors: if systemd cannot be reached, its own timeout reports that.
    let _ = sd_notify::notify(&[state]);
}
