//! The second process, which ends a backlight's time or a killed command's overlay, tries until it succeeds.

use std::fs::{self, File};
use std::time::Duration;

use rustix::fs::{FlockOperation, flock};

use crate::harness::*;

/// With no refresh, nothing but the second process paints.
fn backpack() -> Lcd {
    Lcd::new(PCF8574.with("", "--state-dir state --refresh off"))
}

fn hold_lock() -> File {
    let mut files = fs::read_dir(format!("{SCRATCH}/state")).unwrap().map(|entry| entry.unwrap().path());
    let lock = File::open(files.find(|path| path.extension() == Some("lock".as_ref())).unwrap()).unwrap();
    flock(&lock, FlockOperation::LockExclusive).unwrap();
    lock
}

/// A short command gives up on the lock after 10 s.
fn release_late(lock: File) {
    std::thread::sleep(Duration::from_secs(14));
    drop(lock);
}

fn start_notify(lcd: &Lcd) -> Running {
    let notify = lcd.run("print under").start("notify --for 1h over");
    lcd.wait_to_show(["over", ""]).wait_for_quiet();
    notify
}

#[track_caller]
fn assert_goes_dark(lcd: &Lcd) {
    assert!(wait_until(|| lcd.get("backlight_pin") == 0), "the backlight stays on");
    lcd.wait_for_quiet();
}

#[test]
fn a_timer_outlasts_a_refused_byte() {
    let lcd = backpack();
    lcd.run("backlight on --for 1s").inject("nack 1").assert_has("backlight_pin 1");
    assert_goes_dark(&lcd);
}

#[test]
fn a_timer_outlasts_a_stuck_lock() {
    let lcd = backpack();
    lcd.run("backlight on --for 1s");
    let lock = hold_lock();
    lcd.assert_has("backlight_pin 1");
    release_late(lock);
    assert_goes_dark(&lcd);
}

#[test]
fn a_killed_notify_is_uncovered_after_a_refused_byte() {
    let lcd = backpack();
    let mut notify = start_notify(&lcd);
    lcd.inject("nack 1");
    notify.stop(Signal::KILL);
    lcd.wait_to_show(["under", ""]).wait_for_quiet();
}

#[test]
fn a_killed_notify_is_uncovered_after_a_stuck_lock() {
    let lcd = backpack();
    let mut notify = start_notify(&lcd);
    let lock = hold_lock();
    notify.stop(Signal::KILL);
    release_late(lock);
    lcd.wait_to_show(["under", ""]).wait_for_quiet();
}
