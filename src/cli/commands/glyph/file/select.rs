//! Picks a program's glyphs, including broken ones, from among its other lists.

use std::collections::HashSet;

use super::bank;
use super::list::{FEWEST_TELLING_ROWS, HEIGHTS, Item, List};

const PIN_WORDS: [&str; 10] =
    ["pin", "pins", "gpio", "gpios", "led", "leds", "buttons", "relays", "segments", "channels"];

/// The evidence that a list is a glyph, weakest first. Weak evidence counts only if the file has none stronger.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Sign {
    InDocstring,
    /// Declared as `int` or wider.
    WideDecimal,
    Decimal,
    /// Drawn, binary or hexadecimal.
    Bits,
    Loaded,
}

/// Splits the lists into glyphs and other data. Lists nested in one definition stay together.
pub fn partition(mut lists: Vec<List>, tall: bool) -> (Vec<List>, Vec<List>) {
    lists.iter_mut().for_each(List::fold_grid);
    let best = lists.iter().filter_map(sign).max().unwrap_or(Sign::InDocstring);
    let loads_decimal = lists.iter().any(|list| list.context.is_loaded && list.mostly(Item::is_decimal));
    let is_glyph = |list: &List| match sign(list) {
        None => false,
        Some(sign) if sign == best => true,
        Some(Sign::InDocstring | Sign::WideDecimal) => false,
        Some(_) if best == Sign::Loaded && list.context.is_lookup => false,
        // Small decimal numbers are also note lengths, days of the month and much else.
        Some(Sign::Decimal) => {
            let is_like_the_loaded = loads_decimal && (7..=9).contains(&list.items.len());
            !is_table(list) && (best < Sign::Loaded || !list.context.is_used || is_like_the_loaded)
        }
        Some(_) => true,
    };
    let (mut glyphs, mut other_data) = (Vec::new(), Vec::new());
    for bank in lists.chunk_by(List::shares_bank_with) {
        // If the program shows which lists it loads, an error in any other list does not refuse the file.
        let is_spare = best == Sign::Loaded && !bank.iter().any(|list| list.context.is_loaded);
        let is_broken = |list| bank::divide(list, tall).is_err();
        let is_taken = bank.iter().any(is_glyph) && !(is_spare && bank.iter().any(is_broken));
        if is_taken { &mut glyphs } else { &mut other_data }.extend_from_slice(bank);
    }
    (glyphs, other_data)
}

fn sign(list: &List) -> Option<Sign> {
    Some(match list.context {
        context if context.is_loaded => Sign::Loaded,
        _ if !is_drawn(list) && !is_likely(list) => return None,
        context if context.is_docstring => Sign::InDocstring,
        _ if !list.mostly(Item::is_decimal) => Sign::Bits,
        context if context.has_wide_type => Sign::WideDecimal,
        _ => Sign::Decimal,
    })
}

/// Whether a skipped list looks enough like a glyph to deserve a warning.
pub fn may_be_glyph(list: &List) -> bool {
    let length = list.items.len();
    let is_by_month = (12..=13).contains(&length) && list.mostly(Item::is_decimal);
    let has_form = HEIGHTS.contains(&length)
        || (length % 8 == 0 && length <= 64)
        || list.context.has_glyph_size
        || list.context.is_repeated
        || (is_likely(list) && !is_by_month);
    let has_digits = list.items.iter().any(|item| item.text.contains(|c: char| c.is_ascii_digit()));
    !list.context.is_docstring && (is_drawn(list) || (has_form && has_digits && !has_known_use(list)))
}

fn is_drawn(list: &List) -> bool {
    let length = list.items.len();
    (length > 2 && list.mostly(Item::is_drawn))
        || (HEIGHTS.contains(&length) && list.mostly(|item| item.is_drawn() || item.is_misdrawn()))
}

/// Whether the list is probably a glyph. The further its length is from a glyph's, the more values must be valid rows.
fn is_likely(list: &List) -> bool {
    let length = list.items.len();
    let has_rows = if HEIGHTS.contains(&length) || (list.context.has_glyph_size && length > 1) {
        list.mostly(Item::is_row)
    } else {
        !is_all_zeros(list) && length >= FEWEST_TELLING_ROWS && list.count(Item::is_row) * 5 >= length * 4
    };
    has_rows && !has_known_use(list)
}

fn is_all_zeros(list: &List) -> bool {
    list.items.iter().all(|item| item.text == "0")
}

/// Whether the list is pin numbers, a buffer of zeros, or MicroPython's date of eight numbers with the year first.
fn has_known_use(list: &List) -> bool {
    let is_buffer = is_all_zeros(list) && list.items.len() > 1 && list.context.is_assigned;
    let is_date = list.items.first().is_some_and(|year| matches!(year.text.parse(), Ok(1970..=2099)));
    is_buffer || is_date || is_pin_list(list)
}

/// Whether the list is a data table: its length makes no whole glyphs, or it is all zeros and no usual glyph's length.
fn is_table(list: &List) -> bool {
    let length = list.items.len();
    let makes_glyphs = length % 8 == 0 || (HEIGHTS.contains(&length) && !is_all_zeros(list));
    !makes_glyphs && !list.context.has_glyph_size
}

/// Whether the list is pin numbers. No pin comes twice, while most glyphs repeat a row.
pub fn is_pin_list(list: &List) -> bool {
    let mut seen = HashSet::new();
    list.context.name.is_some_and(names_pins)
        && list.mostly(Item::is_decimal)
        && list.items.iter().all(|item| seen.insert(item.text))
}

/// Whether a variable's name mentions pins as a whole word: `ledPins` does, and `spinner` does not.
fn names_pins(name: &str) -> bool {
    name.as_bytes()
        .chunk_by(|a, b| {
            a.is_ascii_alphabetic()
                && (b.is_ascii_lowercase() || (a.is_ascii_uppercase() && b.is_ascii_uppercase()))
        })
        .any(|word| PIN_WORDS.iter().any(|pin_word| word.eq_ignore_ascii_case(pin_word.as_bytes())))
}
