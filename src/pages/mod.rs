//! Things that draw themselves, and take the display by priority and in rotation.

pub mod lcdproc;
pub mod marquee;
pub mod menu;
mod rotation;
pub mod status;
#[cfg(test)]
mod tests;

use std::time::{Duration, Instant};

use rustix::event::PollFd;

pub use self::rotation::{Rotation, View};
use crate::driver::screen::Light;
use crate::linux::key::Key;
use crate::text::{Rom, Symbol};

/// Only the pages of the highest priority present are shown. Those from `Alert` up do not rotate.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Priority {
    /// The built-in status pages, which give way to any other.
    Fallback,
    Background,
    Info,
    Foreground,
    Alert,
    Input,
}

/// Names a page within its source, for as long as the page exists.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PageId(pub u64);

/// A page that wants to be shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Page {
    pub id: PageId,
    pub priority: Priority,
    /// How long it stays before the next one's turn.
    pub duration: Duration,
}

/// What a page is drawn on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Canvas {
    pub cols: usize,
    pub rows: usize,
    pub rom: Rom,
    /// The glyph slots that the page can count on.
    pub slots: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cursor {
    pub row: usize,
    pub col: usize,
    pub underline: bool,
    pub blink: bool,
}

/// A page at one moment.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Drawing {
    /// No more of them than the canvas has, and none wider.
    pub rows: Vec<Vec<Symbol>>,
    pub cursor: Option<Cursor>,
    /// Holds only while this is shown.
    pub backlight: Option<Light>,
    /// When it next changes by itself.
    pub next: Option<Instant>,
}

/// A backlight that has been flashing since `start`: whether it is on now, and when it next changes.
pub fn flash(start: Instant, now: Instant) -> (Light, Instant) {
    const HALF_PERIOD: Duration = Duration::from_millis(500);
    let halves = (now.saturating_duration_since(start).as_millis() / HALF_PERIOD.as_millis()) as u32;
    (Light::switch(halves % 2 == 0), start + HALF_PERIOD * halves.saturating_add(1))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum KeyUse {
    Taken,
    Ignored,
}

/// The status pages, or LCDproc's clients. No method may block.
pub trait PageSource {
    /// What to wait on, besides the time that [`Self::update`] returns.
    fn descriptors(&self) -> Vec<PollFd<'_>>;

    /// Does what is ready or due; called after every wake-up. Returns when to call again.
    fn update(&mut self, now: Instant) -> Option<Instant>;

    /// The pages that want the display now, in their order.
    fn pages(&self) -> Vec<Page>;

    /// Says, at each change, which of this source's pages is shown.
    fn show(&mut self, page: Option<PageId>, now: Instant);

    /// When it wants an update because of the last call to [`Self::show`].
    fn wake_up_after_show(&self) -> Option<Instant> {
        None
    }

    /// Draws the page being shown. It may be asked more than once for the same moment.
    fn draw(&mut self, page: PageId, canvas: Canvas, now: Instant) -> Drawing;

    /// Offered each key before the rotation acts on it, whichever page is shown.
    fn press(&mut self, key: Key, now: Instant) -> KeyUse;

    /// Offered a key that no source has taken, while one of this source's pages is shown.
    fn navigate(&mut self, _: Key, _: Instant) -> KeyUse {
        KeyUse::Ignored
    }
}
