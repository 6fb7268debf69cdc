//! One or two controllers on a set of lines, and the virtual clock.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use super::controller::{Fault, Levels, SimController, Speed};
use super::memory::Memory;
use crate::Result;
use crate::driver::bus::{Clock, Found, Lamps, Line, Lines};

/// The clock starts late enough that the edges before it are long past.
const START: u64 = 1_000_000_000;

/// What can go wrong at one pulse of E, or at one byte through a controller's own I2C port.
#[cfg(test)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mishap {
    StrayPulse,
    LostPulse,
    KilledWithEHigh,
    KilledAfterPulse,
}

/// What the host puts on the wires.
#[derive(Clone, Copy, Default)]
pub(super) struct Wires {
    pub rs: bool,
    pub rw: bool,
    pub e: [bool; 2],
    /// `None` while the host's data lines are inputs.
    pub data: Option<u8>,
}

pub(super) struct State {
    pub chips: Vec<SimController>,
    pub now: u64,
    pub wires: Wires,
    eight_bit: bool,
    #[cfg(test)]
    pub pulses: usize,
    #[cfg(test)]
    mishap: Option<(usize, Mishap)>,
}

impl State {
    /// Unwired and undriven data pins have pull-ups.
    pub fn levels(&self, chip: usize) -> Levels {
        let Wires { rs, rw, e, data } = self.wires;
        let db = data.map_or(0xff, |bits| if self.eight_bit { bits } else { bits << 4 | 0x0f });
        Levels { rs, rw, e: e[chip], db }
    }

    fn settle(&mut self) {
        for index in 0..self.chips.len() {
            let levels = self.levels(index);
            let chip = &mut self.chips[index];
            chip.set_levels(levels, self.now);
            chip.check(!chip.drives_bus() || self.wires.data.is_none(), Fault::Contention);
        }
    }

    #[cfg(not(test))]
    pub fn change(&mut self, change: impl FnOnce(&mut Wires)) -> Result<()> {
        change(&mut self.wires);
        self.settle();
        Ok(())
    }

    #[cfg(test)]
    pub fn change(&mut self, change: impl FnOnce(&mut Wires)) -> Result<()> {
        let was_high = self.wires.e.contains(&true);
        change(&mut self.wires);
        let high = self.wires.e.contains(&true);
        let mishap =
            self.mishap.filter(|&(pulse, _)| pulse == self.pulses && (high || was_high)).map(|(_, it)| it);
        self.pulses += usize::from(was_high && !high);
        if mishap != Some(Mishap::LostPulse) {
            self.settle();
        }
        match (mishap, high) {
            (Some(Mishap::StrayPulse), false) => self.chips.iter_mut().for_each(|chip| chip.glitch(self.now)),
            (Some(Mishap::KilledWithEHigh), true) | (Some(Mishap::KilledAfterPulse), false) => {
                return Err(crate::Error::device("killed"));
            }
            _ => {}
        }
        Ok(())
    }

    /// A byte through the controller's own I2C port.
    pub fn deliver(&mut self, rs: bool, byte: u8) -> Result<()> {
        #[cfg(test)]
        let mishap = self.mishap.filter(|&(pulse, _)| pulse == self.pulses).map(|(_, it)| it);
        #[cfg(test)]
        {
            self.pulses += 1;
            if mishap == Some(Mishap::LostPulse) {
                return Ok(());
            }
        }
        self.chips.iter_mut().for_each(|chip| chip.take_byte(rs, byte, self.now));
        #[cfg(test)]
        if mishap == Some(Mishap::KilledAfterPulse) {
            return Err(crate::Error::device("killed"));
        }
        Ok(())
    }

    /// The data lines as the host reads them.
    pub fn sample(&mut self) -> u8 {
        let db =
            self.chips.iter_mut().filter_map(|chip| chip.sample(self.now)).fold(0xff, |all, db| all & db);
        if self.eight_bit { db } else { db >> 4 }
    }
}

/// A handle: the bus drives one clone while its owner looks at another.
#[derive(Clone)]
pub struct Board(Arc<Mutex<State>>);

impl Board {
    pub fn new(memories: Vec<Memory>, speed: Speed, eight_bit: bool) -> Self {
        let mut state = State {
            chips: Vec::new(),
            now: START,
            wires: Wires::default(),
            eight_bit,
            #[cfg(test)]
            pulses: 0,
            #[cfg(test)]
            mishap: None,
        };
        state.chips =
            memories.into_iter().map(|memory| SimController::new(memory, speed, state.levels(0))).collect();
        Self(Arc::new(Mutex::new(state)))
    }

    pub(super) fn state(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn memories(&self) -> Vec<Memory> {
        self.state().chips.iter().map(|chip| chip.memory.clone()).collect()
    }

    /// The rules broken since this was last asked.
    pub fn take_faults(&self) -> Vec<Fault> {
        self.state().chips.iter_mut().flat_map(|chip| std::mem::take(&mut chip.faults)).collect()
    }

    /// Starts counting pulses again, with something going wrong at one of them.
    #[cfg(test)]
    pub fn plan(&self, mishap: Option<(usize, Mishap)>) {
        let mut state = self.state();
        (state.pulses, state.mishap) = (0, mishap);
    }

    /// Cuts the power. Afterwards the controllers take nothing for `time`.
    #[cfg(test)]
    pub fn restart(&self, time: Duration) {
        let state = &mut *self.state();
        state.chips.iter_mut().for_each(|chip| chip.restart(state.now, time.as_nanos() as u64));
    }

    #[cfg(test)]
    pub fn damage(&self, mut damage: impl FnMut(&mut Memory)) {
        self.state().chips.iter_mut().for_each(|chip| damage(&mut chip.memory));
    }

    #[cfg(test)]
    pub fn pulses(&self) -> usize {
        self.state().pulses
    }
}

impl Clock for Board {
    fn now(&self) -> Duration {
        Duration::from_nanos(self.state().now)
    }

    fn wait_until(&mut self, deadline: Duration) {
        let mut state = self.state();
        state.now = state.now.max(deadline.as_nanos() as u64);
    }
}

impl Lines for Board {
    fn claim(&mut self) -> Result<Found> {
        let mut state = self.state();
        let pulsed = state.wires.e.contains(&true);
        // A process takes longer to start than any bus timing, and to take one line than any hold time.
        state.now += 10_000;
        state.change(|wires| wires.e = [false; 2])?;
        state.now += 20;
        state.change(|wires| *wires = Wires { data: Some(0), ..Wires::default() })?;
        Ok(if pulsed { Found::Pulsed } else { Found::Quiet })
    }

    fn light(&mut self, _: Lamps) -> Result<()> {
        Ok(())
    }

    fn set(&mut self, line: Line, high: bool) -> Result<()> {
        self.state().change(|wires| match line {
            Line::Rs => wires.rs = high,
            Line::Rw => wires.rw = high,
            Line::E(chip) => wires.e[chip] = high,
        })
    }

    fn set_data(&mut self, bits: Option<u8>) -> Result<()> {
        self.state().change(|wires| wires.data = bits)
    }

    fn data(&mut self) -> Result<u8> {
        Ok(self.state().sample())
    }

    fn flush(&mut self) -> Result<()> {
        Ok(())
    }
}
