//! Taking turns, and a saved screen that cannot be had or kept.

use crate::harness::*;

fn small_state_folder() -> Arrangement {
    Arrangement::new(
        "mkdir state; mount -t tmpfs -o size=64k,nr_inodes=64,mode=700 none state",
        "umount state",
    )
}

fn fill_state_folder() {
    assert!(std::fs::write(format!("{SCRATCH}/state/filler"), vec![0; 1 << 16]).is_err());
}

fn use_up_inodes() {
    assert!((0..64).any(|number| std::fs::write(format!("{SCRATCH}/state/filler{number}"), "").is_err()));
}

fn make_room() {
    assert!(User::Root.shell("busybox rm state/filler*"));
}

#[test]
fn twenty_writers_at_once_all_get_a_whole_turn() {
    for wiring in [GPIO, PCF8574] {
        let lcd = Lcd::new(wiring.sized("20x4"));
        let words: Vec<_> = ('a'..='t').map(|letter| format!("<{letter}{letter}>")).collect();
        let writers: Vec<_> = words.iter().map(|word| lcd.start(&format!("print {word}"))).collect();
        writers.into_iter().for_each(|mut writer| writer.finish().succeeded_silently());
        let shown = lcd.report().picture().concat();
        let mut found: Vec<_> = shown.split_inclusive('>').collect();
        found.sort_unstable();
        assert_eq!(found, words);
    }
}

#[test]
fn the_time_out_names_a_holder_that_is_stopped() {
    let lcd = Lcd::new(GPIO);
    let mut batch = lcd.start("batch");
    batch.feed("print held\n");
    lcd.wait_to_show(["held", ""]).wait_for_quiet();
    batch.signal(Signal::STOP);
    lcd.attempt("print x").exited(1, &[&format!("process {}", batch.id()), "batch", "kill -CONT"]);
    assert_mentions(&lcd.output("view --plain"), &["held "]);
    batch.signal(Signal::CONT);
    lcd.run("print !").assert_shows(["held!", ""]);
}

#[test]
fn a_holder_that_is_killed_holds_nothing() {
    let lcd = Lcd::new(GPIO);
    let mut batch = lcd.start("batch");
    batch.feed("print held\n");
    lcd.wait_to_show(["held", ""]).wait_for_quiet();
    batch.stop(Signal::KILL);
    lcd.run("print !").assert_shows(["held!", ""]);
}

#[test]
fn a_damaged_screen_is_one_warning_and_a_fresh_start() {
    let lcd = Lcd::new(GPIO.with("", "--state-dir state"));
    lcd.run("print forgotten");
    write_file("state/gpiochip0-e24.screen", "{\"version\":");
    lcd.attempt("print new").exited(0, &["warning", "damaged"]);
    lcd.run("print !").assert_shows(["new!", ""]);
}

#[test]
fn a_full_folder_is_an_error_that_changes_nothing() {
    let lcd = Lcd::new(GPIO.with("", "--state-dir state"));
    let _folder = small_state_folder();
    lcd.run("print a").zero_counters();
    fill_state_folder();
    lcd.attempt("print b").exited(1, &["No space left", "--state-dir"]);
    lcd.assert_has("pulses 0");
    make_room();
    lcd.run("print c").assert_shows(["ac", ""]);
}

#[test]
fn a_read_only_folder_is_an_error_that_changes_nothing() {
    let lcd = Lcd::new(GPIO.with("", "--state-dir state"));
    let _folder = small_state_folder();
    lcd.run("print a").zero_counters();
    assert!(User::Root.shell("mount -o remount,ro none state"));
    lcd.attempt("print b").exited(1, &["Read-only", "--state-dir"]);
    lcd.assert_has("pulses 0");
    assert_mentions(&lcd.output("view --plain"), &["a "]);
}

#[test]
fn status_outlives_a_full_folder() {
    let lcd = Lcd::new(GPIO.with("", "--state-dir state"));
    let _folder = small_state_folder();
    write_file("value", "one");
    let status = lcd.start(&format!("status {{file:{SCRATCH}/value}}"));
    lcd.wait_to_show(["one", ""]).wait_for_quiet();
    fill_state_folder();
    write_file("value", "two");
    status.wait_to_log("No space left");
    make_room();
    lcd.wait_to_show(["two", ""]);
    assert_eq!(status.stderr().matches("No space left").count(), 1);
}

#[test]
fn a_piped_set_outlives_a_full_folder() {
    assert_set_outlives(fill_state_folder);
}

#[test]
fn a_piped_set_outlives_a_folder_without_inodes() {
    assert_set_outlives(use_up_inodes);
}

fn assert_set_outlives(shortage: fn()) {
    let lcd = Lcd::new(GPIO.with("", "--state-dir state"));
    let _folder = small_state_folder();
    let (_status, mut set) = (lcd.start("status {value:x}"), lcd.start("set x"));
    set.feed("one\n");
    lcd.wait_to_show(["one", ""]).wait_for_quiet();
    shortage();
    set.feed("two\n").wait_to_log("No space left");
    make_room();
    set.finish().exited(0, &[]);
    lcd.wait_to_show(["two", ""]);
}

#[test]
fn status_outlives_a_folder_without_inodes_when_it_first_sets_the_backlight() {
    let lcd = Lcd::new(PCF8574.with("", "--state-dir state --config config.toml --refresh off"));
    let _folder = small_state_folder();
    let alert = "{ lines = 'hot', when = '{file:heat} > 70', priority = 'alert', backlight = 'off' }";
    write_file("config.toml", format!("[status]\npages = ['calm', {alert}]"));
    let mut status = lcd.start("status");
    lcd.wait_to_show(["calm", ""]).wait_for_quiet();
    use_up_inodes();
    write_file("heat", "80");
    status.wait_to_log("No space left");
    make_room();
    assert!(wait_until(|| lcd.get("backlight_pin") == 0), "{:?}", status.stop(Signal::TERM));
    lcd.wait_to_show(["hot", ""]);
}

#[test]
fn status_waits_for_a_folder_that_has_no_inodes_at_its_start() {
    let lcd = Lcd::new(GPIO.with("", "--state-dir state"));
    let _folder = small_state_folder();
    lcd.run("clear");
    use_up_inodes();
    let mut status = lcd.start("status up");
    status.wait_to_log("No space left");
    make_room();
    assert!(wait_until(|| lcd.report().picture()[0].starts_with("up")), "{:?}", status.stop(Signal::TERM));
}
