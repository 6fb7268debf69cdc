//! `json`. Parts are kept as they are written, so that no number is changed by being parsed.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::value::RawValue;

use super::{Argument, Effect, effect};
use crate::Result;
use crate::error::refuse;
use crate::pages::status::read::no_value::NoValue;
use crate::pages::status::read::reading::{Outcome, Reading};
use crate::text::{printable, strict_json};

pub(super) fn json(argument: &Argument) -> Result<Effect> {
    let written = argument.text.unwrap_or_default();
    let path = match written {
        "" | "." => Vec::new(),
        _ => steps(written).into_iter().skip_while(String::is_empty).collect(),
    };
    if path.iter().any(String::is_empty) || (path.is_empty() && written.len() > 1) {
        refuse!(
            "'{}' is not a path; write keys and indices between dots, as in |json:a.b.0",
            printable(written)
        );
    }
    effect(move |reading| select(&reading, &path))
}

/// `a.b.0`, or as jq has it, `.a."b"[0]`.
fn steps(path: &str) -> Vec<String> {
    path.replace('[', ".").replace([']', '"'], "").split('.').map(String::from).collect()
}

fn select(reading: &Reading, path: &[String]) -> Outcome {
    let (text, strict) = (reading.whole(), strict_json(reading.whole()));
    // Of several documents, as in a log, this takes the first.
    let document = match <&RawValue>::deserialize(&mut serde_json::Deserializer::from_str(&strict)) {
        Ok(document) => document.get(),
        Err(error) if error.is_eof() && reading.is_cut => return Err(NoValue::TOO_LARGE),
        Err(error) if text.trim_start().starts_with(['{', '[']) => {
            return Err(NoValue::new("not JSON", error.to_string()));
        }
        Err(_) => return Err(NoValue::quoting("not JSON", &reading.text)),
    };
    let part = descend(document, path)?;
    // The part as it was before `strict_json`, which keeps every offset.
    let start = part.as_ptr().addr() - strict.as_ptr().addr();
    match &text[start..start + part.len()] {
        "null" => Err("it is null".into()),
        string if string.starts_with('"') => Ok(Reading::first_line(&parse::<String>(string)?)),
        written if written != part && !part.starts_with(['{', '[']) => {
            Err(NoValue::quoting("not a number", written))
        }
        // The parser stops at the comma of `1,234`.
        _ if path.is_empty() && !part.starts_with(['{', '[']) => Ok(Reading::first_line(&text[start..])),
        written => Ok(Reading::first_line(written)),
    }
}

fn descend<'a>(part: &'a str, path: &[String]) -> Outcome<&'a str> {
    let Some(step) = path.first() else { return Ok(part) };
    if part.starts_with('[') {
        let items: Vec<&RawValue> = parse(part)?;
        let Some(item) = step.parse().ok().and_then(|index: usize| items.get(index)) else {
            let detail = format!("it is a list of {}, counted from 0", items.len());
            return Err(NoValue::new(format!("no item '{}'", printable(step)), detail));
        };
        return descend(item.get(), &path[1..]);
    }
    if !part.starts_with('{') {
        let detail = format!("{} is not an object", printable(part));
        return Err(NoValue::new(format!("no key '{}'", printable(step)), detail));
    }
    let members: BTreeMap<String, &RawValue> = parse(part)?;
    let mut found = match members.get(step) {
        Some(member) => descend(member.get(), &path[1..]),
        None => Err(NoValue::no_key(step, members.keys().map(String::as_str))),
    };
    // A key may have dots or brackets of its own, as `PM2.5` has.
    for (key, member) in members.iter().filter(|(key, _)| key.contains(['.', '[', '"'])) {
        if let (Err(_), Some(rest)) = (&found, path.strip_prefix(&steps(key)[..])) {
            found = descend(member.get(), rest);
        }
    }
    found
}

fn parse<'a, T: Deserialize<'a>>(part: &'a str) -> Outcome<T> {
    serde_json::from_str(part).map_err(|error| NoValue::new("not JSON", error.to_string()))
}
