//! A screen as it is saved. Its fields are part of the saved screen's format: see docs/architecture.md.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{Backlight, Cell, Cursor, MAX_ROWS, Place, RowKind, Screen};
use crate::driver::hd44780::{
    Address, CGRAM_SIZE, Control, DDRAM_SIZE, Direction, Entry, Function, Geometry, Registers,
};
use crate::text::{Case, Rom};

#[derive(Serialize, Deserialize)]
pub struct Record {
    ddram: String,
    stands_for: BTreeMap<u8, char>,
    /// The typed form of each cell that is shown differently, such as a transliterated letter.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    typed: BTreeMap<u8, Cell>,
    #[serde(default, skip_serializing_if = "is_default")]
    row_kinds: [RowKind; MAX_ROWS],
    #[serde(default, skip_serializing_if = "is_default")]
    case: Case,
    cgram: String,
    reserved: u8,
    two_lines: bool,
    tall_font: bool,
    on: bool,
    cursor: bool,
    blink: bool,
    increment: bool,
    autoshift: bool,
    shift: u8,
    address: u8,
    cgram_address: Option<u8>,
    overhang: Option<(usize, usize)>,
    newline: bool,
    backlight: Backlight,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    contrast: Option<u8>,
}

impl Screen {
    pub fn record(&self) -> Record {
        let Registers { function, entry, control, shift, address } = self.registers;
        let cells = &self.shown[..self.geometry.controllers() * DDRAM_SIZE];
        Record {
            ddram: to_hex(cells.iter().map(|cell| cell.code)),
            stands_for: (0..=u8::MAX)
                .zip(cells)
                .filter_map(|(place, cell)| Some((place, cell.stands_for?)))
                .collect(),
            typed: (0..=u8::MAX)
                .zip(*self.cells)
                .filter(|&(place, cell)| cell != self.shown[usize::from(place)])
                .collect(),
            row_kinds: self.row_kinds,
            case: self.case,
            cgram: to_hex(self.cgram.into_iter()),
            reserved: self.reserved,
            two_lines: function.two_lines(),
            tall_font: function.tall(),
            on: control.on,
            cursor: control.cursor,
            blink: control.blink,
            increment: entry.direction == Direction::Right,
            autoshift: entry.shift,
            shift,
            address: self.cursor.place.0,
            cgram_address: if let Address::Cgram(address) = address { Some(address) } else { None },
            overhang: self.cursor.overhang,
            newline: self.cursor.newline,
            backlight: self.backlight,
            contrast: self.contrast,
        }
    }

    /// `None` if the record is damaged.
    pub fn from_record(record: &Record, geometry: Geometry, rom: Rom) -> Option<Self> {
        let mut screen = Self::new(geometry, rom);
        let function = Function::new(record.two_lines, record.tall_font);
        screen.set_function(function);
        let (ddram, place) = (from_hex(&record.ddram)?, Place(record.address));
        let sound = ddram.len() == geometry.controllers() * DDRAM_SIZE
            && place.index() < ddram.len()
            && record.shift < function.line_length()
            && record.cgram_address.is_none_or(|address| usize::from(address) < CGRAM_SIZE)
            && record
                .stands_for
                .iter()
                .all(|(&place, reads)| usize::from(place) < ddram.len() && !reads.is_control())
            && record
                .typed
                .iter()
                .all(|(&place, cell)| usize::from(place) < ddram.len() && !cell.reads().is_control())
            && record.contrast.is_none_or(|percent| percent <= 100)
            && record.backlight.percent <= 100;
        if !sound {
            return None;
        }
        screen.cgram = from_hex(&record.cgram)?.try_into().ok()?;
        for (place, code) in (0..=u8::MAX).zip(ddram) {
            let shown = Cell { stands_for: record.stands_for.get(&place).copied(), ..Cell::plain(code) };
            screen.shown[usize::from(place)] = shown;
            screen.cells[usize::from(place)] =
                record.typed.get(&place).copied().unwrap_or_else(|| screen.recognise_letter(shown));
        }
        (screen.row_kinds, screen.case) = (record.row_kinds, record.case);
        screen.reserved = record.reserved;
        screen.backlight = record.backlight;
        screen.contrast = record.contrast;
        // It may have been saved for a panel of another size.
        let overhang = record.overhang.filter(|&(row, col)| row < screen.rows() && col >= screen.cols());
        screen.cursor = Cursor { place, overhang, newline: record.newline };
        let direction = if record.increment { Direction::Right } else { Direction::Left };
        screen.registers = Registers {
            function,
            entry: Entry { direction, shift: record.autoshift },
            control: Control { on: record.on, cursor: record.cursor, blink: record.blink },
            shift: record.shift,
            address: record.cgram_address.map_or(Address::Ddram(place.address()), Address::Cgram),
        };
        Some(screen)
    }
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

/// Every run does this for some hundreds of bytes, so it goes without the formatting machinery.
fn to_hex(bytes: impl Iterator<Item = u8>) -> String {
    let digit = |nibble: u8| char::from(b"0123456789abcdef"[usize::from(nibble)]);
    bytes.flat_map(|byte| [digit(byte >> 4), digit(byte & 0xf)]).collect()
}

fn from_hex(hex: &str) -> Option<Vec<u8>> {
    let nibble = |digit: &u8| char::from(*digit).to_digit(16);
    hex.as_bytes()
        .chunks(2)
        .map(|pair| Some((nibble(&pair[0])? << 4 | nibble(pair.get(1)?)?) as u8))
        .collect()
}
