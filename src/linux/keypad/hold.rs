//! From keys going down and up to presses, repeats and a long Enter. Pure.

use std::time::{Duration, Instant};

use super::message::{Message, Serial};
use crate::linux::key::Key;

const LONG_ENTER: Duration = Duration::from_millis(700);
const FIRST_REPEAT: Duration = Duration::from_millis(700);
const REPEAT: Duration = Duration::from_millis(150);
/// A key that is down for longer is stuck, and must not keep a menu from timing out.
const LONGEST_HOLD: Duration = Duration::from_secs(30);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edge {
    Down(Key),
    Up(Key),
}

struct Held {
    key: Key,
    since: Instant,
    due: Instant,
}

/// Times a held key. Only the key that went down last is timed.
#[derive(Default)]
pub struct Hold {
    held: Option<Held>,
    serial: Serial,
}

impl Hold {
    /// When to call [`Self::update`] again, for a repeat or a long Enter.
    pub fn due(&self) -> Option<Instant> {
        self.held.as_ref().map(|held| held.due)
    }

    pub fn update(&mut self, edges: &[Edge], now: Instant) -> Vec<Message> {
        let mut messages = Vec::new();
        for &edge in edges {
            match edge {
                Edge::Down(key) => {
                    messages.extend(self.release());
                    messages.push(self.begin(key, now));
                }
                Edge::Up(key) if self.held.as_ref().is_some_and(|held| held.key == key) => {
                    messages.extend(self.release());
                }
                Edge::Up(_) => {}
            }
        }
        match self.held.take_if(|held| held.due <= now) {
            Some(Held { key: Key::Enter, .. }) => messages.push(Message::EnterLong(self.serial)),
            Some(held) if now < held.since + LONGEST_HOLD => {
                messages.push(Message::Repeat(held.key));
                self.held = Some(Held { due: now + REPEAT, ..held });
            }
            _ => {}
        }
        messages
    }

    fn begin(&mut self, key: Key, now: Instant) -> Message {
        match key {
            Key::Enter => {
                self.serial = self.serial.next();
                self.held = Some(Held { key, since: now, due: now + LONG_ENTER });
                return Message::EnterDown(self.serial);
            }
            Key::Up | Key::Down => self.held = Some(Held { key, since: now, due: now + FIRST_REPEAT }),
            Key::Left | Key::Right | Key::Escape => {}
        }
        Message::Press(key)
    }

    fn release(&mut self) -> Option<Message> {
        (self.held.take()?.key == Key::Enter).then_some(Message::EnterShort(self.serial))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn down_repeats_until_it_is_let_go_or_found_stuck() {
        let (mut hold, start) = (Hold::default(), Instant::now());
        assert_eq!(hold.update(&[Edge::Down(Key::Down)], start), [Message::Press(Key::Down)]);
        assert_eq!(hold.update(&[], hold.due().unwrap()), [Message::Repeat(Key::Down)]);
        assert_eq!(hold.update(&[Edge::Up(Key::Down)], hold.due().unwrap()), []);
        assert_eq!(hold.due(), None);

        hold.update(&[Edge::Down(Key::Down)], start);
        assert_eq!(hold.update(&[], start + LONGEST_HOLD), []);
        assert_eq!(hold.due(), None);
    }

    #[test]
    fn enter_ends_short_or_long_but_never_both() {
        let (mut hold, start) = (Hold::default(), Instant::now());
        let (first, second) = (Serial::default().next(), Serial::default().next().next());
        let tap = [Edge::Down(Key::Enter), Edge::Up(Key::Enter)];
        assert_eq!(hold.update(&tap, start), [Message::EnterDown(first), Message::EnterShort(first)]);
        assert_eq!(hold.update(&tap[..1], start), [Message::EnterDown(second)]);
        assert_eq!(hold.update(&[], start + LONG_ENTER), [Message::EnterLong(second)]);
        assert_eq!(hold.update(&tap[1..], start + 2 * LONG_ENTER), []);
    }
}
