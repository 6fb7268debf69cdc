//! `backlight`, and the timer behind its `--for`.

use std::time::{Duration, Instant};

use anyhow::{Context, Result};

use super::argv::parse_with;
use super::background::Role;
use crate::Display;
use crate::cli::session::{Session, readable};
use crate::driver::screen::Light;
use crate::text::parse_duration;

/// Wakes the timer, to look at the saved time again.
const TIMER_TOPIC: &str = "timer";

#[derive(clap::Args)]
pub struct Args {
    /// on, off, N%, '#rrggbb', R,G,B, or a colour's name such as red
    #[arg(value_parser = parse_with(str::parse::<Light>))]
    state: Light,
    /// Return at once, and go dark after this long (or after `off`, light up again)
    #[arg(long = "for", value_name = "DURATION", value_parser = parse_with(parse_duration))]
    lasting: Option<Duration>,
}

pub fn run(session: &mut Session, args: Args) -> Result<()> {
    session.settings.check_light(args.state)?;
    let Some(lasting) = args.lasting else {
        session.change(|display| display.set_light(args.state))?;
        session.store()?.post(TIMER_TOPIC, b"!");
        return Ok(());
    };
    session.change(|display| display.set_light_for(args.state, lasting))?;
    if session.store()?.post_to_top(TIMER_TOPIC, b"!").is_none() {
        let mut timer = Role::Timer.start(session).context("cannot start the backlight's timer")?;
        // A batch outlives it, and must not collect zombies.
        let _ = std::thread::Builder::new().spawn(move || timer.wait());
    }
    Ok(())
}

/// The second process. The time itself is in the saved screen, so any frame after it does the same.
pub fn timer(session: &mut Session) -> Result<()> {
    while session.peek()?.backlight_time_left().is_some() {
        let mut mailbox = session.store()?.listen(TIMER_TOPIC, 0)?;
        while let Some(left) = session.peek()?.backlight_time_left() {
            if left.is_zero() {
                session.change(Display::repaint)?;
            } else {
                session.wait(&[readable(&mailbox)], Some(Instant::now() + left))?;
                mailbox.receive();
            }
        }
        // A command may have left a new time to us just before the mailbox closed, so the outer loop looks again.
    }
    Ok(())
}
