//! The loop for commands that show their input as it arrives, in constant memory.

use std::fs::File;
use std::io::{self, Read};
use std::os::fd::AsFd;
use std::os::unix::fs::FileExt;
use std::path::Path;
use std::time::{Duration, Instant};

use anyhow::{Context, Result};

use super::exit::wrong_input;
use super::output;
use super::session::{Event, FirstFrame, Session, Stream, Work, is_readable, readable};
use crate::text::{Decoder, LineSplitter, MAX_FILE_BYTES, SAMPLE_BYTES};

/// The most bytes read at once. It is small, so that other commands do not wait long for the lock.
const CHUNK: usize = 4096;
pub const MAX_LINE: usize = 64 * 1024;
/// The longest time between two frames while input keeps coming.
const MAX_FRAME_TIME: Duration = Duration::from_millis(250);
/// How long to wait for a fast writer to refill the pipe before drawing.
const REFILL_TIME: Duration = Duration::from_millis(2);

/// A command that shows its input.
pub trait Follower {
    /// Takes a line, or a piece of text that is not split into lines. It may be called many times between two calls of
    /// `show`.
    fn take(&mut self, session: &mut Session, piece: Piece) -> Result<()>;

    /// Draws whatever is new. It is called after every wake-up.
    fn show(&mut self, session: &mut Session, event: Event) -> Result<Next>;
}

pub struct Piece<'a> {
    pub text: &'a str,
    /// The line's number, from 1.
    pub number: usize,
    /// Whether the input is known to end here.
    pub is_last: bool,
}

/// When to call [`Follower::show`] again.
pub enum Next {
    /// After more input. If the input has ended, the command ends.
    AfterInput,
    /// After more input, or at this time.
    At(Instant),
    Never,
}

impl From<Option<Instant>> for Next {
    fn from(time: Option<Instant>) -> Self {
        time.map_or(Self::AfterInput, Self::At)
    }
}

/// Runs until the input has ended and the follower has nothing more to show. Without `input`, it is driven by time
/// alone.
pub fn follow(session: &mut Session, mut input: Option<Input>, follower: &mut impl Follower) -> Result<()> {
    let mut event = Event::Ready;
    loop {
        input.take_if(|input| input.has_ended);
        let until = match (follower.show(session, event)?, &input) {
            (Next::Never, _) | (Next::AfterInput, None) => return Ok(()),
            (Next::AfterInput, Some(_)) => None,
            (Next::At(time), _) => Some(time),
        };
        event = session.wait(input.as_ref().map(|input| readable(&input.file)).as_slice(), until)?;
        if let Some(input) = input.as_mut().filter(|input| is_readable(&input.file)) {
            input.catch_up(session, follower)?;
        }
    }
}

pub struct Input {
    file: File,
    name: String,
    decoder: Decoder,
    /// Splits the input into lines. `None` passes the text on as it comes.
    splitter: Option<LineSplitter>,
    count: usize,
    has_ended: bool,
}

impl Input {
    /// Standard input, in whatever pieces it comes.
    pub fn text() -> Result<Self> {
        Ok(Self { splitter: None, ..Self::lines()? })
    }

    /// Standard input, by lines. A line is cut a little past [`MAX_LINE`].
    pub fn lines() -> Result<Self> {
        let file = io::stdin().as_fd().try_clone_to_owned().context("cannot read standard input")?;
        Ok(Self::new(file.into(), "standard input".into()))
    }

    /// Standard input, by lines of up to the length that [`Self::first_lines`] accepts, so that a long line is never
    /// cut silently.
    pub fn whole_lines() -> Result<Self> {
        Self::lines().map(Self::with_whole_lines)
    }

    /// A file, read as [`Self::whole_lines`] reads standard input.
    pub fn whole_lines_of(path: &Path) -> Result<Self> {
        let name = path.display().to_string();
        match File::open(path).and_then(|file| Ok((file.metadata()?, file))) {
            Ok((found, _)) if found.is_dir() => wrong_input!("{name} is a folder; name a file in it"),
            Ok((found, _)) if found.len() > MAX_FILE_BYTES => {
                wrong_input!(
                    "{name} is larger than 1 MiB; if it is the right file, give it on standard input"
                )
            }
            Ok((_, file)) => Ok(Self::new(file, name).with_whole_lines()),
            Err(error) => wrong_input!("cannot read {name}: {error}"),
        }
    }

    fn new(file: File, name: String) -> Self {
        let splitter = Some(LineSplitter::new(MAX_LINE));
        let mut start = [0; SAMPLE_BYTES];
        let is_stored = file.metadata().is_ok_and(|found| found.is_file() && found.len() > 0);
        let length = if is_stored { file.read_at(&mut start, 0).unwrap_or(0) } else { 0 };
        Self {
            file,
            name,
            decoder: Decoder::for_file(&start[..length]),
            splitter,
            count: 0,
            has_ended: false,
        }
    }

