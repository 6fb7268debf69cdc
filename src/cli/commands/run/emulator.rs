//! The displays that the program believes in, and the picture on the one that it last wrote to.

use std::time::Instant;

use super::advice::Used;
use super::pacing::{Pacing, Step};
use super::picture::Picture;
use super::wiring::{Place, ProgramWiring};
use crate::driver::hd44780::{Byte, Geometry, Instruction};
use crate::driver::lcd::registers_of;
use crate::driver::screen::Light;
use crate::driver::sim::{Level, Receiver, Taken};

/// What a stand-in passes on. Pins have their BCM numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Call<'a> {
    Write(Place, &'a [u8]),
    /// With the register, if the chip has any.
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
    /// The one that was last written to.
    current: Option<usize>,
    pacing: Pacing,
    used: Used,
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
        Self { displays, ..Self::default() }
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
            Call::Read(_, register) => return Some(display.receiver.read(register)),
            Call::ReadPin(pin) => return Some(display.receiver.is_pin_high(pin.into()).into()),
            Call::Write((_, address), bytes) => display.receiver.write(address, bytes),
            Call::SetPin(pin, level) => display.receiver.set_pin(pin.into(), level),
        }
        let (log, light) = (display.receiver.take_log(), display.take_light());
        for &(chip, taken) in &log {
            self.pacing.note(step(taken, chip, &display.picture), &display.picture, now);
            display.picture.take(chip, taken);
        }
        if !log.is_empty() {
            display.picture.registers = display.receiver.memories().iter().map(registers_of).collect();
            self.current = Some(index);
        }
        if light.is_some() {
            self.pacing.note(Step::Other, &display.picture, now);
            display.picture.light = light;
            // A program that only probes a second address has not moved to it.
            self.current.get_or_insert(index);
        }
        None
    }

    pub fn due(&self) -> Option<Instant> {
        self.pacing.due()
    }

    pub fn take_picture(&mut self, now: Instant) -> Option<Picture> {
        self.pacing.take(&self.displays[self.current?].picture, now)
    }

    pub fn last_picture(&self) -> Option<Picture> {
        Some(self.displays[self.current?].picture.clone())
    }

    /// What to try, if the program has written to none of these displays.
    pub fn advice(&self) -> Option<String> {
        self.current.is_none().then(|| self.used.advice())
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

fn step(taken: Taken, chip: usize, picture: &Picture) -> Step {
    match taken {
        Taken::Code { address, .. } if picture.has_code(chip, address) => Step::Overwrite,
        Taken::Code { .. } => Step::NewText,
        Taken::GlyphRow { .. } => Step::Other,
        Taken::Instruction(byte) => match Instruction::from(Byte::Command(byte)) {
            Instruction::Clear => Step::Clear,
            Instruction::FunctionSet { .. } => Step::Reset,
            Instruction::Home | Instruction::SetAddress(_) | Instruction::ShiftDisplay(_) => Step::Move,
            _ => Step::Other,
        },
    }
}
