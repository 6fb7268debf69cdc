//! `batch`.

mod answer;
mod frame;
pub mod parser;
pub mod words;

use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::Result;

use self::frame::OpenFrame;
use self::parser::{Parser, Step};
use crate::cli::exit::{NoAnswer, kind, wrong_input};
use crate::cli::follow::{Follower, Input, Next, Piece, follow};
use crate::cli::output::{self, ReaderGone};
use crate::cli::session::{
    Caller, Event, FirstFrame, Session, Stopped, Stream, not_in_frame, unless_stopped,
};
use crate::{Error, ErrorKind};

struct Batch {
    parser: Parser,
    frame: Option<OpenFrame>,
    skipped: u64,
    has_system_failed: bool,
}

pub fn run(session: &mut Session, file: Option<PathBuf>) -> Result<()> {
    let input = match file {
        Some(path) if path != Path::new("-") => Input::whole_lines_of(&path)?,
        _ => Input::whole_lines()?,
    };
    if *session.caller() == Caller::JsonBatch {
        // A program is waiting for each answer, so it is told at once of a display that has never worked.
        session.run_long(input.work()?, FirstFrame::MustWork)?;
    } else {
        session.run_long(input.work()?, FirstFrame::WaitedFor)?;
        // Opening the display now makes a missing one fail the batch once, and not each of its lines.
        session.with_store(|_| Ok(()))?;
    }
    let mut batch = Batch { parser: Parser::new(), frame: None, skipped: 0, has_system_failed: false };
    unless_stopped(follow(session, Some(input), &mut batch).and_then(|()| batch.end_input(session)))?;
    let summary = match batch.skipped {
        0 => return Ok(()),
        1 => "1 line was skipped".into(),
        count => format!("{count} lines were skipped"),
    };
    Err(if batch.has_system_failed { Error::device(summary) } else { Error::input(summary) }.into())
}

impl Batch {
    fn run_line(&mut self, session: &mut Session, line: &Piece) -> Result<()> {
        match (self.parser.parse(line.text)?, &mut self.frame) {
            (Step::Nothing, _) => Ok(()),
            (Step::Sleep(time), None) => session.sleep(time),
            (Step::Run(command), None) => {
                let outcome = match super::run(session, command) {
                    Err(error) if error.is::<NoAnswer>() && session.was_stopped() => Err(Stopped.into()),
                    // A menu that is left without a choice has no output.
                    Err(error) if error.is::<NoAnswer>() => Ok(()),
                    outcome => outcome,
                };
                outcome.and(session.end_command())
            }
            (Step::Begin, None) => {
                self.frame = Some(OpenFrame::new(line.number));
                Ok(())
            }
            // The open frame stays open. A writer that lost one `end` is then back in step after its next `end`.
            (Step::Begin, Some(open)) => {
                wrong_input!("frames do not nest, and the one from line {} has had no `end`", open.start)
            }
            (Step::End, _) => self.end_frame(session),
            (Step::Run(command), Some(open)) => {
                open.add(session, line, |session| super::run(session, command))
            }
            (Step::Sleep(_), Some(_)) => Err(not_in_frame().into()),
        }
    }

    fn end_frame(&mut self, session: &mut Session) -> Result<()> {
        let Some(mut open) = self.frame.take() else { wrong_input!("`end` has no `begin` before it") };
        open.show(session).inspect_err(|_| {
            if !session.was_stopped() {
                self.skipped += open.accepted_lines();
            }
        })
    }

    fn end_input(&mut self, session: &mut Session) -> Result<()> {
        let Some(open) = self.frame.take() else { return Ok(()) };
        self.skipped += open.accepted_lines();
        let error = Error::input("`begin` has no `end`, so its frame was not shown");
        session.io(Stream::Error, || output::error(&error.at(format!("line {}", open.start)).into()))
    }

    /// Counts a line that failed, or gives the error back if it ends the batch.
    fn skip(&mut self, line: &Piece, error: anyhow::Error) -> Result<anyhow::Error> {
        if error.is::<ReaderGone>() || error.is::<Stopped>() {
            return Err(error);
        }
        self.skipped += 1;
        self.has_system_failed |= kind(&error) == ErrorKind::Device;
        if let Some(open) = &mut self.frame {
            open.mark_failed(line.number);
        }
        Ok(error)
    }

    fn run_and_report(&mut self, session: &mut Session, line: &Piece) -> Result<()> {
        let Err(error) = self.run_line(session, line) else { return Ok(()) };
        let error = self.skip(line, error)?;
        session.io(Stream::Error, || output::error(&error.context(format!("line {}", line.number))))
    }

    fn run_and_answer(&mut self, session: &mut Session, line: &Piece) -> Result<()> {
        let captured = session.capture(|session| self.run_line(session, line));
        match captured.and_then(|it| Ok((answer::text_of(it.output)?, it.paint_error))) {
            Ok((output, Some(error))) if output.is_empty() => session.print_line(answer::unshown(&error)),
            Ok((output, _)) => session.print_line(answer::success(&output)),
            Err(error) => {
                let answer = answer::failure(&error);
                let skipped = self.skip(line, error);
                session.print_line(answer).and(skipped.map(drop))
            }
        }
    }
}

impl Follower for Batch {
    fn take(&mut self, session: &mut Session, line: Piece) -> Result<()> {
        match session.caller() {
            Caller::JsonBatch => self.run_and_answer(session, &line)?,
            _ => self.run_and_report(session, &line)?,
        }
        // Signals, repairs and other commands get their turn between any two lines.
        session.sleep(Duration::ZERO)
    }

    fn show(&mut self, _: &mut Session, _: Event) -> Result<Next> {
        Ok(Next::AfterInput)
    }
}
