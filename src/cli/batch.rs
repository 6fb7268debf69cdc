//! `batch`.

use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::Result;
use clap::FromArgMatches;

use super::args::{Command, commands};
use super::stream::{LineReader, MAX_LINE, Stream};
use super::{argv, kind, output};
use crate::cli::session::{Output, Session, Stopped, Wake, unless_stopped};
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

/// The lines that were skipped.
#[derive(Default)]
struct Failures {
    count: u64,
    any_of_the_system: bool,
}

pub fn run(session: &mut Session, file: Option<PathBuf>) -> Result<()> {
    let stream =
        file.filter(|path| path != Path::new("-")).map_or_else(Stream::stdin, |path| Stream::open(&path))?;
    session.in_batch = true;
    session.stay(stream.work()?)?;
    let mut failures = Failures::default();
    unless_stopped(run_lines(session, LineReader::new(stream), &mut failures))?;
    let summary = match failures.count {
        0 => return Ok(()),
        1 => "1 line was skipped".into(),
        count => format!("{count} lines were skipped"),
    };
    Err(if failures.any_of_the_system { Error::device(summary) } else { Error::input(summary) }.into())
}

fn run_lines(session: &mut Session, mut input: LineReader, failures: &mut Failures) -> Result<()> {
    // A display that never comes fails the batch once, and not each of its lines.
    session.store()?;
    let mut parser = Parser::new();
    while !input.has_ended() {
        if input.wait(session, None)? != Wake::Ready {
            continue;
        }
        let mut arrived = Vec::new();
        input.read(session, |number, line| arrived.push((number, line.to_owned())))?;
        for (number, line) in arrived {
            match parser.parse(&line).map_err(Into::into).and_then(|step| take(session, step)) {
                Ok(()) => {}
                Err(error) if error.is::<output::ReaderGone>() || error.is::<Stopped>() => return Err(error),
                Err(error) => {
                    failures.count += 1;
                    failures.any_of_the_system |= kind(&error) == ErrorKind::Device;
                    session.before_output(Output::Stderr)?;
                    output::error(&error.context(format!("line {number}")));
                }
            }
            session.sleep(Duration::ZERO)?;
        }
    }
    Ok(())
}

fn take(session: &mut Session, step: Step) -> Result<()> {
    match step {
        Step::Nothing => Ok(()),
        Step::Sleep(time) => session.sleep(time),
        Step::Run(command) => {
            // Any command may print a result or a warning.
            session.before_output(Output::Stdout)?;
            session.before_output(Output::Stderr)?;
            super::run(session, command)
        }
    }
}
