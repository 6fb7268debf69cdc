//! The characters that an input device's keys type, in the US layout. Pure.

use evdev::KeyCode;

/// Runs of neighbouring key codes: the first code, the characters, and the characters with Shift.
const RUNS: [(KeyCode, &str, &str); 9] = [
    (KeyCode::KEY_1, "1234567890-=\x7f", "!@#$%^&*()_+\x7f"),
    (KeyCode::KEY_Q, "qwertyuiop[]", "QWERTYUIOP{}"),
    (KeyCode::KEY_A, "asdfghjkl;'`", "ASDFGHJKL:\"~"),
    (KeyCode::KEY_BACKSLASH, "\\zxcvbnm,./", "|ZXCVBNM<>?"),
    (KeyCode::KEY_KPASTERISK, "*", ""),
    (KeyCode::KEY_SPACE, " ", ""),
    (KeyCode::KEY_KP7, "789-456+1230.", ""),
    (KeyCode::KEY_KPSLASH, "/", ""),
    (KeyCode::KEY_NUMERIC_0, "0123456789*#", ""),
];

#[derive(Debug, Default)]
pub struct Typing {
    /// The left and the right Shift.
    shifts: [bool; 2],
    caps_lock: bool,
}

impl Typing {
    /// Returns the character, if this is a key going down that types one.
    pub fn note(&mut self, code: KeyCode, is_down: bool) -> Option<u8> {
        match code {
            KeyCode::KEY_LEFTSHIFT => self.shifts[0] = is_down,
            KeyCode::KEY_RIGHTSHIFT => self.shifts[1] = is_down,
            KeyCode::KEY_CAPSLOCK => self.caps_lock ^= is_down,
            _ => {}
        }
        let (plain, shifted) = characters(code.0).filter(|_| is_down)?;
        let is_shifted = self.shifts.contains(&true) != (self.caps_lock && plain.is_ascii_alphabetic());
        Some(if is_shifted { shifted } else { plain })
    }
}

/// What a key types, without Shift and with it.
pub fn characters(code: u16) -> Option<(u8, u8)> {
    RUNS.iter().find_map(|(first, plain, shifted)| {
        let index = usize::from(code.checked_sub(first.0)?);
        let plain = *plain.as_bytes().get(index)?;
        Some((plain, shifted.as_bytes().get(index).copied().unwrap_or(plain)))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_keyboard_types_all_of_printable_ascii() {
        let all = (0..128).filter_map(characters).flat_map(|(plain, shifted)| [plain, shifted]);
        assert!(all.collect::<std::collections::BTreeSet<_>>().into_iter().eq(b' '..=0x7f));
    }
}
