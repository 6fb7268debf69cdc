//! The guide's recipes and the scripts in examples/, on the simulator.

mod front_panel;
mod guide;
mod home_assistant;
mod pages;
mod scripts;

use std::os::unix::process::CommandExt;
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};
use std::{env, thread};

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
        let (own, usual) = (self.0.path().display(), env::var("PATH").unwrap());
        let path = format!("{own}:{PROJECT}/tests/fixtures/bin:{PROJECT}/examples:{usual}");
        shell.args(["-c", line]).current_dir(self.0.path()).env_clear().env("PATH", path);
        shell.envs(env::vars_os().filter(|(name, _)| name == "LCDCTL_TEST_RUNNER"));
        shell.env("LCDCTL_BINARY", env!("CARGO_BIN_EXE_lcdctl"));
        shell.env("LCDCTL_STATE_DIR", self.0.path().join("state"));
        shell.envs([("LCDCTL_SIM", "1"), ("LCDCTL_CONFIG", "/dev/null"), ("LCDCTL_QUIET", "1")]);
        shell
    }

    /// Puts a shell script on the path under the name of another program.
    fn stand_in(&self, program: &str, script: &str) -> &Self {
        // A file that this process has had open for writing could still be open in another test's child.
        let written = self
            .shell(&format!("printf '#!/bin/sh\\n%s\\n' \"$0\" >{program} && chmod +x {program}"))
            .arg(script)
            .status();
        assert!(written.unwrap().success());
        self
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
    fn wait_for_rows(&self, rows: [&str; 2]) {
        self.wait_for("lcdctl view --plain", |shown| shown.lines().eq(rows));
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
