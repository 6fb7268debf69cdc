//! The saved screen, and what later runs do with it.
//!
//! The first line is the file. Each further line is a run: its first byte says which, and the rest is its input.

#![no_main]

use lcdctl::Align;
use lcdctl::fuzzing::{Byte, Rom, Saved, Screen, Token, tokens};
use lcdctl_fuzz::{check_panel, check_round_trip, geometries};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut lines = bytes.split(|&byte| byte == b'\n');
    let file = lines.next().unwrap_or_default();
    // A run may be given another size or ROM than the one that saved the file.
    for (geometry, rom) in geometries().into_iter().zip(Rom::ALL.into_iter().cycle()) {
        let Ok((mut saved, _)) = Saved::parse(file, geometry, rom) else { continue };
        if saved == Saved::new(Screen::new(geometry, rom)) {
            continue;
        }
        check(&saved);
        for (&kind, input) in lines.clone().filter_map(<[u8]>::split_first).take(8) {
            // A refused change is not saved.
            let mut changed = saved.screen.clone();
            if changed.edit(|screen| run(screen, kind, input)).is_ok() {
                saved.screen = changed;
                check(&saved);
            }
        }
    }
});

fn check(saved: &Saved) {
    check_panel(&saved.screen);
    check_panel(&saved.shown());
    check_round_trip(saved);
}

fn run(screen: &mut Screen, kind: u8, input: &[u8]) -> lcdctl::Result<()> {
    if let b'c' | b'd' = kind {
        let byte = if kind == b'c' { Byte::Command } else { Byte::Data };
        input.iter().for_each(|&value| screen.execute(byte(value).into()));
        return Ok(());
    }
    let tokens = tokens(&String::from_utf8_lossy(input), screen.rom(), true)?;
    let symbol = |token: &Token| if let Token::Symbol(symbol) = token { Some(symbol.clone()) } else { None };
    let line: Vec<_> = tokens.iter().filter_map(symbol).collect();
    match kind {
        b'0'..=b'3' => screen.set_row(usize::from(kind - b'0'), &line, Align::Right),
        b's' => screen.show(&[line], Align::Center, true),
        b'n' => screen.print(&tokens, false),
        _ => screen.print(&tokens, true),
    }
}
