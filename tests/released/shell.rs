//! Runs shell commands in a folder of their own, with a chosen binary as `lcdctl`.

use std::fs::File;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::rc::Rc;

use serde_json::Value;
use tempfile::TempDir;

use crate::glass::Glass;

/// The folder of these tests and their fixtures.
pub fn folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/released")
}

pub fn binary_named_by(variable: &str) -> Option<PathBuf> {
    let path = std::env::var_os(variable)?;
    Some(std::path::absolute(path).unwrap())
}

pub fn binary_under_test() -> PathBuf {
    binary_named_by("LCDCTL_BINARY").unwrap_or(env!("CARGO_BIN_EXE_lcdctl").into())
}

pub struct Shell {
    home: Rc<TempDir>,
    binary: PathBuf,
    /// The start of a command line that addresses the display whose glass is read.
    pub viewer: String,
}

/// What a user sees of a display.
pub struct Sight {
    /// From the simulated controller's own memory.
    pub rows: Vec<String>,
    /// The answer of `view --json`.
    pub view: Value,
}

impl Shell {
    pub fn new(binary: &Path) -> Self {
        let home = Rc::new(tempfile::tempdir().unwrap());
        let shell = Self { home, binary: binary.into(), viewer: "lcdctl --sim".into() };
        shell.write("config.toml", "");
        shell
    }

    /// A shell with the same config and state folder, and another binary.
    pub fn beside(&self, binary: &Path) -> Self {
        Self { home: self.home.clone(), binary: binary.into(), viewer: self.viewer.clone() }
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.home.path().join(name)
    }

    pub fn write(&self, name: &str, text: &str) {
        std::fs::write(self.path(name), text).unwrap();
    }

    pub fn command(&self, line: &str) -> Command {
        let path =
            format!("{0}/../fixtures/bin:{0}/bin:{1}", folder().display(), std::env::var("PATH").unwrap());
        let mut command = Command::new("sh");
        command.args(["-c", line]).current_dir(self.home.path()).env_clear();
        for name in ["LCDCTL_TEST_RUNNER", "QEMU_LD_PREFIX"] {
            if let Some(value) = std::env::var_os(name) {
                command.env(name, value);
            }
        }
        command
            .envs(binary_named_by("LCDCTL_PACKAGE").map(|folder| ("LCDCTL_PACKAGE", folder)))
            .env("PATH", path)
            .env("RELEASED", folder())
            .env("LCDCTL_BINARY", &self.binary)
            .env("LCDCTL_STATE_DIR", self.path("state"))
            .env("LCDCTL_CONFIG", self.path("config.toml"));
        command
    }

    pub fn run(&self, line: &str, input: &str, quiet: bool) -> Output {
        self.write("input", input);
        let mut command = self.command(line);
        if quiet {
            command.env("LCDCTL_QUIET", "1");
        }
        command.stdin(File::open(self.path("input")).unwrap()).output().unwrap()
    }

    /// `None` if `view` fails.
    pub fn look(&self) -> Option<Sight> {
        let json = self.run(&format!("{} view --json", self.viewer), "", true).stdout;
        let mut glass = Glass::read(&self.path("state"), &self.display_name());
        let config = std::fs::read(self.path("config.toml")).unwrap_or_default();
        glass.linear = self.viewer.contains("linear") || String::from_utf8_lossy(&config).contains("linear");
        let rows = glass.rows(&serde_json::from_slice(&json).ok()?);
        Some(Sight { rows, view: serde_json::from_slice(&json).ok()? })
    }

    /// The stem of the display's files in the state folder.
    fn display_name(&self) -> String {
        for file in std::fs::read_dir(self.path("state")).into_iter().flatten().flatten() {
            if let Some(name) = file.file_name().to_string_lossy().strip_suffix(".screen") {
                return name.into();
            }
        }
        "sim".into()
    }
}

impl Sight {
    /// The fields of `view --json` that the rows do not show, in a short line.
    pub fn modes(&self) -> String {
        let (light, cursor) = (&self.view["backlight"], &self.view["cursor"]);
        let colour = light["colour"].as_str().unwrap_or_default();
        let mut modes = format!("{colour} {}%, cursor {},{}", light["percent"], cursor["row"], cursor["col"]);
        for (applies, word) in [
            (cursor["underline"] == true, ", underline"),
            (cursor["blink"] == true, ", blink"),
            (light["on"] != true, ", dark"),
            (self.view["on"] != true, ", display off"),
        ] {
            if applies {
                modes += word;
            }
        }
        if let Some(contrast) = self.view.get("contrast") {
            modes += &format!(", contrast {contrast}");
        }
        modes
    }
}
