//! What a listener hears: a key, a repeat of it, or a typed character.

use std::str::FromStr;

use crate::error::Error;
use crate::linux::key::Key;
use crate::text::normalise;

/// The character that Backspace types.
pub const BACKSPACE: u8 = 0x7f;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stroke {
    Key(Key),
    /// Up or Down is still held.
    Repeat(Key),
    /// Printable ASCII, or [`BACKSPACE`]. Only `ask` hears these.
    Typed(u8),
}

impl Stroke {
    pub fn key(self) -> Option<Key> {
        match self {
            Self::Key(key) | Self::Repeat(key) => Some(key),
            Self::Typed(_) => None,
        }
    }
}

impl FromStr for Stroke {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        match text.as_bytes() {
            &[character @ b' '..=b'~'] => Ok(Self::Typed(character)),
            _ if normalise(text) == "backspace" => Ok(Self::Typed(BACKSPACE)),
            _ => text
                .parse()
                .map(Self::Key)
                .map_err(|error| Error::input(format!("{error}, or one ASCII character"))),
        }
    }
}
