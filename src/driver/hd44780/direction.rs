//! Left and right.

/// A way along a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// Towards column 0.
    Left,
    /// Away from column 0.
    Right,
}

impl Direction {
    pub(super) fn right_if(right: bool) -> Self {
        if right { Self::Right } else { Self::Left }
    }

    pub(crate) fn reversed(self) -> Self {
        Self::right_if(self == Self::Left)
    }
}
