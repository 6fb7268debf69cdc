//! Lists, submenus and editors: keys in, rows and events out. Pure.
//!
//! Up, Down and Enter are enough to reach and change everything.

mod draw;
mod field;
mod item;
mod number;
mod question;
#[cfg(test)]
mod tests;
mod text;
mod tree;

use std::time::{Duration, Instant};

pub use item::{Check, Item, ItemId, Kind, Step};
pub use number::NumberEditor;
pub use question::{Editor, Prompt, Question, Reply};
pub use text::{Alphabet, TextEditor};

use self::field::{EntryField, Outcome};
use self::item::Direction;
use self::tree::{ROOT, Tree};
use crate::linux::key::Key;

/// How long a display of one row shows a list's title before its items.
const TITLE_TIME: Duration = Duration::from_millis(1200);

/// What a key did. A changed value is in [`Menu::item`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    /// A list or an editor is now shown.
    Entered(ItemId),
    Left(ItemId),
    /// An action was chosen.
    Selected(ItemId),
    /// A checkbox or a ring was turned, or a number, a text or an address was accepted.
    Updated(ItemId),
    /// A slider was moved.
    Increased(ItemId),
    Decreased(ItemId),
}

/// A line of a list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Row {
    Item(ItemId),
    Back,
}

/// The list or editor being shown.
#[derive(Debug)]
struct Open {
    id: ItemId,
    /// In a list, the chosen row. `None` is the first, whatever is added before a key is pressed.
    chosen: Option<Row>,
    /// In a list, the first row on the display.
    top: usize,
    field: EntryField,
    /// Long text scrolls from this moment: that of the last key.
    since: Instant,
    /// Until then, or until a key, a display of one row shows a list's title.
    title_until: Option<Instant>,
}

#[derive(Debug)]
pub struct Menu {
    tree: Tree,
    main: ItemId,
    /// The row that is added to the end of every list, such as "Back".
    last_row: Option<Row>,
    open: Option<Open>,
}

impl Menu {
    /// The outermost list, which cannot be removed.
    pub const ROOT: ItemId = ROOT;

    /// A closed menu with no items. An empty title takes no row.
    pub fn new(title: impl Into<String>) -> Self {
        Self { tree: Tree::new(title.into()), main: ROOT, last_row: None, open: None }
    }

    /// Ends each list with "Back", for keypads that have neither Left nor Escape.
    pub fn with_back_rows(self) -> Self {
        Self { last_row: Some(Row::Back), ..self }
    }

    /// Adds an item at the end of a list. `None` if `parent` is not a list.
    pub fn add(&mut self, parent: ItemId, item: Item) -> Option<ItemId> {
        self.tree.add(parent, item)
    }

    /// Removes an item with all that is in it, and returns them. If one was shown, the list that held
    /// the item takes its place, without an event.
    pub fn remove(&mut self, id: ItemId) -> Vec<ItemId> {
        let parent = self.parent(id);
        let removed = self.tree.remove(id);
        if removed.contains(&self.main) {
            self.main = ROOT;
        }
        if let Some(open) = self.open.as_mut().filter(|open| removed.contains(&open.id)) {
            *open = Open::new(parent.unwrap_or(ROOT), &Kind::Menu, open.since);
        }
        removed
    }

    pub fn item(&self, id: ItemId) -> Option<&Item> {
        self.tree.item(id)
    }

    pub fn parent(&self, id: ItemId) -> Option<ItemId> {
        self.tree.node(id)?.parent
    }

    /// What a list holds, hidden or not.
    pub fn children(&self, id: ItemId) -> &[ItemId] {
        self.tree.node(id).map_or(&[], |node| &node.children)
    }

    /// Changes an item. If its value or limits change while it is being entered, entry starts again.
    pub fn change<T>(&mut self, id: ItemId, change: impl FnOnce(&mut Item) -> T) -> Option<T> {
        let item = self.tree.item_mut(id)?;
        let before = item.kind.clone();
        let result = change(item);
        if let Some(open) = self.open.as_mut().filter(|open| open.id == id && item.kind != before) {
            open.field = EntryField::new(&item.kind);
        }
        Some(result)
    }

    /// Chooses where the menu opens, and so where going back closes it.
    pub fn set_main(&mut self, id: ItemId) {
        self.main = if self.item(id).is_some() { id } else { ROOT };
    }

    /// The list or editor being shown; `None` while the menu is closed.
    pub fn current(&self) -> Option<ItemId> {
        self.open.as_ref().map(|open| open.id)
    }

    pub fn open(&mut self, now: Instant) -> Vec<Event> {
        self.go_to(self.main, now)
    }

    pub fn close(&mut self) -> Vec<Event> {
        self.open.take().map(|open| Event::Left(open.id)).into_iter().collect()
    }

    /// Opens a list or an editor. Any other item is shown as the chosen row of its list.
    pub fn go_to(&mut self, id: ItemId, now: Instant) -> Vec<Event> {
        match self.item(id) {
            Some(item) if item.opens() => self.show(id, None, now),
            Some(_) => self.show(self.parent(id).unwrap_or(ROOT), Some(Row::Item(id)), now),
            None => Vec::new(),
        }
    }

