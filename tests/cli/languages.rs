use crate::harness::Lcd;

#[test]
fn russian_that_needs_too_many_slots_is_in_capitals() {
    let capitals = ["ГРУППА КРОВИ    ", "ЗВЕЗДА ПО ИМЕНИ "];
    Lcd::new().run("show 'Группа крови' 'Звезда по имени'").assert_shows(capitals);
    Lcd::new().run("line 0 Группа крови").run("line 1 Звезда по имени").assert_shows(capitals);
    Lcd::new().pipe("Группа крови\nЗвезда по имени\n", "print").assert_shows(capitals);
    Lcd::new().run("status --once 'Группа крови' 'Звезда по имени'").assert_shows(capitals);
}

#[test]
fn letters_come_back_in_a_later_run() {
    let lcd = Lcd::new();
    lcd.run("line 0 ąćęłńśźż").run("line 1 čřž").assert_shows(["ąćęłńśźż        ", "crz             "]);
    lcd.run("line 0 plain").assert_shows(["plain           ", "čřž             "]);
}

#[test]
fn plain_letters_are_not_drawn_later_either() {
    let lcd = Lcd::new();
    lcd.run("--plain-letters line 0 Жук café ♥").run("line 1 é");
    lcd.assert_shows(["Zhuk cafe ♥     ", "é               "]);
}

#[test]
fn a_table_of_ones_own_decides_the_codes() {
    let lcd = Lcd::new();
    lcd.write("mine.tsv", "\u{feff}code\tunicode\tnote\r\n0x90\tU+0416,U+0436\tZh\r\n0x41\t\tdamaged\r\n");
    lcd.run("--rom mine.tsv line 0 ЖжBA");
    assert_eq!(lcd.ram("ddram")[..4], [0x90, 0x90, b'B', 7]);
    lcd.write("mine.tsv", "0x90\tU+0416\n0x190\tU+0417\n");
    lcd.assert_refuses("--rom mine.tsv line 0 x", "mine.tsv: line 2: '0x190' is not a code");
}

#[test]
fn view_gives_back_the_roms_kanji_in_a_straight_frame() {
    let lcd = Lcd::with("--size 8x1");
    lcd.run("line 0 千万円");
    assert_eq!(lcd.ram("ddram")[..3], [0xfa, 0xfb, 0xfc]);
    assert_eq!(lcd.output("view --plain"), "千万円     \n");
    assert_eq!(lcd.output("view"), "┌────────┐\n│千万円  │\n└────────┘\n");
}

#[test]
fn no_message_changes_the_terminals_writing_direction() {
    let lcd = Lcd::new();
    lcd.write("a\u{202e}.h", b"\xff nothing");
    for line in [
        "a\u{202e}",
        "line a\u{202e} x",
        "--size a\u{2067} view",
        "--config a\u{202e} view",
        "batch a\u{202e}",
        "glyph show --file a\u{202e}.h",
        "glyph show heart --as a\u{202e}",
        "print -e '\\\u{202e}'",
        "view --png a\u{202e}/b",
    ] {
        let stderr = lcd.attempt(line, "").stderr;
        assert!(
            stderr.contains("\\u{20") && !stderr.contains(['\u{202e}', '\u{2067}']),
            "{line:?}: {stderr:?}"
        );
    }
}

#[test]
fn a_syllable_that_arrives_in_pieces_is_spelled_whole_across_a_wrap() {
    let lcd = Lcd::with("--size 8x2 --rom a02");
    let mut print = lcd.start("print");
    print.send("1234567ち");
    lcd.await_shows(["1234567c", "hi      "]);
    print.send("ょっ");
    lcd.await_shows(["1234567c", "ho      "]);
    print.send("とー");
    assert_eq!(print.finish().status, Some(0));
    lcd.assert_shows(["1234567c", "hottoo  "]);
}

#[test]
fn a_forecasts_icons_are_listed_and_fit_on_one_screen() {
    let lcd = Lcd::with("--size 8x1");
    let names = ["sun", "moon", "partly-cloudy", "cloud", "fog", "rain", "snow", "thunder"];
    let listed = lcd.output("glyph list");
    assert!(names.iter().all(|name| listed.split_whitespace().any(|word| word == *name)), "{listed}");
    lcd.run(&format!("line -e 0 '{}'", names.map(|name| format!("\\{{{name}}}")).concat()));
    lcd.assert_shows(["☀☾🌤☁🌫🌧❄🌩"]);
}
