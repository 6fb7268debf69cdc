//! The programs that status pages run.

mod child;
pub mod follow;
mod runner;

pub use self::runner::Programs;
