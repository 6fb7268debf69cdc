//! Replacing whole rows. The cursor stays where it is.

use std::ops::Range;

use super::wrap::Mark;
use super::{Cell, RowKind, Screen};
use crate::error::Result;
use crate::text::Symbol;

/// A change to fewer cells than this, as of a counter, may look like movement by chance.
const MIN_MOVING_CELLS: usize = 4;

/// Where text that is shorter than its row goes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Align {
    /// From the first column.
    #[default]
    Left,
    /// In the middle; an odd cell over goes on the right.
    Center,
    /// Up to the last column.
    Right,
}

impl Screen {
    pub fn set_row(&mut self, row: usize, line: &[Symbol], align: Align) -> Result<()> {
        self.check_row(row)?;
        self.replace(row..row + 1, |screen| screen.fill_row(row, line, align))
    }

    /// Replaces `rows`. `lines` is told how many glyph slots it can count on once they are empty.
    pub fn set_rows(
        &mut self,
        rows: Range<usize>,
        align: Align,
        lines: impl FnOnce(&Self, usize) -> Result<Vec<Vec<Symbol>>>,
    ) -> Result<()> {
        self.check_row(rows.start.max(rows.end.saturating_sub(1)))?;
        self.replace(rows.clone(), |screen| {
            let lines = lines(screen, screen.lendable_slots())?;
            rows.zip(lines).try_for_each(|(row, line)| screen.fill_row(row, &line, align))
        })
    }

    /// Replaces the screen. What does not fit is cut, or with `wrap` goes on to the next row.
    pub fn show(&mut self, lines: &[Vec<Symbol>], align: Align, wrap: bool) -> Result<()> {
        self.replace(0..self.rows(), |screen| {
            screen.cells.fill(Cell::BLANK);
            if !wrap {
                return (0..screen.rows())
                    .zip(lines)
                    .try_for_each(|(row, line)| screen.fill_row(row, line, align));
            }
            for (row, wrapped) in screen.wrap(lines, Mark::default()).0.into_iter().enumerate() {
                screen.fill_row(row, wrapped.symbols, align)?;
                screen.row_kinds[row] = if wrapped.is_broken { RowKind::Broken } else { RowKind::Line };
            }
            Ok(())
        })
    }

    /// Empties `rows`, has them filled, and notes which of them have only moved.
    fn replace(&mut self, rows: Range<usize>, fill: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        let before: Vec<_> = rows.clone().map(|row| (self.row_kinds[row], self.row_text(row))).collect();
        for row in rows.clone() {
            self.blank_row(row);
            self.row_kinds[row] = RowKind::Line;
        }
        if let Some(above) = rows.start.checked_sub(1) {
            self.row_kinds[above].end_here();
        }
        let filled = fill(self);
        for (row, (kind, old)) in rows.zip(before) {
            let new = self.row_text(row);
            let is_moving = if new == old { kind == RowKind::Moving } else { has_moved_left(&old, &new) };
            if is_moving && self.row_kinds[row] == RowKind::Line {
                self.row_kinds[row] = RowKind::Moving;
            }
        }
        self.settle();
        filled
    }

    fn row_text(&self, row: usize) -> Vec<char> {
        (0..self.cols()).map(|col| self.cells[self.place(row, col).index()].reads()).collect()
    }

    pub(super) fn blank_row(&mut self, row: usize) {
        let shift = self.registers.shift;
        let visible = (0..self.layout.cols()).map(|col| self.layout.place(row, col, shift));
        for place in visible.chain(self.layout.tail(row, shift)) {
            self.cells[place.index()] = Cell::BLANK;
        }
    }

    /// Writes into a blank row. A picture's width is known only once it has asked for a slot, so alignment
    /// comes last.
    fn fill_row(&mut self, row: usize, line: &[Symbol], align: Align) -> Result<()> {
        let (mut cells, mut held) = (Vec::new(), 0);
        for symbol in line {
            if cells.len() >= self.cols() {
                break;
            }
            let start = cells.len();
            match symbol {
                Symbol::Drawn { shape, reads, fallback } => {
                    match Cell::letter(symbol).or_else(|| self.lend(shape, *reads, held)) {
                        Some(cell) => cells.push(cell),
                        None => cells.extend(fallback.iter().copied().map(Cell::from)),
                    }
                }
                _ => cells.push(self.fixed_cell(symbol)?),
            }
            cells[start..].iter_mut().for_each(|cell| cell.isolate = symbol.isolate());
            held |= self.slots_of(&cells[cells.len().saturating_sub(1)..]);
        }
        cells.truncate(self.cols());
        // Isolates make the saved screen longer, and matter only beside Hebrew.
        if !cells.iter().any(Cell::is_hebrew) {
            cells.iter_mut().for_each(|cell| cell.isolate = None);
        }
        let spare = self.cols() - cells.len();
        let start = match align {
            Align::Left => 0,
            Align::Center => spare / 2,
            Align::Right => spare,
        };
        for (col, cell) in (start..).zip(cells) {
            self.cells[self.place(row, col).index()] = cell;
        }
        Ok(())
    }
}

/// Whether all that differs is the same text one cell further left, as after a step of a marquee.
fn has_moved_left(old: &[char], new: &[char]) -> bool {
    let differs = |(old, new): (&char, &char)| old != new;
    let (first, last) = (old.iter().zip(new).position(differs), old.iter().zip(new).rposition(differs));
    first.zip(last).is_some_and(|(first, last)| {
        last - first >= MIN_MOVING_CELLS && old[first + 1..=last] == new[first..last]
    })
}
