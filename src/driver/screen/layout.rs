//! From rows and columns to memory and back, under a display shift.

use crate::driver::hd44780::{DDRAM_SIZE, Function, Geometry};

/// The addresses of two controllers.
pub const PLACES: usize = 2 * DDRAM_SIZE;

/// A DDRAM address, with the controller in bit 7.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Place(pub u8);

impl Place {
    pub fn new(chip: usize, address: u8) -> Self {
        Self((chip as u8) << 7 | address)
    }

    pub fn chip(self) -> usize {
        usize::from(self.0 >> 7)
    }

    pub fn address(self) -> u8 {
        self.0 & 0x7f
    }

    pub fn index(self) -> usize {
        usize::from(self.0)
    }
}

/// The rows and columns that are lit, counted from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Layout {
    /// The controller's function setting. Only its line count is used.
    function: Function,
    unshifted: Vec<Vec<Place>>,
    positions: Box<[Option<(u8, u8)>; PLACES]>,
}

impl Layout {
    pub fn new(geometry: Geometry, function: Function) -> Self {
        let function = Function::new(function.two_lines(), false);
        let lit_cells = |row| -> Vec<Place> {
            let cells = (0..geometry.cols()).filter_map(|col| geometry.cell(row, col, function));
            // A long one-line panel in two-line mode would show its first cells twice.
            let cells = cells.take(function.line_length().into());
            cells.map(|(chip, address)| Place::new(chip, address)).collect()
        };
        let mut unshifted: Vec<_> =
            (0..geometry.rows()).map(lit_cells).filter(|row| !row.is_empty()).collect();
        if unshifted.is_empty() {
            // Row offsets can put every row on the second line. Text still needs somewhere to go.
            unshifted.push((0..geometry.cols() as u8).map(Place).collect());
        }
        let cols = unshifted.iter().map(Vec::len).min().unwrap_or(0);
        let mut positions = Box::new([None; PLACES]);
        for (row, places) in unshifted.iter_mut().enumerate() {
            places.truncate(cols);
            for (col, place) in places.iter().enumerate() {
                positions[place.index()] = Some((row as u8, col as u8));
            }
        }
        Self { function, unshifted, positions }
    }

    pub fn rows(&self) -> usize {
        self.unshifted.len()
    }

    pub fn cols(&self) -> usize {
        self.unshifted[0].len()
    }

    pub fn place(&self, row: usize, col: usize, shift: u8) -> Place {
        self.along(self.unshifted[row][col], shift.into())
    }

    /// The row and column of a place, or `None` if it is out of sight.
    pub fn position(&self, place: Place, shift: u8) -> Option<(usize, usize)> {
        if !self.function.has_cell(place.address()) {
            return None;
        }
        let back = if shift == 0 { 0 } else { self.function.line_length() - shift };
        self.positions[self.along(place, back.into()).index()].map(|(row, col)| (row.into(), col.into()))
    }

    /// The places out of sight beyond the end of a row, which a display shift would bring in.
    pub fn tail(&self, row: usize, shift: u8) -> impl Iterator<Item = Place> {
        let last = self.unshifted[row][self.cols() - 1];
        let hidden = (1..)
            .map(move |cells| self.along(last, cells))
            .take_while(|place| self.positions[place.index()].is_none());
        hidden.take(self.function.line_length().into()).map(move |place| self.along(place, shift.into()))
    }

    fn along(&self, place: Place, cells: usize) -> Place {
        // Most screens are not shifted, and a fast pipe comes here for every character.
        if cells == 0 {
            return place;
        }
        Place::new(place.chip(), self.function.along_line(place.address(), cells))
    }
}
