//! Makes a display show a screen, sending only what it is not known to hold already.

#[cfg(any(test, feature = "cli"))]
mod ram_test;
mod readback;
mod shadow;
#[cfg(test)]
mod tests;

pub use readback::Ram;

use self::shadow::Shadow;
use crate::Result;
use crate::driver::bus::{Chips, Found};
use crate::driver::controller::{Controller, LastFrame, Model, Setup};
use crate::driver::hd44780::{Address, Byte, Control, Function, Instruction};
use crate::driver::screen::Screen;

/// A frame is [`begin`](Self::begin), any painting or reading, and [`end`](Self::end).
pub struct Painter {
    controller: Box<dyn Controller>,
    /// What each controller is known to hold. Empty while we may be out of step with them.
    shadows: Vec<Shadow>,
    /// The backlight and contrast that this frame should leave.
    wanted: Option<Setup>,
    /// The light and contrast that the display is known to have.
    sent: Option<Setup>,
    /// Whether the display may be off with junk in its RAM. It must then be painted before it is switched on.
    cold: bool,
}

impl Painter {
    pub fn new(controller: impl Into<Box<dyn Controller>>) -> Self {
        Self { controller: controller.into(), shadows: Vec::new(), wanted: None, sent: None, cold: false }
    }

    pub fn model(&self) -> Model {
        self.controller.model()
    }

    /// A line for each byte since this was last asked, if tracing is on.
    pub fn take_trace(&mut self) -> Vec<String> {
        self.controller.take_trace()
    }

    /// What has gone wrong without stopping a frame, since this was last asked.
    pub fn take_warnings(&mut self) -> Vec<String> {
        self.controller.take_warnings()
    }

    /// Assumes that the display shows `screen`, without sending anything.
    pub fn assume(&mut self, screen: &Screen) {
        let model = self.model();
        self.shadows =
            self.controller.chips().each().map(|chip| Shadow::painted(model, screen, chip)).collect();
        self.sent = Some(setup(screen));
    }

    /// Makes the next painting a repair.
    pub fn forget(&mut self) {
        self.shadows.clear();
        self.sent = None;
    }

    pub fn is_in_step(&self) -> bool {
        !self.shadows.is_empty()
    }

    /// Starts a frame that is to end with the backlight and contrast of `screen`.
    pub fn begin(&mut self, screen: &Screen, last: LastFrame) -> Result<()> {
        let setup = setup(screen);
        let found = self.controller.wake(setup, last)?;
        if found != Found::Quiet || last != LastFrame::Finished {
            self.forget();
        }
        self.wanted = Some(setup);
        self.cold = found == Found::JustPowered || last == LastFrame::Unknown;
        Ok(())
    }

    /// Ends a frame, once the controller has run all of it.
    pub fn end(&mut self) -> Result<()> {
        self.controller.rest()
    }

    pub fn paint(&mut self, screen: &Screen, exact_address: bool) -> Result<()> {
        self.get_in_step(screen.registers().function, screen.registers().control)?;
        // The controller that loses the cursor goes first: only one may show it.
        let mut chips: Vec<usize> = self.controller.chips().each().collect();
        chips.sort_by_key(|&chip| chip == screen.active_chip());
        for chip in chips {
            let shadow = &mut self.shadows[chip];
            let mut plan = shadow.hide_cursor(screen, chip, self.cold);
            plan.extend(shadow.plan(screen, chip, exact_address));
            for instruction in plan {
                self.controller.send(Chips::only(chip), instruction)?;
            }
        }
        self.cold = false;
        self.send_setup()
    }

    /// The datasheet's whole sequence, ending with `screen`.
    pub fn initialise(&mut self, screen: &Screen) -> Result<()> {
        self.forget();
        self.controller.await_power();
        self.get_in_step(screen.registers().function, Control::OFF)?;
        self.send(self.controller.chips(), Instruction::DisplayControl(Control::OFF))?;
        self.send(self.controller.chips(), Instruction::Clear)?;
        self.paint(screen, true)
    }

