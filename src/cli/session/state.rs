//! What a session holds.

use std::time::Instant;

use anyhow::Result;

use super::change::Change;
use super::helper::Helper;
use super::inbox::Inbox;
use super::service::Service;
use super::signals::{Signals, Stopped};
use super::wanted::Wanted;
use super::work::Work;
use crate::linux::display::{Display, Mode};
use crate::linux::settings::{Flags, Settings, Sources};
use crate::linux::store::Owner;

pub struct Session {
    pub(super) flags: Flags,
    pub(super) sources: Sources,
    pub(super) settings: Settings,
    pub(super) caller: Caller,
    pub(super) hides_trace: bool,
    /// `Some` inside [`Session::record`].
    pub(super) recorded: Option<Vec<Change>>,
    /// `Some` inside [`Session::capture`].
    pub(super) captured: Option<Captured>,
    /// Opened when it is first needed.
    pub(super) display: Option<Display>,
    pub(super) mode: Mode,
    /// `None` for a command that changes the display once and exits.
    pub(super) long_running: Option<LongRunning>,
    pub(super) queue: Queue,
    pub(super) inbox: Inbox,
    /// The lease that the command wants. Every frame puts it back if it has been lost.
    pub(super) wanted: Option<Wanted>,
    pub(super) owner: Option<Owner>,
    pub(super) helper: Option<Helper>,
    pub(super) preview: Preview,
    pub(super) previewed: Option<String>,
}

/// What the session's commands come from.
#[derive(PartialEq, Eq)]
pub enum Caller {
    Shell,
    Batch,
    /// `batch --json`: a program reads an answer to each line.
    JsonBatch,
    /// The helper process, with the display's name, since it has no config to find that in.
    Helper(Option<String>),
}

impl Caller {
    /// A line of a batch may not read standard input or run for ever.
    pub fn is_batch(&self) -> bool {
        matches!(self, Self::Batch | Self::JsonBatch)
    }
}

#[derive(Default)]
pub struct Captured {
    pub output: Vec<u8>,
    /// Set if the last frame was saved but could not be painted.
    pub paint_error: Option<crate::Error>,
}

pub(super) struct LongRunning {
    pub work: Work,
    pub signals: Signals,
    pub service: Service,
    pub outage: Option<Outage>,
    /// Whether the command has sent a frame. One that only listens or sets values never drives the display.
    pub has_drawn: bool,
    /// Set when the last frame must be painted again, after a reload or after the state folder was removed.
    pub owes_frame: bool,
    /// When to try to retake the GPIO lines, in case the process that asked for them has died.
    pub take_back_at: Option<Instant>,
    /// After a signal to stop, the deadline for getting the lock for the last frames.
    pub stop_by: Option<Instant>,
    /// An event for the next [`Session::wait`] to return.
    pub pending_event: Option<Event>,
}

/// A period in which the display is disconnected or stays locked, or its screen cannot be saved.
pub(super) struct Outage {
    /// The first error. Later ones are not reported.
    pub error: crate::Error,
    pub retry_at: Instant,
    pub last_work: Instant,
}

/// Whose frame is waiting for the lock while the event loop runs, and when to try it again.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Queue {
    Empty,
    Repair(Instant),
    Command(Instant),
    /// The lock has been taken for the command's frame.
    Granted,
}

/// Why a wait ended. Order matters: from `ScreenLost` on, the command must redraw.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Event {
    Elapsed,
    /// One of the command's descriptors is ready, a key or a message has come, or its frame can be sent now.
    Ready,
    /// The display has been repaired. A command may now restore a row that another command overwrote.
    Repaired,
    /// The folder had been removed, and the saved screen with it.
    ScreenLost,
    /// The settings have been read again, and may name another ROM, size or display.
    Reloaded,
}

impl Event {
    /// Whether what the command drew last has to be drawn again.
    pub fn needs_redraw(self) -> bool {
        self >= Self::ScreenLost
    }
}

/// What a long-running command does about a display that fails its first frame.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum FirstFrame {
    WaitedFor,
    /// The command fails, as a short one does.
    MustWork,
}

/// When the simulator's panel is drawn.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Preview {
    Never,
    AtEnd,
    /// Live on a terminal; a pipe gets only the end.
    Live,
    /// Every frame, to a pipe too: for a command that never ends, or whose last frame is not what it showed.
    Always,
}

impl Session {
    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    pub fn sources(&self) -> &Sources {
        &self.sources
    }

    pub fn caller(&self) -> &Caller {
        &self.caller
    }

    pub fn was_stopped(&self) -> bool {
        self.long_running.as_ref().is_some_and(|running| running.signals.should_stop())
    }

    /// Releases the lock and the GPIO lines. The next wait takes them back.
    pub(super) fn unlock(&mut self) {
        if let Some(display) = &mut self.display {
            display.unlock();
        }
    }

    /// Gives up a frame that [`Self::try_edit`] could not send.
    pub(super) fn leave_queue(&mut self) {
        if std::mem::replace(&mut self.queue, Queue::Empty) != Queue::Empty {
            self.unlock();
        }
    }

    pub(super) fn set_mode(&mut self, mode: Mode) {
        self.mode = mode;
        if let Some(display) = &mut self.display {
            display.set_mode(mode);
        }
    }

    pub(super) fn check_stop(&self) -> Result<()> {
        if self.was_stopped() { Err(Stopped.into()) } else { Ok(()) }
    }

    pub(super) fn outage(&self) -> Option<&Outage> {
        self.long_running.as_ref()?.outage.as_ref()
    }

    /// Makes the next wait repaint the display and return `event`.
    pub(super) fn start_again(&mut self, event: Event) {
        if let Some(running) = &mut self.long_running {
            running.owes_frame = running.has_drawn;
            running.pending_event = running.pending_event.max(Some(event));
        }
    }
}
