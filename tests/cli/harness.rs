//! A simulated display of a test's own.

#[path = "glass.rs"]
pub mod glass;

use std::fs::File;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Output, Stdio};
use std::time::{Duration, Instant};

use rustix::fs::{FlockOperation, Mode, OFlags, flock, open};
use rustix::process::{Pid, Signal, kill_process};
use serde_json::Value;

use self::glass::{Glass, WRONG};

pub struct Lcd {
    home: tempfile::TempDir,
    options: Vec<String>,
}

pub struct Ran {
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl From<Output> for Ran {
    fn from(output: Output) -> Self {
        let text = |bytes| String::from_utf8_lossy(bytes).into_owned();
        Self { status: output.status.code(), stdout: text(&output.stdout), stderr: text(&output.stderr) }
    }
}

impl Lcd {
    pub fn new() -> Self {
        Self::with("")
    }

    pub fn with(options: &str) -> Self {
        let lcd = Self::unconfigured();
        Self { options: shlex::split(&format!("--sim {options}")).unwrap(), ..lcd }
    }

    pub fn unconfigured() -> Self {
        let lcd = Self { home: tempfile::tempdir().unwrap(), options: Vec::new() };
        lcd.write("config.toml", "");
        lcd
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.home.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        std::fs::write(self.path(name), contents).unwrap();
    }

    /// `line` is quoted as in a shell.
    pub fn command(&self, line: &str) -> Command {
        self.command_of(&binary(), line)
    }

