//! What the program has put on its display. Cells that it has not written are left to other commands.

use std::ops::Range;

use crate::driver::hd44780::{
    Address, CGRAM_SIZE, Control, DDRAM_SIZE, Direction, Entry, Geometry, Instruction, Registers,
};
use crate::driver::paint;
use crate::driver::screen::{Light, SLOT_CODES, Screen};
use crate::driver::sim::Taken;
use crate::linux::settings::Settings;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Picture {
    /// How many times it has been cleared, so that each Clear wipes others' text only once.
    clears: u64,
    /// The codes written since the last Clear, by controller and address.
    codes: [[Option<u8>; DDRAM_SIZE]; 2],
    glyph_rows: [Option<u8>; CGRAM_SIZE],
    /// One for each controller; empty until the program has sent an instruction.
    pub registers: Vec<Registers>,
    pub light: Option<Light>,
}

impl Default for Picture {
    fn default() -> Self {
        Self {
            clears: 0,
            codes: [[None; DDRAM_SIZE]; 2],
            glyph_rows: [None; CGRAM_SIZE],
            registers: Vec::new(),
            light: None,
        }
    }
}

impl Picture {
    /// How many cells have been written since the last Clear.
    pub fn cells(&self) -> usize {
        self.codes.as_flattened().iter().flatten().count()
    }

    pub fn has_text(&self, mut addresses: Range<u8>) -> bool {
        addresses.any(|address| self.codes[0][usize::from(address)].is_some_and(|code| code != b' '))
    }

    /// The rows that it has written to.
    pub fn rows(&self, geometry: Geometry) -> impl Iterator<Item = usize> {
        (0..geometry.rows()).filter(move |&row| {
            let mut cells =
                (0..geometry.cols()).filter_map(|col| geometry.cell(row, col, geometry.function()));
            cells.any(|(chip, address)| self.codes[chip][usize::from(address)].is_some())
        })
    }

    pub fn take(&mut self, chip: usize, taken: Taken) {
        match taken {
            Taken::Code { address, code } => self.codes[chip][usize::from(address)] = Some(code),
            Taken::GlyphRow { address, dots } => {
                self.glyph_rows[usize::from(address) % CGRAM_SIZE] = Some(dots)
            }
            Taken::Instruction(1) => {
                self.clears += 1;
                self.codes[chip].fill(None);
            }
            Taken::Instruction(_) => {}
        }
    }

    /// Puts all of its text and glyphs on `screen`. A mode or the backlight is set only if it is not as in `before`,
    /// so that what a user has chosen meanwhile stays.
    pub fn draw(&self, screen: &mut Screen, before: Option<&Self>, settings: &Settings) {
        let unwritten = Self::default();
        let before = before.unwrap_or(&unwritten);
        if self.light != before.light {
            if let Some(light) = self.light.and_then(|light| settings.nearest_light(light)) {
                screen.backlight.set(light);
            }
        }
        let Some((chip, now)) = self.leading_controller() else { return };
        let was = before.leading_controller().map(|(_, registers)| registers);
        screen.edit(|screen| {
            let function = Instruction::FunctionSet { eight_bit: false, function: now.function };
            if was.is_none_or(|was| was.function != now.function)
                && settings.controller.check(function.into()).is_ok()
            {
                paint::follow(screen, function);
            }
            let is_cleared = self.clears != before.clears;
            if is_cleared {
                screen.execute(Instruction::Clear);
            }
            self.draw_memory(screen);
            if is_cleared || was.is_none_or(|was| was.shift != now.shift) {
                shift_to(screen, now.shift);
            }
            if was.is_none_or(|was| was.control != now.control) {
                let on = self.registers.iter().any(|registers| registers.control.on);
                screen.execute(Instruction::DisplayControl(Control { on, ..now.control }));
            }
            if let Address::Ddram(address) = now.address {
                if has_cell(screen, chip, address) {
                    screen.set_address(chip, address);
                }
            }
        });
    }

    /// The controller that shows a cursor, or else the first.
    fn leading_controller(&self) -> Option<(usize, Registers)> {
        let chip = self.registers.iter().position(|registers| registers.control.shows_cursor()).unwrap_or(0);
        Some((chip, *self.registers.get(chip)?))
    }

    fn draw_memory(&self, screen: &mut Screen) {
        let Registers { entry, address, .. } = screen.registers();
        screen.execute(Instruction::EntryMode(Entry::PLAIN));
        for (at, dots) in written(&self.glyph_rows) {
            screen.execute(Instruction::SetAddress(Address::Cgram(at)));
            screen.execute(Instruction::Write(dots));
        }
        screen.execute(Instruction::SetAddress(address));
        for (chip, codes) in self.codes.iter().enumerate() {
            for (at, code) in written(codes) {
                // Always write a slot's code, because the same code in the cell may be a letter that borrowed the slot.
                if has_cell(screen, chip, at) && (code < SLOT_CODES || screen.code(chip, at) != code) {
                    screen.set_address(chip, at);
                    screen.execute(Instruction::Write(code));
                }
            }
        }
        screen.execute(Instruction::EntryMode(entry));
    }
}

fn written(memory: &[Option<u8>]) -> impl Iterator<Item = (u8, u8)> {
    (0..).zip(memory).filter_map(|(address, byte)| Some((address, (*byte)?)))
}

fn has_cell(screen: &Screen, chip: usize, address: u8) -> bool {
    chip < screen.geometry().controllers() && screen.registers().function.has_cell(address)
}

fn shift_to(screen: &mut Screen, shift: u8) {
    while screen.registers().shift != shift % screen.registers().function.line_length() {
        screen.execute(Instruction::ShiftDisplay(Direction::Left));
    }
}
