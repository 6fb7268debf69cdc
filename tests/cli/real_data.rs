//! Documents through `set`, `status --explain`, and the reasons that `status` logs.

use std::fs::File;
use std::time::{Duration, SystemTime};

use crate::harness::Lcd;

fn lcd(config: &str) -> Lcd {
    let lcd = Lcd::with("--size 8x2");
    lcd.write("config.toml", config);
    lcd
}

#[test]
fn set_takes_each_document_of_a_stream_whole_and_at_once() {
    let lcd = lcd("[status]\npages = [['{value:room|json:t}']]");
    lcd.pipe("{\n  \"t\": 21.5\n}\n", "set room").run("status --once").assert_shows(["21.5    ", "        "]);
    let (_status, mut set) = (lcd.start("--quiet status"), lcd.start("set room"));
    let large = format!("{{\n  \"hours\": [\n{}    0],\n  \"t\": 24\n}}", "    20.5,\n".repeat(3000));
    for (document, shown) in
        [("{\"t\": 22}", "22      "), ("{\r\n \"t\": 23\r\n}\r\n", "23      "), (&large, "24      ")]
    {
        set.send(document);
        lcd.await_shows([shown, "        "]);
    }
    assert_eq!(set.finish().status, Some(0));
}

#[test]
fn blank_lines_at_the_end_of_a_file_do_not_clear_its_value() {
    let lcd = lcd("");
    for (file, field, shown) in [
        ("21.5\r\n\r\n  \r\n", "{value:x}", "21.5    "),
        ("\n{\"t\": 1}\n{\"t\": 2}\n\n", "{value:x|json:t}", "2       "),
        ("\n\n", "{value:x}", "--      "),
    ] {
        lcd.write("saved", file);
        let set = lcd.start_reading("set x", File::open(lcd.path("saved")).unwrap());
        assert_eq!(set.finish().status, Some(0));
        lcd.run(&format!("status --once {field}")).assert_shows([shown, "        "]);
    }
}

#[test]
fn a_document_that_is_cut_short_or_too_large_leaves_the_value_as_it_was() {
    let lcd = lcd("[status]\npages = [['{value:room}']]");
    lcd.run("set room old");
    let large = format!("[\n{}  0\n]\n", "  1,\n".repeat(20_000));
    for (input, cause) in [("{\n  \"t\": 21", "stops after 2 lines"), (&large, "longer than 64 KiB")] {
        let ran = lcd.attempt("set room", input);
        assert!(ran.status == Some(2) && ran.stderr.contains(cause), "{}", ran.stderr);
        lcd.run("status --once").assert_shows(["old     ", "        "]);
    }
}

#[test]
fn seconds_run_from_when_a_file_was_written_or_a_value_was_set() {
    let lcd = lcd("");
    lcd.write("left", "7230");
    let an_hour_ago = SystemTime::now() - Duration::from_secs(3600);
    File::options().write(true).open(lcd.path("left")).unwrap().set_modified(an_hour_ago).unwrap();
    lcd.run("set tea 0.2");
    std::thread::sleep(Duration::from_millis(200));
    lcd.run("status --once {file:left|remaining|scale:0.001|round:1} {value:tea|remaining|duration}");
    lcd.assert_shows(["3.6     ", "0:00    "]);
}

const FAILING: &str = r#"[status]
pages = [['{command:fails}', '{command:slow}'], ['{command:absent}', '{command:ends}'], ['{file:nowhere}'],
    ['{command:prints|json:t}', '{command:quiet}'], ['{command:killed}', '{file:.}']]
command.prints = { run = ["sh", "-c", "echo Forbidden; echo error 403 >&2; exit 22"] }
command.quiet = { run = "sleep 600", follow = true, timeout = "100ms" }
command.killed = { run = ["sh", "-c", "kill -9 $$"] }
command.fails = { run = ["sh", "-c", "echo . >>runs; echo no route after $$ ms >&2; exit 7"], interval = "100ms" }
command.slow = { run = "sleep 600", timeout = "100ms" }
command.absent = { run = "no-such-program" }
command.ends = { run = ["sh", "-c", "echo refused >&2; exit 5"], follow = true }
"#;

#[test]
fn explain_names_each_cause_and_draws_nothing() {
    let lcd = lcd(FAILING);
    let said = lcd.attempt("status --explain", "").stdout;
    for cause in [
        "exit status 7: no route after",
        "ran past its timeout of 100ms",
        "there is no program 'no-such-program'",
        "exit status 5: refused",
        "no such file",
        "Forbidden  (it failed with exit status 22: error 403)",
        "it has printed no whole line yet",
        "killed by signal 9",
        "not a regular file",
    ] {
        assert!(said.contains(cause), "{said}");
    }
    lcd.write("config.toml", "");
    lcd.run("set t 293.15");
    assert_eq!(
        lcd.output("status --explain {value:t|offset:-273.15}"),
        "page 1\n  row 0: {value:t|offset:-273.15}\n    value:t          293.15\n    |offset:-273.15  20\n"
    );
    assert!(!lcd.path("state/sim.screen").exists(), "it drew");
}

#[test]
fn a_running_status_logs_each_reason_once_and_once_logs_none() {
    let lcd = lcd(FAILING);
    let status = lcd.start("status");
    assert!(
        crate::harness::eventually(|| std::fs::read(lcd.path("runs")).is_ok_and(|runs| runs.len() >= 16))
    );
    let log = status.terminate().stderr;
    for reason in ["{command:fails}: it failed with exit status 7", "{file:nowhere}: no such file"] {
        assert_eq!(log.matches(reason).count(), 1, "{log}");
    }
    lcd.write("config.toml", "");
    assert_eq!(lcd.attempt("status --once {file:nowhere}", "").stderr, "");
}

#[test]
fn a_hebrew_value_keeps_its_place_in_the_row() {
    let lcd = Lcd::with("--size 16x2");
    lcd.run("set s שלום").run("status --once {value:s}{fill}3:05");
    assert_eq!(lcd.rows()[0], "םולש        3:05");
}
