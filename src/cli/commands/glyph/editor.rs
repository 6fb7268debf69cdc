//! The dot editor's state and its picture. Pure.

use crate::cli::terminal::TerminalEvent;
use crate::text::Shape;

const CTRL_C: u8 = 0x03;
const CTRL_D: u8 = 0x04;
const CTRL_Z: u8 = 0x1a;

const FULL_ROW: u8 = 0x1f;
const MAX_UNDO: usize = 1000;

/// The terminal's row and column of the first dot, counted from 1.
const ORIGIN: (usize, usize) = (3, 3);
/// Two columns make a dot about square.
const DOT_WIDTH: usize = 2;

const HELP: [&str; 8] = [
    "arrows  move (or h j k l)",
    "space   flip a dot (or click, drag)",
    "HJKL    shift the picture",
    "i       invert",
    "c       clear",
    "u       undo",
    "Enter   save and leave (or q)",
    "Esc     leave without saving",
];

/// What a key asks `glyph edit` to do next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Save,
    Cancel,
    Suspend,
}

pub struct Editor {
    rows: Vec<u8>,
    row: usize,
    col: usize,
    earlier: Vec<Vec<u8>>,
    /// Whether a drag lights dots. `None` if it did not start on one.
    brush: Option<bool>,
}

impl Editor {
    pub fn new(shape: Shape, height: usize) -> Self {
        Self { rows: shape.rows()[..height].to_vec(), row: 0, col: 0, earlier: Vec::new(), brush: None }
    }

    pub fn rows(&self) -> &[u8] {
        &self.rows
    }

    pub fn shape(&self) -> Shape {
        Shape::new(&self.rows)
    }

    pub fn take(&mut self, input: TerminalEvent) -> Option<Action> {
        match input {
            TerminalEvent::Key(b'\r' | b'\n' | b'q') => return Some(Action::Save),
            TerminalEvent::Escape | TerminalEvent::Key(CTRL_C | CTRL_D) => return Some(Action::Cancel),
            TerminalEvent::Key(CTRL_Z) => return Some(Action::Suspend),
            TerminalEvent::Arrow(down, right) => self.go(down, right),
            TerminalEvent::Key(b'h') => self.go(0, -1),
            TerminalEvent::Key(b'j') => self.go(1, 0),
            TerminalEvent::Key(b'k') => self.go(-1, 0),
            TerminalEvent::Key(b'l') => self.go(0, 1),
            TerminalEvent::Key(b' ') => self.flip(),
            TerminalEvent::Key(b'H') => self.change_each_row(|row| row << 1 | row >> (Shape::WIDTH - 1)),
            TerminalEvent::Key(b'L') => self.change_each_row(|row| row >> 1 | row << (Shape::WIDTH - 1)),
            TerminalEvent::Key(b'J') => self.rows_to_change().rotate_right(1),
            TerminalEvent::Key(b'K') => self.rows_to_change().rotate_left(1),
            TerminalEvent::Key(b'i') => self.change_each_row(|row| !row),
            TerminalEvent::Key(b'c') => self.change_each_row(|_| 0),
            TerminalEvent::Key(b'u') => self.undo(),
            TerminalEvent::Key(_) => {}
            TerminalEvent::Press(row, col) => self.press(row, col),
            TerminalEvent::Drag(row, col) => self.drag(row, col),
        }
        None
    }

    /// The text and escape sequences that redraw the whole editor.
    pub fn picture(&self, title: &str) -> String {
        let edge = "─".repeat(Shape::WIDTH * DOT_WIDTH);
        let mut lines = vec![format!(" {title}"), format!(" ┌{edge}┐")];
        for (row, bits) in self.rows.iter().enumerate() {
            let dot = |col| match (bits & mask(col) != 0, (row, col) == (self.row, self.col)) {
                (true, false) => "██",
                (true, true) => "\x1b[7m[]\x1b[27m",
                (false, false) => "· ",
                (false, true) => "[]",
            };
            let dots: String = (0..Shape::WIDTH).map(dot).collect();
            lines.push(format!(" │{dots}│ {bits:#04x}   {}", HELP.get(row).unwrap_or(&"")));
        }
        lines.push(format!(" └{edge}┘"));
        format!("\x1b[H{}\x1b[J", lines.join("\x1b[K\r\n"))
    }

