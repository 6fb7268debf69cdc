//! Drive an HD44780 character display from Linux: over GPIO, an I2C backpack, or any `embedded-hal` 1.0 pins
//! or bus. It shows Unicode, sends only what changed, and repairs a display that noise has garbled.
//!
//! A [`Builder`] opens an [`Lcd`], which is the program's own, or a [`Display`], which it shares with the
//! `lcdctl` command. Both draw a [`Frame`]. Turn off the default `cli` feature, which builds the command.
//!
//! # Show text on a backpack
//!
//! ```no_run
//! use lcdctl::{Align, Builder};
//!
//! let mut lcd = Builder::new().i2c(1, 0x27).size(20, 4).open()?;
//! lcd.show(&["Küche", "21°C"], Align::Center)?;
//! # Ok::<(), lcdctl::Error>(())
//! ```
//!
//! # Use the Raspberry Pi's own pins
//!
//! ```no_run
//! use lcdctl::{Builder, Pins};
//!
//! let mut lcd = Builder::new().pins(Pins::four_bit(25, 24, [23, 17, 27, 22]).backlight(4)).open()?;
//! lcd.set_backlight(false)?;
//! # Ok::<(), lcdctl::Error>(())
//! ```
//!
//! # Use `embedded-hal`
//!
//! For output pins, see [`Builder::open_pins`].
//!
//! ```no_run
//! use linux_embedded_hal::{Delay, I2cdev};
//!
//! let mut lcd = lcdctl::Builder::new().open_i2c(I2cdev::new("/dev/i2c-1")?, 0x27, Delay)?;
//! write!(lcd, "{:.1}°C", 21.04)?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Test without a display
//!
//! ```
//! let (mut lcd, simulator) = lcdctl::Builder::new().size(8, 2).open_simulator()?;
//! lcd.print("Жук\n5 €")?;
//! assert_eq!(simulator.rows(), ["Жук     ", "5 €     "]);
//! assert_eq!(simulator.faults(), []);
//! # Ok::<(), lcdctl::Error>(())
//! ```
//!
//! # Draw icons and charts, as one frame
//!
//! ```
//! # let (mut lcd, simulator) = lcdctl::Builder::new().size(12, 2).open_simulator()?;
//! let mut frame = lcdctl::Frame::new();
//! frame.clear().print_icon("heart");
//! write!(frame, " {} bpm", 72);
//! frame.bar(1, "CPU", 50.0);
//! lcd.draw(&frame)?;
//! assert_eq!(simulator.rows(), ["♥ 72 bpm    ", "CPU ████    "]);
//! # Ok::<(), lcdctl::Error>(())
//! ```
//!
//! # Define a character
//!
//! ```
//! # let (mut lcd, simulator) = lcdctl::Builder::new().open_simulator()?;
//! let arrow = [0b00100, 0b01110, 0b10101, 0b00100, 0b00100, 0b00100, 0b00100, 0];
//! lcd.set_glyph(0, arrow)?;
//! lcd.print_glyph(0)?;
//! assert_eq!(simulator.dots(0, 0), Some(arrow.to_vec()));
//! # Ok::<(), lcdctl::Error>(())
//! ```
//!
//! # Send instructions, and read back
//!
//! ```
//! use lcdctl::Instruction;
//!
//! # let mut lcd = lcdctl::Builder::new().simulated(true).open()?;
//! lcd.execute(Instruction::DisplayControl { on: true, cursor: true, blink: true })?;
//! lcd.execute(Instruction::SetDdramAddress(0x40))?;
//! lcd.execute(Instruction::Write(b'A'))?;
//! assert_eq!(lcd.read_ddram(0x40, 2)?, b"A ");
//! # Ok::<(), lcdctl::Error>(())
//! ```
//!
//! # Share the configured display with the command
//!
//! Both take turns, and each sees what the other wrote.
//!
//! ```
//! use lcdctl::{Align, Builder};
//!
//! let builder = Builder::new().read_environment().read_config();
//! # let folder = tempfile::tempdir().unwrap();
//! # let builder = Builder::new().simulated(true).state_dir(&folder);
//! let mut display = builder.open_shared()?;
//! display.line(0, "Kitchen", Align::Center)?;
//! assert_eq!(display.view()?[0], "    Kitchen     ");
//! # Ok::<(), lcdctl::Error>(())
//! ```
//!
//! # Carry on when no display is there
//!
//! ```
//! use lcdctl::{Builder, Reason};
//!
//! let lcd = match Builder::new().i2c(250, 0x27).open() {
//!     Err(error) if error.reason() == Some(Reason::Absent) => None,
//!     opened => Some(opened?),
//! };
//! # assert!(lcd.is_none());
//! # Ok::<(), lcdctl::Error>(())
//! ```

#![cfg_attr(fuzzing, allow(missing_docs))]

mod driver;
mod error;
mod linux;
mod text;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
#[cfg(fuzzing)]
pub mod fuzzing;
#[cfg(feature = "cli")]
mod pages;

pub use driver::hd44780::Direction;
pub use driver::lcd::{Fault, Frame, Instruction, Lcd, Pins, Simulator, Status};
pub use driver::screen::Align;
pub use error::{Error, ErrorKind, Reason, Result};
pub use linux::builder::Builder;
pub use linux::display::Display;
pub use linux::settings::{Controller, Expander, Rom, Timing, Wiring};
