//! Chooses the symbols that show one grapheme.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::rom::is_narrow;
use super::transliterate::{is_arabic_shape, is_pictograph, transliterate};
use super::{Alphabet, Rom, RomCell, Shape, Symbol, font, icons, look_alike, romaji};

/// The characters that stand for the glyph slots. Unicode keeps these for a program's own use, so no text has them.
const SLOT_CHARACTERS: &str = "\u{fdd0}\u{fdd1}\u{fdd2}\u{fdd3}\u{fdd4}\u{fdd5}\u{fdd6}\u{fdd7}";

#[cfg(feature = "cli")]
pub fn slot_character(slot: usize) -> Option<char> {
    SLOT_CHARACTERS.chars().nth(slot)
}

/// The symbols for `grapheme`: none if it is invisible, several if it has to be spelled out.
pub fn spell(grapheme: &str, rom: Rom) -> Vec<Symbol> {
    if let Some(slot) = SLOT_CHARACTERS.chars().position(|character| grapheme.starts_with(character)) {
        return vec![Symbol::Slot(slot as u8)];
    }
    if grapheme.starts_with(|first| romaji::is_needed_for(first, rom)) {
        return romaji::spell(grapheme)
            .chars()
            .filter_map(|letter| rom.cell(letter))
            .map(Symbol::Rom)
            .collect();
    }
    let mut symbols = Vec::new();
    let visible =
        grapheme.chars().filter(|&character| !is_invisible(character) && !is_alphabets_mark(character));
    // A half-width kana and its voicing mark only compose once they are full-width. Arabic letters in their
    // joined shapes are spelled as the letters themselves, without the space that carries a lone mark.
    let composed: String =
        if grapheme.starts_with(|first| matches!(first, 'ｦ'..='ﾝ') || is_arabic_shape(first)) {
            visible.nfkc().filter(|&part| part != ' ' && !is_alphabets_mark(part)).collect()
        } else {
            visible.nfc().collect()
        };
    for character in composed.chars() {
        let is_first = symbols.is_empty();
        if !is_first && is_pictograph(character) {
            break;
        }
        spell_character(character, rom, &mut symbols);
        if symbols.is_empty() && !is_combining_mark(character) {
            symbols.push(Symbol::Rom(RomCell::UNKNOWN));
        }
        // The rest of an emoji sequence only qualifies its first picture.
        if is_pictograph(character) {
            break;
        }
    }
    symbols
}

/// The one symbol that a letter has.
pub fn letter(character: char, rom: Rom) -> Symbol {
    let mut symbols = Vec::new();
    spell_character(character, rom, &mut symbols);
    symbols.into_iter().next().unwrap_or(Symbol::Rom(RomCell::UNKNOWN))
}

fn spell_character(character: char, rom: Rom, symbols: &mut Vec<Symbol>) {
    if let Some(symbol) = single(character, rom) {
        return symbols.push(symbol);
    }
    // Ligatures, full-width forms, voiced kana, and letters with accents that the font lacks.
    // Other characters keep their marks: without its stroke, `≮` would say the opposite.
    let parts: Vec<char> =
        if character.is_alphabetic() { character.nfkd().collect() } else { character.nfkc().collect() };
    let can_show = |part| is_combining_mark(part) || single(part, rom).is_some();
    if parts != [character] && parts.iter().all(|&part| can_show(part)) {
        symbols.extend(parts.into_iter().filter_map(|part| single(part, rom)));
    } else if Alphabet::of(character).is_some_and(|alphabet| alphabet != Alphabet::Latin)
        && is_narrow(character)
    {
        // It stays a letter, so that the rest of its word can be transliterated with it.
        let fallback = transliterate(character, rom).unwrap_or_else(|| vec![RomCell::UNKNOWN]);
        symbols.push(Symbol::Drawn { shape: Shape::default(), reads: character, fallback });
    } else {
        symbols.extend(transliterate(character, rom).into_iter().flatten().map(Symbol::Rom));
    }
}

