//! `notify`.

use std::time::{Duration, Instant};

use anyhow::Result;

use crate::cli::argv::{parse_with, text};
use crate::cli::exit::wrong_input;
use crate::cli::follow::{Follower, Input, Next, Piece, follow};
use crate::cli::session::{Event, FirstFrame, Overlay, Preview, Session, Stacking, Work};
use crate::cli::text_options::LayoutArgs;
use crate::driver::screen::Light;
use crate::pages::flash;
use crate::text::parse_duration;

/// Tells `status` that the display is not idle.
pub const ALERT_TOPIC: &str = "alert";

/// Lines of standard input that come this close together are the rows of one notification.
const TOGETHER: Duration = Duration::from_millis(100);

#[derive(clap::Args)]
pub struct Args {
    /// One for each row [default: standard input, where later lines replace earlier ones]
    #[arg(value_name = "LINE", value_parser = text)]
    lines: Vec<String>,
    /// How long it stays
    #[arg(long = "for", value_name = "DURATION", default_value = "5s", value_parser = parse_with(parse_duration))]
    lasting: Duration,
    /// Light a dark panel meanwhile
    #[arg(long)]
    light: bool,
    /// Flash the backlight meanwhile
    #[arg(long)]
    flash: bool,
    #[command(flatten)]
    layout: LayoutArgs,
}

pub fn run(session: &mut Session, args: Args) -> Result<()> {
    if args.lines.is_empty() && session.caller().is_batch() {
        wrong_input!("in a batch, notify needs a LINE, since no line reads standard input");
    }
    args.layout.check(session, &args.lines)?;
    session.set_preview(Preview::Always);
    let input = if args.lines.is_empty() { Some(Input::lines()?) } else { None };
    session.run_long(input.as_ref().map_or(Ok(Work::Finite), Input::work)?, FirstFrame::WaitedFor)?;
    let mut notifier = Notifier {
        lines: args.lines.clone(),
        is_new: input.is_none(),
        began: None,
        until: None,
        next_flash: None,
        args,
    };
    follow(session, input, &mut notifier)
}

struct Notifier {
    args: Args,
    lines: Vec<String>,
    is_new: bool,
    /// When the first of `lines` came.
    began: Option<Instant>,
    /// When the notification ends.
    until: Option<Instant>,
    next_flash: Option<Instant>,
}

impl Follower for Notifier {
    fn take(&mut self, session: &mut Session, line: Piece) -> Result<()> {
        if self.began.is_none_or(|time| time.elapsed() > TOGETHER) {
            self.lines.clear();
            self.began = Some(Instant::now());
        }
        if self.lines.len() < session.settings().geometry.rows() {
            self.lines.push(line.text.into());
            self.is_new = true;
        }
        Ok(())
    }

    fn show(&mut self, session: &mut Session, _: Event) -> Result<Next> {
        if std::mem::take(&mut self.is_new) {
            self.draw(session, self.args.lasting, Stacking::OnTop)?;
            self.until = Some(Instant::now() + self.args.lasting);
            session.with_store(|store| {
                store.post(ALERT_TOPIC, b"!");
                Ok(())
            })?;
        } else if self.until.take_if(|time| *time <= Instant::now()).is_some() {
            session.show_overlay(None)?;
        } else if let Some(until) =
            self.until.filter(|_| self.next_flash.is_some_and(|time| time <= Instant::now()))
        {
            self.draw(session, until.saturating_duration_since(Instant::now()), Stacking::InPlace)?;
        }
        Ok(self.until.map(|until| self.next_flash.map_or(until, |flash| flash.min(until))).into())
    }
}

impl Notifier {
    fn draw(&mut self, session: &mut Session, left: Duration, stacking: Stacking) -> Result<()> {
        let now = Instant::now();
        let flashing = self.args.flash.then(|| flash(now - self.args.lasting.saturating_sub(left), now));
        self.next_flash = flashing.map(|(_, next)| next);
        let light = flashing.and_then(|(light, _)| session.settings().nearest_light(light));
        let (frame, light) =
            (self.args.layout.frame(&self.lines), light.or(self.args.light.then_some(Light::On)));
        session.show_overlay(Some(Overlay { frame, light, lasting: Some(left), stacking }))
    }
}
