//! Modules with their own I2C port. The boards restate the makers' documents, so that a wrong preset cannot
//! agree with itself.

use std::os::unix::process::ExitStatusExt;
use std::time::{Duration, Instant};

use crate::harness::*;

const GROVE: Wiring = Wiring::new("bus=aip31068", "--wiring grove");
const GROVE_RGB: Wiring = Wiring::new("bus=aip31068 lamp=pca9633", "--wiring grove-rgb");
const AQM1602: Wiring = Wiring::new("bus=st7032", "--wiring aqm1602");
const NHD_C0220BIZ: Wiring =
    Wiring::new("bus=st7036 addr=0x3c size=20x2 glass=6300", "--wiring nhd-c0220biz");

const COLOURED: [Wiring; 6] = [
    GROVE_RGB,
    Wiring::new("bus=aip31068 lamp=sgm31323", "--wiring grove-rgb5"),
    Wiring::new("bus=aip31068 lamp=pca9633 lamp_addr=0x60", "--wiring waveshare-rgb"),
    Wiring::new("bus=aip31068 lamp=pca9633 lamp_addr=0x60", "--wiring dfrobot-rgb"),
    Wiring::new("bus=aip31068 lamp=dfrobot", "--wiring dfrobot-rgb11"),
    Wiring::new("bus=aip31068 lamp=dfrobot", "--wiring dfrobot-rgb2"),
];
const ONE_COLOUR: [Wiring; 3] = [
    Wiring::new("bus=aip31068 lamp=sn3193", "--wiring waveshare"),
    Wiring::new("bus=aip31068 lamp=pca9633 lamp_addr=0x60", "--wiring dfrobot"),
    Wiring::new("bus=aip31068 lamp=sn3193", "--wiring dfrobot11"),
];
const WITHOUT_CHIP: [Wiring; 6] = [
    GROVE,
    Wiring::new("bus=st7032 size=8x2", "--wiring aqm0802"),
    AQM1602,
    Wiring::new("bus=st7032 supply=5000", "--wiring st7032-5v"),
    Wiring::new("bus=st7032 supply=3000", "--wiring nhd-c0216ciz"),
    NHD_C0220BIZ,
];

fn every_preset() -> impl Iterator<Item = Wiring> {
    COLOURED.into_iter().chain(ONE_COLOUR).chain(WITHOUT_CHIP)
}

/// With the clock in sysfs, as on a Pi.
fn at(khz: u32, wiring: Wiring) -> Wiring {
    wiring.with(&format!("khz={khz} stated=1"), "")
}

/// All that a repair has to put back, once the glass's voltage has settled.
#[track_caller]
fn look(lcd: &Lcd) -> Appearance {
    assert!(wait_until(|| lcd.get("legible") == 1), "the glass stays blank");
    lcd.report().appearance()
}

/// An SGM31323 has only 192 steps.
#[track_caller]
fn assert_colour(lcd: &Lcd, wanted: [i64; 3]) {
    let colour = lcd.report().colour();
    let near =
        colour.iter().zip(wanted).all(|(level, wanted)| level.abs_diff(wanted) <= u64::from(wanted > 0));
    assert!(near, "the light is {colour:?}, not {wanted:?}");
}

#[test]
fn every_preset_shows_hello_from_cold_and_is_repaired() {
    for wiring in every_preset().flat_map(|wiring| [at(100, wiring), at(400, wiring)]) {
        let lcd = Lcd::new(wiring);
        lcd.run("print 'Hello 21°C'").assert_has("legible 1, read_messages 0");
        assert_eq!(lcd.report().picture().concat().replace(' ', ""), "Hello21·C");
        let scene = look(lcd.run("show Hello Ж").run("shift display right"));
        for damage in ["scramble", "power"] {
            lcd.inject(damage).run("display on");
            assert_eq!(look(&lcd), scene, "after {damage}");
        }
    }
}

/// Only SMBus lets a run be stopped in the middle, since a transfer outlives its sender.
#[test]
fn a_kill_at_any_byte_is_repaired() {
    let small = |wiring: Wiring| wiring.sized("8x2");
    for wiring in [at(100, GROVE_RGB).with("smbus=1", ""), at(400, AQM1602)].map(small) {
        let lcd = Lcd::new(wiring);
        let scene = look(lcd.run("show kept Ж"));
        let bytes = lcd.zero_counters().run("show kept Ж").get("i2c_bytes");
        // With a message for each byte, the other two of every three are addresses and control bytes.
        for byte in (1..bytes).step_by(3) {
            let killed = lcd.inject(&format!("signal-byte 9 {byte}")).attempt("show Ю other");
            assert_eq!(killed.status.signal(), Some(9), "at byte {byte}");
            assert_eq!(look(lcd.run("display on")), scene, "at byte {byte}");
        }
    }
}

#[test]
fn every_preset_is_repaired_after_a_kill() {
    for wiring in every_preset().flat_map(|wiring| [at(100, wiring), at(400, wiring)]) {
        let lcd = Lcd::new(wiring);
        let scene = look(lcd.run("show kept Ж"));
        let killed = lcd.inject("signal 9 18").attempt("show Ю other");
        assert_eq!(killed.status.signal(), Some(9));
        assert_eq!(look(lcd.run("display on")), scene);
    }
}

