//! A run of values found in a file, which may or may not be a glyph.

use std::fmt::Display;

use super::marks::{MarkSet, bit, five_dots, is_mark};
use super::number::{Number, is_ambiguously_padded};
use crate::text::{Shape, printable};
use crate::{Error, Result};

/// The shortest list that can be reported as a glyph with rows missing. Shorter lists are too common in programs.
pub const FEWEST_TELLING_ROWS: usize = 5;

const FULL_ROW: u32 = 0b11111;
/// The heights of the 5x8 and 5x10 fonts, without and with the cursor row.
pub const HEIGHTS: [usize; 4] = [7, 8, 10, 11];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Value {
    Number(Number),
    Dots([char; 5]),
    Unreadable,
}

#[derive(Clone, Copy, Debug)]
pub struct Item<'a> {
    pub text: &'a str,
    pub line: usize,
    pub value: Value,
}

impl<'a> Item<'a> {
    pub fn number(text: &'a str, line: usize) -> Self {
        Self { text, line, value: Number::parse(text).map_or(Value::Unreadable, Value::Number) }
    }

    /// Reads a row of dots, or else a number. Dots come first, because `.1111` is also a number in PIC assembler.
    pub fn dots_or_number(text: &'a str, line: usize) -> Self {
        match five_dots(text) {
            Some(dots) if !text.starts_with("0x") => Self { text, line, value: Value::Dots(dots) },
            _ => Self::number(text, line),
        }
    }

    /// `0, 1, 0, 1, 0`, as in a grid of dots.
    pub fn from_bits(bits: &[Self]) -> Option<Self> {
        let dots: Vec<char> =
            bits.iter().map(|item| Some(if bit(item.text)? { '1' } else { '0' })).collect::<Option<_>>()?;
        Some(Self { value: Value::Dots(dots.try_into().ok()?), ..bits[0] })
    }

    pub fn is_number(&self) -> bool {
        matches!(self.value, Value::Number(_))
    }

    pub fn is_decimal(&self) -> bool {
        matches!(self.value, Value::Number(Number { radix: 10, .. }))
    }

    pub fn is_row(&self) -> bool {
        matches!(self.value, Value::Dots(_) | Value::Number(Number { value: 0..=FULL_ROW, .. }))
    }

    /// Whether the row is written dot by dot. Few lists other than glyphs are.
    pub fn is_drawn(&self) -> bool {
        match self.value {
            Value::Number(Number { value: 0..=FULL_ROW, radix: 2 }) => {
                self.text.trim_start_matches("0b").matches(['0', '1']).count() >= Shape::WIDTH
            }
            value => matches!(value, Value::Dots(_)),
        }
    }

    /// Whether it is a picture's row of the wrong width.
    pub fn is_misdrawn(&self) -> bool {
        self.value == Value::Unreadable
            && (3..=32).contains(&self.text.len())
            && self.text.chars().all(is_mark)
    }

    pub fn row(&self, palette: &MarkSet) -> Result<u8> {
        let problem = match self.value {
            Value::Dots(dots) => return Ok(palette.row(dots)),
            Value::Number(Number { value: value @ 0..=FULL_ROW, .. }) => return Ok(value as u8),
            Value::Number(_) => "does not fit a row of 5 dots; use 0 to 31 (0x1F)",
            _ if self.text.is_empty() => return Err(Error::input("a row is empty; write 0 for a blank row")),
            _ if is_ambiguously_padded(self.text) => {
                "could be binary, octal or decimal; write five binary digits, or drop the leading zero"
            }
            _ if self.text.chars().all(is_mark) && !self.text.contains('x') => {
                "is not 5 dots wide; draw every dot, as in .#.#."
            }
            _ => "is not a row; write it as 10, 0x0A, 0b01010 or .#.#.",
        };
        Err(Error::input(format!("'{}' {problem}", printable(self.text))))
    }
}

pub fn palette(items: &[Item]) -> Result<MarkSet> {
    let dots =
        items.iter().filter_map(|item| if let Value::Dots(dots) = item.value { Some(dots) } else { None });
    MarkSet::of(dots.flatten())
}

