//! Strings that hold a whole glyph: `b'\x01\x02'`, `"..#..:.#.#."` or the argument of `fromhex`.

use super::lexer::Token;
use super::list::{FEWEST_TELLING_ROWS, Item, List, Value};
use super::number::Number;

/// The rows in a string, if it holds several. `prefix` is the last word before it.
pub fn rows<'a>(string: &Token<'a>, prefix: Option<&Token>) -> Option<Vec<Item<'a>>> {
    let follows = |words| prefix.is_some_and(|word| word.is_any_word(words));
    if follows(&[".fromhex", ".unhexlify", "unhexlify"]) {
        return Some(hex_pairs(string));
    }
    // A string that is printed is no glyph: there, the same escapes name slots.
    let prints = |word: &Token| {
        ["print", "write_string", "putstr", "puts", "message"].iter().any(|verb| word.text.contains(verb))
    };
    if prefix.is_some_and(prints) {
        return None;
    }
    let escaped = List::new(None, bytes(string));
    if escaped.mostly(|item| item.text.starts_with('\\')) || (follows(&["b"]) && escaped.mostly(Item::is_row))
    {
        return Some(escaped.items);
    }
    let drawn = List::new(None, drawn_rows(string));
    (drawn.items.len() >= FEWEST_TELLING_ROWS && drawn.mostly(Item::is_drawn)).then_some(drawn.items)
}

fn byte_item(text: &str, line: usize, number: Option<Number>) -> Item<'_> {
    Item { text, line, value: number.map_or(Value::Unreadable, Value::Number) }
}

fn hex_pairs<'a>(string: &Token<'a>) -> Vec<Item<'a>> {
    let mut items = Vec::new();
    for mut digits in string.text.split_whitespace() {
        while !digits.is_empty() {
            let (pair, rest) = digits.split_at_checked(2).unwrap_or((digits, ""));
            let number = Number::from_digits(pair, 16).filter(|_| pair.len() == 2);
            items.push(byte_item(pair, string.line, number));
            digits = rest;
        }
    }
    items
}

fn bytes<'a>(string: &Token<'a>) -> Vec<Item<'a>> {
    let mut items = Vec::new();
    let mut rest = string.text;
    while let Some(first) = rest.chars().next() {
        let code = |value| Number { value, radix: 16 };
        let digits = |start: usize, most, radix| {
            let count = rest[start..].chars().take(most).take_while(|digit| digit.is_digit(radix)).count();
            (start + count, Number::from_digits(&rest[start..start + count], radix))
        };
        let (length, number) = match rest.as_bytes() {
            [b'\\', b'x', ..] => digits(2, 2, 16),
            [b'\\', b'0'..=b'7', ..] => digits(1, 3, 8),
            // C's letter escapes, in the order of their codes from `\a`, which is 7.
            [b'\\', letter, ..] if letter.is_ascii() => {
                (2, "abtnvfr".find(char::from(*letter)).map(|index| code(7 + index as u32)))
            }
            _ => (first.len_utf8(), Some(code(first.into()))),
        };
        items.push(byte_item(&rest[..length], string.line, number));
        rest = &rest[length..];
    }
    items
}

fn drawn_rows<'a>(string: &Token<'a>) -> Vec<Item<'a>> {
    let mut items = Vec::new();
    for (line, text) in (string.line..).zip(string.text.lines()) {
        let rows = text.split([' ', '\t', ':', ',', '|', '/']).flat_map(|part| part.split("\\n"));
        items.extend(rows.filter(|row| !row.is_empty()).map(|row| Item::dots_or_number(row, line)));
    }
    items
}
