//! `menu`.

mod items;

use std::io::{self, IsTerminal};
use std::time::{Duration, Instant};

use anyhow::Result;

use self::items::Choice;
use crate::cli::argv::{parse_with, text};
use crate::cli::exit::{NoAnswer, wrong_input};
use crate::cli::session::{Change, FirstFrame, Overlay, Preview, Session, Stacking, Work};
use crate::cli::terminal::Keyboard;
use crate::driver::lcd::{Frame, Lines};
use crate::driver::screen::Align;
use crate::linux::key::Key;
use crate::linux::keypad::Listener;
use crate::pages::menu::{Event, Item, ItemId, Kind, Menu};
use crate::text::{harmless, parse_duration};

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
    if args.items.is_empty() && session.caller().is_batch() {
        wrong_input!("in a batch, menu needs an ITEM, since no line reads standard input");
    }
    let choices = items::gather(&args.items)?;
    let mut menu = Menu::new(args.title.unwrap_or_default());
    let ids: Vec<_> =
        choices.iter().map(|choice| menu.add(Menu::ROOT, Item::new(&choice.text, Kind::Action))).collect();

    let keyboard = simulate(session)?;
    session.run_long(Work::Finite, FirstFrame::MustWork)?;
    let mut dialog =
        Dialog { menu, timeout: args.timeout, keyboard, last_key: Instant::now(), next_frame: None };
    let chosen = dialog.run(session).map_err(NoAnswer::if_stopped)?;
    let (choice, _) = choices.iter().zip(ids).find(|(_, id)| *id == Some(chosen)).ok_or(NoAnswer)?;
    print(session, choice).map_err(NoAnswer::if_stopped)
}

/// Printing comes after all that can fail, since a script may act on the choice whatever the exit status.
fn print(session: &mut Session, choice: &Choice) -> Result<()> {
    session.set_preview(Preview::Never);
    session.end_command()?;
    if session.caller().is_batch() {
        return session.print_line(&choice.text);
    }
    if io::stdout().is_terminal() {
        // An item may be a file's name, with an escape sequence in it.
        return session.print_line(harmless(&choice.text));
    }
    session.print(&[&choice.given[..], b"\n"].concat())
}

/// A simulated menu is drawn, and worked from the keyboard, only where no script is reading the choice.
fn simulate(session: &mut Session) -> Result<Option<Keyboard>> {
    let is_simulated = session.settings().is_simulated() && !session.caller().is_batch();
    if is_simulated && io::stdout().is_terminal() {
        return Ok(Keyboard::open());
    }
    if is_simulated && io::stderr().is_terminal() {
        session.note("to see this menu and work it, run `lcdctl view --follow` in another terminal")?;
    }
    session.set_preview(Preview::Never);
    Ok(None)
}

struct Dialog {
    menu: Menu,
    timeout: Option<Duration>,
    keyboard: Option<Keyboard>,
    last_key: Instant,
    /// When the menu next changes by itself.
    next_frame: Option<Instant>,
}

impl Dialog {
    fn run(&mut self, session: &mut Session) -> Result<ItemId> {
        // Listening comes first, so that no key is lost once the menu shows.
        session.listen_for_keys(Listener::Menu)?;
        self.menu.open(self.last_key);
        self.draw(session, Stacking::OnTop)?;
        loop {
            let keys = self.wait_for_keys(session)?;
            if !keys.is_empty() && !session.is_overlay_visible()? {
                // Nothing may be chosen unseen, so these keys only bring the menu back.
                self.draw(session, Stacking::OnTop)?;
                continue;
            }
            for key in keys {
                if key == Key::Enter && !self.is_seen(session)? {
                    break;
                }
                match self.menu.press(key, self.last_key)[..] {
                    [Event::Selected(id), ..] => return Ok(id),
                    [Event::Left(_)] => return Err(NoAnswer.into()),
                    _ => {}
                }
            }
            self.draw(session, Stacking::InPlace)?;
        }
    }

    /// Returns no keys if the wait ended only because the menu needs a redraw.
    fn wait_for_keys(&mut self, session: &mut Session) -> Result<Vec<Key>> {
        let give_up = self.timeout.and_then(|timeout| self.last_key.checked_add(timeout));
        let typed = self.keyboard.as_mut().and_then(Keyboard::descriptor);
        session.wait(typed.as_slice(), self.next_frame.into_iter().chain(give_up).min())?;
        // Check the timeout before the keys. Keys carry no time, so a menu that was suspended could accept a late one.
        if give_up.is_some_and(|time| time <= Instant::now()) {
            return Err(NoAnswer.into());
        }
        let mut keys = session.take_keys();
        keys.extend(self.keyboard.iter_mut().flat_map(Keyboard::take_keys));
        if !keys.is_empty() {
            self.last_key = Instant::now();
        }
        Ok(keys)
    }

    /// Whether the item that Enter would choose is visible. This sends a repair, to prove that the display is still
    /// there.
    fn is_seen(&mut self, session: &mut Session) -> Result<bool> {
        self.draw(session, Stacking::InPlace)?;
        session.change(Change::Repair)?;
        session.is_overlay_visible()
    }

    fn draw(&mut self, session: &mut Session, stacking: Stacking) -> Result<()> {
        let screen = session.peek()?.screen;
        let view = self.menu.draw(screen.cols(), screen.rows(), screen.rom(), Instant::now());
        self.next_frame = view.next;
        let mut frame = Frame::new();
        frame.show_lines(Lines::Symbols(view.rows), Align::Left, false);
        session.show_overlay(Some(Overlay { frame, lights: true, lasting: None, stacking }))
    }
}
