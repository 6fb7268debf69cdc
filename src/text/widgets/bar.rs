//! A horizontal bar.

use super::{FULL_ROW, HEIGHT, drawn, has_block, solid};
use crate::text::{Rom, RomCell, Shape, Symbol};

/// Exactly `width` cells, lit to the nearest dot column; short of slots, to the nearest cell.
pub fn bar(percent: f64, width: usize, rom: Rom, slots: usize) -> Vec<Symbol> {
    // The cast makes NaN 0.
    let columns = (percent.clamp(0.0, 100.0) * width as f64 * Shape::WIDTH as f64 / 100.0).round() as usize;
    let (whole, part) = (columns / Shape::WIDTH, columns % Shape::WIDTH);
    let draws_block = !has_block(rom) && slots > 0;
    let block =
        if draws_block { drawn([FULL_ROW; HEIGHT], '█', solid(rom)) } else { Symbol::Rom(solid(rom)) };
    let rounds_up = part * 2 > Shape::WIDTH;

    let mut cells = vec![block.clone(); whole];
    if part > 0 && slots > usize::from(draws_block && whole > 0) {
        let fallback = if rounds_up { solid(rom) } else { RomCell::SPACE };
        cells.push(drawn([!(FULL_ROW >> part); HEIGHT], ['▎', '▍', '▋', '▊'][part - 1], fallback));
    } else if rounds_up {
        cells.push(block);
    }
    cells.resize(width, Symbol::SPACE);
    cells
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::widgets::testing::{dots, read, slots_used};

    #[test]
    fn it_is_exact_to_one_dot_column() {
        for rom in Rom::ALL {
            for columns in 0..=80 {
                let cells = bar(f64::from(columns) * 1.25, 16, rom, 2);
                let lit: u32 = cells.iter().map(|cell| dots(cell, rom).rows()[7].count_ones()).sum();
                assert_eq!((cells.len(), lit), (16, columns));
            }
        }
    }

    #[test]
    fn short_of_slots_it_rounds_to_a_cell() {
        assert_eq!(read(&bar(65.0, 4, Rom::A00, 1)), "██▋ ");
        assert_eq!(read(&bar(65.0, 4, Rom::A00, 0)), "███ ");
        assert_eq!(read(&bar(60.0, 4, Rom::A02, 1)), "██  ");
        assert_eq!(read(&bar(10.0, 4, Rom::A02, 1)), "▍   ");
        assert_eq!(read(&bar(60.0, 4, Rom::ST0B, 0)), "##  ");
    }

    #[test]
    fn odd_values_are_clamped() {
        let bars = [-5.0, f64::NAN, 250.0, f64::INFINITY].map(|percent| read(&bar(percent, 2, Rom::A00, 8)));
        assert_eq!(bars, ["  ", "  ", "██", "██"]);
    }

    #[test]
    fn it_keeps_to_its_width_and_slots() {
        let mut random = fastrand::Rng::with_seed(3);
        for rom in Rom::ALL.repeat(500) {
            let (width, slots) = (random.usize(..=40), random.usize(..3));
            let cells = bar(random.f64() * 100.0, width, rom, slots);
            assert!(cells.len() == width && slots_used(&cells) <= slots);
        }
    }
}
