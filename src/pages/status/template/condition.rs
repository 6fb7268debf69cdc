//! When a page is shown: `{value:song}`, or a comparison such as `{temp} > 70`.
//!
//! Only the config is parsed. A value is compared as it is, whatever it holds.

use super::measure::{in_unit_of, is_equal};
use super::{Field, TemplateContext, check_length, undrawn_field};
use crate::Result;
use crate::error::refuse;
use crate::pages::status::read::reading::{Outcome, Reading};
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
    pub written: String,
    subject: Field,
    /// With no comparison, the condition holds while the subject has a value other than `false`.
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
        let written = text.trim().to_string();
        let (subject, rest) = undrawn_field(text.trim(), "a condition", context)?;
        if rest.is_empty() {
            return Ok(Self { written, subject, comparison: None });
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
                Operand::Field(field) if !field.may_be_number() => {
                    refuse!("{sign} compares numbers, and the value after it is not one")
                }
                _ if !subject.may_be_number() => {
                    refuse!("{sign} compares numbers, and the value before it is not one")
                }
                _ => {}
            }
        }
        Ok(Self { written, subject, comparison: Some((relation, operand)) })
    }

    pub fn fields(&self) -> impl Iterator<Item = &Field> {
        let other = match &self.comparison {
            Some((_, Operand::Field(field))) => Some(field),
            _ => None,
        };
        std::iter::once(&self.subject).chain(other)
    }

    /// Whether the condition holds, or why that is unknown. Unknown counts as false, so no alert shows before its first
    /// reading.
    pub fn check(&self, read: impl Fn(&Field) -> Outcome) -> Outcome<bool> {
        let subject = read(&self.subject)?;
        match &self.comparison {
            None => Ok(!matches!(subject.text.as_str(), "" | "false")),
            Some((relation, Operand::Literal(other))) => relation.check(&subject, other),
            Some((relation, Operand::Field(field))) => relation.check(&subject, &read(field)?),
        }
    }
}

impl Relation {
    fn check(self, left: &Reading, right: &Reading) -> Outcome<bool> {
        let numbers = || Outcome::Ok((left.needed_number()?, in_unit_of(left, right)?));
        match self {
            Self::Equal => Ok(is_equal(left, right)),
            Self::Unequal => Ok(!is_equal(left, right)),
            Self::Less => numbers().map(|(left, right)| left < right),
            Self::AtMost => numbers().map(|(left, right)| left <= right),
            Self::Greater => numbers().map(|(left, right)| left > right),
            Self::AtLeast => numbers().map(|(left, right)| left >= right),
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
            if let (field, "") = undrawn_field(text, "a condition", context)? {
                return Ok(Self::Field(field));
            }
        }
        if text.contains(['{', '}']) || text.starts_with(['=', '<', '>']) {
            refuse!("a condition is one comparison; if '{}' is text, put it in quotes", printable(text));
        }
        let mut literal = Reading::with_number(text);
        // Only a bare number with its unit is compared as a number. Otherwise `70 or so` would be read as 70.
        let is_bare = Figure::find(text)
            .is_some_and(|figure| figure.is_unlabelled() && !figure.after.trim().contains(' '));
        if !is_bare {
            literal.number = None;
        }
        Ok(Self::Literal(literal))
    }
}
