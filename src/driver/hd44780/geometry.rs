//! Which DDRAM cell each place on the panel shows.

use std::collections::HashSet;
use std::fmt;
use std::str::FromStr;

use super::Function;
use crate::error::{Error, Result, refuse};
use crate::text::printable;

const NOT_A_SIZE: &str = "is not a panel size; write COLSxROWS, from 8x1 to 40x4, or 16x1-linear";

const SPLIT_AT: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Geometry {
    cols: usize,
    rows: usize,
    /// The common 16x1, which is 8x2 inside.
    split: bool,
    row_offsets: [u8; 4],
}

impl Geometry {
    /// A 16x1 is taken for the common kind, which is 8x2 inside, unless it is `linear`.
    pub fn of_size(cols: usize, rows: usize, linear: bool) -> Result<Self> {
        match (cols, rows) {
            (8..=40, 1..=4) if rows == 1 || !linear => {
                Ok(Self::new(cols, rows, (cols, rows) == (16, 1) && !linear))
            }
            (1..=4, 8..=40) => refuse!("columns come first: write {rows}x{cols}"),
            _ => refuse!("'{cols}x{rows}{}' {NOT_A_SIZE}", if linear { "-linear" } else { "" }),
        }
    }

    fn new(cols: usize, rows: usize, split: bool) -> Self {
        let mut geometry = Self { cols, rows, split, row_offsets: [0, 0x40, 0, 0x40] };
        if geometry.controllers() == 1 {
            geometry.row_offsets[2..].iter_mut().for_each(|offset| *offset += cols as u8);
        }
        geometry
    }

    pub fn with_row_offsets(mut self, offsets: &[u8]) -> Result<Self> {
        if offsets.len() != self.rows {
            refuse!("a {self} panel takes {} row offsets, not {}", self.rows, offsets.len());
        }
        self.row_offsets[..self.rows].copy_from_slice(offsets);
        let function = self.function();
        if let Some(offset) = offsets.iter().find(|&&offset| !function.has_cell(offset)) {
            refuse!("there is no cell at {offset:#04x}; rows usually start at 0x00, 0x40, 0x14 and 0x54");
        }
        let mut seen = HashSet::new();
        for row in 0..self.rows {
            if !(0..self.cols).all(|col| seen.insert(self.cell(row, col, function))) {
                refuse!("row {row} would overlap another row");
            }
        }
        Ok(self)
    }

    pub fn cols(&self) -> usize {
        self.cols
    }

    pub fn rows(&self) -> usize {
        self.rows
    }

    /// One controller holds 80 cells, so a 40x4 has two.
    pub fn controllers(&self) -> usize {
        if self.rows > 2 && self.cols > 20 { 2 } else { 1 }
    }

    /// The line count that the panel is made for.
    pub fn function(&self) -> Function {
        Function::new(self.rows > 1 || self.split, false)
    }

    /// The controller and DDRAM address shown here with no display shift; `None` where the panel is dark
    /// because a two-line panel is in one-line mode.
    pub fn cell(&self, row: usize, col: usize, function: Function) -> Option<(usize, u8)> {
        let (start, col) =
            if self.split && col >= SPLIT_AT { (0x40, col - SPLIT_AT) } else { (self.row_offsets[row], col) };
        let dark = !function.two_lines() && self.function().line_start(start) != 0;
        let controller = if self.controllers() == 2 { row / 2 } else { 0 };
        (!dark).then(|| (controller, function.along_line(start, col)))
    }
}

impl Default for Geometry {
    fn default() -> Self {
        Self::new(16, 2, false)
    }
}

impl FromStr for Geometry {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let lower = text.to_lowercase();
        let size = lower.trim().trim_end_matches("-linear");
        let linear = size.len() < lower.trim().len();
        let number = |part: &str| part.trim().parse::<usize>().ok();
        match size.split_once(['x', '×', '*']).and_then(|(cols, rows)| number(cols).zip(number(rows))) {
            Some((cols, rows)) => Self::of_size(cols, rows, linear),
            None => refuse!("'{}' {NOT_A_SIZE}", printable(text)),
        }
    }
}

impl fmt::Display for Geometry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let linear = (self.cols, self.rows, self.split) == (16, 1, false);
        write!(f, "{}x{}{}", self.cols, self.rows, if linear { "-linear" } else { "" })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn column(size: &str, col: usize) -> Vec<(usize, u8)> {
        let geometry: Geometry = size.parse().unwrap();
        (0..geometry.rows).map(|row| geometry.cell(row, col, geometry.function()).unwrap()).collect()
    }

    #[test]
    fn rows_start_where_the_glass_is_wired() {
        assert_eq!(column("16x4", 0), [(0, 0x00), (0, 0x40), (0, 0x10), (0, 0x50)]);
        assert_eq!(column("20X4", 0), [(0, 0x00), (0, 0x40), (0, 0x14), (0, 0x54)]);
        assert_eq!(column("40 x 4", 39), [(0, 0x27), (0, 0x67), (1, 0x27), (1, 0x67)]);
        assert_eq!(column("16x1", 8), [(0, 0x40)]);
        assert_eq!(column("16x1-linear", 8), [(0, 0x08)]);
    }

    #[test]
    fn wrong_sizes_and_offsets_are_named() {
        assert_eq!("2x16".parse::<Geometry>().unwrap_err().to_string(), "columns come first: write 16x2");
        for size in ["", "16", "41x2", "16x5", "0x0", "16x2-linear", "99999999999999999999x2"] {
            assert!(size.parse::<Geometry>().is_err(), "{size}");
        }
        let offsets = |offsets: &[u8]| Geometry::default().with_row_offsets(offsets).unwrap_err().to_string();
        assert!(offsets(&[0]).contains("takes 2 row offsets"));
        assert!(offsets(&[0, 8]).contains("row 1 would overlap"));
        assert!(offsets(&[0, 0xc0]).contains("no cell at 0xc0"));
    }
}
