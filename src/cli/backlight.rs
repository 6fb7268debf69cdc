//! `backlight`.

use std::time::Duration;

use anyhow::Result;

use super::argv::parse_with;
use super::session::Session;
use crate::driver::lcd::{Checks, Frame};
use crate::driver::screen::Light;
use crate::text::parse_duration;

#[derive(clap::Args)]
pub struct Args {
    /// on, off, N%, '#rrggbb', R,G,B, or a colour's name such as red
    #[arg(value_parser = parse_with(str::parse::<Light>))]
    state: Light,
    /// Return at once, and go dark after this long (or after `off`, light up again)
    #[arg(long = "for", value_name = "DURATION", value_parser = parse_with(parse_duration))]
    lasting: Option<Duration>,
}

impl Args {
    pub fn has_timer(&self) -> bool {
        self.lasting.is_some()
    }
}

pub fn run(session: &mut Session, args: Args) -> Result<()> {
    session.settings().check_light(args.state)?;
    if let Some(lasting) = args.lasting {
        return session.start_timer(args.state, lasting);
    }
    session.draw(Frame::new().set_light(args.state))?;
    session.wake_timer()
}
