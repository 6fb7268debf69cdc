//! Status templates, one to a line, drawn on panels of three sizes; and after a NUL the text of every pushed value.

#![no_main]

use lcdctl::fuzzing::{StatusConfig, fuzz_template};
use lcdctl_fuzz::accepted;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = String::from_utf8_lossy(bytes);
    let (text, value) = text.split_once('\0').unwrap_or((&text, ""));
    let parse = |line: String| StatusConfig::default().with_lines(&[line]);
    for line in text.lines() {
        accepted(parse(line.into()));
        // With its braces doubled, any text within the length limit is a template.
        let literal = line.replace('{', "{{").replace('}', "}}");
        if literal.chars().count() <= 512 {
            assert_eq!(parse(literal).err(), None);
        }
    }
    accepted(fuzz_template(text, value));
});
