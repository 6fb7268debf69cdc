//! What is posted to the listener on top. Each message is one byte, so that none can arrive in part.

use crate::linux::key::Key;

pub const KEYS_TOPIC: &str = "keys";

const VALUE_BITS: u8 = 5;
const VALUE_MASK: u8 = (1 << VALUE_BITS) - 1;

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
}

impl Message {
    pub fn to_byte(self) -> u8 {
        let (kind, value) = match self {
            Self::Press(key) => (0, key as u8),
            Self::Repeat(key) => (1, key as u8),
            Self::EnterDown(Serial(serial)) => (2, serial),
            Self::EnterShort(Serial(serial)) => (3, serial),
            Self::EnterLong(Serial(serial)) => (4, serial),
        };
        kind << VALUE_BITS | value
    }

    pub fn from_byte(byte: u8) -> Option<Self> {
        let value = byte & VALUE_MASK;
        let key = Key::ALL.get(usize::from(value)).copied();
        match byte >> VALUE_BITS {
            0 => key.map(Self::Press),
            1 => key.map(Self::Repeat),
            2 => Some(Self::EnterDown(Serial(value))),
            3 => Some(Self::EnterShort(Serial(value))),
            4 => Some(Self::EnterLong(Serial(value))),
            _ => None,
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
        assert_eq!(known.len(), 2 * 6 + 3 * 32);
        assert!(known.iter().all(|(byte, message)| message.to_byte() == *byte));
    }
}
