//! The simulator as a device: its controllers last between runs, as real ones stay powered.

use super::assemble;
use crate::driver::controller::{Controller, Model, Module};
use crate::driver::lcd::Finish;
use crate::driver::sim::{Board, Memory, Port, Speed};
use crate::error::{Error, Result};
use crate::linux::settings::{MODULE_ADDRESS, Settings};
use crate::linux::store::Store;

/// A Pi's usual I2C clock.
const KHZ: u32 = 100;

#[derive(Default)]
pub struct Simulated {
    board: Option<Board>,
}

/// The name of each kind of simulated controller, and its speed.
fn kind(model: Model) -> (&'static str, Speed) {
    match model {
        Model::Hd44780 => ("hd44780", Speed::HD44780),
        Model::Ws0010 { .. } => ("ws0010", Speed::WS0010),
        Model::Aip31068 => ("aip31068", Speed::AIP31068),
        Model::St7032(_) => ("st7032", Speed::ST7032),
        Model::St7036(_) => ("st7036", Speed::ST7036),
    }
}

/// A simulated display, and what drives it. Without `memories`, it has just been switched on.
pub fn simulate(settings: &Settings, memories: Option<Vec<Memory>>) -> (Board, Box<dyn Controller>) {
    let model = settings.controller;
    let memories = memories.unwrap_or_else(|| vec![Memory::cold(); settings.geometry.controllers()]);
    let board = Board::new(memories, kind(model).1, model.is_native());
    let controller = if model.is_native() {
        let module = Module { model, address: MODULE_ADDRESS, backlight: None };
        let port = Port::new(board.clone(), module.address, KHZ);
        assemble::on_module(settings, module, port, board.clone(), Some(KHZ))
    } else {
        assemble::on_lines(settings, board.clone(), board.clone())
    };
    (board, controller)
}

impl Simulated {
    /// A file that is missing or damaged is a display that has just been switched on.
    pub fn connect(&mut self, settings: &Settings, store: &Store) -> Result<(Box<dyn Controller>, Finish)> {
        // Each kind of controller has a file of its own, since one cannot take over another's state.
        let file = kind(settings.controller).0;
        let count = settings.geometry.controllers();
        let saved = store.read(file)?.and_then(|bytes| serde_json::from_slice::<Vec<Memory>>(&bytes).ok());
        let saved = saved.filter(|memories| memories.len() == count && memories.iter().all(Memory::is_sound));
        let (board, controller) = simulate(settings, saved);
        self.board = Some(board.clone());
        let store = store.clone();
        Ok((controller, Box::new(move |_| save(&board, &store, file))))
    }

    #[cfg(feature = "cli")]
    pub fn board(&self) -> Option<&Board> {
        self.board.as_ref()
    }
}

fn save(board: &Board, store: &Store, file: &str) -> Result<()> {
    store.replace(
        file,
        &format!("{file}.new"),
        &serde_json::to_vec(&board.memories()).unwrap_or_default(),
    )?;
    let faults = board.take_faults();
    match faults.first() {
        None => Ok(()),
        Some(first) => Err(Error::device(format!(
            "the simulated display counted {} faults, starting with: {first}",
            faults.len()
        ))),
    }
}
