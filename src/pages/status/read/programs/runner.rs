//! Runs a program for its output, and leaves nothing of it behind.

use std::fs::File;
use std::io::{ErrorKind, Read, Write};
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{ChildStdout, Command, ExitStatus, Stdio};
use std::sync::{Arc, Condvar, Mutex};
use std::time::{Duration, Instant};

use rustix::process::{Pid, Signal, kill_process, kill_process_group};

use super::child::Watch;
use crate::pages::status::read::mutex::lock;
use crate::pages::status::read::no_value::NoValue;
use crate::pages::status::read::reading::{MAX_BYTES, Outcome, Reading};
use crate::text::printable;

/// Variables that programs do not inherit, because they could then speak to systemd as the service.
const SERVICE_VARIABLES: [&str; 3] = ["NOTIFY_SOCKET", "WATCHDOG_PID", "WATCHDOG_USEC"];

#[derive(Default)]
pub struct Programs {
    running: Mutex<Running>,
    /// Notified by a stop or a restart.
    interrupted: Condvar,
}

#[derive(Default)]
struct Running {
    /// Their leaders are not reaped while they are listed, so the numbers cannot pass to other processes.
    groups: Vec<(Pid, Purpose)>,
    is_stopped: bool,
    /// How many times the followed programs have been told to start again.
    restarts: u64,
    /// Takes a line of `+GROUP` at each start and `-GROUP` at each end.
    helper: Option<File>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    OneReading,
    Followed,
}

/// How a program ended.
pub struct Exit {
    pub status: ExitStatus,
    last_error: String,
}

impl Exit {
    pub fn failure(self) -> NoValue {
        let cause = match (self.status.code(), self.status.signal()) {
            (Some(code), _) => format!("it failed with exit status {code}"),
            (_, signal) => format!("it was killed by signal {}", signal.unwrap_or_default()),
        };
        NoValue::new(cause, self.last_error)
    }
}

impl Running {
    fn report(&self, sign: char, group: Pid) {
        if let Some(mut helper) = self.helper.as_ref() {
            // Without a helper the programs still run; they only outlive a kill.
            let _ = helper.write_all(format!("{sign}{group}\n").as_bytes());
        }
    }
}

impl Programs {
    /// The output, to a little past [`MAX_BYTES`], unless the program ran out of time or failed without printing.
    pub fn output(&self, argv: &[impl AsRef<str>], timeout: Duration) -> Outcome<Vec<u8>> {
        Ok(self.output_and_exit(argv, timeout)?.0)
    }

    /// The same, as text.
    pub fn reading(&self, argv: &[impl AsRef<str>], timeout: Duration) -> Outcome {
        let (output, exit) = self.output_and_exit(argv, timeout)?;
        let mut reading = Reading::decoded(&output);
        // One that printed too much was killed from here.
        if !exit.status.success() && !reading.is_cut {
            reading.failure = Some(Arc::new(exit.failure()));
        }
        Ok(reading)
    }

    fn output_and_exit(&self, argv: &[impl AsRef<str>], timeout: Duration) -> Outcome<(Vec<u8>, Exit)> {
        let deadline = Instant::now() + timeout;
        match self.run(argv, Purpose::OneReading, |pipe, child| collect(pipe, child, deadline))? {
            (None, exit) => {
                Err(NoValue::new(format!("it ran past its timeout of {timeout:?}"), exit.last_error))
            }
            (Some(output), exit) if output.is_empty() && !exit.status.success() => Err(exit.failure()),
            (Some(output), exit) => Ok((output, exit)),
        }
    }

    /// Runs a program for as long as `read` takes, and then kills its process group.
    pub fn run<T>(
        &self,
        argv: &[impl AsRef<str>],
        purpose: Purpose,
        read: impl FnOnce(&mut ChildStdout, &mut Watch) -> T,
    ) -> Outcome<(T, Exit)> {
        if self.is_stopped() {
            return Err(NoValue::NOT_READ);
        }
        let (program, arguments) = argv.split_first().ok_or("it names no program")?;
        let mut command = Command::new(program.as_ref());
        command.args(arguments.iter().map(AsRef::as_ref)).process_group(0);
        command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped());
        for name in SERVICE_VARIABLES {
            command.env_remove(name);
        }
        let mut child = command.spawn().map_err(|error| match error.kind() {
            ErrorKind::NotFound => format!("there is no program '{}'", printable(program.as_ref())),
            _ => format!("'{}' cannot be started: {error}", printable(program.as_ref())),
        })?;
        let group = Pid::from_child(&child);
        self.add(group, purpose);
        let mut watch = Watch::new(group, child.stderr.take());
        let output = match (&mut child.stdout, &mut watch) {
            (Some(pipe), Ok(watch)) if !self.is_stopped() => Some(read(pipe, watch)),
            _ => None,
        };
        kill(group);
        self.remove(group);
        let status = child.wait()?;
        let last_error = if status.success() { String::new() } else { watch?.last_error() };
        Ok((output.ok_or(NoValue::NOT_READ)?, Exit { status, last_error }))
    }

    fn add(&self, group: Pid, purpose: Purpose) {
        let mut running = lock(&self.running);
        running.groups.push((group, purpose));
        running.report('+', group);
    }

    fn remove(&self, group: Pid) {
        let mut running = lock(&self.running);
        running.groups.retain(|&(other, _)| other != group);
        running.report('-', group);
    }

    pub fn report_to(&self, helper: Option<File>) {
        let mut running = lock(&self.running);
        running.helper = helper;
        for &(group, _) in &running.groups {
            running.report('+', group);
        }
    }

    /// Kills the programs, and any that start later.
    pub fn stop(&self) {
        let mut running = lock(&self.running);
        running.is_stopped = true;
        for &(group, _) in &running.groups {
            kill(group);
        }
        self.interrupted.notify_all();
    }

    pub fn restart_followed(&self) {
        let mut running = lock(&self.running);
        running.restarts += 1;
        for &(group, purpose) in &running.groups {
            if purpose == Purpose::Followed {
                kill(group);
            }
        }
        self.interrupted.notify_all();
    }

    pub fn is_stopped(&self) -> bool {
        lock(&self.running).is_stopped
    }

    pub fn restarts(&self) -> u64 {
        lock(&self.running).restarts
    }

    /// Ends early on a stop, or once there have been more than `restarts`.
    pub fn pause(&self, time: Duration, restarts: u64) {
        let goes_on = |running: &mut Running| !running.is_stopped && running.restarts == restarts;
        drop(self.interrupted.wait_timeout_while(lock(&self.running), time, goes_on));
    }
}

