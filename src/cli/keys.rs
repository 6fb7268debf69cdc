//! `keys` and `press`.

use std::num::NonZeroUsize;

use anyhow::Result;

use super::argv::parse_with;
use super::exit::NoAnswer;
use super::session::{FirstFrame, Preview, Session, Work};
use crate::linux::key::Key;
use crate::linux::keypad::{self, Listener};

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
            session.run_long(Work::Finite, FirstFrame::MustWork)?;
            print_keys(session, count.get()).map_err(NoAnswer::if_stopped)
        }
        None => {
            session.run_long(Work::Endless, FirstFrame::MustWork)?;
            // Otherwise the next key would be taken from whoever is to have it, only to find the pipe closed.
            session.stop_with_reader();
            print_keys(session, usize::MAX)
        }
    }
}

fn print_keys(session: &mut Session, mut left: usize) -> Result<()> {
    session.listen_for_keys(Listener::Printer)?;
    loop {
        for key in session.take_keys() {
            session.print_line(key)?;
            left -= 1;
            if left == 0 {
                return Ok(());
            }
        }
        session.wait(&[], None)?;
    }
}

pub fn press(session: &mut Session, args: Press) -> Result<()> {
    session.set_preview(Preview::Never);
    if !session.with_store(|store| Ok(keypad::press(store, &args.pressed)))? {
        session.warn("nothing is listening for keys on this display; `menu`, `keys` and `status` do")?;
    }
    Ok(())
}
