//! Warns of lists that look like glyphs but get no slot, and says why.

use std::collections::HashSet;

use super::list::{Context, HEIGHTS, Item, List};
use super::{bank, select};
use crate::text::printable;

/// Returns the place and the cause for each skipped list that has the shape of a glyph.
pub fn skipped_lists(other_data: &[List], tall: bool) -> impl Iterator<Item = String> {
    other_data.chunk_by(List::shares_bank_with).filter_map(move |lists| {
        let first = lists.iter().find(|list| select::may_be_glyph(list))?;
        let cause = match first.context {
            Context { is_assigned: true, .. } => {
                "its rows are assigned one at a time; write them as one list"
            }
            Context { is_used: true, .. } | Context { is_lookup: true, .. } => {
                "the program uses this list, but not as a glyph; if it is one, pass it to createChar"
            }
            _ => "these numbers look like other data; if they are rows, write them as 0x00 to 0x1F",
        };
        let fault = lists.iter().find_map(|list| bank::divide(list, tall).err());
        Some(fault.filter(|_| !first.context.is_assigned).unwrap_or_else(|| first.error(cause)).to_string())
    })
}

/// A list of pin numbers gets no warning, because it is common. It is named only when a file has no glyph.
pub fn taken_for_pins(other_data: &[List]) -> Option<String> {
    let list =
        other_data.iter().find(|list| select::is_pin_list(list) && HEIGHTS.contains(&list.items.len()))?;
    Some(list.error("these look like pin numbers; if they are rows, give the list another name").to_string())
}

/// Returns the place and the cause for each call that loads something other than a `known` list.
pub fn unknown_loads(loads: &[Item], known: &HashSet<&str>) -> impl Iterator<Item = String> {
    let mut seen = HashSet::new();
    let unknown = loads.iter().filter(move |load| !is_known(load.text, known) && seen.insert(load.text));
    unknown.map(|Item { line, text, .. }| {
        format!("line {line}: '{}' is not understood; write its rows as one list", printable(text))
    })
}

/// Whether the argument is a known list or an item of a bank. It may be cast or copied, but not sliced or passed to a
/// function.
fn is_known(argument: &str, known: &HashSet<&str>) -> bool {
    let words = |text| str::split(text, |c: char| !c.is_alphanumeric() && c != '_');
    let function = argument.split_once('(').and_then(|(start, _)| words(start).next_back());
    let is_as_written = matches!(function, None | Some("" | "bytes" | "bytearray" | "list" | "tuple"));
    let is_member = argument.find('[').is_some_and(|offset| offset > 0);
    let is_named = known.contains(argument) || words(argument).any(|word| known.contains(word));
    is_as_written && !argument.contains(':') && (is_member || is_named)
}
