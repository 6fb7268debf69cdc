//! Tells a program's glyphs, broken ones included, from its other lists.

use std::collections::HashSet;

use super::list::HEIGHTS;
use super::list::{FEWEST_TELLING_ROWS, Item, List};

const PIN_WORDS: [&str; 10] =
    ["pin", "pins", "gpio", "gpios", "led", "leds", "buttons", "relays", "segments", "channels"];

/// The lists that are meant as glyphs, and the rest.
pub fn partition(mut lists: Vec<List>) -> (Vec<List>, Vec<List>) {
    lists.iter_mut().for_each(List::fold_grid);
    let loaded = || lists.iter().filter(|list| list.context.is_loaded);
    let some_are_loaded = loaded().next().is_some();
    let loads_decimal = loaded().any(|list| list.mostly(Item::is_decimal));
    let some_are_bytes =
        lists.iter().any(|list| is_certain(list) || (is_likely(list) && !has_other_use(list, false)));
    let some_are_plainly_glyphs =
        lists.iter().any(|list| is_certain(list) || (is_likely(list) && !list.mostly(Item::is_decimal)));
    let is_glyph = |list: &List| {
        if some_are_plainly_glyphs && !is_certain(list) && is_table(list) {
            return false;
        }
        let is_like_the_loaded = loads_decimal && (7..=9).contains(&list.items.len());
        let is_other_data = some_are_bytes && has_other_use(list, some_are_loaded && !is_like_the_loaded);
        is_certain(list) || (is_likely(list) && !is_other_data)
    };
    let banks: HashSet<usize> =
        lists.iter().filter(|list| is_glyph(list)).filter_map(|list| list.context.bank).collect();
    lists
        .into_iter()
        .partition(|list| is_glyph(list) || list.context.bank.is_some_and(|bank| banks.contains(&bank)))
}

/// Whether a list that is not taken has enough of a glyph's form that its author should be told.
pub fn is_doubtful(list: &List) -> bool {
    let length = list.items.len();
    let has_form = HEIGHTS.contains(&length)
        || (length % 8 == 0 && length <= 64)
        || list.context.has_glyph_size
        || list.context.is_repeated
        || (is_likely(list) && !(12..=13).contains(&length));
    let has_digits = list.items.iter().any(|item| item.text.contains(|c: char| c.is_ascii_digit()));
    has_form && has_digits && !is_pin_list(list) && !is_date(list) && !is_buffer(list)
}

fn is_certain(list: &List) -> bool {
    let length = list.items.len();
    list.context.is_loaded
        || (length > 2 && list.mostly(Item::is_drawn))
        || (HEIGHTS.contains(&length) && list.mostly(|item| item.is_drawn() || item.is_misdrawn()))
}

/// The further its length is from a glyph's, the more of its values must be rows.
fn is_likely(list: &List) -> bool {
    let length = list.items.len();
    let has_rows = if HEIGHTS.contains(&length) || (list.context.has_glyph_size && length > 1) {
        list.mostly(Item::is_row)
    } else {
        !is_all_zeros(list) && length >= FEWEST_TELLING_ROWS && list.count(Item::is_row) * 5 >= length * 4
    };
    has_rows && !is_pin_list(list) && !is_date(list) && !is_buffer(list)
}

fn is_all_zeros(list: &List) -> bool {
    list.items.iter().all(|item| item.text == "0")
}

/// Zeros that the program fills in, and that are not sent to the display.
fn is_buffer(list: &List) -> bool {
    is_all_zeros(list) && list.items.len() > 1 && list.context.is_assigned && !list.context.is_loaded
}

/// Decimal numbers that make no whole glyphs, or zeros that make no ordinary one.
fn is_table(list: &List) -> bool {
    let length = list.items.len();
    let makes_glyphs = length % 8 == 0 || (HEIGHTS.contains(&length) && !is_all_zeros(list));
    list.mostly(Item::is_decimal) && !makes_glyphs && !list.context.has_glyph_size
}

/// MicroPython sets its clock with eight small numbers, the year first.
fn is_date(list: &List) -> bool {
    list.items.first().is_some_and(|year| matches!(year.text.parse(), Ok(1970..=2099)))
}

/// Small decimal numbers are also note lengths, days of the month and much else.
fn has_other_use(list: &List, others_are_loaded: bool) -> bool {
    list.mostly(Item::is_decimal)
        && (list.context.has_wide_type || (others_are_loaded && list.context.is_used))
}

/// No pin comes twice, while most glyphs repeat a row.
pub fn is_pin_list(list: &List) -> bool {
    let mut seen = HashSet::new();
    list.context.name.is_some_and(names_pins)
        && list.mostly(Item::is_decimal)
        && list.items.iter().all(|item| seen.insert(item.text))
}

/// By whole words, so that `ledPins` counts and `spinner` does not.
fn names_pins(name: &str) -> bool {
    name.as_bytes()
        .chunk_by(|a, b| {
            a.is_ascii_alphabetic()
                && (b.is_ascii_lowercase() || (a.is_ascii_uppercase() && b.is_ascii_uppercase()))
        })
        .any(|word| PIN_WORDS.iter().any(|pin_word| word.eq_ignore_ascii_case(pin_word.as_bytes())))
}
