//! One character's place in memory.

use serde::{Deserialize, Serialize};

use crate::text::{self, Alphabet, Isolate, Rom, RomCell, Symbol};

/// Codes below this show a glyph slot.
pub const SLOT_CODES: u8 = 16;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Kind {
    /// The cell's code shows it.
    #[default]
    Code,
    /// A letter that the ROM lacks. How it is shown depends on its word and on the slots.
    Letter,
    /// The same, but it is never drawn.
    PlainLetter,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Cell {
    pub code: u8,
    /// The character that a look-alike, a borrowed slot or a letter stands for.
    pub stands_for: Option<char>,
    pub kind: Kind,
    /// A bit for the glyph slot that this letter is drawn in now.
    pub holds: u8,
    /// Whether it was written from right to left, and so is in that order already.
    pub backwards: bool,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub isolate: Option<Isolate>,
}

impl Cell {
    pub const BLANK: Self = Self::plain(b' ');

    pub const fn plain(code: u8) -> Self {
        Self { code, stands_for: None, kind: Kind::Code, holds: 0, backwards: false, isolate: None }
    }

    pub const fn standing_for(reads: char, code: u8) -> Self {
        Self { stands_for: Some(reads), ..Self::plain(code) }
    }

    /// `None` unless `symbol` is a letter that the ROM lacks.
    pub fn letter(symbol: &Symbol) -> Option<Self> {
        let (shape, (reads, _)) = (symbol.shape()?, symbol.letter()?);
        let kind = if shape.is_blank() { Kind::PlainLetter } else { Kind::Letter };
        Some(Self { kind, ..Self::standing_for(reads, b'?') })
    }

    pub fn alphabet(&self) -> Option<Alphabet> {
        Alphabet::of(self.stands_for?)
    }

    pub fn is_hebrew(&self) -> bool {
        self.alphabet() == Some(Alphabet::Hebrew)
    }

    pub fn reads(&self) -> char {
        let ascii = (b' '..=b'~').contains(&self.code).then_some(self.code.into());
        self.stands_for.or(ascii).unwrap_or(char::REPLACEMENT_CHARACTER)
    }

    /// The symbol that it was made from. A picture has its slot by now, and counts as that slot.
    pub fn symbol(&self, rom: Rom) -> Symbol {
        match self.kind {
            Kind::Code if self.code < SLOT_CODES => Symbol::Slot(self.code),
            Kind::Code => Symbol::Rom(RomCell::new(self.code, self.reads())),
            Kind::Letter => text::letter(self.reads(), rom),
            Kind::PlainLetter => text::letter(self.reads(), rom.with_plain_letters(true)),
        }
    }
}

impl From<RomCell> for Cell {
    fn from(RomCell { code, reads, .. }: RomCell) -> Self {
        let evident = code < SLOT_CODES || reads.is_ascii() && reads == char::from(code);
        Self { stands_for: (!evident).then_some(reads), ..Self::plain(code) }
    }
}
