//! `setup`, `doctor` and `selftest`.

use crate::harness::*;

#[test]
fn setup_yes_shows_hello_and_writes_a_config_that_works() {
    for wiring in [GPIO.sized("20x2"), MCP23008] {
        let lcd = Lcd::new(wiring.untold());
        assert_mentions(
            &lcd.output(&format!("setup --yes {}", wiring.options)),
            &["/etc/lcdctl/config.toml"],
        );
        lcd.assert_shows(["Hello", ""]).run_as(User::Cron, "print !").assert_shows(["Hello!", ""]);
    }
}

#[test]
fn setup_keeps_what_the_config_holds() {
    let lcd = Lcd::new(PCF8574.untold());
    write_file("mine.toml", "wiring = 'spy'\n\n# My pages\n[status]\npages = [['mine']]\n");
    lcd.output("--config mine.toml setup --yes --i2c 0x27");
    assert_mentions(&read_file("mine.toml"), &["# My pages"]);
    lcd.run("--config mine.toml status --once").assert_shows(["mine", ""]);
}

#[test]
fn setup_looks_for_backpacks_without_sending_data() {
    let lcd = Lcd::new(PCF8574.with("addr=0x3f", "").untold());
    lcd.attempt("setup --yes").exited(2, &["0x3f"]);
    lcd.assert_has("data_messages 0");
}

#[test]
fn setup_takes_a_newcomer_from_a_backpack_to_hello() {
    let lcd = Lcd::new(PCF8574.sized("20x4").with("addr=0x3f", "").untold());
    let mut setup = lcd.start("setup");
    setup.feed("1\n1\n");
    lcd.wait_to_show([
        "ABCDEFGHIJKLMNOPQRST",
        "abcdefghijklmnopqrst",
        "UVWXYZ0123456789+-*=",
        "uvwxyz0123456789+-*=",
    ]);
    setup.feed("y\ny\nT\n4\n1\n").finish().exited(0, &[]);
    lcd.run("line 3 works").assert_shows(["Hello", "", "", "works"]).assert_has("stray_data_messages 0");
}

#[test]
fn setup_tells_modules_apart_and_asks_before_it_writes() {
    for (board, answers, preset) in [
        ("bus=aip31068 lamp=pca9633", "\n\n", "grove-rgb"),
        ("bus=aip31068 lamp=sgm31323", "\n\n", "grove-rgb5"),
        ("bus=aip31068 lamp=dfrobot smbus=2", "\n\n", "dfrobot-rgb2"),
        ("bus=aip31068 lamp=sn3193", "\n\n1\n", "waveshare"),
    ] {
        let lcd = Lcd::new(Wiring::new(board, ""));
        let mut setup = lcd.start("setup");
        setup.feed(answers);
        assert!(wait_until(|| setup.stdout().contains("May I write")), "{}", setup.stdout());
        lcd.assert_has("data_messages 0");
        setup.feed("y\ny\n").finish().exited(0, &[]);
        assert_mentions(&read_file("/etc/lcdctl/config.toml"), &[&format!("wiring = \"{preset}\"")]);
        lcd.run("print !").assert_shows(["Hello!", ""]).assert_has("stray_data_messages 0");
    }
}

#[test]
fn setup_never_guesses_what_answers_alone() {
    let lcd = Lcd::new(Wiring::new("bus=st7032 size=8x2 other=0x3c", ""));
    lcd.start("setup").feed("\n\n\n").finish().exited(2, &["no answer came"]);
    lcd.start("setup").feed("1\nAn\n").finish().exited(2, &["not supported"]);
    lcd.assert_has("data_messages 0");
    lcd.start("setup").feed("\naqm0802\ny\n").finish().exited(0, &[]);
    lcd.run("print !").assert_shows(["Hello!", ""]).assert_has("other_writes 0");
}

#[test]
fn an_abandoned_setup_puts_the_screen_back() {
    let lcd = Lcd::new(PCF8574);
    lcd.run("print before");
    let mut setup = lcd.start("setup");
    lcd.wait_to_show(["ABCDEFGHIJKLMNOP", "abcdefghijklmnop"]);
    setup.stop(rustix::process::Signal::INT);
    lcd.assert_shows(["before", ""]);
}

#[test]
fn an_abandoned_setup_puts_back_a_screen_that_is_larger_than_it_knows() {
    let lcd = Lcd::new(PCF8574.with("size=20x4", ""));
    lcd.run("--size 20x4 show 'the whole first row!' two three four");
    let mut setup = lcd.start("setup");
    assert!(wait_until(|| setup.stdout().contains("Does the top row")));
    setup.stop(Signal::INT);
    lcd.assert_shows(["the whole first row!", "two", "three", "four"]);
}

#[test]
fn setup_keeps_the_number_of_the_earlier_readmes_wiring() {
    for (choice, d6) in [(5, 18), (6, 27)] {
        let lcd = Lcd::new(Wiring::new(format!("rs=25 e=24 data=23,17,{d6},22").leak(), ""));
        lcd.start("setup").feed(format!("1\n{choice}\ny\nP\n2\n1\n")).finish().exited(0, &[]);
        lcd.assert_shows(["Hello", ""]);
    }
}

