//! A file or folder for each command. `instructions` has the controller's instructions, and `widgets` has `bar`,
//! `spark` and `big`.

pub mod ask;
pub mod backlight;
pub mod batch;
pub mod contrast;
pub mod doctor;
pub mod glyph;
pub mod instructions;
pub mod keys;
pub mod line;
pub mod menu;
pub mod notify;
pub mod press;
pub mod print;
pub mod progress;
pub mod read;
pub mod repaint;
pub mod run;
pub mod scroll;
pub mod selftest;
pub mod set;
pub mod setup;
pub mod show;
pub mod status;
pub mod view;
pub mod widgets;

use anyhow::Result;

use super::args::Command;
use super::session::{Caller, Session};
use crate::Error;

/// Runs a command that works on a display, by itself or as a line of a batch.
pub fn run(session: &mut Session, command: Command) -> Result<()> {
    match command {
        Command::Instruction(instruction) => instructions::run(session, instruction),
        Command::Backlight(args) => backlight::run(session, args),
        Command::Contrast(args) => contrast::run(session, args),
        Command::Read(args) => read::run(session, args),
        Command::Glyph(command) => glyph::run(session, command),
        Command::Print(args) => print::run(session, args),
        Command::Line(args) => line::run(session, args),
        Command::Show(args) => show::run(session, args),
        Command::Widget(widget) => widgets::run(session, widget),
        Command::View(args) => view::run(session, args),
        Command::Scroll(args) => scroll::run(session, args),
        Command::Notify(args) => notify::run(session, args),
        Command::Status(args) => status::run(session, args),
        Command::Set(args) => set::run(session, args),
        Command::Press(args) => press::run(session, args),
        Command::Keys(args) if !session.caller().is_batch() => keys::run(session, args),
        Command::Menu(args) if *session.caller() != Caller::Batch => menu::run(session, args),
        Command::Ask(args) if *session.caller() != Caller::Batch => ask::run(session, args),
        Command::Progress(args) if !session.caller().is_batch() => progress::run(session, args),
        Command::Selftest { pause } if !session.caller().is_batch() => selftest::run(session, pause),
        Command::Repaint(_) if !session.caller().is_batch() => repaint::run(session),
        _ => Err(Error::input("this command cannot run in a batch").into()),
    }
}
