//! `run`: a Python program's own driver writes to a simulated display, and we paint what that shows.
//!
//! One thread serves the program, so that it never waits for the real display. Another passes signals on to it.

mod advice;
mod believed;
mod glass;
mod link;
mod pacing;
mod painting;
mod picture;
mod program;
mod stand_ins;
#[cfg(test)]
mod tests;

use std::ffi::OsString;

use anyhow::{Context, Result};
use clap::ValueHint;

use self::link::{Link, Listener};
use self::painting::Painting;
use self::program::{Ending, Program};
use self::stand_ins::StandIns;
use crate::cli::argv::{text, untouched};
use crate::cli::output;
use crate::cli::session::{FirstFrame, Preview, Session, Work};
use crate::linux::settings::Flags;

#[derive(clap::Args)]
pub struct Args {
    /// The wiring that the program believes in: an address, a preset or a pin list, joined by commas [default: the
    /// configured wiring, and the common backpack at 0x27 and 0x3f]
    #[arg(long = "as", value_name = "WIRING", value_parser = text, value_hint = ValueHint::Other)]
    believed: Option<String>,
    /// The program, and its arguments
    #[arg(value_name = "PROGRAM", required = true, trailing_var_arg = true)]
    #[arg(value_parser = as_given, value_hint = ValueHint::Other)]
    words: Vec<OsString>,
}

fn as_given(word: &str) -> crate::Result<OsString> {
    Ok(untouched(word))
}

pub fn run(flags: Flags, args: Args) -> Result<Ending> {
    let mut session = Session::new(flags)?;
    let believed = believed::displays(args.believed.as_deref(), session.sources())?;
    let listener = Listener::bind().context("cannot listen for the program")?;
    let stand_ins = StandIns::new(listener.name(), &believed).context("cannot offer the stand-in modules")?;
    let link =
        Link::start(listener, &believed, session.settings().geometry).context("cannot start a thread")?;
    // Until the program has written, the simulator holds what an earlier command left.
    session.set_preview(Preview::Never);
    session.run_long(Work::Program, FirstFrame::WaitedFor)?;
    let program = match Program::start(&args.words, stand_ins.variables(), session.suspender()) {
        Ok(program) => program,
        Err(error) => return Ok(Ending::of_failure(&args.words, error)),
    };

    // Whatever becomes of the display from here on, the program goes on, and its ending is ours.
    let mut painting = Painting::default();
    let shown = painting.follow(&mut session, &link, &program);
    if let Err(error) = &shown {
        session.unlock();
        tell(error);
    }
    let ending = program.wait();
    let glass = link.finish();
    session.stop();
    let last = if shown.is_ok() { painting.leave(&mut session, glass.last_picture()) } else { Ok(()) };
    if let Err(error) = session.finish(last) {
        tell(&error);
    }
    if let Some(advice) = glass.advice() {
        output::note(&advice);
    }
    Ok(ending)
}

fn tell(error: &anyhow::Error) {
    if !error.is::<output::ReaderGone>() {
        output::error(error);
    }
}
