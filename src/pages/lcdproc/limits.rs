//! What clients may use. docs/reference/lcdproc.md states the same figures.

pub const CLIENTS: usize = 256;

pub const LINE_BYTES: usize = 8192;
/// In a line, with the command.
pub const WORDS: usize = 256;
/// Beyond what the kernel holds.
pub const UNREAD_BYTES: usize = 256 << 10;
/// For all of one client's screens, widgets and menu items.
pub const STORED_BYTES: usize = 512 << 10;

/// For each client.
pub const SCREENS: usize = 128;
/// For each screen, with those in its frames.
pub const WIDGETS: usize = 1024;
pub const FRAME_DEPTH: usize = 8;
/// Of the widgets that are in view at one moment. Turning text into cells takes time that others wait for.
pub const DRAWN_TEXT_BYTES: usize = 32 << 10;

/// For each client.
pub const MENU_ITEMS: usize = 1024;
pub const MENU_DEPTH: usize = 16;
/// The characters of a text that is entered by keys.
pub const ENTRY_LENGTH: usize = 1024;
