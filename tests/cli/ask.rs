//! `ask`, and the options of `menu` and `keys` that scripts use.

use crate::harness::*;

/// Starts the command, presses the keys once it shows, and returns what it printed.
#[track_caller]
fn answer(line: &str, keys: &str) -> (Option<i32>, String) {
    let lcd = Lcd::new();
    let running = lcd.run("show Under").start(line);
    lcd.await_rows(|rows| !rows.is_empty() && !rows[0].starts_with("Under"));
    lcd.run(&format!("press -- {keys}"));
    let ran = running.finish();
    assert_eq!(lcd.rows()[0].trim_end(), "Under");
    (ran.status, ran.stdout)
}

#[test]
fn a_number_is_exact_and_stops_at_its_ends() {
    for (options, keys, expected) in [
        ("5..30 --step 0.5 --default 21", "up up up down enter", "22.0"),
        ("0..1 --step 0.1", "down up up up enter", "0.3"),
        ("-1..1 --step 0,25 --default -0.5", "up enter", "-0.25"),
        ("0..10 --step 4", "up up up up enter", "8"),
        ("5..30 --step 0.5", "4 0 enter enter 1 9 9 backspace . 5 enter", "19.5"),
        ("5..30", "7 up enter", "8"),
    ] {
        assert_eq!(
            answer(&format!("ask Target --number {options}"), keys),
            (Some(0), format!("{expected}\n"))
        );
    }
}

#[test]
fn text_is_picked_with_three_keys_or_typed() {
    for (options, keys, expected) in [
        ("--digits", "up enter up up enter down enter up x 7 enter", "07"),
        ("--default abc", "down enter enter up up up enter down down enter enter", "ab~"),
        ("--hidden", "p ' ' '$' - Q backspace left 8 enter", "p $8"),
        ("", "enter", ""),
    ] {
        assert_eq!(answer(&format!("ask Text {options}"), keys), (Some(0), format!("{expected}\n")));
    }
    let full = "x".repeat(256);
    assert_eq!(answer(&format!("ask Text --default {full}"), "y enter").1, full + "\n");
    assert_eq!(answer("ask Text --default secret", "escape"), (Some(3), String::new()));
    assert_eq!(Lcd::new().attempt("ask --timeout 10ms", "").status, Some(3));
}

#[test]
fn a_wrong_question_is_refused_before_anything_shows() {
    let lcd = Lcd::new();
    for (options, cause) in [
        ("--number 30..5", "not a range"),
        ("--number 5", "not a range"),
        ("--number 0.5..3", "--step 0.5"),
        ("--size 8x2 --number 0..999999999", "8 columns"),
        ("--number 0..9999999999999999", "not a range"),
        ("--number 5..30 --step 0", "above 0"),
        ("--number 5..30 --default 31", "Use 5 to 30"),
        ("--number 5..30 --step 0.5 --default 21.3", "steps of 0.5"),
        ("--number 5..30 --hidden", "cannot be used with"),
        ("--step 2", "--number"),
        ("--digits --default 12a", "256 digits"),
        ("--default é", "printable ASCII"),
    ] {
        lcd.assert_refuses(&format!("ask {options}"), cause);
    }
    lcd.assert_refuses("menu a b --default c", "not one of the items");
    lcd.assert_refuses("keys --hold 1m", "under 30 s");
}

#[test]
fn a_hidden_answer_is_in_no_file_or_trace() {
    let lcd = Lcd::new();
    let running = lcd.start("ask PIN --hidden --trace");
    lcd.await_shows(["PIN             ", "[OK]            "]);
    lcd.run("press z q z up");
    lcd.await_shows(["PIN             ", "***[a]          "]);
    for file in std::fs::read_dir(lcd.path("state")).unwrap().flatten().filter(|it| it.path().is_file()) {
        let text = std::fs::read_to_string(file.path()).unwrap();
        assert!(!text.contains("zqz") && !text.contains("7a717a"), "{text}");
    }
    lcd.run("press enter enter");
    let ran = running.finish();
    assert_eq!(ran.stdout, "zqza\n");
    assert!(!ran.stderr.contains("'a'"), "{}", ran.stderr);
}

#[test]
fn one_row_shows_the_answer_before_enter_can_accept_it() {
    let lcd = Lcd::with("--size 8x1");
    let running = lcd.start("ask Target --number 5..30");
    lcd.await_shows(["Target  "]);
    lcd.run("press up");
    lcd.await_shows(["6       "]);
    lcd.run("press enter");
    assert_eq!(running.finish().stdout, "6\n");
}

#[test]
fn a_menu_starts_at_its_default_and_can_print_a_position() {
    assert_eq!(answer("menu a b c --default b", "down enter").1, "c\n");
    assert_eq!(answer("menu a b a --index", "8 up enter").1, "2\n");
}

#[test]
fn keys_takes_only_its_own_and_gives_up_in_time() {
    let lcd = Lcd::with("--size 8x1");
    let _status = lcd.start("status one two --interval 1h");
    lcd.await_shows(["one     "]);
    let _held = lcd.start("keys --only right --hold 3s");
    let only = lcd.start("keys --only enter,escape --count 2");
    let mailboxes = || std::fs::read_dir(lcd.path("state")).unwrap().flatten();
    assert!(eventually(|| mailboxes()
        .filter(|it| it.file_name().to_string_lossy().contains("keys@"))
        .count()
        == 3));
    lcd.run("press escape right");
    lcd.await_shows(["two     "]);
    lcd.run("press enter");
    assert_eq!(only.finish().stdout, "escape\nenter\n");
    assert_eq!(lcd.attempt("keys --timeout 10ms", "").status, Some(3));
}

#[test]
fn a_notification_flashes_and_leaves_the_light_as_it_was() {
    let lcd = Lcd::new();
    let notify = lcd.run("backlight red").start("notify Fire --flash --for 1h");
    for is_on in [false, true, false] {
        lcd.await_backlight("on", is_on);
    }
    notify.terminate();
    assert_eq!(
        (&lcd.view()["backlight"]["on"], &lcd.view()["backlight"]["colour"]),
        (&true.into(), &"red".into())
    );
}

#[test]
fn progress_can_show_its_percentage_and_a_page_its_own_glyph() {
    let lcd = Lcd::new();
    assert_eq!(lcd.pipe("99.9", "progress --percent --label Downloading").rows()[0], "Downlo  99% ████");
    assert!(lcd.pipe("7", "progress --percent").rows()[0].starts_with("  7% "));
    lcd.run("glyph set 3 heart").run("status --once 'I {glyph:3} it'");
    assert_eq!(lcd.rows()[0].trim_end(), "I ③ it");
    lcd.assert_refuses("status --once '{glyph:8}'", "from 0 to 7");
}

#[test]
fn doctor_notes_alerts_that_can_hide_each_other() {
    let lcd = Lcd::new();
    let pages = "pages = [{ lines = 'a', priority = 'alert' }, { lines = 'b', priority = 'alert' }]";
    for (alerts, is_noted) in [("newest", true), ("Rotate", false)] {
        lcd.write("alerts.toml", format!("[status]\nalerts = '{alerts}'\n{pages}"));
        assert_eq!(lcd.attempt("--config alerts.toml doctor", "").stdout.contains("can hide"), is_noted);
    }
}
