//! Custom characters, read from the source code and pictures that people keep them in.
//!
//! Each syntax has a reader that finds lists of values. `select` tells glyphs from other data, and
//! `bank` checks their rows and divides them. `warnings` says why a list is left out.

mod arguments;
mod bank;
mod bare;
mod brackets;
mod directives;
mod lexer;
mod list;
mod marks;
mod number;
mod picture;
mod select;
mod statement;
mod strings;
#[cfg(test)]
mod tests;
mod tidy;
mod warnings;
mod write;
mod yaml;

pub use arguments::parse_glyph_rows;
pub use write::{Notation, write_glyphs};

use crate::Result;
use crate::error::refuse;
use crate::text::Shape;
use lexer::{Dialect, tokenize};
use list::{FEWEST_TELLING_ROWS, Item, List};

/// One character found in a file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Glyph {
    pub shape: Shape,
    /// Its variable, key, label or title, safe to print. The members of a bank are `name[0]`, `name[1]`...
    pub name: Option<String>,
    /// The line of its first row, counted from 1.
    pub line: usize,
}

#[derive(Debug, PartialEq, Eq)]
pub struct GlyphFile {
    /// In file order: at least one.
    pub glyphs: Vec<Glyph>,
    /// What may have been meant as a glyph and was not taken, or may have been misread.
    pub warnings: Vec<String>,
}

/// With `tall`, a flat list of several glyphs is divided for the 5x10 font.
pub fn parse_glyphs(source: &str, tall: bool) -> Result<GlyphFile> {
    let source = tidy::tidy(source)?;
    let (lists, other_data, loads) = find_lists(&source, tall)?;
    let known = lists.iter().chain(&other_data).filter_map(|list| list.context.name).collect();
    let mut skipped =
        warnings::skipped_lists(&other_data, tall).chain(warnings::unknown_loads(&loads, &known));
    if lists.is_empty() {
        match skipped.next().or_else(|| warnings::taken_for_pins(&other_data)) {
            Some(reason) => refuse!("no glyph found; {reason}"),
            None => refuse!(
                "no glyph found; give 8 rows as a list such as {{0x00, 0x0A, ...}}, or as a picture in '#' and '.'"
            ),
        }
    }
    let mut glyphs = Vec::new();
    for list in &lists {
        glyphs.extend(bank::divide(list, tall)?);
    }
    for bank in glyphs.chunk_by_mut(|a, b| a.name == b.name).filter(|bank| bank.len() > 1) {
        for (index, glyph) in bank.iter_mut().enumerate() {
            glyph.name = glyph.name.take().map(|name| format!("{name}[{index}]"));
        }
    }
    let mut warnings: Vec<String> = skipped.map(|reason| format!("{reason} (it gets no slot)")).collect();
    for list in lists.iter().filter(|list| list.context.is_assigned) {
        let warning = list.error("the program changes these rows later, and that is not followed");
        warnings.push(warning.to_string());
    }
    if looks_like_a_grid(&glyphs) {
        warnings
            .push("these glyphs light little but their right column; a grid of dots must be 5 wide".into());
    }
    Ok(GlyphFile { glyphs, warnings })
}

/// Whether single dots were probably read as rows. That happens if a grid is on its side, or has a column of numbers.
fn looks_like_a_grid(glyphs: &[Glyph]) -> bool {
    let lit_rows = glyphs.iter().flat_map(|glyph| glyph.shape.rows()).filter(|&&row| row != 0);
    glyphs.len() >= Shape::WIDTH && lit_rows.clone().filter(|&&row| row == 1).count() * 2 > lit_rows.count()
}

/// The glyphs, the other lists, and what else the program passes to functions such as `createChar`.
///
/// Tries the most distinctive syntax first, since the comments of one can look like the data of another.
fn find_lists(source: &str, tall: bool) -> Result<(Vec<List<'_>>, Vec<List<'_>>, Vec<Item<'_>>)> {
    let definitions = directives::bascom(&tokenize(source, Dialect::Basic))?;
    if !definitions.is_empty() {
        return Ok((definitions, Vec::new(), Vec::new()));
    }
    let tables = directives::assembler(&tokenize(source, Dialect::Assembler))?;
    let (glyphs, mut other_data) = select::partition(tables, tall);
    if !glyphs.is_empty() {
        return Ok((glyphs, other_data, Vec::new()));
    }
    let code = tokenize(source, Dialect::of_code(source));
    let (arrays, loads) = brackets::lists(&code)?;
    let (mut glyphs, arrays) = select::partition(arrays, tall);
    other_data.extend(arrays);
    if glyphs.is_empty() {
        let (found, sequences) = select::partition(yaml::lists(source), tall);
        if !found.is_empty() {
            return Ok((found, sequences, loads));
        }
    }
    if glyphs.is_empty() && other_data.iter().all(|list| list.items.len() < FEWEST_TELLING_ROWS) {
        let pictures = picture::lists(source)?;
        glyphs = if pictures.is_empty() { bare::lists(&code)? } else { pictures };
    }
    Ok((glyphs, other_data, loads))
}
