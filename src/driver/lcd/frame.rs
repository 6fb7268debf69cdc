//! Several changes, to be shown together.

use std::fmt;
use std::ops::RangeInclusive;

use super::checks::Checks;
use super::instruction::Instruction;
use crate::driver::screen::{Align, Light, Screen};
use crate::error::{Result, refuse};
use crate::text::widgets::{self, Chart, SparkRange};
use crate::text::{self, Rom, Shape, Symbol, Token};

/// A list of changes that [`Lcd::draw`](crate::Lcd::draw) or [`Display::draw`](crate::Display::draw) shows
/// at once.
///
/// Only the end result is sent, so clearing and rewriting does not flicker. If one change is wrong, `draw`
/// fails and none is made. A frame is plain data: making one holds no lock, and it can be drawn again.
///
/// Rows and columns count from 0. Only printing moves the cursor.
#[derive(Clone, Debug, Default)]
pub struct Frame {
    changes: Vec<Operation>,
}

#[derive(Clone, Debug)]
enum Operation {
    Clear,
    Print {
        text: String,
        escapes: bool,
        wrap: bool,
    },
    PrintIcon(String),
    PrintGlyph(u8),
    Line {
        row: usize,
        lines: Lines,
        align: Align,
    },
    Show {
        lines: Lines,
        align: Align,
        wrap: bool,
    },
    Cursor {
        row: usize,
        col: usize,
    },
    Glyph {
        slot: u8,
        rows: Vec<u8>,
    },
    FreeGlyph(u8),
    Bar {
        row: usize,
        label: String,
        percent: f64,
    },
    Spark {
        row: usize,
        label: String,
        values: Vec<f64>,
        min: Option<f64>,
        max: Option<f64>,
    },
    Big {
        text: String,
        align: Align,
    },
    Light(Light),
    /// `None` is the default of the module.
    Contrast(Option<u8>),
    Instruction(Instruction),
}

/// Text for whole rows.
#[derive(Clone, Debug)]
pub enum Lines {
    /// One row for each, with spaces for its line breaks.
    Literal(Vec<String>),
    /// As the command takes text: a line break starts another row, unless it is the last character.
    #[cfg(feature = "cli")]
    Typed { texts: Vec<String>, escapes: bool },
    #[cfg(feature = "cli")]
    Symbols(Vec<Vec<Symbol>>),
}

impl Lines {
    pub fn symbols(&self, rom: Rom) -> Result<Vec<Vec<Symbol>>> {
        match self {
            Self::Literal(texts) => Ok(texts.iter().map(|line| text::symbols(line, rom)).collect()),
            #[cfg(feature = "cli")]
            Self::Typed { texts, escapes } => {
                let mut rows = Vec::new();
                for typed in texts {
                    rows.extend(text::lines(typed, rom, *escapes)?);
                }
                Ok(rows)
            }
            #[cfg(feature = "cli")]
            Self::Symbols(rows) => Ok(rows.clone()),
        }
    }

    /// All the rows as one, with spaces between them.
    pub fn joined(&self, rom: Rom) -> Result<Vec<Symbol>> {
        Ok(self.symbols(rom)?.join(&Symbol::SPACE))
    }
}

impl Frame {
    /// A frame that changes nothing.
    pub fn new() -> Self {
        Self::default()
    }

    /// Empties the screen and sends the cursor to the top left.
    pub fn clear(&mut self) -> &mut Self {
        self.push(Operation::Clear)
    }

    /// Writes at the cursor, wrapping and scrolling like a terminal.
    pub fn print(&mut self, text: &str) -> &mut Self {
        // Pieces are joined, so that an accent finds its letter and a word is spelled one way.
        if let Some(Operation::Print { text: before, .. }) = self.changes.last_mut() {
            before.push_str(text);
            return self;
        }
        self.print_with(text, false, true)
    }

    /// Lets `write!` print at the cursor. It cannot fail.
    pub fn write_fmt(&mut self, text: fmt::Arguments<'_>) -> &mut Self {
        self.print(&text.to_string())
    }

    /// Writes a built-in icon at the cursor, such as `"heart"` or `"battery3"`. `lcdctl glyph list` names
    /// them all.
    pub fn print_icon(&mut self, name: &str) -> &mut Self {
        self.push(Operation::PrintIcon(name.into()))
    }

