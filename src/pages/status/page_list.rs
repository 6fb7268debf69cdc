//! The status pages cut to the display's height, and which of them want to be shown.

use std::time::Duration;

use super::config::PageConfig;
use super::draw::field_values::FieldValues;
use super::template::Template;
use crate::pages::{Page, PageId, Priority};

pub struct PageList {
    entries: Vec<Screenful>,
    /// The entries whose alert holds, the newest last.
    alerts: Vec<usize>,
}

/// One screenful of a page.
struct Screenful {
    /// The page, with only the lines of this screenful.
    page: PageConfig,
    /// Which page of the config it is part of.
    number: usize,
    holds: bool,
}

impl PageList {
    /// A page with more lines than `rows` becomes several.
    pub fn new(pages: &[PageConfig], rows: usize) -> Self {
        let mut entries = Vec::new();
        for (number, page) in pages.iter().enumerate() {
            let mut screens = page.lines.chunks(rows.max(1));
            let first = screens.next().unwrap_or_default();
            // Empty lines that made room for big digits on a taller display are not a page.
            let others = screens.filter(|lines| lines.iter().any(|line| !line.parts.is_empty()));
            entries.extend(std::iter::once(first).chain(others).map(|lines: &[Template]| Screenful {
                page: PageConfig { lines: lines.to_vec(), condition: page.condition.clone(), ..*page },
                number,
                holds: false,
            }));
        }
        Self { entries, alerts: Vec::new() }
    }

    pub fn get(&self, id: PageId) -> Option<&PageConfig> {
        Some(&self.entries.get(usize::try_from(id.0).ok()?)?.page)
    }

    pub fn all(&self) -> impl Iterator<Item = &PageConfig> {
        self.entries.iter().map(|entry| &entry.page)
    }

    /// Those whose condition held at the last check, or that have none.
    pub fn holding(&self) -> impl Iterator<Item = &PageConfig> {
        self.entries.iter().filter(|entry| entry.holds).map(|entry| &entry.page)
    }

    pub fn check_conditions(&mut self, values: &FieldValues) {
        // Backwards, so that of the alerts that begin together the first ends up on top.
        for (index, entry) in self.entries.iter_mut().enumerate().rev() {
            let condition = entry.page.condition.as_ref();
            let holds = condition.is_none_or(|it| it.check(|field| values.of(field)) == Ok(true));
            if holds && !entry.holds && entry.page.priority == Priority::Alert {
                self.alerts.push(index);
            }
            entry.holds = holds;
        }
        self.alerts.retain(|&index| self.entries[index].holds);
    }

    /// Whether `id` is part of an alert that is too tall for the display.
    pub fn is_tall_alert(&self, id: PageId) -> bool {
        self.top_alert_start() + 1 < self.alerts.len()
            && self.alerts.last().map(|&top| top as u64) == Some(id.0)
    }

    /// Alerts do not rotate, so a tall one has to bring up its next screenful itself.
    pub fn turn_alert(&mut self) {
        let start = self.top_alert_start();
        if start < self.alerts.len() {
            self.alerts[start..].rotate_right(1);
        }
    }

    fn top_alert_start(&self) -> usize {
        let number = |&index: &usize| self.entries[index].number;
        let top = self.alerts.last().map(number);
        self.alerts.iter().rposition(|index| Some(number(index)) != top).map_or(0, |other| other + 1)
    }

    /// The pages that hold, but of the alerts only the newest, so that it takes over from the others.
    pub fn wanted(&self, common_time: Duration) -> Vec<Page> {
        let is_wanted = |&(index, entry): &(usize, &Screenful)| match entry.page.priority {
            Priority::Alert => self.alerts.last() == Some(&index),
            _ => entry.holds,
        };
        let page = |(index, Screenful { page, .. }): (usize, &Screenful)| Page {
            id: PageId(index as u64),
            priority: page.priority,
            duration: page.time.unwrap_or(common_time),
        };
        self.entries.iter().enumerate().filter(is_wanted).map(page).collect()
    }
}
