//! `glyph edit`, on a pseudo-terminal.

use std::fs::File;
use std::io::{Read, Write};

use rustix::fs::{Mode, OFlags, fcntl_setfl, open};
use rustix::process::Signal;
use rustix::pty::{OpenptFlags, openpt, ptsname, unlockpt};
use rustix::termios::{LocalModes, tcgetattr};

use crate::harness::{Lcd, Running, eventually};

const KEPT: [&str; 2] = ["kept            ", "                "];

/// The side of the terminal that a user sits at.
struct Window {
    file: File,
    terminal: File,
    seen: Vec<u8>,
}

impl Window {
    fn edit(lcd: &Lcd) -> (Self, Running) {
        let file = openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY | OpenptFlags::CLOEXEC).unwrap();
        unlockpt(&file).unwrap();
        fcntl_setfl(&file, OFlags::NONBLOCK).unwrap();
        let flags = OFlags::RDWR | OFlags::NOCTTY | OFlags::CLOEXEC;
        let terminal = File::from(open(ptsname(&file, []).unwrap(), flags, Mode::empty()).unwrap());
        let mut command = lcd.run("line 0 kept").run("glyph set 2 1 0 0 0 0 0 0").command("glyph edit 2");
        command.stdin(terminal.try_clone().unwrap()).stdout(terminal.try_clone().unwrap());
        let editor = Running::spawn(&mut command);
        let mut window = Self { file: file.into(), terminal, seen: Vec::new() };
        window.await_text("undo");
        (window, editor)
    }

    fn send(&mut self, keys: &str) {
        self.file.write_all(keys.as_bytes()).unwrap();
    }

    #[track_caller]
    fn await_text(&mut self, text: &str) {
        let found = eventually(|| {
            let _ = self.file.read_to_end(&mut self.seen);
            String::from_utf8_lossy(&self.seen).contains(text)
        });
        assert!(found, "{}", self.seen.escape_ascii());
    }

    #[track_caller]
    fn assert_restored(&mut self) {
        self.await_text("\x1b[?1002l\x1b[?7h\x1b[?25h\x1b[?1049l");
        let usual = LocalModes::ICANON | LocalModes::ECHO | LocalModes::ISIG;
        assert!(tcgetattr(&self.terminal).unwrap().local_modes.contains(usual));
    }
}

#[track_caller]
fn await_rows_of_slot(lcd: &Lcd, rows: [u8; 3]) {
    assert!(eventually(|| lcd.ram("cgram")[16..19] == rows), "{:?}", lcd.ram("cgram"));
}

#[test]
fn keys_and_clicks_reach_the_display_at_once_and_enter_saves() {
    let lcd = Lcd::new();
    let (mut window, editor) = Window::edit(&lcd);
    lcd.await_shows(["Slot 2 ②        ", "②②② A②g         "]);
    window.send("\x1b[B\x1b[C ");
    await_rows_of_slot(&lcd, [1, 8, 0]);
    window.send("\x1b[<0;3;5M\x1b[<32;5;5M\x1b[<0;5;5m");
    await_rows_of_slot(&lcd, [1, 8, 24]);
    window.send("\r");
    assert_eq!(editor.finish().status, Some(0));
    window.assert_restored();
    window.await_text("lcdctl glyph set 2 0x01 0x08 0x18 0x00 0x00 0x00 0x00 0x00");
    lcd.assert_shows(KEPT);
    assert_eq!(lcd.output("glyph show 2 --as hex"), "0x01 0x08 0x18 0x00 0x00 0x00 0x00 0x00\n");
}

#[test]
fn every_other_way_out_leaves_the_slot_and_the_terminal_as_they_were() {
    for way in [Ok("\x1b"), Ok("\x03"), Err(Signal::TERM), Err(Signal::INT)] {
        let lcd = Lcd::new();
        let (mut window, mut editor) = Window::edit(&lcd);
        window.send("i");
        await_rows_of_slot(&lcd, [30, 31, 31]);
        way.map_or_else(|signal| editor.signal(signal), |keys| window.send(keys));
        assert!(editor.finish().stderr.contains("not saved"), "{way:?}");
        window.assert_restored();
        await_rows_of_slot(lcd.assert_shows(KEPT), [1, 0, 0]);
    }
}

#[test]
fn it_ends_when_its_window_closes() {
    let lcd = Lcd::new();
    let (window, mut editor) = Window::edit(&lcd);
    drop(window);
    assert!(eventually(|| editor.child().try_wait().unwrap().is_some()));
    lcd.assert_shows(KEPT);
}

#[test]
fn it_needs_a_terminal() {
    Lcd::new().assert_refuses("glyph edit", "needs a terminal");
}
