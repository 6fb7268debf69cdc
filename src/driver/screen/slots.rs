//! The glyph slots. A slot that the user set is reserved. The others are lent to cells that need a shape, and are free
//! again when no cell uses them.

use super::{Cell, SLOT_CODES, Screen};
use crate::error::{Result, refuse};
use crate::text::{self, Shape, Symbol};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg(feature = "cli")]
pub enum SlotUse {
    Free,
    User,
    /// Lent to this character or, with `None`, to a cell that names the slot.
    Lent(Option<char>),
}

/// A drawn cell that has lost its slot: its index, its character and its shape.
type Borrower = (usize, char, Shape);

impl Screen {
    pub fn slot_count(&self) -> u8 {
        if self.registers.function.tall() { 4 } else { 8 }
    }

    /// The number of dot rows in a cell, including the cursor's row.
    pub fn cell_height(&self) -> usize {
        if self.registers.function.tall() { Shape::MAX_ROWS } else { 8 }
    }

    pub fn slot_shape(&self, slot: u8) -> Shape {
        Shape::new(&self.cgram[self.slot_rows(slot)])
    }

    #[cfg(feature = "cli")]
    pub fn slot_use(&self, slot: u8) -> SlotUse {
        let mut users = self.shown.iter().filter(|cell| self.slot_of(cell.code) == Some(slot));
        match users.next() {
            _ if self.is_reserved(slot) => SlotUse::User,
            Some(cell) => SlotUse::Lent(cell.stands_for),
            None => SlotUse::Free,
        }
    }

    /// The CGRAM addresses that matter, with their contents: the user's slots and those in use.
    pub fn glyph_rows(&self) -> impl Iterator<Item = (u8, u8)> {
        let taken = self.taken_slots();
        let slots = (0..self.slot_count()).filter(move |slot| taken >> slot & 1 == 1);
        slots.flat_map(|slot| self.slot_rows(slot)).map(|address| (address as u8, self.cgram[address]))
    }

    pub fn set_glyph(&mut self, slot: u8, shape: &Shape) -> Result<()> {
        self.check_slot(slot)?;
        if shape.is_tall() && !self.registers.function.tall() {
            refuse!("the glyph is 10 rows tall; first run `lcdctl function --lines 1 --font 5x10`");
        }
        self.slot_rows(slot)
            .zip(shape.rows())
            .for_each(|(address, &row)| self.write_cgram(address as u8, row));
        self.settle();
        Ok(())
    }

    /// Releases a user's slot. Cells that show it keep their shape, and it can be lent once no cell does.
    pub fn free_glyph(&mut self, slot: u8) -> Result<()> {
        self.check_slot(slot)?;
        self.reserved &= !self.reserve_bits(slot);
        self.settle();
        Ok(())
    }

    pub fn check_slot(&self, slot: u8) -> Result<()> {
        if slot >= self.slot_count() {
            let font = if self.registers.function.tall() { " in the 5x10 font" } else { "" };
            refuse!("there is no glyph slot {slot}: slots are 0-{}{font}", self.slot_count() - 1);
        }
        Ok(())
    }

    /// A direct write by the user, which reserves the slot. Text that had borrowed it is moved to another first.
    pub(super) fn write_cgram(&mut self, address: u8, row: u8) {
        let slot = address / (64 / self.slot_count());
        self.reserved |= self.reserve_bits(slot);
        if self.cgram[usize::from(address)] != row {
            let borrowers = self.borrowed_shapes(|borrowed| borrowed == slot);
            self.cgram[usize::from(address)] = row;
            self.lend_again(borrowers);
        }
    }

    pub(super) fn borrowed_shapes(&self, from: impl Fn(u8) -> bool) -> Vec<Borrower> {
        let borrower = |(index, cell): (usize, &Cell)| {
            let slot = self.slot_of(cell.code).filter(|&slot| from(slot))?;
            Some((index, cell.stands_for?, self.slot_shape(slot)))
        };
        self.cells.iter().enumerate().filter_map(borrower).collect()
    }

