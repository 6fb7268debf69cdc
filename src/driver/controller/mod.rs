//! Whole bytes to a display's controller: getting in step, and each chip's own instructions.

mod backlight;
mod model;
mod native;
mod sitronix;
mod trace;
mod wired;

pub use backlight::BacklightChip;
pub use model::Model;
pub use native::{Module, Native};
pub use sitronix::Drive;
pub use wired::Wired;

use crate::driver::bus::{Chips, Found};
use crate::driver::hd44780::{Byte, Control, Function, Instruction};
use crate::error::Result;

/// What is known of the frame before this one, whoever sent it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LastFrame {
    Finished,
    /// The last run failed or was killed, perhaps in the middle of an instruction.
    CutShort,
    /// There is no record of one, so the display may only just have been switched on.
    Unknown,
}

/// What a frame is to leave set, apart from the text and its modes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Setup {
    pub function: Function,
    /// The backlight's red, green and blue, each from 0 to 255.
    pub light: [u8; 3],
    /// In percent; `None` for the module's default.
    pub contrast: Option<u8>,
}

/// A display's controller, or the pair of them on a 40x4.
///
/// A frame is [`wake`](Self::wake), then [`resync`](Self::resync) if it is a repair, then any number of
/// bytes, and lastly [`rest`](Self::rest). Every wait that a byte needs is kept here.
pub trait Controller: Send {
    fn model(&self) -> Model;

    fn chips(&self) -> Chips;

    /// The width that Function set must name.
    fn eight_bit(&self) -> bool;

    /// Takes hold of the bus, and switches a backlight that is on its pins. Unless the display is found
    /// quiet, the frame must be a repair.
    fn wake(&mut self, setup: Setup, last: LastFrame) -> Result<Found>;

    /// Treats the display as just switched on.
    fn await_power(&mut self);

    /// Gets in step from any state and sets the function, without Clear. Afterwards nothing else about the
    /// controller can be trusted. `control` is for a chip that must be off for Function set.
    fn resync(&mut self, function: Function, control: Control) -> Result<()>;

    /// Queues an instruction. It is sure to be on the wires only after [`Self::rest`].
    fn send(&mut self, chips: Chips, instruction: Instruction) -> Result<()> {
        self.send_raw(chips, instruction.into())
    }

    /// Queues a byte that the user chose, to mean what it would straight after the user's earlier bytes.
    fn send_raw(&mut self, chips: Chips, byte: Byte) -> Result<()>;

    /// Sets a backlight that has a chip of its own to what [`Self::wake`] was given.
    fn send_light(&mut self) -> Result<()> {
        Ok(())
    }

    /// Sets the contrast to what [`Self::wake`] was given, where an instruction can.
    fn send_contrast(&mut self) -> Result<()> {
        Ok(())
    }

    /// Sends all that is queued, waits until it has run, and leaves the bus idle.
    fn rest(&mut self) -> Result<()>;

    /// Fails, saying why, on a controller that is write-only.
    fn reader(&mut self) -> Result<&mut dyn Reader>;

    /// A line for each byte since this was last asked, if tracing is on.
    fn take_trace(&mut self) -> Vec<String>;

    /// What has gone wrong without stopping a frame, since this was last asked.
    fn take_warnings(&mut self) -> Vec<String> {
        Vec::new()
    }
}

impl<T: Controller + 'static> From<T> for Box<dyn Controller> {
    fn from(controller: T) -> Self {
        Box::new(controller)
    }
}

/// Reading from a controller.
pub trait Reader {
    /// Fails unless every controller reads back an address that it was just given. Moves the address.
    fn require_answer(&mut self) -> Result<()>;

    /// The busy flag (bit 7) and the address counter.
    fn read_status(&mut self, chip: usize) -> Result<u8>;

    /// The byte at the address counter, which must have been set since the last write.
    fn read_data(&mut self, chip: usize) -> Result<u8>;

    /// One pulse of E by itself, for a display too badly wired to be in step: writes `bits`, or reads.
    fn strobe(&mut self, chip: usize, rs: bool, bits: Option<u8>) -> Result<u8>;
}
