//! The lock and the saved screen, where they meet real lines.

use std::time::Duration;

use crate::harness::*;

#[test]
fn two_panels_that_share_all_but_e_take_turns() {
    let front = Lcd::new(GPIO.with("", "--refresh 1s"));
    let back = Lcd::second(GPIO.with("e=27", "--pins rs=25,e=27,d4=23,d5=17,d6=18,d7=22 --refresh 1s"));
    let _status = back.start("status {hostname}");
    back.wait_to_show(["raspberrypi", ""]);
    let _scroll = front.run("line 1 front").start("scroll 0 --speed 1h still");
    front.wait_to_show(["still", "front"]);
    for round in ["one", "two", "three"] {
        front.wait_for_frame().run(&format!("line 1 {round}")).wait_to_show(["still", round]);
        back.wait_to_show(["raspberrypi", ""]);
    }
}

#[test]
fn a_timed_backlight_goes_dark_by_itself() {
    for wiring in [OVERLAY, PCF8574] {
        let lcd = Lcd::new(wiring);
        lcd.run("backlight off").run("backlight on --for 2s").assert_has("backlight_pin 1");
        std::thread::sleep(Duration::from_millis(1500));
        lcd.run("backlight on --for 2s");
        std::thread::sleep(Duration::from_millis(1500));
        lcd.assert_has("backlight_pin 1");
        assert!(holds_within(Duration::from_secs(1), || lcd.get("backlight_pin") == 0));
        lcd.wait_for_quiet();
    }
}

#[test]
fn notify_lights_a_dark_panel_meanwhile() {
    let lcd = Lcd::new(PCF8574);
    let mut notify = lcd.run("backlight off").start("notify --light --for 1h alert");
    lcd.wait_to_show(["alert", ""]).assert_has("backlight_pin 1");
    notify.stop(Signal::TERM).succeeded_silently();
    lcd.assert_has("backlight_pin 0");
}

#[test]
fn repair_after_sends_only_changes_until_its_time_is_up() {
    for wiring in [GPIO, PCF8574, MCP23008] {
        let lcd = Lcd::new(wiring.with("", "--repair-after 5s"));
        lcd.run("show Hello there").zero_counters().run("line 0 Jello").assert_shows(["Jello", "there"]);
        assert!(lcd.get("bus_ns") < 4_000_000, "the reset sequence alone takes longer");
        lcd.inject("scramble");
        std::thread::sleep(Duration::from_secs(5));
        lcd.run("line 0 Cello").assert_shows(["Cello", "there"]);
    }
}

#[test]
fn repair_after_still_repairs_a_backpack_that_lost_power() {
    let lcd = Lcd::new(PCF8574.with("", "--repair-after 1h"));
    lcd.run("show Hello there").inject("power").run("line 0 Hello").assert_shows(["Hello", "there"]);
}

#[test]
fn status_obeys_a_signal_within_two_seconds_while_the_lock_is_held() {
    let lcd = Lcd::new(PCF8574.with("", "--state-dir /run/held --refresh 1s"));
    let mut status = lcd.start("status up");
    lcd.wait_to_show(["up", ""]);
    let lock = std::fs::File::open("/run/held/i2c-1-27.lock").unwrap();
    rustix::fs::flock(&lock, rustix::fs::FlockOperation::LockExclusive).unwrap();
    std::thread::sleep(Duration::from_secs(2));
    // The guest's clock counts instructions, so this does not depend on the host.
    let asked = std::time::Instant::now();
    status.stop(Signal::TERM).succeeded_silently();
    assert!(asked.elapsed() < Duration::from_secs(2));
}
