//! The commands, as clap sees them. `--help`, the man pages and the completions all come from here.

use std::path::PathBuf;
use std::time::Duration;

use clap::builder::PossibleValue;
use clap::{Arg, ArgAction, Args as _, FromArgMatches, Subcommand, ValueEnum, ValueHint};

use super::argv::{parse_with, path, unmarked, untouched};
use super::commands::{
    ask, backlight, contrast, doctor, glyph, instructions, keys, line, menu, notify, press, print, progress,
    read, repaint, run, scroll, set, show, status, view, widgets,
};
use super::{help, tips};
use crate::driver::screen::Align;
use crate::linux::settings::{Flags, OPTIONS, OptionSpec};
use crate::text::parse_duration;

const ABOUT: &str = "Show text on an HD44780 character display";

#[derive(Subcommand)]
#[command(defer = true)]
pub enum Command {
    /// Write at the cursor, wrapping and scrolling like a terminal
    Print(print::Args),
    /// Replace one row; the cursor stays
    Line(line::Args),
    /// Replace the screen, one line to a row; the cursor stays
    Show(show::Args),
    #[command(flatten)]
    Widget(widgets::Widget),
    /// Print what the display shows now
    View(view::Args),
    #[command(flatten)]
    Instruction(instructions::Command),
    /// Switch, dim or colour the backlight
    Backlight(backlight::Args),
    /// Set the contrast of an ST7032 or ST7036
    Contrast(contrast::Args),
    /// Read the status or RAM from the controller itself
    Read(read::Args),
    /// Set, list and preview custom characters
    #[command(subcommand)]
    Glyph(glyph::Command),
    /// Run one command per line, each as it arrives
    ///
    /// Lines are quoted as in a shell, but nothing is expanded. `sleep DURATION` waits, and # starts a
    /// comment. A wrong line is reported with its number and skipped; the exit status is then 2. The
    /// lines between `begin` and `end` are shown at once, or not at all. A line may also be a JSON array of
    /// its words, which can hold any text.
    Batch {
        /// The commands [default: standard input]
        #[arg(value_parser = path, value_hint = ValueHint::FilePath)]
        file: Option<PathBuf>,
        /// Answer each line with a line of JSON, once it has taken effect
        #[arg(long)]
        json: bool,
    },
    /// Run a marquee on one row
    Scroll(scroll::Args),
    /// Show a bar fed by percentages on standard input, as from `pv -n`
    Progress(progress::Args),
    /// Cover the screen for a while, then put back what is under it
    Notify(notify::Args),
    /// Lay a list over the screen, and print the item that is chosen with the keys
    ///
    /// Up and Down move, and Enter chooses. After Escape, Left or the time-out, nothing is printed and the exit
    /// status is 3.
    Menu(menu::Args),
    /// Ask for a number, a PIN or text with the keys, and print the answer
    ///
    /// Up and Down change the number, or turn a wheel of characters that also has OK and Del. Enter does what the
    /// wheel shows. On a keypad or keyboard, just type. After Escape or the time-out, nothing is printed and the exit
    /// status is 3.
    Ask(ask::Args),
    /// Print the name of each key that is pressed
    Keys(keys::Args),
    /// Send keys to whatever is on top, as buttons would
    Press(press::Args),
    /// Show the system's status, on rotating pages
    Status(status::Args),
    /// Set a value for the status pages, {value:NAME}
    Set(set::Args),
    /// Run a Python program unchanged, and paint what it sends to its display
    ///
    /// The program gets stand-ins for smbus, smbus2, RPi.GPIO and Adafruit_PureIO. Other addresses and pins reach
    /// the real modules. Input, output, signals and the exit status are the program's. Not covered: pigpio, lgpio,
    /// gpiod, Python 2 and other languages.
    Run(run::Args),
    /// Find or ask for the wiring, show a test picture, and write the config
    Setup {
        /// Ask nothing; the wiring comes from the options
        #[arg(short, long)]
        yes: bool,
    },
    /// Check chips, buses, permissions, busy lines and config; drives nothing
    Doctor(doctor::Args),
    /// Show patterns and every ROM code; with reads, also test the RAM and wiring
    Selftest {
        /// How long each pattern stays
        #[arg(long, value_name = "DURATION", default_value = "1s", value_parser = parse_with(parse_duration))]
        pause: Duration,
    },
    /// Print a completion script for a shell
    Completions {
        /// The shell to write it for
        shell: clap_complete::Shell,
    },
    /// Clean up after another command; lcdctl starts this by itself
    #[command(hide = true)]
    Repaint(repaint::Args),
}

