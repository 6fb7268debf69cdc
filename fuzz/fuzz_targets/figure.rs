//! The number in a reading, lists of numbers, and big digits with text beside them.

#![no_main]

use lcdctl::fuzzing::{Figure, Rom, big, parse_number, parse_numbers};
use lcdctl_fuzz::accepted;

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Some(figure) = Figure::find(text) {
        assert_eq!([figure.before, figure.written, figure.after].concat(), text);
        let alone = Figure::find(figure.written).unwrap();
        assert_eq!(alone.written, figure.written);
        assert!(figure.value().is_none() || figure.value().map(f64::abs) == alone.value().map(f64::abs));
        assert_eq!(accepted(parse_number(figure.written)), alone.value());
        // What the standard library takes for a number is that number here too.
        if let Some(value) = figure.written.parse().ok().filter(|value: &f64| value.is_finite()) {
            assert_eq!(alone.value(), Some(value));
        }
    }
    assert!(accepted(parse_numbers(text)).is_none_or(|values| values.iter().all(|value| value.is_finite())));
    let (rows, slots) = (1 + text.len() % 4, text.len() % 9);
    if let Some(cells) = accepted(big(text, 20, rows, Rom::A00, slots)) {
        assert!(
            cells.len() == rows && cells.iter().all(|row| row.len() == cells[0].len() && row.len() <= 20)
        );
    }
});
