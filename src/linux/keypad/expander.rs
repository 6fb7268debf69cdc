//! Buttons on the MCP23017 that drives the display, such as the five of Adafruit's plate.
//!
//! No interrupt is wired, so they are polled. That needs no lock: every transfer of a frame names its
//! own register, so one of ours may come between any two.

use std::time::{Duration, Instant};

use super::buttons::Buttons;
use super::hold::Edge;
use crate::driver::bus::Link;
use crate::error::Result;
use crate::linux::key::Key;

// Each register of port B follows port A's.
const IODIRA: u8 = 0x00;
const IPOLA: u8 = 0x02;
const GPPUA: u8 = 0x0c;
const GPIOA: u8 = 0x12;

/// The time between reads: longer than a switch bounces, and half as long as a quick tap.
const POLL: Duration = Duration::from_millis(20);
/// How often the setup is checked while nothing happens, and a chip that does not answer is tried.
const CHECK: Duration = Duration::from_secs(1);

pub struct ExpanderButtons<L> {
    link: L,
    buttons: Vec<(Key, u32)>,
    /// A bit for each pin whose button is down. `None` until a reading can be trusted.
    down: Option<u16>,
    next_poll: Instant,
    next_check: Instant,
}

impl<L: Link> ExpanderButtons<L> {
    pub fn new(link: L, buttons: &[(Key, u32)], now: Instant) -> Self {
        Self { link, buttons: buttons.into(), down: None, next_poll: now, next_check: now }
    }

    /// Each port that has buttons, with a bit for each of them.
    fn ports(&self) -> impl Iterator<Item = (u8, u8)> + use<L> {
        let pins = self.buttons.iter().fold(0u16, |pins, (_, pin)| pins | 1 << pin);
        (0..).zip(pins.to_le_bytes()).filter(|&(_, pins)| pins != 0)
    }

    /// `None` if the chip had lost its setup: without pull-ups the pins float, and read as anything.
    fn sample(&mut self, now: Instant) -> Result<Option<u16>> {
        let mut down = 0;
        for (port, pins) in self.ports() {
            down |= u16::from(!self.link.fetch(Some(GPIOA + port))? & pins) << (8 * port);
        }
        if self.down == Some(down) && now < self.next_check {
            return Ok(Some(down));
        }
        self.next_check = now + CHECK;
        let mut trusted = Some(down);
        for (port, pins) in self.ports() {
            // Inputs, not inverted, with pull-ups.
            for (register, wanted) in [(IODIRA + port, pins), (IPOLA + port, 0), (GPPUA + port, pins)] {
                let found = self.link.fetch(Some(register))?;
                if found & pins != wanted {
                    self.link.send(&[register], &[found & !pins | wanted])?;
                    trusted = None;
                }
            }
        }
        Ok(trusted)
    }
}

impl<L: Link> Buttons for ExpanderButtons<L> {
    fn next_poll(&self) -> Option<Instant> {
        Some(self.next_poll)
    }

    /// A chip that does not answer is no error here, since the display reports it.
    fn read(&mut self, now: Instant) -> Result<Vec<Edge>> {
        if now < self.next_poll {
            return Ok(Vec::new());
        }
        let sample = self.sample(now);
        self.next_poll = now + if sample.is_ok() { POLL } else { CHECK };
        let down = sample.unwrap_or(None);
        // Ignore a button that is already down at the first reading: it was pressed before we started listening.
        let Some(before) = std::mem::replace(&mut self.down, down) else { return Ok(Vec::new()) };
        let down = down.unwrap_or(0);
        let changed = self.buttons.iter().filter(|(_, pin)| (before ^ down) >> pin & 1 == 1);
        Ok(changed
            .map(|&(key, pin)| if down >> pin & 1 == 1 { Edge::Down(key) } else { Edge::Up(key) })
            .collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// An MCP23017 whose floating pins read low.
    struct Chip {
        registers: [u8; 0x16],
        pressed: u8,
    }

    const POWERED_ON: [u8; 0x16] = {
        let mut registers = [0; 0x16];
        registers[IODIRA as usize] = 0xff;
        registers
    };

    impl Link for Chip {
        fn send(&mut self, registers: &[u8], bytes: &[u8]) -> Result<()> {
            self.registers[usize::from(registers[0])] = bytes[0];
            Ok(())
        }

        fn fetch(&mut self, register: Option<u8>) -> Result<u8> {
            let read = |register: u8| self.registers[usize::from(register)];
            Ok(match register.unwrap() {
                GPIOA => (read(IODIRA) & read(GPPUA) & !self.pressed) ^ read(IPOLA),
                register => read(register),
            })
        }
    }

    fn poll(plate: &mut ExpanderButtons<Chip>, pressed: u8) -> Vec<Edge> {
        plate.link.pressed = pressed;
        (0..3).flat_map(|_| plate.read(plate.next_poll).unwrap()).collect()
    }

    #[test]
    fn neither_a_power_cycle_nor_junk_is_a_press() {
        let buttons = [(Key::Enter, 0), (Key::Up, 3)];
        let mut plate =
            ExpanderButtons::new(Chip { registers: POWERED_ON, pressed: 0 }, &buttons, Instant::now());
        for registers in [POWERED_ON, [0x2a; 0x16], POWERED_ON] {
            plate.link.registers = registers;
            assert_eq!(poll(&mut plate, 0), []);
            assert_eq!(poll(&mut plate, 0b01000), [Edge::Down(Key::Up)]);
            assert_eq!(poll(&mut plate, 0b00001), [Edge::Down(Key::Enter), Edge::Up(Key::Up)]);
            assert_eq!(poll(&mut plate, 0), [Edge::Up(Key::Enter)]);
            assert_eq!(plate.link.registers[0] & !0b01001, registers[0] & !0b01001, "the other pins");
        }
    }
}
