//! Runs a transcript of shell commands, and compares the results with those written in it.
//!
//! | A line that starts with | Is |
//! | --- | --- |
//! | `## ` | the title of a case, which has a new folder and a new display |
//! | `= ` | how to call lcdctl to view this case's display, if not as `lcdctl --sim` |
//! | `$ ` | a command, run with `LCDCTL_QUIET` |
//! | `% ` | a command, run without it |
//! | `< ` | a line of its input |
//! | `> ` | a line of its output; a JSON object may gain fields |
//! | `? ` | its exit status, if not 0 |
//! | `! ` | how many lines a `%` command wrote to standard error, if any; there may be fewer now |
//! | `\|` | a row that the simulated controller then shows |
//! | `~ ` | the backlight, cursor and modes that `view --json` then gives |
//!
//! To pin more, add the commands, with a bare `|` or `~` where those results are wanted. A released binary
//! then writes the results in its own folder: `LCDCTL_RECORD=/path/to/lcdctl cargo test --test released`.

use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::shell::{Shell, binary_named_by, binary_under_test, folder};

pub struct Case {
    pub title: String,
    pub steps: Vec<Step>,
}

#[derive(Clone, Default)]
pub struct Step {
    /// The title, remarks and viewer that come before the command.
    pub preamble: Vec<String>,
    /// With its `$ ` or `% `.
    pub command: String,
    pub input: Vec<String>,
    pub results: Vec<String>,
}

impl Step {
    pub fn has_result(&self, mark: char) -> bool {
        self.results.iter().any(|line| line.starts_with(mark))
    }

    /// The results that it has now, and its standard error.
    fn run(&self, shell: &mut Shell) -> (Vec<String>, String) {
        if let Some(viewer) = self.preamble.iter().find_map(|line| line.strip_prefix("= ")) {
            shell.viewer = viewer.into();
        }
        let quiet = self.command.starts_with('$');
        let input: String = self.input.iter().flat_map(|line| [line, "\n"]).collect();
        let ran = shell.run(&self.command[2..], &input, quiet);
        let (stdout, stderr) = (String::from_utf8_lossy(&ran.stdout), String::from_utf8_lossy(&ran.stderr));

        let mut results: Vec<_> = stdout.lines().map(|line| format!("> {line}")).collect();
        if !ran.status.success() {
            results.push(format!("? {}", ran.status.code().unwrap_or(-1)));
        }
        if !quiet && !stderr.is_empty() {
            results.push(format!("! {}", stderr.lines().count()));
        }
        if self.has_result('|') || self.has_result('~') {
            results.extend(self.sight(shell));
        }
        (results, stderr.into())
    }

    fn sight(&self, shell: &Shell) -> Vec<String> {
        let Some(sight) = shell.look() else { return vec!["? the display cannot be viewed".into()] };
        let mut results = Vec::new();
        if self.has_result('|') {
            results.extend(sight.rows.iter().map(|row| format!("|{row}|")));
        }
        if self.has_result('~') {
            results.push(format!("~ {}", sight.modes()));
        }
        results
    }
}

impl Case {
    /// Replaces the results with those of this binary.
    pub fn record(&mut self, binary: &Path) {
        let mut shell = Shell::new(binary);
        for step in &mut self.steps {
            step.results = step.run(&mut shell).0;
        }
    }

    /// A report of each step whose results this binary does not keep.
    fn replay(&self, binary: &Path) -> Vec<String> {
        let mut shell = Shell::new(binary);
        let mut broken = Vec::new();
        for step in &self.steps {
            let (found, stderr) = step.run(&mut shell);
            if !keeps_all(&found, &step.results) {
                let (title, command) = (&self.title, &step.command);
                let (promised, found) = (step.results.join("\n"), found.join("\n"));
                broken.push(format!("## {title}\n{command}\nreleased:\n{promised}\nnow:\n{found}\n{stderr}"));
            }
        }
        broken
    }
}

