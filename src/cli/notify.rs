//! `notify`.

use std::time::{Duration, Instant};

use anyhow::Result;

use super::argv::{parse_with, text};
use super::overlay::Overlay;
use super::stream::{LineReader, Stream};
use super::text::LayoutArgs;
use super::wrong_input;
use crate::cli::session::{Preview, Session, Wake, Work};
use crate::text::parse_duration;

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
    #[command(flatten)]
    layout: LayoutArgs,
}

impl Args {
    /// Returns when it should go.
    fn show(&self, session: &mut Session, overlay: &mut Overlay, lines: &[String]) -> Result<Instant> {
        overlay.lights = self.light;
        overlay.draw(session, Some(self.lasting), |screen| self.layout.show(screen, lines))?;
        // A status display counts this as a reason to stay lit.
        session.store()?.post("alert", b"!");
        Ok(Instant::now() + self.lasting)
    }
}

pub fn run(session: &mut Session, args: Args) -> Result<()> {
    if args.lines.is_empty() && session.in_batch {
        wrong_input!("in a batch, notify needs a LINE, since no line reads standard input");
    }
    args.layout.check(&args.lines, &session.settings)?;
    session.set_preview(Preview::Always);
    if args.lines.is_empty() {
        let stream = Stream::stdin()?;
        session.stay(stream.work()?)?;
        return Overlay::during(session, |session, overlay| follow(session, overlay, &args, stream));
    }
    session.stay(Work::Finite)?;
    Overlay::during(session, |session, overlay| {
        args.show(session, overlay, &args.lines)?;
        session.sleep(args.lasting)
    })
}

fn follow(session: &mut Session, overlay: &mut Overlay, args: &Args, stream: Stream) -> Result<()> {
    let mut input = LineReader::new(stream);
    let (mut lines, mut began) = (Vec::new(), None::<Instant>);
    let mut until = None;
    while !input.has_ended() || until.is_some() {
        if input.wait(session, until)? == Wake::Ready {
            let (rows, mut is_new) = (session.settings.geometry.rows(), false);
            input.catch_up(session, |_, line| {
                if began.is_none_or(|time| time.elapsed() > TOGETHER) {
                    (lines, began) = (Vec::new(), Some(Instant::now()));
                }
                if lines.len() < rows {
                    lines.push(line.into());
                    is_new = true;
                }
            })?;
            if is_new {
                until = Some(args.show(session, overlay, &lines)?);
            }
        }
        if until.take_if(|time| *time <= Instant::now()).is_some() {
            overlay.remove(session)?;
        }
    }
    Ok(())
}
