//! The lines that are waiting to be sent to a client.

use std::fmt::Display;
use std::time::{Duration, Instant};

use crate::error::Result;

/// How long a notice is held back. Clients such as Perl's Net::LCDproc take everything from one read as the answer to
/// their command.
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

    /// Queues a notice: a line that answers no command. It is sent after a short delay.
    pub fn notify(&mut self, words: &[&[u8]], now: Instant) {
        self.notices.get_or_insert((Vec::new(), now + NOTICE_DELAY)).0.extend(line(words));
    }

    pub fn notices_due(&self) -> Option<Instant> {
        self.notices.as_ref().map(|(_, due)| *due)
    }

    /// Sends the queued notices now, for when the next line must come after them.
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

    /// Sends the error of one part of a command. The other parts still run.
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
        // Free the buffer, so that one burst does not keep its memory for ever.
        self.ready.shrink_to_fit();
    }
}

/// Joins the words into one line, even if they contain newlines.
fn line(words: &[&[u8]]) -> impl Iterator<Item = u8> + use<> {
    words.join(&b' ').into_iter().map(|byte| if byte.is_ascii_control() { b' ' } else { byte }).chain([b'\n'])
}