impl ValueEnum for Align {
    fn value_variants<'a>() -> &'a [Self] {
        &[Self::Left, Self::Center, Self::Right]
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(match self {
            Self::Left => PossibleValue::new("left"),
            Self::Center => PossibleValue::new("center").alias("centre"),
            Self::Right => PossibleValue::new("right"),
        })
    }
}

/// The commands alone, as a line of a batch has them.
pub fn commands() -> clap::Command {
    root(|command| !command.is_hide_set())
}

fn root(is_wanted: impl Fn(&clap::Command) -> bool) -> clap::Command {
    let all = Command::augment_subcommands(clap::Command::new("lcdctl"));
    root_of(all.get_subcommands().filter(|command| is_wanted(command)).cloned())
}

fn root_of(commands: impl IntoIterator<Item = clap::Command>) -> clap::Command {
    clap::Command::new("lcdctl").subcommands(commands).subcommand_required(true).args_override_self(true)
}

/// The whole command line, for man pages and completions.
pub fn command() -> clap::Command {
    help::with_examples(with_options(options(|_| true)))
}

/// As [`command`], laid out for the help that `words` ask for.
fn command_with_help(words: &[String]) -> clap::Command {
    let lcdctl = with_options(options(|_| true).map(|option| option.hide(true)));
    help::with_examples(if words.iter().any(|word| word == "--help" || word == "help") {
        help::with_full_page(lcdctl, options(|_| true))
    } else {
        help::with_brief_page(lcdctl)
    })
}

/// The command, and the display options given before or after it.
pub fn parse(words: &[String]) -> clap::error::Result<(Command, Flags)> {
    let matches = mentioned_part(words)
        .try_get_matches_from(words)
        .or_else(|_| command_with_help(words).try_get_matches_from(words))
        .map_err(|error| tips::correct(error, words))?;
    let given = |key: &'static OptionSpec| {
        let words = matches.try_get_many::<String>(key.name).ok().flatten().into_iter().flatten();
        words.map(|word| {
            (key.name.into(), if key.is_path() { untouched(word) } else { unmarked(word).into() })
        })
    };
    Ok((Command::from_arg_matches(&matches)?, OPTIONS.iter().flat_map(given).collect()))
}

/// A parser with only the commands and options that `words` mention. clap copies each global option into every command,
/// which takes longer than painting. The full parser is built only for help and errors.
fn mentioned_part(words: &[String]) -> clap::Command {
    let has_option = |name: &str| {
        words.iter().any(|word| word.strip_prefix("--").is_some_and(|rest| rest.starts_with(name)))
    };
    let mut names = words.iter().filter(|word| Command::has_subcommand(word));
    let everyday = names.next().filter(|_| names.next().is_none()).and_then(|name| everyday_command(name));
    everyday
        .map_or_else(
            || root(|command| words.iter().any(|word| word == command.get_name())),
            |it| root_of([it]),
        )
        .disable_help_subcommand(true)
        .disable_help_flag(true)
        .args(options(has_option))
}

/// The parser for `print`, `line` or `show` alone. Building the list of all commands costs a slow Pi 2 ms.
fn everyday_command(name: &str) -> Option<clap::Command> {
    match name {
        "print" => Some(print::Args::augment_args(clap::Command::new("print"))),
        "line" => Some(line::Args::augment_args(clap::Command::new("line"))),
        "show" => Some(show::Args::augment_args(clap::Command::new("show"))),
        _ => None,
    }
}

fn options(wanted: impl Fn(&str) -> bool) -> impl Iterator<Item = Arg> {
    OPTIONS.iter().filter(move |key| wanted(key.name)).zip(100..).map(|(key, order)| {
        let option = Arg::new(key.name).long(key.name).help(key.help).global(true).display_order(order);
        let option = option.help_heading("Display options");
        let option = option.action(if key.repeats { ArgAction::Append } else { ArgAction::Set });
        match key.value {
            Some(name @ "FILE") => option.value_name(name).value_hint(ValueHint::FilePath),
            Some(name @ "DIR") => option.value_name(name).value_hint(ValueHint::DirPath),
            Some(name) => option.value_name(name).value_hint(ValueHint::Other),
            None => option.num_args(0).default_missing_value("true"),
        }
    })
}

fn with_options(options: impl Iterator<Item = Arg>) -> clap::Command {
    commands().version(env!("CARGO_PKG_VERSION")).about(ABOUT).arg_required_else_help(true).args(options)
}
