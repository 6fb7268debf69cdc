//! Splits a stream into records as it arrives: each JSON document, however many lines it has, and each other line.

use serde::de::IgnoredAny;

use super::json::strict_json;

/// A longer record is handed on as far as it has come, and the rest of it is dropped.
pub const MAX_RECORD_BYTES: usize = 1 << 16;

#[derive(Debug, PartialEq)]
pub struct Record {
    pub text: String,
    /// Where it starts, from 1.
    pub line: usize,
    /// Whether it is the start of a document of many lines, which went wrong or had no end.
    pub is_broken: bool,
}

#[derive(Default)]
pub struct RecordSplitter {
    /// The document that has been read so far, with LF after each line.
    pending: String,
    after_return: bool,
    /// How many lines came before `pending`.
    lines: usize,
    /// What to skip, on the current line and on the following ones, because it belongs to no record.
    tail: Tail,
    remains: Remains,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Tail {
    #[default]
    Nothing,
    /// After a document, anything but another one.
    UnlessDocument,
    Everything,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Remains {
    #[default]
    Nothing,
    /// After a document of many lines.
    BlankLines,
    /// After the start of one that was broken or too long.
    Document,
    /// The same, for an array whose items are not indented.
    FlatArray,
}

/// What the pending text starts with, and its length.
enum Start {
    Line(usize),
    Document(usize),
    Broken(usize),
    Incomplete,
}

impl RecordSplitter {
    /// The records that `text` completes. A line ends at LF, CRLF or CR.
    pub fn split(&mut self, text: &str, is_last: bool) -> Vec<Record> {
        let fresh = if self.after_return { text.strip_prefix('\n').unwrap_or(text) } else { text };
        if !text.is_empty() {
            self.after_return = text.ends_with('\r');
        }
        let pending = std::mem::take(&mut self.pending) + &fresh.replace("\r\n", "\n").replace('\r', "\n");
        let (strict, mut records, mut at) = (strict_json(&pending), Vec::new(), 0);
        while at < pending.len() {
            let Some((length, record)) = self.next(&pending[at..], &strict[at..], is_last) else { break };
            records.extend(record);
            self.lines += pending[at..at + length].matches('\n').count();
            at += length;
        }
        self.pending = pending[at..].into();
        records
    }

    /// How much of `rest` to use up, and the record in that. `None` until more has come.
    fn next(&mut self, rest: &str, strict: &str, is_last: bool) -> Option<(usize, Option<Record>)> {
        let line_length = rest.find('\n').map_or(rest.len(), |end| end + 1);
        let line = &rest[..line_length];
        let is_too_long = rest.len() > MAX_RECORD_BYTES;
        let is_line_whole = line.ends_with('\n') || is_last || is_too_long;
        if self.tail == Tail::UnlessDocument && line.trim_start().starts_with(['{', '[']) {
            self.tail = Tail::Nothing;
        }
        if self.tail != Tail::Nothing || (is_line_whole && self.remains.includes(line)) {
            self.tail = match line {
                _ if line.ends_with('\n') => Tail::Nothing,
                _ if line.trim().is_empty() => self.tail,
                _ => Tail::Everything,
            };
            if self.remains == Remains::FlatArray && line.starts_with(']') {
                self.remains = Remains::Document;
            }
            return Some((line_length, None));
        }
        if matches!(self.remains, Remains::Document | Remains::FlatArray) && !is_line_whole {
            return None;
        }
        let (length, tail, remains, is_broken) = match start_of(strict, line_length, is_last) {
            Start::Document(length) if length > line_length => {
                (length, Tail::UnlessDocument, Remains::BlankLines, false)
            }
            Start::Document(length) => (length, Tail::UnlessDocument, Remains::Nothing, false),
            Start::Broken(length) if line.trim() == "[" && !rest[line_length..].starts_with([' ', '\t']) => {
                (length, Tail::Nothing, Remains::FlatArray, true)
            }
            Start::Broken(length) => (length, Tail::Nothing, Remains::Document, true),
            Start::Line(length) => (length, Tail::Nothing, Remains::Nothing, false),
            Start::Incomplete if !is_too_long => return None,
            Start::Incomplete => {
                let tail = if rest.ends_with('\n') { Tail::Nothing } else { Tail::Everything };
                (rest.len(), tail, if line == rest { Remains::Nothing } else { Remains::Document }, false)
            }
        };
        (self.tail, self.remains) = (tail, remains);
        let text = &rest[..length];
        let text = if text.len() == line_length { text.trim_end_matches('\n') } else { text };
        Some((length, Some(Record { text: text.into(), line: self.lines + 1, is_broken })))
    }
}

impl Remains {
    fn includes(self, line: &str) -> bool {
        match self {
            Self::Nothing => false,
            Self::BlankLines => line.trim().is_empty(),
            Self::FlatArray => {
                line.starts_with(|first| matches!(first, '{' | '-' | '0'..='9'))
                    || Self::Document.includes(line)
            }
            Self::Document => {
                line.starts_with([' ', '\t', '\n', '}', ']', '"', ',']) || line.ends_with(",\n")
            }
        }
    }
}

fn start_of(text: &str, line_length: usize, is_last: bool) -> Start {
    let (first_line, later) = text.split_at(line_length);
    let line =
        if first_line.ends_with('\n') || is_last { Start::Line(line_length) } else { Start::Incomplete };
    if !first_line.trim_start().starts_with(['{', '[']) {
        return line;
    }
    // A line that was cut short, as on a serial port, must not take the next ones with it.
    let is_laid_out = matches!(first_line.trim(), "{" | "[") || later.starts_with([' ', '\t', '"']);
    let is_json = first_line.trim_start_matches(['[', '{', ' ']).starts_with('"');
    let goes_on = first_line.trim_end().ends_with(',') && (is_json || !first_line.contains([']', '}']));
    let mut documents = serde_json::Deserializer::from_str(text).into_iter::<IgnoredAny>();
    match documents.next() {
        Some(Ok(_)) => {
            let (document, after) = text.split_at(documents.byte_offset());
            let after = after.trim_start_matches([' ', '\t']);
            // `[42] door open` is a line.
            let ends_here = document.contains('{') && (after.is_empty() || after.starts_with(['{', '[']));
            if document.contains('\n') || ends_here { Start::Document(document.len()) } else { line }
        }
        Some(Err(error)) if error.is_eof() && !is_last => Start::Incomplete,
        Some(Err(error)) => {
            let good: usize =
                text.split_inclusive('\n').take(error.line().saturating_sub(1)).map(str::len).sum();
            let broken = if error.is_eof() { text.len() } else { good };
            let is_broken = match error.line() {
                // `[warn] disk` is a line, even if indented lines follow it.
                1 => goes_on,
                _ if first_line.trim() == "[" => {
                    later.starts_with([' ', '\t', '"', '{', ',']) || error.line() > 2
                }
                _ => is_laid_out && !later.trim().is_empty(),
            };
            if !is_last && !text[good..].contains('\n') {
                // The error may be half of a word such as `NaN`.
                Start::Incomplete
            } else if is_broken {
                Start::Broken(broken.max(line_length))
            } else {
                line
            }
        }
        None => line,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn texts(records: Vec<Record>) -> Vec<String> {
        records
            .into_iter()
            .map(|record| if record.is_broken { "broken".into() } else { record.text })
            .collect()
    }

    #[test]
    fn records_are_the_same_however_they_arrive() {
        let tall = "{\n  \"t\": NaN,\n  \"s\": \"}\"\n}";
        for (stream, expected) in [
            ("a\r\n\nb\rc".to_string(), vec!["a", "", "b", "c"]),
            (format!("{tall}\n\n{tall}{tall} 200\nx\n\n"), vec![tall, tall, tall, "x", ""]),
            (tall.replace('\n', "\r\n"), vec![tall]),
            ("{\"a\":1}{\"a\":2}\n\n".into(), vec!["{\"a\":1}", "{\"a\":2}", ""]),
            (
                "[42] open\n[INFO] x\n{name}\n[\nx\n[".into(),
                vec!["[42] open", "[INFO] x", "{name}", "[", "x", "["],
            ),
            ("{\"t\":\n[1]\n[2]\n".into(), vec!["{\"t\":", "[1]", "[2]"]),
            ("{\n  \"a\": 1\n  \"b\": 2\n}\nnext\n".into(), vec!["broken", "next"]),
            (format!("{{\n  \"a\": 1,\n{tall}"), vec!["broken", tall]),
            ("{\n  \"t\": ,\n  \"h\": 40\n}\nnext".into(), vec!["broken", "next"]),
            ("{\"t\": ,\n\"h\": 40\n}\n[\n  ,\n  1\n]\n".into(), vec!["broken", "broken"]),
            ("[\n{\"t\": },\n{\"h\": 4}\n]\n[\n,\n40\n]\n7".into(), vec!["broken", "broken", "7"]),
            (
                "[ ,\n  40\n]\n[warn] a\n{ t: 1,\n  \"h\": 40\n}\n".into(),
                vec!["broken", "[warn] a", "broken"],
            ),
            ("[warn] disk\n  is full\n".into(), vec!["[warn] disk", "  is full"]),
            ("{\n  \"a\": 12".into(), vec!["broken"]),
        ] {
            for size in 1..=stream.len() {
                let mut splitter = RecordSplitter::default();
                let pieces = stream.as_bytes().chunks(size).map(|piece| std::str::from_utf8(piece).unwrap());
                let mut records: Vec<_> = pieces.flat_map(|piece| splitter.split(piece, false)).collect();
                records.extend(splitter.split("", true));
                assert_eq!(texts(records), expected, "{stream:?} in pieces of {size}");
            }
        }
    }

    #[test]
    fn a_document_needs_no_newline_after_it() {
        assert_eq!(texts(RecordSplitter::default().split("{\"a\": 1}", false)), ["{\"a\": 1}"]);
    }

    #[test]
    fn what_is_too_long_is_handed_on_once_and_not_kept() {
        for (start, piece, end) in [("[\n", "  1,\n", "  1\n]\n"), ("x", "xxxx", "\n"), ("[", "1,1,", "1]\n")]
        {
            let mut splitter = RecordSplitter::default();
            let mut records = splitter.split(start, false);
            for _ in 0..50 {
                records.extend(splitter.split(&piece.repeat(1000), false));
                assert!(splitter.pending.len() <= MAX_RECORD_BYTES);
            }
            records.extend(splitter.split(&format!("{end}next\n"), false));
            assert!(records.len() == 2 && records[0].text.len() > MAX_RECORD_BYTES);
            assert_eq!(records[1].text, "next");
        }
    }
}
