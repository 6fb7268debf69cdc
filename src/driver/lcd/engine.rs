//! A screen and a painter on one controller. Every frame of every display is sent from here.

use std::fmt;
use std::sync::Arc;
use std::time::{Duration, Instant};

use super::checks::Checks;
use super::methods::display_methods;
use super::request::{Request, Sending, Visibility};
use super::timer::RepairTimer;
use super::warnings::Warnings;
use crate::driver::controller::{Controller, LastFrame};
use crate::driver::hd44780::Geometry;
use crate::driver::paint::Painter;
use crate::driver::screen::Screen;
use crate::error::Result;

/// The part of a frame that does not go through the controller, such as an LED device.
pub type Finish = Box<dyn FnMut(&Screen) -> Result<()> + Send>;

/// A character display that this program has to itself. It uses no files and no lock; to share a display
/// with the `lcdctl` command, use [`Display`](crate::Display). Open one with a [`Builder`](crate::Builder).
///
/// Each call returns once the display shows its result, and sends only what changed. A call is a full
/// repair if it is the first in a [`refresh`](crate::Builder::refresh) period, or follows a failure. A
/// call that fails changes nothing that the next will not put back.
pub struct Lcd {
    pub(super) screen: Screen,
    pub(super) checks: Arc<dyn Checks>,
    pub(crate) painter: Painter,
    pub(crate) timer: RepairTimer,
    pub(crate) warnings: Warnings,
    finish: Finish,
    last: LastFrame,
}

display_methods!(Lcd);

impl Lcd {
    /// Sends nothing yet. The first frame is a repair.
    pub(crate) fn new(
        screen: Screen,
        controller: Box<dyn Controller>,
        checks: Arc<dyn Checks>,
        refresh: Option<Duration>,
        finish: Finish,
    ) -> Self {
        Self {
            screen,
            checks,
            painter: Painter::new(controller),
            timer: RepairTimer::new(refresh),
            warnings: Warnings::default(),
            finish,
            last: LastFrame::Unknown,
        }
    }

    /// Takes the display over from another process, whose last frame was to show this `Lcd`'s screen.
    pub(crate) fn resume_after(&mut self, last: LastFrame) {
        self.last = last;
    }

    /// Makes the next frame send only what differs from this `Lcd`'s screen.
    pub(crate) fn assume_shown(&mut self) {
        self.painter.assume(&self.screen);
    }

    fn checks(&self) -> &dyn Checks {
        &*self.checks
    }

    fn shown(&self) -> Result<Screen> {
        Ok(self.screen.clone())
    }

    fn geometry(&self) -> Geometry {
        self.screen.geometry()
    }

    fn perform(&mut self, request: Request) -> Result<()> {
        let mut next = self.screen.clone();
        let sending = request.apply(&mut next, &*self.checks, Visibility::Shown)?;
        let is_up_to_date =
            next == self.screen && self.last == LastFrame::Finished && !self.timer.has_expired();
        if is_up_to_date && matches!(sending, Sending::Changes) {
            return Ok(());
        }
        self.send_frame(next, sending)
    }

    /// Sends one frame, and makes `next` the screen if that succeeds.
    pub(crate) fn send_frame(&mut self, next: Screen, sending: Sending) -> Result<()> {
        let painted = self.paint(&next, sending);
        self.warnings.add(self.painter.take_warnings());
        self.last = LastFrame::CutShort;
        painted?;
        (self.finish)(&next)?;
        self.screen = next;
        self.last = LastFrame::Finished;
        Ok(())
    }

    fn paint(&mut self, next: &Screen, sending: Sending) -> Result<()> {
        let painter = &mut self.painter;
        if self.timer.has_expired() || matches!(sending, Sending::Repair) {
            painter.forget();
        }
        painter.begin(next, self.last)?;
        if !painter.is_in_step() {
            self.timer.repaired = Some(Instant::now());
        }
        match sending {
            Sending::Changes => painter.paint(next, false)?,
            Sending::ChangesAndAddress | Sending::Repair => painter.paint(next, true)?,
            Sending::Exactly(before, bytes) => painter.send_exactly(*before, &bytes)?,
            Sending::Aside(bytes) => {
                painter.send_exactly(next.clone(), &bytes)?;
                painter.paint(next, true)?;
            }
            Sending::Initialisation => painter.initialise(next)?,
            Sending::Inspection(look) => {
                look(painter, next);
                painter.paint(next, true)?;
            }
        }
        painter.end()
    }
}

impl fmt::Debug for Lcd {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Lcd").field("shows", &self.screen.panel().text()).finish_non_exhaustive()
    }
}
