//! Text as it arrives, in constant memory.

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::os::fd::AsFd;
use std::path::Path;
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use rustix::event::PollFd;

use super::{output, wrong_input};
use crate::cli::session::{Output, Session, Stopped, Wake, Work, readable};
use crate::text::{Decoder, MAX_FILE_BYTES};

/// Small enough that a command waiting for the display hardly notices one being worked through.
const CHUNK: usize = 4096;
pub const MAX_LINE: usize = 64 * 1024;
/// However fast the input comes, the display is painted this often.
const MAX_FRAME_TIME: Duration = Duration::from_millis(250);
/// The moment that a fast writer needs to refill a pipe.
const REFILL_TIME: Duration = Duration::from_millis(2);

pub struct Stream {
    file: File,
    name: String,
    decoder: Decoder,
    text: String,
    ended: bool,
}

impl Stream {
    pub fn stdin() -> Result<Self> {
        let file = io::stdin().as_fd().try_clone_to_owned().context("cannot read standard input")?;
        Ok(Self::new(file.into(), "standard input".into()))
    }

    pub fn open(path: &Path) -> Result<Self> {
        let name = path.display().to_string();
        match File::open(path).and_then(|file| Ok((file.metadata()?, file))) {
            Ok((found, _)) if found.is_dir() => wrong_input!("{name} is a folder; name a file in it"),
            Ok((found, _)) if found.len() > MAX_FILE_BYTES => {
                wrong_input!(
                    "{name} is larger than 1 MiB; if it is the right file, give it on standard input"
                )
            }
            Ok((_, file)) => Ok(Self::new(file, name)),
            Err(error) => wrong_input!("cannot read {name}: {error}"),
        }
    }

    fn new(file: File, name: String) -> Self {
        Self { file, name, decoder: Decoder::default(), text: String::new(), ended: false }
    }

    /// For [`Session::stay`].
    pub fn work(&self) -> Result<Work> {
        Ok(Work::Input(self.file.try_clone().with_context(|| format!("cannot read {}", self.name))?))
    }

    pub fn has_ended(&self) -> bool {
        self.ended
    }

    /// `None` after the end.
    pub fn descriptor(&self) -> Option<PollFd<'_>> {
        (!self.ended).then(|| readable(&self.file))
    }

    /// `Ready` means that there is something to read. Fails with [`Stopped`] on a signal.
    pub fn wait(&self, session: &mut Session, until: Option<Instant>) -> Result<Wake> {
        match session.wait(self.descriptor().as_slice(), until)? {
            Wake::Stopped => Err(Stopped.into()),
            wake => Ok(wake),
        }
    }

    /// Reads once, and then all that a fast writer has ready, up to a frame's worth of time.
    /// `take` is also told whether the text is the last.
    pub fn catch_up(
        &mut self,
        session: &mut Session,
        mut take: impl FnMut(&str, bool) -> Result<()>,
    ) -> Result<()> {
        let start = Instant::now();
        loop {
            self.read(session)?;
            take(&self.text, self.ended)?;
            let Some(descriptor) = self.descriptor().filter(|_| start.elapsed() < MAX_FRAME_TIME) else {
                return Ok(());
            };
            if session.wait_briefly(descriptor, REFILL_TIME)? != Wake::Ready {
                return Ok(());
            }
        }
    }

    fn read(&mut self, session: &mut Session) -> Result<()> {
        if self.file.is_terminal() {
            session.before_input(self.file.as_fd());
            output::keep_drawing();
        }
        let (mut bytes, was_legacy) = ([0; CHUNK], self.decoder.used_legacy());
        self.text.clear();
        match self.file.read(&mut bytes) {
            Ok(0) => {
                self.decoder.finish(&mut self.text);
                self.ended = true;
            }
            Ok(count) => self.decoder.feed(&bytes[..count], &mut self.text),
            Err(error) if matches!(error.kind(), io::ErrorKind::Interrupted | io::ErrorKind::WouldBlock) => {}
            Err(error) => return Err(error).with_context(|| format!("cannot read {}", self.name)),
        }
        if self.decoder.used_legacy() && !was_legacy {
            session.before_output(Output::Stderr)?;
            output::note_legacy_text(&self.name);
        }
        Ok(())
    }
}

