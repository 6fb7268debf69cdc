//! What `--json` says to a line.

use anyhow::Result;
use serde_json::Value;

use crate::Error;
use crate::cli::output;
use crate::text::harmless;

pub fn text_of(output: Vec<u8>) -> Result<String> {
    String::from_utf8(output)
        .map_err(|_| Error::input("the output is not text, so an answer cannot hold it; name a file").into())
}

pub fn success(output: &str) -> String {
    match output {
        "" => r#"{"ok":true}"#.into(),
        _ => format!(r#"{{"ok":true,"output":{}}}"#, quoted(output)),
    }
}

pub fn failure(error: &anyhow::Error) -> String {
    format!(r#"{{"ok":false,"error":{}}}"#, quoted(&harmless(&output::describe(error))))
}

pub fn unshown(error: &Error) -> String {
    failure(&anyhow::anyhow!("{error}; the screen is saved, and will be shown when the display is back"))
}

/// JSON allows DEL, the C1 controls and Unicode's line breaks in a string. Terminals and some readers act on them.
fn quoted(text: &str) -> String {
    let mut json = String::new();
    for character in Value::from(text).to_string().chars() {
        if character.is_control() || matches!(character, '\u{2028}' | '\u{2029}') {
            json.push_str(&format!("\\u{:04x}", u32::from(character)));
        } else {
            json.push(character);
        }
    }
    json
}
