//! JSON as programs really print it.

use std::borrow::Cow;

use serde::de::IgnoredAny;

/// Python and many sensors print these for a failed reading.
const NOT_FINITE: [&str; 3] = ["nan", "inf", "infinity"];

/// `text` with digits for each letter of `NaN` and `Infinity`, so that a strict parser finds every part in its place.
pub fn strict_json(text: &str) -> Cow<'_, str> {
    let mut strict = Cow::Borrowed(text);
    let (bytes, mut at, mut in_string) = (text.as_bytes(), 0, false);
    while let Some(&byte) = bytes.get(at) {
        let mut length = 1;
        match byte {
            b'"' => in_string = !in_string,
            b'\n' => in_string = false,
            b'\\' if in_string && bytes.get(at + 1) != Some(&b'\n') => length = 2,
            _ if byte.is_ascii_alphabetic() && !in_string => {
                length = bytes[at..].iter().take_while(|byte| byte.is_ascii_alphabetic()).count();
                if NOT_FINITE.iter().any(|word| word.eq_ignore_ascii_case(&text[at..at + length])) {
                    strict.to_mut().replace_range(at..at + length, &"1".repeat(length));
                }
            }
            _ => {}
        }
        at += length;
    }
    strict
}

/// Whether all of `text` is one object or array.
pub fn is_json_document(text: &str) -> bool {
    text.trim_start().starts_with(['{', '['])
        && serde_json::from_str::<IgnoredAny>(&strict_json(text)).is_ok()
}
