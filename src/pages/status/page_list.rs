//! The status pages cut to the display's height, and which of them want to be shown.

use std::time::{Duration, Instant};

use super::config::PageConfig;
use super::config::table::{Alerts, PageLight};
use super::draw::field_values::FieldValues;
use super::template::Template;
use crate::linux::key::Key;
use crate::pages::{KeyUse, Page, PageId, Priority};

/// How long after the last key an alert takes the display back.
const BROWSING_TIME: Duration = Duration::from_secs(30);

pub struct PageList {
    entries: Vec<Screenful>,
    /// The entries whose alert holds and has not been dismissed. The last is on top.
    alerts: Vec<usize>,
    turns: Alerts,
    /// The entry that the keys have paged to from under an alert, and until when it stays.
    browsed: Option<(usize, Instant)>,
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
    pub fn new(pages: &[PageConfig], rows: usize, turns: Alerts) -> Self {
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
        Self { entries, alerts: Vec::new(), turns, browsed: None }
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

    pub fn check_conditions(&mut self, values: &FieldValues, now: Instant) {
        // Backwards, so that of the alerts that begin together the first ends up on top.
        for (index, entry) in self.entries.iter_mut().enumerate().rev() {
            let condition = entry.page.condition.as_ref();
            let holds = condition.is_none_or(|it| it.check(|field| values.of(field)) == Ok(true));
            if holds && !entry.holds && entry.page.priority == Priority::Alert {
                self.alerts.push(index);
                self.browsed = None;
            }
            entry.holds = holds;
        }
        self.alerts.retain(|&index| self.entries[index].holds);
        if self.browsed.is_some_and(|(index, until)| until <= now || !self.browsable().contains(&index)) {
            self.browsed = None;
        }
    }

    pub fn browsing_ends(&self) -> Option<Instant> {
        self.browsed.map(|(_, until)| until)
    }

    /// Under an alert, the arrows page through the other alerts and the ordinary pages, and Enter dismisses an alert.
    pub fn navigate(&mut self, key: Key, now: Instant) -> KeyUse {
        let (Some(current), order) = (self.top(), self.browsable()) else { return KeyUse::Ignored };
        let position = order.iter().position(|&index| index == current).unwrap_or(0);
        let step = |steps: usize| Some((order[(position + steps) % order.len()], now + BROWSING_TIME));
        self.browsed = match key {
            Key::Right | Key::Down => step(1),
            Key::Left | Key::Up => step(order.len() - 1),
            Key::Enter if !self.alerts.contains(&current) => step(0),
            Key::Enter => {
                self.alerts.retain(|&index| self.entries[index].number != self.entries[current].number);
                None
            }
            Key::Escape => None,
        };
        KeyUse::Taken
    }

    /// The page's own light. An alert that has none takes that of the next alert that has one.
    pub fn light(&self, id: PageId) -> Option<PageLight> {
        let page = self.get(id)?;
        let others = self.alerts.iter().rev().filter(|_| page.priority == Priority::Alert);
        page.backlight.or_else(|| others.into_iter().find_map(|&index| self.entries[index].page.backlight))
    }

    /// Whether `id` is an alert that gives way, after its time, to its own next screenful or to another alert.
    pub fn takes_turns(&self, id: PageId) -> bool {
        let is_top = self.browsed.is_none() && self.alerts.last().map(|&top| top as u64) == Some(id.0);
        is_top && self.first_in_turn() + 1 < self.alerts.len()
    }

    /// The rotation never turns an alert, so that is done here.
    pub fn turn_alert(&mut self) {
        let start = self.first_in_turn();
        if start < self.alerts.len() {
            self.alerts[start..].rotate_right(1);
        }
    }

    /// Where the alerts that take turns begin in `alerts`.
    fn first_in_turn(&self) -> usize {
        let number = |&index: &usize| self.entries[index].number;
        let top = self.alerts.last().map(number);
        let other = self.alerts.iter().rposition(|index| Some(number(index)) != top);
        other.filter(|_| self.turns == Alerts::Newest).map_or(0, |other| other + 1)
    }

    /// The entry that has the display while any alert holds.
    fn top(&self) -> Option<usize> {
        self.browsed.map(|(index, _)| index).or(self.alerts.last().copied())
    }

    /// The alerts from the top down, and then the pages that would show without them. Empty if there is no alert.
    fn browsable(&self) -> Vec<usize> {
        let leading = self.ordinary().map(|index| self.entries[index].page.priority).max();
        let pages = self.ordinary().filter(|&index| Some(self.entries[index].page.priority) == leading);
        self.alerts.iter().rev().copied().chain(pages.filter(|_| !self.alerts.is_empty())).collect()
    }

    fn ordinary(&self) -> impl Iterator<Item = usize> {
        (0..self.entries.len()).filter(|&index| {
            self.entries[index].holds && self.entries[index].page.priority != Priority::Alert
        })
    }

    /// The pages that hold. While there is an alert, only one page is offered, with an alert's priority.
    pub fn wanted(&self, common_time: Duration) -> Vec<Page> {
        let page = |index: usize| {
            let page = &self.entries[index].page;
            Page {
                id: PageId(index as u64),
                priority: page.priority,
                duration: page.time.unwrap_or(common_time),
            }
        };
        match self.top() {
            Some(top) => vec![Page { priority: Priority::Alert, ..page(top) }],
            None => self.ordinary().map(page).collect(),
        }
    }
}
