//! What a terminal sends for keys and for the mouse.

const ESC: u8 = 0x1b;

/// The longest escape sequence that is read. No terminal sends a longer one.
const LONGEST: usize = 32;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TerminalEvent {
    Key(u8),
    Escape,
    /// An arrow, as rows down and columns to the right.
    Arrow(isize, isize),
    /// The left button went down at this row and column of the terminal, counted from 1.
    Press(usize, usize),
    Drag(usize, usize),
}

/// Holds on to a sequence that has only partly arrived.
#[derive(Default)]
pub struct KeyDecoder {
    pending: Vec<u8>,
}

impl KeyDecoder {
    pub fn feed(&mut self, bytes: &[u8]) -> Vec<TerminalEvent> {
        bytes.iter().filter_map(|&byte| self.push(byte)).collect()
    }

    /// Whether the last byte was either the Escape key or the start of a sequence.
    pub fn awaits_more(&self) -> bool {
        self.pending == [ESC]
    }

    pub fn is_within_sequence(&self) -> bool {
        !self.pending.is_empty()
    }

    /// For when nothing more has come: a lone escape byte was then the Escape key.
    pub fn time_out(&mut self) -> Option<TerminalEvent> {
        if !self.awaits_more() {
            return None;
        }
        self.pending.clear();
        Some(TerminalEvent::Escape)
    }

    fn push(&mut self, byte: u8) -> Option<TerminalEvent> {
        self.pending.push(byte);
        let input = match &self.pending[..] {
            [ESC] | [ESC, b'[' | b'O'] => return None,
            // A terminal without the newer form of mouse report sends three raw bytes.
            [ESC, b'[', b'M', report @ ..] => match report {
                [button, col, row] => {
                    let [button, col, row] =
                        [button, col, row].map(|byte| usize::from(byte.saturating_sub(32)));
                    mouse(button, row, col)
                }
                _ => return None,
            },
            [ESC, b'[', .., b' '..=b'?'] if self.pending.len() < LONGEST => return None,
            [ESC, b'[', b'<', report @ .., b'M'] => mouse_report(report),
            [ESC, b'[' | b'O', .., b'A'] => Some(TerminalEvent::Arrow(-1, 0)),
            [ESC, b'[' | b'O', .., b'B'] => Some(TerminalEvent::Arrow(1, 0)),
            [ESC, b'[' | b'O', .., b'C'] => Some(TerminalEvent::Arrow(0, 1)),
            [ESC, b'[' | b'O', .., b'D'] => Some(TerminalEvent::Arrow(0, -1)),
            [ESC, ESC] => {
                // The second may begin a sequence.
                self.pending.pop();
                return Some(TerminalEvent::Escape);
            }
            [ESC, ..] => None,
            _ => Some(TerminalEvent::Key(byte)),
        };
        self.pending.clear();
        input
    }
}

fn mouse_report(report: &[u8]) -> Option<TerminalEvent> {
    let mut numbers = std::str::from_utf8(report).ok()?.split(';').map(|number| number.parse().ok());
    let (button, col, row) = (numbers.next()??, numbers.next()??, numbers.next()??);
    mouse(button, row, col)
}

fn mouse(button: usize, row: usize, col: usize) -> Option<TerminalEvent> {
    match button {
        0 => Some(TerminalEvent::Press(row, col)),
        32 => Some(TerminalEvent::Drag(row, col)),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::TerminalEvent::*;
    use super::*;

    #[test]
    fn sequences_are_understood_wherever_they_are_split() {
        let bytes =
            b"x\x1b[A\x1bOC\x1b[3~\x1bq\x1b[<0;12;5M\x1b[<32;14;5M\x1b[<0;14;5m\x1b[<64;1;1M\x1b[M q#";
        for split in 0..bytes.len() {
            let mut decoder = KeyDecoder::default();
            assert_eq!(
                [decoder.feed(&bytes[..split]), decoder.feed(&bytes[split..])].concat(),
                [Key(b'x'), Arrow(-1, 0), Arrow(0, 1), Press(5, 12), Drag(5, 14), Press(3, 81)]
            );
        }
    }

    #[test]
    fn escape_is_a_key_only_if_nothing_follows() {
        let mut decoder = KeyDecoder::default();
        assert_eq!((decoder.feed(b"\x1b"), decoder.time_out()), (vec![], Some(Escape)));
        assert_eq!((decoder.feed(b"[\x1b["), decoder.time_out()), (vec![Key(b'[')], None));
    }
}
