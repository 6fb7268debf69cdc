//! Controllers with their own I2C port, and their backlight chips.

use super::*;
use crate::driver::controller::{BacklightChip, Drive, Module, Native};
use crate::driver::paint::follow_bytes;
use crate::driver::sim::{LedDriver, LitPort, Port};

const ST7032: Model = Model::St7032(Drive::AT_3V3);
/// Each at its slowest oscillator.
const CHIPS: [(Model, Speed); 3] = [
    (Model::Aip31068, Speed { instruction: 55_500, data: 61_200, clear: 2_175_000, ..Speed::AIP31068 }),
    (ST7032, Speed { instruction: 28_600, data: 28_600, clear: 1_173_000, ..Speed::ST7032 }),
    (
        Model::St7036(Drive::NHD_C0220BIZ),
        Speed { instruction: 28_600, data: 28_600, clear: 1_173_000, ..Speed::ST7036 },
    ),
];
const BACKLIGHTS: [(BacklightChip, LedDriver, u8); 8] = [
    (BacklightChip::GROVE_RGB, LedDriver::Pca9633(&[4, 3, 2]), 0x62),
    (BacklightChip::GROVE_RGB5, LedDriver::Sgm31323, 0x30),
    (BacklightChip::WAVESHARE, LedDriver::Sn3193(&[4]), 0x6b),
    (BacklightChip::WAVESHARE_RGB, LedDriver::Pca9633(&[4, 3, 2]), 0x60),
    (BacklightChip::DFROBOT, LedDriver::Pca9633(&[2]), 0x60),
    (BacklightChip::DFROBOT_11, LedDriver::Sn3193(&[4]), 0x6b),
    (BacklightChip::DFROBOT_RGB, LedDriver::Pca9633(&[4, 3, 2]), 0x60),
    (BacklightChip::DFROBOT_RGB2, LedDriver::Dfrobot, 0x2d),
];

/// A module that has only just been switched on.
struct ModuleBench {
    module: Module,
    board: Board,
    port: LitPort,
    stated_khz: Option<u32>,
}

impl ModuleBench {
    fn new(chip: (Model, Speed), khz: u32) -> Self {
        Self::lit(chip, khz, BACKLIGHTS[0])
    }

    fn lit(
        (model, speed): (Model, Speed),
        khz: u32,
        (chip, driver, address): (BacklightChip, LedDriver, u8),
    ) -> Self {
        let board = Board::new(vec![Memory::cold()], speed, true);
        board.restart(Duration::from_millis(40));
        let port = LitPort::new(Port::new(board.clone(), 0x3e, khz), board.clone(), driver, address, khz);
        Self {
            module: Module { model, address: 0x3e, backlight: Some(chip) },
            board,
            port,
            stated_khz: Some(khz),
        }
    }

    /// As a new process has it.
    fn painter(&self) -> Painter {
        let timing = self.module.model.adapt(Timing::SAFE);
        Painter::new(Native::new(
            self.port.clone(),
            self.board.clone(),
            self.module,
            timing,
            self.stated_khz,
            true,
        ))
    }

    fn run(&self, screen: &Screen, last: LastFrame) -> Result<Duration> {
        let start = self.board.now();
        frame(&mut self.painter(), screen, last).map(|()| self.board.now() - start)
    }

    /// Sends only what differs from `old`.
    fn change(&self, old: &Screen, new: &Screen) -> (Duration, Vec<String>) {
        let (start, mut painter) = (self.board.now(), self.painter());
        painter.assume(old);
        frame(&mut painter, new, Finished).unwrap();
        (self.board.now() - start, painter.take_trace())
    }

    #[track_caller]
    fn assert_shows(&self, screen: &Screen, case: impl std::fmt::Debug) {
        let case = format!("{case:?} on the {} at {:?} kHz", self.module.model, self.stated_khz);
        assert_eq!(self.board.take_faults(), [], "{case}");
        assert!(shows(&self.board, screen), "{case}");
        let it = self.board.memories()[0].sitronix;
        let drive = (it.bias, it.booster, it.follower, it.gain, it.contrast);
        match self.module.model {
            Model::St7032(_) => assert_eq!(drive, (4, true, true, 4, 32), "{case}"),
            Model::St7036(_) => assert_eq!(drive, (4, true, true, 5, 40), "{case}"),
            _ => {}
        }
    }

    fn wait(&self, millis: u64) {
        self.board.clone().wait_until(self.board.now() + Duration::from_millis(millis));
    }
}

