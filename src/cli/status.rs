//! `status`.

use std::ops::Range;
use std::time::{Duration, Instant};

use anyhow::Result;

use super::argv::{shielded, text, whole};
use super::{output, wrong_input};
use crate::error::refuse;
use crate::input::parse_duration;
use crate::runtime::{Preview, Session, Wake, Work};
use crate::screen::{Align, Light, Screen};
use crate::settings::{Settings, Sources};
use crate::status::{Frame, Status, StatusConfig};
use crate::text::Symbol;

#[derive(clap::Args, Clone, Default)]
pub struct Args {
    /// Templates such as '{hostname} {temp}', one for each row [default: the config's pages]
    #[arg(value_name = "LINE", value_parser = text)]
    lines: Vec<String>,
    /// Use only these rows, and leave the rest to other commands
    #[arg(long, value_name = "A-B", value_parser = rows)]
    rows: Option<Range<usize>>,
    /// How long each page stays
    #[arg(long, value_name = "DURATION", value_parser = shielded(parse_duration))]
    interval: Option<Duration>,
    /// Show the first page and exit
    #[arg(long)]
    once: bool,
}

fn rows(word: &str) -> crate::Result<Range<usize>> {
    let (first, last) = word.split_once('-').unwrap_or((word, word));
    match (whole::<u8>(first)?, whole::<u8>(last)?) {
        (first, last) if first <= last => Ok(first.into()..usize::from(last) + 1),
        (first, last) => refuse!("the first row comes first: write {last}-{first}"),
    }
}

/// The pages, and what of them was last put on the screen.
pub struct Pages {
    pub missing_programs: Vec<String>,
    status: Status,
    rows: Range<usize>,
    slots: usize,
    shown: Option<Vec<Vec<Symbol>>>,
    /// The schedule acts only when it changes, so that `backlight on` at night lasts.
    lit: Option<bool>,
}

impl Pages {
    pub fn new(args: &Args, sources: &Sources, settings: &Settings) -> crate::Result<Self> {
        let mut config = match &sources.status {
            Some((item, file)) => match item.as_table_like() {
                Some(table) => StatusConfig::from_toml(table).map_err(|error| error.at(file.display()))?,
                None => refuse!("{}: `status` must be a table, [status]", file.display()),
            },
            None => StatusConfig::default(),
        };
        if !args.lines.is_empty() {
            config = config.with_lines(&args.lines)?;
        }
        if let Some(interval) = args.interval {
            config = config.with_interval(interval);
        }
        let rows = args.rows.clone().unwrap_or(0..settings.geometry.rows());
        Screen::new(settings.geometry, settings.rom).check_row(rows.end - 1)?;
        let status = Status::new(&config, settings.geometry.cols(), rows.len(), settings.rom)?;
        Ok(Self {
            missing_programs: config.missing_programs(),
            status,
            rows,
            slots: 0,
            shown: None,
            lit: None,
        })
    }

    fn warn(&self) {
        self.missing_programs.iter().for_each(|warning| output::warn(warning));
    }

    /// Takes the lock only if there is something to do. Returns when to call again.
    fn update(&mut self, session: &mut Session) -> Result<Instant> {
        let (can_light, now) = (session.settings.check_light(Light::On).is_ok(), Instant::now());
        let mut frame = self.status.frame(now, self.slots);
        if self.shown.as_ref() != Some(&frame.rows) || frame.backlight != self.lit {
            session.edit(|screen| self.draw(screen, &mut frame, now, can_light))?;
            (self.shown, self.lit) = (Some(frame.rows), frame.backlight);
        }
        Ok(frame.next)
    }

    fn draw(
        &mut self,
        screen: &mut Screen,
        frame: &mut Frame,
        now: Instant,
        can_light: bool,
    ) -> crate::Result<()> {
        // A schedule that has been taken away must not leave the display dark.
        if can_light && frame.backlight != self.lit {
            screen.backlight.set(Light::switch(frame.backlight.unwrap_or(true)));
        }
        self.fill(screen, |pages, slots| {
            if std::mem::replace(&mut pages.slots, slots) != slots {
                *frame = pages.status.frame(now, slots);
            }
            frame.rows.clone()
        })
    }

    fn fill(
        &mut self,
        screen: &mut Screen,
        lines: impl FnOnce(&mut Self, usize) -> Vec<Vec<Symbol>>,
    ) -> crate::Result<()> {
        // One-line mode can darken rows under us.
        match self.rows.start..self.rows.end.min(screen.rows()) {
            rows if rows.is_empty() => Ok(()),
            rows => screen.set_rows(rows, Align::Left, |_, slots| Ok(lines(self, slots))),
        }
    }
}

pub fn run(session: &mut Session, args: Args) -> Result<()> {
    if session.in_batch && !args.once {
        wrong_input!("in a batch, status needs --once, or the next line would never run");
    }
    let mut pages = Pages::new(&args, &session.sources, &session.settings)?;
    pages.warn();
    if args.once {
        pages.status.settle();
        let (now, can_light) = (Instant::now(), session.settings.check_light(Light::On).is_ok());
        let mut frame = pages.status.frame(now, 0);
        return session.edit(|screen| pages.draw(screen, &mut frame, now, can_light));
    }
    session.set_preview(Preview::Always);
    session.stay(Work::Endless)?;
    let checked = args.clone();
    session.check_reloads(move |sources, settings| Pages::new(&checked, sources, settings).map(drop));
    loop {
        let next = pages.update(session)?;
        match session.wait(&[], Some(next))? {
            Wake::Stopped => break,
            Wake::Reloaded => {
                pages = Pages { lit: pages.lit, ..Pages::new(&args, &session.sources, &session.settings)? };
                pages.warn();
            }
            Wake::Repaired => pages.shown = None,
            Wake::Elapsed | Wake::Ready => {}
        }
    }
    let farewell = pages.status.farewell(pages.slots);
    session.edit(|screen| pages.fill(screen, |_, _| farewell.clone()))
}
