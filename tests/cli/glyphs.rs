use crate::harness::Lcd;

const RAMP: [u8; 8] = [1, 2, 4, 8, 16, 31, 17, 0];

#[test]
fn setting_a_glyph_leaves_the_cursor() {
    let lcd = Lcd::new();
    lcd.run("print A").run("glyph set 1 1 2 4 8 16 31 17").run("print B");
    lcd.assert_shows(["AB              ", "                "]);
    assert_eq!(lcd.ram("cgram")[8..16], RAMP);
}

#[test]
fn rows_may_be_pictures_with_hyphens() {
    let lcd = Lcd::new();
    lcd.run("glyph set 0 ----X ---X- --X-- -X--- X---- XXXXX X---X -----");
    assert_eq!(lcd.ram("cgram")[..8], RAMP);
}

#[test]
fn a_bank_fills_the_slots_from_the_one_named_or_none() {
    let lcd = Lcd::new();
    lcd.write("bank.py", "a = [[1, 2, 4, 8, 16, 31, 17, 0], [31, 0, 31, 0, 31, 0, 31, 0]]");
    lcd.run("glyph set 6 --file bank.py");
    assert_eq!(lcd.ram("cgram")[48..], [RAMP, [31, 0, 31, 0, 31, 0, 31, 0]].concat());
    lcd.assert_refuses("glyph set 7 --file bank.py", "2 glyphs, and from slot 7 there is room for 1");
}

#[test]
fn a_list_that_gets_no_slot_is_named() {
    let source = "full = [255] * 8\nramp = [1, 2, 4, 8, 16, 31, 17, 0]";
    let ran = Lcd::new().attempt("glyph set 0 --file -", source);
    assert!(ran.status == Some(0) && ran.stderr.contains("line 1, in 'full'"), "{}", ran.stderr);
}

#[test]
fn a_preview_reads_back_as_a_glyph_file() {
    let lcd = Lcd::new();
    lcd.run("glyph set 0 heart").pipe(lcd.output("glyph show heart"), "glyph set 1 --file -");
    assert_eq!(lcd.output("glyph show 0"), lcd.output("glyph show 1"));
    assert!(lcd.output("glyph show 1").contains("#####\n"));
}

#[test]
fn slots_are_lent_across_runs_and_come_back() {
    let lcd = Lcd::new();
    lcd.run("glyph set 0 bell").run("line 0 ЖЖ").run("line 1 Ж");
    let uses = || {
        lcd.output("glyph list")
            .lines()
            .take(8)
            .map(|line| line[8..12].to_owned())
            .collect::<Vec<_>>()
            .join(" ")
    };
    assert_eq!(uses(), "user free free free free free free lent");
    lcd.run("line 0 x").run("line 1 x").run("glyph free 0");
    assert_eq!(uses(), ["free"; 8].join(" "));
}

#[test]
fn a_bar_lights_the_right_dot_columns_on_every_rom() {
    for rom in ["a00", "a02", "0b", "cyrillic"] {
        let lcd = Lcd::with(&format!("--rom {rom}"));
        for (percent, columns) in [("0", 0), ("50%", 40), ("42,5", 34), ("100", 80)] {
            let dots = lcd.run(&format!("bar 0 {percent}")).output("view --dots");
            assert_eq!(dots.lines().nth(2).unwrap().matches('█').count(), columns, "{percent} on {rom}");
        }
    }
}

#[test]
fn a_spark_with_only_a_minimum_scales_to_the_greatest_shown() {
    let lcd = Lcd::with("--size 8x1");
    lcd.run("spark 0 99 1 2 3 4 5 6 7 7 --min 0").assert_shows(["▂▃▄▅▆▇██"]);
    lcd.run("spark 0 4 5 --min 5").assert_shows(["▁▁      "]);
}

#[test]
fn widgets_make_do_with_no_slots() {
    let lcd = Lcd::new();
    (0..8).for_each(|slot| _ = lcd.run(&format!("glyph set {slot} 1 1 1 1 1 1 1 {slot}")));
    let users = lcd.ram("cgram");
    lcd.run("big -3.5").assert_shows(["  __ ==█   █==  ", "     __█ . __█  "]);
    assert_eq!(lcd.run("bar 0 50 --label Жук").rows()[0], "Zhuk ██████     ");
    assert_eq!(lcd.run("spark 1 0 9").rows()[1].trim_end().chars().count(), 2);
    assert_eq!(lcd.ram("cgram"), users);
}

#[test]
fn every_printed_form_reads_back() {
    let lcd = Lcd::new();
    let printed = lcd.output("glyph show 1 2 4 8 16 31 17 --as c");
    assert_eq!(printed, "uint8_t glyph[8] = {0x01, 0x02, 0x04, 0x08, 0x10, 0x1f, 0x11, 0x00};\n");
    for (slot, form) in ["c", "python", "hex", "picture"].iter().enumerate() {
        let printed = lcd.output(&format!("glyph show 1 2 4 8 16 31 17 --as {form}"));
        assert_eq!(
            lcd.pipe(printed, &format!("glyph set {slot} --file -")).ram("cgram")[slot * 8..][..8],
            RAMP
        );
    }
}

#[test]
fn a_spark_takes_a_list_with_commas() {
    Lcd::with("--size 8x1").run("spark 0 1,2,3,4 8").assert_shows(["▁▂▃▄█   "]);
}

#[test]
#[rustfmt::skip]
fn big_follows_its_input_and_keeps_the_unit() {
    let lcd = Lcd::new();
    let mut big = lcd.start("big");
    big.send("cannot reach the sensor\n");
    lcd.await_shows(["cannot reach the",
                     "     sensor     "]);
    big.send("21,5°C\r\n");
    lcd.await_shows([" ══█ ▀█  █══°C  ",
                     " █▄▄ ▄█▄,▄▄█    "]);
    assert_eq!(big.finish().status, Some(0));
}
