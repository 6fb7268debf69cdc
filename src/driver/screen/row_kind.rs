//! What is remembered of how a row was written.

use serde::{Deserialize, Serialize};

/// How a row got its text, which decides where a word that grows may go.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum RowKind {
    /// Replaced as a whole, and cut at its end.
    #[default]
    Line,
    /// A line that last changed by moving one cell to the left.
    Moving,
    /// A line whose last word goes on in the next row.
    Broken,
    /// The row was written at the cursor, so none of its text may be cut.
    Printed,
    /// Printed, and continued in the next row.
    Wrapped,
}

impl RowKind {
    /// The row's text no longer goes on in the next row.
    pub fn end_here(&mut self) {
        match self {
            Self::Broken => *self = Self::Line,
            Self::Wrapped => *self = Self::Printed,
            _ => {}
        }
    }
}
