//! The simulator as a device: its controllers last between runs, as real ones stay powered.

use super::assemble;
use crate::controller::{Controller, Model, Module};
use crate::error::{Error, Result};
use crate::hd44780::{Address, Control, Direction, Entry, Function, Registers};
use crate::screen::Screen;
use crate::settings::{MODULE_ADDRESS, Settings};
use crate::sim::{Board, Memory, Port, Speed};
use crate::store::Store;

/// A Pi's usual I2C clock.
const KHZ: u32 = 100;

#[derive(Default)]
pub struct Simulated {
    board: Option<Board>,
    /// Each kind of controller has a file of its own, since one cannot take over another's state.
    file: &'static str,
}

impl Simulated {
    pub fn connect(&mut self, settings: &Settings, store: &Store) -> Result<Box<dyn Controller>> {
        let board = self.load(settings, store)?;
        if !settings.controller.is_native() {
            return Ok(assemble::on_lines(settings, board.clone(), board));
        }
        let module = Module { model: settings.controller, address: MODULE_ADDRESS, backlight: None };
        let port = Port::new(board.clone(), module.address, KHZ);
        Ok(assemble::on_module(settings, module, port, board, Some(KHZ)))
    }

    /// A file that is missing or damaged is a display that has just been switched on.
    fn load(&mut self, settings: &Settings, store: &Store) -> Result<Board> {
        let speed;
        (self.file, speed) = match settings.controller {
            Model::Hd44780 => ("hd44780", Speed::HD44780),
            Model::Ws0010 { .. } => ("ws0010", Speed::WS0010),
            Model::Aip31068 => ("aip31068", Speed::AIP31068),
            Model::St7032(_) => ("st7032", Speed::ST7032),
            Model::St7036(_) => ("st7036", Speed::ST7036),
        };
        let count = settings.geometry.controllers();
        let saved =
            store.read(self.file)?.and_then(|bytes| serde_json::from_slice::<Vec<Memory>>(&bytes).ok());
        let saved = saved.filter(|memories| memories.len() == count && memories.iter().all(Memory::is_sound));
        let board = Board::new(
            saved.unwrap_or_else(|| vec![Memory::cold(); count]),
            speed,
            settings.controller.is_native(),
        );
        Ok(self.board.insert(board).clone())
    }

    pub fn save(&self, store: &Store) -> Result<()> {
        let Some(board) = &self.board else { return Ok(()) };
        store.replace(self.file, &serde_json::to_vec(&board.memories()).unwrap_or_default())?;
        match board.take_faults()[..] {
            [] => Ok(()),
            ref faults @ [first, ..] => Err(Error::device(format!(
                "the simulated display counted {} faults, starting with: {first}",
                faults.len()
            ))),
        }
    }

    pub fn observe(&self, screen: &mut Screen) {
        for (chip, memory) in self.board.iter().flat_map(Board::memories).enumerate() {
            let direction = if memory.increment { Direction::Right } else { Direction::Left };
            let function = Function::new(memory.two_line, memory.tall_font);
            let registers = Registers {
                function,
                entry: Entry { direction, shift: memory.autoshift },
                control: Control { on: memory.on, cursor: memory.cursor, blink: memory.blink },
                shift: memory.shift % function.line_length(),
                address: if memory.in_cgram {
                    Address::Cgram(memory.address)
                } else {
                    Address::Ddram(memory.address)
                },
            };
            screen.match_controller(chip, registers, &memory.ddram, &memory.cgram);
        }
    }
}
