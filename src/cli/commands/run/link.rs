//! The pipe that the stand-in modules write to, and the thread that reads it.
//!
//! All of the program's processes share one pipe, so their bytes arrive in the order sent. A message is a letter, an
//! address or pin, a bus in two bytes with the low one first, a length, and that many bytes. `W` writes the bytes to an
//! address, and `P` sets a pin's level. `R` reads an address and `G` a pin: their bytes are the name of an abstract
//! datagram socket for the one-byte answer, and then the register, if there is one.

use std::fs::File;
use std::io::{self, Read};
use std::os::fd::{AsFd, AsRawFd, BorrowedFd, OwnedFd, RawFd};
use std::os::linux::net::SocketAddrExt;
use std::os::unix::net::{SocketAddr, UnixDatagram, UnixStream};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::JoinHandle;
use std::time::Instant;

use rustix::event::{EventfdFlags, eventfd, poll};
use rustix::pipe::{PipeFlags, pipe_with};

use super::emulator::{Call, Emulator};
use crate::cli::session::readable;

const HEADER_BYTES: usize = 5;
/// The length of the name that Linux makes up for an abstract socket.
const NAME_BYTES: usize = 5;
/// What a pipe holds, so that one read empties it.
const READ_BYTES: usize = 64 * 1024;

struct Shared {
    emulator: Mutex<Emulator>,
    /// An eventfd, which is set while there is a finished screen to take.
    wake_up: OwnedFd,
}

impl Shared {
    fn emulator(&self) -> MutexGuard<'_, Emulator> {
        self.emulator.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Readable when the emulator has a finished screen.
pub struct Link {
    shared: Arc<Shared>,
    thread: JoinHandle<()>,
    /// The program opens the pipe through our descriptor in /proc, which other users cannot.
    writer: OwnedFd,
    /// Closing this ends the thread.
    stop: UnixStream,
}

impl Link {
    pub fn start(emulator: Emulator) -> io::Result<Self> {
        let wake_up = eventfd(0, EventfdFlags::CLOEXEC | EventfdFlags::NONBLOCK)?;
        let shared = Arc::new(Shared { emulator: Mutex::new(emulator), wake_up });
        let (reader, writer) = pipe_with(PipeFlags::CLOEXEC | PipeFlags::NONBLOCK)?;
        let (stop, stopped) = UnixStream::pair()?;
        let (theirs, answers) = (Arc::clone(&shared), UnixDatagram::unbound()?);
        answers.set_nonblocking(true)?;
        let thread =
            std::thread::Builder::new().spawn(move || serve(reader.into(), &answers, &stopped, &theirs))?;
        Ok(Self { shared, thread, writer, stop })
    }

    pub fn pipe(&self) -> RawFd {
        self.writer.as_raw_fd()
    }

    /// The program waits while this is held.
    pub fn emulator(&self) -> MutexGuard<'_, Emulator> {
        let _ = rustix::io::read(&self.shared.wake_up, &mut [0; 8]);
        self.shared.emulator()
    }

    /// Reads what has been sent so far, and closes the pipe.
    pub fn finish(self) -> Emulator {
        drop(self.stop);
        let _ = self.thread.join();
        std::mem::take(&mut self.shared.emulator())
    }
}

impl AsFd for Link {
    fn as_fd(&self) -> BorrowedFd<'_> {
        self.shared.wake_up.as_fd()
    }
}

/// Only this thread decides that the program is silent, because only it knows that the pipe is empty.
fn serve(mut pipe: File, answers: &UnixDatagram, stopped: &UnixStream, shared: &Shared) {
    let (mut buffer, mut unread) = (vec![0; READ_BYTES], Vec::new());
    loop {
        let left = shared.emulator().due().map(|due| due.saturating_duration_since(Instant::now()));
        let mut watched = [readable(stopped), readable(&pipe)];
        let _ = poll(&mut watched, left.and_then(|left| left.try_into().ok()).as_ref());
        let (is_last, now) = (!watched[0].revents().is_empty(), Instant::now());
        let count = pipe.read(&mut buffer).unwrap_or(0);
        unread.extend(&buffer[..count]);

        let mut emulator = shared.emulator();
        if count == 0 {
            emulator.note_silence(now);
        }
        let mut rest = &unread[..];
        while let Some((header, bytes, after)) = split_message(rest) {
            rest = after;
            let answer = call(header, bytes).and_then(|call| emulator.call(call, now));
            if let Some((answer, name)) = answer.zip(bytes.get(..NAME_BYTES)) {
                let _ =
                    SocketAddr::from_abstract_name(name).and_then(|to| answers.send_to_addr(&[answer], &to));
            }
        }
        unread.drain(..unread.len() - rest.len());
        if emulator.finished.is_some() {
            let _ = rustix::io::write(&shared.wake_up, &1u64.to_ne_bytes());
        }
        if is_last {
            return;
        }
    }
}

fn split_message(bytes: &[u8]) -> Option<([u8; HEADER_BYTES], &[u8], &[u8])> {
    let (&header, rest) = bytes.split_first_chunk::<HEADER_BYTES>()?;
    let [.., length] = header;
    let (bytes, after) = rest.split_at_checked(length.into())?;
    Some((header, bytes, after))
}

fn call([letter, number, bus_low, bus_high, _]: [u8; HEADER_BYTES], bytes: &[u8]) -> Option<Call<'_>> {
    let place = (u16::from_le_bytes([bus_low, bus_high]).into(), number);
    match letter {
        b'W' => Some(Call::Write(place, bytes)),
        b'R' => Some(Call::Read(place, bytes.get(NAME_BYTES).copied())),
        b'P' => Some(Call::SetPin(number, bytes.first().copied())),
        b'G' => Some(Call::ReadPin(number)),
        _ => None,
    }
}
