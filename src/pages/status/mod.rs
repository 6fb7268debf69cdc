//! The status pages: readings, through templates, to cells. Knows nothing of devices, and never waits.

mod config;
mod draw;
mod explain;
mod failure_log;
mod lighting;
mod page_list;
mod read;
mod template;
#[cfg(test)]
mod tests;
mod time;

use std::collections::BTreeMap;
use std::fs::File;
use std::sync::Arc;
use std::time::{Duration, Instant};

use rustix::event::{PollFd, PollFlags};

pub use self::config::StatusConfig;
use self::config::table::PageLight;
use self::config::{PageConfig, defaults};
use self::draw::field_values::{FieldValues, History};
use self::draw::render::Renderer;
use self::draw::scrolling::Scrolling;
use self::failure_log::FailureLog;
use self::lighting::LightRules;
pub use self::lighting::LightWish;
use self::page_list::PageList;
#[cfg(fuzzing)]
pub use self::read::fake_machine::{fuzz_config, fuzz_template, parse_status};
use self::read::no_value::NoValue;
use self::read::reading::Reading;
use self::read::sampler::{Pushed, Sampler};
use self::read::source::{Machine, Source};
use self::read::system::System;
use self::template::{Condition, Field, Template, Value};
pub use self::template::{FILTERS, VALUES_HELP};
use super::flash;
use crate::Result;
use crate::driver::screen::Light;
use crate::error::refuse;
use crate::linux::key::Key;
use crate::linux::store::{Store, ValueName};
use crate::pages::{Canvas, Drawing, KeyUse, Page, PageId, PageSource, Priority, View};

/// The most sources that the pages may read. It also limits the threads that blocked reads can hold.
const MAX_SOURCES: usize = 64;

/// Pages of live values. Dropping it kills the programs that it is running.
pub struct StatusPages {
    config: StatusConfig,
    machine: Arc<dyn Machine>,
    sampler: Sampler,
    history: History,
    failures: FailureLog,
    /// The configured pages, and the built-in ones if they are needed.
    pages: Vec<PageConfig>,
    page_list: PageList,
    farewell: Vec<Template>,
    lighting: LightRules,
    /// The pushed values that are used, each with the ID that it had when last read.
    pushed: BTreeMap<ValueName, Option<u64>>,
    shown: Option<ShownPage>,
    sampling: Sampling,
    motion: Motion,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Motion {
    Scrolling,
    /// One frame stays on the display, so what is too long is cut.
    Still,
}

/// The built-in page has no conditions or programs, so nothing is read for it while a client covers it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Sampling {
    Always,
    WhileShown,
    Paused,
}

struct ShownPage {
    page: PageId,
    since: Instant,
    scrolling: Scrolling,
}

impl StatusPages {
    /// For a display of this size. Reads nothing and starts nothing until the first update.
    pub fn new(config: &StatusConfig, cols: usize, rows: usize) -> Result<Self> {
        let farewell = config.farewell.iter().flatten().flat_map(Template::fields);
        let fields = config.pages.iter().flat_map(PageConfig::fields).chain(farewell);
        let units = fields.filter_map(|field| match &field.value {
            Value::Unit(name) => Some(name.clone()),
            _ => None,
        });
        Self::on(Arc::new(System::new(units.collect())), config, cols, rows)
    }

    fn on(machine: Arc<dyn Machine>, config: &StatusConfig, cols: usize, rows: usize) -> Result<Self> {
        let mut farewell = match &config.farewell {
            Some(lines) => lines.clone(),
            None => config.templates(defaults::farewell(rows))?,
        };
        farewell.truncate(rows);
        let farewell_sources = sources(farewell.iter().flat_map(Template::fields));
        let mut pages = config.pages.clone();
        if sources(pages.iter().flat_map(PageConfig::fields)).len().max(farewell_sources.len()) > MAX_SOURCES
        {
            refuse!("the status pages read more than {MAX_SOURCES} different values; remove some");
        }
        if pages.iter().all(|page| page.condition.is_some() || page.priority == Priority::Alert) {
            let lines = config.templates(&defaults::lines(cols, rows))?;
            pages.push(PageConfig { priority: Priority::Fallback, ..PageConfig::of(lines) });
        }
        let sources = sources(pages.iter().flat_map(PageConfig::fields));
        let pushed = sources.iter().chain(&farewell_sources).filter_map(|source| match source {
            Source::Pushed(name) => Some((name.clone(), None)),
            _ => None,
        });
        Ok(Self {
            config: config.clone(),
            pushed: pushed.collect(),
            sampler: Sampler::new(Arc::clone(&machine), sources)?,
            machine,
            history: History::new(pages.iter().flat_map(PageConfig::fields)),
            failures: FailureLog::default(),
            page_list: PageList::new(&pages, rows, config.alerts),
            pages,
            motion: Motion::Scrolling,
            farewell,
            lighting: LightRules::new(config.night, config.idle_off),
            shown: None,
            sampling: if config.pages.is_empty() { Sampling::WhileShown } else { Sampling::Always },
        })
    }