    fn go(&mut self, down: isize, right: isize) {
        self.row = self.row.saturating_add_signed(down).min(self.rows.len() - 1);
        self.col = self.col.saturating_add_signed(right).min(Shape::WIDTH - 1);
    }

    fn flip(&mut self) {
        let (row, col) = (self.row, self.col);
        self.rows_to_change()[row] ^= mask(col);
    }

    fn change_each_row(&mut self, change: impl Fn(u8) -> u8) {
        self.rows_to_change().iter_mut().for_each(|row| *row = change(*row) & FULL_ROW);
    }

    /// Saves the rows for undo, and returns them for changing.
    fn rows_to_change(&mut self) -> &mut [u8] {
        if self.earlier.len() == MAX_UNDO {
            self.earlier.remove(0);
        }
        self.earlier.push(self.rows.clone());
        &mut self.rows
    }

    fn undo(&mut self) {
        if let Some(rows) = self.earlier.pop() {
            self.rows = rows;
        }
    }

    fn press(&mut self, row: usize, col: usize) {
        self.brush = None;
        if let Some(dot) = self.dot_at(row, col) {
            (self.row, self.col) = dot;
            self.flip();
            self.brush = Some(self.rows[self.row] & mask(self.col) != 0);
        }
    }

    fn drag(&mut self, row: usize, col: usize) {
        if let Some(((row, col), lights)) = self.dot_at(row, col).zip(self.brush) {
            (self.row, self.col) = (row, col);
            self.rows[row] = if lights { self.rows[row] | mask(col) } else { self.rows[row] & !mask(col) };
        }
    }

    fn dot_at(&self, row: usize, col: usize) -> Option<(usize, usize)> {
        let (row, col) = (row.checked_sub(ORIGIN.0)?, col.checked_sub(ORIGIN.1)? / DOT_WIDTH);
        (row < self.rows.len() && col < Shape::WIDTH).then_some((row, col))
    }
}

fn mask(col: usize) -> u8 {
    1 << (Shape::WIDTH - 1 - col)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cli::terminal::KeyDecoder;

    fn after(bytes: &str) -> Shape {
        let mut editor = Editor::new(Shape::default(), 8);
        for input in KeyDecoder::default().feed(bytes.as_bytes()) {
            assert_eq!(editor.take(input), None);
        }
        editor.shape()
    }

    #[test]
    fn keys_flip_shift_invert_and_undo() {
        assert_eq!(after("kh jllllll "), Shape::new(&[0b10000, 0b00001]));
        assert_eq!(after(" HK"), Shape::new(&[0, 0, 0, 0, 0, 0, 0, 0b00001]));
        assert_eq!(after(" LJ"), Shape::new(&[0, 0b01000]));
        assert_eq!(after("i jcu"), Shape::new(&[0b01111, 31, 31, 31, 31, 31, 31, 31]));
        assert_eq!(after(" uu"), Shape::default());
    }

    #[test]
    fn a_drag_paints_what_its_press_did_and_is_undone_as_one() {
        let stroke = "\x1b[<0;3;4M\x1b[<32;4;4M\x1b[<32;5;4M\x1b[<32;12;5M\x1b[<32;13;6M";
        assert_eq!(after(stroke), Shape::new(&[0, 0b11000, 0b00001]));
        assert_eq!(after(&stroke.repeat(2)), Shape::default());
        assert_eq!(after(&format!(" {stroke}u")), Shape::new(&[0b10000]));
        assert_eq!(after("\x1b[<0;2;3M\x1b[<32;3;3M"), Shape::default());
    }
}
