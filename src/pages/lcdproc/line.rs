//! Bytes to lines, and lines to words.

use super::charset::Charset;
use super::limits;
use crate::error::{Result, refuse};
use crate::text::{LineSplitter, printable};

/// Collects a line that arrives in pieces.
#[derive(Debug)]
pub struct LineBuffer(LineSplitter);

#[derive(Debug, PartialEq, Eq)]
pub enum Line {
    Whole(Vec<u8>),
    TooLong,
}

impl LineBuffer {
    /// The lines that `bytes` completes. Empty ones are left out.
    pub fn feed(&mut self, bytes: &[u8]) -> Vec<Line> {
        // Drop NULs, because clients in C may send the one that ends a string.
        let bytes: Vec<u8> = bytes.iter().map(|&byte| if byte == 0 { b'\n' } else { byte }).collect();
        let lines = self.0.split(&bytes).into_iter().filter(|line| !line.is_empty());
        lines
            .map(|line| if line.len() > limits::LINE_BYTES { Line::TooLong } else { Line::Whole(line) })
            .collect()
    }
}

impl Default for LineBuffer {
    fn default() -> Self {
        Self(LineSplitter::new(limits::LINE_BYTES))
    }
}

/// Whether a line begins what a web browser sends: an HTTP request or a TLS handshake.
pub fn is_from_browser(line: &[u8]) -> bool {
    const TLS_HANDSHAKE: u8 = 0x16;
    const METHODS: [&str; 9] =
        ["GET", "HEAD", "POST", "PUT", "DELETE", "CONNECT", "OPTIONS", "TRACE", "PATCH"];
    let mut words = line.trim_ascii().split(u8::is_ascii_whitespace);
    let (first, last) = (words.next().unwrap_or_default(), words.next_back().unwrap_or_default());
    line.first() == Some(&TLS_HANDSHAKE)
        || METHODS.iter().any(|method| first.eq_ignore_ascii_case(method.as_bytes()))
        || last.starts_with(b"HTTP/")
}

/// A command or an argument, without its quotes and escapes.
#[derive(Clone, Debug, PartialEq)]
pub struct Word {
    /// The raw bytes. Names are compared and sent back as bytes, so that the line's encoding cannot change them.
    pub bytes: Vec<u8>,
    /// The line's charset, or `None` for UTF-8.
    charset: Option<Charset>,
}

impl Word {
    pub fn text(&self) -> String {
        match self.charset {
            Some(charset) => charset.decode(&self.bytes),
            None => String::from_utf8_lossy(&self.bytes).into_owned(),
        }
    }

    /// The word as ASCII, to match against the protocol's keywords.
    pub fn keyword(&self) -> &str {
        std::str::from_utf8(&self.bytes).unwrap_or("\u{fffd}")
    }

    /// An option's name, whose dash may be left out.
    pub fn option(&self) -> &str {
        self.keyword().strip_prefix('-').unwrap_or(self.keyword())
    }

    /// The word in quotes, for an error message.
    pub fn quoted(&self) -> String {
        format!("\"{}\"", printable(&self.text()))
    }

    /// The whole number that the word starts with, or 0. Scripts rely on this when they send `12.5`.
    pub fn number(&self) -> i32 {
        let (sign, digits) = match self.bytes.trim_ascii_start() {
            [b'-', digits @ ..] => (-1, digits),
            [b'+', digits @ ..] | digits => (1, digits),
        };
        let digits = digits.iter().take_while(|byte| byte.is_ascii_digit());
        sign * digits.fold(0_i32, |sum, digit| sum.saturating_mul(10).saturating_add(i32::from(digit - b'0')))
    }

    /// As [`Self::number`], but the word must start with a digit.
    pub fn unsigned(&self) -> Result<i32> {
        if !self.bytes.first().is_some_and(u8::is_ascii_digit) {
            refuse!("{} is not a number from 0 up", self.quoted());
        }
        Ok(self.number())
    }

    /// A whole number and nothing more, in decimal or after `0x`.
    pub fn exact_number(&self) -> Result<i32> {
        let number = match self.keyword().strip_prefix("0x") {
            Some(digits) => i64::from_str_radix(digits, 16),
            None => self.keyword().trim_start().parse(),
        };
        let Ok(number) = number else { refuse!("{} is not a whole number", self.quoted()) };
        Ok(number.clamp(i32::MIN.into(), i32::MAX.into()) as i32)
    }

