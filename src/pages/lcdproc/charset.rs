//! What the bytes of a line stand for when they are not UTF-8.

use std::str::FromStr;

use crate::error::{Error, Result, refuse};
use crate::text::{Rom, normalise, printable, remedy};

/// The code pages by LCDproc's names. `encoding_rs` would read ISO 8859-1 as Windows-1252, so it is separate.
static CODE_PAGES: [(&str, Charset); 5] = [
    ("iso-8859-1", Charset::Latin1),
    ("iso-8859-5", Charset::CodePage(&encoding_rs::ISO_8859_5_INIT)),
    ("iso-8859-15", Charset::CodePage(&encoding_rs::ISO_8859_15_INIT)),
    ("cp1251", Charset::CodePage(&encoding_rs::WINDOWS_1251_INIT)),
    ("koi8-r", Charset::CodePage(&encoding_rs::KOI8_R_INIT)),
];

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Charset {
    #[default]
    Latin1,
    CodePage(&'static encoding_rs::Encoding),
    /// The client sends a ROM's own codes.
    Rom(Rom),
}

impl Charset {
    pub fn decode(self, bytes: &[u8]) -> String {
        match self {
            Self::Latin1 => encoding_rs::mem::decode_latin1(bytes).into(),
            Self::CodePage(encoding) => encoding.decode_without_bom_handling(bytes).0.into(),
            Self::Rom(rom) => {
                let character =
                    |&byte: &u8| if byte.is_ascii() { Some(byte.into()) } else { rom.reads(byte) };
                bytes.iter().map(|byte| character(byte).unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
            }
        }
    }
}

impl FromStr for Charset {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let bare = |name: &str| normalise(name).replace(['-', '_'], "");
        let wanted = bare(text);
        if let Some(&(_, charset)) = CODE_PAGES.iter().find(|(name, _)| bare(name) == wanted) {
            return Ok(charset);
        }
        // Kodi calls the ROMs hd44780_a00 and hd44780_a02.
        let rom_name = wanted.strip_prefix("hd44780").unwrap_or(&wanted);
        if let Some(rom) = Rom::ALL.into_iter().find(|rom| bare(&rom.to_string()) == rom_name) {
            return Ok(Self::Rom(rom));
        }
        let roms = Rom::ALL.map(|rom| rom.to_string());
        let names: Vec<&str> =
            CODE_PAGES.iter().map(|(name, _)| *name).chain(roms.iter().map(String::as_str)).collect();
        refuse!("no charset is called '{}'; {}", printable(text), remedy(text, &names))
    }
}
