//! Text that is typed, or picked a character at a time.
//!
//! Up and Down turn a wheel at the end of the text: OK, then each character, and then Del. Enter does what it shows.
//! Unlike LCDproc's entry field, this can delete with only those three keys.

use super::question::Reply;
use crate::Result;
use crate::error::refuse;
use crate::linux::key::Key;
use crate::linux::keypad::{BACKSPACE, Stroke};

const MAX_LENGTH: usize = 256;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Alphabet {
    Digits,
    /// All of printable ASCII.
    Ascii,
}

pub struct TextEditor {
    text: String,
    /// Shown in place of each character.
    mask: Option<char>,
    /// The wheel's characters, which end with `BACKSPACE`.
    wheel: Vec<u8>,
    /// The wheel's position, where 0 is OK and 1 the first character.
    turned: usize,
}

impl TextEditor {
    pub fn new(alphabet: Alphabet, mask: Option<char>, text: String) -> Result<Self> {
        let mut wheel: Vec<u8> =
            (b' '..=b'~').filter(|it| alphabet == Alphabet::Ascii || it.is_ascii_digit()).collect();
        wheel.sort_by_key(|it| (!it.is_ascii_lowercase(), !it.is_ascii_uppercase(), !it.is_ascii_digit()));
        // The message does not quote the text, which may be a password.
        if text.len() > MAX_LENGTH || !text.bytes().all(|character| wheel.contains(&character)) {
            let kind = if alphabet == Alphabet::Digits { "digits" } else { "characters of printable ASCII" };
            refuse!("--default: give at most {MAX_LENGTH} {kind}");
        }
        wheel.push(BACKSPACE);
        Ok(Self { text, mask, wheel, turned: 0 })
    }

    pub fn choices(&self) -> i64 {
        self.wheel.len() as i64 + 1
    }

    pub fn press(&mut self, stroke: Stroke, stride: i64) -> Reply<String> {
        let turn = |by: i64| (self.turned as i64 + by).rem_euclid(self.choices()) as usize;
        match (stroke, stroke.key(), self.picked()) {
            (_, Some(Key::Up), _) => self.turned = turn(stride),
            (_, Some(Key::Down), _) => self.turned = turn(-stride),
            (_, Some(Key::Enter), None) => return Reply::Answered(self.text.clone()),
            // The wheel stays at Del, so that Enter can delete several characters.
            (_, Some(Key::Enter), Some(BACKSPACE)) => _ = self.text.pop(),
            (_, Some(Key::Enter | Key::Right), Some(character)) | (Stroke::Typed(character), ..) => {
                self.add(character)
            }
            (_, Some(Key::Left), _) => self.add(BACKSPACE),
            _ => {}
        }
        Reply::Open
    }

    /// The end of the text, and the wheel.
    pub fn row(&self, cols: usize) -> String {
        let wheel = match self.picked() {
            None => "[OK]".into(),
            Some(BACKSPACE) => "[Del]".into(),
            Some(character) => format!("[{}]", char::from(character)),
        };
        let shown = &self.text[self.text.len().saturating_sub(cols.saturating_sub(wheel.len()))..];
        shown.chars().map(|character| self.mask.unwrap_or(character)).chain(wheel.chars()).collect()
    }

    fn picked(&self) -> Option<u8> {
        Some(self.wheel[self.turned.checked_sub(1)?])
    }

    fn add(&mut self, character: u8) {
        self.turned = 0;
        if character == BACKSPACE {
            self.text.pop();
        } else if self.wheel.contains(&character) && self.text.len() < MAX_LENGTH {
            self.text.push(character.into());
        }
    }
}
