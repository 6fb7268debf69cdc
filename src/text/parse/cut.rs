//! Where text may be cut without leaving part of a number, which would read as another number.

use std::ops::Range;

use super::figure::{GROUP_MARKS, MINUS_SIGNS, is_hexadecimal, is_multiplier};
use crate::text::Symbol;

/// The number that a cut after `kept` characters would split. An address, a version and a time each count as one.
pub fn number_split_at(text: &[char], kept: usize) -> Option<Range<usize>> {
    let mut at = 0;
    while at < kept.min(text.len()) {
        let end = at + hexadecimal_length(text, at).max(number_length(&text[at..], text[..at].last()));
        if end > kept {
            return Some(at..end);
        }
        at = end.max(at + 1);
    }
    None
}

/// Shortens `cells` to at most `room`, without leaving part of a number.
pub fn cut(cells: &mut Vec<Symbol>, room: usize) {
    if cells.len() > room {
        cells.truncate(cut_length(&characters(cells), room));
    }
}

pub fn characters(cells: &[Symbol]) -> Vec<char> {
    cells.iter().map(|cell| cell.reads().unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

/// How many characters to keep, of at most `room`.
pub fn cut_length(text: &[char], room: usize) -> usize {
    number_split_at(text, room).map_or(room.min(text.len()), |number| number.start)
}

fn hexadecimal_length(text: &[char], at: usize) -> usize {
    let is_inside = |character: &&char| character.is_ascii_alphanumeric() || **character == ':';
    if text[..at].last().is_some_and(|before| is_inside(&before)) {
        return 0;
    }
    let word: String = text[at..].iter().take_while(is_inside).collect();
    if is_hexadecimal(&word) { word.len() } else { 0 }
}

/// With its sign and any multiplier; 0 if `text` does not start with a number.
fn number_length(text: &[char], before: Option<&char>) -> usize {
    let digits = |at: usize| text.iter().skip(at).take_while(|character| character.is_numeric()).count();
    let is_sign = |at: usize| text.get(at).is_some_and(|sign| *sign == '+' || MINUS_SIGNS.contains(sign));
    let mut end = usize::from(is_sign(0));
    if digits(end) == 0 {
        return 0;
    }
    end += digits(end);
    // Of the numbers with a slash, only a fraction is one: a date and a network have parts.
    let is_fraction = before != Some(&'/')
        && text.get(end) == Some(&'/')
        && text.get(end + 1 + digits(end + 1)) != Some(&'/');
    let mut may_group = digits(usize::from(is_sign(0))) <= 3;
    loop {
        let joint = match text.get(end) {
            Some('.' | ',' | ':') => 1,
            Some('/') if is_fraction => 1,
            Some('e' | 'E') => 1 + usize::from(is_sign(end + 1)),
            Some(mark) if GROUP_MARKS.contains(mark) && may_group && digits(end + 1) == 3 => 1,
            _ => break,
        };
        if digits(end + joint) == 0 {
            break;
        }
        may_group &= GROUP_MARKS.contains(&text[end]);
        end += joint + digits(end + joint);
    }
    end + suffix_length(&text[end..])
}

/// A multiplier such as the `G` of `2G`, or the minus of `5.20-`.
fn suffix_length(after: &[char]) -> usize {
    if matches!(after, [sign] if MINUS_SIGNS.contains(sign)) {
        return 1;
    }
    let space = usize::from(after.first() == Some(&' '));
    let unit: String =
        after[space..].iter().take_while(|character| character.is_ascii_alphabetic()).collect();
    if is_multiplier(&unit) { space + unit.len() } else { 0 }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cut_moves_to_the_start_of_the_number_that_it_would_split() {
        for (text, room, kept) in [
            ("CO2 1612", 7, "CO2 "),
            ("CO2 1612", 8, "CO2 1612"),
            ("12 new", 4, "12 n"),
            ("at -5.25", 5, "at "),
            ("free 2G", 6, "free "),
            ("n 1 234 567", 7, "n "),
            ("n 1.5e-3", 5, "n "),
            ("v1.2.30", 6, "v"),
            ("ip fe80::1a", 10, "ip "),
            ("add 3/4", 5, "add "),
            ("12/24/2026", 5, "12/24"),
            ("2026-12-24", 7, "2026-12"),
            ("5. Symphony", 1, "5"),
        ] {
            let characters: Vec<char> = text.chars().collect();
            assert_eq!(String::from_iter(&characters[..cut_length(&characters, room)]), kept);
        }
    }
}
