//! The controller's modes and its address counter.

use super::Direction;

/// The span of DDRAM addresses. Only 80 of them hold a cell.
pub const DDRAM_SIZE: usize = 128;
pub const CGRAM_SIZE: usize = 64;

const SECOND_LINE: u8 = 0x40;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Address {
    Ddram(u8),
    Cgram(u8),
}

/// What a write does to the address counter and the display.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Entry {
    pub direction: Direction,
    pub shift: bool,
}

impl Entry {
    pub const PLAIN: Self = Self { direction: Direction::Right, shift: false };
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Control {
    pub on: bool,
    pub cursor: bool,
    pub blink: bool,
}

impl Control {
    pub const OFF: Self = Self { on: false, cursor: false, blink: false };
    pub const ON: Self = Self { on: true, ..Self::OFF };

    pub fn shows_cursor(self) -> bool {
        self.on && (self.cursor || self.blink)
    }
}

/// The line count and font, which decide how both RAMs are laid out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    OneLine,
    /// The 5x10 font, which exists in one-line mode only.
    OneTallLine,
    TwoLines,
}

impl Function {
    pub fn new(two_lines: bool, tall: bool) -> Self {
        match (two_lines, tall) {
            (true, _) => Self::TwoLines,
            (false, true) => Self::OneTallLine,
            (false, false) => Self::OneLine,
        }
    }

    pub fn two_lines(self) -> bool {
        self == Self::TwoLines
    }

    pub fn tall(self) -> bool {
        self == Self::OneTallLine
    }

    pub fn line_length(self) -> u8 {
        if self.two_lines() { 40 } else { 80 }
    }

    /// The first address of the line that `address` is on.
    pub fn line_start(self, address: u8) -> u8 {
        if self.two_lines() { address & SECOND_LINE } else { 0 }
    }

    pub fn has_cell(self, address: u8) -> bool {
        address - self.line_start(address) < self.line_length()
    }

    /// The cell that an address reaches. The datasheet leaves one past the end of a line undefined, but real
    /// firmware reaches the second line by 0x28. So it counts on into the next line, as the address counter does.
    pub fn resolve(self, address: Address) -> Address {
        match address {
            Address::Ddram(at) if !self.has_cell(at) => {
                let start = self.line_start(at);
                let next_line = if self.two_lines() { start ^ SECOND_LINE } else { 0 };
                Address::Ddram(next_line + (at - start - self.line_length()))
            }
            _ => address,
        }
    }

    /// The cell `cells` to the right on the same line, which is a ring.
    pub fn along_line(self, address: u8, cells: usize) -> u8 {
        let start = self.line_start(address);
        let (offset, length) = (usize::from(address - start) + cells, usize::from(self.line_length()));
        start + if offset < length { offset } else { offset % length } as u8
    }

    /// Where the address counter goes next. In DDRAM it runs from the end of one line to the next.
    pub fn step(self, address: Address, direction: Direction) -> Address {
        let last = if self.two_lines() { 0x67 } else { 0x4f };
        let by = if direction == Direction::Right { 1 } else { -1 };
        match (address, direction) {
            (Address::Cgram(at), _) => Address::Cgram(at.wrapping_add_signed(by) & 0x3f),
            (Address::Ddram(at), Direction::Right) if at == last => Address::Ddram(0),
            (Address::Ddram(0), Direction::Left) => Address::Ddram(last),
            (Address::Ddram(0x27), Direction::Right) if self.two_lines() => Address::Ddram(SECOND_LINE),
            (Address::Ddram(SECOND_LINE), Direction::Left) if self.two_lines() => Address::Ddram(0x27),
            (Address::Ddram(at), _) => Address::Ddram(at.wrapping_add_signed(by) & 0x7f),
        }
    }

    /// The display shift, counted in steps to the left, after one more step.
    pub fn shifted(self, shift: u8, direction: Direction) -> u8 {
        let length = self.line_length();
        (shift + if direction == Direction::Left { 1 } else { length - 1 }) % length
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Registers {
    pub function: Function,
    pub entry: Entry,
    pub control: Control,
    /// Steps to the left, less than the line's length.
    pub shift: u8,
    pub address: Address,
}

impl Registers {
    /// The registers after the datasheet's initialisation.
    pub fn new(function: Function) -> Self {
        Self { function, entry: Entry::PLAIN, control: Control::ON, shift: 0, address: Address::Ddram(0) }
    }
}

#[cfg(test)]
mod tests {
    use super::{Address::*, Direction::*, Function::*};

    #[test]
    fn the_address_counter_runs_from_line_to_line() {
        for (function, from, to) in
            [(TwoLines, 0x27, 0x40), (TwoLines, 0x67, 0), (OneLine, 0x27, 0x28), (OneLine, 0x4f, 0)]
        {
            assert_eq!(function.step(Ddram(from), Right), Ddram(to));
            assert_eq!(function.step(Ddram(to), Left), Ddram(from));
        }
        assert_eq!(TwoLines.step(Cgram(0x3f), Right), Cgram(0));
    }

    #[test]
    fn an_address_past_the_end_of_a_line_is_on_the_next() {
        for (function, given, reached) in [
            (TwoLines, 0x27, 0x27),
            (TwoLines, 0x28, 0x40),
            (TwoLines, 0x3f, 0x57),
            (TwoLines, 0x68, 0x00),
            (TwoLines, 0x7f, 0x17),
            (OneLine, 0x28, 0x28),
            (OneLine, 0x50, 0x00),
            (OneLine, 0x7f, 0x2f),
        ] {
            assert_eq!(function.resolve(Ddram(given)), Ddram(reached), "{given:#x}");
        }
        assert_eq!(TwoLines.resolve(Cgram(0x28)), Cgram(0x28));
    }

    #[test]
    fn two_line_mode_has_gaps() {
        let cells: Vec<u8> = (0..0x80).filter(|&address| TwoLines.has_cell(address)).collect();
        assert_eq!(cells, (0..=0x27).chain(0x40..=0x67).collect::<Vec<u8>>());
    }
}
