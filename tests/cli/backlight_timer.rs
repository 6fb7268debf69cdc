//! `backlight --for`: its time beside `status`, and the second process that ends it.

use std::fs::{self, File};
use std::process::Command;

use rustix::fs::{FlockOperation, flock};
use serde_json::json;

use crate::harness::{Lcd, Running, binary, eventually, hold_lock, night, read_json};

/// Longer than a test, yet a timer that a failing test leaves behind soon ends.
const LONG: &str = "5m";

/// `view` works out for itself that the time is up. Only a frame takes the timer out of the file.
#[track_caller]
fn await_timer_frame(lcd: &Lcd, display: &str) {
    let saved = lcd.path(&format!("state/{display}.screen"));
    assert!(eventually(|| read_json(&saved)["backlight_timer"].is_null()), "the timer never fired");
    assert_eq!(lcd.view()["backlight"]["on"], false);
}

fn assert_red_and_then_dark(schedule: &str, is_lit: bool) {
    let lcd = Lcd::with("--size 8x1 --quiet");
    lcd.write("config.toml", format!("[status]\n{schedule}"));
    let _status = lcd.start("status up");
    lcd.await_shows(["up      "]);
    lcd.await_backlight("on", is_lit);
    let timed = lcd.run(&format!("backlight red --for {LONG}")).view()["backlight"].take();
    lcd.run("backlight red --for 100ms");
    assert_eq!(timed, json!({"on": true, "colour": "red", "percent": 100}), "{schedule}");
    await_timer_frame(&lcd, "sim");
}

#[test]
fn a_timed_colour_shows_and_ends_under_idle_off() {
    assert_red_and_then_dark("idle-off = '1h'", true);
    assert_red_and_then_dark("idle-off = '100ms'", false);
}

#[test]
fn a_timed_colour_shows_and_ends_under_night() {
    assert_red_and_then_dark(&night(false), true);
    assert_red_and_then_dark(&night(true), false);
}

#[test]
fn a_key_lights_a_panel_that_is_off_for_a_time() {
    let lcd = Lcd::with("--size 8x1 --quiet");
    let _status = lcd.start("status up");
    lcd.await_shows(["up      "]);
    lcd.run(&format!("backlight off --for {LONG}")).await_backlight("on", false);
    lcd.run("press right").await_backlight("on", true);
    lcd.run("backlight on");
}

#[test]
fn the_timer_does_not_keep_its_callers_lock() {
    let lcd = Lcd::new();
    let lock = File::create(lcd.path("job.lock")).unwrap();
    flock(&lock, FlockOperation::LockExclusive).unwrap();
    // As flock(1) does, this leaves the locked file open in the command.
    let line = format!("backlight on --for {LONG}");
    let job = Running::spawn(lcd.script(r#"exec "$@" 9<&0 </dev/null"#, &line).stdin(lock));
    assert_eq!(job.finish().status, Some(0));

    let next_job = File::open(lcd.path("job.lock")).unwrap();
    let is_free = eventually(|| flock(&next_job, FlockOperation::NonBlockingLockExclusive).is_ok());
    lcd.run("backlight on");
    assert!(is_free, "the lock is still held");
}

#[test]
fn the_timer_fires_with_a_config_that_can_be_read_only_once() {
    let lcd = Lcd::unconfigured();
    lcd.write("config.toml", "[lcd.desk]\nsim = true");
    let ran =
        Running::spawn(&mut lcd.script(r#""$@" --config <(cat config.toml)"#, "backlight on --for 500ms"));
    assert_eq!(ran.finish().status, Some(0));
    await_timer_frame(&lcd, "sim-desk");
}

#[test]
fn a_batch_starts_a_timer_after_its_binary_is_replaced() {
    let lcd = Lcd::with("--size 8x1 --quiet --refresh off");
    let installed = lcd.path("lcdctl");
    // A file that this process wrote could still be open in another test's child, and so be busy.
    assert!(Command::new("cp").arg(binary()).arg(&installed).status().unwrap().success());
    let mut batch = Running::spawn(&mut lcd.command_of(&installed, "batch"));
    batch.send("print up\n");
    lcd.await_shows(["up      "]);
    lcd.write("upgrade", "not a program");
    fs::rename(lcd.path("upgrade"), &installed).unwrap();

    batch.send("backlight on --for 500ms\n");
    let ran = batch.finish();
    assert_eq!((ran.status, ran.stderr.as_str()), (Some(0), ""));
    await_timer_frame(&lcd, "sim");
}

#[test]
fn a_timer_from_before_a_reboot_has_ended() {
    let lcd = Lcd::new();
    let boot = fs::read_to_string("/proc/sys/kernel/random/boot_id").unwrap();
    let file = lcd.run(&format!("backlight on --for {LONG}")).path("state/sim.screen");
    let saved = fs::read_to_string(&file).unwrap();
    // This ends the timer's process, as a reboot would.
    lcd.run("backlight on");
    assert!(saved.contains(boot.trim()), "the timer does not say which boot it is from");

    let lock = hold_lock(&lcd);
    lcd.write("rebooted", saved.replace(boot.trim(), "00000000-0000-4000-8000-000000000000"));
    fs::rename(lcd.path("rebooted"), &file).unwrap();
    drop(lock);
    assert_eq!(lcd.run("print x").view()["backlight"]["on"], false);
}

#[test]
fn the_timer_ends_even_if_the_state_folder_is_removed() {
    let lcd = Lcd::new();
    lcd.run("backlight on --for 2s");
    let is_timed = |entry: std::fs::DirEntry| entry.file_name().to_string_lossy().contains("timer@");
    assert!(eventually(|| std::fs::read_dir(lcd.path("state")).unwrap().flatten().any(is_timed)));
    std::fs::rename(lcd.path("state"), lcd.path("removed")).unwrap();
    lcd.await_backlight("on", false);
}

#[test]
fn a_suspended_notification_or_question_ends_on_time() {
    for line in ["notify Door --for 1s", "ask Door --timeout 1s"] {
        let lcd = Lcd::new();
        let mut covering = lcd.run("print Under").start(line);
        lcd.await_rows(|rows| rows[0].starts_with("Door"));
        assert!(covering.suspend());
        // This reads the simulated controller, since `view` would leave out an expired overlay.
        assert!(eventually(|| lcd.ram("ddram").starts_with(b"Under")));
    }
}
