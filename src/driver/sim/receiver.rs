//! A simulated display for another program's driver to write to. It takes bytes at any speed, and reports them.

use std::collections::BTreeMap;

use super::backpack::Backpack;
use super::board::{Board, Wires};
use super::controller::{Family, SimController, Speed, Taken};
use super::memory::Memory;
use super::port::Port;
use crate::driver::bus::{ExpanderKind, Link, PinMap, WriteLink};
use crate::driver::controller::{Model, Module};

const KHZ: u32 = 100;

/// What stands between the program and the controller.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Front {
    Pins(PinMap),
    Backpack(ExpanderKind, PinMap),
    Module(Module),
}

/// The share of the time for which a pin is high, in percent; `None` for an input.
pub type Level = Option<u8>;

enum Connector {
    Pins(PinMap, Vec<(u32, Level)>),
    Backpack(PinMap, Backpack),
    /// A module, with the registers that have been written in its backlight chip.
    Module(Module, Port, BTreeMap<u8, u8>),
}

/// No simulated bus fails, so their results are dropped.
pub struct Receiver {
    board: Board,
    connector: Connector,
}

impl Receiver {
    /// It starts as lcdctl leaves a display, synchronised and switched on, since a program may skip the reset.
    pub fn new(front: &Front, two_line: bool) -> Self {
        let (chips, eight_bit, family) = match front {
            Front::Pins(pins) | Front::Backpack(_, pins) => (pins.e.len(), pins.eight_bit(), Family::Hd44780),
            Front::Module(Module { model: Model::St7032(_), .. }) => (1, true, Family::St7032),
            Front::Module(Module { model: Model::St7036(_), .. }) => (1, true, Family::St7036),
            Front::Module(_) => (1, true, Family::Aip31068),
        };
        let speed = Speed { instruction: 0, data: 0, clear: 0, family };
        let board = Board::new(vec![Memory::cold(); chips], speed, eight_bit);
        let connector = match front.clone() {
            Front::Pins(pins) => {
                let levels = pins.named().into_iter().map(|(_, pin)| (pin, None)).collect();
                Connector::Pins(pins, levels)
            }
            Front::Backpack(kind, pins) => {
                let mut backpack = Backpack::new(board.clone(), speed, kind, pins.clone(), KHZ);
                if kind == ExpanderKind::Pcf8574 {
                    // It is powered with E high, so the program's first byte would be a pulse.
                    let _ = backpack.send(&[], &[0]);
                }
                Connector::Backpack(pins, backpack)
            }
            Front::Module(module) => {
                Connector::Module(module, Port::new(board.clone(), module.address, KHZ), BTreeMap::new())
            }
        };
        let ready = Memory {
            ddram: vec![b' '; 128],
            eight_bit,
            two_line,
            on: true,
            resets_seen: 2,
            ..Memory::cold()
        };
        let mut state = board.state();
        for chip in 0..chips {
            state.chips[chip] = SimController::new(ready.clone(), speed, state.levels(chip));
            state.chips[chip].drops_half_bytes = true;
            state.chips[chip].log = Some(Vec::new());
        }
        drop(state);
        Self { board, connector }
    }

    /// One I2C message.
    pub fn write(&mut self, address: u8, bytes: &[u8]) {
        match (&mut self.connector, bytes) {
            (Connector::Backpack(_, backpack), _) => drop(backpack.send(&[], bytes)),
            (Connector::Module(module, port, _), [first, rest @ ..]) if address == module.address => {
                drop(port.write(address, *first, rest));
            }
            (Connector::Module(.., registers), &[register, value]) => _ = registers.insert(register, value),
            _ => {}
        }
    }

    /// One byte over I2C.
    pub fn read(&mut self, register: Option<u8>) -> u8 {
        let Connector::Backpack(_, backpack) = &mut self.connector else { return 0 };
        backpack.fetch(register).unwrap_or_default()
    }

    pub fn set_pin(&mut self, pin: u32, level: Level) {
        let Connector::Pins(pins, levels) = &mut self.connector else { return };
        levels.iter_mut().filter(|(other, _)| *other == pin).for_each(|(_, old)| *old = level);
        let high = |&pin: &u32| level_of(levels, pin).is_some_and(|level| level > 0);
        let bits = pins.data.iter().rev().fold(0, |bits, pin| bits << 1 | u8::from(high(pin)));
        let wires = Wires {
            rs: high(&pins.rs),
            rw: pins.rw.as_ref().is_some_and(high),
            e: [0, 1].map(|chip| pins.e.get(chip).is_some_and(high)),
            data: pins.data.iter().any(|&pin| level_of(levels, pin).is_some()).then_some(bits),
        };
        let _ = self.board.state().change(|old| *old = wires);
    }

    pub fn is_pin_high(&self, pin: u32) -> bool {
        let Connector::Pins(pins, levels) = &self.connector else { return false };
        match (level_of(levels, pin), pins.data.iter().position(|&data| data == pin)) {
            (None, Some(bit)) => self.board.state().sample() >> bit & 1 == 1,
            (level, _) => level.is_some_and(|level| level > 0),
        }
    }

    /// How bright each lamp is, from 0 to 255. `None` unless the program drives them all.
    pub fn lamps(&self) -> Option<Vec<u8>> {
        let on_pins = |pins: &PinMap, level: &dyn Fn(u32) -> Level| {
            let lit = |high: u8| if pins.backlight_active_low { 100 - high.min(100) } else { high.min(100) };
            pins.backlight.iter().map(|&pin| Some((u16::from(lit(level(pin)?)) * 255 / 100) as u8)).collect()
        };
        match &self.connector {
            Connector::Pins(pins, levels) => on_pins(pins, &|pin| level_of(levels, pin)),
            Connector::Backpack(pins, backpack) => {
                on_pins(pins, &|pin| Some(100 * u8::from(backpack.output(pin)?)))
            }
            Connector::Module(module, _, registers) => module.backlight?.levels(registers),
        }
    }

    /// What each controller has acted on since the last call. Timing rules mean nothing here.
    pub fn take_log(&mut self) -> Vec<(usize, Taken)> {
        let mut all = Vec::new();
        for (index, chip) in self.board.state().chips.iter_mut().enumerate() {
            chip.faults.clear();
            all.extend(chip.log.iter_mut().flat_map(|log| log.drain(..)).map(|taken| (index, taken)));
        }
        all
    }

    /// Whether a controller has the first half of a byte, and waits for the second.
    pub fn is_mid_byte(&self) -> bool {
        self.board.state().chips.iter().any(|chip| chip.memory.high_nibble.is_some())
    }

    pub fn memories(&self) -> Vec<Memory> {
        self.board.memories()
    }
}

fn level_of(levels: &[(u32, Level)], pin: u32) -> Level {
    levels.iter().find(|(other, _)| *other == pin)?.1
}
