//! The one event loop: descriptors, timers, signals, reloading, retries and the watchdog.

mod changing;
mod keys;
mod reporting;
mod retry;
mod service;
mod signals;
mod waiting;

use std::ffi::OsString;
use std::fmt;
use std::time::Instant;

use anyhow::{Context, Result};
pub use keys::Keys;
pub use reporting::{Output, Preview, Reporter};
pub use retry::Work;
pub use signals::Signals;
pub use waiting::{Wake, poll_now, readable};

use self::retry::Outage;
use self::service::Service;
use crate::driver::screen::Panel;
use crate::linux::display::{Display, Mode};
use crate::linux::settings::{Settings, Sources, environment};

/// The display options on the command line, without their dashes.
pub type Flags = Vec<(String, OsString)>;

type ReloadCheck = Box<dyn Fn(&Sources, &Settings) -> crate::Result<()>>;

/// A signal ended a wait. It unwinds the command like an error, but is an ending and not a failure.
#[derive(Debug)]
pub struct Stopped;

impl fmt::Display for Stopped {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("stopped by a signal")
    }
}

impl std::error::Error for Stopped {}

/// One run's settings and display, and all the waiting that it does.
pub struct Session {
    pub flags: Flags,
    pub sources: Sources,
    pub settings: Settings,
    /// Whether commands are lines of a batch, which decides how the session waits and draws.
    pub in_batch: bool,
    display: Option<Display>,
    /// `None` for a command that changes the display once and exits.
    long_running: Option<LongRunning>,
    pub reporter: &'static dyn Reporter,
    preview: Preview,
    previewed: Option<Panel>,
}

struct LongRunning {
    work: Work,
    /// The mode in which a display is opened.
    mode: Mode,
    signals: Signals,
    service: Service,
    outage: Option<Outage>,
    /// When to try for our lines again, in case whoever asked for them has died.
    take_back_at: Option<Instant>,
    /// After a signal, how long the last frames may still wait for the lock.
    stop_by: Option<Instant>,
    reload_check: Option<ReloadCheck>,
    /// A reload that the command has not been told of yet.
    has_reloaded: bool,
}

pub fn load(flags: &Flags, reporter: &dyn Reporter) -> crate::Result<(Sources, Settings)> {
    let sources = Sources::gather(flags, &environment)?;
    let settings = Settings::resolve(&sources)?;
    reporter.set_quiet(settings.quiet);
    sources.warnings.iter().chain(&settings.warnings()).for_each(|warning| reporter.warn(warning));
    Ok((sources, settings))
}

impl Session {
    pub fn new(flags: Flags, reporter: &'static dyn Reporter) -> Result<Self> {
        let (sources, settings) = load(&flags, reporter)?;
        Ok(Self {
            flags,
            sources,
            settings,
            in_batch: false,
            display: None,
            long_running: None,
            reporter,
            preview: Preview::Live,
            previewed: None,
        })
    }

    /// Makes this a long-running command: signals wait for the end of a frame, GPIO lines are kept between
    /// frames, and a display that is away is waited for.
    pub fn stay(&mut self, work: Work) -> Result<()> {
        self.stay_as(work, Mode::LongRunning)
    }

    /// As [`Self::stay`], but a display that fails the first frame is an error, as it is for a short command.
    pub fn stay_if_it_works(&mut self, work: Work) -> Result<()> {
        self.stay_as(work, Mode::Starting)
    }

    fn stay_as(&mut self, work: Work, mode: Mode) -> Result<()> {
        if self.long_running.is_none() {
            self.display.iter_mut().for_each(|display| display.set_mode(mode));
            self.long_running = Some(LongRunning {
                work,
                mode,
                signals: Signals::catch().context("cannot catch signals")?,
                service: Service::new(),
                outage: None,
                take_back_at: None,
                stop_by: None,
                reload_check: None,
                has_reloaded: false,
            });
        }
        Ok(())
    }

    /// After [`Self::stay`]: a reloaded config is taken only if `check` accepts it.
    pub fn check_reloads(&mut self, check: impl Fn(&Sources, &Settings) -> crate::Result<()> + 'static) {
        if let Some(running) = &mut self.long_running {
            running.reload_check = Some(Box::new(check));
        }
    }

    pub fn was_stopped(&self) -> bool {
        self.long_running.as_ref().is_some_and(|running| running.signals.should_stop())
    }

    /// Ends the run, with the display put in order and the simulator drawn.
    pub fn finish(mut self, outcome: Result<()>) -> Result<()> {
        let outcome = unless_stopped(outcome);
        let is_endless = self.long_running.as_ref().is_some_and(|running| running.work.is_endless());
        let recovered = if outcome.is_ok() { unless_stopped(self.await_recovery()) } else { Ok(()) };
        let left = unless_stopped(self.leave());
        if outcome.is_err() && !self.in_batch {
            self.preview = Preview::Never;
        }
        let reported = self.report().and_then(|()| self.preview_at_end());
        self.display = None;
        // Being stopped is how an endless command normally ends.
        if let Some(running) = self.long_running.as_ref().filter(|_| !is_endless) {
            running.signals.pass_on_interrupt();
        }
        outcome.and(recovered).and(left).and(unless_stopped(reported))
    }

    /// Reads the config again. If it is wrong, nothing changes.
    fn reload(&mut self) -> Result<()> {
        self.unlock();
        let reloaded = self.load_again();
        self.reporter.set_quiet(self.settings.quiet);
        self.before_output(Output::Stderr)?;
        match reloaded {
            Ok(()) => self.reporter.note("reloaded the config"),
            Err(error) => self.reporter.error(&anyhow::Error::new(error).context("keeping the old config")),
        }
        Ok(())
    }

    fn load_again(&mut self) -> crate::Result<()> {
        let (sources, settings) = load(&self.flags, self.reporter)?;
        if !self.settings.is_simulated() && settings.is_simulated() {
            return Err(crate::Error::input("it no longer names a display"));
        }
        if let Some(check) = self.long_running.as_ref().and_then(|running| running.reload_check.as_ref()) {
            check(&sources, &settings)?;
        }
        if settings != self.settings && self.display.is_some() {
            self.display = Some(self.open(&settings)?);
        }
        (self.sources, self.settings) = (sources, settings);
        self.long_running.iter_mut().for_each(|running| running.has_reloaded = true);
        Ok(())
    }

    fn open(&self, settings: &Settings) -> crate::Result<Display> {
        let mut display = Display::new(settings)?;
        let running = self.long_running.as_ref().map(|running| running.mode);
        display.set_mode(self.display.as_ref().map(Display::mode).or(running).unwrap_or(Mode::OneShot));
        Ok(display)
    }
}

/// Takes [`Stopped`] for success.
pub fn unless_stopped(result: Result<()>) -> Result<()> {
    result.or_else(|error| if error.is::<Stopped>() { Ok(()) } else { Err(error) })
}
