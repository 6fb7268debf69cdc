//! Drive an HD44780 character display from Linux, over GPIO or an I2C backpack.
//!
//! A [`Display`] shares its screen with the `lcdctl` command: both take turns, and each sees what the
//! other wrote.
//!
//! ```
//! use lcdctl::{Align, Display};
//!
//! # let folder = tempfile::tempdir().unwrap();
//! # let folder = folder.path().to_str().unwrap();
//! // For a backpack, give ("i2c", "0x27") in place of ("sim", "true").
//! let mut display = Display::open(&[
//!     ("sim", "true"),
//!     ("size", "16x2"),
//! #   ("state-dir", folder), ("config", "/dev/null"),
//! ])?;
//! display.show(&["Kitchen", "21°C"], Align::Center)?;
//! assert_eq!(display.view()?, ["    Kitchen     ", "      21°C      "]);
//! # Ok::<(), lcdctl::Error>(())
//! ```

#![cfg_attr(fuzzing, allow(missing_docs))]
// The lower layers also hold what only the command uses.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

mod bus;
mod controller;
mod device;
mod display;
mod error;
mod hd44780;
mod input;
mod key;
mod paint;
mod screen;
mod settings;
mod sim;
mod store;
mod text;
mod widgets;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
#[cfg(fuzzing)]
pub mod fuzzing;
#[cfg(feature = "cli")]
mod keypad;
#[cfg(feature = "cli")]
mod menu;
#[cfg(feature = "cli")]
mod pages;
#[cfg(feature = "cli")]
mod picture;
#[cfg(feature = "cli")]
mod runtime;
#[cfg(feature = "cli")]
mod status;

pub use display::Display;
pub use error::{Error, ErrorKind, Reason, Result};
pub use screen::Align;
