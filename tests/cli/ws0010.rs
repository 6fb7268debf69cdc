//! What a WS0010's datasheet leaves in doubt runs all the same, and only the set-up commands mention it.

use crate::harness::Lcd;

#[test]
fn the_display_can_be_shifted() {
    for (line, row) in [
        ("shift display left", "bcd     "),
        ("entry --shift on", "bcd     "),
        ("raw command 0x18", "bcd     "),
        ("raw command 0x1c", " abcd   "),
        ("raw command 0x07", "bcd     "),
    ] {
        let lcd = Lcd::with("--controller ws0010 --size 8x2");
        lcd.run("print abc").run(line).run("print d").assert_shows([row, "        "]);
    }
}

#[test]
fn doctor_notes_the_doubt_about_shifting() {
    let notes_it = |options| {
        let report = Lcd::with(options).output("doctor");
        report.lines().any(|line| line.starts_with("note") && line.contains("shift"))
    };
    assert!(notes_it("--controller ws0010"));
    assert!(!notes_it(""));
}

#[test]
fn only_doctor_and_setup_mention_a_font_table_that_needs_8_bits() {
    let lcd = Lcd::with("--controller ws0010 --rom 0b");
    for line in ["print x", "status --once x", "notify --for 1ms x", "set x 1", "view"] {
        lcd.run(line);
    }
    for line in ["doctor", "setup --yes"] {
        let ran = lcd.attempt(line, "");
        let said = ran.stdout + &ran.stderr;
        assert!(ran.status == Some(0) && said.contains("font table"), "{line}: {said}");
    }
}
