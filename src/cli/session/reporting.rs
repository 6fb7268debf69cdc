//! Standard output and standard error, written so that nothing can block while the lock is held.

use std::fmt;
use std::io::IsTerminal;
use std::os::fd::BorrowedFd;

use anyhow::Result;
use rustix::event::{PollFd, PollFlags};
use rustix::stdio::{stderr, stdout};
use rustix::termios::{LocalModes, tcgetattr};

use super::state::{Captured, Preview, Session};
use super::work::poll_now;
use crate::cli::output;
use crate::cli::terminal::{framed, is_in_background};

/// A pipe that has room takes this much without blocking.
const PIPE_BYTES: usize = 4096;

/// What [`Session::io`] is about to use.
#[derive(Clone, Copy)]
pub enum Stream<'a> {
    /// A few lines on standard output.
    Output,
    /// A few lines on standard error.
    Error,
    /// One read that `poll` has found ready.
    Input(BorrowedFd<'a>),
    /// Anything that may block for long, such as a file on a slow disk.
    Slow,
}

impl Session {
    /// Runs `command`, and returns what it printed instead of writing that.
    pub fn capture(&mut self, command: impl FnOnce(&mut Self) -> Result<()>) -> Result<Captured> {
        self.captured = Some(Captured::default());
        let outcome = command(self);
        let captured = self.captured.take().unwrap_or_default();
        outcome.map(|()| captured)
    }

    /// Runs `command`, and leaves its frames out of `--trace`.
    pub fn without_trace<T>(&mut self, command: impl FnOnce(&mut Self) -> T) -> T {
        self.hides_trace = true;
        let outcome = command(self);
        self.display.as_mut().map(|display| display.take_trace());
        self.hides_trace = false;
        outcome
    }

    pub fn print(&mut self, bytes: &[u8]) -> Result<()> {
        self.refuse_if_recording()?;
        if let Some(captured) = &mut self.captured {
            captured.output.extend(bytes);
            return Ok(());
        }
        self.write_output(bytes.len(), || output::write(bytes))
    }

    pub fn print_line(&mut self, text: impl fmt::Display) -> Result<()> {
        self.print(format!("{text}\n").as_bytes())
    }

    pub fn note(&mut self, message: &str) -> Result<()> {
        self.io(Stream::Error, || output::note(message))
    }

    pub fn warn(&mut self, message: &str) -> Result<()> {
        self.io(Stream::Error, || output::warn(message))
    }

    /// Runs `work` so that it cannot block while the display is locked. A signal ends a wait for room in a pipe.
    pub fn io<T>(&mut self, stream: Stream, work: impl FnOnce() -> T) -> Result<T> {
        match stream {
            Stream::Output => self.await_room(stdout())?,
            Stream::Error => self.await_room(stderr())?,
            Stream::Input(stream) if stream.is_terminal() => {
                output::keep_drawing();
                // The kernel stops a background process that reads its terminal.
                if is_in_background(stream) {
                    self.unlock();
                }
            }
            Stream::Input(_) => {}
            Stream::Slow => {
                self.refuse_if_recording()?;
                self.unlock();
            }
        }
        Ok(work())
    }

    fn write_output(&mut self, length: usize, write: impl FnOnce() -> Result<()>) -> Result<()> {
        if length > PIPE_BYTES {
            self.unlock();
        }
        self.io(Stream::Output, write)?
    }

    fn await_room(&mut self, stream: BorrowedFd) -> Result<()> {
        if self.long_running.is_none() {
            return Ok(());
        }
        let stops_writers =
            tcgetattr(stream).is_ok_and(|modes| modes.local_modes.contains(LocalModes::TOSTOP));
        if stops_writers && is_in_background(stream) {
            self.unlock();
        }
        let writable = [PollFd::new(&stream, PollFlags::OUT)];
        while poll_now(writable[0].clone()).is_empty() {
            self.unlock();
            self.check_stop()?;
            self.wait_idly(&writable, None)?;
        }
        Ok(())
    }

    /// Ignored in a batch, which has one preview mode for all of its lines.
    pub fn set_preview(&mut self, preview: Preview) {
        if !self.caller.is_batch() {
            self.preview = preview;
        }
    }

    /// Passes on the display's warnings and trace.
    pub(super) fn report(&mut self) -> Result<()> {
        let Some(display) = &mut self.display else { return Ok(()) };
        let (warnings, trace) = (display.take_warnings(), display.take_trace());
        for warning in warnings {
            self.warn(&warning)?;
        }
        for line in if self.hides_trace { Vec::new() } else { trace } {
            self.io(Stream::Error, || output::say(&line))?;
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
        if !self.settings.is_simulated() || self.settings.quiet {
            return Ok(());
        }
        // A screen that cannot be read is reported by the frames that need it.
        let Some(Ok(panel)) = self.display.as_mut().map(|display| display.observe()) else { return Ok(()) };
        let drawing = framed(&panel);
        if self.previewed.as_ref() != Some(&drawing) {
            self.write_output(drawing.len(), || output::draw(&drawing))?;
            self.previewed = Some(drawing);
        }
        Ok(())
    }
}
