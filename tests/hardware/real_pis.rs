//! What a Raspberry Pi has that a tidy machine lacks: pins that peripherals hold, a second name for the GPIO chip,
//! slow clones, and copies of Adafruit's plate.

use crate::harness::*;

const README: Wiring =
    Wiring::new("rs=25 e=24 data=23,17,27,22", "--pins rs=25,e=24,d4=23,d5=17,d6=27,d7=22");
/// Its backlight is on A5, and the plate's colour pins go to an LED.
const PLATE_CLONE: Wiring =
    Wiring::new("bus=mcp23017 addr=0x20 rs=15 rw=14 e=13 data=12,11,10,9 bl=5", "--wiring plate-clone");

#[test]
fn the_readmes_wiring_works_beside_every_peripheral() {
    assert_mentions(include_str!("../../README.md"), &[README.options.trim_start_matches("--pins ")]);
    for peripheral in ["i2s", "spi", "uart"] {
        Lcd::new(README.with(&format!("dtparam={peripheral}"), ""))
            .run("show Hello")
            .assert_shows(["Hello", ""]);
    }
}

#[test]
fn a_refused_pin_names_its_peripheral_and_the_line_in_config_txt() {
    let lcd = Lcd::new(GPIO.with("dtparam=i2s", ""));
    lcd.attempt("show x").exited(1, &["line 18 (d6)", "most likely I2S audio", "dtparam=i2s=on"]);
    let _debugfs = Arrangement::new("mount -t debugfs none /sys/kernel/debug", "umount /sys/kernel/debug");
    lcd.attempt("show x").exited(1, &["held by I2S audio;", "dtparam=i2s=on"]);
    let report = lcd.attempt("doctor").exited(1, &["1 problem"]).stdout;
    assert_eq!(report.matches("I2S").count(), 1, "{report}");

    let lcd = Lcd::new(PCF8574.with("dtparam=pwm", "--keys up=12"));
    lcd.attempt("keys").exited(1, &["held by fe20c000.pwm;", "its dtoverlay"]);
}

#[test]
fn a_chip_with_two_names_is_one_chip() {
    assert!(std::path::Path::new("/dev/gpiochip4").is_symlink());
    let lcd = Lcd::new(GPIO.untold());
    for (rs, text) in [("pinctrl-bcm2711:25", "label"), ("4:25", "link"), ("gpiochip0:GPIO25", "name")] {
        lcd.run(&format!("--pins rs={rs},e=24,d4=23,d5=17,d6=18,d7=22 show {text}")).assert_shows([text, ""]);
    }
    assert_eq!(lcd.output("doctor").matches("is the Pi's header").count(), 1);
}

#[test]
fn the_default_timing_suits_a_clone_that_takes_100_microseconds() {
    let fast_buses = [PCF8574, MCP23008, PLATE].map(|wiring| wiring.with("khz=400 stated=1", ""));
    let reading = GPIO_FULL.with("", "--allow-read");
    for wiring in EVERY_BUS.into_iter().chain(fast_buses).chain([reading]) {
        let lcd = Lcd::new(wiring.with("chip=splc780d", ""));
        lcd.run("show 'Cold or hot, and' 'still Ж'").assert_shows(["Cold or hot, and", "still ¤"]);
    }
    Lcd::new(GPIO_40X4.with("chip=splc780d", ""))
        .run("show a bb ccc dddd")
        .assert_shows(["a", "bb", "ccc", "dddd"]);
}

#[test]
fn a_lost_byte_is_not_taken_for_a_wrong_address() {
    for board in ["", "smbus=1"] {
        let lcd = Lcd::new(PCF8574.with(board, ""));
        let said = lcd
            .run("print A")
            .inject("nack 3")
            .attempt("print B")
            .exited(1, &["lost a byte", "pull-up"])
            .stderr;
        assert!(!said.contains("--i2c"), "{said}");
    }
}

#[track_caller]
fn assert_hears(lcd: &Lcd, button: &str, key: &str) {
    let keys = lcd.start("keys --count 1");
    assert!(wait_until(|| lcd.press(button).get("faults") == 0 && !keys.stdout().is_empty()));
    assert_eq!(keys.stdout(), format!("{key}\n"));
}

#[test]
fn a_key_can_be_on_the_displays_own_mcp23017() {
    let pins = "--i2c 0x20 --expander mcp23017 --pins rs=b0,e=b1,d4=b4,d5=b5,d6=b6,d7=b7 --keys escape=a0";
    let lcd = Lcd::new(Wiring::new("bus=mcp23017 addr=0x20 rs=8 e=9 data=12,13,14,15", pins));
    assert_hears(&lcd, "select", "escape");
    lcd.assert_has("gpio_calls 0");
}

#[test]
fn a_copy_of_the_plate_has_its_light_and_its_buttons() {
    let lcd = Lcd::new(PLATE_CLONE);
    lcd.run("show Hello").assert_shows(["Hello", ""]).assert_has("backlight_pin 0");
    lcd.run("backlight off").assert_has("backlight_pin 1");
    assert_hears(&lcd, "up", "up");

    let own = "--i2c 0x20 --expander mcp23017 --pins rs=b7,rw=b6,e=b5,d4=b4,d5=b3,d6=b2,d7=b1,bl=a5";
    assert_hears(&Lcd::new(PLATE_CLONE.untold().with("", own)), "left", "left");
}

#[test]
fn doctor_and_setup_know_of_the_plates_copies() {
    let lcd = Lcd::new(PLATE_CLONE.untold());
    assert_mentions(&lcd.output("--wiring adafruit-plate doctor"), &["--wiring plate-clone"]);
    let said = lcd.start("setup").feed("1\nplate-clone\ny\nP\n2\n1\n").finish().succeeded();
    assert_mentions(&said, &["6. adafruit-plate", "7. Other pins", "8. plate-clone"]);
    lcd.assert_shows(["Hello", ""]).assert_has("backlight_pin 0");
}

#[test]
fn backlight_1_is_on_where_the_light_cannot_dim() {
    let lcd = Lcd::new(PCF8574);
    lcd.run("backlight 0").assert_has("backlight_pin 0").run("backlight 1").assert_has("backlight_pin 1");
    lcd.run("--backlight-led lcd-backlight backlight 1").assert_has("led 3");
}

#[test]
fn pins_under_other_names_keep_the_configs_keys_and_leave_to_read() {
    let lcd = Lcd::new(GPIO_FULL.untold());
    write_file(
        "/etc/lcdctl/config.toml",
        "pins = 'rs=25,rw=16,e=24,d4=23,d5=17,d6=18,d7=22'\nallow-read = true\nkeys = 'up=5'",
    );
    let pins = |rw| format!("--pins rs=0:25,rw=gpiochip0:{rw},e=24,d4=23,d5=17,d6=18,d7=22");
    lcd.output(&format!("{} read status", pins("GPIO16")));
    assert_mentions(&lcd.output(&format!("{} doctor", pins("16"))), &["the keys' lines"]);
    lcd.attempt(&format!("{} read status", pins("GPIO20"))).exited(2, &["reading is not allowed"]);
}

#[test]
fn a_menu_with_no_keys_says_so_on_a_terminal() {
    let lcd = Lcd::new(PCF8574);
    assert_mentions(&lcd.on_terminal("menu --timeout 1s a b").1, &["this display has no keys"]);
    assert_eq!(lcd.on_terminal("--keys up=5 menu --timeout 1s a b"), (Some(3), String::new()));
    assert_eq!(lcd.attempt("menu --timeout 1s a b").stderr, "");
}
