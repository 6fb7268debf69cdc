use crate::harness::Lcd;

#[test]
fn with_no_wiring_it_draws_the_simulator_and_says_so_once() {
    let ran = Lcd::unconfigured().attempt("print Hello", "");
    assert_eq!(
        ran.stdout,
        "┌────────────────┐\n│Hello           │\n│                │\n└────────────────┘\n"
    );
    assert_eq!(ran.stderr.lines().count(), 1);
    assert!(ran.stderr.contains("lcdctl setup"));
}

#[test]
fn separate_runs_add_up_and_wrap_in_reading_order() {
    let lcd = Lcd::with("--size 20x4");
    lcd.run("print 0123456789").run("print ABCDEFGHIJklmno");
    lcd.assert_shows([
        "0123456789ABCDEFGHIJ", //
        "klmno               ",
        "                    ",
        "                    ",
    ]);
}

#[test]
fn a_wrap_or_final_newline_waits_for_more_text() {
    let lcd = Lcd::new();
    lcd.pipe("0123456789ABCDEF\n", "print").pipe("hi\n", "print");
    lcd.assert_shows(["0123456789ABCDEF", "hi              "]);
    lcd.run("print there").assert_shows(["hi              ", "there           "]);
    lcd.pipe("\n\n!", "print").assert_shows(["                ", "!               "]);
}

#[test]
fn controls_work_and_ansi_escapes_are_dropped() {
    let lcd = Lcd::new();
    lcd.pipe("junk\x0c10%\r9\x1b[31mx\x1b[0m\x08!\x07\tT\r\nnext", "print");
    lcd.assert_shows(["9!%     T       ", "next            "]);
}

#[test]
fn text_may_start_with_a_hyphen_and_flags_still_follow_it() {
    let lcd = Lcd::new();
    lcd.run("print -5.5 dB --at 1,2").run("line 0 --- -x --:-- --align right");
    lcd.assert_shows(["    --- -x --:--", "  -5.5 dB       "]);
    lcd.run("print --clear -- --help -e").assert_shows(["--help -e       ", "                "]);
}

#[test]
fn text_is_literal_unless_escapes_are_asked_for() {
    let lcd = Lcd::new();
    lcd.run(r"print '\n{x}$(id)'").assert_shows([r"\n{x}$(id)      ", "                "]);
    lcd.run(r"print --clear -e 'a\n\x7e\{heart}\\'").assert_shows(["a               ", r"→♥\             "]);
}

#[test]
fn unwrapped_text_runs_out_of_sight_but_never_into_another_row() {
    let lcd = Lcd::new();
    lcd.run("print --no-wrap 0123456789ABCDEFGHIJ").run("shift display left 4");
    lcd.assert_shows(["456789ABCDEFGHIJ", "                "]);
    let tall = Lcd::with("--size 20x4");
    assert_eq!(
        tall.run("print --no-wrap 0123456789ABCDEFGHIJklm").rows().concat().trim_end(),
        "0123456789ABCDEFGHIJ"
    );
}

#[test]
fn line_replaces_its_row_and_leaves_the_cursor() {
    let lcd = Lcd::new();
    lcd.run("print --at 1,0 a").run("line 0 100%").run("line 0 9%").run("print b");
    lcd.assert_shows(["9%              ", "ab              "]);
    lcd.run("line 0 --align center Привет").run("line 1 this is far too long for it");
    lcd.assert_shows(["     Привет     ", "this is far too "]);
}

#[test]
fn show_replaces_the_screen_and_can_break_at_words() {
    let lcd = Lcd::with("--size 16x4");
    lcd.run("show a b c d").run("show --wrap --align right 'the quick brown fox' Donaudampfschifffahrt");
    lcd.assert_shows([
        " the quick brown", //
        "             fox",
        "Donaudampfschiff",
        "           fahrt",
    ]);
    lcd.pipe("1\r\n\r\n3\r\n4\r\n5\r\n", "show");
    assert_eq!([0x00, 0x40, 0x10, 0x50].map(|address| lcd.ram("ddram")[address]), *b"1 34");
}

