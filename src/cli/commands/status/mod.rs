//! `status`.

mod failing;
mod output;
mod plan;
mod run;

use std::ops::Range;
use std::time::Duration;

use anyhow::Result;

pub use self::failing::ask_for_failing_fields;
pub use self::plan::{Options, Plan, rows_in_use};
use crate::cli::argv::{parse_with, text, whole};
use crate::cli::exit::wrong_input;
use crate::cli::session::Session;
use crate::error::refuse;
use crate::pages::lcdproc::ListenAddress;
use crate::pages::status::{FILTERS, VALUES_HELP};
use crate::text::parse_duration;

#[derive(clap::Args)]
pub struct Args {
    #[arg(value_name = "LINE", value_parser = text, help = LINES_HELP, long_help = lines_help())]
    lines: Vec<String>,
    /// Use only these rows, and leave the rest to other commands
    #[arg(long, value_name = "A-B", value_parser = rows)]
    rows: Option<Range<usize>>,
    /// How long each page stays
    #[arg(long, value_name = "DURATION", value_parser = parse_with(parse_duration))]
    interval: Option<Duration>,
    /// Also show the screens of LCDproc clients, which connect here [default: 127.0.0.1:13666]
    ///
    /// ADDRESS is an IP address, a port or both. Whoever can reach it can write to the display.
    #[arg(long, value_name = "ADDRESS", conflicts_with = "once", value_parser = parse_with(str::parse::<ListenAddress>))]
    listen: Option<Option<ListenAddress>>,
    /// Show the first page and exit
    #[arg(long)]
    once: bool,
    /// Draw nothing; print each field's value after each filter, or why it has none
    #[arg(long, conflicts_with = "listen")]
    explain: bool,
}

const LINES_HELP: &str =
    "Templates such as '{hostname} {temp}', one for each row [default: the config's pages]";

fn lines_help() -> String {
    let filters: String =
        FILTERS.iter().map(|filter| format!("\n  {:19}{}", filter.usage, filter.help)).collect();
    format!(
        "{LINES_HELP}\n\nValues:{VALUES_HELP}\n\nFilters change a value, as in {{value:tea|remaining|duration}}:{filters}"
    )
}

fn rows(word: &str) -> crate::Result<Range<usize>> {
    let (first, last) = word.split_once('-').unwrap_or((word, word));
    match (whole::<u8>(first)?, whole::<u8>(last)?) {
        (first, last) if first <= last => Ok(first.into()..usize::from(last) + 1),
        (first, last) => refuse!("the first row comes first: write {last}-{first}"),
    }
}

pub fn run(session: &mut Session, Args { lines, rows, interval, listen, once, explain }: Args) -> Result<()> {
    let listen = listen.map(|address| address.unwrap_or(ListenAddress::USUAL));
    let options = Options { lines, rows, interval, listen };
    if explain {
        return run::explain(session, options);
    }
    if once {
        return run::run_once(session, options);
    }
    if session.caller().is_batch() {
        wrong_input!("in a batch, status needs --once, or the next line would never run");
    }
    run::run(session, options)
}
