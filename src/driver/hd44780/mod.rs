//! The instructions, panels and timing that every controller shares with the HD44780. Pure.

mod direction;
mod geometry;
mod instruction;
mod registers;
mod timing;

pub use direction::Direction;
pub use geometry::Geometry;
pub use instruction::{Byte, Instruction};
pub use registers::{Address, CGRAM_SIZE, Control, DDRAM_SIZE, Entry, Function, Registers};
pub use timing::Timing;
