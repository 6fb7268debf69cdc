//! Finds the number in a reading such as `21,5 °C`. Every filter reads numbers this way.

use super::currency::{is_currency_code, without_currency};

/// The first number in a text. `before`, `written` and `after` add up to the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Figure<'a> {
    pub before: &'a str,
    /// The number as written, with its sign, separators and exponent: `-1,234.5`, `12:34`.
    pub written: &'a str,
    pub after: &'a str,
}

/// Minus signs, including the hyphens and dashes that word processors put in.
pub(super) const MINUS_SIGNS: [char; 8] = ['-', '−', '–', '—', '\u{2010}', '\u{2011}', '\u{2012}', '－'];

/// Marks that only ever separate thousands.
pub(super) const GROUP_MARKS: [char; 6] = ['\'', '’', ' ', '\u{a0}', '\u{2009}', '\u{202f}'];

impl<'a> Figure<'a> {
    /// Digits that end a word, as in `CO2` or `eth0`, are not a number.
    pub fn find(text: &'a str) -> Option<Self> {
        let mut in_word = false;
        for (at, character) in text.char_indices() {
            let follows_code = || character.is_ascii_digit() && is_currency_code(last_word(&text[..at]));
            let length = if in_word && !follows_code() { 0 } else { number_length(&text[at..]) };
            if length > 0 {
                let (written, after) = text[at..].split_at(length);
                return Some(Self { before: &text[..at], written, after });
            }
            in_word = character.is_ascii_alphabetic() || (in_word && matches!(character, '0'..='9' | '.'));
        }
        None
    }

    /// `None` if it is no single quantity (`12:34`, `10.0.0.1`) or could be either of two (`1,234`, `T-5`).
    pub fn value(&self) -> Option<f64> {
        self.plain()?.parse().ok().filter(|value: &f64| value.is_finite())
    }

    /// The value as a program would print it, with every digit.
    pub fn plain(&self) -> Option<String> {
        if self.is_doubtful() {
            return None;
        }
        let written = self.written.replace(MINUS_SIGNS, "-");
        let (mantissa, exponent) = written.split_at(written.find(['e', 'E']).unwrap_or(written.len()));
        let sign = if mantissa.starts_with('-') || self.has_minus_before_currency() { "-" } else { "" };
        let (whole, fraction) = split_at_decimal_mark(mantissa.trim_start_matches(['-', '+']))?;
        let whole: String = whole.chars().filter(char::is_ascii_digit).collect();
        Some(format!("{sign}0{whole}.{fraction}0{exponent}"))
    }

    /// As in `-$5.20`, where the sign is not part of `written`.
    pub fn has_minus_before_currency(&self) -> bool {
        without_currency(self.before).is_some_and(|label| label.ends_with(MINUS_SIGNS))
    }

    /// Whether the text around the number might belong to it: a sign, a decimal comma, or the rest of an address.
    fn is_doubtful(&self) -> bool {
        let label = without_currency(self.before);
        let may_have_sign = match label.map(|label| label.strip_suffix(MINUS_SIGNS)) {
            // `Plan-$5` may have a hyphen, and `-$-5` has a sign too many.
            Some(Some(rest)) => {
                rest.ends_with(char::is_alphanumeric) || self.written.starts_with(MINUS_SIGNS)
            }
            _ => self.before.ends_with(MINUS_SIGNS),
        };
        let start = label.unwrap_or(self.before).trim();
        let is_after_lone_mark =
            matches!(start, "," | "-,") || (is_minus(start) && !self.has_minus_before_currency());
        // Accountants write a debt as `($5.20)` or `5.20-`.
        let may_be_debt = (label.is_some() && start == "(") || is_minus(self.after.trim_end());
        may_have_sign || is_after_lone_mark || may_be_debt || is_hexadecimal(&self.word())
    }

    /// The number, with the letters, digits and colons that touch it.
    fn word(&self) -> String {
        let is_outside = |character: char| !character.is_ascii_alphanumeric() && character != ':';
        let (start, end) = (self.before.rsplit(is_outside).next(), self.after.split(is_outside).next());
        [start.unwrap_or_default(), self.written, end.unwrap_or_default()].concat()
    }
}