    fn with_whole_lines(self) -> Self {
        Self { splitter: Some(LineSplitter::new(MAX_FILE_BYTES as usize)), ..self }
    }

    /// Whether the input is a regular file, rather than a pipe or a terminal.
    pub fn is_file(&self) -> bool {
        self.file.metadata().is_ok_and(|found| found.is_file())
    }

    /// The kind of work to pass to [`Session::run_long`] for this input.
    pub fn work(&self) -> Result<Work> {
        Ok(Work::Input(self.file.try_clone().with_context(|| format!("cannot read {}", self.name))?))
    }

    /// Blocks until `wanted` lines have come, or the input has ended.
    pub fn first_lines(mut self, session: &mut Session, wanted: usize) -> Result<Vec<String>> {
        let (mut lines, mut bytes) = (Vec::new(), 0);
        while lines.len() < wanted && !self.has_ended {
            self.read(session, |_, line| {
                if line.number <= wanted {
                    bytes += line.text.len() as u64 + u64::from(!line.is_last);
                    lines.push(line.text.into());
                }
                Ok(())
            })?;
            if bytes > MAX_FILE_BYTES {
                wrong_input!(
                    "standard input is longer than 1 MiB; `lcdctl print` follows text of any length"
                );
            }
        }
        Ok(lines)
    }

    /// Reads what is ready, for up to one frame's time, so that a fast writer is not slowed by the display.
    fn catch_up(&mut self, session: &mut Session, follower: &mut impl Follower) -> Result<()> {
        let start = Instant::now();
        loop {
            self.read(session, |session, piece| follower.take(session, piece))?;
            if self.has_ended
                || start.elapsed() >= MAX_FRAME_TIME
                || !session.pause(&[readable(&self.file)], Instant::now() + REFILL_TIME)?
            {
                return Ok(());
            }
        }
    }

    fn read(
        &mut self,
        session: &mut Session,
        mut take: impl FnMut(&mut Session, Piece) -> Result<()>,
    ) -> Result<()> {
        let text = self.decode_more(session)?;
        let mut hand_on = |text: &str, is_last| {
            self.count += 1;
            take(session, Piece { text, number: self.count, is_last })
        };
        let Some(splitter) = &mut self.splitter else { return hand_on(&text, self.has_ended) };
        splitter.feed(text.as_bytes(), |line| hand_on(&String::from_utf8_lossy(line), false))?;
        if self.has_ended {
            if let Some(line) = splitter.finish() {
                hand_on(&String::from_utf8_lossy(&line), true)?;
            }
        }
        Ok(())
    }

    fn decode_more(&mut self, session: &mut Session) -> Result<String> {
        let (mut bytes, mut text) = ([0; CHUNK], String::new());
        match session.io(Stream::Input(self.file.as_fd()), || (&self.file).read(&mut bytes))? {
            Ok(0) => {
                self.decoder.finish(&mut text);
                self.has_ended = true;
            }
            Ok(count) => self.decoder.feed(&bytes[..count], &mut text),
            Err(error) if matches!(error.kind(), io::ErrorKind::Interrupted | io::ErrorKind::WouldBlock) => {}
            Err(error) => return Err(error).with_context(|| format!("cannot read {}", self.name)),
        }
        if self.decoder.used_legacy() {
            if let Some(warning) = output::legacy_warning(&self.name) {
                session.warn(&warning)?;
            }
        }
        Ok(text)
    }
}

/// Calls `draw` with the latest line of standard input until that ends. No input at all is one empty line.
pub fn follow_latest_line(
    session: &mut Session,
    draw: impl FnMut(&mut Session, &str) -> Result<()>,
) -> Result<()> {
    let input = Input::lines()?;
    session.run_long(input.work()?, FirstFrame::MustWork)?;
    let mut follower = LatestLine { draw, line: None, is_new: false };
    follow(session, Some(input), &mut follower)?;
    if follower.line.is_none() {
        (follower.draw)(session, "")?;
    }
    Ok(())
}

struct LatestLine<F> {
    draw: F,
    line: Option<String>,
    is_new: bool,
}

impl<F: FnMut(&mut Session, &str) -> Result<()>> Follower for LatestLine<F> {
    fn take(&mut self, _: &mut Session, line: Piece) -> Result<()> {
        line.text.clone_into(self.line.get_or_insert_default());
        self.is_new = true;
        Ok(())
    }

    fn show(&mut self, session: &mut Session, event: Event) -> Result<Next> {
        let is_due = std::mem::take(&mut self.is_new) || event.needs_redraw();
        if let (Some(line), true) = (&self.line, is_due) {
            (self.draw)(session, line)?;
        }
        Ok(Next::AfterInput)
    }
}
