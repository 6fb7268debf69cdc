//! Standard output and standard error. Nothing here panics on a closed pipe.

use std::fmt;
use std::io::{self, IsTerminal, Write};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

use anyhow::{Context, Result};
use indicatif::{ProgressBar, ProgressStyle};

use crate::text::harmless;

static QUIET: AtomicBool = AtomicBool::new(false);
static LEGACY_NOTED: AtomicBool = AtomicBool::new(false);
/// The height of the last drawing, or 0 if something else has been written to the terminal since.
static REDRAWABLE: AtomicUsize = AtomicUsize::new(0);

/// Standard output was closed, as by `head`. The command ends quietly.
#[derive(Debug)]
pub struct ReaderGone;

impl fmt::Display for ReaderGone {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("standard output is closed")
    }
}

impl std::error::Error for ReaderGone {}

pub fn set_quiet(quiet: bool) {
    QUIET.store(quiet, Relaxed);
}

pub fn write(bytes: &[u8]) -> Result<()> {
    keep_drawing();
    let mut out = io::stdout().lock();
    match out.write_all(bytes).and_then(|()| out.flush()) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Err(ReaderGone.into()),
        result => result.context("cannot write to standard output"),
    }
}

/// Prints text for the user. Control characters other than newline are escaped, since it may quote a path or an error.
pub fn words(text: &str) -> Result<()> {
    write(text.split('\n').map(harmless).collect::<Vec<_>>().join("\n").as_bytes())
}

pub fn line(text: impl fmt::Display) -> Result<()> {
    words(&format!("{text}\n"))
}

/// Prints a drawing. On a terminal it replaces the previous one.
pub fn draw(lines: &str) -> Result<()> {
    let up = REDRAWABLE.load(Relaxed);
    let back = if up > 0 && io::stdout().is_terminal() { format!("\x1b[{up}F\x1b[J") } else { String::new() };
    write((back + lines).as_bytes())?;
    let columns = rustix::termios::tcgetwinsize(io::stdout()).map_or(0, |size| usize::from(size.ws_col));
    // A drawing that is wider than the terminal wraps, so its height is unknown and it cannot be replaced.
    let fits = lines.lines().next().is_some_and(|top| top.chars().count() <= columns);
    REDRAWABLE.store(if fits { lines.lines().count() } else { 0 }, Relaxed);
    Ok(())
}

/// Makes the next drawing go below the last one, because something else has been printed or typed.
pub fn keep_drawing() {
    REDRAWABLE.store(0, Relaxed);
}

pub fn say(text: &str) {
    keep_drawing();
    let _ = io::stderr().write_all(format!("{text}\n").as_bytes());
}

/// Prints a message after `lcdctl:`. Control characters are escaped, since it may hold a path or a program's name.
fn say_as_lcdctl(message: &str) {
    say(&format!("lcdctl: {}", harmless(message)));
}

pub fn error(error: &anyhow::Error) {
    say_as_lcdctl(&format!("error: {}", describe(error)));
}

/// The error and its causes, in one line.
pub fn describe(error: &anyhow::Error) -> String {
    // Stop at a library error, because its message already includes its causes.
    let depth = error.chain().position(|link| link.is::<crate::Error>()).map_or(usize::MAX, |at| at + 1);
    let links: Vec<String> = error.chain().take(depth).map(ToString::to_string).collect();
    links.join(": ")
}

pub fn note(message: &str) {
    if !QUIET.load(Relaxed) {
        say_as_lcdctl(message);
    }
}

pub fn warn(message: &str) {
    note(&format!("warning: {message}"));
}

/// Returns the warning about text that is not UTF-8, the first time that such text has been read.
pub fn legacy_warning(source: &str) -> Option<String> {
    let is_first = !LEGACY_NOTED.swap(true, Relaxed);
    is_first.then(|| format!("{source} is not UTF-8; reading it as Windows-1252"))
}

/// Prints that warning directly. Use it only where the display's lock is not held.
pub fn warn_of_legacy_text(source: &str) {
    if let Some(warning) = legacy_warning(source) {
        warn(&warning);
    }
}

/// A bar on standard error, if that is a terminal.
pub fn progress_bar(length: u64) -> ProgressBar {
    let style = ProgressStyle::with_template("{msg} {wide_bar} {percent:>3}% {elapsed}");
    let bar = if QUIET.load(Relaxed) { ProgressBar::hidden() } else { ProgressBar::new(length) };
    bar.with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
}