#[cfg(feature = "cli")]
impl Figure<'_> {
    /// Whether the number says all that the text does, but for a label and a unit.
    /// It does not in `3d 4h`, nor in `2G`, where the letter multiplies it.
    pub fn stands_alone(&self) -> bool {
        self.is_the_only_number() && !is_multiplier(self.after.trim())
    }

    pub fn is_the_only_number(&self) -> bool {
        let unit = self.after.trim();
        let unit = unit.strip_suffix("m2").or(unit.strip_suffix("m3")).unwrap_or(unit);
        // A raised digit after a letter is part of a unit, as in `m²`.
        let is_digit = |character: char| character.is_numeric() && !"¹²³₂".contains(character);
        !unit.contains(is_digit) && !unit.starts_with(char::is_numeric) && !self.is_doubtful()
    }

    /// Whether nothing but a currency and its sign comes before it.
    pub fn is_unlabelled(&self) -> bool {
        let label = without_currency(self.before);
        self.before.is_empty() || label.is_some_and(|label| label.is_empty() || is_minus(label))
    }
}

/// Whether a number without this unit after it would be a thousand or more times too small.
pub(super) fn is_multiplier(unit: &str) -> bool {
    let is_size = unit.strip_prefix(['k', 'K', 'M', 'G', 'T', 'P']).is_some_and(|rest| {
        matches!(rest.strip_suffix("/s").unwrap_or(rest), "" | "i" | "B" | "iB" | "b" | "bit")
    });
    is_size || matches!(unit, "thousand" | "million" | "billion" | "trillion" | "bn")
}

/// The number in `text` as it is written, or all of `text` if the number alone would say something else.
#[cfg(feature = "cli")]
pub fn without_unit(text: &str) -> String {
    match Figure::find(text).filter(Figure::stands_alone) {
        Some(figure) if figure.has_minus_before_currency() => format!("-{}", figure.written),
        Some(figure) => figure.written.into(),
        None => text.into(),
    }
}

/// `0xFF`, or an IPv6 or MAC address.
pub(super) fn is_hexadecimal(word: &str) -> bool {
    let is_hex = |digits: &str| digits.bytes().all(|byte| byte.is_ascii_hexdigit() || byte == b':');
    match word.strip_prefix("0x").or(word.strip_prefix("0X")) {
        Some(digits) => !digits.is_empty() && is_hex(digits),
        // With two single colons, it is a time or has labels.
        None => is_hex(word) && (word.contains("::") || word.matches(':').count() > 2),
    }
}

fn is_minus(text: &str) -> bool {
    text.strip_prefix(MINUS_SIGNS) == Some("")
}

fn last_word(text: &str) -> &str {
    &text[text.trim_end_matches(|character: char| character.is_ascii_alphabetic()).len()..]
}

/// The bytes of the number that `text` starts with; 0 if there is none.
fn number_length(text: &str) -> usize {
    let unsigned = text.strip_prefix(MINUS_SIGNS).or(text.strip_prefix('+')).unwrap_or(text);
    let digits = unsigned.strip_prefix('.').unwrap_or(unsigned);
    let Some(mut rest) = skip_digits(digits) else { return 0 };
    // Only up to three digits can have thousands after them, and a fraction has none.
    let mut may_group = digits.len() == unsigned.len() && digits.len() - rest.len() <= 3;
    loop {
        let group = rest
            .strip_prefix(GROUP_MARKS)
            .and_then(|group| skip_digits(group).filter(|after| may_group && group.len() - after.len() == 3));
        if let Some(after) = group {
            rest = after;
        } else if let Some(after) = rest.strip_prefix(['.', ',', ':']).and_then(skip_digits) {
            (rest, may_group) = (after, false);
        } else {
            break;
        }
    }
    let exponent = rest.strip_prefix(['e', 'E']).map(|power| power.strip_prefix(['-', '+']).unwrap_or(power));
    text.len() - exponent.and_then(skip_digits).unwrap_or(rest).len()
}

