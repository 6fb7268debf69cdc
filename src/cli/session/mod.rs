//! `Session` is one run of a command: its settings, its display, and all of its waiting.
//!
//! A command says what it wants shown and what it listens to. The session takes the lock, retries, repairs and
//! reloads the config. It also recreates the command's mailboxes and lease if their folder is removed.

mod change;
mod frames;
mod helper;
mod holding;
mod inbox;
mod lifecycle;
mod listening;
mod reporting;
mod service;
mod signals;
mod state;
mod waiting;
mod wanted;
mod work;

pub use change::{Change, not_in_frame};
pub use helper::TIMER_TOPIC;
pub use reporting::Stream;
pub use signals::{Remote, Signals, Stopped, unless_stopped};
pub use state::{Caller, Event, FirstFrame, Preview, Session};
pub use wanted::{Overlay, Stacking, WantedLight};
pub use work::{Work, is_readable, readable};
