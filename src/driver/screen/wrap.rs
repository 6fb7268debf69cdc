//! Breaks lines at words, and the rows into pages.

use std::ops::Range;

use super::Screen;
use crate::text::{Symbol, spell_within};

/// A place in a list of lines.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Mark {
    line: usize,
    offset: usize,
}

pub(super) struct WrappedRow<'a> {
    pub symbols: &'a [Symbol],
    /// Whether it ends inside a word that is longer than a row.
    pub is_broken: bool,
}

impl Screen {
    /// Word-wrapped pages that hold all of `lines`, each to be given to [`Screen::show`] with `wrap`.
    #[cfg(feature = "cli")]
    pub fn pages(&self, lines: &[Vec<Symbol>]) -> Vec<Vec<Vec<Symbol>>> {
        let (mut pages, mut mark) = (Vec::new(), Mark::default());
        loop {
            let (rows, next) = self.wrap(lines, mark);
            let rejoin = |rows: &[WrappedRow]| rows.iter().flat_map(|row| row.symbols).cloned().collect();
            pages.push(rows.split_inclusive(|row| !row.is_broken).map(rejoin).collect());
            if next.line >= lines.len() {
                return pages;
            }
            mark = next;
        }
    }

    /// One screenful from `start`, and where the next one starts.
    pub(super) fn wrap<'a>(&self, lines: &'a [Vec<Symbol>], start: Mark) -> (Vec<WrappedRow<'a>>, Mark) {
        let mut widths = vec![self.cols(); self.rows()];
        loop {
            let (rows, next) = break_lines(lines, start, &widths);
            // Transliteration makes words longer, and depends in turn on what else is on the page.
            let too_wide = self
                .shown_widths(&rows)
                .into_iter()
                .zip(&rows)
                .position(|(width, row)| width > self.cols() && row.symbols.len() > 1);
            match too_wide {
                Some(row) => widths[row] = rows[row].symbols.len() - 1,
                None => return (rows, next),
            }
        }
    }

    fn shown_widths(&self, rows: &[WrappedRow]) -> Vec<usize> {
        let (mut text, mut ranges) = (Vec::new(), Vec::new());
        for row in rows {
            ranges.push(text.len()..text.len() + row.symbols.len());
            text.extend_from_slice(row.symbols);
            text.extend((!row.is_broken).then_some(Symbol::SPACE));
        }
        let pieces = spell_within(&text, self.rom, self.unreserved_slots()).pieces;
        ranges.into_iter().map(|range: Range<usize>| pieces[range].iter().map(Vec::len).sum()).collect()
    }
}

fn break_lines<'a>(
    lines: &'a [Vec<Symbol>],
    mut mark: Mark,
    widths: &[usize],
) -> (Vec<WrappedRow<'a>>, Mark) {
    let is_space = |symbol: &Symbol| *symbol == Symbol::SPACE;
    let mut rows = Vec::new();
    for &width in widths {
        let Some(line) = lines.get(mark.line) else { break };
        let rest = &line[mark.offset..];
        let mut row = WrappedRow { symbols: rest, is_broken: false };
        let mut used = rest.len();
        if rest.len() > width {
            let space = rest[..=width].iter().rposition(is_space).filter(|&space| space > 0);
            let end = space.unwrap_or(width);
            let words = rest[..end].iter().rposition(|symbol| !is_space(symbol)).map_or(0, |last| last + 1);
            row = WrappedRow { symbols: &rest[..words], is_broken: space.is_none() };
            used = end + rest[end..].iter().take_while(|symbol| is_space(symbol)).count();
        }
        rows.push(row);
        mark.offset += used;
        if used == rest.len() {
            mark = Mark { line: mark.line + 1, offset: 0 };
        }
    }
    (rows, mark)
}
