//! A user's ROM table, and text shown with it.
//!
//! The first line is the text, and the rest is the table.

#![no_main]

use lcdctl::fuzzing::{Rom, Saved, Screen, decode, tokens};
use lcdctl_fuzz::{accepted, check_panel, check_round_trip, check_widths, geometries};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let file = decode(bytes).text;
    let Some((text, table)) = file.split_once('\n') else { return };
    let Some(rom) = accepted(Rom::from_table(table)) else { return };
    assert!((0..16).all(|slot| rom.reads(slot).is_none()));
    assert!(" 0123456789".bytes().all(|code| rom.reads(code) == Some(code.into())));
    let mut saved = Saved::new(Screen::new(geometries()[0], rom));
    let Some(tokens) = accepted(tokens(text, rom, true)) else { return };
    saved.screen.edit(|screen| screen.print(&tokens, true)).unwrap();
    check_panel(&saved.screen);
    check_widths(&saved.screen);
    check_round_trip(&saved);
});
