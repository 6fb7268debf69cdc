//! Entering a number, a text or an address one character at a time.
//!
//! Up and Down choose the character, and Enter moves on. A number or a text ends where a blank is chosen.

use std::net::{Ipv4Addr, Ipv6Addr};

use super::item::{Alpha, Direction, Ip, Kind, Numeric};
use crate::linux::key::Key;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Outcome {
    Editing,
    /// The item has its new value.
    Accepted,
    Cancelled,
}

/// A value that is being entered. The item keeps its old one until this is accepted.
#[derive(Clone, Debug, Default)]
pub(super) struct EntryField {
    /// `None` is a blank. A number or a text always has one last, unless it is as long as it may be.
    pub cells: Vec<Option<char>>,
    pub cursor: usize,
    /// Why the value was just refused.
    pub problem: Option<String>,
}

impl EntryField {
    /// Empty for the kinds that are not entered this way.
    pub fn new(kind: &Kind) -> Self {
        let text = match kind {
            Kind::Numeric(numeric) => numeric.value.to_string(),
            Kind::Alpha(alpha) => alpha.value.chars().take(alpha.max_length).collect(),
            Kind::Ip(ip) => in_full(ip),
            _ => return Self::default(),
        };
        let mut field = Self { cells: text.chars().map(Some).collect(), ..Self::default() };
        field.make_room(kind);
        field
    }

    pub fn press(&mut self, key: Key, kind: &mut Kind) -> Outcome {
        self.problem = None;
        match key {
            Key::Up => self.turn(Direction::Forward, kind),
            Key::Down => self.turn(Direction::Backward, kind),
            Key::Right => self.cursor = self.next_cell(kind).unwrap_or(self.cursor),
            Key::Left => match (0..self.cursor).rfind(|&cell| !self.is_separator(cell, kind)) {
                Some(cell) => self.cursor = cell,
                None => return Outcome::Cancelled,
            },
            Key::Enter => match self.next_cell(kind) {
                Some(cell) => self.cursor = cell,
                None => return self.finish(kind),
            },
            Key::Escape => return Outcome::Cancelled,
        }
        Outcome::Editing
    }

    fn make_room(&mut self, kind: &Kind) {
        let longest = match kind {
            Kind::Numeric(Numeric { min, max, .. }) => min.to_string().len().max(max.to_string().len()),
            Kind::Alpha(alpha) => alpha.max_length,
            _ => 0,
        };
        if self.cells.last().is_none_or(|last| last.is_some() && self.cells.len() < longest) {
            self.cells.push(None);
        }
    }

    fn is_separator(&self, cell: usize, kind: &Kind) -> bool {
        matches!((kind, self.cells[cell]), (Kind::Ip(_), Some('.' | ':')))
    }

    /// `None` where the value ends.
    fn next_cell(&self, kind: &Kind) -> Option<usize> {
        self.cells[self.cursor]?;
        (self.cursor + 1..self.cells.len()).find(|&cell| !self.is_separator(cell, kind))
    }

    fn turn(&mut self, direction: Direction, kind: &Kind) {
        let choices = self.choices(kind);
        let index = choices.iter().position(|&choice| choice == self.cells[self.cursor]);
        self.cells[self.cursor] = choices[direction.around(index.unwrap_or(0), choices.len())];
        self.make_room(kind);
    }

    /// What may stand at the cursor. Never empty.
    fn choices(&self, kind: &Kind) -> Vec<Option<char>> {
        let characters: Vec<char> = match kind {
            Kind::Ip(Ip { v6: true, .. }) => return ('0'..='9').chain('a'..='f').map(Some).collect(),
            Kind::Ip(_) if self.cursor % 4 == 0 => return ('0'..='2').map(Some).collect(),
            Kind::Ip(_) => return ('0'..='9').map(Some).collect(),
            Kind::Numeric(numeric) => {
                ('0'..='9').chain((self.cursor == 0 && numeric.min < 0).then_some('-')).collect()
            }
            Kind::Alpha(alpha) => alphabet(alpha),
            _ => Vec::new(),
        };
        [None].into_iter().chain(characters.into_iter().map(Some)).collect()
    }

    fn finish(&mut self, kind: &mut Kind) -> Outcome {
        let text: String = self.cells.iter().map_while(|&cell| cell).collect();
        self.problem = store(text, kind).err();
        if self.problem.is_none() {
            return Outcome::Accepted;
        }
        // Without a Left key there is no other way back to the mistake.
        self.cursor = 0;
        Outcome::Editing
    }
}

fn alphabet(alpha: &Alpha) -> Vec<char> {
    if alpha.max_length == 0 {
        return Vec::new();
    }
    let sets =
        [(alpha.allow_upper, 'A'..='Z'), (alpha.allow_lower, 'a'..='z'), (alpha.allow_digits, '0'..='9')];
    let allowed = sets.into_iter().filter(|(allowed, _)| *allowed).flat_map(|(_, set)| set);
    // Remove duplicates, or Up would cycle between two copies of a character.
    let mut seen = std::collections::HashSet::new();
    allowed.chain(alpha.allow_extra.chars()).filter(|&character| seen.insert(character)).collect()
}

/// Gives the item its new value, or says what is wrong with it.
fn store(text: String, kind: &mut Kind) -> Result<(), String> {
    match kind {
        Kind::Numeric(Numeric { value, min, max }) => {
            let number = text.parse().ok().filter(|number| (*min..=*max).contains(number));
            *value = number.ok_or_else(|| format!("Use {min} to {max}"))?;
        }
        Kind::Alpha(alpha) if text.chars().count() < alpha.min_length => return Err("Too short".into()),
        Kind::Alpha(alpha) => alpha.value = text,
        Kind::Ip(Ip { value, v6: false }) => *value = parse_v4(&text).ok_or("Use 0 to 255")?.to_string(),
        Kind::Ip(Ip { value, v6: true }) => {
            *value = text.parse::<Ipv6Addr>().map_err(|_| "No address")?.to_string();
        }
        _ => {}
    }
    Ok(())
}

/// Unlike the standard parser, this takes leading zeros.
fn parse_v4(text: &str) -> Option<Ipv4Addr> {
    let parts: Vec<u8> = text.split('.').map(|part| part.trim().parse().ok()).collect::<Option<_>>()?;
    <[u8; 4]>::try_from(parts).ok().map(Ipv4Addr::from)
}

/// With every digit written out, so that each has its place.
fn in_full(ip: &Ip) -> String {
    if ip.v6 {
        let address = ip.value.trim().parse().unwrap_or(Ipv6Addr::UNSPECIFIED);
        address.segments().map(|part| format!("{part:04x}")).join(":")
    } else {
        let address = parse_v4(&ip.value).unwrap_or(Ipv4Addr::UNSPECIFIED);
        address.octets().map(|part| format!("{part:03}")).join(".")
    }
}
