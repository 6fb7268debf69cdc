//! Advice that fits the machine, the chip at the address, and the likely mistake.

use crate::harness::*;

#[track_caller]
fn assert_doubts(lcd: &Lcd, line: &str, words: &[&str]) {
    let report = lcd.output(line);
    assert_mentions(&report, words);
    assert!(!report.contains("No problems"), "{report}");
}

fn container() -> Arrangement {
    Arrangement::new(": > /.dockerenv", "busybox rm /.dockerenv")
}

#[test]
fn an_mcp_is_not_taken_for_a_pcf8574_or_for_the_other_mcp() {
    for (wiring, options, advice) in [
        (MCP23008, "--i2c 0x20", "reads like an MCP23008; try --wiring mcp23008"),
        (PLATE, "--i2c 0x20", "reads like an MCP23017; try --wiring adafruit-plate"),
        (PLATE, MCP23008.options, "reads like an MCP23017"),
        (MJKDZ, "--i2c 0x20", "cannot show whether it is the PCF8574"),
        (PCF8574, "--i2c 0x27 --wiring mcp23008", "usually a PCF8574"),
    ] {
        let lcd = Lcd::new(wiring.untold());
        assert_doubts(&lcd, &format!("{options} doctor"), &[advice]);
        lcd.assert_has("data_messages 0");
    }
}

#[test]
fn a_chip_that_has_been_driven_as_another_is_not_confirmed() {
    for (wiring, options) in [(MCP23008, "--i2c 0x20"), (MCP23008, PLATE.options), (MJKDZ, PLATE.options)] {
        let lcd = Lcd::new(wiring.untold());
        lcd.attempt(&format!("{options} print Hello")).succeeded();
        assert_doubts(lcd.forgive_faults(), &format!("{options} doctor"), &["--wiring mcp23008"]);
    }
}

#[test]
fn an_expander_that_is_in_use_raises_no_doubt() {
    for wiring in [PCF8574, MCP23008, PLATE] {
        let lcd = Lcd::new(wiring);
        assert_mentions(&lcd.run("print a").output("doctor"), &["No problems", "Not checked"]);
        lcd.run("print b").assert_shows(["ab", ""]);
    }
}

#[test]
fn setup_suggests_the_mcp_that_it_reads() {
    let lcd = Lcd::new(MCP23008.untold());
    lcd.start("setup").feed("\n\ny\ny\nP\n2\n1\n").finish().exited(0, &[]);
    lcd.assert_shows(["Hello", ""]);
}

#[test]
fn a_chip_at_an_address_that_no_backpack_has_is_named() {
    for (address, chip) in [("0x72", "SerLCD"), ("0x28", "serial display"), ("0x48", "no PCF8574 can have")] {
        let lcd = Lcd::new(GPIO.with(&format!("other={address}"), "").untold());
        assert_doubts(&lcd, &format!("--i2c {address} doctor"), &[chip]);
        lcd.assert_has("other_writes 0");
    }
}

#[test]
fn a_clock_that_is_faster_than_the_config_says_is_noticed() {
    let lcd = Lcd::new(PCF8574.with("khz=400 stated=1", "--i2c-khz 100"));
    assert_doubts(&lcd, "doctor", &["the bus's clock is 400 kHz, so waits are too short"]);
}

#[test]
fn header_positions_given_as_plain_numbers_are_recognised() {
    let lcd = Lcd::new(GPIO.untold());
    let cure = "--pins rs=pin22,e=pin18,d4=pin16,d5=pin11,d6=pin12,d7=pin15";
    assert_doubts(&lcd, "--pins rs=22,e=18,d4=16,d5=11,d6=12,d7=15 doctor", &["the README's wiring", cure]);
    assert_doubts(&lcd, "--pins rs=26,e=24,d4=22,d5=18,d6=16,d7=12,bl=6 doctor", &["the spy wiring"]);
    assert_mentions(&lcd.output("--pins rs=25,e=24,d4=22,d5=18,d6=17,d7=23 doctor"), &["in another order"]);
    assert_mentions(
        &lcd.output(&format!("{cure} doctor")),
        &["rs on GPIO 25 (header pin 22)", "No problems"],
    );
    lcd.run(&format!("{cure} print Hello")).assert_shows(["Hello", ""]);
}

