//! Puts a question over the screen until it is answered with the keys. `menu` and `ask` share this.

use std::io::{self, IsTerminal};
use std::time::{Duration, Instant};

use anyhow::Result;

use super::argv::parse_with;
use super::exit::NoAnswer;
use super::session::{Change, Event, FirstFrame, Overlay, Preview, Session, Stacking, Work};
use super::terminal::Keyboard;
use crate::driver::lcd::{Frame, Lines};
use crate::driver::screen::{Align, Light};
use crate::linux::key::Key;
use crate::linux::keypad::{Listener, Stroke};
use crate::pages::menu::{Question, Reply};
use crate::text::parse_duration;

#[derive(clap::Args)]
pub struct Timeout {
    /// Give up when no key has been pressed for this long
    #[arg(long, value_name = "DURATION", value_parser = parse_with(parse_duration))]
    timeout: Option<Duration>,
}

/// Returns the answer once the screen is restored, or fails with [`NoAnswer`].
///
/// Nothing but printing may follow, since a script may act on the answer whatever the exit status.
pub fn ask<Q: Question>(
    session: &mut Session,
    question: Q,
    listener: Listener,
    timeout: Timeout,
) -> Result<Q::Answer> {
    let keyboard = simulate(session)?;
    session.run_long(Work::Finite, FirstFrame::MustWork)?;
    let mut dialog =
        Dialog { question, timeout: timeout.timeout, keyboard, last_key: Instant::now(), next_frame: None };
    // Listen before drawing, so that no key is lost once the question shows.
    let answer = session.listen_for_keys(listener).and_then(|()| dialog.run(session));
    session.set_preview(Preview::Never);
    answer.and_then(|answer| session.end_command().map(|()| answer)).map_err(NoAnswer::if_stopped)
}

/// A simulated display is drawn, and takes the keyboard, only if no script is reading the answer.
fn simulate(session: &mut Session) -> Result<Option<Keyboard>> {
    let is_simulated = session.settings().is_simulated() && !session.caller().is_batch();
    if is_simulated && io::stdout().is_terminal() {
        return Ok(Keyboard::open());
    }
    if is_simulated && io::stderr().is_terminal() {
        session.note("to see this and answer it, run `lcdctl view --follow` in another terminal")?;
    }
    session.set_preview(Preview::Never);
    Ok(None)
}

struct Dialog<Q> {
    question: Q,
    timeout: Option<Duration>,
    keyboard: Option<Keyboard>,
    last_key: Instant,
    /// When the drawing next changes by itself.
    next_frame: Option<Instant>,
}

impl<Q: Question> Dialog<Q> {
    fn run(&mut self, session: &mut Session) -> Result<Q::Answer> {
        self.draw(session, Stacking::OnTop)?;
        loop {
            let keys = self.wait_for_keys(session)?;
            if !keys.is_empty() && !session.is_overlay_visible()? {
                // Nothing may be chosen unseen, so these keys only bring the question back.
                self.draw(session, Stacking::OnTop)?;
                continue;
            }
            for key in keys {
                if key == Stroke::Key(Key::Enter) && !self.is_seen(session)? {
                    break;
                }
                match self.question.press(key, self.last_key) {
                    Reply::Answered(answer) => return Ok(answer),
                    Reply::Cancelled => return Err(NoAnswer.into()),
                    Reply::Open => {}
                }
            }
            self.draw(session, Stacking::InPlace)?;
        }
    }

    /// Returns no keys if the wait ended only because a redraw is due.
    fn wait_for_keys(&mut self, session: &mut Session) -> Result<Vec<Stroke>> {
        let give_up = self.timeout.and_then(|timeout| self.last_key.checked_add(timeout));
        loop {
            let typed = self.keyboard.as_mut().and_then(Keyboard::descriptor);
            let event = session.wait(typed.as_slice(), self.next_frame.into_iter().chain(give_up).min())?;
            // Check the timeout first. Keys carry no time, so a suspended command could otherwise accept a late one.
            if give_up.is_some_and(|time| time <= Instant::now()) {
                return Err(NoAnswer.into());
            }
            let mut keys = session.take_keys();
            keys.extend(self.keyboard.iter_mut().flat_map(Keyboard::take_keys));
            if !keys.is_empty() {
                self.last_key = Instant::now();
            }
            // A key that is only being held wakes the loop many times a second, and needs no redraw.
            if !keys.is_empty() || event != Event::Ready {
                return Ok(keys);
            }
        }
    }

    /// Whether what Enter would choose is visible. This sends a repair, to prove that the display is still there.
    fn is_seen(&mut self, session: &mut Session) -> Result<bool> {
        self.draw(session, Stacking::InPlace)?;
        session.change(Change::Repair)?;
        session.is_overlay_visible()
    }

    fn draw(&mut self, session: &mut Session, stacking: Stacking) -> Result<()> {
        let screen = session.peek()?.screen;
        let view = self.question.draw(screen.cols(), screen.rows(), screen.rom(), Instant::now());
        self.next_frame = view.next;
        let mut frame = Frame::new();
        frame.show_lines(Lines::Symbols(view.rows), Align::Left, false);
        // The overlay expires with the timeout, so that a suspended command does not keep covering the screen.
        let lasting = self.timeout.map(|timeout| timeout.saturating_sub(self.last_key.elapsed()));
        session.show_overlay(Some(Overlay { frame, light: Some(Light::On), lasting, stacking }))
    }
}
