//! Puts the program's pictures on the real display, and never waits for it.

use std::io::IsTerminal;
use std::time::Instant;

use anyhow::Result;

use super::link::Link;
use super::picture::Picture;
use super::program::Program;
use crate::cli::output;
use crate::cli::session::{Event, Preview, Session, readable, unless_stopped};

#[derive(Default)]
pub struct Painting {
    /// The last picture that was saved.
    shown: Option<Picture>,
    /// One that has yet to be.
    wanted: Option<Picture>,
}

impl Painting {
    /// Paints each picture when it is due, until the program ends.
    pub fn follow(&mut self, session: &mut Session, link: &Link, program: &Program) -> Result<()> {
        program.kill_with_us(|| session.helper_pipe());
        while !program.has_ended() {
            let (due, next) = link.take_picture(Instant::now());
            if let Some(due) = due {
                self.wanted =
                    Some(due).filter(|due| self.wanted.is_some() || Some(due) != self.shown.as_ref());
            }
            if let Some(wanted) = &self.wanted {
                let settings = session.settings().clone();
                if session.try_edit(|saved| {
                    wanted.draw(&mut saved.screen, self.shown.as_ref(), &settings);
                    Ok(())
                })? {
                    self.shown = self.wanted.take();
                    session.set_preview(preview());
                }
            }
            // The program may have printed, and a redrawn simulator would erase that.
            output::keep_drawing();
            let event = session.wait(&[readable(link), readable(program)], next)?;
            if event >= Event::Repaired && self.wanted.is_none() {
                self.wanted = self.shown.clone();
            }
            if event.needs_redraw() {
                self.shown = None;
            }
        }
        Ok(())
    }

    /// Shows the picture that the program left.
    pub fn leave(&self, session: &mut Session, last: Option<Picture>) -> Result<()> {
        output::keep_drawing();
        let Some(last) = last.filter(|last| Some(last) != self.shown.as_ref()) else { return Ok(()) };
        session.set_preview(preview());
        let settings = session.settings().clone();
        unless_stopped(session.edit(|saved| {
            last.draw(&mut saved.screen, self.shown.as_ref(), &settings);
            Ok(())
        }))
    }
}

/// Standard output is the program's, so only a person at a terminal is shown the simulator.
fn preview() -> Preview {
    if std::io::stdout().is_terminal() { Preview::Live } else { Preview::Never }
}
