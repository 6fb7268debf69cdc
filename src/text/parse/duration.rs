//! Lengths of time as people type them.

use std::time::Duration;

use super::parse_number;
use crate::error::refuse;
use crate::text::printable;
use crate::{Error, Result};

const SECOND: f64 = 1e9;
const DAY: f64 = 86_400.0 * SECOND;
const LONGEST: f64 = 365.0 * DAY;

/// Names, and the length in nanoseconds. The micro sign and the Greek mu look the same.
const UNITS: [(&[&str], f64); 7] = [
    (&["ns"], 1.0),
    (&["us", "\u{b5}s", "\u{3bc}s", "usec"], 1e3),
    (&["ms", "msec"], 1e6),
    (&["s", "sec", "secs", "second", "seconds"], SECOND),
    (&["m", "min", "mins", "minute", "minutes"], 60.0 * SECOND),
    (&["h", "hr", "hrs", "hour", "hours"], 3600.0 * SECOND),
    (&["d", "day", "days"], DAY),
];

/// Seconds (`1.5`), or numbers with units from the largest down (`250ms`, `1m30s`). At most a year.
pub fn parse_duration(text: &str) -> Result<Duration> {
    let text = text.trim();
    let malformed = || {
        Error::input(format!("'{}' is not a duration; write one such as 5s, 250ms or 1m30s", printable(text)))
    };
    let lower_case = text.to_lowercase();
    let mut rest = lower_case.as_str();
    let (mut nanoseconds, mut previous_unit) = (0.0, f64::INFINITY);
    loop {
        let number = take_while(&mut rest, |character| matches!(character, '0'..='9' | '.' | ','));
        let name = take_while(&mut rest, char::is_alphabetic);
        let is_bare_number = number == lower_case;
        let name = if is_bare_number { "s" } else { name };
        let &(_, unit) = UNITS.iter().find(|(names, _)| names.contains(&name)).ok_or_else(malformed)?;
        if number.is_empty() || unit >= previous_unit {
            return Err(malformed());
        }
        nanoseconds += parse_number(number)? * unit;
        previous_unit = unit;
        if rest.is_empty() {
            break;
        }
    }
    if nanoseconds > LONGEST {
        refuse!("'{}' is longer than a year; use 365d or less", printable(text));
    }
    Ok(Duration::from_nanos(nanoseconds.round() as u64))
}

/// Takes the matching characters off the front of `rest`, and the spaces after them.
fn take_while<'a>(rest: &mut &'a str, wanted: impl Fn(char) -> bool) -> &'a str {
    let (taken, left) = rest.split_at(rest.find(|character| !wanted(character)).unwrap_or(rest.len()));
    *rest = left.trim_start();
    taken
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn durations_in_every_spelling() {
        for (texts, microseconds) in [
            (&["0", "0s"][..], 0),
            (&["75us", "75\u{b5}s", "75 \u{3bc}s", "75US", "75000ns"], 75),
            (&["4.1ms", "4,1 ms"], 4100),
            (&["1.5", "1,5", " 1.5 S ", "1500ms", "1s500ms"], 1_500_000),
            (&["1m30s", "1 min 30 sec", "1.5M", "90"], 90_000_000),
            (&["1d", "24h", "23h60m"], 86_400_000_000),
            (&["365d"], 31_536_000_000_000),
        ] {
            for text in texts {
                assert_eq!(parse_duration(text), Ok(Duration::from_micros(microseconds)), "{text}");
            }
        }
    }

    #[test]
    fn wrong_durations_say_why() {
        for text in ["", "s", "-1s", "5x", "1m30", "1s1m", "1s1s", "1 2", "1e3", "inf", "1:30", "5%"] {
            assert!(parse_duration(text).unwrap_err().to_string().contains("not a duration"), "{text}");
        }
        assert!(parse_duration("1,500ms").unwrap_err().to_string().contains("ambiguous"));
        assert!(parse_duration("365d1s").unwrap_err().to_string().contains("longer than a year"));
        assert!(parse_duration(&format!("{}d", "9".repeat(305))).is_err());
    }
}
