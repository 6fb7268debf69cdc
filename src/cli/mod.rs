//! The command line. Public only for the binary and the man page generator: no part of the library's API.

mod args;
mod argv;
pub(crate) mod commands;
mod dialog;
mod exit;
mod follow;
mod help;
mod output;
mod picture;
mod session;
mod terminal;
mod text_options;
mod tips;
mod wiring_warnings;

use std::process::ExitCode;

use anyhow::Result;
pub use args::command;

use self::args::Command;
use self::commands::{batch, doctor, run, setup};
use self::session::{Caller, Session};
use crate::linux::settings::Flags;

/// Runs the command in this process's arguments.
pub fn main() -> ExitCode {
    if let Some(failure) = run::exec_if_asked() {
        return failure;
    }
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
    let caller = match &command {
        Command::Batch { json: true, .. } => Caller::JsonBatch,
        Command::Batch { .. } => Caller::Batch,
        Command::Repaint(args) => Caller::Helper(args.name.clone()),
        _ => Caller::Shell,
    };
    let mut session = Session::new(flags, caller)?;
    let outcome = match command {
        Command::Batch { file, .. } => batch::run(&mut session, file),
        command => commands::run(&mut session, command),
    };
    session.finish(outcome)
}
