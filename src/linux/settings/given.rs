//! One option's value, and where it came from.

use std::any::Any;
use std::ffi::{OsStr, OsString};

use crate::error::Result;

/// How an option was given, whatever its type.
#[derive(Clone, Debug)]
pub struct Written {
    /// As typed: one, unless the option repeats. A program's typed value has none.
    pub values: Vec<OsString>,
    pub origin: String,
    /// Whether it is a switch, and off.
    pub is_off: bool,
}

impl Written {
    pub fn new(values: Vec<OsString>, origin: String) -> Self {
        Self { values, origin, is_off: false }
    }

    /// Untouched, as a path must be.
    pub fn raw(&self) -> &OsStr {
        self.values.last().map_or(OsStr::new(""), OsString::as_os_str)
    }

    pub fn text(&self) -> String {
        self.raw().to_string_lossy().trim().into()
    }
}

/// A value that is wrong is refused only if it wins, so that a flag can stand in for a wrong line of the config.
#[derive(Clone, Debug)]
pub struct Given<T> {
    value: Result<T>,
    pub written: Written,
}

impl<T: Clone + 'static> Given<T> {
    pub fn new(value: Result<T>, mut written: Written) -> Option<Box<Self>> {
        written.is_off = (&value as &dyn Any).downcast_ref::<Result<bool>>() == Some(&Ok(false));
        Some(Box::new(Self { value, written }))
    }

    pub fn origin(&self) -> &str {
        &self.written.origin
    }

    /// The value after `check`. An error names where the option was given.
    pub fn checked<U>(&self, check: impl FnOnce(T) -> Result<U>) -> Result<U> {
        self.value.clone().and_then(check).map_err(|error| error.at(self.origin()))
    }
}

/// An option's place in a layer. It is boxed, since each page of stack costs a fault at start-up.
pub type Slot<T> = Option<Box<Given<T>>>;

pub fn value<T: Clone + 'static>(slot: &Slot<T>) -> Result<Option<T>> {
    checked(slot, Ok)
}

pub fn checked<T: Clone + 'static, U>(
    slot: &Slot<T>,
    check: impl FnOnce(T) -> Result<U>,
) -> Result<Option<U>> {
    slot.as_ref().map(|given| given.checked(check)).transpose()
}

pub fn is_on(switch: &Slot<bool>) -> Result<bool> {
    Ok(value(switch)? == Some(true))
}
