//! The protocol's menu commands and events. Each client has a list of its own in the one menu.

mod options;

use std::collections::BTreeMap;
use std::iter::successors;
use std::time::Instant;

use super::client::{Client, ClientId, misused};
use super::limits;
use super::line::Word;
use super::replies::Replies;
use crate::error::{Result, refuse};
use crate::linux::key::Key;
use crate::pages::menu::{Event, Item, ItemId, Kind, Menu, Step};
use crate::pages::{Canvas, Cursor, Drawing, KeyUse};

/// The id of a client's top list in events. Commands call that list "".
const CLIENT_LIST: &[u8] = b"_client_menu_";

/// One client's items, by the ids that it gave them.
type Names = BTreeMap<Vec<u8>, ItemId>;

#[derive(Debug)]
pub struct Menus {
    menu: Menu,
    /// The ids of each client that has an item.
    names: BTreeMap<ClientId, Names>,
    /// `menuevent` lines that wait to be sent.
    events: Vec<(ClientId, Vec<u8>)>,
}

impl Menus {
    pub fn new() -> Self {
        Self { menu: Menu::new("Menu").with_back_rows(), names: BTreeMap::new(), events: Vec::new() }
    }

    pub fn is_open(&self) -> bool {
        self.menu.current().is_some()
    }

    pub fn take_events(&mut self) -> Vec<(ClientId, Vec<u8>)> {
        std::mem::take(&mut self.events)
    }

    /// An open menu takes every key. Escape opens it, if it has anything to show.
    pub fn press(&mut self, key: Key, now: Instant) -> KeyUse {
        let events = if self.is_open() {
            self.menu.press(key, now)
        } else if key == Key::Escape && !self.names.is_empty() {
            self.menu.open(now)
        } else {
            return KeyUse::Ignored;
        };
        self.announce(events);
        KeyUse::Taken
    }

    pub fn draw(&mut self, canvas: Canvas, now: Instant) -> Drawing {
        let view = self.menu.draw(canvas.cols, canvas.rows, canvas.rom, now);
        let cursor = view.cursor.map(|(row, col)| Cursor { row, col, underline: true, blink: false });
        Drawing { rows: view.rows, cursor, backlight: None, next: view.next }
    }

    pub fn stored_bytes(&self, owner: ClientId) -> usize {
        let names = self.names.get(&owner).into_iter().flatten();
        names.map(|(name, &id)| name.len() + self.menu.item(id).map_or(0, options::stored_bytes)).sum()
    }

    pub fn remove_client(&mut self, owner: ClientId) {
        let Some(list) = self.names.remove(&owner).and_then(|names| names.get(CLIENT_LIST).copied()) else {
            return;
        };
        let current = self.menu.current();
        let removed = self.menu.remove(list);
        if self.names.is_empty() || current.is_some_and(|current| removed.contains(&current)) {
            self.menu.close();
        }
    }

    /// A bad option is reported to the client, and is no error: the command's other options still count.
    pub fn run(
        &mut self,
        owner: ClientId,
        client: &mut Client,
        command: &Word,
        words: &[Word],
        now: Instant,
    ) -> Result<()> {
        match (command.keyword(), words) {
            ("menu_add_item", [list, name, kind, rest @ ..]) => {
                let Some(title) = &client.name else { refuse!("first give a name with client_set -name") };
                let (text, options) = match rest {
                    [text, options @ ..] if !text.bytes.starts_with(b"-") => (text.text(), options),
                    _ => (String::new(), rest),
                };
                let id = self.add(owner, title, list, name, Item::new(text, options::kind(kind)?))?;
                self.set(owner, id, options, &mut client.replies);
            }
            ("menu_set_item", [list, name, options @ ..]) if !options.is_empty() => {
                let id = self.find_in(owner, list, name)?;
                self.set(owner, id, options, &mut client.replies);
            }
            ("menu_del_item", [list, name]) => self.remove(owner, self.find_in(owner, list, name)?),
            ("menu_goto", [name, previous @ ..]) if previous.len() <= 1 => {
                let id = self.find(owner, name)?;
                if let [previous] = previous {
                    client.replies.report(self.set_option(owner, id, "prev", previous));
                }
                let events = self.menu.go_to(id, now);
                self.announce(events);
            }
            ("menu_set_main", [name]) if name.keyword() == "_main_" => self.menu.set_main(Menu::ROOT),
            ("menu_set_main", [name]) if name.bytes.is_empty() => {
                self.menu.set_main(self.find(owner, name).unwrap_or(Menu::ROOT));
            }
            ("menu_set_main", [name]) => self.menu.set_main(self.find(owner, name)?),
            _ => return misused(command),
        }
        Ok(())
    }

