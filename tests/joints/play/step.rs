//! What can happen to a display.

/// The number of a step. It also names the process that the step starts, and the text that it writes.
pub type Id = usize;
/// As `lcdctl backlight` takes it.
pub type Light = &'static str;
/// As `lcdctl press` takes them.
pub type Keys = &'static str;

pub const ROWS: usize = 4;
pub const SCROLL_ROW: usize = 2;

#[derive(Clone, Debug, PartialEq)]
pub enum Step {
    Start(Program),
    StatusOnce(Status),
    /// A notification that ends by itself.
    BriefNotify,
    /// A menu that gets Enter while it is suspended, after its time is up.
    LateMenu,
    Line(usize),
    Set,
    /// Another line for a piped `notify` or `set`.
    Feed(Id),
    Backlight(Light, Lasting),
    Press(Keys),
    /// An LCDproc client shows a screen with this light.
    Connect(Light),
    Disconnect,
    Terminate(Id),
    Kill(Id),
    Reload(Id),
    Suspend(Id),
    /// The keys, if any, are pressed just before the process goes on.
    Resume(Id, Keys),
    DamageScreen,
    RemoveFolder,
    /// The fault begins, the step is taken, and the fault ends.
    During(Fault, Box<Step>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fault {
    HeldLock,
    FullFolder,
    Nack(u8),
    Unplugged,
}

/// A brief time is over before the next step, and a long one outlasts the test.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Lasting {
    Forever,
    Brief,
    Long,
}

/// A command that runs until it is stopped.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Program {
    Status(Status),
    Notify {
        piped: bool,
        lights: bool,
    },
    Menu,
    /// It asks for a number from 0 to 2.
    Ask,
    /// `keys --only escape --count 1`.
    EscapeKey,
    Scroll,
    PipedSet,
}

impl Program {
    pub fn is_question(self) -> bool {
        matches!(self, Self::Menu | Self::Ask)
    }
}

/// It has one row, and two pages that only keys turn.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Status {
    pub row: usize,
    pub schedule: Schedule,
    pub page_lights: [Option<Light>; 2],
    pub dark_farewell: bool,
    pub follows_program: bool,
    pub listens: bool,
    /// Whether its first page is an alert that always holds.
    pub alerts: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Schedule {
    #[default]
    None,
    /// It has a `night`, which is not now.
    Day,
    Night,
    /// Its `idle-off` is brief.
    Idle,
    /// Its `idle-off` is long.
    NotYetIdle,
}
