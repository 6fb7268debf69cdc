//! Writes a PNG with a palette, which is all of the format that a panel needs.

const SIGNATURE: &[u8] = b"\x89PNG\r\n\x1a\n";
const BIT_DEPTH: u8 = 8;
const INDEXED_COLOUR: u8 = 3;
const NO_FILTER: u8 = 0;
const COMPRESSION_LEVEL: u8 = 6;

/// At least one pixel each way.
pub struct Image {
    pub width: usize,
    /// Indices into `palette`, row by row.
    pub pixels: Vec<u8>,
    pub palette: Vec<[u8; 3]>,
}

pub fn encode(image: &Image) -> Vec<u8> {
    let rows = image.pixels.chunks(image.width);
    let size = [image.width, rows.len()].map(|length| (length as u32).to_be_bytes());
    let mut filtered = Vec::with_capacity(image.pixels.len() + rows.len());
    for row in rows {
        filtered.push(NO_FILTER);
        filtered.extend_from_slice(row);
    }
    [
        SIGNATURE,
        &chunk(b"IHDR", &[size.as_flattened(), &[BIT_DEPTH, INDEXED_COLOUR, 0, 0, 0]].concat()),
        &chunk(b"PLTE", image.palette.as_flattened()),
        &chunk(b"IDAT", &miniz_oxide::deflate::compress_to_vec_zlib(&filtered, COMPRESSION_LEVEL)),
        &chunk(b"IEND", &[]),
    ]
    .concat()
}

fn chunk(kind: &[u8; 4], data: &[u8]) -> Vec<u8> {
    let body = [kind, data].concat();
    [&(data.len() as u32).to_be_bytes(), body.as_slice(), &crc32fast::hash(&body).to_be_bytes()].concat()
}
