//! [`Lcd`], and the types that programs use with it. No files, config or lock.

mod checks;
mod engine;
mod frame;
pub mod hal;
mod instruction;
mod methods;
mod pins;
mod request;
mod simulator;
mod timer;
mod warnings;

pub use checks::Checks;
pub use engine::{Finish, Lcd};
pub use frame::Frame;
#[cfg(feature = "cli")]
pub use frame::Lines;
pub use instruction::{Instruction, RamRange, Status};
pub(crate) use methods::display_methods;
pub use pins::Pins;
pub use request::{Request, Sending, Visibility, inspection};
pub use simulator::{Fault, Simulator};
#[cfg(feature = "cli")]
pub use simulator::{observe, registers_of};
pub use timer::RepairTimer;
pub use warnings::Warnings;
