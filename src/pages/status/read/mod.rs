//! Reads values from the machine, files and programs. `sampler` keeps the latest `Reading` of each `Source`.

#[cfg(any(test, fuzzing))]
pub mod fake_machine;
mod mutex;
pub mod no_value;
pub mod programs;
pub mod reading;
pub mod sampler;
pub mod source;
pub mod system;
pub mod values;
pub mod workers;
