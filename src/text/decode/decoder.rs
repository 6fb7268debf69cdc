//! Bytes to text, as they arrive.

use super::encoding::{Encoding, windows_1252};

/// Decodes one stream in constant memory. Line endings are left alone.
///
/// UTF-16 without a byte-order mark is recognised from the first feed alone, because waiting for more
/// would hold back typed text.
#[derive(Debug, Default)]
pub struct Decoder {
    encoding: Option<Encoding>,
    /// The start of a byte-order mark or of a character.
    unfinished: Vec<u8>,
    used_legacy: bool,
}

impl Decoder {
    /// Appends every character that `bytes` completes.
    pub fn feed(&mut self, mut bytes: &[u8], out: &mut String) {
        if self.encoding.is_none() {
            let (start, rest) = bytes.split_at(bytes.len().min(Encoding::SAMPLE_BYTES));
            self.unfinished.extend_from_slice(start);
            if Encoding::is_partial_mark(&self.unfinished) {
                return;
            }
            bytes = rest;
        }
        let encoding = self.settle_encoding();
        self.decode_unfinished(encoding, out);
        while !self.unfinished.is_empty() {
            let Some((&next, rest)) = bytes.split_first() else { return };
            self.unfinished.push(next);
            self.decode_unfinished(encoding, out);
            bytes = rest;
        }
        self.unfinished.extend_from_slice(encoding.decode(bytes, out, &mut self.used_legacy));
    }

    /// Appends what was still waiting for more when the stream ended.
    pub fn finish(&mut self, out: &mut String) {
        let encoding = self.settle_encoding();
        self.decode_unfinished(encoding, out);
        if self.unfinished.is_empty() {
            return;
        }
        if encoding == Encoding::Utf8 {
            out.extend(self.unfinished.iter().copied().map(windows_1252));
            self.used_legacy = true;
        } else {
            out.push(char::REPLACEMENT_CHARACTER);
        }
        self.unfinished.clear();
    }

    /// Whether any byte so far was not UTF-8, and was read as Windows-1252.
    pub fn used_legacy(&self) -> bool {
        self.used_legacy
    }

    fn settle_encoding(&mut self) -> Encoding {
        *self.encoding.get_or_insert_with(|| {
            let (encoding, mark_length) = Encoding::detect(&self.unfinished);
            self.unfinished.drain(..mark_length);
            encoding
        })
    }

    fn decode_unfinished(&mut self, encoding: Encoding, out: &mut String) {
        let left = encoding.decode(&self.unfinished, out, &mut self.used_legacy).len();
        self.unfinished.drain(..self.unfinished.len() - left);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn in_feeds_of(size: usize, bytes: &[u8]) -> (String, bool) {
        let (mut decoder, mut out) = (Decoder::default(), String::new());
        for feed in bytes.chunks(size) {
            decoder.feed(feed, &mut out);
            assert!(decoder.unfinished.len() < 4);
        }
        decoder.finish(&mut out);
        (out, decoder.used_legacy())
    }

    fn utf16(text: &str, unit_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
        text.encode_utf16().flat_map(unit_bytes).collect()
    }

    #[test]
    fn marked_text_is_the_same_however_it_is_split() {
        let text = "21°C ガス 😀\r\n".repeat(60);
        let marked = format!("\u{feff}{text}");
        for bytes in [
            text.clone().into_bytes(),
            marked.clone().into_bytes(),
            utf16(&marked, u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
            marked.chars().map(u32::from).flat_map(u32::to_le_bytes).collect(),
            marked.chars().map(u32::from).flat_map(u32::to_be_bytes).collect(),
        ] {
            for size in [1, 2, 3, 5, 513, 9999] {
                assert_eq!(in_feeds_of(size, &bytes), (text.clone(), false));
            }
        }
    }

    #[test]
    fn unmarked_utf16_is_recognised() {
        for text in ["Hi", "21°C\r\n", "Привет\n", "█░█░█\n░█░█░\n"] {
            assert_eq!(in_feeds_of(99, &utf16(text, u16::to_le_bytes)).0, text);
            assert_eq!(in_feeds_of(99, &utf16(text, u16::to_be_bytes)).0, text);
        }
    }

    #[test]
    fn a_few_nuls_do_not_make_utf16() {
        for text in ["A\0", "one\0two\0", "\0Hello", "\0\0\0\0\0\0", "\0"] {
            assert_eq!(in_feeds_of(99, text.as_bytes()).0, text);
        }
    }

    #[test]
    fn other_bytes_are_windows_1252() {
        assert_eq!(in_feeds_of(1, b"21\xb0C \x80\x9f caf\xe9"), ("21°C €Ÿ café".into(), true));
        assert_eq!(in_feeds_of(99, b"\xe9 \xc3\xa9"), ("é é".into(), true));
        assert_eq!(in_feeds_of(1, b"\xef\xbb"), ("ï»".into(), true));
    }

    #[test]
    fn broken_utf16_is_replaced() {
        assert_eq!(in_feeds_of(1, b"\xff\xfe\x00\xd8A\0B"), ("\u{fffd}A\u{fffd}".into(), false));
        assert_eq!(in_feeds_of(1, b"\xff\xfe"), (String::new(), false));
    }

    #[test]
    fn ascii_is_never_held_back() {
        for start in [&b""[..], b"\xe9", b"\xef\xbb", b"\xff", b"\xf0\x9f\x98", b"\0"] {
            let (mut decoder, mut out) = (Decoder::default(), String::new());
            decoder.feed(start, &mut out);
            decoder.feed(b"A", &mut out);
            assert!(out.ends_with('A'), "{start:x?}");
        }
    }

    #[test]
    fn splitting_arbitrary_bytes_changes_nothing() {
        let mut rng = fastrand::Rng::with_seed(1);
        let alphabet = b"A\n\xef\xbb\xbf\xff\xfe\xd8\xdc\xc3\xa9\xf0\x9f\x80";
        for _ in 0..5000 {
            let bytes: Vec<u8> =
                (0..rng.usize(..12)).map(|_| alphabet[rng.usize(..alphabet.len())]).collect();
            assert_eq!(in_feeds_of(rng.usize(1..4), &bytes), in_feeds_of(99, &bytes), "{bytes:x?}");
        }
    }
}
