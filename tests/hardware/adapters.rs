//! Multiplexers, USB adapters, and adapters that cannot send an empty write.

use crate::harness::*;

const GROVE_RGB: Wiring = Wiring::new("bus=aip31068 lamp=pca9633", "--wiring grove-rgb");

#[track_caller]
fn assert_shows_hello_and_is_repaired(lcd: &Lcd) {
    let scene = lcd.run("show 'Hello 21°C' Привет").report().appearance();
    assert_eq!(lcd.report().codes(0)[..10], *b"Hello 21\xdfC");
    for damage in ["scramble", "power"] {
        lcd.inject(damage).run("display on");
        assert_eq!(lcd.assert_has("faults 0").report().appearance(), scene, "after {damage}");
    }
}

#[test]
fn a_display_behind_a_multiplexer_shows_hello_and_is_repaired() {
    for (wiring, place) in [(PCF8574, "--i2c 32:0x27"), (GROVE_RGB, "--i2c 32:0x3e")] {
        assert_shows_hello_and_is_repaired(&Lcd::new(wiring.with("mux=0x70 channel=2", place)));
    }
}

#[test]
fn two_displays_at_one_address_on_two_channels_keep_their_own_text() {
    let first = Lcd::new(PCF8574.with("mux=0x70 channel=0", "--i2c 30:0x27"));
    let second = Lcd::second(PCF8574.with("channel=5", "--i2c 35:0x27"));
    first.run("print one");
    second.run("print two").assert_shows(["two", ""]);
    first.run("print !").assert_shows(["one!", ""]);
}

#[test]
fn a_channel_has_its_parents_clock() {
    let bytes = |board: &str, place: &str| {
        let lcd = Lcd::new(PCF8574.with("khz=100 stated=1", place).with(board, ""));
        assert_mentions(&lcd.output("doctor"), &["the bus's clock is 100 kHz", "No problems"]);
        lcd.zero_counters().run("print Hello").get("i2c_bytes")
    };
    assert_eq!(bytes("mux=0x70 channel=2", "--i2c 32:0x27"), bytes("", ""));
}

#[test]
fn every_wrong_way_to_a_display_behind_a_multiplexer_leads_to_the_right_one() {
    let lcd = Lcd::new(PCF8574.with("mux=0x70 channel=2", "").untold());
    for place in ["0x27", "31:0x27"] {
        lcd.attempt(&format!("--i2c {place} print x")).exited(1, &["try --i2c 32:0x27"]);
    }
    lcd.attempt("--i2c 0x70 print x").exited(1, &["multiplexer (pca9548)", "buses 30, 31"]);
    lcd.start("setup").feed("\n\ny\ny\nP\n2\n1\n").finish().exited(0, &[]);
    assert_mentions(&read_file("/etc/lcdctl/config.toml"), &["32:0x27"]);
    drop(lcd);

    // The last channel that `doctor` looks at stays connected.
    let lcd = Lcd::new(PCF8574.with("mux=0x70 channel=7", ""));
    assert_mentions(&lcd.output("doctor"), &["only while its channel", "--i2c 37:0x27"]);
}

#[test]
fn a_multiplexer_with_no_driver_is_named_and_sent_nothing() {
    let lcd = Lcd::new(PCF8574.with("mux=0x70 channel=2 mux_driver=0", ""));
    lcd.attempt("print x").exited(1, &["0x70 answers", "dtoverlay=i2c-mux"]);
    let report = lcd.output("--i2c 0x70 doctor");
    assert_mentions(&report, &["no PCF8574 can have that address", "usually a multiplexer"]);
    assert!(!report.contains("No problems"), "{report}");
    lcd.assert_has("mux_writes 0");
}

#[test]
fn writing_to_a_multiplexers_address_warns_only_on_a_terminal() {
    let lcd = Lcd::new(PCF8574.with("addr=0x70", "--i2c 0x70"));
    lcd.run("print a");
    let (status, said) = lcd.on_terminal("print b");
    assert_eq!(status, Some(0));
    assert_mentions(&said, &["warning", "0x70 is usually a multiplexer"]);
    lcd.assert_shows(["ab", ""]);
}

#[test]
fn usb_adapters_get_messages_that_they_can_carry() {
    for (board, name) in [("usb=cp2112", "CP2112"), ("usb=ft260", "FT260")] {
        for (wiring, address) in [(PCF8574, "0x27"), (MCP23008, "0x20"), (PLATE, "0x20"), (GROVE_RGB, "0x3e")]
        {
            let lcd = Lcd::new(wiring.with(board, &format!("--i2c {name}:{address}")));
            assert_shows_hello_and_is_repaired(&lcd);
        }
    }
}

#[test]
fn a_channel_has_the_limits_of_the_usb_adapter_that_its_multiplexer_is_on() {
    assert_shows_hello_and_is_repaired(&Lcd::new(
        PCF8574.with("usb=cp2112 mux=0x70 channel=1", "--i2c 31:0x27"),
    ));
}

#[test]
fn a_usb_adapters_time_out_is_no_answer() {
    let lcd = Lcd::new(PCF8574.with("usb=cp2112 addr=0x3f", "").untold());
    lcd.attempt("--i2c 11:0x27 print x").exited(1, &["no answer", "try --i2c CP2112:0x3f"]);
    lcd.attempt("--i2c 1:0x3f print x").exited(1, &["no answer", "may be on another of the buses"]);
    assert_mentions(&lcd.attempt("--i2c 0x3f doctor").exited(1, &[]).stdout, &["give --i2c CP2112:0x3f"]);
    assert_mentions(&lcd.output("--i2c 11:0x3f doctor"), &["can change; --i2c CP2112:0x3f"]);
}

#[test]
fn where_no_module_can_be_looked_for_setup_offers_them_and_doctor_says_so() {
    for (board, place) in [("empty=0", "1:0x3e"), ("usb=cp2112", "CP2112:0x3e"), ("usb=ft260", "FT260:0x3e")]
    {
        let lcd = Lcd::new(GROVE_RGB.with(board, "").untold());
        let asked = lcd.start("setup").feed("2\ngrove-rgb\ny\ny\n").finish().succeeded();
        assert_mentions(&asked, &["cannot be looked for", "The supply of grove-rgb is 5 V"]);
        assert!(!asked.contains("check SDA"), "{asked}");
        assert_mentions(&read_file("/etc/lcdctl/config.toml"), &[place]);
        let report = lcd.assert_shows(["Hello", ""]).output("doctor");
        assert!(
            report.contains("unknown  0x3e was not tried") && !report.contains("No problems"),
            "{report}"
        );
    }
}
