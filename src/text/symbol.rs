//! What text becomes before a screen gives it cells and slots.

use std::num::NonZeroU8;

use serde::{Deserialize, Serialize};

use super::{Shape, font};

/// A character that the ROM can show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RomCell {
    pub code: u8,
    /// How it reads: `°` for the look-alike 0xDF. One terminal column wide, unless it is a kanji.
    pub reads: char,
    pub isolate: Option<Isolate>,
}

impl RomCell {
    pub const SPACE: Self = Self::ascii(b' ');
    pub const UNKNOWN: Self = Self::ascii(b'?');
    /// A blank that is there for the transliteration of the word before it to grow into.
    pub const PADDING: Self = Self::new(b' ', '\u{2007}');

    pub const fn new(code: u8, reads: char) -> Self {
        Self { code, reads, isolate: None }
    }

    /// Only for the characters that every ROM has at their ASCII codes.
    pub const fn ascii(code: u8) -> Self {
        Self::new(code, code as char)
    }
}

/// One cell's worth of text, unless it has to fall back.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Symbol {
    Rom(RomCell),
    /// A glyph slot that the user named.
    Slot(u8),
    /// A shape that borrows a slot. With none to borrow, `fallback` (never empty) is shown.
    /// A letter that cannot or may not be drawn has a blank shape.
    Drawn {
        shape: Shape,
        reads: char,
        fallback: Vec<RomCell>,
    },
}

impl Symbol {
    pub const SPACE: Self = Self::Rom(RomCell::SPACE);

    pub fn reads(&self) -> Option<char> {
        match *self {
            Self::Rom(RomCell { reads, .. }) | Self::Drawn { reads, .. } => Some(reads),
            Self::Slot(_) => None,
        }
    }

    pub fn isolate(&self) -> Option<Isolate> {
        match self {
            Self::Rom(cell) => cell.isolate,
            Self::Drawn { fallback, .. } => fallback.first()?.isolate,
            Self::Slot(_) => None,
        }
    }

    /// The shape that it needs a slot for.
    pub fn shape(&self) -> Option<Shape> {
        if let Self::Drawn { shape, .. } = self { Some(*shape) } else { None }
    }

    /// `None` for anything else, such as an icon that only reads like a letter.
    pub fn letter(&self) -> Option<(char, Alphabet)> {
        let reads = self.reads()?;
        let alphabet = Alphabet::of(reads)?;
        let is_its_shape = |shape: Shape| shape.is_blank() || Some(shape) == font::shape(reads);
        self.shape().is_none_or(is_its_shape).then_some((reads, alphabet))
    }

    pub fn is_undrawable(&self) -> bool {
        self.shape().is_some_and(|shape| shape.is_blank()) && self.letter().is_some()
    }
}

/// Text that is put in order by itself, and has no say in whether its row runs from right to left.
///
/// Each symbol carries the number of its isolate. So an isolate takes no cell, and survives being cut, wrapped or
/// scrolled. Spaces and named slots carry none: they are inside if their neighbours on both sides are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Isolate(NonZeroU8);

impl Isolate {
    /// An isolate with this number. Neighbouring isolates must have different numbers, or they merge.
    pub fn numbered(number: usize) -> Self {
        Self(NonZeroU8::MIN.saturating_add((number % usize::from(u8::MAX)) as u8))
    }

    /// Puts `symbol` inside, and out of any other isolate.
    pub fn enclose(self, symbol: &mut Symbol) {
        match symbol {
            Symbol::Rom(cell) if cell.reads != ' ' => cell.isolate = Some(self),
            Symbol::Drawn { fallback, .. } => fallback.iter_mut().for_each(|cell| cell.isolate = Some(self)),
            _ => {}
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Alphabet {
    Latin,
    Greek,
    Cyrillic,
    Hebrew,
}

impl Alphabet {
    pub fn of(letter: char) -> Option<Self> {
        let alphabet = match letter {
            'A'..='z' | 'À'..='\u{24f}' | '\u{1e00}'..='\u{1eff}' => Self::Latin,
            '\u{370}'..='\u{3ff}' | '\u{1f00}'..='\u{1fff}' => Self::Greek,
            '\u{400}'..='\u{52f}' => Self::Cyrillic,
            '\u{5d0}'..='\u{5f2}' => Self::Hebrew,
            _ => return None,
        };
        letter.is_alphabetic().then_some(alphabet)
    }
}

/// A symbol, or one of the controls that move the cursor or erase.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Token {
    Symbol(Symbol),
    Newline,
    Return,
    Backspace,
    Tab,
    FormFeed,
    /// A place that may be off the screen. Without a row, the cursor stays in its own.
    MoveTo {
        row: Option<u8>,
        col: u8,
    },
    EraseRow(Extent),
    EraseScreen(Extent),
}

/// How much is erased. The cursor's own cell always is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extent {
    FromCursor,
    ToCursor,
    All,
}
