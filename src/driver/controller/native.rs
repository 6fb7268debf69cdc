//! A controller with an I2C port of its own, and the backlight chip beside it.
//!
//! These chips cannot be read, and they acknowledge a byte that comes too soon and then lose it.

use std::time::Duration;

use super::backlight::{WAKING_TIME, Write};
use super::sitronix::SETTLING_TIME;
use super::trace::Trace;
use super::{BacklightChip, Controller, LastFrame, Model, Reader, Setup};
use crate::driver::bus::{Chips, Clock, Found, I2cSpeed, WriteLink};
use crate::driver::hd44780::{Byte, Control, Function, Instruction, Timing};
use crate::error::Result;

// The control byte that starts a message, and says what all the rest of it is.
const COMMANDS: u8 = 0x00;
const DATA: u8 = 0x40;

/// What is on a module's board.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Module {
    pub model: Model,
    pub address: u8,
    pub backlight: Option<BacklightChip>,
}

/// How much of a chip's set-up is to be sent again.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Due {
    Nothing,
    Repair,
    /// The module may have lost power.
    ColdStart,
}

pub struct Native<L, C> {
    link: L,
    clock: C,
    module: Module,
    timing: Timing,
    speed: I2cSpeed,
    setup: Setup,
    controller_due: Due,
    backlight_due: Due,
    /// The instruction table that is chosen; `None` if that is in doubt.
    table: Option<u8>,
    /// The table that the user's own bytes last chose.
    raw_table: u8,
    /// The message so far: its control byte, and the bytes after it.
    control: u8,
    queued: Vec<u8>,
    /// When the next message may start.
    ready: Duration,
    trace: Trace,
    warnings: Vec<String>,
}

impl<L: WriteLink, C: Clock> Native<L, C> {
    /// `khz` is the bus's clock, if that is known.
    pub fn new(link: L, clock: C, module: Module, timing: Timing, khz: Option<u32>, trace: bool) -> Self {
        Self {
            link,
            ready: clock.now(),
            clock,
            module,
            timing,
            speed: I2cSpeed::new(khz),
            setup: Setup { function: Function::TwoLines, light: [0; 3], contrast: None },
            controller_due: Due::Nothing,
            backlight_due: Due::Nothing,
            table: None,
            raw_table: 0,
            control: COMMANDS,
            queued: Vec::new(),
            trace: Trace::new(trace),
            warnings: Vec::new(),
        }
    }

    fn queue(&mut self, byte: Byte, wait: Duration) -> Result<()> {
        let (control, bits) = match byte {
            Byte::Command(bits) => (COMMANDS, bits),
            Byte::Data(bits) => (DATA, bits),
        };
        if control != self.control || self.queued.len() >= self.speed.longest_transfer() {
            self.flush()?;
        }
        self.control = control;
        self.queued.push(bits);
        // A run goes on only while each byte takes as long on the wire as the one before it takes to run.
        if wait > self.speed.byte_time() {
            self.flush()?;
            self.hold(wait.saturating_sub(self.lead_in()));
        }
        Ok(())
    }

    /// The least time that a message spends on its address and control byte.
    fn lead_in(&self) -> Duration {
        2 * self.speed.least_byte_time()
    }

    fn flush(&mut self) -> Result<()> {
        if self.queued.is_empty() {
            return Ok(());
        }
        self.clock.wait_until(self.ready);
        let sent = self.link.write(self.module.address, self.control, &self.queued);
        self.queued.clear();
        sent
    }

    fn hold(&mut self, time: Duration) {
        self.ready = self.ready.max(self.clock.now() + time);
    }

    fn queue_in(&mut self, table: u8, byte: Byte) -> Result<()> {
        let instruction = self.module.model.decode_in(table, byte);
        if let Instruction::FunctionSet { function, .. } = instruction {
            (self.setup.function, self.table) = (function, self.module.model.table_chosen_by(byte));
        } else {
            self.choose_table(table)?;
        }
        match instruction {
            Instruction::Nothing if table != 0 => {
                self.trace.byte(byte, format_args!("Instruction of table {table}"))
            }
            _ => self.trace.byte(byte, instruction),
        }
        self.queue(byte, self.timing.after(instruction))
    }

    fn choose_table(&mut self, table: u8) -> Result<()> {
        if self.table == Some(table) {
            return Ok(());
        }
        self.table = Some(table);
        let instruction = Instruction::FunctionSet { eight_bit: true, function: self.setup.function };
        let byte = Byte::from(instruction).with_bits(table);
        match table {
            0 => self.trace.byte(byte, instruction),
            _ => self.trace.byte(byte, format_args!("{instruction}, instruction table {table}")),
        }
        self.queue(byte, self.timing.exec)
    }

