//! `contrast`.

use anyhow::Result;

use crate::cli::argv::parse_with;
use crate::cli::session::{Preview, Session};
use crate::driver::lcd::{Checks, Frame};
use crate::linux::settings::parse_contrast;

#[derive(clap::Args)]
pub struct Args {
    /// From 0% to 100%, or `default` for the config's or the module's own; without it, print the contrast
    #[arg(value_name = "N%", value_parser = parse_with(parse_level))]
    level: Option<Level>,
}

#[derive(Clone, Copy)]
enum Level {
    Default,
    Percent(u8),
}

fn parse_level(text: &str) -> crate::Result<Level> {
    if text.trim().eq_ignore_ascii_case("default") {
        return Ok(Level::Default);
    }
    parse_contrast(text).map(Level::Percent)
}

pub fn run(session: &mut Session, args: Args) -> Result<()> {
    session.settings().check_contrast()?;
    let contrast = match args.level {
        Some(Level::Percent(percent)) => Some(percent),
        Some(Level::Default) => None,
        None => return print(session),
    };
    session.draw(Frame::new().set_contrast_or_default(contrast))
}

fn print(session: &mut Session) -> Result<()> {
    session.set_preview(Preview::Never);
    let default = session.settings().controller.drive().map(|drive| drive.contrast_percent());
    let percent = session.peek()?.screen.contrast.or(default).unwrap_or_default();
    session.print_line(format_args!("{percent}%"))
}
