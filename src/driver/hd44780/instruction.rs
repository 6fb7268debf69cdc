//! The instruction set and its bytes.

use std::fmt;

use super::{Address, Control, Direction, Entry, Function, Registers};

/// A byte as it goes on the bus, with RS low or high. Unlike an [`Instruction`] it keeps don't-care bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Byte {
    Command(u8),
    Data(u8),
}

impl Byte {
    /// Also sets these bits, which another controller may give a meaning.
    pub fn with_bits(self, bits: u8) -> Self {
        match self {
            Self::Command(byte) => Self::Command(byte | bits),
            Self::Data(byte) => Self::Data(byte | bits),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Instruction {
    Clear,
    Home,
    EntryMode(Entry),
    DisplayControl(Control),
    MoveCursor(Direction),
    ShiftDisplay(Direction),
    FunctionSet {
        eight_bit: bool,
        function: Function,
    },
    SetAddress(Address),
    Write(u8),
    /// A byte with no effect on text or modes.
    Nothing,
}

impl From<Instruction> for Byte {
    fn from(instruction: Instruction) -> Self {
        let bit = |place: u8, set: bool| u8::from(set) << place;
        let right = |direction| direction == Direction::Right;
        Self::Command(match instruction {
            Instruction::Nothing => 0x00,
            Instruction::Clear => 0x01,
            Instruction::Home => 0x02,
            Instruction::EntryMode(entry) => 0x04 | bit(1, right(entry.direction)) | bit(0, entry.shift),
            Instruction::DisplayControl(Control { on, cursor, blink }) => {
                0x08 | bit(2, on) | bit(1, cursor) | bit(0, blink)
            }
            Instruction::MoveCursor(direction) => 0x10 | bit(2, right(direction)),
            Instruction::ShiftDisplay(direction) => 0x18 | bit(2, right(direction)),
            Instruction::FunctionSet { eight_bit, function } => {
                0x20 | bit(4, eight_bit) | bit(3, function.two_lines()) | bit(2, function.tall())
            }
            Instruction::SetAddress(Address::Cgram(address)) => 0x40 | address,
            Instruction::SetAddress(Address::Ddram(address)) => 0x80 | address,
            Instruction::Write(data) => return Self::Data(data),
        })
    }
}

impl From<Byte> for Instruction {
    fn from(byte: Byte) -> Self {
        let command = match byte {
            Byte::Data(data) => return Self::Write(data),
            Byte::Command(command) => command,
        };
        let bit = |place: u8| command >> place & 1 == 1;
        match command {
            0x00 => Self::Nothing,
            0x01 => Self::Clear,
            0x02..0x04 => Self::Home,
            0x04..0x08 => Self::EntryMode(Entry { direction: Direction::right_if(bit(1)), shift: bit(0) }),
            0x08..0x10 => Self::DisplayControl(Control { on: bit(2), cursor: bit(1), blink: bit(0) }),
            0x10..0x18 => Self::MoveCursor(Direction::right_if(bit(2))),
            0x18..0x20 => Self::ShiftDisplay(Direction::right_if(bit(2))),
            0x20..0x40 => Self::FunctionSet { eight_bit: bit(4), function: Function::new(bit(3), bit(2)) },
            0x40..0x80 => Self::SetAddress(Address::Cgram(command & 0x3f)),
            0x80.. => Self::SetAddress(Address::Ddram(command & 0x7f)),
        }
    }
}

impl fmt::Display for Direction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if *self == Self::Right { "right" } else { "left" })
    }
}

