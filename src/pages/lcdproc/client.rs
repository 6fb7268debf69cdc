//! One client, and the commands that affect only that client.

use std::collections::BTreeMap;
use std::time::Instant;

use super::limits;
use super::line::{LineBuffer, Word};
use super::replies::Replies;
use super::screen::{BacklightMode, ClientScreen, Size};
use super::widget::Kind;
use crate::error::{Result, refuse};
use crate::linux::key::Key;
use crate::pages::PageId;

/// Later clients have greater ids.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct ClientId(pub(super) u64);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Stage {
    /// It has not said `hello`.
    #[default]
    New,
    Greeted,
    /// It is being disconnected, and its input is ignored.
    Leaving,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum KeyClaim {
    /// The client gets the key while one of its screens is shown.
    Shared,
    Exclusive,
}

#[derive(Debug, Default)]
pub struct Client {
    pub stage: Stage,
    pub input: LineBuffer,
    pub replies: Replies,
    pub name: Option<String>,
    pub screens: Vec<ClientScreen>,
    pub backlight: BacklightMode,
    pub keys: BTreeMap<Key, KeyClaim>,
}

impl Client {
    /// Runs a command and sends its answer. On an error nothing is sent, and the caller sends the error.
    pub fn run(&mut self, command: &Word, words: &[Word], size: Size, now: Instant) -> Result<()> {
        match (command.keyword(), words) {
            ("noop", _) => self.replies.say("noop complete"),
            ("info", _) => self.replies.say(concat!("lcdctl ", env!("CARGO_PKG_VERSION"))),
            ("sleep", _) => refuse!("sleep is ignored"),
            ("screen_del", [id]) => {
                let page = find(&mut self.screens, id)?.page;
                self.replies.release_notices();
                self.replies.say("success");
                self.remove_screen(page, now);
            }
            ("screen_set", [id, options @ ..]) if !options.is_empty() => {
                let screen = find(&mut self.screens, id)?;
                let mut rest = options.iter();
                // Answer each option separately, because clients wait for that.
                while let Some(option) = rest.next() {
                    self.replies.answer(screen.set(option, &mut rest, size, now));
                }
            }
            _ => {
                self.change(command, words, now)?;
                self.replies.say("success");
            }
        }
        Ok(())
    }

    fn change(&mut self, command: &Word, words: &[Word], now: Instant) -> Result<()> {
        let screens = &mut self.screens;
        match (command.keyword(), words) {
            ("client_set", [option, name]) if option.option() == "name" => self.name = Some(name.text()),
            ("client_del_key", [_, ..]) => self.keys.retain(|&key, _| !keys(words).any(|gone| gone == key)),
            // Accept any word, as LCDd does.
            ("backlight", [state]) => self.backlight.set(state).unwrap_or(()),
            // No display here has general-purpose outputs.
            ("output", [state])
                if matches!(state.keyword(), "on" | "off") || state.exact_number().is_ok() => {}
            ("key_add", [id, names @ ..]) if !names.is_empty() => find(screens, id)?.keys.extend(keys(names)),
            ("key_del", [id, names @ ..]) if !names.is_empty() => {
                find(screens, id)?.keys.retain(|&key| !keys(names).any(|gone| gone == key));
            }
            ("widget_add", [screen, id, kind, rest @ ..]) if rest.len() <= 2 => {
                let frame = match rest {
                    [option, frame] if option.option() == "in" => Some(frame),
                    [option] if option.option() == "in" => refuse!("-in needs a frame"),
                    _ => None,
                };
                find(screens, screen)?.add_widget(id, Kind::parse(kind)?, frame)?;
            }
            ("widget_set", [screen, id, rest @ ..]) => find(screens, screen)?.set_widget(id, rest, now)?,
            ("widget_del", [screen, id]) => find(screens, screen)?.remove_widget(id)?,
            _ => return misused(command),
        }
        Ok(())
    }

    pub fn add_screen(&mut self, id: &Word, page: PageId) -> Result<()> {
        if find(&mut self.screens, id).is_ok() {
            refuse!("there is a screen {} already", id.quoted());
        }
        if self.screens.len() >= limits::SCREENS {
            refuse!("a client may have {} screens", limits::SCREENS);
        }
        self.screens.push(ClientScreen::new(id.bytes.clone(), page));
        Ok(())
    }