#[test]
fn setup_finds_buttons_and_leaves_other_pins_as_they_were() {
    let lcd = Lcd::new(GPIO.with("dtparam=spi", ""));
    // An earlier test may have left a button's pin as an output, which `setup` leaves alone.
    lcd.attempt("--keys up=5,down=12,enter=13 menu --timeout 100ms Inputs").exited(3, &[]);
    assert!(User::Root.shell("gpioset gpiochip0 26=1"));
    let unused = |lcd: &Lcd| ["port", "outputs"].map(|key| lcd.get(key) & (1 << 26 | 1 << 16 | 1 << 4));
    let before = unused(&lcd);
    let mut setup = lcd.start("setup");
    setup.feed("y\nP\n2\n1\ny\n");
    // The second press of 5 is no answer for Down.
    for (key, buttons) in [("up", &["5"][..]), ("down", &["5", "12"]), ("enter", &["13"])] {
        assert!(wait_until(|| setup.stdout().contains(&format!("button for {key}"))), "{}", setup.stdout());
        std::thread::sleep(std::time::Duration::from_millis(100));
        buttons.iter().for_each(|button| _ = lcd.press(button));
    }
    setup.feed("\n\n\n").finish().exited(0, &[]);
    assert_mentions(&read_file("/etc/lcdctl/config.toml"), &["keys = \"up=5,down=12,enter=13\""]);
    assert_eq!(unused(lcd.assert_shows(["Hello", ""])), before);
}

#[test]
fn setup_and_doctor_warn_of_pins_that_the_i2c_bus_has() {
    let lcd = Lcd::new(Wiring::new("rs=2 e=24 data=23,17,18,22", "--pins rs=2,e=24,d4=23,d5=17,d6=18,d7=22"));
    assert_mentions(&lcd.output("doctor"), &["GPIO 2 (rs) is in use by I2C bus 1"]);
    let outcome = lcd.start("setup").feed("n\n3\n").finish().exited(1, &["nothing was written"]);
    assert_mentions(&outcome.stdout, &["GPIO 2 (rs) is in use"]);
    lcd.assert_has("gpio_calls 0").attempt("setup --yes").exited(0, &["GPIO 2 (rs) is in use"]);
}

#[test]
fn a_monitors_bus_is_left_alone_and_does_not_hide_the_hint() {
    let lcd = Lcd::new(PCF8574.with("addr=0x3a", "").untold());
    let _monitor = Arrangement::new(
        "mv /dev/i2c-1 /dev/i2c-20 && mount -t tmpfs none /sys/class && mkdir -p /sys/class/drm/card1-HDMI-A-1 \
         && ln -s ../i2c-20 /sys/class/drm/card1-HDMI-A-1/ddc",
        "umount /sys/class; mv /dev/i2c-20 /dev/i2c-1",
    );
    for output in [lcd.output("doctor"), lcd.attempt("setup").stdout] {
        assert_mentions(&output, &["there is no /dev/i2c-1", "modprobe i2c-dev"]);
        assert!(!output.contains("0x3a"), "{output}");
    }
    lcd.assert_has("i2c_transfers 0");
}

#[test]
fn doctor_knows_a_module_from_a_backpack_without_reading_it() {
    let lcd = Lcd::new(Wiring::new("bus=aip31068 lamp=pca9633", ""));
    let mistaken = lcd.attempt("--i2c 0x3e doctor").exited(2, &["problem"]).stdout;
    assert_mentions(&mistaken, &["--wiring grove-rgb"]);
    assert_mentions(
        &lcd.output("--wiring grove-rgb doctor"),
        &["the AIP31068 at 0x3e", "PCA9633 at 0x62, answers"],
    );
    assert_mentions(
        &lcd.output("--wiring waveshare doctor"),
        &["0x6b, does not answer", "--wiring grove-rgb"],
    );
    lcd.assert_has("data_messages 0").attempt("--i2c 0x27 print x").exited(1, &["--wiring grove-rgb"]);

    for board in ["bus=st7032", "bus=st7036 addr=0x3c", "bus=st7032 empty=0", "bus=st7032 smbus=1"] {
        let lcd = Lcd::new(Wiring::new(board, ""));
        for address in ["0x3c", "0x3e"] {
            let output = lcd.attempt(&format!("--i2c {address} doctor")).stdout;
            assert!(!output.contains("the PCF8574 at"), "{output}");
        }
        lcd.assert_has("data_messages 0");
    }
}

#[test]
fn doctor_checks_keys_and_input_devices() {
    let lcd = Lcd::new(PCF8574);
    let _holder = hold_line(6);
    assert_mentions(&lcd.output("--keys up=5 doctor"), &["the keys' lines on gpiochip0 are free"]);
    assert_mentions(&lcd.attempt("--keys down=6 doctor").exited(1, &[]).stdout, &["line 6 (down) is busy"]);
    let _knob = InputDevice::new("knob", "key:28 rel:0");
    assert_mentions(
        &lcd.output("--input knob doctor"),
        &["has up, down, enter", "keys can be read from 'knob'"],
    );
    assert_mentions(&lcd.attempt("--input dial doctor").exited(1, &[]).stdout, &["no input device 'dial'"]);
    let _status = lcd.start("--keys up=5 status up");
    assert!(wait_until(|| lcd.output("--keys up=5 doctor").contains("a running lcdctl has the keys' lines")));
}

