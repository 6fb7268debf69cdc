//! One screen of a client: its options, its widgets and its clock.

use std::collections::BTreeSet;
use std::time::{Duration, Instant};

use super::limits;
use super::line::Word;
use super::widget::{Kind, Widget, Widgets};
use crate::error::{Result, refuse};
use crate::linux::key::Key;
use crate::pages::{Cursor, Page, PageId, Priority};

/// The protocol's unit of time.
pub const TICK: Duration = Duration::from_millis(125);

const DEFAULT_TICKS: u32 = 32;

/// The display's size, in cells.
#[derive(Clone, Copy, Debug)]
pub struct Size {
    pub cols: usize,
    pub rows: usize,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum BacklightMode {
    /// The screen does not decide: the client's setting applies, or else the user's.
    #[default]
    Open,
    On,
    Off,
    Blink,
    Flash,
}

impl BacklightMode {
    pub fn set(&mut self, word: &Word) -> Result<()> {
        let toggled = if *self == Self::Off { Self::On } else { Self::Off };
        *self = word.one_of(&[
            ("on", Self::On),
            ("off", Self::Off),
            ("toggle", toggled),
            ("open", Self::Open),
            ("blink", Self::Blink),
            ("flash", Self::Flash),
        ])?;
        Ok(())
    }
}

/// A clock that runs only while its screen is shown, so that long text continues from where its last turn ended.
#[derive(Debug, Default)]
pub struct ScreenClock {
    before: Duration,
    running_since: Option<Instant>,
}

impl ScreenClock {
    pub fn start(&mut self, now: Instant) {
        self.running_since = Some(now);
    }

    pub fn stop(&mut self, now: Instant) {
        *self = Self { before: self.elapsed(now), running_since: None };
    }

    pub fn is_running(&self) -> bool {
        self.running_since.is_some()
    }

    pub fn tick(&self, now: Instant) -> i64 {
        (self.elapsed(now).as_millis() / TICK.as_millis()) as i64
    }

    /// The time at which the clock will read `elapsed`, or `None` while it is stopped.
    pub fn time_of(&self, elapsed: Duration) -> Option<Instant> {
        self.running_since?.checked_add(elapsed.saturating_sub(self.before))
    }

    fn elapsed(&self, now: Instant) -> Duration {
        self.before + self.running_since.map_or(Duration::ZERO, |since| now.saturating_duration_since(since))
    }
}

#[derive(Debug)]
pub struct ClientScreen {
    pub id: Vec<u8>,
    pub page: PageId,
    pub widgets: Widgets,
    /// A screen that is taller than the display scrolls.
    pub height: i64,
    /// The length of its turn, in ticks.
    pub ticks: u32,
    pub heartbeat: bool,
    pub backlight: BacklightMode,
    pub cursor: Cursor,
    /// The keys that it gets while it is shown.
    pub keys: BTreeSet<Key>,
    pub clock: ScreenClock,
    /// `None` means that the screen is hidden.
    priority: Option<Priority>,
    /// When it times out, by its own clock.
    expiry: Option<Duration>,
}

impl ClientScreen {
    pub fn new(id: Vec<u8>, page: PageId) -> Self {
        Self {
            id,
            page,
            widgets: Widgets::default(),
            height: 0,
            ticks: DEFAULT_TICKS,
            heartbeat: false,
            backlight: BacklightMode::Open,
            cursor: Cursor { row: 0, col: 0, underline: false, blink: false },
            keys: BTreeSet::new(),
            clock: ScreenClock::default(),
            priority: Some(Priority::Info),
            expiry: None,
        }
    }

    pub fn as_page(&self) -> Option<Page> {
        Some(Page { id: self.page, priority: self.priority?, duration: TICK * self.ticks })
    }

    /// When the screen times out, if it stays shown.
    pub fn expires(&self) -> Option<Instant> {
        self.clock.time_of(self.expiry?)
    }

    pub fn stored_bytes(&self) -> usize {
        size_of::<Self>() + self.id.len() + self.widgets.stored_bytes()
    }

