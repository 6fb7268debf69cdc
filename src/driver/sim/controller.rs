//! One strict controller. Times are nanoseconds.

use super::memory::Memory;

const T_CYCLE: u64 = 1200;
const T_E_HIGH: u64 = 480;
const T_ADDRESS_SETUP: u64 = 140;
const T_ADDRESS_HOLD: u64 = 20;
const T_DATA_SETUP: u64 = 195;
const T_DATA_HOLD: u64 = 10;
const T_DATA_DELAY: u64 = 360;
/// The time that the panel's voltage takes to settle, once a Sitronix chip's follower is on.
const T_SETTLE: u64 = 200_000_000;

/// The rule that was broken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    Busy,
    Cycle,
    EHigh,
    AddressSetup,
    AddressHold,
    DataSetup,
    DataHold,
    EarlyRead,
    Contention,
    BadAddress,
    /// Something that this controller's own datasheet forbids.
    Forbidden,
}

impl std::fmt::Display for Fault {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Busy => f.write_str("a byte came while it was busy (--timing is too short)"),
            Self::BadAddress => f.write_str("data went to an address that has no cell"),
            rule => write!(f, "the bus rule {rule:?} was broken"),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    Hd44780,
    Ws0010,
    /// A WS0010 as its datasheet also describes it, with lines of 64 cells.
    #[cfg(test)]
    Ws0010LongLines,
    Aip31068,
    St7032,
    St7036,
}

impl Family {
    fn is_ws0010(self) -> bool {
        !matches!(self, Self::Hd44780 | Self::Aip31068 | Self::St7032 | Self::St7036)
    }

