//! The words of a line: quoted as in a shell, or a JSON array.

use std::fmt;

use serde::Deserializer;
use serde::de::Visitor;
use serde_json::value::RawValue;

use crate::cli::follow::MAX_LINE;
use crate::error::refuse;
use crate::text::{MAX_FILE_BYTES, printable};
use crate::{Error, Result};

pub fn split(line: &str) -> Result<Vec<String>> {
    if line.trim_ascii_start().starts_with('[') {
        return of_array(line);
    }
    if line.len() > MAX_LINE {
        refuse!("the line is longer than {} KiB", MAX_LINE / 1024);
    }
    shlex::split(line)
        .ok_or_else(|| Error::input("a quotation mark is not closed, or the line ends in a backslash"))
}

fn of_array(line: &str) -> Result<Vec<String>> {
    if line.len() as u64 > MAX_FILE_BYTES {
        refuse!("the line is longer than 1 MiB");
    }
    let items: Vec<&RawValue> = serde_json::from_str(line).map_err(malformed)?;
    items.into_iter().map(|item| word(item.get())).collect()
}

fn word(json: &str) -> Result<String> {
    match json.as_bytes() {
        [b'"', ..] => serde_json::Deserializer::from_str(json).deserialize_bytes(Text).map_err(malformed),
        [b'-' | b'0'..=b'9', ..] => Ok(json.into()),
        _ => refuse!("a word is a string or a number, and {} is neither", printable(json)),
    }
}

fn malformed(error: serde_json::Error) -> Error {
    Error::input(format!(
        "a line that starts with [ is a JSON array of words, and this one goes wrong at column {}",
        error.column()
    ))
}

/// Reads a string as bytes, the only form in which serde_json lets half a surrogate pair through.
struct Text;

impl Visitor<'_> for Text {
    type Value = String;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a string")
    }

    fn visit_bytes<E>(self, bytes: &[u8]) -> Result<String, E> {
        let mut text = String::new();
        for chunk in bytes.utf8_chunks() {
            // No argument can hold a NUL, and `argv` relies on that.
            text.extend(chunk.valid().split('\0'));
            // A surrogate is three invalid bytes, of which this is the first.
            if chunk.invalid() == [0xed] {
                text.push(char::REPLACEMENT_CHARACTER);
            }
        }
        Ok(text)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_array_holds_any_text() {
        let line =
            r##" ["a\r\nb", -4.5, "", "# '\"\\", "\u0000\u0001é", "\ud800x\udc00\ud800\n\ud83d\ude00"]"##;
        let words = ["a\r\nb", "-4.5", "", "# '\"\\", "\u{1}é", "\u{fffd}x\u{fffd}\u{fffd}\n😀"];
        assert_eq!(split(line).unwrap(), words);
    }

    #[test]
    fn a_wrong_array_says_why() {
        for (line, cause) in [
            (r#"["a""#, "column 4"),
            (r#"["a"] b"#, "column 7"),
            (r#"["a", null]"#, "null is neither"),
            (r#"[["a"]]"#, r#"["a"] is neither"#),
        ] {
            assert!(split(line).unwrap_err().to_string().contains(cause), "{line}");
        }
    }
}
