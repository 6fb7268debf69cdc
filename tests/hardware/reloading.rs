//! After a reload that changes a setting, an idle command still holds its lines and still repairs.

use crate::harness::*;

fn assert_repairs_after_each_reload(command: &str, input: &str) {
    let lcd = Lcd::new(GPIO.with("floats=1", "--config config.toml"));
    write_file("config.toml", "refresh = '1s'");
    let mut running = lcd.start(command);
    running.feed(input);
    let driven = lcd.wait_to_show(["A", ""]).wait_for_quiet().get("outputs");
    for (reloads, setting) in [(1, "refresh = '2s'"), (2, "refresh = '2s'\nrom = 'a02'")] {
        write_file("config.toml", setting);
        running.signal(Signal::HUP);
        assert!(wait_until(|| running.stderr().matches("reloaded the config").count() == reloads));
        lcd.wait_for_quiet().inject("scramble").wait_to_show(["A", ""]);
        assert_eq!(lcd.wait_for_quiet().get("outputs"), driven, "the lines float");
    }
}

#[test]
fn notify_goes_on_repairing() {
    assert_repairs_after_each_reload("notify --for 1h A", "");
}

#[test]
fn an_idle_batch_goes_on_repairing() {
    assert_repairs_after_each_reload("batch", "print A\n");
}
