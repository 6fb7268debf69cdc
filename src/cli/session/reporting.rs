//! What a session has to tell, and making sure that telling it cannot block while the lock is held.

use std::io::IsTerminal;
use std::os::fd::BorrowedFd;

use anyhow::Result;
use rustix::event::{PollFd, PollFlags};
use rustix::stdio::{stderr, stdout};
use rustix::termios::{LocalModes, tcgetattr, tcgetpgrp};

use super::{Session, poll_now};
use crate::driver::screen::Panel;

/// Puts a session's news into words. Each call writes less than a pipe takes at once.
pub trait Reporter {
    fn set_quiet(&self, quiet: bool);
    fn note(&self, message: &str);
    fn warn(&self, message: &str);
    fn error(&self, error: &anyhow::Error);
    fn trace(&self, line: &str);
    /// The only one that goes to standard output.
    fn preview(&self, panel: &Panel) -> Result<()>;
}

/// When the simulator's panel is drawn.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Preview {
    Never,
    AtEnd,
    /// Live on a terminal; a pipe gets only the end.
    Live,
    /// For a command that has no end to wait for.
    Always,
}

#[derive(Clone, Copy)]
pub enum Output {
    Stdout,
    Stderr,
}

impl Session {
    /// A batch draws as a whole, whatever its lines would do alone.
    pub fn set_preview(&mut self, preview: Preview) {
        if !self.in_batch {
            self.preview = preview;
        }
    }

    /// Returns once a few lines can be written without blocking. Meanwhile the lock is free, and a signal
    /// ends the wait.
    pub fn before_output(&mut self, output: Output) -> Result<()> {
        if self.long_running.is_none() {
            return Ok(());
        }
        let stream = match output {
            Output::Stdout => stdout(),
            Output::Stderr => stderr(),
        };
        let stops_writers =
            tcgetattr(stream).is_ok_and(|modes| modes.local_modes.contains(LocalModes::TOSTOP));
        if stops_writers && is_in_background(stream) {
            self.unlock();
        }
        let writable = PollFd::new(&stream, PollFlags::OUT);
        while poll_now(writable.clone()).is_empty() {
            self.unlock();
            self.check_stop()?;
            self.pause_for(std::slice::from_ref(&writable), None)?;
        }
        Ok(())
    }

    /// Reading from a terminal stops a process that is in the background, so it must not hold the lock then.
    pub fn before_input(&mut self, stream: BorrowedFd) {
        if is_in_background(stream) {
            self.unlock();
        }
    }

    /// Passes on the display's trace and warnings.
    pub(super) fn report(&mut self) -> Result<()> {
        let Some(display) = &mut self.display else { return Ok(()) };
        let (warnings, trace) = (display.take_warnings(), display.take_trace());
        for warning in warnings {
            self.before_output(Output::Stderr)?;
            self.reporter.warn(&warning);
        }
        for line in trace {
            self.before_output(Output::Stderr)?;
            self.reporter.trace(&line);
        }
        Ok(())
    }

    pub(super) fn preview_live(&mut self) -> Result<()> {
        match self.preview {
            Preview::Always => self.draw_simulator(),
            Preview::Live if self.settings.is_simulated() && std::io::stdout().is_terminal() => {
                self.draw_simulator()
            }
            _ => Ok(()),
        }
    }

    pub(super) fn preview_at_end(&mut self) -> Result<()> {
        if self.preview == Preview::Never { Ok(()) } else { self.draw_simulator() }
    }

    fn draw_simulator(&mut self) -> Result<()> {
        if !self.settings.is_simulated() || self.settings.quiet || self.display.is_none() {
            return Ok(());
        }
        let panel = self.observe()?;
        if self.previewed.as_ref() != Some(&panel) {
            self.before_output(Output::Stdout)?;
            self.reporter.preview(&panel)?;
            self.previewed = Some(panel);
        }
        Ok(())
    }
}

fn is_in_background(stream: BorrowedFd) -> bool {
    tcgetpgrp(stream).is_ok_and(|foreground| foreground != rustix::process::getpgrp())
}
