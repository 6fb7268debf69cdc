//! The six keys that a display may have.

use std::fmt;
use std::str::FromStr;

use crate::error::Error;
use crate::text::{normalise, printable};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Key {
    Up,
    Down,
    Left,
    Right,
    Enter,
    Escape,
}

impl Key {
    pub const ALL: [Self; 6] = [Self::Up, Self::Down, Self::Left, Self::Right, Self::Enter, Self::Escape];

    pub const fn name(self) -> &'static str {
        match self {
            Self::Up => "up",
            Self::Down => "down",
            Self::Left => "left",
            Self::Right => "right",
            Self::Enter => "enter",
            Self::Escape => "escape",
        }
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl FromStr for Key {
    type Err = Error;

    /// Takes a name in any case, and the words that are printed on buttons.
    fn from_str(text: &str) -> Result<Self, Error> {
        match normalise(text).as_str() {
            "select" | "ok" => Ok(Self::Enter),
            "esc" | "back" => Ok(Self::Escape),
            name => Self::ALL.into_iter().find(|key| key.name() == name).ok_or_else(|| {
                let text = printable(text);
                Error::input(format!("'{text}' is not a key: use up, down, left, right, enter or escape"))
            }),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_are_read_as_people_write_them() {
        for key in Key::ALL {
            assert_eq!(key.to_string().to_uppercase().parse(), Ok(key));
        }
        assert_eq!(" Select".parse(), Ok(Key::Enter));
        assert_eq!("esc".parse(), Ok(Key::Escape));
        assert!("top".parse::<Key>().unwrap_err().to_string().starts_with("'top' is not a key"));
    }
}
