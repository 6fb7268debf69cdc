//! Messages from other commands, and keys.

use std::io::IsTerminal;
use std::time::Instant;

use anyhow::Result;

use super::state::{Event, Session};
use crate::driver::screen::Screen;
use crate::linux::display::Display;
use crate::linux::keypad::{KEYS_TOPIC, Keypad, Listener, Stroke};
use crate::linux::store::{Mailbox, Owner};

impl Session {
    /// Sets the topics whose messages end a wait, in place of any earlier ones.
    pub fn listen(&mut self, topics: &[&str]) -> Result<()> {
        self.inbox.keep_topics(|topic| topic == KEYS_TOPIC || topics.contains(&topic));
        for topic in topics {
            if self.inbox.mailboxes.iter().all(|mailbox| mailbox.topic() != *topic) {
                self.listen_as(topic, 0)?;
            }
        }
        Ok(())
    }

    /// What has been posted to `topic` since the last call.
    pub fn take_messages(&mut self, topic: &str) -> Vec<u8> {
        self.inbox.take(topic)
    }

    /// Whether no newer command listens to `topic`.
    pub fn is_newest_listener(&self, topic: &str) -> bool {
        self.inbox.mailboxes.iter().filter(|mailbox| mailbox.topic() == topic).all(Mailbox::is_top)
    }

    /// Changes the screen, unless a newer command has posted to `topic` or listens to it. Says whether it did.
    pub fn edit_unless_replaced(
        &mut self,
        topic: &str,
        mut change: impl FnMut(&mut Screen) -> crate::Result<()>,
    ) -> Result<bool> {
        let mut is_replaced = self.inbox.has_message(topic);
        if !is_replaced {
            // Check while holding the lock, so that our last change cannot overwrite the newer command's.
            self.retry(|session| {
                session.try_frame(|session| {
                    session.inbox.collect();
                    is_replaced = session.inbox.has_message(topic) || !session.is_newest_listener(topic);
                    if is_replaced {
                        return Ok(());
                    }
                    session.opened()?.edit(|saved| saved.screen.edit(&mut change))
                })
            })?;
        }
        Ok(!is_replaced)
    }

    /// From now until the command ends, a wait ends when a key is pressed.
    pub fn listen_for_keys(&mut self, listener: Listener) -> Result<()> {
        if self.inbox.keypad.is_none() {
            self.listen_as(KEYS_TOPIC, listener.rank())?;
            // Only a terminal is told, since a script may mean to send the keys with `press`.
            let has_no_keys = self.settings.keypad.is_empty() && !self.settings.is_simulated();
            if has_no_keys && !listener.is_service() && std::io::stderr().is_terminal() {
                self.note("this display has no keys; name its buttons with --keys or `lcdctl setup`, or use `lcdctl press`")?;
            }
        }
        self.open_keypad(listener)
    }

    /// The keys since the last call.
    pub fn take_keys(&mut self) -> Vec<Stroke> {
        self.inbox.take_keys()
    }

    fn listen_as(&mut self, topic: &str, rank: u8) -> Result<()> {
        let mailbox = self.with_store(|store| store.listen(topic, rank))?;
        self.inbox.mailboxes.push(mailbox);
        Ok(())
    }

    /// Reopens the keypad after a reload, if its settings have changed.
    pub(super) fn follow_keys_setting(&mut self) -> Result<()> {
        match self.inbox.keypad.as_ref().map(Keypad::listener) {
            Some(listener) => self.open_keypad(listener),
            None => Ok(()),
        }
    }

    fn open_keypad(&mut self, listener: Listener) -> Result<()> {
        let store = self.opened()?.store().clone();
        if self.inbox.keypad.as_ref().is_some_and(|keypad| keypad.suits(&self.settings, &store, &listener)) {
            return Ok(());
        }
        // Close the old keypad first, because the new one may use the same pins.
        self.inbox.keypad = None;
        self.inbox.keypad = Some(Keypad::open(&self.settings, &store, listener)?);
        self.collect().map(drop)
    }

    /// Reads the mailboxes, and prints the keypad's notices. Returns whether a message has come.
    pub(super) fn collect(&mut self) -> Result<bool> {
        for notice in self.inbox.keypad.as_mut().map(Keypad::take_notices).unwrap_or_default() {
            self.note(&notice)?;
        }
        Ok(self.inbox.collect())
    }

    /// Recreates our mailboxes and lease if their files were removed, or if a reload has changed the display.
    pub(super) fn restore_files(&mut self) {
        let Some(store) = self.display.as_ref().map(Display::store) else { return };
        if self.inbox.mailboxes.is_empty() && self.wanted.is_none() {
            self.inbox.check_at = None;
            return;
        }
        if self.inbox.needs_watch() {
            self.inbox.watch(store.clone());
        }
        if self.inbox.check_at.take_if(|time| *time <= Instant::now()).is_none() {
            return;
        }
        if self.inbox.is_in(store) {
            let is_whole = self.inbox.has_mailboxes() && self.owner.as_ref().is_none_or(Owner::is_in_place);
            if is_whole || self.inbox.awaits_removal() {
                return;
            }
        }
        // A folder that cannot be used is reported when a screen is saved.
        if self.inbox.move_to(store.reopened()).is_ok() {
            self.start_again(Event::ScreenLost);
        }
    }
}
