//! The `menu` command.

mod items;

use std::io::{self, IsTerminal};
use std::time::Instant;

use anyhow::Result;

use self::items::Choice;
use crate::cli::argv::{text, untouched};
use crate::cli::dialog::{self, Timeout};
use crate::cli::exit::{NoAnswer, wrong_input};
use crate::cli::session::Session;
use crate::linux::keypad::Listener;
use crate::pages::menu::{Item, Kind, Menu};
use crate::text::{harmless, printable};

#[derive(clap::Args)]
pub struct Args {
    /// What can be chosen [default: the lines of standard input]
    #[arg(value_name = "ITEM")]
    items: Vec<String>,
    /// A row above the items
    #[arg(long, value_name = "TEXT", value_parser = text)]
    title: Option<String>,
    /// The item to start at
    #[arg(long, value_name = "ITEM")]
    default: Option<String>,
    /// Print the item's position, from 0, instead of its text
    #[arg(long)]
    index: bool,
    #[command(flatten)]
    timeout: Timeout,
}

pub fn run(session: &mut Session, args: Args) -> Result<()> {
    if args.items.is_empty() && session.caller().is_batch() {
        wrong_input!("in a batch, menu needs an ITEM, since no line reads standard input");
    }
    let choices = items::gather(&args.items)?;
    let mut menu = Menu::new(args.title.unwrap_or_default());
    let ids: Vec<_> = choices
        .iter()
        .filter_map(|choice| menu.add(Menu::ROOT, Item::new(&choice.text, Kind::Action)))
        .collect();
    let start = match args.default.as_deref().map(untouched) {
        Some(default) => match choices.iter().position(|choice| choice.given == default.as_encoded_bytes()) {
            Some(index) => ids[index],
            None => {
                wrong_input!("--default: '{}' is not one of the items", printable(&default.to_string_lossy()))
            }
        },
        None => Menu::ROOT,
    };
    menu.go_to(start, Instant::now());

    let chosen = dialog::ask(session, menu, Listener::Menu, args.timeout)?;
    let index = ids.iter().position(|&id| id == chosen).ok_or(NoAnswer)?;
    if args.index { session.print_line(index) } else { print(session, &choices[index]) }
        .map_err(NoAnswer::if_stopped)
}

fn print(session: &mut Session, choice: &Choice) -> Result<()> {
    if session.caller().is_batch() {
        return session.print_line(&choice.text);
    }
    if io::stdout().is_terminal() {
        // An item may be a file's name, with an escape sequence in it.
        return session.print_line(harmless(&choice.text));
    }
    session.print(&[&choice.given[..], b"\n"].concat())
}
