//! Keeps a program running, for each line or JSON document that it prints.

use std::io::Read;
use std::process::ChildStdout;
use std::thread;
use std::time::{Duration, Instant};

use super::child::Watch;
use super::runner::{Programs, Purpose};
use crate::linux::backoff::Backoff;
use crate::pages::status::read::reading::{MAX_BYTES, Outcome, Reading};
use crate::text::{Decoder, RecordSplitter};

const FIRST_PAUSE: Duration = Duration::from_secs(1);
const LONGEST_PAUSE: Duration = Duration::from_secs(30);
/// A program that has run this long was working, so its pause starts short again.
const STEADY: Duration = Duration::from_secs(10);
/// The least time between two reads, which keeps a flood from taking the processor and the bus.
const READ_GAP: Duration = Duration::from_millis(25);

/// Restarts the program whenever it exits. Its last line stays as the value, unless it fails without printing anything.
pub fn keep_running(programs: &Programs, argv: &[String], deliver: &dyn Fn(Outcome)) {
    let mut backoff = Backoff::new(FIRST_PAUSE, LONGEST_PAUSE);
    while !programs.is_stopped() {
        let (start, restarts) = (Instant::now(), programs.restarts());
        let ran = programs.run(argv, Purpose::Followed, |pipe, child| read_lines(pipe, child, deliver));
        let was_restarted = programs.restarts() != restarts;
        match ran {
            _ if was_restarted => {}
            Ok((0, exit)) if !exit.status.success() => deliver(Err(exit.failure())),
            Ok(_) => {}
            Err(reason) => deliver(Err(reason)),
        }
        if was_restarted || start.elapsed() >= STEADY {
            backoff.reset();
        }
        programs.pause(backoff.next_pause(), restarts);
    }
}

/// Returns, once the program or its output has ended, how many lines were delivered.
fn read_lines(pipe: &mut ChildStdout, child: &mut Watch, deliver: &dyn Fn(Outcome)) -> usize {
    let (mut decoder, mut splitter) = (Decoder::default(), RecordSplitter::default());
    let (mut buffer, mut delivered) = (vec![0; MAX_BYTES], 0_usize);
    let mut next_read = Instant::now();
    loop {
        let seen = child.wait(Some(pipe), None);
        thread::sleep(next_read.saturating_duration_since(Instant::now()));
        next_read = Instant::now() + READ_GAP;
        let count = if seen.has_output { pipe.read(&mut buffer).unwrap_or(0) } else { 0 };
        let has_ended = count == 0 || seen.has_exited;
        let mut text = String::new();
        decoder.feed(&buffer[..count], &mut text);
        if has_ended {
            decoder.finish(&mut text);
        }
        if let Some(newest) = splitter.split(&text, has_ended).last() {
            deliver(Ok(Reading::of_record(&newest.text)));
            delivered = delivered.saturating_add(1);
        }
        if has_ended {
            // Its output closes a moment before it exits, and killing it then would look like failure.
            child.wait(None, Some(Instant::now() + FIRST_PAUSE));
            return delivered;
        }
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
    fn only_the_newest_whole_line_is_kept() {
        assert_eq!(follow(r"printf 'old\ncaf\303\251\r\nunfinished'; sleep 6000", 1)[0], "café");
    }
}
