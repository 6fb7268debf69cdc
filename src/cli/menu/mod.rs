//! `menu`.

mod items;

use std::io::{self, IsTerminal};
use std::time::{Duration, Instant};

use anyhow::Result;

use super::argv::{parse_with, text};
use super::keys::NoAnswer;
use super::output;
use super::overlay::Overlay;
use super::terminal::keyboard::Keyboard;
use crate::cli::session::{Keys, Output, Preview, Session, Wake, Work};
use crate::driver::screen::Align;
use crate::linux::key::Key;
use crate::linux::keypad::Listener;
use crate::linux::settings::Connection;
use crate::pages::menu::{Event, Item, ItemId, Kind, Menu};
use crate::text::parse_duration;

#[derive(clap::Args)]
pub struct Args {
    /// What can be chosen [default: the lines of standard input]
    #[arg(value_name = "ITEM")]
    items: Vec<String>,
    /// A row above the items
    #[arg(long, value_name = "TEXT", value_parser = text)]
    title: Option<String>,
    /// Give up when no key has been pressed for this long
    #[arg(long, value_name = "DURATION", value_parser = parse_with(parse_duration))]
    timeout: Option<Duration>,
}

pub fn run(session: &mut Session, args: Args) -> Result<()> {
    let choices = items::gather(&args.items)?;
    let mut menu = Menu::new(args.title.unwrap_or_default());
    let ids: Vec<_> =
        choices.iter().map(|choice| menu.add(Menu::ROOT, Item::new(&choice.text, Kind::Action))).collect();

    let keyboard = simulate(session);
    session.stay_if_it_works(Work::Finite)?;
    // Listening comes first, so that no key is lost once the menu shows.
    let keys = Keys::open(session, Listener::Menu)?;
    let dialog = Dialog { menu, timeout: args.timeout, keyboard };
    let chosen = Overlay::during(session, |session, overlay| dialog.run(session, overlay, keys));
    let chosen = chosen.map_err(NoAnswer::if_stopped)?;

    session.set_preview(Preview::Never);
    let (choice, _) = choices.iter().zip(ids).find(|(_, id)| *id == Some(chosen)).ok_or(NoAnswer)?;
    session.unlock();
    session.before_output(Output::Stdout).map_err(NoAnswer::if_stopped)?;
    output::write(&[&choice.given[..], b"\n"].concat())
}

/// A simulated menu is drawn, and worked from the keyboard, only where no script is reading the choice.
fn simulate(session: &mut Session) -> Option<Keyboard> {
    let is_simulated = matches!(session.settings.connection, Connection::Simulator { .. });
    if is_simulated && io::stdout().is_terminal() {
        return Keyboard::open();
    }
    if is_simulated && io::stderr().is_terminal() {
        output::note("to see this menu and work it, run `lcdctl view --follow` in another terminal");
    }
    session.set_preview(Preview::Never);
    None
}

struct Dialog {
    menu: Menu,
    timeout: Option<Duration>,
    keyboard: Option<Keyboard>,
}

impl Dialog {
    fn run(mut self, session: &mut Session, overlay: &mut Overlay, mut keys: Keys) -> Result<ItemId> {
        overlay.lights = true;
        let mut last_key = Instant::now();
        self.menu.open(last_key);
        loop {
            let next_frame = self.draw(session, overlay)?;
            let give_up = self.timeout.and_then(|timeout| last_key.checked_add(timeout));
            let mut watched = keys.descriptors();
            watched.extend(self.keyboard.as_mut().and_then(Keyboard::descriptor));
            match session.wait(&watched, next_frame.into_iter().chain(give_up).min())? {
                Wake::Stopped => return Err(NoAnswer.into()),
                Wake::Reloaded => keys = keys.reload(session, Listener::Menu)?,
                _ => {}
            }

            let mut pressed = keys.take(session)?;
            pressed.extend(self.keyboard.iter_mut().flat_map(Keyboard::take_keys));
            if pressed.is_empty() {
                if give_up.is_some_and(|time| time <= Instant::now()) {
                    return Err(NoAnswer.into());
                }
                continue;
            }
            last_key = Instant::now();
            if !overlay.is_on_top(session)? {
                // Nothing may be chosen unseen, so this key only brings the menu back.
                overlay.raise();
                pressed.remove(0);
            }
            if let Some(outcome) = pressed.into_iter().find_map(|key| self.press(key, last_key)) {
                return Ok(outcome?);
            }
        }
    }

    /// `None` while the menu goes on.
    fn press(&mut self, key: Key, now: Instant) -> Option<Result<ItemId, NoAnswer>> {
        match self.menu.press(key, now)[..] {
            [Event::Selected(id), ..] => Some(Ok(id)),
            [Event::Left(_)] => Some(Err(NoAnswer)),
            _ => None,
        }
    }

    /// Returns when the menu next changes by itself.
    fn draw(&mut self, session: &mut Session, overlay: &mut Overlay) -> Result<Option<Instant>> {
        let mut next = None;
        overlay.draw(session, None, |screen| {
            let view = self.menu.draw(screen.cols(), screen.rows(), screen.rom(), Instant::now());
            next = view.next;
            screen.show(&view.rows, Align::Left, false)
        })?;
        Ok(next)
    }
}
