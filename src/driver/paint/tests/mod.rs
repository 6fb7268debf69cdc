//! The real painter, controllers and buses against the simulator.

mod faults;
mod modules;
mod repairs;

use std::time::Duration;

use super::{Painter, Ram};
use crate::Result;
use crate::driver::bus::{Bus, Chips, Clock, Expander, Parallel};
use crate::driver::controller::LastFrame::{self, CutShort, Finished, Unknown};
use crate::driver::controller::{Model, Wired};
use crate::driver::hd44780::{Address, Byte, Control, Direction, Instruction, Timing};
use crate::driver::screen::{Align, PanelCell, Screen};
use crate::driver::sim::{Backpack, Board, Family, Fault, Memory, Mishap, Speed};
use crate::linux::settings::{PinPreset, Wiring};
use crate::text::{Rom, Shape, symbols};

/// A KS0066U at its slowest oscillator.
const SLOW_CHIP: Speed =
    Speed { instruction: 55_500, data: 61_200, clear: 2_175_000, family: Family::Hd44780 };
const OLED: Model = Model::Ws0010 { font_table: 2 };

#[derive(Clone, Copy, Debug)]
enum Wires {
    Gpio4,
    Gpio8,
    I2c(&'static str, u32),
}

#[derive(Clone, Copy, Debug)]
struct Rig {
    wires: Wires,
    size: &'static str,
    reads: bool,
    controller: Model,
    timing: Timing,
    speed: Speed,
}

const fn rig(wires: Wires, size: &'static str, reads: bool) -> Rig {
    Rig { wires, size, reads, controller: Model::Hd44780, timing: Timing::SAFE, speed: SLOW_CHIP }
}

const fn oled(wires: Wires) -> Rig {
    Rig {
        controller: OLED,
        timing: Timing::micros(75, 6200),
        speed: Speed::WS0010,
        ..rig(wires, "16x2", false)
    }
}

const RIGS: [Rig; 11] = [
    rig(Wires::Gpio4, "16x2", false),
    rig(Wires::Gpio4, "20x4", true),
    rig(Wires::Gpio8, "16x2", true),
    rig(Wires::Gpio4, "40x4", false),
    rig(Wires::I2c("pcf8574", 100), "16x2", true),
    rig(Wires::I2c("mjkdz", 400), "20x4", true),
    rig(Wires::I2c("mcp23008", 400), "16x2", false),
    rig(Wires::I2c("adafruit-plate", 1000), "16x2", true),
    oled(Wires::Gpio4),
    Rig {
        size: "20x4",
        speed: Speed { family: Family::Ws0010LongLines, ..Speed::WS0010 },
        ..oled(Wires::Gpio8)
    },
    oled(Wires::I2c("pcf8574", 400)),
];

/// A display that stays powered from one run to the next.
struct Bench {
    rig: Rig,
    board: Board,
    backpack: Option<Backpack>,
}

impl Bench {
    fn new(rig: Rig) -> Self {
        let chips = screen(rig.size, &[]).geometry().controllers();
        let board = Board::new(vec![Memory::cold(); chips], rig.speed, matches!(rig.wires, Wires::Gpio8));
        let backpack = match rig.wires {
            Wires::I2c(name, khz) => {
                let preset = preset(name);
                Some(Backpack::new(
                    board.clone(),
                    rig.speed,
                    preset.expander.unwrap(),
                    preset.pins().unwrap(),
                    khz,
                ))
            }
            _ => None,
        };
        Self { rig, board, backpack }
    }

    fn bus(&self) -> Box<dyn Bus> {
        let (board, reads) = (self.board.clone(), self.rig.reads);
        match self.rig.wires {
            Wires::I2c(name, khz) => {
                let (preset, link) = (preset(name), self.backpack.clone().unwrap());
                Box::new(Expander::new(
                    link,
                    board,
                    preset.expander.unwrap(),
                    preset.pins().unwrap(),
                    Some(khz),
                    reads,
                ))
            }
            wires => Box::new(Parallel::new(board.clone(), board, matches!(wires, Wires::Gpio8), reads)),
        }
    }

    fn painter(&self, bus: Box<dyn Bus>, trace: bool) -> Painter {
        let chips = Chips::first(self.board.memories().len());
        Painter::new(Wired::new(bus, self.rig.controller, self.rig.timing, chips, trace))
    }

    /// What one process does.
    fn run(&self, screen: &Screen, last: LastFrame) -> Result<()> {
        self.run_on(self.bus(), screen, last)
    }

    fn run_on(&self, bus: Box<dyn Bus>, screen: &Screen, last: LastFrame) -> Result<()> {
        frame(&mut self.painter(bus, false), screen, last)
    }

    /// The trace of a repair.
    fn trace(&self, screen: &Screen, last: LastFrame) -> Vec<String> {
        let mut painter = self.painter(self.bus(), true);
        frame(&mut painter, screen, last).unwrap();
        painter.take_trace()
    }

    fn shows(&self, screen: &Screen) -> bool {
        shows(&self.board, screen)
    }
}

fn frame(painter: &mut Painter, screen: &Screen, last: LastFrame) -> Result<()> {
    painter.begin(screen, last)?;
    painter.paint(screen, true)?;
    painter.end()
}

/// Judged by the datasheet's addresses, not by the code under test.
fn shows(board: &Board, screen: &Screen) -> bool {
    let memories = board.memories();
    let modes = |chip: &Memory| {
        (chip.on, chip.two_line, chip.increment, chip.cursor, chip.blink, chip.autoshift, chip.shift % 40)
    };
    let row_is_right = |(row, cells): (usize, &Vec<PanelCell>)| {
        let (chip, along) = if memories.len() == 2 { (row / 2, 0) } else { (0, row / 2 * cells.len()) };
        let codes = &memories[chip].ddram[row % 2 * 0x40 + along..];
        let dots = |code: u8| Shape::new(&memories[chip].cgram[usize::from(code) * 8..][..8]);
        cells
            .iter()
            .zip(codes)
            .all(|(cell, &code)| cell.code == code && (code >= 8 || cell.dots == dots(code)))
    };
    memories.iter().all(|chip| modes(chip) == (true, true, true, false, false, false, 0))
        && (memories[0].in_cgram, memories[0].address) == (false, 0)
        && screen.panel().rows.iter().enumerate().all(row_is_right)
}

fn screen(size: &str, lines: &[&str]) -> Screen {
    let mut screen = Screen::new(size.parse().unwrap(), Rom::A00);
    screen
        .show(&lines.iter().map(|line| symbols(line, Rom::A00)).collect::<Vec<_>>(), Align::Left, false)
        .unwrap();
    screen
}

fn preset(name: &str) -> &'static PinPreset {
    Wiring::named(name).unwrap().pin_preset().unwrap()
}
