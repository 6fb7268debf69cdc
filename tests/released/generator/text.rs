//! Text as users give it: in arguments, with escapes, and as bytes in a pipe.

use super::dice::Dice;

const PLAIN: &[&str] = &[
    "Hello",
    "a",
    "OK",
    "door open",
    "21.5",
    "-5.5 dB",
    "100%",
    "12:34",
    "it's",
    "a  b",
    "x=\"1\"",
    "#7",
    "$5",
    "(idle)",
    "192.0.2.20",
    "the quick brown fox jumps",
    "0123456789abcdefghijklmnopqrstuvwxyz",
];
/// Each needs few glyph slots, or none.
const UNICODE: &[&str] = &[
    "21°C", "Küche", "café", "5 €", "Жук", "10 µs", "4.7 kΩ", "→", "♥", "a\\b", "~", "{x|y}", "ｽｷ", "año",
    "e\u{301}",
];
/// Each needs many glyph slots, or more than a glyph for each character.
const SCRIPTS: &[&str] = &["Звезда по имени", "ąćęłńśźż", "Καλημέρα", "שלום", "北京", "ガス", "✓ ⚠"];
const ESCAPES: &[&str] = &[
    r"\n",
    r"\r",
    r"\t",
    r"\b",
    r"\f",
    r"\\",
    r"\0",
    r"\3",
    r"\x41",
    r"\xdf",
    r"\xff",
    r"\{heart}",
    r"\{Battery2}",
];
/// As `printf` takes them: controls, colours, a BOM, Windows-1252 and UTF-8.
const BYTES: &[&str] = &[
    "one",
    "two ",
    r"\n",
    r"\r\n",
    r"\r",
    r"\t",
    r"\b",
    r"\f",
    r"\a",
    r"\000",
    r"\033[1;31m",
    r"\033[0m",
    r"\357\273\277",
    r"caf\351",
    r"21\260C",
    r"\303\244",
    r"\342\202\254",
];
/// The controls that move the cursor or erase.
const CONTROLS_OF_0_3_0: &[&str] =
    &[r"\033[K", r"\033[1K", r"\033[J", r"\033[2J", r"\033[H", r"\033[2;3H", r"\033[5G", r"\033c"];

/// As one word of a shell or a batch.
pub fn quote(text: &str) -> String {
    let is_plain = |character: char| character.is_alphanumeric() || "-.,:%=".contains(character);
    if !text.is_empty() && text.chars().all(is_plain) {
        return text.into();
    }
    format!("'{}'", text.replace('\'', r"'\''"))
}

pub fn phrase(dice: &mut Dice) -> String {
    if dice.one_in(if dice.has_0_2_0 { 5 } else { 12 }) {
        return dice.pick(SCRIPTS).into();
    }
    let word = |dice: &mut Dice| {
        if dice.one_in(3) { dice.pick(UNICODE) } else { dice.pick(PLAIN) }
    };
    dice.several(1..=2, word).join(" ")
}

/// One to `most` arguments of text, with any flag that they need.
pub fn arguments(dice: &mut Dice, most: usize) -> String {
    if dice.one_in(4) {
        let piece = |dice: &mut Dice| format!("{}{}", dice.pick(&["", "a", "Hi ", "42"]), dice.pick(ESCAPES));
        return format!(
            "{} {}",
            dice.pick(&["-e", "--escapes"]),
            quote(&dice.several(1..=3, piece).concat())
        );
    }
    let words = dice.several(1..=most, |dice| quote(&phrase(dice))).join(" ");
    if dice.one_in(8) { format!("-- {words}") } else { words }
}

/// A command that writes bytes to a pipe.
pub fn bytes(dice: &mut Dice) -> String {
    if dice.one_in(8) {
        return dice.pick(&[r"printf '\377\376h\000i\000'", r"printf '\376\377\000h\000\351'"]).into();
    }
    let piece = |dice: &mut Dice| {
        let choices = if dice.wants_0_3_0() && dice.one_in(2) { CONTROLS_OF_0_3_0 } else { BYTES };
        dice.pick(choices)
    };
    format!("printf '{}'", dice.several(2..=6, piece).concat())
}