    /// Takes the values that `lcdctl set` has left, as far as they have changed.
    pub fn read_values(&mut self, store: &Store, now: Instant) {
        for (name, known_id) in &mut self.pushed {
            let value = store.value(name);
            let id = value.as_ref().map(|value| value.id);
            if std::mem::replace(known_id, id) != id {
                let pushed = Pushed {
                    age: value.as_ref().and_then(|value| value.age()).unwrap_or(Duration::ZERO),
                    time_left: value.as_ref().and_then(|value| value.time_left()),
                    reading: value.map(|value| Reading::first_line(&value.text)).ok_or(NoValue::NOT_SET),
                };
                self.sampler.push(&Source::Pushed(name.clone()), pushed, now);
            }
        }
    }

    pub fn is_flashing(&self) -> bool {
        self.shown.as_ref().is_some_and(|shown| self.page_list.light(shown.page) == Some(PageLight::Flash))
    }

    pub fn uses_pushed_values(&self) -> bool {
        !self.pushed.is_empty()
    }

    pub fn set_motion(&mut self, motion: Motion) {
        self.motion = motion;
    }

    /// A line for each field whose reason for having no value has changed.
    pub fn take_new_failures(&mut self) -> Vec<String> {
        self.failures.take()
    }

    /// A line for each field that has no value now, with the reason.
    pub fn failing_fields(&self, now: Instant) -> Vec<String> {
        let mut failures = FailureLog::default();
        failures.note(&self.page_list, &FieldValues::new(&self.sampler, &*self.machine, now), now);
        failures.take()
    }

    /// Whether every page and the farewell have all their first readings, after [`Self::prepare_farewell`].
    pub fn is_all_settled(&self) -> bool {
        self.are_settled(self.pages.iter().flat_map(PageConfig::fields)) && self.is_farewell_settled()
    }

    pub fn explain(&self, now: Instant) -> Vec<String> {
        let farewell = self.config.farewell.as_ref().map(|_| &self.farewell[..]);
        explain::explain(&self.pages, farewell, &FieldValues::new(&self.sampler, &*self.machine, now))
    }

    /// A value was pushed or a notification shown, so the display is not idle.
    pub fn note_activity(&mut self, now: Instant) {
        self.lighting.note_activity(now);
    }

    /// The backlight for `view`, whichever source its page is from.
    pub fn light(&mut self, view: &View, now: Instant) -> LightWish {
        self.lighting.decide(view, now, || self.machine.local_time(now))
    }

    /// Whether the conditions and the page being shown have all their first readings, or have run out of time.
    pub fn is_settled(&self) -> bool {
        let shown = self.shown.as_ref().and_then(|shown| self.page_list.get(shown.page));
        self.are_settled(shown.into_iter().flat_map(PageConfig::fields).chain(self.condition_fields()))
    }

    /// Makes the next updates read the values that the farewell needs.
    pub fn prepare_farewell(&mut self) {
        self.sampling = Sampling::Always;
        for source in sources(self.farewell.iter().flat_map(Template::fields)) {
            self.sampler.refresh(&source);
        }
    }

    pub fn is_farewell_settled(&self) -> bool {
        self.are_settled(self.farewell.iter().flat_map(Template::fields))
    }

    /// The rows to leave behind, cut to fit.
    pub fn farewell(&self, canvas: Canvas, now: Instant) -> Drawing {
        let mut history = History::new(self.farewell.iter().flat_map(Template::fields));
        let values = &FieldValues::new(&self.sampler, &*self.machine, now);
        history.note(values);
        let placeholder = &self.config.placeholder;
        let renderer = Renderer { canvas, placeholder, values, history: &history, scrolling: None, now };
        Drawing { rows: renderer.page(&self.farewell), ..Drawing::default() }
    }

    pub fn runs_programs(&self) -> bool {
        let farewell = sources(self.farewell.iter().flat_map(Template::fields));
        self.sampler.runs_programs() || farewell.iter().any(Source::runs_program)
    }

    /// Tells the helper process at the other end which programs to kill if this process is killed.
    pub fn report_programs_to(&self, helper: Option<File>) {
        self.machine.programs().report_to(helper);
    }

    pub fn restart_followed_programs(&self) {
        self.machine.programs().restart_followed();
    }

