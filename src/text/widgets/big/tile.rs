//! Cuts seven-segment characters into cells.

use crate::text::widgets::{FULL_ROW, HEIGHT, solid};
use crate::text::{Rom, RomCell, Shape};

const TOP: u8 = 1;
const BOTTOM: u8 = 2;
const LEFT: u8 = 4;
const RIGHT: u8 = 8;

/// One cell of a big character, in the order in which they deserve a slot.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Tile {
    Blank,
    Block,
    /// Strokes along a set of the cell's edges.
    Edges(u8),
    /// The bottom edge alone, for which `_` does nearly as well.
    Floor,
    /// A dot of `.` or `:`, starting at this dot row.
    Dot(usize),
}

/// The size of a digit, in cells.
#[derive(Clone, Copy, Debug)]
pub struct Size {
    pub cols: usize,
    pub rows: usize,
}

impl Size {
    /// The widest digits, whose uprights are whole cells.
    pub const WIDE: usize = 3;

    pub fn cols_of(self, character: char) -> usize {
        match character {
            '0'..='9' => self.cols,
            '-' => self.cols.min(2),
            // A space is as wide as a colon, so that a clock can blink without moving.
            _ => 1,
        }
    }

    pub fn tile(self, character: char, row: usize, col: usize) -> Tile {
        let is_last = row + 1 == self.rows;
        match (character, self.rows, row) {
            ('.', ..) if is_last => Tile::Dot(5),
            (':', 2, _) | (':', 4, 1 | 2) => Tile::Dot(3),
            (':', 3, 0) => Tile::Dot(5),
            (':', 3, 2) => Tile::Dot(0),
            // Give a wide 1 a flag and a foot, because a bare upright would leave a hole.
            ('1', ..) if self.cols == Self::WIDE => match col {
                1 => Tile::Block,
                0 if row == 0 => Tile::Edges(TOP),
                _ if is_last => Tile::Floor,
                _ => Tile::Blank,
            },
            _ => match self.edges(character, row, col) {
                0 => Tile::Blank,
                BOTTOM => Tile::Floor,
                edges if self.cols == Self::WIDE && edges & (LEFT | RIGHT) != 0 => Tile::Block,
                edges => Tile::Edges(edges),
            },
        }
    }

    fn edges(self, character: char, row: usize, col: usize) -> u8 {
        // The usual names: a to f run clockwise from the top, and g is the middle.
        let segments = match character {
            '0' => "abcdef",
            '1' => "bc",
            '2' => "abdeg",
            '3' => "abcdg",
            '4' => "bcfg",
            '5' => "acdfg",
            '6' => "acdefg",
            // Give 7 a hook, so that it can reuse the shapes of 0 when slots are short.
            '7' if self.rows == 2 && self.cols < Self::WIDE => "abcf",
            '7' => "abc",
            '8' => "abcdefg",
            '9' => "abcdfg",
            '-' => "g",
            _ => "",
        };
        let (is_upper, is_left, is_right) = (row < self.rows / 2, col == 0, col + 1 == self.cols);
        let edge = |segment| match segment {
            'a' if row == 0 => TOP,
            'b' if is_right && is_upper => RIGHT,
            'c' if is_right && !is_upper => RIGHT,
            'd' if row + 1 == self.rows => BOTTOM,
            'e' if is_left && !is_upper => LEFT,
            'f' if is_left && is_upper => LEFT,
            'g' if self.rows == 3 && row == 1 => TOP,
            'g' if self.rows != 3 && row + 1 == self.rows / 2 => BOTTOM,
            _ => 0,
        };
        segments.chars().fold(0, |edges, segment| edges | edge(segment))
    }
}

impl Tile {
    pub fn dots(self, size: Size) -> [u8; HEIGHT] {
        let thickness = if size.cols == Size::WIDE { size.rows } else { size.cols };
        let upright = FULL_ROW >> (Shape::WIDTH - size.cols);
        std::array::from_fn(|row| match self {
            Self::Blank => 0,
            Self::Block => FULL_ROW,
            Self::Floor if row >= HEIGHT - thickness => FULL_ROW,
            Self::Dot(top) if size.cols == Size::WIDE && (top..top + 3).contains(&row) => 0b01110,
            Self::Dot(top) if size.cols < Size::WIDE && (top + 1..top + 3).contains(&row) => 0b01100,
            Self::Floor | Self::Dot(_) => 0,
            Self::Edges(edges) => {
                let lit = |edge, dots| if edges & edge != 0 { dots } else { 0 };
                let bar = if row < thickness {
                    TOP
                } else if row >= HEIGHT - thickness {
                    BOTTOM
                } else {
                    0
                };
                lit(bar, FULL_ROW) | lit(LEFT, upright << (Shape::WIDTH - size.cols)) | lit(RIGHT, upright)
            }
        })
    }

    pub fn reads(self) -> char {
        const BY_EDGES: [char; 16] =
            [' ', '▀', '▄', '═', '▌', '▛', '▙', '⊏', '▐', '▜', '▟', '⊐', '║', '⊓', '⊔', '□'];
        match self {
            Self::Blank => ' ',
            Self::Block => '█',
            Self::Edges(edges) => BY_EDGES[usize::from(edges & 0xf)],
            Self::Floor => '▄',
            Self::Dot(5) => '.',
            Self::Dot(_) => '•',
        }
    }

    /// The nearest that the ROM comes to it.
    pub fn plain(self, rom: Rom) -> RomCell {
        match self {
            Self::Blank => RomCell::SPACE,
            Self::Edges(TOP) => rom.cell('¯').unwrap_or(RomCell::ascii(b'^')),
            Self::Edges(edges) if edges == TOP | BOTTOM => RomCell::ascii(b'='),
            Self::Block | Self::Edges(_) => solid(rom),
            Self::Floor => RomCell::ascii(b'_'),
            Self::Dot(5) => RomCell::ascii(b'.'),
            Self::Dot(_) => rom.cell('·').unwrap_or(RomCell::ascii(b'.')),
        }
    }
}
