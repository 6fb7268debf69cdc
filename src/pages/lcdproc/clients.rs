//! All the clients, and what they share: the display, the keys and the menu.

use std::collections::BTreeMap;
use std::time::{Duration, Instant};

use super::charset::Charset;
use super::client::{Client, ClientId, KeyClaim, Stage, key_name, keys, misused};
use super::line::{self, Line, Word};
use super::menus::Menus;
use super::replies::Replies;
use super::screen::{ClientScreen, Size};
use super::{draw, limits};
use crate::error::{Result, refuse};
use crate::linux::key::Key;
use crate::pages::{Canvas, Drawing, KeyUse, Page, PageId, Priority};

const MENU_PAGE: Page = Page { id: PageId(0), priority: Priority::Input, duration: Duration::MAX };

#[derive(Debug)]
pub struct Clients {
    clients: BTreeMap<ClientId, Client>,
    menus: Menus,
    size: Size,
    charset: Charset,
    /// The last number given to a client or a screen.
    serial: u64,
}

impl Clients {
    pub fn new(cols: usize, rows: usize) -> Self {
        Self {
            clients: BTreeMap::new(),
            menus: Menus::new(),
            size: Size { cols, rows },
            charset: Charset::default(),
            serial: 0,
        }
    }

    /// Sets the size for new clients. Connected ones keep the old size, since the protocol cannot send it again.
    pub fn configure(&mut self, cols: usize, rows: usize, charset: Charset) {
        self.charset = charset;
        self.size = Size { cols, rows };
    }

    pub fn connect(&mut self) -> ClientId {
        self.serial += 1;
        self.clients.insert(ClientId(self.serial), Client::default());
        ClientId(self.serial)
    }

    pub fn disconnect(&mut self, id: ClientId) {
        self.clients.remove(&id);
        self.menus.remove_client(id);
    }

    pub fn stage(&self, id: ClientId) -> Stage {
        self.clients.get(&id).map_or(Stage::Leaving, |client| client.stage)
    }

    pub fn has_replies(&self, id: ClientId) -> bool {
        self.clients.get(&id).is_some_and(|client| !client.replies.unsent().is_empty())
    }

    pub fn replies(&mut self, id: ClientId) -> Option<&mut Replies> {
        self.clients.get_mut(&id).map(|client| &mut client.replies)
    }

    /// Carries out each line that `bytes` completes.
    pub fn receive(&mut self, id: ClientId, bytes: &[u8], now: Instant) {
        // Take the client out of the map, so that a command can change it while reading the others.
        let Some(mut client) = self.clients.remove(&id) else { return };
        for line in client.input.feed(bytes) {
            match (client.stage, line) {
                (Stage::Leaving, _) => break,
                (Stage::New, Line::Whole(line)) if line::is_from_browser(&line) => {
                    client.stage = Stage::Leaving
                }
                (_, Line::Whole(line)) => {
                    let result = line::split(&line, self.charset)
                        .and_then(|words| self.run(id, &mut client, &words, now));
                    client.replies.report(result);
                }
                (stage, Line::TooLong) => {
                    client.replies.refuse(format_args!("a line may have {} bytes", limits::LINE_BYTES));
                    // A long first line may be an HTTP request, so the client is disconnected.
                    if stage == Stage::New {
                        client.stage = Stage::Leaving;
                    }
                }
            }
        }
        let screens: usize = client.screens.iter().map(ClientScreen::stored_bytes).sum();
        if screens + self.menus.stored_bytes(id) > limits::STORED_BYTES {
            client.dismiss(&format!("a client's screens and menus may take {} bytes", limits::STORED_BYTES));
        }
        self.clients.insert(id, client);
        self.send_menu_events();
    }

