//! Works out which cells to show for the text that was written.
//!
//! The screen stores text as it was written, one letter to a cell. After each change the text is spelled again for the
//! glyph slots that are free now. So a letter falls back to a plainer one when slots run out, and returns when one is
//! free.

use super::cell::{Cell, Kind};
use super::row_kind::RowKind;
use super::{PLACES, Place, Screen, bidi, squeeze};
use crate::text::{Alphabet, Budget, Case, Shape, Symbol, respell};

/// A run of positions that text flows through without a break.
struct Strip {
    kind: RowKind,
    places: Vec<Place>,
}

impl Screen {
    pub(super) fn settle(&mut self) {
        *self.shown = *self.cells;
        if self.cells.iter().all(|cell| cell.stands_for.is_none() && cell.isolate.is_none()) {
            self.case = Case::AsTyped;
            return;
        }
        let strips = self.strips();
        let mut pieces = self.spell(&strips);
        for Strip { kind, places } in &strips {
            let pieces = places.iter().map(|place| std::mem::take(&mut pieces[place.index()])).collect();
            for (place, cell) in places.iter().zip(squeeze::into_place(pieces, *kind)) {
                self.shown[place.index()] = cell;
            }
        }
        for row in 0..self.rows() {
            let places = self.row_with_its_tail(row);
            let mut cells: Vec<Cell> = places.iter().map(|place| self.shown[place.index()]).collect();
            bidi::reorder(&mut cells, self.row_kinds[row]);
            for (place, cell) in places.iter().zip(cells) {
                self.shown[place.index()] = cell;
            }
        }
        // Only the stored cells keep their direction and isolate, so clear those in the shown cells.
        for cell in self.shown.iter_mut() {
            (cell.backwards, cell.isolate) = (false, None);
        }
    }

    /// Splits all positions into strips, in reading order.
    fn strips(&self) -> Vec<Strip> {
        let mut strips: Vec<Strip> = Vec::new();
        let mut is_covered = [false; PLACES];
        for row in 0..self.rows() {
            let (kind, mut places) = (self.row_kinds[row], self.row_with_its_tail(row));
            if kind == RowKind::Wrapped {
                places.truncate(self.cols());
            }
            places.retain(|place| !std::mem::replace(&mut is_covered[place.index()], true));
            match strips.last_mut() {
                Some(strip) if strip.kind == RowKind::Wrapped => {
                    strip.places.append(&mut places);
                    strip.kind = if kind == RowKind::Wrapped { kind } else { RowKind::Printed };
                }
                _ => strips.push(Strip { kind, places }),
            }
        }
        let is_left = |place: &Place| !is_covered[place.index()] && self.cells[place.index()] != Cell::BLANK;
        strips.push(Strip {
            kind: RowKind::Printed,
            places: (0..=u8::MAX).map(Place).filter(is_left).collect(),
        });
        strips
    }

    /// A row, followed by its off-screen part if that has any text.
    fn row_with_its_tail(&self, row: usize) -> Vec<Place> {
        let mut places: Vec<Place> = (0..self.cols()).map(|col| self.place(row, col)).collect();
        let tail = || self.layout.tail(row, self.registers.shift);
        if tail().any(|place| self.cells[place.index()] != Cell::BLANK) {
            places.extend(tail());
        }
        places
    }

