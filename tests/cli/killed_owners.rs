//! A command that is killed outright leaves no program running and no file behind.

use std::fs;

use rustix::process::{Pid, Signal, kill_process};

use crate::harness::{Lcd, eventually, hold_lock, is_awaited, night, process_state};

fn cover_files(lcd: &Lcd) -> Vec<String> {
    let entries = fs::read_dir(lcd.path("state")).unwrap().flatten();
    let names = entries.map(|entry| entry.file_name().into_string().unwrap());
    names.filter(|name| name.starts_with("sim.cover-")).collect()
}

#[test]
fn a_followed_program_and_its_child_end_with_a_killed_status() {
    let lcd = Lcd::with("--size 8x1 --quiet");
    let run = "['sh', '-c', 'sleep 600 & echo $$ $! >pids; echo up; wait']";
    lcd.write("config.toml", format!("[status.command.x]\nrun = {run}\nfollow = true"));
    let mut status = lcd.start("status {command:x}");
    lcd.await_shows(["up      "]);
    let ids = fs::read_to_string(lcd.path("pids")).unwrap();
    let mut alive: Vec<u32> = ids.split_whitespace().map(|id| id.parse().unwrap()).collect();

    status.signal(Signal::KILL);
    let have_ended = eventually(|| {
        alive.retain(|&id| !matches!(process_state(id), None | Some('Z')));
        alive.is_empty()
    });
    for &id in &alive {
        let _ = kill_process(Pid::from_raw(id.try_into().unwrap()).unwrap(), Signal::KILL);
    }
    assert!(have_ended, "{alive:?} still ran");
}

#[test]
fn a_notify_that_is_killed_before_its_first_frame_leaves_no_file() {
    let lcd = Lcd::new();
    let lock = hold_lock(lcd.run("clear"));
    let mut notify = lcd.start("notify --for 1h Door");
    assert!(eventually(|| is_awaited(&lcd)));
    notify.signal(Signal::KILL);
    notify.finish();
    drop(lock);
    assert!(eventually(|| cover_files(&lcd).is_empty()), "{:?}", cover_files(&lcd));
}

#[test]
fn a_killed_status_whose_night_was_overruled_leaves_no_file() {
    let lcd = Lcd::with("--quiet");
    lcd.write("config.toml", format!("[status]\n{}", night(true)));
    let mut status = lcd.start("status up");
    lcd.await_backlight("on", false);
    lcd.run("backlight on");
    status.signal(Signal::KILL);
    status.finish();
    assert!(eventually(|| cover_files(&lcd).is_empty()), "{:?}", cover_files(&lcd));
}

#[test]
fn an_overlay_clears_away_the_files_that_nobody_owns() {
    let lcd = Lcd::with("--size 8x1");
    let living = lcd.start("notify --for 1h Door");
    lcd.await_shows(["Door    "]);
    let owned = cover_files(&lcd);
    lcd.write("state/sim.cover-12345", "");
    lcd.run("notify --for 1ms Bell").assert_shows(["Door    "]);
    assert_eq!(cover_files(&lcd), owned);
    living.terminate();
}
