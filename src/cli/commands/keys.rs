//! The `keys` command.

use std::num::NonZeroUsize;
use std::time::{Duration, Instant};

use anyhow::Result;

use crate::cli::argv::parse_with;
use crate::cli::exit::{NoAnswer, wrong_input};
use crate::cli::session::{FirstFrame, Preview, Session, Work};
use crate::linux::key::Key;
use crate::linux::keypad::{KeyFilter, LONGEST_HOLD, Listener, Stroke};
use crate::text::parse_duration;

#[derive(clap::Args)]
pub struct Args {
    /// Exit after this many
    #[arg(long, value_name = "N", value_parser = parse_with(count))]
    count: Option<NonZeroUsize>,
    /// Exit with status 3 when no key has come for this long
    #[arg(long, value_name = "DURATION", value_parser = parse_with(parse_duration))]
    timeout: Option<Duration>,
    /// Take only these keys, such as enter,escape; the others go on to `status`
    #[arg(long, value_name = "KEYS", value_delimiter = ',', value_parser = parse_with(str::parse::<Key>))]
    only: Vec<Key>,
    /// Take a key only once it has been held for this long; a shorter press goes on to `status`
    #[arg(long, value_name = "DURATION", value_parser = parse_with(parse_duration))]
    hold: Option<Duration>,
}

fn count(word: &str) -> crate::Result<NonZeroUsize> {
    word.trim().parse().map_err(|_| crate::Error::input("give a whole number from 1"))
}

pub fn run(session: &mut Session, args: Args) -> Result<()> {
    if args.hold >= Some(LONGEST_HOLD) {
        wrong_input!(
            "--hold must be under {} s, since a key that is down for longer is stuck",
            LONGEST_HOLD.as_secs()
        );
    }
    session.set_preview(Preview::Never);
    if args.count.is_some() {
        session.run_long(Work::Finite, FirstFrame::MustWork)?;
        return print_keys(session, args).map_err(NoAnswer::if_stopped);
    }
    // Stop when the reader exits. Otherwise `keys` would take one more key from another command, and lose it.
    session.run_long(Work::ForReader, FirstFrame::MustWork)?;
    print_keys(session, args)
}

fn print_keys(session: &mut Session, args: Args) -> Result<()> {
    let hold = args.hold.filter(|hold| !hold.is_zero());
    session.listen_for_keys(Listener::Printer(KeyFilter { only: args.only, hold }))?;
    let (mut left, mut last_key) = (args.count.map_or(usize::MAX, NonZeroUsize::get), Instant::now());
    loop {
        for key in session.take_keys().into_iter().filter_map(Stroke::key) {
            session.print_line(key)?;
            (left, last_key) = (left - 1, Instant::now());
            if left == 0 {
                return Ok(());
            }
        }
        let give_up = args.timeout.and_then(|timeout| last_key.checked_add(timeout));
        if give_up.is_some_and(|time| time <= Instant::now()) {
            return Err(NoAnswer.into());
        }
        session.wait(&[], give_up)?;
    }
}
