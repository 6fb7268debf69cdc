//! The methods that programs outside this crate use.

use super::Display;
use crate::error::{Result, refuse};
use crate::hd44780::Instruction;
use crate::screen::{Align, Light};
use crate::settings::{Settings, Sources, environment};
use crate::text::{self, Shape};

impl Display {
    /// Finds a display. `options` are the command line's, without their dashes: `("i2c", "0x27")`,
    /// `("size", "20x4")`, `("allow-read", "true")`. The environment and config files give the rest, as
    /// they do for the command. With no wiring anywhere, this is the simulator.
    pub fn open(options: &[(&str, &str)]) -> Result<Self> {
        Self::new(&Settings::resolve(&Sources::gather(options, &environment)?)?)
    }

    /// How many rows the panel has.
    pub fn rows(&self) -> usize {
        self.settings.geometry.rows()
    }

    /// How many columns the panel has.
    pub fn cols(&self) -> usize {
        self.settings.geometry.cols()
    }

    /// Writes at the cursor, wrapping and scrolling like a terminal.
    pub fn print(&mut self, text: &str) -> Result<()> {
        let tokens = text::tokens(text, self.settings.rom, false)?;
        self.edit(|screen| screen.print(&tokens, true))
    }

    /// Replaces one row, counted from 0. Text that is too long is cut, and the cursor stays.
    pub fn line(&mut self, row: usize, text: &str, align: Align) -> Result<()> {
        let line = text::symbols(text, self.settings.rom);
        self.edit(|screen| screen.set_row(row, &line, align))
    }

    /// Replaces the screen, one line to a row. The cursor stays.
    pub fn show(&mut self, lines: &[&str], align: Align) -> Result<()> {
        let lines: Vec<_> = lines.iter().map(|line| text::symbols(line, self.settings.rom)).collect();
        self.edit(|screen| screen.show(&lines, align, false))
    }

    /// Empties the screen and sends the cursor to the top left.
    pub fn clear(&mut self) -> Result<()> {
        self.send(|_| vec![Instruction::Clear.into()])
    }

    /// Moves the cursor. Rows and columns count from 0.
    pub fn set_cursor(&mut self, row: usize, col: usize) -> Result<()> {
        self.edit(|screen| screen.set_cursor(row, col))
    }

    /// Switches the backlight, where the wiring controls it.
    pub fn set_backlight(&mut self, on: bool) -> Result<()> {
        self.set_light(Light::switch(on))
    }

    /// Defines the character in `slot` (0-7): its rows from the top, with bit 4 on the left.
    pub fn set_glyph(&mut self, slot: u8, rows: [u8; 8]) -> Result<()> {
        if let Some(row) = rows.iter().find(|&&row| row > 0x1f) {
            refuse!("the glyph row {row:#04x} has more than five dots");
        }
        self.edit(|screen| screen.set_glyph(slot, &Shape::new(&rows)))
    }

    /// Writes the character in `slot` at the cursor.
    pub fn print_glyph(&mut self, slot: u8) -> Result<()> {
        self.edit(|screen| screen.print(&[text::Token::Symbol(text::Symbol::Slot(slot))], true))
    }

    /// The rows that the display shows now, each as wide as the panel.
    pub fn view(&mut self) -> Result<Vec<String>> {
        Ok(self.peek()?.shown().panel().text())
    }
}

impl std::fmt::Debug for Display {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Display").field("settings", &self.settings).finish_non_exhaustive()
    }
}
