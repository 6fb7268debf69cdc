//! A display on the testbed's board, and lcdctl told how it is wired.
//!
//! What is printed here is shown only for a test that fails, as the story of how it got there.

mod input;
mod machine;
mod process;
mod report;
mod wiring;

use std::fs::File;
use std::io::Read;
use std::process::{Command, Stdio};
use std::time::Duration;

use rustix::fs::{Mode, OFlags, open};
use rustix::pty::{OpenptFlags, openpt, ptsname, unlockpt};

pub use input::*;
pub use machine::*;
pub use process::*;
pub use report::*;
pub use wiring::*;

/// Longer than any pause within a frame.
const QUIET: Duration = Duration::from_millis(200);
/// As short as a quick finger's.
const BETWEEN_PRESSES: Duration = Duration::from_millis(80);

/// Dropping it checks for `faults 0`, so every test does.
pub struct Lcd {
    board: &'static str,
    options: &'static str,
}

impl Lcd {
    /// Just powered on, on a machine where lcdctl has never run. The chip is the slow one unless told.
    pub fn new(wiring: Wiring) -> Self {
        machine::reset();
        Self::wire("/proc/lcd", wiring)
    }

    /// Another display on the same I2C bus, or on the same GPIO lines but for E.
    pub fn second(wiring: Wiring) -> Self {
        Self::wire("/proc/lcd2", wiring)
    }

    fn wire(board: &'static str, wiring: Wiring) -> Self {
        let lcd = Self { board, options: wiring.options };
        lcd.inject(&format!("wire chip=slow {}", wiring.board));
        lcd
    }

    /// Gives the board one of its commands, such as `glitch`.
    pub fn inject(&self, command: &str) -> &Self {
        println!("{}: {command}", self.board);
        std::fs::write(self.board, command).unwrap();
        self
    }

    /// Presses a button for 80 ms, with bounce: a GPIO line's number, or a name on the plate such as `up`.
    pub fn press(&self, button: &str) -> &Self {
        self.inject(&format!("press {button}"));
        std::thread::sleep(BETWEEN_PRESSES);
        self
    }

    #[track_caller]
    pub fn zero_counters(&self) -> &Self {
        self.assert_no_faults();
        self.inject("zero")
    }

    /// For after a test has provoked faults. It zeroes the other counters too.
    pub fn forgive_faults(&self) -> &Self {
        self.inject("zero")
    }

    /// The line is split as a shell would, and follows the wiring's options.
    pub fn command(&self, user: User, line: &str) -> Command {
        let line = format!("{} {line}", self.options);
        println!("{user:?}$ lcdctl {line}");
        let mut command = user.command("lcdctl");
        command.args(shlex::split(&line).unwrap());
        command
    }

    pub fn start(&self, line: &str) -> Running {
        Running::start(&mut self.command(User::Root, line))
    }

    #[track_caller]
    pub fn attempt_as(&self, user: User, line: &str) -> Outcome {
        Running::start(&mut self.command(user, line)).finish()
    }

    #[track_caller]
    pub fn attempt(&self, line: &str) -> Outcome {
        self.attempt_as(User::Root, line)
    }

    /// It must succeed, print nothing, and break no rule.
    #[track_caller]
    pub fn run_as(&self, user: User, line: &str) -> &Self {
        self.attempt_as(user, line).succeeded_silently();
        self.assert_no_faults();
        self
    }

    #[track_caller]
    pub fn run(&self, line: &str) -> &Self {
        self.run_as(User::Root, line)
    }

    #[track_caller]
    pub fn pipe(&self, input: impl AsRef<[u8]>, line: &str) -> &Self {
        self.start(line).feed(input).finish().succeeded_silently();
        self
    }

    #[track_caller]
    pub fn output(&self, line: &str) -> String {
        self.attempt(line).succeeded()
    }

    /// Returns the exit status, and what was written to a standard error that is a terminal.
    pub fn on_terminal(&self, line: &str) -> (Option<i32>, String) {
        let window = openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY | OpenptFlags::CLOEXEC).unwrap();
        unlockpt(&window).unwrap();
        let flags = OFlags::RDWR | OFlags::NOCTTY | OFlags::CLOEXEC;
        let terminal = open(ptsname(&window, []).unwrap(), flags, Mode::empty()).unwrap();
        let status = self.command(User::Root, line).stdin(Stdio::null()).stderr(terminal).status().unwrap();
        // Once the terminal is closed, the read ends with an error.
        let mut said = Vec::new();
        let _ = File::from(window).read_to_end(&mut said);
        (status.code(), String::from_utf8_lossy(&said).into())
    }

    pub fn report(&self) -> Report {
        Report::read(self.board)
    }

    pub fn get(&self, key: &str) -> i64 {
        self.report().number(key)
    }

    /// Takes keys and values as the board gives them: `"cursor 1, blink 0"`.
    #[track_caller]
    pub fn assert_has(&self, expected: &str) -> &Self {
        let report = self.report();
        let keys = expected.split(", ").map(|pair| pair.split(' ').next().unwrap());
        let found: Vec<_> = keys.map(|key| format!("{key} {}", report.number(key))).collect();
        assert_eq!(found.join(", "), expected);
        self
    }

    /// Takes every row, drawn as [`Report::picture`] does. Trailing spaces may be left out.
    #[track_caller]
    pub fn assert_shows<const ROWS: usize>(&self, rows: [&str; ROWS]) -> &Self {
        let shown = self.report().picture();
        assert!(same_picture(&shown, &rows), "it shows {shown:#?}, not {rows:#?}");
        self
    }

    #[track_caller]
    pub fn wait_to_show<const ROWS: usize>(&self, rows: [&str; ROWS]) -> &Self {
        let shown = wait_until(|| same_picture(&self.report().picture(), &rows));
        assert!(shown, "it shows {:#?}, and never {rows:#?}", self.report().picture());
        self
    }

    /// Waits for the end of the frame that a running command may be sending.
    #[track_caller]
    pub fn wait_for_quiet(&self) -> &Self {
        let is_quiet = || {
            let before = self.traffic();
            std::thread::sleep(QUIET);
            self.traffic() == before
        };
        assert!((0..50).any(|_| is_quiet()), "the bus never rests");
        self
    }

    /// Returns soon after the next frame, which is as far from the one after as can be.
    #[track_caller]
    pub fn wait_for_frame(&self) -> &Self {
        let before = self.traffic();
        assert!(wait_until(|| self.traffic() != before), "nothing is sent");
        self.wait_for_quiet()
    }

    /// The plate's buttons are read all the time, so there only what reaches the display counts.
    fn traffic(&self) -> i64 {
        if self.options.contains("adafruit-plate") { self.get("pulses") } else { self.report().traffic() }
    }

    #[track_caller]
    fn assert_no_faults(&self) {
        let report = self.report();
        assert_eq!(report.number("faults"), 0, "{:?}", report.faults());
    }
}

impl Drop for Lcd {
    fn drop(&mut self) {
        if !std::thread::panicking() {
            self.assert_no_faults();
        }
    }
}

fn same_picture(shown: &[String], expected: &[&str]) -> bool {
    shown.iter().map(|row| row.trim_end()).eq(expected.iter().map(|row| row.trim_end()))
}

/// Rows of dots from a picture such as `".#.#."`, padded to eight.
pub fn dots(picture: &[&str]) -> Option<Vec<u8>> {
    let bits = |row: &&str| row.bytes().fold(0, |bits, dot| bits << 1 | u8::from(dot == b'#'));
    Some(picture.iter().map(bits).chain([0; 8]).take(8).collect())
}
