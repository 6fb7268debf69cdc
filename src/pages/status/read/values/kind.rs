//! All that there is to say about one built-in value.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::time::Duration;

use super::host::Query;
use crate::error::{Result, refuse};
use crate::pages::status::read::reading::Outcome;

/// Every interval is a multiple of this one, so that readings share their wake-ups.
pub const OFTEN: Duration = Duration::from_secs(2);
pub const SOMETIMES: Duration = Duration::from_secs(4);
pub const SELDOM: Duration = Duration::from_secs(12);

pub struct Kind {
    /// As in `{name}` or `{name:argument}`. No two kinds have the same.
    pub name: &'static str,
    /// Given the name and the argument, checks the argument and fills in its default.
    pub argument: fn(&str, Option<&str>) -> Result<Option<String>>,
    pub interval: Duration,
    pub content: Content,
    pub method: Method,
    /// An error shows the placeholder, and is what `--explain` says.
    pub read: fn(&Query) -> Outcome,
}

/// What a value holds, which decides the filters that it takes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Content {
    /// Text. When it changes, a row that scrolls starts again.
    Words,
    /// Text that changes as time passes, and so restarts nothing.
    Age,
    /// A number with no natural range, so a chart of it must be given one.
    Number,
    /// Its bar goes from 0 to 100 unless a range is given.
    Degrees,
    /// A percentage, whose charts go from 0 to 100.
    Percent,
    /// Whatever another program has written: words, a number or JSON.
    External,
}

/// How a value is read.
#[derive(Clone, Copy)]
pub enum Method {
    /// On the display's own thread, so it must never block.
    Immediate,
    /// As `Immediate`, but from the difference between two looks, so the first look gives nothing.
    Rate,
    /// Read on another thread. The function gives the timeout for an argument.
    Blocking(fn(Option<&str>) -> Duration),
    /// Read by running a program, with this timeout.
    Program(Duration),
}

impl Method {
    pub const BLOCKING: Self = Self::Blocking(|_| READ_TIMEOUT);
}

pub const READ_TIMEOUT: Duration = Duration::from_secs(2);

pub fn no_argument(name: &str, argument: Option<&str>) -> Result<Option<String>> {
    match argument {
        None => Ok(None),
        Some(_) => refuse!("{name} takes no argument; write {{{name}}}, or {{{name}:>4}} for a width"),
    }
}

pub fn required<'a>(name: &str, argument: Option<&'a str>, example: &str) -> Result<&'a str> {
    match argument {
        Some(argument) => Ok(argument),
        None => refuse!("{name} needs an argument, as in {{{name}:{example}}}"),
    }
}

impl PartialEq for Kind {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Eq for Kind {}

impl Hash for Kind {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.name.hash(state);
    }
}

impl fmt::Debug for Kind {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(self.name)
    }
}
