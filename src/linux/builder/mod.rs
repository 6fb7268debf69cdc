//! [`Builder`]: how a program describes a display, and opens it.

mod open;
mod options;
#[cfg(test)]
mod tests;

pub use options::Builder;