    /// What the word stands for among `choices`.
    pub fn one_of<T: Copy>(&self, choices: &[(&str, T)]) -> Result<T> {
        match choices.iter().find(|(name, _)| *name == self.keyword()) {
            Some(&(_, choice)) => Ok(choice),
            None => {
                let names: Vec<_> = choices.iter().map(|(name, _)| *name).collect();
                refuse!("{} is not one of {}", self.quoted(), names.join(", "))
            }
        }
    }
}

/// Splits at white space. `"..."` and `{...}` quote, do not nest, and end their word.
pub fn split(line: &[u8], otherwise: Charset) -> Result<Vec<Word>> {
    let charset = std::str::from_utf8(line).is_err().then_some(otherwise);
    let mut words = Vec::new();
    let mut rest = line.trim_ascii_start();
    while !rest.is_empty() {
        if words.len() == limits::WORDS {
            refuse!("a line may have {} words", limits::WORDS);
        }
        words.push(Word { bytes: take_word(&mut rest)?, charset });
        rest = rest.trim_ascii_start();
    }
    Ok(words)
}

fn take_word(rest: &mut &[u8]) -> Result<Vec<u8>> {
    let mut bytes = rest.iter();
    let (mut word, mut closer) = (Vec::new(), None);
    loop {
        match (bytes.next().copied(), closer) {
            (None, None) => break,
            (None, Some(closer)) => refuse!("the closing {} is missing", char::from(closer)),
            (Some(b'\\'), _) => word.push(match bytes.next() {
                Some(b'n') => b'\n',
                Some(b'r') => b'\r',
                Some(b't') => b'\t',
                Some(&literal) => literal,
                None => refuse!("the line ends with a backslash"),
            }),
            (Some(byte), Some(closer)) if byte == closer => break,
            (Some(byte), None) if byte.is_ascii_whitespace() => break,
            (Some(b'"'), None) => closer = Some(b'"'),
            (Some(b'{'), None) => closer = Some(b'}'),
            (Some(byte), _) => word.push(byte),
        }
    }
    *rest = bytes.as_slice();
    Ok(word)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn texts(line: &[u8]) -> Vec<String> {
        split(line, Charset::default()).unwrap().iter().map(Word::text).collect()
    }

    #[test]
    fn words_are_quoted_and_escaped() {
        assert_eq!(texts(b" a\t\"b {c}\" {d \"e\"} \"\" f\\ g "), ["a", "b {c}", "d \"e\"", "", "f g"]);
        assert_eq!(texts(br#""\"\n\t\q\\" {\}} a}b"#), ["\"\n\tq\\", "}", "a}b"]);
        assert_eq!(texts(br#"a"b c"d {e {f} g}"#), ["ab c", "d", "e {f", "g}"]);
        for bad in [r#"a "b"#, "a {b", r"a\", &"a ".repeat(limits::WORDS + 1)] {
            assert!(split(bad.as_bytes(), Charset::default()).is_err(), "{bad}");
        }
    }

    #[test]
    fn a_line_is_utf8_or_else_all_latin1() {
        assert_eq!(texts("é ü".as_bytes()), ["é", "ü"]);
        assert_eq!(texts(b"\xc3\xa9 \xfc"), ["Ã©", "ü"]);
    }

    #[test]
    fn numbers_are_read_as_far_as_they_go() {
        let numbers: Vec<_> = split(b"12.5 -3x +4 x 99999999999", Charset::default())
            .unwrap()
            .iter()
            .map(Word::number)
            .collect();
        assert_eq!(numbers, [12, -3, 4, 0, i32::MAX]);
    }

    #[test]
    fn lines_are_the_same_however_they_arrive() {
        let longest = vec![b'x'; limits::LINE_BYTES];
        let bytes = [b"a\r\n\nb\0", &longest[..], b"\n", &longest, &longest, b"xx\nc\nd"].concat();
        for size in [1, 7, 4096, bytes.len()] {
            let mut buffer = LineBuffer::default();
            let lines: Vec<_> = bytes.chunks(size).flat_map(|piece| buffer.feed(piece)).collect();
            let whole = |bytes: &[u8]| Line::Whole(bytes.into());
            assert_eq!(lines, [whole(b"a"), whole(b"b"), whole(&longest), Line::TooLong, whole(b"c")]);
        }
    }
}
