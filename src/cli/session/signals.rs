//! Signals as events, so that they never cut a frame short.

use std::fmt;
use std::io::{self, IsTerminal, Read, Write};
use std::os::fd::{AsFd, BorrowedFd};
use std::os::unix::net::UnixStream;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};

use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM, SIGTSTP};
use signal_hook::{flag, low_level};

/// The error that a wait returns after a signal to stop. It unwinds the command, but is not reported as a failure.
#[derive(Debug)]
pub struct Stopped;

impl fmt::Display for Stopped {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("stopped by a signal")
    }
}

impl std::error::Error for Stopped {}

/// Turns [`Stopped`] into success.
pub fn unless_stopped(result: anyhow::Result<()>) -> anyhow::Result<()> {
    match result {
        Err(error) if error.is::<Stopped>() => Ok(()),
        result => result,
    }
}

/// Readable after a signal, until [`Signals::drain`].
pub struct Signals {
    wake_up: UnixStream,
    waker: Arc<UnixStream>,
    terminated: Arc<AtomicBool>,
    interrupted: Arc<AtomicBool>,
    hung_up: Arc<AtomicBool>,
    suspended: Arc<AtomicBool>,
    had_terminal: bool,
}

impl Signals {
    pub fn catch() -> io::Result<Self> {
        Self::catch_only(&[SIGTERM, SIGINT, SIGHUP, SIGTSTP])
    }

    /// Catches no signal. The session is then stopped and suspended only through its [`Remote`].
    pub(super) fn catch_none() -> io::Result<Self> {
        Self::catch_only(&[])
    }

    fn catch_only(signals: &[i32]) -> io::Result<Self> {
        let (wake_up, waker) = UnixStream::pair()?;
        wake_up.set_nonblocking(true)?;
        let catch = |signal| -> io::Result<_> {
            let caught = Arc::default();
            if signals.contains(&signal) {
                flag::register(signal, Arc::clone(&caught))?;
                low_level::pipe::register(signal, waker.try_clone()?)?;
            }
            Ok(caught)
        };
        Ok(Self {
            terminated: catch(SIGTERM)?,
            interrupted: catch(SIGINT)?,
            hung_up: catch(SIGHUP)?,
            suspended: catch(SIGTSTP)?,
            had_terminal: has_terminal(),
            wake_up,
            waker: waker.into(),
        })
    }

    pub fn drain(&self) {
        while (&self.wake_up).read(&mut [0; 16]).is_ok_and(|bytes| bytes > 0) {}
    }

    pub(super) fn remote(&self) -> Remote {
        Remote {
            terminated: Arc::clone(&self.terminated),
            suspended: Arc::clone(&self.suspended),
            waker: Arc::clone(&self.waker),
        }
    }

    pub fn should_stop(&self) -> bool {
        self.terminated.load(SeqCst) || self.interrupted.load(SeqCst) || self.has_lost_terminal()
    }

    /// SIGHUP asks for a reload, unless it comes because the terminal has closed. Then it is a stop.
    pub fn take_reload(&self) -> bool {
        !self.should_stop() && self.hung_up.swap(false, SeqCst)
    }

    /// After Ctrl-Z, runs `prepare` and then stops the process until it is continued.
    pub fn suspend_if_asked(&self, prepare: impl FnOnce()) {
        if self.suspended.swap(false, SeqCst) {
            prepare();
            let _ = low_level::emulate_default_handler(SIGTSTP);
        }
    }

    /// Dies of Ctrl-C if that is what stopped us, so that a calling script stops too.
    pub fn pass_on_interrupt(&self) {
        if self.interrupted.load(SeqCst) {
            let _ = low_level::emulate_default_handler(SIGINT);
        }
    }

    fn has_lost_terminal(&self) -> bool {
        self.hung_up.load(SeqCst) && self.had_terminal && !has_terminal()
    }
}

/// Stops or suspends a session without a signal, from any thread.
#[derive(Clone)]
pub struct Remote {
    terminated: Arc<AtomicBool>,
    suspended: Arc<AtomicBool>,
    waker: Arc<UnixStream>,
}

impl Remote {
    /// Acts as SIGTERM does, from the next check on.
    pub fn stop(&self) {
        self.terminated.store(true, SeqCst);
    }

    /// Makes SIGTERM and Ctrl-C call [`Self::stop`].
    pub fn stop_on_signals(&self) {
        for signal in [SIGTERM, SIGINT] {
            let _ = flag::register(signal, Arc::clone(&self.terminated));
        }
    }

    /// Acts as Ctrl-Z does.
    pub fn suspend(&self) {
        self.suspended.store(true, SeqCst);
        let _ = (&*self.waker).write(&[0]);
    }

    pub fn cancel_suspension(&self) {
        self.suspended.store(false, SeqCst);
    }
}

impl AsFd for Signals {
    fn as_fd(&self) -> BorrowedFd<'_> {
        self.wake_up.as_fd()
    }
}

/// Checks the standard streams and not `/dev/tty`, because `nohup` redirects only the streams.
fn has_terminal() -> bool {
    io::stdin().is_terminal() || io::stdout().is_terminal() || io::stderr().is_terminal()
}
