//! Digits as tall as the panel, with any other text beside them.

mod parts;
mod tile;

use std::collections::BTreeSet;

use super::{drawn, has_block};
use crate::error::{Result, refuse};
use crate::text::{Rom, Symbol, spell_within, symbols};
use parts::{Part, split};
use tile::{Size, Tile};

/// Which neighbours have an empty cell between them.
#[derive(Clone, Copy)]
enum Spacing {
    All,
    /// Punctuation brings some room of its own.
    Digits,
    None,
}

/// Cells to a digit, and spacing, the best first. Only the thinnest digits stay apart with no spacing.
const STYLES: [(usize, Spacing); 6] = [
    (Size::WIDE, Spacing::All),
    (Size::WIDE, Spacing::Digits),
    (2, Spacing::All),
    (2, Spacing::Digits),
    (1, Spacing::Digits),
    (1, Spacing::None),
];

/// `text` in the widest style that fits: `rows` rows of equal length, at most `cols`.
pub fn big(text: &str, cols: usize, rows: usize, rom: Rom, slots: usize) -> Result<Vec<Vec<Symbol>>> {
    if !(1..=4).contains(&rows) {
        refuse!("big digits are 1 to 4 rows tall, not {rows}");
    }
    let ordinary = symbols(text, rom);
    let spelling = spell_within(&ordinary, rom, slots);
    if spelling.width() > cols {
        refuse!(
            "the text is {} columns wide in the narrowest digits, and there is room for {cols}",
            spelling.width()
        );
    }
    let (parts, slots) = split(text, rom, slots);
    let has_digits = parts.iter().any(|part| matches!(part, Part::Big(_)));
    let styles = if rows > 1 && has_digits { &STYLES[..] } else { &[] };
    let styled = styles.iter().find_map(|&(digit_cols, spacing)| {
        // Limit the height of the thinnest digits. Taller ones look spindly, and need more than eight shapes.
        let size = Size { cols: digit_cols, rows: if digit_cols == 1 { 2 } else { rows } };
        let columns: Vec<_> = parts.iter().flat_map(|part| part.columns(size, spacing)).collect();
        (columns.len() <= cols).then(|| draw(&columns, size, rom, slots))?
    });
    Ok(centre(styled.unwrap_or_else(|| vec![spelling.with_room_for_letters(&ordinary)]), rows))
}

enum Column<'a> {
    /// A character, and which of its columns this is.
    Big(char, usize),
    Ordinary {
        symbol: &'a Symbol,
        row: usize,
    },
}

impl Part {
    fn columns(&self, size: Size, spacing: Spacing) -> Vec<Column<'_>> {
        match self {
            Self::Big(digits) => lay_out(digits, size, spacing),
            Self::Ordinary(text) => {
                // A degree sign belongs at the top, and takes its letter with it.
                let is_raised =
                    text.iter().filter_map(Symbol::reads).find(|&reads| reads != ' ') == Some('°');
                let row = if is_raised { 0 } else { size.rows - 1 };
                text.iter().map(|symbol| Column::Ordinary { symbol, row }).collect()
            }
        }
    }
}

fn lay_out(text: &str, size: Size, spacing: Spacing) -> Vec<Column<'static>> {
    let has_strokes = |character: char| character.is_ascii_digit() || character == '-';
    let mut columns = Vec::new();
    for character in text.chars() {
        let is_spaced = columns.last().is_some_and(|&(previous, _)| match spacing {
            Spacing::All => true,
            Spacing::Digits => has_strokes(previous) && has_strokes(character),
            Spacing::None => false,
        });
        columns.extend(is_spaced.then_some((' ', 0)));
        columns.extend((0..size.cols_of(character)).map(|col| (character, col)));
    }
    columns.into_iter().map(|(character, col)| Column::Big(character, col)).collect()
}

/// `None` if the slots are too few for these digits to be read.
fn draw(columns: &[Column], size: Size, rom: Rom, slots: usize) -> Option<Vec<Vec<Symbol>>> {
    let tile = |column: &Column, row| match *column {
        Column::Big(character, col) => size.tile(character, row, col),
        Column::Ordinary { .. } => Tile::Blank,
    };
    let tiles = |row| columns.iter().map(move |column| tile(column, row));
    let is_in_rom = |tile: &Tile| *tile == Tile::Blank || (*tile == Tile::Block && has_block(rom));
    let wanted: BTreeSet<Tile> = (0..size.rows).flat_map(tiles).filter(|tile| !is_in_rom(tile)).collect();
    // No ROM has corners, which only the wide digits do without.
    if size.cols < Size::WIDE && wanted.iter().skip(slots).any(|tile| matches!(tile, Tile::Edges(_))) {
        return None;
    }
    let symbol = |tile: Tile| {
        if wanted.iter().take(slots).any(|&granted| granted == tile) {
            drawn(tile.dots(size), tile.reads(), tile.plain(rom))
        } else {
            Symbol::Rom(tile.plain(rom))
        }
    };
    let cell = |column: &Column, at| match *column {
        Column::Ordinary { symbol, row } if row == at => symbol.clone(),
        _ => symbol(tile(column, at)),
    };
    Some((0..size.rows).map(|row| columns.iter().map(|column| cell(column, row)).collect()).collect())
}

