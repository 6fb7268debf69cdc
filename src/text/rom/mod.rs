//! The character ROMs: what each code shows, and which code shows a character.

mod file;
mod tables;

use std::fmt;
use std::path::Path;
use std::str::FromStr;

use unicode_width::UnicodeWidthChar;

use self::file::OwnTable;
use super::kanji::is_kanji;
use super::{RomCell, Shape, font, icons, look_alike};
use crate::error::{Error, Result, refuse};

/// The set of characters that a controller was made with, and whether letters may be drawn to add to it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rom {
    set: Set,
    plain_letters: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Set {
    #[default]
    A00,
    A02,
    St0b,
    Cyrillic,
    St7032,
    Own(&'static OwnTable),
}

/// A00's `⁻¹`, which reads as `¹` but must not be shown for it.
const A00_INVERSE: u8 = 0xe9;

impl Rom {
    /// Japanese; by far the most common.
    pub const A00: Self = Self::of(Set::A00);
    /// European, with Cyrillic capitals.
    pub const A02: Self = Self::of(Set::A02);
    /// The ST7066's 0B: Western European and Greek.
    pub const ST0B: Self = Self::of(Set::St0b);
    /// English and Russian.
    pub const CYRILLIC: Self = Self::of(Set::Cyrillic);
    /// Japanese and Western European.
    pub const ST7032: Self = Self::of(Set::St7032);

    pub const ALL: [Self; 5] = [Self::A00, Self::A02, Self::ST0B, Self::CYRILLIC, Self::ST7032];

    const fn of(set: Set) -> Self {
        Self { set, plain_letters: false }
    }

    /// A user's own table. Errors name the file and the line.
    pub fn from_file(path: &Path) -> Result<Self> {
        Ok(Self::of(Set::Own(OwnTable::read(path)?.keep())))
    }

    #[cfg(fuzzing)]
    pub fn from_table(text: &str) -> Result<Self> {
        Ok(Self::of(Set::Own(OwnTable::parse(text)?.keep())))
    }

    /// With `plain_letters`, a letter that the ROM lacks is never drawn. Pictures still are.
    pub fn with_plain_letters(self, plain_letters: bool) -> Self {
        Self { plain_letters, ..self }
    }

    pub fn has_plain_letters(self) -> bool {
        self.plain_letters
    }

    /// The character that `code` shows. `None` for CGRAM and unassigned codes.
    pub fn reads(self, code: u8) -> Option<char> {
        self.table()[usize::from(code)].map(|character| match character {
            // Read this code as a degree sign if the ROM has no other, since that is its usual use.
            'ﾟ' if self.code('°').is_none() => '°',
            '🔔' => '⍾',
            _ if is_narrow(character) || is_kanji(character) => character,
            _ => {
                look_alike::of(character).find(|&twin| is_narrow(twin)).unwrap_or(char::REPLACEMENT_CHARACTER)
            }
        })
    }

    /// The dots that `code` lights. Blank for CGRAM and unassigned codes.
    pub fn dots(self, code: u8) -> Shape {
        let a00 = |code: u8| Some(tables::A00_UPPER_SHAPES[usize::from(code.checked_sub(0xa0)?)]);
        let shape = |character| {
            let in_font = font::shape(character).or_else(|| Some(icons::meaning(character)?.shape));
            // Only A00's sheet has pictures of the kana.
            let is_kana = matches!(character, '｡'..='ﾟ');
            if in_font.is_some() && !is_kana { in_font } else { a00(Self::A00.cell(character)?.code) }
        };
        let character = self.table()[usize::from(code)].filter(|&character| character != ' ');
        let own = if self.set == Set::A00 { a00(code) } else { None };
        own.or_else(|| character.and_then(shape)).unwrap_or_default()
    }

    /// The ROM's own `character`, or else one that looks the same.
    pub fn cell(self, character: char) -> Option<RomCell> {
        let mut twins = std::iter::once(character).chain(look_alike::of(character));
        let (twin, code) = twins.find_map(|twin| Some((twin, self.code(twin)?)))?;
        let reads = [character, twin].into_iter().find(|&reads| is_narrow(reads)).or(self.reads(code))?;
        Some(RomCell::new(code, reads))
    }

    /// Whether the ROM has the ASCII character `byte` at its ASCII code.
    pub(super) fn has_ascii(self, byte: u8) -> bool {
        self.table()[usize::from(byte)] == Some(char::from(byte))
    }

    fn code(self, character: char) -> Option<u8> {
        if character.is_ascii() && self.has_ascii(character as u8) {
            return Some(character as u8);
        }
        // From the end: 0B has Δ twice, and the sources disagree about the first.
        match (self.table().iter().rposition(|&own| own == Some(character)), self.set) {
            (Some(code), Set::A00) if code as u8 == A00_INVERSE => None,
            (Some(code), _) => Some(code as u8),
            (None, Set::Own(own)) => {
                own.aliases.iter().find(|alias| alias.0 == character).map(|alias| alias.1)
            }
            (None, _) => None,
        }
    }

    fn table(self) -> &'static tables::Table {
        match self.set {
            Set::A00 => &tables::A00,
            Set::A02 => &tables::A02,
            Set::St0b => &tables::ST0B,
            Set::Cyrillic => &tables::CYRILLIC,
            Set::St7032 => &tables::ST7032,
            Set::Own(own) => &own.table,
        }
    }

    fn name(self) -> &'static str {
        match self.set {
            Set::A00 => "a00",
            Set::A02 => "a02",
            Set::St0b => "0b",
            Set::Cyrillic => "cyrillic",
            Set::St7032 => "st7032",
            Set::Own(own) => &own.name,
        }
    }
}

