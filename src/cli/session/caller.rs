//! What the session keeps for a program that drives it, as through `batch`.

use super::change::Change;

#[derive(Default)]
pub(super) struct Caller {
    /// While there is a list, changes to the screen go into it instead of being made.
    pub changes: Option<Vec<Change>>,
    /// While there is a buffer, what is printed goes into it.
    pub output: Option<Vec<u8>>,
    /// Why the last frame was saved but not shown.
    pub unshown: Option<crate::Error>,
    pub reader: Reader,
}

/// Whoever has the other end of standard output.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Reader {
    /// Its going is noticed only at the next write.
    #[default]
    Unwatched,
    Watched,
    Gone,
}
