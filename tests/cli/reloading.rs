//! SIGHUP: when it takes effect, what it keeps, and what it moves.

use std::fs::{self, File};

use rustix::process::Signal;

use crate::harness::glass::Glass;
use crate::harness::{Lcd, Running, eventually, hold_lock, is_awaited};

#[test]
fn a_reload_during_the_wait_for_the_lock_needs_no_other_event() {
    let lcd = Lcd::with("--size 8x1 --refresh off");
    lcd.write("config.toml", "[status]\npages = ['old']");
    let lock = hold_lock(lcd.run("clear"));
    let mut status = lcd.start("status");
    assert!(eventually(|| is_awaited(&lcd)));
    lcd.write("config.toml", "[status]\npages = ['new']");
    status.signal(Signal::HUP);
    drop(lock);
    lcd.await_shows(["new     "]);
}

#[test]
fn an_unchanged_config_keeps_the_page_on_show() {
    let lcd = Lcd::with("--size 8x1");
    lcd.write("config.toml", "[status]\ninterval = '1h'\npages = ['one', 'two', 'three']");
    let mut status = Running::spawn(lcd.command("status").stderr(File::create(lcd.path("log")).unwrap()));
    lcd.await_shows(["one     "]);
    lcd.run("press right").await_shows(["two     "]);
    status.signal(Signal::HUP);
    assert!(eventually(|| fs::read_to_string(lcd.path("log")).unwrap().contains("reloaded the config")));
    // The next page tells which one the reload left on show.
    lcd.run("press right").await_shows(["three   "]);
}

#[test]
fn a_notification_moves_with_the_default_display() {
    let lcd = Lcd::unconfigured();
    let choose = |name: &str| {
        let displays = "[lcd.a]\nsim = true\n[lcd.b]\nsim = true";
        lcd.write("config.toml", format!("size = '8x1'\ndefault-lcd = '{name}'\n{displays}"));
    };
    let await_row = |name: &str, row: &str| {
        let rows = || {
            let view = serde_json::from_str(&lcd.output(&format!("--lcd {name} view --json"))).unwrap();
            Glass::read(&lcd.path("state"), &format!("sim-{name}")).rows(&view)
        };
        assert!(eventually(|| rows() == [row]), "{name} shows {:?}, not {row:?}", rows());
    };
    choose("a");
    let mut notify = lcd.run("print under").run("--lcd b print other").start("notify --for 1h Door");
    await_row("a", "Door    ");
    choose("b");
    notify.signal(Signal::HUP);
    await_row("a", "under   ");
    await_row("b", "Door    ");
    assert_eq!(notify.terminate().status, Some(0));
    await_row("b", "other   ");
}
