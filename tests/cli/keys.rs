//! `menu`, `keys`, `press`, and the arrow keys in `view --follow`.

use std::fs::File;
use std::io::Write;
use std::os::fd::OwnedFd;

use rustix::process::Signal;
use rustix::pty::{self, OpenptFlags};
use rustix::termios::{LocalModes, tcgetattr};

use crate::harness::{Lcd, Running, eventually};

fn await_top_row(lcd: &Lcd, start: &str) {
    lcd.await_rows(|rows| rows[0].starts_with(start));
}

/// Returns its standard output.
#[track_caller]
fn ends(running: Running, status: i32) -> String {
    let ran = running.finish();
    assert_eq!((ran.status, ran.stderr.as_str()), (Some(status), ""));
    ran.stdout
}

#[test]
fn a_menu_prints_only_the_choice_and_uncovers_the_screen() {
    let lcd = Lcd::new();
    lcd.run("show Before");
    let menu = lcd.start(r"menu --title Pick One '-5 \x41 {é} ' Three");
    lcd.await_shows(["Pick            ", ">One           ↓"]);
    lcd.run("line 1 Meanwhile").run("press up UP right");
    lcd.await_shows(["Pick            ", r">-5 \x41 {é}   ↓"]);
    lcd.run("press enter");
    assert_eq!(ends(menu, 0), "-5 \\x41 {é} \n");
    lcd.assert_shows(["Before          ", "Meanwhile       "]);
}

#[test]
fn without_a_choice_it_exits_3() {
    let lcd = Lcd::with("--size 8x1");
    lcd.run("show Before");
    for key in ["escape", "left", ""] {
        let mut menu = lcd.start("menu One");
        await_top_row(&lcd, ">One");
        match key {
            "" => menu.signal(Signal::TERM),
            key => _ = lcd.run(&format!("press {key}")),
        }
        assert_eq!(ends(menu, 3), "");
        lcd.assert_shows(["Before  "]);
    }
    assert_eq!(ends(lcd.start("menu --timeout 50ms One"), 3), "");
    lcd.assert_shows(["Before  "]);
}

#[test]
fn items_on_standard_input_are_read_however_they_were_saved() {
    let utf16: Vec<u8> = "\u{feff}Tea\r\nCafé\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    let cases: [(&[u8], &[u8]); 4] = [
        ("\nTea\n  \nCafé".as_bytes(), "Café\n".as_bytes()),
        ("\u{feff}Tea\r\nCafé\r\n".as_bytes(), "Café\n".as_bytes()),
        (&utf16, "Café\n".as_bytes()),
        // It may be a file's name.
        (b"Tea\r\nCaf\xe9\r\n", b"Caf\xe9\n"),
    ];
    for (input, choice) in cases {
        let lcd = Lcd::new();
        lcd.write("items", input);
        let mut command = lcd.command("menu");
        let menu = command.stdin(File::open(lcd.path("items")).unwrap()).spawn().unwrap();
        lcd.await_shows([">Tea            ", " Café           "]);
        lcd.run("press down enter");
        assert_eq!(menu.wait_with_output().unwrap().stdout, choice);
    }
}

#[test]
fn wrong_menus_and_keys_are_refused() {
    let lcd = Lcd::new();
    lcd.assert_refuses("menu", "no items");
    lcd.assert_refuses(&format!("menu ok {}", "x".repeat(4097)), "item 2 is longer than 4096 bytes");
    lcd.assert_refuses("menu --timeout soon A", "soon");
    lcd.assert_refuses("press up top", "'top' is not a key");
    lcd.assert_refuses("keys --count 0", "--count");
    for (input, cause) in [("a\n".repeat(10_001), "at most 10000"), ("a".repeat(2 << 20), "1 MiB")] {
        let ran = lcd.attempt("menu", input);
        assert!(ran.status == Some(2) && ran.stderr.contains(cause), "{}", ran.stderr);
    }
    let ran = lcd.attempt("press up", "");
    assert!(ran.status == Some(0) && ran.stderr.contains("nothing is listening"), "{}", ran.stderr);
}

