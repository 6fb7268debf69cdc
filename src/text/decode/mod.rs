//! Bytes to text, however users saved them.

mod decoder;
mod file;
#[cfg(feature = "cli")]
mod json;
#[cfg(feature = "cli")]
mod lines;
#[cfg(feature = "cli")]
mod records;

pub use file::read_file;
#[cfg(feature = "cli")]
pub use {
    decoder::{Decoder, SAMPLE_BYTES},
    file::{MAX_FILE_BYTES, decode},
    json::{is_json_document, strict_json},
    lines::LineSplitter,
    records::{MAX_RECORD_BYTES, Record, RecordSplitter},
};
