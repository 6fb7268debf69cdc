//! Kana in Latin letters, after Hepburn, for a ROM that has none.
//!
//! A syllable is spelled as a whole: a small tsu, a kana, and the small kana and long-vowel marks after it.

use unicode_normalization::UnicodeNormalization;

use super::Rom;
use super::kanji::is_kana;

/// Corrections for the kana that `deunicode` spells by their row in the syllabary, and not by their sound.
const HEPBURN: [(&str, &str); 7] =
    [("si", "shi"), ("zi", "ji"), ("ti", "chi"), ("di", "ji"), ("tu", "tsu"), ("du", "zu"), ("hu", "fu")];

/// Whether `character` is kana that `rom` cannot show.
pub fn is_needed_for(character: char, rom: Rom) -> bool {
    is_sound(character) && rom.cell('ｱ').is_none() && rom.cell(character).is_none()
}

/// Whether `next` belongs to the syllable that `last` is in.
pub fn joins(last: char, next: char) -> bool {
    is_sound(next) && (is_small_tsu(last) || is_small(next) || matches!(next, 'ー' | 'ｰ'))
}

pub fn spell(syllable: &str) -> String {
    let (mut letters, mut doubles) = (String::new(), false);
    for kana in syllable.nfkc().filter(|&character| is_sound(character)) {
        let sound = sound(kana);
        match letters.chars().next_back().filter(|&last| is_vowel(last)) {
            _ if is_small_tsu(kana) => doubles = true,
            vowel if kana == 'ー' => letters.push(vowel.unwrap_or('-')),
            Some(vowel) if is_small(kana) => contract(&mut letters, vowel, sound),
            _ => letters.push_str(sound),
        }
    }
    match letters.chars().next().filter(|&first| doubles && first != '-' && !is_vowel(first)) {
        Some('c') => letters.insert(0, 't'),
        Some(consonant) => letters.insert(0, consonant),
        None => {}
    }
    letters
}

/// Puts the sound of a small kana in the place of the `vowel` that `letters` end with.
fn contract(letters: &mut String, vowel: char, small: &str) {
    // After `a`, or after the same vowel, a small kana only lengthens the syllable: ねぇ is nee.
    if vowel == 'a' || small.starts_with(vowel) {
        return letters.push_str(small);
    }
    letters.pop();
    let (glide, small) = match (letters.as_str(), vowel) {
        ("sh" | "ch" | "j", _) => ("", small.trim_start_matches('y')),
        _ if !small.starts_with(is_vowel) => ("", small),
        (_, 'i') => ("y", small),
        ("" | "k" | "g", 'u') => ("w", small),
        ("f" | "v" | "ts" | "s" | "z", 'u') | ("t" | "d", _) => ("", small),
        _ => {
            letters.push(vowel);
            ("", small)
        }
    };
    letters.extend([glide, small]);
}

fn sound(kana: char) -> &'static str {
    let general = deunicode::deunicode_char(kana).unwrap_or_default();
    HEPBURN.iter().find(|&&(row, _)| row == general).map_or(general, |&(_, sound)| sound)
}

fn is_sound(character: char) -> bool {
    is_kana(character) || character == 'ー'
}

fn is_small_tsu(kana: char) -> bool {
    matches!(kana, 'っ' | 'ッ' | 'ｯ')
}

fn is_small(kana: char) -> bool {
    "ぁぃぅぇぉゃゅょゎァィゥェォャュョヮｧｨｩｪｫｬｭｮ".contains(kana)
}

fn is_vowel(letter: char) -> bool {
    "aiueo".contains(letter)
}
