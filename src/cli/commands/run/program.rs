//! The program's process: its start, the signals that are meant for it, and its end.

use std::ffi::OsString;
use std::fs::File;
use std::io::{self, Write};
use std::os::fd::{AsFd, BorrowedFd};
use std::os::unix::net::UnixStream;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Child, Command, ExitCode, ExitStatus};
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

use rustix::process::{
    Pid, Resource, Rlimit, Signal, WaitId, WaitIdOptions, kill_process, kill_process_group, setrlimit, waitid,
};
use rustix::termios::{LocalModes, tcgetattr};
use signal_hook::consts::*;
use signal_hook::iterator::SignalsInfo;
use signal_hook::iterator::exfiltrator::WithRawSiginfo;
use signal_hook::low_level;

use crate::cli::output;
use crate::cli::session::{Remote, is_readable};
use crate::linux::watched_thread::spawn_watched;
use crate::text::printable;

/// Those that may have been sent to our whole process group, and so are meant for the program's children too.
const FOR_GROUP: [i32; 6] = [SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGCONT];
const FOR_PROGRAM: [i32; 4] = [SIGUSR1, SIGUSR2, SIGALRM, SIGWINCH];
/// `timeout` signals us and then our group. A program would get those as one, and a second would cut its cleanup short.
const SAME_SIGNAL: Duration = Duration::from_millis(100);
/// The `si_code` of a signal from a terminal.
const SI_KERNEL: i32 = 0x80;

// As in a shell.
const CANNOT_RUN: u8 = 126;
const NOT_FOUND: u8 = 127;
const KILLED: u8 = 128;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Group {
    /// On a terminal, where job control needs us both in one.
    Shared,
    /// A signal to our group then reaches the program once, through us.
    Own,
}

/// Readable once it has ended.
pub struct Program {
    pid: Pid,
    group: Group,
    ended: UnixStream,
    thread: JoinHandle<io::Result<ExitStatus>>,
}

impl Program {
    pub fn start(words: &[OsString], variables: Vec<(&str, OsString)>, remote: Remote) -> io::Result<Self> {
        let [name, args @ ..] = words else { return Err(io::ErrorKind::NotFound.into()) };
        let terminal = File::open("/dev/tty").ok();
        let group = if terminal.is_some() { Group::Shared } else { Group::Own };
        // The program is to inherit what we were started ignoring, as by `nohup`, so those are caught only later.
        let (ignored, others): (Vec<_>, Vec<_>) = signals_to_pass(terminal).partition(|&it| is_ignored(it));
        let signals = SignalsInfo::<WithRawSiginfo>::new(others.into_iter().chain([SIGCHLD]))?;
        let mut command = Command::new(name);
        command.args(args).envs(variables);
        if group == Group::Own {
            command.process_group(0);
        }
        let child = command.spawn()?;
        for signal in ignored {
            let _ = signals.add_signal(signal);
        }
        let pid = Pid::from_child(&child);
        let (ended, thread) = spawn_watched(move || pass_signals(child, group, signals, &remote))?;
        Ok(Self { pid, group, ended, thread })
    }

    /// Has the helper process pass on a SIGKILL. On a terminal, the program's next write fails instead.
    pub fn kill_with_us(&self, helper_pipe: impl FnOnce() -> Option<File>) {
        if let Some(mut pipe) = (self.group == Group::Own).then(helper_pipe).flatten() {
            let _ = pipe.write_all(format!("+{}\n", self.pid.as_raw_nonzero()).as_bytes());
        }
    }

    pub fn has_ended(&self) -> bool {
        is_readable(self)
    }

    pub fn wait(self) -> Ending {
        let status = self.thread.join().ok().and_then(Result::ok);
        match status.map(|status| (status.code(), status.signal())) {
            Some((Some(code), _)) => Ending::Exit(code as u8),
            Some((_, Some(signal))) => Ending::Signal(signal),
            _ => Ending::Exit(CANNOT_RUN),
        }
    }
}

impl AsFd for Program {
    fn as_fd(&self) -> BorrowedFd<'_> {
        self.ended.as_fd()
    }
}

