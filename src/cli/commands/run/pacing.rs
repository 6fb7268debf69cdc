//! Decides when the program has finished a screen. Pure.
//!
//! A program sends a screen byte by byte, and the pictures on the way are wrong: a counter passes through 200.9 on its
//! way from 199.9 to 200.0. A screen is finished when the program stays silent, or when it goes back to start again
//! after a gap that is long for its driver. A program that never rests is shown at the end of a lap.

use std::cmp::Reverse;
use std::time::{Duration, Instant};

use super::picture::Picture;

/// The shortest gap that can be a rest. Drivers sleep for up to 5 ms a pulse, and animations for 20 ms or more.
const SHORTEST_REST: Duration = Duration::from_millis(15);
/// The slowest pace that is believed. A longer gap within a byte means that the program was held up.
const SLOWEST_PACE: Duration = Duration::from_millis(25);
/// The silence after which a screen is finished.
const SILENCE: Duration = Duration::from_millis(50);
/// The silence for a screen that looks unfinished. It is under 100 ms, so that ten screens a second all show.
const SILENCE_IN_DOUBT: Duration = Duration::from_millis(90);
/// The silence for a screen that has only been cleared, which leaves time to read a sensor.
const SILENCE_AFTER_CLEAR: Duration = Duration::from_millis(120);
/// The silence after a reset, since drivers sleep for up to half a second there. It also applies in mid-byte.
const SILENCE_AFTER_RESET: Duration = Duration::from_millis(600);
/// The longest that a blank screen is held back, if the program keeps clearing it.
const LONGEST_BLANK: Duration = Duration::from_secs(1);
/// The least time between two screens of a program that never rests.
const LAP_INTERVAL: Duration = Duration::from_millis(100);

/// Something that a program can change, in the order in which programs draw.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Spot {
    #[default]
    WholeScreen,
    Light,
    Mode,
    Shift,
    GlyphRow(u8),
    /// A row and a DDRAM address.
    Cell(usize, u8),
}

/// What one byte of the program's does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    Write(Spot),
    /// Sets the address.
    Move(Spot),
    Clear,
    Reset,
}

/// A place where the program went back: where to, and from which row. The greatest is the end of a lap.
type Turn = (Reverse<Spot>, usize);

#[derive(Default)]
pub struct Pacing {
    gaps: Gaps,
    /// The time of the last step or half byte, until the picture is shown.
    unshown_since: Option<Instant>,
    has_new_writes: bool,
    /// The Clear or Reset that no text has followed yet, and its time.
    blank: Option<(Step, Instant)>,
    last_step: Option<Step>,
    writes_since_gap: usize,
    /// The gap at the end of the last screen.
    last_rest: Option<Duration>,
    /// The different turns since the last picture was shown, the latest last.
    turns: Vec<Turn>,
    /// When the program's work on the next picture began.
    busy_since: Option<Instant>,
    /// How many cells the last picture that was shown had.
    cells_shown: usize,
}

/// The gaps between the program's calls since its last step.
#[derive(Default)]
struct Gaps {
    last_call: Option<Instant>,
    is_mid_byte: bool,
    between_bytes: Duration,
    within_byte: Duration,
    /// The driver's own delay: the longest gap within the last byte.
    pace: Duration,
}

impl Pacing {
    /// Call this for each write to the display, before the steps that it completes.
    pub fn note_call(&mut self, is_mid_byte: bool, now: Instant) {
        let gaps = &mut self.gaps;
        let gap = gaps.last_call.replace(now).map_or(Duration::ZERO, |last| now - last);
        let longest = if gaps.is_mid_byte { &mut gaps.within_byte } else { &mut gaps.between_bytes };
        *longest = gap.max(*longest);
        if is_mid_byte && !gaps.is_mid_byte && self.unshown_since.is_some() {
            self.unshown_since = Some(now);
        }
        gaps.is_mid_byte = is_mid_byte;
    }

