//! `raw`, under the habits of other people's firmware, as logic analysers have recorded them.

use crate::harness::Lcd;

fn data(text: &str) -> String {
    text.bytes().fold("raw data".into(), |line, byte| format!("{line} {byte}"))
}

/// Runs the lines as separate commands, each with its repair, and as one batch. Both must survive one more repair.
#[track_caller]
fn assert_result(size: &str, lines: &[&str], rows: &[&str]) {
    let [apart, batch] = [(); 2].map(|()| Lcd::with(&format!("--size {size}")));
    for line in lines {
        apart.run(line);
    }
    batch.pipe(lines.join("\n"), "batch");
    for lcd in [apart, batch] {
        std::fs::remove_file(lcd.path("state/sim.hd44780")).unwrap();
        let shown = lcd.run("backlight on").rows();
        assert_eq!(shown.iter().map(|row| row.trim_end()).collect::<Vec<_>>(), rows);
    }
}

#[test]
fn an_address_past_the_end_of_a_line_reaches_the_next() {
    let lines = ["print Tank", "raw command 0xa8", &data("level --"), "raw command 0x02 0xae", &data("42")];
    assert_result("16x2", &lines, &["Tank", "level 42"]);
    assert_result(
        "20x4",
        &["raw command 0xbd", "print d", "raw command 0xea", "print a"],
        &["  a", "", "", " d"],
    );
    assert_result("40x4", &["cursor 2 0", "raw command 0xa8", "print d"], &["", "", "", "d"]);
    assert_result("40x1", &["raw command 0xa8", "print far", "shift display left 39"], &[" far"]);
}

#[test]
fn only_addresses_that_have_a_cell_are_sent() {
    let every: Vec<_> = (0x80..=0xff).map(|command| command.to_string()).collect();
    let trace = Lcd::new().attempt(&format!("--trace raw command {}", every.join(" ")), "").stderr;
    let addresses = trace.lines().filter_map(|line| line.split_once("Set DDRAM address 0x"));
    let sent: Vec<_> = addresses.map(|(_, hex)| u8::from_str_radix(hex, 16).unwrap()).collect();
    assert!(sent.len() >= every.len() && sent.iter().all(|address| address & 0x3f < 40), "{trace}");
}

#[test]
fn a_start_for_one_line_and_then_for_two_lights_both() {
    let start = |function_set| format!("raw command 0x33 0x32 {function_set} 0x0c 0x01 0x06");
    let lines = ["print old", &start("0x20"), &start("0x28"), &data("up"), "raw command 0xc0", &data("down")];
    assert_result("16x2", &lines, &["up", "down"]);
}

#[test]
fn home_leaves_the_glyphs_for_the_text() {
    let lines = ["raw command 0x50", "raw data 1 3 7 15 7 3 1 0", "raw command 0x02", "raw data 0x41 2 10"];
    assert_result("16x2", &lines, &["A②②", ""]);
}

/// The full range of codes, with a glyph's second code, 8 to 15, among them.
#[test]
fn every_code_is_kept_as_it_was_sent() {
    let lcd = Lcd::with("--size 16x2");
    for first in (0..=255).step_by(16) {
        let codes: Vec<u8> = (first..=first + 15).collect();
        let bytes: Vec<_> = codes.iter().map(u8::to_string).collect();
        lcd.pipe(format!("raw command 0xc0\nraw data {}", bytes.join(" ")), "batch");
        assert_eq!(lcd.run("backlight on").view()["codes"][1], serde_json::json!(codes));
    }
}

#[test]
fn four_rows_are_reached_by_their_usual_addresses() {
    let rows = [("0x80", "one"), ("0xc0", "two"), ("0x94", "three"), ("0xd4", "four")];
    let lines = rows.map(|(command, text)| [format!("raw command {command}"), data(text)]);
    let lines: Vec<_> = lines.iter().flatten().map(String::as_str).collect();
    assert_result("20x4", &lines, &rows.map(|(_, text)| text));
}

#[test]
fn the_cursor_steps_back_to_mend_a_letter() {
    let lines = [&data("pump on."), "raw command 0x10", &data("!"), "raw command 0x10 0x10 0x10", &data("O")];
    assert_result("16x2", &lines, &["pump On!", ""]);
}

#[test]
fn writing_turns_round_in_the_middle_of_a_row() {
    let lines = [&data("1234"), "raw command 0x04", &data("xy"), "raw command 0x06", &data("Z")];
    assert_result("16x2", &lines, &["12Zyx", ""]);
}

#[test]
fn text_comes_back_from_beyond_either_edge_and_from_a_display_that_is_off() {
    let shift = |command: &str, steps| format!("raw command{}", command.repeat(steps));
    let (left, right) = (shift(" 0x18", 6), shift(" 0x1c", 25));
    let lines = [&data("away"), &left, "raw command 0x08", &right, "raw command 0x0c", &shift(" 0x18", 18)];
    assert_result("16x2", &lines, &[" away", ""]);
}
