//! The server's sockets. They never block, and each gets a limited share of every wake-up.

use std::collections::BTreeMap;
use std::io::{self, ErrorKind, Read, Write};
use std::net::TcpStream;
use std::os::fd::AsRawFd;
use std::time::{Duration, Instant};

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::net::sockopt;
use rustix::process::{Resource, getrlimit};

use super::charset::Charset;
use super::client::{ClientId, Stage};
use super::clients::Clients;
use super::limits;
use super::linger::Linger;
use super::listen::{ListenAddress, Listeners};
use crate::error::Result;
use crate::linux::key::Key;
use crate::pages::{Canvas, Drawing, KeyUse, Page, PageId, PageSource};

/// The most bytes read from one client, and the most new clients accepted, in one wake-up.
const READ_BYTES: usize = 4096;
const ACCEPTS: usize = 32;

/// Limits the kernel's buffer, which would otherwise grow to megabytes for a client that does not read.
const SEND_BUFFER_BYTES: usize = 64 << 10;

/// After this much silence the kernel starts to ask whether a client's machine is still there.
const KEEPALIVE: Duration = Duration::from_secs(60);
const KEEPALIVE_INTERVAL: Duration = Duration::from_secs(10);

/// How long to stop accepting when descriptors run out. The listener stays ready, so the loop would otherwise spin.
const ACCEPT_PAUSE: Duration = Duration::from_secs(1);

/// Descriptors that clients may not use, so that the display, its folder and the readings can be opened.
const SPARE_DESCRIPTORS: u64 = 12;

#[derive(Debug)]
pub struct Server {
    listeners: Listeners,
    paused_until: Option<Instant>,
    streams: BTreeMap<ClientId, TcpStream>,
    clients: Clients,
    linger: Linger,
}

impl Server {
    /// Takes any sockets that systemd passed. Call it before any thread starts.
    pub fn new() -> Result<Self> {
        let (listeners, clients) = (Listeners::activated()?, Clients::new(0, 0));
        Ok(Self {
            listeners,
            paused_until: None,
            streams: BTreeMap::new(),
            clients,
            linger: Linger::default(),
        })
    }

    /// Sets the size that `hello` is answered with, and how lines that are not UTF-8 are read.
    pub fn configure(&mut self, cols: usize, rows: usize, charset: Charset) {
        self.clients.configure(cols, rows, charset);
    }

    /// Listens on `address`, unless systemd passed sockets. Clients are disconnected only if it stops listening
    /// altogether.
    pub fn listen(&mut self, address: Option<ListenAddress>) -> Result<()> {
        self.listeners.move_to(address)?;
        if !self.is_listening() {
            for id in std::mem::take(&mut self.streams).into_keys() {
                self.clients.disconnect(id);
            }
        }
        Ok(())
    }

    pub fn is_listening(&self) -> bool {
        !self.listeners.sockets().is_empty()
    }

    pub fn warnings(&self) -> Vec<String> {
        self.listeners.warnings().collect()
    }

    fn disconnect(&mut self, id: ClientId) {
        self.streams.remove(&id);
        self.clients.disconnect(id);
    }

    /// The clients that have sent something or disconnected, and the listeners with a new connection.
    fn ready(&self) -> (Vec<ClientId>, Vec<usize>) {
        let mut descriptors = self.descriptors();
        if descriptors.is_empty() || poll(&mut descriptors, Some(&Timespec::default())).is_err() {
            return Default::default();
        }
        let is_ready = |descriptor: &PollFd| !(descriptor.revents() - PollFlags::OUT).is_empty();
        let (streams, listeners) = descriptors.split_at(self.streams.len());
        let clients = self.streams.keys().zip(streams).filter(|(_, stream)| is_ready(stream));
        let listeners = (0..listeners.len()).filter(|&index| is_ready(&listeners[index]));
        (clients.map(|(&id, _)| id).collect(), listeners.collect())
    }

    fn accept(&mut self, listener: usize, now: Instant) {
        for _ in 0..ACCEPTS {
            match self.listeners.sockets()[listener].accept() {
                Ok((stream, _)) => self.admit(stream),
                Err(error) if error.kind() == ErrorKind::ConnectionAborted => {}
                Err(error) => {
                    self.paused_until = (!is_for_now(&error)).then(|| now + ACCEPT_PAUSE);
                    return;
                }
            }
        }
    }

