//! What every kind of key hardware does once it is open.

use std::os::fd::BorrowedFd;
use std::time::Instant;

use super::hold::Edge;
use crate::error::Result;

/// A source that is open.
pub trait Buttons {
    /// One is readable when there are edges.
    fn descriptors(&self) -> Vec<BorrowedFd<'_>> {
        Vec::new()
    }

    /// When to read again, for buttons that cannot wake us.
    fn next_poll(&self) -> Option<Instant> {
        None
    }

    /// The edges since the last call. It does not wait for any.
    fn read(&mut self, now: Instant) -> Result<Vec<Edge>>;
}
