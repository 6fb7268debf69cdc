//! Reading from the controller.

use super::Painter;
use crate::driver::bus::Chips;
use crate::driver::hd44780::{Address, CGRAM_SIZE, DDRAM_SIZE, Entry, Function, Instruction};
use crate::driver::screen::Screen;
use crate::error::Result;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ram {
    Ddram,
    Cgram,
}

impl Ram {
    /// Every address that holds a byte, in the order in which the address counter visits them.
    pub fn addresses(self, function: Function) -> Vec<u8> {
        match self {
            Self::Ddram => (0..DDRAM_SIZE as u8).filter(|&address| function.has_cell(address)).collect(),
            Self::Cgram => (0..CGRAM_SIZE as u8).collect(),
        }
    }

    pub fn at(self, address: u8) -> Address {
        if self == Self::Ddram { Address::Ddram(address) } else { Address::Cgram(address) }
    }
}

/// Each of these leaves the display to be painted afterwards.
impl Painter {
    /// The busy flag and address counter, with `screen` being shown.
    pub fn read_status(&mut self, screen: &Screen) -> Result<u8> {
        self.prepare_to_read(screen)?;
        self.paint(screen, true)?;
        self.controller.reader()?.read_status(screen.active_chip())
    }

    /// Reads before any repair, so that it tells what the RAM really held.
    pub fn read_ram(&mut self, screen: &Screen, chip: usize, from: Address, count: usize) -> Result<Vec<u8>> {
        self.prepare_to_read(screen)?;
        self.read_run(chip, from, count)
    }

    fn prepare_to_read(&mut self, screen: &Screen) -> Result<()> {
        self.model().check_readable()?;
        self.get_in_step(screen.registers().function, screen.registers().control)?;
        let answered = self.controller.reader()?.require_answer();
        if answered.is_err() {
            self.forget();
        }
        answered?;
        // Asking moved the address counter.
        self.send(self.controller.chips(), Instruction::SetAddress(Address::Ddram(0)))
    }

    pub(super) fn read_run(&mut self, chip: usize, from: Address, count: usize) -> Result<Vec<u8>> {
        let only = Chips::only(chip);
        self.send(only, Instruction::EntryMode(Entry::PLAIN))?;
        self.send(only, Instruction::SetAddress(from))?;
        let bytes = (0..count).map(|_| self.controller.reader()?.read_data(chip)).collect();
        self.send(only, Instruction::SetAddress(from))?;
        bytes
    }
}