    fn admit(&mut self, mut stream: TcpStream) {
        if stream.set_nonblocking(true).is_err() {
            return;
        }
        if self.streams.len() >= limits::CLIENTS || takes_a_last_descriptor(&stream) {
            // Make room by dropping a connection that never said hello.
            match self.streams.keys().find(|&&id| self.clients.stage(id) == Stage::New) {
                Some(&silent) => {
                    self.disconnect(silent);
                    // Move the new client to the freed descriptor, so that the spare ones stay free.
                    stream = stream.try_clone().unwrap_or(stream);
                }
                None => {
                    let _ = stream
                        .write(format!("huh? there may be {} clients\n", self.streams.len()).as_bytes());
                    return;
                }
            }
        }
        // Errors are ignored, because these options are not essential.
        let _ = stream.set_nodelay(true);
        let _ = sockopt::set_socket_send_buffer_size(&stream, SEND_BUFFER_BYTES);
        let _ = sockopt::set_socket_keepalive(&stream, true);
        let _ = sockopt::set_tcp_keepidle(&stream, KEEPALIVE);
        let _ = sockopt::set_tcp_keepintvl(&stream, KEEPALIVE_INTERVAL);
        self.streams.insert(self.clients.connect(), stream);
    }

    fn read(&mut self, id: ClientId, now: Instant) {
        let Some(stream) = self.streams.get_mut(&id) else { return };
        let mut bytes = [0; READ_BYTES];
        match stream.read(&mut bytes) {
            Ok(count @ 1..) => self.clients.receive(id, &bytes[..count], now),
            Err(error) if is_for_now(&error) => {}
            _ => self.disconnect(id),
        }
    }

    /// Sends what each socket has room for. A failed socket becomes readable, and is dropped then.
    fn send(&mut self) {
        for (&id, stream) in &mut self.streams {
            if let Some(replies) = self.clients.replies(id).filter(|replies| !replies.unsent().is_empty()) {
                replies.mark_sent(stream.write(replies.unsent()).unwrap_or(0));
            }
        }
    }

    fn drop_leavers(&mut self) {
        self.streams.retain(|&id, _| {
            let unread = self.clients.replies(id).map_or(0, |replies| replies.unsent().len());
            let remains = self.clients.stage(id) != Stage::Leaving && unread <= limits::UNREAD_BYTES;
            if !remains {
                self.clients.disconnect(id);
            }
            remains
        });
    }
}

/// Descriptors are given out lowest first, so a high number means that few are left.
fn takes_a_last_descriptor(stream: &TcpStream) -> bool {
    let number = u64::try_from(stream.as_raw_fd()).unwrap_or(0);
    getrlimit(Resource::Nofile).current.is_some_and(|limit| number + SPARE_DESCRIPTORS >= limit)
}

fn is_for_now(error: &io::Error) -> bool {
    matches!(error.kind(), ErrorKind::WouldBlock | ErrorKind::Interrupted)
}

impl PageSource for Server {
    fn descriptors(&self) -> Vec<PollFd<'_>> {
        let streams = self.streams.iter().map(|(&id, stream)| {
            let room = if self.clients.has_replies(id) { PollFlags::OUT } else { PollFlags::empty() };
            PollFd::new(stream, PollFlags::IN | room)
        });
        let listeners = if self.paused_until.is_none() { self.listeners.sockets() } else { &[] };
        streams.chain(listeners.iter().map(|listener| PollFd::new(listener, PollFlags::IN))).collect()
    }

    fn update(&mut self, now: Instant) -> Option<Instant> {
        self.paused_until.take_if(|until| *until <= now);
        let (clients, listeners) = self.ready();
        for id in clients {
            self.read(id, now);
        }
        let expiry = self.clients.expire(now);
        self.clients.release_notices(now);
        self.send();
        self.drop_leavers();
        for listener in listeners {
            self.accept(listener, now);
        }
        let lingers_until = self.linger.update(&self.clients.pages(), now);
        [expiry, self.paused_until, lingers_until].into_iter().flatten().min()
    }

    fn wake_up_after_show(&self) -> Option<Instant> {
        self.clients.next_notice()
    }

    fn pages(&self) -> Vec<Page> {
        self.linger.page().map_or_else(|| self.clients.pages(), |page| vec![page])
    }

    fn show(&mut self, page: Option<PageId>, now: Instant) {
        self.linger.forget();
        self.clients.show(page, now);
    }

    fn draw(&mut self, page: PageId, canvas: Canvas, now: Instant) -> Drawing {
        if let Some(drawing) = self.linger.drawing(page) {
            return drawing;
        }
        let drawing = self.clients.draw(page, canvas, now);
        if let Some(drawn) = self.clients.pages().into_iter().find(|other| other.id == page) {
            self.linger.note_drawn(drawn, &drawing);
        }
        drawing
    }

    fn press(&mut self, key: Key, now: Instant) -> KeyUse {
        self.linger.forget();
        let key_use = self.clients.press(key, now);
        self.send();
        key_use
    }
}
