//! What a client has yet to be sent.

use std::fmt::Display;
use std::time::{Duration, Instant};

use crate::error::Result;

/// Clients such as Perl's Net::LCDproc take all that one read gives them for the answer to their command.
pub const NOTICE_DELAY: Duration = Duration::from_millis(50);

#[derive(Debug, Default)]
pub struct Replies {
    ready: Vec<u8>,
    /// Lines that are held back, and when they are due.
    notices: Option<(Vec<u8>, Instant)>,
}

impl Replies {
    pub fn send(&mut self, words: &[&[u8]]) {
        self.ready.extend(line(words));
    }

    /// Sends a line that answers no command, a little later.
    pub fn notify(&mut self, words: &[&[u8]], now: Instant) {
        self.notices.get_or_insert((Vec::new(), now + NOTICE_DELAY)).0.extend(line(words));
    }

    pub fn notices_due(&self) -> Option<Instant> {
        self.notices.as_ref().map(|(_, due)| *due)
    }

    /// Sends the notices now, as when the next line makes sense only after them.
    pub fn release_notices(&mut self) {
        if let Some((notices, _)) = self.notices.take() {
            self.ready.extend(notices);
        }
    }

    pub fn say(&mut self, line: &str) {
        self.send(&[line.as_bytes()]);
    }

    pub fn refuse(&mut self, reason: impl Display) {
        self.say(&format!("huh? {reason}"));
    }

    pub fn answer(&mut self, result: Result<()>) {
        match result {
            Ok(()) => self.say("success"),
            Err(error) => self.refuse(error),
        }
    }

    /// For one part of a command, whose other parts are still carried out.
    pub fn report(&mut self, result: Result<()>) {
        if let Err(error) = result {
            self.refuse(error);
        }
    }

    pub fn unsent(&self) -> &[u8] {
        &self.ready
    }

    pub fn mark_sent(&mut self, count: usize) {
        self.ready.drain(..count);
        // One burst must not hold its memory for ever.
        self.ready.shrink_to_fit();
    }
}

/// One line, whatever the words hold.
fn line(words: &[&[u8]]) -> impl Iterator<Item = u8> + use<> {
    words.join(&b' ').into_iter().map(|byte| if byte.is_ascii_control() { b' ' } else { byte }).chain([b'\n'])
}
