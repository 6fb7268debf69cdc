//! Key presses, from GPIO buttons, the Adafruit plate, input devices and `lcdctl press`.
//!
//! There is no server. Each process that wants keys has a mailbox in the display's folder, and a press is
//! posted to the one on top by whichever process is reading that hardware.

mod buttons;
mod codes;
mod devices;
mod expander;
mod filter;
mod gpio;
mod hold;
mod input_device;
mod listener;
mod message;
mod reader;
mod source;
mod stroke;
#[cfg(test)]
mod tests;
mod typing;

pub use devices::input_devices;
pub use filter::KeyFilter;
pub use gpio::{ButtonPins, CONSUMER as KEYS_HOLDER};
pub use hold::LONGEST_HOLD;
pub use input_device::check_input;
pub use listener::{Keypad, Listener, press};
pub use message::KEYS_TOPIC;
pub use stroke::{BACKSPACE, Stroke};
