//! A display wired straight to lines that we set one call at a time, against deadlines.

use std::time::Duration;

use super::{Bus, Clock, Found, Lamps, Pulse, parked};
use crate::Result;

// The strictest figures in the HD44780 family.
const T_CYCLE: Duration = Duration::from_nanos(1200);
const T_E_HIGH: Duration = Duration::from_nanos(480);
/// tAS. Data is set along with RS, and E high covers its longer tDSW.
const T_SETUP: Duration = Duration::from_nanos(140);
/// tAH, which covers the data's tH.
const T_HOLD: Duration = Duration::from_nanos(20);
const T_DATA_DELAY: Duration = Duration::from_nanos(360);

/// A write is taken as E falls, so E may rise this much before the controller is ready.
const EARLY_RISE: Duration = Duration::from_micros(3);
/// The call that raises E starts earlier still, by as long as it takes, but by no more than this.
const MAX_RISE_COST: Duration = Duration::from_micros(25);

/// Mostly the kernel's work of turning the data lines round.
const READ_COST: Duration = Duration::from_micros(50);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Line {
    Rs,
    Rw,
    E(usize),
}

/// The lines themselves, with no notion of timing.
pub trait Lines: Send {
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
    may_change: Duration,
    may_rise: Duration,
    /// When the last instruction has run.
    ready: Duration,
    /// A time that is known to have come. On a slow processor, reading the clock outlasts most bus timings.
    reached: Duration,
    /// The least time that raising E has taken.
    rise_cost: Option<Duration>,
}

impl<L: Lines, C: Clock> Parallel<L, C> {
    pub fn new(lines: L, clock: C, eight_bit: bool, readable: bool) -> Self {
        let now = clock.now();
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
            rise_cost: None,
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

    fn settled(&mut self) -> Result<Duration> {
        self.lines.flush().inspect_err(|_| self.claimed = false)?;
        self.reached = self.clock.now();
        Ok(self.reached)
    }

    fn wait_until(&mut self, deadline: Duration) {
        if deadline > self.reached {
            self.clock.wait_until(deadline);
            self.reached = deadline;
        }
    }

    /// Raises E just before the controller is ready, so that the call is no part of the time between bytes.
    fn raise_e(&mut self, chips: impl Iterator<Item = usize>) -> Result<Duration> {
        let mut start = self.may_rise;
        if self.ready > self.reached {
            start = start.max(self.ready.saturating_sub(EARLY_RISE + self.rise_cost.unwrap_or_default()));
        }
        let is_timed = start > self.reached;
        self.wait_until(start);
        for chip in chips {
            self.set(Line::E(chip), true)?;
        }
        let rose = self.settled()?;
        if is_timed {
            self.rise_cost = Some((rose - start).min(self.rise_cost.unwrap_or(MAX_RISE_COST)));
        }
        Ok(rose)
    }

    /// Sets whichever lines differ. This happens while the controller is still busy, so it costs no time.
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

    fn lower_e(&mut self, chips: impl Iterator<Item = usize>, rose: Duration, wait: Duration) -> Result<()> {
        for chip in chips {
            self.set(Line::E(chip), false)?;
        }
        let fell = self.settled()?;
        self.may_change = fell + T_HOLD;
        self.may_rise = rose + T_CYCLE;
        self.ready = fell + wait;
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
        self.ready = self.ready.max(self.clock.now() + time);
    }

    fn write(&mut self, run: &[Pulse]) -> Result<()> {
        for pulse in run {
            self.set_up(pulse.rs, Some(pulse.bits))?;
            let rose = self.raise_e(pulse.chips.each())?;
            self.wait_until(self.ready.max(rose + T_E_HIGH));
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
        self.wait_until(self.clock.now() + T_DATA_DELAY);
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
