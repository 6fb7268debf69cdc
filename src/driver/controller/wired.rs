//! A controller reached through its pins, whether from GPIO or a port expander: bytes become pulses.

use std::time::Duration;

use super::trace::Trace;
use super::{Controller, LastFrame, Model, Reader, Setup};
use crate::driver::bus::{Bus, Chips, Found, Lamps, Pulse};
use crate::driver::hd44780::{Address, Byte, Control, Function, Instruction, Timing};
use crate::error::{Error, Result};

/// The datasheet's waits after the first and second 3 of the reset sequence.
const RESET_WAITS: [Duration; 2] = [Duration::from_micros(4100), Duration::from_micros(100)];
/// tADD: the address counter moves this long after the busy flag drops, at the slowest oscillator.
const ADDRESS_DELAY: Duration = Duration::from_micros(8);
const BUSY_TIME_OUT: Duration = Duration::from_millis(20);
const BUSY: u8 = 0x80;
/// A cell in every mode. Its nibbles differ, so lines that nobody drives cannot read as it.
const PROBE_ADDRESS: u8 = 0x25;
/// The WS0010's own instruction for character mode with the panel's power on.
const WS0010_CHARACTER_MODE: Byte = Byte::Command(0x17);

/// What is known of reading from this display.
#[derive(Clone, Copy, PartialEq)]
enum Reads {
    Untried,
    /// It answers, and asking for the busy flag takes this long.
    Answered(Duration),
    Unanswered,
}

/// Queues bytes as pulses and hands them to the bus a run at a time.
pub struct Wired {
    bus: Box<dyn Bus>,
    model: Model,
    timing: Timing,
    all: Chips,
    run: Vec<Pulse>,
    reads: Reads,
    trace: Trace,
}

impl Wired {
    pub fn new(bus: Box<dyn Bus>, model: Model, timing: Timing, all: Chips, trace: bool) -> Self {
        Self { bus, model, timing, all, run: Vec::new(), reads: Reads::Untried, trace: Trace::new(trace) }
    }

    fn flag_beats_timer(&self, instruction: Instruction, cost: Duration) -> bool {
        Timing::FIRST_POLL.after(instruction) + 2 * cost < self.timing.after(instruction)
    }

    fn answers(&mut self) -> Result<bool> {
        self.queue(self.all, Instruction::SetAddress(Address::Ddram(PROBE_ADDRESS)).into(), self.timing.exec);
        self.flush()?;
        for chip in self.all.each() {
            let start = self.bus.now();
            if self.read_status(chip)? != PROBE_ADDRESS {
                self.reads = Reads::Unanswered;
                return Ok(false);
            }
            self.reads = Reads::Answered(self.bus.now() - start);
        }
        Ok(true)
    }

    /// By the time-out every timer has long run out, so a display that never answers is driven by the
    /// timer from then on.
    fn await_ready(&mut self, chip: usize) -> Result<()> {
        self.flush()?;
        let give_up = self.bus.now() + BUSY_TIME_OUT.max(self.timing.clear).max(self.timing.exec);
        while self.read(chip, false, ADDRESS_DELAY)? & BUSY != 0 {
            if self.bus.now() > give_up {
                self.reads = Reads::Unanswered;
                break;
            }
        }
        Ok(())
    }

    fn read_traced(&mut self, chip: usize, rs: bool, name: &str) -> Result<u8> {
        let byte = self.read(chip, rs, self.timing.exec)?;
        let pin = self.pin_name(Chips::only(chip));
        self.trace.line(format_args!("read    {byte:#04x}  {name}{pin}"));
        Ok(byte)
    }

    fn read(&mut self, chip: usize, rs: bool, wait: Duration) -> Result<u8> {
        self.flush()?;
        if self.bus.eight_bit() {
            return self.bus.read(chip, rs, wait);
        }
        Ok(self.bus.read(chip, rs, Duration::ZERO)? << 4 | self.bus.read(chip, rs, wait)?)
    }

    fn queue(&mut self, chips: Chips, byte: Byte, wait: Duration) {
        let (rs, mut bits) = match byte {
            Byte::Command(bits) => (false, bits),
            Byte::Data(bits) => (true, bits),
        };
        let pin = self.pin_name(chips);
        self.trace.byte(byte, format_args!("{}{pin}", self.model.decode(byte)));
        if !self.bus.eight_bit() {
            self.run.push(Pulse { chips, rs, bits: bits >> 4, wait: Duration::ZERO });
            bits &= 0xf;
        }
        self.run.push(Pulse { chips, rs, bits, wait });
    }

    /// Half a byte, on a 4-bit bus.
    fn nibble(&mut self, bits: u8, wait: Duration) {
        self.trace.line(format_args!("nibble  {bits:#x}   Get in step"));
        self.run.push(Pulse { chips: self.all, rs: false, bits, wait });
    }

