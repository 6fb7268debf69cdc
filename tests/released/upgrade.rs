//! An upgrade under a running service: a released binary and this one share a state folder.
//!
//! Each test runs twice, so that each binary is once the service and once the visitor. tests/released/run
//! builds the releases, and names them in `LCDCTL_0_1_0` and so on.

use std::fs::File;
use std::path::PathBuf;
use std::process::{Child, Stdio};
use std::time::{Duration, Instant, SystemTime, UNIX_EPOCH};

use rustix::process::{Pid, Signal, kill_process};

use crate::shell::{Shell, Sight, binary_named_by, binary_under_test};

/// Only a test that fails waits this long.
const DEADLINE: Duration = Duration::from_secs(30);

/// Two binaries and one display of 8x2.
struct Pair {
    service: Shell,
    visitor: Shell,
}

/// A long-running command, which is killed if the test fails.
struct Running {
    child: Child,
    stdout: PathBuf,
    stderr: PathBuf,
}

fn in_both_directions(release: &str, test: impl Fn(&Pair)) {
    let released =
        binary_named_by(release).unwrap_or_else(|| panic!("{release} is not set; run tests/released/run"));
    let new = binary_under_test();
    for (service, visitor) in [(&released, &new), (&new, &released)] {
        println!("the service is {}, and the visitor {}", service.display(), visitor.display());
        let service = Shell::new(service);
        let pair = Pair { visitor: service.beside(visitor), service };
        pair.configure("");
        test(&pair);
    }
}

/// Runs a command that must succeed without a warning.
#[track_caller]
fn run(shell: &Shell, words: &str) {
    let ran = shell.run(&format!("lcdctl {words}"), "", false);
    assert_eq!((ran.status.code(), &*String::from_utf8_lossy(&ran.stderr)), (Some(0), ""), "{words}");
}

fn start(shell: &Shell, words: &str) -> Running {
    let name = words.split(' ').next().unwrap();
    let (stdout, stderr) = (shell.path(&format!("{name}.out")), shell.path(&format!("{name}.err")));
    let child = shell
        .command(&format!("exec lcdctl {words}"))
        .env("TZ", "UTC0")
        .stdin(Stdio::null())
        .stdout(File::create(&stdout).unwrap())
        .stderr(File::create(&stderr).unwrap())
        .spawn()
        .unwrap();
    Running { child, stdout, stderr }
}

#[track_caller]
fn wait_until(mut check: impl FnMut() -> Result<(), String>) {
    let start = Instant::now();
    while let Err(complaint) = check() {
        assert!(start.elapsed() < DEADLINE, "{complaint}");
        std::thread::sleep(Duration::from_millis(20));
    }
}

impl Running {
    fn signal(&self, signal: Signal) {
        kill_process(Pid::from_child(&self.child), signal).unwrap();
    }

    /// The output of a command that must end with status 0 and no warning.
    #[track_caller]
    fn finish(mut self) -> String {
        wait_until(|| self.child.try_wait().unwrap().map(drop).ok_or("the command has not ended".into()));
        let stderr = std::fs::read_to_string(&self.stderr).unwrap();
        assert_eq!((self.child.wait().unwrap().code(), &*stderr), (Some(0), ""));
        std::fs::read_to_string(&self.stdout).unwrap()
    }

