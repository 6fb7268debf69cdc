//! `run`: a Python program's own driver writes to a simulated display, and we paint what that shows.
//!
//! One thread serves the program, so that it never waits for the real display. Another passes signals on to it.

mod advice;
mod emulator;
mod link;
mod pacing;
mod painting;
mod picture;
mod program;
mod stand_ins;
#[cfg(test)]
mod tests;
mod wiring;

use std::ffi::OsString;

use anyhow::{Context, Result};
use clap::ValueHint;

use self::link::{Link, Listener};
use self::painting::Painting;
use self::program::{Ending, Program};
use self::stand_ins::StandIns;
use crate::cli::argv::{text, untouched};
use crate::cli::output;
use crate::cli::session::{Caller, FirstFrame, Preview, Session, Stream, Work};
use crate::linux::settings::Flags;

#[derive(clap::Args)]
pub struct Args {
    /// The wiring that the program believes in: an address, a preset or a pin list, joined by commas [default: the
    /// configured wiring, and the common backpack at 0x27 and 0x3f]
    #[arg(long = "as", value_name = "WIRING", value_parser = text, value_hint = ValueHint::Other)]
    programs_wiring: Option<String>,
    /// The program, and its arguments
    #[arg(value_name = "PROGRAM", required = true, trailing_var_arg = true)]
    #[arg(value_parser = as_given, value_hint = ValueHint::Other)]
    words: Vec<OsString>,
}

fn as_given(word: &str) -> crate::Result<OsString> {
    Ok(untouched(word))
}

pub fn run(flags: Flags, args: Args) -> Result<Ending> {
    let mut session = Session::new(flags, Caller::Shell)?;
    let wirings = wiring::displays(args.programs_wiring.as_deref(), session.sources())?;
    let listener = Listener::bind().context("cannot listen for the program")?;
    let stand_ins = StandIns::new(listener.name(), &wirings).context("cannot offer the stand-in modules")?;
    let link =
        Link::start(listener, &wirings, session.settings().geometry).context("cannot start a thread")?;
    // Until the program has written, the simulator holds what an earlier command left.
    session.set_preview(Preview::Never);
    let remote = session.run_long(Work::Program, FirstFrame::WaitedFor)?;
    let program = match Program::start(&args.words, stand_ins.variables(), remote.clone()) {
        Ok(program) => program,
        Err(error) => return Ok(Ending::of_failure(&args.words, error)),
    };

    // Whatever becomes of the display from here on, the program goes on, and its ending is ours.
    let mut painting = Painting::default();
    let shown = painting.follow(&mut session, &link, &program);
    if let Err(error) = &shown {
        session.io(Stream::Slow, || report(error))?;
    }
    let ending = program.wait();
    let emulator = link.finish();
    remote.stop();
    let last = if shown.is_ok() { painting.leave(&mut session, emulator.last_picture()) } else { Ok(()) };
    if let Err(error) = session.finish(last) {
        report(&error);
    }
    if let Some(advice) = emulator.advice() {
        output::note(&advice);
    }
    Ok(ending)
}

fn report(error: &anyhow::Error) {
    if !error.is::<output::ReaderGone>() {
        output::error(error);
    }
}
