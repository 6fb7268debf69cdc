//! The `set` command.

use std::time::Duration;

use anyhow::Result;

use crate::cli::argv::{parse_with, text};
use crate::cli::exit::wrong_input;
use crate::cli::follow::{Follower, Input, Next, Piece, follow};
use crate::cli::session::{Event, FirstFrame, Preview, Session};
use crate::error::refuse;
use crate::linux::store::{ValueName, check_value};
use crate::text::{Record, RecordSplitter, parse_duration};

#[derive(clap::Args)]
pub struct Args {
    /// The name in {value:NAME}
    #[arg(value_parser = parse_with(str::parse::<ValueName>))]
    name: ValueName,
    /// Its text; an empty one clears it [default: each line or JSON document of standard input]
    #[arg(value_parser = text)]
    value: Vec<String>,
    /// Clear it after this long, unless it is set again
    #[arg(long = "for", value_name = "DURATION", value_parser = parse_with(parse_duration))]
    lasting: Option<Duration>,
}

impl Args {
    fn set(&self, session: &mut Session, value: &str) -> Result<()> {
        session.with_store(|store| store.set_value(&self.name, value, self.lasting))
    }
}

pub fn run(session: &mut Session, args: Args) -> Result<()> {
    session.set_preview(Preview::Never);
    if !args.value.is_empty() {
        let value = args.value.join(" ");
        check_value(&value)?;
        return args.set(session, &value);
    }
    if session.caller().is_batch() {
        wrong_input!("in a batch, set needs a VALUE, since no line reads standard input");
    }
    // Check the permission now, so that the error does not wait for the first line of input.
    session.with_store(|_| Ok(()))?;
    let input = Input::text()?;
    session.run_long(input.work()?, FirstFrame::WaitedFor)?;
    let blank = if input.is_file() { Blank::ClearsUntilText } else { Blank::Clears };
    let mut setter = Setter { args, splitter: RecordSplitter::default(), blank, newest: None, refused: 0 };
    follow(session, Some(input), &mut setter)?;
    if setter.refused > 0 {
        wrong_input!(
            "passed over {} of the lines or documents, for being too long or broken",
            setter.refused
        );
    }
    Ok(())
}

/// What a blank line does. In a stream it clears the value; at the end of a file it is ignored.
#[derive(Clone, Copy, PartialEq)]
enum Blank {
    Clears,
    ClearsUntilText,
    Ignored,
}

struct Setter {
    args: Args,
    splitter: RecordSplitter,
    blank: Blank,
    newest: Option<String>,
    refused: u64,
}

impl Follower for Setter {
    /// A record that is too long or broken is skipped, so that one bad message does not end a feed.
    fn take(&mut self, session: &mut Session, piece: Piece) -> Result<()> {
        for record in self.splitter.split(piece.text, piece.is_last) {
            match (self.blank, record.text.trim().is_empty()) {
                (Blank::Ignored, true) => continue,
                (Blank::ClearsUntilText, false) => self.blank = Blank::Ignored,
                _ => {}
            }
            match check(&record) {
                Ok(()) => self.newest = Some(record.text),
                Err(error) => {
                    if self.refused == 0 {
                        session.warn(&format!("line {}: {error}", record.line))?;
                    }
                    self.refused += 1;
                }
            }
        }
        Ok(())
    }

    fn show(&mut self, session: &mut Session, _: Event) -> Result<Next> {
        if let Some(value) = self.newest.take() {
            self.args.set(session, &value)?;
        }
        Ok(Next::AfterInput)
    }
}

fn check(record: &Record) -> crate::Result<()> {
    if record.is_broken {
        let lines = record.text.lines().count();
        let plural = if lines == 1 { "" } else { "s" };
        refuse!(
            "the JSON that starts here goes wrong or stops after {lines} line{plural}; the value stays as it was"
        );
    }
    check_value(&record.text)
}
