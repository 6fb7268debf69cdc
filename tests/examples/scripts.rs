use std::fs;
use std::io::Write;

use crate::Lcd;

#[test]
fn the_clock_shows_the_time() {
    let (lcd, model) = (Lcd::new(), Lcd::new());
    let _clock = lcd.start("clock.sh");
    lcd.wait_for("lcdctl view --dots", |shown| {
        shown == model.run("lcdctl big $(date +%H:%M) && lcdctl view --dots")
    });
}

#[test]
fn a_backup_copies_everything_and_fills_the_bar() {
    let lcd = Lcd::new();
    lcd.run("mkdir -p 'my files/inner' && cd 'my files' && echo 1 >inner/a && echo 2 >.hidden");
    lcd.run("backup.sh 'my files' copy");
    lcd.assert_shows(["Backup done     ", "████████████████"]);
    assert_eq!(lcd.run("cat copy/inner/a copy/.hidden"), "1\n2\n");
}

#[test]
fn a_failed_backup_shows_how_far_it_got() {
    let lcd = Lcd::new();
    // Not even root can copy a folder over a file.
    lcd.run("mkdir -p from/a from/b to");
    fs::write(lcd.0.path().join("to/b"), "").unwrap();
    assert_eq!(lcd.shell("backup.sh from to").output().unwrap().status.code(), Some(1));
    lcd.assert_shows(["Backup FAILED   ", "████████        "]);
}

#[test]
fn now_playing_follows_its_pipe() {
    let lcd = Lcd::new();
    let mut player = lcd.start("now-playing.sh");
    let mut titles = player.0.stdin.take().unwrap();
    for (title, part) in [("Satie - Gymnopédie No. 1", "pédie No."), ("--help $(me) now", "$(me)")] {
        writeln!(titles, "{title}").unwrap();
        lcd.wait_for("lcdctl view --plain", |shown| {
            shown.starts_with("▶ Now playing   \n") && shown.contains(part)
        });
    }
}

#[test]
fn the_shutdown_menu_acts_only_when_confirmed() {
    let lcd = Lcd::new();
    lcd.stand_in("systemctl", "echo $@ >>asked");
    for (choice, title, answer) in [("up", "Shut down?", ""), ("down", "Restart?", "down")] {
        let mut script = lcd.start("shutdown-menu.sh");
        lcd.wait_for("lcdctl view --plain", |shown| shown.starts_with(">Cancel"));
        lcd.run(&format!("lcdctl press {choice} enter"));
        lcd.wait_for("lcdctl view --plain", |shown| shown.starts_with(title));
        lcd.run(&format!("lcdctl press {answer} enter"));
        assert!(script.0.wait().unwrap().success());
    }
    assert_eq!(lcd.run("cat asked"), "reboot\n");
    lcd.assert_shows(["Restart...      ", "                "]);
}
