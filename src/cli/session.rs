//! One run's display, and the waiting that long-running commands do between frames.

use std::io::IsTerminal;
use std::os::fd::BorrowedFd;
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use rustix::event::{PollFd, PollFlags, Timespec, poll};

use super::service::Service;
use super::signals::Signals;
use super::{output, view};
use crate::screen::Panel;
use crate::settings::{Connection, Settings, Sources, environment};
use crate::{Display, ErrorKind};

/// How long a command with nothing left to do waits for a display that is away.
const GRACE: Duration = Duration::from_secs(10);
const RETRY: Duration = Duration::from_millis(500);

pub type Flags = Vec<(String, String)>;

/// Why a wait ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wake {
    Readable,
    Elapsed,
    Stopped,
    /// SIGHUP, which only [`Session::wait_or_reload`] leaves to its caller.
    HungUp,
}

/// When the simulator's panel is drawn.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Drawing {
    Never,
    AtEnd,
    /// Live on a terminal; a pipe gets only the end.
    Live,
    /// For a command that has no end to wait for.
    Always,
}

pub struct Session {
    pub flags: Flags,
    pub sources: Sources,
    pub settings: Settings,
    pub in_batch: bool,
    pub drawing: Drawing,
    /// Being stopped is how this command normally ends.
    pub endless: bool,
    display: Option<Display>,
    events: Option<(Signals, Service)>,
    patient: bool,
    drawn: Option<Panel>,
}

pub fn load(flags: &Flags) -> crate::Result<(Sources, Settings)> {
    let sources = Sources::gather(flags, &environment)?;
    let settings = Settings::resolve(&sources)?;
    output::set_quiet(settings.quiet);
    sources.warnings.iter().for_each(|warning| output::warn(warning));
    Ok((sources, settings))
}

impl Session {
    pub fn new(flags: Flags) -> Result<Self> {
        let (sources, settings) = load(&flags)?;
        Ok(Self {
            flags,
            sources,
            settings,
            in_batch: false,
            drawing: Drawing::Live,
            endless: false,
            display: None,
            events: None,
            patient: false,
            drawn: None,
        })
    }

    pub fn display(&mut self) -> crate::Result<&mut Display> {
        let display = match self.display.take() {
            Some(display) => display,
            None => self.open(&self.settings)?,
        };
        let display = self.display.insert(display);
        display.set_manner(self.events.is_some(), self.patient);
        Ok(display)
    }

    /// A batch draws as a whole, whatever its lines would do alone.
    pub fn set_drawing(&mut self, drawing: Drawing) {
        if !self.in_batch {
            self.drawing = drawing;
        }
    }

    /// From now on signals wait for the end of a frame, and the display's lines are kept between frames.
    pub fn stay(&mut self) -> Result<()> {
        if self.events.is_none() {
            self.events = Some((Signals::catch().context("cannot catch signals")?, Service::new()));
        }
        Ok(())
    }

    /// As [`Self::stay`], and outlives the display's absences. A device that is missing now is waited for
    /// while `has_work` holds, and a little longer. Returns false if stopped meanwhile.
    pub fn stay_patiently(&mut self, has_work: impl Fn() -> bool) -> Result<bool> {
        self.stay_reloading(has_work, Self::reload_options)
    }

    /// As [`Self::stay_patiently`], for a command that has its own part of the config to `reload`.
    pub fn stay_reloading(
        &mut self,
        has_work: impl Fn() -> bool,
        mut reload: impl FnMut(&mut Self),
    ) -> Result<bool> {
        self.stay()?;
        self.patient = true;
        let mut give_up = None;
        loop {
            let error = match self.display() {
                Err(error) if error.kind() == ErrorKind::Device => error,
                opened => return Ok(opened.map(|_| true)?),
            };
            if give_up.is_none() {
                self.announce(&format!("{error}; waiting for the display"));
            }
            give_up = give_up.filter(|_| !has_work()).or(Some(Instant::now() + GRACE));
            if give_up.is_some_and(|time| time < Instant::now()) {
                return Err(error.into());
            }
            match self.wait_or_reload(None, Some(Instant::now() + RETRY))? {
                Wake::Stopped => return Ok(false),
                Wake::HungUp => reload(self),
                Wake::Elapsed | Wake::Readable => {}
            }
        }
    }

    /// Returns false if stopped meanwhile.
    pub fn sleep(&mut self, time: Duration) -> Result<bool> {
        Ok(self.wait(None, Some(Instant::now() + time))? != Wake::Stopped)
    }

    /// Looks after the display until `input` is readable, the time comes, or a signal stops us.
    pub fn wait(&mut self, input: Option<BorrowedFd>, until: Option<Instant>) -> Result<Wake> {
        loop {
            match self.wait_or_reload(input, until)? {
                Wake::HungUp => self.reload_options(),
                wake => return Ok(wake),
            }
        }
    }