fn kill(leader: Pid) {
    let _ = kill_process_group(leader, Signal::KILL);
    // Also kill the program itself, in case it has left its process group.
    let _ = kill_process(leader, Signal::KILL);
}

/// Collects output until the program has ended or said too much. `None` if it runs out of time.
fn collect(pipe: &mut ChildStdout, child: &mut Watch, deadline: Instant) -> Option<Vec<u8>> {
    let (mut output, mut buffer) = (Vec::new(), [0; 4096]);
    // A program that prints more is killed, as if piped into `head`.
    while output.len() <= MAX_BYTES {
        let seen = child.wait(Some(pipe), Some(deadline));
        if !seen.has_exited && Instant::now() >= deadline {
            return None;
        }
        if !seen.has_output {
            break;
        }
        let count = pipe.read(&mut buffer).ok()?;
        if count == 0 {
            return child.wait(None, Some(deadline)).has_exited.then_some(output);
        }
        output.extend_from_slice(&buffer[..count]);
    }
    Some(output)
}

#[cfg(test)]
mod tests {
    use std::{fs, thread};

    use rustix::fs::{CWD, Mode, mkfifoat};

    use super::*;

    const AMPLE: Duration = Duration::from_secs(600);

    fn shell(script: &str, timeout: Duration) -> Option<String> {
        Programs::default()
            .output(&["sh", "-c", script], timeout)
            .ok()
            .map(|bytes| String::from_utf8(bytes).unwrap())
    }

    #[test]
    fn arguments_reach_the_program_untouched() {
        let output = Programs::default().output(&["echo", "$HOME;", "*"], AMPLE);
        assert_eq!(output.unwrap(), b"$HOME; *\n");
    }

    #[test]
    fn failure_matters_only_without_output() {
        assert_eq!(shell("echo 0; exit 1", AMPLE).unwrap(), "0\n");
        assert_eq!(shell("exit 0", AMPLE).unwrap(), "");
        assert_eq!(shell("echo oops >&2; exit 1", AMPLE), None);
        assert!(Programs::default().output(&["/no/such/program"], AMPLE).is_err());
    }

    #[test]
    fn a_flood_of_errors_blocks_nothing_and_its_last_line_is_the_reason() {
        let script = "yes noise | head -n 200000 >&2; echo the cause >&2; exit 7";
        let reason = Programs::default().output(&["sh", "-c", script], AMPLE).unwrap_err();
        assert_eq!(reason.to_string(), "it failed with exit status 7: the cause");
    }

    #[test]
    fn endless_output_is_cut() {
        assert!((MAX_BYTES + 1..2 * MAX_BYTES).contains(&shell("yes", AMPLE).unwrap().len()));
    }

    #[test]
    fn a_program_out_of_time_gives_nothing() {
        assert_eq!(shell("echo early; sleep 600", Duration::from_millis(100)), None);
        assert_eq!(shell("echo early; exec >&-; sleep 600", Duration::from_millis(100)), None);
    }

    #[test]
    fn the_program_is_reaped_and_its_background_is_not_waited_for() {
        let pid = shell("sleep 600 & echo $$", AMPLE).unwrap();
        assert!(!fs::exists(format!("/proc/{}", pid.trim())).unwrap());
    }

    #[test]
    fn stopping_kills_the_whole_group() {
        let folder = tempfile::tempdir().unwrap();
        let fifo = folder.path().join("held");
        mkfifoat(CWD, &fifo, Mode::RWXU).unwrap();
        let programs = Programs::default();
        thread::scope(|scope| {
            let argv = ["sh", "-c", "sleep 6000 >\"$0\" & wait", fifo.to_str().unwrap()];
            let programs = &programs;
            let run = scope.spawn(move || programs.output(&argv, AMPLE));
            // Opening returns once the grandchild holds the other end, and reading once it is dead.
            let mut held = File::open(&fifo).unwrap();
            programs.stop();
            assert_eq!(held.read(&mut [0]).unwrap(), 0);
            assert!(run.join().unwrap().is_err());
        });
    }
}
