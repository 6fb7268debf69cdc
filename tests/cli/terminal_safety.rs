//! Users' text on standard output, where that is a terminal.

use std::ffi::OsStr;
use std::fs::File;
use std::io::Read;
use std::os::unix::ffi::OsStrExt;
use std::process::{Command, Stdio};

use rustix::fs::{Mode, OFlags, fcntl_setfl, open};
use rustix::pty::{OpenptFlags, openpt, ptsname, unlockpt};

use crate::harness::{Lcd, Running, eventually};

const TITLE: &str = "a\x1b]0;x\x07b";
const SPELLED_OUT: &str = r"a\x1b]0;x\x07b";

/// The command writes `wanted` to its terminal, and does not set the terminal's title.
#[track_caller]
fn assert_terminal_gets(mut command: Command, meanwhile: impl FnOnce(), wanted: &str) {
    let window = openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY | OpenptFlags::CLOEXEC).unwrap();
    unlockpt(&window).unwrap();
    fcntl_setfl(&window, OFlags::NONBLOCK).unwrap();
    let flags = OFlags::RDWR | OFlags::NOCTTY | OFlags::CLOEXEC;
    let terminal = open(ptsname(&window, []).unwrap(), flags, Mode::empty()).unwrap();
    let _running = Running::spawn(command.stdin(Stdio::null()).stdout(terminal));
    meanwhile();
    let (mut window, mut seen) = (File::from(window), Vec::new());
    let has_come = eventually(|| {
        let _ = window.read_to_end(&mut seen);
        String::from_utf8_lossy(&seen).contains(wanted)
    });
    assert!(has_come && !seen.windows(2).any(|pair| pair == b"\x1b]"), "{}", seen.escape_ascii());
}

#[test]
fn only_a_pipe_gets_a_menus_choice_as_it_was_given() {
    for (item, on_terminal) in [
        (TITLE.as_bytes(), SPELLED_OUT),
        ("é\u{9b}2J\u{202e}\r".as_bytes(), r"é\u{9b}2J\u{202e}\r"),
        (b"caf\xe9\x9d0;x", r"café\u{9d}0;x"),
    ] {
        let lcd = Lcd::new();
        let menu = || {
            let mut command = lcd.run("clear").command("menu");
            command.arg(OsStr::from_bytes(item));
            command
        };
        let choose = || {
            lcd.await_rows(|rows| rows[0].starts_with('>'));
            lcd.run("press enter");
        };
        let piped = menu().stdout(Stdio::piped()).spawn().unwrap();
        choose();
        assert_eq!(piped.wait_with_output().unwrap().stdout, [item, b"\n"].concat());
        assert_terminal_gets(menu(), choose, &format!("{on_terminal}\r\n"));
    }
}

#[test]
fn names_of_files_and_glyphs_are_spelled_out() {
    let lcd = Lcd::new();
    lcd.write("glyphs.json", format!("{{\"{TITLE}\": [1, 2, 3, 4, 5, 6, 7, 8]}}"));
    for line in ["--config 'NAME' setup --yes", "--config 'NAME' doctor", "glyph show glyphs.json"] {
        assert_terminal_gets(lcd.command(&line.replace("NAME", TITLE)), || (), SPELLED_OUT);
    }
}

#[test]
fn a_terminal_is_told_when_the_edge_cuts_a_number() {
    let lcd = Lcd::new();
    for line in ["show 'CO2 level is 1612'", "line 0 CO2 level is 1612"] {
        assert_terminal_gets(lcd.script(r#"exec "$@" 2>&1"#, line), || (), "1612 is cut short");
        assert_eq!(lcd.attempt(line, "").stderr, "");
        assert_eq!(lcd.rows()[0], "CO2 level is 161");
    }
}
