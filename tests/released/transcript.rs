//! Runs a transcript of shell commands, and compares the results with those written in it.
//!
//! | A line that starts with | Is |
//! | --- | --- |
//! | `## ` | a title; the commands under it have a new folder and a new display |
//! | `$ ` | a command |
//! | `< ` | a line of its input |
//! | `> ` | a line of its output; a JSON object may gain fields |
//! | `? ` | its exit status, if not 0 |
//! | `\|` | a row that the simulated controller then shows |
//!
//! To pin more, add the commands and let a released binary write their results:
//! `LCDCTL_RECORD=/path/to/lcdctl cargo test --test released`.

use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use serde_json::Value;

use crate::glass::Glass;

struct Shell {
    home: tempfile::TempDir,
    binary: PathBuf,
}

impl Shell {
    fn run(&self, line: &str, input: &str) -> Output {
        let (home, tests) = (self.home.path(), Path::new(env!("CARGO_MANIFEST_DIR")).join("tests"));
        std::fs::write(home.join("input"), input).unwrap();
        let path = format!("{}:{}", tests.join("fixtures/bin").display(), std::env::var("PATH").unwrap());
        let passed_on = ["LCDCTL_TEST_RUNNER", "QEMU_LD_PREFIX"];
        Command::new("sh")
            .args(["-c", &format!("touch config.toml; {line}")])
            .current_dir(home)
            .env_clear()
            .envs(passed_on.into_iter().filter_map(|name| Some((name, std::env::var_os(name)?))))
            .env("PATH", path)
            .env("SCREENS", tests.join("released/0.1.0/screens"))
            .env("LCDCTL_QUIET", "1")
            .env("LCDCTL_BINARY", &self.binary)
            .env("LCDCTL_STATE_DIR", home.join("state"))
            .env("LCDCTL_CONFIG", home.join("config.toml"))
            .stdin(std::fs::File::open(home.join("input")).unwrap())
            .output()
            .unwrap()
    }

    /// The lines that follow the command in a transcript, and its standard error.
    fn results(&self, line: &str, input: &str) -> (Vec<String>, String) {
        let ran = self.run(line, input);
        let stdout = String::from_utf8_lossy(&ran.stdout);
        let mut results: Vec<_> = stdout.lines().map(|line| format!("> {line}")).collect();
        if !ran.status.success() {
            results.push(format!("? {}", ran.status.code().unwrap_or(-1)));
        }
        (results, String::from_utf8_lossy(&ran.stderr).into())
    }

    fn glass(&self) -> Vec<String> {
        let view = serde_json::from_slice(&self.run("lcdctl --sim view --json", "").stdout).unwrap();
        let rows = Glass::read(&self.home.path().join("state"), "sim").rows(&view);
        rows.iter().map(|row| format!("|{row}|")).collect()
    }
}

/// Whether `found` has everything that `promised` has.
fn includes(found: &Value, promised: &Value) -> bool {
    match promised {
        Value::Object(fields) => {
            fields.iter().all(|(name, value)| found.get(name).is_some_and(|found| includes(found, value)))
        }
        _ => found == promised,
    }
}

fn keeps(found: &str, promised: &str) -> bool {
    let json = |line: &str| serde_json::from_str::<Value>(line.strip_prefix("> ")?).ok();
    match (json(found), json(promised)) {
        (Some(found), Some(promised @ Value::Object(_))) => includes(&found, &promised),
        _ => found == promised,
    }
}

pub fn check(name: &str) {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/released").join(name);
    let released = std::env::var_os("LCDCTL_RECORD").map(PathBuf::from);
    let binary = released.clone().unwrap_or(env!("CARGO_BIN_EXE_lcdctl").into());
    let new_shell = || Shell { home: tempfile::tempdir().unwrap(), binary: binary.clone() };

    let text = std::fs::read_to_string(&path).unwrap();
    let mut lines = (1..).zip(text.lines()).peekable();
    let (mut shell, mut recorded, mut broken) = (new_shell(), Vec::new(), Vec::new());
    while let Some((number, line)) = lines.next() {
        recorded.push(line.to_string());
        if line.starts_with("## ") {
            shell = new_shell();
        }
        let Some(command) = line.strip_prefix("$ ") else { continue };
        let (mut input, mut promised) = (String::new(), Vec::new());
        while let Some((_, line)) = lines.next_if(|(_, line)| line.starts_with('<')) {
            recorded.push(line.to_string());
            input = input + line.get(2..).unwrap_or_default() + "\n";
        }
        while let Some((_, line)) = lines.next_if(|(_, line)| line.starts_with(['>', '?', '|'])) {
            promised.push(line);
        }
        let (mut found, stderr) = shell.results(command, &input);
        if promised.iter().any(|line| line.starts_with('|')) {
            found.extend(shell.glass());
        }
        if found.len() != promised.len() || !found.iter().zip(&promised).all(|(found, it)| keeps(found, it)) {
            let (promised, found) = (promised.join("\n"), found.join("\n"));
            broken
                .push(format!("{name}:{number}: {command}\nreleased:\n{promised}\nnow:\n{found}\n{stderr}"));
        }
        recorded.extend(found);
    }
    if released.is_some() {
        std::fs::write(path, recorded.join("\n") + "\n").unwrap();
    } else {
        assert!(broken.is_empty(), "{}", broken.join("\n"));
    }
}

#[test]
fn json_may_gain_fields_but_not_lose_or_change_them() {
    let promised = r#"> {"a":{"b":null},"c":[1]}"#;
    assert!(keeps(r#"> {"a":{"b":null,"new":2},"c":[1],"new":3}"#, promised));
    assert!(!keeps(r#"> {"a":{},"c":[1]}"#, promised));
    assert!(!keeps(r#"> {"a":{"b":null},"c":[1,2]}"#, promised));
}
