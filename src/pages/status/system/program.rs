//! Runs a program for its output, and leaves nothing of it behind.

use std::io::Read;
use std::os::unix::process::CommandExt;
use std::process::{ChildStdout, Command, ExitStatus, Stdio};
use std::sync::{Condvar, Mutex};
use std::thread;
use std::time::{Duration, Instant};

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::io::Errno;
use rustix::process::{Pid, Signal, WaitId, WaitIdOptions, kill_process, kill_process_group, waitid};

use super::MAX_BYTES;
use crate::pages::status::workers::lock;

/// With these, a program could speak to systemd in the service's name.
const SERVICE_VARIABLES: [&str; 3] = ["NOTIFY_SOCKET", "WATCHDOG_PID", "WATCHDOG_USEC"];

#[derive(Default)]
pub struct Programs {
    running: Mutex<Running>,
    stopped: Condvar,
}

#[derive(Default)]
struct Running {
    /// Their leaders are not reaped while they are listed, so the numbers cannot pass to other processes.
    groups: Vec<Pid>,
    is_stopped: bool,
}

impl Programs {
    /// The start of the output. `None` if the program ran out of time, or failed without printing.
    pub fn output(&self, argv: &[impl AsRef<str>], timeout: Duration) -> Option<Vec<u8>> {
        let deadline = Instant::now() + timeout;
        let (output, status) = self.run(argv, |pipe, leader| watch(pipe, leader, deadline))?;
        output.filter(|output| status.success() || !output.is_empty())
    }

    /// Runs a program for as long as `read` takes, and then kills its process group.
    pub fn run<T>(
        &self,
        argv: &[impl AsRef<str>],
        read: impl FnOnce(&mut ChildStdout, Pid) -> T,
    ) -> Option<(T, ExitStatus)> {
        let (program, arguments) = argv.split_first().filter(|_| !self.is_stopped())?;
        let mut command = Command::new(program.as_ref());
        command.args(arguments.iter().map(AsRef::as_ref)).process_group(0);
        command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::null());
        for name in SERVICE_VARIABLES {
            command.env_remove(name);
        }
        let mut child = command.spawn().ok()?;
        let group = Pid::from_child(&child);
        lock(&self.running).groups.push(group);
        let output = child.stdout.as_mut().filter(|_| !self.is_stopped()).map(|pipe| read(pipe, group));
        let _ = kill_process_group(group, Signal::KILL);
        // It may have left its group.
        let _ = child.kill();
        lock(&self.running).groups.retain(|&other| other != group);
        output.zip(child.wait().ok())
    }

    pub fn stop(&self) {
        let mut running = lock(&self.running);
        running.is_stopped = true;
        for &group in &running.groups {
            let _ = kill_process_group(group, Signal::KILL);
            let _ = kill_process(group, Signal::KILL);
        }
        self.stopped.notify_all();
    }

    pub fn is_stopped(&self) -> bool {
        lock(&self.running).is_stopped
    }

    /// Ends early on [`Self::stop`].
    pub fn pause(&self, time: Duration) {
        drop(self.stopped.wait_timeout_while(lock(&self.running), time, |running| !running.is_stopped));
    }
}

/// Collects output until the program has ended or said too much.
fn watch(pipe: &mut ChildStdout, leader: Pid, deadline: Instant) -> Option<Vec<u8>> {
    // Something that it left in the background may hold the pipe open, so the end of output is not enough.
    const EXIT_CHECK: Duration = Duration::from_secs(1);
    let (mut output, mut buffer) = (Vec::new(), [0; 4096]);
    // A program that prints more is killed, as if piped into `head`.
    while output.len() < MAX_BYTES {
        let left = deadline.saturating_duration_since(Instant::now());
        let had_exited = has_exited(leader);
        let wait = if had_exited { Duration::ZERO } else { left.min(EXIT_CHECK) };
        match poll(&mut [PollFd::new(pipe, PollFlags::IN)], Some(&Timespec::try_from(wait).ok()?)) {
            Ok(0) if had_exited => break,
            _ if left.is_zero() && !had_exited => return None,
            Ok(0) | Err(Errno::INTR) => continue,
            result => result.ok()?,
        };
        let count = pipe.read(&mut buffer).ok()?;
        if count == 0 {
            return exits_by(leader, deadline).then_some(output);
        }
        output.extend_from_slice(&buffer[..count.min(MAX_BYTES - output.len())]);
    }
    Some(output)
}

pub fn exits_by(leader: Pid, deadline: Instant) -> bool {
    let mut pause = Duration::from_millis(2);
    while !has_exited(leader) {
        let Some(left) = deadline.checked_duration_since(Instant::now()) else { return false };
        thread::sleep(pause.min(left));
        pause = (pause * 4).min(Duration::from_secs(1));
    }
    true
}

/// Leaves it unreaped.
fn has_exited(leader: Pid) -> bool {
    let options = WaitIdOptions::EXITED | WaitIdOptions::NOHANG | WaitIdOptions::NOWAIT;
    !matches!(waitid(WaitId::Pid(leader), options), Ok(None))
}

#[cfg(test)]
mod tests {
    use std::fs::{self, File};

    use rustix::fs::{CWD, Mode, mkfifoat};

    use super::*;

    const AMPLE: Duration = Duration::from_secs(600);

    fn shell(script: &str, timeout: Duration) -> Option<String> {
        Programs::default()
            .output(&["sh", "-c", script], timeout)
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
        assert_eq!(Programs::default().output(&["/no/such/program"], AMPLE), None);
    }

    #[test]
    fn endless_output_is_cut() {
        assert_eq!(shell("yes", AMPLE).unwrap(), "y\n".repeat(MAX_BYTES / 2));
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
            assert_eq!(run.join().unwrap(), None);
        });
    }
}