/// `character` as itself in one cell: from the ROM, the font or the icons.
pub fn single(character: char, rom: Rom) -> Option<Symbol> {
    if let Some(cell) = rom.cell(character) {
        return Some(Symbol::Rom(cell));
    }
    let twins = || std::iter::once(character).chain(look_alike::of(character));
    if let Some(shape) = font::shape(character) {
        let reads = twins().find(|&twin| is_narrow(twin))?;
        let fallback =
            twins().find_map(|twin| transliterate(twin, rom)).unwrap_or_else(|| vec![RomCell::UNKNOWN]);
        let is_forbidden = rom.has_plain_letters() && Alphabet::of(reads).is_some();
        let shape = if is_forbidden { Shape::default() } else { shape };
        return Some(Symbol::Drawn { shape, reads, fallback });
    }
    let mut symbol = icons::meaning(character)?.symbol(rom);
    if let Symbol::Drawn { reads, .. } | Symbol::Rom(RomCell { reads, .. }) = &mut symbol {
        if is_narrow(character) {
            *reads = character;
        }
    }
    Some(symbol)
}

/// Hebrew points and old Cyrillic marks, which would be transliterated as Latin letters inside their word.
/// Arabic's tatweel and shadda have no sound of their own.
fn is_alphabets_mark(character: char) -> bool {
    matches!(character, '\u{483}'..='\u{489}' | '\u{591}'..='\u{5c7}') && is_combining_mark(character)
        || matches!(character, '\u{640}' | '\u{651}')
}

/// Unicode's default-ignorable characters: joiners, selectors, direction marks, tags and the like.
fn is_invisible(character: char) -> bool {
    matches!(
        u32::from(character),
        0xad | 0x34f | 0x61c | 0x115f..=0x1160 | 0x17b4..=0x17b5 | 0x180b..=0x180f | 0x200b..=0x200f
            | 0x202a..=0x202e | 0x2060..=0x206f | 0x3164 | 0xfe00..=0xfe0f | 0xfeff | 0xffa0
            | 0xfff0..=0xfffb | 0x1bca0..=0x1bca3 | 0x1d173..=0x1d17a | 0xe0000..=0xe0fff
    )
}

