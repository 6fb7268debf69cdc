//! The text of one row, parsed: `CPU {cpu:>4} {cpu|bar}`.

mod braces;
mod condition;
mod field;
mod filters;
pub mod measure;
mod range;
#[cfg(test)]
mod tests;
mod value;

pub use condition::Condition;
pub use field::{Field, Look, Width};
pub use filters::{Clock, FILTERS};
pub use range::{Limit, Range};
pub use value::{TemplateContext, UNIT_STATES, VALUES_HELP, Value};

use crate::error::refuse;
use crate::text::printable;
use crate::{Result, text};

const MAX_CHARS: usize = 512;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Template {
    pub parts: Vec<Part>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Part {
    Text(String),
    /// The name of a built-in icon.
    Icon(String),
    /// Repeats to take up the spare cells.
    Fill(char),
    Field(Field),
}

impl Template {
    /// An error names the column, in characters from 0.
    pub fn parse(template: &str, context: &TemplateContext) -> Result<Self> {
        check_length(template)?;
        let place = |rest: &str| {
            let column = template[..template.len() - rest.len()].chars().count();
            format!("column {column} of '{}'", printable(template))
        };
        let mut parsed = Self::default();
        let mut big_starts = None;
        let mut rest = template;
        while !rest.is_empty() {
            let (part, after) = next_part(rest, context).map_err(|error| error.at(place(rest)))?;
            if part.is_big() {
                big_starts = Some(rest);
            }
            match (parsed.parts.last_mut(), part) {
                (Some(Part::Text(text)), Part::Text(more)) => text.push_str(&more),
                (_, part) => parsed.parts.push(part),
            }
            rest = after;
        }
        match big_starts {
            Some(rest) if parsed.parts.len() > 1 => {
                refuse!("{}: big digits take the whole row; move the rest to another row", place(rest))
            }
            _ => Ok(parsed),
        }
    }

    /// The template's fields, including those in the ranges of its charts.
    pub fn fields(&self) -> impl Iterator<Item = &Field> {
        self.drawn_fields().flat_map(Field::with_range_fields)
    }

    pub fn drawn_fields(&self) -> impl Iterator<Item = &Field> {
        self.parts.iter().filter_map(|part| match part {
            Part::Field(field) => Some(field),
            _ => None,
        })
    }

    pub fn big_field(&self) -> Option<&Field> {
        self.fields().find(|field| field.look == Look::Big)
    }
}

impl Part {
    fn is_big(&self) -> bool {
        matches!(self, Self::Field(Field { look: Look::Big, .. }))
    }
}

fn check_length(template: &str) -> Result<()> {
    if template.chars().count() > MAX_CHARS {
        refuse!("the template is longer than {MAX_CHARS} characters; shorten it");
    }
    Ok(())
}

fn next_part<'a>(text: &'a str, context: &TemplateContext) -> Result<(Part, &'a str)> {
    for (doubled, brace) in [("{{", "{"), ("}}", "}")] {
        if let Some(rest) = text.strip_prefix(doubled) {
            return Ok((Part::Text(brace.into()), rest));
        }
    }
    if text.starts_with('}') {
        refuse!("this '}}' closes nothing; write '}}}}' to show a brace");
    }
    let Some(opened) = text.strip_prefix('{') else {
        let (literal, rest) = text.split_at(text.find(['{', '}']).unwrap_or(text.len()));
        return Ok((Part::Text(literal.into()), rest));
    };
    match braces::split_once(opened, "}") {
        Some((inside, rest)) => Ok((braced(inside, context)?, rest)),
        None => refuse!("this '{{' is not closed; add '}}', or write '{{{{' to show a brace"),
    }
}

fn braced(inside: &str, context: &TemplateContext) -> Result<Part> {
    let pieces = braces::split(inside, "|");
    let (head, filters) = (pieces[0], &pieces[1..]);
    let is_chart = |filter: &str| matches!(filter.split(':').next().map(str::trim), Some("bar" | "spark"));
    if head.contains('{') || filters.iter().any(|filter| filter.contains('{') && !is_chart(filter)) {
        refuse!("this '{{' is not closed before the next; only a chart's range can hold a field");
    }
    let (name, argument) =
        head.split_once(':').map_or((head, None), |(name, rest)| (name, Some(rest.trim())));
    match (name.trim(), argument) {
        (_, Some("")) => refuse!("nothing follows the ':'; add an argument or remove the colon"),
        (name @ ("icon" | "glyph" | "fill"), _) if !filters.is_empty() => {
            refuse!("{name} takes no filters; remove them")
        }
        ("icon", None) => refuse!("icon needs an argument, as in {{icon:heart}}"),
        ("icon", Some(name)) => text::icon(name).map(|_| Part::Icon(name.into())),
        ("glyph", slot) => match slot.and_then(|slot| text::slot_character(slot.parse().ok()?)) {
            Some(character) => Ok(Part::Text(character.into())),
            None => refuse!("glyph needs an argument, a slot from 0 to 7, as in {{glyph:0}}"),
        },
        ("fill", None) => Ok(Part::Fill(' ')),
        ("fill", Some(filler)) => match filler.parse() {
            Ok(filler) => Ok(Part::Fill(filler)),
            Err(_) => refuse!("fill repeats one character; write {{fill}} or, for dots, {{fill:.}}"),
        },
        (name, argument) => Field::parse(inside, name, argument, filters, context).map(Part::Field),
    }
}

/// The field that `text` starts with, and what follows it. It is one whose value is used, and not drawn.
fn undrawn_field<'a>(text: &'a str, user: &str, context: &TemplateContext) -> Result<(Field, &'a str)> {
    match next_part(text, context)? {
        (Part::Field(field), rest) if field.look == Look::Text && field.width.is_none() => {
            Ok((field, rest.trim_start()))
        }
        (Part::Field(_), _) => refuse!("{user} draws nothing; remove its width, bar, spark, big or scroll"),
        _ => refuse!("'{}' does not start with a value; write one such as {{temp}}", printable(text)),
    }
}
