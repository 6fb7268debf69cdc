//! `print`.

use std::collections::VecDeque;

use anyhow::Result;

use super::argv::{text, whole};
use super::stream::Stream;
use super::text::Escapes;
use crate::cli::session::{Session, Wake};
use crate::driver::screen::Screen;
use crate::text::{Token, Tokenizer, tokens};

/// At least this much of a flood's end is printed under the lock. It is many screenfuls.
const KEPT_TOKENS: usize = 2048;

#[derive(clap::Args)]
pub struct Args {
    /// The text [default: standard input, as it arrives]
    #[arg(value_parser = text)]
    text: Vec<String>,
    /// Move the cursor here first
    #[arg(long, value_name = "ROW,COL", value_parser = position)]
    at: Option<(usize, usize)>,
    /// Empty the screen first, without a flicker
    #[arg(long)]
    clear: bool,
    /// Let long text run off the right edge
    #[arg(long)]
    no_wrap: bool,
    #[command(flatten)]
    escapes: Escapes,
}

impl Args {
    fn prepare(&self, screen: &mut Screen) -> crate::Result<()> {
        if self.clear {
            screen.erase();
        }
        self.at.map_or(Ok(()), |(row, col)| screen.set_cursor(row, col))
    }
}

fn position(word: &str) -> crate::Result<(usize, usize)> {
    let (row, col) = word
        .split_once(',')
        .ok_or_else(|| crate::Error::input("write the row, a comma and the column, such as 1,0"))?;
    Ok((whole(row)?, whole(col)?))
}

pub fn run(session: &mut Session, args: Args) -> Result<()> {
    if args.text.is_empty() && !session.in_batch {
        return follow(session, &args);
    }
    let tokens = tokens(&args.text.join(" "), session.settings.rom, args.escapes.escapes)?;
    session.edit(|screen| args.prepare(screen).and_then(|()| screen.print(&tokens, !args.no_wrap)))
}

fn follow(session: &mut Session, args: &Args) -> Result<()> {
    // A wrong position should not wait for input to be told.
    args.prepare(&mut session.peek()?.screen)?;
    let mut stream = Stream::stdin()?;
    session.stay_if_it_works(stream.work()?)?;
    let mut rom = session.settings.rom;
    let mut tokenizer = Tokenizer::new(rom, args.escapes.escapes);
    let mut is_first = true;
    while !stream.has_ended() {
        if stream.wait(session, None)? != Wake::Ready {
            continue;
        }
        if rom != session.settings.rom {
            rom = session.settings.rom;
            tokenizer = Tokenizer::new(rom, args.escapes.escapes);
        }
        let mut backlog = Backlog::new(args, session.peek()?.screen, is_first);
        stream.catch_up(session, |text, is_last| {
            let mut tokens = Vec::new();
            tokenizer.feed(text, &mut tokens)?;
            if is_last {
                tokenizer.finish(&mut tokens)?;
            }
            Ok(backlog.push(tokens)?)
        })?;
        session.edit_saved(|saved| backlog.print(&mut saved.screen))?;
        is_first = false;
    }
    Ok(())
}

/// One frame's worth of a pipe. All but the end of a flood is printed on a copy of the screen, without the lock.
struct Backlog<'a> {
    args: &'a Args,
    is_first: bool,
    original: Screen,
    /// `None` until there is a flood.
    copy: Option<Screen>,
    recent: VecDeque<Vec<Token>>,
}

impl<'a> Backlog<'a> {
    fn new(args: &'a Args, original: Screen, is_first: bool) -> Self {
        Self { args, is_first, original, copy: None, recent: VecDeque::new() }
    }

    fn push(&mut self, tokens: Vec<Token>) -> crate::Result<()> {
        self.recent.push_back(tokens);
        while self.recent.iter().skip(1).map(Vec::len).sum::<usize>() >= KEPT_TOKENS {
            let needs_preparing = self.is_first && self.copy.is_none();
            let copy = self.copy.get_or_insert_with(|| self.original.clone());
            let oldest = self.recent.pop_front().unwrap_or_default();
            if needs_preparing {
                self.args.prepare(copy)?;
            }
            copy.edit(|copy| copy.print(&oldest, !self.args.no_wrap))?;
        }
        Ok(())
    }

    /// If another command has been there meanwhile, its change stays, and only text that would have scrolled
    /// away is lost.
    fn print(&self, screen: &mut Screen) -> crate::Result<()> {
        let is_untouched = *screen == self.original;
        if let Some(copy) = self.copy.as_ref().filter(|_| is_untouched) {
            screen.clone_from(copy);
        }
        screen.edit(|screen| {
            if self.is_first && !(is_untouched && self.copy.is_some()) {
                self.args.prepare(screen)?;
            }
            self.recent.iter().try_for_each(|tokens| screen.print(tokens, !self.args.no_wrap))
        })
    }
}
