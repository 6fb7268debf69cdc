//! How far the long rows and fields of the page being shown have scrolled.

use std::collections::BTreeMap;
use std::time::{Duration, Instant};

use crate::pages::marquee::{Marquee, Pace};
use crate::pages::status::read::sampler::next_multiple;
use crate::text::Symbol;

/// How long scrolling rests at the start of a text, and at its end before the page turns.
const REST: Duration = Duration::from_millis(1600);

/// What scrolls: a row, or one of its parts.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Spot {
    pub row: usize,
    pub part: Option<usize>,
}

pub struct Scrolling {
    pace: Pace,
    /// Every move is a whole number of steps from here, so that all share their wake-ups.
    origin: Instant,
    strips: BTreeMap<Spot, MovingText>,
}

struct MovingText {
    marquee: Marquee,
    /// The text without its numbers. The numbers may change without restarting the scroll.
    wording: String,
    /// When its end will have been read.
    read_by: Instant,
    was_drawn: bool,
}

impl Scrolling {
    pub fn new(step: Duration, shown_since: Instant) -> Self {
        let rest = step * REST.as_millis().div_ceil(step.as_millis().max(1)) as u32;
        Self { pace: Pace { step, rest }, origin: shown_since, strips: BTreeMap::new() }
    }

    /// The `width` cells of a longer `text` that show now. A new `wording` begins at its start.
    pub fn window(
        &mut self,
        spot: Spot,
        text: Vec<Symbol>,
        wording: &str,
        width: usize,
        now: Instant,
    ) -> Vec<Symbol> {
        let Pace { step, rest } = self.pace;
        let this_step = next_multiple(self.origin, step, now).checked_sub(step).unwrap_or(now);
        // Text that arrives between two steps still gets its whole rest.
        let start = if now - this_step < step / 4 { this_step } else { this_step + step };
        let reading_time = step * text.len().saturating_sub(width + 2) as u32 + rest * 2;
        let strip = match self.strips.remove(&spot) {
            Some(mut strip) if strip.wording == wording => {
                strip.marquee.amend(text);
                strip.marquee.advance(now);
                MovingText { was_drawn: true, ..strip }
            }
            _ => MovingText {
                marquee: Marquee::new(text, self.pace, start),
                wording: wording.into(),
                // Text that keeps changing must not keep its page for ever.
                read_by: start.min(self.origin + reading_time) + reading_time,
                was_drawn: true,
            },
        };
        self.strips.entry(spot).or_insert(strip).marquee.window(width)
    }

    /// Forgets what no longer scrolls. Returns when something next moves.
    pub fn finish_frame(&mut self) -> Option<Instant> {
        self.strips.retain(|_, strip| std::mem::take(&mut strip.was_drawn));
        self.strips.values().map(|strip| strip.marquee.next_move()).min()
    }

    /// How long the page has to stay for every end to be read.
    pub fn reading_time(&self) -> Duration {
        self.strips.values().map(|strip| strip.read_by - self.origin).max().unwrap_or_default()
    }
}