/// Adds blank rows above and below, to make `rows`.
fn centre(mut cells: Vec<Vec<Symbol>>, rows: usize) -> Vec<Vec<Symbol>> {
    let above = (rows - cells.len()) / 2;
    cells.resize(rows, vec![Symbol::SPACE; cells[0].len()]);
    cells.rotate_right(above);
    cells
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::widgets::testing::{read, slots_used};

    fn shown(text: &str, cols: usize, rows: usize, rom: Rom, slots: usize) -> Vec<String> {
        big(text, cols, rows, rom, slots).unwrap().iter().map(|row| read(row)).collect()
    }

    #[test]
    #[rustfmt::skip]
    fn a_clock_fits_the_common_panels() {
        assert_eq!(shown("12:34", 16, 2, Rom::A00, 8), ["▀█  ══█•══█ █▄█",
                                                        "▄█▄ █▄▄•▄▄█   █"]);
        assert_eq!(shown("12:34", 20, 4, Rom::A02, 8), ["▀█  ▀▀█   ▀▀█ █ █",
                                                        " █  ▄▄█ • ▄▄█ █▄█",
                                                        " █  █   •   █   █",
                                                        "▄█▄ █▄▄   ▄▄█   █"]);
        assert_eq!(shown("12:34", 16, 1, Rom::A00, 8), ["12:34"]);
    }

    #[test]
    #[rustfmt::skip]
    fn what_has_no_big_form_stands_beside_the_digits() {
        let shown = |text| shown(text, 16, 2, Rom::A00, 8);
        assert_eq!(shown("21,5°C"),    ["══█ ▀█  █══°C",
                                        "█▄▄ ▄█▄,▄▄█  "]);
        assert_eq!(shown("3d 4h"),     ["══█  █▄█ ",
                                        "▄▄█d   █h"]);
        assert_eq!(shown("CO2: −7%"),  ["     ▄▄ ▀▀█ ",
                                        "CO2:      █%"]);
        assert_eq!(shown("Wi-Fi off"), ["Wi-Fi off",
                                        "         "]);
    }

    #[test]
    fn longer_text_takes_narrower_digits() {
        let width = |text, cols, rows| shown(text, cols, rows, Rom::A00, 8)[0].chars().count();
        assert_eq!([width("12:34:56", 20, 4), width("12:34:56", 16, 2), width("12:34", 5, 2)], [17, 11, 5]);
    }

    #[test]
    #[rustfmt::skip]
    fn with_no_slots_it_uses_the_rom() {
        assert_eq!(shown("-2.0", 16, 2, Rom::A00, 0), ["__ ==█   █^█",
                                                       "   █__ . █_█"]);
        assert_eq!(shown("12:34:56", 16, 2, Rom::A00, 0), ["12:34:56",
                                                           "        "]);
    }

    #[test]
    fn eight_slots_are_enough_for_every_style() {
        for rom in Rom::ALL {
            for (cols, rows) in [11, 30, 40].into_iter().flat_map(|cols| [(cols, 2), (cols, 3), (cols, 4)]) {
                assert!(
                    !shown("01234:56789", cols, rows, rom, 8).concat().contains('0'),
                    "{cols}x{rows} on {rom}"
                );
            }
        }
    }

    #[test]
    fn a_refusal_says_why() {
        let refusal = |text| big(text, 8, 2, Rom::A00, 8).unwrap_err().to_string();
        assert_eq!(
            refusal("123456789"),
            "the text is 9 columns wide in the narrowest digits, and there is room for 8"
        );
    }

    #[test]
    fn it_keeps_to_its_size_and_slots() {
        let mut random = fastrand::Rng::with_seed(5);
        for rom in Rom::ALL.repeat(500) {
            let text: String = (0..random.usize(..=8))
                .map(|_| random.choice("0123456789:.- ,%°♥".chars().collect::<Vec<_>>()).unwrap())
                .collect();
            let (cols, rows, slots) = (random.usize(8..=40), random.usize(1..=4), random.usize(..=8));
            let cells = big(&text, cols, rows, rom, slots).unwrap();
            assert!(cells.len() == rows && cells.iter().all(|row| row.len() == cells[0].len()));
            assert!(cells[0].len() <= cols && slots_used(&cells.concat()) <= slots);
        }
    }
}
