//! The command line. Public only for the binary and the man page generator: no part of the library's API.

mod args;
mod argv;
mod backlight;
pub(crate) mod batch;
mod contrast;
mod doctor;
mod doubts;
mod exit;
mod expander_kind;
mod follow;
pub(crate) mod glyph;
mod help;
mod instructions;
mod keys;
mod menu;
mod notify;
mod output;
mod picture;
mod print;
mod progress;
mod read;
mod repaint;
mod run;
mod scroll;
mod selftest;
mod session;
mod set;
mod setup;
mod status;
mod terminal;
mod text;
mod tips;
mod view;
mod widgets;

use std::process::ExitCode;

use anyhow::Result;
pub use args::command;

use self::args::Command;
use self::session::Session;
use crate::Error;
use crate::linux::settings::Flags;

/// Runs the command in this process's arguments.
pub fn main() -> ExitCode {
    let words = argv::mark_text(argv::decode(std::env::args_os()));
    let (command, flags) = match args::parse(&words) {
        Ok(parsed) => parsed,
        Err(error) => return ExitCode::from(argv::report(&error)),
    };
    exit::status_of(match command {
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut args::command(), "lcdctl", &mut script);
            output::write(&script)
        }
        Command::Doctor(args) => doctor::run(&flags, &args),
        Command::Setup { yes } => setup::run(flags, yes),
        Command::Run(args) => match run::run(flags, args) {
            Ok(ending) => return ending.pass_on(),
            Err(error) => Err(error),
        },
        command => in_session(flags, command),
    })
}

fn in_session(flags: Flags, command: Command) -> Result<()> {
    let mut session = Session::new(flags)?;
    let outcome = run(&mut session, command);
    session.finish(outcome)
}

/// Runs a command that works on a display, by itself or as a line of a batch.
fn run(session: &mut Session, command: Command) -> Result<()> {
    match command {
        Command::Instruction(instruction) => instructions::run(session, instruction),
        Command::Backlight(args) => backlight::run(session, args),
        Command::Contrast(args) => contrast::run(session, args),
        Command::Read(args) => read::run(session, args),
        Command::Glyph(command) => glyph::run(session, command),
        Command::Print(args) => print::run(session, args),
        Command::Line(args) => text::line(session, args),
        Command::Show(args) => text::show(session, args),
        Command::Widget(widget) => widgets::run(session, widget),
        Command::View(args) => view::run(session, args),
        Command::Scroll(args) => scroll::run(session, args),
        Command::Notify(args) => notify::run(session, args),
        Command::Status(args) => status::run(session, args),
        Command::Set(args) => set::run(session, args),
        Command::Press(args) => keys::press(session, args),
        Command::Keys(args) if !session.in_batch() => keys::run(session, args),
        Command::Menu(args) if !session.in_batch() || session.keeps_output() => menu::run(session, args),
        Command::Batch { file, json } if !session.in_batch() => batch::run(session, file, json, run),
        Command::Progress(args) if !session.in_batch() => progress::run(session, args),
        Command::Selftest { pause } if !session.in_batch() => selftest::run(session, pause),
        Command::Repaint(args) if !session.in_batch() => repaint::run(session, args),
        _ => Err(Error::input("this command cannot run in a batch").into()),
    }
}
