//! What is posted to the listener on top. Each message is one byte, so that none can arrive in part.
//!
//! During an upgrade, older releases share these mailboxes. They ignore the bytes that they do not know.

use crate::linux::key::Key;

pub const KEYS_TOPIC: &str = "keys";

const VALUE_BITS: u8 = 5;
const VALUE_MASK: u8 = (1 << VALUE_BITS) - 1;
/// Added to a key's number, for the second message of its kind.
const SECOND: u8 = 8;
const SAME_KEY: u8 = 16;
/// Added to a typed character.
const TYPED: u8 = 0x80;

/// Tells one press of Enter from the next, since another listener may be on top by the time it ends.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Serial(u8);

impl Serial {
    pub fn next(self) -> Self {
        Self((self.0 + 1) & VALUE_MASK)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Message {
    Press(Key),
    /// The key is still held.
    Repeat(Key),
    /// Enter went down. One of the next two follows.
    EnterDown(Serial),
    EnterShort(Serial),
    EnterLong(Serial),
    /// Sent many times a second while any key is down, so that a lost release never looks like a long press.
    StillDown(Key),
    Release(Key),
    /// A character from space to `BACKSPACE`.
    Typed(u8),
    /// The next press is of the key that was just typed, as keypad 8 is also Up.
    SameKey,
}

impl Message {
    pub fn to_byte(self) -> u8 {
        let (kind, value) = match self {
            Self::Press(key) => (0, key as u8),
            Self::Repeat(key) => (1, key as u8),
            Self::EnterDown(Serial(serial)) => (2, serial),
            Self::EnterShort(Serial(serial)) => (3, serial),
            Self::EnterLong(Serial(serial)) => (4, serial),
            Self::Release(key) => (0, SECOND + key as u8),
            Self::StillDown(key) => (1, SECOND + key as u8),
            Self::SameKey => return SAME_KEY,
            Self::Typed(character) => return TYPED | character,
        };
        kind << VALUE_BITS | value
    }

    pub fn from_byte(byte: u8) -> Option<Self> {
        let value = byte & VALUE_MASK;
        let key = |first: u8| Key::ALL.get(usize::from(value.checked_sub(first)?)).copied();
        match byte >> VALUE_BITS {
            _ if byte == SAME_KEY => Some(Self::SameKey),
            0 => key(0).map(Self::Press).or(key(SECOND).map(Self::Release)),
            1 => key(0).map(Self::Repeat).or(key(SECOND).map(Self::StillDown)),
            2 => Some(Self::EnterDown(Serial(value))),
            3 => Some(Self::EnterShort(Serial(value))),
            4 => Some(Self::EnterLong(Serial(value))),
            _ => Some(Self::Typed(byte - TYPED)),
        }
    }

    /// The key that the message is about.
    pub fn key(self) -> Option<Key> {
        match self {
            Self::Press(key) | Self::Repeat(key) | Self::StillDown(key) | Self::Release(key) => Some(key),
            Self::EnterDown(_) | Self::EnterShort(_) | Self::EnterLong(_) => Some(Key::Enter),
            Self::Typed(_) | Self::SameKey => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_byte_is_one_message_or_none() {
        let known: Vec<_> =
            (0..=u8::MAX).filter_map(|byte| Some((byte, Message::from_byte(byte)?))).collect();
        assert_eq!(known.len(), 4 * 6 + 3 * 32 + 1 + 96);
        assert!(known.iter().all(|(byte, message)| message.to_byte() == *byte));
    }
}
