//! Pins by header position, by the line's name and as CHIP:LINE, on one chip or two.

use std::fs::{self, File};
use std::time::Duration;

use rustix::fs::{FlockOperation, flock};

use crate::harness::*;

/// RS, D5 and D7 are on the second chip, whose line N is the board's pin 32+N and is named `P8_` and N+5.
const TWO_CHIPS: Wiring = Wiring::new(
    "chips=2 rs=35 e=24 data=23,33,18,32",
    "--pins rs=P8_8,e=pin18,d4=23,d5=gpiochip1:1,d6=GPIO18,d7=gpio-64-95:0",
);
/// The same lines, as someone else would write them.
const TWO_CHIPS_AGAIN: &str =
    "--gpiochip 1 --pins rs=3,e=0:24,d4=pin16,d5=P8_6,d6=pinctrl-bcm2711:GPIO18,d7=0";
/// E, R/W and the backlight are on the second chip too.
const TWO_CHIPS_8BIT: Wiring = Wiring::new(
    "chips=2 rs=25 rw=40 e=41 data=32,19,33,34,23,17,35,22 bl=42",
    "--pins rs=25,rw=1:8,e=1:9,d0=1:0,d1=19,d2=1:1,d3=1:2,d4=23,d5=17,d6=1:3,d7=22,bl=P8_15",
);
/// Each is [`GPIO`].
const SPELLINGS: [&str; 5] = [
    GPIO.options,
    "--pins rs=pin22,e=pin18,d4=pin16,d5=pin11,d6=pin12,d7=pin15",
    "--pins rs=0:25,e=0:24,d4=0:23,d5=0:17,d6=0:18,d7=0:22",
    "--pins rs=gpiochip0:25,e=pinctrl-bcm2711:24,d4=/dev/gpiochip0:23,d5=17,d6=18,d7=0:GPIO22",
    "--pins rs=pin22,e=0:gpio24,d4=pin16,d5=pin11,d6=pin12,d7=pin15 --gpiochip 1",
];

fn files_in(folder: &str) -> Vec<String> {
    let entries = fs::read_dir(format!("{SCRATCH}/{folder}")).unwrap();
    let mut names: Vec<_> = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
    names.sort();
    names
}

/// In short sleeps, which a jump of the clock cannot skip all at once.
fn pause() {
    assert!(!holds_within(Duration::from_secs(1), || false));
}

#[test]
fn a_display_across_two_chips_shows_hello_and_is_repaired() {
    for wiring in [TWO_CHIPS, TWO_CHIPS.with("floats=1", ""), TWO_CHIPS_8BIT] {
        let lcd = Lcd::new(wiring);
        let before = lcd.run("print 'Hello 21°C'").assert_shows(["Hello 21·C", ""]).report().appearance();
        assert_eq!(lcd.report().codes(0)[8], 0xdf);
        for damage in ["scramble", "power"] {
            assert_ne!(lcd.inject(damage).report().appearance(), before);
            assert_eq!(lcd.run("line 1 ''").report().appearance(), before, "after {damage}");
        }
        lcd.inject("glitch").run("print !").assert_shows(["Hello 21·C!", ""]);
    }
}

#[test]
fn a_display_across_two_chips_is_read_and_lit() {
    let lcd = Lcd::new(TWO_CHIPS_8BIT.with("", "--allow-read"));
    assert_eq!(lcd.run("print 'Hi°'").output("read ddram 0 3"), "48 69 df\n");
    lcd.assert_has("backlight_pin 1").run("backlight off").assert_has("backlight_pin 0");
}

#[test]
fn lines_on_two_chips_are_handed_over_and_taken_back() {
    let lcd = Lcd::new(TWO_CHIPS.with("floats=1", "--refresh 1s"));
    let mut status = lcd.start("status --rows 0-0 {hostname}");
    lcd.wait_to_show(["raspberrypi", ""]);
    for round in ["one", "two", "three"] {
        lcd.run(&format!("{TWO_CHIPS_AGAIN} line 1 {round}")).wait_to_show(["raspberrypi", round]);
    }
    let every_line: i64 = [35, 24, 23, 33, 18, 32].iter().map(|pin| 1 << pin).sum();
    assert_eq!(lcd.wait_for_frame().get("outputs"), every_line);
    lcd.inject("scramble").wait_to_show(["raspberrypi", "three"]);
    status.stop(Signal::TERM).succeeded_silently();
    lcd.assert_has("outputs 0");
}

#[test]
fn every_spelling_has_one_screen_under_the_names_that_released_versions_use() {
    let lcd = Lcd::new(GPIO.with("chips=2", "--state-dir state"));
    for (number, pins) in SPELLINGS.iter().enumerate() {
        lcd.run(&format!("{pins} print {number}"));
    }
    lcd.assert_shows(["01234", ""]);
    let kept = |name: &String| name.ends_with(".lock") || name.ends_with(".screen");
    let names: Vec<_> = files_in("state").into_iter().filter(kept).collect();
    assert_eq!(names, ["gpio-d22.lock", "gpiochip0-e24.lock", "gpiochip0-e24.screen"]);
}

