//! Finds Unicode's directional isolates in a text, and marks the symbols inside them.

use super::{Isolate, Token};

/// Follows the isolates of a text. Only the outermost count, and each takes the direction of its first letter.
#[derive(Debug, Default)]
pub struct Isolates {
    closed: usize,
    depth: usize,
    /// Where the tokens start that have yet to be enclosed.
    from: usize,
}

impl Isolates {
    pub fn is_boundary(character: char) -> bool {
        matches!(character, '\u{2066}'..='\u{2069}')
    }

    /// Notes that the tokens already in `out` are outside any isolate of this text.
    pub fn start_after(&mut self, out: &[Token]) {
        self.from = out.len();
    }

    pub fn enclose_new(&mut self, out: &mut [Token]) {
        if self.depth > 0 {
            for token in out.iter_mut().skip(self.from) {
                if let Token::Symbol(symbol) = token {
                    Isolate::numbered(self.closed).enclose(symbol);
                }
            }
        }
        self.start_after(out);
    }

    pub fn cross(&mut self, boundary: char, out: &mut [Token]) {
        self.enclose_new(out);
        match (boundary, self.depth) {
            ('\u{2069}', ..=1) => self.close(out),
            ('\u{2069}', _) => self.depth -= 1,
            _ => self.depth = self.depth.saturating_add(1),
        }
    }

    /// Ends all that are open, as the end of a line does.
    pub fn close(&mut self, out: &mut [Token]) {
        self.enclose_new(out);
        if std::mem::take(&mut self.depth) > 0 {
            self.closed = self.closed.wrapping_add(1);
        }
    }
}
