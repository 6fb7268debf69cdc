//! The library's one error type.

use std::panic::AssertUnwindSafe;
use std::sync::Arc;
use std::{fmt, io};

/// A result whose error is [`Error`].
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Whose fault an [`Error`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text, position, file or setting was wrong. Nothing was changed.
    Input,
    /// The device or the system failed.
    Device,
}

/// Why a device could not be used, where a caller can do something about it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reason {
    /// Another program or driver has the display or its pins. Try again later.
    Busy,
    /// The chip, bus or display is not there, or does not answer.
    Absent,
    /// This user may not open the device or the state folder.
    NotPermitted,
}

/// A failure, with a message that names the cause and the remedy.
///
/// Two errors are equal if their kinds and messages are.
#[derive(Clone, Debug)]
pub struct Error {
    kind: ErrorKind,
    reason: Option<Reason>,
    message: String,
    /// Never changed once it is here, so a panic cannot leave it half changed.
    source: Option<Arc<AssertUnwindSafe<Box<dyn std::error::Error + Send + Sync>>>>,
}

impl Error {
    pub(crate) fn input(message: impl Into<String>) -> Self {
        Self { kind: ErrorKind::Input, reason: None, message: message.into(), source: None }
    }

    pub(crate) fn device(message: impl Into<String>) -> Self {
        Self { kind: ErrorKind::Device, ..Self::input(message) }
    }

    pub(crate) fn because(self, reason: Reason) -> Self {
        Self { reason: Some(reason), ..self }
    }

    pub(crate) fn with_source(self, source: impl Into<Box<dyn std::error::Error + Send + Sync>>) -> Self {
        Self { source: Some(Arc::new(AssertUnwindSafe(source.into()))), ..self }
    }

    /// Keeps the system's error as the source, and takes the [`Reason`] from it.
    pub(crate) fn with_io(self, error: impl Into<io::Error>) -> Self {
        use rustix::io::Errno;
        let error = error.into();
        let reason = match Errno::from_io_error(&error) {
            Some(Errno::BUSY) => Some(Reason::Busy),
            Some(Errno::NOENT | Errno::NODEV | Errno::NXIO | Errno::REMOTEIO) => Some(Reason::Absent),
            Some(Errno::ACCESS | Errno::PERM | Errno::ROFS) => Some(Reason::NotPermitted),
            _ => self.reason,
        };
        Self { reason, ..self.with_source(error) }
    }

    /// Puts the place (a file, a line, an option) in front of the message.
    pub(crate) fn at(self, place: impl fmt::Display) -> Self {
        Self { message: format!("{place}: {}", self.message), ..self }
    }

    /// Whose fault this is.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// Whether the device was busy, absent or forbidden; `None` for any other failure.
    pub fn reason(&self) -> Option<Reason> {
        self.reason
    }
}

impl PartialEq for Error {
    fn eq(&self, other: &Self) -> bool {
        self.kind == other.kind && self.message == other.message
    }
}

impl Eq for Error {}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        Some(&*self.source.as_ref()?.0)
    }
}

/// Returns early with an [`ErrorKind::Input`] error.
macro_rules! refuse {
    ($($message:tt)*) => { return Err($crate::Error::input(format!($($message)*))) };
}
pub(crate) use refuse;
