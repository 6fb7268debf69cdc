//! The sending of one frame, for every kind of display.

use std::time::{Duration, Instant};

use crate::driver::controller::LastFrame;
use crate::driver::hd44780::Byte;
use crate::driver::paint::Painter;
use crate::driver::screen::Screen;
use crate::error::{Error, Result};

/// What a frame sends.
pub enum Sending<'a> {
    /// Whatever makes the display show the new screen.
    Changes,
    /// The same, and the cursor's address even if the cursor is hidden, for whoever writes next.
    ChangesAndAddress,
    /// These bytes, to a display that is first made to show the old screen.
    Exactly(Vec<Byte>),
    /// These bytes, and then what puts the screen back.
    Aside(Vec<Byte>),
    Initialisation,
    /// Whatever this does, and then what puts the screen back.
    Inspection(Inspector<'a>),
}

type Inspector<'a> = Box<dyn FnOnce(&mut Painter, &Screen) + 'a>;

/// When the display is next to be repaired.
pub struct RepairTimer {
    period: Option<Duration>,
    /// `None` until the first repair.
    pub repaired: Option<Instant>,
}

impl RepairTimer {
    pub fn new(period: Option<Duration>) -> Self {
        Self { period, repaired: None }
    }

    pub fn next_repair(&self) -> Option<Instant> {
        Some(self.repaired? + self.period?)
    }

    pub fn has_expired(&self) -> bool {
        self.next_repair().is_some_and(|time| time <= Instant::now())
    }
}

/// Takes the display from `old` to `new`. It is a repair unless the painter is, and stays, in step.
pub fn send_frame(
    painter: &mut Painter,
    timer: &mut RepairTimer,
    last: LastFrame,
    old: &Screen,
    new: &Screen,
    sending: Sending,
) -> Result<()> {
    if timer.has_expired() {
        painter.forget();
    }
    painter.begin(new, last)?;
    if !painter.is_in_step() {
        timer.repaired = Some(Instant::now());
    }
    match sending {
        Sending::Changes => painter.paint(new, false)?,
        Sending::ChangesAndAddress => painter.paint(new, true)?,
        Sending::Exactly(bytes) => painter.send_exactly(old.clone(), &bytes)?,
        Sending::Aside(bytes) => {
            painter.send_exactly(new.clone(), &bytes)?;
            painter.paint(new, true)?;
        }
        Sending::Initialisation => painter.initialise(new)?,
        Sending::Inspection(look) => {
            look(painter, new);
            painter.paint(new, true)?;
        }
    }
    painter.end()
}

/// Has `send` run `look` in a frame, which repaints whether or not `look` succeeds.
pub fn inspection<T>(
    look: impl FnOnce(&mut Painter, &Screen) -> Result<T>,
    send: impl FnOnce(Sending) -> Result<()>,
) -> Result<T> {
    let mut seen = Err(Error::device("the display is not there to be read"));
    send(Sending::Inspection(Box::new(|painter, screen| seen = look(painter, screen))))?;
    seen
}

/// What initialisation leaves of `screen`: the backlight and the contrast.
pub fn initialised(screen: &Screen) -> Screen {
    let mut fresh = Screen::new(screen.geometry(), screen.rom());
    (fresh.backlight, fresh.contrast) = (screen.backlight, screen.contrast);
    fresh
}
