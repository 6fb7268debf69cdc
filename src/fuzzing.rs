//! The internals that the targets in fuzz/ work on. No part of the library's API.

pub use crate::bus::Pins;
pub use crate::cli::batch::{Parser as BatchParser, Step};
pub use crate::hd44780::{Byte, Geometry};
pub use crate::input::{Decoder, Figure, decode, parse_byte, parse_duration, parse_number, parse_numbers};
pub use crate::key::Key;
pub use crate::lcdproc::Clients;
pub use crate::pages::Canvas;
pub use crate::screen::{Light, Screen};
pub use crate::settings::{ConfigFile, Connection, KEYS, Settings, Sources};
pub use crate::status::{StatusConfig, fuzz_config, fuzz_template, parse_status};
pub use crate::store::Saved;
pub use crate::text::{
    Glyph, Notation, Rom, Shape, Token, Tokenizer, parse_glyph_rows, parse_glyphs, tokens, write_glyphs,
};
pub use crate::widgets::big;
