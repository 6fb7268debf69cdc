//! When a page is shown: `{value:song}`, or a comparison such as `{temp} > 70`.
//!
//! Only the config is parsed. A value is compared as it is, whatever it holds.

use std::cmp::Ordering;

use super::{Field, Look, Part, TemplateContext, check_length, next_part};
use crate::Result;
use crate::error::refuse;
use crate::pages::status::reading::Reading;
use crate::text::{Figure, printable};

/// The longer signs come first.
const SIGNS: [(&str, Relation); 7] = [
    ("==", Relation::Equal),
    ("!=", Relation::Unequal),
    ("<=", Relation::AtMost),
    (">=", Relation::AtLeast),
    ("=", Relation::Equal),
    ("<", Relation::Less),
    (">", Relation::Greater),
];

#[derive(Clone, Debug, PartialEq)]
pub struct Condition {
    subject: Field,
    /// Without one, it holds while the subject has a value.
    comparison: Option<(Relation, Operand)>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Relation {
    Equal,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
}

#[derive(Clone, Debug, PartialEq)]
enum Operand {
    Literal(Reading),
    Field(Field),
}

impl Condition {
    pub fn parse(text: &str, context: &TemplateContext) -> Result<Self> {
        check_length(text)?;
        let (subject, rest) = field(text.trim(), context)?;
        if rest.is_empty() {
            return Ok(Self { subject, comparison: None });
        }
        let Some((sign, relation)) = SIGNS.into_iter().find(|(sign, _)| rest.starts_with(sign)) else {
            refuse!("'{}' is not a comparison; use ==, !=, <, <=, > or >=", printable(rest));
        };
        let operand = Operand::parse(rest[sign.len()..].trim(), context)?;
        if !matches!(relation, Relation::Equal | Relation::Unequal) {
            match &operand {
                Operand::Literal(literal) if literal.number.is_none() => {
                    refuse!("{sign} compares numbers, and '{}' is not one", printable(&literal.text))
                }
                Operand::Field(field) if !field.value.may_be_number() => {
                    refuse!("{sign} compares numbers, and the value after it is not one")
                }
                _ if !subject.value.may_be_number() => {
                    refuse!("{sign} compares numbers, and the value before it is not one")
                }
                _ => {}
            }
        }
        Ok(Self { subject, comparison: Some((relation, operand)) })
    }

    pub fn fields(&self) -> impl Iterator<Item = &Field> {
        let other = match &self.comparison {
            Some((_, Operand::Field(field))) => Some(field),
            _ => None,
        };
        std::iter::once(&self.subject).chain(other)
    }

    /// Nothing holds for a value that is missing, so that no alert shows before the first reading.
    pub fn holds(&self, read: impl Fn(&Field) -> Option<Reading>) -> bool {
        let Some(subject) = read(&self.subject) else { return false };
        match &self.comparison {
            None => !subject.text.is_empty(),
            Some((relation, Operand::Literal(other))) => relation.holds(&subject, other),
            Some((relation, Operand::Field(field))) => {
                read(field).is_some_and(|other| relation.holds(&subject, &other))
            }
        }
    }
}

impl Relation {
    fn holds(self, left: &Reading, right: &Reading) -> bool {
        let order = left.number.zip(right.number).and_then(|(left, right)| left.partial_cmp(&right));
        let are_figures = left.is_figure() && right.is_figure();
        let is_equal = left.text == right.text || (are_figures && order == Some(Ordering::Equal));
        match self {
            Self::Equal => is_equal,
            Self::Unequal => !is_equal,
            Self::Less => order.is_some_and(Ordering::is_lt),
            Self::AtMost => order.is_some_and(Ordering::is_le),
            Self::Greater => order.is_some_and(Ordering::is_gt),
            Self::AtLeast => order.is_some_and(Ordering::is_ge),
        }
    }
}

impl Operand {
    fn parse(text: &str, context: &TemplateContext) -> Result<Self> {
        let quoted = ['"', '\''].into_iter().find_map(|quote| text.strip_prefix(quote)?.strip_suffix(quote));
        if let Some(literal) = quoted {
            return Ok(Self::Literal(Reading::text(literal)));
        }
        if text.is_empty() {
            refuse!("nothing follows the comparison; add a number or text, or '' for no text");
        }
        if text.starts_with('{') {
            if let (field, "") = field(text, context)? {
                return Ok(Self::Field(field));
            }
        }
        if text.contains(['{', '}']) || text.starts_with(['=', '<', '>']) {
            refuse!("a condition is one comparison; if '{}' is text, put it in quotes", printable(text));
        }
        let mut literal = Reading::with_number(text);
        // `70 or so` would pass for 70.
        let is_bare = Figure::find(text)
            .is_some_and(|figure| figure.before.is_empty() && !figure.after.trim().contains(' '));
        if !is_bare {
            literal.number = None;
        }
        Ok(Self::Literal(literal))
    }
}

/// The field that `text` starts with, and what follows it.
fn field<'a>(text: &'a str, context: &TemplateContext) -> Result<(Field, &'a str)> {
    match next_part(text, context)? {
        (Part::Field(field), rest) if field.look == Look::Text && field.width.is_none() => {
            Ok((field, rest.trim_start()))
        }
        (Part::Field(_), _) => {
            refuse!("a condition draws nothing; remove its width, bar, spark, big or scroll")
        }
        _ => refuse!("'{}' does not start with a value; write one such as {{temp}} > 70", printable(text)),
    }
}
