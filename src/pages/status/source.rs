//! What can be read from a machine, and how often that is worth doing.

use std::env;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use jiff::ZonedDateTime;
use rustix::fs::{Access, access};

use super::reading::Reading;
use crate::linux::store::ValueName;

/// Every built-in interval is a multiple of this, so that readings share their wake-ups.
pub const TICK: Duration = Duration::from_secs(2);

/// One thing to read. Fields with equal sources share a reading.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Source {
    Hostname,
    Address(IpVersion, Interface),
    Cpu,
    Load {
        minutes: u8,
    },
    Temperature(Scale, Option<String>),
    Memory(Share),
    Disk(Share, PathBuf),
    Uptime,
    Received(Interface),
    Sent(Interface),
    Wifi(Interface),
    Power,
    /// A line of `NAME STATE` for each unit on any page, because one `systemctl` answers for all.
    Units,
    FailedUnits,
    File(PathBuf),
    Command(Command),
    /// What `lcdctl set` gave.
    Pushed(ValueName),
}

/// `None` leaves the choice to the machine.
pub type Interface = Option<String>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum IpVersion {
    V4,
    V6,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Scale {
    Celsius,
    Fahrenheit,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Share {
    Percent,
    Used,
    Free,
    Total,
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
        Schedule::Every(match self {
            Self::Cpu | Self::Received(_) | Self::Sent(_) | Self::Power | Self::File(_) => TICK,
            Self::Address(..)
            | Self::Load { .. }
            | Self::Temperature(..)
            | Self::Memory(_)
            | Self::Wifi(_) => TICK * 2,
            Self::Hostname | Self::Disk(..) | Self::Uptime | Self::Units | Self::FailedUnits => TICK * 6,
            Self::Command(command) => return command.schedule,
            Self::Pushed(_) => return Schedule::Pushed,
        })
    }

    /// Whether a reading is the difference between two looks, so that the first look gives none.
    pub fn is_rate(&self) -> bool {
        matches!(self, Self::Cpu | Self::Received(_) | Self::Sent(_))
    }

    pub fn runs_program(&self) -> bool {
        matches!(self, Self::Units | Self::FailedUnits | Self::Command(_))
    }

    /// Whether it gives whatever text another program has written.
    pub fn is_external(&self) -> bool {
        matches!(self, Self::File(_) | Self::Command(_) | Self::Pushed(_))
    }

    pub fn is_percent(&self) -> bool {
        matches!(
            self,
            Self::Cpu | Self::Wifi(_) | Self::Memory(Share::Percent) | Self::Disk(Share::Percent, _)
        )
    }

    pub fn may_be_number(&self) -> bool {
        !matches!(self, Self::Hostname | Self::Address(..) | Self::Uptime | Self::Power | Self::Units)
    }
}

/// Where readings and the time of day come from.
pub trait Machine: Send + Sync {
    /// `None` if there is no such thing here, or no answer.
    fn read(&self, source: &Source, now: Instant) -> Option<Reading>;

    /// Keeps a program running until [`Self::stop`], and hands over each new reading.
    fn follow(&self, _command: &Command, _deliver: &dyn Fn(Option<Reading>)) {}

    /// How long to wait for a source that may block. Without a limit, `read` must return at once.
    fn time_limit(&self, source: &Source) -> Option<Duration>;

    fn local_time(&self, now: Instant) -> ZonedDateTime;

    /// Kills the programs that `read` is waiting for, and any that it starts later.
    fn stop(&self) {}
}
