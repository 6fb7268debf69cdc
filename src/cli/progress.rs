//! `progress`.

use anyhow::Result;
use indicatif::ProgressBar;

use super::argv::whole;
use super::stream::{LineReader, Stream};
use super::widgets::Label;
use super::{output, wrong_input};
use crate::cli::session::{Output, Preview, Session, unless_stopped};
use crate::text::{parse_number, printable};

/// Past this, wrong lines are only counted.
const MAX_REPORTED: u64 = 5;

#[derive(clap::Args)]
pub struct Args {
    /// The row, from 0
    #[arg(long, value_name = "N", default_value = "0", value_parser = whole::<usize>)]
    row: usize,
    #[command(flatten)]
    label: Label,
}

/// A wrong line does not end it, since that would break the pipe of the job that is being watched.
pub fn run(session: &mut Session, args: Args) -> Result<()> {
    let stream = Stream::stdin()?;
    session.stay(stream.work()?)?;
    let mirror =
        output::progress_bar(1000).with_message(printable(args.label.label.as_deref().unwrap_or_default()));
    if !mirror.is_hidden() {
        session.set_preview(Preview::AtEnd);
    }
    let mut wrong = 0;
    let followed = follow(session, &args, LineReader::new(stream), &mirror, &mut wrong);
    mirror.abandon();
    unless_stopped(followed)?;
    if wrong > 0 {
        wrong_input!("skipped {wrong} of the input's lines, which were not percentages");
    }
    Ok(())
}

fn follow(
    session: &mut Session,
    args: &Args,
    mut input: LineReader,
    mirror: &ProgressBar,
    wrong: &mut u64,
) -> Result<()> {
    let mut percent = 0.0;
    loop {
        session.edit(|screen| args.label.draw_bar(screen, args.row, percent))?;
        if !mirror.is_hidden() {
            session.before_output(Output::Stderr)?;
            mirror.set_position((percent * 10.0) as u64);
        }
        if input.has_ended() {
            return Ok(());
        }
        let mut errors = Vec::new();
        input.wait_for_news(session, |number, line| match parse_number(line) {
            // pv goes past 100 when it was told too small a size.
            Ok(value) => percent = value.clamp(0.0, 100.0),
            Err(_) if line.trim().is_empty() => {}
            Err(error) => {
                *wrong += 1;
                errors.extend((*wrong <= MAX_REPORTED).then(|| error.at(format_args!("line {number}"))));
            }
        })?;
        for error in errors {
            session.before_output(Output::Stderr)?;
            mirror.suspend(|| output::error(&error.into()));
        }
    }
}
