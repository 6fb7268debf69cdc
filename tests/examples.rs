//! Runs the shell scripts in examples/ against the simulator.

use std::io::Write;
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};
use std::{env, fs, thread};

use rustix::process::{Pid, Signal, kill_process_group};
use tempfile::TempDir;

const PROJECT: &str = env!("CARGO_MANIFEST_DIR");

/// A simulated 16x2, and a folder to work in.
struct Lcd(TempDir);

impl Lcd {
    fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    fn shell(&self, line: &str) -> Command {
        let mut shell = Command::new("/bin/sh");
        let path = format!("{PROJECT}/tests/fixtures/bin:{PROJECT}/examples:{}", env::var("PATH").unwrap());
        shell.args(["-c", line]).current_dir(self.0.path()).env_clear().env("PATH", path);
        shell.envs(env::vars_os().filter(|(name, _)| name == "LCDCTL_TEST_RUNNER"));
        shell.env("LCDCTL_BINARY", env!("CARGO_BIN_EXE_lcdctl"));
        shell.env("LCDCTL_STATE_DIR", self.0.path().join("state"));
        shell.envs([("LCDCTL_SIM", "1"), ("LCDCTL_CONFIG", "/dev/null"), ("LCDCTL_QUIET", "1")]);
        shell
    }

    #[track_caller]
    fn run(&self, line: &str) -> String {
        let output = self.shell(line).output().unwrap();
        assert!(output.status.success() && output.stderr.is_empty(), "{line}: {output:?}");
        String::from_utf8(output.stdout).unwrap()
    }

    fn start(&self, line: &str) -> Script {
        Script(self.shell(line).stdin(Stdio::piped()).process_group(0).spawn().unwrap())
    }

    #[track_caller]
    fn assert_shows(&self, rows: [&str; 2]) {
        assert_eq!(self.run("lcdctl view --plain").lines().collect::<Vec<_>>(), rows);
    }

    #[track_caller]
    fn wait_for(&self, view: &str, is_right: impl Fn(&str) -> bool) {
        let give_up = Instant::now() + Duration::from_secs(30);
        loop {
            let shown = self.run(view);
            if is_right(&shown) {
                return;
            }
            assert!(Instant::now() < give_up, "the display still shows\n{shown}");
            thread::sleep(Duration::from_millis(20));
        }
    }
}

/// Ends with all that it started, also when a test fails.
struct Script(Child);

impl Drop for Script {
    fn drop(&mut self) {
        if self.0.try_wait().unwrap().is_none() {
            kill_process_group(Pid::from_child(&self.0), Signal::KILL).unwrap();
            self.0.wait().unwrap();
        }
    }
}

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
    drop(titles);
    assert!(player.0.wait().unwrap().success());
    lcd.assert_shows(["Stopped         ", "                "]);
}

#[test]
fn the_shutdown_menu_acts_only_when_confirmed() {
    let lcd = Lcd::new();
    lcd.run(r#"printf '#!/bin/sh\necho "$@" >>asked\n' >systemctl && chmod +x systemctl"#);
    for (choice, title, answer) in [("up", "Shut down?", ""), ("down", "Restart?", "down")] {
        let mut script = lcd.start("PATH=$PWD:$PATH shutdown-menu.sh");
        lcd.wait_for("lcdctl view --plain", |shown| shown.starts_with(">Cancel"));
        lcd.run(&format!("lcdctl press {choice} enter"));
        lcd.wait_for("lcdctl view --plain", |shown| shown.starts_with(title));
        lcd.run(&format!("lcdctl press {answer} enter"));
        assert!(script.0.wait().unwrap().success());
    }
    assert_eq!(lcd.run("cat asked"), "reboot\n");
    lcd.assert_shows(["Restart...      ", "                "]);
}
