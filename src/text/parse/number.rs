//! Numbers as people type them.

use super::Figure;
use crate::Result;
use crate::error::refuse;
use crate::text::printable;

/// A finite number with a decimal point or comma. A percent sign after it changes nothing.
pub fn parse_number(text: &str) -> Result<f64> {
    let text = text.trim();
    let number = text.strip_suffix('%').unwrap_or(text).trim_end();
    // People type `42.` and `,5`, which in running text would be punctuation.
    let number = number.strip_suffix(['.', ',']).unwrap_or(number);
    let number = match number.split_once(',') {
        Some((sign @ ("" | "-" | "+"), fraction)) => format!("{sign}.{fraction}"),
        _ => number.into(),
    };
    let Some(figure) = Figure::find(&number).filter(|figure| figure.written == number) else {
        refuse!("'{}' is not a number; write one such as 42, 42.5 or 42%", printable(text));
    };
    match figure.value() {
        Some(value) => Ok(value),
        None if number.contains(['e', 'E', ':']) => {
            refuse!("'{}' is not a finite number; write one such as 42 or 42.5", printable(text))
        }
        None => refuse!(
            "'{}' is ambiguous; write it without thousands separators and with a decimal point, as in 1234.5",
            printable(text)
        ),
    }
}

/// A list, with spaces, semicolons or commas between its numbers. A lone comma is a decimal comma.
#[cfg(feature = "cli")]
pub fn parse_numbers(text: &str) -> Result<Vec<f64>> {
    let mut values = Vec::new();
    let has_semicolons = text.contains(';');
    for word in text.split([' ', '\t', '\n', ';']).map(|word| word.trim_end_matches([',', '\r'])) {
        let commas = word.matches(',').count();
        match parse_number(word) {
            _ if word.is_empty() => {}
            // `100,200,300` is a list here, whatever it is elsewhere.
            Ok(value) if commas < 2 => values.push(value),
            Err(error) if commas == 0 || has_semicolons || (commas == 1 && !word.contains('.')) => {
                return Err(error);
            }
            _ => values.extend(word.split(',').map(parse_number).collect::<Result<Vec<_>>>()?),
        }
    }
    if values.is_empty() {
        refuse!("'{}' has no numbers; write some such as 3 1 4, or 3,1,4", printable(text));
    }
    Ok(values)
}

/// A byte in decimal, `0x` hexadecimal or `0b` binary. A leading zero does not mean octal.
pub fn parse_byte(text: &str) -> Result<u8> {
    let text = text.trim();
    let (digits, radix) = match text.split_at_checked(2) {
        Some(("0x" | "0X", digits)) => (digits, 16),
        Some(("0b" | "0B", digits)) => (digits, 2),
        _ => (text, 10),
    };
    if digits.is_empty() || !digits.chars().all(|digit| digit.is_digit(radix)) {
        refuse!("'{}' is not a byte; write it as 14, 0x0E or 0b1110", printable(text));
    }
    match u8::from_str_radix(digits, radix) {
        Ok(byte) => Ok(byte),
        Err(_) => refuse!("'{}' is too large for a byte; use 0 to 255 (0xFF)", printable(text)),
    }
}

#[cfg(all(test, feature = "cli"))]
mod tests {
    use super::*;

    #[test]
    fn numbers_in_every_spelling() {
        for text in ["42", "42%", "42 %", "42\u{a0}%", " +42\r\n", "042", "42.", "4,2e1"] {
            assert_eq!(parse_number(text), Ok(42.0), "{text}");
        }
        for (text, value) in [("42.5", 42.5), ("42,5", 42.5), ("-3", -3.0), ("−3", -3.0), ("1e3", 1000.0)] {
            assert_eq!(parse_number(text), Ok(value), "{text}");
        }
        for (text, value) in
            [(".5", 0.5), ("-,5", -0.5), ("0,125", 0.125), ("1.234", 1.234), ("1234,567", 1234.567)]
        {
            assert_eq!(parse_number(text), Ok(value), "{text}");
        }
    }

    #[test]
    fn lists_in_every_spelling() {
        for text in ["1,2,3", "1, 2, 3", "1 2\n3\n", "1;2;3", "1.0,2 3"] {
            assert_eq!(parse_numbers(text), Ok(vec![1.0, 2.0, 3.0]), "{text}");
        }
        assert_eq!(parse_numbers("100,200,300"), Ok(vec![100.0, 200.0, 300.0]));
        assert_eq!(parse_numbers("1,5;-2,5"), Ok(vec![1.5, -2.5]));
        for text in ["", "1,234", "1,,2", "1,x,2"] {
            assert!(parse_numbers(text).is_err(), "{text}");
        }
    }

    #[test]
    fn a_number_that_could_be_either_of_two_is_refused() {
        assert_eq!(["1,234.5", "1.234,5"].map(parse_number), [Ok(1234.5), Ok(1234.5)]);
        for text in ["1,234", "-12,345%", "1.234.567"] {
            assert!(parse_number(text).unwrap_err().to_string().contains("ambiguous"), "{text}");
        }
    }

    #[test]
    fn other_text_is_not_a_number() {
        for text in ["", "%", "42%%", "nan", "inf", "1e999", "1 234", "0x10", "--3", ","] {
            assert!(parse_number(text).is_err(), "{text}");
        }
    }

    #[test]
    fn bytes_in_three_bases() {
        for text in ["14", "014", "0x0E", "0Xe", "0b1110", "0B00001110", " 14 "] {
            assert_eq!(parse_byte(text), Ok(14), "{text}");
        }
        for text in ["", "0x", "0E", "-1", "0x+1", "0b2", "1.0", "€"] {
            assert!(parse_byte(text).unwrap_err().to_string().contains("not a byte"), "{text}");
        }
        assert_eq!(parse_byte("255"), Ok(255));
        assert!(parse_byte("256").unwrap_err().to_string().contains("too large"));
    }
}
