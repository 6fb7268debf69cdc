//! `key`, `find`, `line` and `word`, which look at all of a text.

use std::num::NonZeroIsize;

use super::{Argument, Effect, effect};
use crate::Result;
use crate::error::refuse;
use crate::pages::status::read::no_value::NoValue;
use crate::pages::status::read::reading::{Outcome, Reading};
use crate::text::{parse_number, printable};

pub(super) fn key(argument: &Argument) -> Result<Effect> {
    let name = argument.required("a name", "title")?.to_string();
    effect(move |reading| {
        let entries = || lines(&reading).filter_map(|line| entry(line, name.len()));
        let exact = entries().find(|(key, _)| *key == name);
        match exact.or_else(|| entries().find(|(key, _)| key.eq_ignore_ascii_case(&name))) {
            Some((_, value)) => Ok(Reading::first_line(unquoted(without_comment(value)))),
            None if reading.is_cut => Err(NoValue::TOO_LARGE),
            None => {
                let keys = lines(&reading).filter_map(|line| Some(entry(line, 0)?.0));
                Err(NoValue::no_key(&name, keys))
            }
        }
    })
}

/// The key and the value of a line. The key is at least `key_length` bytes long, so that it may hold a colon.
fn entry(line: &str, key_length: usize) -> Option<(&str, &str)> {
    let line = line.trim();
    let separator = key_length + line.get(key_length..)?.find(['=', ':'])?;
    Some((line[..separator].trim_end(), line[separator + 1..].trim_start()))
}

/// Removes a `# comment` after a number or a quoted string. In other text, such as a title, `#` may be a word.
fn without_comment(value: &str) -> &str {
    let mut starts = value.match_indices("# ").filter_map(|(at, _)| value[..at].strip_suffix([' ', '\t']));
    let is_whole =
        |start: &&str| unquoted(start.trim_end()) != start.trim_end() || parse_number(start).is_ok();
    starts.find(is_whole).map_or(value, str::trim_end)
}

/// Removes the quotes around a value, as /etc/os-release has them.
fn unquoted(value: &str) -> &str {
    let inside =
        |quote| value.strip_prefix(quote)?.strip_suffix(quote).filter(|inside| !inside.contains(quote));
    inside('"').or_else(|| inside('\'')).unwrap_or(value)
}

pub(super) fn find(argument: &Argument) -> Result<Effect> {
    let wanted = argument.required("the text to find", "md0")?.to_string();
    effect(move |reading| match lines(&reading).find(|line| line.contains(&wanted)) {
        Some(line) => Ok(Reading::first_line(line)),
        None if reading.is_cut => Err(NoValue::TOO_LARGE),
        None => Err(NoValue::quoting("no line has this text", &wanted)),
    })
}

pub(super) fn line(argument: &Argument) -> Result<Effect> {
    let number = ordinal(argument)?;
    effect(move |reading| nth(&reading, lines(&reading), number, "line"))
}

pub(super) fn word(argument: &Argument) -> Result<Effect> {
    let number = ordinal(argument)?;
    // A space that does not break may group the digits of one number.
    effect(move |reading| {
        nth(&reading, lines(&reading).flat_map(str::split_ascii_whitespace), number, "word")
    })
}

fn ordinal(argument: &Argument) -> Result<NonZeroIsize> {
    let text = argument.required("a number", "2")?;
    match text.parse() {
        Ok(number) => Ok(number),
        _ => refuse!(
            "{0}s count from 1, or from -1 at the end, and '{1}' is not such a number; write |{0}:1",
            argument.name,
            printable(text)
        ),
    }
}

fn nth<'a>(
    reading: &Reading,
    parts: impl Iterator<Item = &'a str>,
    number: NonZeroIsize,
    name: &str,
) -> Outcome {
    let (parts, count): (Vec<&str>, _) = (parts.collect(), number.unsigned_abs().get());
    // The end of a text that was cut is not known.
    let index = if number.get() > 0 {
        Some(count - 1)
    } else {
        parts.len().checked_sub(count).filter(|_| !reading.is_cut)
    };
    match index.and_then(|index| parts.get(index)) {
        Some(part) => Ok(Reading::first_line(part)),
        None if reading.is_cut => Err(NoValue::TOO_LARGE),
        None => Err(NoValue::new(format!("no {name} {number}"), format!("it has {}", parts.len()))),
    }
}

/// The reading's lines, without a last one that the size limit has cut.
fn lines(reading: &Reading) -> impl Iterator<Item = &str> {
    let text = reading.whole();
    let end = if reading.is_cut { text.rfind(['\n', '\r']).unwrap_or(0) } else { text.len() };
    text[..end].trim_end_matches('\r').lines().flat_map(|line| line.split('\r'))
}
