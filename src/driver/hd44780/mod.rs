//! The instructions, panels and timing that every controller shares with the HD44780. Pure.

mod geometry;
mod instruction;
mod registers;
mod timing;

pub use geometry::Geometry;
pub use instruction::{Byte, Direction, Instruction};
pub use registers::{Address, CGRAM_SIZE, Control, DDRAM_SIZE, Entry, Function, Registers};
pub use timing::Timing;
