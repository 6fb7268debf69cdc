//! Which pictures are shown and when, on a clock of the tests' own.

use std::time::{Duration, Instant};

use super::emulator::{Call, Emulator};
use super::wiring;
use crate::driver::lcd::Frame;
use crate::driver::screen::Screen;
use crate::linux::settings::{Layer, Settings, Sources};

/// What was on the display before the program started.
const UNTOUCHED: &str = "Untouched";

/// A program on the common backpack.
struct Program {
    emulator: Emulator,
    settings: Settings,
    now: Instant,
    /// What one byte on the bus takes it.
    pace: Duration,
    shown: Vec<(Instant, String)>,
}

impl Program {
    fn new(pace: Duration) -> Self {
        let sources = Sources::without_files(Layer::default(), &|_| None);
        let settings = Settings::resolve(&sources).unwrap();
        let emulator = Emulator::new(&wiring::displays(None, &sources).unwrap(), settings.geometry);
        Self { emulator, settings, now: Instant::now(), pace, shown: Vec::new() }
    }

    fn pass(&mut self, time: Duration) -> &mut Self {
        let end = self.now + time;
        while let Some(due) = self.emulator.due().filter(|&due| due <= end) {
            self.now = self.now.max(due);
            let mut screen = Screen::new(self.settings.geometry, self.settings.rom);
            Frame::new().print(UNTOUCHED).apply(&mut screen).unwrap();
            self.emulator.take_picture(self.now).unwrap().draw(&mut screen, None, &self.settings);
            let rows: Vec<_> = screen.panel().text().iter().map(|row| row.trim().to_string()).collect();
            self.shown.push((self.now, rows.join("|")));
        }
        self.now = end;
        self
    }

    fn sleep(&mut self, milliseconds: u64) -> &mut Self {
        self.pass(Duration::from_millis(milliseconds))
    }

    fn send(&mut self, rs: u8, bytes: &[u8]) -> &mut Self {
        for nibble in bytes.iter().flat_map(|byte| [byte & 0xf0, byte << 4]) {
            for e in [0, 4, 0] {
                self.pass(self.pace);
                self.emulator.call(Call::Write((1, 0x27), &[nibble | 8 | e | rs]), self.now);
            }
        }
        self
    }

    fn reset(&mut self) -> &mut Self {
        self.send(0, &[0x33, 0x32, 0x28, 0x08, 0x01, 0x06, 0x0c])
    }

    fn clear(&mut self) -> &mut Self {
        self.send(0, &[1])
    }

    fn rows(&mut self, text: &str) -> &mut Self {
        self.send(0, &[0x80]).send(1, text.as_bytes()).send(0, &[0xc0]).send(1, text.as_bytes())
    }

    fn screens(&self) -> Vec<&str> {
        let mut screens: Vec<_> = self.shown.iter().map(|(_, screen)| screen.as_str()).collect();
        screens.retain(|screen| !screen.starts_with(UNTOUCHED));
        screens.dedup();
        screens
    }
}

const PACES: [Duration; 3] =
    [Duration::from_micros(10), Duration::from_micros(500), Duration::from_millis(4)];

#[test]
fn a_clear_or_a_reset_that_text_follows_is_never_seen() {
    for pace in PACES {
        for (rest, reading) in [(0, 0), (0, 30), (40, 30), (100, 0), (1000, 30), (1000, 90)] {
            let mut program = Program::new(pace);
            for round in 0..20 {
                if round % 5 == 0 {
                    program.reset().sleep(200)
                } else {
                    program.clear().sleep(reading)
                };
                program.rows(&format!("{round:016}")).sleep(rest);
            }
            program.sleep(1000);
            let screens = program.screens();
            let is_whole = |screen: &&str| screen.len() == 33 && screen[..16] == screen[17..];
            assert!(screens.iter().all(is_whole), "{pace:?} {rest} {reading}: {screens:?}");
            assert!(screens.last().unwrap().ends_with("19") && (rest < 200 || screens.len() == 20));
        }
    }
}

#[test]
fn a_screen_that_is_left_blank_is_seen() {
    let mut program = Program::new(PACES[1]);
    program.reset().rows("on").sleep(300).clear().sleep(300).rows("on").sleep(300).reset().sleep(1000);
    assert_eq!(program.screens(), ["on|on", "|", "on|on", "|"]);

    program.rows("on").sleep(300);
    (0..100).for_each(|_| _ = program.clear().sleep(20));
    assert_eq!(program.screens().last(), Some(&"|"));
}

#[test]
fn a_change_is_due_soon_after_its_last_byte() {
    for (clears, limit) in [(true, 120), (false, 50)] {
        let mut program = Program::new(PACES[1]);
        program.reset().rows("one").sleep(1000);
        if clears {
            program.clear();
        }
        program.rows("two").sleep(limit);
        assert_eq!(program.screens(), ["one|one", "two|two"]);
    }
}

#[test]
fn a_program_that_never_pauses_is_shown_several_times_a_second() {
    let rounds: [fn(&mut Program, &str); 3] = [
        |program, text| _ = program.clear().rows(text),
        |program, text| _ = program.rows(text),
        |program, text| _ = program.send(1, text.as_bytes()),
    ];
    for (kind, round) in rounds.into_iter().enumerate() {
        let mut program = Program::new(Duration::from_micros(100));
        let start = program.reset().now;
        for number in 0..500 {
            round(&mut program, &format!("{number:016}"));
        }
        let times: Vec<_> = [start].into_iter().chain(program.shown.iter().map(|(time, _)| *time)).collect();
        let longest = times
            .windows(2)
            .map(|pair| pair[1] - pair[0])
            .chain([program.now - times[times.len() - 1]])
            .max();
        assert!(longest <= Some(Duration::from_millis(200)), "{kind}: {longest:?}");
    }
}

#[test]
fn any_bytes_make_a_picture_that_can_be_drawn() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut program = Program::new(PACES[2]);
    for _ in 0..20_000 {
        program.emulator.call(Call::Write((1, 0x27), &[random.u8(..)]), program.now);
        program.sleep(random.u64(..8));
    }
    program.send(0, &[0x33, 0x33]).reset().rows("Hello").sleep(200);
    assert_eq!(program.screens().last(), Some(&"Hello|Hello"));
}

#[test]
fn a_byte_of_text_that_is_cut_short_does_not_spoil_the_cleanup() {
    let levels = [0x49, 0x4d, 0x49, 0x19, 0x1d, 0x19];
    for sent in 0..levels.len() {
        let mut program = Program::new(PACES[1]);
        program.reset().rows("one");
        for level in &levels[..sent] {
            program.emulator.call(Call::Write((1, 0x27), &[*level]), program.now);
        }
        program.clear().rows("Bye").sleep(200);
        assert_eq!(program.screens().last(), Some(&"Bye|Bye"), "{sent}");
    }
}
