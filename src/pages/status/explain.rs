//! The lines of `status --explain`: each field and condition, with its value after each filter.

use super::config::PageConfig;
use super::draw::field_values::{FieldValues, Plot};
use super::read::reading::{Outcome, Reading};
use super::template::{Condition, Field, Template};
use crate::pages::Priority;
use crate::text::{harmless, printable};

/// The widest column of names. A longer name moves only its own value to the right.
const MAX_NAME_COLUMN: usize = 24;

pub fn explain(pages: &[PageConfig], farewell: Option<&[Template]>, values: &FieldValues) -> Vec<String> {
    let mut report = Report { values, lines: Vec::new() };
    for (page, number) in pages.iter().zip(1..) {
        let title = if page.priority == Priority::Fallback {
            "built-in pages".into()
        } else {
            format!("page {number}")
        };
        report.lines.push(title);
        if let Some(condition) = &page.condition {
            report.condition(condition);
        }
        report.rows(&page.lines);
    }
    if let Some(lines) = farewell {
        report.lines.push("farewell".into());
        report.rows(lines);
    }
    report.lines.iter().map(|line| harmless(line)).collect()
}

struct Report<'a> {
    values: &'a FieldValues<'a>,
    lines: Vec<String>,
}

impl Report<'_> {
    fn condition(&mut self, condition: &Condition) {
        let verdict = match condition.check(|field| self.values.of(field)) {
            Ok(true) => "holds".into(),
            Ok(false) => "does not hold".into(),
            Err(reason) => format!("does not hold: {reason}"),
        };
        self.lines.push(format!("  when {}: {verdict}", condition.written));
        self.table(condition.fields().flat_map(|field| self.steps(field)).collect());
        let slips = condition.slips(|field| self.values.of(field));
        self.lines.extend(slips.iter().map(|slip| format!("    note: {slip}")));
    }

    fn rows(&mut self, lines: &[Template]) {
        for (row, line) in lines.iter().enumerate() {
            for field in line.drawn_fields() {
                self.lines.push(format!("  row {row}: {}", field.written));
                let mut steps: Vec<_> =
                    field.with_range_fields().flat_map(|field| self.steps(field)).collect();
                if field.look.is_chart()
                    && field.with_range_fields().all(|field| self.values.of(field).is_ok())
                {
                    steps.push(("chart".into(), describe_plot(self.values.plot(field))));
                }
                self.table(steps);
            }
        }
    }

    /// The value and each filter, with what it gives. A reason is given once, where it arises.
    fn steps(&self, field: &Field) -> Vec<(String, String)> {
        let value = field.written[1..].split(['|', '}']).next().unwrap_or_default().trim().to_string();
        let names = std::iter::once(value).chain(field.filters.iter().map(|filter| format!("|{filter}")));
        let mut stages: Vec<_> = names.zip(self.values.stages(field)).collect();
        stages.dedup_by(|(_, later), (_, earlier)| later.is_err() && later == earlier);
        stages.into_iter().map(|(name, stage)| (name, describe(stage))).collect()
    }

    fn table(&mut self, steps: Vec<(String, String)>) {
        let lengths = steps.iter().map(|(name, _)| name.chars().count());
        let width = lengths.filter(|length| *length <= MAX_NAME_COLUMN).max().unwrap_or(0);
        self.lines.extend(steps.into_iter().map(|(name, result)| format!("    {name:width$}  {result}")));
    }
}

fn describe(stage: Outcome<Reading>) -> String {
    let reading = match stage {
        Ok(reading) => reading,
        Err(reason) => return format!("no value: {reason}"),
    };
    let text = if reading.text.is_empty() { "(empty)".into() } else { printable(&reading.text) };
    let text = match reading.whole().lines().count() {
        _ if reading.is_cut => format!("{text}  (the start of more than 64 KiB)"),
        lines @ 2.. => format!("{text}  (the first of {lines} lines)"),
        _ => text,
    };
    match reading.failure {
        Some(failure) => format!("{text}  ({failure})"),
        None => text,
    }
}

fn describe_plot(plot: Outcome<Plot>) -> String {
    match plot {
        Ok(Plot { number, range: Some((low, high)) }) => format!("{number} in {low}..{high}"),
        Ok(Plot { number, range: None }) => number.to_string(),
        Err(reason) => format!("no value: {reason}"),
    }
}