/// A field of /proc. Unlike rustix's `getsid`, this works in a container whose session began outside it.
fn own_status(name: &str) -> Option<String> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    status.lines().find_map(|line| Some(line.strip_prefix(name)?.strip_prefix(':')?.trim().into()))
}

fn is_ignored(signal: i32) -> bool {
    let mask = own_status("SigIgn").and_then(|mask| u64::from_str_radix(&mask, 16).ok());
    mask.is_some_and(|mask| mask >> (signal - 1) & 1 == 1)
}

fn signals_to_pass(terminal: Option<File>) -> impl Iterator<Item = i32> {
    // With TOSTOP our own writes raise SIGTTOU, and would be retried for ever if it were caught.
    let modes = terminal.and_then(|terminal| tcgetattr(terminal).ok());
    let stops_writers = modes.is_some_and(|modes| modes.local_modes.contains(LocalModes::TOSTOP));
    FOR_GROUP.into_iter().chain(FOR_PROGRAM).chain([SIGTTIN]).chain((!stops_writers).then_some(SIGTTOU))
}

/// Only this thread reaps the child, so no signal goes to a process that has taken its number.
fn pass_signals(
    mut child: Child,
    group: Group,
    mut signals: SignalsInfo<WithRawSiginfo>,
    remote: &Remote,
) -> io::Result<ExitStatus> {
    let pid = Pid::from_child(&child);
    // A terminal signals its whole foreground group, but tells only the session's leader that it has closed.
    let is_leader = own_status("NSsid") == own_status("NSpid");
    let mut last_stop: Option<(i32, Instant)> = None;
    loop {
        if let Some(status) = child.try_wait()? {
            return Ok(status);
        }
        // The shell knows only of us, so we stop whenever job control has stopped the program.
        if is_suspended(pid) {
            remote.suspend();
        }
        for info in signals.wait() {
            let number = info.si_signo;
            if number == SIGCONT {
                remote.cancel_suspension();
            }
            let has_it_too =
                group == Group::Shared && info.si_code == SI_KERNEL && !(number == SIGHUP && is_leader);
            let Some(signal) = Signal::from_named_raw(number).filter(|_| number != SIGCHLD && !has_it_too)
            else {
                continue;
            };
            if TERM_SIGNALS.contains(&number) {
                if last_stop.is_some_and(|(last, time)| last == number && time.elapsed() < SAME_SIGNAL) {
                    continue;
                }
                last_stop = Some((number, Instant::now()));
            }
            let is_for_group = group == Group::Own && FOR_GROUP.contains(&number);
            if !is_for_group || kill_process_group(pid, signal).is_err() {
                let _ = kill_process(pid, signal);
            }
        }
    }
}

/// True once for each stop.
fn is_suspended(pid: Pid) -> bool {
    let status = waitid(WaitId::Pid(pid), WaitIdOptions::STOPPED | WaitIdOptions::NOHANG).ok().flatten();
    matches!(status.and_then(|status| status.stopping_signal()), Some(SIGTSTP | SIGTTIN | SIGTTOU))
}

pub enum Ending {
    Exit(u8),
    Signal(i32),
}

impl Ending {
    /// Says why the program could not start.
    pub fn of_failure(words: &[OsString], error: io::Error) -> Self {
        let name = words.first().map(|name| name.to_string_lossy()).unwrap_or_default();
        let status = if error.kind() == io::ErrorKind::NotFound { NOT_FOUND } else { CANNOT_RUN };
        let hint = if name.ends_with(".py") { "; put python3 before a script's name" } else { "" };
        output::error(&anyhow::anyhow!("cannot run '{}': {error}{hint}", printable(&name)));
        Self::Exit(status)
    }

    /// Ends this process the same way.
    pub fn pass_on(self) -> ExitCode {
        match self {
            Self::Exit(status) => status.into(),
            Self::Signal(signal) => {
                // A core file of ours would replace the program's.
                let _ = setrlimit(Resource::Core, Rlimit { current: Some(0), maximum: Some(0) });
                let _ = low_level::emulate_default_handler(signal);
                (KILLED | signal as u8).into()
            }
        }
    }
}
