//! Backslash escapes, as in `echo -e`, with slots, ROM codes and icons added.

use super::{Rom, RomCell, Symbol, Token, icon};
use crate::error::{Error, Result};

/// The longest escape. It limits memory when a `}` is missing, and no icon's name is longer.
const LONGEST: usize = 32;

/// What an escape stands for.
pub enum Escaped {
    Character(char),
    Token(Token),
}

/// Reads what has followed a backslash so far. `None` if the escape needs more.
pub fn parse(body: &str, rom: Rom) -> Result<Option<Escaped>> {
    let symbol = match body.as_bytes() {
        b"\\" => return Ok(Some(Escaped::Character('\\'))),
        b"n" => return Ok(Some(Escaped::Token(Token::Newline))),
        b"r" => return Ok(Some(Escaped::Token(Token::Return))),
        b"t" => return Ok(Some(Escaped::Token(Token::Tab))),
        b"b" => return Ok(Some(Escaped::Token(Token::Backspace))),
        b"f" => return Ok(Some(Escaped::Token(Token::FormFeed))),
        [slot @ b'0'..=b'7'] => Symbol::Slot(slot - b'0'),
        [b'x', digits @ ..] if digits.iter().all(u8::is_ascii_hexdigit) => {
            let (2, Ok(code)) = (digits.len(), u8::from_str_radix(&body[1..], 16)) else { return Ok(None) };
            Symbol::Rom(RomCell::new(code, rom.reads(code).unwrap_or(char::REPLACEMENT_CHARACTER)))
        }
        [b'{', .., b'}'] => icon(&body[1..body.len() - 1])?.symbol(rom),
        [b'{', ..] if body.len() < LONGEST && !body.ends_with(char::is_control) => return Ok(None),
        _ => return Err(malformed(body)),
    };
    Ok(Some(Escaped::Token(Token::Symbol(symbol))))
}

/// The error for an escape that is wrong, or that the text ends in the middle of.
pub fn malformed(body: &str) -> Error {
    let remedy = match body.chars().next() {
        Some('x') => r"a ROM code has two hex digits, as in \xDF",
        Some('{') => r"an icon's name ends with }, as in \{heart}",
        Some('8' | '9') => r"the slots are \0 to \7",
        _ => r"use \\ for a backslash, or one of \n \r \t \b \f, \0 to \7, \xNN and \{icon}",
    };
    Error::input(format!("bad escape `\\{}`: {remedy}", body.trim_end_matches(char::is_control)))
}
