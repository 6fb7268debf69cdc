//! A `[status]` table, and after a NUL the text of every pushed value: conditions, filters, JSON and locales.

#![no_main]

use lcdctl::fuzzing::{fuzz_config, parse_status};
use lcdctl_fuzz::accepted;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = String::from_utf8_lossy(bytes);
    let (table, value) = text.split_once('\0').unwrap_or((&text, ""));
    if let Some(config) = parse_status(table).and_then(accepted) {
        accepted(fuzz_config(&config, value));
    }
    // Whatever a value holds, the pages that show it work.
    let every_filter = "pages = [{ when = '{value:x} != {value:x|json:a}', lines = '{value:x|big}' }, \
                        ['{value:x|json:a.0|scroll}', '{value:x|scale:0.1|round:2}{value:x|spark}']]";
    assert_eq!(fuzz_config(&parse_status(every_filter).unwrap().unwrap(), value), Ok(()));
});
