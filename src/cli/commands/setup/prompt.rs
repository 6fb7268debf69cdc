//! Questions at the terminal.

use std::io;
use std::time::Duration;

use anyhow::{Context, Result};
use rustix::event::{PollFd, PollFlags, poll};
use rustix::io::Errno;

use crate::Error;
use crate::cli::exit::wrong_input;
use crate::cli::output;
use crate::cli::session::Signals;

const MAX_ANSWER: usize = 1024;

/// Asks questions. A signal makes a question fail with an error, so that the caller can restore the display.
pub struct Prompt(Signals);

impl Prompt {
    pub fn new() -> Result<Self> {
        Signals::catch().map(Self).context("cannot catch signals")
    }

    /// If Ctrl-C was pressed, ends the process with that signal.
    pub fn finish(self) {
        self.0.pass_on_interrupt();
    }

    /// Asks until `understand` accepts the answer.
    pub fn ask<T>(&self, question: &str, understand: impl Fn(&str) -> crate::Result<T>) -> Result<T> {
        loop {
            output::words(&format!("{question}{} ", if question.contains('?') { "" } else { ":" }))?;
            let Some(answer) = self.read_line().context("cannot read the answer")? else {
                output::line("")?;
                wrong_input!(
                    "no answer came, so nothing was written; in a script, give the wiring as options, and --yes"
                );
            };
            match understand(answer.trim()) {
                Ok(value) => return Ok(value),
                Err(error) => output::line(format_args!("  {error}"))?,
            }
        }
    }

    pub fn confirm(&self, question: &str) -> Result<bool> {
        self.ask(&format!("{question} [Y/n]"), |answer| Ok(answer.is_empty() || is_yes(answer)?))
    }

    /// Asks an optional question. The end of the input means no, so that older scripts still work.
    pub fn offer(&self, question: &str) -> Result<bool> {
        match self.ask(&format!("{question} [y/N]"), |answer| Ok(!answer.is_empty() && is_yes(answer)?)) {
            Err(_) if !self.0.should_stop() => Ok(false),
            answer => answer,
        }
    }

    /// Waits this long for a line, and says whether one came or the input has ended.
    pub fn is_skipped(&self, wait: Duration) -> Result<bool> {
        let stdin = io::stdin();
        let is_readable =
            poll(&mut [PollFd::new(&stdin, PollFlags::IN)], wait.try_into().ok().as_ref()) == Ok(1);
        if is_readable {
            self.read_line().context("cannot read the answer")?;
        }
        if self.0.should_stop() {
            wrong_input!("no answer came, so nothing was written");
        }
        Ok(is_readable)
    }

    /// Returns the index of a choice, which is picked by its number or first word. Enter picks `usual`.
    pub fn choose(&self, question: &str, choices: &[impl AsRef<str>], usual: Option<usize>) -> Result<usize> {
        output::line(format_args!("\n{question}"))?;
        for (number, choice) in (1..).zip(choices) {
            output::line(format_args!("  {number}. {}", choice.as_ref()))?;
        }
        self.ask(&usual.map_or("Choose".into(), |index| format!("Choose [{}]", index + 1)), |answer| {
            let named = choices.iter().position(|choice| {
                choice.as_ref().split(' ').next().is_some_and(|word| word.eq_ignore_ascii_case(answer))
            });
            let number = answer.parse().ok().filter(|number| (1..=choices.len()).contains(number));
            let chosen = if answer.is_empty() { usual } else { number.map(|number| number - 1).or(named) };
            chosen.ok_or_else(|| Error::input(format!("type a number from 1 to {}", choices.len())))
        })
    }

    /// `None` after a signal, at the end of the input, or for a line that is too long to be an answer.
    fn read_line(&self) -> io::Result<Option<String>> {
        let (stdin, mut line) = (io::stdin(), Vec::new());
        while line.len() < MAX_ANSWER && !self.0.should_stop() {
            let mut watched = [PollFd::new(&stdin, PollFlags::IN), PollFd::new(&self.0, PollFlags::IN)];
            match poll(&mut watched, None) {
                Ok(_) | Err(Errno::INTR) => self.0.drain(),
                Err(error) => return Err(error.into()),
            }
            self.0.suspend_if_asked(|| {});
            if watched[0].revents().is_empty() {
                continue;
            }
            // Read a byte at a time, because `poll` cannot see input that is already in a buffer.
            let mut byte = [0];
            match (rustix::io::read(&stdin, &mut byte)?, byte) {
                (0, _) if line.is_empty() => break,
                (0, _) | (_, [b'\n']) => return Ok(Some(String::from_utf8_lossy(&line).into())),
                _ => line.extend(byte),
            }
        }
        Ok(None)
    }
}

fn is_yes(answer: &str) -> crate::Result<bool> {
    match answer.to_lowercase().as_str() {
        "y" | "yes" => Ok(true),
        "n" | "no" => Ok(false),
        _ => Err(Error::input("type y or n")),
    }
}
