//! The cells that widgets have drawn, and how they share the glyph slots.
//!
//! Big digits get slots first, then icons, then letters. The ends of bars come last, since they lose least without one.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::icons::BLOCK;
use crate::text::{Budget, Case, Rom, RomCell, Shape, Symbol, respell};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Bar {
    Horizontal,
    Vertical,
}

impl Bar {
    pub fn dots_per_cell(self) -> i64 {
        if self == Self::Horizontal { 5 } else { 8 }
    }

    /// The symbol for a bar's last cell, which is partly filled.
    fn end(self, dots: i64) -> Symbol {
        let (rows, reads): ([u8; 8], _) = match self {
            Self::Horizontal => ([!(0x1f >> dots); 8], "▎▍▋▊"),
            Self::Vertical => {
                (std::array::from_fn(|row| if 8 - row as i64 <= dots { 0x1f } else { 0 }), "▁▂▃▄▅▆▇")
            }
        };
        let reads = reads.chars().nth(dots as usize - 1).unwrap_or(' ');
        Symbol::Drawn { shape: Shape::new(&rows), reads, fallback: vec![RomCell::SPACE] }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum GridCell {
    #[default]
    Empty,
    /// Part of a big digit.
    Digit(Symbol),
    Picture(Symbol),
    /// Neighbours with the same number are one piece of text.
    Text(Symbol, usize),
    /// A bar's last cell, with this many dots lit.
    BarEnd(Bar, i64),
}

pub fn symbols(mut grid: Vec<Vec<GridCell>>, rom: Rom, slots: usize) -> Vec<Vec<Symbol>> {
    let mut budget = Budget::of(slots);
    let mut cells: Vec<_> = grid.iter_mut().flatten().collect();
    cells.sort_by_key(|cell| !matches!(cell, GridCell::Digit(_)));
    for cell in cells {
        if let GridCell::Digit(symbol) | GridCell::Picture(symbol) = cell {
            *symbol = afford(symbol.clone(), &mut budget);
        }
    }
    let mut budget = spell(&mut grid, rom, budget);
    let ends = choose_bar_ends(&grid, &mut budget);
    let mut symbol = |cell| match cell {
        GridCell::Empty => Symbol::SPACE,
        GridCell::Digit(symbol) | GridCell::Picture(symbol) | GridCell::Text(symbol, _) => symbol,
        GridCell::BarEnd(bar, dots) => {
            let on_offer = ends.iter().filter(|end| end.0 == bar).map(|end| end.1);
            match on_offer.chain([0, bar.dots_per_cell()]).min_by_key(|offered| offered.abs_diff(dots)) {
                None | Some(0) => Symbol::SPACE,
                Some(dots) if dots == bar.dots_per_cell() => afford(BLOCK.symbol(rom), &mut budget),
                Some(dots) => bar.end(dots),
            }
        }
    };
    grid.into_iter().map(|row| row.into_iter().map(&mut symbol).collect()).collect()
}

/// Returns the symbol if there is a slot for it, or else its one-cell fallback.
fn afford(symbol: Symbol, budget: &mut Budget) -> Symbol {
    match &symbol {
        Symbol::Drawn { fallback, .. } if !budget.take(std::slice::from_ref(&symbol)) => {
            Symbol::Rom(fallback.first().copied().unwrap_or(RomCell::SPACE))
        }
        _ => symbol,
    }
}

/// Spells all the text with the slots that are left. Text that gets longer may use empty cells, but moves nothing.
fn spell(grid: &mut [Vec<GridCell>], rom: Rom, budget: Budget) -> Budget {
    let piece_of = |cell: &GridCell| if let GridCell::Text(_, piece) = cell { Some(*piece) } else { None };
    let (mut text, mut runs) = (Vec::new(), Vec::new());
    for (row, cells) in grid.iter().enumerate() {
        let mut col = 0;
        for run in cells.chunk_by(|left, right| piece_of(left) == piece_of(right)) {
            if let Some(piece) = piece_of(&run[0]) {
                runs.push((row, col, piece, text.len()..text.len() + run.len()));
                text.extend(run.iter().filter_map(|cell| match cell {
                    GridCell::Text(symbol, _) => Some(symbol.clone()),
                    _ => None,
                }));
                text.push(Symbol::SPACE);
            }
            col += run.len();
        }
    }
    let spelling = respell(&text, rom, budget, &[], Case::AsTyped);
    for (row, col, piece, range) in runs {
        let cells = &mut grid[row][col..];
        cells[..range.len()].fill(GridCell::Empty);
        let room = cells.iter_mut().take_while(|cell| **cell == GridCell::Empty);
        for (cell, symbol) in room.zip(spelling.pieces[range].iter().flatten()) {
            *cell = GridCell::Text(symbol.clone(), piece);
        }
    }
    spelling.left
}

/// Chooses the bar ends that get a slot: the commonest first, then those that rounding would change most.
fn choose_bar_ends(grid: &[Vec<GridCell>], budget: &mut Budget) -> Vec<(Bar, i64)> {
    let mut counts = BTreeMap::<_, usize>::new();
    for cell in grid.iter().flatten() {
        if let GridCell::BarEnd(bar, dots) = *cell {
            *counts.entry((bar, dots)).or_default() += 1;
        }
    }
    let mut ends: Vec<_> = counts.keys().copied().collect();
    ends.sort_by_key(|&(bar, dots)| Reverse((counts[&(bar, dots)], dots.min(bar.dots_per_cell() - dots))));
    ends.retain(|&(bar, dots)| budget.take(&[bar.end(dots)]));
    ends
}