    #[track_caller]
    fn stop(self) {
        self.signal(Signal::TERM);
        self.finish();
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

impl Pair {
    fn configure(&self, status: &str) {
        let display = "sim = true\nsize = '8x2'\nrefresh = '200ms'";
        self.service.write("config.toml", &format!("{display}\n[status]\nfarewell = ['bye']\n{status}"));
    }

    /// Waits until the glass has these rows, and both binaries say so.
    #[track_caller]
    fn shows(&self, rows: [&str; 2], lit: bool) {
        let expected = (rows.map(|row| format!("{row:8}")).to_vec(), Some(lit));
        let summary = |sight: Sight| (sight.rows, sight.view["backlight"]["on"].as_bool());
        wait_until(|| {
            for (who, shell) in [("service", &self.service), ("visitor", &self.visitor)] {
                let seen = shell.look().map(summary);
                if seen.as_ref() != Some(&expected) {
                    return Err(format!("the {who} sees {seen:?}, not {expected:?}"));
                }
            }
            Ok(())
        });
    }
}

const LIT: bool = true;
const DARK: bool = false;

fn commands_take_turns(pair: &Pair) {
    run(&pair.service, "glyph set 0 bell");
    run(&pair.service, r"print -e '\0é'");
    run(&pair.visitor, "print Жук");
    run(&pair.visitor, "backlight off");
    run(&pair.service, "bar 1 50");
    pair.shows(["⓪éЖук", "████"], DARK);
}

fn status_goes_on_beside_a_visitor(pair: &Pair) {
    pair.service.write("n", "1");
    let status = start(&pair.service, "status --rows 0-0 'é {file:n}'");
    pair.shows(["é 1", ""], LIT);
    run(&pair.visitor, "line 1 Жук");
    pair.shows(["é 1", "Жук"], LIT);

    let notify = start(&pair.visitor, "notify --for 1h over");
    pair.shows(["over", ""], LIT);
    pair.service.write("n", "2");
    notify.stop();
    pair.shows(["é 2", "Жук"], LIT);
    status.stop();
    pair.shows(["bye", "Жук"], LIT);

    let status = start(&pair.visitor, "status --rows 0-0 again");
    pair.shows(["again", "Жук"], LIT);
    status.stop();
}

fn a_notification_covers_what_a_visitor_writes(pair: &Pair) {
    run(&pair.visitor, "show under");
    let notify = start(&pair.service, "notify --for 1h over");
    pair.shows(["over", ""], LIT);
    run(&pair.visitor, "line 1 neath");
    pair.shows(["over", ""], LIT);
    notify.stop();
    pair.shows(["under", "neath"], LIT);

    let notify = start(&pair.service, "notify --for 1h killed");
    pair.shows(["killed", ""], LIT);
    run(&pair.visitor, "line 1 still");
    notify.signal(Signal::KILL);
    pair.shows(["under", "still"], LIT);
}

fn a_night_goes_on_beside_a_visitor(pair: &Pair) {
    let hour = SystemTime::now().duration_since(UNIX_EPOCH).unwrap().as_secs() / 3600;
    pair.configure(&format!("night = '{:02}:00-{:02}:00'", (hour - 2) % 24, (hour + 3) % 24));
    let status = start(&pair.service, "status --rows 0-0 '{value:door}'");
    pair.shows(["--", ""], DARK);
    run(&pair.visitor, "line 1 night");
    run(&pair.visitor, "set door open --for 1h");
    pair.shows(["open", "night"], DARK);

    let notify = start(&pair.visitor, "notify --light --for 1h ring");
    pair.shows(["ring", ""], LIT);
    notify.stop();
    pair.shows(["open", "night"], DARK);
    status.stop();
    pair.shows(["bye", "night"], LIT);
}

fn a_menu_takes_keys_from_a_visitor(pair: &Pair) {
    run(&pair.visitor, "backlight off");
    let status = start(&pair.visitor, "status --rows 0-0 page");
    pair.shows(["page", ""], DARK);
    let menu = start(&pair.service, "menu one two");
    pair.shows([">one", " two"], LIT);
    run(&pair.visitor, "line 1 neath");
    run(&pair.visitor, "press down");
    pair.shows([" one", ">two"], LIT);
    run(&pair.visitor, "press enter");
    assert_eq!(menu.finish(), "two\n");
    pair.shows(["page", "neath"], DARK);
    status.stop();
}

fn a_visitor_keeps_or_replaces_a_timer(pair: &Pair) {
    run(&pair.service, "backlight off");
    run(&pair.service, "backlight on --for 10m");
    run(&pair.visitor, "show timed");
    pair.shows(["timed", ""], LIT);
    run(&pair.visitor, "backlight on --for 100ms");
    pair.shows(["timed", ""], DARK);

    run(&pair.service, "backlight off --for 10m");
    run(&pair.visitor, "line 1 dark");
    pair.shows(["timed", "dark"], DARK);
    run(&pair.visitor, "backlight on");
    run(&pair.service, "line 1 lit");
    pair.shows(["timed", "lit"], LIT);
}

fn run_goes_on_beside_a_visitor(pair: &Pair) {
    pair.service.write("pasted.py", include_str!("../python/run/pasted.py"));
    let lines = [
        "import signal, sys",
        "from pasted import *",
        "lcd = Backpack(pause=0)",
        "signal.signal(signal.SIGTERM, lambda *_: (lcd.line(0, 'ended'), sys.exit()))",
        "lcd.line(0, 'clock')",
        "time.sleep(60)",
    ];
    pair.service.write("clock.py", &lines.join("\n"));
    let program = start(&pair.service, "run -- python3 -S clock.py");
    pair.shows(["clock", ""], LIT);
    run(&pair.visitor, "line 1 Жук");
    let notify = start(&pair.visitor, "notify --for 1h over");
    pair.shows(["over", ""], LIT);
    program.stop();
    notify.stop();
    pair.shows(["ended", "Жук"], LIT);
}

#[test]
#[ignore = "needs the released binaries"]
fn commands_take_turns_with_0_1_0() {
    in_both_directions("LCDCTL_0_1_0", commands_take_turns);
}

#[test]
#[ignore = "needs the released binaries"]
fn commands_take_turns_with_0_2_0() {
    in_both_directions("LCDCTL_0_2_0", commands_take_turns);
}

#[test]
#[ignore = "needs the released binaries"]
fn commands_take_turns_with_0_3_0() {
    in_both_directions("LCDCTL_0_3_0", commands_take_turns);
}

#[test]
#[ignore = "needs the released binaries"]
fn status_beside_0_1_0() {
    in_both_directions("LCDCTL_0_1_0", status_goes_on_beside_a_visitor);
}

#[test]
#[ignore = "needs the released binaries"]
fn status_beside_0_2_0() {
    in_both_directions("LCDCTL_0_2_0", status_goes_on_beside_a_visitor);
}

#[test]
#[ignore = "needs the released binaries"]
fn status_beside_0_3_0() {
    in_both_directions("LCDCTL_0_3_0", status_goes_on_beside_a_visitor);
}

#[test]
#[ignore = "needs the released binaries"]
fn notify_beside_0_1_0() {
    in_both_directions("LCDCTL_0_1_0", a_notification_covers_what_a_visitor_writes);
}

#[test]
#[ignore = "needs the released binaries"]
fn notify_beside_0_2_0() {
    in_both_directions("LCDCTL_0_2_0", a_notification_covers_what_a_visitor_writes);
}

#[test]
#[ignore = "needs the released binaries"]
fn notify_beside_0_3_0() {
    in_both_directions("LCDCTL_0_3_0", a_notification_covers_what_a_visitor_writes);
}

#[test]
#[ignore = "needs the released binaries"]
fn a_night_and_pushed_values_beside_0_2_0() {
    in_both_directions("LCDCTL_0_2_0", a_night_goes_on_beside_a_visitor);
}

#[test]
#[ignore = "needs the released binaries"]
fn a_night_and_pushed_values_beside_0_3_0() {
    in_both_directions("LCDCTL_0_3_0", a_night_goes_on_beside_a_visitor);
}

#[test]
#[ignore = "needs the released binaries"]
fn a_menu_beside_0_2_0() {
    in_both_directions("LCDCTL_0_2_0", a_menu_takes_keys_from_a_visitor);
}

#[test]
#[ignore = "needs the released binaries"]
fn a_menu_beside_0_3_0() {
    in_both_directions("LCDCTL_0_3_0", a_menu_takes_keys_from_a_visitor);
}

#[test]
#[ignore = "needs the released binaries"]
fn a_timed_backlight_beside_0_2_0() {
    in_both_directions("LCDCTL_0_2_0", a_visitor_keeps_or_replaces_a_timer);
}

#[test]
#[ignore = "needs the released binaries"]
fn a_timed_backlight_beside_0_3_0() {
    in_both_directions("LCDCTL_0_3_0", a_visitor_keeps_or_replaces_a_timer);
}

#[test]
#[ignore = "needs the released binaries"]
fn run_beside_0_3_0() {
    in_both_directions("LCDCTL_0_3_0", run_goes_on_beside_a_visitor);
}
