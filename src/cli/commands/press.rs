//! `press`.

use anyhow::Result;

use crate::cli::argv::parse_with;
use crate::cli::session::{Preview, Session};
use crate::linux::keypad::{self, Stroke};

#[derive(clap::Args)]
pub struct Args {
    /// up, down, left, right, enter or escape; or, for `ask`, backspace or a single character
    #[arg(value_name = "KEY", required = true, num_args = 1..=MAX_PRESSES, value_parser = parse_with(str::parse::<Stroke>))]
    pressed: Vec<Stroke>,
}

/// The most keys for one command, so that they fit in a listener's mailbox.
const MAX_PRESSES: usize = 1000;

pub fn run(session: &mut Session, args: Args) -> Result<()> {
    session.set_preview(Preview::Never);
    if !session.with_store(|store| Ok(keypad::press(store, &args.pressed)))? {
        session
            .warn("nothing is listening for keys on this display; `menu`, `ask`, `keys` and `status` do")?;
    }
    Ok(())
}
