//! Tests the controller's RAM and wiring by writing and reading back.

use super::Painter;
use super::readback::Ram;
use crate::driver::bus::Chips;
use crate::driver::hd44780::{Control, Entry, Function, Instruction};
use crate::driver::screen::Screen;
use crate::error::{Error, Result};

impl Painter {
    /// Writes patterns to one RAM of every controller and reads them back.
    pub fn test_ram(&mut self, screen: &Screen, ram: Ram) -> Result<()> {
        self.model().check_readable()?;
        let function = screen.registers().function;
        self.forget();
        self.get_in_step(function, Control::ON)?;
        for chip in self.controller.chips().each() {
            if let Err(symptom) = self.test_chip(chip, ram, function)? {
                let cause = self.find_bad_line(chip)?;
                self.forget();
                let which = if chip == 1 { " of the second controller" } else { "" };
                return Err(Error::device(format!("the RAM test{which} failed: {cause} ({symptom})")));
            }
        }
        Ok(())
    }

    /// The inner error describes the first thing that read back wrong.
    fn test_chip(&mut self, chip: usize, ram: Ram, function: Function) -> Result<Result<(), String>> {
        let (only, addresses) = (Chips::only(chip), ram.addresses(function));
        // Some controllers keep only the five dots of a glyph row.
        let (name, kept) = if ram == Ram::Ddram { ("DDRAM", 0xff) } else { ("CGRAM", 0x1f) };
        // Every bit of every cell is both set and cleared, and no cell is like its neighbours.
        for invert in [0x00, 0xff] {
            let pattern = |address: u8| (address.wrapping_mul(37) ^ 0x5a ^ invert) & kept;
            self.send(only, Instruction::EntryMode(Entry::PLAIN))?;
            self.send(only, Instruction::SetAddress(ram.at(0)))?;
            for (&address, next) in addresses.iter().zip(addresses.iter().cycle().skip(1)) {
                self.send(only, Instruction::Write(pattern(address)))?;
                // Check the address counter too. Data reads back correctly through two swapped lines, but the counter
                // does not.
                let counter = self.controller.reader()?.read_status(chip)?;
                if *next != 0 && counter & (kept << 1 | 1) != *next {
                    return Ok(Err(format!("after {name} {address:#04x} the status read {counter:#04x}")));
                }
            }
            let read = self.read_run(chip, ram.at(0), addresses.len())?;
            if let Some((&address, byte)) =
                addresses.iter().zip(read).find(|&(&at, byte)| byte & kept != pattern(at))
            {
                return Ok(Err(format!(
                    "{name} {address:#04x} was given {:#04x} and read {byte:#04x}",
                    pattern(address)
                )));
            }
        }
        Ok(Ok(()))
    }

    /// Finds a data line that is open or stuck. The controller cannot be got in step then, but its answers to varied
    /// bytes still vary on every line that works.
    fn find_bad_line(&mut self, chip: usize) -> Result<String> {
        let width = if self.controller.eight_bit() { 8 } else { 4 };
        let (mut seen_high, mut seen_low) = (0, 0);
        for round in 0..24u8 {
            let (address, data) = (0x80 | round.wrapping_mul(0x47) & 0x67, round.wrapping_mul(0x6d) ^ 0xb4);
            for (rs, byte) in [
                (false, Some(address)),
                (true, Some(data)),
                (false, Some(address)),
                (true, None),
                (false, None),
            ] {
                for shift in (0..8).step_by(width).rev() {
                    let bits = self.controller.reader()?.strobe(
                        chip,
                        rs,
                        byte.map(|byte| byte >> shift & 0xff >> (8 - width)),
                    )?;
                    if byte.is_none() {
                        (seen_high, seen_low) = (seen_high | bits, seen_low | !bits);
                    }
                }
            }
        }
        let level = |bit: usize| if seen_high >> bit & 1 == 1 { "high" } else { "low" };
        let still = (0..width).filter(|bit| (seen_high & seen_low) >> bit & 1 == 0);
        let still: Vec<_> = still
            .map(|bit| format!("D{} is open or stuck, and always reads {}", bit + 8 - width, level(bit)))
            .collect();
        Ok(match still.len() {
            0 => "every data line moves, so look for two that are swapped or joined, or a loose RS".into(),
            count if count == width => {
                "nothing answers; check the power, E, R/W, and that --pins or --wiring is right".into()
            }
            _ => still.join(", and "),
        })
    }
}
