//! Puts the program's finished screens on the real display, and gives advice while the program runs.

use std::io::IsTerminal;
use std::time::{Duration, Instant};

use anyhow::Result;

use super::advice::Adviser;
use super::link::Link;
use super::picture::Picture;
use super::program::Program;
use crate::cli::output;
use crate::cli::session::{Event, Preview, Session, Stopped, readable};
use crate::linux::keypad::Listener;

/// How often to check whether the user needs advice, or the program needs keys.
const CHECK_INTERVAL: Duration = Duration::from_millis(1500);

#[derive(Default)]
pub struct Painting {
    /// The last picture that was saved.
    shown: Option<Picture>,
    /// The picture that is waiting for the display.
    wanted: Option<Picture>,
    has_keys: bool,
    pub adviser: Adviser,
}

impl Painting {
    /// Paints each finished screen until the program ends. It never makes the program wait for the display.
    pub fn follow(&mut self, session: &mut Session, link: &Link, program: &Program) -> Result<()> {
        program.kill_with_us(|| session.helper_pipe());
        let mut next_check = Instant::now() + CHECK_INTERVAL;
        while !program.has_ended() {
            let wants_keys = {
                let mut emulator = link.emulator();
                emulator.buttons.press(&session.take_keys());
                self.wanted = emulator.finished.take().or(self.wanted.take());
                emulator.buttons.are_read
            };
            self.paint(session)?;
            // The display's folder is used only after a frame has worked, because waiting for it would block.
            let working = self.shown.as_ref().filter(|_| self.wanted.is_none());
            if wants_keys && working.is_some() && !std::mem::replace(&mut self.has_keys, true) {
                session.listen_for_keys(Listener::Pages)?;
            }
            if next_check <= Instant::now() {
                next_check = Instant::now() + CHECK_INTERVAL;
                let mut advice =
                    Vec::from_iter(self.adviser.while_running(&link.emulator(), session.settings()));
                advice.extend(self.adviser.about_rivals(session, working)?);
                advice.iter().try_for_each(|advice| session.note(advice))?;
                continue;
            }
            // The program may have printed, and a redrawn simulator would erase that.
            output::keep_drawing();
            let event = session.wait(&[readable(link), readable(program)], Some(next_check))?;
            if event >= Event::Repaired && self.wanted.is_none() {
                self.wanted = self.shown.clone();
            }
            if event.needs_redraw() {
                self.shown = None;
            }
        }
        Ok(())
    }

    fn paint(&mut self, session: &mut Session) -> Result<()> {
        let Some(wanted) = &self.wanted else { return Ok(()) };
        let settings = session.settings().clone();
        let is_saved = session.try_edit(|saved| {
            wanted.draw(&mut saved.screen, self.shown.as_ref(), &settings);
            Ok(())
        })?;
        if is_saved {
            self.shown = self.wanted.take();
            session.set_preview(preview());
        }
        Ok(())
    }

    /// Shows the picture that the program left, with the usual retries.
    pub fn leave(&mut self, session: &mut Session, last: &Picture, is_new: bool) -> Result<()> {
        output::keep_drawing();
        if is_new || self.wanted.is_some() || self.shown.as_ref() != Some(last) {
            session.set_preview(preview());
            let settings = session.settings().clone();
            let saved = session.edit(|saved| {
                last.draw(&mut saved.screen, self.shown.as_ref(), &settings);
                Ok(())
            });
            if saved.as_ref().is_err_and(|error| error.is::<Stopped>()) {
                anyhow::bail!(
                    "the program's last screen was not shown, because the display was not ready in time"
                );
            }
            saved?;
        }
        self.adviser.about_rivals(session, Some(last))?.map_or(Ok(()), |advice| session.note(&advice))
    }
}

/// Standard output belongs to the program, so the simulator is drawn there only if it is a terminal.
fn preview() -> Preview {
    if std::io::stdout().is_terminal() { Preview::Live } else { Preview::Never }
}
