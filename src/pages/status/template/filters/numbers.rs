//! `scale`, `offset`, `round`, `short` and `number`.

use super::{Argument, Effect, effect};
use crate::Result;
use crate::error::refuse;
use crate::pages::status::read::reading::{Outcome, Reading, amount, as_decimal, multiplier};
use crate::text::{Figure, parse_number, without_unit};

const MAX_DECIMALS: usize = 9;
/// The digits that arithmetic keeps.
const EXACT_DIGITS: i32 = 15;

pub(super) fn scale(argument: &Argument) -> Result<Effect> {
    let factor = parse_number(argument.required("a factor", "0.001")?)?;
    effect(move |reading| result(reading.needed_number()? * factor))
}

pub(super) fn offset(argument: &Argument) -> Result<Effect> {
    let offset = parse_number(argument.required("a number", "-273.15")?)?;
    effect(move |reading| {
        // Read `K` as kelvin here, since nobody adds an offset to a size.
        let kelvin = Figure::find(&reading.text).filter(|figure| figure.after.trim() == "K");
        let number = match kelvin.and_then(|figure| figure.value()) {
            Some(kelvin) if reading.is_from_outside() => kelvin,
            _ => reading.needed_number()?,
        };
        // Round to the precision of the larger term, because that limits the precision of the sum.
        let whole_digits = number.abs().max(offset.abs()).log10().floor().clamp(-300.0, 300.0) as i32 + 1;
        let decimals = (EXACT_DIGITS - whole_digits).max(0) as usize;
        result(format!("{:.decimals$}", number + offset).parse().unwrap_or(f64::NAN))
    })
}

/// The result of arithmetic. It has no unit, because the old unit may no longer apply.
fn result(number: f64) -> Outcome {
    if number.is_nan() || number.abs() >= 10_f64.powi(EXACT_DIGITS) {
        return Err("too large: the result has more than 15 digits".into());
    }
    let number = as_decimal(number);
    Ok(Reading::figure(number.to_string(), number))
}

pub(super) fn number(_: &Argument) -> Result<Effect> {
    effect(|reading| match without_unit(&reading.text) {
        same if same == reading.text => Ok(reading),
        bare => Ok(match reading.number {
            Some(number) => Reading::figure(bare, number),
            None => Reading::text(bare),
        }),
    })
}

pub(super) fn round(argument: &Argument) -> Result<Effect> {
    let Ok(decimals @ 0..=MAX_DECIMALS) = argument.text.unwrap_or("0").parse() else {
        refuse!("round takes 0 to {MAX_DECIMALS} decimal places, as in |round:1");
    };
    effect(move |reading| rounded(&reading, decimals).ok_or_else(|| reading.not_a_number()))
}

/// Uses powers of 1000, and keeps the label and the unit. A number that has a multiplier already stays as it is.
pub(super) fn short(_: &Argument) -> Result<Effect> {
    effect(|reading| {
        let number = reading.needed_number()?;
        let figure = Figure::find(&reading.text).filter(|figure| multiplier(figure) == Some(1.0));
        let Some(figure) = figure.filter(|_| number.abs() >= 1000.0) else { return Ok(reading) };
        let mut sizes = (1..)
            .zip(["k", "M", "G", "T", "P"])
            .map(|(power, name)| (number.abs() / 1000_f64.powi(power), name));
        let (size, name) = sizes.find(|(size, _)| *size < 999.5).ok_or("too large to shorten")?;
        let digits = round_digits(&as_decimal(size).to_string(), usize::from(size < 9.95));
        let sign = if number < 0.0 && !figure.has_minus_before_currency() { "-" } else { "" };
        let text = match figure.after.trim_start() {
            unit @ ("W" | "Wh" | "V" | "A" | "Hz" | "J" | "B") => format!("{digits}{name}{unit}"),
            // A short word may be a unit with a prefix of its own, such as kWh.
            unit if unit.starts_with(char::is_alphabetic) && unit.chars().count() <= 3 => return Ok(reading),
            unit if unit.starts_with(char::is_alphabetic) => format!("{digits}{name} {unit}"),
            _ => format!("{digits}{name}{}", figure.after),
        };
        Ok(Reading::figure(format!("{}{sign}{text}", figure.before), number))
    })
}

/// Keeps the label and the unit.
fn rounded(reading: &Reading, decimals: usize) -> Option<Reading> {
    let figure = Figure::find(&reading.text).filter(Figure::is_the_only_number)?;
    let exact = match reading.number {
        // A built-in value knows more digits than it shows.
        Some(number) if Some(number) != amount(&reading.text) => {
            as_decimal(number / multiplier(&figure)?).to_string()
        }
        _ if figure.written.contains(['e', 'E']) => figure.value()?.to_string(),
        _ => figure.plain()?,
    };
    let digits = round_digits(exact.trim_start_matches('-'), decimals);
    let is_zero = !digits.contains(|digit| matches!(digit, '1'..='9'));
    let sign =
        if exact.starts_with('-') && !is_zero && !figure.has_minus_before_currency() { "-" } else { "" };
    Some(Reading::with_number(&format!("{}{sign}{digits}{}", figure.before, figure.after)))
}

/// Halves go up. Working on the digits keeps a number right however many it has.
fn round_digits(number: &str, decimals: usize) -> String {
    let (whole, fraction) = number.split_once('.').unwrap_or((number, ""));
    let kept = fraction.bytes().chain(std::iter::repeat(b'0')).take(decimals);
    let mut digits: Vec<u8> = std::iter::once(b'0').chain(whole.bytes()).chain(kept).collect();
    if fraction.as_bytes().get(decimals).is_some_and(|next| *next >= b'5') {
        let last_below_nine = digits.iter().rposition(|digit| *digit != b'9').unwrap_or(0);
        digits[last_below_nine] += 1;
        digits[last_below_nine + 1..].fill(b'0');
    }
    let digits = String::from_utf8_lossy(&digits);
    let (whole, fraction) = digits.split_at(digits.len() - decimals);
    let whole = match whole.trim_start_matches('0') {
        "" => "0",
        whole => whole,
    };
    if decimals == 0 { whole.into() } else { format!("{whole}.{fraction}") }
}
