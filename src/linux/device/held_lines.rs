//! A display's GPIO lines while we hold them, on however many chips.

use std::io;
use std::time::Duration;

use super::gpio_line::{GpioLine, by_chip};
use super::gpio_uapi::{LineHandle, Mode, Uapi};
use crate::driver::bus::{Found, Lamps, Line, Lines, PinMap};
use crate::error::{Error, Result};

/// Lines that are set together, the first in bit 0: a request for each chip that they are on.
#[derive(Default)]
struct Group(Vec<Part>);

struct Part {
    request: LineHandle,
    /// Which of the group's bits are its lines.
    mask: u8,
    /// Its own lines' levels, as they were last set.
    levels: u8,
    has_posted_writes: bool,
    /// Whether a change may not have reached the pins yet.
    is_in_flight: bool,
}

impl Group {
    fn set(&mut self, bits: u8) -> Result<()> {
        for part in self.parts()? {
            let levels = pack(bits, part.mask);
            if levels != part.levels {
                part.request.set(levels, levels ^ part.levels).map_err(stopped_working)?;
                (part.levels, part.is_in_flight) = (levels, part.has_posted_writes);
            }
        }
        Ok(())
    }

    fn get(&mut self) -> Result<u8> {
        let read = |part: &Part| Ok(unpack(part.request.get().map_err(stopped_working)?, part.mask));
        self.parts()?.iter().try_fold(0, |bits, part| read(part).map(|own: u8| bits | own))
    }

    fn parts(&mut self) -> Result<&mut [Part]> {
        if self.0.is_empty() {
            return Err(stopped_working(io::ErrorKind::NotConnected.into()));
        }
        Ok(&mut self.0)
    }
}

/// Moves the bits that `mask` has down, next to each other.
fn pack(bits: u8, mask: u8) -> u8 {
    if mask & mask.wrapping_add(1) == 0 {
        return bits & mask;
    }
    (0..8).rev().filter(|bit| mask >> bit & 1 == 1).fold(0, |packed, bit| packed << 1 | bits >> bit & 1)
}

fn unpack(packed: u8, mask: u8) -> u8 {
    (0..8)
        .filter(|bit| mask >> bit & 1 == 1)
        .zip(0..)
        .fold(0, |bits, (to, from)| bits | (packed >> from & 1) << to)
}

#[cold]
fn stopped_working(error: io::Error) -> Error {
    Error::device(format!("a GPIO line stopped working: {error}")).with_io(error)
}

/// The fields drop in this order. A released E may float high, so it goes last.
pub(super) struct HeldLines {
    data: Group,
    driving: bool,
    rs: Group,
    rw: Group,
    backlight: Group,
    e: [Group; 2],
    /// Each chip that has been opened, by its name.
    chips: Vec<(String, Uapi)>,
    pins: PinMap<GpioLine>,
    has_posted_writes: bool,
}

impl HeldLines {
    pub fn new(pins: &PinMap<GpioLine>) -> Self {
        Self {
            data: Group::default(),
            driving: true,
            rs: Group::default(),
            rw: Group::default(),
            backlight: Group::default(),
            e: Default::default(),
            chips: Vec::new(),
            pins: pins.clone(),
            has_posted_writes: pins.named().iter().any(|(_, line)| line.chip.has_posted_writes()),
        }
    }

    fn request(&mut self, lines: &[GpioLine], mode: Mode) -> Result<Group> {
        let mut group = Group::default();
        for (chip, places) in by_chip(lines) {
            let index =
                self.chips.iter().position(|(name, _)| *name == chip.name).unwrap_or(self.chips.len());
            if index == self.chips.len() {
                self.chips.push((chip.name.clone(), chip.uapi()?));
            }
            let mask = places.iter().fold(0, |mask, place| mask | 1 << place);
            let offsets: Vec<u32> = places.iter().map(|&place| lines[place].offset).collect();
            let (mode, levels) = match mode {
                Mode::Output(bits) => (Mode::Output(pack(bits, mask)), pack(bits, mask)),
                mode => (mode, 0),
            };
            let request = self.chips[index].1.request(&offsets, mode).map_err(|error| {
                let is_wanted = |line: &GpioLine| places.iter().any(|&place| lines[place] == *line);
                let mut wanted = self.pins.named().into_iter().filter(|(_, line)| is_wanted(line));
                match wanted.find_map(|(role, line)| line.busy(role)) {
                    Some((_, busy)) => busy,
                    None => {
                        Error::device(format!("cannot take GPIO lines {offsets:?} of {}: {error}", chip.name))
                    }
                }
                .with_io(error)
            })?;
            let has_posted_writes = chip.has_posted_writes();
            group.0.push(Part { request, mask, levels, has_posted_writes, is_in_flight: has_posted_writes });
        }
        Ok(group)
    }

