//! The value of each field now, after its filters, and the history that sparklines need.

use std::cell::OnceCell;
use std::time::{Duration, Instant};

use jiff::ZonedDateTime;

use crate::pages::status::read::no_value::NoValue;
use crate::pages::status::read::reading::{Outcome, Reading};
use crate::pages::status::read::sampler::Sampler;
use crate::pages::status::read::source::Machine;
use crate::pages::status::read::values::units;
use crate::pages::status::template::measure::in_unit_of;
use crate::pages::status::template::{Clock, Field, Limit, Look, Range, UNIT_STATES, Value};

/// The readings kept for a sparkline: one for each column of the widest display.
pub const MAX_HISTORY: usize = 40;

pub struct FieldValues<'a> {
    sampler: &'a Sampler,
    machine: &'a dyn Machine,
    now: Instant,
    /// Looked up once, and only if a field needs it.
    local_time: OnceCell<ZonedDateTime>,
}

/// What a bar or a sparkline shows.
pub struct Plot {
    pub number: f64,
    pub range: Option<(f64, f64)>,
}

impl<'a> FieldValues<'a> {
    pub fn new(sampler: &'a Sampler, machine: &'a dyn Machine, now: Instant) -> Self {
        Self { sampler, machine, now, local_time: OnceCell::new() }
    }

    /// The field's value, after its filters.
    pub fn of(&self, field: &Field) -> Outcome {
        self.filtered(field, |_| {}).0
    }

    /// The field's value before its filters, and after each.
    pub fn stages(&self, field: &Field) -> Vec<Outcome> {
        let mut stages = Vec::new();
        let (last, _) = self.filtered(field, |stage| stages.push(stage.clone()));
        stages.push(last);
        stages
    }

    pub fn plot(&self, field: &Field) -> Outcome<Plot> {
        let reading = self.of(field)?;
        let number = reading.needed_number()?;
        let range = field.look.range().map(|range| self.limits(range, &reading)).transpose()?;
        Ok(Plot { number, range })
    }

    /// Why the field shows the placeholder, if it does.
    pub fn reason(&self, field: &Field) -> Option<NoValue> {
        match field.look {
            Look::Bar(_) | Look::Spark(_) if field.default_text().is_none() => self.plot(field).err(),
            _ => self.of(field).err(),
        }
    }

    /// When one of the fields next changes with no new reading.
    pub fn next_change<'f>(&self, fields: impl Iterator<Item = &'f Field>) -> Option<Instant> {
        let until_change = |field: &Field| match &field.value {
            Value::Time(format) => Some(format.until_change(self.local_time())),
            _ if field.filters.is_empty() => None,
            _ => self.filtered(field, |_| {}).1,
        };
        fields.filter_map(until_change).min().map(|wait| self.now + wait)
    }

    /// The total number of readings of the fields' sources so far.
    pub fn count<'f>(&self, fields: impl IntoIterator<Item = &'f Field>) -> u64 {
        fields
            .into_iter()
            .filter_map(|field| field.value.source())
            .map(|source| self.sampler.count(source))
            .sum()
    }

    /// Applies the field's filters, and calls `before` with the input of each. Also returns how long the result stays
    /// valid.
    fn filtered(&self, field: &Field, mut before: impl FnMut(&Outcome)) -> (Outcome, Option<Duration>) {
        let changed = field.value.source().and_then(|source| self.sampler.changed(source));
        let mut clock = Clock {
            age: changed.map(|changed| changed.age(self.now)),
            zone: &|| self.local_time().time_zone().clone(),
            until_change: None,
        };
        let mut value = self.unfiltered(&field.value);
        for filter in &field.filters {
            before(&value);
            value = filter.apply(value, &mut clock);
        }
        (value, clock.until_change)
    }

    fn unfiltered(&self, value: &Value) -> Outcome {
        match value {
            Value::Read(source) => self.sampler.reading(source),
            Value::Time(format) => {
                Ok(Reading::with_number(&format.show(self.local_time()).ok_or("the time has no such form")?))
            }
            Value::Unit(name) => units::state(&self.sampler.reading(&UNIT_STATES)?, name),
        }
    }

    /// The range's two ends, converted to the unit of `reading`.
    fn limits(&self, range: &Range<Field>, reading: &Reading) -> Outcome<(f64, f64)> {
        let number = |limit: &Limit<Field>| match limit {
            Limit::Fixed(fixed) => in_unit_of(reading, fixed),
            Limit::Field(field) => in_unit_of(reading, &self.of(field)?),
        };
        let (low, high) = (number(&range.low)?, number(&range.high)?);
        if low >= high || !(high - low).is_finite() {
            return Err(NoValue::new("the range is empty or endless", format!("{low}..{high}")));
        }
        Ok((low, high))
    }

    fn local_time(&self) -> &ZonedDateTime {
        self.local_time.get_or_init(|| self.machine.local_time(self.now))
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

    pub fn note(&mut self, values: &FieldValues) {
        for series in &mut self.0 {
            let count = values.count([&series.field]);
            if std::mem::replace(&mut series.seen, count) == count {
                continue;
            }
            series.numbers.extend(values.of(&series.field).ok().and_then(|reading| reading.number));
            if series.numbers.len() > MAX_HISTORY {
                series.numbers.remove(0);
            }
        }
    }

    /// The field's recent readings, oldest first.
    pub fn of(&self, field: &Field) -> &[f64] {
        self.0.iter().find(|series| series.field == *field).map_or(&[], |series| &series.numbers)
    }
}