impl icons::Icon {
    /// The ROM's own version where it has one, since that needs no slot.
    pub fn symbol(&self, rom: Rom) -> Symbol {
        match self.stands_for.chars().find_map(|character| rom.cell(character)) {
            Some(cell) => Symbol::Rom(RomCell { reads: self.reads, ..cell }),
            None => {
                let fallback = vec![RomCell::ascii(self.fallback)];
                Symbol::Drawn { shape: self.shape, reads: self.reads, fallback }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::kanji::is_kanji;
    use crate::text::{icon, symbols};

    fn codes(text: &str, rom: Rom) -> Vec<u8> {
        let code = |symbol| if let Symbol::Rom(cell) = symbol { cell.code } else { panic!("{symbol:?}") };
        symbols(text, rom).into_iter().map(code).collect()
    }

    /// How the text reads, with each drawn character's fallback after it in brackets.
    fn reading(text: &str, rom: Rom) -> String {
        let read = |symbol| match symbol {
            Symbol::Rom(cell) => cell.reads.to_string(),
            Symbol::Drawn { reads, fallback, .. } => {
                format!("{reads}[{}]", fallback.iter().map(|cell| cell.reads).collect::<String>())
            }
            Symbol::Slot(_) => unreachable!(),
        };
        symbols(text, rom).into_iter().map(read).collect()
    }

    #[test]
    fn the_roms_own_characters_come_first() {
        assert_eq!(codes("21°C", Rom::A00), [0x32, 0x31, 0xdf, 0x43]);
        assert_eq!(codes("█¥→äa\u{308}µμ\u{2126}円g", Rom::A00), b"\xff\x5c\x7e\xe1\xe1\xe4\xe4\xf4\xfcg");
        assert_eq!(codes("°é♥🔔\\~", Rom::A02), b"\xb0\xe9\x9d\x98\\~");
        assert_eq!(codes("°éΔ`", Rom::ST0B), b"\xb2\x82\xd5`");
        assert_eq!(codes("Привет", Rom::CYRILLIC), b"\xa8p\xb8\xb3e\xbf");
    }

    #[test]
    fn voiced_kana_take_two_cells() {
        for text in ["ガス", "ｶﾞｽ", "カ\u{3099}ス", "がす"] {
            assert_eq!(codes(text, Rom::A00), [0xb6, 0xde, 0xbd]);
            assert_eq!(reading(text, Rom::A00), "ｶﾞｽ");
            assert_eq!(reading(text, Rom::A02), "gasu");
        }
        assert_eq!(reading("パン。ｱﾟ", Rom::A00), "ﾊﾟﾝ｡ｱﾟ");
    }

    #[test]
    fn kana_are_spelled_by_the_syllable_where_the_rom_has_none() {
        for (kana, letters) in [
            ("コーヒー ｺｰﾋｰ らーめん とうきょう", "koohii koohii raamen toukyou"),
            ("ちょっと マッチ ざっし ベッド ﾍﾞｯﾄﾞ あっ!", "chotto matchi zasshi beddo beddo a!"),
            ("しゃしん ジュース ｼﾞｭｰｽ にゅう デュエット", "shashin juusu juusu nyuu dyuetto"),
            ("ファイル パーティー トゥ チェック ヴァ", "fairu paatii tu chekku va"),
            ("ウィキ イェ クォ くゎ ねぇ まぁ", "wiki ye kwo kwa nee maa"),
            ("ふじ つづく ー ゃ ンー", "fuji tsuzuku - ya n-"),
        ] {
            assert_eq!(reading(kana, Rom::A02), letters);
        }
        assert_eq!(reading("コーヒー ちょっと", Rom::A00), "ｺｰﾋｰ ﾁｮｯﾄ");
    }

    #[test]
    fn every_arabic_letter_is_spelled_with_letters() {
        assert_eq!(reading("القاهرة عمان إسلام کرج", Rom::A00), "alqahra aman islam krj");
        assert_eq!(reading("مُحَمَّد مـصـر ﻣﺼﺮ ﻻ ٢١؟", Rom::A00), "muhamad msr msr la 21?");
        let blocks = [
            0x620..0x640,
            0x641..0x700,
            0x750..0x780,
            0x870..0x88f,
            0x8a0..0x8ca,
            0xfb50..0xfdfc,
            0xfe80..0xfefd,
        ];
        let characters = blocks.into_iter().flatten().filter_map(char::from_u32);
        for letter in
            characters.filter(|&character| character.is_alphabetic() && !is_combining_mark(character))
        {
            let spelled = reading(&letter.to_string(), Rom::A00);
            let only_marks =
                letter.nfkc().all(|part| part == ' ' || is_alphabets_mark(part) || is_combining_mark(part));
            let is_letters = spelled.chars().all(|letter| letter.is_ascii_alphabetic() || letter == ' ');
            assert!(is_letters && (only_marks || !spelled.is_empty()), "{letter:?} is {spelled:?}");
        }
    }

    #[test]
    fn a_capital_beside_capitals_is_spelled_in_capitals() {
        assert_eq!(reading("STRAẞE GROẞ ẞ", Rom::A00), "STRASSE GROSS SS");
        assert_eq!(reading("ԺԱՄ Ժամ ՈՒԺ", Rom::A00), "ZHAM Zham OWZH");
    }

    #[test]
    fn weather_symbols_are_icons_with_or_without_a_selector() {
        for (name, characters) in [
            ("sun", "☀🌞"),
            ("moon", "🌙🌑🌕🌜"),
            ("partly-cloudy", "⛅🌤🌥"),
            ("cloud", "☁"),
            ("fog", "🌫🌁"),
            ("rain", "🌧🌦"),
            ("umbrella", "☂☔"),
            ("snow", "❄🌨☃⛄"),
            ("thunder", "⛈🌩"),
            ("wind", "💨🌬🌪"),
        ] {
            for text in characters
                .chars()
                .flat_map(|sign| ["", "\u{fe0e}", "\u{fe0f}"].map(|end| format!("{sign}{end}")))
            {
                let shapes: Vec<_> = symbols(&text, Rom::A00).iter().map(Symbol::shape).collect();
                assert_eq!(shapes, [Some(icon(name).unwrap().shape)], "{text}");
            }
        }
    }

    #[test]
    fn kanji_among_kana_are_not_read_as_mandarin() {
        assert_eq!(reading("東京タワー 千万円\n北京\nカ々", Rom::A00), "??ﾀﾜｰ 千万円 BeiJing ｶ?");
    }

    #[test]
    fn look_alikes_read_as_typed() {
        assert_eq!(codes("АΒß£’—\u{a0}", Rom::A00), b"AB\xe2\xed'- ");
        assert_eq!(reading("АΒß£’—", Rom::A00), "АΒß£’—");
        assert_eq!(symbols("Привет", Rom::A00).len(), 6);
        assert_eq!(reading("Привет", Rom::A00), "П[P]ри[i]в[v]ет[t]");
    }

    #[test]
    fn what_the_rom_lacks_is_drawn() {
        let shape = |text| match &symbols(text, Rom::A00)[..] {
            [Symbol::Drawn { shape, .. }] => *shape,
            other => panic!("{other:?}"),
        };
        assert_eq!(shape("\\"), Shape::new(&[0, 0b10000, 0b01000, 0b00100, 0b00010, 0b00001]));
        assert_eq!(shape("~"), Shape::new(&[0, 0, 0b01000, 0b10101, 0b00010]));
        assert_eq!(shape("❤\u{fe0f}"), icon("heart").unwrap().shape);
        assert_eq!(shape("🔔"), icon("bell").unwrap().shape);
    }

    #[test]
    fn fallbacks_suit_the_rom() {
        assert_eq!(reading("\\~€é¹≠", Rom::A00), "\\[/]~[-]€[EUR]é[e]¹[1]≠[!=]");
        assert_eq!(reading("{|}", Rom::CYRILLIC), "{[(]|[!]}[)]");
        assert_eq!(reading("жук█", Rom::A02), "ж[zh]ук[k]█[#]");
    }

    #[test]
    fn the_rest_is_spelled_out_or_unknown() {
        assert_eq!(reading("ﬁＡ℃ệἀ北京\u{e000}", Rom::A00), "fiA°CeαBeiJing?");
        assert_eq!(reading("👨‍👩‍👧|👍🏽|🇩🇪|1\u{fe0f}\u{20e3}|x\u{301}", Rom::A00), "?|?|?|1|x");
    }

    #[test]
    fn promised_alphabets_take_one_cell_a_letter() {
        let ranges = ['!'..='~', '¡'..='¬', '®'..='ſ', 'Ά'..='Ά', 'Έ'..='Ί', 'Ό'..='Ό', 'Ύ'..='Ρ', 'Σ'..='ώ'];
        for character in ranges
            .into_iter()
            .chain(['Ѐ'..='џ', 'א'..='ת', '♠'..='♣', '♥'..='♧', '←'..='↙', '▀'..='▟'])
            .flatten()
        {
            for rom in Rom::ALL {
                assert!(single(character, rom).is_some(), "{character} on {rom}");
            }
        }
    }

    #[test]
    fn every_character_uses_only_what_the_rom_has() {
        let mut random = fastrand::Rng::with_seed(2);
        let others: Vec<_> = (0..5000).map(|_| random.char('\u{3400}'..'\u{1fb00}')).collect();
        for (character, rom) in (' '..'\u{3400}').chain(others).flat_map(|c| Rom::ALL.map(|rom| (c, rom))) {
            for symbol in spell(&character.to_string(), rom) {
                let (reads, cells) = match symbol {
                    Symbol::Rom(cell) => (cell.reads, vec![cell]),
                    Symbol::Drawn { reads, fallback, .. } => (reads, fallback),
                    Symbol::Slot(_) if SLOT_CHARACTERS.contains(character) => continue,
                    Symbol::Slot(_) => unreachable!(),
                };
                let is_sound = |cell: &RomCell| {
                    rom.reads(cell.code).is_some() && (is_narrow(cell.reads) || is_kanji(cell.reads))
                };
                assert!(
                    (is_narrow(reads) || is_kanji(reads)) && !cells.is_empty() && cells.iter().all(is_sound),
                    "{character:?}"
                );
            }
        }
    }
}
