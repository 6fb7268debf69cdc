//! What `menu` and `ask` put to the user.

use std::time::Instant;

use super::draw::{MenuPen, MenuView};
use super::number::NumberEditor;
use super::text::TextEditor;
use super::{Event, ItemId, Menu, TITLE_TIME};
use crate::linux::key::Key;
use crate::linux::keypad::Stroke;
use crate::text::Rom;

/// A held key doubles its stride after this many repeats, which is about a second.
const REPEATS_TO_DOUBLE: u32 = 6;
/// The longest stride is this part of the whole range, so that a value can still be aimed at.
const FEWEST_STRIDES: i64 = 24;

pub trait Question {
    type Answer;

    fn press(&mut self, stroke: Stroke, now: Instant) -> Reply<Self::Answer>;

    fn draw(&mut self, cols: usize, rows: usize, rom: Rom, now: Instant) -> MenuView;
}

#[derive(Debug, PartialEq, Eq)]
pub enum Reply<T> {
    Open,
    Answered(T),
    Cancelled,
}

impl Question for Menu {
    type Answer = ItemId;

    fn press(&mut self, stroke: Stroke, now: Instant) -> Reply<ItemId> {
        match stroke.key().map(|key| Menu::press(self, key, now)).unwrap_or_default()[..] {
            [Event::Selected(id), ..] => Reply::Answered(id),
            [Event::Left(_)] => Reply::Cancelled,
            _ => Reply::Open,
        }
    }

    fn draw(&mut self, cols: usize, rows: usize, rom: Rom, now: Instant) -> MenuView {
        Menu::draw(self, cols, rows, rom, now)
    }
}

pub enum Editor {
    Number(NumberEditor),
    Text(TextEditor),
}

/// A title, over a number or a text that is being entered.
pub struct Prompt {
    title: String,
    editor: Editor,
    /// A long title scrolls from this moment.
    since: Instant,
    /// Until then, or until a key, a display of one row shows only the title.
    title_until: Option<Instant>,
    is_editor_shown: bool,
    repeats: u32,
}

impl Prompt {
    pub fn new(title: String, editor: Editor, now: Instant) -> Self {
        Self {
            title,
            editor,
            since: now,
            title_until: Some(now + TITLE_TIME),
            is_editor_shown: false,
            repeats: 0,
        }
    }
}

impl Question for Prompt {
    type Answer = String;

    fn press(&mut self, stroke: Stroke, _: Instant) -> Reply<String> {
        self.title_until = None;
        self.repeats = if matches!(stroke, Stroke::Repeat(_)) { self.repeats + 1 } else { 0 };
        let doublings = (self.repeats / REPEATS_TO_DOUBLE).min(40);
        let stride = |choices: i64| (1 << doublings).min(choices / FEWEST_STRIDES).max(1);
        match (&mut self.editor, stroke.key()) {
            (_, Some(Key::Escape)) => Reply::Cancelled,
            (_, Some(Key::Enter)) if !self.is_editor_shown => Reply::Open,
            (Editor::Number(number), _) => number.press(stroke, stride(number.choices())),
            (Editor::Text(text), _) => text.press(stroke, stride(text.choices())),
        }
    }

    fn draw(&mut self, cols: usize, rows: usize, rom: Rom, now: Instant) -> MenuView {
        let mut pen = MenuPen::new(cols, rom, self.since, now);
        let title_until = self.title_until.filter(|&until| rows == 1 && now < until);
        if !self.title.is_empty() && (rows > 1 || title_until.is_some()) {
            pen.text_row(&self.title);
            title_until.into_iter().for_each(|until| pen.changes_at(until));
        }
        self.is_editor_shown = pen.view.rows.len() < rows;
        if self.is_editor_shown {
            pen.text_row(&match &self.editor {
                Editor::Number(number) => number.row(),
                Editor::Text(text) => text.row(cols),
            });
        }
        pen.view
    }
}
