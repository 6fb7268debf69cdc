//! Bytes to text, however users saved them.

mod decoder;
mod encoding;
mod file;

pub use decoder::Decoder;
pub use file::{MAX_FILE_BYTES, decode, read_file};
