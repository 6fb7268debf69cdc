//! A session's start, its reloads and its end.

use std::io::IsTerminal;
use std::time::Instant;

use anyhow::{Context, Result};

use super::inbox::Inbox;
use super::reporting::Stream;
use super::service::Service;
use super::signals::{Remote, Signals, unless_stopped};
use super::state::{Caller, Event, FirstFrame, LongRunning, Preview, Queue, Session};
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
    pub fn new(flags: Flags, caller: Caller) -> Result<Self> {
        let (sources, mut settings) = load(&flags)?;
        if let Caller::Helper(name) = &caller {
            settings.name.clone_from(name);
        }
        let preview =
            if matches!(caller, Caller::Shell | Caller::Batch) { Preview::Live } else { Preview::Never };
        let mut session = Self {
            flags,
            sources,
            settings,
            caller,
            hides_trace: false,
            recorded: None,
            captured: None,
            display: None,
            mode: Mode::default(),
            long_running: None,
            queue: Queue::Empty,
            inbox: Inbox::default(),
            wanted: None,
            owner: None,
            helper: None,
            preview,
            previewed: None,
        };
        session.report_config_warnings()?;
        Ok(session)
    }

    /// Makes this a long-running command: signals no longer interrupt a frame, GPIO lines are kept between frames, and
    /// a disconnected display is waited for. Only the first call has an effect.
    pub fn run_long(&mut self, work: Work, first_frame: FirstFrame) -> Result<Remote> {
        self.refuse_if_recording()?;
        if let Some(running) = &self.long_running {
            return Ok(running.signals.remote());
        }
        let signals = if matches!(work, Work::Program(_)) { Signals::catch_none() } else { Signals::catch() };
        let signals = signals.context("cannot catch signals")?;
        let remote = signals.remote();
        self.long_running = Some(LongRunning {
            work,
            signals,
            service: Service::new(),
            outage: None,
            has_drawn: false,
            owes_frame: false,
            take_back_at: None,
            stop_by: None,
            pending_event: None,
        });
        self.set_mode(Mode { keeps_lines: true, outlasts_failure: first_frame == FirstFrame::WaitedFor });
        Ok(remote)
    }

    /// A command that sleeps or shows an overlay must catch signals, even if it has not called [`Self::run_long`].
    pub(super) fn ensure_running_long(&mut self) -> Result<()> {
        self.run_long(Work::Finite, FirstFrame::MustWork).map(drop)
    }

    /// Ends the command's lease, helper process and mailboxes. Outside a batch it also waits for the last frame, so
    /// that no later step can fail on the display.
    pub fn end_command(&mut self) -> Result<()> {
        self.release_all()?;
        if self.caller.is_batch() { Ok(()) } else { self.leave_display() }
    }

    fn release_all(&mut self) -> Result<()> {
        self.inbox = Inbox::default();
        let released = self.show_overlay(None);
        // If removing the lease failed, keep the helper process, which will try again.
        if let (Some(helper), Ok(())) = (self.helper.take(), &released) {
            helper.dismiss();
        }
        released
    }

    /// Waits until the display shows the last change, and releases it.
    fn leave_display(&mut self) -> Result<()> {
        self.await_recovery()?;
        self.send_last_frame()
    }

    /// Ends the session: releases the display, and draws the simulator if that is in use.
    pub fn finish(mut self, outcome: Result<()>) -> Result<()> {
        self.leave_queue();
        let is_endless = self.long_running.as_ref().is_some_and(|running| running.work.is_endless());
        let outcome = unless_stopped(outcome).and(unless_stopped(self.release_all()));
        let left = if outcome.is_ok() { self.leave_display() } else { self.send_last_frame() };
        if outcome.is_err() && !self.caller.is_batch() {
            self.preview = Preview::Never;
        }
        let reported = self.report().and_then(|()| self.preview_at_end());
        self.display = None;
        // Die of Ctrl-C so that a calling script stops too. An endless command exits normally, since that is its usual
        // end.
        if let (Some(running), false) = (&self.long_running, is_endless) {
            running.signals.pass_on_interrupt();
        }
        outcome.and(unless_stopped(left)).and(unless_stopped(reported))
    }

    /// Waits for a disconnected display, because the command's last changes may be saved but not shown.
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
            Err(error) => {
                let error = anyhow::Error::new(error).context("keeping the old config");
                self.io(Stream::Error, || output::error(&error))?;
            }
        }
        Ok(true)
    }

    /// Reads and checks the config as a reload would, without putting it in force.
    pub fn load_config(&self) -> crate::Result<(Sources, Settings)> {
        let (sources, settings) = load(&self.flags)?;
        if !self.settings.is_simulated() && settings.is_simulated() {
            return Err(crate::Error::input("it no longer names a display"));
        }
        if let Some(Work::Service(check)) = self.long_running.as_ref().map(|running| &running.work) {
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
        // Replace the helper process, which has the old settings. If the display changed, the old helper stays to
        // remove our lease from the old display.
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
        // Warn only on a terminal: a backpack may really have that address, and cron would mail the warning at every
        // run.
        if let Some(warning) = wiring_warnings::multiplexer(&self.settings) {
            if std::io::stderr().is_terminal() {
                self.warn(&warning)?;
            }
        }
        Ok(())
    }
}
