//! Templates and readings to cells.

use std::iter::repeat_n;
use std::time::Instant;

use super::field_values::{FieldValues, History, Plot};
use super::fitting;
use super::fitting::fit;
use super::scrolling::{Scrolling, Spot};
use crate::Align;
use crate::pages::Canvas;
use crate::pages::status::read::reading::Reading;
use crate::pages::status::read::values::kind::Content;
use crate::pages::status::template::{Field, Look, Part, Template, Value, Width};
use crate::text;
use crate::text::cut;
use crate::text::widgets;
use crate::text::{Isolate, Shape, Symbol};

/// Longer rows are cut, which bounds how long a marquee holds up the next page.
const MAX_ROW_CELLS: usize = 256;

/// Draws one page.
pub struct Renderer<'a> {
    pub canvas: Canvas,
    pub placeholder: &'a str,
    pub values: &'a FieldValues<'a>,
    pub history: &'a History,
    /// `None` for a frame that stays, in which long text is cut.
    pub scrolling: Option<&'a mut Scrolling>,
    pub now: Instant,
}

/// Charts are drawn last, when it is known how many cells and slots the text has left them.
enum Piece<'a> {
    Cells(Vec<Symbol>),
    Fill(Symbol),
    Chart(&'a Field),
    /// Text that scrolls if it gets fewer cells than it has.
    Scroll(&'a Field, Vec<Symbol>),
}

/// The shapes that the page needs slots for, so far.
#[derive(Default)]
struct Borrowed(Vec<Shape>);

impl Renderer<'_> {
    /// One row for each of the canvas.
    pub fn page(mut self, lines: &[Template]) -> Vec<Vec<Symbol>> {
        let lines = &lines[..lines.len().min(self.canvas.rows)];
        let mut borrowed = Borrowed::default();
        let pieces: Vec<Vec<Piece>> = lines
            .iter()
            .map(|line| {
                line.parts.iter().zip(0..).map(|(part, at)| self.piece(part, at, &mut borrowed)).collect()
            })
            .collect();
        let mut rows: Vec<Vec<Symbol>> = pieces
            .into_iter()
            .enumerate()
            .map(|(row, pieces)| self.row(row, pieces, &mut borrowed))
            .collect();
        rows.resize(self.canvas.rows, Vec::new());
        for (top, line) in lines.iter().enumerate() {
            if let Some(field) = line.big_field() {
                let next_used = (top + 1..lines.len()).find(|&row| !lines[row].parts.is_empty());
                self.enlarge(field, &mut rows[top..next_used.unwrap_or(self.canvas.rows)], &mut borrowed);
            }
            if rows[top].len() > self.canvas.cols {
                let (spot, text) = (Spot { row: top, part: None }, std::mem::take(&mut rows[top]));
                let wording = self.wording(line.drawn_fields());
                rows[top] = self.window(spot, text, &wording, self.canvas.cols);
            }
        }
        rows
    }

    fn piece<'t>(&self, part: &'t Part, index: usize, borrowed: &mut Borrowed) -> Piece<'t> {
        let cells = match part {
            Part::Text(literal) => self.cells(literal),
            Part::Icon(name) => text::icon(name).iter().map(|icon| icon.symbol(self.canvas.rom)).collect(),
            Part::Fill(filler) => {
                return Piece::Fill(
                    self.cells(&filler.to_string()).into_iter().next().unwrap_or(Symbol::SPACE),
                );
            }
            Part::Field(field) if field.look.is_chart() => return Piece::Chart(field),
            Part::Field(field) => {
                // A Hebrew value must not move the rest of its row.
                let mut cells = self.text(field);
                cells.iter_mut().for_each(|cell| Isolate::numbered(index).enclose(cell));
                cells
            }
        };
        match part {
            // A big field takes no cells here: its unit is counted when the digits are drawn.
            Part::Field(field) if field.look == Look::Big => {}
            _ => borrowed.note(&cells),
        }
        match part {
            Part::Field(field) if field.look == Look::Scroll => Piece::Scroll(field, cells),
            _ => Piece::Cells(cells),
        }
    }

    /// Wider than the canvas only if its text does not fit.
    fn row(&mut self, row: usize, pieces: Vec<Piece>, borrowed: &mut Borrowed) -> Vec<Symbol> {
        let widths = widths(&pieces, self.canvas.cols);
        let mut cells = Vec::new();
        for (part, (piece, width)) in pieces.into_iter().zip(widths).enumerate() {
            cells.extend(match piece {
                Piece::Fill(filler) => repeat_n(filler, width).collect(),
                Piece::Chart(field) => self.chart(field, width, borrowed),
                Piece::Scroll(field, text) if text.len() > width => {
                    let (spot, wording) = (Spot { row, part: Some(part) }, self.wording([field]));
                    self.window(spot, text, &wording, width)
                }
                Piece::Cells(text) | Piece::Scroll(_, text) => text,
            });
        }
        cut(&mut cells, MAX_ROW_CELLS);
        // Padding is no reason to scroll.
        while cells.len() > self.canvas.cols && cells.last() == Some(&Symbol::SPACE) {
            cells.pop();
        }
        cells
    }

    /// Exactly `width` cells of a longer text.
    fn window(&mut self, spot: Spot, text: Vec<Symbol>, wording: &str, width: usize) -> Vec<Symbol> {
        match &mut self.scrolling {
            Some(scrolling) => scrolling.window(spot, text, wording, width, self.now),
            None => fitting::start_of(text, width),
        }
    }

    fn text(&self, field: &Field) -> Vec<Symbol> {
        let reading = self.values.of(field).ok();
        let mut cells = self.cells(reading.as_ref().map_or(self.placeholder, |reading| &reading.text));
        cut(&mut cells, MAX_ROW_CELLS);
        match field.width {
            _ if field.look == Look::Big && cells.len() < self.canvas.cols => {
                fit(cells, Width { cells: self.canvas.cols, align: Align::Center })
            }
            Some(width) if cells.len() <= width.cells => fit(cells, width),
            Some(width) if field.look != Look::Scroll => {
                fitting::narrow(cells, width, field, reading.as_ref())
            }
            _ => cells,
        }
    }

    /// The fields' text without clocks and numbers. Scrolling restarts when this changes, so a ticking clock must not
    /// count.
    fn wording<'t>(&self, fields: impl IntoIterator<Item = &'t Field>) -> String {
        let is_wording = |field: &&Field| match &field.value {
            Value::Read(source) => matches!(source.content(), Content::Words | Content::External),
            Value::Unit(_) => true,
            Value::Time(_) => false,
        };
        let values = fields.into_iter().filter(is_wording).filter_map(|field| self.values.of(field).ok());
        values.filter(|reading| !reading.is_figure()).map(|reading| reading.text + "\n").collect()
    }

    fn chart(&self, field: &Field, width: usize, borrowed: &mut Borrowed) -> Vec<Symbol> {
        let (rom, slots) = (self.canvas.rom, borrowed.left_of(self.canvas.slots));
        let cells = match (&field.look, self.values.plot(field)) {
            (Look::Bar(_), Ok(Plot { number, range: Some((low, high)) })) => {
                widgets::bar((number.clamp(low, high) - low) / (high - low) * 100.0, width, rom, slots)
            }
            (Look::Spark(_), Ok(Plot { range, .. })) => {
                let history = self.history.of(field);
                let shown = &history[history.len().saturating_sub(width)..];
                let columns = widgets::spark(shown, range, shown.len(), rom, slots);
                fit(columns, Width { cells: width, align: Align::Right })
            }
            _ => self.cells(field.default_text().unwrap_or(self.placeholder)),
        };
        borrowed.note(&cells);
        fitting::start_of(cells, width)
    }

    /// Leaves the ordinary text in place if there are no digits, or they do not fit.
    fn enlarge(&self, field: &Field, rows: &mut [Vec<Symbol>], borrowed: &mut Borrowed) {
        let has_digits = |reading: &Reading| reading.text.contains(|c: char| c.is_ascii_digit());
        let Some(reading) = self.values.of(field).ok().filter(has_digits) else { return };
        let Canvas { cols, rom, slots, .. } = self.canvas;
        let Ok(big) = widgets::big(&reading.text, cols, rows.len(), rom, borrowed.left_of(slots)) else {
            return;
        };
        for (row, cells) in rows.iter_mut().zip(big) {
            borrowed.note(&cells);
            *row = fit(cells, Width { cells: cols, align: Align::Center });
        }
    }

    fn cells(&self, literal: &str) -> Vec<Symbol> {
        text::symbols(literal, self.canvas.rom)
    }
}

