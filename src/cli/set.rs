//! `set`.

use std::time::Duration;

use anyhow::Result;

use super::argv::{parse_with, text};
use super::stream::{LineReader, Stream};
use super::{output, wrong_input};
use crate::cli::session::{Output, Preview, Session};
use crate::linux::store::{ValueName, check_value};
use crate::text::parse_duration;

#[derive(clap::Args)]
pub struct Args {
    /// The name in {value:NAME}
    #[arg(value_parser = parse_with(str::parse::<ValueName>))]
    name: ValueName,
    /// Its text; an empty one clears it [default: each line of standard input]
    #[arg(value_parser = text)]
    value: Vec<String>,
    /// Clear it after this long, unless it is set again
    #[arg(long = "for", value_name = "DURATION", value_parser = parse_with(parse_duration))]
    lasting: Option<Duration>,
}

pub fn run(session: &mut Session, args: Args) -> Result<()> {
    session.set_preview(Preview::Never);
    if !args.value.is_empty() {
        let value = args.value.join(" ");
        check_value(&value)?;
        return Ok(session.store()?.set_value(&args.name, &value, args.lasting)?);
    }
    if session.in_batch {
        wrong_input!("in a batch, set needs a VALUE, since no line reads standard input");
    }
    follow(session, &args)
}

/// A line that is too long is passed over, so that one odd message does not end a feed.
fn follow(session: &mut Session, args: &Args) -> Result<()> {
    let stream = Stream::stdin()?;
    session.stay_if_it_works(stream.work()?)?;
    // Without the permission, it should not wait for a first line to say so.
    session.store()?;
    let (mut input, mut refused) = (LineReader::new(stream), 0_u64);
    while !input.has_ended() {
        let (mut newest, mut warning) = (None::<String>, None);
        input.wait_for_news(session, |number, line| match check_value(line) {
            Ok(()) => line.clone_into(newest.get_or_insert_default()),
            Err(error) => {
                if refused == 0 {
                    warning = Some(format!("line {number}: {error}"));
                }
                refused += 1;
            }
        })?;
        if let Some(line) = newest {
            session.store()?.set_value(&args.name, &line, args.lasting)?;
        }
        if let Some(warning) = warning {
            session.before_output(Output::Stderr)?;
            output::warn(&warning);
        }
    }
    if refused > 0 {
        wrong_input!("passed over {refused} of the lines, for being too long");
    }
    Ok(())
}
