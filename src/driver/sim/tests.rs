//! The controller under the habits of other people's firmware, as logic analysers have recorded them.

use super::controller::{Fault, Levels, SimController, Speed};
use super::memory::Memory;

/// Firmware on a 4-bit bus that never reads, and waits long enough for anything.
struct Firmware {
    chip: SimController,
    now: u64,
}

impl Firmware {
    fn new() -> Self {
        Self { chip: SimController::new(Memory::cold(), Speed::HD44780, Levels::default()), now: 0 }
    }

    fn nibbles(&mut self, rs: bool, nibbles: &[u8]) -> &mut Self {
        for nibble in nibbles {
            for e in [false, true, false] {
                self.now += 2_500_000;
                self.chip.set_levels(Levels { rs, rw: false, e, db: nibble << 4 | 0x0f }, self.now);
            }
        }
        self
    }

    fn bytes(&mut self, rs: bool, bytes: &[u8]) -> &mut Self {
        self.nibbles(rs, &bytes.iter().flat_map(|byte| [byte >> 4, byte & 0x0f]).collect::<Vec<_>>())
    }

    fn start(&mut self, function_set: u8) -> &mut Self {
        self.nibbles(false, &[3, 3, 3, 2]).bytes(false, &[function_set, 0x0c, 0x01, 0x06])
    }
}

#[test]
fn an_address_between_the_lines_reaches_the_second_and_is_a_fault() {
    for (command, cell) in [(0xa8, 0x40), (0xab, 0x43), (0xbf, 0x57)] {
        let mut firmware = Firmware::new();
        firmware.start(0x28).bytes(false, &[command]).bytes(true, b"ok");
        assert_eq!(firmware.chip.memory.ddram[cell..cell + 2], *b"ok");
        firmware.bytes(false, &[0x02]).bytes(true, b"a").bytes(false, &[command, 0xc0]).bytes(true, b"b");
        assert_eq!(firmware.chip.faults, [Fault::BadAddress; 2]);
    }
}

#[test]
fn one_line_has_no_gap() {
    let mut firmware = Firmware::new();
    firmware.start(0x20).bytes(false, &[0xa8]).bytes(true, b"ok");
    assert_eq!(firmware.chip.memory.ddram[0x28..0x2a], *b"ok");
    assert_eq!(firmware.chip.faults, []);
}

/// Pins that float high and then fall are one pulse, and Arduino's library starts once for one line and again for two.
#[test]
fn a_stray_pulse_and_two_starts_end_in_step() {
    let mut firmware = Firmware::new();
    firmware.nibbles(false, &[0x0f]).start(0x20).start(0x28).bytes(true, b"ok");
    let Memory { eight_bit, two_line, on, ref ddram, .. } = firmware.chip.memory;
    assert_eq!((eight_bit, two_line, on, &ddram[..3]), (false, true, true, &b"ok "[..]));
    assert_eq!(firmware.chip.faults, []);
}