/// `None` if `text` does not start with a digit.
fn skip_digits(text: &str) -> Option<&str> {
    let rest = text.trim_start_matches(|character: char| character.is_ascii_digit());
    (rest.len() < text.len()).then_some(rest)
}

/// The whole part, which keeps its thousands separators, and the fraction.
fn split_at_decimal_mark(digits: &str) -> Option<(&str, &str)> {
    let marks: Vec<char> = digits.chars().filter(|character| !character.is_ascii_digit()).collect();
    let (whole, fraction) = match marks[..] {
        [] => return Some((digits, "")),
        // `1.234` is how programs print a fraction.
        ['.'] => return digits.split_once('.'),
        // `1,234` is a thousand times more in English than in German.
        [','] if is_grouped(digits, ',') => return None,
        [','] => return digits.split_once(','),
        [first, .., last @ ('.' | ',')] if first != last => digits.rsplit_once(last)?,
        // An address or a version looks the same.
        ['.', ..] => return None,
        _ => (digits, ""),
    };
    // With a plain space, it may as well be two numbers.
    (!matches!(marks[0], ':' | ' ') && is_grouped(whole, marks[0])).then_some((whole, fraction))
}

fn is_grouped(whole: &str, mark: char) -> bool {
    let mut groups = whole.split(mark);
    let is_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    groups.next().is_some_and(|first| (1..=3).contains(&first.len()) && !first.starts_with('0'))
        && groups.all(|group| group.len() == 3 && is_digits(group))
}

#[cfg(all(test, feature = "cli"))]
mod tests {
    use super::*;

    #[test]
    fn a_text_is_split_around_its_first_number() {
        for (before, written, after, value) in [
            ("", "21,5", " °C", Some(21.5)),
            ("CO2: ", "412", "ppm", Some(412.0)),
            ("t=", "−3.25", "", Some(-3.25)),
            ("$", ".5", ".", Some(0.5)),
            ("E = ", "1e3", "eV", Some(1000.0)),
            ("", "0,125", ", dry", Some(0.125)),
            ("", "1,234.5", " W", Some(1234.5)),
            ("", "1.234,5", "", Some(1234.5)),
            ("", "1,234,567", "", Some(1_234_567.0)),
            ("", "1\u{202f}234,5", "", Some(1234.5)),
            ("", "12'000", "", Some(12000.0)),
            ("", "0.520", " 100", Some(0.52)),
            ("", "3", "d 4h", Some(3.0)),
            ("", "1,234", "", None),
            ("", "1 234", "", None),
            ("up ", "12:34", "", None),
            ("", "192.168.100.200", "", None),
            ("", "1,2,3", "", None),
            ("T-", "5", "", None),
            (",", "5", "", None),
            ("", "1e999", "", None),
            ("-$", "5.20", "", Some(-5.2)),
            ("Balance −R$ ", "5,20", "", Some(-5.2)),
            ("-EUR", "5,20", "", Some(-5.2)),
            ("Wi-Fi ", "5", "", Some(5.0)),
            ("Tea - $", "5", "", Some(5.0)),
            ("Plan-$", "5", "", None),
            ("- $", "5", "", None),
            ("($", "5.20", ")", None),
            ("", "5.20", "-", None),
            ("fe80::", "1", "", None),
            ("", "0", "xFF", None),
        ] {
            let text = format!("{before}{written}{after}");
            let figure = Figure::find(&text).unwrap();
            assert_eq!((figure, figure.value()), (Figure { before, written, after }, value));
        }
        assert_eq!(["", "-", "eth0", "v1.2.3"].map(Figure::find), [None; 4]);
    }

    #[test]
    fn a_unit_is_dropped_only_if_the_number_stays_the_same() {
        let dropped = ["48°C", " 21,5 %", "1,234 W", "12 µg/m3", "Temp: -4", "3 kWh"].map(without_unit);
        assert_eq!(dropped, ["48", "21,5", "1,234", "12", "-4", "3"]);
        for text in ["3d 4h", "2G", "1.5 MiB", "12k/s", "2026-01-05", "3/4", "0x1F", "- 5", "off"] {
            assert_eq!(without_unit(text), text);
        }
    }
}
