//! Simulates the displays that the program is written for, and keeps the picture of the one that it last wrote to.

use std::time::Instant;

use super::advice::Used;
use super::pacing::{Pacing, Spot, Step};
use super::picture::Picture;
use super::plate::PlateButtons;
use super::wiring::{Place, ProgramWiring};
use crate::driver::hd44780::{Address, Byte, Geometry, Instruction};
use crate::driver::lcd::registers_of;
use crate::driver::screen::Light;
use crate::driver::sim::{Level, Receiver, Taken};

/// A call that a stand-in module passes on. Pins have their BCM numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Call<'a> {
    Write(Place, &'a [u8]),
    /// Reads a byte, from a register if the chip has any.
    Read(Place, Option<u8>),
    SetPin(u8, Level),
    ReadPin(u8),
}

struct Simulated {
    wiring: ProgramWiring,
    pins: Vec<u32>,
    receiver: Receiver,
    picture: Picture,
    lamps: Option<Vec<u8>>,
    has_dimmed: bool,
}

#[derive(Default)]
pub struct Emulator {
    displays: Vec<Simulated>,
    /// The display that was last written to.
    current: Option<usize>,
    geometry: Geometry,
    pacing: Pacing,
    /// The latest finished screen, until it is taken.
    pub finished: Option<Picture>,
    pub buttons: PlateButtons,
    pub used: Used,
}

impl Emulator {
    pub fn new(wirings: &[ProgramWiring], geometry: Geometry) -> Self {
        let simulate = |wiring: &ProgramWiring| Simulated {
            wiring: wiring.clone(),
            pins: wiring.gpio_pins(),
            receiver: Receiver::new(&wiring.front, geometry.function().two_lines()),
            picture: Picture::default(),
            lamps: None,
            has_dimmed: false,
        };
        let displays = wirings.iter().map(simulate).collect();
        Self { displays, geometry, ..Self::default() }
    }

    /// Returns the answer to a read. A call to anything but a display is only noted.
    pub fn call(&mut self, call: Call, now: Instant) -> Option<u8> {
        let index = match call {
            Call::Write(place, _) | Call::Read(place, _) => {
                self.used.note_place(place);
                self.displays.iter().position(|display| display.wiring.places.contains(&place))
            }
            Call::SetPin(pin, _) | Call::ReadPin(pin) => {
                self.used.note_pin(pin);
                self.displays.iter().position(|display| display.pins.contains(&pin.into()))
            }
        }?;
        let display = &mut self.displays[index];
        match call {
            Call::Read(_, register) => {
                let pressed = self.buttons.read(&display.wiring.front, register, now);
                return Some(display.receiver.read(register) & !pressed);
            }
            Call::ReadPin(pin) => return Some(display.receiver.is_pin_high(pin.into()).into()),
            Call::Write((_, address), bytes) => display.receiver.write(address, bytes),
            Call::SetPin(pin, level) => display.receiver.set_pin(pin.into(), level),
        }
        let (log, light) = (display.receiver.take_log(), display.take_light());
        self.pacing.note_call(display.receiver.is_mid_byte(), now);
        let mut note = |step, before: &Picture| {
            self.finished = self.pacing.note_step(step, before, now).or(self.finished.take());
        };
        for &(chip, taken) in &log {
            let step = step(taken, chip, self.geometry);
            note(step, &display.picture);
            self.used.note_step(step);
            display.picture.take(chip, taken);
        }
        if !log.is_empty() {
            display.picture.registers = display.receiver.memories().iter().map(registers_of).collect();
            self.current = Some(index);
        }
        if light.is_some() {
            note(Step::Write(Spot::Light), &display.picture);
            display.picture.light = light;
            // A program that only probes a second address has not moved to it.
            self.current.get_or_insert(index);
        }
        None
    }

    /// When to call [`Self::note_silence`], if no call comes first.
    pub fn due(&self) -> Option<Instant> {
        self.pacing.due(self.picture()?)
    }

    /// Records that the program has sent nothing up to `now`.
    pub fn note_silence(&mut self, now: Instant) {
        if let Some(index) = self.current.filter(|_| self.due().is_some_and(|due| due <= now)) {
            self.finished = Some(self.pacing.show(&self.displays[index].picture));
        }
    }

    /// The program's display as it is now, or `None` if the program has written to none.
    pub fn picture(&self) -> Option<&Picture> {
        Some(&self.displays[self.current?].picture)
    }
}

impl Simulated {
    /// The backlight, if it has changed since the last call.
    fn take_light(&mut self) -> Option<Light> {
        let lamps = self.receiver.lamps().filter(|lamps| Some(lamps) != self.lamps.as_ref())?;
        self.has_dimmed |= matches!(*lamps, [1..=254]);
        let light = match *lamps {
            [0] => Light::Off,
            // A lamp that is only ever switched keeps the brightness that the user chose.
            [255] if !self.has_dimmed => Light::On,
            [level] => Light::Percent((u16::from(level) * 100).div_ceil(255) as u8),
            [red, green, blue] => Light::colour([red, green, blue]),
            _ => return None,
        };
        self.lamps = Some(lamps);
        Some(light)
    }
}

fn step(taken: Taken, chip: usize, geometry: Geometry) -> Step {
    let cell = |address: u8| {
        // On a panel with four rows and one controller, the lower two rows continue the lines of the upper two.
        let is_lower = chip > 0 || (geometry.rows() > 2 && usize::from(address & 0x3f) >= geometry.cols());
        Spot::Cell(2 * usize::from(is_lower) + usize::from(address >> 6), address)
    };
    match taken {
        Taken::Code { address, .. } => Step::Write(cell(address)),
        Taken::GlyphRow { address, .. } => Step::Write(Spot::GlyphRow(address)),
        Taken::Instruction(byte) => match Instruction::from(Byte::Command(byte)) {
            Instruction::Clear => Step::Clear,
            Instruction::FunctionSet { .. } => Step::Reset,
            Instruction::Home => Step::Move(cell(0)),
            Instruction::SetAddress(Address::Ddram(address)) => Step::Move(cell(address)),
            Instruction::SetAddress(Address::Cgram(address)) => Step::Move(Spot::GlyphRow(address)),
            Instruction::ShiftDisplay(_) => Step::Write(Spot::Shift),
            _ => Step::Write(Spot::Mode),
        },
    }
}