    /// Records that `page` is now shown, and sends `listen` and `ignore` for the change.
    pub fn show(&mut self, page: Option<PageId>, now: Instant) {
        let is_wanted = |screen: &ClientScreen| Some(screen.page) == page;
        if let Some(old) = self.screens.iter_mut().find(|old| old.clock.is_running() && !is_wanted(old)) {
            old.clock.stop(now);
            self.replies.notify(&[b"ignore", &old.id], now);
        }
        if let Some(new) = self.screens.iter_mut().find(|new| !new.clock.is_running() && is_wanted(new)) {
            new.clock.start(now);
            self.replies.notify(&[b"listen", &new.id], now);
        }
    }

    pub fn shown(&self) -> Option<&ClientScreen> {
        self.screens.iter().find(|screen| screen.clock.is_running())
    }

    /// Removes the shown screen if its timeout has passed. Otherwise returns when it will.
    pub fn expire(&mut self, now: Instant) -> Option<Instant> {
        let (page, expires) = self.shown().and_then(|screen| Some((screen.page, screen.expires()?)))?;
        if now < expires {
            return Some(expires);
        }
        self.remove_screen(page, now);
        None
    }

    fn remove_screen(&mut self, page: PageId, now: Instant) {
        if self.shown().is_some_and(|screen| screen.page == page) {
            self.show(None, now);
        }
        self.screens.retain(|screen| screen.page != page);
    }

    pub fn wants(&self, key: Key) -> bool {
        match (self.keys.get(&key), self.shown()) {
            (Some(KeyClaim::Exclusive), _) | (Some(KeyClaim::Shared), Some(_)) => true,
            (_, shown) => shown.is_some_and(|screen| screen.keys.contains(&key)),
        }
    }

    /// Disconnects the client, and tells it why.
    pub fn dismiss(&mut self, reason: &str) {
        self.replies.refuse(reason);
        self.stage = Stage::Leaving;
    }
}

fn find<'a>(screens: &'a mut [ClientScreen], id: &Word) -> Result<&'a mut ClientScreen> {
    match screens.iter_mut().find(|screen| screen.id == id.bytes) {
        Some(screen) => Ok(screen),
        None => refuse!("there is no screen {}", id.quoted()),
    }
}

pub fn key_name(key: Key) -> &'static str {
    match key {
        Key::Up => "Up",
        Key::Down => "Down",
        Key::Left => "Left",
        Key::Right => "Right",
        Key::Enter => "Enter",
        Key::Escape => "Escape",
    }
}

/// Unknown key names are ignored, because clients also ask for the keys of other displays.
pub fn keys(names: &[Word]) -> impl Iterator<Item = Key> {
    names.iter().filter_map(|name| Key::ALL.into_iter().find(|&key| key_name(key) == name.keyword()))
}

/// The error for a command that is unknown, or has the wrong arguments.
pub fn misused(command: &Word) -> Result<()> {
    let arguments = match command.keyword() {
        "client_set" => "-name NAME",
        "client_add_key" => "[-exclusively|-shared] KEY...",
        "client_del_key" => "KEY...",
        "backlight" => "on|off|toggle|blink|flash",
        "output" => "on|off|NUMBER",
        "screen_add" | "screen_del" => "SCREEN",
        "screen_set" => "SCREEN -OPTION VALUE...",
        "key_add" | "key_del" => "SCREEN KEY...",
        "widget_add" => "SCREEN WIDGET TYPE [-in FRAME]",
        "widget_set" => "SCREEN WIDGET VALUE...",
        "widget_del" => "SCREEN WIDGET",
        "menu_add_item" => "MENU ITEM TYPE [TEXT] [-OPTION VALUE...]",
        "menu_set_item" => "MENU ITEM -OPTION VALUE...",
        "menu_del_item" => "MENU ITEM",
        "menu_goto" => "ITEM [PREDECESSOR]",
        "menu_set_main" => "MENU",
        _ => refuse!("there is no command {}", command.quoted()),
    };
    refuse!("usage: {} {arguments}", command.keyword())
}