    /// Writes the character in `slot` at the cursor.
    pub fn print_glyph(&mut self, slot: u8) -> &mut Self {
        self.push(Operation::PrintGlyph(slot))
    }

    /// Replaces one row. Text that is too long is cut.
    pub fn line(&mut self, row: usize, text: &str, align: Align) -> &mut Self {
        self.line_of(row, Lines::Literal(vec![text.into()]), align)
    }

    /// Replaces the screen, one line to a row.
    pub fn show(&mut self, lines: &[&str], align: Align) -> &mut Self {
        self.show_lines(Lines::Literal(lines.iter().map(|&line| line.into()).collect()), align, false)
    }

    /// Moves the cursor.
    pub fn set_cursor(&mut self, row: usize, col: usize) -> &mut Self {
        self.push(Operation::Cursor { row, col })
    }

    /// Defines the character in `slot` (0-7): its rows from the top, with bit 4 on the left. There are up to
    /// 8 rows, or 10 in the 5x10 font. The slot is no longer lent to letters and charts.
    pub fn set_glyph(&mut self, slot: u8, rows: &[u8]) -> &mut Self {
        self.push(Operation::Glyph { slot, rows: rows.into() })
    }

    /// Gives `slot` back, to be lent to letters and charts.
    pub fn free_glyph(&mut self, slot: u8) -> &mut Self {
        self.push(Operation::FreeGlyph(slot))
    }

    /// Replaces one row with `label` and a bar, from 0 to 100, that is exact to one column of dots.
    pub fn bar(&mut self, row: usize, label: &str, percent: f64) -> &mut Self {
        self.push(Operation::Bar { row, label: label.into(), percent })
    }

    /// Replaces one row with `label` and a column for each of the last values that fit. Without a `range`,
    /// the chart is scaled to the values shown.
    pub fn spark(
        &mut self,
        row: usize,
        label: &str,
        values: &[f64],
        range: Option<RangeInclusive<f64>>,
    ) -> &mut Self {
        let (min, max) = range.map(RangeInclusive::into_inner).unzip();
        self.spark_between(row, label, values, min, max)
    }

    /// Replaces the screen with digits as tall as the panel, such as `12:34` or `21°C`.
    pub fn big(&mut self, text: &str, align: Align) -> &mut Self {
        self.push(Operation::Big { text: text.into(), align })
    }

    /// Switches the backlight, where the wiring controls it.
    pub fn set_backlight(&mut self, on: bool) -> &mut Self {
        self.set_light(Light::switch(on))
    }

    /// Dims the backlight, from 0 (off) to 100. It needs an LED device or a module with a backlight chip.
    pub fn set_brightness(&mut self, percent: u8) -> &mut Self {
        self.set_light(if percent == 0 { Light::Off } else { Light::Percent(percent) })
    }

    /// Lights an RGB backlight. On plain pins, each of red, green and blue is 0 or 255.
    pub fn set_colour(&mut self, red: u8, green: u8, blue: u8) -> &mut Self {
        self.set_light(Light::colour([red, green, blue]))
    }

    /// Sets the contrast of an ST7032 or ST7036, from 0 to 100.
    pub fn set_contrast(&mut self, percent: u8) -> &mut Self {
        self.set_contrast_or_default(Some(percent))
    }

    /// Makes the change that `instruction` would. The bytes sent are whichever reach the frame's result.
    pub fn execute(&mut self, instruction: Instruction) -> &mut Self {
        self.push(Operation::Instruction(instruction))
    }

    pub(crate) fn print_with(&mut self, text: &str, escapes: bool, wrap: bool) -> &mut Self {
        self.push(Operation::Print { text: text.into(), escapes, wrap })
    }

    pub(crate) fn line_of(&mut self, row: usize, lines: Lines, align: Align) -> &mut Self {
        self.push(Operation::Line { row, lines, align })
    }

    pub(crate) fn show_lines(&mut self, lines: Lines, align: Align, wrap: bool) -> &mut Self {
        self.push(Operation::Show { lines, align, wrap })
    }

    pub(crate) fn spark_between(
        &mut self,
        row: usize,
        label: &str,
        values: &[f64],
        min: Option<f64>,
        max: Option<f64>,
    ) -> &mut Self {
        self.push(Operation::Spark { row, label: label.into(), values: values.into(), min, max })
    }

    pub(crate) fn set_light(&mut self, light: Light) -> &mut Self {
        self.push(Operation::Light(light))
    }