    /// Before Linux 5.5, lines cannot be turned round while they are held.
    fn turn_data(&mut self, bits: Option<u8>) -> Result<()> {
        self.data = Group::default();
        self.data = self.request(&self.pins.data.clone(), bits.map_or(Mode::Input, Mode::Output))?;
        self.driving = bits.is_some();
        Ok(())
    }

    /// A read has to wait for the writes before it. Only one chip of a machine posts them, so one read is enough.
    fn read_back(&mut self) -> Result<()> {
        let groups = self.e.iter_mut().chain([&mut self.rs, &mut self.rw, &mut self.data]);
        let mut in_flight = None;
        for part in groups.flat_map(|group| &mut group.0) {
            if std::mem::take(&mut part.is_in_flight) {
                in_flight = in_flight.or(Some(&part.request));
            }
        }
        in_flight.map_or(Ok(()), |request| request.get().map(drop).map_err(stopped_working))
    }
}

impl Lines for HeldLines {
    /// Each change is a system call, and a Pi 5's takes about 400 ns.
    const LEAST_GAP: Duration = Duration::from_nanos(20);

    fn claim(&mut self) -> Result<Found> {
        let PinMap { rs, rw, e, data, .. } = self.pins.clone();
        // After a failure we may still hold some, and a line cannot be requested twice.
        (self.e, self.rw, self.rs, self.data) = Default::default();
        self.driving = true;
        // With E low the display drives nothing, whatever R/W floated to.
        let was_high = self.request(&e, Mode::AsIs)?.get()? != 0;
        for (index, line) in e.into_iter().enumerate() {
            self.e[index] = self.request(&[line], Mode::Output(0))?;
        }
        self.flush()?;
        self.rw = self.request(rw.as_slice(), Mode::Output(0))?;
        self.rs = self.request(&[rs], Mode::Output(0))?;
        self.data = self.request(&data, Mode::Output(0))?;
        Ok(if was_high { Found::Pulsed } else { Found::Quiet })
    }

    fn light(&mut self, lamps: Lamps) -> Result<()> {
        let (lines, levels): (Vec<GpioLine>, Vec<bool>) = self.pins.backlight_levels(lamps).unzip();
        let bits = levels.iter().rev().fold(0, |bits, &high| bits << 1 | u8::from(high));
        if self.backlight.0.is_empty() {
            self.backlight = self.request(&lines, Mode::Output(bits))?;
            return Ok(());
        }
        self.backlight.set(bits)
    }

    #[inline(always)]
    fn set(&mut self, line: Line, high: bool) -> Result<()> {
        match line {
            Line::Rs => &mut self.rs,
            Line::Rw => &mut self.rw,
            Line::E(chip) => &mut self.e[chip],
        }
        .set(high.into())
    }

    #[inline(always)]
    fn set_data(&mut self, bits: Option<u8>) -> Result<()> {
        match bits {
            Some(bits) if self.driving => self.data.set(bits),
            _ => self.turn_data(bits),
        }
    }

    fn data(&mut self) -> Result<u8> {
        self.data.get()
    }

    #[inline(always)]
    fn flush(&mut self) -> Result<()> {
        if self.has_posted_writes { self.read_back() } else { Ok(()) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_chips_share_of_the_bits_is_packed_in_order() {
        assert_eq!((pack(0b1001, 0b1010), pack(0b1001, 0b0101), pack(0xa5, 0xff)), (0b10, 0b01, 0xa5));
        for (bits, mask) in (0..=255).flat_map(|bits| (0..=255).map(move |mask| (bits, mask))) {
            assert_eq!(unpack(pack(bits, mask), mask), bits & mask);
        }
    }
}