    /// Finds new slots for drawn cells. One that gets none shows the first letter of its fallback, so that its
    /// neighbours do not move.
    pub(super) fn lend_again(&mut self, borrowers: Vec<Borrower>) {
        for &(index, ..) in &borrowers {
            self.cells[index] = Cell::BLANK;
        }
        for (index, reads, shape) in borrowers {
            self.cells[index] = self.lend(&shape, reads, 0).unwrap_or_else(|| {
                match text::symbols(reads.encode_utf8(&mut [0; 4]), self.rom).first() {
                    Some(Symbol::Drawn { fallback, .. }) if !fallback.is_empty() => fallback[0].into(),
                    Some(Symbol::Rom(cell)) => (*cell).into(),
                    _ => Cell::plain(b'?'),
                }
            });
        }
    }

    /// A cell that shows `shape`, if a slot has it or is free. `held` slots count as in use.
    pub(super) fn lend(&mut self, shape: &Shape, reads: char, held: u8) -> Option<Cell> {
        let slot = self.slot_for(shape, held)?;
        Some(Cell::standing_for(reads, self.slot_code(slot)))
    }

    pub(super) fn slot_for(&mut self, shape: &Shape, held: u8) -> Option<u8> {
        let rows = &shape.rows()[..self.cell_height()];
        // Lend from the highest slot down, because users fill slots from 0 up.
        let slots = (0..self.slot_count()).rev();
        let equal = slots.clone().filter(|&slot| self.cgram[self.slot_rows(slot)] == *rows);
        let slot = match equal.min_by_key(|&slot| !self.is_reserved(slot)) {
            Some(slot) => slot,
            None => {
                let taken = self.taken_slots() | held;
                // Prefer a slot that was not just on show, since it would flicker in its old cell while it is redrawn.
                let slot = slots
                    .filter(|slot| taken >> slot & 1 == 0)
                    .min_by_key(|slot| self.was_shown >> slot & 1)?;
                let range = self.slot_rows(slot);
                self.cgram[range].copy_from_slice(rows);
                slot
            }
        };
        Some(slot)
    }

    pub(super) fn shapes_in(&self, slots: u8) -> Vec<Shape> {
        (0..self.slot_count())
            .filter(|slot| slots >> slot & 1 == 1)
            .map(|slot| self.slot_shape(slot))
            .collect()
    }

    /// The cell for a symbol that needs no slot.
    pub(super) fn fixed_cell(&self, symbol: &Symbol) -> Result<Cell> {
        match *symbol {
            Symbol::Rom(cell) => Ok(cell.into()),
            Symbol::Slot(slot) => self.check_slot(slot).map(|()| Cell::plain(self.slot_code(slot))),
            Symbol::Drawn { .. } => Ok(Cell::plain(b'?')),
        }
    }

    pub(super) fn lendable_slots(&self) -> usize {
        let taken = self.taken_slots();
        (0..self.slot_count()).filter(|slot| taken >> slot & 1 == 0).count()
    }

    pub(super) fn unreserved_slots(&self) -> usize {
        (0..self.slot_count()).filter(|&slot| !self.is_reserved(slot)).count()
    }

    pub(super) fn slots_in_use(&self) -> u8 {
        self.slots_of(&self.cells[..self.geometry.controllers() * crate::driver::hd44780::DDRAM_SIZE])
    }

    pub(super) fn slots_of(&self, cells: &[Cell]) -> u8 {
        cells
            .iter()
            .fold(0, |slots, cell| slots | cell.holds | self.slot_of(cell.code).map_or(0, |slot| 1 << slot))
    }

    pub(super) fn slot_of(&self, code: u8) -> Option<u8> {
        (code < SLOT_CODES).then(|| (code & 7) >> u8::from(self.registers.function.tall()))
    }

    pub(super) fn slot_code(&self, slot: u8) -> u8 {
        slot << u8::from(self.registers.function.tall())
    }

    fn slot_rows(&self, slot: u8) -> std::ops::Range<usize> {
        let start = usize::from(self.slot_code(slot)) * 8;
        start..start + self.cell_height()
    }

    pub(super) fn taken_slots(&self) -> u8 {
        (0..self.slot_count())
            .filter(|&slot| self.is_reserved(slot))
            .fold(self.slots_in_use(), |taken, slot| taken | 1 << slot)
    }

    fn reserve_bits(&self, slot: u8) -> u8 {
        (if self.registers.function.tall() { 0b11 } else { 1 }) << self.slot_code(slot)
    }

    fn is_reserved(&self, slot: u8) -> bool {
        self.reserved & self.reserve_bits(slot) != 0
    }
}