    fn run(&mut self, id: ClientId, client: &mut Client, words: &[Word], now: Instant) -> Result<()> {
        let Some((command, words)) = words.split_first() else { refuse!("the line has no command") };
        match (command.keyword(), words) {
            ("hello", _) => {
                client.stage = Stage::Greeted;
                // Keep this greeting exactly: clients match it by pattern, and some accept no other version.
                let Size { cols, rows } = self.size;
                client.replies.say(&format!(
                    "connect LCDproc 0.5.9 protocol 0.3 lcd wid {cols} hgt {rows} cellwid 5 cellhgt 8"
                ));
            }
            ("bye", _) => client.stage = Stage::Leaving,
            _ if client.stage == Stage::New => refuse!("say hello first"),
            ("screen_add", [screen]) => {
                self.serial += 1;
                client.add_screen(screen, PageId(self.serial))?;
                client.replies.say("success");
            }
            ("client_add_key", [first, ..]) => {
                self.claim_keys(client, first, words);
                client.replies.say("success");
            }
            ("screen_add" | "client_add_key", _) => return misused(command),
            (name, _) if name.starts_with("menu_") => {
                self.menus.run(id, client, command, words, now)?;
                client.replies.say("success");
            }
            _ => client.run(command, words, self.size, now)?,
        }
        Ok(())
    }

    fn claim_keys(&self, client: &mut Client, first: &Word, words: &[Word]) {
        let claim = if first.option() == "exclusively" { KeyClaim::Exclusive } else { KeyClaim::Shared };
        if first.bytes.starts_with(b"-") && !matches!(first.option(), "exclusively" | "shared") {
            client.replies.refuse(format_args!("{} is not -exclusively or -shared", first.quoted()));
        }
        for key in keys(words) {
            let mut others = self.clients.values().filter_map(|other| other.keys.get(&key));
            if others.any(|&other| other == KeyClaim::Exclusive || claim == KeyClaim::Exclusive) {
                client.replies.refuse(format_args!("another client has the key {}", key_name(key)));
            } else {
                client.keys.insert(key, claim);
            }
        }
    }

    fn send_menu_events(&mut self) {
        for (id, event) in self.menus.take_events() {
            if let Some(replies) = self.replies(id) {
                replies.release_notices();
                replies.send(&[&event]);
            }
        }
    }

    /// Removes screens that have timed out, and returns when the next one will.
    pub fn expire(&mut self, now: Instant) -> Option<Instant> {
        self.clients.values_mut().filter_map(|client| client.expire(now)).min()
    }

    /// Sends the `listen` and `ignore` lines that are due.
    pub fn release_notices(&mut self, now: Instant) {
        for client in self.clients.values_mut() {
            if client.replies.notices_due().is_some_and(|due| due <= now) {
                client.replies.release_notices();
            }
        }
    }

    pub fn next_notice(&self) -> Option<Instant> {
        self.clients.values().filter_map(|client| client.replies.notices_due()).min()
    }

    pub fn pages(&self) -> Vec<Page> {
        // An open menu is the only page, so that it also covers a screen of the same priority.
        if self.menus.is_open() {
            return vec![MENU_PAGE];
        }
        self.clients.values().flat_map(|client| &client.screens).filter_map(ClientScreen::as_page).collect()
    }

    pub fn show(&mut self, page: Option<PageId>, now: Instant) {
        for client in self.clients.values_mut() {
            client.show(page, now);
        }
    }

    pub fn draw(&mut self, page: PageId, canvas: Canvas, now: Instant) -> Drawing {
        if page == MENU_PAGE.id {
            return self.menus.draw(canvas, now);
        }
        let drawing = self.clients.values().find_map(|client| {
            let screen = client.screens.iter().find(|screen| screen.page == page)?;
            Some(draw::screen(screen, client.backlight, canvas, now))
        });
        drawing.unwrap_or_default()
    }

    pub fn press(&mut self, key: Key, now: Instant) -> KeyUse {
        if self.menus.press(key, now) == KeyUse::Taken {
            self.send_menu_events();
            return KeyUse::Taken;
        }
        let is_exclusive = |client: &Client| client.keys.get(&key) == Some(&KeyClaim::Exclusive);
        let takers = self.clients.values_mut().filter(|client| client.wants(key));
        let Some(client) = takers.max_by_key(|client| is_exclusive(client)) else { return KeyUse::Ignored };
        client.replies.release_notices();
        client.replies.say(&format!("key {}", key_name(key)));
        KeyUse::Taken
    }
}
