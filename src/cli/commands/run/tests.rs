//! Which pictures are shown and when, in simulated time.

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
    /// The driver's delay before each write to the bus.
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
            self.emulator.note_silence(self.now);
            self.look();
        }
        self.now = end;
        self
    }

    fn look(&mut self) {
        let Some(picture) = self.emulator.finished.take() else { return };
        let mut screen = Screen::new(self.settings.geometry, self.settings.rom);
        Frame::new().print(UNTOUCHED).apply(&mut screen).unwrap();
        picture.draw(&mut screen, None, &self.settings);
        let rows: Vec<_> = screen.panel().text().iter().map(|row| row.trim().to_string()).collect();
        self.shown.push((self.now, rows.join("|")));
    }

    fn sleep(&mut self, milliseconds: u64) -> &mut Self {
        self.pass(Duration::from_millis(milliseconds))
    }

    fn send(&mut self, rs: u8, bytes: &[u8]) -> &mut Self {
        for nibble in bytes.iter().flat_map(|byte| [byte & 0xf0, byte << 4]) {
            for e in [0, 4, 0] {
                self.pass(self.pace);
                self.emulator.call(Call::Write((1, 0x27), &[nibble | 8 | e | rs]), self.now);
                self.look();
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

    /// Like RPLCD, it skips a cell that is as in `cache` by setting the address.
    fn row(&mut self, row: u8, text: &str, cache: &str) -> &mut Self {
        self.send(0, &[0x80 | row << 6]);
        for (col, letter) in text.bytes().enumerate() {
            match cache.as_bytes().get(col) == Some(&letter) {
                true => self.send(0, &[0x81 + (row << 6) + col as u8]),
                false => self.send(1, &[letter]),
            };
        }
        self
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

fn weights(tenths: u32) -> [String; 2] {
    [tenths, tenths + 5000].map(|tenths| format!("Weight {}.{}", tenths / 10, tenths % 10))
}

#[test]
fn only_screens_at_which_a_generated_program_rested_are_shown() {
    for seed in 0..300 {
        let mut random = fastrand::Rng::with_seed(seed);
        let pace = Duration::from_micros(random.choice([0, 50, 500, 2000, 5000]).unwrap());
        let (clears, skips) = (random.bool(), random.bool());
        let rest = random.choice([20, 30, 45, 60, 100, 250, 1000]).unwrap();
        // A sensor is read before one of the rows, or not at all.
        let (sensor_row, reading) = (random.u8(..4), random.u64(5..70));
        let about = format!(
            "seed {seed}: {pace:?}, clears {clears}, skips {skips}, rest {rest}, {sensor_row} {reading}"
        );

        let mut program = Program::new(pace);
        program.reset();
        let (mut old, mut whole, mut halves) = (<[String; 2]>::default(), Vec::new(), Vec::new());
        for round in 0..12 {
            let new = weights(1995 + round * random.choice([1, 1, 11]).unwrap());
            if clears {
                program.clear();
                old = Default::default();
            }
            for row in 0..2 {
                if sensor_row == row {
                    program.sleep(reading);
                }
                program.row(row, &new[row as usize], if skips { &old[row as usize] } else { "" });
            }
            // After a Clear, half a screen is a blink. Only the first cannot be known to be unfinished.
            if sensor_row == 1 && (!clears || round == 0) {
                halves.push(format!("{}|{}", new[0], old[1]));
            }
            whole.push(new.join("|"));
            let last_byte = program.now;
            program.sleep(rest);
            if rest >= 100 && round > 1 {
                let (time, screen) = program.shown.last().unwrap();
                assert!(
                    *time <= last_byte + Duration::from_millis(55) && *screen == new.join("|"),
                    "{about}"
                );
            }
            old = new;
        }
        let mut screens = program.sleep(1000).screens();
        screens.retain(|screen| {
            !halves.iter().any(|half| half == screen) || whole.iter().any(|it| it == screen)
        });
        assert!(screens.iter().all(|screen| whole.iter().any(|it| it == screen)), "{about}: {screens:?}");
        if rest >= 100 || sensor_row > 1 {
            screens.dedup();
            whole.dedup();
            assert_eq!(screens, whole, "{about}");
        }
    }
}

#[test]
fn a_stall_in_the_middle_of_a_number_is_no_rest() {
    let mut program = Program::new(PACES[1]);
    program.reset().rows("199.9").sleep(30).rows("199.9").sleep(30);
    program
        .send(0, &[0x80])
        .send(1, b"200")
        .sleep(80)
        .send(1, b".0")
        .send(0, &[0xc0])
        .send(1, b"200.0")
        .sleep(500);
    assert_eq!(program.screens(), ["199.9|199.9", "200.0|200.0"]);
}

#[test]
fn text_that_is_typed_out_shows_letter_by_letter() {
    let mut program = Program::new(PACES[1]);
    program.reset();
    b"Hello".iter().for_each(|&letter| _ = program.send(1, &[letter]).sleep(30));
    assert_eq!(program.sleep(500).screens(), ["He|", "Hel|", "Hell|", "Hello|"]);
}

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
fn a_program_that_never_rests_is_shown_at_the_end_of_a_lap() {
    let laps: [fn(&mut Program, &str, &str); 4] = [
        |program, text, _| _ = program.clear().rows(text),
        |program, text, _| _ = program.rows(text),
        |program, text, old| _ = program.row(0, text, old).row(1, text, old),
        // RPLCD's "\r\n" goes back to the start of the row first.
        |program, text, _| _ = program.row(0, text, "").send(0, &[0x80]).row(1, text, ""),
    ];
    for (pace, (kind, lap)) in
        PACES.into_iter().flat_map(|pace| laps.into_iter().enumerate().map(move |it| (pace, it)))
    {
        let mut program = Program::new(pace);
        let mut times = vec![program.reset().now];
        let text = |number: u32| format!("{number:08}");
        for number in 1..=300 {
            lap(&mut program, &text(number), &if number == 1 { String::new() } else { text(number - 1) });
        }
        let lap_time = (program.now - times[0]) / 300;
        times.extend(program.shown.iter().map(|(time, _)| *time).chain([program.now]));
        let longest = times.windows(2).map(|pair| pair[1] - pair[0]).max().unwrap();
        assert!(longest <= Duration::from_millis(100) + 3 * lap_time, "{pace:?} {kind}: {longest:?}");
        assert!(program.screens().iter().all(|screen| screen[..8] == screen[9..]), "{pace:?} {kind}");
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
fn a_byte_of_text_that_is_cut_short_does_not_break_the_cleanup() {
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
