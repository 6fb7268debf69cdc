//! Numbers with no syntax around them, perhaps under titles.

use super::lexer::{Kind, Token, lines};
use super::list::{FEWEST_TELLING_ROWS, Item, List};
use crate::{Error, Result};

/// A title starts a new list. Empty if the text is code, or is not mainly numbers.
pub fn lists<'a>(tokens: &[Token<'a>]) -> Result<Vec<List<'a>>> {
    let mut lists = vec![List::default()];
    for line in lines(tokens) {
        let (title, values) = split_title(without_remark(line));
        if !title.is_empty() {
            let words = title.iter().filter(|word| word.kind == Kind::Word).count();
            let name = if words == 1 { title[0].name() } else { None };
            lists.push(List::new(name, Vec::new()));
        }
        if let Some(list) = lists.last_mut() {
            let items = items(values);
            // If only seven rows follow an empty cell, that cell is probably a blank first row and not a margin.
            let separators = values.iter().take_while(|token| token.is(',') || token.is(';')).count();
            if items.len() == 7 && separators > usize::from(!title.is_empty()) {
                let message = "the first row is empty; write 0 for a blank row";
                return Err(Error::input(message).at(list.place(items[0].line)));
            }
            list.items.extend(items);
        }
    }
    lists.retain(|list| !list.items.is_empty());
    for list in &mut lists {
        list.fold_grid();
        let is_like_a_hex_dump = list.items.iter().all(|item| item.text.len() == 2)
            && list.items.iter().any(|item| item.text.starts_with('0'));
        list.settle_radix(is_like_a_hex_dump)?;
    }
    let is_value = |item: &Item| item.is_number() || item.is_row();
    let is_code = lists.iter().any(|list| list.count(|item| matches!(item.text, "(" | "[" | "{")) > 0);
    if is_code || !lists.iter().any(|list| list.mostly(is_value) && list.items.len() > 2) {
        lists.clear();
    }
    Ok(lists)
}

fn is_separator(token: &Token) -> bool {
    token.is(',') || token.is(';') || token.is('|')
}

fn items<'a>(values: &[Token<'a>]) -> Vec<Item<'a>> {
    // Spreadsheets pad their lines with empty cells.
    let first = values.iter().position(|token| !is_separator(token)).unwrap_or(0);
    let end = values.iter().rposition(|token| !is_separator(token)).map_or(0, |last| last + 1);
    let mut items = Vec::new();
    for run in values[first..end].chunk_by(|a, b| is_separator(a) == is_separator(b)) {
        if !is_separator(&run[0]) {
            items.extend(run.iter().map(Token::item));
        } else if run.len() > 1 {
            items.push(Item::number("", run[0].line));
        }
    }
    items
}

/// Drops a trailing comment. A semicolon starts one if words follow it; otherwise it separates numbers.
fn without_remark<'t, 'a>(line: &'t [Token<'a>]) -> &'t [Token<'a>] {
    match line.iter().position(|token| token.is(';')) {
        Some(semicolon) if line[semicolon..].iter().any(is_prose) => &line[..semicolon],
        _ => line,
    }
}

/// Whether the token is a word. A mistyped number such as `Ox1F` or `B00O01` starts with too few letters to count.
fn is_prose(token: &Token) -> bool {
    let letters =
        token.text.chars().take(3).take_while(|&letter| letter.is_alphabetic() || letter == '_').count();
    let is_short_word =
        letters == token.text.len() && !token.text.chars().all(|letter| letter.is_ascii_hexdigit());
    token.is('`') || ((letters == 3 || is_short_word) && !token.item().is_row())
}

fn split_title<'t, 'a>(line: &'t [Token<'a>]) -> (&'t [Token<'a>], &'t [Token<'a>]) {
    let starts_with_prose = line.first().is_some_and(is_prose);
    let title_end = match line.iter().rposition(|token| token.is(':') || token.is('=')) {
        Some(sign) => sign + 1,
        None if starts_with_prose => line.iter().position(|token| !is_prose(token)).unwrap_or(line.len()),
        None => 0,
    };
    let (title, values) = line.split_at(title_end);
    let numbers = values.iter().filter(|token| token.item().is_number()).count();
    // The numbers in "Heart, 5 by 8" are part of the title.
    if starts_with_prose
        && numbers < FEWEST_TELLING_ROWS - 1
        && !values.iter().any(|token| token.item().is_drawn())
    {
        (line, &[])
    } else {
        (title, values)
    }
}
