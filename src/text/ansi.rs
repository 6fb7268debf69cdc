//! Recognises terminal escape sequences (ECMA-48), so that output meant for a terminal can be piped in.

use super::{Extent, Token};

const BELL: char = '\x07';
const ESCAPE: char = '\x1b';

/// Where the text stands in an escape sequence.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Ansi {
    #[default]
    Outside,
    Escape,
    /// After a character such as the `(` of `ESC ( B`.
    Intermediate,
    /// CSI: colours and cursor movement.
    Control(Parameters),
    /// OSC, DCS, SOS, PM and APC: titles, links and the like.
    String,
    /// After `ESC [ L`, which starts a code of Linux's own display driver.
    Charlcd,
    /// In that driver's `x3y1;` or `G0...;`.
    CharlcdArguments,
}

/// The numbers of a control sequence so far. One that is left out is 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Parameters {
    One(u8),
    Two(u8, u8),
    /// No sequence that a display obeys has these.
    Other,
}

impl Parameters {
    fn with(self, character: char) -> Self {
        let append = |number: u8, digit| number.saturating_mul(10).saturating_add(digit as u8);
        match (self, character.to_digit(10)) {
            (Self::One(first), Some(digit)) => Self::One(append(first, digit)),
            (Self::Two(first, second), Some(digit)) => Self::Two(first, append(second, digit)),
            (Self::One(first), None) if character == ';' => Self::Two(first, 0),
            _ => Self::Other,
        }
    }

    fn token(self, last: char) -> Option<Token> {
        let extent =
            |number| [Extent::FromCursor, Extent::ToCursor, Extent::All].get(usize::from(number)).copied();
        // A terminal counts from 1, and takes 0 for 1.
        let move_to = |row: Option<u8>, col: u8| {
            Some(Token::MoveTo { row: row.map(|row| row.saturating_sub(1)), col: col.saturating_sub(1) })
        };
        match (self, last) {
            (Self::One(number), 'K') => extent(number).map(Token::EraseRow),
            (Self::One(number), 'J') => extent(number).map(Token::EraseScreen),
            (Self::One(col), 'G') => move_to(None, col),
            (Self::One(row), 'H' | 'f') => move_to(Some(row), 0),
            (Self::Two(row, col), 'H' | 'f') => move_to(Some(row), col),
            _ => None,
        }
    }
}

impl Ansi {
    /// What the sequence asks for, if `character` ends one that a display obeys.
    pub fn ended_by(self, character: char) -> Option<Token> {
        match self {
            Self::Control(parameters) => parameters.token(character),
            Self::Escape if character == 'c' => Some(Token::FormFeed),
            _ => None,
        }
    }

    /// Whether `character` is part of a sequence. One that cannot be ends the sequence and is kept.
    pub fn swallows(&mut self, character: char) -> bool {
        let (next, swallowed) = match (*self, character) {
            (_, ESCAPE) => (Self::Escape, true),
            // A line break ends even a string, or one stray byte could silence a pipe for good.
            (Self::String, BELL | '\n' | '\x18' | '\x1a' | '\u{9c}') => (Self::Outside, false),
            (Self::String, _) => (Self::String, true),
            (_, '\u{9b}') | (Self::Escape, '[') => (Self::Control(Parameters::One(0)), true),
            (_, '\u{90}' | '\u{98}' | '\u{9d}'..='\u{9f}') => (Self::String, true),
            (Self::Escape, ']' | 'P' | 'X' | '^' | '_') => (Self::String, true),
            (Self::Escape | Self::Intermediate, ' '..='/') => (Self::Intermediate, true),
            (Self::Control(Parameters::One(0)), 'L') => (Self::Charlcd, true),
            (Self::Charlcd, 'x' | 'y' | 'G') => (Self::CharlcdArguments, true),
            (Self::Charlcd, code) => (Self::Outside, "DdCcBb+-*fFnNlrLRkI".contains(code)),
            (Self::CharlcdArguments, '0'..='9' | 'a'..='f' | 'A'..='F' | 'x' | 'y') => (*self, true),
            (Self::CharlcdArguments, end) => (Self::Outside, end == ';'),
            (Self::Control(parameters), ' '..='?') => (Self::Control(parameters.with(character)), true),
            (Self::Escape | Self::Intermediate | Self::Control(_), '0'..='~') => (Self::Outside, true),
            _ => (Self::Outside, false),
        };
        *self = next;
        swallowed
    }
}

#[cfg(feature = "cli")]
pub fn without_escapes(text: &str) -> String {
    let mut ansi = Ansi::Outside;
    text.chars().filter(|&character| !ansi.swallows(character)).collect()
}
