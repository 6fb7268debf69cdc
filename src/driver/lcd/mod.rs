//! A screen and a painter on one controller. No files, config or lock.

mod frame;
pub mod hal;
mod instruction;
mod methods;
mod pins;
mod send;
mod simulator;

use std::fmt;
use std::time::Duration;

pub use frame::{Frame, draw_chart};
pub use instruction::{Instruction, RamRange, Status};
pub(crate) use methods::display_methods;
pub use pins::Pins;
pub use send::{RepairTimer, Sending, initialised, inspection, send_frame};
pub use simulator::{Fault, Simulator, observe};

use crate::driver::controller::{LastFrame, Model};
use crate::driver::hd44780::{Byte, Registers};
use crate::driver::paint::{self, Painter};
use crate::driver::screen::{Light, Screen};
use crate::error::Result;

/// What a display can do. Each refusal says what it would take.
pub trait Checks: Send {
    fn model(&self) -> Model;

    fn check_light(&self, light: Light) -> Result<()>;

    fn check_contrast(&self) -> Result<()>;
}

/// The part of a frame that does not go through the controller, such as an LED device.
pub type Finish = Box<dyn FnMut(&Screen) -> Result<()> + Send>;

/// A character display that this program has to itself. It uses no files and no lock; to share a display
/// with the `lcdctl` command, use [`Display`](crate::Display). Open one with a [`Builder`](crate::Builder).
///
/// Each call returns once the display shows its result, and sends only what changed. A call is a full
/// repair if it is the first in a [`refresh`](crate::Builder::refresh) period, or follows a failure. A
/// call that fails changes nothing that the next will not put back.
pub struct Lcd {
    screen: Screen,
    painter: Painter,
    checks: Box<dyn Checks>,
    /// Why it cannot be read, if it cannot.
    pub(crate) readable: Result<()>,
    finish: Finish,
    timer: RepairTimer,
    last: LastFrame,
    warnings: Vec<String>,
}

display_methods!(Lcd);

impl Lcd {
    /// Sends nothing yet.
    pub(crate) fn new(
        screen: Screen,
        painter: Painter,
        checks: Box<dyn Checks>,
        refresh: Option<Duration>,
        finish: Finish,
    ) -> Self {
        let (timer, last) = (RepairTimer::new(refresh), LastFrame::Unknown);
        Self { screen, painter, checks, readable: Ok(()), finish, timer, last, warnings: Vec::new() }
    }

    /// How many rows the panel has.
    pub fn rows(&self) -> usize {
        self.screen.geometry().rows()
    }

    /// How many columns the panel has.
    pub fn cols(&self) -> usize {
        self.screen.geometry().cols()
    }

    /// Gets the controller in step and paints everything again, without a blank. This mends what noise or
    /// a power cut did. A program that seldom writes can call it on a timer.
    pub fn repair(&mut self) -> Result<()> {
        self.painter.forget();
        self.commit(self.screen.clone(), Sending::Changes)
    }

    /// Runs the datasheet's whole initialisation, which resets text, modes and glyph slots. Nothing needs
    /// it first.
    pub fn init(&mut self) -> Result<()> {
        self.commit(initialised(&self.screen), Sending::Initialisation)
    }

    /// What has gone wrong without stopping a frame, such as a missing backlight chip, since this was last
    /// asked.
    pub fn take_warnings(&mut self) -> Vec<String> {
        std::mem::take(&mut self.warnings)
    }

    pub(crate) fn warn(&mut self, warnings: Vec<String>) {
        for warning in warnings {
            if !self.warnings.contains(&warning) {
                self.warnings.push(warning);
            }
        }
    }

    fn checks(&self) -> &dyn Checks {
        &*self.checks
    }

    fn check_readable(&self) -> Result<()> {
        self.readable.clone()
    }

    fn shown(&self) -> Result<Screen> {
        Ok(self.screen.clone())
    }

    fn apply(&mut self, frame: &Frame) -> Result<()> {
        let mut next = self.screen.clone();
        next.edit(|screen| frame.apply(screen))?;
        if next == self.screen && self.last == LastFrame::Finished && !self.timer.has_expired() {
            return Ok(());
        }
        self.commit(next, Sending::Changes)
    }

    fn send(&mut self, choose: impl FnOnce(Registers) -> Vec<Byte>) -> Result<()> {
        self.send_raw(&choose(self.screen.registers()))
    }

    fn send_raw(&mut self, bytes: &[Byte]) -> Result<()> {
        let mut next = self.screen.clone();
        paint::follow_bytes(&mut next, self.painter.model(), bytes)?;
        self.commit(next, Sending::Exactly(bytes.into()))
    }

    fn inspect<T>(&mut self, look: impl FnOnce(&mut Painter, &Screen) -> Result<T>) -> Result<T> {
        inspection(look, |sending| self.commit(self.screen.clone(), sending))
    }

    /// Sends one frame, and makes `next` the screen if that succeeds.
    fn commit(&mut self, next: Screen, sending: Sending) -> Result<()> {
        let sent = send_frame(&mut self.painter, &mut self.timer, self.last, &self.screen, &next, sending);
        let warnings = self.painter.take_warnings();
        self.warn(warnings);
        self.last = LastFrame::CutShort;
        sent?;
        (self.finish)(&next)?;
        (self.screen, self.last) = (next, LastFrame::Finished);
        Ok(())
    }
}

impl fmt::Debug for Lcd {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Lcd").field("shows", &self.screen.panel().text()).finish_non_exhaustive()
    }
}
