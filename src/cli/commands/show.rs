//! `show`.

use std::time::Duration;

use anyhow::Result;

use crate::cli::argv::{parse_with, text};
use crate::cli::follow::Input;
use crate::cli::session::{FirstFrame, Preview, Session, Work};
use crate::cli::text_options::LayoutArgs;
use crate::driver::lcd::{Frame, Lines};
use crate::text::{Symbol, parse_duration};

#[derive(clap::Args)]
pub struct Args {
    /// One for each row [default: the first lines of standard input]
    #[arg(value_name = "LINE", value_parser = text)]
    lines: Vec<String>,
    #[command(flatten)]
    layout: LayoutArgs,
    /// Show long text a word-wrapped page at a time, each for this long, and stop at the last
    #[arg(long, value_name = "DURATION", value_parser = parse_with(parse_duration))]
    page: Option<Duration>,
}

pub fn run(session: &mut Session, mut args: Args) -> Result<()> {
    if args.lines.is_empty() && !session.caller().is_batch() {
        let (input, wanted) = match args.page {
            Some(_) => (Input::whole_lines()?, usize::MAX),
            None => (Input::lines()?, session.settings().geometry.rows()),
        };
        args.lines = input.first_lines(session, wanted)?;
    }
    if let Some(time) = args.page {
        return show_pages(session, &args, time);
    }
    args.layout.check(session, &args.lines)?;
    session.draw(&args.layout.frame(&args.lines))
}

fn show_pages(session: &mut Session, args: &Args, time: Duration) -> Result<()> {
    let mut lines = args.layout.escapes.lines(&args.lines).symbols(session.settings().rom)?;
    // Blank lines at the end of a file would leave an empty page showing.
    while lines.last().is_some_and(|line| line.iter().all(|symbol| *symbol == Symbol::SPACE)) {
        lines.pop();
    }
    let pages = session.peek()?.screen.pages(&lines);
    session.set_preview(Preview::Always);
    session.run_long(Work::Finite, FirstFrame::MustWork)?;
    for (number, page) in pages.into_iter().enumerate() {
        if number > 0 {
            session.sleep(time)?;
        }
        session.draw(Frame::new().show_lines(Lines::Symbols(page), args.layout.align, true))?;
    }
    Ok(())
}