#[test]
fn every_spelling_waits_for_the_same_locks() {
    let lcd = Lcd::new(GPIO.with("chips=2", "--state-dir state"));
    for name in ["gpiochip0-e24", "gpio-d22"] {
        for pins in SPELLINGS {
            lcd.run("show before").zero_counters();
            let lock = File::open(format!("{SCRATCH}/state/{name}.lock")).unwrap();
            flock(&lock, FlockOperation::LockExclusive).unwrap();
            let mut waiter = lcd.start(&format!("{pins} show after"));
            pause();
            lcd.assert_has("gpio_calls 0");
            drop(lock);
            waiter.finish().succeeded_silently();
            lcd.assert_shows(["after", ""]);
        }
    }
}

#[test]
fn a_repair_under_one_spelling_stands_for_another() {
    let lcd = Lcd::new(TWO_CHIPS.with("", "--repair-after 1h"));
    lcd.run("show Hello").zero_counters().run(&format!("{TWO_CHIPS_AGAIN} line 0 Jello"));
    lcd.assert_shows(["Jello", ""]).assert_has("data_writes 1");
}

#[test]
fn a_pin_that_the_machine_lacks_is_named_and_nothing_is_driven() {
    let lcd = Lcd::new(GPIO.with("chips=2", "").untold());
    for (rs, status, words) in [
        ("P8_88", 1, &["rs=P8_88", "no GPIO line has that name", "did you mean 'P8_8'"][..]),
        ("0:P8_8", 1, &["rs=0:P8_8", "no GPIO line has that name"]),
        ("1:16", 2, &["rs=1:16 is not on gpiochip1, whose lines are 0-15"]),
        ("7:3", 1, &["rs=7:3", "no GPIO chip is '7'", "gpiochip1 (gpio-64-95)"]),
        ("pin18", 2, &["rs=pin18 and e=24 are the same line, gpiochip0:24"]),
        ("99", 2, &["rs=99 is not on gpiochip0", "header positions such as pin22"]),
    ] {
        let line = format!("--pins rs={rs},e=24,d4=23,d5=17,d6=18,d7=22 print x");
        let message = lcd.attempt(&line).exited(status, words).stderr;
        assert!(!message.contains("--gpiochip"), "that option does not move this pin: {message}");
    }
    let _no_header = Arrangement::hide_device("gpiochip0");
    lcd.attempt("--gpiochip 1 --pins rs=pin22,e=1,d4=2,d5=3,d6=4,d7=5 print x")
        .exited(1, &["rs=pin22", "header positions are a Raspberry Pi's"]);
    lcd.assert_has("gpio_calls 0");
}

#[test]
fn a_busy_line_on_the_second_chip_is_named_with_its_chip() {
    let lcd = Lcd::new(TWO_CHIPS);
    let _keys = lcd.start("--pins rs=4,e=5,d4=6,d5=7,d6=8,d7=9 --keys up=P8_6 keys");
    pause();
    lcd.attempt("print x").exited(1, &["GPIO line gpiochip1:1 (d5) is busy", "lcdctl keys"]);
}

#[test]
fn buttons_on_two_chips_are_heard_under_either_spelling() {
    let lcd = Lcd::new(TWO_CHIPS);
    let mut first = lcd.start("--keys up=pin29,down=P8_12,enter=gpiochip1:8 keys");
    pause();
    lcd.press("39").press("5").press("40");
    assert!(wait_until(|| first.stdout() == "down\nup\nenter\n"), "it printed {:?}", first.stdout());
    let mut second = lcd.start("--keys enter=P8_13,up=5,down=1:7 keys");
    pause();
    lcd.press("40");
    first.stop(Signal::TERM).exited(0, &[]);
    pause();
    lcd.press("39");
    assert!(wait_until(|| second.stdout() == "enter\ndown\n"), "it printed {:?}", second.stdout());
    second.stop(Signal::TERM).succeeded();
}

#[test]
fn buttons_by_name_take_the_lock_that_released_versions_take() {
    let lcd = Lcd::new(GPIO.with("", "--state-dir state"));
    let _keys = lcd.start("--keys enter=0:GPIO13,up=pin29 keys");
    pause();
    assert!(files_in("state").contains(&"gpiochip0-e24.keys-up5-enter13".into()), "{:?}", files_in("state"));
}

#[test]
fn a_button_may_not_have_a_line_of_the_display_under_another_name() {
    let lcd = Lcd::new(TWO_CHIPS);
    lcd.attempt("--keys up=1:3 keys").exited(2, &["pin 1:3 is the display's rs"]);
    lcd.attempt("--keys up=1:9,down=P8_14 keys").exited(2, &["are the same line, gpiochip1:9"]);
}

#[test]
fn the_first_press_is_heard_on_a_line_that_was_pulled_down() {
    let lcd = Lcd::new(GPIO.with("rise=900", ""));
    let keys = lcd.start("--keys enter=13 keys");
    pause();
    lcd.press("13");
    assert!(wait_until(|| keys.stdout() == "enter\n"), "it printed {:?}", keys.stdout());
}

#[test]
fn a_program_names_its_pins_as_the_command_does() {
    let lcd = Lcd::new(TWO_CHIPS);
    let pins = lcdctl::Pins::four_bit("P8_8", "pin18", ["23", "1:1", "pin12", "P8_5"]);
    lcd.run("print Hel");
    lcdctl::Builder::new().named_pins(pins).open_shared().unwrap().print("lo").unwrap();
    lcd.assert_shows(["Hello", ""]);
}
