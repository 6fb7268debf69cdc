//! Linux's side: devices and keys, settings, the folder that processes share, and [`Display`](crate::Display).

#[cfg(feature = "cli")]
pub mod backoff;
pub mod builder;
pub mod device;
pub mod display;
pub mod key;
#[cfg(feature = "cli")]
pub mod keypad;
pub mod settings;
pub mod store;
#[cfg(feature = "cli")]
pub mod watched_thread;
