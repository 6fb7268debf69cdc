//! The socket that the stand-ins talk to, and the thread that serves it.
//!
//! A message is a letter, an address or pin, a bus in two bytes with the low one first, a length, and that many
//! bytes. `W` writes them to an address and `P` sets a pin to a level. `R` reads an address, from a register if one is
//! given, and `G` reads a pin: if that is a display's, the answer is one byte.

use std::io::{self, Read, Write};
use std::os::fd::{AsFd, BorrowedFd, OwnedFd};
use std::os::linux::net::SocketAddrExt;
use std::os::unix::net::{SocketAddr, UnixListener, UnixStream};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::JoinHandle;
use std::time::{Instant, SystemTime};

use rustix::event::{EventfdFlags, eventfd, poll};
use rustix::net::sockopt::socket_peercred;
use rustix::process::geteuid;

use super::emulator::{Call, Emulator};
use super::picture::Picture;
use super::wiring::ProgramWiring;
use crate::cli::session::readable;
use crate::driver::hd44780::Geometry;

const HEADER_BYTES: usize = 5;
/// One for each of the program's processes. Any more are refused.
const MAX_CONNECTIONS: usize = 64;
/// More than a socket holds of these small messages, so one read empties it.
const READ_BYTES: usize = 256 * 1024;

/// In the abstract namespace, so that a kill leaves no file.
pub struct Listener {
    socket: UnixListener,
    name: String,
}

impl Listener {
    pub fn bind() -> io::Result<Self> {
        let time = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default();
        let name = format!("lcdctl-run-{}-{}", std::process::id(), time.as_nanos());
        let socket = UnixListener::bind_addr(&SocketAddr::from_abstract_name(&name)?)?;
        socket.set_nonblocking(true)?;
        Ok(Self { socket, name })
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    /// Anybody can reach an abstract socket, so other users are turned away here.
    fn accept_all(&self, connections: &mut Vec<Connection>) {
        while let Ok((socket, _)) = self.socket.accept() {
            let is_ours =
                socket_peercred(&socket).is_ok_and(|peer| peer.uid == geteuid() || peer.uid.is_root());
            if is_ours && connections.len() < MAX_CONNECTIONS && socket.set_nonblocking(true).is_ok() {
                connections.push(Connection { socket, unread: Vec::new() });
            }
        }
    }
}

struct Shared {
    emulator: Mutex<Emulator>,
    /// An eventfd, written when a picture is due sooner than it was.
    wake_up: OwnedFd,
}

impl Shared {
    fn emulator(&self) -> MutexGuard<'_, Emulator> {
        self.emulator.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Readable when it is time to call [`Link::take_picture`] again.
pub struct Link {
    shared: Arc<Shared>,
    thread: JoinHandle<()>,
    /// Closing it ends the thread.
    stop: UnixStream,
}

impl Link {
    pub fn start(listener: Listener, wirings: &[ProgramWiring], geometry: Geometry) -> io::Result<Self> {
        let wake_up = eventfd(0, EventfdFlags::CLOEXEC | EventfdFlags::NONBLOCK)?;
        let shared = Arc::new(Shared { emulator: Mutex::new(Emulator::new(wirings, geometry)), wake_up });
        let (stop, stopped) = UnixStream::pair()?;
        let theirs = Arc::clone(&shared);
        let thread = std::thread::Builder::new().spawn(move || serve(&listener, &stopped, &theirs))?;
        Ok(Self { shared, thread, stop })
    }

    /// The picture that is due, if any, and when the next will be.
    pub fn take_picture(&self, now: Instant) -> (Option<Picture>, Option<Instant>) {
        let _ = rustix::io::read(&self.shared.wake_up, &mut [0; 8]);
        let mut emulator = self.shared.emulator();
        (emulator.take_picture(now), emulator.due())
    }

    /// Takes what has been sent so far, and no more.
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

fn serve(listener: &Listener, stopped: &UnixStream, shared: &Shared) {
    let mut connections: Vec<Connection> = Vec::new();
    let mut buffer = vec![0; READ_BYTES];
    loop {
        let mut watched = vec![readable(stopped), readable(&listener.socket)];
        watched.extend(connections.iter().map(|connection| readable(&connection.socket)));
        // A signal may cut it short, and then nothing is ready.
        let _ = poll(&mut watched, None);
        let [is_last, has_caller] = [0, 1].map(|index| !watched[index].revents().is_empty());
        if is_last || has_caller {
            listener.accept_all(&mut connections);
        }
        // The oldest is read first, so that of two programs in a row the second has the last word.
        connections.retain_mut(|connection| connection.serve(&mut buffer, shared));
        if is_last {
            return;
        }
    }
}

struct Connection {
    socket: UnixStream,
    /// The start of a message.
    unread: Vec<u8>,
}

impl Connection {
    /// Returns false once it has closed, or has sent something that is no message.
    fn serve(&mut self, buffer: &mut [u8], shared: &Shared) -> bool {
        match self.socket.read(buffer) {
            Ok(0) => return false,
            Ok(count) => self.unread.extend(&buffer[..count]),
            Err(error) => {
                return matches!(error.kind(), io::ErrorKind::WouldBlock | io::ErrorKind::Interrupted);
            }
        }
        let (mut emulator, now) = (shared.emulator(), Instant::now());
        let was_due = emulator.due();
        let mut rest = &self.unread[..];
        while let Some((header, bytes, after)) = split_message(rest) {
            let Some(call) = call(header, bytes) else { return false };
            if let Some(answer) = emulator.call(call, now) {
                let _ = self.socket.write(&[answer]);
            }
            rest = after;
        }
        self.unread.drain(..self.unread.len() - rest.len());
        if emulator.due().is_some_and(|due| was_due.is_none_or(|was_due| due < was_due)) {
            let _ = rustix::io::write(&shared.wake_up, &1u64.to_ne_bytes());
        }
        true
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
        b'R' => Some(Call::Read(place, bytes.first().copied())),
        b'P' => Some(Call::SetPin(number, bytes.first().copied())),
        b'G' => Some(Call::ReadPin(number)),
        _ => None,
    }
}
