//! The encodings that text arrives in, and how to tell them apart.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ByteOrder {
    Little,
    Big,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    /// Bytes that are not UTF-8 are read as Windows-1252.
    Utf8,
    Utf16(ByteOrder),
    Utf32(ByteOrder),
}

/// Longest first, since the mark of UTF-32LE starts with that of UTF-16LE.
const BYTE_ORDER_MARKS: [(&[u8], Encoding); 5] = [
    (b"\xff\xfe\0\0", Encoding::Utf32(ByteOrder::Little)),
    (b"\0\0\xfe\xff", Encoding::Utf32(ByteOrder::Big)),
    (b"\xef\xbb\xbf", Encoding::Utf8),
    (b"\xff\xfe", Encoding::Utf16(ByteOrder::Little)),
    (b"\xfe\xff", Encoding::Utf16(ByteOrder::Big)),
];

/// Codes 0x80-0x9F, where Windows-1252 differs from Latin-1.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}', '\u{90}',
    '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

impl Encoding {
    /// How much of a stream's start `detect` needs at most.
    pub const SAMPLE_BYTES: usize = 512;

    /// Whether more bytes could turn `start` into a byte-order mark.
    pub fn is_partial_mark(start: &[u8]) -> bool {
        BYTE_ORDER_MARKS.iter().any(|(mark, _)| mark.len() > start.len() && mark.starts_with(start))
    }

    /// The encoding of a stream that begins with `start`, and the length of its byte-order mark.
    pub fn detect(start: &[u8]) -> (Self, usize) {
        if let Some((mark, encoding)) = BYTE_ORDER_MARKS.iter().find(|(mark, _)| start.starts_with(mark)) {
            return (*encoding, mark.len());
        }
        let order =
            [ByteOrder::Little, ByteOrder::Big].into_iter().find(|&order| is_evidently_utf16(start, order));
        (order.map_or(Self::Utf8, Self::Utf16), 0)
    }

    /// Appends the whole characters in `bytes`, and returns the start of an unfinished one.
    pub fn decode<'a>(self, bytes: &'a [u8], out: &mut String, used_legacy: &mut bool) -> &'a [u8] {
        match self {
            Self::Utf8 => decode_utf8(bytes, out, used_legacy),
            Self::Utf16(order) => decode_utf16(bytes, order, out),
            Self::Utf32(order) => {
                let units = bytes.chunks_exact(4);
                let unfinished = units.remainder();
                out.extend(
                    units.map(|unit| char::from_u32(order.read(unit)).unwrap_or(char::REPLACEMENT_CHARACTER)),
                );
                unfinished
            }
        }
    }
}

impl ByteOrder {
    fn read(self, unit: &[u8]) -> u32 {
        let append = |value: u32, &byte: &u8| (value << 8) | u32::from(byte);
        match self {
            Self::Little => unit.iter().rev().fold(0, append),
            Self::Big => unit.iter().fold(0, append),
        }
    }
}

pub fn windows_1252(byte: u8) -> char {
    match byte {
        0x80..=0x9f => WINDOWS_1252[usize::from(byte - 0x80)],
        _ => char::from(byte),
    }
}

/// Other text has no NUL bytes, or too few for its pairs to read as alphabets and block elements.
fn is_evidently_utf16(start: &[u8], order: ByteOrder) -> bool {
    let units = start.chunks_exact(2).map(|unit| order.read(unit));
    let total = units.len();
    let likely = units.filter(|unit| matches!(unit, 0x0009..=0x06ff | 0x2500..=0x25ff)).count();
    start.contains(&0) && total >= 2 && likely * 3 > total * 2
}

fn decode_utf8<'a>(mut bytes: &'a [u8], out: &mut String, used_legacy: &mut bool) -> &'a [u8] {
    loop {
        let error = match std::str::from_utf8(bytes) {
            Ok(text) => {
                out.push_str(text);
                return &[];
            }
            Err(error) => error,
        };
        let (valid, rest) = bytes.split_at(error.valid_up_to());
        out.push_str(std::str::from_utf8(valid).unwrap_or_default());
        let Some(invalid) = error.error_len() else { return rest };
        out.extend(rest[..invalid].iter().copied().map(windows_1252));
        *used_legacy = true;
        bytes = &rest[invalid..];
    }
}

fn decode_utf16<'a>(bytes: &'a [u8], order: ByteOrder, out: &mut String) -> &'a [u8] {
    let mut end = bytes.len() & !1;
    let ends_in_high_surrogate = end >= 2 && (0xd800..0xdc00).contains(&order.read(&bytes[end - 2..end]));
    if ends_in_high_surrogate {
        end -= 2;
    }
    let units = bytes[..end].chunks_exact(2).map(|unit| order.read(unit) as u16);
    out.extend(char::decode_utf16(units).map(|decoded| decoded.unwrap_or(char::REPLACEMENT_CHARACTER)));
    &bytes[end..]
}