    fn has_long_lines(self) -> bool {
        self.is_ws0010() && self != Self::Ws0010
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Speed {
    pub instruction: u64,
    pub data: u64,
    pub clear: u64,
    pub family: Family,
}

impl Speed {
    pub const HD44780: Self =
        Self { instruction: 37_000, data: 37_000, clear: 1_520_000, family: Family::Hd44780 };
    pub const WS0010: Self = Self { clear: 6_200_000, family: Family::Ws0010, ..Self::HD44780 };
    pub const AIP31068: Self =
        Self { instruction: 39_000, data: 43_000, clear: 1_530_000, family: Family::Aip31068 };
    pub const ST7032: Self =
        Self { instruction: 26_300, data: 26_300, clear: 1_080_000, family: Family::St7032 };
    pub const ST7036: Self = Self { family: Family::St7036, ..Self::ST7032 };
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Levels {
    pub rs: bool,
    pub rw: bool,
    pub e: bool,
    pub db: u8,
}

/// A byte that a controller has acted on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Taken {
    Instruction(u8),
    Code { address: u8, code: u8 },
    GlyphRow { address: u8, dots: u8 },
}

#[derive(Clone, Debug)]
pub struct SimController {
    pub memory: Memory,
    pub faults: Vec<Fault>,
    /// `None` unless somebody empties it.
    pub(super) log: Option<Vec<Taken>>,
    /// Whether half a byte is dropped if RS then changes, as when Ctrl-C has cut a driver short. No real chip does so.
    pub(super) drops_half_bytes: bool,
    last_rs: bool,
    speed: Speed,
    levels: Levels,
    read_latch: u8,
    output: u8,
    zero_nibbles: u8,
    /// Whether the address counter got where it is by an address between the two lines.
    came_through_gap: bool,
    busy_until: u64,
    settled_at: u64,
    e_rose: u64,
    e_fell: u64,
    address_changed: u64,
    data_changed: u64,
}

impl SimController {
    pub fn new(memory: Memory, speed: Speed, levels: Levels) -> Self {
        Self {
            memory,
            faults: Vec::new(),
            log: None,
            drops_half_bytes: false,
            last_rs: false,
            speed,
            levels,
            read_latch: 0,
            output: 0,
            zero_nibbles: 0,
            came_through_gap: false,
            busy_until: 0,
            settled_at: 0,
            e_rose: 0,
            e_fell: 0,
            address_changed: 0,
            data_changed: 0,
        }
    }

    /// Of pins that change together, a falling E sees the old levels and a rising E the new.
    pub(super) fn set_levels(&mut self, next: Levels, now: u64) {
        let before = self.levels;
        if before.e && !next.e {
            self.check(now - self.e_rose >= T_E_HIGH, Fault::EHigh);
            self.check(before.rw || now - self.data_changed >= T_DATA_SETUP, Fault::DataSetup);
            self.e_fell = now;
            self.take_pulse(now);
        }
        if (next.rs, next.rw) != (before.rs, before.rw) {
            self.check(!(before.e && next.e) && now - self.e_fell >= T_ADDRESS_HOLD, Fault::AddressHold);
            self.address_changed = now;
        }
        if next.db != before.db {
            self.check(before.rw || now - self.e_fell >= T_DATA_HOLD, Fault::DataHold);
            self.data_changed = now;
        }
        self.levels = next;
        if next.e && !before.e {
            self.check(now - self.e_rose >= T_CYCLE, Fault::Cycle);
            self.check(now - self.address_changed >= T_ADDRESS_SETUP, Fault::AddressSetup);
            self.e_rose = now;
            let status = u8::from(now < self.busy_until) << 7 | self.memory.address;
            let byte = if next.rs { self.read_latch } else { status };
            self.output = if self.memory.high_nibble.is_some() { byte << 4 } else { byte };
        }
    }

    pub(super) fn drives_bus(&self) -> bool {
        self.levels.rw && self.levels.e
    }

    /// What the controller puts on D0-D7, if anything.
    pub(super) fn sample(&mut self, now: u64) -> Option<u8> {
        self.check(!self.drives_bus() || now - self.e_rose >= T_DATA_DELAY, Fault::EarlyRead);
        self.drives_bus().then_some(self.output)
    }

    pub(super) fn check(&mut self, kept: bool, rule: Fault) {
        if !kept {
            self.faults.push(rule);
        }
    }

    /// A stray pulse, as from a relay nearby. It is taken even while busy, which is the worse case.
    #[cfg(test)]
    pub(super) fn glitch(&mut self, now: u64) {
        self.busy_until = 0;
        self.take_pulse(now);
    }

    /// A power cut, after which it takes nothing for `time`.
    #[cfg(test)]
    pub(super) fn restart(&mut self, now: u64, time: u64) {
        (self.memory, self.busy_until) = (Memory::cold(), now + time);
    }

    /// A whole byte from its own I2C port. One that comes too soon is lost.
    pub(super) fn take_byte(&mut self, rs: bool, byte: u8, now: u64) {
        if now < self.busy_until {
            return self.faults.push(Fault::Busy);
        }
        let (was_on, was_following) = (self.memory.on, self.memory.sitronix.follower);
        self.busy_until = now + if rs { self.write(byte) } else { self.execute_native(byte) };
        if self.memory.sitronix.follower && !was_following {
            self.settled_at = now + T_SETTLE;
        }
        self.check(was_on || !self.memory.on || now >= self.settled_at, Fault::Forbidden);
    }

    fn execute_native(&mut self, op: u8) -> u64 {
        let bit = |mask: u8| op & mask != 0;
        let tables = match self.speed.family {
            Family::St7032 => 1,
            Family::St7036 => 3,
            _ => 0,
        };
        let registers = &mut self.memory.sitronix;
        match (op >> 4, registers.table) {
            (2 | 3, _) => {
                registers.table = op & tables;
                (self.memory.two_line, self.memory.tall_font) = (bit(8), bit(4));
                self.note(Taken::Instruction(op));
                self.check(tables == 0 || op & tables != 3 && !(bit(8) && bit(4)), Fault::Forbidden);
            }
            (1, 1) => registers.bias = op & 0xf,
            (5, 1) => {
                (registers.booster, registers.contrast) = (bit(4), (op & 3) << 4 | registers.contrast & 0xf)
            }
            (6, 1) => (registers.follower, registers.gain) = (bit(8), op & 7),
            (7, 1) => registers.contrast = registers.contrast & 0x30 | op & 0xf,
            // Icons and double height, which are not modelled.
            (1 | 4..8, 1..) => {}
            _ => return self.execute(op),
        }
        self.speed.instruction
    }

    /// What arrives while the controller is busy is lost.
    fn take_pulse(&mut self, now: u64) {
        let Levels { rs, rw, db, .. } = self.levels;
        let reads_status = rw && !rs;
        if now < self.busy_until && !reads_status {
            return self.faults.push(Fault::Busy);
        }
        self.zero_nibbles = if !rs && !rw && db >> 4 == 0 { self.zero_nibbles.saturating_add(1) } else { 0 };
        if self.speed.family.is_ws0010() && self.zero_nibbles >= 5 {
            (self.memory.eight_bit, self.memory.high_nibble) = (true, None);
            return;
        }
        if std::mem::replace(&mut self.last_rs, rs) != rs && self.drops_half_bytes {
            self.memory.high_nibble = None;
        }
        let byte = match self.memory.high_nibble.take() {
            _ if self.memory.eight_bit => db,
            Some(high) => high & 0xf0 | db >> 4,
            None => return self.memory.high_nibble = Some(db),
        };
        let takes = match (rw, rs) {
            (true, false) => return,
            (true, true) => {
                self.memory.step(self.memory.increment);
                self.read_latch = *self.memory.cell();
                self.speed.data
            }
            (false, true) => self.write(byte),
            (false, false) => self.execute(byte),
        };
        self.busy_until = now + takes;
    }

    fn note(&mut self, taken: Taken) {
        if let Some(log) = &mut self.log {
            log.push(taken);
        }
    }

    fn write(&mut self, byte: u8) -> u64 {
        let Memory { address, in_cgram, two_line, increment, autoshift, .. } = self.memory;
        let has_cell = in_cgram || if two_line { address & 0x3f < 40 } else { address < 80 };
        self.check(has_cell && !self.came_through_gap, Fault::BadAddress);
        self.note(if in_cgram {
            Taken::GlyphRow { address, dots: byte }
        } else {
            Taken::Code { address, code: byte }
        });
        *self.memory.cell() = byte;
        self.read_latch = byte;
        self.memory.step(increment);
        if self.speed.family.has_long_lines() && !in_cgram {
            self.memory.address = address.wrapping_add_signed(if increment { 1 } else { -1 }) & 0x7f;
        }
        if autoshift && !in_cgram {
            self.memory.shift_display(increment);
        }
        self.speed.data
    }

    fn execute(&mut self, op: u8) -> u64 {
        let bit = |mask: u8| op & mask != 0;
        let ws0010 = self.speed.family.is_ws0010();
        self.check(!ws0010 || !matches!(op, 0x03 | 0x13), Fault::Forbidden);
        self.note(Taken::Instruction(op));
        let memory = &mut self.memory;
        match op.checked_ilog2() {
            None => {}
            Some(0 | 1) => {
                if op == 1 {
                    memory.ddram.fill(b' ');
                    memory.increment = true;
                }
                (memory.address, memory.shift, memory.in_cgram) = (0, 0, false);
                self.came_through_gap = false;
                return self.speed.clear;
            }
            Some(2) => (memory.increment, memory.autoshift) = (bit(2), bit(1)),
            Some(3) => (memory.on, memory.cursor, memory.blink) = (bit(4), bit(2), bit(1)),
            Some(4) if ws0010 && op & 3 == 3 => {}
            Some(4) if bit(8) => memory.shift_display(!bit(4)),
            Some(4) => {
                memory.step(bit(4));
                self.read_latch = *memory.cell();
            }
            Some(5) if ws0010 => {
                // Only the zero nibbles bring it out of 4-bit mode, and the font changes only while it is off.
                memory.eight_bit &= bit(0x10);
                (memory.two_line, memory.tall_font) = (bit(8), bit(4));
                if !memory.on {
                    memory.font_table = op & 3;
                }
            }
            Some(5) => {
                (memory.eight_bit, memory.two_line, memory.tall_font) = (bit(0x10), bit(8), bit(4));
                if memory.eight_bit && memory.resets_seen < 2 {
                    memory.resets_seen += 1;
                    return if memory.resets_seen == 1 { 4_100_000 } else { 100_000 };
                }
            }
            Some(_) => {
                memory.in_cgram = !bit(0x80);
                memory.address = op & if memory.in_cgram { 0x3f } else { 0x7f };
                // Real firmware reaches the second line so. No datasheet allows it, so data there is still a fault.
                self.came_through_gap =
                    memory.two_line && (0xa8..0xc0).contains(&op) && !self.speed.family.has_long_lines();
                if self.came_through_gap {
                    memory.address += 0x40 - 0x28;
                }
                self.read_latch = *memory.cell();
            }
        }
        self.speed.instruction
    }
}
