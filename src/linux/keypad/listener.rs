//! One process's share of a display's keys.

use std::io::{self, Read};
use std::net::Shutdown;
use std::os::fd::{AsFd, BorrowedFd};
use std::os::unix::net::UnixStream;
use std::path::PathBuf;
use std::sync::mpsc::{self, Receiver};
use std::sync::{Arc, RwLock};
use std::time::Instant;

use super::filter::{KeyFilter, Pending, Verdict};
use super::message::{KEYS_TOPIC, Message, Serial};
use super::reader::{KeyReader, Shared, going_without};
use super::source::KeySource;
use super::stroke::Stroke;
use crate::error::{Error, Result};
use crate::linux::key::Key;
use crate::linux::settings::Settings;
use crate::linux::store::{Mailbox, Store};

/// What the keys are wanted for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Listener {
    /// `status`. It gets the keys that no other listener is there for.
    Pages,
    /// `status --listen`. Where there is no Escape key, a long Enter stands in for it.
    PagesWithMenu,
    Menu,
    /// `ask`, for which a keypad's keys are characters.
    Typist,
    /// `keys`. A key that is held counts once.
    Printer(KeyFilter),
}

impl Listener {
    /// Each key goes to the newest listener of the highest rank.
    pub fn rank(&self) -> u8 {
        if self.is_service() { 0 } else { 1 }
    }

    pub fn is_service(&self) -> bool {
        matches!(self, Self::Pages | Self::PagesWithMenu)
    }
}

/// Sends keys to the listener on top. False if there is none.
pub fn press(store: &Store, strokes: &[Stroke]) -> bool {
    let messages = strokes.iter().flat_map(|stroke| match *stroke {
        Stroke::Key(key) | Stroke::Repeat(key) => vec![Message::Press(key), Message::Release(key)],
        Stroke::Typed(character) => vec![Message::Typed(character)],
    });
    store.post_to_top(KEYS_TOPIC, &messages.map(Message::to_byte).collect::<Vec<_>>())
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
    pending: Option<Pending>,
    /// Whether the key that went down last was typed, so that its repeats are ignored.
    was_typed: bool,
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
            pending: None,
            was_typed: false,
        };
        let mut problems = Vec::new();
        for source in &keypad.sources {
            let (started, outcome) = mpsc::channel();
            let reader = KeyReader::new(source.clone(), store.clone(), Arc::clone(&keypad.shared), started);
            std::thread::Builder::new().name("keys".into()).spawn(|| reader.run()).map_err(failure)?;
            problems.extend(outcome.recv().ok().and_then(Result::err));
        }
        if !keypad.listener.is_service() && !problems.is_empty() && problems.len() == keypad.sources.len() {
            return Err(problems.remove(0));
        }
        for problem in &problems {
            let _ = keypad.shared.notices.send(going_without(problem));
        }
        Ok(keypad)
    }

    /// Whether this keypad still matches the settings after a reload.
    pub fn suits(&self, settings: &Settings, store: &Store, listener: &Listener) -> bool {
        self.listener == *listener && self.sources == KeySource::all(settings) && self.display == store.path()
    }

    pub fn listener(&self) -> Listener {
        self.listener.clone()
    }

    /// Reads what was posted to `mailbox`, and passes on what this listener does not want.
    pub fn interpret(&mut self, messages: &[u8], mailbox: &Mailbox, now: Instant) -> Vec<Stroke> {
        let (mut strokes, mut unwanted, mut last) = (Vec::new(), Vec::new(), None);
        for message in messages.iter().copied().filter_map(Message::from_byte) {
            if matches!(message, Message::Press(_)) {
                self.was_typed = self.listener == Listener::Typist && last == Some(Message::SameKey);
            }
            last = Some(message);
            let verdict = match &self.listener {
                Listener::Printer(filter) => filter.judge(message, &mut self.pending, now),
                _ => Verdict::Keep(message),
            };
            match verdict {
                Verdict::Keep(message) => strokes.extend(self.stroke_of(message)),
                Verdict::PassOn(messages) => unwanted.extend(messages.into_iter().map(Message::to_byte)),
                Verdict::Drop => {}
            }
        }
        if !unwanted.is_empty() {
            mailbox.post_below(&unwanted);
        }
        strokes
    }

    /// Notices for the user, each given once.
    pub fn take_notices(&mut self) -> Vec<String> {
        while self.socket.read(&mut [0; 16]).is_ok_and(|bytes| bytes > 0) {}
        self.notices.try_iter().collect()
    }

    fn stroke_of(&mut self, message: Message) -> Option<Stroke> {
        match message {
            Message::Press(_) | Message::Repeat(_) if self.was_typed => None,
            Message::Press(key) => Some(Stroke::Key(key)),
            Message::Repeat(key) => {
                (!matches!(self.listener, Listener::Printer(_))).then_some(Stroke::Repeat(key))
            }
            Message::Typed(character) => {
                (self.listener == Listener::Typist).then_some(Stroke::Typed(character))
            }
            Message::EnterDown(serial) if self.needs_long_enter() => {
                self.undecided = Some(serial);
                None
            }
            Message::EnterDown(_) => Some(Stroke::Key(Key::Enter)),
            Message::EnterShort(serial) => {
                (self.undecided.take()? == serial).then_some(Stroke::Key(Key::Enter))
            }
            Message::EnterLong(serial) => {
                (self.undecided.take()? == serial).then_some(Stroke::Key(Key::Escape))
            }
            Message::StillDown(_) | Message::Release(_) | Message::SameKey => None,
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
