//! The simulator, as a program's tests see it.

use std::fmt;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use super::engine::Finish;
use crate::driver::bus::Clock;
use crate::driver::hd44780::{Address, Control, Direction, Entry, Function, Registers};
use crate::driver::screen::{Panel, Screen};
use crate::driver::sim::{Board, Memory};

/// A simulated controller, from [`Builder::open_simulator`](crate::Builder::open_simulator).
///
/// It is driven by its pins or its I2C port, keeps the datasheet's timing on a clock of its own, and loses
/// a byte that comes too soon. Its answers come from its memory, not from what the driver meant to send.
#[derive(Clone)]
pub struct Simulator {
    board: Board,
    started: Duration,
    seen: Arc<Mutex<Seen>>,
}

struct Seen {
    /// The last frame, which knows the character that each glyph stands for.
    screen: Screen,
    faults: Vec<Fault>,
}

/// A rule of the datasheet that was broken. Its `Display` says which.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault(String);

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl Simulator {
    pub(crate) fn new(board: Board, screen: Screen) -> Self {
        let seen = Arc::new(Mutex::new(Seen { screen, faults: Vec::new() }));
        Self { started: board.now(), board, seen }
    }

    /// What an `Lcd` must call after each frame.
    pub(crate) fn follower(&self) -> Finish {
        let simulator = self.clone();
        Box::new(move |screen| {
            simulator.seen().screen = screen.clone();
            Ok(())
        })
    }

    /// The rows on the panel. A slot that the program set reads as `⓪` to `⑦`.
    pub fn rows(&self) -> Vec<String> {
        self.panel().text()
    }

    /// The code in each cell of the panel, row by row.
    pub fn codes(&self) -> Vec<Vec<u8>> {
        self.panel().rows.iter().map(|row| row.iter().map(|cell| cell.code).collect()).collect()
    }

    /// The dots of one cell: its rows from the top, with bit 4 on the left. `None` off the panel.
    pub fn dots(&self, row: usize, col: usize) -> Option<Vec<u8>> {
        let panel = self.panel();
        Some(panel.rows.get(row)?.get(col)?.dots.rows()[..panel.cell_height].into())
    }

    /// The red, green and blue that the last frame asked of the backlight, each from 0 to 255.
    pub fn backlight(&self) -> [u8; 3] {
        self.seen().screen.backlight.levels()
    }

    /// How long the frames so far took on the simulator's clock, where changing a pin takes no time.
    pub fn elapsed(&self) -> Duration {
        self.board.now() - self.started
    }

    /// Every rule that has been broken so far. A test should find none.
    pub fn faults(&self) -> Vec<Fault> {
        let mut seen = self.seen();
        seen.faults.extend(self.board.take_faults().iter().map(|fault| Fault(fault.to_string())));
        seen.faults.clone()
    }

    fn panel(&self) -> Panel {
        let mut screen = self.seen().screen.clone();
        observe(&self.board, &mut screen);
        screen.panel()
    }

    fn seen(&self) -> MutexGuard<'_, Seen> {
        self.seen.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl fmt::Debug for Simulator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Simulator").field("rows", &self.rows()).finish_non_exhaustive()
    }
}

/// Corrects `screen` to what the simulated controllers really hold.
pub fn observe(board: &Board, screen: &mut Screen) {
    for (chip, memory) in board.memories().into_iter().enumerate() {
        screen.match_controller(chip, registers_of(&memory), &memory.ddram, &memory.cgram);
    }
}

pub fn registers_of(memory: &Memory) -> Registers {
    let direction = if memory.increment { Direction::Right } else { Direction::Left };
    let function = Function::new(memory.two_line, memory.tall_font);
    let address = if memory.in_cgram { Address::Cgram } else { Address::Ddram };
    Registers {
        function,
        entry: Entry { direction, shift: memory.autoshift },
        control: Control { on: memory.on, cursor: memory.cursor, blink: memory.blink },
        shift: memory.shift % function.line_length(),
        address: address(memory.address),
    }
}
