//! One glyph typed on the command line.

use super::bank::wrong_height;
use super::list::{HEIGHTS, Item, Value, palette};
use crate::text::Shape;
use crate::{Error, Result};

/// Each argument is a row, or several with commas or spaces between them.
pub fn parse_glyph_rows(rows: &[String]) -> Result<Shape> {
    let items: Vec<Item> = rows.iter().flat_map(|argument| argument_items(argument)).collect();
    // Rows such as `04` come from a hex dump, in which `10` is sixteen.
    let pairs = items.iter().filter(|item| item.is_decimal() && item.text.len() == 2);
    if let (true, Some(teen)) = (
        pairs.clone().any(|item| item.text.starts_with('0')),
        pairs.clone().find(|item| item.text.starts_with('1')),
    ) {
        return Err(Error::input(format!(
            "'{}' could be decimal or hexadecimal; write each row with 0x in front, or drop the leading zeros",
            teen.text
        )));
    }
    let palette = palette(&items)?;
    let rows = items
        .iter()
        .enumerate()
        .map(|(index, item)| item.row(&palette).map_err(|error| error.at(format!("row {index}"))))
        .collect::<Result<Vec<u8>>>()?;
    if !HEIGHTS.contains(&rows.len()) {
        return Err(Error::input(wrong_height(rows.len())));
    }
    Ok(Shape::new(&rows))
}

fn argument_items(argument: &str) -> Vec<Item<'_>> {
    // Brackets and a final comma come along when a list is pasted from code.
    let list = argument.trim_start_matches(['{', '[', '(']).trim_end_matches(['}', ']', ')', ';']);
    if list.is_empty() && !argument.is_empty() || list == "," {
        return Vec::new();
    }
    let list = list.trim_end().strip_suffix(',').unwrap_or(list);
    let mut items = Vec::new();
    for part in list.split(',') {
        let whole = Item::dots_or_number(part, 1);
        // In `1 0 1` the spaces separate rows; in `# # #` they are dark dots.
        let has_digits = part.contains(|character: char| character.is_ascii_digit());
        let is_one_row = matches!(whole.value, Value::Dots(_)) && !has_digits;
        if is_one_row || part.trim().is_empty() {
            items.push(whole);
        } else {
            items.extend(part.split_whitespace().map(|row| Item::dots_or_number(row, 1)));
        }
    }
    items
}
