//! The `scroll` command.

use std::time::{Duration, Instant};

use anyhow::Result;

use crate::cli::argv::{parse_with, text, whole};
use crate::cli::exit::wrong_input;
use crate::cli::follow::{Follower, Input, Next, Piece, follow};
use crate::cli::session::{Caller, Event, FirstFrame, Preview, Session, Work};
use crate::cli::text_options::Escapes;
use crate::driver::screen::Align;
use crate::linux::settings::Settings;
use crate::pages::marquee::{Marquee, Pace};
use crate::text::{Symbol, parse_duration};

/// Each `scroll` listens to this topic and its row. A new one posts there, which ends any older one on the row.
pub const SCROLL_TOPIC: &str = "scroll-";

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

/// The text on the row, and whether it moves.
enum Title {
    Still(Vec<Symbol>),
    Moving(Marquee),
}

impl Title {
    fn new(text: &str, args: &Args, settings: &Settings) -> crate::Result<Self> {
        let cols = settings.geometry.cols();
        let mut line = args.escapes.lines(&[text.into()]).joined(settings.rom)?;
        // Short text from standard input stands still, since that is easier to read. Short typed text moves.
        if args.text.is_empty() && line.len() <= cols {
            return Ok(Self::Still(line));
        }
        // Pad short text to a full row, so that it is not shown twice at once.
        line.resize(line.len().max(cols), Symbol::SPACE);
        Ok(Self::Moving(Marquee::new(line, Pace { step: args.speed, rest: args.pause }, Instant::now())))
    }

    fn window(&self, cols: usize) -> Vec<Symbol> {
        match self {
            Self::Still(line) => line.clone(),
            Self::Moving(marquee) => marquee.window(cols),
        }
    }

    /// The time of the next step, or `None` if the text has stopped.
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
    if *session.caller() == Caller::Batch && !args.once {
        wrong_input!("in a batch, scroll needs --once, or the next line would never run");
    }
    if session.caller().is_batch() && args.text.is_empty() {
        wrong_input!("in a batch, scroll needs TEXT, since no line reads standard input");
    }
    let (mut text, mut title, mut input) = (None, None, None);
    if args.text.is_empty() {
        input = Some(Input::lines()?);
    } else {
        title = Some(Title::new(text.insert(args.text.join(" ")), &args, session.settings())?);
    }
    session.set_preview(if args.once { Preview::Live } else { Preview::Always });
    let work = match &input {
        _ if !args.once => Work::Endless,
        Some(input) => input.work()?,
        None => Work::Finite,
    };
    session.run_long(work, FirstFrame::WaitedFor)?;
    session.peek()?.screen.check_row(args.row)?;

    let topic = format!("{SCROLL_TOPIC}{}", args.row);
    session.with_store(|store| {
        store.post(&topic, b"!");
        Ok(())
    })?;
    session.listen(&[&topic])?;
    follow(session, input, &mut Scroller { args, topic, text, title, is_new: false })
}

struct Scroller {
    args: Args,
    topic: String,
    text: Option<String>,
    title: Option<Title>,
    is_new: bool,
}

impl Follower for Scroller {
    fn take(&mut self, _: &mut Session, line: Piece) -> Result<()> {
        if self.text.as_deref() != Some(line.text) {
            self.text = Some(line.text.into());
            self.is_new = true;
        }
        Ok(())
    }

    fn show(&mut self, session: &mut Session, event: Event) -> Result<Next> {
        let starts_again = std::mem::take(&mut self.is_new) || event == Event::Reloaded;
        let was_moving = self.title.as_ref().is_some_and(|title| title.next_move(&self.args).is_some());
        match (&self.text, &mut self.title) {
            (Some(text), _) if starts_again => {
                self.title = Some(Title::new(text, &self.args, session.settings())?)
            }
            (_, Some(Title::Moving(marquee))) if was_moving => marquee.advance(Instant::now()),
            _ => {}
        }
        let is_drawn = session.edit_unless_replaced(&self.topic, |screen| match &self.title {
            Some(title) => screen.set_row(self.args.row, &title.window(screen.cols()), Align::Left),
            None => Ok(()),
        })?;
        if !is_drawn {
            return Ok(Next::Never);
        }
        Ok(self.title.as_ref().and_then(|title| title.next_move(&self.args)).into())
    }
}
