//! The real driver and buses against the simulator, with something going wrong at every pulse in turn.

use std::time::Duration;

use super::{Painter, Ram};
use crate::Result;
use crate::bus::{Bus, Chips, Clock, Expander, Found, Lamps, Parallel, Preset, Pulse};
use crate::controller::{Model, Wired};
use crate::hd44780::{Address, Timing};
use crate::screen::{Align, Screen};
use crate::sim::{Backpack, Board, Fault, Memory, Mishap, Speed};
use crate::text::{Rom, Shape, symbols};

/// A KS0066U at its slowest oscillator.
const SLOW_CHIP: Speed = Speed { instruction: 55_500, data: 61_200, clear: 2_175_000, ws0010: false };
const OLED: Model = Model::Ws0010 { font_table: 2 };

#[derive(Clone, Copy, Debug)]
enum Wires {
    Gpio4,
    Gpio8,
    I2c(&'static str, u32),
}

#[derive(Clone, Copy, Debug)]
struct Rig {
    wires: Wires,
    size: &'static str,
    reads: bool,
    controller: Model,
    timing: Timing,
    speed: Speed,
}

const fn rig(wires: Wires, size: &'static str, reads: bool) -> Rig {
    Rig { wires, size, reads, controller: Model::Hd44780, timing: Timing::SAFE, speed: SLOW_CHIP }
}

const fn oled(wires: Wires) -> Rig {
    Rig {
        controller: OLED,
        timing: Timing::micros(75, 6200),
        speed: Speed::WS0010,
        ..rig(wires, "16x2", false)
    }
}

const RIGS: [Rig; 11] = [
    rig(Wires::Gpio4, "16x2", false),
    rig(Wires::Gpio4, "20x4", true),
    rig(Wires::Gpio8, "16x2", true),
    rig(Wires::Gpio4, "40x4", false),
    rig(Wires::I2c("pcf8574", 100), "16x2", true),
    rig(Wires::I2c("mjkdz", 400), "20x4", true),
    rig(Wires::I2c("mcp23008", 400), "16x2", false),
    rig(Wires::I2c("adafruit-plate", 1000), "16x2", true),
    oled(Wires::Gpio4),
    oled(Wires::Gpio8),
    oled(Wires::I2c("pcf8574", 400)),
];

/// A display that stays powered from one run to the next.
struct Bench {
    rig: Rig,
    board: Board,
    backpack: Option<Backpack>,
}

impl Bench {
    fn new(rig: Rig) -> Self {
        let chips = screen(rig, &[]).geometry().controllers();
        let board = Board::new(vec![Memory::cold(); chips], rig.speed, matches!(rig.wires, Wires::Gpio8));
        let backpack = match rig.wires {
            Wires::I2c(name, khz) => {
                let preset = Preset::named(name).unwrap();
                Some(Backpack::new(
                    board.clone(),
                    rig.speed,
                    preset.expander.unwrap(),
                    preset.pins().unwrap(),
                    khz,
                ))
            }
            _ => None,
        };
        Self { rig, board, backpack }
    }

    fn bus(&self) -> Box<dyn Bus> {
        let (board, reads) = (self.board.clone(), self.rig.reads);
        match self.rig.wires {
            Wires::I2c(name, khz) => {
                let (preset, link) = (Preset::named(name).unwrap(), self.backpack.clone().unwrap());
                Box::new(Expander::new(
                    link,
                    board,
                    preset.expander.unwrap(),
                    preset.pins().unwrap(),
                    Some(khz),
                    reads,
                ))
            }
            wires => Box::new(Parallel::new(board.clone(), board, matches!(wires, Wires::Gpio8), reads)),
        }
    }

    fn painter(&self, bus: Box<dyn Bus>) -> Painter {
        let chips = Chips::first(self.board.memories().len());
        Painter::new(Wired::new(bus, self.rig.controller, self.rig.timing, chips, false))
    }

    /// What one process does.
    fn run(&self, screen: &Screen, cut_short: bool) -> Result<()> {
        self.run_on(self.bus(), screen, cut_short)
    }

    fn run_on(&self, bus: Box<dyn Bus>, screen: &Screen, cut_short: bool) -> Result<()> {
        let mut painter = self.painter(bus);
        painter.begin(screen, cut_short)?;
        painter.paint(screen, true)?;
        painter.end()
    }

