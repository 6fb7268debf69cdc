//! `keys`.

use std::num::NonZeroUsize;

use anyhow::Result;

use crate::cli::argv::parse_with;
use crate::cli::exit::NoAnswer;
use crate::cli::session::{FirstFrame, Preview, Session, Work};
use crate::linux::keypad::Listener;

#[derive(clap::Args)]
pub struct Args {
    /// Exit after this many
    #[arg(long, value_name = "N", value_parser = parse_with(count))]
    count: Option<NonZeroUsize>,
}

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
            // Without its reader, `keys` would take the next key from another command, only to find the pipe closed.
            session.run_long(Work::ForReader, FirstFrame::MustWork)?;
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
