//! Keys when something is amiss: the display is away, the folder has gone, or another display has the buttons.

use std::time::Duration;

use crate::harness::*;

const ENTER: &str = "13";
const DOWN: &str = "19";
const BUTTONS: &str = "--keys down=19,enter=13";

/// The guest's clock does not depend on the host's load, so this is enough for whatever was under way.
fn pause(seconds: u64) {
    assert!(!holds_within(Duration::from_secs(seconds), || false));
}

fn start_menu(lcd: &Lcd, refresh: &str) -> Running {
    let menu = lcd.start(&format!("{BUTTONS} --refresh {refresh} menu Reboot Cancel"));
    lcd.wait_to_show([">Reboot", " Cancel"]).wait_for_quiet();
    menu
}

#[test]
fn a_key_while_the_display_is_away_chooses_nothing() {
    let lcd = Lcd::new(PCF8574);
    let mut menu = start_menu(&lcd, "1s");
    lcd.inject("unplug");
    menu.wait_to_log("no answer");
    lcd.press(ENTER).inject("plug");
    menu.wait_to_log("is back");
    lcd.wait_for_quiet().press(DOWN).press(ENTER);
    assert_eq!(menu.wait().exited(0, &[]).stdout, "Cancel\n");
}

#[test]
fn a_menu_that_was_unplugged_unnoticed_prints_nothing() {
    let lcd = Lcd::new(PCF8574);
    let mut menu = start_menu(&lcd, "off");
    lcd.inject("unplug").press(ENTER);
    // It may give up on the display, which takes 10 s, or go on waiting for it.
    pause(15);
    let outcome = menu.stop(Signal::TERM);
    assert!(!outcome.status.success() && outcome.stdout.is_empty(), "{outcome:#?}");
}

#[test]
fn buttons_are_heard_a_second_after_the_folder_is_deleted() {
    let lcd = Lcd::new(GPIO.with("", "--state-dir state"));
    let keys = lcd.start(&format!("{BUTTONS} keys"));
    pause(1);
    lcd.press(ENTER);
    assert!(wait_until(|| keys.stdout() == "enter\n"));
    assert!(wait_until(|| std::fs::remove_dir_all(format!("{SCRATCH}/state")).is_ok()));
    pause(1);
    lcd.press(DOWN);
    assert!(wait_until(|| keys.stdout() == "enter\ndown\n"), "it printed {:?}", keys.stdout());
    lcd.run("press up");
    assert!(wait_until(|| keys.stdout() == "enter\ndown\nup\n"), "it printed {:?}", keys.stdout());
}

#[test]
fn a_menu_says_which_display_has_its_buttons() {
    let first = Lcd::new(PCF8574.untold());
    let second = Lcd::second(PCF8574.with("addr=0x26", "").untold());
    let displays = "[lcd.hallway]\ni2c = 0x27\n[lcd.desk]\ni2c = 0x26";
    write_file("/etc/lcdctl/config.toml", format!("keys = 'down=19,enter=13'\n{displays}"));
    let _status = first.start("--lcd hallway status up");
    first.wait_to_show(["up", ""]);
    pause(1);
    second.attempt("--lcd desk menu --timeout 5s One").exited(1, &["belong to", "hallway"]);
}
