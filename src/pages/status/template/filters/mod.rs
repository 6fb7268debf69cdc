//! The filters that change a value. To add one, add a row to [`FILTERS`].

mod json;
mod numbers;
mod parts;
mod times;
mod words;

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use jiff::tz::TimeZone;

use super::value::TemplateContext;
use crate::Result;
use crate::error::refuse;
use crate::pages::status::read::reading::{Outcome, Reading};

pub struct Kind {
    /// The filter's name, and after a colon its argument.
    pub usage: &'static str,
    pub help: &'static str,
    pub takes: Takes,
    pub gives: Gives,
    /// Checks the argument, and returns what the filter does with it.
    parse: fn(&Argument) -> Result<Effect>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Takes {
    Anything,
    Number,
    Json,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Gives {
    /// The same quantity, so that a percentage stays one.
    TheSame,
    /// Other text, which may be a number.
    Another,
}

pub const FILTERS: &[Kind] = &[
    Kind {
        usage: "json:PATH",
        help: "a part of JSON, by keys and indices: a.b.0",
        takes: Takes::Json,
        gives: Gives::Another,
        parse: json::json,
    },
    Kind {
        usage: "key:NAME",
        help: "the value of a NAME=value or NAME: value line",
        takes: Takes::Anything,
        gives: Gives::Another,
        parse: parts::key,
    },
    Kind {
        usage: "find:TEXT",
        help: "the first line that contains TEXT",
        takes: Takes::Anything,
        gives: Gives::Another,
        parse: parts::find,
    },
    Kind {
        usage: "line:N",
        help: "that line, from 1; -1 is the last",
        takes: Takes::Anything,
        gives: Gives::Another,
        parse: parts::line,
    },
    Kind {
        usage: "word:N",
        help: "that word, from 1; -1 is the last",
        takes: Takes::Anything,
        gives: Gives::Another,
        parse: parts::word,
    },
    Kind {
        usage: "scale:FACTOR",
        help: "the number times FACTOR",
        takes: Takes::Number,
        gives: Gives::Another,
        parse: numbers::scale,
    },
    Kind {
        usage: "offset:N",
        help: "the number plus N",
        takes: Takes::Number,
        gives: Gives::Another,
        parse: numbers::offset,
    },
    Kind {
        usage: "round:N",
        help: "N decimal places, with the unit",
        takes: Takes::Number,
        gives: Gives::TheSame,
        parse: numbers::round,
    },
    Kind {
        usage: "short",
        help: "1234567 as 1.2M",
        takes: Takes::Number,
        gives: Gives::TheSame,
        parse: numbers::short,
    },
    Kind {
        usage: "number",
        help: "the number without its unit",
        takes: Takes::Anything,
        gives: Gives::TheSame,
        parse: numbers::number,
    },
    Kind {
        usage: "map:A=TEXT,B=TEXT",
        help: "the text for a value; any other stays",
        takes: Takes::Anything,
        gives: Gives::Another,
        parse: words::map,
    },
    Kind {
        usage: "default:TEXT",
        help: "TEXT for a value that is missing or empty",
        takes: Takes::Anything,
        gives: Gives::TheSame,
        parse: words::default,
    },
    Kind {
        usage: "duration",
        help: "seconds as 9:22 or 1:02:05",
        takes: Takes::Number,
        gives: Gives::Another,
        parse: times::duration,
    },
    Kind {
        usage: "date:FORMAT",
        help: "a Unix or ISO 8601 time, in local time",
        takes: Takes::Anything,
        gives: Gives::Another,
        parse: times::date,
    },
    Kind {
        usage: "elapsed",
        help: "seconds that count up by themselves",
        takes: Takes::Number,
        gives: Gives::Another,
        parse: times::elapsed,
    },
    Kind {
        usage: "remaining",
        help: "seconds that count down to 0 by themselves",
        takes: Takes::Number,
        gives: Gives::Another,
        parse: times::remaining,
    },
];

/// A filter's effect. If it cannot give a sure result, it returns a reason and never a guess.
type Effect = Arc<dyn Fn(Outcome, &mut Clock) -> Outcome + Send + Sync>;

/// What the filters of one field know of the time.
pub struct Clock<'a> {
    /// How long ago the value was set or changed. `None` for one that has no source.
    pub age: Option<Duration>,
    pub zone: &'a dyn Fn() -> TimeZone,
    /// Set by a filter whose result will change by itself.
    pub until_change: Option<Duration>,
}

struct Argument<'a> {
    name: &'a str,
    text: Option<&'a str>,
    context: &'a TemplateContext,
}

#[derive(Clone)]
pub struct Filter {
    pub kind: &'static Kind,
    argument: Option<String>,
    effect: Effect,
}

impl Kind {
    pub fn name(&self) -> &'static str {
        self.usage.split(':').next().unwrap_or_default()
    }
}

impl Filter {
    /// `None` if `name` is not one of these filters.
    pub fn parse(name: &str, argument: Option<&str>, context: &TemplateContext) -> Result<Option<Self>> {
        let Some(kind) = FILTERS.iter().find(|kind| kind.name() == name) else { return Ok(None) };
        if argument.is_some() && kind.usage == name {
            refuse!("{name} takes no argument; write |{name}");
        }
        let effect = (kind.parse)(&Argument { name, text: argument, context })?;
        Ok(Some(Self { kind, argument: argument.map(String::from), effect }))
    }

    pub fn apply(&self, value: Outcome, clock: &mut Clock) -> Outcome {
        (self.effect)(value, clock)
    }

    pub fn default_text(&self) -> Option<&str> {
        if self.kind.name() == "default" { self.argument.as_deref() } else { None }
    }
}

impl<'a> Argument<'a> {
    fn required(&self, what: &str, example: &str) -> Result<&'a str> {
        match self.text {
            Some(text) if !text.is_empty() => Ok(text),
            _ => refuse!("{0} needs {what}, as in |{0}:{example}", self.name),
        }
    }
}

/// The effect of a filter that needs a reading, and not the time.
fn effect(change: impl Fn(Reading) -> Outcome + Send + Sync + 'static) -> Result<Effect> {
    Ok(Arc::new(move |value, _| change(value?)))
}

impl PartialEq for Filter {
    fn eq(&self, other: &Self) -> bool {
        self.kind.usage == other.kind.usage && self.argument == other.argument
    }
}

impl fmt::Display for Filter {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match &self.argument {
            Some(argument) => write!(formatter, "{}:{argument}", self.kind.name()),
            None => formatter.write_str(self.kind.name()),
        }
    }
}

impl fmt::Debug for Filter {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}
