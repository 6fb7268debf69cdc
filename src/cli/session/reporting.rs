//! Standard output and standard error, written so that nothing can block while the lock is held.

use std::fmt;
use std::io::IsTerminal;
use std::os::fd::BorrowedFd;

use anyhow::Result;
use rustix::event::{PollFd, PollFlags};
use rustix::stdio::{stderr, stdout};
use rustix::termios::{LocalModes, tcgetattr};

use super::state::{Preview, Session};
use super::work::poll_now;
use crate::cli::output;
use crate::cli::terminal::{framed, is_in_background};

/// A pipe that has room takes this much without blocking.
const PIPE_BYTES: usize = 4096;

#[derive(Clone, Copy)]
pub enum Stream {
    Output,
    Error,
}

impl Session {
    /// Runs `command`, and returns what it printed instead of writing that.
    pub fn keep_output(&mut self, command: impl FnOnce(&mut Self) -> Result<()>) -> Result<Vec<u8>> {
        self.caller.output = Some(Vec::new());
        let outcome = command(self);
        let output = self.caller.output.take().unwrap_or_default();
        outcome.map(|()| output)
    }

    /// Whether this is inside [`Self::keep_output`], so that what is printed goes to a program.
    pub fn keeps_output(&self) -> bool {
        self.caller.output.is_some()
    }

    pub fn print(&mut self, bytes: &[u8]) -> Result<()> {
        if let Some(output) = &mut self.caller.output {
            output.extend(bytes);
            return Ok(());
        }
        if bytes.len() > PIPE_BYTES {
            self.unlock();
        }
        self.writing(Stream::Output, || output::write(bytes))?
    }

    pub fn print_line(&mut self, text: impl fmt::Display) -> Result<()> {
        self.print(format!("{text}\n").as_bytes())
    }

    /// On a terminal, takes the place of the drawing before it.
    pub fn print_drawing(&mut self, lines: &str) -> Result<()> {
        if lines.len() > PIPE_BYTES {
            self.unlock();
        }
        self.writing(Stream::Output, || output::draw(lines))?
    }

    pub fn note(&mut self, message: &str) -> Result<()> {
        self.writing(Stream::Error, || output::note(message))
    }

    pub fn warn(&mut self, message: &str) -> Result<()> {
        self.writing(Stream::Error, || output::warn(message))
    }

    pub fn error(&mut self, error: &anyhow::Error) -> Result<()> {
        self.writing(Stream::Error, || output::error(error))
    }

    /// Runs `write` once a few lines can be written without blocking. Until then the lock is free, and a signal
    /// ends the wait.
    pub fn writing<T>(&mut self, stream: Stream, write: impl FnOnce() -> T) -> Result<T> {
        if self.long_running.is_none() {
            return Ok(write());
        }
        let stream = match stream {
            Stream::Output => stdout(),
            Stream::Error => stderr(),
        };
        let stops_writers =
            tcgetattr(stream).is_ok_and(|modes| modes.local_modes.contains(LocalModes::TOSTOP));
        if stops_writers && is_in_background(stream) {
            self.unlock();
        }
        let writable = [PollFd::new(&stream, PollFlags::OUT)];
        while poll_now(writable[0].clone()).is_empty() {
            self.unlock();
            self.check_stop()?;
            self.pause(&writable, None)?;
        }
        Ok(write())
    }

    /// Reads once. A process that reads a terminal from the background is stopped, so it first lets go of the lock.
    pub fn read(&mut self, stream: BorrowedFd, bytes: &mut [u8]) -> std::io::Result<usize> {
        if stream.is_terminal() {
            output::keep_drawing();
            if is_in_background(stream) {
                self.unlock();
            }
        }
        Ok(rustix::io::read(stream, bytes)?)
    }

    /// A batch draws as a whole, whatever its lines would do alone.
    pub fn set_preview(&mut self, preview: Preview) {
        if !self.in_batch {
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
        for line in trace {
            self.writing(Stream::Error, || output::say(&line))?;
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
            self.print_drawing(&drawing)?;
            self.previewed = Some(drawing);
        }
        Ok(())
    }
}
