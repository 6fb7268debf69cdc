//! Splits text into the numbers that are drawn big and the ordinary text around them.

use crate::text::Figure;
use crate::text::{Rom, Symbol, spell_within, symbols};

pub enum Part {
    Big(String),
    Ordinary(Vec<Symbol>),
}

/// The parts of `text`, and the slots that its ordinary text leaves for the digits.
pub fn split(text: &str, rom: Rom, mut slots: usize) -> (Vec<Part>, usize) {
    let text = text.replace('−', "-");
    // A clock that blinks or is not set, such as `12 34` or `--:--`, is big throughout.
    if text.chars().all(has_big_form) {
        return (vec![Part::Big(text)], slots);
    }
    let (mut marked, mut rest) = (Vec::new(), text.as_str());
    while let Some(Figure { before, written, after }) = Figure::find(rest) {
        marked.extend(before.chars().map(|character| (character, false)));
        marked.extend(written.chars().map(|character| (character, has_big_form(character))));
        rest = after;
    }
    marked.extend(rest.chars().map(|character| (character, false)));
    let part = |run: &[(char, bool)]| {
        let text: String = run.iter().map(|&(character, _)| character).collect();
        if run[0].1 {
            return Part::Big(text);
        }
        let typed = symbols(&text, rom);
        let spelling = spell_within(&typed, rom, slots);
        slots = spelling.left.free;
        Part::Ordinary(spelling.with_room_for_letters(&typed))
    };
    let parts = marked.chunk_by(|one, next| one.1 == next.1).map(part).collect();
    (parts, slots)
}

fn has_big_form(character: char) -> bool {
    matches!(character, '0'..='9' | ':' | '.' | '-' | ' ')
}
