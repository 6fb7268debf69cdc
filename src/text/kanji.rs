//! Tells Japanese from Chinese, since the transliterations of their shared characters are Mandarin.

pub fn is_kanji(character: char) -> bool {
    matches!(character, '々' | '\u{3400}'..='\u{9fff}' | '\u{f900}'..='\u{faff}' | '\u{20000}'..='\u{3ffff}')
}

pub fn is_kana(character: char) -> bool {
    matches!(character, 'ぁ'..='ゖ' | 'ァ'..='ヺ' | 'ｦ'..='ﾝ')
}

/// What is known of the line that is being read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Kana {
    #[default]
    Unknown,
    /// The line has no kana so far.
    Absent,
    Present,
}

impl Kana {
    /// More text has arrived, which may have some.
    pub fn look_again(&mut self) {
        if *self == Self::Absent {
            *self = Self::Unknown;
        }
    }

    /// Takes note of `character`, and says whether it is a kanji on a line with kana.
    pub fn surround(&mut self, character: char, ahead: &str) -> bool {
        if is_kana(character) {
            *self = Self::Present;
        }
        if !is_kanji(character) {
            return false;
        }
        if *self == Self::Unknown {
            let has_kana = ahead.chars().take_while(|&next| next != '\n').any(is_kana);
            *self = if has_kana { Self::Present } else { Self::Absent };
        }
        *self == Self::Present
    }
}
