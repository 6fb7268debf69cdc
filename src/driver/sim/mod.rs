//! A controller seen from its pins or its I2C port, on a virtual clock on which pin changes cost nothing.
//!
//! It shares no code with the driver, so that each is a check on the other.

#[cfg(any(test, feature = "cli"))]
mod backpack;
mod board;
mod controller;
#[cfg(test)]
mod lit_port;
mod memory;
mod port;
#[cfg(feature = "cli")]
mod receiver;
#[cfg(test)]
mod tests;

#[cfg(test)]
pub use backpack::Backpack;
pub use board::Board;
#[cfg(test)]
pub use board::Mishap;
pub use controller::Speed;
#[cfg(feature = "cli")]
pub use controller::Taken;
#[cfg(test)]
pub use controller::{Family, Fault};
#[cfg(test)]
pub use lit_port::{LedDriver, LitPort};
pub use memory::Memory;
pub use port::Port;
#[cfg(feature = "cli")]
pub use receiver::{Front, Level, Receiver};
