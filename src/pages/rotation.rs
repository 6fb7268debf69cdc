//! Which page is shown, among those of any number of sources.

use std::collections::BTreeMap;
use std::time::{Duration, Instant};

use super::{Canvas, Drawing, KeyUse, Page, PageId, PageSource, Priority};
use crate::linux::key::Key;

/// If a page turns less than this late, the next page's time counts from when the turn was due, to avoid drift.
const TOLERANCE: Duration = Duration::from_millis(400);
/// The shortest turn. A page that asked for no time at all would keep the loop from sleeping.
const SHORTEST_TURN: Duration = Duration::from_millis(100);

/// Always the same sources in the same order. The caller keeps them, and lends them for each call.
pub type PageSources<'a, 'b> = &'a mut [&'b mut dyn PageSource];

#[derive(Default)]
pub struct Rotation {
    shown: Option<Shown>,
    /// Where each priority left off, and that page's position in case it goes away.
    bookmarks: BTreeMap<Priority, (PageKey, usize)>,
    held: Option<PageKey>,
}

/// What to put on the display.
#[derive(Debug, Default)]
pub struct View {
    /// Empty if there is no page. Its `next` is when to ask again, for whatever reason.
    pub drawing: Drawing,
    pub priority: Option<Priority>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
struct PageKey {
    source: usize,
    id: PageId,
}

#[derive(Clone, Copy)]
struct Shown {
    place: PageKey,
    since: Instant,
}

impl Rotation {
    /// Lets the sources do their work, turns the page if that is due, and draws it.
    pub fn update(&mut self, sources: PageSources, canvas: Canvas, now: Instant) -> View {
        let next_update = sources.iter_mut().filter_map(|source| source.update(now)).min();
        let pages = leading_pages(sources);
        let chosen = self.choose(&pages, now);
        self.show(sources, &pages, chosen, now);
        let mut view = self.draw(sources, canvas, now);
        // Asked again, because drawing a page can stretch its duration.
        let next_turn = self.turn_time(&leading_pages(sources)).map(|time| time.max(now));
        let after_show = sources.iter().filter_map(|source| source.wake_up_after_show()).min();
        view.drawing.next =
            [view.drawing.next, next_update, next_turn, after_show].into_iter().flatten().min();
        view
    }

    /// Draws the page being shown again, as for another canvas.
    pub fn draw(&self, sources: PageSources, canvas: Canvas, now: Instant) -> View {
        let Some(Shown { place, .. }) = self.shown else { return View::default() };
        let source = &mut sources[place.source];
        let priority = source.pages().iter().find(|page| page.id == place.id).map(|page| page.priority);
        View { drawing: source.draw(place.id, canvas, now), priority }
    }

    /// Goes back to the first page, as when a source is about to be replaced.
    pub fn restart(&mut self, sources: PageSources, now: Instant) {
        self.show(sources, &[], None, now);
        *self = Self::default();
    }

    /// Handles a key that no source has taken. The arrows turn the page, and Enter holds it until the next key.
    pub fn press(&mut self, sources: PageSources, key: Key, now: Instant) {
        if self.shown.is_some_and(|shown| sources[shown.place.source].navigate(key, now) == KeyUse::Taken) {
            return;
        }
        let pages = leading_pages(sources);
        let Some(position) = self.position(&pages) else { return };
        let place = pages[position].0;
        let steps = match key {
            Key::Right | Key::Down => 1,
            Key::Left | Key::Up => pages.len() - 1,
            Key::Enter if self.held != Some(place) => {
                self.held = Some(place);
                return;
            }
            Key::Enter | Key::Escape => {
                // A released page gets a full turn. Otherwise it would turn at once.
                if self.held.take().is_some() {
                    self.shown = Some(Shown { place, since: now });
                }
                return;
            }
        };
        self.held = None;
        self.show(sources, &pages, Some(((position + steps) % pages.len(), now)), now);
    }

    /// The position of the page to show, and from when its time counts if it is a new one.
    fn choose(&self, pages: &[(PageKey, Page)], now: Instant) -> Option<(usize, Instant)> {
        let priority = pages.first()?.1.priority;
        let Some(position) = self.position(pages) else {
            let resumed = self.bookmarks.get(&priority).map_or(0, |&(marked, position)| {
                pages.iter().position(|(place, _)| *place == marked).unwrap_or(position % pages.len())
            });
            return Some((resumed, now));
        };
        Some(match self.turn_time(pages).filter(|due| *due <= now) {
            Some(due) => ((position + 1) % pages.len(), if now - due < TOLERANCE { due } else { now }),
            None => (position, now),
        })
    }

    fn show(
        &mut self,
        sources: PageSources,
        pages: &[(PageKey, Page)],
        chosen: Option<(usize, Instant)>,
        now: Instant,
    ) {
        let old = self.shown;
        let new = chosen.map(|(position, since)| {
            let (place, page) = pages[position];
            self.bookmarks.insert(page.priority, (place, position));
            Shown { place, since }
        });
        if old.map(|old| old.place) == new.map(|new| new.place) {
            return;
        }
        self.shown = new;
        if let Some(old) = old.filter(|old| new.is_none_or(|new| new.place.source != old.place.source)) {
            sources[old.place.source].show(None, now);
        }
        if let Some(Shown { place, since }) = new {
            sources[place.source].show(Some(place.id), since);
        }
    }

    fn position(&self, pages: &[(PageKey, Page)]) -> Option<usize> {
        let shown = self.shown?;
        pages.iter().position(|(place, _)| *place == shown.place)
    }

    /// `None` if the page being shown stays.
    fn turn_time(&self, pages: &[(PageKey, Page)]) -> Option<Instant> {
        let (place, page) = pages[self.position(pages)?];
        if pages.len() == 1 || page.priority >= Priority::Alert || self.held == Some(place) {
            return None;
        }
        self.shown?.since.checked_add(page.duration.max(SHORTEST_TURN))
    }
}

/// The pages of the highest priority present.
fn leading_pages(sources: &[&mut dyn PageSource]) -> Vec<(PageKey, Page)> {
    let mut pages = Vec::new();
    for (index, source) in sources.iter().enumerate() {
        pages.extend(source.pages().into_iter().map(|page| (PageKey { source: index, id: page.id }, page)));
    }
    let highest = pages.iter().map(|(_, page)| page.priority).max();
    pages.retain(|(_, page)| Some(page.priority) == highest);
    pages
}
