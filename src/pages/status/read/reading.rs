//! What a source gave: text, and the number in it.

use std::sync::Arc;
use std::time::SystemTime;

use super::no_value::NoValue;
use crate::text::{Decoder, Figure, MAX_RECORD_BYTES, cut_length, parse_number};

/// How much of a file or of a program's output is looked at.
pub const MAX_BYTES: usize = MAX_RECORD_BYTES;
const MAX_LINE_CHARS: usize = 256;
/// The most characters after a number that are taken for its unit.
const MAX_UNIT_CHARS: usize = 3;

/// A reading, or why there is none.
pub type Outcome<T = Reading> = Result<T, NoValue>;

#[derive(Clone, Debug, PartialEq)]
pub struct Reading {
    /// The value as it is shown, with its unit.
    pub text: String,
    /// What is charted and compared. It may be more exact than the text.
    pub number: Option<f64>,
    /// When its file was written, if that is known.
    pub modified: Option<SystemTime>,
    /// All of a text from outside, of which `text` is only the start.
    whole: Option<Arc<str>>,
    /// Whether the source had more than [`MAX_BYTES`].
    pub is_cut: bool,
    /// How the program that printed it failed, if it did.
    pub failure: Option<Arc<NoValue>>,
}

impl Reading {
    pub fn text(text: impl Into<String>) -> Self {
        Self { text: text.into(), number: None, modified: None, whole: None, is_cut: false, failure: None }
    }

    /// Text with the number that it stands for, which charts and conditions use.
    pub fn figure(text: String, number: f64) -> Self {
        Self { number: Some(number), ..Self::text(text) }
    }

    /// Text that may hold a number.
    pub fn with_number(text: &str) -> Self {
        Self { number: amount(text), ..Self::text(text) }
    }

    /// The first line of text from outside.
    pub fn first_line(all: &str) -> Self {
        let line = all.split(['\n', '\r']).next().unwrap_or_default().trim();
        let characters: Vec<char> = line.chars().take(2 * MAX_LINE_CHARS).collect();
        let text =
            String::from_iter(&characters[..cut_length(&characters, MAX_LINE_CHARS)]).replace('\t', " ");
        let number = if all.trim_start().starts_with(['{', '[']) { None } else { amount(&text) };
        Self { number, whole: Some(all.into()), ..Self::text(text) }
    }

    /// The first line of a file or of a program's output, in whichever encoding.
    pub fn decoded(bytes: &[u8]) -> Self {
        let (mut decoder, mut text) = (Decoder::for_file(bytes), String::new());
        decoder.feed(&bytes[..bytes.len().min(MAX_BYTES)], &mut text);
        let is_cut = bytes.len() > MAX_BYTES;
        // A character that the limit has split would make all of the text look like a legacy code page.
        if !is_cut || text.is_empty() {
            decoder.finish(&mut text);
        }
        Self { is_cut, ..Self::first_line(&text) }
    }

    /// One line or document of a stream.
    pub fn of_record(text: &str) -> Self {
        let end = (0..=MAX_BYTES.min(text.len())).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0);
        Self { is_cut: end < text.len(), ..Self::first_line(&text[..end]) }
    }

    pub fn whole(&self) -> &str {
        self.whole.as_deref().unwrap_or(&self.text)
    }

    pub fn is_from_outside(&self) -> bool {
        self.whole.is_some()
    }

    pub fn needed_number(&self) -> Outcome<f64> {
        self.number.ok_or_else(|| self.not_a_number())
    }

    pub fn not_a_number(&self) -> NoValue {
        let has_digits = self.text.contains(|character: char| character.is_ascii_digit());
        let cause = if has_digits { "not a number, or not just one" } else { "not a number" };
        NoValue::quoting(cause, &self.text)
    }

    /// How many characters at its start must be kept for its number to be right. `None` if all of them must.
    pub fn number_length(&self) -> Option<usize> {
        let figure = Figure::find(&self.text)?;
        let is_complete_without_the_rest = figure.stands_alone() && parse_number(&self.text).is_err();
        is_complete_without_the_rest.then(|| self.text.chars().count() - figure.after.chars().count())
    }

    /// Whether it is a number and at most a unit, as `21.5 °C` is and `99 Luftballons` is not.
    pub fn is_figure(&self) -> bool {
        let is_bare =
            |figure: Figure| figure.is_unlabelled() && figure.after.trim().chars().count() <= MAX_UNIT_CHARS;
        let is_grouped = |figure: Figure| figure.written.contains(',') && figure.stands_alone();
        Figure::find(&self.text)
            .is_some_and(|figure| is_bare(figure) && (self.number.is_some() || is_grouped(figure)))
    }
}

/// The number that `text` stands for. A size such as `2G` counts in bytes.
pub fn amount(text: &str) -> Option<f64> {
    let figure = Figure::find(text)?;
    Some(figure.value()? * multiplier(&figure)?).filter(|amount| amount.is_finite())
}

/// What the written number is multiplied by. `None` if the rest of the text changes its meaning otherwise.
pub fn multiplier(figure: &Figure) -> Option<f64> {
    if figure.stands_alone() {
        return Some(1.0);
    }
    let unit = figure.after.trim();
    let (prefix, rest) = unit.strip_suffix("/s").unwrap_or(unit).split_at_checked(1)?;
    match ("KMGTP".find(prefix), rest) {
        // `$2M` is no size, and its multiplier is not 1024².
        (Some(_), "") if !figure.before.is_empty() && figure.is_unlabelled() => None,
        (Some(power), "" | "i" | "B" | "iB") => Some(1024_f64.powi(power as i32 + 1)),
        // These are units like any other: `512 kB` is 512 of them.
        (Some(_), "b" | "bit") => Some(1.0),
        (None, "B" | "iB" | "b" | "bit") if prefix == "k" => Some(1.0),
        _ => None,
    }
}

/// Halves go away from zero, and there is no negative zero.
pub fn round(number: f64, decimals: u8) -> f64 {
    let power = 10_f64.powi(decimals.into());
    let shifted = number * power;
    // A number this large has no fraction left to round.
    if shifted.abs() >= 1e15 { number } else { as_decimal(shifted).round() / power + 0.0 }
}

/// Without the error of binary arithmetic, which makes 21650 × 0.001 into 21.650000000000002.
pub fn as_decimal(number: f64) -> f64 {
    format!("{number:.14e}").parse().unwrap_or(number) + 0.0
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_is_read_whole_or_not_at_all() {
        for (text, number) in
            [("21,5", 21.5), ("-3 °C", -3.0), ("2G", 2_147_483_648.0), ("1.5 KiB/s", 1536.0)]
        {
            assert_eq!(Reading::first_line(text).number, Some(number), "{text}");
        }
        for text in [
            "1,234",
            "3d 4h",
            "12:30",
            "10.0.0.1",
            "12k",
            "$2M",
            "1½",
            "5 million",
            "[5]",
            "1e308G",
            "off",
            "",
        ] {
            assert_eq!(Reading::first_line(text).number, None, "{text}");
        }
    }
}
