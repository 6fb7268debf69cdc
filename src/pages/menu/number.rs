//! A number in a range, which Up and Down move by a step. It is kept in whole units of its last decimal, so it is exact.

use super::question::Reply;
use crate::Result;
use crate::error::refuse;
use crate::linux::key::Key;
use crate::linux::keypad::{BACKSPACE, Stroke};
use crate::text::printable;

const MAX_DIGITS: usize = 15;

pub struct NumberEditor {
    low: i64,
    /// The highest value that whole steps reach.
    high: i64,
    step: i64,
    decimals: usize,
    value: i64,
    /// What has been typed on a keypad, which takes the place of the value.
    typed: String,
    /// Why the typed number was refused. It shows until the next key.
    problem: Option<String>,
}

impl NumberEditor {
    pub fn new(range: &str, step: &str, default: Option<&str>, cols: usize) -> Result<Self> {
        let decimals = step.trim().split_once(['.', ',']).map_or(0, |(_, fraction)| fraction.len());
        let Some(size) = units(step, decimals).filter(|&size| size > 0) else {
            refuse!("--step: '{}' is not a number above 0 with at most {MAX_DIGITS} digits", printable(step));
        };
        let ends = |decimals| {
            range.split_once("..").and_then(|(low, high)| units(low, decimals).zip(units(high, decimals)))
        };
        let (low, high) = match ends(decimals) {
            Some((low, high)) if low <= high => (low, high),
            None if (1..=MAX_DIGITS).any(|more| ends(decimals + more).is_some()) => {
                refuse!(
                    "--number: '{}' has more decimals than the step; add one such as --step 0.5",
                    printable(range)
                )
            }
            _ => refuse!(
                "--number: '{}' is not a range; write LOW..HIGH, the lower first, such as 5..30",
                printable(range)
            ),
        };
        let high = high - (high - low) % size;
        let mut editor =
            Self { low, high, step: size, decimals, value: low, typed: String::new(), problem: None };
        if let Some(end) = [low, high].map(|end| editor.text(end)).iter().find(|end| end.len() > cols) {
            refuse!("--number: {end} does not fit the display's {cols} columns");
        }
        if let Some(default) = default {
            match editor.read(default) {
                Ok(value) => editor.value = value,
                Err(problem) => refuse!("--default: '{}' cannot be chosen. {problem}", printable(default)),
            }
        }
        Ok(editor)
    }

    pub fn choices(&self) -> i64 {
        (self.high - self.low) / self.step + 1
    }

    pub fn press(&mut self, stroke: Stroke, stride: i64) -> Reply<String> {
        let was_hidden = self.problem.take().is_some();
        match (stroke, stroke.key()) {
            (_, Some(Key::Enter)) if was_hidden => {}
            (_, Some(Key::Enter)) if self.typed.is_empty() => return Reply::Answered(self.text(self.value)),
            (_, Some(Key::Enter)) => {
                let typed = std::mem::take(&mut self.typed);
                match self.read(&typed) {
                    Ok(value) => return Reply::Answered(self.text(value)),
                    Err(problem) => self.problem = Some(problem),
                }
            }
            (_, Some(key @ (Key::Up | Key::Down))) => {
                let from = self.read(&self.typed).unwrap_or(self.value);
                let change = if key == Key::Up { stride } else { -stride } * self.step;
                (self.value, self.typed) = ((from + change).clamp(self.low, self.high), String::new());
            }
            (_, Some(Key::Left)) => return Reply::Cancelled,
            (Stroke::Typed(BACKSPACE), _) => _ = self.typed.pop(),
            (Stroke::Typed(character @ (b'0'..=b'9' | b'-' | b'.' | b',')), _)
                if self.typed.len() <= MAX_DIGITS =>
            {
                self.typed.push(character.into());
            }
            _ => {}
        }
        Reply::Open
    }

    pub fn row(&self) -> String {
        match &self.problem {
            Some(problem) => problem.clone(),
            None if self.typed.is_empty() => self.text(self.value),
            None => format!("{}_", self.typed),
        }
    }

    /// The value that `text` names, or a few words on why it cannot be chosen.
    fn read(&self, text: &str) -> Result<i64, String> {
        match units(text, self.decimals) {
            Some(value) if !(self.low..=self.high).contains(&value) => {
                Err(format!("Use {} to {}", self.text(self.low), self.text(self.high)))
            }
            Some(value) if (value - self.low) % self.step == 0 => Ok(value),
            _ => Err(format!("Use steps of {}", self.text(self.step))),
        }
    }

    fn text(&self, value: i64) -> String {
        let digits = format!("{:01$}", value.abs(), self.decimals + 1);
        let (whole, fraction) = digits.split_at(digits.len() - self.decimals);
        [if value < 0 { "-" } else { "" }, whole, if fraction.is_empty() { "" } else { "." }, fraction]
            .concat()
    }
}

/// A decimal number, in units of its last allowed decimal. `None` if that is not exact.
fn units(text: &str, decimals: usize) -> Option<i64> {
    let text = text.trim();
    let (whole, fraction) = text.split_once(['.', ',']).unwrap_or((text, ""));
    let is_number =
        text.contains(|it: char| it.is_ascii_digit()) && fraction.bytes().all(|it| it.is_ascii_digit());
    let fraction = fraction.trim_end_matches('0');
    if !is_number || fraction.len() > decimals || decimals > MAX_DIGITS {
        return None;
    }
    let units: i64 = format!("{whole}{fraction:0<decimals$}").parse().ok()?;
    (units.unsigned_abs() < 10_u64.pow(MAX_DIGITS as u32)).then_some(units)
}
