//! Puts Hebrew in right-to-left order, by Unicode's bidirectional algorithm.

use std::ops::Range;

use unicode_bidi::{BidiInfo, ParagraphBidiInfo};

use super::cell::{Cell, SLOT_CODES};
use super::row_kind::RowKind;

const MIRRORED: [[u8; 2]; 4] = [*b"()", *b"[]", *b"{}", *b"<>"];
const FIRST_STRONG_ISOLATE: char = '\u{2068}';
const END_OF_ISOLATE: char = '\u{2069}';

/// Each phrase stays where it is in the row.
pub fn reorder(row: &mut [Cell], kind: RowKind) {
    let is_hebrew = |cell: &Cell| cell.is_hebrew() && !cell.backwards;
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
    let text = with_isolates(cells, &with_numbers_whole(cells));
    let string: String = text.iter().map(|&(character, _)| character).collect();
    let levels = ParagraphBidiInfo::new(&string, None).reordered_levels_per_char(0..string.len());
    let visual = BidiInfo::reorder_visual(&levels).into_iter().filter_map(|from| {
        let cell = text[from].1?;
        Some(if levels[from].is_rtl() { mirrored(cell) } else { cell })
    });
    cells.iter_mut().zip(visual).for_each(|(cell, moved)| *cell = moved);
}

/// The cells as characters for the bidirectional algorithm. A number's sign becomes a digit and a unit's degree sign a
/// letter, or the algorithm would move them and give `5°C-`.
fn with_numbers_whole(cells: &[Cell]) -> Vec<char> {
    let mut text: Vec<char> = cells.iter().map(Cell::reads).collect();
    for at in (0..text.len().saturating_sub(1)).rev() {
        // After a letter, a dash is a hyphen: Hebrew joins its prefixes to numbers so.
        let follows_word =
            at > 0 && text[at - 1].is_alphanumeric() && cells[at - 1].isolate == cells[at].isolate;
        text[at] = match (text[at], text[at + 1]) {
            ('-' | '−' | '–' | '+' | '.' | '$' | '€' | '£' | '¥', '0'..='9') if !follows_word => '0',
            ('°', 'C' | 'F') => 'C',
            (other, _) => other,
        };
    }
    text
}

/// Each character with its cell, and without one the characters that open and close isolates.
fn with_isolates(cells: &[Cell], characters: &[char]) -> Vec<(char, Option<Cell>)> {
    let is_undecided = |cell: &Cell| cell.isolate.is_none() && (cell.code == b' ' || cell.code < SLOT_CODES);
    let (mut text, mut open) = (Vec::new(), None);
    for (at, (cell, &character)) in cells.iter().zip(characters).enumerate() {
        let next = cells[at..].iter().find(|cell| !is_undecided(cell)).and_then(|cell| cell.isolate);
        if next != open {
            text.extend(open.map(|_| (END_OF_ISOLATE, None)));
            open = cell.isolate;
            text.extend(open.map(|_| (FIRST_STRONG_ISOLATE, None)));
        }
        text.push((character, Some(*cell)));
    }
    text
}

fn mirrored(cell: Cell) -> Cell {
    match MIRRORED.iter().find(|pair| cell.stands_for.is_none() && pair.contains(&cell.code)) {
        Some(&[open, close]) => Cell::plain(if cell.code == open { close } else { open }),
        None => cell,
    }
}
