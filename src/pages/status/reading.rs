//! What a source gave: text, and the number in it.

use std::sync::Arc;

use crate::text::{Decoder, Figure, parse_number};

/// How much of a file or of a program's output is looked at.
pub const MAX_BYTES: usize = 1 << 16;
const MAX_LINE_CHARS: usize = 256;
/// The most characters after a number that are taken for its unit.
const MAX_UNIT_CHARS: usize = 3;

#[derive(Clone, Debug, PartialEq)]
pub struct Reading {
    /// With its unit, as shown.
    pub text: String,
    /// What is charted and compared. It may be more exact than the text.
    pub number: Option<f64>,
    /// All of what may be JSON, where `text` is only its start.
    whole: Option<Arc<str>>,
}

impl Reading {
    pub fn text(text: impl Into<String>) -> Self {
        Self { text: text.into(), number: None, whole: None }
    }

    /// Text with the number that it stands for, which charts and conditions use.
    pub fn figure(text: String, number: f64) -> Self {
        Self { text, number: Some(number), whole: None }
    }

    /// Text that may hold a number.
    pub fn with_number(text: &str) -> Self {
        Self { number: amount(text), ..Self::text(text) }
    }

    /// The first line of text from outside.
    pub fn first_line(all: &str) -> Self {
        let line = all.split(['\n', '\r']).next().unwrap_or_default().trim();
        let text: String = line.chars().take(MAX_LINE_CHARS).collect::<String>().replace('\t', " ");
        if all.trim_start().starts_with(['{', '[']) {
            Self { text, number: None, whole: Some(all.into()) }
        } else {
            Self::with_number(&text)
        }
    }

    /// The first line of a file or of a program's output, in whichever encoding.
    pub fn decoded(bytes: &[u8]) -> Self {
        let (mut decoder, mut text) = (Decoder::default(), String::new());
        decoder.feed(bytes, &mut text);
        decoder.finish(&mut text);
        Self::first_line(&text)
    }

    pub fn whole(&self) -> &str {
        self.whole.as_deref().unwrap_or(&self.text)
    }

    /// How many characters at its start must be kept for its number to be right. `None` if all of them must.
    pub fn number_length(&self) -> Option<usize> {
        let figure = Figure::find(&self.text)?;
        let is_complete_without_the_rest = figure.stands_alone() && parse_number(&self.text).is_err();
        is_complete_without_the_rest.then(|| self.text.chars().count() - figure.after.chars().count())
    }

    /// Whether it is a number and at most a unit, as `21.5 °C` is and `99 Luftballons` is not.
    pub fn is_figure(&self) -> bool {
        let is_bare = |figure: Figure| {
            figure.before.is_empty() && figure.after.trim().chars().count() <= MAX_UNIT_CHARS
        };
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
    let power = "KMGTP".find(prefix)?;
    matches!(rest, "" | "i" | "B" | "iB").then(|| 1024_f64.powi(power as i32 + 1))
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
        for text in ["1,234", "3d 4h", "12:30", "10.0.0.1", "12k", "3 Mbit", "[5]", "1e308G", "off", ""] {
            assert_eq!(Reading::first_line(text).number, None, "{text}");
        }
    }
}
