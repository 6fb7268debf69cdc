//! The `ask` command.

use anyhow::Result;

use crate::cli::argv::text;
use crate::cli::dialog::{self, Timeout};
use crate::cli::exit::NoAnswer;
use crate::cli::session::Session;
use crate::linux::keypad::Listener;
use crate::pages::menu::{Alphabet, Editor, NumberEditor, Prompt, TextEditor};

#[derive(clap::Args)]
pub struct Args {
    /// A row above the answer
    #[arg(value_parser = text)]
    title: Option<String>,
    /// Ask for a number in this range, such as 5..30
    #[arg(long, value_name = "LOW..HIGH", value_parser = text, conflicts_with_all = ["digits", "hidden"])]
    number: Option<String>,
    /// How far Up and Down move the number; the answer has as many decimals [default: 1]
    #[arg(long, value_name = "N", value_parser = text, requires = "number")]
    step: Option<String>,
    /// Ask for digits only, such as a PIN
    #[arg(long)]
    digits: bool,
    /// Show the answer as *
    #[arg(long)]
    hidden: bool,
    /// The answer to start with
    #[arg(long, value_name = "TEXT", value_parser = text)]
    default: Option<String>,
    #[command(flatten)]
    timeout: Timeout,
}

pub fn run(session: &mut Session, args: Args) -> Result<()> {
    let editor = match &args.number {
        Some(range) => {
            let (step, cols) = (args.step.as_deref().unwrap_or("1"), session.settings().geometry.cols());
            Editor::Number(NumberEditor::new(range, step, args.default.as_deref(), cols)?)
        }
        None => {
            let alphabet = if args.digits { Alphabet::Digits } else { Alphabet::Ascii };
            Editor::Text(TextEditor::new(
                alphabet,
                args.hidden.then_some('*'),
                args.default.unwrap_or_default(),
            )?)
        }
    };
    let prompt = Prompt::new(args.title.unwrap_or_default(), editor, std::time::Instant::now());
    let ask = |session: &mut Session| dialog::ask(session, prompt, Listener::Typist, args.timeout);
    // The trace would spell out each character as it is picked.
    let answer = if args.hidden { session.without_trace(ask) } else { ask(session) }?;
    session.print_line(answer).map_err(NoAnswer::if_stopped)
}
