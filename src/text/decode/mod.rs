//! Bytes to text, however users saved them.

mod decoder;
mod encoding;
mod file;
#[cfg(feature = "cli")]
mod lines;

pub use file::read_file;
#[cfg(feature = "cli")]
pub use {
    decoder::Decoder,
    file::{MAX_FILE_BYTES, decode},
    lines::LineSplitter,
};