#[test]
fn a_bus_of_unknown_speed_or_with_only_smbus_loses_nothing() {
    for wiring in [GROVE_RGB, AQM1602, NHD_C0220BIZ] {
        for board in ["khz=400", "khz=1000", "khz=400 smbus=1"] {
            Lcd::new(wiring.with(board, "")).run("print Hel").run("print lo").assert_shows(["Hello", ""]);
        }
    }
}

#[test]
fn a_module_that_was_unplugged_is_started_from_cold() {
    let lcd = Lcd::new(at(100, AQM1602));
    lcd.run("print kept").inject("unplug").attempt("print lost").exited(1, &["0x3e"]);
    lcd.inject("plug").run("print !").assert_shows(["kept!", ""]).assert_has("early_ons 0");
}

/// The guest's clock counts instructions, so this time and the next do not depend on the host.
#[test]
fn eighty_cells_take_at_most_9_ms_on_an_aip31068() {
    let lcd = Lcd::new(at(100, GROVE_RGB).sized("20x4").with("", "--refresh off"));
    let mut batch = lcd.start("batch");
    batch.feed("print first\n");
    lcd.wait_to_show(["first", "", "", ""]).wait_for_quiet().zero_counters();
    let row = "x".repeat(20);
    batch.feed(format!("show {row} {row} {row} {row}\n"));
    lcd.wait_to_show([row.as_str(); 4]).wait_for_quiet().assert_has("data_writes 80");
    println!("80 cells took {} ns", lcd.get("bus_ns"));
    assert!(lcd.get("bus_ns") <= 9_000_000);
}

#[test]
fn a_second_command_on_an_st7032_takes_under_30_ms() {
    let lcd = Lcd::new(at(100, AQM1602));
    let time = |line| {
        let start = Instant::now();
        lcd.attempt(line).succeeded_silently();
        start.elapsed()
    };
    assert!(time("print cold") > Duration::from_millis(240));
    // The clock jumps whenever the guest waits for one of the host's files.
    let best = ["line 0 Hello"; 5].map(time).into_iter().min().unwrap();
    println!("a second command took {best:?}");
    assert!(best < Duration::from_millis(30));
}

#[test]
fn colour_and_brightness_carry_over_and_are_repaired() {
    for wiring in COLOURED {
        let lcd = Lcd::new(at(400, wiring));
        assert_colour(lcd.run("print x"), [255; 3]);
        for (light, colour) in [
            ("10,20,30", [10, 20, 30]),
            ("blue", [0, 0, 255]),
            ("'#ff8000'", [255, 128, 0]),
            ("50%", [128, 64, 0]),
            ("off", [0; 3]),
            ("on", [128, 64, 0]),
        ] {
            assert_colour(lcd.run(&format!("backlight {light}")), colour);
        }
        lcd.zero_counters().run("print y").assert_has("lamp_changes 0");
        for damage in ["scramble", "power"] {
            assert_colour(lcd.inject(damage).run("print z"), [128, 64, 0]);
        }
    }
}

#[test]
fn a_backlight_of_one_colour_dims() {
    for wiring in ONE_COLOUR {
        let lcd = Lcd::new(wiring);
        lcd.run("print x").assert_has("blue 255").run("backlight 40%").assert_has("blue 102");
        lcd.attempt("backlight red").exited(2, &["one colour"]);
        lcd.run("backlight off").assert_has("blue 0");
    }
}

#[test]
fn a_missing_backlight_chip_is_a_warning() {
    let lcd = Lcd::new(GROVE_RGB.with("lamp=none", ""));
    let outcome = lcd.attempt("print Hello").exited(0, &["warning", "backlight", "0x62"]);
    assert_eq!(outcome.stderr.lines().count(), 1);
    lcd.assert_shows(["Hello", ""]).assert_has("read_messages 0");
}

#[test]
fn contrast_carries_over_and_is_repaired() {
    for wiring in [AQM1602, NHD_C0220BIZ] {
        let lcd = Lcd::new(wiring.with("", "--contrast 40%"));
        lcd.run("print x").assert_has("contrast 25").run("contrast 60%").assert_has("contrast 38, booster 1");
        for damage in ["zero", "scramble", "power"] {
            lcd.inject(damage).run("print y").assert_has("contrast 38");
        }
        lcd.run("contrast default").assert_has("contrast 25");
    }
    for wiring in [GROVE, PCF8574] {
        Lcd::new(wiring).attempt("contrast 50%").exited(2, &["pot"]);
    }
}

#[test]
fn every_command_that_makes_sense_works_and_read_says_why_not() {
    for wiring in [GROVE_RGB, AQM1602, NHD_C0220BIZ] {
        let lcd = Lcd::new(at(400, wiring));
        lcd.run("init").run("glyph set 0 heart").run(r"print -e 'a\0'").run("raw data 0x62");
        lcd.run("shift display right 2")
            .run("shift cursor right")
            .run("print c")
            .assert_shows(["  a¤b c", ""]);
        assert_eq!(lcd.report().glyph_at(0, 3).unwrap()[1], 0b01010);
        lcd.run("home").run("raw command 0x39 0x14 0x38 0x0e").assert_has("shift 0, cursor 1");
        lcd.attempt("read status").exited(2, &["write-only"]);
        assert_mentions(&lcd.output("selftest --pause 1ms"), &["the verdict is yours"]);
        lcd.assert_shows(["a¤b c", ""]).run("clear").assert_shows(["", ""]).assert_has("read_messages 0");
    }
}
