//! `status` and `set`.

use std::fs;

use rustix::process::{Pid, Signal, kill_process};

use crate::harness::{Lcd, eventually, night};

fn configured(status: &str) -> Lcd {
    let lcd = Lcd::with("--size 8x2 --quiet");
    lcd.write("config.toml", format!("[status]\n{status}"));
    lcd
}

impl Lcd {
    /// The process that wrote its ID to the file `pid`.
    fn await_program(&self) -> String {
        let read = || fs::read_to_string(self.path("pid")).unwrap_or_default();
        assert!(eventually(|| read().ends_with('\n')));
        format!("/proc/{}", read().trim())
    }
}

#[test]
fn a_value_is_kept_with_or_without_status_and_is_only_text() {
    let lcd = configured("pages = [['{value:my-song}', '{value:n|default:none}']]");
    lcd.run("--refresh off set My_Song {ip}");
    assert!(!lcd.path("state/sim.screen").exists(), "set drove the display");
    let status = lcd.start("--refresh off status");
    lcd.await_shows(["{ip}    ", "none    "]);
    lcd.run("set n -5").run("set my-song ''").await_shows(["--      ", "-5      "]);
    status.terminate();
    lcd.run("status --once").assert_shows(["--      ", "-5      "]);
}

#[test]
fn each_line_of_input_sets_the_value_and_a_time_limit_clears_it() {
    let lcd = configured("pages = [['{value:x}', '{value:y}']]");
    let (_status, mut set) = (lcd.start("--refresh off status"), lcd.start("set x"));
    for (line, shown) in [("one\r\n", "one     "), ("\n", "--      "), ("2\n3\n", "3       ")] {
        set.send(line);
        lcd.await_shows([shown, "--      "]);
    }
    assert_eq!(set.finish().status, Some(0));
    lcd.run("set y long --for 1h").await_shows(["3       ", "long    "]);
    lcd.run("set x brief --for 300ms").await_shows(["--      ", "long    "]);
}

#[test]
fn set_refuses_what_is_past_its_limits_and_keeps_the_old_value() {
    let lcd = configured("pages = [['{value:x}']]");
    let long = "x".repeat(4097);
    lcd.run("set x old").assert_refuses(&format!("set x {long}"), "longer than 4096 bytes");
    lcd.assert_refuses("set ../x y", "not a value's name");
    lcd.run("status --once").assert_shows(["old     ", "        "]);
    let ran = lcd.attempt("set x", format!("{long}\nnew\n{long}\n"));
    assert!(ran.status == Some(2) && ran.stderr.contains("2 of the lines"), "{}", ran.stderr);
    lcd.run("status --once").assert_shows(["new     ", "        "]);
}

#[test]
fn set_needs_no_lock() {
    let lcd = configured("");
    lcd.run("clear");
    let lock = fs::File::open(lcd.path("state/sim.lock")).unwrap();
    rustix::fs::flock(&lock, rustix::fs::FlockOperation::LockExclusive).unwrap();
    lcd.run("set x 1").pipe("2\n", "set x");
}

#[test]
fn values_arrive_again_after_the_folder_is_deleted() {
    let lcd = configured("pages = [['{value:x}']]");
    let _status = lcd.start("--refresh 200ms status");
    lcd.run("set x 1").await_shows(["1       ", "        "]);
    fs::rename(lcd.path("state"), lcd.path("gone")).unwrap();
    lcd.run("set x 2").await_shows(["2       ", "        "]);
}

#[test]
fn a_row_that_was_written_over_comes_back_with_the_refresh() {
    let lcd = configured("pages = [['mine']]");
    let _status = lcd.start("--refresh 200ms status");
    lcd.await_shows(["mine    ", "        "]);
    lcd.run("line 0 theirs").await_shows(["mine    ", "        "]);
}

