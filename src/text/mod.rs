//! Text: decoding, Unicode to symbols, ROMs, the font and widgets. It knows nothing of devices.

mod ansi;
mod decode;
mod escape;
mod font;
mod grapheme;
mod icons;
mod kanji;
mod look_alike;
mod parse;
mod printable;
mod rom;
mod shape;
mod sheet;
mod spell;
mod symbol;
mod tokenizer;
mod transliterate;
pub mod widgets;
mod words;

pub use decode::{Decoder, MAX_FILE_BYTES, decode, read_file};
pub use icons::{icon, icons};
pub use kanji::is_kanji;
pub use parse::{
    Figure, did_you_mean, normalise, parse_byte, parse_duration, parse_number, parse_numbers, without_unit,
};
pub use printable::{harmless, printable, printable_path};
pub use rom::Rom;
pub use shape::Shape;
pub use spell::letter;
pub use symbol::{Alphabet, RomCell, Symbol, Token};
pub use tokenizer::{Tokenizer, symbols, tokens};
pub use words::{Budget, Case, respell, spell_within};