/// Splits a [`Stream`] at LF, CRLF or CR, and hands on each line with its number. A line is cut a little past
/// [`MAX_LINE`].
pub struct LineReader {
    stream: Stream,
    splitter: Splitter,
}

impl LineReader {
    pub fn new(stream: Stream) -> Self {
        Self { stream, splitter: Splitter::default() }
    }

    pub fn has_ended(&self) -> bool {
        self.stream.has_ended()
    }

    pub fn descriptor(&self) -> Option<PollFd<'_>> {
        self.stream.descriptor()
    }

    pub fn wait(&self, session: &mut Session, until: Option<Instant>) -> Result<Wake> {
        self.stream.wait(session, until)
    }

    /// Reads once, which blocks unless a wait has said `Ready`.
    pub fn read(&mut self, session: &mut Session, take: impl FnMut(usize, &str)) -> Result<()> {
        self.stream.read(session)?;
        self.splitter.feed(&self.stream.text, self.stream.ended, take);
        Ok(())
    }

    /// As [`Self::read`], but takes all that a fast writer has ready.
    pub fn catch_up(&mut self, session: &mut Session, mut take: impl FnMut(usize, &str)) -> Result<()> {
        self.stream.catch_up(session, |text, is_last| {
            self.splitter.feed(text, is_last, &mut take);
            Ok(())
        })
    }

    /// Waits for input and catches up with it, or for a reload, which may change how the last line looks.
    pub fn wait_for_news(&mut self, session: &mut Session, take: impl FnMut(usize, &str)) -> Result<Wake> {
        loop {
            match self.wait(session, None)? {
                Wake::Ready => return self.catch_up(session, take).map(|()| Wake::Ready),
                Wake::Reloaded => return Ok(Wake::Reloaded),
                _ => {}
            }
        }
    }
}

/// Calls `show` with the latest line of standard input until that ends. No input at all is one empty line.
pub fn follow_lines(
    session: &mut Session,
    mut show: impl FnMut(&mut Session, &str) -> Result<()>,
) -> Result<()> {
    let stream = Stream::stdin()?;
    session.stay_if_it_works(stream.work()?)?;
    let (mut input, mut latest) = (LineReader::new(stream), None::<String>);
    while !input.has_ended() {
        let mut is_new = false;
        let wake = input.wait_for_news(session, |_, line| {
            line.clone_into(latest.get_or_insert_default());
            is_new = true;
        })?;
        match &latest {
            Some(line) if is_new || wake == Wake::Reloaded => show(session, line)?,
            None if input.has_ended() => show(session, "")?,
            _ => {}
        }
    }
    Ok(())
}

#[derive(Default)]
struct Splitter {
    partial: String,
    after_return: bool,
    count: usize,
}

impl Splitter {
    fn feed(&mut self, text: &str, is_last: bool, mut take: impl FnMut(usize, &str)) {
        for piece in text.split_inclusive(['\n', '\r']) {
            let was_crlf = std::mem::replace(&mut self.after_return, piece.ends_with('\r')) && piece == "\n";
            let text = piece.trim_end_matches(['\n', '\r']);
            if self.partial.len() <= MAX_LINE {
                self.partial.push_str(text);
            }
            if text.len() < piece.len() && !was_crlf {
                self.finish_line(&mut take);
            }
        }
        if is_last && !self.partial.is_empty() {
            self.finish_line(&mut take);
        }
    }

    fn finish_line(&mut self, take: &mut impl FnMut(usize, &str)) {
        self.count += 1;
        take(self.count, &self.partial);
        self.partial.clear();
    }
}
