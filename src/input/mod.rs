//! What users type, pipe and save, turned into text and values.

mod decoder;
mod duration;
mod encoding;
mod figure;
mod file;
mod names;
mod number;
mod printable;

pub use decoder::Decoder;
pub use duration::parse_duration;
pub use figure::{Figure, without_unit};
pub use file::{MAX_FILE_BYTES, decode, read_file};
pub use names::{did_you_mean, normalise};
pub use number::{parse_byte, parse_number, parse_numbers};
pub use printable::{harmless, printable, printable_path};
