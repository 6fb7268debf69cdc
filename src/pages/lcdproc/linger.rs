//! Keeps a screen shown for a moment after its client removes it. Otherwise another page would flash up when a client
//! hides one screen and then shows the next.

use std::time::Instant;

use super::screen::TICK;
use crate::pages::{Drawing, Page, PageId};

#[derive(Debug, Default)]
pub struct Linger {
    /// The page that is shown, as it was last drawn.
    last: Option<(Page, Drawing)>,
    /// When to drop the page, if its client has removed it.
    until: Option<Instant>,
}

impl Linger {
    pub fn note_drawn(&mut self, page: Page, drawing: &Drawing) {
        self.last = Some((page, drawing.clone()));
    }

    pub fn forget(&mut self) {
        *self = Self::default();
    }

    /// Takes the pages that the clients now have, and returns when to be called again.
    pub fn update(&mut self, pages: &[Page], now: Instant) -> Option<Instant> {
        let (last, _) = self.last.as_ref()?;
        if pages.iter().any(|page| page.priority >= last.priority) {
            self.until = None;
        } else if *self.until.get_or_insert(now + TICK) <= now {
            self.forget();
        }
        self.until
    }

    pub fn page(&self) -> Option<Page> {
        self.until?;
        self.last.as_ref().map(|(page, _)| *page)
    }

    pub fn drawing(&self, id: PageId) -> Option<Drawing> {
        self.until?;
        let (page, drawing) = self.last.as_ref()?;
        (page.id == id).then(|| Drawing { next: None, ..drawing.clone() })
    }
}
