//! `keys --only` and `--hold`: which presses a listener keeps, and which go on to the listener below it. Pure.

use std::time::{Duration, Instant};

use super::message::Message;
use crate::linux::key::Key;

/// A key that has not been reported for this long is no longer down. Its release may have gone to a menu.
const LONGEST_SILENCE: Duration = Duration::from_millis(500);

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct KeyFilter {
    /// The keys to keep. Empty means all.
    pub only: Vec<Key>,
    /// How long a key must be held. A shorter press goes on.
    pub hold: Option<Duration>,
}

/// A key that is down, but has not been for long enough.
#[derive(Clone, Copy)]
pub struct Pending {
    key: Key,
    since: Instant,
    last_heard: Instant,
}

pub enum Verdict {
    Keep(Message),
    PassOn(Vec<Message>),
    Drop,
}

impl KeyFilter {
    pub fn judge(&self, message: Message, pending: &mut Option<Pending>, now: Instant) -> Verdict {
        let is_wanted = self.only.is_empty() || message.key().is_some_and(|key| self.only.contains(&key));
        let (true, Some(hold)) = (is_wanted, self.hold) else {
            return if is_wanted { Verdict::Keep(message) } else { Verdict::PassOn(vec![message]) };
        };
        pending.take_if(|it| now > it.last_heard + LONGEST_SILENCE);
        match (message, message.key(), *pending) {
            (Message::Press(_) | Message::EnterDown(_), Some(key), _) => {
                *pending = Some(Pending { key, since: now, last_heard: now });
            }
            (Message::StillDown(key), _, Some(held)) if held.key == key => {
                *pending = (now < held.since + hold).then_some(Pending { last_heard: now, ..held });
                if pending.is_none() {
                    return Verdict::Keep(Message::Press(key));
                }
            }
            (Message::Release(key), _, Some(held)) if held.key == key => {
                *pending = None;
                return Verdict::PassOn(vec![Message::Press(key), message]);
            }
            _ => {}
        }
        Verdict::Drop
    }
}
