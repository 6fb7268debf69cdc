//! Exit statuses, and the ways to end early that are not failures.

use std::fmt;
use std::process::ExitCode;

use super::output;
use super::session::Stopped;
use crate::{Error, ErrorKind};

const SYSTEM_FAILED: u8 = 1;
pub const WRONG_INPUT: u8 = 2;
const NO_ANSWER: u8 = 3;

/// No key came before the timeout. It has its own exit status, so that a script can tell it from a failure.
#[derive(Debug)]
pub struct NoAnswer;

impl fmt::Display for NoAnswer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("nothing was chosen")
    }
}

impl std::error::Error for NoAnswer {}

impl NoAnswer {
    pub fn if_stopped(error: anyhow::Error) -> anyhow::Error {
        if error.is::<Stopped>() { Self.into() } else { error }
    }
}

/// Prints the error, if there is one, and returns the exit status.
pub fn status_of(outcome: anyhow::Result<()>) -> ExitCode {
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) if error.is::<output::ReaderGone>() => ExitCode::SUCCESS,
        Err(error) if error.is::<NoAnswer>() => ExitCode::from(NO_ANSWER),
        Err(error) => {
            output::error(&error);
            ExitCode::from(if kind(&error) == ErrorKind::Input { WRONG_INPUT } else { SYSTEM_FAILED })
        }
    }
}

pub fn kind(error: &anyhow::Error) -> ErrorKind {
    error.downcast_ref::<Error>().map_or(ErrorKind::Device, Error::kind)
}

/// Returns early, with exit status 2.
macro_rules! wrong_input {
    ($($message:tt)*) => { return Err($crate::Error::input(format!($($message)*)).into()) };
}
pub(super) use wrong_input;
