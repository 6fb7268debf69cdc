//! Buttons, the plate and input devices, and the commands that listen to them.

use std::fs;
use std::thread::sleep;
use std::time::Duration;

use crate::harness::*;

const BUTTONS: &str = "--keys up=5,down=19,right=26,enter=13";
const ARROWS: &str = "key:103 key:108 key:106 key:28";
/// The board's clock counts instructions, so this does not depend on the host's load.
const RESPONSE_NS: i64 = 100_000_000;

/// Three ways to press the same keys.
enum Pad {
    Gpio,
    Plate,
    Input(InputDevice),
}

impl Pad {
    fn each(test: impl Fn(&Lcd, &mut Self)) {
        test(&Lcd::new(GPIO.with("", BUTTONS)), &mut Self::Gpio);
        test(&Lcd::new(PLATE), &mut Self::Plate);
        let lcd = Lcd::new(PCF8574.with("", "--input Pad"));
        test(&lcd, &mut Self::Input(InputDevice::new("Pad", ARROWS)));
    }

    fn press(&mut self, lcd: &Lcd, key: &str) {
        let (line, name, code) = match key {
            "up" => ("5", "up", 103),
            "down" => ("19", "down", 108),
            "right" => ("26", "right", 106),
            _ => ("13", "select", 28),
        };
        match self {
            Self::Gpio => _ = lcd.press(line),
            Self::Plate => _ = lcd.press(name),
            Self::Input(device) => _ = device.tap(code),
        }
    }
}

fn start_status(lcd: &Lcd) -> Running {
    write_file("status.toml", "[status]\ninterval = '1h'\npages = [['one'], ['two'], ['three']]");
    let status = lcd.start("--config status.toml --refresh 1h status");
    lcd.wait_to_show(["one", ""]);
    settle(&status);
    status
}

fn start_keys(lcd: &Lcd, options: &str) -> Running {
    let keys = lcd.start(&format!("keys {options}"));
    settle(&keys);
    keys
}

fn threads(process: &Running, file: &str) -> Vec<String> {
    let tasks = fs::read_dir(format!("/proc/{}/task", process.id())).unwrap().flatten();
    tasks.filter_map(|task| fs::read_to_string(task.path().join(file)).ok()).collect()
}

/// Waits until it has a thread for its keys, and that has had time to open or take over the hardware.
fn settle(process: &Running) {
    assert!(wait_until(|| threads(process, "comm").contains(&"keys\n".into())), "{}", process.stderr());
    pause();
}

/// In short sleeps, which a jump of the clock cannot skip all at once.
fn pause() {
    (0..25).for_each(|_| sleep(Duration::from_millis(20)));
}

fn wake_ups(process: &Running) -> u64 {
    let count = |status: &String| -> u64 {
        let count = status.lines().find_map(|line| line.strip_prefix("voluntary_ctxt_switches:"));
        count.unwrap().trim().parse().unwrap()
    };
    threads(process, "status").iter().map(count).sum()
}

#[track_caller]
fn assert_prints(keys: &Running, expected: &str) {
    let printed = || keys.stdout().replace('\n', " ");
    assert!(wait_until(|| printed().trim_end() == expected), "it printed {:?}, not {expected:?}", printed());
}

#[test]
fn a_menu_is_worked_beside_status_and_each_press_shows_in_time() {
    Pad::each(|lcd, pad| {
        let mut status = start_status(lcd);
        let mut menu = lcd.start("menu Reboot Cancel");
        lcd.wait_to_show([">Reboot", " Cancel"]);
        pause();
        for (key, rows) in [("up", [" Reboot", ">Cancel"]), ("down", [">Reboot", " Cancel"])].repeat(2) {
            pad.press(lcd, key);
            let delay = lcd.wait_to_show(rows).get("last_change_ns");
            println!("shown after {} µs", delay / 1000);
            assert!((0..RESPONSE_NS).contains(&delay));
        }
        pad.press(lcd, "down");
        pad.press(lcd, "enter");
        assert_eq!(menu.wait().succeeded(), "Cancel\n");
        lcd.wait_to_show(["one", ""]);
        pad.press(lcd, "right");
        lcd.wait_to_show(["two", ""]);
        status.stop(Signal::TERM).succeeded_silently();
    });
}

#[test]
fn the_keys_outlast_a_kill_of_either_side() {
    Pad::each(|lcd, pad| {
        let mut status = start_status(lcd);
        let mut keys = start_keys(lcd, "");
        status.stop(Signal::KILL);
        pause();
        pad.press(lcd, "down");
        assert_prints(&keys, "down");

        let mut status = start_status(lcd);
        pad.press(lcd, "right");
        assert_prints(&keys, "down right");
        keys.stop(Signal::KILL);
        pause();
        pad.press(lcd, "right");
        lcd.wait_to_show(["two", ""]);
        status.stop(Signal::TERM).succeeded_silently();
    });
}

