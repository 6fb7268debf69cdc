//! The lines of `--trace`. They are kept for the caller, since printing could block while the lock is held.

use std::fmt;

use crate::driver::hd44780::Byte;

/// `None` while tracing is off.
pub struct Trace(Option<Vec<String>>);

impl Trace {
    pub fn new(on: bool) -> Self {
        Self(on.then(Vec::new))
    }

    pub fn line(&mut self, line: fmt::Arguments) {
        if let Some(lines) = &mut self.0 {
            lines.push(line.to_string());
        }
    }

    pub fn byte(&mut self, byte: Byte, meaning: impl fmt::Display) {
        match byte {
            Byte::Command(bits) => self.line(format_args!("command {bits:#04x}  {meaning}")),
            Byte::Data(bits) => self.line(format_args!("data    {bits:#04x}  {meaning}")),
        }
    }

    pub fn take(&mut self) -> Vec<String> {
        self.0.as_mut().map(std::mem::take).unwrap_or_default()
    }
}
