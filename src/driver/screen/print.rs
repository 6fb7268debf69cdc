//! Text at the cursor, as a terminal would place it.

use super::{Cell, Cursor, RowKind, Screen};
use crate::driver::hd44780::{Direction, Entry, Instruction};
use crate::error::Result;
use crate::text::{Symbol, Token};

const TAB_STOP: usize = 8;

impl Screen {
    pub fn print(&mut self, tokens: &[Token], wrap: bool) -> Result<()> {
        let printed = self.print_tokens(tokens, wrap);
        self.settle();
        printed
    }

    fn print_tokens(&mut self, tokens: &[Token], wrap: bool) -> Result<()> {
        for token in tokens {
            let before_return = self.before_return.take();
            match token {
                Token::Symbol(symbol) => self.print_symbol(symbol, wrap)?,
                Token::Newline => {
                    self.restore_cursor(before_return.unwrap_or(self.cursor));
                    self.take_newline();
                    self.cursor.newline = true;
                }
                Token::Return if self.cursor.newline => {}
                Token::Return => {
                    self.before_return = before_return.or(Some(self.cursor));
                    self.go_to_start(self.cursor_row());
                }
                Token::Backspace => self.backspace(),
                Token::Tab => {
                    self.take_newline();
                    if let Some((row, col)) = self.cursor_position() {
                        self.go_to(row, ((col / TAB_STOP + 1) * TAB_STOP).min(self.cols()).max(col));
                    }
                }
                Token::FormFeed => self.start_page(),
                Token::MoveTo { row, col } => {
                    self.move_within_screen(row.map(usize::from), usize::from(*col))
                }
                Token::EraseRow(extent) => self.erase_row(*extent),
                Token::EraseScreen(extent) => self.erase_screen(*extent),
            }
        }
        Ok(())
    }

    /// Like Clear display, but by writing spaces, so the panel never goes dark.
    pub fn erase(&mut self) {
        self.start_page();
        self.settle();
    }

    fn start_page(&mut self) {
        self.blank_all();
        self.execute(Instruction::Home);
    }

    /// As on a terminal, the cursor stops at the edge.
    fn move_within_screen(&mut self, row: Option<usize>, col: usize) {
        match row {
            // Like a carriage return, this must not scroll before there is text.
            None if self.cursor.newline && col == 0 => return,
            None => self.take_newline(),
            Some(_) => {}
        }
        let row = row.unwrap_or_else(|| self.cursor_row());
        self.go_to(row.min(self.rows() - 1), col.min(self.cols() - 1));
    }

    fn print_symbol(&mut self, symbol: &Symbol, wrap: bool) -> Result<()> {
        let isolate = symbol.isolate();
        let Symbol::Drawn { shape, reads, fallback } = symbol else {
            let cell = self.fixed_cell(symbol)?;
            self.make_room(wrap);
            self.put(Cell { isolate, ..cell });
            return Ok(());
        };
        let mut lent = Cell::letter(symbol);
        if self.make_room(wrap) && lent.is_none() {
            // The cell that is written over may be the last to use a slot.
            self.cells[self.cursor.place.index()] = Cell::BLANK;
            lent = self.lend(shape, *reads, 0);
        }
        match lent {
            Some(cell) => self.put(Cell { isolate, ..cell }),
            None => {
                for &cell in fallback {
                    self.make_room(wrap);
                    self.put(Cell { isolate, ..cell.into() });
                }
            }
        }
        Ok(())
    }

    /// Makes the moves that were waiting for more text. Returns whether the cursor is at a cell to write.
    fn make_room(&mut self, wrap: bool) -> bool {
        let overhang = if wrap && self.registers.entry == Entry::PLAIN { self.cursor.overhang } else { None };
        if let (Some((row, _)), false) = (overhang, self.cursor.newline) {
            self.row_kinds[row] = RowKind::Wrapped;
            self.cursor.newline = true;
        }
        self.take_newline();
        if !self.registers.function.has_cell(self.cursor.place.address()) {
            self.go_to_start(0);
        }
        !self.is_past_memory()
    }

    /// Text that does not wrap runs on out of sight, but never into another row.
    fn is_past_memory(&self) -> bool {
        self.cursor.overhang.is_some()
            && self.position(self.cursor.place).is_some()
            && self.registers.entry == Entry::PLAIN
    }

    /// The cursor's row and column, if it is in sight and text runs to the right without a shift.
    fn plain_position(&self) -> Option<(usize, usize)> {
        if self.registers.entry == Entry::PLAIN { self.cursor_position() } else { None }
    }

    fn put(&mut self, cell: Cell) {
        match self.plain_position() {
            Some((row, col)) => {
                if !self.is_past_memory() {
                    self.cells[self.cursor.place.index()] = cell;
                }
                if cell.stands_for.is_some() && self.row_kinds[row] != RowKind::Wrapped {
                    self.row_kinds[row] = RowKind::Printed;
                }
                self.go_to(row, col.saturating_add(1));
            }
            None => self.write_as_controller(cell),
        }
    }

    fn take_newline(&mut self) {
        if !self.cursor.newline {
            return;
        }
        let row = self.cursor_row() + 1;
        if row == self.rows() {
            self.scroll_up();
        }
        self.go_to_start(row.min(self.rows() - 1));
    }

    fn scroll_up(&mut self) {
        for row in 1..self.rows() {
            self.blank_row(row - 1);
            for col in 0..self.cols() {
                self.cells[self.place(row - 1, col).index()] = self.cells[self.place(row, col).index()];
            }
        }
        let last = self.rows() - 1;
        self.blank_row(last);
        self.row_kinds.copy_within(1..=last, 0);
        self.row_kinds[last] = RowKind::Line;
    }

    fn backspace(&mut self) {
        self.take_newline();
        let entry = self.registers.entry;
        match self.plain_position() {
            Some((row, col)) => self.go_to(row, col.saturating_sub(1)),
            None => {
                self.move_to(self.cursor.place);
                self.execute(Instruction::MoveCursor(entry.direction.reversed()));
                if entry.shift {
                    self.execute(Instruction::ShiftDisplay(entry.direction));
                }
            }
        }
    }

    fn cursor_position(&self) -> Option<(usize, usize)> {
        self.cursor.overhang.or_else(|| self.position(self.cursor.place))
    }

    /// The cursor's row. A cursor that is out of sight counts as in the row whose end it is past.
    pub(super) fn cursor_row(&self) -> usize {
        let trails = |&row: &usize| {
            self.layout.tail(row, self.registers.shift).any(|place| place == self.cursor.place)
        };
        self.cursor_position().map(|(row, _)| row).or_else(|| (0..self.rows()).find(trails)).unwrap_or(0)
    }

    fn go_to_start(&mut self, row: usize) {
        let backwards = self.registers.entry.direction == Direction::Left;
        self.go_to(row, if backwards { self.cols() - 1 } else { 0 });
    }

    fn go_to(&mut self, row: usize, col: usize) {
        let Some(beyond) = col.checked_sub(self.cols()) else {
            return self.move_to(self.place(row, col));
        };
        // With no hidden cell to go to, the cursor waits on the row's last one.
        let hidden = self.layout.tail(row, self.registers.shift).nth(beyond);
        let place = hidden.unwrap_or_else(|| self.place(row, self.cols() - 1));
        self.restore_cursor(Cursor { place, overhang: Some((row, col)), newline: false });
    }
}
