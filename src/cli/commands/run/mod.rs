//! `run`: a Python program's own driver writes to a simulated display, and we paint what that shows.
//!
//! One thread serves the program, so that it never waits for the real display. Another passes signals on to it.

mod advice;
mod emulator;
mod link;
mod pacing;
mod painting;
mod picture;
mod plate;
mod program;
mod stand_ins;
#[cfg(test)]
mod tests;
mod wiring;

use std::ffi::OsString;
use std::sync::Arc;

use anyhow::{Context, Result};
use clap::ValueHint;

use self::emulator::Emulator;
use self::link::Link;
use self::painting::Painting;
pub use self::program::exec_if_asked;
use self::program::{Ending, Program};
use self::stand_ins::StandIns;
use crate::cli::argv::{text, untouched};
use crate::cli::output;
use crate::cli::session::{Caller, FirstFrame, Preview, Session, Stream, Work};
use crate::linux::settings::Flags;

#[derive(clap::Args)]
pub struct Args {
    /// The wiring that the program is written for: an address, a preset or a pin list, joined by commas [default: the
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
    let link =
        Link::start(Emulator::new(&wirings, session.settings().geometry)).context("cannot start a thread")?;
    let stand_ins = StandIns::new(link.pipe(), &wirings).context("cannot offer the stand-in modules")?;
    // Until the program has written, the simulator holds what an earlier command left.
    session.set_preview(Preview::Never);
    let is_running = Arc::new(());
    let remote = session.run_long(Work::Program(Arc::downgrade(&is_running)), FirstFrame::WaitedFor)?;
    let program =
        Program::start(&args.words, stand_ins.variables(), remote).context("cannot start the program")?;

    // From here on a failure of the display is only reported: the program goes on, and its exit status is ours.
    let mut painting = Painting::default();
    let shown = painting.follow(&mut session, &link, &program);
    if let Err(error) = &shown {
        session.io(Stream::Slow, || report(error))?;
    }
    let ending = program.wait();
    drop(is_running);
    let emulator = link.finish();
    let last = match emulator.picture().filter(|_| shown.is_ok()) {
        Some(last) => {
            painting.leave(&mut session, last, emulator.finished.is_some() || emulator.due().is_some())
        }
        None => Ok(()),
    };
    let advice = painting.adviser.at_end(&emulator, session.settings()).filter(|_| ending.has_started());
    if let Err(error) = session.finish(last) {
        report(&error);
    }
    advice.iter().for_each(|advice| output::note(advice));
    Ok(ending)
}

fn report(error: &anyhow::Error) {
    if !error.is::<output::ReaderGone>() {
        output::error(error);
    }
}
