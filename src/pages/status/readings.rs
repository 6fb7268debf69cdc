//! What a field stands for at one moment, and what it stood for before.

use jiff::ZonedDateTime;

use super::reading::Reading;
use super::sampler::Sampler;
use super::template::{Field, Look, Value};
use super::values::units;

/// One for each column of the widest display.
pub const MAX_HISTORY: usize = 40;

#[derive(Clone, Copy)]
pub struct Readings<'a> {
    pub sampler: &'a Sampler,
    pub time: Option<&'a ZonedDateTime>,
}

impl Readings<'_> {
    /// The field's value, after its filters.
    pub fn of(self, field: &Field) -> Option<Reading> {
        field.filters.iter().fold(self.unfiltered(&field.value), |reading, filter| filter.apply(reading))
    }

    fn unfiltered(self, value: &Value) -> Option<Reading> {
        match value {
            Value::Read(source) => self.sampler.reading(source).cloned(),
            Value::Time(format) => format.show(self.time?).map(|text| Reading::with_number(&text)),
            Value::Unit(name) => units::state(self.sampler.reading(value.source()?)?, name),
        }
    }
}

/// The recent numbers of each sparkline.
pub struct History(Vec<Series>);

struct Series {
    field: Field,
    /// How many readings its source had given when the last was noted.
    seen: u64,
    numbers: Vec<f64>,
}

impl History {
    pub fn new<'a>(fields: impl Iterator<Item = &'a Field>) -> Self {
        let sparklines = fields.filter(|field| matches!(field.look, Look::Spark(_)));
        Self(sparklines.map(|field| Series { field: field.clone(), seen: 0, numbers: Vec::new() }).collect())
    }

    pub fn note(&mut self, readings: Readings) {
        for series in &mut self.0 {
            let count = series.field.value.source().map_or(0, |source| readings.sampler.count(source));
            if std::mem::replace(&mut series.seen, count) == count {
                continue;
            }
            series.numbers.extend(readings.of(&series.field).and_then(|reading| reading.number));
            if series.numbers.len() > MAX_HISTORY {
                series.numbers.remove(0);
            }
        }
    }

    /// Oldest first.
    pub fn of(&self, field: &Field) -> &[f64] {
        self.0.iter().find(|series| series.field == *field).map_or(&[], |series| &series.numbers)
    }
}
