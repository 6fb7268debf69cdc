//! A value and its filters: `cpu|bar|<8`.

use super::filter::Filter;
use super::value::{TemplateContext, Value};
use crate::Align;
use crate::Result;
use crate::error::refuse;
use crate::pages::status::reading::amount;
use crate::pages::status::source::Source;
use crate::pages::status::values::kind::Content;
use crate::text::remedy;
use crate::text::{Figure, parse_number, printable};

const MAX_WIDTH: usize = 80;
const FILTERS: [&str; 9] = ["json", "scale", "round", "default", "number", "bar", "spark", "big", "scroll"];

#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    pub value: Value,
    /// Applied in order.
    pub filters: Vec<Filter>,
    pub look: Look,
    pub width: Option<Width>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Look {
    Text,
    /// Moves by itself if it has too little room.
    Scroll,
    Big,
    Bar(Range),
    /// Without a range, it scales to what it shows.
    Spark(Option<Range>),
}

pub type Range = (f64, f64);

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Width {
    pub cells: usize,
    pub align: Align,
}

impl Field {
    pub fn parse(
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
        let mut field = Self { value, filters: Vec::new(), look: Look::Text, width };
        for filter in filters {
            field.add(filter.trim(), name)?;
        }
        if field.look == Look::Big && field.width.is_some() {
            refuse!("big digits take the whole row; remove the width");
        }
        Ok(field)
    }

    /// What stands in for a chart that has no number.
    pub fn default_text(&self) -> Option<&str> {
        match self.filters.last() {
            Some(Filter::Default(text)) => Some(text),
            _ => None,
        }
    }

    fn add(&mut self, text: &str, value_name: &str) -> Result<()> {
        if text.starts_with(|c: char| "<^>".contains(c) || c.is_ascii_digit()) {
            if self.width.replace(Width::parse(text)?).is_some() {
                refuse!("{value_name} has two widths; keep one");
            }
            return Ok(());
        }
        let (name, argument) =
            text.split_once(':').map_or((text, None), |(name, rest)| (name.trim(), Some(rest.trim())));
        match Filter::parse(name, argument)? {
            Some(filter) if filter.needs_number() && !self.value.may_be_number() => {
                refuse!("{value_name} is not a number; remove |{name}")
            }
            Some(Filter::Json(_)) if !self.value.source().is_some_and(Source::is_external) => {
                refuse!("{value_name} is not JSON; remove |json")
            }
            Some(filter) => self.filters.push(filter),
            None => {
                let look = self.parse_look(name, argument, value_name)?;
                if std::mem::replace(&mut self.look, look) != Look::Text {
                    refuse!("{value_name} can have only one of bar, spark, big and scroll; keep one");
                }
            }
        }
        Ok(())
    }

    fn parse_look(&self, name: &str, range: Option<&str>, value_name: &str) -> Result<Look> {
        match (name, range) {
            ("scroll", None) => return Ok(Look::Scroll),
            ("big", None) => return Ok(Look::Big),
            ("scroll" | "big", Some(_)) => refuse!("{name} takes no argument; write |{name}"),
            ("bar" | "spark", _) => {}
            _ => refuse!("no filter is called '{}'; {}", printable(name), remedy(name, &FILTERS)),
        }
        let Some(source) = self.value.source().filter(|source| source.may_be_number()) else {
            refuse!("{value_name} is not a number; remove |{name}");
        };
        let is_scaled = self.filters.iter().any(|filter| matches!(filter, Filter::Scale(_)));
        let is_percent = source.content() == Content::Percent && !is_scaled;
        match (name, range.map(parse_range).transpose()?.or(is_percent.then_some((0.0, 100.0)))) {
            ("spark", range) => Ok(Look::Spark(range)),
            (_, Some(range)) => Ok(Look::Bar(range)),
            _ if is_scaled || matches!(source.content(), Content::External | Content::Degrees) => {
                Ok(Look::Bar((0.0, 100.0)))
            }
            _ => refuse!("{value_name} is not a percentage; give its bar a range, as in |bar:0..4"),
        }
    }
}

impl Look {
    pub fn is_chart(self) -> bool {
        matches!(self, Self::Bar(_) | Self::Spark(_))
    }
}

fn parse_range(text: &str) -> Result<Range> {
    let Some((low, high)) = text.split_once("..") else {
        refuse!("'{}' is not a range; write one such as :0..100, or a width such as |<8", printable(text));
    };
    let (low, high) = (parse_limit(low)?, parse_limit(high)?);
    if low >= high || !(high - low).is_finite() {
        refuse!("the range '{}' is empty or endless; write one such as 0..100", printable(text));
    }
    Ok((low, high))
}

/// A number, which may have a unit or be a size such as `2G`.
fn parse_limit(text: &str) -> Result<f64> {
    let is_bare = Figure::find(text.trim()).is_some_and(|figure| figure.before.is_empty());
    match parse_number(text) {
        Err(error) if is_bare => amount(&text.to_uppercase()).ok_or(error),
        number => number,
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
