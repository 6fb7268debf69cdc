//! The terminal's keys and mouse.

pub mod decoder;
pub mod keyboard;
