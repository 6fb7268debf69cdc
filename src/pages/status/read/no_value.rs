//! Why a field shows the placeholder.

use std::borrow::Cow;
use std::fmt;
use std::io::{self, ErrorKind};

use crate::text::printable;

/// The most keys that a message lists.
const MAX_LISTED: usize = 40;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NoValue {
    /// Stays the same while the problem lasts, so that it is logged only once.
    pub cause: Cow<'static, str>,
    /// What may differ at each reading, such as the text that is no number.
    detail: String,
}

impl NoValue {
    pub const NOT_READ: Self = Self::plain("it has not been read yet");
    pub const NOT_SET: Self = Self::plain("it is not set, or its --for has run out");
    pub const TOO_LARGE: Self = Self::plain("too large: only the first 64 KiB are read");

    const fn plain(cause: &'static str) -> Self {
        Self { cause: Cow::Borrowed(cause), detail: String::new() }
    }

    pub fn new(cause: impl Into<Cow<'static, str>>, detail: impl Into<String>) -> Self {
        Self { cause: cause.into(), detail: detail.into() }
    }

    pub fn quoting(cause: &'static str, text: &str) -> Self {
        Self::new(cause, format!("'{}'", printable(text)))
    }

    pub fn no_key<'a>(wanted: &str, keys: impl Iterator<Item = &'a str>) -> Self {
        let mut keys: Vec<String> = keys.take(MAX_LISTED + 1).map(printable).collect();
        if let Some(one_more) = keys.get_mut(MAX_LISTED) {
            *one_more = "…".into();
        }
        let detail = if keys.is_empty() {
            "there are no keys".into()
        } else {
            format!("the keys are {}", keys.join(", "))
        };
        Self::new(format!("no key '{}'", printable(wanted)), detail)
    }

    /// Whether it is part of normal running, and so not logged.
    pub fn is_ordinary(&self) -> bool {
        [Self::NOT_READ, Self::NOT_SET].contains(self)
    }
}

impl From<&'static str> for NoValue {
    fn from(cause: &'static str) -> Self {
        Self::plain(cause)
    }
}

impl From<String> for NoValue {
    fn from(cause: String) -> Self {
        Self::new(cause, "")
    }
}

impl From<io::Error> for NoValue {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            ErrorKind::NotFound | ErrorKind::NotADirectory => "no such file".into(),
            ErrorKind::PermissionDenied => "permission denied".into(),
            _ => Self::new("it cannot be read", error.to_string()),
        }
    }
}

impl From<procfs_core::ProcError> for NoValue {
    fn from(error: procfs_core::ProcError) -> Self {
        Self::new("/proc cannot be read", error.to_string())
    }
}

impl fmt::Display for NoValue {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let separator = if self.detail.is_empty() { "" } else { ": " };
        write!(formatter, "{}{separator}{}", self.cause, self.detail)
    }
}
