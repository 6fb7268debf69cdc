//! A window that slides over a row too long for it.

use std::iter::repeat_n;
use std::time::{Duration, Instant};

use crate::text::Symbol;

/// The blank cells between the end of the row and its next start.
const GAP: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pace {
    /// The time between moves.
    pub step: Duration,
    /// How long the start is shown on each lap, if that is longer than a step.
    pub rest: Duration,
}

/// Text that goes round and round. New text gets a new marquee, and so begins at its start.
#[derive(Clone, Debug)]
pub struct Marquee {
    text: Vec<Symbol>,
    pace: Pace,
    offset: usize,
    laps: usize,
    next_move: Instant,
}

impl Marquee {
    pub fn new(text: Vec<Symbol>, pace: Pace, now: Instant) -> Self {
        Self { text, pace, offset: 0, laps: 0, next_move: now + pace.rest.max(pace.step) }
    }

    /// Changes the text without going back to its start, as when a clock in it ticks.
    pub fn amend(&mut self, text: Vec<Symbol>) {
        self.text = text;
    }

    /// Moves by one cell if that is due. After a delay it goes on at the same pace, and skips nothing.
    pub fn advance(&mut self, now: Instant) {
        if now < self.next_move {
            return;
        }
        self.offset += 1;
        let mut wait = self.pace.step;
        if self.offset >= marquee_steps(&self.text) {
            self.offset = 0;
            self.laps = self.laps.saturating_add(1);
            wait = wait.max(self.pace.rest);
        }
        let is_late = now >= self.next_move + self.pace.step;
        self.next_move = if is_late { now + wait } else { self.next_move + wait };
    }

    pub fn next_move(&self) -> Instant {
        self.next_move
    }

    /// How often it has come back to its start.
    pub fn laps(&self) -> usize {
        self.laps
    }

    /// The part of the text that shows now, in exactly `width` cells.
    pub fn window(&self, width: usize) -> Vec<Symbol> {
        marquee(&self.text, width, self.offset)
    }
}

/// Exactly `width` cells of the endlessly repeated row, moved left by `step`.
pub fn marquee(row: &[Symbol], width: usize, step: usize) -> Vec<Symbol> {
    let lap = row.iter().cloned().chain(repeat_n(Symbol::SPACE, GAP));
    lap.cycle().skip(step % marquee_steps(row)).take(width).collect()
}

/// After how many steps a [`marquee`] is back at its start.
pub fn marquee_steps(row: &[Symbol]) -> usize {
    row.len() + GAP
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::RomCell;

    fn cells(text: &str) -> Vec<Symbol> {
        text.bytes().map(|code| Symbol::Rom(RomCell::ascii(code))).collect()
    }

    #[test]
    fn it_loops_with_a_gap() {
        for (step, shown) in [(0, "abcde"), (1, "bcdef"), (5, "f   a"), (8, " abcd"), (9, "abcde")] {
            assert_eq!(marquee(&cells("abcdef"), 5, step), cells(shown));
        }
    }

    const PACE: Pace = Pace { step: Duration::from_millis(300), rest: Duration::from_secs(1) };

    #[test]
    fn it_rests_at_the_start_of_every_lap() {
        let start = Instant::now();
        let mut marquee = Marquee::new(cells("ab"), PACE, start);
        let moves = [(); 6].map(|()| {
            let now = marquee.next_move();
            marquee.advance(now);
            ((now - start).as_millis(), marquee.laps())
        });
        assert_eq!(moves, [(1000, 0), (1300, 0), (1600, 0), (1900, 0), (2200, 1), (3200, 1)]);
        assert_eq!(marquee.window(2), cells("b "));
    }

    #[test]
    fn it_moves_neither_early_nor_by_leaps() {
        let start = Instant::now();
        let mut marquee = Marquee::new(cells("abcdef"), PACE, start);
        marquee.advance(start + PACE.step);
        assert_eq!(marquee.window(3), cells("abc"));
        let late = start + Duration::from_secs(60);
        marquee.advance(late);
        assert_eq!((marquee.window(3), marquee.next_move()), (cells("bcd"), late + PACE.step));
    }

    #[test]
    fn any_row_fills_the_window() {
        assert_eq!(marquee(&[], 4, usize::MAX), cells("    "));
        assert_eq!(marquee(&cells("ab"), 8, 1), cells("b   ab  "));
    }
}
