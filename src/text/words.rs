//! Shares the glyph slots among words, so that none comes out in two alphabets.
//!
//! Text is tried as typed, then with its Cyrillic and Greek in capitals, which need far fewer drawn letters.
//! A word that still does not fit is transliterated whole.

use serde::{Deserialize, Serialize};
use unicode_normalization::UnicodeNormalization;

use super::spell::single;
use super::transliterate::{in_capitals, is_among_capitals, transliterate};
use super::{Alphabet, Rom, RomCell, Shape, Symbol};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Case {
    #[default]
    AsTyped,
    Capitals,
}

/// The slots that a text can count on.
#[derive(Clone, Debug, Default)]
pub struct Budget {
    pub free: usize,
    /// Shapes that have a slot already.
    pub loaded: Vec<Shape>,
}

impl Budget {
    pub fn of(free: usize) -> Self {
        Self { free, loaded: Vec::new() }
    }

    /// Finds slots for all of `symbols` and returns true, or for none.
    pub fn take(&mut self, symbols: &[Symbol]) -> bool {
        let mut new = Vec::new();
        for shape in symbols.iter().filter_map(Symbol::shape) {
            if !self.loaded.contains(&shape) && !new.contains(&shape) {
                new.push(shape);
            }
        }
        if new.len() > self.free || symbols.iter().any(Symbol::is_undrawable) {
            return false;
        }
        self.free -= new.len();
        self.loaded.append(&mut new);
        true
    }
}

/// What is shown in place of each symbol of a text, and what is then left of the budget.
pub struct Spelling {
    pub pieces: Vec<Vec<Symbol>>,
    pub case: Case,
    pub left: Budget,
}

impl Spelling {
    pub fn width(&self) -> usize {
        self.pieces.iter().map(Vec::len).sum()
    }

    /// `text` with its letters still as typed, so that they can come back, and blanks up to its width.
    pub fn with_room_for_letters(&self, text: &[Symbol]) -> Vec<Symbol> {
        let mut cells = Vec::new();
        for (symbol, piece) in text.iter().zip(&self.pieces) {
            cells.extend_from_slice(if symbol.letter().is_some() {
                std::slice::from_ref(symbol)
            } else {
                piece
            });
        }
        cells.resize(self.width(), Symbol::Rom(RomCell::PADDING));
        cells
    }
}

/// The letters of one alphabet between two spaces.
struct Word {
    alphabet: Alphabet,
    places: Vec<usize>,
    typed: Vec<Symbol>,
    capitals: Option<Vec<Symbol>>,
}

/// One way to show all the words. `None` is a word that has to be transliterated.
struct Trial<'a> {
    forms: Vec<Option<&'a [Symbol]>>,
    case: Case,
    lost_letters: usize,
    left: Budget,
}

/// How `text` comes out with `slots` to itself.
pub fn spell_within(text: &[Symbol], rom: Rom, slots: usize) -> Spelling {
    respell(text, rom, Budget::of(slots), &[], Case::AsTyped)
}

/// Pictures get slots first, then the words that are made of the shapes `on_show`, then the rest in order.
/// The `usual` case is kept unless the other saves letters from transliteration.
pub fn respell(text: &[Symbol], rom: Rom, mut budget: Budget, on_show: &[Shape], usual: Case) -> Spelling {
    let picture = |symbol: &Symbol| match symbol {
        Symbol::Drawn { fallback, .. }
            if symbol.letter().is_none() && !budget.take(std::slice::from_ref(symbol)) =>
        {
            fallback.iter().copied().map(Symbol::Rom).collect()
        }
        _ => vec![symbol.clone()],
    };
    let mut pieces: Vec<Vec<Symbol>> = text.iter().map(picture).collect();
    let mut words = words(text);
    if usual == Case::AsTyped {
        let mut left = budget.clone();
        if words.iter().all(|word| left.take(&word.typed)) {
            return Spelling { pieces, case: usual, left };
        }
    }
    words.iter_mut().for_each(|word| word.capitals = word.in_capitals(rom));
    words.sort_by_cached_key(|word| !word.is_made_of(on_show));
    let (typed, capitals) =
        (attempt(&words, Case::AsTyped, &budget), attempt(&words, Case::Capitals, &budget));
    let (first, second) = if usual == Case::AsTyped { (typed, capitals) } else { (capitals, typed) };
    let best = if second.lost_letters < first.lost_letters { second } else { first };
    for (word, form) in words.iter().zip(best.forms) {
        let letters = match form {
            Some(form) => form.iter().map(|letter| vec![letter.clone()]).collect(),
            None => word.transliterated(text, rom),
        };
        word.places.iter().zip(letters).for_each(|(&place, letter)| pieces[place] = letter);
    }
    Spelling { pieces, case: best.case, left: best.left }
}

fn words(text: &[Symbol]) -> Vec<Word> {
    let mut words: Vec<Word> = Vec::new();
    let mut since_space = 0;
    for (place, symbol) in text.iter().enumerate() {
        if *symbol == Symbol::SPACE {
            since_space = words.len();
        }
        let Some((_, alphabet)) = symbol.letter() else { continue };
        match words[since_space..].iter_mut().find(|word| word.alphabet == alphabet) {
            Some(word) => {
                word.places.push(place);
                word.typed.push(symbol.clone());
            }
            None => words.push(Word {
                alphabet,
                places: vec![place],
                typed: vec![symbol.clone()],
                capitals: None,
            }),
        }
    }
    words
}

