//! A menu as rows of cells.

use std::iter::repeat_n;
use std::time::{Duration, Instant};

use super::field::EntryField;
use super::item::{Check, Item, Kind, Slider};
use super::{Menu, Row};
use crate::pages::marquee::{marquee, marquee_steps};
use crate::text::widgets::bar;
use crate::text::{self, Rom, RomCell, Symbol};

/// How long text that is too long rests at each place, and how many such steps it rests at its start.
const STEP: Duration = Duration::from_millis(300);
const RESTING_STEPS: usize = 3;

/// A narrower display has no column to spare for the arrows that say a list goes on.
const MIN_COLS_FOR_ARROWS: usize = 12;

/// The glyph slots that a slider's bar may borrow.
const BAR_SLOTS: usize = 2;

/// A menu at one moment.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct MenuView {
    /// No more of them than the display has, and none wider.
    pub rows: Vec<Vec<Symbol>>,
    /// The row and column of the character that is being chosen.
    pub cursor: Option<(usize, usize)>,
    /// When it next changes by itself.
    pub next: Option<Instant>,
}

impl Menu {
    /// Empty while the menu is closed. It remembers how far a list has scrolled.
    pub fn draw(&mut self, cols: usize, rows: usize, rom: Rom, now: Instant) -> MenuView {
        let (Some(open), 1.., 1..) = (&self.open, cols, rows) else {
            return MenuView::default();
        };
        let Some(item) = self.item(open.id) else { return MenuView::default() };
        let mut pen = MenuPen::new(cols, rom, open.since, now);
        let title = open.field.problem.as_ref().unwrap_or(&item.text);
        if !title.is_empty() {
            if rows > 1 || open.field.problem.is_some() {
                pen.text_row(title);
            } else if let Some(until) = open.title_until.filter(|&until| now < until) {
                pen.text_row(title);
                pen.changes_at(until);
            }
        }
        let height = rows - pen.view.rows.len();
        let mut top = open.top;
        match &item.kind {
            _ if height == 0 => {}
            Kind::Menu => top = self.draw_list(&mut pen, &self.rows(open.id), top, height),
            Kind::Slider(slider) => pen.slider(slider, height),
            Kind::Alpha(alpha) => pen.field(&open.field, alpha.password_char),
            Kind::Numeric(_) | Kind::Ip(_) => pen.field(&open.field, None),
            Kind::Action | Kind::Checkbox(_) | Kind::Ring(_) => pen.text_row(&value(item)),
        }
        if let Some(open) = &mut self.open {
            open.top = top;
        }
        pen.view
    }

    /// Scrolls no further from `top` than it must, and returns the new first row.
    fn draw_list(&self, pen: &mut MenuPen, rows: &[Row], top: usize, height: usize) -> usize {
        let chosen = self.chosen_index(rows);
        let top = top.clamp(chosen.saturating_sub(height - 1), chosen).min(rows.len().saturating_sub(height));
        let end = rows.len().min(top + height);
        let has_arrows = rows.len() > height && pen.cols >= MIN_COLS_FOR_ARROWS;
        let width = pen.cols - 1 - usize::from(has_arrows);
        let back = Item::new("Back", Kind::Action);
        for (index, row) in rows.iter().enumerate().take(end).skip(top) {
            let item = match *row {
                Row::Item(id) => self.item(id).unwrap_or(&back),
                Row::Back => &back,
            };
            let (marker, fit) = if index == chosen { (b'>', Fit::Scroll) } else { (b' ', Fit::Cut) };
            let mut cells = vec![Symbol::Rom(RomCell::ascii(marker))];
            cells.extend(pen.entry(item, width, fit));
            if has_arrows {
                let more_below = index + 1 == end && end < rows.len();
                let more_above = index == top && top > 0;
                cells.push(match (more_below, more_above) {
                    (true, _) => pen.cell('↓'),
                    (_, true) => pen.cell('↑'),
                    _ => Symbol::SPACE,
                });
            }
            pen.view.rows.push(cells);
        }
        top
    }
}

/// What becomes of text that is too long.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Fit {
    Cut,
    Scroll,
}

pub(super) struct MenuPen {
    cols: usize,
    rom: Rom,
    since: Instant,
    now: Instant,
    pub view: MenuView,
}

impl MenuPen {
    pub fn new(cols: usize, rom: Rom, since: Instant, now: Instant) -> Self {
        Self { cols, rom, since, now, view: MenuView::default() }
    }

    fn cells(&self, text: &str) -> Vec<Symbol> {
        text::symbols(text, self.rom)
    }

    fn cell(&self, character: char) -> Symbol {
        self.cells(character.encode_utf8(&mut [0; 4])).into_iter().next().unwrap_or(Symbol::SPACE)
    }

