//! The positions of moving widgets at a tick, and the next tick at which one moves.

/// How fast something moves.
#[derive(Clone, Copy, Debug)]
pub struct TickPace {
    /// The tick at which the movement began.
    pub start: i64,
    /// Ticks for each step or, if negative, steps in each tick. 0 does not move.
    pub speed: i32,
}

#[derive(Debug)]
pub struct Motion {
    tick: i64,
    /// The next tick at which any of the positions asked for may change.
    pub next: Option<i64>,
}

impl Motion {
    pub fn at(tick: i64) -> Self {
        Self { tick, next: None }
    }

    /// A position that goes from 0 to `last`, and starts again at 0.
    pub fn wrap(&mut self, pace: TickPace, last: i64) -> i64 {
        let Some((moves, stride)) = self.moves(pace, last) else { return 0 };
        (moves % (stops(last, stride) + 1) * stride).min(last)
    }

    /// A position that goes round a circle of `length` places.
    pub fn circle(&mut self, pace: TickPace, length: i64) -> i64 {
        let Some((moves, stride)) = self.moves(pace, length - 1) else { return 0 };
        moves % length * (stride % length) % length
    }

    /// A position that goes from 0 to `last` and back, and waits at each end for `rest` moves.
    pub fn bounce(&mut self, pace: TickPace, last: i64, rest: i64) -> i64 {
        let Some((moves, stride)) = self.moves(pace, last) else { return 0 };
        let one_way = stops(last, stride) + rest;
        let gone = (moves % one_way - rest).max(0);
        let stop = if moves / one_way % 2 == 0 { gone } else { stops(last, stride) - gone };
        (stop * stride).min(last)
    }

    /// Whether it is now the first part of a cycle of `first` ticks and `second` more.
    pub fn alternate(&mut self, first: i64, second: i64) -> bool {
        let phase = self.tick % (first + second);
        self.changes_in(if phase < first { first - phase } else { first + second - phase });
        phase < first
    }

    /// The number of moves so far, and the steps in each. `None` if it does not move.
    fn moves(&mut self, TickPace { start, speed }: TickPace, last: i64) -> Option<(i64, i64)> {
        if speed == 0 || last <= 0 {
            return None;
        }
        let (period, stride) = (i64::from(speed).max(1), (-i64::from(speed)).max(1));
        let elapsed = (self.tick - start).max(0);
        self.changes_in(period - elapsed % period);
        Some((elapsed / period, stride))
    }

    fn changes_in(&mut self, ticks: i64) {
        let due = self.tick + ticks;
        self.next = Some(self.next.map_or(due, |next| next.min(due)));
    }
}

/// The number of moves that it takes to reach `last`.
fn stops(last: i64, stride: i64) -> i64 {
    (last + stride - 1) / stride
}

#[cfg(test)]
mod tests {
    use super::*;

    fn film(speed: i32, place: impl Fn(&mut Motion, TickPace) -> i64) -> String {
        (5..19).map(|tick| place(&mut Motion::at(tick), TickPace { start: 5, speed }).to_string()).collect()
    }

    #[test]
    fn a_positive_speed_is_ticks_a_step_and_a_negative_one_steps_a_tick() {
        assert_eq!(film(2, |motion, pace| motion.wrap(pace, 3)), "00112233001122");
        assert_eq!(film(-2, |motion, pace| motion.wrap(pace, 3)), "02302302302302");
        assert_eq!(film(-2, |motion, pace| motion.circle(pace, 5)), "02413024130241");
        assert_eq!(film(1, |motion, pace| motion.bounce(pace, 3, 1)), "00123321001233");
        assert_eq!(film(-2, |motion, pace| motion.bounce(pace, 5, 1)), "00245542002455");
        assert_eq!(film(0, |motion, pace| motion.bounce(pace, 5, 1)), "00000000000000");
    }

    #[test]
    fn only_what_moves_asks_for_a_wake_up() {
        let mut motion = Motion::at(9);
        motion.wrap(TickPace { start: 0, speed: 0 }, 5);
        motion.bounce(TickPace { start: 0, speed: 1 }, 0, 1);
        assert_eq!(motion.next, None);
        motion.wrap(TickPace { start: 0, speed: 8 }, 5);
        assert_eq!(motion.next, Some(16));
        assert!(motion.alternate(6, 2));
        assert_eq!(motion.next, Some(14));
    }
}
