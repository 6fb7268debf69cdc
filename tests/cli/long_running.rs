use std::io::{BufRead, BufReader};

use rustix::fs::{Mode, OFlags, open};
use rustix::process::Signal;
use rustix::pty::{OpenptFlags, openpt, ptsname, unlockpt};

use crate::harness::{Lcd, eventually};

#[test]
fn a_batch_reports_bad_lines_by_number_and_runs_the_rest() {
    let lcd = Lcd::new();
    let script = "# comment\r\nline 0 '$HOME *' # more\n\nline 9 x\nsleep 1ms\nprint 'open\nfrob\nstatus\nclear --size 8x1\nline 1 end";
    let ran = lcd.attempt("batch", script);
    assert_eq!(ran.status, Some(2));
    let numbers: Vec<_> =
        ran.stderr.lines().filter_map(|line| line.strip_prefix("lcdctl: error: line ")?.get(..1)).collect();
    assert_eq!(numbers, ["4", "6", "7", "8", "9"]);
    lcd.assert_shows(["$HOME *         ", "end             "]);
}

#[test]
fn a_batch_names_a_non_breaking_space_only_where_it_is_the_cause() {
    let lcd = Lcd::new();
    let more = "line 0\u{a0}hi\n\u{2003}clear\nline x 'a\u{a0}b'\nline 1 20\u{a0}C";
    let ran = lcd.attempt("batch", [include_str!("../fixtures/nbsp.batch"), more].concat());
    let causes = [
        "line 1: type a plain space for U+00A0",
        "line 2: type a plain space for U+00A0",
        "line 3: type a plain space for U+2003",
        "line 4: invalid value 'x'",
    ];
    assert!(causes.iter().all(|cause| ran.stderr.contains(cause)), "{}", ran.stderr);
    assert_eq!(ran.status, Some(2));
    lcd.assert_shows(["                ", "20 C            "]);
}

#[test]
fn a_batch_runs_lines_as_they_arrive_and_sends_only_changes() {
    let lcd = Lcd::with("--refresh off");
    let mut batch = lcd.start("batch --trace");
    batch.send("line 0 12:00\n");
    lcd.await_shows(["12:00           ", "                "]);
    lcd.run("line 1 other");
    batch.send("line 0 12:01\n");
    let trace = batch.finish().stderr;
    let after_repair = trace.split_once("Display control: on, cursor off, blink off\n").unwrap().1;
    assert_eq!(after_repair.lines().map(|line| &line[8..12]).collect::<Vec<_>>(), ["0x84", "0x31", "0x80"]);
    lcd.assert_shows(["12:01           ", "other           "]);
}

#[test]
fn scroll_moves_one_row_and_once_ends_at_the_start() {
    let lcd = Lcd::new();
    let mut scroll = lcd.start("scroll 1 The quick brown fox --speed 1ms");
    let frames = BufReader::new(scroll.child().stdout.take().unwrap()).lines().map(Result::unwrap);
    let rows: Vec<_> = frames.skip(2).step_by(4).take(2).collect();
    assert_eq!(rows, ["│The quick brown │", "│he quick brown f│"]);
    assert_eq!(scroll.finish().status, Some(0));
    lcd.run("line 0 fixed")
        .run("scroll 1 short --once --speed 1ms")
        .assert_shows(["fixed           ", "short           "]);
}

#[test]
fn progress_follows_its_input_past_a_wrong_line() {
    let lcd = Lcd::new();
    let mut progress = lcd.start("progress --row 1 --label tar");
    progress.send("25\n");
    lcd.await_shows(["                ", "tar ███         "]);
    progress.send("oops\n104\n");
    let ran = progress.finish();
    assert!(ran.status == Some(2) && ran.stderr.contains("line 2"), "{}", ran.stderr);
    lcd.assert_shows(["                ", "tar ████████████"]);
}

#[test]
fn notifications_stack_and_give_back_what_was_written_under_them() {
    let lcd = Lcd::new();
    lcd.run("show under it");
    let first = lcd.start("notify first --for 1h");
    lcd.await_shows(["first           ", "                "]);
    lcd.run("init")
        .run("show under changed")
        .run("notify second --for 1ms")
        .assert_shows(["first           ", "                "]);
    assert_eq!(first.terminate().status, Some(0));
    lcd.assert_shows(["under           ", "changed         "]);
}

