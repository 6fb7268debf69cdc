//! A command that only waits goes on hearing the others after the state folder is deleted.

use std::fs::{self, File};

use crate::harness::{Lcd, Running, eventually};

/// The command under test may be putting files back meanwhile.
fn delete_folder(lcd: &Lcd) {
    assert!(eventually(|| fs::remove_dir_all(lcd.path("state")).is_ok()));
}

fn idle_status() -> (Lcd, Running) {
    let lcd = Lcd::with("--size 8x1 --refresh off");
    lcd.write("config.toml", "[status]\ninterval = '1h'\npages = ['{value:x}', 'two']");
    let status = lcd.run("set x 1").start("status");
    lcd.await_shows(["1       "]);
    (lcd, status)
}

#[test]
fn keys_hears_a_press_again() {
    let lcd = Lcd::new();
    let _keys = Running::spawn(lcd.command("keys").stdout(File::create(lcd.path("pressed")).unwrap()));
    let prints = |wanted: &str| eventually(|| fs::read_to_string(lcd.path("pressed")).unwrap() == wanted);
    lcd.press_when_heard("up");
    assert!(prints("up\n"));
    delete_folder(&lcd);
    lcd.press_when_heard("down");
    assert!(prints("up\ndown\n"));
}

#[test]
fn status_without_a_refresh_hears_set_again() {
    let (lcd, _status) = idle_status();
    delete_folder(&lcd);
    lcd.run("set x 2").await_shows(["2       "]);
}

#[test]
fn status_without_a_refresh_hears_a_press_again() {
    let (lcd, _status) = idle_status();
    delete_folder(&lcd);
    lcd.press_when_heard("right");
    lcd.await_shows(["two     "]);
}
