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
    Pid, Resource, Rlimit, Signal, WaitId, WaitIdOptions, kill_process, kill_process_group,
    set_parent_process_death_signal, setrlimit, waitid,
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

/// Signals that are passed to the program's whole process group, since they may have been sent to ours.
const FOR_GROUP: [i32; 6] = [SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGCONT];
const FOR_PROGRAM: [i32; 4] = [SIGUSR1, SIGUSR2, SIGALRM, SIGWINCH];
/// A repeat of a signal within this time is dropped. `timeout` sends two, and the second would cut a cleanup short.
const SAME_SIGNAL: Duration = Duration::from_millis(100);
/// The `si_code` of a signal from a terminal.
const SI_KERNEL: i32 = 0x80;

/// The name under which this binary only becomes the program: see [`exec_if_asked`].
const EXEC_NAME: &str = "lcdctl-exec";

// The exit statuses that a shell uses.
const CANNOT_RUN: u8 = 126;
const NOT_FOUND: u8 = 127;
const KILLED: u8 = 128;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Group {
    /// The program is in our process group, which job control on a terminal needs.
    Shared,
    /// The program has its own group, so that a signal to ours reaches it only once, through us.
    Own,
}

/// Readable once it has ended.
pub struct Program {
    pid: Pid,
    group: Group,
    ended: UnixStream,
    remote: Remote,
    thread: JoinHandle<io::Result<(ExitStatus, bool)>>,
}

impl Program {
    pub fn start(words: &[OsString], variables: Vec<(&str, OsString)>, remote: Remote) -> io::Result<Self> {
        let terminal = File::open("/dev/tty").ok();
        let group = if terminal.is_some() { Group::Shared } else { Group::Own };
        // Catch ignored signals only after the start, so that the program inherits them as ignored, as under `nohup`.
        let (ignored, others): (Vec<_>, Vec<_>) = signals_to_pass(terminal).partition(|&it| is_ignored(it));
        let signals = SignalsInfo::<WithRawSiginfo>::new(others.into_iter().chain([SIGCHLD]))?;
        let mut command = Command::new("/proc/self/exe");
        command.arg0(EXEC_NAME).arg(std::process::id().to_string()).args(words).envs(variables);
        if group == Group::Own {
            command.process_group(0);
        }
        let child = command.spawn()?;
        for signal in ignored {
            let _ = signals.add_signal(signal);
        }
        let pid = Pid::from_child(&child);
        let theirs = remote.clone();
        let (ended, thread) = spawn_watched(move || pass_signals(child, group, signals, &theirs))?;
        Ok(Self { pid, group, ended, remote, thread })
    }

    /// Has the helper process kill the program's children too, if we are killed.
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
        // The last screen is retried as usual, unless a signal has asked, or now asks, for a quick end.
        self.remote.stop_on_signals();
        if status.is_some_and(|(_, was_told_to_stop)| was_told_to_stop) {
            self.remote.stop();
        }
        match status.map(|(status, _)| (status.code(), status.signal())) {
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

/// If this process was started by [`Program::start`], replaces it with the program, and returns only on failure.
///
/// The extra step asks the kernel to kill the program when `run` dies. Doing that between fork and exec needs `unsafe`.
pub fn exec_if_asked() -> Option<ExitCode> {
    let mut words = std::env::args_os();
    let (parent, name) = (words.next().filter(|name| name == EXEC_NAME).and(words.next())?, words.next()?);
    let _ = set_parent_process_death_signal(Some(Signal::KILL));
    if parent != *std::os::unix::process::parent_id().to_string() {
        return Some(CANNOT_RUN.into());
    }
    let error = Command::new(&name).args(words).exec();
    let name = name.to_string_lossy();
    let hint = if name.ends_with(".py") { "; put python3 before a script's name" } else { "" };
    output::error(&anyhow::anyhow!("cannot run '{}': {error}{hint}", printable(&name)));
    Some(if error.kind() == io::ErrorKind::NotFound { NOT_FOUND } else { CANNOT_RUN }.into())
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

/// Returns the exit status, and whether a signal asked the program to stop.
///
/// Only this thread reaps the child, so no signal goes to a process that has taken its number.
fn pass_signals(
    mut child: Child,
    group: Group,
    mut signals: SignalsInfo<WithRawSiginfo>,
    remote: &Remote,
) -> io::Result<(ExitStatus, bool)> {
    let pid = Pid::from_child(&child);
    // A terminal signals its whole foreground group, but tells only the session's leader that it has closed.
    let is_leader = own_status("NSsid") == own_status("NSpid");
    let mut last_stop: Option<(i32, Instant)> = None;
    let mut was_told_to_stop = false;
    loop {
        if let Some(status) = child.try_wait()? {
            return Ok((status, was_told_to_stop));
        }
        // The shell knows only of us, so we stop whenever job control has stopped the program.
        if is_suspended(pid) {
            remote.suspend();
        }
        for info in signals.wait() {
            let number = info.si_signo;
            was_told_to_stop |= TERM_SIGNALS.contains(&number);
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

/// Whether job control has stopped the program since the last call.
fn is_suspended(pid: Pid) -> bool {
    let status = waitid(WaitId::Pid(pid), WaitIdOptions::STOPPED | WaitIdOptions::NOHANG).ok().flatten();
    matches!(status.and_then(|status| status.stopping_signal()), Some(SIGTSTP | SIGTTIN | SIGTTOU))
}

pub enum Ending {
    Exit(u8),
    Signal(i32),
}

impl Ending {
    pub fn has_started(&self) -> bool {
        !matches!(self, Self::Exit(CANNOT_RUN | NOT_FOUND))
    }

    /// Ends this process the same way.
    pub fn pass_on(self) -> ExitCode {
        match self {
            Self::Exit(status) => status.into(),
            Self::Signal(signal) => {
                // Write no core file, because it would replace the program's.
                let _ = setrlimit(Resource::Core, Rlimit { current: Some(0), maximum: Some(0) });
                let _ = low_level::emulate_default_handler(signal);
                (KILLED | signal as u8).into()
            }
        }
    }
}
