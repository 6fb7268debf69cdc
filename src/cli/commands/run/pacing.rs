//! Chooses the moments at which the program's display is worth showing. Pure.
//!
//! A program sends a screen byte by byte, and the steps on the way are what blinks. So a picture is shown when the
//! program pauses. If it does not pause, the last picture that it had finished is shown.

use std::time::{Duration, Instant};

use super::picture::Picture;

/// Longer than any driver takes over one byte.
const PAUSE: Duration = Duration::from_millis(50);
/// Leaves time to read a sensor after a Clear, and still shows a change within 200 ms.
const PAUSE_AFTER_CLEAR: Duration = Duration::from_millis(120);
/// Drivers sleep for up to half a second after their reset.
const PAUSE_AFTER_RESET: Duration = Duration::from_millis(600);
/// How long a change waits for a pause.
const LONGEST_WAIT: Duration = Duration::from_millis(150);
/// The slowest drivers take nearly this long over a screen.
const LONGEST_REBUILD: Duration = Duration::from_secs(1);

/// What one byte of the program's does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    Other,
    /// Text in a cell that has had none since the last Clear.
    NewText,
    Overwrite,
    /// A new address or a shift, which starts another piece of text.
    Move,
    Clear,
    Reset,
}

/// How far the program has come with a screen that it is making from nothing.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Rebuild {
    Reset,
    Cleared,
    Writing,
}

#[derive(Default)]
pub struct Pacing {
    /// The times of the first and the last change that have not been shown.
    changes: Option<(Instant, Instant)>,
    /// With the time at which that stage began.
    rebuild: Option<(Rebuild, Instant)>,
    /// The last finished picture, if that has not been shown.
    finished: Option<Picture>,
}

impl Pacing {
    /// `before` is the picture without this step.
    pub fn note(&mut self, step: Step, before: &Picture, now: Instant) {
        let stage = self.rebuild.map(|(stage, _)| stage);
        let (was_finished, next) = match (step, stage) {
            (Step::Reset, None | Some(Rebuild::Writing)) => (true, Some(Rebuild::Reset)),
            (Step::Reset, Some(_)) => (false, Some(Rebuild::Reset)),
            (Step::Clear, None | Some(Rebuild::Writing)) => (true, Some(Rebuild::Cleared)),
            (Step::Move, None) => (true, None),
            (Step::Overwrite, Some(Rebuild::Writing)) => (true, None),
            (Step::NewText | Step::Overwrite, Some(_)) => (false, Some(Rebuild::Writing)),
            _ => (false, stage),
        };
        if was_finished && self.changes.is_some() {
            self.finished = Some(before.clone());
        }
        if next != stage {
            self.rebuild = next.map(|stage| (stage, now));
        }
        self.changes = Some((self.changes.map_or(now, |(first, _)| first), now));
    }

    /// When [`Self::take`] will next give a picture, unless more steps come.
    pub fn due(&self) -> Option<Instant> {
        let (first, _) = self.changes?;
        let for_finished = self.finished.as_ref().map(|_| first + LONGEST_WAIT);
        for_finished.into_iter().chain(self.due_as_it_is()).min()
    }

    pub fn take(&mut self, current: &Picture, now: Instant) -> Option<Picture> {
        let (_, last) = self.changes?;
        if now < self.due()? {
            return None;
        }
        if self.finished.is_some() && now < last + self.pause() {
            self.changes = Some((now, last));
            return self.finished.take();
        }
        *self = Self::default();
        Some(current.clone())
    }

    /// When to show the picture whether or not it is finished.
    fn due_as_it_is(&self) -> Option<Instant> {
        let (first, last) = self.changes?;
        let latest = self.rebuild.map_or(first + LONGEST_WAIT, |(_, start)| start + LONGEST_REBUILD);
        Some(latest.min(last + self.pause()))
    }

    fn pause(&self) -> Duration {
        match self.rebuild {
            None => PAUSE,
            Some((Rebuild::Cleared | Rebuild::Writing, _)) => PAUSE_AFTER_CLEAR,
            Some((Rebuild::Reset, _)) => PAUSE_AFTER_RESET,
        }
    }
}
