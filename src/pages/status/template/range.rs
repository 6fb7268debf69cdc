//! The range of a chart: `0..2G`, or `0..{value:song|json:length}`.

use super::braces;
use super::measure::in_unit_of;
use crate::Result;
use crate::error::refuse;
use crate::pages::status::read::reading::{Reading, amount};
use crate::text::{Figure, parse_number, printable};

#[derive(Clone, Debug, PartialEq)]
pub struct Range<Field> {
    pub low: Limit<Field>,
    pub high: Limit<Field>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Limit<Field> {
    /// A number that is written in the template.
    Fixed(Reading),
    Field(Field),
}

impl<Field> Range<Field> {
    pub fn percent() -> Self {
        Self { low: Limit::Fixed(Reading::with_number("0")), high: Limit::Fixed(Reading::with_number("100")) }
    }

    pub fn parse(text: &str, field: impl Fn(&str) -> Result<Field>) -> Result<Self> {
        let Some((low, high)) = braces::split_once(text, "..") else {
            refuse!(
                "'{}' is not a range; write one such as :0..100, or a width such as |<8",
                printable(text)
            );
        };
        let range = Self { low: Limit::parse(low.trim(), &field)?, high: Limit::parse(high.trim(), &field)? };
        if let (Limit::Fixed(low), Limit::Fixed(high)) = (&range.low, &range.high) {
            let span =
                in_unit_of(low, high).ok().or(high.number).zip(low.number).map(|(high, low)| high - low);
            if !span.is_some_and(|span| span > 0.0 && span.is_finite()) {
                refuse!("the range '{}' is empty or endless; write one such as 0..100", printable(text));
            }
        }
        Ok(range)
    }

    pub fn fields(&self) -> impl Iterator<Item = &Field> {
        [&self.low, &self.high].into_iter().filter_map(|limit| match limit {
            Limit::Field(field) => Some(field),
            Limit::Fixed(_) => None,
        })
    }
}

impl<Field> Limit<Field> {
    /// A field, or a number, which may have a unit or be a size such as `2G`.
    fn parse(text: &str, field: impl Fn(&str) -> Result<Field>) -> Result<Self> {
        if text.starts_with('{') {
            return field(text).map(Self::Field);
        }
        let is_bare = Figure::find(text).is_some_and(|figure| figure.is_unlabelled());
        // Any case will do for a size, as in `2g`.
        let size = text.to_uppercase();
        match (parse_number(text), amount(&size), amount(text)) {
            (Ok(number), ..) => Ok(Self::Fixed(Reading::figure(text.into(), number))),
            (_, Some(bytes), number) if is_bare && number.is_none_or(|number| number != bytes) => {
                Ok(Self::Fixed(Reading::figure(size, bytes)))
            }
            (_, _, Some(number)) if is_bare => Ok(Self::Fixed(Reading::figure(text.into(), number))),
            (Err(error), ..) => Err(error),
        }
    }
}
