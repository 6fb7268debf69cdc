//! The lines between `begin` and `end`.

use anyhow::{Context, Result};

use crate::cli::exit::wrong_input;
use crate::cli::follow::Piece;
use crate::cli::session::{Change, Session};
use crate::text::MAX_FILE_BYTES;

const MAX_COMMANDS: u64 = 1000;

pub struct OpenFrame {
    /// The line of its `begin`.
    pub start: usize,
    /// Each with the number of its line.
    changes: Vec<(usize, Change)>,
    commands: u64,
    bytes: u64,
    /// The first line that failed. Lines are still read up to `end`, so that the rest of the frame is not shown alone.
    wrong_line: Option<usize>,
}

impl OpenFrame {
    pub fn new(start: usize) -> Self {
        Self { start, changes: Vec::new(), commands: 0, bytes: 0, wrong_line: None }
    }

    /// Keeps the changes that `command`, which came from `line`, would make.
    pub fn add(
        &mut self,
        session: &mut Session,
        line: &Piece,
        command: impl FnOnce(&mut Session) -> Result<()>,
    ) -> Result<()> {
        let changes = session.record(command)?;
        if self.wrong_line.is_none() {
            self.bytes += line.text.len() as u64;
            if self.commands == MAX_COMMANDS || self.bytes > MAX_FILE_BYTES {
                wrong_input!("a frame holds at most {MAX_COMMANDS} commands and 1 MiB; is an `end` missing?");
            }
            self.changes.extend(changes.into_iter().map(|change| (line.number, change)));
        }
        self.commands += 1;
        Ok(())
    }

    pub fn mark_failed(&mut self, line: usize) {
        self.wrong_line.get_or_insert(line);
        self.changes.clear();
    }

    /// The lines that were taken without an error, and are lost if the frame is: its `begin` and its commands.
    pub fn accepted_lines(&self) -> u64 {
        1 + self.commands
    }

    pub fn show(&mut self, session: &mut Session) -> Result<()> {
        if let Some(line) = self.wrong_line {
            wrong_input!("the frame was not shown, since line {line} failed");
        }
        session.change(Change::Together(std::mem::take(&mut self.changes))).context("the frame was not shown")
    }
}
