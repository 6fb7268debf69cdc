//! What a long-running command still has to do. That decides how long it waits for a disconnected display.

use std::fs::File;
use std::os::fd::AsFd;
use std::os::unix::fs::FileTypeExt;
use std::sync::Weak;

use rustix::event::{PollFd, PollFlags, Timespec, poll};

use crate::linux::settings::{Settings, Sources};

type ReloadCheck = Box<dyn Fn(&Sources, &Settings) -> crate::Result<()>>;

pub enum Work {
    /// The command runs until it is stopped.
    Endless,
    /// As `Endless`, but a reloaded config is taken only if this function accepts it.
    Service(ReloadCheck),
    /// As `Endless`, but it also stops when the reader of standard output exits.
    ForReader,
    /// The command has work until this input is closed.
    Input(File),
    /// The command ends by itself.
    Finite,
    /// The command lasts as long as a program that it has started, and signals are meant for that program. The
    /// reference is alive until the program ends.
    Program(Weak<()>),
}

impl Work {
    pub(super) fn is_endless(&self) -> bool {
        matches!(self, Self::Endless | Self::Service(_) | Self::ForReader)
    }

    pub(super) fn remains(&self) -> bool {
        match self {
            Self::Endless | Self::Service(_) | Self::ForReader => true,
            Self::Program(is_running) => is_running.strong_count() > 0,
            Self::Finite => false,
            Self::Input(file) => {
                let events = poll_now(readable(file));
                let is_pipe = file.metadata().is_ok_and(|found| found.file_type().is_fifo());
                !events.contains(PollFlags::HUP) && (is_pipe || events.is_empty())
            }
        }
    }
}

pub fn readable(descriptor: &impl AsFd) -> PollFd<'_> {
    PollFd::new(descriptor, PollFlags::IN)
}

/// Whether a read would return at once.
pub fn is_readable(descriptor: &impl AsFd) -> bool {
    !poll_now(readable(descriptor)).is_empty()
}

/// What the descriptor is ready for at this moment.
pub(super) fn poll_now(watched: PollFd) -> PollFlags {
    let mut watched = [watched];
    poll(&mut watched, Some(&Timespec::default())).map_or(PollFlags::empty(), |_| watched[0].revents())
}
