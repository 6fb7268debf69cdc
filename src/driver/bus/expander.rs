//! A display behind an I2C port expander. The bus's own slowness times the pulses.

use std::time::Duration;

use super::{Bus, Chips, Clock, ExpanderKind, Found, I2cSpeed, Lamps, Link, PinMap, Pulse, parked};
use crate::Result;

/// A longer wait ends the transfer and is slept, which frees the bus for other devices.
const MAX_PADDING: Duration = Duration::from_micros(500);
/// E stays low for a typical instruction's time, in case a controller has to be ready as E rises.
const LEAST_LOW: Duration = Duration::from_micros(37);
/// IOCON.SEQOP stops the register pointer, so one transfer can set the port many times.
const BYTE_MODE: u8 = 0x20;
/// IOCON.BANK gives an MCP23017's port A the MCP23008's register numbers.
const BANK: u8 = 0x80;

// MCP23008 registers. The MCP23017 has each at twice the number, port A then port B.
const IODIR: u8 = 0x00;
const IPOL: u8 = 0x01;
const IOCON: u8 = 0x05;
const GPIO: u8 = 0x09;
const OLAT: u8 = 0x0a;

pub struct Expander<L, C> {
    link: L,
    clock: C,
    kind: ExpanderKind,
    pins: PinMap,
    read_cost: Option<Duration>,
    /// How long the wire takes to set the port once.
    step: Duration,
    speed: I2cSpeed,
    /// The backlight, and the pins that are not ours.
    background: u16,
    /// A bit for each pin that is an input, as in an MCP's IODIR register.
    inputs: u16,
    /// Whether IPOL is known to leave the data pins as they are.
    reads_true: bool,
    /// The port as last sent or queued; `None` if that is in doubt.
    port: Option<u16>,
    queued: Vec<u8>,
    may_rise: Duration,
}

impl<L: Link, C: Clock> Expander<L, C> {
    pub fn new(
        link: L,
        clock: C,
        kind: ExpanderKind,
        pins: PinMap,
        khz: Option<u32>,
        readable: bool,
    ) -> Self {
        let (speed, ports) = (I2cSpeed::new(khz), kind.ports() as u32);
        // Five transfers, each with its address; an MCP also turns its pins round, and names registers.
        let read_steps = if kind == ExpanderKind::Pcf8574 { 15 } else { 25 };
        let read_cost = readable.then(|| speed.usual_byte_time() * ports * read_steps);
        let may_rise = clock.now();
        Self {
            link,
            clock,
            kind,
            pins,
            read_cost,
            step: speed.byte_time() * ports,
            speed,
            background: 0,
            inputs: 0,
            reads_true: false,
            port: None,
            queued: Vec::new(),
            may_rise,
        }
    }

    fn registers(&self, register: u8) -> Vec<u8> {
        match self.kind {
            ExpanderKind::Pcf8574 => Vec::new(),
            ExpanderKind::Mcp23008 => vec![register],
            ExpanderKind::Mcp23017 => vec![register * 2, register * 2 + 1],
        }
    }

    fn fetch(&mut self, register: u8) -> Result<u16> {
        let mut ports = [0; 2];
        let registers = self.registers(register);
        for (index, port) in ports.iter_mut().enumerate().take(self.kind.ports()) {
            let start = self.clock.now();
            *port = self.link.fetch(registers.get(index).copied())?;
            // An address and the answer, after an address and a register if it has any.
            self.speed.observe(if registers.is_empty() { 2 } else { 4 }, self.clock.now() - start);
        }
        Ok(u16::from_le_bytes(ports))
    }

    fn queue(&mut self, port: u16) {
        self.queued.extend(&port.to_le_bytes()[..self.kind.ports()]);
        self.port = Some(port);
    }

