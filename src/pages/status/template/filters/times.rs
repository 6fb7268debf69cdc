//! `duration`, `date`, `elapsed` and `remaining`.

use std::sync::Arc;
use std::time::Duration;

use jiff::civil::DateTime;
use jiff::tz::TimeZone;
use jiff::{Timestamp, ZonedDateTime};

use super::{Argument, Clock, Effect, effect};
use crate::Result;
use crate::pages::status::read::no_value::NoValue;
use crate::pages::status::read::reading::{Outcome, Reading};
use crate::pages::status::time::clock::{MARGIN, TimeFormat};
use crate::pages::status::time::zone::zone_named;
use crate::text::{Figure, parse_duration};

/// The largest time, some 30,000 years. Past this, a second's fraction would be lost.
const MAX_SECONDS: f64 = 1e12;
/// From here up, a Unix time is read as milliseconds. As seconds it would be the year 5138, and as milliseconds it is
/// 1973.
const LEAST_MILLISECONDS: f64 = 1e11;

pub(super) fn duration(_: &Argument) -> Result<Effect> {
    effect(|reading| {
        let seconds = seconds(&reading)?;
        let (sign, whole) = (if seconds <= -1.0 { "-" } else { "" }, seconds.abs() as u64);
        let text = match (whole / 3600, whole / 60 % 60, whole % 60) {
            (0, minutes, seconds) => format!("{sign}{minutes}:{seconds:02}"),
            (hours, minutes, seconds) => format!("{sign}{hours}:{minutes:02}:{seconds:02}"),
        };
        Ok(Reading::figure(text, seconds))
    })
}

pub(super) fn elapsed(_: &Argument) -> Result<Effect> {
    Ok(Arc::new(|value, clock| Ok(whole_seconds(run_on(seconds(&value?)?, clock)))))
}

/// It is rounded up, so that 0 shows when the time is over and not a second before.
pub(super) fn remaining(_: &Argument) -> Result<Effect> {
    Ok(Arc::new(|value, clock| {
        let start = seconds(&value?)?;
        let is_over = start <= clock.age.unwrap_or_default().as_secs_f64();
        Ok(whole_seconds(if is_over { 0.0 } else { -run_on(-start, clock) }))
    }))
}

/// Counts on from `start`, in whole seconds. Each value is computed from the start, so that errors do not add up.
fn run_on(start: f64, clock: &mut Clock) -> f64 {
    let Some(age) = clock.age else { return start.floor() };
    let present = start + age.as_secs_f64();
    let until_next = Duration::from_secs_f64(1.0 - (present - present.floor())) + MARGIN;
    clock.until_change = Some(clock.until_change.map_or(until_next, |other| other.min(until_next)));
    present.floor()
}

fn whole_seconds(seconds: f64) -> Reading {
    Reading::figure((seconds as i64).to_string(), seconds)
}

/// A number is seconds, unless it has another unit of time, as in `45.0 Minutes`.
fn seconds(reading: &Reading) -> Outcome<f64> {
    let Some(figure) = Figure::find(&reading.text) else { return Err(reading.not_a_number()) };
    let seconds = if figure.after.trim().is_empty() {
        reading.needed_number()?
    } else {
        let not_a_time = || NoValue::quoting("not a length of time", &reading.text);
        let sign = figure.value().ok_or_else(not_a_time)?.signum();
        let unsigned =
            figure.written.trim_start_matches(|character: char| !".0123456789".contains(character));
        // In `2M`, the letter is a multiplier.
        let is_size = figure.after.trim() == "M";
        match parse_duration(&[unsigned, figure.after].concat()) {
            Ok(length) if !is_size => sign * length.as_secs_f64(),
            _ => return Err(not_a_time()),
        }
    };
    if seconds.abs() >= MAX_SECONDS {
        return Err(NoValue::quoting("too large for a length of time", &reading.text));
    }
    Ok(seconds)
}

pub(super) fn date(argument: &Argument) -> Result<Effect> {
    let format = TimeFormat::new(argument.required("a format", "%H:%M")?, argument.context.locale)?;
    Ok(Arc::new(move |value, clock| {
        let reading = value?;
        let shown = local_time(&reading.text, (clock.zone)()).and_then(|time| format.show(&time));
        let shown = shown.ok_or_else(|| NoValue::quoting("not a Unix or ISO 8601 time", &reading.text))?;
        Ok(Reading::with_number(&shown))
    }))
}

fn local_time(text: &str, zone: TimeZone) -> Option<ZonedDateTime> {
    if looks_like_date(text) {
        return compact_time(text)?.to_zoned_datetime(zone).ok();
    }
    if let Some(mut unix) = text.parse().ok().filter(|unix: &f64| unix.is_finite()) {
        // Milliseconds, microseconds or nanoseconds.
        for _ in 0..3 {
            if unix.abs() >= LEAST_MILLISECONDS {
                unix /= 1000.0;
            }
        }
        return Some(Timestamp::from_second(unix.floor() as i64).ok()?.to_zoned_datetime(zone));
    }
    // Programs such as apcaccess and git put a space before the offset.
    let text = text.replace(" +", "+").replace(" -", "-").replace(" UTC", "Z");
    if let Ok(time) = text.parse::<Timestamp>() {
        return Some(time.to_zoned_datetime(zone));
    }
    let own_zone = match text.split_once('[') {
        Some((_, name)) => zone_named(name.trim_start_matches('!').split(']').next()?)?,
        None => zone.clone(),
    };
    Some(text.parse::<DateTime>().ok()?.to_zoned_datetime(own_zone).ok()?.timestamp().to_zoned_datetime(zone))
}

/// Whether the text is digits that are more likely a date than a Unix time, which would be in the 1970s.
fn looks_like_date(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
        && (matches!(text.len(), 6..=8 | 14) || (text.len() == 12 && text < "32"))
}

/// Reads `20250315`, with or without `1008` or `100800` after it. Any other order is ambiguous.
fn compact_time(text: &str) -> Option<DateTime> {
    let time: DateTime = format!("{}T{:0<6}", text.get(..8)?, &text[8..]).parse().ok()?;
    (1900..2200).contains(&time.year()).then_some(time)
}
