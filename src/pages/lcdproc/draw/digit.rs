//! The `num` widget.

use crate::pages::Canvas;
use crate::text::widgets::big;
use crate::text::{RomCell, Shape, Symbol};

const COLS: usize = 3;

/// The glyph slots that the digits and the colon need, with narrow uprights.
const SLOTS: usize = 7;

/// Draws a big digit. 10 is a colon, and anything greater is blank.
pub fn big_digit(digit: i32, Canvas { rows, rom, slots, .. }: Canvas) -> Vec<Vec<Symbol>> {
    let Some(character) = "0123456789:".get(digit as usize..=digit as usize) else { return Vec::new() };
    let mut cells = big(character, COLS, rows, rom, slots).unwrap_or_default();
    // Clients leave no gap between digits, so uprights of a whole cell would run together.
    let solid = rom.cell('█').unwrap_or(RomCell::ascii(b'#'));
    for row in cells.iter_mut().filter(|row| row.len() == COLS && slots >= SLOTS) {
        for (col, dots, reads) in [(0, 0b00111, '▐'), (COLS - 1, 0b11100, '▌')] {
            if row[col].reads() == Some('█') {
                row[col] = Symbol::Drawn { shape: Shape::new(&[dots; 8]), reads, fallback: vec![solid] };
            }
        }
    }
    cells
}
