//! `map` and `default`, which replace a value with text from the template.

use std::sync::Arc;

use super::{Argument, Effect, effect};
use crate::Result;
use crate::error::refuse;
use crate::pages::status::read::reading::Reading;
use crate::pages::status::template::measure::is_equal;
use crate::text::printable;

pub(super) fn map(argument: &Argument) -> Result<Effect> {
    let mut pairs: Vec<(String, Reading)> = Vec::new();
    for pair in argument.required("values and their texts", "play=▶,stop=Idle")?.split_terminator(',') {
        let Some((value, text)) = pair.split_once('=').map(|(value, text)| (value.trim(), text.trim()))
        else {
            refuse!(
                "'{}' has no '='; write VALUE=TEXT between commas, as in |map:1=on,0=off",
                printable(pair)
            );
        };
        if pairs.iter().any(|(earlier, _)| earlier == value) {
            refuse!("map lists '{}' twice; keep one", printable(value));
        }
        pairs.push((value.into(), Reading::with_number(text)));
    }
    effect(move |reading| {
        let exact = pairs.iter().find(|(value, _)| *value == reading.text);
        let pair =
            exact.or_else(|| pairs.iter().find(|(value, _)| value.eq_ignore_ascii_case(&reading.text)));
        let pair =
            pair.or_else(|| pairs.iter().find(|(value, _)| is_equal(&reading, &Reading::with_number(value))));
        Ok(pair.map_or(reading, |(_, mapped)| mapped.clone()))
    })
}

pub(super) fn default(argument: &Argument) -> Result<Effect> {
    let Some(text) = argument.text else { refuse!("default needs its text, as in |default:none") };
    let default = Reading::with_number(text);
    Ok(Arc::new(move |value, _| match value {
        Ok(reading) if !reading.text.is_empty() => Ok(reading),
        _ => Ok(default.clone()),
    }))
}
