//! One run of a command: its settings, its display, and all of its waiting.
//!
//! A command says what it wants, and the session sees that this goes on being so. It waits for the lock and for
//! room in a pipe, retries, repairs, reloads the config, and puts mailboxes and leases back when they are lost.

mod caller;
mod change;
mod frames;
mod helper;
mod holding;
mod inbox;
mod lifecycle;
mod listening;
mod recording;
mod reporting;
mod service;
mod signals;
mod state;
mod waiting;
mod wanted;
mod work;

pub use change::Change;
pub use helper::TIMER_TOPIC;
pub use reporting::Stream;
pub use signals::{Signals, Stopped, Suspender, unless_stopped};
pub use state::{Event, FirstFrame, Preview, Session};
pub use wanted::Overlay;
pub use work::{Work, is_readable, readable};
