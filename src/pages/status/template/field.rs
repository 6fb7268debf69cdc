//! A value and its filters: `cpu|bar|<8`.

use super::filters::{FILTERS, Filter, Gives, Takes};
use super::range::Range;
use super::undrawn_field;
use super::value::{TemplateContext, Value};
use crate::Align;
use crate::Result;
use crate::error::refuse;
use crate::pages::status::read::source::Source;
use crate::pages::status::read::values::kind::Content;
use crate::text::{printable, remedy};

const MAX_WIDTH: usize = 80;
const LOOKS: [&str; 4] = ["bar", "spark", "big", "scroll"];

#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    /// The field as it is written in the template, with its braces.
    pub written: String,
    pub value: Value,
    /// Applied in order.
    pub filters: Vec<Filter>,
    pub look: Look,
    pub width: Option<Width>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Look {
    Text,
    /// Moves by itself if it has too little room.
    Scroll,
    Big,
    Bar(Box<Range<Field>>),
    /// Without a range, it scales to what it shows.
    Spark(Option<Box<Range<Field>>>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Width {
    pub cells: usize,
    pub align: Align,
}

impl Field {
    pub fn parse(
        inside: &str,
        name: &str,
        argument: Option<&str>,
        filters: &[&str],
        context: &TemplateContext,
    ) -> Result<Self> {
        let trailing_width = argument
            .and_then(|text| text.rsplit_once(':'))
            .and_then(|(rest, width)| Some((rest.trim_end(), Width::parse(width).ok()?)))
            .filter(|(rest, _)| !rest.is_empty());
        let (argument, width) = match (argument, trailing_width) {
            (Some(text), _) if text.starts_with(['<', '^', '>']) => (None, Some(Width::parse(text)?)),
            (_, Some((rest, width))) => (Some(rest), Some(width)),
            _ => (argument, None),
        };
        let value = Value::parse(name, argument, context)?;
        let written = format!("{{{inside}}}");
        let mut field = Self { written, value, filters: Vec::new(), look: Look::Text, width };
        for filter in filters {
            field.add(filter.trim(), name, context)?;
        }
        if field.look == Look::Big && field.width.is_some() {
            refuse!("big digits take the whole row; remove the width");
        }
        Ok(field)
    }

    /// What stands in for a chart that has no number.
    pub fn default_text(&self) -> Option<&str> {
        self.filters.last()?.default_text()
    }

    pub fn may_be_number(&self) -> bool {
        self.value.may_be_number() || self.is_changed()
    }

    pub fn with_range_fields(&self) -> impl Iterator<Item = &Self> {
        std::iter::once(self).chain(self.look.range().into_iter().flat_map(Range::fields))
    }

    /// Whether a filter turns the value into a different quantity.
    fn is_changed(&self) -> bool {
        self.filters.iter().any(|filter| filter.kind.gives == Gives::Another)
    }

    fn add(&mut self, text: &str, value_name: &str, context: &TemplateContext) -> Result<()> {
        if text.starts_with(|c: char| "<^>".contains(c) || c.is_ascii_digit()) {
            if self.width.replace(Width::parse(text)?).is_some() {
                refuse!("{value_name} has two widths; keep one");
            }
            return Ok(());
        }
        let (name, argument) =
            text.split_once(':').map_or((text, None), |(name, rest)| (name.trim(), Some(rest.trim())));
        match Filter::parse(name, argument, context)? {
            Some(filter) if filter.kind.takes == Takes::Number && !self.may_be_number() => {
                refuse!("{value_name} is not a number; remove |{name}")
            }
            Some(filter)
                if filter.kind.takes == Takes::Json
                    && !self.value.source().is_some_and(Source::is_external) =>
            {
                refuse!("{value_name} is not JSON; remove |json")
            }
            Some(filter) => self.filters.push(filter),
            None => {
                let look = self.parse_look(name, argument, value_name, context)?;
                if std::mem::replace(&mut self.look, look) != Look::Text {
                    refuse!("{value_name} can have only one of bar, spark, big and scroll; keep one");
                }
            }
        }
        Ok(())
    }

    fn parse_look(
        &self,
        name: &str,
        range: Option<&str>,
        value_name: &str,
        context: &TemplateContext,
    ) -> Result<Look> {
        match (name, range) {
            ("scroll", None) => return Ok(Look::Scroll),
            ("big", None) => return Ok(Look::Big),
            ("scroll" | "big", Some(_)) => refuse!("{name} takes no argument; write |{name}"),
            ("bar" | "spark", _) => {}
            _ => {
                let names: Vec<&str> = FILTERS.iter().map(|kind| kind.name()).chain(LOOKS).collect();
                refuse!("no filter is called '{}'; {}", printable(name), remedy(name, &names))
            }
        }
        let content = match self.value.source() {
            Some(_) if self.is_changed() => Content::External,
            Some(source) if source.may_be_number() => source.content(),
            _ => refuse!("{value_name} is not a number; remove |{name}"),
        };
        let range = match range {
            Some(text) => Some(Range::parse(text, |text| range_field(text, context))?),
            None if content == Content::Percent => Some(Range::percent()),
            None if name == "bar" && matches!(content, Content::External | Content::Degrees) => {
                Some(Range::percent())
            }
            None => None,
        };
        match (name, range.map(Box::new)) {
            ("spark", range) => Ok(Look::Spark(range)),
            (_, Some(range)) => Ok(Look::Bar(range)),
            _ => refuse!("{value_name} is not a percentage; give its bar a range, as in |bar:0..4"),
        }
    }
}

impl Look {
    pub fn is_chart(&self) -> bool {
        matches!(self, Self::Bar(_) | Self::Spark(_))
    }

    pub fn range(&self) -> Option<&Range<Field>> {
        match self {
            Self::Bar(range) | Self::Spark(Some(range)) => Some(range),
            _ => None,
        }
    }
}

fn range_field(text: &str, context: &TemplateContext) -> Result<Field> {
    match undrawn_field(text, "a field in a range", context)? {
        (field, _) if !field.may_be_number() => refuse!("{} is not a number", printable(&field.written)),
        (field, "") => Ok(field),
        (_, rest) => refuse!("'{}' follows a field in a range; remove it", printable(rest)),
    }
}

impl Width {
    fn parse(text: &str) -> Result<Self> {
        let mut characters = text.chars();
        let align = match characters.next() {
            Some('<') => Some(Align::Left),
            Some('^') => Some(Align::Center),
            Some('>') => Some(Align::Right),
            _ => None,
        };
        match (align, characters.as_str().parse()) {
            (Some(align), Ok(cells @ 1..=MAX_WIDTH)) => Ok(Self { cells, align }),
            _ => refuse!(
                "'{}' is not a width; write <, ^ or > and 1 to {MAX_WIDTH}, as in >4",
                printable(text)
            ),
        }
    }
}