    /// Assigns the glyph slots again, and returns the cell to show at each position.
    fn spell(&mut self, strips: &[Strip]) -> Vec<Vec<Cell>> {
        let (places, text) = self.running_text(strips);
        let held = self.cells.iter().fold(0, |held, cell| held | cell.holds);
        let on_show = self.shapes_in(held);
        self.cells.iter_mut().for_each(|cell| cell.holds = 0);
        let budget = Budget { free: self.lendable_slots(), loaded: self.shapes_in(self.taken_slots()) };
        // A marquee keeps one letter case throughout, because switching as it moves would be unreadable.
        let usual = if self.row_kinds.contains(&RowKind::Moving) { self.case } else { Case::AsTyped };
        let spelling = respell(&text, self.rom, budget, &on_show, usual);
        self.case = spelling.case;
        let slots = self.lend_all(spelling.pieces.iter().flatten().filter_map(Symbol::shape).collect());

        let mut pieces = vec![vec![Cell::BLANK]; PLACES];
        for ((place, typed), piece) in places.into_iter().zip(&text).zip(&spelling.pieces) {
            let Some(index) = place.map(Place::index) else { continue };
            let mut holds = 0;
            let source = self.cells[index];
            let mut cell = |symbol: &Symbol| match *symbol {
                _ if symbol == typed && source.kind == Kind::Code => source,
                Symbol::Rom(cell) => Cell { backwards: source.backwards, ..cell.into() },
                Symbol::Drawn { shape, reads, .. } => match slots.iter().find(|lent| lent.0 == shape) {
                    Some(&(_, slot)) => {
                        holds |= 1 << slot;
                        Cell {
                            backwards: source.backwards,
                            ..Cell::standing_for(reads, self.slot_code(slot))
                        }
                    }
                    None => Cell::plain(b'?'),
                },
                Symbol::Slot(_) => source,
            };
            pieces[index] =
                piece.iter().map(|symbol| Cell { isolate: source.isolate, ..cell(symbol) }).collect();
            self.cells[index].holds = holds;
        }
        pieces
    }

    /// Joins the strips into one text, with each symbol's position. A space with no position separates two strips.
    fn running_text(&self, strips: &[Strip]) -> (Vec<Option<Place>>, Vec<Symbol>) {
        let (mut places, mut text) = (Vec::new(), Vec::new());
        for strip in strips {
            let is_used = |place: &Place| self.cells[place.index()] != Cell::BLANK;
            let start = strip.places.iter().position(is_used).unwrap_or(0);
            let end = strip.places.iter().rposition(is_used).map_or(0, |last| last + 1);
            for &place in &strip.places[start..end] {
                places.push(Some(place));
                text.push(self.cells[place.index()].symbol(self.rom));
            }
            if strip.kind != RowKind::Broken {
                places.push(None);
                text.push(Symbol::SPACE);
            }
        }
        (places, text)
    }

    fn lend_all(&mut self, mut shapes: Vec<Shape>) -> Vec<(Shape, u8)> {
        // A shape that is already in a slot keeps that slot.
        let present = self.shapes_in(u8::MAX);
        shapes.sort_by_key(|shape| !present.contains(shape));
        let (mut lent, mut held) = (Vec::new(), 0);
        for shape in shapes {
            if lent.iter().all(|&(other, _)| other != shape) {
                let Some(slot) = self.slot_for(&shape, held) else { continue };
                held |= 1 << slot;
                lent.push((shape, slot));
            }
        }
        lent
    }

    /// Recovers the letter of a drawn cell. An older saved screen has only the dots.
    pub(super) fn recognise_letter(&self, cell: Cell) -> Cell {
        let drawn = self.slot_of(cell.code).zip(cell.stands_for).and_then(|(slot, reads)| {
            let symbol = Symbol::Drawn { shape: self.slot_shape(slot), reads, fallback: Vec::new() };
            Some(Cell { holds: 1 << slot, ..Cell::letter(&symbol)? })
        });
        drawn.filter(|letter| letter.alphabet() != Some(Alphabet::Hebrew)).unwrap_or(cell)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::driver::hd44780::{Direction, Entry, Instruction};
    use crate::text::{Rom, tokens};

    #[test]
    fn a_letter_written_backwards_is_saved_whole_wherever_it_is_shifted_to() {
        let (geometry, rom) = ("16x1".parse().unwrap(), Rom::CYRILLIC);
        let mut screen = Screen::new(geometry, rom);
        screen.execute(Instruction::EntryMode(Entry { direction: Direction::Left, shift: false }));
        screen.edit(|screen| screen.print(&tokens("тит", rom, false)?, true)).unwrap();
        for _ in 0..40 {
            screen.edit(|screen| screen.execute(Instruction::ShiftDisplay(Direction::Left)));
            assert!(
                Screen::from_record(&screen.record(), geometry, rom).is_some_and(|loaded| loaded == screen)
            );
        }
    }
}