    /// Kills its programs, and starts no more.
    pub fn stop_programs(&self) {
        self.sampler.stop();
    }

    /// Whether any program has yet to be reaped. Ask again when a descriptor is ready.
    pub fn has_programs(&mut self, now: Instant) -> bool {
        self.sampler.has_programs(now)
    }

    fn are_settled<'a>(&self, fields: impl Iterator<Item = &'a Field>) -> bool {
        fields.filter_map(|field| field.value.source()).all(|source| self.sampler.is_settled(source))
    }

    fn condition_fields(&self) -> impl Iterator<Item = &Field> {
        self.page_list.all().flat_map(|page| &page.condition).flat_map(Condition::fields)
    }

    /// When the alert being shown gives way to its next screenful, or to another alert.
    fn alert_turn(&self) -> Option<Instant> {
        let shown = self.shown.as_ref().filter(|shown| self.page_list.takes_turns(shown.page))?;
        Some(shown.since + self.pages().iter().find(|page| page.id == shown.page)?.duration)
    }
}

impl PageSource for StatusPages {
    fn descriptors(&self) -> Vec<PollFd<'_>> {
        vec![PollFd::from_borrowed_fd(self.sampler.descriptor(), PollFlags::IN)]
    }

    fn update(&mut self, now: Instant) -> Option<Instant> {
        if self.sampling != Sampling::Always {
            self.sampling = if self.shown.is_some() { Sampling::WhileShown } else { Sampling::Paused };
        }
        let next_reading = if self.sampling == Sampling::Paused {
            self.sampler.collect(now);
            None
        } else {
            self.sampler.update(now)
        };
        if let Some(time) = self.sampler.last_followed_line() {
            self.lighting.note_activity(time);
        }
        let values = &FieldValues::new(&self.sampler, &*self.machine, now);
        let next_time = values.next_change(self.condition_fields());
        self.history.note(values);
        self.page_list.check_conditions(values, now);
        self.failures.note(&self.page_list, values, now);
        if self.alert_turn().is_some_and(|turn| turn <= now) {
            self.page_list.turn_alert();
        }
        next_reading.into_iter().chain(next_time).chain(self.page_list.browsing_ends()).min()
    }

    fn pages(&self) -> Vec<Page> {
        let mut pages = self.page_list.wanted(self.config.interval);
        if let Some(shown) = &self.shown {
            for page in pages.iter_mut().filter(|page| page.id == shown.page) {
                page.duration = page.duration.max(shown.scrolling.reading_time());
            }
        }
        pages
    }

    fn show(&mut self, page: Option<PageId>, since: Instant) {
        self.shown = page.map(|page| ShownPage {
            page,
            since,
            scrolling: Scrolling::new(self.config.scroll_step, since),
        });
    }

    fn draw(&mut self, id: PageId, canvas: Canvas, now: Instant) -> Drawing {
        let resumed = if self.sampling == Sampling::Paused { self.update(now) } else { None };
        let Some(page) = self.page_list.get(id) else { return Drawing::default() };
        let Some(ShownPage { scrolling, since, .. }) = &mut self.shown else { return Drawing::default() };
        let values = &FieldValues::new(&self.sampler, &*self.machine, now);
        let next_time = values.next_change(page.lines.iter().flat_map(Template::fields));
        let (placeholder, history) = (&self.config.placeholder, &self.history);
        let moving = if self.motion == Motion::Scrolling { Some(&mut *scrolling) } else { None };
        let rows =
            Renderer { canvas, placeholder, values, history, scrolling: moving, now }.page(&page.lines);
        let (backlight, next_flash) = match self.page_list.light(id) {
            Some(PageLight::Flash) if self.motion == Motion::Still => (Some(Light::On), None),
            Some(PageLight::Flash) => Some(flash(*since, now)).unzip(),
            Some(PageLight::Steady(light)) => (Some(light), None),
            None => (None, None),
        };
        let next = [scrolling.finish_frame(), next_time, self.alert_turn(), resumed, next_flash];
        Drawing { rows, cursor: None, backlight, next: next.into_iter().flatten().min() }
    }

    fn press(&mut self, _: Key, now: Instant) -> KeyUse {
        self.lighting.note_key(now);
        KeyUse::Ignored
    }

    fn navigate(&mut self, key: Key, now: Instant) -> KeyUse {
        self.page_list.navigate(key, now)
    }
}

/// The sources of the fields, without duplicates.
fn sources<'a>(fields: impl Iterator<Item = &'a Field>) -> Vec<Source> {
    let mut seen = std::collections::HashSet::new();
    fields.filter_map(|field| field.value.source()).filter(|source| seen.insert(*source)).cloned().collect()
}