    /// Sets one option of `screen_set`, taking its value from `rest`.
    pub fn set<'a>(
        &mut self,
        option: &Word,
        rest: &mut impl Iterator<Item = &'a Word>,
        size: Size,
        now: Instant,
    ) -> Result<()> {
        let mut value = || match rest.next() {
            Some(value) => Ok(value),
            None => refuse!("{} needs a value", option.quoted()),
        };
        let positive = |word: &Word| u32::try_from(word.number()).ok().filter(|&number| number > 0);
        match option.option() {
            // These are ignored: a screen's name is never shown, and its width is always the display's.
            "name" | "wid" => drop(value()?),
            "hgt" => self.height = value()?.number().into(),
            "priority" => self.priority = priority(value()?)?,
            "duration" => self.ticks = positive(value()?).unwrap_or(self.ticks),
            "timeout" => self.expiry = positive(value()?).map(|ticks| self.clock.elapsed(now) + TICK * ticks),
            // Accept any word here and for the cursor, because LCDd does and clients rely on it.
            "heartbeat" => match value()?.keyword() {
                "on" => self.heartbeat = true,
                "off" | "open" => self.heartbeat = false,
                _ => {}
            },
            "backlight" => self.backlight.set(value()?)?,
            "cursor" => {
                (self.cursor.underline, self.cursor.blink) = match value()?.keyword() {
                    "off" => (false, false),
                    "on" => (true, true),
                    "under" => (true, false),
                    "block" => (false, true),
                    _ => return Ok(()),
                }
            }
            "cursor_x" => self.cursor.col = cursor_place(value()?, size.cols)?,
            "cursor_y" => self.cursor.row = cursor_place(value()?, size.rows)?,
            _ => refuse!("a screen has no option {}", option.quoted()),
        }
        Ok(())
    }

    pub fn add_widget(&mut self, id: &Word, kind: Kind, frame: Option<&Word>) -> Result<()> {
        // Only a new widget counts towards the limit, since scripts add their widgets again at each update.
        let is_new = self.widgets.find(&id.bytes).is_none();
        if is_new && self.widgets.count() >= limits::WIDGETS {
            refuse!("a screen may have {} widgets", limits::WIDGETS);
        }
        let siblings = match frame {
            None => &mut self.widgets,
            Some(frame) => match self.widgets.find(&frame.bytes) {
                Some((_, depth)) if kind == Kind::Frame && depth + 1 >= limits::FRAME_DEPTH => {
                    refuse!("frames may be {} deep", limits::FRAME_DEPTH)
                }
                Some((found, _)) if found.kind == Kind::Frame => &mut found.children,
                _ => refuse!("there is no frame {}", frame.quoted()),
            },
        };
        if is_new {
            siblings.0.push(Widget::new(id.bytes.clone(), kind));
        }
        Ok(())
    }

    pub fn set_widget(&mut self, id: &Word, words: &[Word], now: Instant) -> Result<()> {
        match self.widgets.find(&id.bytes) {
            Some((widget, _)) => widget.set(words, self.clock.tick(now)),
            None => refuse!("there is no widget {}", id.quoted()),
        }
    }

    pub fn remove_widget(&mut self, id: &Word) -> Result<()> {
        match self.widgets.remove(&id.bytes) {
            Some(_) => Ok(()),
            None => refuse!("there is no widget {}", id.quoted()),
        }
    }
}

fn priority(word: &Word) -> Result<Option<Priority>> {
    match word.number() {
        1..=64 => Ok(Some(Priority::Foreground)),
        65..=192 => Ok(Some(Priority::Info)),
        193.. => Ok(Some(Priority::Background)),
        _ => word.one_of(&[
            ("hidden", None),
            ("background", Some(Priority::Background)),
            ("info", Some(Priority::Info)),
            ("foreground", Some(Priority::Foreground)),
            ("alert", Some(Priority::Alert)),
            ("input", Some(Priority::Input)),
        ]),
    }
}

fn cursor_place(word: &Word, count: usize) -> Result<usize> {
    match usize::try_from(word.number()) {
        Ok(place) if (1..=count).contains(&place) => Ok(place - 1),
        _ => refuse!("the cursor's place is from 1 to {count}, not {}", word.quoted()),
    }
}
