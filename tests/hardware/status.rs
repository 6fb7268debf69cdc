//! The status display. Its outages and its sharing are tested with the other long-running commands'.

use std::fs;
use std::thread::sleep;
use std::time::Duration;

use crate::harness::*;

fn configure(status: &str) {
    write_file("status.toml", format!("[status]\n{status}"));
}

/// Over all of its threads.
fn wake_ups(process: &Running) -> u64 {
    let of_thread = |thread: fs::DirEntry| -> u64 {
        let status = fs::read_to_string(thread.path().join("status")).unwrap();
        let count = status.lines().find_map(|line| line.strip_prefix("voluntary_ctxt_switches:"));
        count.unwrap().trim().parse().unwrap()
    };
    fs::read_dir(format!("/proc/{}/task", process.id())).unwrap().flatten().map(of_thread).sum()
}

#[test]
fn with_no_config_it_starts_with_the_host_name_and_rotates() {
    for size in ["16x2", "20x4"] {
        let lcd = Lcd::new(GPIO.sized(size));
        let mut status = lcd.start("status");
        assert!(wait_until(|| lcd.get("on") == 1));
        assert_mentions(&lcd.report().picture()[0], &["raspberrypi"]);
        assert!(wait_until(|| lcd.report().picture().concat().contains("CPU")));
        assert!(wait_until(|| !lcd.report().picture()[0].contains("raspberrypi")));
        status.stop(Signal::TERM).succeeded_silently();
        lcd.assert_has("clears 0, blanks 0");
    }
}

#[test]
fn once_shows_a_page_and_a_placeholder_for_what_is_missing() {
    let lcd = Lcd::new(GPIO);
    lcd.run("status --once '{hostname}{fill}!' {temp}").assert_shows(["raspberrypi    !", "--"]);
}

#[test]
fn a_static_page_costs_no_traffic_between_repairs_and_few_wake_ups() {
    for wiring in [GPIO, PCF8574] {
        let lcd = Lcd::new(wiring.with("", "--refresh 1h"));
        let status = lcd.start("status {hostname} static");
        lcd.wait_to_show(["raspberrypi", "static"]).wait_for_quiet().zero_counters();
        let before = wake_ups(&status);
        sleep(Duration::from_secs(20));
        assert_eq!(lcd.report().traffic(), 0);
        let woken = wake_ups(&status) - before;
        assert!(woken <= 40, "{woken} wake-ups in 20 s");
    }
}

#[test]
fn a_changed_value_sends_only_its_cells() {
    let lcd = Lcd::new(GPIO.with("", "--refresh off"));
    write_file("value", "120");
    let _status = lcd.start(&format!("status 'Queue {{file:{SCRATCH}/value}}' static"));
    lcd.wait_to_show(["Queue 120", "static"]).wait_for_quiet().zero_counters();
    write_file("value", "121");
    lcd.wait_to_show(["Queue 121", "static"]).wait_for_quiet().assert_has("data_writes 1");
}

#[test]
fn stopping_shows_the_farewell() {
    for (wiring, signal) in [(GPIO, Signal::TERM), (PCF8574, Signal::INT)] {
        let lcd = Lcd::new(wiring);
        let mut status = lcd.start("status running figures");
        lcd.wait_to_show(["running", "figures"]);
        status.stop(signal).succeeded_silently();
        lcd.assert_shows(["raspberrypi", "Stopped"]);
    }
}

#[test]
fn sighup_takes_a_good_config_and_keeps_the_old_over_a_bad_one() {
    let lcd = Lcd::new(GPIO.with("", "--config status.toml"));
    configure("pages = [['first']]");
    let mut status = lcd.start("status");
    lcd.wait_to_show(["first", ""]);
    configure("pages = [['second']]\nfarewell = ['bye']");
    status.signal(Signal::HUP);
    lcd.wait_to_show(["second", ""]);
    configure("pages = [['{third}']]");
    status.signal(Signal::HUP);
    status.wait_to_log("keeping the old config");
    lcd.wait_for_frame().assert_shows(["second", ""]);
    status.stop(Signal::TERM).exited(0, &["third"]);
    lcd.assert_shows(["bye", ""]);
}

