//! `line` and `show`, and the options that all text commands share.

use std::time::Duration;

use anyhow::Result;

use super::argv::{parse_with, text, whole};
use super::stream::{LineReader, Stream, follow_lines};
use super::{output, wrong_input};
use crate::cli::session::{Preview, Session, Work};
use crate::driver::screen::{Align, Screen};
use crate::linux::settings::Settings;
use crate::text::{MAX_FILE_BYTES, parse_duration};
use crate::text::{Rom, Symbol, Token, tokens};

#[derive(clap::Args, Clone, Copy)]
pub struct Escapes {
    /// Understand \n, \\, \0-\7 (a slot), \xNN (a ROM code) and \{heart} (an icon)
    #[arg(short = 'e', long)]
    pub escapes: bool,
}

impl Escapes {
    /// The lines of `text`. A final newline starts none.
    pub fn lines(self, text: &str, rom: Rom) -> crate::Result<Vec<Vec<Symbol>>> {
        let tokens = tokens(text, rom, self.escapes)?;
        let symbol = |token: &Token| match token {
            Token::Symbol(symbol) => Some(symbol.clone()),
            Token::Tab => Some(Symbol::SPACE),
            _ => None,
        };
        let lines =
            tokens.strip_suffix(&[Token::Newline]).unwrap_or(&tokens).split(|token| *token == Token::Newline);
        Ok(lines.map(|line| line.iter().filter_map(symbol).collect()).collect())
    }

    /// Words as one row, with spaces for line breaks.
    pub fn row(self, words: &[String], rom: Rom) -> crate::Result<Vec<Symbol>> {
        Ok(self.lines(&words.join(" "), rom)?.join(&Symbol::SPACE))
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
    pub fn lines(&self, texts: &[String], rom: Rom) -> crate::Result<Vec<Vec<Symbol>>> {
        let lines = texts.iter().map(|text| self.escapes.lines(text, rom));
        Ok(lines.collect::<crate::Result<Vec<_>>>()?.concat())
    }

    pub fn show(&self, screen: &mut Screen, texts: &[String]) -> crate::Result<()> {
        screen.show(&self.lines(texts, screen.rom())?, self.align, self.wrap)
    }

    /// Finds wrong input before the display is waited for.
    pub fn check(&self, texts: &[String], settings: &Settings) -> crate::Result<()> {
        let Settings { geometry, rom, .. } = *settings;
        if texts.len() > geometry.rows() {
            output::warn(&format!(
                "{} lines do not fit a {geometry} display; quote a line that has spaces, or give --size",
                texts.len()
            ));
        }
        self.lines(texts, rom).map(drop)
    }
}

#[derive(clap::Args)]
pub struct Line {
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
pub struct Show {
    /// One for each row [default: the first lines of standard input]
    #[arg(value_name = "LINE", value_parser = text)]
    lines: Vec<String>,
    #[command(flatten)]
    layout: LayoutArgs,
    /// Show long text a word-wrapped page at a time, each for this long, and stop at the last
    #[arg(long, value_name = "DURATION", value_parser = parse_with(parse_duration))]
    page: Option<Duration>,
}

pub fn line(session: &mut Session, args: Line) -> Result<()> {
    let replace = |session: &mut Session, words: &[String]| {
        let row = args.escapes.row(words, session.settings.rom)?;
        session.edit(|screen| screen.set_row(args.row, &row, args.align))
    };
    if !args.text.is_empty() || session.in_batch {
        return replace(session, &args.text);
    }
    // A wrong row should not wait for input to be told.
    session.peek()?.screen.check_row(args.row)?;
    follow_lines(session, |session, line| replace(session, &[line.into()]))
}

pub fn show(session: &mut Session, mut args: Show) -> Result<()> {
    if args.lines.is_empty() && !session.in_batch {
        let wanted = if args.page.is_some() { usize::MAX } else { session.settings.geometry.rows() };
        args.lines = read_lines(session, wanted)?;
    }
    match args.page {
        Some(time) => show_pages(session, &args, time),
        None => {
            args.layout.check(&args.lines, &session.settings)?;
            session.edit(|screen| args.layout.show(screen, &args.lines))
        }
    }
}

/// Up to `wanted` lines of standard input.
pub fn read_lines(session: &mut Session, wanted: usize) -> Result<Vec<String>> {
    let (mut input, mut lines, mut bytes) = (LineReader::new(Stream::stdin()?), Vec::new(), 0);
    while lines.len() < wanted && !input.has_ended() {
        input.read(session, |number, line| {
            if number <= wanted {
                bytes += line.len() as u64 + 1;
                lines.push(line.into());
            }
        })?;
        if bytes > MAX_FILE_BYTES {
            wrong_input!("standard input is longer than 1 MiB; `lcdctl print` follows text of any length");
        }
    }
    Ok(lines)
}

fn show_pages(session: &mut Session, args: &Show, time: Duration) -> Result<()> {
    let mut lines = args.layout.lines(&args.lines, session.settings.rom)?;
    // Blank lines at the end of a file would leave an empty page showing.
    while lines.last().is_some_and(|line| line.iter().all(|symbol| *symbol == Symbol::SPACE)) {
        lines.pop();
    }
    let pages = session.peek()?.screen.pages(&lines);
    session.set_preview(Preview::Always);
    session.stay_if_it_works(Work::Finite)?;
    for (number, page) in pages.iter().enumerate() {
        if number > 0 {
            session.sleep(time)?;
        }
        session.edit(|screen| screen.show(page, args.layout.align, true))?;
    }
    Ok(())
}
