use crate::harness::Lcd;

fn config(lcd: &Lcd) -> String {
    std::fs::read_to_string(lcd.path("config.toml")).unwrap()
}

#[test]
fn answers_about_the_test_picture_become_the_config() {
    let lcd = Lcd::unconfigured();
    let ran = lcd.attempt("setup --sim", "y\n?\nT\n4\n2\n");
    assert_eq!(ran.status, Some(0), "{}", ran.stderr);
    assert!(config(&lcd).contains("\nsize = \"20x4\"\n") && config(&lcd).contains("\nrom = \"a02\"\n"));
    assert_eq!(lcd.rows()[0], "Hello               ");
}

#[test]
fn an_existing_config_loses_nothing() {
    let lcd = Lcd::unconfigured();
    let old = "# mine\nrefresh = '9s' # slow\n# the backpack\nI2C = 0x27\nallow-read = true\n\n[status]\ninterval = '3s'\n\n[lcd.door]\ni2c = 0x26\n";
    lcd.write("config.toml", old);
    lcd.run("setup --yes --sim --size 8x2");
    let new = config(&lcd);
    for line in old.lines() {
        assert!(
            new.lines().any(|kept| kept.trim_start_matches("# was: ") == line),
            "{line} is not in\n{new}"
        );
    }
    assert!(new.contains("# was: I2C = 0x27") && new.contains("# was: allow-read"));
    lcd.assert_shows(["Hello   ", "        "]);

    lcd.run("setup --yes --sim --size 8x2");
    assert_eq!(config(&lcd), new);
    lcd.run("setup --yes --sim --lcd desk --size 8x1");
    assert!(config(&lcd).starts_with(&new));
    assert_eq!(lcd.output("--lcd desk view --plain"), "Hello   \n");
}

#[test]
fn nothing_is_written_unless_it_works() {
    let lcd = Lcd::unconfigured();
    lcd.write("config.toml", "rom = 'a02'\n");
    lcd.assert_refuses("setup --yes --sim --size 99x9", "--size");
    assert_eq!(lcd.attempt("setup --sim", "y\n").status, Some(2));
    assert_eq!(lcd.attempt("setup --yes --i2c 987:0x27", "").status, Some(1));
    assert_eq!(config(&lcd), "rom = 'a02'\n");
}

#[test]
fn an_abandoned_setup_puts_back_what_was_shown() {
    let lcd = Lcd::new();
    lcd.run("show before '21°C'");
    for answers in ["", "y\nT\n4\n", "n\n3\n"] {
        assert_ne!(lcd.attempt("setup --sim", answers).status, Some(0));
        lcd.assert_shows(["before          ", "21°C            "]);
    }
}

#[test]
fn a_module_replaces_the_old_panel_and_needs_no_answers_about_it() {
    let lcd = Lcd::unconfigured();
    lcd.write("config.toml", "i2c = 0x27\nsize = '20x4'\n");
    assert_eq!(lcd.attempt("setup --sim --wiring aqm0802 --input a --input b", "y\n").status, Some(0));
    assert!(config(&lcd).contains("# was: size") && config(&lcd).contains(r#"input = ["a", "b"]"#));
    assert_eq!(lcd.output("view --plain"), "Hello   \n        \n");
}