impl fmt::Display for Instruction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let switch = |on| if on { "on" } else { "off" };
        match *self {
            Self::Nothing => write!(f, "No operation"),
            Self::Clear => write!(f, "Clear display"),
            Self::Home => write!(f, "Return home"),
            Self::EntryMode(Entry { direction, shift }) => {
                write!(f, "Entry mode set: {direction}, shift {}", switch(shift))
            }
            Self::DisplayControl(Control { on, cursor, blink }) => {
                write!(
                    f,
                    "Display control: {}, cursor {}, blink {}",
                    switch(on),
                    switch(cursor),
                    switch(blink)
                )
            }
            Self::MoveCursor(direction) => write!(f, "Cursor shift: {direction}"),
            Self::ShiftDisplay(direction) => write!(f, "Display shift: {direction}"),
            Self::FunctionSet { eight_bit, function } => {
                let mode = match function {
                    Function::OneLine => "1 line, 5x8",
                    Function::OneTallLine => "1 line, 5x10",
                    Function::TwoLines => "2 lines, 5x8",
                };
                write!(f, "Function set: {}-bit, {mode}", if eight_bit { 8 } else { 4 })
            }
            Self::SetAddress(Address::Cgram(address)) => write!(f, "Set CGRAM address {address:#04x}"),
            Self::SetAddress(Address::Ddram(address)) => write!(f, "Set DDRAM address {address:#04x}"),
            Self::Write(data @ b' '..=b'}') => write!(f, "Write data '{}'", char::from(data)),
            Self::Write(_) => write!(f, "Write data"),
        }
    }
}

impl Registers {
    /// Follows an instruction. Its effect on RAM is the caller's to follow.
    pub fn apply(&mut self, instruction: Instruction) {
        match instruction {
            Instruction::Clear => {
                self.apply(Instruction::Home);
                self.entry.direction = Direction::Right;
            }
            Instruction::Home => (self.address, self.shift) = (Address::Ddram(0), 0),
            Instruction::EntryMode(entry) => self.entry = entry,
            Instruction::DisplayControl(control) => self.control = control,
            Instruction::MoveCursor(direction) => self.address = self.function.step(self.address, direction),
            Instruction::ShiftDisplay(direction) => self.shift = self.function.shifted(self.shift, direction),
            Instruction::FunctionSet { function, .. } => {
                self.function = function;
                self.shift %= function.line_length();
            }
            Instruction::SetAddress(address) => self.address = self.function.resolve(address),
            Instruction::Write(_) => {
                self.apply(Instruction::MoveCursor(self.entry.direction));
                if self.entry.shift && matches!(self.address, Address::Ddram(_)) {
                    self.apply(Instruction::ShiftDisplay(self.entry.direction.reversed()));
                }
            }
            Instruction::Nothing => {}
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{Direction::*, Instruction::*, *};

    #[test]
    fn bytes_are_the_datasheets() {
        for (instruction, byte) in [
            (Clear, 0x01),
            (Home, 0x02),
            (EntryMode(Entry { direction: Left, shift: true }), 0x05),
            (EntryMode(Entry::PLAIN), 0x06),
            (DisplayControl(Control::OFF), 0x08),
            (DisplayControl(Control { on: true, cursor: true, blink: false }), 0x0e),
            (MoveCursor(Left), 0x10),
            (MoveCursor(Right), 0x14),
            (ShiftDisplay(Left), 0x18),
            (ShiftDisplay(Right), 0x1c),
            (FunctionSet { eight_bit: false, function: Function::TwoLines }, 0x28),
            (FunctionSet { eight_bit: true, function: Function::OneTallLine }, 0x34),
            (SetAddress(Address::Cgram(8)), 0x48),
            (SetAddress(Address::Ddram(0x40)), 0xc0),
        ] {
            assert_eq!(Byte::from(instruction), Byte::Command(byte), "{instruction}");
            assert_eq!(Instruction::from(Byte::Command(byte)), instruction);
        }
    }

    #[test]
    fn dont_care_bits_do_not_change_the_meaning() {
        assert_eq!(Instruction::from(Byte::Command(0x03)), Home);
        assert_eq!(Instruction::from(Byte::Command(0x1b)), ShiftDisplay(Left));
        assert_eq!(Instruction::from(Byte::Command(0x2f)), Instruction::from(Byte::Command(0x28)));
    }
}
