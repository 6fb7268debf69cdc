//! A panel that `status` keeps dark: what does not light it, and what the key that does may not also do.

use std::fs;

use crate::harness::{Lcd, Running, eventually, hold_lock, night};

fn configured(status: &str) -> Lcd {
    let lcd = Lcd::with("--size 8x2 --quiet");
    lcd.write("config.toml", format!("[status]\n{status}"));
    lcd
}

fn start_dark(lcd: &Lcd, line: &str) -> Running {
    let status = lcd.start(line);
    lcd.await_rows(|rows| rows[0] == "one     ");
    lcd.await_backlight("on", false);
    status
}

#[test]
fn the_night_goes_on_when_a_second_status_ends() {
    let lcd = configured(&night(true));
    let _first = start_dark(&lcd, "status --rows 0 one");
    let second = lcd.start("status --rows 1 two");
    lcd.await_shows(["one     ", "two     "]);
    assert_eq!(second.terminate().status, Some(0));
    lcd.await_backlight("on", false);
}

#[test]
fn the_night_goes_on_after_the_saved_screen_is_damaged() {
    let lcd = configured(&night(true));
    let _status = start_dark(&lcd, "--refresh 100ms status one");
    let lock = hold_lock(&lcd);
    lcd.write("state/sim.screen", "damaged");
    drop(lock);
    assert!(eventually(|| fs::read(lcd.path("state/sim.screen")).unwrap() != b"damaged"));
    lcd.await_shows(["one     ", "        "]);
    lcd.await_backlight("on", false);
}

#[test]
fn an_idle_panel_is_dark_after_status_once() {
    let lcd = configured("idle-off = '100ms'");
    let _status = start_dark(&lcd, "status one");
    lcd.run("status --once x").await_backlight("on", false);
}

fn assert_enter_only_lights(lcd: &Lcd) {
    let _status = start_dark(lcd, "status");
    lcd.run("press enter").await_backlight("on", true);
    for page in ["two     ", "one     ", "two     "] {
        lcd.await_shows([page, "        "]);
    }
}

const TURNING: &str = "interval = '200ms'\npages = ['one', 'two']";

#[test]
fn enter_at_night_lights_the_panel_and_does_not_hold_the_page() {
    assert_enter_only_lights(&configured(&format!("{TURNING}\n{}", night(true))));
}

#[test]
fn enter_after_backlight_off_lights_the_panel_and_does_not_hold_the_page() {
    assert_enter_only_lights(configured(TURNING).run("backlight off"));
}
