//! One option's value, and where it came from.

use std::any::Any;
use std::ffi::{OsStr, OsString};

use crate::error::Result;

/// How an option was given, whatever its type.
#[derive(Clone, Debug)]
pub struct Written {
    /// The text as typed: one value, or several for a repeating option. Empty if a program set it through `Builder`.
    pub values: Vec<OsString>,
    pub origin: String,
    /// Whether it is a switch, and off.
    pub is_off: bool,
}

impl Written {
    pub fn new(values: Vec<OsString>, origin: String) -> Self {
        Self { values, origin, is_off: false }
    }

    /// The value with no trimming or decoding, as a path needs.
    pub fn raw(&self) -> &OsStr {
        self.values.last().map_or(OsStr::new(""), OsString::as_os_str)
    }

    pub fn text(&self) -> String {
        self.raw().to_string_lossy().trim().into()
    }
}

/// An option's parsed value, or its error. The error is reported only if this layer wins, so a flag can override a
/// wrong line in the config.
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

/// An option's field in a layer. It is boxed to keep the stack small, since each page of stack costs a fault at
/// start-up.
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
