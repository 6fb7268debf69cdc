//! The one policy on a display that is away, busy or cannot be saved: a long-running command says so once,
//! and tries again for as long as it has work, and a little longer.

use std::fs::File;
use std::os::unix::fs::FileTypeExt;
use std::time::{Duration, Instant};

use anyhow::Result;
use rustix::event::PollFlags;

use super::{Output, Session, Wake, poll_now, readable};
use crate::Error;
use crate::linux::display::Display;

/// How long a command with nothing left to do still waits.
const GRACE: Duration = Duration::from_secs(10);
const RETRY: Duration = Duration::from_secs(1);

/// What a long-running command has to do.
pub enum Work {
    /// It runs until it is stopped.
    Endless,
    /// It has work while something may still write to this.
    Input(File),
    /// It ends by itself.
    Finite,
}

impl Work {
    pub(super) fn is_endless(&self) -> bool {
        matches!(self, Self::Endless)
    }

    fn remains(&self) -> bool {
        let Self::Input(file) = self else { return self.is_endless() };
        let events = poll_now(readable(file));
        let is_pipe = file.metadata().is_ok_and(|found| found.file_type().is_fifo());
        !events.contains(PollFlags::HUP) && (is_pipe || events.is_empty())
    }
}

pub struct Outage {
    pub retry_at: Instant,
    error: Error,
    last_work: Instant,
}

impl Session {
    /// Returns when to try again. The first error of an outage is the one that is told.
    pub(super) fn note_outage(&mut self, error: Error) -> Result<Instant> {
        let now = Instant::now();
        let retry_at = now + self.settings.refresh.map_or(RETRY, |period| RETRY.min(period / 2));
        match self.long_running.as_mut().map(|running| &mut running.outage) {
            None => return Err(error.into()),
            Some(Some(outage)) => outage.retry_at = retry_at,
            Some(none) => {
                let notice = format!("{error}; waiting for the display");
                *none = Some(Outage { retry_at, error, last_work: now });
                self.announce(&notice)?;
            }
        }
        Ok(retry_at)
    }

    /// After a change that was saved: notes whether it was also shown.
    pub(super) fn note_result(&mut self) -> Result<()> {
        if let Some(error) = self.display.as_ref().and_then(Display::paint_error) {
            return self.note_outage(error.clone()).map(drop);
        }
        match self.long_running.as_mut().and_then(|running| running.outage.take()) {
            Some(_) => self.announce("the display is back"),
            None => Ok(()),
        }
    }

    /// Fails with the outage's error once there has been no work for too long.
    pub(super) fn check_patience(&mut self) -> Result<()> {
        let Some(running) = &mut self.long_running else { return Ok(()) };
        let Some(outage) = &mut running.outage else { return Ok(()) };
        if running.work.remains() {
            outage.last_work = Instant::now();
        }
        if outage.last_work.elapsed() > GRACE {
            return Err(outage.error.clone().into());
        }
        Ok(())
    }

    /// Waits until it is time to try again what failed with `error`.
    pub(super) fn wait_to_retry(&mut self, error: Error) -> Result<()> {
        self.check_stop()?;
        let retry_at = self.note_outage(error)?;
        self.check_patience()?;
        while Instant::now() < retry_at {
            self.unlock();
            self.pause(retry_at)?;
            self.check_stop()?;
            if self.is_reload_asked() {
                return self.reload();
            }
        }
        Ok(())
    }

    /// At the end of a command, whose last changes may be saved but not yet shown.
    pub(super) fn await_recovery(&mut self) -> Result<()> {
        let Some(running) = &mut self.long_running else { return Ok(()) };
        running.work = Work::Finite;
        running.outage.iter_mut().for_each(|outage| outage.last_work = Instant::now());
        while self.has_outage() && self.wait(&[], None)? != Wake::Stopped {
            self.check_patience()?;
        }
        Ok(())
    }

    pub(super) fn has_outage(&self) -> bool {
        self.long_running.as_ref().is_some_and(|running| running.outage.is_some())
    }

    fn announce(&mut self, notice: &str) -> Result<()> {
        self.before_output(Output::Stderr)?;
        self.reporter.note(notice);
        if let Some(running) = &mut self.long_running {
            running.service.describe(notice);
            running.service.report_ready();
        }
        Ok(())
    }
}