#[test]
fn sighup_works_the_same_while_it_waits_for_the_display() {
    let lcd = Lcd::new(GPIO.with("", "--config status.toml"));
    let hidden = Arrangement::hide_device("gpiochip0");
    configure("pages = [['first']]");
    let status = lcd.start("status");
    status.wait_to_log("waiting");
    configure("pages = [['second']]");
    status.signal(Signal::HUP);
    status.wait_to_log("reloaded the config");
    drop(hidden);
    lcd.wait_to_show(["second", ""]);
}

#[test]
fn wrong_pages_are_refused_while_it_waits_for_the_display() {
    let lcd = Lcd::new(GPIO.with("", "--config status.toml"));
    let hidden = Arrangement::hide_device("gpiochip0");
    configure("pages = [['first']]");
    let status = lcd.start("status");
    status.wait_to_log("waiting");
    configure("pages = [['{second}']]");
    status.signal(Signal::HUP);
    status.wait_to_log("keeping the old config");
    drop(hidden);
    lcd.wait_to_show(["first", ""]);
}

#[test]
fn sighup_can_move_it_to_another_display() {
    let (old, new) = (Lcd::new(GPIO.untold()), Lcd::second(PCF8574.untold()));
    write_file("status.toml", "pins = 'rs=25,e=24,d4=23,d5=17,d6=18,d7=22'");
    let status = old.start("--config status.toml status here");
    old.wait_to_show(["here", ""]);
    write_file("status.toml", "i2c = '0x27'");
    status.signal(Signal::HUP);
    new.wait_to_show(["here", ""]);
    old.run(&format!("{} show free", GPIO.options)).assert_shows(["free", ""]);
}

#[test]
fn the_backlight_is_off_at_night() {
    let lcd = Lcd::new(PCF8574.with("", "--config status.toml"));
    let hour = std::time::UNIX_EPOCH.elapsed().unwrap().as_secs() / 3600;
    for (from, to, level) in [(hour - 2, hour + 3, 0), (hour + 3, hour - 2, 1)] {
        configure(&format!("night = '{:02}:00-{:02}:00'", from % 24, to % 24));
        let mut once = lcd.command(User::Root, "status --once x");
        Running::start(once.env("TZ", "UTC0")).finish().succeeded_silently();
        assert_eq!(lcd.get("backlight_pin"), level);
    }
}

#[test]
fn the_night_ends_with_status() {
    let lcd = Lcd::new(PCF8574.with("", "--config status.toml"));
    let hour = std::time::UNIX_EPOCH.elapsed().unwrap().as_secs() / 3600;
    configure(&format!("night = '{:02}:00-{:02}:00'", (hour - 2) % 24, (hour + 3) % 24));
    let mut status = Running::start(lcd.command(User::Root, "status dark").env("TZ", "UTC0"));
    lcd.wait_to_show(["dark", ""]).wait_for_quiet().assert_has("backlight_pin 0");
    status.stop(Signal::TERM).succeeded_silently();
    lcd.assert_has("backlight_pin 1");
}

#[test]
fn a_value_is_pushed_by_whoever_may_drive_the_display_and_sends_nothing_itself() {
    for wiring in [GPIO, PCF8574] {
        let lcd = Lcd::new(wiring.with("", "--refresh off"));
        open_devices_to_group();
        lcd.zero_counters().run_as(User::Member, "set room 21562");
        assert_eq!(lcd.report().traffic(), 0);
        let _status = lcd.start("status 'Room {value:room|scale:0.001|round:1}'");
        lcd.wait_to_show(["Room 21.6", ""]).wait_for_quiet().zero_counters();
        lcd.attempt_as(User::Stranger, "set room 0").exited(1, &["permission denied"]);
        lcd.run_as(User::Member, "set room 21700").wait_to_show(["Room 21.7", ""]);
        lcd.wait_for_quiet().assert_has("data_writes 1");
    }
}

#[test]
fn a_row_that_another_command_wrote_over_comes_back() {
    for wiring in [GPIO, PCF8574] {
        let lcd = Lcd::new(wiring);
        let _status = lcd.start("status mine");
        lcd.wait_to_show(["mine", ""]).run("line 0 theirs").wait_to_show(["mine", ""]);
    }
}
