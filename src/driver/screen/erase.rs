//! Erasing part of a row or of the screen, as a terminal would. The cursor stays where it is.

use std::ops::Range;

use super::{Cell, Place, RowKind, Screen};
use crate::text::Extent;

impl Screen {
    pub(super) fn erase_row(&mut self, extent: Extent) {
        let (row, col) = self.next_position();
        self.erase_columns(
            row,
            match extent {
                Extent::FromCursor => col..usize::MAX,
                Extent::ToCursor => 0..col.saturating_add(1),
                Extent::All => 0..usize::MAX,
            },
        );
    }

    pub(super) fn erase_screen(&mut self, extent: Extent) {
        let (row, _) = self.next_position();
        let other_rows = match extent {
            Extent::FromCursor => row + 1..self.rows(),
            Extent::ToCursor => 0..row,
            Extent::All => return self.blank_all(),
        };
        other_rows.for_each(|row| self.erase_columns(row, 0..usize::MAX));
        self.erase_row(extent);
    }

    /// Where the cursor is once a waiting newline is taken. That may be below the last row, which is blank as yet.
    fn next_position(&self) -> (usize, usize) {
        let row = self.cursor_row();
        if self.cursor.newline {
            return (row + 1, 0);
        }
        let in_memory = || self.row_places(row).iter().position(|&place| place == self.cursor.place);
        (row, self.cursor.overhang.map(|(_, col)| col).or_else(in_memory).unwrap_or(usize::MAX))
    }

    /// The columns run on past the right edge.
    fn row_places(&self, row: usize) -> Vec<Place> {
        let visible = (0..self.cols()).map(|col| self.place(row, col));
        visible.chain(self.layout.tail(row, self.registers.shift)).collect()
    }

    fn erase_columns(&mut self, row: usize, cols: Range<usize>) {
        if row >= self.rows() {
            return;
        }
        for place in self.row_places(row).into_iter().take(cols.end).skip(cols.start) {
            self.cells[place.index()] = Cell::BLANK;
        }
        let (loses_start, loses_end) = (cols.contains(&0), cols.contains(&(self.cols() - 1)));
        if loses_start && row > 0 {
            self.row_kinds[row - 1].end_here();
        }
        if loses_start && loses_end {
            self.row_kinds[row] = RowKind::Line;
        } else if loses_end {
            self.row_kinds[row].end_here();
        }
    }
}
