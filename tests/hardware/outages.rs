//! Long-running commands mend the display unaided.

use std::time::Duration;

use crate::harness::*;

const REFRESH: &str = "--refresh 2s";
/// The damage is done just after a repair, so this leaves time for one more and no second.
const ONE_REFRESH: Duration = Duration::from_millis(2200);

#[track_caller]
fn assert_mended(lcd: &Lcd, damage: &str) {
    let before = lcd.wait_for_frame().report().appearance();
    assert_ne!(lcd.inject(damage).report().appearance(), before);
    assert!(holds_within(ONE_REFRESH, || lcd.report().appearance() == before), "{damage} was not mended");
    lcd.assert_has("clears 0, blanks 0");
}

#[test]
fn status_mends_each_kind_of_damage_within_one_refresh() {
    for wiring in [GPIO, PCF8574, MCP23008, PLATE] {
        let lcd = Lcd::new(wiring.with("", REFRESH));
        let mut status = lcd.start("status {hostname} '{icon:heart} up'");
        lcd.wait_to_show(["raspberrypi", "¤ up"]);
        for damage in ["glitch", "scramble", "power"] {
            assert_mended(&lcd, damage);
        }
        status.stop(Signal::TERM).succeeded_silently();
    }
}

#[test]
fn the_others_mend_the_display_too() {
    for (command, input, row) in [
        ("batch", "print é\nsleep 1h\n", "¤"),
        ("print", "é", "¤"),
        ("line 0", "é\n", "¤"),
        ("progress", "10\n", "█¤"),
        ("scroll 0 --speed 1h é", "", "¤"),
        ("notify --for 1h é", "", "¤"),
    ] {
        let lcd = Lcd::new(GPIO.with("", REFRESH));
        let mut resident = lcd.start(command);
        resident.feed(input);
        assert_mended(lcd.wait_to_show([row, ""]), "scramble");
    }
}

#[test]
fn each_unplugging_is_logged_once_and_mended_within_one_refresh() {
    for (wiring, lit) in [(PCF8574, 1), (MCP23008, 1), (PLATE, 0)] {
        let lcd = Lcd::new(wiring.with("", REFRESH));
        let mut status = lcd.start("status {hostname} '{icon:heart} up'");
        let before = lcd.wait_to_show(["raspberrypi", "¤ up"]).wait_for_quiet().report().appearance();
        for _outage in 0..2 {
            lcd.inject("unplug");
            // A repair, and three retries.
            std::thread::sleep(ONE_REFRESH + Duration::from_millis(3000));
            lcd.inject("plug");
            assert!(holds_within(ONE_REFRESH, || lcd.report().appearance() == before));
            assert_eq!(lcd.wait_for_quiet().get("backlight_pin"), lit);
        }
        let log = status.stop(Signal::TERM).exited(0, &[]).stderr;
        let counts = (log.matches("no answer").count(), log.matches("is back").count(), log.lines().count());
        assert_eq!(counts, (2, 2, 4), "{log}");
    }
}

#[test]
fn what_a_batch_does_during_an_outage_shows_afterwards() {
    let lcd = Lcd::new(PCF8574.with("", "--refresh off"));
    let mut batch = lcd.start("batch");
    batch.feed("print before\n");
    lcd.wait_to_show(["before", ""]).wait_for_quiet().inject("unplug");
    batch.feed("line 1 during\n").wait_to_log("no answer");
    lcd.inject("plug").wait_to_show(["before", "during"]);
    batch.finish().exited(0, &["is back"]);
}

#[test]
fn a_json_answer_says_whether_its_frame_reached_the_glass() {
    let lcd = Lcd::new(PCF8574.with("", "--refresh off"));
    let mut batch = lcd.start("batch --json");
    let mut last_answer = |lines: &str| {
        let count = batch.stdout().lines().count() + lines.lines().count();
        batch.feed(lines);
        assert!(wait_until(|| batch.stdout().matches('\n').count() == count));
        batch.stdout().lines().last().unwrap().to_owned()
    };
    assert_eq!(last_answer("begin\nclear\nprint before\nend\n"), r#"{"ok":true}"#);
    lcd.assert_shows(["before", ""]).assert_has("clears 0").inject("unplug");
    for lines in ["line 0 alone\n", "begin\nline 1 framed\nend\n"] {
        assert_mentions(
            &last_answer(lines),
            &[r#""ok":false"#, "no answer from 0x27", "the screen is saved"],
        );
    }
    lcd.inject("plug").wait_to_show(["alone", "framed"]);
    assert_eq!(last_answer("line 0 after\n"), r#"{"ok":true}"#);
    lcd.assert_shows(["after", "framed"]);
}

#[test]
fn a_backpack_that_is_late_is_waited_for() {
    let lcd = Lcd::new(PCF8574);
    let status = lcd.inject("unplug").start("status late");
    status.wait_to_log("waiting");
    lcd.inject("plug").wait_to_show(["late", ""]);
}

#[test]
fn a_device_file_that_is_late_is_waited_for() {
    for (wiring, device) in [(GPIO, "gpiochip0"), (PCF8574, "i2c-1")] {
        let lcd = Lcd::new(wiring);
        let hidden = Arrangement::hide_device(device);
        let status = lcd.start("status late");
        status.wait_to_log("waiting");
        drop(hidden);
        lcd.wait_to_show(["late", ""]);
        assert_eq!(status.stderr().matches("waiting").count(), 1);
    }
}

#[test]
fn a_busy_line_is_waited_for() {
    let lcd = Lcd::new(GPIO);
    let holder = hold_line(17);
    let status = lcd.start("status late");
    status.wait_to_log("gpioset");
    drop(holder);
    lcd.wait_to_show(["late", ""]);
}

#[test]
fn a_batch_whose_display_never_comes_back_fails() {
    let lcd = Lcd::new(PCF8574);
    lcd.inject("unplug").start("batch").feed("print lost\n").finish().exited(1, &["no answer"]);
}
