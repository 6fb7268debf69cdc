//! The ways in which languages spell a small number.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Number {
    /// Too large a number becomes `u32::MAX`.
    pub value: u32,
    pub radix: u32,
}

/// Prefix, suffix and radix. Hexadecimal comes first, because `0BH` and `0x1B` also look binary.
const NOTATIONS: [(&str, &str, u32); 16] = [
    ("0x", "", 16),
    ("$", "", 16),
    ("&h", "", 16),
    ("h'", "'", 16),
    ("", "h", 16),
    ("0b", "", 2),
    ("b", "", 2),
    ("%", "", 2),
    ("&b", "", 2),
    ("b'", "'", 2),
    ("", "b", 2),
    ("0o", "", 8),
    ("d'", "'", 10),
    (".", "", 10),
    ("", "d", 10),
    ("", "", 10),
];

const LONGEST_SPELLING: usize = 24;

impl Number {
    pub fn parse(text: &str) -> Option<Self> {
        if text.len() > LONGEST_SPELLING || text.starts_with('_') {
            return None;
        }
        let text = text.to_ascii_lowercase().replace('_', "");
        let text = text.strip_suffix("u8").unwrap_or(&text).trim_end_matches(['u', 'l']);
        if matches!(text.len(), 5 | 8) {
            if let Some(bits) = Self::from_digits(text, 2) {
                return Some(bits);
            }
        }
        if is_ambiguously_padded(text) {
            return None;
        }
        NOTATIONS.iter().find_map(|&(prefix, suffix, radix)| {
            let digits = text.strip_prefix(prefix)?.strip_suffix(suffix)?;
            let is_a_name = prefix.is_empty() && !digits.starts_with(|first: char| first.is_ascii_digit());
            // `1B` and `0D` are far likelier to be hexadecimal that lacks its prefix.
            let is_bare_hex = text.len() == 2 && matches!(suffix, "b" | "d");
            if is_a_name || is_bare_hex { None } else { Self::from_digits(digits, radix) }
        })
    }

    pub fn from_digits(digits: &str, radix: u32) -> Option<Self> {
        let value = digits.chars().try_fold(0u32, |value, digit| {
            Some(value.saturating_mul(radix).saturating_add(digit.to_digit(radix)?))
        })?;
        (!digits.is_empty()).then_some(Self { value, radix })
    }
}

/// `010` is 8 in C, 10 in assembler and 2 as bits; `0001` is a row of bits with one missing.
pub fn is_ambiguously_padded(text: &str) -> bool {
    let is_padded = text.starts_with('0') && text.bytes().all(|byte| byte.is_ascii_digit());
    is_padded && (text.len() > 3 || (text.len() == 3 && !text.starts_with("00")))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_notation_of_twenty_seven() {
        let spellings = "27 27u 27_u8 27D .27 d'27' 0x1B 0X1bUL $1B &H1B H'1B' 1BH 01Bh 0o33 \
                         11011 00011011 0b11011 0b1_1011 B11011 %11011 &B11011 b'11011' 00011011B";
        for text in spellings.split(' ') {
            assert_eq!(Number::parse(text).map(|number| number.value), Some(27), "{text}");
        }
        assert_eq!(Number::parse("0BH"), Some(Number { value: 11, radix: 16 }));
    }

    #[test]
    fn names_and_doubtful_spellings_are_not_numbers() {
        for text in ["", "each", "_1", "0x", "B00021", "1.5", "010", "0001", "1B", "0D", "1F"] {
            assert_eq!(Number::parse(text), None, "{text}");
        }
    }
}