    /// `LCDCTL_TEST_RUNNER` names an emulator for a cross-built binary.
    pub fn command_of(&self, binary: &Path, line: &str) -> Command {
        let runner = std::env::var("LCDCTL_TEST_RUNNER").unwrap_or_default();
        let mut program = runner.split_whitespace().map(Path::new).chain([binary]);
        let mut command = Command::new(program.next().unwrap());
        command.args(program).args(&self.options).args(shlex::split(line).unwrap()).current_dir(&self.home);
        command
            .env_clear()
            .envs(std::env::vars_os().filter(|(name, _)| name == "PATH" || name == "QEMU_LD_PREFIX"));
        command.env("LCDCTL_STATE_DIR", self.path("state")).env("LCDCTL_CONFIG", self.path("config.toml"));
        command.env("TZ", "UTC0");
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    /// A bash script, in which `"$@"` is the command.
    pub fn script(&self, script: &str, line: &str) -> Command {
        let command = self.command(line);
        let mut bash = Command::new("bash");
        bash.args(["--norc", "-c", script, "-"]).arg(command.get_program()).args(command.get_args());
        bash.env_clear().envs(command.get_envs().filter_map(|(name, value)| Some((name, value?))));
        bash.current_dir(&self.home).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        bash
    }

    pub fn start(&self, line: &str) -> Running {
        Running::spawn(&mut self.command(line))
    }

    pub fn start_reading(&self, line: &str, input: impl Into<Stdio>) -> Running {
        Running::spawn(self.command(line).stdin(input))
    }

    pub fn attempt(&self, line: &str, input: impl AsRef<[u8]>) -> Ran {
        let mut running = self.start(line);
        // It may rightly stop reading early.
        let _ = running.child().stdin.as_mut().unwrap().write_all(input.as_ref());
        running.finish()
    }

    #[track_caller]
    pub fn output(&self, line: &str) -> String {
        let ran = self.attempt(line, "");
        assert_eq!((ran.status, ran.stderr.as_str()), (Some(0), ""), "{line}");
        ran.stdout
    }

    #[track_caller]
    pub fn run(&self, line: &str) -> &Self {
        self.pipe("", line)
    }

    #[track_caller]
    pub fn pipe(&self, input: impl AsRef<[u8]>, line: &str) -> &Self {
        let ran = self.attempt(line, input);
        assert_eq!((ran.status, ran.stderr.as_str()), (Some(0), ""), "{line}");
        self
    }

    /// The command is wrong input: it says `cause`, and changes nothing.
    #[track_caller]
    pub fn assert_refuses(&self, line: &str, cause: &str) {
        let saved =
            || ["state/sim.screen", "state/sim.hd44780"].map(|name| std::fs::read(self.path(name)).ok());
        let (before, ran) = (saved(), self.attempt(line, ""));
        assert_eq!(ran.status, Some(2), "{line}: {}", ran.stderr);
        assert!(ran.stderr.contains(cause), "{line}: {}", ran.stderr);
        assert!(saved() == before, "{line} changed the screen");
    }

    /// What the simulated controllers show. There are no rows until something has been painted.
    pub fn rows(&self) -> Vec<String> {
        let view = serde_json::from_value(self.view()).unwrap();
        let name = self.option("--lcd").map_or("sim".into(), |name| format!("sim-{name}"));
        let mut glass = Glass::read(&self.path("state"), &name);
        glass.linear = self.option("--size").is_some_and(|size| size.ends_with("-linear"));
        let offset = |hex: &str| usize::from_str_radix(hex.trim_start_matches("0x"), 16).unwrap();
        glass.row_offsets = self.option("--row-offsets").map(|list| list.split(',').map(offset).collect());
        glass.rows(&view)
    }

    fn option(&self, flag: &str) -> Option<&str> {
        self.options.iter().skip_while(|word| *word != flag).nth(1).map(String::as_str)
    }

    #[track_caller]
    pub fn assert_shows<const N: usize>(&self, picture: [&str; N]) -> &Self {
        assert_eq!(self.rows(), picture);
        self
    }

    #[track_caller]
    pub fn await_rows(&self, wanted: impl Fn(&[String]) -> bool) {
        let painted = |rows: &[String]| !rows.is_empty() && !rows.concat().contains(WRONG);
        let holds = || {
            let rows = self.rows();
            painted(&rows) && wanted(&rows)
        };
        assert!(eventually(holds), "it still shows {:?}", self.rows());
    }

    #[track_caller]
    pub fn await_shows<const N: usize>(&self, picture: [&str; N]) {
        self.await_rows(|rows| rows == picture);
    }

    #[track_caller]
    pub fn await_backlight(&self, key: &str, wanted: impl Into<Value>) {
        let wanted = wanted.into();
        assert!(eventually(|| self.view()["backlight"][key] == wanted), "{}", self.view()["backlight"]);
    }

    /// Presses a key as soon as something listens.
    #[track_caller]
    pub fn press_when_heard(&self, key: &str) {
        assert!(
            eventually(|| self.attempt(&format!("press {key}"), "").stderr.is_empty()),
            "nothing listens"
        );
    }

    pub fn view(&self) -> Value {
        serde_json::from_str(&self.output("view --json")).unwrap()
    }

    /// What the simulated controllers themselves hold.
    pub fn chips(&self) -> Value {
        self.chips_of("hd44780")
    }

    pub fn chips_of(&self, controller: &str) -> Value {
        read_json(&self.path(&format!("state/sim.{controller}")))
    }

    pub fn ram(&self, name: &str) -> Vec<u8> {
        serde_json::from_value(self.chips()[0][name].take()).unwrap()
    }
}

/// The program under test: `LCDCTL_BINARY`, or else the one that cargo has built.
pub fn binary() -> PathBuf {
    match std::env::var_os("LCDCTL_BINARY") {
        Some(path) if !path.is_empty() => std::path::absolute(path).unwrap(),
        _ => env!("CARGO_BIN_EXE_lcdctl").into(),
    }
}

/// A `night` setting that holds now, or that does not.
pub fn night(is_now: bool) -> String {
    let hour = std::time::UNIX_EPOCH.elapsed().unwrap().as_secs() / 3600 + if is_now { 0 } else { 12 };
    format!("night = '{}:00-{}:00'", (hour - 2) % 24, (hour + 3) % 24)
}

pub fn hold_lock(lcd: &Lcd) -> File {
    let lock = File::open(lcd.path("state/sim.lock")).unwrap();
    flock(&lock, FlockOperation::LockExclusive).unwrap();
    lock
}

/// Someone is next in the queue for the lock.
pub fn is_awaited(lcd: &Lcd) -> bool {
    let ask = open(lcd.path("state/sim.ask"), OFlags::RDWR | OFlags::CLOEXEC, Mode::empty()).unwrap();
    flock(ask, FlockOperation::NonBlockingLockExclusive).is_err()
}

/// The letter that `ps` shows: `T` is stopped, and `Z` has exited. `None` if there is no such process.
pub fn process_state(id: u32) -> Option<char> {
    std::fs::read_to_string(format!("/proc/{id}/stat")).ok()?.rsplit_once(") ")?.1.chars().next()
}

pub fn read_json(path: &Path) -> Value {
    serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap()
}

/// The limit is only there to end a test that has failed.
pub fn eventually(mut holds: impl FnMut() -> bool) -> bool {
    let give_up = Instant::now() + Duration::from_secs(30);
    while !holds() {
        if Instant::now() > give_up {
            return false;
        }
        std::thread::sleep(Duration::from_millis(10));
    }
    true
}

/// Killed if the test ends first.
pub struct Running(Option<Child>);

impl From<Child> for Running {
    fn from(child: Child) -> Self {
        Self(Some(child))
    }
}

impl Running {
    pub fn spawn(command: &mut Command) -> Self {
        Self(Some(command.spawn().unwrap()))
    }