    /// The datasheet's initialisation by instruction.
    fn reset(&mut self, function_set: Byte) {
        let Timing { exec, clear } = self.timing;
        // If half a byte was pending, the first 3 may complete a Home.
        let waits = [RESET_WAITS[0].max(clear), RESET_WAITS[1].max(exec), exec];
        if self.bus.eight_bit() {
            // The low bits are free here. The real ones keep the display out of one-line mode.
            waits.into_iter().for_each(|wait| self.queue(self.all, function_set, wait));
        } else {
            waits.into_iter().for_each(|wait| self.nibble(3, wait));
            self.nibble(2, exec);
        }
        self.queue(self.all, function_set, exec);
    }

    /// A WS0010 has a sequence of its own, and takes its font only while it is off.
    fn reset_ws0010(&mut self, function_set: Byte, control: Control) {
        if !self.bus.eight_bit() {
            (0..5).for_each(|_| self.nibble(0, self.timing.exec));
            self.nibble(2, self.timing.clear);
            self.queue(self.all, function_set, self.timing.exec);
        }
        let [off, on] = [Control::OFF, control].map(|it| Instruction::DisplayControl(it).into());
        for byte in [off, function_set, WS0010_CHARACTER_MODE, on] {
            self.queue(self.all, byte, self.timing.exec);
        }
    }

    /// For the trace, which names an E line only where a byte does not go to all of them.
    fn pin_name(&self, chips: Chips) -> &'static str {
        let only = chips.each().next().filter(|_| chips != self.all);
        only.map_or("", |chip| ["  (E)", "  (E2)"][chip])
    }

    fn flush(&mut self) -> Result<()> {
        let sent = if self.run.is_empty() { Ok(()) } else { self.bus.write(&self.run) };
        self.run.clear();
        sent
    }
}

impl Controller for Wired {
    fn model(&self) -> Model {
        self.model
    }

    fn chips(&self) -> Chips {
        self.all
    }

    fn eight_bit(&self) -> bool {
        self.bus.eight_bit()
    }

    fn wake(&mut self, setup: Setup, last: LastFrame) -> Result<Found> {
        self.run.clear();
        let found = match self.bus.wake(Lamps(setup.light.map(|level| level > 0)))? {
            Found::Quiet if last == LastFrame::CutShort => Found::Pulsed,
            found => found,
        };
        match found {
            Found::JustPowered => self.await_power(),
            Found::Pulsed => self.bus.hold(self.timing.clear),
            Found::Quiet => {}
        }
        Ok(found)
    }

    fn await_power(&mut self) {
        self.bus.hold(self.model.power_on_time());
    }

    fn resync(&mut self, function: Function, control: Control) -> Result<()> {
        let function_set = Byte::from(Instruction::FunctionSet { eight_bit: self.eight_bit(), function });
        match self.model {
            Model::Ws0010 { font_table } => self.reset_ws0010(function_set.with_bits(font_table), control),
            _ => self.reset(function_set),
        }
        let worth_asking =
            self.bus.read_cost().is_some_and(|cost| self.flag_beats_timer(Instruction::Home, 2 * cost));
        if self.reads == Reads::Untried && worth_asking && !self.answers()? {
            // With R/W not connected, the controller took the read for a write.
            self.bus.hold(self.timing.clear);
            return self.resync(function, control);
        }
        Ok(())
    }

    fn send_raw(&mut self, chips: Chips, byte: Byte) -> Result<()> {
        let instruction = self.model.decode(byte);
        // After Function set the controller may no longer answer in our width.
        let may_ask = !matches!(instruction, Instruction::FunctionSet { .. });
        match self.reads {
            Reads::Answered(cost) if may_ask && self.flag_beats_timer(instruction, cost) => {
                self.queue(chips, byte, Timing::FIRST_POLL.after(instruction));
                chips.each().try_for_each(|chip| self.await_ready(chip))
            }
            _ => {
                self.queue(chips, byte, self.timing.after(instruction));
                Ok(())
            }
        }
    }

    fn rest(&mut self) -> Result<()> {
        self.flush()?;
        self.bus.rest()
    }

    fn reader(&mut self) -> Result<&mut dyn Reader> {
        Ok(self)
    }

    fn take_trace(&mut self) -> Vec<String> {
        self.trace.take()
    }
}

impl Reader for Wired {
    fn require_answer(&mut self) -> Result<()> {
        if self.answers()? {
            return Ok(());
        }
        Err(Error::device(
            "the display does not answer a read; check that R/W is wired, and run `lcdctl selftest`",
        ))
    }

    fn read_status(&mut self, chip: usize) -> Result<u8> {
        self.read_traced(chip, false, "Read busy flag and address")
    }

    fn read_data(&mut self, chip: usize) -> Result<u8> {
        self.read_traced(chip, true, "Read data")
    }

    fn strobe(&mut self, chip: usize, rs: bool, bits: Option<u8>) -> Result<u8> {
        self.flush()?;
        let wait = self.timing.clear;
        match bits {
            Some(bits) => {
                self.bus.write(&[Pulse { chips: Chips::only(chip), rs, bits, wait }]).map(|()| bits)
            }
            None => self.bus.read(chip, rs, wait),
        }
    }
}