pub fn read(name: &str) -> Vec<Case> {
    let text = std::fs::read_to_string(folder().join(name)).unwrap();
    let mut lines = text.lines().peekable();
    let mut cases: Vec<Case> = Vec::new();
    let mut step = Step::default();
    while let Some(line) = lines.next() {
        if let Some(title) = line.strip_prefix("## ") {
            cases.push(Case { title: title.into(), steps: Vec::new() });
        }
        if !line.starts_with("$ ") && !line.starts_with("% ") {
            step.preamble.push(line.into());
            continue;
        }
        step.command = line.into();
        while let Some(line) = lines.next_if(|line| line.starts_with('<')) {
            step.input.push(line.get(2..).unwrap_or_default().into());
        }
        while let Some(line) = lines.next_if(|line| line.starts_with(['>', '?', '!', '|', '~'])) {
            step.results.push(line.into());
        }
        cases.last_mut().expect("a title before the first command").steps.push(std::mem::take(&mut step));
    }
    assert!(step.preamble.is_empty(), "{name} ends in lines that belong to no command");
    cases
}

pub fn write(name: &str, cases: &[Case]) {
    let mut lines = Vec::new();
    for step in cases.iter().flat_map(|case| &case.steps) {
        lines.extend(step.preamble.clone());
        lines.push(step.command.clone());
        for line in &step.input {
            lines.push(if line.is_empty() { "<".into() } else { format!("< {line}") });
        }
        lines.extend(step.results.clone());
    }
    std::fs::write(folder().join(name), lines.join("\n") + "\n").unwrap();
}

/// The binary in `LCDCTL_RECORD`, if the transcript is in the folder of that binary's release.
pub fn recorder(name: &str) -> Option<PathBuf> {
    let binary = binary_named_by("LCDCTL_RECORD")?;
    let (release, _) = name.split_once('/')?;
    let version = Shell::new(&binary).run("lcdctl --version", "", true).stdout;
    (version == format!("lcdctl {release}\n").as_bytes()).then_some(binary)
}

pub fn replay(name: &str, cases: &[Case]) {
    assert!(!cases.is_empty(), "{name} has no cases");
    let binary = binary_under_test();
    let broken: Vec<_> = cases.iter().flat_map(|case| case.replay(&binary)).collect();
    assert!(broken.is_empty(), "{} steps of {name} differ:\n\n{}", broken.len(), broken.join("\n"));
}

/// Replays the transcript, or records it again.
pub fn check(name: &str) {
    let mut cases = read(name);
    let Some(binary) = recorder(name) else { return replay(name, &cases) };
    for case in &mut cases {
        case.record(&binary);
    }
    write(name, &cases);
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

fn keeps_all(found: &[String], promised: &[String]) -> bool {
    let (found_warnings, found) = split_warnings(found);
    let (promised_warnings, promised) = split_warnings(promised);
    found_warnings <= promised_warnings
        && found.len() == promised.len()
        && found.iter().zip(promised).all(|(found, promised)| keeps(found, promised))
}

/// The number of lines on standard error, and the other results.
fn split_warnings(results: &[String]) -> (usize, Vec<&String>) {
    let count = results.iter().find_map(|line| line.strip_prefix("! ")?.parse().ok());
    (count.unwrap_or(0), results.iter().filter(|line| !line.starts_with('!')).collect())
}

#[test]
fn json_may_gain_fields_but_not_lose_or_change_them() {
    let promised = r#"> {"a":{"b":null},"c":[1]}"#;
    assert!(keeps(r#"> {"a":{"b":null,"new":2},"c":[1],"new":3}"#, promised));
    assert!(!keeps(r#"> {"a":{},"c":[1]}"#, promised));
    assert!(!keeps(r#"> {"a":{"b":null},"c":[1,2]}"#, promised));
}

#[test]
fn a_warning_may_go_but_not_come() {
    let (silent, warns) = (["> a".to_string()], ["> a".to_string(), "! 1".to_string()]);
    assert!(keeps_all(&silent, &warns) && keeps_all(&warns, &warns));
    assert!(!keeps_all(&warns, &silent));
}