fn with_light(screen: &Screen, light: &str) -> Screen {
    let mut screen = screen.clone();
    screen.backlight.set(light.parse().unwrap());
    screen
}

#[test]
fn no_byte_comes_too_soon_at_any_clock_whether_or_not_it_is_known() {
    let hello = screen("16x2", &["Hello 21°C", "Привет"]);
    for chip in CHIPS {
        for khz in [10, 100, 145, 146, 310, 311, 400, 1000] {
            for stated_khz in [Some(khz), None] {
                let bench = ModuleBench { stated_khz, ..ModuleBench::new(chip, khz) };
                bench.run(&hello, Unknown).unwrap();
                bench.assert_shows(&hello, khz);
            }
        }
    }
}

#[test]
fn runs_on_a_bus_that_is_faster_than_stated_are_caught() {
    for chip in CHIPS {
        let bench = ModuleBench { stated_khz: Some(100), ..ModuleBench::new(chip, 400) };
        bench.run(&screen("16x2", &["Hello"]), Unknown).unwrap();
        assert!(bench.board.take_faults().contains(&Fault::Busy));
    }
}

#[test]
fn the_next_run_repairs_a_kill_or_a_loss_at_any_byte() {
    let (old, new) = (screen("16x2", &["Old ♥", "text"]), screen("16x2", &["Привет", "21°C \\ 0123"]));
    for (chip, khz) in CHIPS.into_iter().flat_map(|chip| [(chip, 100), (chip, 400)]) {
        let bench_showing_old = |mishap| {
            let bench = ModuleBench::new(chip, khz);
            bench.run(&old, Unknown).unwrap();
            bench.board.plan(mishap);
            bench
        };
        let clean = bench_showing_old(None);
        clean.run(&new, Finished).unwrap();
        for byte in 0..clean.board.pulses() {
            for (mishap, saved, last) in
                [(Mishap::KilledAfterPulse, &old, CutShort), (Mishap::LostPulse, &new, Finished)]
            {
                let bench = bench_showing_old(Some((byte, mishap)));
                assert_eq!(bench.run(&new, Finished).is_err(), last == CutShort);
                if last == Finished {
                    // With a byte lost, that run may have done anything.
                    bench.wait(200);
                    bench.board.take_faults();
                }
                bench.board.plan(None);
                bench.run(saved, last).unwrap();
                bench.assert_shows(saved, (mishap, byte));
            }
        }
    }
}

#[test]
fn an_unseen_power_cut_or_any_registers_are_repaired_without_the_long_wait() {
    let hello = screen("16x2", &["Hello ♥"]);
    for chip in CHIPS {
        let bench = ModuleBench::new(chip, 100);
        let cold = bench.run(&hello, Unknown).unwrap();
        assert_eq!(cold > Duration::from_millis(240), chip.0.drive().is_some());
        bench.board.restart(Duration::ZERO);
        assert!(bench.run(&hello, Finished).unwrap() < Duration::from_millis(15));
        bench.assert_shows(&hello, "a power cut");
        bench.wait(200);
        let mut random = fastrand::Rng::with_seed(1);
        for round in 0..50 {
            bench.board.damage(|memory| {
                random.fill(&mut memory.ddram);
                random.fill(&mut memory.cgram);
                (memory.two_line, memory.autoshift, memory.shift) =
                    (random.bool(), random.bool(), random.u8(..40));
                let it = &mut memory.sitronix;
                (it.bias, it.gain, it.contrast) = (random.u8(..16), random.u8(..8), random.u8(..64));
                (it.booster, it.table) = (random.bool(), random.u8(..2) * u8::from(chip.0.drive().is_some()));
            });
            bench.run(&hello, Finished).unwrap();
            bench.assert_shows(&hello, round);
        }
    }
}

#[test]
fn eighty_cells_go_as_one_run_at_100_khz() {
    let [old, new] = ["a", "b"].map(|letter| screen("20x4", &[letter.repeat(20).as_str(); 4]));
    let bench = ModuleBench::new(CHIPS[0], 100);
    bench.run(&old, Unknown).unwrap();
    // Two messages: three bytes for the address, and two before the text.
    assert_eq!(bench.change(&old, &new).0, 85 * Duration::from_micros(90));
    bench.assert_shows(&new, "a change");
}