    /// Sends exactly these bytes to a display that is first made to show `screen`.
    pub fn send_exactly(&mut self, mut screen: Screen, bytes: &[Byte]) -> Result<()> {
        let mut ready = false;
        for (index, (&byte, instruction)) in bytes.iter().zip(self.model().decode_all(bytes)).enumerate() {
            if !ready && instruction == Instruction::Clear {
                // Text that is about to go is not worth repairing.
                self.get_in_step(screen.registers().function, screen.registers().control)?;
            } else if !ready {
                self.paint(&screen, true)?;
            }
            let function = screen.registers().function;
            self.send_as_one_display(&screen, byte, instruction)?;
            follow(&mut screen, instruction);
            ready = instruction != Instruction::Clear && screen.registers().function == function;
            let eight_bit = self.controller.eight_bit();
            let wanted = Instruction::FunctionSet { eight_bit, function: screen.registers().function };
            if matches!(instruction, Instruction::FunctionSet { .. }) && instruction != wanted {
                // The controller may now be out of step, so the next painting is a repair.
                self.forget();
                ready = false;
                if index + 1 == bytes.len() {
                    return Ok(());
                }
            }
        }
        self.paint(&screen, true)
    }

    /// On a 40x4, what concerns the cursor goes to its controller, and the rest to both.
    fn send_as_one_display(&mut self, screen: &Screen, byte: Byte, instruction: Instruction) -> Result<()> {
        // An address that has no cell is undefined in the datasheet, so send the address that it wraps to.
        let (byte, instruction) = match instruction {
            Instruction::SetAddress(address) => {
                let resolved = Instruction::SetAddress(screen.registers().function.resolve(address));
                (resolved.into(), resolved)
            }
            _ => (byte, instruction),
        };
        let active = Chips::only(screen.active_chip());
        let in_cgram = matches!(screen.registers().address, Address::Cgram(_));
        let chips = match instruction {
            Instruction::SetAddress(Address::Ddram(_)) => active,
            Instruction::Write(_) | Instruction::MoveCursor(_) if !in_cgram => active,
            Instruction::DisplayControl(control) if control.shows_cursor() => active,
            _ => self.controller.chips(),
        };
        chips.each().for_each(|chip| self.shadows[chip].follow(instruction));
        self.controller.send_raw(chips, byte)
    }

    fn send(&mut self, chips: Chips, instruction: Instruction) -> Result<()> {
        chips.each().for_each(|chip| self.shadows[chip].follow(instruction));
        self.controller.send(chips, instruction)
    }

    /// Sends the light and the contrast, unless the display is known to have them.
    fn send_setup(&mut self) -> Result<()> {
        if self.sent.map(|sent| sent.light) != self.wanted.map(|wanted| wanted.light) {
            self.controller.send_light()?;
        }
        if self.sent.map(|sent| sent.contrast) != self.wanted.map(|wanted| wanted.contrast) {
            self.controller.send_contrast()?;
        }
        self.sent = self.wanted;
        Ok(())
    }

    fn get_in_step(&mut self, function: Function, control: Control) -> Result<()> {
        if self.shadows.first().is_none_or(|shadow| shadow.function() != function) {
            self.forget();
            self.controller.resync(function, Control { on: control.on, ..Control::OFF })?;
            let unknown = Shadow::unknown(self.model(), function);
            self.shadows = self.controller.chips().each().map(|_| unknown.clone()).collect();
        }
        Ok(())
    }
}

fn setup(screen: &Screen) -> Setup {
    Setup {
        function: screen.registers().function,
        light: screen.backlight.levels(),
        contrast: screen.contrast,
    }
}

/// Records the lasting effect of bytes that are to be sent as given, unless `model` must not be sent them.
pub fn follow_bytes(screen: &mut Screen, model: Model, bytes: &[Byte]) -> Result<()> {
    bytes.iter().try_for_each(|&byte| model.check(byte))?;
    model.decode_all(bytes).into_iter().for_each(|instruction| follow(screen, instruction));
    Ok(())
}

/// Records the lasting effect of an instruction that is sent as given.
///
/// A Function set with the wrong line count for the panel is not recorded. Tutorials' init sequences begin with one,
/// and keeping it would leave half the panel dark.
pub fn follow(screen: &mut Screen, instruction: Instruction) {
    if let Instruction::FunctionSet { function, .. } = instruction {
        let lasting = [screen.geometry().function(), screen.registers().function];
        if lasting.iter().all(|other| other.two_lines() != function.two_lines()) {
            return;
        }
    }
    screen.execute(instruction);
}