    /// Judged by the datasheet's addresses, not by the code under test.
    fn shows(&self, screen: &Screen) -> bool {
        let memories = self.board.memories();
        let modes = |chip: &Memory| {
            (chip.on, chip.two_line, chip.increment, chip.cursor, chip.blink, chip.autoshift, chip.shift % 40)
        };
        let row_is_right = |(row, cells): (usize, &Vec<crate::screen::PanelCell>)| {
            let (chip, along) = if memories.len() == 2 { (row / 2, 0) } else { (0, row / 2 * cells.len()) };
            let codes = &memories[chip].ddram[row % 2 * 0x40 + along..];
            let dots = |code: u8| Shape::new(&memories[chip].cgram[usize::from(code) * 8..][..8]);
            cells
                .iter()
                .zip(codes)
                .all(|(cell, &code)| cell.code == code && (code >= 8 || cell.dots == dots(code)))
        };
        memories.iter().all(|chip| modes(chip) == (true, true, true, false, false, false, 0))
            && (memories[0].in_cgram, memories[0].address) == (false, 0)
            && screen.panel().rows.iter().enumerate().all(row_is_right)
    }
}

fn screen(rig: Rig, lines: &[&str]) -> Screen {
    let mut screen = Screen::new(rig.size.parse().unwrap(), Rom::A00);
    screen
        .show(&lines.iter().map(|line| symbols(line, Rom::A00)).collect::<Vec<_>>(), Align::Left, false)
        .unwrap();
    screen
}

#[test]
fn the_next_run_repairs_a_mishap_at_any_pulse() {
    let mut cases = 0;
    for rig in RIGS {
        let (old, new) =
            (screen(rig, &["Old ♥", "", "text"]), screen(rig, &["Привет", "21°C \\ 0123", "@ABC", "€5"]));
        let bench_showing_old = || {
            let bench = Bench::new(rig);
            bench.run(&old, false).unwrap();
            bench.board.plan(None);
            bench
        };
        let clean = bench_showing_old();
        clean.run(&new, false).unwrap();
        assert!(clean.shows(&new), "{rig:?}");
        assert_eq!(clean.board.take_faults(), [], "{rig:?}");
        for mishap in
            [Mishap::StrayPulse, Mishap::LostPulse, Mishap::KilledWithEHigh, Mishap::KilledAfterPulse]
        {
            for pulse in 0..clean.board.pulses() {
                let bench = bench_showing_old();
                bench.board.plan(Some((pulse, mishap)));
                let killed = bench.run(&new, false).is_err();
                assert_eq!(killed, matches!(mishap, Mishap::KilledWithEHigh | Mishap::KilledAfterPulse));
                // A killed run saved nothing. After the others, misread bytes may still be executing.
                let saved = if killed { &old } else { &new };
                if !killed {
                    bench.board.clone().wait_until(bench.board.now() + Duration::from_millis(7));
                    bench.board.take_faults();
                }
                bench.board.plan(None);
                bench.run(saved, killed).unwrap();
                assert!(bench.shows(saved), "{mishap:?} at pulse {pulse} on {rig:?}");
                let faults = bench.board.take_faults();
                assert_eq!(faults, [], "{mishap:?} at pulse {pulse} on {rig:?}");
                cases += 1;
            }
        }
    }
    assert!(cases > 9000, "only {cases} cases were tried");
}

#[test]
fn each_profile_suits_the_chips_that_it_is_for() {
    let sluggish = Speed { instruction: 160_000, data: 160_000, clear: 4_100_000, ws0010: false };
    let at_3_volts = Speed { instruction: 74_000, data: 74_000, clear: 2_600_000, ws0010: false };
    for (timing, speed) in
        [(Timing::FAST, Speed::HD44780), (Timing::SAFE, at_3_volts), (Timing::SLOW, sluggish)]
    {
        for rig in RIGS.into_iter().filter(|rig| !rig.speed.ws0010).map(|rig| Rig { timing, speed, ..rig }) {
            let (bench, hello) = (Bench::new(rig), screen(rig, &["Hello ♥"]));
            bench.run(&hello, false).unwrap();
            assert!(bench.shows(&hello) && bench.board.take_faults().is_empty(), "{rig:?}");
        }
    }
}

#[test]
fn a_shortened_wait_is_caught() {
    for timing in [Timing::micros(61, 4100), Timing::micros(75, 2170)] {
        let rig = Rig { timing, ..RIGS[0] };
        let (bench, hello) = (Bench::new(rig), screen(rig, &["Hello"]));
        bench.run(&hello, false).unwrap();
        assert!(bench.board.take_faults().contains(&Fault::Busy), "{timing:?}");
    }
}

/// Sends the low half of each data byte first.
struct SwappedNibbles(Box<dyn Bus>);

impl Bus for SwappedNibbles {
    fn write(&mut self, run: &[Pulse]) -> Result<()> {
        let mut run = run.to_vec();
        for at in (1..run.len()).filter(|&at| run[at].rs && !run[at].wait.is_zero()).collect::<Vec<_>>() {
            (run[at - 1].bits, run[at].bits) = (run[at].bits, run[at - 1].bits);
        }
        self.0.write(&run)
    }
    fn eight_bit(&self) -> bool {
        self.0.eight_bit()
    }
    fn read_cost(&self) -> Option<Duration> {
        None
    }
    fn now(&self) -> Duration {
        self.0.now()
    }
    fn wake(&mut self, lamps: Lamps) -> Result<Found> {
        self.0.wake(lamps)
    }
    fn hold(&mut self, time: Duration) {
        self.0.hold(time);
    }
    fn read(&mut self, chip: usize, rs: bool, wait: Duration) -> Result<u8> {
        self.0.read(chip, rs, wait)
    }
    fn rest(&mut self) -> Result<()> {
        self.0.rest()
    }
}

#[test]
fn swapped_nibbles_are_caught() {
    let (bench, hello) = (Bench::new(RIGS[0]), screen(RIGS[0], &["Hello"]));
    bench.run_on(Box::new(SwappedNibbles(bench.bus())), &hello, false).unwrap();
    assert!(!bench.shows(&hello));
    assert_eq!(bench.board.memories()[0].ddram[0], 0x84);
}

#[test]
fn every_bus_that_can_read_gets_back_what_was_written() {
    for rig in RIGS.into_iter().filter(|rig| rig.reads) {
        let (bench, hello) = (Bench::new(rig), screen(rig, &["Hello"]));
        bench.run(&hello, false).unwrap();
        let mut painter = bench.painter(bench.bus());
        painter.begin(&hello, false).unwrap();
        assert_eq!(painter.read_ram(&hello, 0, Address::Ddram(1), 5).unwrap(), b"ello ");
        assert_eq!(painter.read_status(&hello).unwrap(), 0);
        [Ram::Ddram, Ram::Cgram].into_iter().try_for_each(|ram| painter.test_ram(&hello, ram)).unwrap();
        painter.paint(&hello, true).and_then(|()| painter.end()).unwrap();
        assert!(bench.shows(&hello) && bench.board.take_faults().is_empty(), "{rig:?}");
    }
}

#[test]
fn the_busy_flag_beats_the_timer_on_gpio() {
    let time = |reads| {
        let rig = Rig { reads, speed: Speed::HD44780, ..RIGS[0] };
        let bench = Bench::new(rig);
        let start = bench.board.now();
        bench.run(&screen(rig, &["Hello"]), false).unwrap();
        bench.board.now() - start
    };
    // Home takes 1.52 ms where the timer allows 4.1.
    assert!(time(true) + Duration::from_millis(2) < time(false));
}

#[test]
fn a_ws0010_gets_its_font_its_power_on_time_and_no_other_resync() {
    let rig = oled(Wires::I2c("pcf8574", 100));
    let (bench, hello) = (Bench::new(rig), screen(rig, &["Hello"]));
    let start = bench.board.now();
    bench.run(&hello, false).unwrap();
    assert!(bench.board.now() - start > Duration::from_millis(500));
    assert_eq!(bench.board.memories()[0].font_table, 2);

    let mistaken = Bench { rig: Rig { controller: Model::Hd44780, ..rig }, ..bench };
    let other = screen(rig, &["Other"]);
    mistaken.board.plan(Some((0, Mishap::StrayPulse)));
    mistaken.run(&other, false).unwrap();
    assert!(!mistaken.shows(&other));
}
