//! Invariants that several targets share.

use lcdctl::fuzzing::{Geometry, Saved, Screen};
use lcdctl::{Error, ErrorKind};
use unicode_width::UnicodeWidthChar;

/// One panel of each layout in memory.
pub fn geometries() -> [Geometry; 6] {
    ["16x2", "20x4", "40x4", "16x1", "8x1", "40x2"].map(|size| size.parse().unwrap())
}

/// Wrong input has exit status 2, and a message of one line that cannot steer a terminal.
#[track_caller]
pub fn check_refusal(error: &Error) {
    let message = error.to_string();
    assert_eq!(error.kind(), ErrorKind::Input, "{message:?}");
    assert!(!message.is_empty() && !message.contains(char::is_control), "{message:?}");
}

/// The value, if there is one; otherwise the refusal is checked.
#[track_caller]
pub fn accepted<T>(result: lcdctl::Result<T>) -> Option<T> {
    result.inspect_err(check_refusal).ok()
}

/// The panel is whole, with its cursor on the glass.
pub fn check_panel(screen: &Screen) {
    let (panel, rows, cols) = (screen.panel(), screen.geometry().rows(), screen.geometry().cols());
    assert_eq!(panel.rows.len(), rows);
    for row in &panel.rows {
        assert_eq!(row.len(), cols);
        assert!(!row.iter().any(|cell| cell.reads.is_control()), "{:?}", panel.text());
    }
    assert!(panel.cursor.is_none_or(|(row, col)| row < rows && col < cols));
}

/// A cell of any other width would bend the frame that `view` draws, which allows only for kanji.
pub fn check_widths(screen: &Screen) {
    for reads in screen.panel().text().concat().chars() {
        // Terminals give the half-width kana marks a column, though Unicode counts them as combining.
        assert!(
            reads.width() == Some(1) || matches!(reads, 'ﾞ' | 'ﾟ' | '々' | '\u{3400}'..),
            "{reads:?} is not one column wide"
        );
    }
}

/// The next run starts exactly where this one ended.
pub fn check_round_trip(saved: &Saved) {
    let bytes = saved.to_bytes();
    let loaded = Saved::parse(&bytes, saved.screen.geometry(), saved.screen.rom()).map(|(saved, _)| saved);
    assert_eq!(loaded.as_ref(), Ok(saved), "{}", String::from_utf8_lossy(&bytes));
}