#[test]
fn a_killed_notification_goes_away() {
    let lcd = Lcd::new();
    lcd.run("print under");
    let mut notify = lcd.start("notify over --for 1h");
    lcd.await_shows(["over            ", "                "]);
    notify.signal(Signal::KILL);
    // Under an emulator the guard cannot start, and it falls to the next command.
    if std::env::var_os("LCDCTL_TEST_RUNNER").is_some() {
        notify.finish();
        lcd.run("home");
    }
    lcd.await_shows(["under           ", "                "]);
}

#[test]
fn status_shares_the_display_reloads_and_says_farewell() {
    let lcd = Lcd::new();
    let config =
        |page: &str| lcd.write("config.toml", format!("[status]\nfarewell = ['bye']\npages = [['{page}']]"));
    config("one");
    let mut status = lcd.start("status --rows 0-0");
    lcd.await_shows(["one             ", "                "]);
    lcd.run("line 1 mine");
    config("{wrong}");
    status.signal(Signal::HUP);
    let complaint = BufReader::new(status.child().stderr.take().unwrap()).lines().next().unwrap().unwrap();
    assert!(complaint.contains("keeping the old config") && complaint.contains("wrong"), "{complaint}");
    lcd.assert_shows(["one             ", "mine            "]);
    config("two");
    status.signal(Signal::HUP);
    lcd.await_shows(["two             ", "mine            "]);
    assert_eq!(status.terminate().status, Some(0));
    lcd.assert_shows(["bye             ", "mine            "]);
}

#[test]
fn a_hang_up_reloads_while_the_terminal_is_open_and_stops_once_it_has_closed() {
    let lcd = Lcd::new();
    let window = openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY | OpenptFlags::CLOEXEC).unwrap();
    unlockpt(&window).unwrap();
    let flags = OFlags::RDWR | OFlags::NOCTTY | OFlags::CLOEXEC;
    let terminal = open(ptsname(&window, []).unwrap(), flags, Mode::empty()).unwrap();
    lcd.write("config.toml", "[status]\npages = [['one']]");
    let mut status = lcd.start_reading("status", terminal);
    lcd.await_rows(|rows| rows[0].starts_with("one"));
    lcd.write("config.toml", "[status]\npages = [['two']]\nfarewell = ['bye']");
    status.signal(Signal::HUP);
    lcd.await_rows(|rows| rows[0].starts_with("two"));
    drop(window);
    // Another test's child may hold the window open between its fork and exec.
    assert!(eventually(|| {
        status.signal(Signal::HUP);
        status.child().try_wait().unwrap().is_some()
    }));
    lcd.assert_shows(["bye             ", "                "]);
}

#[test]
fn status_values_are_text() {
    let lcd = Lcd::new();
    lcd.write("value", "{hostname} $(id)\nsecond line");
    lcd.run(&format!("status --once '{{file:{}}}'", lcd.path("value").display()));
    lcd.assert_shows(["{hostname} $(id)", "                "]);
}

#[test]
fn a_status_program_that_cannot_run_is_named() {
    let lcd = Lcd::new();
    for program in ["no-such-program", "./config.toml"] {
        lcd.write("config.toml", format!("[status.command]\nx.run = '{program}'\ny.run = 'echo y'"));
        let ran = lcd.attempt("status --once '{command:x} {command:y}'", "");
        assert_eq!((ran.status, ran.stderr.lines().count()), (Some(0), 1), "{}", ran.stderr);
        assert!(ran.stderr.contains(program), "{}", ran.stderr);
        lcd.assert_shows(["-- y            ", "                "]);
        assert!(lcd.attempt("doctor", "").stdout.contains("PROBLEM  status.command.x"));
    }
}

#[test]
fn view_follows_changes() {
    let lcd = Lcd::with("--size 8x1");
    let mut view = lcd.start("view --plain --follow");
    let mut frames = BufReader::new(view.child().stdout.take().unwrap()).lines().map(Result::unwrap);
    assert_eq!(frames.next().unwrap(), "        ");
    lcd.run("print live");
    assert_eq!(frames.next().unwrap(), "live    ");
    assert_eq!(view.terminate().status, Some(0));
}

#[test]
fn a_signal_ends_a_batch_whose_input_stays_open() {
    let lcd = Lcd::with("--refresh off");
    let mut batch = lcd.start("batch");
    batch.send("print a\nsleep 1h\nprint b\n");
    lcd.await_shows(["a               ", "                "]);
    batch.signal(Signal::TERM);
    assert!(eventually(|| batch.child().try_wait().unwrap().is_some_and(|status| status.success())));
    lcd.assert_shows(["a               ", "                "]);
}