#[test]
fn no_program_outlives_status() {
    let run = "run = ['sh', '-c', 'echo $$ >pid; exec sleep 600']\ntimeout = '10m'";
    for (command, follow) in
        [("status --once", false), ("status --once", true), ("status", false), ("status", true)]
    {
        let lcd =
            configured(&format!("pages = [['{{command:x}}']]\n[status.command.x]\n{run}\nfollow = {follow}"));
        let status = lcd.start(command);
        let program = lcd.await_program();
        status.terminate();
        let is_dead =
            || fs::read_to_string(format!("{program}/stat")).map_or(true, |stat| stat.contains(") Z"));
        assert!(eventually(is_dead), "{command}, {follow}");
    }
}

#[test]
fn once_waits_for_the_first_page_and_the_conditions() {
    let lcd = configured(
        "interval = '100ms'\n\
         pages = [{ lines = '{command:slow}', when = '{command:fed} == yes' }, 'other']\n\
         command.slow = { run = ['sh', '-c', 'sleep 0.3; echo late'], timeout = '10m' }\n\
         command.fed = { run = ['sh', '-c', 'echo yes; sleep 600'], follow = true, timeout = '10m' }",
    );
    lcd.run("status --once").assert_shows(["late    ", "        "]);
}

#[test]
fn the_night_gives_the_backlight_back_however_status_ends() {
    for signal in [Signal::TERM, Signal::KILL] {
        let lcd = configured(&night(true));
        let mut status = lcd.command("status").spawn().unwrap();
        let went_dark = eventually(|| lcd.view()["backlight"]["on"] == false);
        kill_process(Pid::from_child(&status), signal).unwrap();
        status.wait().unwrap();
        assert!(went_dark);
        lcd.run("show next").await_backlight("on", true);
    }
}

#[test]
fn an_idle_panel_is_lit_by_news_and_left_as_the_farewell_says() {
    let lcd = configured("idle-off = '100ms'\npages = [['{value:x}']]");
    let mut status = lcd.start("status");
    lcd.await_backlight("on", false);
    lcd.write("config.toml", "[status]\nidle-off = '2s'\nfarewell-backlight = 'off'\npages = [['new']]");
    status.signal(Signal::HUP);
    lcd.await_shows(["new     ", "        "]);
    for news in ["set x 1", "notify --for 1ms hello"] {
        lcd.await_backlight("on", false);
        // Repeated, since a busy machine could miss the two seconds.
        assert!(eventually(|| lcd.run(news).view()["backlight"]["on"] == true), "{news}");
    }
    status.terminate();
    assert_eq!(lcd.run("show next").view()["backlight"]["on"], false);
}

#[test]
fn the_next_run_undoes_the_farewells_backlight() {
    for light in ["off", "red", "10%"] {
        let lcd = configured(&format!("farewell-backlight = '{light}'\npages = ['up']"));
        let usual = lcd.view()["backlight"].clone();
        for _run in 0..2 {
            let status = lcd.start("status");
            lcd.await_shows(["up      ", "        "]);
            assert!(eventually(|| lcd.view()["backlight"] == usual), "{light}");
            status.terminate();
            assert_ne!(lcd.view()["backlight"], usual);
        }
    }
}

#[test]
fn an_alert_has_its_colour_only_while_it_holds() {
    let lcd = configured(
        "pages = ['calm', { lines = 'hot', when = '{value:t} > 70', priority = 'alert', backlight = 'red' }]",
    );
    let _status = lcd.run("backlight green").start("status");
    lcd.run("set t 71").await_shows(["hot     ", "        "]);
    lcd.await_backlight("colour", "red");
    lcd.run("set t 70").await_shows(["calm    ", "        "]);
    lcd.await_backlight("colour", "green");
}

#[test]
fn keys_turn_the_pages_and_light_a_dark_panel() {
    let lcd = configured("interval = '1h'\npages = ['one', 'two', 'three']");
    let _status = lcd.run("backlight off").start("status");
    lcd.await_shows(["one     ", "        "]);
    lcd.run("press left").await_shows(["three   ", "        "]);
    lcd.await_backlight("on", true);
    lcd.run("press right right").await_shows(["two     ", "        "]);
}

#[test]
fn text_that_starts_with_a_number_is_cut_to_its_width() {
    let lcd = configured("pages = [['{file:f|<4}|']]");
    lcd.write("f", "12 new\n");
    lcd.run("status --once").assert_shows(["12 n|   ", "        "]);
}
