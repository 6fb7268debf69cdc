//! The dots of one character.

/// Five dots wide, bit 4 on the left. The 5x8 font uses 8 rows; the 5x10 font uses 10 and a cursor row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Shape([u8; Shape::MAX_ROWS]);

impl Shape {
    pub const WIDTH: usize = 5;
    pub const MAX_ROWS: usize = 11;

    /// Missing rows are blank. Rows and bits that no controller shows are dropped.
    pub const fn new(rows: &[u8]) -> Self {
        let mut kept = [0; Self::MAX_ROWS];
        let mut row = 0;
        while row < rows.len() && row < Self::MAX_ROWS {
            kept[row] = rows[row] & 0x1f;
            row += 1;
        }
        Self(kept)
    }

    pub const fn rows(&self) -> &[u8; Self::MAX_ROWS] {
        &self.0
    }

    pub fn is_blank(&self) -> bool {
        *self == Self::default()
    }

    /// Whether any dot lies below the 5x8 font's rows.
    pub fn is_tall(&self) -> bool {
        self.0[8..].iter().any(|&row| row != 0)
    }
}