    fn find(&self, owner: ClientId, name: &Word) -> Result<ItemId> {
        let key = if name.bytes.is_empty() { CLIENT_LIST } else { &name.bytes };
        match self.names.get(&owner).and_then(|names| names.get(key)) {
            Some(&id) => Ok(id),
            None => refuse!("there is no menu item {}", name.quoted()),
        }
    }

    /// Finds an item by its id. Ids are unique, so the list that the command names only has to exist.
    fn find_in(&self, owner: ClientId, list: &Word, name: &Word) -> Result<ItemId> {
        self.find(owner, list)?;
        let id = self.find(owner, name)?;
        if self.menu.parent(id) == Some(Menu::ROOT) {
            refuse!("{} is the client's menu, not an item", name.quoted());
        }
        Ok(id)
    }

    fn add(&mut self, owner: ClientId, title: &str, list: &Word, name: &Word, item: Item) -> Result<ItemId> {
        if name.bytes.is_empty() || name.bytes == CLIENT_LIST || self.find(owner, name).is_ok() {
            refuse!("the id {} is in use", name.quoted());
        }
        if list.bytes.is_empty() && !self.names.contains_key(&owner) {
            let own_list = self.menu.add(Menu::ROOT, Item::new(title, Kind::Menu));
            self.names.insert(owner, own_list.map(|id| (CLIENT_LIST.to_vec(), id)).into_iter().collect());
        }
        let parent = self.find(owner, list)?;
        let depth = successors(self.menu.parent(parent), |&id| self.menu.parent(id)).count();
        if depth > limits::MENU_DEPTH {
            refuse!("menus may be {} deep", limits::MENU_DEPTH);
        }
        let names = self.names.entry(owner).or_default();
        if names.len() > limits::MENU_ITEMS {
            refuse!("a client may have {} menu items", limits::MENU_ITEMS);
        }
        let Some(id) = self.menu.add(parent, item) else { refuse!("{} is not a menu", list.quoted()) };
        names.insert(name.bytes.clone(), id);
        Ok(id)
    }

    fn remove(&mut self, owner: ClientId, id: ItemId) {
        let removed = self.menu.remove(id);
        let names = self.names.entry(owner).or_default();
        names.retain(|_, id| !removed.contains(id));
        if names.len() == 1 {
            self.remove_client(owner);
        }
    }

    fn set(&mut self, owner: ClientId, id: ItemId, options: &[Word], replies: &mut Replies) {
        for pair in options.chunks(2) {
            match pair {
                [option, value] => replies.report(self.set_option(owner, id, option.option(), value)),
                _ => replies.refuse(format_args!("{} needs a value", pair[0].quoted())),
            }
        }
    }

    fn set_option(&mut self, owner: ClientId, id: ItemId, option: &str, value: &Word) -> Result<()> {
        let step = match (option, value.keyword()) {
            ("next" | "prev", "_none_") => Step::Stay,
            ("next" | "prev", "_close_") => Step::Close,
            ("next" | "prev", "_quit_") => Step::Quit,
            ("next" | "prev", _) => Step::To(self.find(owner, value)?),
            _ => return self.menu.change(id, |item| options::set(item, option, value)).unwrap_or(Ok(())),
        };
        self.menu.change(id, |item| {
            *if option == "next" { &mut item.next } else { &mut item.previous } = Some(step)
        });
        Ok(())
    }

    fn announce(&mut self, events: Vec<Event>) {
        for event in events {
            let value = |id| self.menu.item(id).map(options::value);
            let (verb, id, value) = match event {
                Event::Entered(id) => ("enter", id, None),
                Event::Left(id) => ("leave", id, None),
                Event::Selected(id) => ("select", id, None),
                Event::Updated(id) => ("update", id, value(id)),
                Event::Increased(id) => ("plus", id, value(id)),
                Event::Decreased(id) => ("minus", id, value(id)),
            };
            if let Some((owner, name)) = self.name_of(id) {
                let mut words = vec![b"menuevent", verb.as_bytes(), name];
                words.extend(value.as_ref().map(String::as_bytes));
                self.events.push((owner, words.join(&b' ')));
            }
        }
    }

    /// The item's client, and the id that the client gave it.
    fn name_of(&self, id: ItemId) -> Option<(ClientId, &[u8])> {
        let ancestors = successors(Some(id), |&id| self.menu.parent(id));
        let list = ancestors.take_while(|&id| id != Menu::ROOT).last()?;
        let (&owner, names) = self.names.iter().find(|(_, names)| names.get(CLIENT_LIST) == Some(&list))?;
        names.iter().find(|(_, named)| **named == id).map(|(name, _)| (owner, name.as_slice()))
    }
}
