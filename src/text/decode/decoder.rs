//! Bytes to text, as they arrive.

use encoding_rs::{DecoderResult, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// How much of a file's start [`Decoder::for_file`] looks at.
pub const SAMPLE_BYTES: usize = 512;
/// A malformed sequence, and the bytes that were read after it, are never longer than this.
const LOOK_BACK: usize = 8;

/// Decodes UTF-8, or UTF-16 with a byte-order mark, in constant memory. Line endings are left alone.
pub struct Decoder {
    decoder: encoding_rs::Decoder,
    /// The end of what has been fed, since a malformed sequence may have begun in an earlier feed.
    recent: Vec<u8>,
    /// Set for a UTF-32 file, which `encoding_rs` does not read.
    utf32: Option<fn([u8; 4]) -> u32>,
    used_legacy: bool,
}

impl Default for Decoder {
    fn default() -> Self {
        Self { decoder: UTF_8.new_decoder(), recent: Vec::new(), utf32: None, used_legacy: false }
    }
}

impl Decoder {
    /// For a file that starts with `start`, and is fed in multiples of four bytes. A file may also be UTF-32, or
    /// UTF-16 with no mark, because 0.3.0 opened those. A stream is never guessed at.
    pub fn for_file(start: &[u8]) -> Self {
        let start = &start[..start.len().min(SAMPLE_BYTES)];
        let is_utf16 = |unit: fn([u8; 2]) -> u16| {
            let units = start.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
            let letters =
                units.clone().filter(|unit| matches!(unit, 0x0009..=0x06ff | 0x2500..=0x25ff)).count();
            start.contains(&0) && units.len() >= 2 && letters * 3 > units.len() * 2
        };
        match start {
            [0xff, 0xfe, 0, 0, ..] => Self { utf32: Some(u32::from_le_bytes), ..Self::default() },
            [0, 0, 0xfe, 0xff, ..] => Self { utf32: Some(u32::from_be_bytes), ..Self::default() },
            _ if is_utf16(u16::from_le_bytes) => Self { decoder: UTF_16LE.new_decoder(), ..Self::default() },
            _ if is_utf16(u16::from_be_bytes) => Self { decoder: UTF_16BE.new_decoder(), ..Self::default() },
            _ => Self::default(),
        }
    }

    /// Appends every character that `bytes` completes.
    pub fn feed(&mut self, bytes: &[u8], out: &mut String) {
        let Some(unit) = self.utf32 else { return self.decode(bytes, out, false) };
        let codes = bytes.chunks_exact(4).map(|four| unit([four[0], four[1], four[2], four[3]]));
        let text: String =
            codes.map(|code| char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER)).collect();
        self.decode(text.as_bytes(), out, false);
    }

    /// Appends what was still waiting for more when the stream ended. Call it once.
    pub fn finish(&mut self, out: &mut String) {
        self.decode(&[], out, true);
    }

    /// Whether any byte so far was not UTF-8, and was read as Windows-1252.
    pub fn used_legacy(&self) -> bool {
        self.used_legacy
    }

    fn decode(&mut self, mut bytes: &[u8], out: &mut String, is_last: bool) {
        loop {
            out.reserve(bytes.len() + LOOK_BACK);
            let (result, read) = self.decoder.decode_to_string_without_replacement(bytes, out, is_last);
            self.recent.extend(&bytes[read.saturating_sub(LOOK_BACK)..read]);
            self.recent.drain(..self.recent.len().saturating_sub(LOOK_BACK));
            bytes = &bytes[read..];
            match result {
                DecoderResult::InputEmpty => return,
                DecoderResult::OutputFull => {}
                DecoderResult::Malformed(length, after) if self.decoder.encoding() == UTF_8 => {
                    let end = self.recent.len().saturating_sub(after.into());
                    let malformed = &self.recent[end.saturating_sub(length.into())..end];
                    out.push_str(&WINDOWS_1252.decode_without_bom_handling(malformed).0);
                    self.used_legacy = true;
                }
                DecoderResult::Malformed(..) => out.push(char::REPLACEMENT_CHARACTER),
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn in_feeds_of(size: usize, bytes: &[u8]) -> (String, bool) {
        let (mut decoder, mut out) = (Decoder::default(), String::new());
        bytes.chunks(size).for_each(|feed| decoder.feed(feed, &mut out));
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
        ] {
            for size in [1, 2, 3, 5, 513, 9999] {
                assert_eq!(in_feeds_of(size, &bytes), (text.clone(), false));
            }
        }
    }

    #[test]
    fn a_file_may_be_utf32_or_unmarked_utf16() {
        for text in ["Hi", "21°C\n", "Привет\n", "█░█░█\n░█░█░\n"] {
            let utf32 = |unit: fn(u32) -> [u8; 4]| {
                format!("\u{feff}{text}").chars().map(u32::from).flat_map(unit).collect()
            };
            for bytes in [
                utf16(text, u16::to_le_bytes),
                utf16(text, u16::to_be_bytes),
                utf32(u32::to_le_bytes),
                utf32(u32::to_be_bytes),
            ] {
                assert_eq!(super::super::file::decode(&bytes).text, text);
            }
        }
    }

    #[test]
    fn nuls_do_not_make_a_stream_utf16_nor_a_few_a_file() {
        assert_eq!(in_feeds_of(4, b"\0\n\0\nTemp 21.5 C").0, "\0\n\0\nTemp 21.5 C");
        for text in ["A\0", "one\0two\0", "\0Hello", "\0\0\0\0\0\0", "\0"] {
            assert_eq!(super::super::file::decode(text.as_bytes()).text, text);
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
