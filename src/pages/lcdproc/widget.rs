//! Widgets, as `widget_add` and `widget_set` describe them.

use super::draw::ProtocolIcon;
use super::line::Word;
use crate::error::{Result, refuse};

/// A long title's ticks for each step, and its rest at each end, in steps.
pub const TITLE_SPEED: i32 = 2;
pub const TITLE_REST: i64 = 5;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    String,
    Title,
    Hbar,
    Vbar,
    Pbar,
    Icon,
    Scroller,
    Frame,
    Num,
}

impl Kind {
    pub fn parse(word: &Word) -> Result<Self> {
        word.one_of(&[
            ("string", Self::String),
            ("title", Self::Title),
            ("hbar", Self::Hbar),
            ("vbar", Self::Vbar),
            ("pbar", Self::Pbar),
            ("icon", Self::Icon),
            ("scroller", Self::Scroller),
            ("frame", Self::Frame),
            ("num", Self::Num),
        ])
    }

    fn usage(self) -> &'static str {
        match self {
            Self::String => "X Y TEXT",
            Self::Title => "TEXT",
            Self::Hbar | Self::Vbar => "X Y LENGTH",
            Self::Pbar => "X Y WIDTH PROMILLE [BEGIN-LABEL END-LABEL]",
            Self::Icon => "X Y NAME",
            Self::Scroller => "LEFT TOP RIGHT BOTTOM h|v|m SPEED TEXT",
            Self::Frame => "LEFT TOP RIGHT BOTTOM WIDTH HEIGHT h|v SPEED",
            Self::Num => "X DIGIT",
        }
    }
}

/// A cell's position, from 0. The type is wide enough that no sum of a client's numbers overflows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Point {
    pub x: i64,
    pub y: i64,
}

impl Point {
    fn parse(x: &Word, y: &Word) -> Result<Self> {
        Ok(Self { x: i64::from(x.unsigned()?) - 1, y: i64::from(y.unsigned()?) - 1 })
    }

