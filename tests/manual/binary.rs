//! Asks the binary whether it takes a config or options.

use std::fs;
use std::path::Path;
use std::process::{Command, Output};
use std::sync::LazyLock;

pub static COMMAND: LazyLock<clap::Command> = LazyLock::new(|| {
    let mut command = lcdctl::cli::command();
    command.build();
    command
});

/// `LCDCTL_TEST_RUNNER` names an emulator for a cross-built binary.
pub fn run_in(home: &Path, words: &[&str]) -> Output {
    let runner = std::env::var("LCDCTL_TEST_RUNNER").unwrap_or_default();
    let mut program = runner.split_whitespace().chain([env!("CARGO_BIN_EXE_lcdctl")]);
    let mut command = Command::new(program.next().unwrap());
    command.args(program).args(words).current_dir(home).env_clear();
    command.envs(std::env::vars_os().filter(|(name, _)| name == "PATH" || name == "QEMU_LD_PREFIX"));
    command.env("HOME", home).env("LCDCTL_STATE_DIR", home.join("state")).output().unwrap()
}

pub fn output(words: &[&str]) -> String {
    let output = run_in(tempfile::tempdir().unwrap().path(), words);
    assert!(output.status.success(), "{words:?}: {output:?}");
    String::from_utf8(output.stdout).unwrap()
}

/// Status 1 is a device that this machine lacks, which is no fault of the page.
fn accepts(config: &str, words: &[&str]) -> Result<(), String> {
    let home = tempfile::tempdir().unwrap();
    fs::write(home.path().join("config.toml"), config).unwrap();
    let output = run_in(home.path(), &[&["--config", "config.toml"], words].concat());
    match output.status.code() {
        Some(0 | 1) => Ok(()),
        _ => Err(String::from_utf8_lossy(&output.stderr).trim().into()),
    }
}

/// `view` sends nothing to a display, and unlike `--sim` it has the wiring worked out.
pub fn accepts_options(config: &str, options: &[&str]) -> Result<(), String> {
    accepts(config, &[options, &["view", "--plain"]].concat())
}

/// The whole of `[status]` is checked. A template takes the place of its pages, so that none of their programs runs.
pub fn accepts_status(config: &str, options: &[&str], templates: &[&str]) -> Result<(), String> {
    accepts(config, &[options, &["--sim", "status", "--explain", "--", "text"], templates].concat())
}

#[test]
fn a_configs_programs_are_not_run() {
    let folder = tempfile::tempdir().unwrap();
    let mark = folder.path().join("ran");
    for follow in [false, true] {
        let command = format!("command.a = {{ run = ['touch', '{}'], follow = {follow} }}", mark.display());
        assert_eq!(
            accepts_status(&format!("[status]\npages = [['{{command:a}}']]\n{command}"), &[], &[]),
            Ok(())
        );
    }
    assert!(!mark.exists());
}
