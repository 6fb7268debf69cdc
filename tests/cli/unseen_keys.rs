//! A key chooses nothing from a menu that was not on the glass when the key was pressed.

use std::time::Duration;

use rustix::process::Signal;

use crate::harness::{Lcd, Running, eventually, hold_lock, is_awaited};

/// Returns early if the menu ends.
fn await_menu(lcd: &Lcd, menu: &mut Running) {
    assert!(eventually(|| menu.has_exited() || lcd.rows() == [">Reboot ", " Cancel "]), "{:?}", lcd.rows());
}

/// The menu comes on show untouched, and its keys then work.
#[track_caller]
fn assert_nothing_was_chosen(lcd: &Lcd, mut menu: Running) {
    await_menu(lcd, &mut menu);
    lcd.attempt("press down enter", "");
    assert!(eventually(|| menu.has_exited()));
    let ran = menu.finish();
    assert_eq!((ran.status, ran.stdout.as_str()), (Some(0), "Cancel\n"));
}

#[test]
fn keys_before_the_first_frame_are_dropped() {
    for keys in ["enter", "down down enter"] {
        let lcd = Lcd::with("--size 8x2");
        let lock = hold_lock(lcd.run("clear"));
        let menu = lcd.start("menu Reboot Cancel");
        assert!(eventually(|| is_awaited(&lcd)));
        lcd.attempt(&format!("press {keys}"), "");
        drop(lock);
        assert_nothing_was_chosen(&lcd, menu);
    }
}

#[test]
fn a_burst_of_keys_under_a_notification_only_brings_the_menu_back() {
    for keys in ["enter enter", "down enter", "enter down"] {
        let lcd = Lcd::with("--size 8x2");
        let mut menu = lcd.start("menu Reboot Cancel");
        await_menu(&lcd, &mut menu);
        let notify = lcd.start("notify --for 1h Door");
        lcd.await_shows(["Door    ", "        "]);
        assert_nothing_was_chosen(lcd.run(&format!("press {keys}")), menu);
        notify.terminate();
    }
}

#[test]
fn a_key_after_the_time_out_of_a_suspended_menu_is_too_late() {
    // On a busy machine the time may be up before the menu is suspended, so each try allows more.
    for seconds in [1, 4, 16] {
        let lcd = Lcd::with("--size 8x2");
        let mut menu = lcd.start(&format!("menu --timeout {seconds}s Reboot Cancel"));
        await_menu(&lcd, &mut menu);
        if !menu.suspend() {
            continue;
        }
        std::thread::sleep(Duration::from_secs(seconds) + Duration::from_millis(100));
        lcd.attempt("press enter", "");
        menu.signal(Signal::CONT);
        let ran = menu.finish();
        assert_eq!((ran.status, ran.stdout.as_str()), (Some(3), ""));
        return;
    }
    panic!("the menu always ended before it could be suspended");
}
