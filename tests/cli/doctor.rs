//! What `doctor` says of a screen, and of those who write to it.

use rustix::process::Signal;

use crate::harness::{Lcd, eventually};

#[test]
fn a_second_status_is_noticed_only_on_the_same_rows_and_while_it_runs() {
    let lcd = Lcd::new();
    let says = |words: &str| eventually(|| lcd.output("doctor").contains(words));
    let _top = lcd.start("--quiet status --rows 0 top");
    let _bottom = lcd.start("--quiet status --rows 1 bottom");
    assert!(says("running on row 0") && says("running on row 1") && says("No problems"));
    let mut whole = lcd.start("--quiet status whole");
    assert!(says("warning  a second `lcdctl status`") && says("Nothing is certainly wrong"));
    whole.signal(Signal::KILL);
    assert!(says("No problems"));
}

#[test]
fn the_rows_of_a_status_follow_a_reload() {
    let lcd = Lcd::unconfigured();
    lcd.write("config.toml", "sim = true\nsize = '16x2'\n");
    let mut status = lcd.start("--quiet status up");
    assert!(eventually(|| lcd.output("doctor").contains("running on rows 0-1")));
    lcd.write("config.toml", "sim = true\nsize = '20x4'\n");
    status.signal(Signal::HUP);
    assert!(eventually(|| lcd.output("doctor").contains("running on rows 0-3")));
    assert!(!lcd.output("doctor").contains("rows 0-1"));
}

#[test]
fn whatever_hides_the_text_is_named_with_a_cure_that_works() {
    for (mishap, cure) in [
        ("display off", "display on"),
        ("backlight off", "backlight on"),
        ("shift display left 16", "home"),
        ("function --lines 1", "function --lines 2"),
    ] {
        let lcd = Lcd::new();
        let report = lcd.run(mishap).output("doctor");
        assert!(report.contains(&format!("`lcdctl {cure}`")) && !report.contains("No problems"), "{report}");
        assert!(lcd.run(cure).output("doctor").contains("No problems"));
    }
}

#[test]
fn with_no_display_configured_nothing_is_called_fine() {
    let report = Lcd::unconfigured().output("doctor");
    assert!(report.contains("No display was checked") && !report.contains("No problems"), "{report}");
}

#[test]
fn doctor_lists_the_fields_that_fail_in_a_running_status() {
    let lcd = Lcd::new();
    let _status = lcd.start("status '{file:/no/such/secret}' '{hostname}'");
    assert!(eventually(|| lcd
        .output("doctor")
        .contains("has no value for {file:/no/such/secret}: no such file")));
    assert_eq!(lcd.output("doctor").matches("has no value").count(), 1);
    let report = lcd.output("doctor --report");
    assert!(report.contains("has no value for a field") && !report.contains("secret"), "{report}");
}
