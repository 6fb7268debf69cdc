//! The last resort: a character spelled with others that the ROM has.

use super::{Rom, RomCell};

/// Where the general tables give nothing, a whole word, or something misleading.
const STAND_INS: [(&str, &str); 24] = [
    ("\\", "/"),
    ("~≈", "-"),
    ("{", "("),
    ("}", ")"),
    ("|¦│", "!"),
    ("≠", "!="),
    ("≤", "<="),
    ("≥", ">="),
    ("±", "+-"),
    ("°○", "o"),
    ("·", "."),
    ("•●◆♬", "*"),
    ("←⇐◀↵", "<"),
    ("→⇒", ">"),
    ("↑⇑⇈▲↖↗", "^"),
    ("↓⇓⇊▼↘↙", "v"),
    ("▁▂", "_"),
    ("▃▄", "-"),
    ("▅▆▇█■□", "#"),
    ("ЪЬъь", "'"),
    ("€", "EUR"),
    ("♠", "S"),
    ("♣", "C"),
    ("♦♢", "D"),
];

/// `character` in other letters. `None` if there is no way to spell it.
pub fn transliterate(character: char, rom: Rom) -> Option<Vec<RomCell>> {
    let spelling = stand_in(character).or_else(|| general(character))?;
    let cell = |letter| rom.cell(letter).or_else(|| rom.cell(stand_in(letter)?.chars().next()?));
    Some(spelling.chars().filter_map(cell).collect::<Vec<_>>()).filter(|cells| !cells.is_empty())
}

fn stand_in(character: char) -> Option<&'static str> {
    STAND_INS.iter().find(|(characters, _)| characters.contains(character)).map(|&(_, spelling)| spelling)
}

fn general(character: char) -> Option<&'static str> {
    let spelling = deunicode::deunicode_char(character)?.trim();
    // The name of a picture would push the text itself off a small display.
    let is_name = is_pictograph(character) || (spelling.len() > 3 && !character.is_alphanumeric());
    (!is_name && spelling != "[?]").then_some(spelling)
}

/// Whether `character` is in one of the blocks that hold emoji.
pub fn is_pictograph(character: char) -> bool {
    matches!(character, '\u{2600}'..='\u{27bf}' | '\u{1f000}'..='\u{1faff}')
}
