//! An I2C expander in front of a [`Board`]. Each byte takes nine clocks and then reaches the pins.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::board::{Board, State, Wires};
use super::controller::{SimController, Speed};
use super::memory::Memory;
use crate::Result;
use crate::driver::bus::{ExpanderKind, Link, PinMap};

const IODIR: usize = 0;
const IPOL: usize = 1;
const IOCON: usize = 5;
const GPIO: usize = 9;
const OLAT: usize = 10;

// Bits of IOCON.
const BANK: u16 = 0x80;
const SEQOP: u16 = 0x20;

#[derive(Clone)]
pub struct Backpack {
    board: Board,
    kind: ExpanderKind,
    pins: PinMap,
    byte_time: u64,
    /// Port A in the low byte. A PCF8574 uses only OLAT.
    registers: Arc<Mutex<[u16; 11]>>,
}

impl Backpack {
    /// Freshly powered, along with the board's controllers.
    pub fn new(board: Board, speed: Speed, kind: ExpanderKind, pins: PinMap, khz: u32) -> Self {
        let mut registers = [0; 11];
        registers[if kind == ExpanderKind::Pcf8574 { OLAT } else { IODIR }] = 0xffff;
        let byte_time = 9_000_000 / u64::from(khz);
        let backpack = Self { board, kind, pins, byte_time, registers: Arc::new(Mutex::new(registers)) };
        let mut state = backpack.board.state();
        state.wires = backpack.wires(&registers);
        state.chips = (0..state.chips.len())
            .map(|chip| SimController::new(Memory::cold(), speed, state.levels(chip)))
            .collect();
        drop(state);
        backpack
    }

    /// An MCP's inputs idle high, but E has no pull-up.
    fn wires(&self, registers: &[u16; 11]) -> Wires {
        let input = |pin: u32| registers[IODIR] >> pin & 1 == 1;
        let high = |pin: u32| input(pin) || registers[OLAT] >> pin & 1 == 1;
        let e = [0, 1].map(|chip| self.pins.e.get(chip).is_some_and(|&pin| high(pin) && !input(pin)));
        let released = |&pin: &u32| if self.kind == ExpanderKind::Pcf8574 { high(pin) } else { input(pin) };
        let bits = self.pins.data.iter().rev().fold(0, |bits, &pin| bits << 1 | u8::from(high(pin)));
        let data = (!self.pins.data.iter().all(released)).then_some(bits);
        Wires { rs: high(self.pins.rs), rw: self.pins.rw.is_some_and(high), e, data }
    }

    fn registers(&self) -> MutexGuard<'_, [u16; 11]> {
        self.registers.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The level that it drives on a pin; `None` for an input.
    #[cfg(feature = "cli")]
    pub(super) fn output(&self, pin: u32) -> Option<bool> {
        let registers = self.registers();
        (registers[IODIR] >> pin & 1 == 0).then_some(registers[OLAT] >> pin & 1 == 1)
    }

    #[cfg(test)]
    pub fn scramble(&self, random: &mut fastrand::Rng) -> Result<()> {
        let mut registers = self.registers();
        *registers = [(); 11].map(|()| random.u16(..));
        self.board.state().change(|wires| *wires = self.wires(&registers))
    }

    fn is_paired(&self, registers: &[u16; 11]) -> bool {
        self.kind == ExpanderKind::Mcp23017 && registers[IOCON] & BANK == 0
    }

    /// A register's index and the shift of its port, unless nothing has this number.
    fn locate(&self, registers: &[u16; 11], number: u8) -> Option<(usize, usize)> {
        let number = usize::from(number);
        let (register, port) = match self.kind {
            ExpanderKind::Pcf8574 => (GPIO, 0),
            _ if self.is_paired(registers) => (number / 2, number % 2),
            _ => (number % 16, number / 16),
        };
        // Both ports share one IOCON.
        (register <= OLAT && port < self.kind.ports())
            .then_some((register, if register == IOCON { 0 } else { port * 8 }))
    }

    /// Where the register pointer goes after a byte.
    fn next(&self, registers: &[u16; 11], number: u8) -> u8 {
        match (registers[IOCON] & SEQOP != 0, self.is_paired(registers), number) {
            (true, true, _) => number ^ 1,
            (true, false, _) => number,
            (false, true, 0x15) | (false, false, 0x1a) => 0,
            (false, false, 0x0a) => 0x10 * (self.kind.ports() as u8 - 1),
            (false, ..) => number.wrapping_add(1),
        }
    }

    fn clock_out(&self, state: &mut State, bytes: usize) {
        state.now += self.byte_time * bytes as u64;
    }
}

impl Link for Backpack {
    fn send(&mut self, targets: &[u8], bytes: &[u8]) -> Result<()> {
        let (mut state, mut registers) = (self.board.state(), self.registers());
        // An MCP takes a message's first byte for a register, whatever it was meant to be.
        let mut message = targets.iter().take(1).chain(bytes).copied();
        let pointer = if self.kind == ExpanderKind::Pcf8574 { None } else { message.next() };
        self.clock_out(&mut state, 1 + usize::from(pointer.is_some()));
        let mut pointer = pointer.unwrap_or(0);
        for byte in message {
            if let Some((register, shift)) = self.locate(&registers, pointer) {
                let register = &mut registers[if register == GPIO { OLAT } else { register }];
                *register = *register & !(0xff << shift) | u16::from(byte) << shift;
            }
            pointer = self.next(&registers, pointer);
            self.clock_out(&mut state, 1);
            state.change(|wires| *wires = self.wires(&registers))?;
        }
        Ok(())
    }

    fn fetch(&mut self, register: Option<u8>) -> Result<u8> {
        let (mut state, mut registers) = (self.board.state(), self.registers());
        self.clock_out(&mut state, if register.is_some() { 4 } else { 2 });
        registers[GPIO] = registers[OLAT] | registers[IODIR];
        let driven = state.sample();
        for (bit, pin) in self.pins.data.iter().enumerate() {
            registers[GPIO] &= !(u16::from(driven >> bit & 1 == 0) << pin);
        }
        registers[GPIO] ^= registers[IPOL] & registers[IODIR];
        let place = self.locate(&registers, register.unwrap_or(0));
        Ok(place.map_or(0, |(register, shift)| (registers[register] >> shift) as u8))
    }
}
