//! `print`.

use std::collections::VecDeque;

use anyhow::Result;

use crate::cli::argv::{text, whole};
use crate::cli::follow::{Follower, Input, Next, Piece, follow};
use crate::cli::session::{Event, FirstFrame, Session};
use crate::cli::text_options::Escapes;
use crate::driver::lcd::Frame;
use crate::driver::screen::Screen;
use crate::text::{Rom, Token, Tokenizer, tokens};

/// In a flood of input, at least this many of the last tokens are printed under the lock. That is many screenfuls.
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
    /// What comes before the text.
    fn start(&self) -> Frame {
        let mut frame = Frame::new();
        if self.clear {
            frame.clear();
        }
        if let Some((row, col)) = self.at {
            frame.set_cursor(row, col);
        }
        frame
    }
}

fn position(word: &str) -> crate::Result<(usize, usize)> {
    let (row, col) = word
        .split_once(',')
        .ok_or_else(|| crate::Error::input("write the row, a comma and the column, such as 1,0"))?;
    Ok((whole(row)?, whole(col)?))
}

pub fn run(session: &mut Session, args: Args) -> Result<()> {
    let (escapes, wrap, rom) = (args.escapes.escapes, !args.no_wrap, session.settings().rom);
    // Wrong input should be told without waiting for the display, or for more input.
    if !args.text.is_empty() || session.caller().is_batch() {
        let text = args.text.join(" ");
        if escapes {
            tokens(&text, rom, escapes)?;
        }
        return session.draw(args.start().print_with(&text, escapes, wrap));
    }
    args.start().apply(&mut session.peek()?.screen)?;
    let input = Input::text()?;
    session.run_long(input.work()?, FirstFrame::MustWork)?;
    let tokenizer = Tokenizer::new(rom, escapes);
    let mut printer = Printer { start: args.start(), escapes, wrap, rom, tokenizer, backlog: None };
    follow(session, Some(input), &mut printer)
}

struct Printer {
    /// Emptied once the first frame has used it.
    start: Frame,
    escapes: bool,
    wrap: bool,
    rom: Rom,
    tokenizer: Tokenizer,
    backlog: Option<Backlog>,
}

impl Follower for Printer {
    fn take(&mut self, session: &mut Session, piece: Piece) -> Result<()> {
        if self.rom != session.settings().rom {
            self.rom = session.settings().rom;
            self.tokenizer = Tokenizer::new(self.rom, self.escapes);
        }
        let mut tokens = Vec::new();
        self.tokenizer.feed(piece.text, &mut tokens)?;
        if piece.is_last {
            self.tokenizer.finish(&mut tokens)?;
        }
        let backlog = match &mut self.backlog {
            Some(backlog) => backlog,
            none => none.insert(Backlog {
                start: std::mem::take(&mut self.start),
                wrap: self.wrap,
                original: session.peek()?.screen,
                copy: None,
                recent: VecDeque::new(),
            }),
        };
        Ok(backlog.push(tokens)?)
    }

    fn show(&mut self, session: &mut Session, _: Event) -> Result<Next> {
        if let Some(backlog) = self.backlog.take() {
            session.edit(|saved| backlog.print(&mut saved.screen))?;
        }
        Ok(Next::AfterInput)
    }
}

/// One frame's worth of a pipe. All but the end of a flood is printed on a copy of the screen, without the lock.
struct Backlog {
    start: Frame,
    wrap: bool,
    original: Screen,
    /// `None` until there is a flood.
    copy: Option<Screen>,
    recent: VecDeque<Vec<Token>>,
}

impl Backlog {
    fn push(&mut self, tokens: Vec<Token>) -> crate::Result<()> {
        self.recent.push_back(tokens);
        while self.recent.iter().skip(1).map(Vec::len).sum::<usize>() >= KEPT_TOKENS {
            let copy = match &mut self.copy {
                Some(copy) => copy,
                none => {
                    let copy = none.insert(self.original.clone());
                    self.start.apply(copy)?;
                    copy
                }
            };
            let oldest = self.recent.pop_front().unwrap_or_default();
            copy.edit(|copy| copy.print(&oldest, self.wrap))?;
        }
        Ok(())
    }

    /// If another command has been there meanwhile, its change stays, and only text that would have scrolled
    /// away is lost.
    fn print(&self, screen: &mut Screen) -> crate::Result<()> {
        let copy = if *screen == self.original { self.copy.as_ref() } else { None };
        if let Some(copy) = copy {
            screen.clone_from(copy);
        }
        screen.edit(|screen| {
            if copy.is_none() {
                self.start.apply(screen)?;
            }
            self.recent.iter().try_for_each(|tokens| screen.print(tokens, self.wrap))
        })
    }
}