    pub fn child(&mut self) -> &mut Child {
        self.0.as_mut().unwrap()
    }

    pub fn send(&mut self, input: impl AsRef<[u8]>) {
        self.child().stdin.as_mut().unwrap().write_all(input.as_ref()).unwrap();
    }

    pub fn signal(&mut self, signal: Signal) {
        kill_process(Pid::from_child(self.child()), signal).unwrap();
    }

    /// As Ctrl-Z does. Returns false if it exited first.
    pub fn suspend(&mut self) -> bool {
        self.signal(Signal::TSTP);
        assert!(eventually(|| matches!(process_state(self.child().id()), Some('T' | 'Z'))));
        !self.has_exited()
    }

    /// This does not reap it, so it can still be sent a signal.
    pub fn has_exited(&mut self) -> bool {
        process_state(self.child().id()) == Some('Z')
    }

    pub fn finish(mut self) -> Ran {
        self.0.take().unwrap().wait_with_output().unwrap().into()
    }

    pub fn terminate(mut self) -> Ran {
        self.signal(Signal::TERM);
        self.finish()
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        if let Some(child) = &mut self.0 {
            let _ = child.kill().and_then(|()| child.wait());
        }
    }
}

#[test]
fn text_that_is_saved_but_not_painted_is_not_shown() {
    let lcd = Lcd::with("--size 8x1");
    let controller = lcd.run("print abc").path("state/sim.hd44780");
    let stale = std::fs::read(&controller).unwrap();
    lcd.run("line 0 aXc").assert_shows(["aXc     "]);

    std::fs::write(&controller, stale).unwrap();
    assert_eq!(lcd.rows(), [format!("a{WRONG}c     ")]);
    std::fs::remove_file(&controller).unwrap();
    assert_eq!(lcd.output("view --plain"), "aXc     \n");
    assert!(lcd.rows().is_empty());
}

#[test]
fn a_glyph_that_is_saved_but_not_painted_is_not_shown() {
    let lcd = Lcd::with("--size 8x1");
    let controller = lcd.run("print Ж").path("state/sim.hd44780");
    let stale = std::fs::read(&controller).unwrap();
    lcd.run("clear").run("init").run("print Ю").assert_shows(["Ю       "]);
    std::fs::write(&controller, stale).unwrap();
    assert_eq!(lcd.rows(), [format!("{WRONG}       ")]);
}