/// What the code around a list says about it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Context<'a> {
    pub name: Option<&'a str>,
    /// Shared by the lists nested in one definition.
    pub bank: Option<usize>,
    /// Passed to a function such as `createChar`.
    pub is_loaded: bool,
    /// Whether the list's name appears again in the source.
    pub is_used: bool,
    /// Written where its values are taken one at a time, as in `[0, 2, 4][i]` and `for x in [0, 2, 4]`.
    pub is_lookup: bool,
    /// In a string of several lines that is a statement by itself.
    pub is_docstring: bool,
    /// The program assigns to its elements, as in `up[3] = 4`.
    pub is_assigned: bool,
    /// Declared as `int`, `long` or the like.
    pub has_wide_type: bool,
    /// Whether the list is declared with `[8]`.
    pub has_glyph_size: bool,
    /// Stands for more values than it holds, as `[0] * 8` and `[0; 8]` do.
    pub is_repeated: bool,
}

#[derive(Clone, Debug, Default)]
pub struct List<'a> {
    pub items: Vec<Item<'a>>,
    pub context: Context<'a>,
    /// The file ends before its closing bracket.
    pub is_unclosed: bool,
}

impl<'a> List<'a> {
    pub fn new(name: Option<&'a str>, items: Vec<Item<'a>>) -> Self {
        Self { items, context: Context { name, ..Context::default() }, is_unclosed: false }
    }

    /// Makes rows of a list that has a 0 or a 1 for each dot.
    pub fn fold_grid(&mut self) {
        let (length, width) = (self.items.len(), Shape::WIDTH);
        let has_size =
            length % width == 0 && (HEIGHTS.contains(&(length / width)) || length / width % 8 == 0);
        let is_on_its_side = self.items.chunk_by(|a, b| a.line == b.line).all(|line| line.len() == 8);
        let has_lit_dot = self.items.iter().any(|item| bit(item.text) == Some(true));
        if has_size && has_lit_dot && !is_on_its_side {
            if let Some(rows) = self.items.chunks(width).map(Item::from_bits).collect() {
                self.items = rows;
            }
        }
    }

    pub fn shares_bank_with(&self, other: &Self) -> bool {
        self.context.bank.is_some() && self.context.bank == other.context.bank
    }

    pub fn count(&self, test: impl Fn(&Item<'a>) -> bool) -> usize {
        self.items.iter().filter(|item| test(item)).count()
    }

    pub fn mostly(&self, test: impl Fn(&Item<'a>) -> bool) -> bool {
        self.count(test) * 2 > self.items.len()
    }

    pub fn line(&self) -> usize {
        self.items.first().map_or(1, |item| item.line)
    }

    pub fn error(&self, message: impl Into<String>) -> Error {
        Error::input(message).at(self.place(self.line()))
    }

    pub fn place(&self, line: usize) -> impl Display {
        match self.context.name {
            Some(name) => format!("line {line}, in '{}'", printable(name)),
            None => format!("line {line}"),
        }
    }

    pub fn rows(&self) -> Result<Vec<u8>> {
        let palette = palette(&self.items).map_err(|error| error.at(self.place(self.line())))?;
        self.items
            .iter()
            .map(|item| item.row(&palette).map_err(|error| error.at(self.place(item.line))))
            .collect()
    }

    /// Decides whether digits with no prefix are hexadecimal. A letter in any value means yes, and a value from 20 up
    /// means no. With neither sign, `may_be_hex` makes 10 to 19 an error, because they are ambiguous.
    pub fn settle_radix(&mut self, may_be_hex: bool) -> Result<()> {
        let as_hex =
            |item: &Item| Number::from_digits(item.text, 16).filter(|number| number.value <= FULL_ROW);
        if !self.items.iter().all(|item| item.text.len() <= 3 && as_hex(item).is_some()) {
            return Ok(());
        }
        if self.items.iter().any(|item| item.text.contains(char::is_alphabetic)) {
            for item in &mut self.items {
                item.value = as_hex(item).map_or(Value::Unreadable, Value::Number);
            }
        } else if may_be_hex && self.items.len() >= FEWEST_TELLING_ROWS {
            if let Some(Item { text, line, .. }) =
                self.items.iter().find(|item| item.text.parse().unwrap_or(0) > 9)
            {
                let message =
                    format!("'{text}' could be decimal or hexadecimal; write each row with 0x in front");
                return Err(Error::input(message).at(self.place(*line)));
            }
        }
        Ok(())
    }
}