impl Piece<'_> {
    /// `None` if it depends on the room that the rest of the row leaves.
    fn fixed_width(&self) -> Option<usize> {
        match self {
            Self::Cells(cells) => Some(cells.len()),
            Self::Fill(_) => None,
            Self::Chart(field) | Self::Scroll(field, _) => field.width.map(|width| width.cells),
        }
    }
}

impl Borrowed {
    fn note(&mut self, cells: &[Symbol]) {
        for cell in cells {
            match cell {
                Symbol::Drawn { shape, .. } if !self.0.contains(shape) => self.0.push(*shape),
                _ => {}
            }
        }
    }

    fn left_of(&self, slots: usize) -> usize {
        slots.saturating_sub(self.0.len())
    }
}

/// Scrolling fields take what they need of an equal share of the spare cells. Fillers and charts get the rest.
fn widths(pieces: &[Piece], cols: usize) -> Vec<usize> {
    let mut widths: Vec<Option<usize>> = pieces.iter().map(Piece::fixed_width).collect();
    let mut spare = cols.saturating_sub(widths.iter().flatten().sum());
    let open = || pieces.iter().enumerate().filter(|(_, piece)| piece.fixed_width().is_none());
    let mut texts: Vec<(usize, usize)> = open()
        .filter_map(
            |(part, piece)| if let Piece::Scroll(_, text) = piece { Some((text.len(), part)) } else { None },
        )
        .collect();
    texts.sort_unstable();
    let mut sharers = open().filter(|(_, piece)| !matches!(piece, Piece::Fill(_))).count();
    for (length, part) in texts {
        // With no room at all, it is left whole and its row scrolls.
        let width = if spare < sharers { length } else { length.min(spare / sharers) };
        widths[part] = Some(width);
        (spare, sharers) = (spare.saturating_sub(width), sharers - 1);
    }
    let mut sharers = widths.iter().filter(|width| width.is_none()).count();
    let mut share = || {
        let share = spare / sharers;
        (spare, sharers) = (spare - share, sharers - 1);
        share
    };
    widths.into_iter().map(|width| width.unwrap_or_else(&mut share)).collect()
}
