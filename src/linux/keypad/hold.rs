//! Turns keys going down and up into presses, repeats and a long Enter. Pure.

use std::time::{Duration, Instant};

use super::message::{Message, Serial};
use crate::linux::key::Key;

/// How often a held key is reported.
const TICK: Duration = Duration::from_millis(50);
/// When Enter becomes long and Up or Down starts to repeat, and the time between repeats, in ticks.
const LONG_TICKS: u32 = 14;
const REPEAT_TICKS: u32 = 3;
/// A key that is down for longer is stuck, and must not keep a menu from timing out.
pub const LONGEST_HOLD: Duration = Duration::from_secs(30);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edge {
    Down(Key),
    Up(Key),
    /// A character, and the key that the same button also is.
    Typed(u8, Option<Key>),
}

struct Held {
    key: Key,
    since: Instant,
    due: Instant,
    ticks: u32,
}

/// Times a held key. Only the key that went down last is timed.
#[derive(Default)]
pub struct Hold {
    held: Option<Held>,
    serial: Serial,
}

impl Hold {
    /// When to call [`Self::update`] again.
    pub fn due(&self) -> Option<Instant> {
        self.held.as_ref().map(|held| held.due)
    }

    pub fn update(&mut self, edges: &[Edge], now: Instant) -> Vec<Message> {
        let mut messages = Vec::new();
        for &edge in edges {
            if matches!(edge, Edge::Up(key) if self.held.as_ref().is_none_or(|held| held.key != key)) {
                continue;
            }
            self.release(&mut messages);
            match edge {
                Edge::Down(key) => messages.push(self.begin(key, now)),
                Edge::Typed(character, None) => messages.push(Message::Typed(character)),
                Edge::Typed(character, Some(key)) => {
                    messages.extend([Message::Typed(character), Message::SameKey, self.begin(key, now)]);
                }
                Edge::Up(_) => {}
            }
        }
        if let Some(Held { key, since, due, ticks }) = self.held.take_if(|held| held.due <= now) {
            let ticks = ticks + 1;
            messages.push(Message::StillDown(key));
            match key {
                Key::Enter if ticks == LONG_TICKS => messages.push(Message::EnterLong(self.serial)),
                Key::Up | Key::Down if ticks >= LONG_TICKS && (ticks - LONG_TICKS) % REPEAT_TICKS == 0 => {
                    messages.push(Message::Repeat(key));
                }
                _ => {}
            }
            let due = (due + TICK).max(now + TICK / 2);
            self.held = (now < since + LONGEST_HOLD).then_some(Held { key, since, due, ticks });
        }
        messages
    }

    fn begin(&mut self, key: Key, now: Instant) -> Message {
        self.held = Some(Held { key, since: now, due: now + TICK, ticks: 0 });
        if key != Key::Enter {
            return Message::Press(key);
        }
        self.serial = self.serial.next();
        Message::EnterDown(self.serial)
    }

    fn release(&mut self, messages: &mut Vec<Message>) {
        let Some(Held { key, ticks, .. }) = self.held.take() else { return };
        if key == Key::Enter && ticks < LONG_TICKS {
            messages.push(Message::EnterShort(self.serial));
        }
        messages.push(Message::Release(key));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The messages of a key that is held for this long, without `StillDown`.
    fn held_for(key: Key, milliseconds: u64) -> Vec<Message> {
        let (mut hold, start) = (Hold::default(), Instant::now());
        let end = start + Duration::from_millis(milliseconds);
        let mut messages = hold.update(&[Edge::Down(key)], start);
        while let Some(due) = hold.due().filter(|&due| due <= end) {
            messages.extend(hold.update(&[], due));
        }
        messages.extend(hold.update(&[Edge::Up(key)], end));
        assert_eq!(hold.due(), None);
        messages.into_iter().filter(|message| *message != Message::StillDown(key)).collect()
    }

    #[test]
    fn down_repeats_until_it_is_let_go_or_found_stuck() {
        let [press, repeat, release] =
            [Message::Press, Message::Repeat, Message::Release].map(|kind| kind(Key::Down));
        assert_eq!(held_for(Key::Down, 699), [press, release]);
        assert_eq!(held_for(Key::Down, 850), [press, repeat, repeat, release]);
        assert_eq!(held_for(Key::Down, 31_000), held_for(Key::Down, 90_000));
    }

    #[test]
    fn enter_ends_short_or_long_but_never_both() {
        let (serial, release) = (Serial::default().next(), Message::Release(Key::Enter));
        assert_eq!(
            held_for(Key::Enter, 699),
            [Message::EnterDown(serial), Message::EnterShort(serial), release]
        );
        assert_eq!(
            held_for(Key::Enter, 2000),
            [Message::EnterDown(serial), Message::EnterLong(serial), release]
        );
    }
}