    pub fn wait_or_reload(&mut self, input: Option<BorrowedFd>, until: Option<Instant>) -> Result<Wake> {
        loop {
            self.report(false)?;
            let Some((signals, service)) = &mut self.events else {
                unreachable!("waiting starts with `stay`");
            };
            // The bell rings once, but every later wait must end too.
            if signals.should_stop() {
                return Ok(Wake::Stopped);
            }
            let duty = self.display.as_ref().and_then(Display::next_duty);
            let deadline = [until, duty, service.show_life()].into_iter().flatten().min();
            let left = deadline
                .and_then(|time| Timespec::try_from(time.saturating_duration_since(Instant::now())).ok());
            let watched = [input, Some(signals.bell()), self.display.as_ref().and_then(Display::bell)];
            let mut watched: Vec<_> =
                watched.iter().flatten().map(|fd| PollFd::new(fd, PollFlags::IN)).collect();
            match poll(&mut watched, left.as_ref()) {
                Ok(_) | Err(rustix::io::Errno::INTR) => {}
                Err(error) => return Err(error).context("cannot wait for events"),
            }
            let readable = input.is_some() && !watched[0].revents().is_empty();
            signals.silence();
            let reload = signals.take_reload();
            if signals.should_stop() {
                return Ok(Wake::Stopped);
            } else if reload {
                return Ok(Wake::HungUp);
            } else if until.is_some_and(|time| time <= Instant::now()) {
                return Ok(Wake::Elapsed);
            }
            self.display.iter_mut().for_each(Display::attend);
            if readable {
                return Ok(Wake::Readable);
            }
        }
    }

    pub fn was_stopped(&self) -> bool {
        self.events.as_ref().is_some_and(|(signals, _)| signals.should_stop())
    }

    fn reload_options(&mut self) {
        self.reload(|_, _| Ok(()));
    }

    /// Reads the config again. If it is wrong, or `check` finds it so, nothing changes.
    pub fn reload<T>(&mut self, check: impl FnOnce(&Sources, &Settings) -> crate::Result<T>) -> Option<T> {
        let loaded = load(&self.flags).and_then(|(sources, settings)| {
            if self.settings.connection.pins().is_some() && settings.connection.pins().is_none() {
                return Err(crate::Error::input("it no longer names a display"));
            }
            let checked = check(&sources, &settings)?;
            if settings != self.settings {
                self.display = Some(self.open(&settings)?);
            }
            (self.sources, self.settings) = (sources, settings);
            Ok(checked)
        });
        output::set_quiet(self.settings.quiet);
        match &loaded {
            Ok(_) => output::note("reloaded the config"),
            Err(error) => output::error(&anyhow::Error::new(error.clone()).context("keeping the old config")),
        }
        loaded.ok()
    }

    /// Ends the run, with the display put in order and the simulator drawn.
    pub fn finish(mut self, outcome: Result<()>) -> Result<()> {
        let left = self.leave(outcome.is_ok());
        if outcome.is_err() && !self.in_batch {
            self.drawing = Drawing::Never;
        }
        let reported = self.report(true);
        self.display = None;
        if let Some((signals, _)) = self.events.as_ref().filter(|_| !self.endless) {
            signals.pass_on_interrupt();
        }
        outcome.and(left).and(reported)
    }

    fn leave(&mut self, succeeded: bool) -> Result<()> {
        let give_up = Instant::now() + GRACE;
        let trouble = |session: &Self| session.display.as_ref().and_then(Display::trouble).cloned();
        while trouble(self).is_some() && succeeded && Instant::now() < give_up && self.sleep(RETRY / 5)? {}
        self.display.iter_mut().try_for_each(Display::leave)?;
        trouble(self).filter(|_| !self.was_stopped()).map_or(Ok(()), |error| Err(error.into()))
    }

    fn open(&self, settings: &Settings) -> crate::Result<Display> {
        if settings.connection == (Connection::Simulator { asked: false }) && self.display.is_none() {
            output::note(
                "no display is configured, so this is the simulator; `lcdctl setup` sets up a real one",
            );
        }
        Display::new(settings)
    }

    fn announce(&self, notice: &str) {
        output::note(notice);
        self.events.iter().for_each(|(_, service)| service.describe(notice));
    }

    /// Passes on the display's notices, and draws the simulator if it has changed.
    fn report(&mut self, at_end: bool) -> Result<()> {
        for line in self.display.as_mut().map(Display::take_trace).unwrap_or_default() {
            let _ = std::io::Write::write_all(&mut std::io::stderr(), format!("{line}\n").as_bytes());
        }
        for notice in self.display.as_mut().map(Display::take_notices).unwrap_or_default() {
            self.announce(&notice);
        }
        let simulated = self.settings.connection.pins().is_none() && !self.settings.quiet;
        let due = || match self.drawing {
            Drawing::Never => false,
            Drawing::AtEnd => at_end,
            Drawing::Live => at_end || std::io::stdout().is_terminal(),
            Drawing::Always => true,
        };
        if !(simulated && due()) {
            return Ok(());
        }
        let panel = self.display.as_mut().map(Display::observe).transpose()?;
        if let Some(panel) = panel.filter(|panel| self.drawn.as_ref() != Some(panel)) {
            output::draw(&view::framed(&panel))?;
            self.drawn = Some(panel);
        }
        Ok(())
    }
}
