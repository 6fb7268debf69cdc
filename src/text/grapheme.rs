//! Shows each character as it arrives, and corrects it when a later one extends its grapheme.
//!
//! Kana that are spelled in Latin letters count as one grapheme for each syllable.

use std::iter::repeat_n;

use unicode_segmentation::GraphemeCursor;

use super::spell::spell;
use super::{Rom, RomCell, Symbol, Token, romaji};

/// Characters of a grapheme beyond this many do not change how it is shown.
const LONGEST: usize = 12;

/// The size of the cache, which is enough for one alphabet.
const CACHE_SIZE: usize = 256;

/// The grapheme that the text ends with so far.
#[derive(Debug)]
pub struct Graphemes {
    rom: Rom,
    text: String,
    /// In characters, including those that `text` no longer holds.
    length: usize,
    /// Whether the caller has been given its symbols, so that only backspaces can take them back.
    delivered: bool,
    /// The spelling of recent characters, which is slow to work out. Empty while the text is ASCII.
    cache: Vec<(char, Vec<Symbol>)>,
    /// The symbols of a grapheme of several characters.
    extended: Option<Vec<Symbol>>,
}

impl Graphemes {
    pub fn new(rom: Rom) -> Self {
        Self { rom, text: String::new(), length: 0, delivered: false, cache: Vec::new(), extended: None }
    }

    /// Nothing that follows extends the grapheme.
    pub fn end(&mut self) {
        self.text.clear();
        self.length = 0;
        self.delivered = false;
        self.extended = None;
    }

    /// Notes that the caller has taken the tokens so far, so that only backspaces can change them.
    pub fn deliver(&mut self) {
        self.delivered = true;
    }

    /// The fast path, for printable ASCII that the ROM has.
    pub fn push_ascii(&mut self, run: &[u8], out: &mut Vec<Token>) {
        let Some(&last) = run.last() else { return };
        out.extend(run.iter().map(|&byte| Token::Symbol(Symbol::Rom(RomCell::ascii(byte)))));
        self.start(char::from(last));
    }

    pub fn push(&mut self, character: char, out: &mut Vec<Token>) {
        if self.is_extended_by(character) {
            self.extend(character, out);
        } else {
            self.start(character);
            out.extend(self.spelling(character).iter().cloned().map(Token::Symbol));
        }
    }

    /// The character that the grapheme starts with.
    pub fn base(&self) -> Option<char> {
        self.text.chars().next()
    }

    fn start(&mut self, character: char) {
        self.end();
        self.text.push(character);
        self.length = 1;
    }

    fn is_extended_by(&mut self, character: char) -> bool {
        // Latin, Greek and Cyrillic letters always start a grapheme.
        if self.text.is_empty() || matches!(character, ..'\u{300}' | '\u{370}'..'\u{483}') {
            return false;
        }
        if self.text.ends_with(|last| romaji::joins(last, character))
            && self.text.starts_with(|first| romaji::is_needed_for(first, self.rom))
        {
            return true;
        }
        let end = self.text.len();
        self.text.push(character);
        let boundary = GraphemeCursor::new(end, self.text.len(), true).is_boundary(&self.text, 0);
        self.text.truncate(end);
        boundary == Ok(false)
    }

    fn extend(&mut self, character: char, out: &mut Vec<Token>) {
        let mut characters = self.text.char_indices();
        let (first, second) = (characters.next(), characters.next());
        self.text.push(character);
        self.length = self.length.saturating_add(1);
        if self.length > LONGEST {
            // The base and the latest characters are what decide where the grapheme ends.
            if let Some((index, _)) = second {
                self.text.remove(index);
            }
            return;
        }
        let old = match self.extended.take() {
            Some(old) => old,
            None => first.map(|(_, base)| self.spelling(base).to_vec()).unwrap_or_default(),
        };
        let new = spell(&self.text, self.rom);
        if new != old {
            // A backspace cannot go back to the row above, so the fewer the better.
            let kept = old.iter().zip(&new).take_while(|(old, new)| old == new).count();
            self.replace(old.len() - kept, &new[kept..], out);
        }
        self.extended = Some(new);
    }

    fn replace(&self, shown: usize, new: &[Symbol], out: &mut Vec<Token>) {
        let symbols = new.iter().cloned().map(Token::Symbol);
        if self.delivered {
            let left_over = shown.saturating_sub(new.len());
            out.extend(repeat_n(Token::Backspace, shown).chain(symbols));
            out.extend(repeat_n(Token::Symbol(Symbol::SPACE), left_over));
            out.extend(repeat_n(Token::Backspace, left_over));
        } else {
            out.truncate(out.len().saturating_sub(shown));
            out.extend(symbols);
        }
    }

    fn spelling(&mut self, character: char) -> &[Symbol] {
        if self.cache.is_empty() {
            self.cache.resize(CACHE_SIZE, ('\0', Vec::new()));
        }
        let entry = &mut self.cache[character as usize % CACHE_SIZE];
        if entry.0 != character {
            *entry = (character, spell(character.encode_utf8(&mut [0; 4]), self.rom));
        }
        &entry.1
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_grapheme_that_gets_shorter_blanks_what_it_left() {
        let (mut graphemes, mut out) = (Graphemes::new(Rom::A00), Vec::new());
        let letter = Symbol::Rom(RomCell::ascii(b'a'));
        graphemes.deliver();
        graphemes.replace(2, std::slice::from_ref(&letter), &mut out);
        let back = || Token::Backspace;
        assert_eq!(out, [back(), back(), Token::Symbol(letter), Token::Symbol(Symbol::SPACE), back()]);
    }
}