    fn flush(&mut self) -> Result<()> {
        let registers = self.registers(GPIO);
        let sent = self
            .queued
            .chunks(self.speed.longest_transfer())
            .try_for_each(|bytes| self.link.send(&registers, bytes));
        self.queued.clear();
        sent
    }

    /// Sends what is queued, and keeps E low for `wait` after it.
    fn flush_and_hold(&mut self, wait: Duration) -> Result<()> {
        self.flush()?;
        self.may_rise = self.clock.now() + wait;
        Ok(())
    }

    /// A PCF8574 has no directions: a pin written high can be read.
    fn set_inputs(&mut self, inputs: u16) -> Result<()> {
        if self.kind != ExpanderKind::Pcf8574 && inputs != self.inputs {
            self.flush()?;
            self.link.send(&self.registers(IODIR), &inputs.to_le_bytes()[..self.kind.ports()])?;
            self.inputs = inputs;
        }
        Ok(())
    }

    /// The port with E low. `None` for the data means reading.
    fn levels(&self, rs: bool, data: Option<u8>) -> u16 {
        let PinMap { rs: rs_pin, rw, data: data_pins, .. } = &self.pins;
        let high_data =
            data_pins.iter().enumerate().filter(|(bit, _)| data.is_none_or(|bits| bits >> bit & 1 == 1));
        let high = high_data
            .map(|(_, pin)| pin)
            .chain(rs.then_some(rs_pin))
            .chain(rw.iter().filter(|_| data.is_none()));
        self.background | mask(high)
    }

    fn enable(&self, chips: Chips) -> u16 {
        mask(chips.each().map(|chip| &self.pins.e[chip]))
    }

    /// RS and R/W must settle before E rises. Data need not: it is taken as E falls.
    fn set_up(&mut self, levels: u16) {
        let address = mask(self.pins.rw.iter().chain([&self.pins.rs]));
        if self.port.is_none_or(|port| (port ^ levels) & address != 0) {
            self.queue(levels);
        }
    }

    fn set_up_write(&mut self, levels: u16) -> Result<()> {
        self.set_up(levels);
        self.set_inputs(self.inputs & !self.pins_mask())
    }

    fn pins_mask(&self) -> u16 {
        mask(self.pins.named().iter().map(|(_, pin)| pin))
    }

    /// Returns the output latches, and whether the chip has been reset or set up by something else.
    fn survey(&mut self, e: u16) -> Result<(u16, bool)> {
        if self.kind == ExpanderKind::Pcf8574 {
            // With R/W and E high, the data pins show the display's levels rather than the latch's.
            let port = self.fetch(GPIO)?;
            let released = if port & mask(&self.pins.rw) == 0 { 0 } else { mask(&self.pins.data) };
            return Ok((port | released, port & e != 0));
        }
        // Bytes meant for a PCF8574 can set BANK. Without it, this bit only enables an interrupt from B7.
        let banked_iocon =
            if self.kind == ExpanderKind::Mcp23017 { self.link.fetch(Some(IOCON))? } else { 0 };
        let was_banked = banked_iocon & BANK != 0;
        if was_banked {
            self.link.send(&[IOCON], &[banked_iocon & !BANK])?;
        }
        let iocon = self.registers(IOCON)[0];
        let mode = self.link.fetch(Some(iocon))?;
        if mode & BYTE_MODE == 0 {
            self.link.send(&[iocon], &[mode | BYTE_MODE])?;
        }
        self.inputs = self.fetch(IODIR)?;
        Ok((self.fetch(OLAT)?, was_banked || self.inputs & e != 0))
    }

    /// Undoes an IPOL that would invert what is read from the display.
    fn read_true(&mut self) -> Result<()> {
        if self.kind != ExpanderKind::Pcf8574 && !self.reads_true {
            let inverted = self.fetch(IPOL)?;
            if inverted & self.pins_mask() != 0 {
                let others = (inverted & !self.pins_mask()).to_le_bytes();
                self.link.send(&self.registers(IPOL), &others[..self.kind.ports()])?;
            }
            self.reads_true = true;
        }
        Ok(())
    }
}

