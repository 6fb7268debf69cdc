//! Errors name the cause and the remedy, and never fall back to the simulator.

use crate::harness::*;

#[test]
fn no_such_chip_lists_those_present() {
    let lcd = Lcd::new(GPIO);
    let outcome = lcd.attempt("--gpiochip gpiochip9 print x");
    assert_eq!(outcome.exited(1, &["gpiochip9", "gpiochip0 (pinctrl-bcm2711)"]).stdout, "");
    let _hidden = Arrangement::hide_device("gpiochip0");
    lcd.attempt("print x").exited(1, &["no GPIO chip", "none"]);
}

#[test]
fn permission_denied_names_the_file_its_group_and_the_fix() {
    for (wiring, file) in [(GPIO, "/dev/gpiochip0"), (PCF8574, "/dev/i2c-1")] {
        let lcd = Lcd::new(wiring);
        lcd.attempt_as(User::Stranger, "print x")
            .exited(1, &[file, "group is root", "groupadd -r -f", "chgrp"]);
        open_devices_to_group();
        lcd.attempt_as(User::Stranger, "print x").exited(1, &[file, "sudo usermod -aG displays"]);
    }
}

#[test]
fn a_busy_line_names_its_holder_and_changes_nothing() {
    let lcd = Lcd::new(GPIO);
    lcd.run("print a");
    let holder = hold_line(18);
    let message = lcd.attempt("print b").exited(1, &["line 18 (d6)", "gpioset"]).stderr;
    assert!(!message.contains("SPI"), "{message}");
    drop(holder);
    lcd.run("print c").assert_shows(["ac", ""]);
}

#[test]
fn lines_7_and_8_come_with_the_spi_hint() {
    for line in [7, 8] {
        let lcd = Lcd::new(SPY);
        let _holder = hold_line(line);
        // E idles high here, so gpioset itself may break a rule.
        lcd.forgive_faults();
        lcd.attempt("print x").exited(1, &[&format!("line {line}"), "SPI", "raspi-config"]);
    }
}

#[test]
fn no_bus_lists_those_present_and_says_how_to_enable_one() {
    let lcd = Lcd::new(PCF8574.untold());
    lcd.attempt("--i2c 3:0x27 print x").exited(1, &["/dev/i2c-3", "/dev/i2c-1", "raspi-config"]);
}

#[test]
fn the_wrong_address_suggests_the_right_one_without_writing_to_it() {
    for adapter in ["smbus=0", "smbus=1"] {
        let lcd = Lcd::new(PCF8574.with("addr=0x3f", "").with(adapter, ""));
        lcd.attempt("print x").exited(1, &["0x27", "bus 1", "0x3f"]);
        assert_eq!(lcd.get("data_messages"), lcd.get("stray_data_messages"));
    }
}

#[test]
fn an_unplugged_backpack_is_an_error_that_changes_nothing() {
    let lcd = Lcd::new(PCF8574);
    lcd.run("print a").inject("unplug").attempt("print b").exited(1, &["no answer", "SDA"]);
    lcd.inject("plug").run("print c").assert_shows(["ac", ""]);
}

#[test]
fn wrong_input_exits_2_and_sends_nothing() {
    let lcd = Lcd::new(GPIO);
    lcd.run("print a").zero_counters();
    for (line, words) in [
        ("cursor 5 0", &["row comes first", "0-1", "0-15"][..]),
        ("print --clear --at 0,16 x", &["0-15"]),
        ("line 2 x", &["0-1"]),
        ("raw command 0x01 0x100", &["0x100"]),
        ("glyph set 8 heart", &["0-7"]),
        ("address ddram 0x30", &["0x00-0x27"]),
        ("function --font 5x10", &["--lines 1"]),
        ("status {hostnam}", &["hostnam"]),
        ("--pins rs=25,e=25,d4=23,d5=17,d6=18,d7=22 print x", &["25 is used twice"]),
        ("--pins rs=37,e=24,d4=23,d5=17,d6=18,d7=22 print x", &["rs=37", "BCM"]),
    ] {
        lcd.attempt(line).exited(2, words);
    }
    lcd.assert_has("pulses 0").run("print b").assert_shows(["ab", ""]);
}
