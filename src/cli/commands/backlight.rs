//! `backlight`.

use std::time::Duration;

use anyhow::Result;

use crate::cli::argv::parse_with;
use crate::cli::session::{Change, Session};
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

pub fn run(session: &mut Session, args: Args) -> Result<()> {
    // `backlight 1` is the opposite of `backlight 0`, where it cannot mean 1%.
    let is_switch = args.state == Light::Percent(1) && !session.settings().abilities.dim;
    let light = if is_switch { Light::On } else { args.state };
    session.settings().check_light(light)?;
    match args.lasting {
        Some(lasting) => session.change(Change::Timer(light, lasting)),
        None => session.draw(Frame::new().set_light(light)),
    }
}
