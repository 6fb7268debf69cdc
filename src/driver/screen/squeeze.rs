//! Finds room for transliterated words, which are longer than they were typed.

use super::cell::Cell;
use super::row_kind::RowKind;
use crate::text::RomCell;

/// One cell for each piece, though some pieces are longer.
///
/// Blanks are given up first. After that a line is cut, and printed text is spelled with fewer letters.
pub fn into_place(mut pieces: Vec<Vec<Cell>>, kind: RowKind) -> Vec<Cell> {
    let width = pieces.len();
    loop {
        let mut cells = without_spare_blanks(&pieces, kind);
        let may_shorten = cells.len() > width && matches!(kind, RowKind::Printed | RowKind::Wrapped);
        match pieces.iter_mut().rfind(|piece| may_shorten && piece.len() > 1) {
            Some(piece) => _ = piece.pop(),
            None => {
                cells.resize(width, Cell::BLANK);
                return cells;
            }
        }
    }
}

fn without_spare_blanks(pieces: &[Vec<Cell>], kind: RowKind) -> Vec<Cell> {
    let (width, padding) = (pieces.len(), Cell::from(RomCell::PADDING));
    let is_blank = |piece: &&Vec<Cell>| piece[..] == [Cell::BLANK];
    let extra = pieces.iter().map(Vec::len).sum::<usize>().saturating_sub(width);
    let (before, after) =
        (pieces.iter().take_while(is_blank).count(), pieces.iter().rev().take_while(is_blank).count());
    // A line that was centred or on the right stays so.
    let start = match kind {
        _ if kind != RowKind::Line || pieces.iter().any(|piece| piece[..] == [padding]) => before,
        _ if after == 0 => before.saturating_sub(extra),
        _ if before == (before + after) / 2 => (before + after).saturating_sub(extra) / 2,
        _ => before,
    };
    let mut cells = vec![Cell::BLANK; start];
    for (col, piece) in pieces.iter().enumerate().skip(before) {
        // What follows a wide gap keeps its column, if the gap can spare the cells.
        let is_spare = piece[..] == [padding] || (is_blank(&piece) && cells.last() == Some(&Cell::BLANK));
        if !(is_spare && cells.len() > col) {
            cells.extend(piece.iter().map(|&cell| if cell == padding { Cell::BLANK } else { cell }));
        }
    }
    let mut at = cells.len();
    while cells.len() > width && at > 0 {
        at -= 1;
        let is_at_an_end = at == 0 || at + 1 == cells.len();
        if cells[at] == Cell::BLANK && (is_at_an_end || cells[at - 1] == Cell::BLANK) {
            cells.remove(at);
        }
    }
    cells
}
