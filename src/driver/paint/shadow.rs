//! What one controller is known to hold, and the cheapest instructions from there to a screen. Pure.

use crate::driver::controller::Model;
use crate::driver::hd44780::{
    Address, CGRAM_SIZE, Control, DDRAM_SIZE, Direction, Entry, Function, Instruction, Registers,
};
use crate::driver::screen::Screen;

/// Up to this many cells are written without hiding the cursor. That is too quick for its movement to be seen.
const FEW_CELLS: usize = 8;

/// What one controller is known to hold. `None` means unknown.
#[derive(Clone, Debug)]
pub struct Shadow {
    model: Model,
    function: Function,
    entry: Option<Entry>,
    control: Option<Control>,
    shift: Option<u8>,
    address: Option<Address>,
    ddram: [Option<u8>; DDRAM_SIZE],
    cgram: [Option<u8>; CGRAM_SIZE],
}

impl Shadow {
    /// The state just after the reset sequence.
    pub fn unknown(model: Model, function: Function) -> Self {
        let (ddram, cgram) = ([None; DDRAM_SIZE], [None; CGRAM_SIZE]);
        Self { model, function, entry: None, control: None, shift: None, address: None, ddram, cgram }
    }

    /// The controller's state after a run has painted `screen`.
    pub fn painted(model: Model, screen: &Screen, chip: usize) -> Self {
        let mut shadow = Self::unknown(model, screen.registers().function);
        shadow.plan(screen, chip, false);
        shadow.address = None;
        shadow
    }

    pub fn function(&self) -> Function {
        self.function
    }

    pub fn follow(&mut self, instruction: Instruction) {
        match (instruction, self.address, self.entry) {
            // Some clones do not go home on Clear.
            (Instruction::Clear, ..) => {
                self.ddram = std::array::from_fn(|at| self.function.has_cell(at as u8).then_some(b' '));
                (self.address, self.entry, self.shift) = (None, None, self.shift.filter(|&shift| shift == 0));
            }
            (Instruction::Home, ..) => (self.address, self.shift) = (Some(Address::Ddram(0)), Some(0)),
            (Instruction::EntryMode(entry), ..) => self.entry = Some(entry),
            (Instruction::DisplayControl(control), ..) => self.control = Some(control),
            (Instruction::SetAddress(address), ..) => self.address = Some(address),
            (Instruction::MoveCursor(direction), ..) => {
                self.address = self.address.and_then(|address| self.step(address, direction));
            }
            (Instruction::ShiftDisplay(direction), ..) => {
                self.shift = self.shift.map(|shift| self.function.shifted(shift, direction));
            }
            (Instruction::Write(byte), Some(address), Some(entry)) => {
                let exists = !matches!(address, Address::Ddram(at) if !self.function.has_cell(at));
                *self.byte(address) = exists.then_some(byte);
                self.follow(Instruction::MoveCursor(entry.direction));
                if entry.shift && matches!(address, Address::Ddram(_)) {
                    self.follow(Instruction::ShiftDisplay(entry.direction.reversed()));
                }
            }
            (Instruction::Write(_), ..) => *self = Self::unknown(self.model, self.function),
            (Instruction::FunctionSet { function, .. }, ..) if function != self.function => {
                *self = Self::unknown(self.model, function)
            }
            (Instruction::FunctionSet { .. } | Instruction::Nothing, ..) => {}
        }
    }

    /// The instructions that hide the cursor before [`Self::plan`], so that it is not seen to sweep the screen. They
    /// are recorded as sent. Hiding the cursor also switches the display on, so it is skipped if possible while `cold`.
    pub fn hide_cursor(&mut self, screen: &Screen, chip: usize, cold: bool) -> Vec<Instruction> {
        let wanted = screen.registers().control;
        let hide = match self.control {
            _ if !wanted.on => false,
            Some(control) => control.shows_cursor() && self.wrong_cells(screen, chip) > FEW_CELLS,
            None => !cold || wanted.shows_cursor(),
        };
        let mut plan = Plan { shadow: self, instructions: Vec::new() };
        if hide {
            plan.control(Control::ON);
        }
        plan.instructions
    }

    /// The instructions that make this controller show its part of `screen`. They are recorded as sent. A hidden
    /// cursor's address is restored only with `exact_address`.
    pub fn plan(&mut self, screen: &Screen, chip: usize, exact_address: bool) -> Vec<Instruction> {
        let Registers { entry, mut control, shift, address, .. } = screen.registers();
        let has_cursor = chip == screen.active_chip();
        if !has_cursor {
            control = Control { on: control.on, ..Control::OFF };
        }
        let mut plan = Plan { shadow: self, instructions: Vec::new() };
        if !control.on {
            plan.control(control);
        }
        if plan.shadow.shift.is_none() {
            // Home is the only way to a known shift. The display jumps until the shift is back.
            plan.push(Instruction::Home);
            plan.shift(shift);
        }
        for (address, row) in screen.glyph_rows() {
            plan.write(Address::Cgram(address), row);
        }
        for address in visible(screen, chip) {
            plan.write(Address::Ddram(address), screen.code(chip, address));
        }
        plan.shift(shift);
        plan.entry(entry);
        let in_cgram = matches!(address, Address::Cgram(_));
        if (has_cursor || in_cgram)
            && (exact_address || control.shows_cursor())
            && plan.shadow.address != Some(address)
        {
            plan.push(Instruction::SetAddress(address));
        }
        // Switch the display on last, so that junk in its RAM is never seen.
        plan.control(control);
        plan.instructions
    }

