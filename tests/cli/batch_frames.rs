//! `begin` and `end` in a batch.

use rustix::process::Signal;

use crate::batch_json::Talk;
use crate::harness::{Lcd, Running, eventually};

const OLD: [&str; 2] = ["old     ", "screen  "];

fn old_screen() -> Lcd {
    let lcd = Lcd::with("--size 8x2");
    lcd.run("show old screen");
    lcd
}

#[track_caller]
fn assert_shows_nothing(script: &str, causes: &[&str]) {
    let lcd = old_screen();
    let before = lcd.view();
    let ran = lcd.attempt("batch", script);
    assert_eq!(ran.status, Some(2), "{}", ran.stderr);
    assert!(causes.iter().all(|cause| ran.stderr.contains(cause)), "{}", ran.stderr);
    assert_eq!(lcd.assert_shows(OLD).view(), before);
}

#[test]
fn a_frame_ends_as_its_lines_would_one_by_one() {
    let lines = [
        "show a b",
        "big 12",
        "clear",
        "glyph set 0 heart",
        "glyph set 1 bell",
        "glyph free 1",
        "bar 1 40",
        "spark 1 1 2 3",
        "line 1 é --align right",
        "cursor 0 2",
        r"print -e 'x\0'",
        "display --cursor on",
        "display --blink on",
        "shift display left 2",
        "home",
        "entry --direction left",
        "address ddram 6",
        "print yz",
        "function --lines 2",
        "shift cursor right",
        "backlight off",
    ];
    for count in 1..=lines.len() {
        let (framed, apart, script) = (old_screen(), old_screen(), lines[..count].join("\n"));
        framed.pipe(format!("begin\n{script}\nend"), "batch");
        apart.pipe(&script, "batch");
        let without_codes = |lcd: &Lcd| {
            let mut view = lcd.view();
            view["codes"].take();
            (view, lcd.rows())
        };
        assert_eq!(without_codes(&framed), without_codes(&apart), "{script}");
    }
}

#[test]
fn a_frame_sends_only_what_differs_at_its_end() {
    let sent = |script: &str| old_screen().attempt("batch --trace --refresh off", script).stderr;
    let direct = sent("line 0 12:00\nline 0 12:01");
    assert!(direct.lines().count() > sent("line 0 12:00").lines().count());
    assert_eq!(sent("line 0 12:00\nbegin\nclear\nprint 12:01\nline 1 screen\nhome\nend"), direct);
}

#[test]
fn one_wrong_line_keeps_the_whole_frame_back() {
    let framed = |wrong: &str| format!("begin\nline 0 new\nbacklight off\n{wrong}\nline 1 new\nend");
    assert_shows_nothing(&framed("line 9 x"), &["line 6: the frame was not shown: line 4: ", "6 lines were"]);
    for wrong in ["nonsense", "print 'open", "bar 0 101", "glyph set 0 nonsense", "end now", "[1"] {
        assert_shows_nothing(
            &framed(wrong),
            &["line 6: the frame was not shown, since line 4", "6 lines were"],
        );
    }
    for other in [
        "sleep 0",
        "init",
        "raw data 65",
        "view",
        "read status",
        "glyph list",
        "notify x",
        "set a b",
        "press up",
        "scroll 0 x --once",
        "status --once",
        "show x --page 1s",
        "backlight on --for 1s",
    ] {
        assert_shows_nothing(&framed(other), &["line 4: this cannot be in a frame"]);
    }
    let stderr = Lcd::with("--wiring aqm1602").attempt("batch", framed("contrast")).stderr;
    assert!(stderr.contains("line 4: this cannot be in a frame"), "{stderr}");
}

#[test]
fn begin_and_end_must_pair_up() {
    assert_shows_nothing("end", &["line 1: `end` has no `begin`"]);
    assert_shows_nothing("\nbegin\nline 0 new", &["line 2: `begin` has no `end`", "2 lines were"]);
    assert_shows_nothing(
        "begin\nline 0 a\nbegin\nline 1 b\nend\nend",
        &["line 3: frames do not nest", "6 lines"],
    );
}

#[test]
fn frames_show_again_after_one_has_lost_its_end() {
    let lcd = old_screen();
    let ran = lcd.attempt("batch", "begin\nline 0 a\nbegin\nline 0 b\nend\nbegin\nline 1 c\nend");
    assert_eq!(ran.status, Some(2));
    lcd.assert_shows([OLD[0], "c       "]);
}

#[test]
fn a_frame_has_limits_and_the_batch_goes_on_after_them() {
    let framed = |line: &str, count| format!("begin\n{}end\n", format!("{line}\n# free\n").repeat(count));
    old_screen().pipe(framed("line 0 new", 1000), "batch").assert_shows(["new     ", OLD[1]]);
    assert_shows_nothing(&framed("line 0 new", 1001), &["line 2002: a frame holds at most 1000 commands"]);
    assert_shows_nothing(&framed(&format!("line 0 {}", "x".repeat(60_000)), 18), &["line 36: a frame holds"]);
    let lcd = old_screen();
    lcd.attempt("batch", framed("line 0 new", 1001) + &framed("line 1 next", 1));
    lcd.assert_shows([OLD[0], "next    "]);
}

#[test]
fn others_use_the_display_while_a_frame_is_open() {
    let lcd = old_screen();
    let mut batch = Talk::with(Running::spawn(lcd.command("batch --json").env("LCDCTL_SIM_LINES", "1")));
    batch.ok("line 0 first").ok("begin").ok("line 0 framed").ok("display --blink on");
    lcd.run("line 1 other").run("display --cursor on").assert_shows(["first   ", "other   "]);
    batch.ok("end");
    let cursor = &lcd.assert_shows(["framed  ", "other   "]).view()["cursor"];
    assert!(cursor["blink"] == true && cursor["underline"] == true);
}

#[test]
fn a_signal_drops_an_open_frame() {
    let lcd = old_screen();
    let mut batch = Talk::to(&lcd);
    batch.ok("begin").ok("line 0 new").running.signal(Signal::TERM);
    assert!(eventually(|| batch.running.has_exited()));
    assert_eq!(batch.running.finish().status, Some(0));
    lcd.assert_shows(OLD);
}

#[test]
fn a_frame_is_laid_out_for_the_config_at_its_end() {
    let lcd = Lcd::new();
    let mut batch = Talk::to(&lcd);
    batch.ok("line 0 old").ok("begin").ok("line 3 new --align right");
    lcd.write("config.toml", "size = '20x4'");
    batch.running.signal(Signal::HUP);
    batch.ok("# the reload comes by the end of this line").ok("end");
    assert_eq!(lcd.rows()[3], format!("{:>20}", "new"));
}

#[test]
fn a_light_in_a_frame_cancels_the_timer() {
    let lcd = old_screen();
    lcd.run("backlight on --for 1h").pipe("begin\nbacklight off\nend", "batch");
    assert_eq!(lcd.view()["backlight"]["on"], false);
    let is_helper = |entry: std::fs::DirEntry| entry.file_name().to_string_lossy().contains(".timer@");
    assert!(eventually(|| !std::fs::read_dir(lcd.path("state")).unwrap().flatten().any(is_helper)));
}
