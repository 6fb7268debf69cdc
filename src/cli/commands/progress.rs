//! `progress`.

use anyhow::Result;
use indicatif::ProgressBar;

use super::widgets::Label;
use crate::cli::argv::whole;
use crate::cli::exit::wrong_input;
use crate::cli::follow::{Follower, Input, Next, Piece, follow};
use crate::cli::output;
use crate::cli::session::{Event, FirstFrame, Preview, Session, Stream, unless_stopped};
use crate::driver::lcd::Frame;
use crate::linux::settings::Settings;
use crate::text::widgets::label_room;
use crate::text::{cut_length, parse_number, printable, spell_within, symbols};

/// The most wrong lines that are reported. The rest are only counted.
const MAX_REPORTED: u64 = 5;

#[derive(clap::Args)]
pub struct Args {
    /// The row, from 0
    #[arg(long, value_name = "N", default_value = "0", value_parser = whole::<usize>)]
    row: usize,
    #[command(flatten)]
    label: Label,
    /// Show the percentage too
    #[arg(long)]
    percent: bool,
}

/// A wrong line does not end it, since that would break the pipe of the job that is being watched.
pub fn run(session: &mut Session, args: Args) -> Result<()> {
    let input = Input::lines()?;
    session.run_long(input.work()?, FirstFrame::WaitedFor)?;
    let mirror = output::progress_bar(1000).with_message(printable(args.label.text()));
    if !mirror.is_hidden() {
        session.set_preview(Preview::AtEnd);
    }
    let mut bar = Bar { args, mirror, percent: 0.0, is_new: true, wrong: 0 };
    let followed = follow(session, Some(input), &mut bar);
    bar.mirror.abandon();
    unless_stopped(followed)?;
    if bar.wrong > 0 {
        wrong_input!("skipped {} of the input's lines, which were not percentages", bar.wrong);
    }
    Ok(())
}

/// The line as a number, or else the only percentage in it, as in rsync's `1,238,099  42%  110.5MB/s`.
fn percentage(line: &str) -> crate::Result<f64> {
    parse_number(line).or_else(|error| match line.split_once('%') {
        Some((before, after)) if !after.contains('%') => {
            let word = before.trim_end().rsplit([' ', '\t', '(', '[', ':', '=']).next().unwrap_or_default();
            parse_number(word).map_err(|_| error)
        }
        _ => Err(error),
    })
}

struct Bar {
    args: Args,
    /// The same bar on the terminal.
    mirror: ProgressBar,
    percent: f64,
    is_new: bool,
    wrong: u64,
}

impl Bar {
    /// The label is shortened to leave room for the percentage, which has a fixed width so that the bar stays put.
    fn label(&self, settings: &Settings) -> String {
        let mut label: Vec<char> = self.args.label.text().trim_end().chars().collect();
        if !self.args.percent {
            return self.args.label.text().into();
        }
        // Rounding down shows 100% only when the job is done.
        let figure = format!("{:>3}%", self.percent as u8);
        let room = label_room(settings.geometry.cols()).saturating_sub(figure.len() + 1);
        while spell_within(&symbols(&String::from_iter(&label), settings.rom), settings.rom, 0).width() > room
        {
            label.truncate(cut_length(&label, label.len() - 1));
        }
        if label.is_empty() { figure } else { format!("{} {figure}", String::from_iter(label)) }
    }
}

impl Follower for Bar {
    fn take(&mut self, session: &mut Session, line: Piece) -> Result<()> {
        self.is_new = true;
        match percentage(line.text) {
            // pv goes past 100 when it was told too small a size.
            Ok(value) => self.percent = value.clamp(0.0, 100.0),
            Err(_) if line.text.trim().is_empty() => {}
            Err(error) => {
                self.wrong += 1;
                if self.wrong <= MAX_REPORTED {
                    let error = error.at(format_args!("line {}", line.number)).into();
                    session.io(Stream::Error, || self.mirror.suspend(|| output::error(&error)))?;
                }
            }
        }
        Ok(())
    }

    fn show(&mut self, session: &mut Session, event: Event) -> Result<Next> {
        if std::mem::take(&mut self.is_new) || event.needs_redraw() {
            let label = self.label(session.settings());
            session.draw(Frame::new().bar(self.args.row, &label, self.percent))?;
            if !self.mirror.is_hidden() {
                session.io(Stream::Error, || self.mirror.set_position((self.percent * 10.0) as u64))?;
            }
        }
        Ok(Next::AfterInput)
    }
}
