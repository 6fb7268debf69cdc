//! Puts Hebrew in right-to-left order, by Unicode's bidirectional algorithm.

use std::ops::Range;

use unicode_bidi::{BidiInfo, ParagraphBidiInfo};

use super::cell::Cell;
use super::row_kind::RowKind;
use crate::text::Alphabet;

const MIRRORED: [[u8; 2]; 4] = [*b"()", *b"[]", *b"{}", *b"<>"];

/// Each phrase stays where it is in the row.
pub fn reorder(row: &mut [Cell], kind: RowKind) {
    let is_hebrew = |cell: &Cell| cell.alphabet() == Some(Alphabet::Hebrew) && !cell.backwards;
    if !row.iter().any(is_hebrew) {
        return;
    }
    for phrase in phrases(row, kind) {
        if row[phrase.clone()].iter().any(is_hebrew) {
            reorder_phrase(&mut row[phrase]);
        }
    }
}

/// A chart ends a phrase, and so does a wide gap in printed text, which may be set out in columns.
fn phrases(row: &[Cell], kind: RowKind) -> Vec<Range<usize>> {
    let is_printed = matches!(kind, RowKind::Printed | RowKind::Wrapped);
    let (mut phrases, mut open) = (Vec::new(), None::<Range<usize>>);
    for (col, cell) in row.iter().enumerate() {
        let is_chart = matches!(cell.reads(), '▀'..='▟');
        if is_chart || open.as_ref().is_some_and(|phrase| is_printed && col > phrase.end + 1) {
            phrases.extend(open.take());
        }
        // The blanks of a marquee move with it.
        if !is_chart && (*cell != Cell::BLANK || kind == RowKind::Moving) {
            open.get_or_insert(col..col).end = col + 1;
        }
    }
    phrases.extend(open);
    phrases
}

fn reorder_phrase(cells: &mut [Cell]) {
    let text: String = cells.iter().map(Cell::reads).collect();
    let levels = ParagraphBidiInfo::new(&text, None).reordered_levels_per_char(0..text.len());
    let logical = cells.to_vec();
    for (cell, from) in cells.iter_mut().zip(BidiInfo::reorder_visual(&levels)) {
        *cell = if levels[from].is_rtl() { mirrored(logical[from]) } else { logical[from] };
    }
}

fn mirrored(cell: Cell) -> Cell {
    match MIRRORED.iter().find(|pair| cell.stands_for.is_none() && pair.contains(&cell.code)) {
        Some(&[open, close]) => Cell::plain(if cell.code == open { close } else { open }),
        None => cell,
    }
}