#[test]
fn gpio_and_input_keys_wake_nobody_while_idle() {
    let lcd = Lcd::new(PCF8574.with("", &format!("{BUTTONS} --input Pad --input Absent")));
    let _pad = InputDevice::new("Pad", ARROWS);
    let listeners = [start_keys(&lcd, ""), start_keys(&lcd, "")];
    let before = listeners.each_ref().map(wake_ups);
    sleep(Duration::from_secs(20));
    assert_eq!(listeners.each_ref().map(wake_ups), before);
}

#[test]
fn a_held_button_repeats_in_a_menu_but_is_printed_once() {
    let lcd = Lcd::new(GPIO.with("", BUTTONS));
    let mut keys = start_keys(&lcd, "--count 2");
    lcd.inject("press 19 1500");
    pause();
    lcd.press("13");
    assert_eq!(keys.wait().succeeded(), "down\nenter\n");

    let items: Vec<_> = (1..100).map(|item| item.to_string()).collect();
    let mut menu = lcd.start(&format!("menu {}", items.join(" ")));
    assert!(wait_until(|| lcd.report().picture()[0].starts_with(">1")));
    lcd.inject("press 19 1500");
    pause();
    lcd.press("13");
    let chosen: u32 = menu.wait().succeeded().trim().parse().unwrap();
    assert!((3..10).contains(&chosen), "{chosen}");
}

#[test]
fn the_plate_is_read_during_frames_and_after_whatever_befalls_it() {
    let lcd = Lcd::new(PLATE);
    let keys = start_keys(&lcd, "");
    let mut marquee = lcd.start("scroll 0 'A text that is long enough to keep the bus busy' --speed 50ms");
    assert!(wait_until(|| lcd.get("on") == 1));
    lcd.press("left").press("right").press("up").press("down").press("select");
    marquee.stop(Signal::TERM).succeeded_silently();
    let mut expected = String::from("left right up down enter");
    assert_prints(&keys, &expected);
    lcd.zero_counters();

    for mishap in ["power", "unplug", "junk 1", "junk 2"] {
        lcd.inject(mishap);
        pause();
        if mishap == "unplug" {
            lcd.inject("plug");
        }
        lcd.attempt("show Repaired").succeeded_silently();
        lcd.forgive_faults().assert_shows(["Repaired", ""]);
        (0..3).for_each(|_| pause());
        lcd.press("up");
        expected += " up";
        assert_prints(&keys, &expected);
    }
}

#[test]
fn knobs_of_both_kinds_press_up_and_down() {
    let lcd = Lcd::new(GPIO);
    let mut relative = InputDevice::new("rotary@4", "rel:0");
    let mut absolute = InputDevice::new("rotary@11", "abs:0");
    let keys = start_keys(&lcd, &format!("--input ROTARY@4 --input {}", absolute.path));
    relative.send("rel 0 1").send("rel 0 -2");
    assert_prints(&keys, "down up up");
    absolute.send("abs 0 1").send("abs 0 0").send("abs 0 23").send("abs 0 0");
    assert_prints(&keys, "down up up down up up down");
}

#[test]
fn only_the_named_device_is_opened_and_it_may_come_and_go() {
    let lcd = Lcd::new(GPIO.with("", "--input Pad"));
    let (mut other, pad) = (InputDevice::new("Keyboard", ARROWS), InputDevice::new("Pad", ARROWS));
    let keys = start_keys(&lcd, "");
    let files = fs::read_dir(format!("/proc/{}/fd", keys.id())).unwrap().flatten();
    let targets = files.filter_map(|file| file.path().read_link().ok()?.to_str().map(String::from));
    assert_eq!(targets.filter(|target| target.starts_with("/dev/input")).collect::<Vec<_>>(), [&*pad.path]);
    lcd.attempt("--state-dir elsewhere keys").exited(1, &["another program has grabbed", "'Pad'"]);

    drop(pad);
    keys.wait_to_log("going on without those keys");
    let mut pad = InputDevice::new("Pad", ARROWS);
    keys.wait_to_log("the keys are back");
    other.tap(103);
    pad.tap(108);
    assert_prints(&keys, "down");
}

#[test]
fn keys_that_cannot_work_are_explained() {
    let lcd = Lcd::new(GPIO);
    let _devices = [InputDevice::new("button@3", "key:116"), InputDevice::new("Pad", ARROWS)];
    lcd.attempt("--input button@3 keys").exited(2, &["KEY_POWER", "keycode=28"]);
    lcd.attempt("--input Pda menu A").exited(1, &["no input device 'Pda'", "'Pad' (/dev/input/event"]);
    lcd.attempt("--input /dev/null keys").exited(2, &["not an input device"]);
    lcd.attempt("--keys up=99 keys").exited(2, &["up=99 is not on gpiochip0"]);
    let _holder = hold_line(5);
    lcd.attempt("--keys up=5 keys").exited(1, &["line 5 (up) is busy", "gpioset"]);
    lcd.attempt_as(User::Stranger, "press up").exited(1, &["permission denied"]);
    open_devices_to_group();
    lcd.attempt_as(User::Member, "--input Pad keys").exited(1, &["permission denied for the input device"]);
}
