//! Logs why a field has no value, once each time that the reason changes.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::time::{Duration, Instant};

use super::draw::field_values::FieldValues;
use super::page_list::PageList;
use super::read::no_value::NoValue;
use super::template::Template;
use crate::pages::Priority;
use crate::text::harmless;

/// A source that fails at every other reading must not fill the log.
const MAX_PER_PERIOD: u32 = 10;
const PERIOD: Duration = Duration::from_secs(3600);
/// Limits the unread lines, because `status --once` never takes them.
const MAX_WAITING: usize = 256;

#[derive(Default)]
pub struct FailureLog {
    /// Keyed by the field or condition as it is written.
    subjects: BTreeMap<String, Subject>,
    waiting: Vec<String>,
}

struct Subject {
    /// How many readings its sources had given at the last look.
    seen: Option<u64>,
    cause: Option<Cow<'static, str>>,
    period_start: Instant,
    logged_in_period: u32,
}

impl FailureLog {
    /// Looks at the conditions, and at the fields of the user's pages that hold.
    pub fn note(&mut self, pages: &PageList, values: &FieldValues, now: Instant) {
        for condition in pages.all().flat_map(|page| &page.condition) {
            let reason = || condition.check(|field| values.of(field)).err();
            self.look(&condition.written, values.count(condition.fields()), reason, now);
        }
        let lines =
            pages.holding().filter(|page| page.priority != Priority::Fallback).flat_map(|page| &page.lines);
        for field in lines.flat_map(Template::drawn_fields) {
            self.look(&field.written, values.count(field.with_range_fields()), || values.reason(field), now);
        }
    }

    pub fn take(&mut self) -> Vec<String> {
        std::mem::take(&mut self.waiting)
    }

    fn look(&mut self, written: &str, count: u64, reason: impl FnOnce() -> Option<NoValue>, now: Instant) {
        if self.subjects.get(written).is_some_and(|subject| subject.seen == Some(count)) {
            return;
        }
        let new = Subject { seen: None, cause: None, period_start: now, logged_in_period: 0 };
        let subject = self.subjects.entry(written.into()).or_insert(new);
        subject.seen = Some(count);
        if now.saturating_duration_since(subject.period_start) >= PERIOD {
            (subject.period_start, subject.logged_in_period) = (now, 0);
        }
        match reason().filter(|reason| !reason.is_ordinary()) {
            None => subject.cause = None,
            Some(reason) if subject.cause.as_ref() == Some(&reason.cause) => {}
            Some(_) if subject.logged_in_period >= MAX_PER_PERIOD || self.waiting.len() >= MAX_WAITING => {}
            Some(reason) => {
                subject.logged_in_period += 1;
                self.waiting.push(harmless(&format!("{written}: {reason}")));
                subject.cause = Some(reason.cause);
            }
        }
    }
}
