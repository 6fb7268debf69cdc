//! One process's share of a display's keys.

use std::io::{self, Read};
use std::net::Shutdown;
use std::os::fd::{AsFd, BorrowedFd};
use std::os::unix::net::UnixStream;
use std::path::PathBuf;
use std::sync::mpsc::{self, Receiver};
use std::sync::{Arc, RwLock};

use super::message::{KEYS_TOPIC, Message, Serial};
use super::reader::{KeyReader, Shared, going_without};
use super::source::KeySource;
use crate::error::{Error, Result};
use crate::linux::key::Key;
use crate::linux::settings::Settings;
use crate::linux::store::Store;

/// What the keys are wanted for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Listener {
    /// `status`. It gets the keys that no other listener is there for.
    Pages,
    /// `status --listen`. Where there is no Escape key, a long Enter stands in for it.
    PagesWithMenu,
    Menu,
    /// `keys`. A key that is held counts once.
    Printer,
}

impl Listener {
    /// Each key goes to the newest listener of the highest rank.
    pub fn rank(self) -> u8 {
        if self.is_service() { 0 } else { 1 }
    }

    pub fn is_service(self) -> bool {
        matches!(self, Self::Pages | Self::PagesWithMenu)
    }
}

/// Sends keys to the listener on top. False if there is none.
pub fn press(store: &Store, keys: &[Key]) -> bool {
    store.post_to_top(KEYS_TOPIC, &keys.iter().map(|&key| Message::Press(key).to_byte()).collect::<Vec<_>>())
}

/// Reads the key hardware, and turns the messages of [`KEYS_TOPIC`] into keys. It is readable when it has a notice.
pub struct Keypad {
    listener: Listener,
    /// The saved screen of the display that the keys are posted to.
    display: PathBuf,
    sources: Vec<KeySource>,
    shared: Arc<Shared>,
    /// The other end of the readers' socket.
    socket: UnixStream,
    notices: Receiver<String>,
    /// An Enter that is being held, and may still become a long press.
    undecided: Option<Serial>,
}

impl Keypad {
    /// A source that fails gives a notice, and is retried. If all sources fail, that is an error, except for `status`.
    pub fn open(settings: &Settings, store: &Store, listener: Listener) -> Result<Self> {
        Self::with_sources(KeySource::all(settings), store, listener)
    }

    pub(super) fn with_sources(sources: Vec<KeySource>, store: &Store, listener: Listener) -> Result<Self> {
        let (socket, their_socket) = UnixStream::pair().map_err(failure)?;
        [&socket, &their_socket].iter().try_for_each(|end| end.set_nonblocking(true)).map_err(failure)?;
        let (sender, notices) = mpsc::channel();
        let keypad = Self {
            listener,
            display: store.path(),
            sources,
            shared: Arc::new(Shared { socket: their_socket, notices: sender, open_sources: RwLock::new(()) }),
            socket,
            notices,
            undecided: None,
        };
        let mut problems = Vec::new();
        for source in &keypad.sources {
            let (started, outcome) = mpsc::channel();
            let reader = KeyReader::new(source.clone(), store.clone(), Arc::clone(&keypad.shared), started);
            std::thread::Builder::new().name("keys".into()).spawn(|| reader.run()).map_err(failure)?;
            problems.extend(outcome.recv().ok().and_then(Result::err));
        }
        if !listener.is_service() && !problems.is_empty() && problems.len() == keypad.sources.len() {
            return Err(problems.remove(0));
        }
        for problem in &problems {
            let _ = keypad.shared.notices.send(going_without(problem));
        }
        Ok(keypad)
    }

    /// Whether this keypad still matches the settings after a reload.
    pub fn suits(&self, settings: &Settings, store: &Store, listener: Listener) -> bool {
        self.listener == listener && self.sources == KeySource::all(settings) && self.display == store.path()
    }

    pub fn listener(&self) -> Listener {
        self.listener
    }

    pub fn interpret(&mut self, messages: &[u8]) -> Vec<Key> {
        let messages = messages.iter().copied().filter_map(Message::from_byte);
        messages.filter_map(|message| self.key_of(message)).collect()
    }

    /// Notices for the user, each given once.
    pub fn take_notices(&mut self) -> Vec<String> {
        while self.socket.read(&mut [0; 16]).is_ok_and(|bytes| bytes > 0) {}
        self.notices.try_iter().collect()
    }

    fn key_of(&mut self, message: Message) -> Option<Key> {
        match message {
            Message::Press(key) => Some(key),
            Message::Repeat(key) => (self.listener != Listener::Printer).then_some(key),
            Message::EnterDown(serial) if self.needs_long_enter() => {
                self.undecided = Some(serial);
                None
            }
            Message::EnterDown(_) => Some(Key::Enter),
            Message::EnterShort(serial) => (self.undecided.take()? == serial).then_some(Key::Enter),
            Message::EnterLong(serial) => (self.undecided.take()? == serial).then_some(Key::Escape),
        }
    }

    fn needs_long_enter(&self) -> bool {
        self.listener == Listener::PagesWithMenu && !self.sources.iter().any(KeySource::has_escape)
    }
}

impl AsFd for Keypad {
    fn as_fd(&self) -> BorrowedFd<'_> {
        self.socket.as_fd()
    }
}

impl Drop for Keypad {
    /// Returns once the hardware is free. A reader that is asleep on a lock ends when it gets that.
    fn drop(&mut self) {
        let _ = self.socket.shutdown(Shutdown::Both);
        drop(self.shared.open_sources.write());
    }
}

fn failure(error: io::Error) -> Error {
    Error::device(format!("cannot listen for keys: {error}")).with_io(error)
}
