//! Config snippets: `toml` blocks, and `key = value` in the text.

use toml_edit::DocumentMut;

use crate::binary::{accepts_options, accepts_status};
use crate::pages::Page;

/// The tables of Cargo.toml and pyproject.toml.
const OTHER_FILES: [&str; 3] = ["[dependencies]", "[package]", "[project]"];

/// Where a key that is shown alone may belong, besides the top.
const TABLES: [&str; 3] = ["[status]", "[[status.page]]\nlines = ['a']", "[status.command.a]\nrun = 'true'"];

pub fn check(page: &Page) -> Vec<String> {
    let mut errors = Vec::new();
    for block in page.blocks.iter().filter(|block| block.language == "toml") {
        if !OTHER_FILES.iter().any(|table| block.code.contains(table)) {
            errors.extend(check_file(&block.code).err().map(|why| format!("{why}, in\n{}", block.code)));
        }
    }
    for paragraph in &page.spans {
        for span in paragraph.iter().filter(|span| is_setting(span)) {
            errors.extend(check_setting(span, paragraph).err().map(|why| format!("`{span}`: {why}")));
        }
    }
    errors
}

fn is_setting(span: &str) -> bool {
    let is_key =
        |key: &str| key.chars().all(|c| c.is_ascii_lowercase() || c.is_ascii_digit() || "-.".contains(c));
    // Python's assignments are of calls, tuples or capitalised words.
    let is_value = |value: &str| {
        value.starts_with(['"', '\'', '[', '{']) || !value.contains(|c: char| c == '(' || c.is_uppercase())
    };
    let is_placeholder =
        |value: &str| value.contains("...") || crate::shell::is_placeholder(value.trim_matches('"'));
    span.split_once(" = ")
        .is_some_and(|(key, value)| is_key(key) && is_value(value) && !is_placeholder(value))
}

/// Checks each of its displays.
fn check_file(config: &str) -> Result<(), String> {
    let document: DocumentMut = config.parse().map_err(|error| format!("{error}"))?;
    let sections = document.get("lcd").and_then(|item| item.as_table_like());
    let displays =
        sections.map_or(vec![vec![]], |table| table.iter().map(|(name, _)| vec!["--lcd", name]).collect());
    displays
        .iter()
        .try_for_each(|lcd| accepts_options(config, lcd).and_then(|()| accepts_status(config, lcd, &[])))
}

/// A setting must work alone, or with another that is given in the same paragraph.
fn check_setting(setting: &str, paragraph: &[String]) -> Result<(), String> {
    let Err(why) = check_file(setting) else { return Ok(()) };
    let in_table = |table: &&str| {
        let key = setting.split(' ').next().unwrap();
        let others: Vec<_> = table.lines().filter(|line| line.split(' ').next() != Some(key)).collect();
        check_file(&format!("{}\n{setting}", others.join("\n"))).is_ok()
    };
    let with_other = |other: &String| match other.split_once(' ') {
        Some((flag, value)) if flag.starts_with("--") => accepts_options(setting, &[flag, value]).is_ok(),
        _ => is_setting(other) && check_file(&format!("{other}\n{setting}")).is_ok(),
    };
    if TABLES.iter().any(in_table) || paragraph.iter().any(with_other) { Ok(()) } else { Err(why) }
}
