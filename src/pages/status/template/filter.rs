//! Filters that change a value: `json:a.b`, `scale:0.001`, `round:1`, `default:none` and `number`.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::value::RawValue;

use crate::Result;
use crate::error::refuse;
use crate::pages::status::reading::{Reading, as_decimal, multiplier, round};
use crate::text::{Figure, parse_number, printable, without_unit};

const MAX_DECIMALS: u8 = 9;

#[derive(Clone, Debug, PartialEq)]
pub enum Filter {
    /// The keys and indices that lead to a part.
    Json(Vec<String>),
    Scale(f64),
    Round(u8),
    Default(String),
    /// Drops the unit.
    Number,
}

impl Filter {
    /// `None` if `name` is not one of these filters.
    pub fn parse(name: &str, argument: Option<&str>) -> Result<Option<Self>> {
        Ok(Some(match (name, argument) {
            ("json", None | Some("" | ".")) => Self::Json(Vec::new()),
            ("json", Some(path)) => Self::Json(parse_path(path)?),
            ("scale", Some(factor)) => Self::Scale(parse_number(factor)?),
            ("scale", None) => refuse!("scale needs a factor, as in |scale:0.001"),
            ("round", decimals) => match decimals.unwrap_or("0").parse() {
                Ok(decimals @ 0..=MAX_DECIMALS) => Self::Round(decimals),
                _ => refuse!("round takes 0 to {MAX_DECIMALS} decimal places, as in |round:1"),
            },
            ("default", Some(text)) => Self::Default(text.into()),
            ("default", None) => refuse!("default needs its text, as in |default:none"),
            ("number", None) => Self::Number,
            ("number", Some(_)) => refuse!("number takes no argument; write |number"),
            _ => return Ok(None),
        }))
    }

    /// What cannot be done gives no reading, never a guess.
    pub fn apply(&self, reading: Option<Reading>) -> Option<Reading> {
        match self {
            Self::Json(path) => json(reading?.whole(), path),
            Self::Scale(factor) => {
                // The unit is no longer true, so it goes.
                let scaled =
                    Some(as_decimal(reading?.number? * factor)).filter(|scaled| scaled.is_finite())?;
                Some(Reading::figure(scaled.to_string(), scaled))
            }
            Self::Round(decimals) => rounded(&reading?, *decimals),
            Self::Default(text) => reading
                .filter(|reading| !reading.text.is_empty())
                .or_else(|| Some(Reading::with_number(text))),
            Self::Number => {
                let mut reading = reading?;
                reading.text = without_unit(&reading.text).into();
                Some(reading)
            }
        }
    }

    pub fn needs_number(&self) -> bool {
        matches!(self, Self::Scale(_) | Self::Round(_))
    }
}

/// `a.b.0`, or as jq has it, `.a.b[0]`.
fn parse_path(path: &str) -> Result<Vec<String>> {
    let dotted = path.replace('[', ".").replace(']', "");
    let steps: Vec<String> = dotted.trim_start_matches('.').split('.').map(String::from).collect();
    if steps.iter().any(String::is_empty) {
        refuse!(
            "'{}' is not a path; write keys and indices between dots, as in |json:a.b.0",
            printable(path)
        );
    }
    Ok(steps)
}

/// Parts are kept as they are written, so that no number is changed by being parsed.
fn json(text: &str, path: &[String]) -> Option<Reading> {
    // Of several documents, as in a log, this takes the first.
    let mut part = <&RawValue>::deserialize(&mut serde_json::Deserializer::from_str(text)).ok()?.get();
    for step in path {
        part = if part.starts_with('[') {
            serde_json::from_str::<Vec<&RawValue>>(part).ok()?.get(step.parse::<usize>().ok()?)?.get()
        } else {
            serde_json::from_str::<BTreeMap<String, &RawValue>>(part).ok()?.get(step)?.get()
        };
    }
    match part {
        "null" => None,
        _ if part.starts_with('"') => Some(Reading::first_line(&serde_json::from_str::<String>(part).ok()?)),
        _ => Some(Reading::first_line(part)),
    }
}

/// Keeps the label and the unit.
fn rounded(reading: &Reading, decimals: u8) -> Option<Reading> {
    let figure = Figure::find(&reading.text)?;
    let multiplier = multiplier(&figure)?;
    let (shown, decimals) = (round(reading.number? / multiplier, decimals), usize::from(decimals));
    Some(Reading::figure(format!("{}{shown:.decimals$}{}", figure.before, figure.after), shown * multiplier))
}
