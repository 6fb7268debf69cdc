//! The terminal: its keys and mouse, and the drawing of a panel in it.

mod decoder;
mod keyboard;
mod panel;

pub use decoder::{KeyDecoder, TerminalEvent};
pub use keyboard::{Keyboard, is_in_background};
pub use panel::framed;
