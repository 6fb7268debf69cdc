//! A display wired straight to lines that we set one call at a time, against deadlines.

use std::time::Duration;

use super::{Bus, Chips, Clock, Found, Lamps, Pulse, parked};
use crate::Result;

/// A time or a span. On a slow processor, sums of `Duration`s are a measurable part of each pulse.
type Nanos = u64;

// The strictest figures in the HD44780 family.
const T_CYCLE: Nanos = 1200;
const T_E_HIGH: Nanos = 480;
/// tAS. Data is set along with RS, and E high covers its longer tDSW.
const T_SETUP: Nanos = 140;
/// tAH, which covers the data's tH.
const T_HOLD: Nanos = 20;
const T_DATA_DELAY: Nanos = 360;

/// A write is taken as E falls, so E may rise this much before the controller is ready.
const EARLY_RISE: Nanos = 3_000;
/// Limits on `Parallel::call_cost`: its size, and its growth at each pulse. It grows slowly, so that a call which
/// was interrupted cannot shorten a wait.
const MAX_CALL_COST: Nanos = 25_000;
const CALL_COST_GROWTH: Nanos = 1_000;

/// The time that one read takes, mostly for the kernel to change the data lines' direction.
const READ_COST: Duration = Duration::from_micros(50);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Line {
    Rs,
    Rw,
    E(usize),
}

/// The lines themselves, with no notion of timing.
pub trait Lines: Send {
    /// The least time that passes by itself between the changes that two calls make.
    const LEAST_GAP: Duration = Duration::ZERO;

    /// Takes every line but the backlight's and drives it low, E first. It is called again after a failure.
    fn claim(&mut self) -> Result<Found>;

    fn light(&mut self, lamps: Lamps) -> Result<()>;

    fn set(&mut self, line: Line, high: bool) -> Result<()>;

    /// Drives the data lines, or with `None` makes them inputs.
    fn set_data(&mut self, bits: Option<u8>) -> Result<()>;

    fn data(&mut self) -> Result<u8>;

    /// Returns once all earlier changes have reached the pins.
    fn flush(&mut self) -> Result<()>;
}

pub struct Parallel<L, C> {
    lines: L,
    clock: C,
    eight_bit: bool,
    readable: bool,
    /// False until the lines are taken, and after a failure, which may leave them at any level.
    claimed: bool,
    rs: bool,
    /// `None` while reading: the data lines are inputs and R/W is high.
    data: Option<u8>,
    may_change: Nanos,
    may_rise: Nanos,
    /// When the last instruction has run.
    ready: Nanos,
    /// A time that is known to have come. On a slow processor, reading the clock outlasts most bus timings.
    reached: Nanos,
    /// How long a call that sets E takes, by the quickest of the recent ones.
    call_cost: Nanos,
}

const fn nanos(time: Duration) -> Nanos {
    time.as_nanos() as Nanos
}

impl<L: Lines, C: Clock> Parallel<L, C> {
    /// What is left to wait of tAH.
    const HOLD: Nanos = T_HOLD.saturating_sub(nanos(L::LEAST_GAP));

    pub fn new(lines: L, clock: C, eight_bit: bool, readable: bool) -> Self {
        let now = nanos(clock.now());
        Self {
            lines,
            clock,
            eight_bit,
            readable,
            claimed: false,
            rs: false,
            data: Some(0),
            may_change: now,
            may_rise: now,
            ready: now,
            reached: now,
            call_cost: 0,
        }
    }

    fn claim(&mut self) -> Result<Found> {
        let found = self.lines.claim()?;
        (self.claimed, self.rs, self.data) = (true, false, Some(0));
        Ok(found)
    }

    fn set(&mut self, line: Line, high: bool) -> Result<()> {
        self.lines.set(line, high).inspect_err(|_| self.claimed = false)
    }

    fn flush(&mut self) -> Result<()> {
        self.lines.flush().inspect_err(|_| self.claimed = false)
    }

    #[inline(always)]
    fn settled(&mut self) -> Result<Nanos> {
        self.flush()?;
        self.reached = nanos(self.clock.now());
        Ok(self.reached)
    }

    fn wait_until(&mut self, deadline: Nanos) {
        if deadline > self.reached {
            self.clock.wait_until(Duration::from_nanos(deadline));
            self.reached = deadline;
        }
    }

    /// When the call that lowers E may start.
    ///
    /// The wait is timed from the end of one call to the start of the next, but E falls inside each. That adds a
    /// whole call's time between the falls, and three quarters of it are counted on.
    fn may_fall(&self) -> Nanos {
        self.ready.saturating_sub(self.call_cost * 3 / 4)
    }

