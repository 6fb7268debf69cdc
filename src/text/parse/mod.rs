//! Numbers, durations and names, as people type them.

mod currency;
mod cut;
mod duration;
mod figure;
mod names;
mod number;

pub use cut::cut;
pub use duration::parse_duration;
pub use figure::Figure;
pub use names::{did_you_mean, normalise};
pub use number::{parse_byte, parse_number};
#[cfg(feature = "cli")]
pub use {
    cut::{characters, cut_length, number_split_at},
    figure::without_unit,
    names::remedy,
    number::parse_numbers,
};
