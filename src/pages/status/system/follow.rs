//! Keeps a program running, for each line that it prints.

use std::io::Read;
use std::os::fd::AsFd;
use std::process::ChildStdout;
use std::thread;
use std::time::{Duration, Instant};

use rustix::event::{PollFd, PollFlags, poll};
use rustix::io::Errno;
use rustix::process::{Pid, PidfdFlags, pidfd_open};

use super::MAX_BYTES;
use super::program::{Programs, exits_by};
use crate::pages::status::reading::Reading;
use crate::text::Decoder;

const FIRST_PAUSE: Duration = Duration::from_secs(1);
const LONGEST_PAUSE: Duration = Duration::from_secs(30);
/// A program that has run this long was working, so its pause starts short again.
const STEADY: Duration = Duration::from_secs(10);
/// The least time between two reads, which keeps a flood from taking the processor and the bus.
const READ_GAP: Duration = Duration::from_millis(25);

/// Its last line stands while it is restarted, until it fails without printing.
pub fn keep_running(programs: &Programs, argv: &[String], deliver: &dyn Fn(Option<Reading>)) {
    let mut pause = Duration::ZERO;
    while !programs.is_stopped() {
        let start = Instant::now();
        let ran = programs.run(argv, |pipe, leader| read_lines(pipe, leader, deliver));
        if ran.is_none_or(|(lines, status)| lines == 0 && !status.success()) {
            deliver(None);
        }
        pause = back_off(pause, start.elapsed());
        programs.pause(pause);
    }
}

fn back_off(last_pause: Duration, ran_for: Duration) -> Duration {
    if ran_for >= STEADY { FIRST_PAUSE } else { (last_pause * 2).clamp(FIRST_PAUSE, LONGEST_PAUSE) }
}

/// Returns, once the program or its output has ended, how many lines were delivered.
fn read_lines(pipe: &mut ChildStdout, leader: Pid, deliver: &dyn Fn(Option<Reading>)) -> usize {
    // Something that it left in the background may hold the pipe open. Linux has had pidfd since 5.3.
    let exit = pidfd_open(leader, PidfdFlags::empty()).ok();
    let (mut lines, mut buffer, mut delivered) = (NewestLine::default(), vec![0; MAX_BYTES], 0_usize);
    let mut next_read = Instant::now();
    loop {
        let watched = [Some(pipe.as_fd()), exit.as_ref().map(AsFd::as_fd)];
        let mut watched: Vec<_> = watched.iter().flatten().map(|fd| PollFd::new(fd, PollFlags::IN)).collect();
        let has_output = match poll(&mut watched, None) {
            Err(Errno::INTR) => continue,
            polled => polled.is_ok() && !watched[0].revents().is_empty(),
        };
        let has_exited = watched.get(1).is_some_and(|exit| !exit.revents().is_empty());
        thread::sleep(next_read.saturating_duration_since(Instant::now()));
        next_read = Instant::now() + READ_GAP;
        let count = if has_output { pipe.read(&mut buffer).unwrap_or(0) } else { 0 };
        let mut line = lines.feed(&buffer[..count]);
        let has_ended = count == 0 || has_exited;
        if has_ended {
            line = lines.finish().or(line);
        }
        if let Some(line) = line {
            deliver(Some(Reading::first_line(&line)));
            delivered = delivered.saturating_add(1);
        }
        if has_ended {
            // Its output closes a moment before it exits, and killing it then would look like failure.
            exits_by(leader, Instant::now() + FIRST_PAUSE);
            return delivered;
        }
    }
}

/// Splits at LF, CRLF or CR. A line is cut a little past [`MAX_BYTES`].
#[derive(Default)]
struct NewestLine {
    decoder: Decoder,
    partial: String,
    after_return: bool,
}

impl NewestLine {
    /// The last line that `bytes` complete.
    fn feed(&mut self, bytes: &[u8]) -> Option<String> {
        let (mut text, mut newest) = (String::new(), None);
        self.decoder.feed(bytes, &mut text);
        for character in text.chars() {
            match (std::mem::replace(&mut self.after_return, character == '\r'), character) {
                (true, '\n') => {}
                (_, '\n' | '\r') => newest = Some(std::mem::take(&mut self.partial)),
                _ if self.partial.len() < MAX_BYTES => self.partial.push(character),
                _ => {}
            }
        }
        newest
    }

    /// A last line that had no end.
    fn finish(&mut self) -> Option<String> {
        self.decoder.finish(&mut self.partial);
        Some(std::mem::take(&mut self.partial)).filter(|line| !line.is_empty())
    }
}

#[cfg(test)]
mod tests {
    use std::cell::RefCell;

    use super::*;

    /// The first `count` readings of a script, which gets a file of its own as `$0`.
    fn follow(script: &str, count: usize) -> Vec<String> {
        let (programs, seen) = (Programs::default(), RefCell::new(Vec::new()));
        let folder = tempfile::tempdir().unwrap();
        let argv = ["sh", "-c", script, folder.path().join("ran").to_str().unwrap()].map(String::from);
        keep_running(&programs, &argv, &|reading| {
            seen.borrow_mut().push(reading.map_or("none".into(), |reading| reading.text));
            if seen.borrow().len() == count {
                programs.stop();
            }
        });
        seen.take()
    }

    #[test]
    fn a_line_stands_until_the_program_fails_without_printing() {
        let script = r#"[ -e "$0" ] && exit 1; : >"$0"; printf 'no end'; exit 1"#;
        assert_eq!(follow(script, 2), ["no end", "none"]);
    }

    #[test]
    fn it_is_restarted_though_its_background_holds_the_pipe() {
        assert_eq!(follow("sleep 6000 & echo up", 2), ["up", "up"]);
    }

    #[test]
    fn the_pause_doubles_until_the_program_works() {
        let pauses =
            std::iter::successors(Some(Duration::ZERO), |&last| Some(back_off(last, Duration::ZERO)));
        assert!(pauses.skip(1).take(7).map(|pause| pause.as_secs()).eq([1, 2, 4, 8, 16, 30, 30]));
        assert_eq!(back_off(LONGEST_PAUSE, STEADY), FIRST_PAUSE);
    }

    #[test]
    fn only_the_newest_whole_line_is_kept() {
        let mut lines = NewestLine::default();
        let fed = [&b"old\nnew\r"[..], b"\ncaf\xc3", b"\xa9\n", b"\n"].map(|bytes| lines.feed(bytes));
        assert_eq!(fed, [Some("new".into()), None, Some("café".into()), Some(String::new())]);
        lines.feed(&vec![b'x'; MAX_BYTES * 3]);
        assert_eq!(lines.finish().unwrap().len(), MAX_BYTES);
    }
}
