//! The terminal's arrow keys, Enter and Escape, standing in for a keypad.

use std::io::{self, IsTerminal};

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::process::getpgrp;
use rustix::stdio::stdin;
use rustix::termios::{
    LocalModes, OptionalActions, SpecialCodeIndex, Termios, tcgetattr, tcgetpgrp, tcsetattr,
};

use crate::linux::key::Key;

const ESC: u8 = 0x1b;
/// An arrow's bytes may come apart on a slow link. If no more come in this time, the key was Escape.
const SEQUENCE_TIME: Timespec = Timespec { tv_sec: 0, tv_nsec: 40_000_000 };
const MAX_BYTES: usize = 4096;

/// Standard input, unbuffered and without echo until this is dropped. Ctrl-C and Ctrl-Z keep their meaning.
pub struct Keyboard {
    /// The terminal's modes before we changed them.
    before: Option<Termios>,
}

impl Keyboard {
    /// `None` unless standard input is a terminal.
    pub fn open() -> Option<Self> {
        io::stdin().is_terminal().then_some(Self { before: None })
    }

    /// Call it before each wait: a shell puts the modes back when it stops a job. `None` in the background.
    pub fn descriptor(&mut self) -> Option<PollFd<'static>> {
        let mut modes = tcgetattr(stdin()).ok().filter(|_| !is_in_background())?;
        let by_lines = LocalModes::ICANON | LocalModes::ECHO;
        if modes.local_modes.intersects(by_lines) {
            self.before.get_or_insert_with(|| modes.clone());
            modes.local_modes -= by_lines;
            modes.special_codes[SpecialCodeIndex::VMIN] = 0;
            modes.special_codes[SpecialCodeIndex::VTIME] = 0;
            tcsetattr(stdin(), OptionalActions::Now, &modes).ok()?;
        }
        Some(PollFd::from_borrowed_fd(stdin(), PollFlags::IN))
    }

    pub fn take_keys(&mut self) -> Vec<Key> {
        let mut bytes = Vec::new();
        while let Some(input) = self.descriptor().filter(|_| bytes.len() < MAX_BYTES) {
            let is_cut = matches!(bytes[..], [.., ESC] | [.., ESC, b'[' | b'O']);
            let patience = if is_cut { SEQUENCE_TIME } else { Timespec::default() };
            let mut chunk = [0; 64];
            let is_ready = poll(&mut [input], Some(&patience)) == Ok(1);
            match is_ready.then(|| rustix::io::read(stdin(), &mut chunk)) {
                Some(Ok(count @ 1..)) => bytes.extend(&chunk[..count]),
                _ => break,
            }
        }
        decode(&bytes)
    }
}

impl Drop for Keyboard {
    fn drop(&mut self) {
        if let Some(modes) = self.before.as_ref().filter(|_| !is_in_background()) {
            // This fails only if the terminal has gone.
            let _ = tcsetattr(stdin(), OptionalActions::Now, modes);
        }
    }
}

/// There, reading the terminal or changing its modes would stop the process.
fn is_in_background() -> bool {
    tcgetpgrp(stdin()).is_ok_and(|foreground| foreground != getpgrp())
}

fn decode(bytes: &[u8]) -> Vec<Key> {
    let (mut bytes, mut keys) = (bytes.iter().copied().peekable(), Vec::new());
    while let Some(byte) = bytes.next() {
        keys.extend(match byte {
            b'\r' | b'\n' => Some(Key::Enter),
            ESC if bytes.next_if(|next| b"[O".contains(next)).is_none() => Some(Key::Escape),
            ESC => match bytes.find(|byte| (b'@'..=b'~').contains(byte)) {
                Some(b'A') => Some(Key::Up),
                Some(b'B') => Some(Key::Down),
                Some(b'C') => Some(Key::Right),
                Some(b'D') => Some(Key::Left),
                _ => None,
            },
            _ => None,
        });
    }
    keys
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn other_keys_and_their_sequences_are_passed_over() {
        let keys = decode(b"\x1b[Aq\x1bOB\x1b[3~\x1b[1;5CA\x1b\x1b[D\n\x1b");
        assert_eq!(keys, [Key::Up, Key::Down, Key::Right, Key::Escape, Key::Left, Key::Enter, Key::Escape]);
    }
}
