//! A session's start, its reloads and its end.

use std::io::IsTerminal;
use std::time::Instant;

use anyhow::{Context, Result};

use super::inbox::Inbox;
use super::service::Service;
use super::signals::{Signals, Suspender, unless_stopped};
use super::state::{Event, FirstFrame, LongRunning, Preview, Queue, Session};
use super::work::Work;
use crate::cli::{argv, output, wiring_warnings};
use crate::linux::display::{Display, Mode};
use crate::linux::settings::{Flags, Settings, Sources, environment};

fn load(flags: &Flags) -> crate::Result<(Sources, Settings)> {
    let sources = Sources::gather(flags, &environment)?;
    let settings = Settings::resolve(&sources)?;
    Ok((sources, settings))
}

impl Session {
    pub fn new(flags: Flags) -> Result<Self> {
        let (sources, settings) = load(&flags)?;
        let mut session = Self {
            flags,
            sources,
            settings,
            in_batch: false,
            caller: Default::default(),
            display: None,
            mode: Mode::default(),
            long_running: None,
            queue: Queue::Empty,
            inbox: Inbox::default(),
            wanted: None,
            owner: None,
            helper: None,
            preview: Preview::Live,
            previewed: None,
        };
        session.report_config_warnings()?;
        Ok(session)
    }

    /// For the helper process, which has no config to find the display's name in.
    pub fn name_display(&mut self, name: Option<String>) {
        self.settings.name = name;
    }

    pub fn start_batch(&mut self) {
        self.in_batch = true;
    }

    /// From now on signals wait for the end of a frame, GPIO lines are kept between frames, and a display that is
    /// away is waited for.
    pub fn run_long(&mut self, work: Work, first_frame: FirstFrame) -> Result<()> {
        if self.long_running.is_some() {
            return Ok(());
        }
        let signals = if matches!(work, Work::Program) { Signals::catch_none() } else { Signals::catch() };
        self.long_running = Some(LongRunning {
            work,
            signals: signals.context("cannot catch signals")?,
            service: Service::new(),
            outage: None,
            has_drawn: false,
            owes_frame: false,
            take_back_at: None,
            stop_by: None,
            reload_check: None,
            pending_event: None,
        });
        self.set_mode(Mode { keeps_lines: true, outlasts_failure: first_frame == FirstFrame::WaitedFor });
        Ok(())
    }

    /// After [`Self::run_long`].
    pub fn suspender(&self) -> Option<Suspender> {
        Some(self.long_running.as_ref()?.signals.suspender())
    }

    /// From now on the display is waited for only as briefly as after a signal to stop.
    pub fn stop(&self) {
        if let Some(running) = &self.long_running {
            running.signals.stop();
        }
    }

    /// A command that sleeps or shows an overlay must catch signals, even if it has not called [`Self::run_long`].
    pub(super) fn ensure_running_long(&mut self) -> Result<()> {
        self.run_long(Work::Finite, FirstFrame::MustWork)
    }

    /// After [`Self::run_long`]: a reloaded config is taken only if `check` accepts it.
    pub fn check_reloads(&mut self, check: impl Fn(&Sources, &Settings) -> crate::Result<()> + 'static) {
        if let Some(running) = &mut self.long_running {
            running.reload_check = Some(Box::new(check));
        }
    }

    /// Ends one command, which may be a line of a batch: its lease, its helper and its mailboxes go.
    pub fn end_command(&mut self) -> Result<()> {
        self.inbox = Inbox::default();
        let released = self.release();
        // If the lease could not be taken off the display, the helper is left to do that.
        if let (Some(helper), Ok(())) = (self.helper.take(), &released) {
            helper.dismiss();
        }
        released
    }

    /// Returns once the display shows the last change and has been let go of. No later step can fail on it.
    pub fn leave_display(&mut self) -> Result<()> {
        self.await_recovery()?;
        self.send_last_frame()
    }

