//! Custom characters, read from the source code and pictures that people keep them in.
//!
//! Each syntax has a reader that finds lists of values. `select` tells glyphs from other data, and
//! `bank` checks their rows and divides them.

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
mod usage;
mod write;
mod yaml;

pub use arguments::parse_glyph_rows;
pub use write::{Notation, write_glyphs};

use std::collections::HashSet;

use crate::error::refuse;
use crate::text::Shape;
use crate::text::printable;
use crate::{Error, Result};
use lexer::{Dialect, Token, tokenize};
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

/// `tall` says that a flat bank is in the 5x10 font.
pub fn parse_glyphs(source: &str, tall: bool) -> Result<GlyphFile> {
    let source = tidy::tidy(source);
    let code = tokenize(&source, Dialect::of_code(&source));
    let (lists, other_data) = find_glyph_lists(&source, &code)?;
    let mut glyphs = Vec::new();
    for list in &lists {
        glyphs.extend(bank::divide(list, tall)?);
    }
    for bank in glyphs.chunk_by_mut(|a, b| a.name == b.name).filter(|bank| bank.len() > 1) {
        for (index, glyph) in bank.iter_mut().enumerate() {
            glyph.name = glyph.name.take().map(|name| format!("{name}[{index}]"));
        }
    }
    let mut warnings = doubts(&lists, &other_data, &code);
    if looks_like_a_grid(&glyphs) {
        warnings
            .push("these glyphs light little but their right column; a grid of dots must be 5 wide".into());
    }
    Ok(GlyphFile { glyphs, warnings })
}

fn doubts(glyphs: &[List], other_data: &[List], code: &[Token]) -> Vec<String> {
    let warning = |list: &List, text: &str| format!("{}: {text}", list.place(list.line()));
    let passed_over = other_data.iter().filter(|list| select::is_doubtful(list)).map(|list| {
        warning(list, "this list gets no slot; if it is a glyph, write out each row, from 0x00 to 0x1F")
    });
    let changed = glyphs
        .iter()
        .filter(|list| list.context.is_assigned)
        .map(|list| warning(list, "the program changes these rows later, and that is not followed"));
    let known: HashSet<&str> = glyphs.iter().chain(other_data).filter_map(|list| list.context.name).collect();
    passed_over.chain(changed).chain(usage::unknown_loads(code, &known)).collect()
}

/// Dots that were taken for rows, since their grid is on its side or has a column of numbers.
fn looks_like_a_grid(glyphs: &[Glyph]) -> bool {
    let lit_rows = glyphs.iter().flat_map(|glyph| glyph.shape.rows()).filter(|&&row| row != 0);
    glyphs.len() >= Shape::WIDTH && lit_rows.clone().filter(|&&row| row == 1).count() * 2 > lit_rows.count()
}

/// The glyphs, and the other lists.
///
/// Tries the most distinctive syntax first, since the comments of one can look like the data of another.
fn find_glyph_lists<'a>(source: &'a str, code: &[Token<'a>]) -> Result<(Vec<List<'a>>, Vec<List<'a>>)> {
    let definitions = directives::bascom(&tokenize(source, Dialect::Basic))?;
    if !definitions.is_empty() {
        return Ok((definitions, Vec::new()));
    }
    let (mut glyphs, tables) =
        select::partition(directives::assembler(&tokenize(source, Dialect::Assembler))?);
    let mut other_data = tables;
    if glyphs.is_empty() {
        let (found, arrays) = select::partition(brackets::lists(code)?);
        glyphs = found;
        other_data.extend(arrays);
    }
    if glyphs.is_empty() {
        let (found, sequences) = select::partition(yaml::lists(source));
        if !found.is_empty() {
            return Ok((found, sequences));
        }
    }
    if glyphs.is_empty() {
        refuse_assigned_rows(code)?;
    }
    let is_a_program = other_data.iter().any(|list| list.items.len() >= FEWEST_TELLING_ROWS);
    if glyphs.is_empty() && !is_a_program {
        glyphs = picture::lists(source)?;
    }
    if glyphs.is_empty() && !is_a_program {
        glyphs = bare::lists(code)?;
    }
    if glyphs.is_empty() { Err(explain_absence(&other_data)) } else { Ok((glyphs, other_data)) }
}

fn refuse_assigned_rows(code: &[Token]) -> Result<()> {
    let arrays = usage::assigned_arrays(code).into_iter().filter(|(_, found)| found.rows > 1);
    if let Some((line, name)) = arrays.map(|(name, found)| (found.first_line, name)).min() {
        refuse!(
            "line {line}: the rows of '{}' are assigned one at a time; write them as one list, such as {{0x00, 0x0A, ...}}",
            printable(name)
        );
    }
    Ok(())
}

/// Says what is wrong with the list that came closest to being a glyph.
fn explain_absence(other_data: &[List]) -> Error {
    let closest = other_data
        .iter()
        .filter(|list| list.count(Item::is_number) > 2)
        .filter(|list| !select::is_pin_list(list) || list::HEIGHTS.contains(&list.items.len()))
        .min_by_key(|list| list.items.len().abs_diff(8));
    match closest {
        Some(list) => bank::divide(list, false).err().unwrap_or_else(|| {
            list.error("these look like pin numbers; if they are a glyph's rows, give the list another name")
        }),
        None => Error::input(
            "no glyph found; give 8 rows as a list such as {0x00, 0x0A, ...}, or as a picture in '#' and '.'",
        ),
    }
}
