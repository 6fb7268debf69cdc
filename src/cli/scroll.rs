//! `scroll`.

use std::time::{Duration, Instant};

use anyhow::Result;

use super::argv::{parse_with, text, whole};
use super::stream::{LineReader, Stream};
use super::text::Escapes;
use super::wrong_input;
use crate::cli::session::{Preview, Session, Wake, Work, poll_now, readable};
use crate::driver::screen::Align;
use crate::linux::settings::Settings;
use crate::linux::store::Mailbox;
use crate::pages::marquee::{Marquee, Pace};
use crate::text::Symbol;
use crate::text::parse_duration;

#[derive(clap::Args)]
pub struct Args {
    /// The row, from 0
    #[arg(value_parser = whole::<usize>)]
    row: usize,
    /// The text, of any length [default: each line of standard input, as it arrives]
    #[arg(value_parser = text)]
    text: Vec<String>,
    /// The time between steps
    #[arg(long, value_name = "DURATION", default_value = "300ms", value_parser = parse_with(parse_duration))]
    speed: Duration,
    /// How long the text rests at its start, each time round
    #[arg(long, value_name = "DURATION", default_value = "1s", value_parser = parse_with(parse_duration))]
    pause: Duration,
    /// Go round once and stop at the start
    #[arg(long)]
    once: bool,
    #[command(flatten)]
    escapes: Escapes,
}

/// What is on the row.
enum Title {
    Still(Vec<Symbol>),
    Moving(Marquee),
}

impl Title {
    fn new(text: &str, args: &Args, settings: &Settings) -> crate::Result<Self> {
        let cols = settings.geometry.cols();
        let mut line = args.escapes.row(&[text.into()], settings.rom)?;
        // Whoever types a short text wants to see it move; a short title in a stream is better read at rest.
        if args.text.is_empty() && line.len() <= cols {
            return Ok(Self::Still(line));
        }
        // Short text should not chase its own tail.
        line.resize(line.len().max(cols), Symbol::SPACE);
        Ok(Self::Moving(Marquee::new(line, Pace { step: args.speed, rest: args.pause }, Instant::now())))
    }

    fn window(&self, cols: usize) -> Vec<Symbol> {
        match self {
            Self::Still(line) => line.clone(),
            Self::Moving(marquee) => marquee.window(cols),
        }
    }

    /// `None` once it has stopped for good.
    fn next_move(&self, args: &Args) -> Option<Instant> {
        match self {
            Self::Moving(marquee) if !args.once || marquee.laps() == 0 => Some(marquee.next_move()),
            _ => None,
        }
    }
}

pub fn run(session: &mut Session, args: Args) -> Result<()> {
    if args.speed < Duration::from_millis(1) {
        wrong_input!("--speed is the time between steps, and must be at least 1ms");
    }
    if session.in_batch && !args.once {
        wrong_input!("in a batch, scroll needs --once, or the next line would never run");
    }
    if session.in_batch && args.text.is_empty() {
        wrong_input!("in a batch, scroll needs TEXT, since no line reads standard input");
    }
    let mut text = (!args.text.is_empty()).then(|| args.text.join(" "));
    let mut title = text.as_ref().map(|text| Title::new(text, &args, &session.settings)).transpose()?;
    let stream = text.is_none().then(Stream::stdin).transpose()?;
    session.set_preview(if args.once { Preview::Live } else { Preview::Always });
    session.stay(match &stream {
        _ if !args.once => Work::Endless,
        Some(stream) => stream.work()?,
        None => Work::Finite,
    })?;
    session.peek()?.screen.check_row(args.row)?;
    let mut input = stream.map(LineReader::new);
    let mut rivals = take_over(session, args.row)?;
    loop {
        // Asking under the lock keeps a last step from landing on the newer one's text.
        session.edit(|screen| match &title {
            Some(title) if rivals.is_top() => {
                screen.set_row(args.row, &title.window(screen.cols()), Align::Left)
            }
            _ => Ok(()),
        })?;
        let next_move = title.as_ref().and_then(|title| title.next_move(&args));
        input.take_if(|input| input.has_ended());
        if next_move.is_none() && input.is_none() {
            return Ok(());
        }
        let typed = input.as_ref().and_then(LineReader::descriptor);
        let watched: Vec<_> = typed.iter().cloned().chain([readable(&rivals)]).collect();
        let wake = session.wait(&watched, next_move)?;
        let has_input = typed.is_some_and(|descriptor| !poll_now(descriptor).is_empty());
        rivals.receive();
        if wake == Wake::Stopped || !rivals.is_top() {
            return Ok(());
        }
        let before = text.clone();
        if let Some(input) = input.as_mut().filter(|_| has_input) {
            input.catch_up(session, |_, line| line.clone_into(text.get_or_insert_default()))?;
        }
        if wake == Wake::Reloaded {
            rivals = take_over(session, args.row)?;
        }
        match (&text, &mut title) {
            (Some(new), _) if text != before || wake == Wake::Reloaded => {
                title = Some(Title::new(new, &args, &session.settings)?);
            }
            (_, Some(Title::Moving(marquee))) if next_move.is_some() => marquee.advance(Instant::now()),
            _ => {}
        }
    }
}

/// Wakes any older `scroll` on the row, which then finds that it is not the newest, and ends.
fn take_over(session: &mut Session, row: usize) -> Result<Mailbox> {
    let (store, topic) = (session.store()?, format!("scroll-{row}"));
    let mailbox = store.listen(&topic, 0)?;
    store.post(&topic, b"!");
    Ok(mailbox)
}
