//! Splits bytes into lines as they arrive, in constant memory.

/// A line ends at LF, CRLF or CR.
#[derive(Debug)]
pub struct LineSplitter {
    max_bytes: usize,
    partial: Vec<u8>,
    after_return: bool,
    /// Set while the rest of an overlong line is being dropped.
    is_skipping: bool,
}

impl LineSplitter {
    pub fn new(max_bytes: usize) -> Self {
        Self { max_bytes, partial: Vec::new(), after_return: false, is_skipping: false }
    }

    /// Hands on each line that `bytes` completes. One that grows past the limit is handed on at once, as far as it
    /// has come, and the rest of it is dropped.
    pub fn feed<E>(&mut self, bytes: &[u8], mut take: impl FnMut(&[u8]) -> Result<(), E>) -> Result<(), E> {
        for piece in bytes.split_inclusive(|byte| matches!(byte, b'\n' | b'\r')) {
            let is_end_of_crlf = self.after_return && piece == b"\n";
            self.after_return = piece.ends_with(b"\r");
            let (text, ends) = match piece {
                _ if is_end_of_crlf => continue,
                [text @ .., b'\n' | b'\r'] => (text, true),
                text => (text, false),
            };
            if self.is_skipping {
                self.is_skipping = !ends;
                continue;
            }
            self.partial.extend_from_slice(text);
            if ends || self.partial.len() > self.max_bytes {
                self.is_skipping = !ends;
                let taken = take(&self.partial);
                self.partial.clear();
                taken?;
            }
        }
        Ok(())
    }

    /// As [`Self::feed`], for a few lines at a time.
    pub fn split(&mut self, bytes: &[u8]) -> Vec<Vec<u8>> {
        let mut lines = Vec::new();
        let Ok(()) = self.feed(bytes, |line| {
            lines.push(line.to_vec());
            Ok::<(), std::convert::Infallible>(())
        });
        lines
    }

    /// A last line that had no end.
    pub fn finish(&mut self) -> Option<Vec<u8>> {
        Some(std::mem::take(&mut self.partial)).filter(|line| !line.is_empty())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lines_are_the_same_however_they_arrive() {
        let bytes = b"a\r\n\nb\rfour\ntoo long\r\nc\nd";
        for size in 1..=bytes.len() {
            let mut splitter = LineSplitter::new(4);
            let mut lines: Vec<_> = bytes.chunks(size).flat_map(|piece| splitter.split(piece)).collect();
            lines.extend(splitter.finish());
            assert!(lines[4].len() > 4 && b"too long".starts_with(&lines.remove(4)));
            assert_eq!(lines, [&b"a"[..], b"", b"b", b"four", b"c", b"d"]);
        }
    }
}