    /// Sets the bias, booster, follower and contrast of a Sitronix chip.
    fn send_drive(&mut self) -> Result<()> {
        let Some(drive) = self.module.model.drive() else { return Ok(()) };
        let drive = self.setup.contrast.map_or(drive, |percent| drive.with_contrast(percent));
        self.choose_table(1)?;
        for (command, name) in drive.instructions() {
            self.trace.byte(Byte::Command(command), name);
            self.queue(Byte::Command(command), self.timing.exec)?;
        }
        Ok(())
    }

    fn set_backlight(&mut self, chip: BacklightChip, due: Due) -> Result<()> {
        if let (Some(reset), Due::ColdStart) = (chip.reset(), due) {
            // The chip may reset before it acknowledges. If it is missing, the next write tells.
            let _ = self.write_register(chip, reset);
            self.clock.wait_until(self.clock.now() + WAKING_TIME);
        }
        if due >= Due::Repair {
            if let Some(wake) = chip.wake() {
                self.write_register(chip, wake)?;
                self.clock.wait_until(self.clock.now() + WAKING_TIME);
            }
            chip.modes().into_iter().try_for_each(|write| self.write_register(chip, write))?;
        }
        chip.light(self.setup.light).into_iter().try_for_each(|write| self.write_register(chip, write))
    }

    fn write_register(&mut self, chip: BacklightChip, (register, value): Write) -> Result<()> {
        self.trace.line(format_args!("light   {value:#04x}  Register {register:#04x} of the {chip}"));
        self.link.write(chip.address, register, &[value])
    }
}

impl<L: WriteLink, C: Clock + Send> Controller for Native<L, C> {
    fn model(&self) -> Model {
        self.module.model
    }

    fn chips(&self) -> Chips {
        Chips::first(1)
    }

    fn eight_bit(&self) -> bool {
        true
    }

    fn wake(&mut self, setup: Setup, last: LastFrame) -> Result<Found> {
        self.queued.clear();
        (self.setup, self.raw_table) = (setup, 0);
        // Only a Sitronix chip has another table to have been left in.
        self.table = self.module.model.drive().is_none().then_some(0);
        if last == LastFrame::Finished {
            return Ok(Found::Quiet);
        }
        // A frame that failed may have failed for want of power.
        self.await_power();
        Ok(Found::JustPowered)
    }

    fn await_power(&mut self) {
        (self.controller_due, self.backlight_due) = (Due::ColdStart, Due::ColdStart);
        self.hold(self.module.model.power_on_time());
    }

    /// Each message starts afresh, so there is no step to lose.
    fn resync(&mut self, function: Function, _: Control) -> Result<()> {
        (self.setup.function, self.table) = (function, None);
        self.backlight_due = self.backlight_due.max(Due::Repair);
        self.choose_table(0)?;
        if self.controller_due == Due::ColdStart && self.module.model.drive().is_some() {
            self.send_drive()?;
            self.flush()?;
            self.hold(SETTLING_TIME);
        }
        self.controller_due = Due::Nothing;
        Ok(())
    }

    fn send(&mut self, _: Chips, instruction: Instruction) -> Result<()> {
        self.queue_in(0, instruction.into())
    }

    fn send_raw(&mut self, _: Chips, byte: Byte) -> Result<()> {
        self.raw_table = self.module.model.table_chosen_by(byte).unwrap_or(self.raw_table);
        self.queue_in(self.raw_table, byte)
    }

    /// Text can be read without its light, so a chip that does not answer is only a warning.
    fn send_light(&mut self) -> Result<()> {
        let Some(chip) = self.module.backlight else { return Ok(()) };
        self.flush()?;
        match self.set_backlight(chip, self.backlight_due) {
            Ok(()) => self.backlight_due = Due::Nothing,
            Err(error) => {
                self.backlight_due = self.backlight_due.max(Due::Repair);
                self.warnings.push(format!(
                    "the backlight is not set, since its chip ({chip}) failed: {error}. Another --wiring may \
                     suit this module; `lcdctl setup` finds it"
                ));
            }
        }
        Ok(())
    }

    /// Every repair ends with this, so a power cut that went unseen is fixed too. The text is there by
    /// then, and appears as the voltage settles, so nothing needs to wait for it.
    fn send_contrast(&mut self) -> Result<()> {
        self.send_drive()?;
        self.choose_table(0)
    }

    fn rest(&mut self) -> Result<()> {
        self.flush()?;
        self.clock.wait_until(self.ready);
        Ok(())
    }

    fn reader(&mut self) -> Result<&mut dyn Reader> {
        Err(self.module.model.write_only())
    }

    fn take_trace(&mut self) -> Vec<String> {
        self.trace.take()
    }

    fn take_warnings(&mut self) -> Vec<String> {
        std::mem::take(&mut self.warnings)
    }
}
