//! When a page is shown: `{value:song}`, or a comparison such as `{temp} > 70`, or several joined by `and`
//! and `or`.
//!
//! Only the config is parsed. A value is compared as it is, whatever it holds.

use super::measure::{in_unit_of, is_equal};
use super::{Field, TemplateContext, check_length, undrawn_field};
use crate::Result;
use crate::error::refuse;
use crate::pages::status::read::reading::{Outcome, Reading};
use crate::text::{Figure, printable};

/// The longer signs come first.
const SIGNS: [(&str, Relation); 8] = [
    ("contains", Relation::Contains),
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
    /// It holds if all the clauses of any one list hold, since `and` binds tighter than `or`.
    alternatives: Vec<Vec<Clause>>,
}

#[derive(Clone, Debug, PartialEq)]
struct Clause {
    subject: Field,
    /// With no comparison, the clause holds while the subject has a value other than `false`.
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
    Contains,
}

#[derive(Clone, Debug, PartialEq)]
enum Operand {
    Literal(Reading),
    Field(Field),
}

impl Condition {
    pub fn parse(text: &str, context: &TemplateContext) -> Result<Self> {
        check_length(text)?;
        let (mut alternatives, mut clauses, mut rest) = (Vec::new(), Vec::new(), text.trim());
        loop {
            let (subject, after) = undrawn_field(rest, "a condition", context)?;
            let joint = find_joint(after);
            clauses.push(Clause::parse(
                subject,
                joint.map_or(after, |(comparison, ..)| comparison),
                context,
            )?);
            if joint.is_none_or(|(_, word, _)| word.eq_ignore_ascii_case("or")) {
                alternatives.push(std::mem::take(&mut clauses));
            }
            let Some((.., next)) = joint else {
                return Ok(Self { written: text.trim().into(), alternatives });
            };
            rest = next;
        }
    }

    pub fn fields(&self) -> impl Iterator<Item = &Field> {
        self.alternatives.iter().flatten().flat_map(Clause::fields)
    }

    /// Whether the condition holds, or why that is unknown. Unknown counts as false, so no alert shows before its first
    /// reading. One alternative that holds is enough, even if another is unknown.
    pub fn check(&self, read: impl Fn(&Field) -> Outcome) -> Outcome<bool> {
        let all = |clauses: &Vec<Clause>| clauses.iter().map(|it| it.check(&read)).find(|it| *it != Ok(true));
        let verdicts = self.alternatives.iter().map(|clauses| all(clauses).unwrap_or(Ok(true)));
        verdicts.max_by_key(|verdict| (*verdict == Ok(true), verdict.is_err())).unwrap_or(Ok(false))
    }

    /// Notes for `--explain` on what is allowed, but is probably not what was meant.
    pub fn slips(&self, read: impl Fn(&Field) -> Outcome) -> Vec<String> {
        let slip = |Clause { subject, comparison }: &Clause| match comparison {
            None if subject.written == "{failed}" || read(subject).is_ok_and(|it| it.number == Some(0.0)) => {
                Some(format!("a value alone holds even at 0; did you mean {} > 0?", subject.written))
            }
            Some((_, Operand::Literal(Reading { text, .. }))) => {
                let word = text.split(' ').skip(1).find(|word| is_joining_word(word))?;
                let is_quoted = ['"', '\''].iter().any(|&quote| {
                    !text.contains(quote) && self.written.contains(&format!("{quote}{text}{quote}"))
                });
                let advice = format!("to join two comparisons, repeat {} after '{word}'", subject.written);
                (!is_quoted).then(|| format!("'{text}' is compared as one text; {advice}"))
            }
            _ => None,
        };
        self.alternatives.iter().flatten().filter_map(slip).collect()
    }
}

fn is_joining_word(word: &str) -> bool {
    word.eq_ignore_ascii_case("and") || word.eq_ignore_ascii_case("or")
}

/// Splits at the first `and` or `or` that comes before a field, and is outside quotes and braces.
fn find_joint(text: &str) -> Option<(&str, &str, &str)> {
    text.match_indices('{').find_map(|(at, _)| {
        let before = text[..at].trim_end();
        let (comparison, word) = before.rsplit_once(char::is_whitespace).unwrap_or(("", before));
        let sign = SIGNS.iter().find(|(sign, _)| comparison.starts_with(sign)).map_or("", |(sign, _)| sign);
        let operand = comparison[sign.len()..].trim();
        let is_open = ['"', '\'']
            .into_iter()
            .any(|quote| operand.strip_prefix(quote).is_some_and(|it| !it.ends_with(quote)));
        (is_joining_word(word) && !is_open).then(|| (comparison.trim_end(), word, &text[at..]))
    })
}

impl Clause {
    fn parse(subject: Field, rest: &str, context: &TemplateContext) -> Result<Self> {
        if rest.is_empty() {
            return Ok(Self { subject, comparison: None });
        }
        let Some((sign, relation)) = SIGNS.into_iter().find(|(sign, _)| rest.starts_with(sign)) else {
            refuse!("'{}' is not a comparison; use ==, !=, <, <=, >, >= or contains", printable(rest));
        };
        let operand = Operand::parse(rest[sign.len()..].trim(), context)?;
        if !matches!(relation, Relation::Equal | Relation::Unequal | Relation::Contains) {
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
        Ok(Self { subject, comparison: Some((relation, operand)) })
    }

    fn fields(&self) -> impl Iterator<Item = &Field> {
        let other = match &self.comparison {
            Some((_, Operand::Field(field))) => Some(field),
            _ => None,
        };
        std::iter::once(&self.subject).chain(other)
    }

    fn check(&self, read: impl Fn(&Field) -> Outcome) -> Outcome<bool> {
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
            Self::Contains => Ok(left.whole().contains(&right.text)),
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
            refuse!(
                "join comparisons with 'and' or 'or'; if '{}' is text, put it in quotes",
                printable(text)
            );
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
