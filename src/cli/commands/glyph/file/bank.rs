//! Checks a list's rows, and divides them into glyphs.

use super::Glyph;
use super::list::{HEIGHTS, Item, List};
use crate::text::{Shape, printable};
use crate::{Error, Result};

/// The bytes of CGRAM that one 5x10 character takes.
const TALL_SLOT: usize = 16;

pub fn wrong_height(rows: usize) -> String {
    let plural = if rows == 1 { "" } else { "s" };
    format!("found {rows} row{plural}; a glyph needs 7 or 8, or 10 or 11 in the 5x10 font")
}

pub fn divide(list: &List, tall: bool) -> Result<Vec<Glyph>> {
    let rows = list.rows()?;
    if list.is_unclosed {
        return Err(list.error("the list is never closed; paste it with its closing bracket"));
    }
    let glyph =
        |rows: &[u8], line| Glyph { shape: Shape::new(rows), name: list.context.name.map(printable), line };
    if list.context.is_repeated && rows.len() < 2 * HEIGHTS[0] && !HEIGHTS.contains(&rows.len()) {
        return Err(list.error("a list that is repeated is not worked out; write out each row"));
    }
    // A short list may be padded with zeros, as C pads an array.
    let is_meant = list.context.is_loaded || !list.mostly(Item::is_decimal);
    if list.context.has_glyph_size && is_meant && rows.len() < 8 {
        return Ok(vec![glyph(&rows, list.line())]);
    }
    let mut glyphs = Vec::new();
    let mut start = 0;
    for height in heights(list, &rows, tall)? {
        glyphs.push(glyph(&rows[start..start + height], list.items[start].line));
        start += height;
    }
    Ok(glyphs)
}

/// How many rows each glyph takes. They add up to the list's length, and none is 0.
fn heights(list: &List, rows: &[u8], tall: bool) -> Result<Vec<usize>> {
    let total = rows.len();
    if HEIGHTS.contains(&total) {
        return Ok(vec![total]);
    }
    if total < 2 * HEIGHTS[0] {
        return Err(list.error(wrong_height(total)));
    }
    let is_padded_slot =
        |slot: &[u8]| slot.len() == TALL_SLOT && slot.ends_with(&[0; TALL_SLOT - Shape::MAX_ROWS]);
    if tall && rows.chunks(TALL_SLOT).all(is_padded_slot) {
        return Ok(vec![TALL_SLOT; total / TALL_SLOT]);
    }
    let font_heights: &[usize] = if tall { &[10, 11] } else { &[8] };
    let groups = groups(&list.items);
    let mixes_fonts = !tall && groups.iter().all(|group| matches!(group.len(), 8 | Shape::MAX_ROWS));
    if mixes_fonts || is_one_glyph_each(&groups, font_heights) {
        return match groups.iter().find(|group| !HEIGHTS.contains(&group.len())) {
            Some(group) => Err(Error::input(wrong_height(group.len())).at(list.place(group[0].line))),
            None => Ok(groups.iter().map(|group| group.len()).collect()),
        };
    }
    let laid_out = Some(groups[0].len())
        .filter(|height| HEIGHTS.contains(height) && groups.iter().all(|group| group.len() == *height));
    let mut fitting = font_heights.iter().copied().filter(|height| total % height == 0).chain(laid_out);
    match (fitting.next(), fitting.next()) {
        (Some(height), None) => Ok(vec![height; total / height]),
        (Some(height), Some(other)) => Err(list.error(format!(
            "{total} rows could be glyphs of {height} or of {other} rows; put each glyph in a list of its own"
        ))),
        (None, _) => Err(list.error(format!(
            "{total} rows do not divide into glyphs of {}; add the missing rows, or list each glyph apart",
            if tall { "10 or 11" } else { "8" }
        ))),
    }
}

/// Groups the values as the author laid them out: by line, or by paragraph if each row has its own line.
fn groups<'l, 'a>(items: &'l [Item<'a>]) -> Vec<&'l [Item<'a>]> {
    let step = usize::from(items.windows(2).all(|pair| pair[0].line != pair[1].line));
    items.chunk_by(|a, b| a.line + step == b.line).collect()
}

/// Whether each group is one glyph. Going by the layout keeps a missing row from shifting all later glyphs.
fn is_one_glyph_each(groups: &[&[Item]], font_heights: &[usize]) -> bool {
    let whole = groups.iter().filter(|group| font_heights.contains(&group.len())).count();
    groups.iter().all(|group| group.len() == HEIGHTS[0])
        || (whole * 2 >= groups.len() && groups.iter().all(|group| group.len() < 2 * HEIGHTS[0]))
}
