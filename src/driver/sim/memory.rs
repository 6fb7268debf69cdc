//! What a simulated controller keeps while it has power.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Memory {
    pub ddram: Vec<u8>,
    pub cgram: Vec<u8>,
    pub address: u8,
    pub in_cgram: bool,
    pub eight_bit: bool,
    pub two_line: bool,
    pub tall_font: bool,
    pub on: bool,
    pub cursor: bool,
    pub blink: bool,
    pub increment: bool,
    pub autoshift: bool,
    pub shift: u8,
    pub font_table: u8,
    #[serde(default)]
    pub sitronix: Sitronix,
    pub(super) high_nibble: Option<u8>,
    pub(super) resets_seen: u8,
}

/// The registers that only an ST7032 or ST7036 has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Sitronix {
    pub table: u8,
    /// The low four bits of the instruction that sets it.
    pub bias: u8,
    pub booster: bool,
    pub follower: bool,
    pub gain: u8,
    pub contrast: u8,
}

impl Default for Sitronix {
    /// The memory and registers after a reset, with the panel blank.
    fn default() -> Self {
        Self { table: 0, bias: 4, booster: false, follower: false, gain: 2, contrast: 32 }
    }
}

impl Memory {
    /// Power-on without a clean internal reset: RAM holds junk, and the long waits are needed.
    pub fn cold() -> Self {
        Self {
            ddram: vec![b'#'; 128],
            cgram: vec![0x15; 64],
            address: 0,
            in_cgram: false,
            eight_bit: true,
            two_line: false,
            tall_font: false,
            on: false,
            cursor: false,
            blink: false,
            increment: true,
            autoshift: false,
            shift: 0,
            font_table: 0,
            sitronix: Sitronix::default(),
            high_nibble: None,
            resets_seen: 0,
        }
    }

    /// Whether this, read from a file, is a state that a controller can be in.
    pub fn is_sound(&self) -> bool {
        (self.ddram.len(), self.cgram.len()) == (128, 64) && self.address < 128 && self.shift < 80
    }

    pub(super) fn cell(&mut self) -> &mut u8 {
        let at = usize::from(self.address);
        if self.in_cgram { &mut self.cgram[at & 0x3f] } else { &mut self.ddram[at] }
    }

    pub(super) fn step(&mut self, up: bool) {
        let last = if self.two_line { 0x67 } else { 0x4f };
        self.address = match (self.address, up) {
            (at, _) if self.in_cgram => (at + if up { 1 } else { 63 }) & 0x3f,
            (at, true) if at == last => 0,
            (0x27, true) if self.two_line => 0x40,
            (at, true) => (at + 1) & 0x7f,
            (0, false) => last,
            (0x40, false) if self.two_line => 0x27,
            (at, false) => at - 1,
        };
    }

    pub(super) fn shift_display(&mut self, left: bool) {
        self.shift = (self.shift + if left { 1 } else { 79 }) % 80;
    }
}