    pub fn changes_at(&mut self, time: Instant) {
        self.view.next = Some(self.view.next.map_or(time, |next| next.min(time)));
    }

    /// Pads or scrolls a row to exactly `width` cells.
    fn fit(&mut self, mut cells: Vec<Symbol>, width: usize, fit: Fit) -> Vec<Symbol> {
        if cells.len() <= width || fit == Fit::Cut {
            cells.resize(width, Symbol::SPACE);
            return cells;
        }
        let elapsed = self.now.saturating_duration_since(self.since);
        let steps = (elapsed.as_millis() / STEP.as_millis()) as u32;
        self.changes_at(self.since + STEP * steps.saturating_add(1));
        let in_lap = steps as usize % (marquee_steps(&cells) + RESTING_STEPS);
        marquee(&cells, width, in_lap.saturating_sub(RESTING_STEPS))
    }

    pub fn text_row(&mut self, text: &str) {
        let row = self.fit(self.cells(text), self.cols, Fit::Scroll);
        self.view.rows.push(row);
    }

    /// An item's text, with its value at the right.
    fn entry(&mut self, item: &Item, width: usize, fit: Fit) -> Vec<Symbol> {
        let (label, value) = (self.cells(&item.text), self.cells(&value(item)));
        let beside = width.saturating_sub(label.len() + 1);
        let value_width = match item.kind {
            _ if value.len() <= beside => value.len(),
            // Checkboxes and rings show their value in the list, because they have no editor.
            Kind::Checkbox(_) | Kind::Ring(_) => value.len().min(beside.max(width / 2)),
            _ => 0,
        };
        if value_width == 0 {
            return self.fit(label, width, fit);
        }
        let label = self.fit(label, width - value_width - 1, fit);
        [label, vec![Symbol::SPACE], self.fit(value, value_width, fit)].concat()
    }

    fn slider(&mut self, slider: &Slider, height: usize) {
        let [low, high, number] =
            [&slider.min_text, &slider.max_text, &slider.value.to_string()].map(|text| self.cells(text));
        // The bar keeps its length as the number grows.
        let digits = [slider.min, slider.max].map(|limit| limit.to_string().len()).into_iter().max();
        let padding = 1 + digits.unwrap_or(0).saturating_sub(number.len());
        let figure: Vec<_> = repeat_n(Symbol::SPACE, padding).chain(number.iter().cloned()).collect();
        let beside = if height > 1 { Vec::new() } else { figure };
        let labels_fit = low.len() + high.len() + beside.len() <= self.cols * 2 / 3;
        let (low, high) = if labels_fit { (low, high) } else { (Vec::new(), Vec::new()) };
        let length = self.cols.saturating_sub(low.len() + high.len() + beside.len());
        let row = [low, bar(slider.percent(), length, self.rom, BAR_SLOTS), high, beside].concat();
        let row = self.fit(row, self.cols, Fit::Scroll);
        self.view.rows.push(row);
        if height > 1 {
            self.text_row(&slider.value.to_string());
        }
    }

    /// As much of the value as fits, around the cursor.
    fn field(&mut self, field: &EntryField, mask: Option<char>) {
        let first = (field.cursor + 2).min(field.cells.len()).saturating_sub(self.cols).min(field.cursor);
        // Characters after a blank are not part of the value. They come back if the blank is changed to a character.
        let characters = field.cells.iter().map_while(|&cell| cell).enumerate().skip(first).take(self.cols);
        let shown = |(index, character)| match mask {
            Some(mask) if index != field.cursor => self.cell(mask),
            // A blank ends the value, so a space must look different.
            _ if character == ' ' && index == field.cursor => self.cell('_'),
            _ => self.cell(character),
        };
        let row = characters.map(shown).collect();
        self.view.cursor = Some((self.view.rows.len(), field.cursor - first));
        self.view.rows.push(row);
    }
}

/// What a list shows beside an item's text.
fn value(item: &Item) -> String {
    match &item.kind {
        Kind::Action => String::new(),
        Kind::Menu => ">".into(),
        Kind::Checkbox(checkbox) => match checkbox.value {
            Check::Off => "[ ]".into(),
            Check::On => "[x]".into(),
            Check::Gray => "[-]".into(),
        },
        Kind::Ring(ring) => ring.choices.get(ring.value).cloned().unwrap_or_default(),
        Kind::Slider(slider) => slider.value.to_string(),
        Kind::Numeric(numeric) => numeric.value.to_string(),
        Kind::Alpha(alpha) if alpha.password_char.is_some() => String::new(),
        Kind::Alpha(alpha) => alpha.value.clone(),
        Kind::Ip(ip) => ip.value.clone(),
    }
}