fn attempt<'a>(words: &'a [Word], case: Case, budget: &Budget) -> Trial<'a> {
    let mut attempt = Trial { forms: Vec::new(), case, lost_letters: 0, left: budget.clone() };
    for word in words {
        let capitals = if case == Case::Capitals { word.capitals.as_deref() } else { None };
        let form = capitals.into_iter().chain([&word.typed[..]]).find(|form| attempt.left.take(form));
        attempt.forms.push(form);
        attempt.lost_letters += match (form, word.alphabet) {
            (Some(_), _) => 0,
            (None, Alphabet::Latin) => word.typed.iter().filter_map(Symbol::shape).count(),
            (None, _) => word.typed.len(),
        };
    }
    attempt
}

impl Word {
    fn letters(&self) -> impl Iterator<Item = char> {
        self.typed.iter().filter_map(Symbol::reads)
    }

    fn is_made_of(&self, shapes: &[Shape]) -> bool {
        let mut forms = [&self.typed].into_iter().chain(&self.capitals);
        forms.any(|form| form.iter().filter_map(Symbol::shape).all(|shape| shapes.contains(&shape)))
    }

    fn in_capitals(&self, rom: Rom) -> Option<Vec<Symbol>> {
        let rom =
            if self.typed.iter().any(Symbol::is_undrawable) { rom.with_plain_letters(true) } else { rom };
        let capital = |letter: char| match self.alphabet {
            Alphabet::Cyrillic => letter.to_uppercase().next(),
            // A lone Greek letter is mostly a symbol, and 5 μs is not 5 Ms. Greek capitals take no accent.
            Alphabet::Greek if self.typed.len() > 1 => {
                letter.nfd().filter(|&mark| mark != '\u{301}').nfc().next()?.to_uppercase().next()
            }
            _ => None,
        };
        self.letters().map(|letter| single(capital(letter)?, rom)).collect()
    }

    fn transliterated(&self, text: &[Symbol], rom: Rom) -> Vec<Vec<Symbol>> {
        let is_in_capitals = self.typed.len() > 1 && self.letters().all(char::is_uppercase);
        let spell = |(symbol, letter): (&Symbol, char)| match symbol {
            Symbol::Rom(cell) if self.alphabet == Alphabet::Latin => vec![*cell],
            Symbol::Drawn { fallback, .. } => fallback.clone(),
            _ => transliterate(letter, rom).unwrap_or_else(|| vec![RomCell::UNKNOWN]),
        };
        let reads = |place: Option<usize>| text.get(place?)?.reads();
        let in_case = |(cells, &place): (Vec<RomCell>, &usize)| {
            let (before, after) = (reads(place.checked_sub(1)), reads(Some(place + 1)));
            // ß is also written among capitals, as in STRAßE.
            let is_capital = match reads(Some(place)) {
                Some('ß') => before.is_some_and(char::is_uppercase),
                letter => letter.is_some_and(char::is_uppercase),
            };
            let all_capitals = is_in_capitals || (is_capital && is_among_capitals(before, after));
            cells
                .into_iter()
                .map(|cell| Symbol::Rom(if all_capitals { in_capitals(cell, rom) } else { cell }))
                .collect()
        };
        let spellings = self.typed.iter().zip(self.letters()).map(spell);
        spellings.zip(&self.places).map(in_case).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::symbols;

    fn within(text: &str, rom: Rom, slots: usize) -> String {
        spell_within(&symbols(text, rom), rom, slots)
            .pieces
            .concat()
            .iter()
            .filter_map(Symbol::reads)
            .collect()
    }

    #[test]
    fn text_is_as_typed_then_in_capitals_then_transliterated() {
        let shown = [8, 4, 2, 0].map(|slots| within("Звезда по имени", Rom::A00, slots));
        assert_eq!(shown, ["Звезда по имени", "ЗВЕЗДА ПО ИМЕНИ", "ЗВЕЗДА po imeni", "Zvezda po imeni"]);
        assert_eq!(within("Καλημέρα κόσμε", Rom::A00, 1), "ΚΑΛΗΜΕΡΑ ΚΟΣΜΕ");
        assert_eq!(within("Жук ЖУК", Rom::A00, 0), "Zhuk ZHUK");
        assert_eq!(within("ЖКХ-щит МУЖ-2 иЖ Щи", Rom::A00, 0), "ZHKKH-shchit MUZH-2 iZh Shchi");
        assert_eq!(within("ÞÓRs Þór MAß Maß", Rom::CYRILLIC, 0), "THORs Thor MASS Mass");
    }

    #[test]
    fn a_latin_word_keeps_all_its_drawn_letters_or_none() {
        assert_eq!(within("żółć café Größe", Rom::A00, 3), "zolc café Größe");
    }

    #[test]
    fn a_greek_symbol_is_never_a_capital() {
        assert_eq!(within("время 5μs", Rom::A00, 1), "ВРЕМЯ 5μs");
    }

    #[test]
    fn a_letter_that_the_font_lacks_takes_its_word_with_it() {
        assert_eq!(within("Қала мир", Rom::A00, 8), "K'ala мир");
    }

    #[test]
    fn plain_letters_are_never_drawn_but_pictures_are() {
        let plain = |rom: Rom| within("Привет café ♥", rom.with_plain_letters(true), 8);
        assert_eq!(
            [Rom::A00, Rom::A02, Rom::CYRILLIC].map(plain),
            ["Privet cafe ♥", "ПРИВЕТ café ♥", "Привет café ♥"]
        );
    }
}
