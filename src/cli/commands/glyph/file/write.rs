//! Writes glyphs in the forms that other tools take. [`super::parse_glyphs`] reads each of them back.

use std::collections::HashSet;

use super::{Glyph, parse_glyphs};
use crate::text::Shape;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    C,
    Python,
    Hex,
    Picture,
}

/// What is written above each picture.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Titles {
    OwnNames,
    Identifiers,
}

pub fn write_glyphs(glyphs: &[Glyph], notation: Notation) -> String {
    let text = write_with(glyphs, notation, Titles::OwnNames);
    // A name can be any text, so the output is checked by reading it back.
    if notation == Notation::Picture && !reads_back(&text, glyphs) {
        return write_with(glyphs, notation, Titles::Identifiers);
    }
    text
}

fn reads_back(text: &str, glyphs: &[Glyph]) -> bool {
    let shape = |glyph: &Glyph| glyph.shape;
    parse_glyphs(text, false).is_ok_and(|file| file.glyphs.iter().map(shape).eq(glyphs.iter().map(shape)))
}

fn write_with(glyphs: &[Glyph], notation: Notation, titles: Titles) -> String {
    let mut taken = HashSet::new();
    let write = |(index, glyph): (usize, &Glyph)| {
        let rows = &glyph.shape.rows()[..if glyph.shape.is_tall() { Shape::MAX_ROWS } else { 8 }];
        let each = |spell: fn(&u8) -> String| rows.iter().map(spell).collect::<Vec<_>>();
        let mut name = identifier(glyph);
        while !taken.insert(name.clone()) {
            name += &format!("_{index}");
        }
        match notation {
            Notation::C => {
                format!(
                    "uint8_t {name}[{}] = {{{}}};\n",
                    rows.len(),
                    each(|row| format!("{row:#04x}")).join(", ")
                )
            }
            Notation::Python => {
                format!("{name} = (\n{})\n", each(|row| format!("    {row:#07b},\n")).concat())
            }
            Notation::Hex => each(|row| format!("{row:#04x}")).join(" ") + "\n",
            Notation::Picture => {
                let title = match &glyph.name {
                    Some(own) if titles == Titles::OwnNames => format!("{own}:\n"),
                    Some(_) => format!("{name}:\n"),
                    None => String::new(),
                };
                title + &each(|row| format!("{row:05b}\n").replace('0', ".").replace('1', "#")).concat()
            }
        }
    };
    let gap = if matches!(notation, Notation::Python | Notation::Picture) { "\n" } else { "" };
    glyphs.iter().enumerate().map(write).collect::<Vec<_>>().join(gap)
}

/// Adds a prefix, so that names such as `clock` and `in` do not clash with the language's own.
fn identifier(glyph: &Glyph) -> String {
    let words = glyph.name.iter().flat_map(|name| name.split(|c: char| !c.is_ascii_alphanumeric()));
    let words = words.filter(|word| !word.is_empty()).skip_while(|&word| word == "glyph");
    ["glyph"].into_iter().chain(words).collect::<Vec<_>>().join("_")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_that_looks_like_a_row_or_like_code_is_not_written_as_it_is() {
        let mut glyphs = parse_glyphs("{1, 2, 4, 8, 16, 16, 31, 17}", false).unwrap().glyphs;
        for (name, title) in [
            ("XXXXX", "glyph_XXXXX:"),
            ("{1,1,1,1,1,1,1,1}", "glyph_1_1_1_1_1_1_1_1:"),
            ("my arrow", "my arrow:"),
        ] {
            glyphs[0].name = Some(name.into());
            let picture = write_glyphs(&glyphs, Notation::Picture);
            assert_eq!(picture.lines().next(), Some(title));
            assert_eq!(parse_glyphs(&picture, false).unwrap().glyphs[0].shape, glyphs[0].shape);
        }
    }
}
