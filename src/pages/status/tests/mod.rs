//! Whole frames, from a config and a machine with known readings.

mod alerts;
mod conditions;
mod config;
mod filters;
mod lighting;
mod numbers;
mod pages;
mod reasons;
mod scrolling;
mod timing;
mod toml;

use toml_edit::DocumentMut;

use super::read::fake_machine::FakeMachine;
use super::*;
use crate::pages::Rotation;
use crate::text::{Rom, Symbol};

fn config(toml: &str) -> Result<StatusConfig> {
    StatusConfig::from_toml(toml.parse::<DocumentMut>().unwrap().as_item())
}

/// Drives a status as the event loop does, on a simulated clock.
struct Rig {
    status: StatusPages,
    rotation: Rotation,
    canvas: Canvas,
    start: Instant,
    now: Instant,
    rows: Vec<Vec<Symbol>>,
    light: Option<Light>,
    next: Option<Instant>,
}

impl Rig {
    fn new(toml: &str, cols: usize, rows: usize) -> Self {
        let start = Instant::now();
        Self::on(Arc::new(FakeMachine::new(start)), start, toml, cols, rows)
    }

    fn on(machine: Arc<dyn Machine>, start: Instant, toml: &str, cols: usize, rows: usize) -> Self {
        let mut panel = Self {
            status: StatusPages::on(machine, &config(toml).unwrap(), cols, rows).unwrap(),
            rotation: Rotation::default(),
            canvas: Canvas { cols, rows, rom: Rom::A00, slots: 8 },
            start,
            now: start,
            rows: Vec::new(),
            light: None,
            next: None,
        };
        panel.update();
        panel
    }

    fn update(&mut self) {
        let view = self.rotation.update(&mut [&mut self.status], self.canvas, self.now);
        let lit = self.status.light(&view, self.now);
        self.next = view.drawing.next.into_iter().chain(lit.next).min();
        (self.rows, self.light) = (view.drawing.rows, lit.light);
    }

    fn wake(&mut self) {
        assert!(self.next > Some(self.now));
        self.now = self.next.unwrap();
        self.update();
    }

    /// Returns the number of wake-ups on the way.
    fn run_to(&mut self, milliseconds: u64) -> usize {
        let end = self.start + Duration::from_millis(milliseconds);
        let count = std::iter::from_fn(|| self.next.filter(|next| *next <= end).map(|_| self.wake())).count();
        self.now = end;
        count
    }

    fn set(&mut self, name: &str, text: &str) -> Vec<String> {
        let reading =
            if text.is_empty() { Err(NoValue::NOT_SET) } else { Ok(Reading::decoded(text.as_bytes())) };
        let value = Pushed { reading, age: Duration::ZERO, time_left: None };
        self.status.sampler.push(&Source::Pushed(name.parse().unwrap()), value, self.now);
        self.status.note_activity(self.now);
        self.update();
        self.shows()
    }

    fn press(&mut self, key: Key) {
        self.status.press(key, self.now);
        self.rotation.press(&mut [&mut self.status], key, self.now);
        self.update();
    }

    fn shows(&self) -> Vec<String> {
        picture(&self.rows)
    }

    fn at(&mut self, milliseconds: u64) -> Vec<String> {
        self.run_to(milliseconds);
        self.shows()
    }

    fn farewell(&mut self) -> Vec<String> {
        self.status.prepare_farewell();
        self.status.update(self.now);
        picture(&self.status.farewell(self.canvas, self.now).rows)
    }
}

fn picture(rows: &[Vec<Symbol>]) -> Vec<String> {
    let text = |row: &Vec<Symbol>| row.iter().filter_map(Symbol::reads).collect::<String>();
    rows.iter().map(|row| text(row).trim_end().into()).collect()
}
