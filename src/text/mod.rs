//! Text: decoding, Unicode to symbols, ROMs, the font and widgets. It knows nothing of devices.

mod ansi;
mod decode;
mod escape;
mod font;
mod grapheme;
mod icons;
mod isolate;
mod kanji;
mod look_alike;
mod parse;
mod printable;
mod rom;
mod romaji;
mod shape;
mod sheet;
mod spell;
mod symbol;
mod tokenizer;
mod transliterate;
pub mod widgets;
mod words;

pub use decode::read_file;
pub use icons::{icon, icons};
pub use parse::{Figure, cut, did_you_mean, normalise, parse_byte, parse_duration, parse_number};
pub use printable::{printable, printable_path};
pub use rom::Rom;
pub use shape::Shape;
pub use spell::letter;
pub use symbol::{Alphabet, Extent, Isolate, RomCell, Symbol, Token};
pub use tokenizer::{symbols, tokens};
pub use words::{Budget, Case, respell, spell_within};

#[cfg(feature = "cli")]
pub use self::{
    ansi::without_escapes,
    decode::{
        Decoder, LineSplitter, MAX_FILE_BYTES, MAX_RECORD_BYTES, Record, RecordSplitter, SAMPLE_BYTES,
        decode, is_json_document, strict_json,
    },
    kanji::is_kanji,
    parse::{characters, cut_length, number_split_at, parse_numbers, remedy, without_unit},
    printable::harmless,
    spell::slot_character,
    tokenizer::{Tokenizer, lines},
};
