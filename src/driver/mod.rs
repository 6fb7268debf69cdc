//! The driver: instructions, buses, controllers, the screen, painting, [`Lcd`](crate::Lcd) and the simulator.
//! It knows nothing of Linux, files or the config.

pub mod bus;
pub mod controller;
pub mod hd44780;
pub mod lcd;
pub mod paint;
pub mod screen;
pub mod sim;
