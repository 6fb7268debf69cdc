//! The internals that the targets in fuzz/ work on. No part of the library's API.

pub use super::cli::commands::batch::parser::{Parser as BatchParser, Step};
pub use super::cli::commands::batch::words::split as batch_words;
pub use super::cli::commands::glyph::file::{Glyph, Notation, parse_glyph_rows, parse_glyphs, write_glyphs};
pub use crate::driver::bus::PinMap;
pub use crate::driver::hd44780::{Byte, Geometry};
pub use crate::driver::screen::{Light, Screen};
pub use crate::linux::key::Key;
pub use crate::linux::settings::{ConfigFile, Connection, Layer, OPTIONS, Settings, Sources, Written};
pub use crate::linux::store::Saved;
pub use crate::pages::Canvas;
pub use crate::pages::lcdproc::Clients;
pub use crate::pages::status::{StatusConfig, fuzz_config, fuzz_template, parse_status};
pub use crate::text::widgets::big;
pub use crate::text::{Decoder, Figure, decode, parse_byte, parse_duration, parse_number, parse_numbers};
pub use crate::text::{Rom, Shape, Token, Tokenizer, tokens};