    /// Returns `before`, the picture without this step, if that is a finished screen that has not been shown.
    pub fn note_step(&mut self, step: Step, before: &Picture, now: Instant) -> Option<Picture> {
        let gap = std::mem::take(&mut self.gaps.between_bytes);
        self.gaps.pace = std::mem::take(&mut self.gaps.within_byte).min(SLOWEST_PACE);
        let is_long = gap >= SHORTEST_REST.max(2 * self.gaps.pace);
        let is_finished = self.blank.is_none() && self.ends_screen(step, gap, is_long, now);
        let finished = (is_finished && self.has_new_writes).then(|| self.show(before));
        if is_finished {
            (self.busy_since, self.turns) = (None, Vec::new());
        }
        if is_long {
            self.writes_since_gap = 0;
        }
        match (step, self.blank) {
            (Step::Clear, None) | (Step::Reset, None | Some((Step::Clear, _))) => {
                self.blank = Some((step, now))
            }
            (Step::Write(Spot::Cell(..)), _) => self.blank = None,
            _ => {}
        }
        if !matches!(step, Step::Move(_)) {
            self.has_new_writes = true;
            self.writes_since_gap += 1;
        }
        self.busy_since.get_or_insert(now);
        (self.last_step, self.unshown_since) = (Some(step), Some(now));
        finished
    }

    /// When the program will have been silent for long enough to show `current`.
    pub fn due(&self, current: &Picture) -> Option<Instant> {
        let since = self.unshown_since?;
        // A quick program's silence is more likely to be a stall, and fewer cells than before a sensor's reading.
        let is_quick = self.last_rest.is_some_and(|rest| rest < SILENCE);
        Some(match self.blank {
            Some((Step::Reset, start)) => (since + SILENCE_AFTER_RESET).min(start + LONGEST_BLANK),
            _ if self.gaps.is_mid_byte && self.blank.is_none() => since + SILENCE_AFTER_RESET,
            Some((_, start)) if self.gaps.is_mid_byte => start + LONGEST_BLANK,
            Some((_, start)) => (since + SILENCE_AFTER_CLEAR).min(start + LONGEST_BLANK),
            None if is_quick || current.cells() < self.cells_shown => since + SILENCE_IN_DOUBT,
            None => since + SILENCE.max(3 * self.gaps.pace),
        })
    }

    /// Records that the picture is shown, and returns a copy.
    pub fn show(&mut self, picture: &Picture) -> Picture {
        (self.unshown_since, self.busy_since, self.blank) = (None, None, None);
        (self.has_new_writes, self.cells_shown) = (false, picture.cells());
        self.turns.clear();
        picture.clone()
    }

    fn ends_screen(&mut self, step: Step, gap: Duration, is_long: bool, now: Instant) -> bool {
        let (from, to) = (self.last_step.map_or(Spot::WholeScreen, Step::spot), step.spot());
        let follows_move = matches!((self.last_step, step), (Some(Step::Move(_)), Step::Write(_)));
        if to > from || (to == from && follows_move) {
            // Text that is typed out a letter at a time never goes back.
            return is_long && self.writes_since_gap == 1;
        }
        // A gap that is much shorter than the last rest is a sensor's reading, unless a Clear follows it.
        let is_rest = is_long
            && (step == Step::Clear || self.last_rest.is_none_or(|rest| gap >= SILENCE.min(rest / 2)));
        let ends_screen = is_rest || self.ends_lap(from, to, now);
        if ends_screen {
            self.last_rest = Some(gap);
        }
        ends_screen
    }

    /// A lap ends at a turn that has been made before, with no greater turn since.
    fn ends_lap(&mut self, from: Spot, to: Spot, now: Instant) -> bool {
        let turn = (Reverse(to), if let Spot::Cell(row, _) = from { row } else { 0 });
        let earlier = self.turns.iter().position(|&other| other == turn);
        let is_end = earlier.is_some_and(|index| self.turns[index..].iter().all(|&other| other <= turn));
        self.turns.retain(|&other| other != turn);
        self.turns.push(turn);
        is_end && self.busy_since.is_some_and(|since| now >= since + LAP_INTERVAL)
    }
}

impl Step {
    fn spot(self) -> Spot {
        match self {
            Self::Write(spot) | Self::Move(spot) => spot,
            Self::Clear | Self::Reset => Spot::WholeScreen,
        }
    }
}
