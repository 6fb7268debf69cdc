//! What can be read from a machine, and how often that is worth doing.

use std::env;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use jiff::ZonedDateTime;
use rustix::fs::{Access, access};

use super::programs::Programs;
use super::reading::Outcome;
use super::values::kind::{Content, Kind, Method};
use crate::linux::store::ValueName;

/// One thing to read. Fields with equal sources share a reading.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Source {
    /// A built-in value, and its argument.
    Builtin(&'static Kind, Option<String>),
    Command(Command),
    /// What `lcdctl set` gave.
    Pushed(ValueName),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Command {
    pub argv: Vec<String>,
    pub schedule: Schedule,
    /// How long its first line is waited for.
    pub timeout: Duration,
}

/// When a source gives a new reading.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Schedule {
    Every(Duration),
    /// Whenever its program prints a line.
    Followed,
    Pushed,
}

impl Command {
    /// Whether its program is there to be run, by the path given or on `PATH`.
    pub fn is_installed(&self) -> bool {
        let can_run = |path: PathBuf| path.is_file() && access(&path, Access::EXEC_OK).is_ok();
        // The C library's own default, for a process with no environment.
        let folders = env::var_os("PATH").unwrap_or("/bin:/usr/bin".into());
        match self.argv.first() {
            Some(program) if program.contains('/') => can_run(program.into()),
            Some(program) => env::split_paths(&folders).any(|folder| can_run(folder.join(program))),
            None => false,
        }
    }
}

impl Source {
    pub fn schedule(&self) -> Schedule {
        match self {
            Self::Builtin(kind, _) => Schedule::Every(kind.interval),
            Self::Command(command) => command.schedule,
            Self::Pushed(_) => Schedule::Pushed,
        }
    }

    pub fn content(&self) -> Content {
        match self {
            Self::Builtin(kind, _) => kind.content,
            Self::Command(_) | Self::Pushed(_) => Content::External,
        }
    }

    pub fn is_rate(&self) -> bool {
        matches!(self, Self::Builtin(Kind { method: Method::Rate, .. }, _))
    }

    pub fn runs_program(&self) -> bool {
        matches!(self, Self::Builtin(Kind { method: Method::Program(_), .. }, _) | Self::Command(_))
    }

    pub fn is_external(&self) -> bool {
        self.content() == Content::External
    }

    pub fn may_be_number(&self) -> bool {
        !matches!(self.content(), Content::Words | Content::Age)
    }
}

/// Where readings and the time of day come from.
pub trait Machine: Send + Sync {
    fn read(&self, source: &Source, now: Instant) -> Outcome;

    /// How long to wait for a source that may block. Without a limit, `read` must return at once.
    fn time_limit(&self, source: &Source) -> Option<Duration>;

    fn local_time(&self, now: Instant) -> ZonedDateTime;

    fn programs(&self) -> &Programs;
}