#[test]
fn the_two_kinds_of_16x1_differ_from_the_ninth_cell() {
    for (size, address) in [("16x1", 0x40), ("16x1-linear", 0x08)] {
        let lcd = Lcd::with(&format!("--size {size}"));
        lcd.run("print 01234567X").assert_shows(["01234567X       "]);
        assert_eq!(lcd.ram("ddram")[address], b'X');
    }
}

#[test]
fn a_40x4_is_one_screen_with_one_cursor() {
    let lcd = Lcd::with("--size 40x4");
    lcd.run("display --cursor on").pipe("a\nb\nc\nd\ne", "print");
    assert_eq!(lcd.rows().concat().replace(' ', ""), "bcde");
    let chips = lcd.chips();
    assert_eq!([&chips[0]["cursor"], &chips[1]["cursor"]], [false, true]);
    assert_eq!(chips[1]["address"], 0x41);
}

#[test]
fn view_gives_json_dots_and_a_png() {
    let lcd = Lcd::with("--size 8x1");
    lcd.run("print 21°C").run("display --blink on").run("backlight red");
    let expected = serde_json::json!({
        "cols": 8, "rows": 1, "on": true, "lines": ["21°C    "], "codes": [[0x32, 0x31, 0xdf, 0x43, 32, 32, 32, 32]],
        "cursor": { "row": 0, "col": 4, "underline": false, "blink": true },
        "backlight": { "on": true, "percent": 100, "colour": "red" },
    });
    assert_eq!(lcd.view(), expected);
    assert!(lcd.output("view --dots").contains("▄▀▀▀▄  ▄█   █▀█   ▄▀▀▀▄ █████"));
    lcd.run("view --png panel.png");
    assert!(std::fs::read(lcd.path("panel.png")).unwrap().starts_with(b"\x89PNG"));
}

#[test]
fn an_empty_panel_says_when_the_display_is_off() {
    let lcd = Lcd::with("--size 8x1");
    assert_eq!(lcd.run("display off").output("print x"), "┌────────┐\n│        │\n└─ off ──┘\n");
    assert!(lcd.output("doctor").contains("lcdctl display on"));
}

#[test]
fn print_erases_and_moves_as_a_terminal_does() {
    let lcd = Lcd::with("--size 8x2");
    for (text, picture) in [
        ("\rLoading\r^[KDone", ["Done", "ijklmnop"]),
        ("^[K!", ["abc!", "ijklmnop"]),
        ("^[1K", ["    efgh", "ijklmnop"]),
        ("^[2K!", ["   !", "ijklmnop"]),
        ("^[2K^[G!", ["!", "ijklmnop"]),
        ("^[J", ["abc", ""]),
        ("^[2;3H^[1J", ["", "   lmnop"]),
        ("^[2J!", ["   !", ""]),
        ("^[H^[2J^[3J!", ["!", ""]),
        ("\x1bc!", ["!", ""]),
        ("^[H1^[2f2^[;3H3^[5G4", ["1b3d4fgh", "2jklmnop"]),
        ("^[99;999H!", ["abcdefgh", "ijklmno!"]),
        ("^[3J^[?2J^[A^[5K", ["abcdefgh", "ijklmnop"]),
        // A newline that waits still counts, and only text makes it scroll.
        ("\n^[K", ["abcdefgh", ""]),
        ("\n\n^[G^[2K^[J", ["abcdefgh", "ijklmnop"]),
        ("\n\n^[3G!", ["ijklmnop", "  !"]),
        ("^[H1^[K\n2^[K\n^[H3^[K\n4^[K\n", ["3", "4"]),
        // grep erases after each colour, here with the row just full.
        ("^[31m^[K12345^[m^[K6", ["abc12345", "6jklmnop"]),
    ] {
        lcd.run("show abcdefgh ijklmnop").pipe(text.replace("^[", "\x1b["), "print --at 0,3");
        assert_eq!(lcd.rows().iter().map(|row| row.trim_end()).collect::<Vec<_>>(), picture, "{text:?}");
    }
}

#[test]
fn erasing_a_row_frees_its_slots_and_its_text_out_of_sight() {
    let lcd = Lcd::with("--size 8x2");
    lcd.run("print --no-wrap ąćęłńśźżhidden").run("line 1 čřž").run("print '\r\x1b[K'");
    lcd.assert_shows(["        ", "čřž     "]);
    lcd.run("shift display left 8").assert_shows(["        ", "        "]);
}