    /// A closed menu ignores keys.
    pub fn press(&mut self, key: Key, now: Instant) -> Vec<Event> {
        let Some(open) = &mut self.open else { return Vec::new() };
        (open.since, open.title_until) = (now, None);
        let id = open.id;
        let Some(item) = self.tree.item_mut(id) else { return Vec::new() };
        let next = item.next.unwrap_or(Step::Close);
        match (&mut item.kind, key) {
            (Kind::Menu, _) => self.press_in_list(id, key, now),
            (kind @ (Kind::Numeric(_) | Kind::Alpha(_) | Kind::Ip(_)), _) => {
                match open.field.press(key, kind) {
                    Outcome::Editing => Vec::new(),
                    Outcome::Accepted => [vec![Event::Updated(id)], self.follow(next, now)].concat(),
                    Outcome::Cancelled => self.go_back(now),
                }
            }
            (_, Key::Up | Key::Right) => self.turn(id, Direction::Forward),
            (_, Key::Down | Key::Left) => self.turn(id, Direction::Backward),
            (_, Key::Enter) => self.follow(next, now),
            (_, Key::Escape) => self.go_back(now),
        }
    }

    fn press_in_list(&mut self, list: ItemId, key: Key, now: Instant) -> Vec<Event> {
        let rows = self.rows(list);
        let index = self.chosen_index(&rows);
        let chosen = match rows.get(index) {
            Some(&Row::Item(id)) => self.item(id).map(|item| (id, item)),
            _ => None,
        };
        let turns = |item: &Item| matches!(item.kind, Kind::Checkbox(_) | Kind::Ring(_));
        match (key, chosen) {
            (Key::Up | Key::Down, _) => {
                let direction = if key == Key::Up { Direction::Backward } else { Direction::Forward };
                if let Some(open) = &mut self.open {
                    open.chosen = rows.get(direction.around(index, rows.len().max(1))).copied();
                }
                Vec::new()
            }
            (Key::Left, Some((id, item))) if turns(item) => self.turn(id, Direction::Backward),
            (Key::Right, Some((id, item))) if turns(item) => self.turn(id, Direction::Forward),
            (Key::Enter | Key::Right, Some((id, item))) if item.opens() => self.show(id, None, now),
            (Key::Enter, Some((id, item))) if turns(item) => self.turn(id, Direction::Forward),
            (Key::Enter, Some((id, item))) => {
                let next = item.next.unwrap_or(Step::Stay);
                [vec![Event::Selected(id)], self.follow(next, now)].concat()
            }
            (Key::Right, _) => Vec::new(),
            (Key::Left | Key::Escape, _) | (Key::Enter, None) => self.go_back(now),
        }
    }

    fn rows(&self, list: ItemId) -> Vec<Row> {
        let shown = self.children(list).iter().filter(|&&id| self.item(id).is_some_and(|item| !item.hidden));
        shown.copied().map(Row::Item).chain(self.last_row).collect()
    }

    fn chosen_index(&self, rows: &[Row]) -> usize {
        let chosen = self.open.as_ref().and_then(|open| open.chosen);
        rows.iter().position(|&row| Some(row) == chosen).unwrap_or(0)
    }

    fn turn(&mut self, id: ItemId, direction: Direction) -> Vec<Event> {
        match self.tree.item_mut(id).map(|item| &mut item.kind) {
            Some(Kind::Checkbox(checkbox)) => checkbox.turn(direction),
            Some(Kind::Ring(ring)) => ring.turn(direction),
            Some(Kind::Slider(slider)) => {
                slider.turn(direction);
                let event = if direction == Direction::Forward { Event::Increased } else { Event::Decreased };
                return vec![event(id)];
            }
            _ => return Vec::new(),
        }
        vec![Event::Updated(id)]
    }

    fn go_back(&mut self, now: Instant) -> Vec<Event> {
        let previous = self.current().and_then(|id| self.item(id)?.previous);
        self.follow(previous.unwrap_or(Step::Close), now)
    }

    fn follow(&mut self, step: Step, now: Instant) -> Vec<Event> {
        let Some(current) = self.current() else { return Vec::new() };
        match step {
            Step::Stay => Vec::new(),
            Step::Quit => self.close(),
            Step::To(id) if self.item(id).is_some() => self.go_to(id, now),
            Step::Close | Step::To(_) => match self.parent(current) {
                Some(parent) if current != self.main => self.show(parent, Some(Row::Item(current)), now),
                _ => self.close(),
            },
        }
    }

    fn show(&mut self, id: ItemId, chosen: Option<Row>, now: Instant) -> Vec<Event> {
        let Some(item) = self.tree.item(id) else { return Vec::new() };
        let title_until = (item.kind == Kind::Menu && chosen.is_none()).then(|| now + TITLE_TIME);
        match self.open.replace(Open { chosen, title_until, ..Open::new(id, &item.kind, now) }) {
            Some(before) if before.id == id => Vec::new(),
            Some(before) => vec![Event::Left(before.id), Event::Entered(id)],
            None => vec![Event::Entered(id)],
        }
    }
}

impl Open {
    fn new(id: ItemId, kind: &Kind, since: Instant) -> Self {
        Self { id, chosen: None, top: 0, field: EntryField::new(kind), since, title_until: None }
    }
}