#[test]
fn leave_to_read_for_a_plate_never_raises_the_pis_own_rw() {
    let lcd = Lcd::new(GPIO_FULL);
    write_file("/etc/lcdctl/config.toml", "i2c = 0x20\nwiring = 'adafruit-plate'\nallow-read = true");
    lcd.attempt("read status").exited(2, &["5 V"]);
    lcd.run("print safe").assert_shows(["safe", ""]).assert_has("rw_driven_high 0");
}

#[test]
fn a_permission_error_names_the_user_who_lacks_it() {
    let _lcd = Lcd::new(PCF8574);
    open_devices_to_group();
    let _user = Arrangement::new("echo service:x:777:777::/:/bin/false > /etc/passwd", ": > /etc/passwd");
    let mut command = std::process::Command::new("setpriv");
    command.args("--reuid 777 --regid 777 --clear-groups /run/bin/lcdctl --i2c 0x27 print x".split(' '));
    Running::start(&mut command).finish().exited(1, &["usermod -aG displays service", "restart the service"]);
}

#[test]
fn doctor_finds_a_good_set_up_and_drives_nothing() {
    for (wiring, finding) in [(GPIO, "are free"), (PCF8574, "0x27"), (PLATE, "0x20")] {
        let lcd = Lcd::new(wiring);
        assert_mentions(&lcd.output("doctor"), &["pinctrl-bcm2711", finding, "No problems"]);
        lcd.assert_has("gpio_calls 0, data_messages 0");
    }
}

#[test]
fn doctor_names_each_problem_and_its_cure() {
    let lcd = Lcd::new(PCF8574.with("addr=0x3f", "").untold());
    let finds = |user, line, status, words: &[&str]| {
        assert_mentions(&lcd.attempt_as(user, line).exited(status, &["problem"]).stdout, words);
    };
    let _holder = hold_line(8);
    finds(User::Root, "--wiring spy doctor", 1, &["line 8", "gpioset", "SPI"]);
    finds(User::Root, "--i2c 0x27 doctor", 1, &["no answer", "0x3f"]);
    open_devices_to_group();
    finds(User::Stranger, "--i2c 0x3f doctor", 1, &["usermod -aG displays"]);
    write_file("typo.toml", "sise = '20x4'");
    finds(User::Root, "--config typo.toml doctor", 2, &["sise", "size"]);
}

#[test]
fn doctor_does_not_mind_a_running_lcdctl() {
    let lcd = Lcd::new(GPIO);
    let _status = lcd.start("status up");
    assert_mentions(&lcd.wait_to_show(["up", ""]).output("doctor"), &["running lcdctl", "No problems"]);
}

#[test]
fn selftest_passes_a_good_display_and_restores_the_screen() {
    for wiring in [GPIO_FULL, GPIO_8BIT, GPIO_40X4, PCF8574, PLATE] {
        let lcd = Lcd::new(wiring.with("", "--allow-read"));
        let before = lcd.run("print Привет").report().appearance();
        assert_mentions(&lcd.output("selftest --pause 0"), &["DDRAM", "CGRAM", "Passed"]);
        assert_eq!(lcd.assert_has("address 6").report().appearance(), before);
    }
}

#[test]
fn selftest_shows_patterns_and_every_rom_code() {
    let lcd = Lcd::new(GPIO.sized("20x4"));
    let mut selftest = lcd.start("selftest --pause 500ms");
    assert!(wait_until(|| lcd.report().glyph_at(3, 19) == dots(&["#####"; 8])));
    for codes in (0x10..=0xff).collect::<Vec<u8>>().chunks(80) {
        assert!(wait_until(|| (0..4).flat_map(|row| lcd.report().codes(row)).eq(codes.iter().copied())));
    }
    assert_mentions(&selftest.finish().succeeded(), &["cannot read"]);
}

#[test]
fn selftest_names_what_is_miswired() {
    let finds = |board: &str, verdict: &str| {
        let lcd = Lcd::new(GPIO_FULL.with(board, "--allow-read"));
        lcd.attempt("selftest --pause 0").exited(1, &[verdict]);
        lcd.forgive_faults();
    };
    for line in 0..4 {
        // A wire on the wrong header pin is stuck: BCM 4 idles high, and 21 low.
        for wrong in ["4", "21"] {
            let mut data = ["23", "17", "18", "22"];
            data[line] = wrong;
            finds(&format!("data={}", data.join(",")), &format!("failed: D{} is open or stuck", line + 4));
        }
    }
    for swapped in ["data=17,23,18,22", "data=23,18,17,22", "data=23,17,22,18"] {
        finds(swapped, "swapped");
    }
    finds("e=21", "nothing answers");
}
