//! `line` and `show`, and the options that all text commands share.

use std::time::Duration;

use anyhow::Result;

use super::argv::{parse_with, text, whole};
use super::follow::{Input, follow_latest_line};
use super::session::{FirstFrame, Preview, Session, Work};
use crate::driver::lcd::{Frame, Lines};
use crate::driver::screen::Align;
use crate::text::{Symbol, parse_duration};

#[derive(clap::Args, Clone, Copy)]
pub struct Escapes {
    /// Understand \n, \\, \0-\7 (a slot), \xNN (a ROM code) and \{heart} (an icon)
    #[arg(short = 'e', long)]
    pub escapes: bool,
}

impl Escapes {
    pub fn lines(self, texts: &[String]) -> Lines {
        Lines::Typed { texts: texts.into(), escapes: self.escapes }
    }

    /// Finds a wrong escape before the display is waited for.
    fn check(self, session: &Session, texts: &[String]) -> crate::Result<()> {
        if self.escapes {
            self.lines(texts).symbols(session.settings().rom)?;
        }
        Ok(())
    }
}

// How lines fill a screen. As a doc comment, this would become the help of each command that has it.
#[derive(clap::Args)]
pub struct LayoutArgs {
    /// Where short lines go
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    align: Align,
    /// Break long lines at words instead of cutting them
    #[arg(long)]
    wrap: bool,
    #[command(flatten)]
    escapes: Escapes,
}

impl LayoutArgs {
    pub fn frame(&self, texts: &[String]) -> Frame {
        let mut frame = Frame::new();
        frame.show_lines(self.escapes.lines(texts), self.align, self.wrap);
        frame
    }

    /// Finds wrong input before the display is waited for.
    pub fn check(&self, session: &mut Session, texts: &[String]) -> Result<()> {
        let geometry = session.settings().geometry;
        if texts.len() > geometry.rows() {
            session.warn(&format!(
                "{} lines do not fit a {geometry} display; quote a line that has spaces, or give --size",
                texts.len()
            ))?;
        }
        Ok(self.escapes.check(session, texts)?)
    }
}

#[derive(clap::Args)]
pub struct LineArgs {
    /// The row, from 0
    #[arg(value_parser = whole::<usize>)]
    row: usize,
    /// The text; too long is cut [default: each line of standard input, as it arrives]
    #[arg(value_parser = text)]
    text: Vec<String>,
    /// Where short text goes
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    align: Align,
    #[command(flatten)]
    escapes: Escapes,
}

#[derive(clap::Args)]
pub struct ShowArgs {
    /// One for each row [default: the first lines of standard input]
    #[arg(value_name = "LINE", value_parser = text)]
    lines: Vec<String>,
    #[command(flatten)]
    layout: LayoutArgs,
    /// Show long text a word-wrapped page at a time, each for this long, and stop at the last
    #[arg(long, value_name = "DURATION", value_parser = parse_with(parse_duration))]
    page: Option<Duration>,
}

impl ShowArgs {
    pub fn has_pages(&self) -> bool {
        self.page.is_some()
    }
}

pub fn line(session: &mut Session, args: LineArgs) -> Result<()> {
    let replace = |session: &mut Session, text: &str| {
        let texts = [text.into()];
        args.escapes.check(session, &texts)?;
        session.draw(Frame::new().line_of(args.row, args.escapes.lines(&texts), args.align))
    };
    if !args.text.is_empty() || session.in_batch() {
        return replace(session, &args.text.join(" "));
    }
    // A wrong row should be told without waiting for input.
    session.peek()?.screen.check_row(args.row)?;
    follow_latest_line(session, replace)
}

pub fn show(session: &mut Session, mut args: ShowArgs) -> Result<()> {
    if args.lines.is_empty() && !session.in_batch() {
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

fn show_pages(session: &mut Session, args: &ShowArgs, time: Duration) -> Result<()> {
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
