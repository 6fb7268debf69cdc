//! One display, shared with other processes: a lock and a store around an [`Lcd`](crate::Lcd).

#[cfg(feature = "cli")]
mod long_running;
mod methods;
mod transaction;

pub use transaction::Display;
#[cfg(feature = "cli")]
pub use transaction::Mode;
