//! The terminal's keyboard, standing in for a keypad.

use std::io::{self, IsTerminal};
use std::os::fd::BorrowedFd;

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::process::getpgrp;
use rustix::stdio::stdin;
use rustix::termios::{
    LocalModes, OptionalActions, SpecialCodeIndex, Termios, tcgetattr, tcgetpgrp, tcsetattr,
};

use super::decoder::{KeyDecoder, TerminalEvent};
use crate::linux::key::Key;
use crate::linux::keypad::{BACKSPACE, Stroke};

/// An arrow's bytes may come apart on a slow link. If no more come in this time, the key was Escape.
const SEQUENCE_TIME: Timespec = Timespec { tv_sec: 0, tv_nsec: 40_000_000 };
const MAX_READS: usize = 64;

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
        if is_in_background(stdin()) {
            return None;
        }
        let mut modes = tcgetattr(stdin()).ok()?;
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

    pub fn take_keys(&mut self) -> Vec<Stroke> {
        let (mut decoder, mut inputs) = (KeyDecoder::default(), Vec::new());
        for _ in 0..MAX_READS {
            let Some(descriptor) = self.descriptor() else { break };
            let timeout = if decoder.is_within_sequence() { SEQUENCE_TIME } else { Timespec::default() };
            if poll(&mut [descriptor], Some(&timeout)) != Ok(1) {
                break;
            }
            let mut bytes = [0; 64];
            let Ok(count @ 1..) = rustix::io::read(stdin(), &mut bytes) else { break };
            inputs.extend(decoder.feed(&bytes[..count]));
        }
        inputs.extend(decoder.time_out());
        inputs.into_iter().filter_map(key_of).collect()
    }
}

impl Drop for Keyboard {
    fn drop(&mut self) {
        if let (Some(modes), false) = (&self.before, is_in_background(stdin())) {
            // This fails only if the terminal has closed.
            let _ = tcsetattr(stdin(), OptionalActions::Now, modes);
        }
    }
}

/// A process in the background is stopped if it reads its terminal or changes the terminal's modes.
pub fn is_in_background(stream: BorrowedFd) -> bool {
    tcgetpgrp(stream).is_ok_and(|foreground| foreground != getpgrp())
}

fn key_of(input: TerminalEvent) -> Option<Stroke> {
    Some(Stroke::Key(match input {
        TerminalEvent::Key(b'\r' | b'\n') => Key::Enter,
        TerminalEvent::Key(character @ b' '..=BACKSPACE) => return Some(Stroke::Typed(character)),
        TerminalEvent::Escape => Key::Escape,
        TerminalEvent::Arrow(-1, _) => Key::Up,
        TerminalEvent::Arrow(1, _) => Key::Down,
        TerminalEvent::Arrow(_, -1) => Key::Left,
        TerminalEvent::Arrow(_, 1) => Key::Right,
        _ => return None,
    }))
}
