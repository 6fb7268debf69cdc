//! `line`.

use anyhow::Result;

use crate::cli::argv::{text, whole};
use crate::cli::follow::follow_latest_line;
use crate::cli::session::Session;
use crate::cli::text_options::Escapes;
use crate::driver::lcd::Frame;
use crate::driver::screen::Align;

#[derive(clap::Args)]
pub struct Args {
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

pub fn run(session: &mut Session, args: Args) -> Result<()> {
    let replace = |session: &mut Session, text: &str| {
        let texts = [text.into()];
        args.escapes.check(session, &texts)?;
        session.draw(Frame::new().line_of(args.row, args.escapes.lines(&texts), args.align))
    };
    if !args.text.is_empty() || session.caller().is_batch() {
        let text = args.text.join(" ");
        replace(session, &text)?;
        return args.escapes.note_cut_number(session, &[text]);
    }
    // A wrong row should be told without waiting for input.
    session.peek()?.screen.check_row(args.row)?;
    follow_latest_line(session, replace)
}
