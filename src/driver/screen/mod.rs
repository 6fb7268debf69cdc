//! What should be visible: cells, cursor, modes, glyph slots and backlight. Pure.

mod backlight;
mod bidi;
mod cell;
mod erase;
mod layout;
mod panel;
mod print;
mod record;
mod row_kind;
mod rows;
mod settle;
mod slots;
mod squeeze;
#[cfg(all(test, feature = "cli"))]
mod tests;
mod wrap;

pub use backlight::{Backlight, Light};
pub use cell::SLOT_CODES;
pub use panel::Panel;
#[cfg(any(test, feature = "cli"))]
pub use panel::PanelCell;
pub use record::Record;
pub use rows::Align;
#[cfg(feature = "cli")]
pub use slots::SlotUse;

use self::cell::Cell;
use self::layout::{Layout, PLACES, Place};
use self::row_kind::RowKind;
use crate::driver::hd44780::{Address, CGRAM_SIZE, Direction, Function, Geometry, Instruction, Registers};
use crate::error::{Result, refuse};
use crate::text::{Case, Rom};

const MAX_ROWS: usize = 4;

/// Where the next text goes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Cursor {
    place: Place,
    /// The row and column, once text has run to the end of a row or past it.
    overhang: Option<(usize, usize)>,
    /// A newline that waits for more text.
    newline: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Screen {
    geometry: Geometry,
    rom: Rom,
    layout: Layout,
    registers: Registers,
    cursor: Cursor,
    /// The cursor before a carriage return, so that CRLF is no different from LF.
    before_return: Option<Cursor>,
    /// The text as it was typed. Boxed, since each copy of a screen on the stack costs a page fault at start-up.
    cells: Box<[Cell; PLACES]>,
    /// What the controller should hold. Call `settle` to update it after any change to `cells` or the slots.
    shown: Box<[Cell; PLACES]>,
    row_kinds: [RowKind; MAX_ROWS],
    case: Case,
    cgram: [u8; CGRAM_SIZE],
    /// A bit for each eight bytes of CGRAM that are the user's.
    reserved: u8,
    /// A bit for each slot that was in use before this change.
    was_shown: u8,
    pub backlight: Backlight,
    /// In percent; `None` for the default of the module.
    pub contrast: Option<u8>,
}

impl Screen {
    pub fn new(geometry: Geometry, rom: Rom) -> Self {
        Self {
            geometry,
            rom,
            layout: Layout::new(geometry, geometry.function()),
            registers: Registers::new(geometry.function()),
            cursor: Cursor::default(),
            before_return: None,
            cells: Box::new([Cell::BLANK; PLACES]),
            shown: Box::new([Cell::BLANK; PLACES]),
            row_kinds: Default::default(),
            case: Case::AsTyped,
            cgram: [0; CGRAM_SIZE],
            reserved: 0,
            was_shown: 0,
            backlight: Backlight::default(),
            contrast: None,
        }
    }

    /// Runs one command's worth of change, and drops what only that command needed to remember.
    pub fn edit<T>(&mut self, change: impl FnOnce(&mut Self) -> T) -> T {
        self.was_shown = self.slots_in_use();
        let result = change(self);
        (self.was_shown, self.before_return) = (0, None);
        result
    }

    /// An empty screen to lay over this one. It keeps the user's glyphs, and the shift so as not to jump.
    #[cfg(feature = "cli")]
    pub fn blank_overlay(&self) -> Self {
        let registers = Registers { control: crate::driver::hd44780::Control::ON, ..self.registers };
        let mut overlay = Self { registers, ..self.clone() };
        overlay.blank_all();
        overlay.settle();
        overlay
    }

    /// An empty screen for another panel, with the user's glyphs, the backlight and the contrast of this one.
    pub fn carry_over(&self, geometry: Geometry) -> Self {
        Self {
            cgram: self.cgram,
            reserved: self.reserved,
            backlight: self.backlight,
            contrast: self.contrast,
            ..Self::new(geometry, self.rom)
        }
    }

    pub fn geometry(&self) -> Geometry {
        self.geometry
    }

    pub fn rom(&self) -> Rom {
        self.rom
    }

    pub fn registers(&self) -> Registers {
        self.registers
    }

    /// The rows and columns that are lit, which in one-line mode may be fewer than the panel has.
    pub fn rows(&self) -> usize {
        self.layout.rows()
    }

    pub fn cols(&self) -> usize {
        self.layout.cols()
    }

    /// The controller that has the cursor.
    pub fn active_chip(&self) -> usize {
        self.cursor.place.chip()
    }

