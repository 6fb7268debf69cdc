//! The instruction set and the reads, as programs see them.

use crate::driver::hd44780::{self, Address, Byte, CGRAM_SIZE, Control, Direction, Entry, Function};
use crate::driver::paint::{Painter, Ram};
use crate::driver::screen::Screen;
use crate::error::{Result, refuse};

/// An instruction of the HD44780. Its effect lasts: every repair puts it back.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Instruction {
    /// Clear display.
    Clear,
    /// Return home: the cursor to the top left, and no shift.
    Home,
    /// Entry mode set.
    EntryMode {
        /// Which way the cursor moves after each character.
        direction: Direction,
        /// Whether the display shifts, so that the cursor seems to stand still.
        shift: bool,
    },
    /// Display control.
    DisplayControl {
        /// Whether anything is shown.
        on: bool,
        /// Whether the cursor is underlined.
        cursor: bool,
        /// Whether the cursor's cell blinks.
        blink: bool,
    },
    /// Cursor shift, by one cell.
    MoveCursor(Direction),
    /// Display shift, by one cell.
    ShiftDisplay(Direction),
    /// Function set. The width of the interface follows from the wiring.
    FunctionSet {
        /// Two-line mode, which every panel of more than one row needs to light them all.
        two_lines: bool,
        /// The 5x10 font, which only one-line mode has.
        tall_font: bool,
    },
    /// Set CGRAM address, 0x00-0x3f.
    SetCgramAddress(u8),
    /// Set DDRAM address. A 40x4's second controller starts at 0x80.
    SetDdramAddress(u8),
    /// Write data: a ROM code or a glyph's row, by the address set last.
    Write(u8),
}

impl Instruction {
    /// Whether it is better sent by the painter, which knows the interface width and which controller has
    /// the cursor.
    pub(crate) fn needs_painter(self) -> bool {
        matches!(self, Self::FunctionSet { .. } | Self::SetDdramAddress(_))
    }

    pub(crate) fn byte(self) -> Result<Byte> {
        use hd44780::Instruction as Sent;
        Ok(Byte::from(match self {
            Self::Clear => Sent::Clear,
            Self::Home => Sent::Home,
            Self::EntryMode { direction, shift } => Sent::EntryMode(Entry { direction, shift }),
            Self::DisplayControl { on, cursor, blink } => Sent::DisplayControl(Control { on, cursor, blink }),
            Self::MoveCursor(direction) => Sent::MoveCursor(direction),
            Self::ShiftDisplay(direction) => Sent::ShiftDisplay(direction),
            Self::FunctionSet { two_lines: true, tall_font: true } => {
                refuse!("the 5x10 font exists only in one-line mode")
            }
            Self::FunctionSet { two_lines, tall_font } => {
                Sent::FunctionSet { eight_bit: false, function: Function::new(two_lines, tall_font) }
            }
            Self::SetCgramAddress(address) => Sent::SetAddress(Address::Cgram(check_cgram(address)?)),
            Self::SetDdramAddress(address) => Sent::SetAddress(Address::Ddram(address & 0x7f)),
            Self::Write(data) => Sent::Write(data),
        }))
    }

    pub(super) fn apply(self, screen: &mut Screen) -> Result<()> {
        if let Self::SetDdramAddress(address) = self {
            let (chip, address) = locate(screen, Ram::Ddram, address)?;
            screen.set_address(chip, address);
        } else {
            screen.execute(self.byte()?.into());
        }
        Ok(())
    }
}

/// What Read busy flag and address answers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Status {
    /// The busy flag.
    pub busy: bool,
    /// The address counter.
    pub address: u8,
}

impl Status {
    pub(crate) fn read(painter: &mut Painter, screen: &Screen) -> Result<Self> {
        let byte = painter.read_status(screen)?;
        Ok(Self { busy: byte & 0x80 != 0, address: byte & 0x7f })
    }
}

/// A run of addresses that exist.
#[derive(Clone, Copy)]
pub struct RamRange {
    chip: usize,
    from: Address,
    count: usize,
}

impl RamRange {
    /// With no `count`, it runs to the end of the RAM.
    pub fn new(screen: &Screen, ram: Ram, address: u8, count: Option<usize>) -> Result<Self> {
        let (chip, from) = locate(screen, ram, address)?;
        let left = ram.addresses(screen.registers().function).into_iter().filter(|&it| it >= from).count();
        let count = count.unwrap_or(left);
        if !(1..=left).contains(&count) {
            refuse!("from {from:#04x}, the count must be 1 to {left}");
        }
        Ok(Self { chip, from: ram.at(from), count })
    }

    pub fn read(self, painter: &mut Painter, screen: &Screen) -> Result<Vec<u8>> {
        painter.read_ram(screen, self.chip, self.from, self.count)
    }
}

fn check_cgram(address: u8) -> Result<u8> {
    if usize::from(address) >= CGRAM_SIZE {
        refuse!("there is no CGRAM address {address:#04x}: they are 0x00-0x3f");
    }
    Ok(address)
}

/// The controller and address that a user's address means.
fn locate(screen: &Screen, ram: Ram, typed: u8) -> Result<(usize, u8)> {
    if ram == Ram::Cgram {
        return Ok((0, check_cgram(typed)?));
    }
    let (function, controllers) = (screen.registers().function, screen.geometry().controllers());
    let (chip, address) = (usize::from(typed >> 7), typed & 0x7f);
    if chip >= controllers || !function.has_cell(address) {
        let range = if function.two_lines() { "0x00-0x27 and 0x40-0x67" } else { "0x00-0x4f" };
        let second = if controllers == 2 { ", plus 0x80 for the second controller" } else { "" };
        refuse!("there is no DDRAM address {typed:#04x}: they are {range}{second}");
    }
    Ok((chip, address))
}