fn mask<'a>(pins: impl IntoIterator<Item = &'a u32>) -> u16 {
    pins.into_iter().fold(0, |mask, pin| mask | 1 << pin)
}

impl<L: Link, C: Clock + Send> Bus for Expander<L, C> {
    fn eight_bit(&self) -> bool {
        self.pins.eight_bit()
    }

    fn read_cost(&self) -> Option<Duration> {
        self.read_cost
    }

    fn now(&self) -> Duration {
        self.clock.now()
    }

    fn wake(&mut self, lamps: Lamps) -> Result<Found> {
        let e = mask(&self.pins.e);
        let (latches, reset) = self.survey(e)?;
        // A PCF8574's unnamed pins go low, in case one of them is R/W.
        let others = if self.kind == ExpanderKind::Pcf8574 { 0 } else { latches & !self.pins_mask() };
        let backlight: Vec<(u32, bool)> = self.pins.backlight_levels(lamps).collect();
        let lit = mask(backlight.iter().filter(|(_, high)| *high).map(|(pin, _)| pin));
        self.background = others | lit;
        self.reads_true &= !reset;
        self.port = None;
        let pulsed = latches & e != 0;
        if pulsed {
            // E falls alone, or RS and R/W would break their hold time.
            self.queue(latches & !e & !mask(backlight.iter().map(|(pin, _)| pin)) | lit);
            self.flush()?;
            self.port = None;
        }
        Ok(match (reset, pulsed) {
            (true, _) => Found::JustPowered,
            (false, true) => Found::Pulsed,
            (false, false) => Found::Quiet,
        })
    }

    fn hold(&mut self, time: Duration) {
        self.may_rise = self.may_rise.max(self.clock.now() + time);
    }

    fn write(&mut self, run: &[Pulse]) -> Result<()> {
        for (index, pulse) in run.iter().enumerate() {
            self.clock.wait_until(self.may_rise);
            let levels = self.levels(pulse.rs, Some(pulse.bits));
            self.set_up_write(levels)?;
            self.queue(levels | self.enable(pulse.chips));
            self.queue(levels);
            match run.get(index + 1) {
                Some(next) if pulse.wait <= MAX_PADDING => {
                    // The wait runs until E falls again, which is one step after it rises.
                    let low = pulse.wait.saturating_sub(self.step).max(pulse.wait.min(LEAST_LOW));
                    let steps_to_rise = low.as_nanos().div_ceil(self.step.as_nanos());
                    let next = self.levels(next.rs, Some(next.bits));
                    (1..steps_to_rise).for_each(|_| self.queue(next));
                }
                _ => self.flush_and_hold(pulse.wait)?,
            }
        }
        Ok(())
    }

    fn read(&mut self, chip: usize, rs: bool, wait: Duration) -> Result<u8> {
        if self.read_cost.is_none() {
            return Err(crate::Error::input("R/W may not go high on this display"));
        }
        self.read_true()?;
        self.set_inputs(self.inputs | mask(&self.pins.data))?;
        self.clock.wait_until(self.may_rise);
        let levels = self.levels(rs, None);
        self.set_up(levels);
        self.queue(levels | self.enable(Chips::only(chip)));
        self.flush()?;
        let port = self.fetch(GPIO)?;
        self.queue(levels);
        self.flush_and_hold(wait)?;
        Ok(self.pins.data.iter().rev().fold(0, |bits, pin| bits << 1 | (port >> pin & 1) as u8))
    }

    fn rest(&mut self) -> Result<()> {
        let levels = self.levels(false, Some(parked(self.eight_bit())));
        if self.port != Some(levels) {
            self.queue(levels);
        }
        self.set_up_write(levels)?;
        self.flush()?;
        self.clock.wait_until(self.may_rise);
        Ok(())
    }
}
