//! The limits on clients. docs/reference/lcdproc.md states the same figures.

pub const CLIENTS: usize = 256;

pub const LINE_BYTES: usize = 8192;
/// Words in a line, including the command.
pub const WORDS: usize = 256;
/// Replies that a client has not read, beyond the kernel's buffer.
pub const UNREAD_BYTES: usize = 256 << 10;
/// Memory for all of one client's screens, widgets and menu items.
pub const STORED_BYTES: usize = 512 << 10;

/// Screens for each client.
pub const SCREENS: usize = 128;
/// Widgets for each screen, including those in its frames.
pub const WIDGETS: usize = 1024;
pub const FRAME_DEPTH: usize = 8;
/// Text in the widgets that are visible at once. It is limited because drawing it delays other clients.
pub const DRAWN_TEXT_BYTES: usize = 32 << 10;

/// Menu items for each client.
pub const MENU_ITEMS: usize = 1024;
pub const MENU_DEPTH: usize = 16;
/// Characters in a text that is entered with keys.
pub const ENTRY_LENGTH: usize = 1024;
