//! Unicode to cells: ROM tables, the font, icons and glyph files. Knows nothing of devices.

mod ansi;
mod escape;
mod font;
mod glyph_file;
mod grapheme;
mod icons;
mod kanji;
mod look_alike;
mod rom;
mod shape;
mod sheet;
mod spell;
mod symbol;
mod tokenizer;
mod transliterate;
mod words;

pub use glyph_file::{Glyph, Notation, parse_glyph_rows, parse_glyphs, write_glyphs};
pub use icons::{icon, icons};
pub use kanji::is_kanji;
pub use rom::Rom;
pub use shape::Shape;
pub use spell::letter;
pub use symbol::{Alphabet, RomCell, Symbol, Token};
pub use tokenizer::{Tokenizer, symbols, tokens};
pub use words::{Budget, Case, respell, spell_within};
