//! `batch --json`, and lines that are JSON arrays.

use std::io::{BufRead, BufReader};
use std::process::ChildStdout;

use rustix::process::Signal;
use serde_json::{Value, json};

use crate::harness::{Lcd, Running, eventually, hold_lock, is_awaited};

/// A batch whose input stays open.
pub struct Talk {
    pub running: Running,
    answers: BufReader<ChildStdout>,
}

impl Talk {
    pub fn to(lcd: &Lcd) -> Self {
        Self::with(lcd.start("batch --json"))
    }

    pub fn with(mut running: Running) -> Self {
        Self { answers: BufReader::new(running.child().stdout.take().unwrap()), running }
    }

    fn answer(&mut self) -> Value {
        let mut line = String::new();
        self.answers.read_line(&mut line).unwrap();
        serde_json::from_str(&line).unwrap()
    }

    fn ask(&mut self, line: &str) -> Value {
        self.running.send(format!("{line}\n"));
        self.answer()
    }

    #[track_caller]
    pub fn ok(&mut self, line: &str) -> &mut Self {
        assert_eq!(self.ask(line), json!({"ok": true}), "{line}");
        self
    }

    #[track_caller]
    fn fails(&mut self, line: &str, cause: &str) -> &mut Self {
        let answer = self.ask(line);
        assert!(answer["ok"] == false && answer["error"].as_str().unwrap().contains(cause), "{answer}");
        self
    }
}

#[test]
fn every_line_gets_one_answer_and_nothing_else_is_printed() {
    let lcd = Lcd::with("--size 8x2");
    let ran = lcd.attempt("batch --json", "print hi\r\n\n# note\nend\n[]\nview --plain\nnotify x --for 1ms");
    let expected = [
        r#"{"ok":true}"#,
        r#"{"ok":true}"#,
        r#"{"ok":true}"#,
        r#"{"ok":false,"error":"`end` has no `begin` before it"}"#,
        r#"{"ok":true}"#,
        r#"{"ok":true,"output":"hi      \n        \n"}"#,
        r#"{"ok":true}"#,
    ];
    assert_eq!(ran.stdout.lines().collect::<Vec<_>>(), expected);
    assert_eq!((ran.status, ran.stderr.as_str()), (Some(2), "lcdctl: error: 1 line was skipped\n"));
}

#[test]
fn whatever_a_line_prints_stays_inside_its_answer() {
    let lcd = Lcd::new();
    let mut batch = Talk::to(&lcd);
    for line in ["view", "view --dots", "glyph list", "glyph show heart", "status --explain '{hostname}'"] {
        assert_eq!(batch.ask(line), json!({"ok": true, "output": lcd.output(line)}));
    }
    batch.ok("status --once hi").ok("scroll 0 x --once --speed 1ms --pause 0").ok("show x --page 1ms");
    batch.fails("view --png -", "not text").fails("print --help", "--help").fails("keys", "in a batch");
    batch.fails(&"x".repeat(70_000), "64 KiB").fails(&"[".repeat(1_100_000), "1 MiB").ok("");
}

#[test]
fn a_line_is_on_the_glass_when_it_is_answered() {
    let lcd = Lcd::with("--size 8x1");
    let mut batch = Talk::to(&lcd);
    for round in 0..5 {
        batch.ok(&format!("line 0 {round}"));
        lcd.assert_shows([&format!("{round:<8}")]);
    }
}

#[test]
fn any_string_in_an_array_is_text() {
    let lcd = Lcd::with("--size 8x1");
    let mut batch = Talk::to(&lcd);
    let long = "x".repeat(200_000);
    for (text, shown) in [
        ("a\nclear", "a clear"),
        ("a\r\nb", "a b"),
        ("--size", "--size"),
        ("--", "--"),
        ("-e", "-e"),
        ("# '\"", "# '\""),
        ("\0\u{1}ア", "ア"),
        (&long, "xxxxxxxx"),
    ] {
        batch.ok(&json!(["line", 0, "--", text]).to_string());
        assert_eq!(lcd.rows(), Lcd::with("--size 8x1").run(&format!("line 0 -- {}", quoted(shown))).rows());
    }
}

fn quoted(text: &str) -> String {
    shlex::try_quote(text).unwrap().into()
}

#[test]
fn a_menu_answers_with_its_choice_or_without() {
    let lcd = Lcd::with("--size 8x2");
    let mut batch = Talk::to(&lcd);
    batch.ok("print under").fails("menu", "needs an ITEM").ok("menu a --timeout 1ms");
    batch.running.send("[\"menu\", \"a\", \"b\\n\\u2028\"]\n");
    lcd.await_rows(|rows| rows[0].starts_with(">a"));
    lcd.run("press down enter");
    assert_eq!(batch.answer(), json!({"ok": true, "output": "b\n\u{2028}\n"}));
    batch.ok("print !");
    lcd.assert_shows(["under!  ", "        "]);
}

#[test]
fn a_line_that_a_signal_cuts_short_is_answered() {
    let lcd = Lcd::with("--size 8x1");
    for line in ["notify x --for 1h\n", "menu x\n"] {
        let mut batch = Talk::to(&lcd);
        batch.running.send(line);
        lcd.await_rows(|rows| rows[0].contains('x'));
        batch.running.signal(Signal::TERM);
        assert_eq!(batch.answer(), json!({"ok": false, "error": "stopped by a signal"}));
        assert_eq!(batch.running.finish().status, Some(0));
    }
}

#[test]
fn waiting_ends_when_the_reader_has_gone() {
    let lcd = Lcd::with("--size 8x1");
    let leave = |Talk { mut running, answers }| {
        drop(answers);
        assert!(eventually(|| running.has_exited()));
        assert_eq!(running.finish().status, Some(0));
    };
    let mut batch = Talk::to(&lcd);
    batch.ok("print under").running.send("notify x --for 1h\n");
    lcd.await_shows(["x       "]);
    leave(batch);
    lcd.assert_shows(["under   "]);

    let keys = Talk::with(lcd.start("keys"));
    leave(keys);

    let (mut batch, _lock) = (Talk::to(&lcd), hold_lock(&lcd));
    batch.running.send("print late\n");
    assert!(eventually(|| is_awaited(&lcd)));
    leave(batch);
}

#[test]
fn a_display_that_cannot_be_opened_is_told_in_each_answer() {
    let lcd = Lcd::unconfigured();
    let mut batch = Talk::with(lcd.start("batch --json --wiring adafruit --gpiochip ./absent"));
    batch.fails("print a", "absent").ok("begin").ok("print b").fails("end", "absent");
    assert_eq!(batch.running.finish().status, Some(1));
}
