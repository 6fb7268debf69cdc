//! What one line of a batch asks for.

use std::time::Duration;

use clap::FromArgMatches;

use super::words;
use crate::Error;
use crate::cli::args::{Command, commands};
use crate::cli::{argv, tips};
use crate::error::refuse;
use crate::linux::settings::OPTIONS;
use crate::text::parse_duration;

pub enum Step {
    Nothing,
    Sleep(Duration),
    Begin,
    End,
    Run(Command),
}

pub struct Parser(clap::Command);

impl Parser {
    pub fn new() -> Self {
        Self(commands().no_binary_name(true).disable_help_flag(true).disable_help_subcommand(true))
    }

    pub fn parse(&mut self, line: &str) -> crate::Result<Step> {
        let words = words::split(line)?;
        let error = match self.parse_words(words.clone()) {
            Ok(step) => return Ok(step),
            Err(error) => error,
        };
        // Web pages put non-breaking spaces in commands. Text may hold them, so they are the cause only
        // if plain spaces would change the outcome.
        let Some(space) = words.concat().chars().find(|&c| is_unusual_space(c)) else { return Err(error) };
        let parts = words.iter().flat_map(|word| word.split(is_unusual_space));
        let plain = parts.filter(|part| !part.is_empty()).map(String::from).collect();
        if self.parse_words(plain).is_err_and(|other| other == error) {
            return Err(error);
        }
        refuse!("type a plain space for U+{:04X}, which does not separate words", u32::from(space))
    }

    fn parse_words(&mut self, words: Vec<String>) -> crate::Result<Step> {
        let words = match &words[..] {
            [] => return Ok(Step::Nothing),
            [sleep, time @ ..] if sleep == "sleep" => {
                return parse_duration(&time.join(" ")).map(Step::Sleep);
            }
            [name] if name == "begin" => return Ok(Step::Begin),
            [name] if name == "end" => return Ok(Step::End),
            [name, ..] if name == "begin" || name == "end" => refuse!("`{name}` stands alone on its line"),
            [name, ..] if name == "lcdctl" => {
                refuse!("a line starts with the command itself, such as `print`, not with lcdctl")
            }
            _ => argv::mark_text(words),
        };
        let flags = words
            .iter()
            .take_while(|word| *word != "--")
            .filter_map(|word| word.strip_prefix("--")?.split('=').next());
        if let Some(option) = flags.into_iter().find(|flag| OPTIONS.iter().any(|key| key.name == *flag)) {
            refuse!("--{option} belongs on `lcdctl batch` itself, not on a line");
        }
        let command =
            self.0.try_get_matches_from_mut(&words).and_then(|matches| Command::from_arg_matches(&matches));
        command.map(Step::Run).map_err(|error| {
            let message = argv::message(&tips::correct(error, &words));
            let cause = message.trim_start_matches("error: ").split("\n\nUsage:").next().unwrap_or_default();
            let cause = cause.split("\n\nFor more").next().unwrap_or_default().replace("\n\n", "; ");
            Error::input(cause.split_whitespace().collect::<Vec<_>>().join(" "))
        })
    }
}

fn is_unusual_space(character: char) -> bool {
    character.is_whitespace() && !character.is_ascii()
}