#[test]
fn a_change_leaves_the_sitronix_table_before_it_sets_a_glyph() {
    let (old, new) = (screen("16x2", &["plain"]), screen("16x2", &["Привет"]));
    let bench = ModuleBench::new(CHIPS[1], 100);
    bench.run(&old, Unknown).unwrap();
    bench.board.damage(|memory| memory.sitronix.table = 1);
    let (_, trace) = bench.change(&old, &new);
    assert!(!trace.iter().any(|line| line.contains("Contrast") || line.starts_with("light")), "{trace:?}");
    bench.assert_shows(&new, "a change");
}

#[test]
fn raw_bytes_reach_the_table_that_they_chose_and_leave_the_screen_alone() {
    let (bench, hello) = (ModuleBench::new(CHIPS[1], 400), screen("16x2", &["Hello ♥"]));
    bench.run(&hello, Unknown).unwrap();
    // After Clear the painter needs the usual table, and then the user's comes back.
    for (commands, contrast) in
        [(&[0x39, 0x14, 0x7a][..], 0x2a), (&[0x39, 0x01, 0x75, 0x38], 0x25), (&[0x29, 0x71], 0x21)]
    {
        let bytes: Vec<Byte> = commands.iter().copied().map(Byte::Command).collect();
        let mut after = hello.clone();
        follow_bytes(&mut after, ST7032, &bytes).unwrap();
        assert_eq!(after.registers(), hello.registers());
        let mut painter = bench.painter();
        painter.begin(&after, Finished).unwrap();
        painter.send_exactly(hello.clone(), &bytes).and_then(|()| painter.end()).unwrap();
        assert!(shows(&bench.board, &after) && bench.board.take_faults().is_empty(), "{commands:x?}");
        assert_eq!(bench.board.memories()[0].sitronix.contrast, contrast, "{commands:x?}");
    }
}

#[test]
fn a_read_is_refused_before_anything_is_sent() {
    let (bench, hello) = (ModuleBench::new(CHIPS[0], 100), screen("16x2", &["Hello"]));
    let mut painter = bench.painter();
    painter.begin(&hello, Finished).unwrap();
    assert!(painter.read_status(&hello).unwrap_err().to_string().contains("write-only"));
    assert!(painter.test_ram(&hello, Ram::Ddram).is_err());
    assert_eq!(painter.take_trace(), [""; 0]);
}

#[test]
fn every_backlight_chip_is_coloured_dimmed_switched_off_and_repaired() {
    let white = screen("16x2", &["Hello"]);
    let orange = with_light(&white, "#ff8000");
    let (dim, dark) = (with_light(&orange, "50%"), with_light(&orange, "off"));
    for backlight in BACKLIGHTS {
        let bench = ModuleBench::lit(CHIPS[0], 400, backlight);
        let assert_lit = |rgb: [u8; 3]| {
            let lamps = bench.port.lamps();
            assert_eq!(lamps.len() == 3, backlight.0.has_colours());
            // An SGM31323 has only 192 steps.
            let near = |(&lamp, level): (&u8, u8)| lamp.abs_diff(level) <= u8::from(level > 0);
            assert!(lamps.iter().zip(rgb).all(near), "{lamps:?} is not {rgb:?} on the {}", backlight.0);
        };
        bench.run(&white, Unknown).unwrap();
        assert_lit([255; 3]);
        for (old, new, rgb) in
            [(&white, &orange, [255, 128, 0]), (&orange, &dark, [0; 3]), (&dark, &dim, [128, 64, 0])]
        {
            bench.change(old, new);
            assert_lit(rgb);
        }
        bench.port.cut_power();
        bench.run(&orange, Finished).unwrap();
        assert_lit([255, 128, 0]);
        for seed in 0..20 {
            bench.port.scramble(&mut fastrand::Rng::with_seed(seed));
            bench.run(&dim, Finished).unwrap();
            assert_lit([128, 64, 0]);
        }
        bench.assert_shows(&dim, backlight.0);
    }
}

#[test]
fn a_missing_backlight_chip_is_one_warning_and_the_text_shows() {
    let (chip, driver, _) = BACKLIGHTS[1];
    let (bench, hello) = (ModuleBench::lit(CHIPS[0], 100, (chip, driver, 0x62)), screen("16x2", &["Hello"]));
    let mut painter = bench.painter();
    frame(&mut painter, &hello, Unknown).unwrap();
    let warnings = painter.take_warnings();
    assert!(warnings.len() == 1 && warnings[0].contains("SGM31323 at 0x30"), "{warnings:?}");
    bench.assert_shows(&hello, "no backlight");
}