/// Whether a terminal gives `character` exactly one column.
pub fn is_narrow(character: char) -> bool {
    // Terminals give the half-width kana marks a column, though Unicode counts them as combining.
    character.width() == Some(1) || matches!(character, 'ﾞ' | 'ﾟ')
}

impl fmt::Display for Rom {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Rom {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        match Self::ALL.into_iter().find(|rom| rom.name().eq_ignore_ascii_case(name)) {
            Some(rom) => Ok(rom),
            None => refuse!(
                "no character ROM is called '{}'; use a00, a02, 0b, cyrillic, st7032 or the path of a table",
                crate::text::printable(name)
            ),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_parse_in_any_case() {
        assert_eq!(Rom::ALL.map(|rom| rom.to_string()), ["a00", "a02", "0b", "cyrillic", "st7032"]);
        assert_eq!(
            ["A00", "a02", "0B", "Cyrillic", "ST7032"].map(|name| name.parse::<Rom>().unwrap()),
            Rom::ALL
        );
        assert!("a01".parse::<Rom>().unwrap_err().to_string().contains("a00, a02, 0b, cyrillic"));
    }

    #[test]
    fn codes_read_as_the_datasheet_shows_them() {
        let read = |rom: Rom, codes: &[u8]| {
            codes.iter().map(|&code| rom.reads(code).unwrap_or('∅')).collect::<String>()
        };
        assert_eq!(read(Rom::A00, b"\x00\x10A\x5c\x7e\x80\xb1\xdf\xf4\xff"), "∅∅A¥→∅ｱ°Ω█");
        assert_eq!(read(Rom::A02, b"\x0f\x10\x5c\x80\xff"), "∅▶\\Бÿ");
        assert_eq!(read(Rom::ST0B, b"\x10\x80\xff"), "±Ç∅");
        assert_eq!(read(Rom::CYRILLIC, b"\x7b\xa0\xff"), "∅Б█");
        assert_eq!(read(Rom::ST7032, b"\x08\x10\x5c\x82\xb1\xdf\xf2\xff"), "∅™¥éｱﾟ°‾");
        assert_eq!(Rom::ST7032.cell('█'), None);
    }

    #[test]
    fn every_assigned_code_is_narrow_and_has_dots() {
        for rom in Rom::ALL {
            for code in 0..=u8::MAX {
                let reads = rom.reads(code).unwrap_or(' ');
                assert!(is_narrow(reads) || "千万円".contains(reads), "{reads}");
                assert_eq!(rom.dots(code) == Shape::default(), reads == ' ', "{code:#x} of {rom}");
            }
        }
    }

    #[test]
    fn dots_are_the_roms() {
        assert_eq!(Rom::A00.dots(b'A'), Shape::new(&[0x0e, 0x11, 0x11, 0x11, 0x1f, 0x11, 0x11]));
        assert_eq!(Rom::A00.dots(0xdf), Shape::new(&[0x1c, 0x14, 0x1c]));
        assert_eq!(Rom::A00.dots(0xff), Shape::new(&[0x1f; 10]));
    }
}