    fn wrong_cells(&self, screen: &Screen, chip: usize) -> usize {
        visible(screen, chip).filter(|&at| self.ddram[usize::from(at)] != Some(screen.code(chip, at))).count()
    }

    /// Where the address counter goes next, if that is certain.
    fn step(&self, from: Address, direction: Direction) -> Option<Address> {
        match (from, self.function.step(from, direction)) {
            (Address::Ddram(from), Address::Ddram(to))
                if from.abs_diff(to) > 1 && !self.model.joins_lines() =>
            {
                None
            }
            (_, to) => Some(to),
        }
    }

    fn byte(&mut self, address: Address) -> &mut Option<u8> {
        match address {
            Address::Ddram(address) => &mut self.ddram[usize::from(address)],
            Address::Cgram(address) => &mut self.cgram[usize::from(address)],
        }
    }
}

fn visible(screen: &Screen, chip: usize) -> impl Iterator<Item = u8> {
    (0..DDRAM_SIZE as u8).filter(move |&address| screen.is_visible(chip, address))
}

struct Plan<'a> {
    shadow: &'a mut Shadow,
    instructions: Vec<Instruction>,
}

impl Plan<'_> {
    fn push(&mut self, instruction: Instruction) {
        self.shadow.follow(instruction);
        self.instructions.push(instruction);
    }

    fn entry(&mut self, entry: Entry) {
        if self.shadow.entry != Some(entry) {
            self.push(Instruction::EntryMode(entry));
        }
    }

    fn control(&mut self, control: Control) {
        if self.shadow.control != Some(control) {
            self.push(Instruction::DisplayControl(control));
        }
    }

    fn shift(&mut self, shift: u8) {
        let length = self.shadow.function.line_length();
        let left = (shift + length - self.shadow.shift.unwrap_or(0)) % length;
        let (direction, steps) =
            if left <= length / 2 { (Direction::Left, left) } else { (Direction::Right, length - left) };
        (0..steps).for_each(|_| self.push(Instruction::ShiftDisplay(direction)));
    }

    fn write(&mut self, address: Address, byte: u8) {
        if *self.shadow.byte(address) == Some(byte) {
            return;
        }
        self.entry(Entry::PLAIN);
        if self.shadow.address != Some(address) {
            // Writing one cell again costs what an address does, and saves changing RS twice.
            let gap =
                self.shadow.address.filter(|&at| self.shadow.step(at, Direction::Right) == Some(address));
            let bridge = gap.and_then(|at| *self.shadow.byte(at));
            self.push(bridge.map_or(Instruction::SetAddress(address), Instruction::Write));
        }
        self.push(Instruction::Write(byte));
    }
}

#[cfg(test)]
mod tests {
    use super::{Instruction::*, *};
    use crate::driver::screen::Align;
    use crate::text::{Rom, symbols};

    fn screen(size: &str, lines: &[&str]) -> Screen {
        let mut screen = Screen::new(size.parse().unwrap(), Rom::A00);
        let lines: Vec<_> = lines.iter().map(|line| symbols(line, Rom::A00)).collect();
        screen.show(&lines, Align::Left, false).unwrap();
        screen
    }

    fn change(from: &Screen, to: &Screen) -> Vec<Instruction> {
        Shadow::painted(Model::Hd44780, from, 0).plan(to, 0, false)
    }

    #[test]
    fn a_whole_20x4_frame_takes_one_address() {
        let [a, b] = ["a", "b"].map(|letter| screen("20x4", &[letter.repeat(20).as_str(); 4]));
        let plan = change(&a, &b);
        assert_eq!(plan[0], SetAddress(Address::Ddram(0)));
        assert_eq!(plan[1..], [Write(b'b'); 80]);
    }

    #[test]
    fn a_gap_of_one_is_bridged_and_a_longer_one_is_jumped() {
        let plan = change(&screen("16x2", &["12:00:00"]), &screen("16x2", &["13:10:01"]));
        let at = |address| SetAddress(Address::Ddram(address));
        assert_eq!(plan, [at(1), Write(b'3'), Write(b':'), Write(b'1'), at(7), Write(b'1')]);
    }

    #[test]
    fn no_change_costs_nothing() {
        let screen = screen("16x2", &["Привет"]);
        assert_eq!(change(&screen, &screen), []);
    }
}
