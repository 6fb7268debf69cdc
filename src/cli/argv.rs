//! Prepares words for clap, so that `-5.5 dB` is text while `--at` after it is still a flag.
//!
//! If clap allows hyphens in text, it takes every later flag for text too. So a word that starts with a hyphen but is
//! no flag gets `MARK` in front, and the value parsers remove it. A word that is not UTF-8 gets `BYTES`, so that it can
//! be read as Windows-1252 text or kept exactly as a path.

use std::ffi::OsString;
use std::os::unix::ffi::OsStringExt;
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use super::exit::WRONG_INPUT;
use super::output;
use crate::text::{harmless, printable};

/// The marker for a disguised argument. It is NUL, which no real argument can hold.
const MARK: char = '\0';
/// After this, each character stands for one byte.
const BYTES: &str = "\0\u{1}";
const SHORT_FLAGS: [&str; 5] = ["-", "-e", "-y", "-h", "-V"];

static HAS_LEGACY_TEXT: AtomicBool = AtomicBool::new(false);

pub fn decode(words: impl Iterator<Item = OsString>) -> Vec<String> {
    let mark_bytes = |word: OsString| {
        let bytes = word.into_vec();
        let equals = bytes.iter().position(|&byte| byte == b'=');
        let flag = equals.filter(|&at| bytes.starts_with(b"--") && bytes[..at].is_ascii());
        let mut word: String = bytes.into_iter().map(char::from).collect();
        word.insert_str(flag.map_or(0, |at| at + 1), BYTES);
        word
    };
    words.map(|word| word.into_string().unwrap_or_else(mark_bytes)).collect()
}

pub fn mark_text(words: Vec<String>) -> Vec<String> {
    let is_flag = |word: &str| match word.strip_prefix("--") {
        Some("") => true,
        Some(long) => {
            let name = long.split('=').next().unwrap_or(long);
            let plain =
                name.chars().all(|c| c.is_ascii_lowercase() || c.is_ascii_digit() || "-_".contains(c));
            plain && name.len() > 1 && name.starts_with(char::is_alphabetic) && !name.ends_with('-')
        }
        None => SHORT_FLAGS.contains(&word),
    };
    let mark = |word: String| {
        if word.starts_with('-') && !is_flag(&word) { format!("{MARK}{word}") } else { word }
    };
    words.into_iter().map(mark).collect()
}

/// The word as text.
pub fn unmarked(word: &str) -> String {
    untouched(word).into_string().unwrap_or_else(|word| {
        HAS_LEGACY_TEXT.store(true, Relaxed);
        crate::text::decode(&word.into_vec()).text
    })
}

/// Call this once the settings are known, since `quiet` may come from the environment or the config.
pub fn warn_of_legacy_text() {
    if HAS_LEGACY_TEXT.load(Relaxed) {
        output::warn_of_legacy_text("an argument");
    }
}

/// The word as it was given.
pub fn untouched(word: &str) -> OsString {
    match word.trim_start_matches(MARK) {
        _ if word.contains(BYTES) => {
            let word = word.replacen(BYTES, "", 1);
            OsString::from_vec(word.trim_start_matches(MARK).chars().map(|byte| byte as u8).collect())
        }
        word => word.into(),
    }
}

/// Makes a value parser of `parse`.
pub fn parse_with<T>(parse: fn(&str) -> crate::Result<T>) -> impl Fn(&str) -> crate::Result<T> + Clone {
    move |word| parse(&unmarked(word))
}

pub fn path(word: &str) -> crate::Result<PathBuf> {
    if word.is_empty() {
        return Err(crate::Error::input("a file's name cannot be empty"));
    }
    Ok(untouched(word).into())
}

pub fn text(word: &str) -> crate::Result<String> {
    Ok(unmarked(word))
}

/// A row, column, slot or count.
pub fn whole<T: std::str::FromStr>(word: &str) -> crate::Result<T> {
    let word = unmarked(word);
    let wrong = || {
        crate::Error::input(format!(
            "'{}' is not a row, column, slot or count; each is a whole number from 0, given before any text",
            printable(&word)
        ))
    };
    word.trim().parse().map_err(|_| wrong())
}

/// clap's message, without any control characters of the user's.
pub fn message(error: &clap::Error) -> String {
    let message = error.to_string().replace(BYTES, "").replace(MARK, "");
    message.lines().map(harmless).collect::<Vec<_>>().join("\n")
}

/// Prints help or a usage error, and returns the exit status.
pub fn report(error: &clap::Error) -> u8 {
    if error.use_stderr() {
        output::say(message(error).trim_end());
        return WRONG_INPUT;
    }
    // Ignore the error from a closed pipe.
    let _ = error.print();
    0
}