    /// Raises E just before it may fall, so that the call is no part of the time between bytes.
    fn raise_e(&mut self, chips: Chips) -> Result<Nanos> {
        let is_busy = self.may_fall() > self.reached;
        let early = if is_busy { self.may_fall().saturating_sub(EARLY_RISE + self.call_cost) } else { 0 };
        self.wait_until(self.may_rise.max(early));
        let start = is_busy.then(|| nanos(self.clock.now()));
        for chip in chips.each() {
            self.set(Line::E(chip), true)?;
        }
        let rose = self.settled()?;
        if let Some(start) = start {
            let took = (rose - start) / chips.each().count() as Nanos;
            self.call_cost = took.min(self.call_cost + CALL_COST_GROWTH).min(MAX_CALL_COST);
        }
        Ok(rose)
    }

    /// Sets whichever lines differ. This happens while the controller is still busy, so it costs no time.
    #[inline(always)]
    fn set_up(&mut self, rs: bool, data: Option<u8>) -> Result<()> {
        let turning = data.is_some() != self.data.is_some();
        if rs == self.rs && data == self.data {
            return Ok(());
        }
        self.wait_until(self.may_change);
        // Our outputs and the display's must never be on together.
        if turning && data.is_some() {
            self.set(Line::Rw, false)?;
        }
        if data != self.data {
            self.lines.set_data(data).inspect_err(|_| self.claimed = false)?;
        }
        if turning && data.is_none() {
            self.set(Line::Rw, true)?;
        }
        if rs != self.rs {
            self.set(Line::Rs, rs)?;
        }
        if turning || rs != self.rs {
            self.may_rise = self.may_rise.max(self.settled()? + T_SETUP);
        }
        (self.rs, self.data) = (rs, data);
        Ok(())
    }

    fn lower_e(&mut self, chips: impl Iterator<Item = usize>, rose: Nanos, wait: Duration) -> Result<()> {
        for chip in chips {
            self.set(Line::E(chip), false)?;
        }
        self.may_rise = rose + T_CYCLE;
        // Between the halves of a byte nothing is timed from the fall, so the clock need not be read.
        if wait.is_zero() && Self::HOLD == 0 {
            return self.flush();
        }
        let fell = self.settled()?;
        self.may_change = fell + Self::HOLD;
        self.ready = fell + nanos(wait);
        Ok(())
    }
}

impl<L: Lines, C: Clock + Send> Bus for Parallel<L, C> {
    fn eight_bit(&self) -> bool {
        self.eight_bit
    }

    fn read_cost(&self) -> Option<Duration> {
        self.readable.then_some(READ_COST)
    }

    fn now(&self) -> Duration {
        self.clock.now()
    }

    fn wake(&mut self, lamps: Lamps) -> Result<Found> {
        let found = if self.claimed { Found::Quiet } else { self.claim()? };
        self.lines.light(lamps)?;
        self.may_rise = self.may_rise.max(self.settled()? + T_CYCLE);
        Ok(found)
    }

    fn hold(&mut self, time: Duration) {
        self.ready = self.ready.max(nanos(self.clock.now() + time));
    }

    fn write(&mut self, run: &[Pulse]) -> Result<()> {
        for pulse in run {
            self.set_up(pulse.rs, Some(pulse.bits))?;
            let rose = self.raise_e(pulse.chips)?;
            self.wait_until(self.may_fall().max(rose + T_E_HIGH));
            // This pulse ends the wait, though `ready` may be a moment away.
            self.ready = 0;
            self.lower_e(pulse.chips.each(), rose, pulse.wait)?;
        }
        Ok(())
    }

    fn read(&mut self, chip: usize, rs: bool, wait: Duration) -> Result<u8> {
        if !self.readable {
            return Err(crate::Error::input("R/W may not go high on this display"));
        }
        self.set_up(rs, None)?;
        self.wait_until(self.may_rise.max(self.ready));
        self.set(Line::E(chip), true)?;
        // Flushing samples the port, so it too waits for tDDR.
        self.wait_until(nanos(self.clock.now()) + T_DATA_DELAY);
        let rose = self.settled()?;
        self.wait_until(rose + T_E_HIGH);
        let bits = self.lines.data();
        self.lower_e([chip].into_iter(), rose, wait)?;
        bits
    }

    fn rest(&mut self) -> Result<()> {
        self.set_up(false, Some(parked(self.eight_bit)))?;
        self.wait_until(self.may_rise.max(self.ready));
        Ok(())
    }
}
