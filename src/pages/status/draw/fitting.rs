//! Fits text to a width. No cut leaves part of a number, since 1612 cut to 161 would be a lie.

use crate::Align;
use crate::pages::status::read::reading::Reading;
use crate::pages::status::read::source::Source;
use crate::pages::status::template::{Field, Value, Width};
use crate::text::{RomCell, Symbol, characters, cut, number_split_at};

/// Exactly `width` cells. Where a number leaves nothing else to show, they are `#`, as in a spreadsheet.
pub fn start_of(mut cells: Vec<Symbol>, width: usize) -> Vec<Symbol> {
    let had_text = !is_blank(&cells[..width.min(cells.len())]);
    cut(&mut cells, width);
    if had_text && is_blank(&cells) {
        return vec![Symbol::Rom(RomCell::ascii(b'#')); width];
    }
    fit(cells, Width { cells: width, align: Align::Left })
}

/// Cuts a field that is wider than its width. A number at its start is kept whole, even if that exceeds the width.
pub fn narrow(mut cells: Vec<Symbol>, width: Width, field: &Field, reading: Option<&Reading>) -> Vec<Symbol> {
    if reading.is_some_and(|reading| stays_whole(field, reading, width)) {
        return cells;
    }
    let characters = characters(&cells);
    // A time may lose its seconds, or its minutes too.
    let ends_between_parts =
        matches!(field.value, Value::Time(_)) && !characters[width.cells].is_ascii_digit();
    match number_split_at(&characters, width.cells) {
        Some(_) if ends_between_parts => {}
        Some(number) if characters[..number.start].iter().any(|character| character.is_alphanumeric()) => {
            cells.truncate(number.start);
        }
        Some(number) => return cells[..number.end].to_vec(),
        None => {}
    }
    fit(cells, width)
}

/// A built-in value keeps its unit. In text from outside, what follows a number may be cut, as in `12 new`.
fn stays_whole(field: &Field, reading: &Reading, width: Width) -> bool {
    let has_room_for_number = reading.number_length().is_some_and(|length| length <= width.cells);
    reading.is_figure() && !(field.value.source().is_some_and(Source::is_external) && has_room_for_number)
}

/// Cuts or pads to exactly the width.
pub fn fit(mut cells: Vec<Symbol>, width: Width) -> Vec<Symbol> {
    let spare = width.cells.saturating_sub(cells.len());
    cells.resize(width.cells, Symbol::SPACE);
    cells.rotate_right(match width.align {
        Align::Left => 0,
        Align::Center => spare / 2,
        Align::Right => spare,
    });
    cells
}

fn is_blank(cells: &[Symbol]) -> bool {
    cells.iter().all(|cell| *cell == Symbol::SPACE)
}
