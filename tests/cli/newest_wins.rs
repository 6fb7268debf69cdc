//! Where two commands want the same cells, what came last is shown.

use std::io::{BufRead, BufReader};
use std::time::Duration;

use rustix::process::Signal;

use crate::harness::{Lcd, eventually};

#[test]
fn a_resumed_scroll_does_not_write_over_a_newer_one() {
    let lcd = Lcd::with("--size 8x1 --quiet");
    let mut old = lcd.start("scroll 0 --speed 50ms --pause 50ms oooooooooooo");
    lcd.await_rows(|rows| rows[0].contains('o'));
    assert!(old.suspend());
    lcd.pipe("new\n", "scroll 0").assert_shows(["new     "]);
    old.signal(Signal::CONT);
    assert!(eventually(|| old.has_exited() || lcd.rows() != ["new     "]));
    lcd.await_shows(["new     "]);
    assert_eq!(old.finish().status, Some(0));
}

#[test]
fn a_later_line_of_a_piped_notify_goes_over_a_menu() {
    let lcd = Lcd::with("--size 8x1");
    let mut notify = lcd.start("notify --for 1h");
    notify.send("first\n");
    lcd.await_shows(["first   "]);
    let menu = lcd.start("menu One");
    lcd.await_rows(|rows| rows[0].starts_with(">One"));
    // A line that came sooner would be another row of the first notification.
    std::thread::sleep(Duration::from_millis(150));
    notify.send("second\n");
    lcd.await_shows(["second  "]);
    notify.terminate();
    lcd.await_rows(|rows| rows[0].starts_with(">One"));
    menu.terminate();
}

#[test]
fn a_scroll_that_is_replaced_while_nothing_can_be_saved_ends_well() {
    let lcd = Lcd::with("--refresh off");
    let mut older = lcd.start("scroll 0 older --speed 1h");
    lcd.await_shows(["older           ", "                "]);
    let obstacle = lcd.path("state/sim.new");
    assert!(eventually(|| std::fs::create_dir_all(obstacle.join("inside")).is_ok()));
    let _newer = lcd.start("scroll 0 newer --speed 1h");
    let mut said = String::new();
    BufReader::new(older.child().stderr.as_mut().unwrap()).read_line(&mut said).unwrap();
    assert!(said.contains("waiting for the display"), "{said}");
    std::fs::remove_dir_all(&obstacle).unwrap();
    assert_eq!(older.child().wait().unwrap().code(), Some(0));
    lcd.await_shows(["newer           ", "                "]);
}