#[test]
fn keys_go_to_the_newest_and_return_when_it_is_killed() {
    let lcd = Lcd::new();
    lcd.run("show Before");
    let keys = lcd.start("keys --count 3");
    lcd.press_when_heard("Left");
    let mut menu = lcd.start("menu One Two");
    await_top_row(&lcd, ">One");
    lcd.run("press down");
    await_top_row(&lcd, " One");
    menu.signal(Signal::KILL);
    menu.finish();
    await_top_row(&lcd, "Before");
    lcd.run("press esc ok up");
    assert_eq!(ends(keys, 0), "left\nescape\nenter\n");
}

#[test]
fn nothing_is_chosen_unseen_under_a_notification() {
    let lcd = Lcd::new();
    let menu = lcd.start("menu Reboot Cancel");
    await_top_row(&lcd, ">Reboot");
    let _notify = lcd.start("notify --for 1h Door");
    await_top_row(&lcd, "Door");
    lcd.run("press enter");
    await_top_row(&lcd, ">Reboot");
    lcd.run("press down enter");
    assert_eq!(ends(menu, 0), "Cancel\n");
    await_top_row(&lcd, "Door");
}

#[test]
fn a_menu_lights_a_dark_panel_while_it_lasts() {
    let lcd = Lcd::new();
    let menu = lcd.run("backlight off").start("menu One");
    await_top_row(&lcd, ">One");
    assert_eq!(lcd.view()["backlight"]["on"], true);
    lcd.run("press escape");
    ends(menu, 3);
    assert_eq!(lcd.view()["backlight"]["on"], false);
}

/// The side that is typed into, and the side that a program is given.
fn open_terminal() -> (File, OwnedFd) {
    let flags = OpenptFlags::RDWR | OpenptFlags::NOCTTY | OpenptFlags::CLOEXEC;
    let terminal = pty::openpt(flags).unwrap();
    pty::unlockpt(&terminal).unwrap();
    let name = pty::ptsname(&terminal, Vec::new()).unwrap();
    (terminal.into(), rustix::fs::open(name, flags.into(), rustix::fs::Mode::empty()).unwrap())
}

fn echoes(terminal: &OwnedFd) -> bool {
    tcgetattr(terminal).unwrap().local_modes.contains(LocalModes::ECHO)
}

#[test]
fn view_follow_passes_on_the_terminals_keys_and_restores_it() {
    let (lcd, (mut terminal, inside)) = (Lcd::new(), open_terminal());
    let keys = lcd.start("keys --count 5");
    lcd.press_when_heard("up");
    let end = || inside.try_clone().unwrap();
    let view = Running::spawn(lcd.command("view --follow").stdin(end()).stdout(end()));
    assert!(eventually(|| !echoes(&inside)));
    terminal.write_all(b"\x1b[B\x1b[Cx\r\x1b").unwrap();
    assert_eq!(ends(keys, 0), "up\ndown\nright\nenter\nescape\n");
    assert_eq!(view.terminate().status, Some(0));
    assert!(echoes(&inside));
}

#[test]
fn view_follow_into_a_file_leaves_the_terminal_alone() {
    for form in ["--json", "--plain", ""] {
        let (lcd, (mut terminal, inside)) = (Lcd::new(), open_terminal());
        let menu = lcd.start("menu Reboot Cancel");
        await_top_row(&lcd, ">Reboot");
        let mut view = lcd.command(&format!("view --follow {form}"));
        view.stdin(inside.try_clone().unwrap()).stdout(File::create(lcd.path("log")).unwrap());
        let _view = Running::spawn(&mut view);
        let logs = |text| eventually(|| std::fs::read_to_string(lcd.path("log")).unwrap().contains(text));
        assert!(logs(">Reboot"));

        // By its second picture, it has been through the wait in which it would take the keys.
        lcd.run("press down");
        assert!(logs(">Cancel"));
        assert!(echoes(&inside), "view --follow {form} took the terminal");
        terminal.write_all(b"\r").unwrap();
        lcd.run("press up");
        assert!(eventually(|| rustix::io::ioctl_fionread(&inside) == Ok(1)));
        await_top_row(&lcd, ">Reboot");
        lcd.run("press escape");
        assert_eq!(ends(menu, 3), "");
    }
}
