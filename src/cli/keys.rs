//! `keys` and `press`.

use std::fmt;
use std::num::NonZeroUsize;

use anyhow::Result;

use super::argv::parse_with;
use super::output;
use crate::cli::session::{Keys, Output, Preview, Session, Stopped, Wake, Work};
use crate::linux::key::Key;
use crate::linux::keypad::{self, Listener};

/// The answer that was waited for never came. That is no failure, but a script must be able to tell.
#[derive(Debug)]
pub struct NoAnswer;

impl fmt::Display for NoAnswer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("nothing was chosen")
    }
}

impl std::error::Error for NoAnswer {}

impl NoAnswer {
    pub fn if_stopped(error: anyhow::Error) -> anyhow::Error {
        if error.is::<Stopped>() { Self.into() } else { error }
    }
}

#[derive(clap::Args)]
pub struct Args {
    /// Exit after this many
    #[arg(long, value_name = "N", value_parser = parse_with(count))]
    count: Option<NonZeroUsize>,
}

#[derive(clap::Args)]
pub struct Press {
    /// up, down, left, right, enter or escape
    #[arg(value_name = "KEY", required = true, num_args = 1..=MAX_PRESSES, value_parser = parse_with(str::parse::<Key>))]
    pressed: Vec<Key>,
}

/// Far fewer than a listener's mailbox holds.
const MAX_PRESSES: usize = 1000;

fn count(word: &str) -> crate::Result<NonZeroUsize> {
    word.trim().parse().map_err(|_| crate::Error::input("give a whole number from 1"))
}

pub fn run(session: &mut Session, args: Args) -> Result<()> {
    session.set_preview(Preview::Never);
    match args.count {
        Some(count) => {
            session.stay_if_it_works(Work::Finite)?;
            print_keys(session, count.get()).map_err(NoAnswer::if_stopped)
        }
        None => {
            session.stay_if_it_works(Work::Endless)?;
            print_keys(session, usize::MAX)
        }
    }
}

fn print_keys(session: &mut Session, mut left: usize) -> Result<()> {
    let mut keys = Keys::open(session, Listener::Printer)?;
    loop {
        for key in keys.take(session)?.into_iter().take(left) {
            session.before_output(Output::Stdout)?;
            output::line(key)?;
            left -= 1;
        }
        if left == 0 {
            return Ok(());
        }
        match session.wait(&keys.descriptors(), None)? {
            Wake::Stopped => return Err(Stopped.into()),
            Wake::Reloaded => keys = keys.reload(session, Listener::Printer)?,
            _ => {}
        }
    }
}

pub fn press(session: &mut Session, args: Press) -> Result<()> {
    session.set_preview(Preview::Never);
    if keypad::press(&session.store()?, &args.pressed).is_none() {
        session.before_output(Output::Stderr)?;
        output::warn("nothing is listening for keys on this display; `menu`, `keys` and `status` do");
    }
    Ok(())
}
