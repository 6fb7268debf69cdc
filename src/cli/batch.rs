//! `batch`.

use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::Result;
use clap::FromArgMatches;

use super::args::{Command, commands};
use super::argv;
use super::exit::kind;
use super::follow::{Follower, Input, MAX_LINE, Next, Piece, follow};
use super::output::ReaderGone;
use super::session::{Event, FirstFrame, Session, Stopped, unless_stopped};
use crate::error::refuse;
use crate::linux::settings::OPTIONS;
use crate::text::parse_duration;
use crate::{Error, ErrorKind};

pub enum Step {
    Nothing,
    Sleep(Duration),
    Run(Command),
}

pub struct Parser(clap::Command);

impl Parser {
    pub fn new() -> Self {
        Self(commands().no_binary_name(true).disable_help_flag(true).disable_help_subcommand(true))
    }

    pub fn parse(&mut self, line: &str) -> crate::Result<Step> {
        if line.len() > MAX_LINE {
            refuse!("the line is longer than {} KiB", MAX_LINE / 1024);
        }
        let Some(words) = shlex::split(line) else {
            refuse!("a quotation mark is not closed, or the line ends in a backslash");
        };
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
            self.0.try_get_matches_from_mut(words).and_then(|matches| Command::from_arg_matches(&matches));
        command.map(Step::Run).map_err(|error| {
            let message = argv::message(&error);
            let cause = message.trim_start_matches("error: ").split("\n\nUsage:").next().unwrap_or_default();
            let cause = cause.split("\n\nFor more").next().unwrap_or_default().replace("\n\n", "; ");
            Error::input(cause.split_whitespace().collect::<Vec<_>>().join(" "))
        })
    }
}

fn is_unusual_space(character: char) -> bool {
    character.is_whitespace() && !character.is_ascii()
}

/// Runs any one command.
type Run = fn(&mut Session, Command) -> Result<()>;

struct Batch {
    parser: Parser,
    run: Run,
    skipped: u64,
    has_system_failed: bool,
}

pub fn run(session: &mut Session, file: Option<PathBuf>, run: Run) -> Result<()> {
    let input = match file {
        Some(path) if path != Path::new("-") => Input::lines_of(&path)?,
        _ => Input::lines()?,
    };
    session.start_batch();
    session.run_long(input.work()?, FirstFrame::WaitedFor)?;
    // A display that never comes fails the batch once, and not each of its lines.
    session.find_display()?;
    let mut batch = Batch { parser: Parser::new(), run, skipped: 0, has_system_failed: false };
    unless_stopped(follow(session, Some(input), &mut batch))?;
    let summary = match batch.skipped {
        0 => return Ok(()),
        1 => "1 line was skipped".into(),
        count => format!("{count} lines were skipped"),
    };
    Err(if batch.has_system_failed { Error::device(summary) } else { Error::input(summary) }.into())
}

impl Batch {
    fn run_line(&mut self, session: &mut Session, line: &str) -> Result<()> {
        match self.parser.parse(line)? {
            Step::Nothing => Ok(()),
            Step::Sleep(time) => session.sleep(time),
            Step::Run(command) => {
                let outcome = (self.run)(session, command);
                outcome.and(session.end_command())
            }
        }
    }
}

impl Follower for Batch {
    fn take(&mut self, session: &mut Session, line: Piece) -> Result<()> {
        match self.run_line(session, line.text) {
            Ok(()) => {}
            Err(error) if error.is::<ReaderGone>() || error.is::<Stopped>() => return Err(error),
            Err(error) => {
                self.skipped += 1;
                self.has_system_failed |= kind(&error) == ErrorKind::Device;
                session.error(&error.context(format!("line {}", line.number)))?;
            }
        }
        // Signals, repairs and other commands get their turn between any two lines.
        session.sleep(Duration::ZERO)
    }

    fn show(&mut self, _: &mut Session, _: Event) -> Result<Next> {
        Ok(Next::AfterInput)
    }
}
