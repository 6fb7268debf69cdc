//! A thread whose end `poll` can see. Child processes are watched with one, since a pidfd needs Linux 5.3 and a
//! systemd that knows the call.

use std::io;
use std::os::unix::net::UnixStream;
use std::thread::{Builder, JoinHandle};

/// Runs `work` on a thread. The socket becomes readable when `work` has returned.
pub fn spawn_watched<T: Send + 'static>(
    work: impl FnOnce() -> T + Send + 'static,
) -> io::Result<(UnixStream, JoinHandle<T>)> {
    let (ended, running) = UnixStream::pair()?;
    let thread = Builder::new().spawn(move || {
        let _running = running;
        work()
    })?;
    Ok((ended, thread))
}