    pub fn code(&self, chip: usize, address: u8) -> u8 {
        self.shown[Place::new(chip, address).index()].code
    }

    pub fn is_visible(&self, chip: usize, address: u8) -> bool {
        self.position(Place::new(chip, address)).is_some()
    }

    /// Follows an instruction as the controller would.
    pub fn execute(&mut self, instruction: Instruction) {
        self.follow(instruction);
        if matches!(instruction, Instruction::Write(_) | Instruction::Clear) {
            self.settle();
        }
    }

    fn follow(&mut self, instruction: Instruction) {
        match (instruction, self.registers.address) {
            (Instruction::FunctionSet { function, .. }, _) => return self.set_function(function),
            (Instruction::Write(code), Address::Ddram(_)) => {
                return self.write_as_controller(Cell::plain(code));
            }
            (Instruction::Write(row), Address::Cgram(address)) => self.write_cgram(address, row),
            (Instruction::Clear, _) => self.blank_all(),
            _ => {}
        }
        self.registers.apply(instruction);
        match (instruction, self.registers.address) {
            (Instruction::Clear | Instruction::Home, _) => self.cursor = Cursor::default(),
            (Instruction::SetAddress(_) | Instruction::MoveCursor(_), Address::Ddram(address)) => {
                self.move_to(Place::new(self.active_chip(), address));
            }
            (Instruction::ShiftDisplay(_), _) => self.cursor.overhang = None,
            _ => {}
        }
    }

    pub fn set_function(&mut self, function: Function) {
        let before = self.registers.function;
        let borrowed = self.borrowed_shapes(|_| true);
        self.registers.apply(Instruction::FunctionSet { eight_bit: false, function });
        if function.two_lines() != before.two_lines() {
            self.layout = Layout::new(self.geometry, function);
            self.cursor.overhang = None;
            if !function.has_cell(self.cursor.place.address()) {
                self.move_to(Place::default());
            }
        }
        if function.tall() != before.tall() {
            self.cells.iter_mut().for_each(|cell| cell.holds = 0);
            self.lend_again(borrowed);
        }
        if function != before {
            self.settle();
        }
    }

    pub fn set_cursor(&mut self, row: usize, col: usize) -> Result<()> {
        let (rows, cols) = (self.rows(), self.cols());
        if row >= rows || col >= cols {
            refuse!(
                "position {row},{col} is off the screen: the row comes first and is 0-{}, then the column, 0-{}{}",
                rows - 1,
                cols - 1,
                self.dark_rows_hint()
            );
        }
        self.move_to(self.place(row, col));
        Ok(())
    }

    /// Sets the address on one controller, which then has the cursor.
    pub fn set_address(&mut self, chip: usize, address: u8) {
        self.move_to(Place::new(chip, address));
    }

    pub fn check_row(&self, row: usize) -> Result<()> {
        if row >= self.rows() {
            refuse!("row {row} is off the screen: rows are 0-{}{}", self.rows() - 1, self.dark_rows_hint());
        }
        Ok(())
    }

    fn dark_rows_hint(&self) -> String {
        if (self.rows(), self.cols()) == (self.geometry.rows(), self.geometry.cols()) {
            format!(" (for another size than {}, give --size)", self.geometry)
        } else {
            " (in one-line mode; `lcdctl function --lines 2` lights the rest)".into()
        }
    }

    fn blank_all(&mut self) {
        self.cells.fill(Cell::BLANK);
        (self.row_kinds, self.case) = Default::default();
    }

    fn place(&self, row: usize, col: usize) -> Place {
        self.layout.place(row, col, self.registers.shift)
    }

    fn position(&self, place: Place) -> Option<(usize, usize)> {
        self.layout.position(place, self.registers.shift)
    }

    fn move_to(&mut self, place: Place) {
        self.restore_cursor(Cursor { place, ..Cursor::default() });
    }

    fn restore_cursor(&mut self, cursor: Cursor) {
        self.cursor = cursor;
        self.registers.address = Address::Ddram(cursor.place.address());
    }

    /// Writes at the cursor, and moves on by the entry mode.
    fn write_as_controller(&mut self, cell: Cell) {
        let backwards = self.registers.entry.direction == Direction::Left && cell.alphabet().is_some();
        self.cells[self.cursor.place.index()] = Cell { backwards, ..cell };
        self.move_to(self.cursor.place);
        self.registers.apply(Instruction::Write(cell.code));
        if let Address::Ddram(address) = self.registers.address {
            self.move_to(Place::new(self.active_chip(), address));
        }
    }
}