    pub fn moved(self, x: i64, y: i64) -> Self {
        Self { x: self.x + x, y: self.y + y }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Area {
    pub corner: Point,
    pub width: i64,
    pub height: i64,
}

impl Area {
    fn parse([left, top, right, bottom]: [&Word; 4]) -> Result<Self> {
        let (corner, last) = (Point::parse(left, top)?, Point::parse(right, bottom)?);
        Ok(Self { corner, width: (last.x - corner.x + 1).max(0), height: (last.y - corner.y + 1).max(0) })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Horizontal,
    Vertical,
    Marquee,
}

/// What a widget shows.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Content {
    String {
        at: Point,
        text: String,
    },
    Title {
        text: String,
    },
    Hbar {
        at: Point,
        dots: i64,
    },
    Vbar {
        at: Point,
        dots: i64,
    },
    Pbar {
        at: Point,
        width: i64,
        promille: i64,
        labels: [String; 2],
    },
    Icon {
        at: Point,
        icon: &'static ProtocolIcon,
    },
    Scroller {
        area: Area,
        direction: Direction,
        speed: i32,
        text: String,
    },
    /// `length` is the size of its contents, in the direction in which they scroll.
    Frame {
        area: Area,
        direction: Direction,
        speed: i32,
        length: i64,
    },
    Num {
        x: i64,
        digit: i32,
    },
}

impl Content {
    fn parse(kind: Kind, words: &[Word]) -> Result<Self> {
        Ok(match (kind, words) {
            (Kind::String, [x, y, text]) => Self::String { at: Point::parse(x, y)?, text: text.text() },
            (Kind::Title, [text]) => Self::Title { text: text.text() },
            (Kind::Hbar, [x, y, dots]) => Self::Hbar { at: Point::parse(x, y)?, dots: dots.number().into() },
            (Kind::Vbar, [x, y, dots]) => Self::Vbar { at: Point::parse(x, y)?, dots: dots.number().into() },
            (Kind::Pbar, [x, y, width, promille, labels @ ..]) if labels.len() <= 2 => Self::Pbar {
                at: Point::parse(x, y)?,
                width: width.number().into(),
                promille: promille.number().clamp(0, 1000).into(),
                labels: [0, 1].map(|index| labels.get(index).map(Word::text).unwrap_or_default()),
            },
            (Kind::Icon, [x, y, name]) => {
                let Some(icon) = ProtocolIcon::named(name.keyword()) else {
                    refuse!("no icon is called {}", name.quoted())
                };
                Self::Icon { at: Point::parse(x, y)?, icon }
            }
            (Kind::Scroller, [left, top, right, bottom, direction, speed, text]) => Self::Scroller {
                area: Area::parse([left, top, right, bottom])?,
                direction: match direction.bytes.first() {
                    Some(b'h') => Direction::Horizontal,
                    Some(b'v') => Direction::Vertical,
                    Some(b'm') => Direction::Marquee,
                    _ => refuse!("a scroller's direction is h, v or m"),
                },
                speed: speed.number(),
                text: text.text(),
            },
            (Kind::Frame, [left, top, right, bottom, width, height, direction, speed]) => {
                let (width, height) = (width.unsigned()?, height.unsigned()?);
                let (direction, length) = match direction.bytes.first() {
                    Some(b'h') => (Direction::Horizontal, width.into()),
                    Some(b'v') => (Direction::Vertical, height.into()),
                    _ => refuse!("a frame's direction is h or v"),
                };
                let area = Area::parse([left, top, right, bottom])?;
                Self::Frame { area, direction, speed: speed.number(), length }
            }
            (Kind::Num, [x, digit]) => {
                Self::Num { x: i64::from(x.unsigned()?) - 1, digit: digit.unsigned()? }
            }
            _ => refuse!("usage: widget_set SCREEN WIDGET {}", kind.usage()),
        })
    }

    fn texts(&self) -> &[String] {
        match self {
            Self::String { text, .. } | Self::Title { text } | Self::Scroller { text, .. } => {
                std::slice::from_ref(text)
            }
            Self::Pbar { labels, .. } => labels,
            _ => &[],
        }
    }

    fn text_length(&self) -> i64 {
        self.texts().first().map_or(0, |text| text.chars().count() as i64)
    }

    /// The longest that its text can take to scroll to its end.
    fn ticks_to_show(&self) -> i64 {
        let speed = if let Self::Scroller { speed, .. } = self { *speed } else { TITLE_SPEED };
        (self.text_length() + TITLE_REST) * i64::from(speed).max(1)
    }
}

#[derive(Debug)]
pub struct Widget {
    pub id: Vec<u8>,
    pub kind: Kind,
    /// `None` until the client sends `widget_set`.
    pub content: Option<Content>,
    /// The tick at which it starts to move, by its screen's clock.
    pub start: i64,
    /// The tick at which its text last changed length.
    resized: Option<i64>,
    /// The widgets in a frame. Other widgets have none.
    pub children: Widgets,
}

impl Widget {
    pub fn new(id: Vec<u8>, kind: Kind) -> Self {
        Self { id, kind, content: None, start: 0, resized: None, children: Widgets::default() }
    }

    pub fn set(&mut self, words: &[Word], tick: i64) -> Result<()> {
        let content = Content::parse(self.kind, words)?;
        match &self.content {
            None => self.start = tick,
            // Text of the same length keeps its scroll position, since it is probably an update such as a clock's.
            Some(old) if old.text_length() == content.text_length() => {}
            Some(old) => {
                // New text scrolls from its start, unless it changes so often that its end would never be seen.
                if self.resized.is_none_or(|resized| tick - resized >= old.ticks_to_show()) {
                    self.start = tick;
                }
                self.resized = Some(tick);
            }
        }
        self.content = Some(content);
        Ok(())
    }

    fn stored_bytes(&self) -> usize {
        let texts = self.content.iter().flat_map(Content::texts);
        size_of::<Self>() + self.id.len() + texts.map(String::len).sum::<usize>()
    }
}

/// The widgets of a screen or a frame, in the order in which they are drawn. Methods look into frames too.
#[derive(Debug, Default)]
pub struct Widgets(pub Vec<Widget>);

impl Widgets {
    /// The widget, and how many frames are around it.
    pub fn find(&mut self, id: &[u8]) -> Option<(&mut Widget, usize)> {
        self.0.iter_mut().find_map(|widget| {
            if widget.id == id {
                return Some((widget, 0));
            }
            widget.children.find(id).map(|(found, depth)| (found, depth + 1))
        })
    }

    pub fn remove(&mut self, id: &[u8]) -> Option<Widget> {
        match self.0.iter().position(|widget| widget.id == id) {
            Some(index) => {
                let removed = self.0.remove(index);
                // Free the spare capacity, because the limit on a client's memory does not count it.
                self.0.shrink_to_fit();
                Some(removed)
            }
            None => self.0.iter_mut().find_map(|widget| widget.children.remove(id)),
        }
    }

    pub fn count(&self) -> usize {
        self.0.iter().map(|widget| 1 + widget.children.count()).sum()
    }

    pub fn stored_bytes(&self) -> usize {
        self.0.iter().map(|widget| widget.stored_bytes() + widget.children.stored_bytes()).sum()
    }
}