#[test]
fn setup_offers_the_readmes_wiring_and_takes_any_name_of_a_pin() {
    for (board, answers) in [
        (GPIO.board, "readme"),
        (GPIO.board, "Other\nrs=pin22,e=pin18,d4=pin16,d5=pin11,d6=pin12,d7=pin15"),
        ("chips=2 rs=35 e=24 data=23,17,32,33", "Other\nrs=P8_8,e=24,d4=23,d5=pin11,d6=1:0,d7=gpio-64-95:1"),
    ] {
        let lcd = Lcd::new(Wiring::new(board, ""));
        lcd.start("setup").feed(format!("\n{answers}\ny\nP\n2\n1\n")).finish().exited(0, &[]);
        lcd.run("print !").assert_shows(["Hello!", ""]);
    }
}

#[test]
fn a_colour_that_is_dark_on_a_plate_of_one_colour_is_noticed() {
    let lcd = Lcd::new(PLATE);
    lcd.run("backlight blue").run("backlight on").assert_has("backlight_pin 1");
    assert_doubts(&lcd, "doctor", &["`lcdctl backlight white`"]);
    lcd.run("backlight white").assert_has("backlight_pin 0");
    assert_mentions(&lcd.output("doctor"), &["No problems"]);
}

#[test]
fn root_that_a_cgroup_keeps_out_is_not_told_to_join_a_group() {
    let lcd = Lcd::new(PCF8574);
    let _cgroup = Arrangement::new(
        "mkdir -p /run/devices && mount -t cgroup -o devices none /run/devices && mkdir /run/devices/closed \
         && echo 'c 89:* rwm' > /run/devices/closed/devices.deny",
        "busybox rmdir /run/devices/closed; umount /run/devices",
    );
    let refusal = |words: &[&str]| {
        let script = "echo $$ > /run/devices/closed/tasks; exec lcdctl --i2c 0x27 print x";
        let outcome =
            Running::start(User::Root.command("sh").args(["-ec", script])).finish().exited(1, words);
        assert!(!outcome.stderr.contains("usermod"), "{}", outcome.stderr);
    };
    refusal(&["joining a group would not help", "list of devices"]);
    let _container = container();
    refusal(&["--device /dev/i2c-1"]);
    lcd.assert_has("i2c_transfers 0");
}

#[test]
fn a_container_is_told_what_to_be_started_with() {
    let _container = container();
    for (wiring, device) in [(PCF8574, "i2c-1"), (GPIO, "gpiochip0")] {
        let lcd = Lcd::new(wiring);
        open_devices_to_group();
        lcd.attempt_as(User::Stranger, "print x").exited(1, &["--group-add 4242"]);
        let _hidden = Arrangement::hide_device(device);
        let report = lcd.attempt("doctor").exited(1, &[]).stdout;
        assert_mentions(&report, &["in a container", &format!("--device /dev/{device}")]);
        assert!(!report.contains("raspi-config"), "{report}");
    }
}

#[test]
fn another_board_is_not_sent_to_raspi_config() {
    let lcd = Lcd::new(PCF8574.with("", "--i2c 3:0x27"));
    let _board = Arrangement::new(
        "mount -t tmpfs none /sys/firmware && mkdir -p /sys/firmware/devicetree/base \
         && printf 'Xunlong Orange Pi Zero\\0' > /sys/firmware/devicetree/base/model",
        "umount /sys/firmware",
    );
    let report = lcd.attempt("doctor").exited(1, &[]).stdout;
    assert_mentions(&report, &["'Xunlong Orange Pi Zero'", "overlay for your pins"]);
    assert!(!report.contains("raspi-config"), "{report}");
}

#[test]
fn a_user_who_has_just_joined_the_group_is_told_only_to_log_in_again() {
    let lcd = Lcd::new(PCF8574);
    open_devices_to_group();
    let _user = Arrangement::new(
        "echo pi:x:4002:4002::/:/bin/sh > /etc/passwd; busybox sed -i s/4242:$/4242:other,pi/ /etc/group",
        ": > /etc/passwd; busybox sed -i s/other,pi// /etc/group",
    );
    lcd.attempt_as(User::Stranger, "print x").exited(1, &["pi has joined that group", "log in again"]);
}