    /// Ends the run, with the display put in order and the simulator drawn.
    pub fn finish(mut self, outcome: Result<()>) -> Result<()> {
        let is_endless =
            self.long_running.as_ref().is_some_and(|running| matches!(running.work, Work::Endless));
        let outcome = unless_stopped(outcome).and(unless_stopped(self.end_command()));
        let left = if outcome.is_ok() { self.leave_display() } else { self.send_last_frame() };
        if outcome.is_err() && !self.in_batch {
            self.preview = Preview::Never;
        }
        let reported = self.report().and_then(|()| self.preview_at_end());
        self.display = None;
        // Being stopped is how an endless command normally ends.
        if let (Some(running), false) = (&self.long_running, is_endless) {
            running.signals.pass_on_interrupt();
        }
        outcome.and(unless_stopped(left)).and(unless_stopped(reported))
    }

    /// The last changes of a command may be saved but not yet shown.
    fn await_recovery(&mut self) -> Result<()> {
        let Some(running) = &mut self.long_running else { return Ok(()) };
        running.work = Work::Finite;
        if let Some(outage) = &mut running.outage {
            outage.last_work = Instant::now();
        }
        while self.outage().is_some() {
            self.wait(&[], None)?;
            self.give_up_if_idle()?;
        }
        Ok(())
    }

    /// Reads the config again after SIGHUP, and says whether it did. If the config is wrong, nothing changes.
    pub(super) fn reload_if_asked(&mut self) -> Result<bool> {
        if !self.long_running.as_ref().is_some_and(|running| running.signals.take_reload()) {
            return Ok(false);
        }
        self.unlock();
        match self.load_again() {
            Ok(()) => {
                self.report_config_warnings()?;
                self.follow_keys_setting()?;
                self.note("reloaded the config")?;
            }
            Err(error) => self.error(&anyhow::Error::new(error).context("keeping the old config"))?,
        }
        Ok(true)
    }

    /// Reads and checks the config as a reload would, without putting it in force.
    pub fn load_config(&self) -> crate::Result<(Sources, Settings)> {
        let (sources, settings) = load(&self.flags)?;
        if !self.settings.is_simulated() && settings.is_simulated() {
            return Err(crate::Error::input("it no longer names a display"));
        }
        if let Some(check) = self.long_running.as_ref().and_then(|running| running.reload_check.as_ref()) {
            check(&sources, &settings)?;
        }
        Ok((sources, settings))
    }

    fn load_again(&mut self) -> crate::Result<()> {
        let (sources, settings) = self.load_config()?;
        if settings != self.settings && self.display.is_some() {
            let display = self.open(&settings)?;
            self.change_display(display);
        }
        self.sources = sources;
        self.settings = settings;
        self.start_again(Event::Reloaded);
        Ok(())
    }

    fn change_display(&mut self, new: Display) {
        let is_same = self.display.as_ref().is_some_and(|old| old.store().path() == new.store().path());
        self.display = Some(new);
        self.queue = Queue::Empty;
        // The helper has the old settings. On another display, it is left to take our lease off the old one.
        let helper = self.helper.take();
        if !is_same {
            self.owner = None;
            self.inbox.check_soon();
        } else if let Some(helper) = helper {
            helper.dismiss();
        }
    }

    pub(super) fn open(&self, settings: &Settings) -> crate::Result<Display> {
        let mut display = Display::new(settings)?;
        display.set_mode(self.mode);
        Ok(display)
    }

    fn report_config_warnings(&mut self) -> Result<()> {
        output::set_quiet(self.settings.quiet);
        argv::warn_of_legacy_text();
        for warning in self.sources.warnings.clone() {
            self.warn(&warning)?;
        }
        // A backpack can be there too, and under cron a warning at every run would be mail.
        if let Some(warning) = wiring_warnings::multiplexer(&self.settings) {
            if std::io::stderr().is_terminal() {
                self.warn(&warning)?;
            }
        }
        Ok(())
    }
}
