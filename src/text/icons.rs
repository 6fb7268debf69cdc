//! The built-in icons.

use super::Shape;
use super::sheet::Sheet;
use crate::error::{Result, refuse};
use crate::text::{did_you_mean, printable};

/// A named picture, one cell in size.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Icon {
    pub name: &'static str,
    pub shape: Shape,
    /// One terminal column wide.
    pub(super) reads: char,
    /// The characters that are shown as this icon.
    pub(super) stands_for: &'static str,
    /// The ROM code to show when no slot is free. It is one cell wide too, so the text does not move.
    pub(super) fallback: u8,
}

/// Name, reading, characters and fallback, in the order of the sheet.
const LEGEND: [(&str, char, &str, u8); 54] = [
    ("heart", '♥', "♥❤💓💖💗💙💚💛💜🖤🧡", b'*'),
    ("heart-empty", '♡', "♡🤍", b'o'),
    ("star", '★', "★☆⭐🌟", b'*'),
    ("bell", '⍾', "🔔⍾🛎", b'!'),
    ("check", '✓', "✓✔✅☑", b'v'),
    ("cross", '✗', "✗✘✕✖❌❎", b'x'),
    ("warning", '⚠', "⚠", b'!'),
    ("smile", '☺', "☺🙂😀😃😄😊", b')'),
    ("frown", '☹', "☹🙁😞😢", b'('),
    ("battery0", '▯', "🪫", b'0'),
    ("battery1", '▂', "", b'1'),
    ("battery2", '▄', "", b'2'),
    ("battery3", '▆', "", b'3'),
    ("battery4", '▮', "🔋", b'4'),
    ("charging", '↯', "↯⚡", b'+'),
    ("plug", 'Ψ', "🔌", b'='),
    ("signal0", '▁', "", b'0'),
    ("signal1", '▂', "", b'1'),
    ("signal2", '▄', "", b'2'),
    ("signal3", '▆', "", b'3'),
    ("signal4", '◢', "📶", b'4'),
    ("wifi", '≋', "🛜", b'W'),
    ("bluetooth", 'ᛒ', "ᛒ", b'B'),
    ("speaker", '◁', "🔈🔉🔊", b'<'),
    ("play", '▶', "▶►▸⏵", b'>'),
    ("pause", '⏸', "⏸‖", b'"'),
    ("stop", '■', "⏹", b'#'),
    ("record", '●', "⏺●🔴", b'o'),
    ("next", '⏭', "⏭", b'>'),
    ("previous", '⏮', "⏮", b'<'),
    ("eject", '⏏', "⏏", b'^'),
    ("note", '♪', "♪🎵🎶", b'd'),
    ("thermometer", '🌡', "🌡", b'T'),
    ("drop", '🌢', "🌢💧💦", b'H'),
    ("sun", '☀', "☀☼🌞🌣🌄🌅🌇", b'*'),
    ("cloud", '☁', "☁", b'C'),
    ("moon", '☾', "☾☽🌙🌑🌒🌓🌔🌕🌖🌗🌘🌚🌛🌜🌝", b'('),
    ("clock", '◷', "◷⏰⏱⌚🕐🕑🕒🕓🕔🕕🕖🕗🕘🕙🕚🕛", b'@'),
    ("hourglass", '⧖', "⧖⌛⏳", b'X'),
    ("lock", '⊠', "🔒🔐", b'L'),
    ("unlock", '⊔', "🔓", b'U'),
    ("key", '⚷', "⚷🔑🗝", b'K'),
    ("home", '⌂', "🏠🏡⌂", b'H'),
    ("mail", '✉', "✉📧📩", b'M'),
    ("person", '♙', "👤", b'P'),
    ("upload", '↥', "↥📤", b'^'),
    ("download", '↧', "↧📥", b'v'),
    ("partly-cloudy", '🌤', "🌤⛅🌥", b'c'),
    ("fog", '🌫', "🌫🌁", b'='),
    ("rain", '🌧', "🌧🌦⛆", b'R'),
    ("snow", '❄', "❄❅❆🌨☃⛄⛇", b'S'),
    ("thunder", '🌩', "🌩⛈☇☈🗲", b'!'),
    ("umbrella", '☂', "☂☔🌂", b'R'),
    ("wind", '🌬', "🌬💨🌪🌀", b'W'),
];

static ICONS: [Icon; LEGEND.len()] = {
    let blank = Icon { name: "", shape: Shape::new(&[]), reads: ' ', stands_for: "", fallback: b' ' };
    let mut icons = [blank; LEGEND.len()];
    let mut sheet = Sheet::new(include_str!("sheets/icons.txt"));
    let mut count = 0;
    while let Some((_, shape)) = sheet.next_picture() {
        let (name, reads, stands_for, fallback) = LEGEND[count];
        icons[count] = Icon { name, shape, reads, stands_for, fallback };
        count += 1;
    }
    assert!(count == LEGEND.len(), "every icon has a picture");
    icons
};

pub fn icons() -> impl Iterator<Item = &'static Icon> {
    ICONS.iter()
}

/// Finds an icon by its name, in any case and with `-` or `_`.
pub fn icon(name: &str) -> Result<&'static Icon> {
    let bare = |name: &'static str| name.chars().filter(|&letter| letter != '-');
    let wanted = name.to_ascii_lowercase().replace(['-', '_'], "");
    if let Some(icon) = icons().find(|icon| bare(icon.name).eq(wanted.chars())) {
        return Ok(icon);
    }
    let hint = did_you_mean(name, icons().map(|icon| icon.name));
    refuse!(
        "no icon is called '{}'; {}",
        printable(name),
        hint.as_deref().unwrap_or("`lcdctl glyph list` shows them all")
    )
}

/// The icon that `character` is shown as.
pub fn meaning(character: char) -> Option<&'static Icon> {
    icons().find(|icon| icon.stands_for.contains(character))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::rom::is_narrow;
    use crate::text::{Rom, RomCell, Symbol};

    #[test]
    fn the_legend_follows_the_sheet() {
        let mut sheet = Sheet::new(include_str!("sheets/icons.txt"));
        for icon in icons() {
            assert_eq!(sheet.next_picture(), Some((icon.name.as_bytes(), icon.shape)));
            assert!(is_narrow(icon.reads), "{}", icon.name);
            assert_eq!(icons().filter(|other| other.shape == icon.shape).count(), 1, "{}", icon.name);
        }
    }

    #[test]
    fn names_match_loosely() {
        assert_eq!(icon("Heart_Empty").unwrap().name, "heart-empty");
        assert_eq!(icon("battery-2").unwrap().name, "battery2");
        assert!(icon("termometer").unwrap_err().to_string().ends_with("did you mean 'thermometer'?"));
    }

    #[test]
    fn an_icon_in_the_rom_needs_no_slot() {
        let heart = icon("heart").unwrap();
        assert_eq!(heart.symbol(Rom::A02), Symbol::Rom(RomCell::new(0x9d, '♥')));
        let (shape, fallback) =
            (Shape::new(&[0, 0x0a, 0x1f, 0x1f, 0x1f, 0x0e, 0x04]), vec![RomCell::ascii(b'*')]);
        assert_eq!(heart.symbol(Rom::A00), Symbol::Drawn { shape, reads: '♥', fallback });
    }

    #[test]
    fn the_manual_lists_every_icon() {
        let manual = include_str!("../../docs/reference/characters.md");
        assert!(icons().all(|icon| manual.contains(&format!("`{}`", icon.name))));
    }
}
