//! What a client has yet to be sent.

use std::fmt::Display;

use crate::error::Result;

#[derive(Debug, Default)]
pub struct Replies(Vec<u8>);

impl Replies {
    /// One line, whatever the words hold.
    pub fn send(&mut self, words: &[&[u8]]) {
        let line = words.join(&b' ');
        self.0.extend(line.into_iter().map(|byte| if byte.is_ascii_control() { b' ' } else { byte }));
        self.0.push(b'\n');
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
        &self.0
    }

    pub fn mark_sent(&mut self, count: usize) {
        self.0.drain(..count);
        // One burst must not hold its memory for ever.
        self.0.shrink_to_fit();
    }
}
