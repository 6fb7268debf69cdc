//! Contrast, colour and raw bytes on simulated modules with their own I2C port.

use crate::harness::*;

fn contrast(lcd: &Lcd) -> serde_json::Value {
    lcd.chips_of("st7032")[0]["sitronix"]["contrast"].take()
}

#[test]
fn contrast_outlasts_other_commands_until_it_is_given_back() {
    let lcd = Lcd::with("--controller st7032");
    lcd.write("config.toml", "contrast = \"25%\"\n");
    assert_eq!(contrast(lcd.run("print x")), 16);
    assert_eq!(lcd.view().get("contrast"), None);
    lcd.run("contrast 100%").run("clear").run("notify hello --for 10ms").run("init");
    assert_eq!((contrast(&lcd), lcd.view()["contrast"].take()), (63.into(), 100.into()));
    assert_eq!(contrast(lcd.run("contrast Default")), 16);
}

#[test]
fn contrast_alone_prints_the_present_one() {
    let lcd = Lcd::with("--controller st7032");
    assert_eq!(lcd.output("contrast"), "51%\n");
    assert_eq!(lcd.run("contrast 30").output("contrast"), "30%\n");
}

#[test]
fn what_a_controller_cannot_do_is_refused() {
    for (options, line, cause) in [
        ("", "contrast 50%", "pot"),
        ("--controller aip31068", "contrast 50%", "pot"),
        ("--controller st7032", "contrast 101%", "0% to 100%"),
        ("--controller st7032", "contrast -1", "0% to 100%"),
        ("--controller st7032", "read ddram", "write-only"),
        ("--controller st7032", "raw command 0x3c", "double height"),
        ("--controller st7032", "function --lines 1 --font 5x10", "no 5x10 font"),
        ("--controller st7036", "raw command 0x3b", "table 3"),
    ] {
        Lcd::with(options).assert_refuses(line, cause);
    }
}

#[test]
fn raw_bytes_in_the_sitronix_table_are_not_taken_for_shifts_or_glyphs() {
    let lcd = Lcd::with("--controller st7032");
    let before = lcd.run("print Hello").view();
    assert_eq!(contrast(lcd.run("raw command 0x39 0x1c 0x7a")), 0x2a);
    assert_eq!(lcd.view(), before);
    assert_eq!(lcd.run("print !").view()["lines"][0], "Hello!          ");
}

#[test]
fn view_tells_a_mixed_colour() {
    let lcd = Lcd::new();
    for (light, colour) in [("'#102030'", "#102030"), ("255,128,0", "orange"), ("'#f00'", "red")] {
        assert_eq!(
            lcd.run(&format!("backlight {light}")).run("print x").view()["backlight"]["colour"],
            colour
        );
    }
    let picture = |light: &str| {
        lcd.run(&format!("backlight {light}")).run("view --png panel.png");
        std::fs::read(lcd.path("panel.png")).unwrap()
    };
    assert_ne!(picture("255,20,0"), picture("255,100,0"));
}
