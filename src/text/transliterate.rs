//! The last resort: a character spelled with others that the ROM has.

use unicode_normalization::char::is_combining_mark;

use super::{Rom, RomCell};

/// Our own spellings, for characters where `deunicode` gives nothing, a whole word, or something misleading.
const STAND_INS: [(&str, &str); 31] = [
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
    ("ẞ", "SS"),
    ("Ŋ", "Ng"),
    ("\u{625}\u{673}", "i"),
    ("\u{6e5}", "w"),
    ("\u{6e6}\u{8c9}", "y"),
    ("\u{6a9}", "k"),
    ("\u{63a}", "gh"),
];

/// `character` in other letters. `None` if there is no way to spell it.
pub fn transliterate(character: char, rom: Rom) -> Option<Vec<RomCell>> {
    let spelling = stand_in(character).or_else(|| general(character));
    let spelling = if is_arabic_letter(character) { &arabic(spelling) } else { spelling? };
    let cell = |letter| rom.cell(letter).or_else(|| rom.cell(stand_in(letter)?.chars().next()?));
    Some(spelling.chars().filter_map(cell).collect::<Vec<_>>()).filter(|cells| !cells.is_empty())
}

/// The general tables tell Arabic letters apart by capitals and punctuation, which read as mistakes. The letters that
/// have nothing else, such as alef, ain and hamza, are mostly heard as an a.
fn arabic(general: Option<&str>) -> String {
    let letters = general
        .unwrap_or_default()
        .replace(|letter: char| !letter.is_ascii_alphabetic() && letter != ' ', "");
    if letters.is_empty() { "a".into() } else { letters.to_ascii_lowercase() }
}

fn is_arabic_letter(character: char) -> bool {
    matches!(character, '\u{620}'..='\u{6ff}' | '\u{750}'..='\u{77f}' | '\u{870}'..='\u{8c9}' | '\u{fdf0}'..='\u{fdfb}')
        && character.is_alphabetic()
        && !is_combining_mark(character)
}

/// Whether `character` is an Arabic letter in one of its joined shapes, or a ligature that is less than a word.
pub fn is_arabic_shape(character: char) -> bool {
    matches!(character, '\u{fb50}'..='\u{fdc7}' | '\u{fe70}'..='\u{fefc}')
}

/// Whether a capital between these neighbours is spelled all in capitals: `ZH`, and not `Zh`.
pub fn is_among_capitals(before: Option<char>, after: Option<char>) -> bool {
    after.is_some_and(char::is_uppercase)
        || (before.is_some_and(char::is_uppercase) && !after.is_some_and(char::is_lowercase))
}

pub fn in_capitals(cell: RomCell, rom: Rom) -> RomCell {
    let capital = cell.reads.is_ascii_lowercase().then(|| rom.cell(cell.reads.to_ascii_uppercase()));
    RomCell { isolate: cell.isolate, ..capital.flatten().unwrap_or(cell) }
}

fn stand_in(character: char) -> Option<&'static str> {
    STAND_INS.iter().find(|(characters, _)| characters.contains(character)).map(|&(_, spelling)| spelling)
}

fn general(character: char) -> Option<&'static str> {
    let spelling = deunicode::deunicode_char(character)?.trim();
    // Do not spell out an emoji's name, which would push the real text off a small display.
    let is_name = is_pictograph(character) || (spelling.len() > 3 && !character.is_alphanumeric());
    (!is_name && spelling != "[?]").then_some(spelling)
}

/// Whether `character` is in one of the blocks that hold emoji.
pub fn is_pictograph(character: char) -> bool {
    matches!(character, '\u{2600}'..='\u{27bf}' | '\u{1f000}'..='\u{1faff}')
}
