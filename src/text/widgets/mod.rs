//! Values to cells. Each widget is told how many glyph slots it may borrow, and draws no more shapes.

mod bar;
mod big;
mod chart;
mod spark;

pub use bar::bar;
pub use big::big;
#[cfg(feature = "cli")]
pub use chart::label_room;
pub use chart::{Chart, SparkRange, labelled};
pub use spark::spark;

use crate::text::{Rom, RomCell, Shape, Symbol};

/// The dot rows of a cell.
const HEIGHT: usize = 8;

const FULL_ROW: u8 = 0x1f;

/// The most solid cell that needs no slot.
fn solid(rom: Rom) -> RomCell {
    rom.cell('█').unwrap_or(RomCell::ascii(b'#'))
}

fn has_block(rom: Rom) -> bool {
    rom.cell('█').is_some()
}

fn drawn(rows: [u8; HEIGHT], reads: char, fallback: RomCell) -> Symbol {
    Symbol::Drawn { shape: Shape::new(&rows), reads, fallback: vec![fallback] }
}

#[cfg(test)]
pub mod testing {
    use std::collections::HashSet;

    use super::*;

    pub fn read(symbols: &[Symbol]) -> String {
        let read = |symbol: &Symbol| match symbol {
            Symbol::Rom(RomCell { reads, .. }) | Symbol::Drawn { reads, .. } => *reads,
            Symbol::Slot(_) => unreachable!(),
        };
        symbols.iter().map(read).collect()
    }

    pub fn dots(symbol: &Symbol, rom: Rom) -> Shape {
        match symbol {
            Symbol::Rom(cell) => rom.dots(cell.code),
            Symbol::Drawn { shape, .. } => *shape,
            Symbol::Slot(_) => unreachable!(),
        }
    }

    pub fn slots_used(symbols: &[Symbol]) -> usize {
        let shape =
            |symbol: &Symbol| if let Symbol::Drawn { shape, .. } = symbol { Some(*shape) } else { None };
        symbols.iter().filter_map(shape).collect::<HashSet<_>>().len()
    }
}
