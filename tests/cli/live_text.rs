//! Text that arrives while a command runs, and the backlight's timer.

use std::io::{BufRead, BufReader};

use crate::harness::{Lcd, eventually};

const BLANK: &str = "                ";

fn is_lit(lcd: &Lcd) -> bool {
    lcd.view()["backlight"]["on"] == true
}

#[test]
fn each_line_into_scroll_rests_at_its_start() {
    let lcd = Lcd::new();
    let mut scroll = lcd.start("scroll 1 --speed 1ms --pause 1h");
    for (line, shown) in [
        ("The quick brown fox\r\n", "The quick brown "),
        ("jumps over the lazy dog\n", "jumps over the l"),
        ("short\n", "short           "),
        ("\n", BLANK),
    ] {
        scroll.send(line);
        lcd.await_shows([BLANK, shown]);
    }
    assert_eq!(scroll.finish().status, Some(0));
}

#[test]
fn scroll_goes_round_the_last_line_after_its_input_ends() {
    let lcd = Lcd::with("--size 8x1");
    let mut scroll = lcd.start("scroll 0 --speed 1ms --pause 0");
    scroll.send("123456789");
    drop(scroll.child().stdin.take());
    let frames = BufReader::new(scroll.child().stdout.take().unwrap()).lines().map(Result::unwrap);
    let rows: Vec<_> = frames.filter(|line| line.contains(char::is_numeric)).take(14).collect();
    assert_eq!(
        [&rows[0], &rows[1], &rows[12], &rows[13]],
        ["│12345678│", "│23456789│", "│12345678│", "│23456789│"]
    );
    lcd.pipe("abcdefghi\n", "scroll 0 --once --speed 1ms --pause 0").assert_shows(["abcdefgh"]);
}

#[test]
fn a_newer_scroll_ends_the_older_one_on_its_row_only() {
    let lcd = Lcd::new();
    let [mut older, mut other] =
        ["scroll 0 older --speed 1h", "scroll 1 other --speed 1h"].map(|line| lcd.start(line));
    lcd.await_shows(["older           ", "other           "]);
    let mut newer = lcd.start("scroll 0 newer --speed 1h");
    assert_eq!(older.child().wait().unwrap().code(), Some(0));
    lcd.await_shows(["newer           ", "other           "]);
    assert_eq!([&mut newer, &mut other].map(|scroll| scroll.child().try_wait().unwrap()), [None, None]);
}

#[test]
fn notify_shows_its_input_and_later_lines_replace_it() {
    let lcd = Lcd::new();
    let mut notify = lcd.run("print under").start("notify --for 1h");
    notify.send("Door\nopen\n");
    lcd.await_shows(["Door            ", "open            "]);
    assert!(eventually(|| {
        notify.send("shut\n\n");
        lcd.rows() == ["shut            ", BLANK]
    }));
    assert_eq!(notify.terminate().status, Some(0));
    lcd.assert_shows(["under           ", BLANK]);
    let ran = lcd.attempt("notify --for 1ms", "brief");
    assert!(ran.status == Some(0) && ran.stdout.contains("│brief "), "{}", ran.stdout);
    lcd.assert_shows(["under           ", BLANK]);
}

#[test]
fn notify_lights_a_dark_panel_only_when_asked_and_only_meanwhile() {
    let lcd = Lcd::new();
    lcd.run("backlight off");
    for (flag, lit) in [("", false), ("--light", true)] {
        let notify = lcd.start(&format!("notify alert --for 1h {flag}"));
        lcd.await_shows(["alert           ", BLANK]);
        assert_eq!(is_lit(&lcd), lit);
        notify.terminate();
        assert!(!is_lit(&lcd));
    }
}

#[test]
fn show_turns_long_text_into_pages() {
    let lcd = Lcd::with("--size 8x2");
    for (line, input) in [("'one two three four five'", ""), ("", "one two\nthree\nfour five\n\n  \n")] {
        let drawn = lcd.attempt(&format!("show --wrap --page 1ms {line}"), input).stdout;
        let rows: Vec<_> =
            drawn.lines().filter_map(|line| line.strip_prefix('│')?.strip_suffix('│')).collect();
        assert_eq!(rows, ["one two ", "three   ", "four    ", "five    "]);
    }
    let ran = lcd.attempt("show --page 1ms", "word\n".repeat(300_000));
    assert!(ran.status == Some(2) && ran.stderr.contains("1 MiB"), "{}", ran.stderr);
}

#[test]
fn pages_hold_the_end_of_a_long_line_or_it_is_refused() {
    let lcd = Lcd::with("--size 8x2");
    for length in [70_000, 1 << 20] {
        let line = format!("start{}end", " ".repeat(length - 8));
        lcd.run("clear").pipe(line, "show --wrap --page 1ms").assert_shows(["start   ", "end     "]);
    }
    let endless = "x".repeat(3 << 20);
    let ran = lcd.attempt("show --wrap --page 1ms", &endless);
    assert!(ran.status == Some(2) && ran.stderr.contains("1 MiB"), "{}", ran.stderr);
    lcd.assert_shows(["start   ", "end     "]);
    lcd.pipe(&endless, "show --wrap").assert_shows(["xxxxxxxx", "xxxxxxxx"]);
}

#[test]
fn a_timed_backlight_returns_at_once_and_the_latest_time_counts() {
    let lcd = Lcd::new();
    assert!(is_lit(lcd.run("backlight off").run("backlight on --for 1h")));
    lcd.run("backlight on --for 50ms");
    assert!(eventually(|| !is_lit(&lcd)));
    lcd.run("backlight off --for 50ms");
    assert!(eventually(|| is_lit(&lcd)));

    // The timer's mailbox goes when it does, and a plain command cancels it.
    let has_timer = || {
        let names = std::fs::read_dir(lcd.path("state")).unwrap().map(|entry| entry.unwrap().file_name());
        names.into_iter().any(|name| name.to_string_lossy().starts_with("sim.timer@"))
    };
    lcd.run("backlight on --for 1h");
    assert!(eventually(has_timer));
    lcd.run("backlight on");
    assert!(eventually(|| !has_timer()));
    assert!(is_lit(lcd.run("home")));
}

#[test]
fn a_flood_into_print_ends_as_the_same_text_in_one_piece_does() {
    let (piped, whole) = (Lcd::new(), Lcd::new());
    let text: String = (0..9000).map(|number| format!("{number} ")).collect();
    piped.pipe(&text, "print --at 0,3");
    whole.run(&format!("print --at 0,3 '{text}'"));
    assert_eq!(piped.view(), whole.view());
}
