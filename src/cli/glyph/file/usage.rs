//! Notices glyphs that a program works out as it runs. They cannot be read, but must not go unmentioned.

use std::collections::{HashMap, HashSet};

use super::lexer::{Kind, Token, element_items};
use super::list::FEWEST_TELLING_ROWS;
use super::statement::loads_a_glyph;
use crate::text::printable;

/// More tokens than this in an argument are a list that is written out.
const LONGEST_ARGUMENT: usize = 16;

/// The statements that assign to one place of an array, as `up[3] = 4` does.
pub struct Assignments {
    pub first_line: usize,
    /// How many of them assign a number that could be a row.
    pub rows: usize,
}

pub fn assigned_arrays<'a>(tokens: &[Token<'a>]) -> HashMap<&'a str, Assignments> {
    let mut arrays = HashMap::new();
    for window in tokens.windows(6) {
        let [array, open, _, close, sign, value] = window else { continue };
        let is_assignment = open.is('[') && close.is(']') && sign.is('=') && value.kind == Kind::Word;
        if let (Some(name), true) = (array.name(), is_assignment) {
            let found = arrays.entry(name).or_insert(Assignments { first_line: array.line, rows: 0 });
            found.rows += usize::from(value.item().is_row());
        }
    }
    arrays
}

/// A warning for each call such as `create_char(1, down)` that is given none of the `known` lists.
pub fn unknown_loads(tokens: &[Token], known: &HashSet<&str>) -> Vec<String> {
    let warning = |at: usize| {
        let [function, open, slot, comma, rest @ ..] = &tokens[at..] else { return None };
        let is_load =
            open.is('(') && comma.is(',') && slot.item().is_number() && loads_a_glyph(function.text);
        let argument = first_argument(rest).filter(|argument| is_load && !is_understood(argument, known))?;
        Some(format!(
            "line {}: '{}' is not understood, so later glyphs move up a slot; write out its rows",
            function.line,
            printable(element_items(argument).first()?.text)
        ))
    };
    (0..tokens.len()).filter_map(warning).collect()
}

fn first_argument<'t, 'a>(tokens: &'t [Token<'a>]) -> Option<&'t [Token<'a>]> {
    let mut depth = 0;
    for (length, token) in tokens.iter().enumerate().take(LONGEST_ARGUMENT) {
        match token.kind {
            Kind::Symbol(',' | ')' | ']' | '}') if depth == 0 => return Some(&tokens[..length]),
            Kind::Symbol('(' | '[' | '{') => depth += 1,
            Kind::Symbol(')' | ']' | '}') => depth -= 1,
            _ => {}
        }
    }
    None
}

fn is_understood(argument: &[Token], known: &HashSet<&str>) -> bool {
    let is_computed = argument.windows(2).any(|pair| {
        let is_call = pair[0].kind == Kind::Word && pair[1].is('(');
        pair[1].is(':')
            || (is_call && !pair[0].is_any_word(&["bytes", "bytearray", "list", "tuple", ".fromhex"]))
    });
    let is_member = argument.windows(2).any(|pair| pair[0].kind == Kind::Word && pair[1].is('['));
    let is_known =
        |token: &Token| token.kind == Kind::Quoted || token.name().is_some_and(|name| known.contains(name));
    let is_written_out = argument.iter().filter(|token| token.item().is_number()).count()
        >= FEWEST_TELLING_ROWS
        || argument.first().is_some_and(|first| first.item().is_number());
    !is_computed && (is_member || is_written_out || argument.iter().any(is_known))
}