    pub(crate) fn set_contrast_or_default(&mut self, percent: Option<u8>) -> &mut Self {
        self.push(Operation::Contrast(percent))
    }

    fn push(&mut self, change: Operation) -> &mut Self {
        self.changes.push(change);
        self
    }

    /// Refuses what this display cannot do.
    pub(crate) fn check(&self, display: &dyn Checks) -> Result<()> {
        self.changes.iter().try_for_each(|change| match *change {
            Operation::Light(Light::Percent(percent @ 101..))
            | Operation::Contrast(Some(percent @ 101..)) => {
                refuse!("{percent} is not a percentage from 0 to 100")
            }
            Operation::Bar { percent, .. } if !(0.0..=100.0).contains(&percent) => {
                refuse!("{percent} is not a percentage from 0 to 100")
            }
            Operation::Spark { ref values, min, max, .. } => spark(values, min, max).map(drop),
            Operation::Light(light) => display.check_light(light),
            Operation::Contrast(_) => display.check_contrast(),
            Operation::Instruction(instruction) => display.model().check(instruction.byte()?),
            _ => Ok(()),
        })
    }

    pub(crate) fn sets_light(&self) -> bool {
        self.changes.iter().any(|change| matches!(change, Operation::Light(_)))
    }

    pub(crate) fn apply(&self, screen: &mut Screen) -> Result<()> {
        self.changes.iter().try_for_each(|change| change.apply(screen))
    }
}

impl fmt::Write for Frame {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.print(text);
        Ok(())
    }
}

impl Operation {
    fn apply(&self, screen: &mut Screen) -> Result<()> {
        let rom = screen.rom();
        match self {
            Self::Clear => screen.erase(),
            Self::Print { text, escapes, wrap } => {
                screen.print(&text::tokens(text, rom, *escapes)?, *wrap)?
            }
            Self::PrintIcon(name) => screen.print(&[Token::Symbol(text::icon(name)?.symbol(rom))], true)?,
            Self::PrintGlyph(slot) => screen.print(&[Token::Symbol(Symbol::Slot(*slot))], true)?,
            Self::Line { row, lines, align } => screen.set_row(*row, &lines.joined(rom)?, *align)?,
            Self::Show { lines, align, wrap } => screen.show(&lines.symbols(rom)?, *align, *wrap)?,
            Self::Cursor { row, col } => screen.set_cursor(*row, *col)?,
            Self::Glyph { slot, rows } => screen.set_glyph(*slot, &shape(rows, screen)?)?,
            Self::FreeGlyph(slot) => screen.free_glyph(*slot)?,
            Self::Bar { row, label, percent } => draw_chart(screen, *row, label, Chart::Bar(*percent))?,
            Self::Spark { row, label, values, min, max } => {
                draw_chart(screen, *row, label, spark(values, *min, *max)?)?;
            }
            Self::Big { text, align } => screen.set_rows(0..screen.rows(), *align, |screen, slots| {
                widgets::big(text, screen.cols(), screen.rows(), rom, slots)
            })?,
            Self::Light(light) => screen.backlight.set(*light),
            Self::Contrast(percent) => screen.contrast = *percent,
            Self::Instruction(instruction) => instruction.apply(screen)?,
        }
        Ok(())
    }
}

fn shape(rows: &[u8], screen: &Screen) -> Result<Shape> {
    if let Some(row) = rows.iter().find(|&&row| row > 0x1f) {
        refuse!("the glyph row {row:#04x} has more than five dots");
    }
    if rows.len() > screen.cell_height() {
        refuse!("the glyph has {} rows, and a cell has {}", rows.len(), screen.cell_height());
    }
    Ok(Shape::new(rows))
}

fn spark(values: &[f64], min: Option<f64>, max: Option<f64>) -> Result<Chart<'_>> {
    if let Some(value) = values.iter().chain(&min).chain(&max).find(|value| !value.is_finite()) {
        refuse!("{value} cannot be charted");
    }
    Ok(Chart::Spark(values, SparkRange::new(min, max)?))
}

/// Replaces a row with a label and a chart.
fn draw_chart(screen: &mut Screen, row: usize, label: &str, chart: Chart) -> Result<()> {
    screen.check_row(row)?;
    screen.set_rows(row..row + 1, Align::Left, |screen, slots| {
        Ok(vec![widgets::labelled(label, chart, screen.cols(), screen.rom(), slots)])
    })
}
