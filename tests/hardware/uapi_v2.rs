//! A kernel without GPIO uAPI v1, as `refuse_v1.c` makes it seem.

use rustix::io::Errno;

use crate::harness::*;

#[track_caller]
fn without_v1(lcd: &Lcd, errno: Errno, line: &str) -> Outcome {
    let lcdctl = lcd.command(User::Root, line);
    let mut command = User::Root.command("refuse_v1");
    command.arg(errno.raw_os_error().to_string()).arg(lcdctl.get_program()).args(lcdctl.get_args());
    Running::start(&mut command).finish()
}

#[test]
fn hello_appears_unasked() {
    for (wiring, errno) in
        [(GPIO, Errno::INVAL), (GPIO_8BIT, Errno::NOTTY), (SPY.with("floats=1", ""), Errno::INVAL)]
    {
        let lcd = Lcd::new(wiring);
        without_v1(&lcd, errno, "print Hel").succeeded_silently();
        without_v1(&lcd, errno, "print lo").succeeded_silently();
        lcd.assert_shows(["Hello", ""]);
    }
}

#[test]
fn reading_and_the_backlight_work() {
    let lcd = Lcd::new(GPIO_FULL.with("", "--allow-read"));
    without_v1(&lcd, Errno::INVAL, "print Hi").succeeded_silently();
    assert_eq!(without_v1(&lcd, Errno::INVAL, "read ddram 0 2").succeeded(), "48 69\n");
    lcd.assert_has("backlight_pin 1");
}

#[test]
fn a_busy_line_is_still_named() {
    let lcd = Lcd::new(GPIO);
    let _holder = hold_line(17);
    without_v1(&lcd, Errno::INVAL, "print x").exited(1, &["line 17", "gpioset"]);
    assert_mentions(&without_v1(&lcd, Errno::INVAL, "doctor").exited(1, &[]).stdout, &["line 17", "gpioset"]);
}
