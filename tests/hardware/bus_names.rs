//! An I2C bus by its adapter's name, or by none.

use crate::harness::*;

fn on_usb(bus: u32) -> Wiring {
    PCF8574.with(&format!("usb=cp2112 usb_bus={bus}"), "--i2c CP2112:0x27")
}

fn plug_in_again(lcd: &Lcd, bus: u32) {
    lcd.wait_for_quiet().zero_counters().inject(&format!("wire chip=slow {}", on_usb(bus).board));
}

#[test]
fn an_adapters_name_and_its_number_are_one_display() {
    let lcd = Lcd::new(on_usb(11));
    lcd.run("print a")
        .run("--i2c 11:0x27 print b")
        .run("--i2c 'cp2112 smbus bridge on hidraw0:0x27' print c");
    lcd.assert_shows(["abc", ""]);
}

#[test]
fn a_missing_adapter_is_named_beside_those_that_are_there() {
    let lcd = Lcd::new(on_usb(11));
    lcd.attempt("--i2c FT260:0x27 print x")
        .exited(1, &["no I2C adapter is named 'ft260'", "bus 11 is 'CP2112"]);
    lcd.assert_has("i2c_transfers 0");
}

#[test]
fn status_waits_for_its_adapter() {
    let lcd = Lcd::new(PCF8574.with("", on_usb(11).options));
    let status = lcd.start("status late");
    status.wait_to_log("no I2C adapter is named 'cp2112'");
    lcd.assert_has("i2c_transfers 0");
    plug_in_again(&lcd, 12);
    lcd.wait_to_show(["late", ""]);
}

#[test]
fn status_follows_its_adapter_to_a_new_number_with_the_screen_and_the_values() {
    let lcd = Lcd::new(on_usb(11).with("", "--refresh 2s"));
    let mut status = lcd.run("line 1 kept").run("set room 21").start("status --rows 0-0 {value:room}");
    lcd.wait_to_show(["21", "kept"]);
    for (bus, old, new) in [(12, "21", "22"), (11, "22", "23")] {
        plug_in_again(&lcd, bus);
        lcd.wait_to_show([old, "kept"]).run(&format!("set room {new}")).wait_to_show([new, "kept"]);
    }
    status.stop(Signal::TERM).exited(0, &[]);
}

#[test]
fn an_overlay_and_its_keys_follow_the_adapter() {
    let lcd = Lcd::new(on_usb(11).with("", "--refresh 2s"));
    let mut menu = lcd.run("show under").start("menu One Two");
    lcd.wait_to_show([">One", " Two"]);
    plug_in_again(&lcd, 12);
    lcd.wait_to_show([">One", " Two"]).run("press down").wait_to_show([" One", ">Two"]).run("press enter");
    assert_eq!(menu.wait().exited(0, &[]).stdout, "Two\n");
    lcd.wait_to_show(["under", ""]).wait_for_quiet();
}

#[test]
fn a_programs_display_follows_its_adapter() {
    let lcd = Lcd::new(on_usb(11));
    let mut display = lcdctl::Builder::new().i2c_adapter("CP2112", 0x27).open_shared().unwrap();
    display.print("Hel").unwrap();
    plug_in_again(&lcd, 12);
    display.print("lo").unwrap();
    lcd.assert_shows(["Hello", ""]);
}

#[test]
fn the_adafruit_plate_needs_no_address() {
    let lcd = Lcd::new(PLATE.untold());
    write_file("/etc/lcdctl/config.toml", "wiring = 'adafruit-plate'");
    lcd.run("print Hel").run("--i2c 0x20 print lo").assert_shows(["Hello", ""]);
}
