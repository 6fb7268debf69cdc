//! The screen as someone looking at the display would see it.

use super::{Backlight, Cell, Place, Screen};
use crate::driver::hd44780::{Address, Control, Registers};
use crate::text::Shape;

/// How a slot reads in a terminal when it stands for no character.
const SLOT_SIGNS: [char; 8] = ['⓪', '①', '②', '③', '④', '⑤', '⑥', '⑦'];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PanelCell {
    pub code: u8,
    pub reads: char,
    pub dots: Shape,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Panel {
    pub rows: Vec<Vec<PanelCell>>,
    pub cell_height: usize,
    /// The row and column of the address counter, if that is in sight.
    pub cursor: Option<(usize, usize)>,
    pub control: Control,
    pub backlight: Backlight,
    pub contrast: Option<u8>,
}

impl Panel {
    pub fn text(&self) -> Vec<String> {
        self.rows.iter().map(|row| row.iter().map(|cell| cell.reads).collect()).collect()
    }
}

impl Screen {
    pub fn panel(&self) -> Panel {
        let Registers { function, control, shift, address, .. } = self.registers;
        let mut cursor = None;
        let mut look = |row, col| {
            let place = self.geometry.cell(row, col, function);
            let place =
                place.map(|(chip, address)| Place::new(chip, function.along_line(address, shift.into())));
            if place == Some(self.cursor.place) && matches!(address, Address::Ddram(_)) {
                cursor = Some((row, col));
            }
            match place {
                Some(place) if control.on => self.look(self.shown[place.index()]),
                _ => self.look(Cell::BLANK),
            }
        };
        let (rows, cols) = (self.geometry.rows(), self.geometry.cols());
        let rows = (0..rows).map(|row| (0..cols).map(|col| look(row, col)).collect()).collect();
        Panel {
            rows,
            cell_height: self.cell_height(),
            cursor,
            control,
            backlight: self.backlight,
            contrast: self.contrast,
        }
    }

    /// Takes on what a controller really holds. Cells that agree keep the characters that they stand for.
    pub fn match_controller(&mut self, chip: usize, registers: Registers, ddram: &[u8], cgram: &[u8]) {
        for (address, &code) in (0..).zip(ddram) {
            let index = Place::new(chip, address).index();
            if self.shown[index].code != code {
                (self.cells[index], self.shown[index]) = (Cell::plain(code), Cell::plain(code));
            }
        }
        if chip == self.active_chip() {
            self.set_function(registers.function);
            self.registers = Registers { address: self.registers.address, ..registers };
            self.cgram.iter_mut().zip(cgram).for_each(|(ours, &theirs)| *ours = theirs);
        }
    }

    fn look(&self, Cell { code, stands_for, .. }: Cell) -> PanelCell {
        let (reads, dots) = match self.slot_of(code) {
            Some(slot) => (SLOT_SIGNS[usize::from(slot)], self.slot_shape(slot)),
            None => (self.rom.reads(code).unwrap_or(char::REPLACEMENT_CHARACTER), self.rom.dots(code)),
        };
        PanelCell { code, reads: stands_for.unwrap_or(reads), dots }
    }
}
