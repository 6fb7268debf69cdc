//! What the bytes of a line stand for when they are not UTF-8.

use std::str::FromStr;

use crate::error::{Error, Result, refuse};
use crate::text::{Rom, normalise, printable, remedy};

/// The characters of each code page's last codes, up to 0xFF. Below them it is as ISO 8859-1.
const CODE_PAGES: [(&str, &str); 5] = [
    ("iso-8859-1", ""),
    ("iso-8859-5", ISO_8859_5),
    ("iso-8859-15", ISO_8859_15),
    ("cp1251", CP1251),
    ("koi8-r", KOI8_R),
];
const ISO_8859_5: &str = "\u{a0}ЁЂЃЄЅІЇЈЉЊЋЌ\u{ad}ЎЏАБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмноп\
    рстуфхцчшщъыьэюя№ёђѓєѕіїјљњћќ§ўџ";
const ISO_8859_15: &str = "\u{a0}¡¢£€¥Š§š©ª«¬\u{ad}®¯°±²³Žµ¶·ž¹º»ŒœŸ¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß\
    àáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ";
const CP1251: &str = "ЂЃ‚ѓ„…†‡€‰Љ‹ЊЌЋЏђ‘’“”•–—\u{fffd}™љ›њќћџ\u{a0}ЎўЈ¤Ґ¦§Ё©Є«¬\u{ad}®Ї°±Ііґµ¶·ё№є»јЅѕї\
    АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюя";
const KOI8_R: &str = "─│┌┐└┘├┤┬┴┼▀▄█▌▐░▒▓⌠■∙√≈≤≥\u{a0}⌡°²·÷═║╒ё╓╔╕╖╗╘╙╚╛╜╝╞╟╠╡Ё╢╣╤╥╦╧╨╩╪╫╬©\
    юабцдефгхийклмнопярстужвьызшэщчъЮАБЦДЕФГХИЙКЛМНОПЯРСТУЖВЬЫЗШЭЩЧЪ";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Charset {
    /// One of [`CODE_PAGES`].
    CodePage(&'static str),
    /// The client sends a ROM's own codes.
    Rom(Rom),
}

impl Charset {
    pub fn decode(self, bytes: &[u8]) -> String {
        bytes.iter().map(|&byte| if byte.is_ascii() { byte.into() } else { self.character(byte) }).collect()
    }

    fn character(self, byte: u8) -> char {
        match self {
            Self::CodePage(last_codes) => {
                last_codes.chars().nth_back(usize::from(u8::MAX - byte)).unwrap_or(byte.into())
            }
            Self::Rom(rom) => rom.reads(byte).unwrap_or(char::REPLACEMENT_CHARACTER),
        }
    }
}

impl Default for Charset {
    fn default() -> Self {
        Self::CodePage("")
    }
}

impl FromStr for Charset {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let bare = |name: &str| normalise(name).replace(['-', '_'], "");
        let wanted = bare(text);
        if let Some((_, last_codes)) = CODE_PAGES.iter().find(|(name, _)| bare(name) == wanted) {
            return Ok(Self::CodePage(last_codes));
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
