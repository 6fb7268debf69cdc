//! The command line. Public only for the binary and the man page generator: no part of the library's API.

mod args;
mod argv;
mod background;
mod backlight;
pub(crate) mod batch;
mod contrast;
mod doctor;
pub(crate) mod glyph;
mod help;
mod instructions;
mod keys;
mod menu;
mod notify;
mod output;
mod overlay;
mod picture;
mod print;
mod progress;
mod read;
mod scroll;
mod selftest;
mod session;
mod set;
mod setup;
mod status;
mod stream;
mod terminal;
mod text;
mod view;
mod widgets;

use std::process::ExitCode;

use anyhow::Result;
pub use args::command;

use self::args::Command;
use self::background::Role;
use crate::cli::session::{Flags, Session};
use crate::{Error, ErrorKind};

const SYSTEM_FAILED: u8 = 1;
const WRONG_INPUT: u8 = 2;
const NO_ANSWER: u8 = 3;

/// Runs the command in this process's arguments.
pub fn main() -> ExitCode {
    let words = argv::decode(std::env::args_os());
    let role = words.first().and_then(|name| Role::named(name));
    let (command, flags) = match args::parse(&argv::mark_text(words)) {
        Ok(parsed) => parsed,
        Err(error) => return ExitCode::from(argv::report(&error)),
    };
    let outcome = match (role, command) {
        (Some(Role::Guard), _) => in_session(flags, overlay::guard),
        (Some(Role::Timer), _) => in_session(flags, backlight::timer),
        (None, Command::Completions { shell }) => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut args::command(), "lcdctl", &mut script);
            output::write(&script)
        }
        (None, Command::Doctor(args)) => doctor::run(&flags, &args),
        (None, Command::Setup { yes }) => setup::run(flags, yes),
        (None, command) => in_session(flags, |session| run(session, command)),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) if error.is::<output::ReaderGone>() => ExitCode::SUCCESS,
        Err(error) if error.is::<keys::NoAnswer>() => ExitCode::from(NO_ANSWER),
        Err(error) => {
            output::error(&error);
            ExitCode::from(if kind(&error) == ErrorKind::Input { WRONG_INPUT } else { SYSTEM_FAILED })
        }
    }
}

fn in_session(flags: Flags, command: impl FnOnce(&mut Session) -> Result<()>) -> Result<()> {
    let mut session = Session::new(flags, &output::Terminal)?;
    let outcome = command(&mut session);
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
        Command::Keys(args) if !session.in_batch => keys::run(session, args),
        Command::Menu(args) if !session.in_batch => menu::run(session, args),
        Command::Batch { file } if !session.in_batch => batch::run(session, file),
        Command::Progress(args) if !session.in_batch => progress::run(session, args),
        Command::Selftest { pause } if !session.in_batch => selftest::run(session, pause),
        _ => Err(Error::input("this command cannot run in a batch").into()),
    }
}

fn kind(error: &anyhow::Error) -> ErrorKind {
    error.downcast_ref::<Error>().map_or(ErrorKind::Device, Error::kind)
}

/// Returns early, with exit status 2.
macro_rules! wrong_input {
    ($($message:tt)*) => { return Err($crate::Error::input(format!($($message)*)).into()) };
}
use wrong_input;
