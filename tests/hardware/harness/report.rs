//! One reading of `/proc/lcd`.

use std::collections::BTreeMap;

/// The registers that decide what is seen, and how the next byte is taken.
pub const MODES: [&str; 9] =
    ["on", "cursor", "blink", "increment", "autoshift", "shift", "eight_bit", "two_line", "tall_font"];

/// What only some modules have: the glass's supply, and a backlight chip.
const EXTRAS: [&str; 10] =
    ["table", "contrast", "booster", "follower", "gain", "bias", "icons", "red", "green", "blue"];

pub struct Report(BTreeMap<String, String>);

/// All that a repair has to put back.
#[derive(Debug, PartialEq)]
pub struct Appearance {
    rows: Vec<String>,
    glyphs: Vec<Vec<u8>>,
    modes: Vec<(&'static str, i64)>,
    extras: Vec<(&'static str, Option<String>)>,
}

impl Report {
    pub fn read(path: &str) -> Self {
        let text = std::fs::read_to_string(path).unwrap();
        let pairs = text.lines().filter_map(|line| line.split_once(' '));
        Self(pairs.map(|(key, value)| (key.into(), value.into())).collect())
    }

    pub fn number(&self, key: &str) -> i64 {
        self.0[key].parse().unwrap()
    }

    pub fn bytes(&self, key: &str) -> Vec<u8> {
        let hex = &self.0[key];
        (0..hex.len()).step_by(2).map(|at| u8::from_str_radix(&hex[at..at + 2], 16).unwrap()).collect()
    }

    pub fn faults(&self) -> Vec<String> {
        let kinds = self.0.iter().filter(|(key, _)| key.starts_with("fault_"));
        kinds.map(|(key, count)| format!("{key} {count}")).collect()
    }

    pub fn codes(&self, row: usize) -> Vec<u8> {
        self.bytes(&format!("codes{row}"))
    }

    /// ASCII is itself, a glyph slot is `¤`, the full block is `█`, and the rest of the ROM is `·`.
    /// Sitronix's ROM has no full block.
    pub fn picture(&self) -> Vec<String> {
        let look = |code| match code {
            _ if self.is_glyph(code) => '¤',
            0x20..=0x7d => char::from(code),
            0xff if !self.0.contains_key("table") => '█',
            _ => '·',
        };
        self.rows().map(|row| self.codes(row).into_iter().map(look).collect()).collect()
    }

    /// The eight rows of dots in a cell, unless they come from the ROM.
    pub fn glyph_at(&self, row: usize, col: usize) -> Option<Vec<u8>> {
        let code = self.codes(row)[col];
        let on_second = row >= 2 && self.0.contains_key("second_cgram");
        let cgram = || self.bytes(if on_second { "second_cgram" } else { "cgram" });
        self.is_glyph(code).then(|| cgram()[usize::from(code % 8) * 8..][..8].to_vec())
    }

    pub fn appearance(&self) -> Appearance {
        let cells = self.rows().flat_map(|row| (0..self.codes(row).len()).map(move |col| (row, col)));
        Appearance {
            rows: self.picture(),
            glyphs: cells.filter_map(|(row, col)| self.glyph_at(row, col)).collect(),
            modes: MODES.into_iter().chain(["mid_byte"]).map(|key| (key, self.number(key))).collect(),
            extras: EXTRAS.into_iter().map(|key| (key, self.0.get(key).cloned())).collect(),
        }
    }

    /// Red, green and blue from a backlight chip, each 0-255. A backlight of one colour is on blue.
    pub fn colour(&self) -> [i64; 3] {
        ["red", "green", "blue"].map(|key| self.number(key))
    }

    /// Grows with anything at all on either bus.
    pub fn traffic(&self) -> i64 {
        self.number("gpio_calls") + self.number("i2c_transfers")
    }

    fn is_glyph(&self, code: u8) -> bool {
        i64::from(code) < self.number("glyph_codes")
    }

    fn rows(&self) -> impl Iterator<Item = usize> {
        (0..4).filter(|row| self.0.contains_key(&format!("codes{row}")))
    }
}
