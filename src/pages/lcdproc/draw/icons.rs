//! The protocol's 22 icons, each one cell wide.

use crate::text::{self, Rom, RomCell, Shape, Symbol};

#[derive(Debug, PartialEq, Eq)]
pub struct ProtocolIcon {
    name: &'static str,
    picture: IconPicture,
}

#[derive(Debug, PartialEq, Eq)]
enum IconPicture {
    /// One of lcdctl's own icons, by its name.
    BuiltIn(&'static str),
    /// A drawn icon: its character, its fallback for when no slot is free, and its dots.
    Dots(char, u8, [u8; 8]),
}

const fn built_in(name: &'static str, ours: &'static str) -> ProtocolIcon {
    ProtocolIcon { name, picture: IconPicture::BuiltIn(ours) }
}

const fn dots(name: &'static str, reads: char, fallback: u8, rows: [u8; 8]) -> ProtocolIcon {
    ProtocolIcon { name, picture: IconPicture::Dots(reads, fallback, rows) }
}

pub const BLOCK: ProtocolIcon = dots("BLOCK_FILLED", '█', b'#', [0x1f; 8]);
pub const HEART_OPEN: ProtocolIcon = built_in("HEART_OPEN", "heart-empty");
pub const HEART_FILLED: ProtocolIcon = built_in("HEART_FILLED", "heart");

static ICONS: [ProtocolIcon; 22] = [
    BLOCK,
    HEART_OPEN,
    HEART_FILLED,
    dots("ARROW_UP", '↑', b'^', [0x04, 0x0e, 0x15, 0x04, 0x04, 0x04, 0x04, 0]),
    dots("ARROW_DOWN", '↓', b'v', [0x04, 0x04, 0x04, 0x04, 0x15, 0x0e, 0x04, 0]),
    dots("ARROW_LEFT", '←', b'<', [0, 0x04, 0x08, 0x1f, 0x08, 0x04, 0, 0]),
    dots("ARROW_RIGHT", '→', b'>', [0, 0x04, 0x02, 0x1f, 0x02, 0x04, 0, 0]),
    dots("CHECKBOX_OFF", '☐', b'N', [0, 0x1f, 0x11, 0x11, 0x11, 0x1f, 0, 0]),
    dots("CHECKBOX_ON", '☒', b'Y', [0, 0x1f, 0x1b, 0x15, 0x1b, 0x1f, 0, 0]),
    dots("CHECKBOX_GRAY", '⊡', b'o', [0, 0x1f, 0x11, 0x15, 0x11, 0x1f, 0, 0]),
    dots("SELECTOR_AT_LEFT", '▸', b'>', [0, 0x08, 0x0c, 0x0e, 0x0c, 0x08, 0, 0]),
    dots("SELECTOR_AT_RIGHT", '◂', b'<', [0, 0x02, 0x06, 0x0e, 0x06, 0x02, 0, 0]),
    dots("ELLIPSIS", '…', b'_', [0, 0, 0, 0, 0, 0, 0x15, 0]),
    built_in("STOP", "stop"),
    built_in("PAUSE", "pause"),
    built_in("PLAY", "play"),
    dots("PLAYR", '◀', b'<', [0x01, 0x03, 0x07, 0x0f, 0x07, 0x03, 0x01, 0]),
    dots("FF", '»', b'>', [0, 0x14, 0x0a, 0x05, 0x0a, 0x14, 0, 0]),
    dots("FR", '«', b'<', [0, 0x05, 0x0a, 0x14, 0x0a, 0x05, 0, 0]),
    built_in("NEXT", "next"),
    built_in("PREV", "previous"),
    built_in("REC", "record"),
];

impl ProtocolIcon {
    pub fn named(name: &str) -> Option<&'static Self> {
        ICONS.iter().find(|icon| icon.name.eq_ignore_ascii_case(name))
    }

    pub fn symbol(&self, rom: Rom) -> Symbol {
        match self.picture {
            IconPicture::BuiltIn(name) => text::icon(name).map_or(Symbol::SPACE, |icon| icon.symbol(rom)),
            IconPicture::Dots(reads, fallback, rows) => match rom.cell(reads) {
                Some(cell) => Symbol::Rom(cell),
                None => Symbol::Drawn {
                    shape: Shape::new(&rows),
                    reads,
                    fallback: vec![RomCell::ascii(fallback)],
                },
            },
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_icon_has_a_picture_of_its_own_and_is_in_the_manual() {
        let manual = include_str!("../../../../docs/reference/lcdproc.md");
        for rom in Rom::ALL {
            let symbols: Vec<_> = ICONS.iter().map(|icon| icon.symbol(rom)).collect();
            for (icon, symbol) in ICONS.iter().zip(&symbols) {
                assert_ne!(*symbol, Symbol::SPACE, "{}", icon.name);
                assert_eq!(symbols.iter().filter(|other| *other == symbol).count(), 1, "{}", icon.name);
                assert!(manual.contains(&format!("`{}`", icon.name)), "{}", icon.name);
            }
        }
    }
}
