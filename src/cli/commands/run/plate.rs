//! Gives lcdctl's keys to a program that polls the buttons of Adafruit's plate.

use std::collections::VecDeque;
use std::time::{Duration, Instant};

use crate::driver::bus::ExpanderKind;
use crate::driver::sim::Front;
use crate::linux::keypad::Stroke;
use crate::linux::settings::PLATE_BUTTONS;

/// The MCP23017's register for port A, which has the buttons.
const GPIOA: u8 = 0x12;
/// How long a button reads as down, from the first read that sees it, and then as up before the next press.
const DOWN_TIME: Duration = Duration::from_millis(100);
const UP_TIME: Duration = Duration::from_millis(40);
/// The most presses that wait for the program to read them.
const MAX_WAITING: usize = 8;

#[derive(Default)]
pub struct PlateButtons {
    /// Whether the program has read the buttons, and so wants the keys.
    pub are_read: bool,
    /// The bit of each button that was pressed.
    waiting: VecDeque<u8>,
    current: Option<(u8, Instant)>,
}

impl PlateButtons {
    pub fn press(&mut self, keys: &[Stroke]) {
        let pins =
            keys.iter().filter_map(|key| PLATE_BUTTONS.iter().position(|&button| Some(button) == key.key()));
        self.waiting.extend(pins.map(|pin| 1 << pin));
        self.waiting.truncate(MAX_WAITING);
    }

    /// The bits of this register that a pressed button pulls low.
    pub fn read(&mut self, front: &Front, register: Option<u8>, now: Instant) -> u8 {
        let Front::Backpack(ExpanderKind::Mcp23017, pins) = front else { return 0 };
        if register != Some(GPIOA)
            || pins.named().iter().any(|&(_, pin)| (pin as usize) < PLATE_BUTTONS.len())
        {
            return 0;
        }
        self.are_read = true;
        if self.current.is_none_or(|(_, since)| now >= since + DOWN_TIME + UP_TIME) {
            self.current = self.waiting.pop_front().map(|bit| (bit, now));
        }
        self.current.filter(|&(_, since)| now < since + DOWN_TIME).map_or(0, |(bit, _)| bit)
    }
}
