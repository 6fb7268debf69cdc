//! The items of `menu`, from its arguments or its standard input.

use std::io::{self, IsTerminal, Read};
use std::os::unix::ffi::OsStringExt;

use anyhow::{Context, Result};

use crate::cli::argv::{self, unmarked, untouched};
use crate::cli::exit::wrong_input;
use crate::cli::output;
use crate::text::{LineSplitter, MAX_FILE_BYTES, decode};

const MAX_ITEMS: usize = 10_000;
/// The longest item, which is Linux's longest path.
const MAX_ITEM_BYTES: usize = 4096;

pub struct Choice {
    pub text: String,
    /// What a pipe or a file gets. It differs from the text if it is not UTF-8, as a file's name may not be.
    pub given: Vec<u8>,
}

pub fn gather(words: &[String]) -> Result<Vec<Choice>> {
    let of_word = |word: &String| Choice { text: unmarked(word), given: untouched(word).into_vec() };
    let choices = if words.is_empty() { read_lines()? } else { words.iter().map(of_word).collect() };
    argv::warn_of_legacy_text();
    if choices.is_empty() {
        wrong_input!("the menu has no items; give them as arguments, or as lines of standard input");
    }
    if choices.len() > MAX_ITEMS {
        wrong_input!("the menu has too many items; give at most {MAX_ITEMS}");
    }
    if let Some(index) = choices.iter().position(|choice| choice.given.len() > MAX_ITEM_BYTES) {
        wrong_input!("item {} is longer than {MAX_ITEM_BYTES} bytes", index + 1);
    }
    Ok(choices)
}

fn read_lines() -> Result<Vec<Choice>> {
    let mut bytes = Vec::new();
    if !io::stdin().is_terminal() {
        io::stdin().take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes).context("cannot read standard input")?;
    }
    if bytes.len() as u64 > MAX_FILE_BYTES {
        wrong_input!("standard input is larger than 1 MiB, which is too much for a menu");
    }
    let decoded = decode(&bytes);
    if decoded.legacy {
        output::warn_of_legacy_text("standard input");
    } else {
        bytes = decoded.text.into_bytes();
    }
    let mut splitter = LineSplitter::new(MAX_ITEM_BYTES);
    let lines = splitter.split(&bytes).into_iter().chain(splitter.finish());
    let items = lines.filter(|line| !line.trim_ascii().is_empty()).take(MAX_ITEMS + 1);
    Ok(items.map(|line| Choice { text: decode(&line).text, given: line }).collect())
}
