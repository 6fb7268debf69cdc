use std::fs;
use std::os::unix::fs::{PermissionsExt, symlink};

use rustix::fs::{FlockOperation, flock};

use crate::harness::Lcd;

#[test]
fn twenty_writers_at_once_all_get_their_turn() {
    let lcd = Lcd::new();
    let writers: Vec<_> = ('a'..='t').map(|letter| lcd.start(&format!("print {letter}"))).collect();
    assert!(writers.into_iter().all(|writer| writer.finish().status == Some(0)));
    let mut letters: Vec<char> = lcd.rows().concat().trim_end().chars().collect();
    letters.sort_unstable();
    assert_eq!(letters, ('a'..='t').collect::<Vec<_>>());
}

#[test]
fn a_time_out_names_the_holder() {
    let lcd = Lcd::new();
    lcd.run("print a").write("state/sim.lock", format!("{:<10}\n", std::process::id()));
    let lock = fs::File::open(lcd.path("state/sim.lock")).unwrap();
    flock(&lock, FlockOperation::LockExclusive).unwrap();
    let ran = lcd.attempt("print b", "");
    assert_eq!(ran.status, Some(1));
    assert!(ran.stderr.contains(&format!("held by process {} (", std::process::id())), "{}", ran.stderr);
    assert_eq!(lcd.rows()[0], "a               ");
}

#[test]
fn format_1_opens_whole() {
    let lcd = Lcd::new();
    lcd.run("clear").write("state/sim.screen", include_str!("../fixtures/saved-screen-1.json"));
    assert_eq!(lcd.output("view --plain"), "ук 21°C①        \n                \n");
    assert_eq!(lcd.view()["backlight"], serde_json::json!({ "on": false, "percent": 40, "colour": "red" }));
    lcd.run("print next").assert_shows(["ук 21°C①        ", "next            "]);
    assert_eq!(lcd.ram("cgram")[8..16], [1, 2, 4, 8, 16, 31, 17, 0]);
    assert_eq!([&lcd.chips()[0]["cursor"], &lcd.chips()[0]["blink"]], [true, false]);
    lcd.run("home").assert_shows(["Жук 21°C①       ", " next           "]);
}

#[test]
fn a_damaged_screen_is_one_warning_and_a_fresh_start() {
    let good = include_str!("../fixtures/saved-screen-1.json");
    let out_of_range = good.replace("\"shift\":1", "\"shift\":99");
    for (damaged, why) in
        [("", "damaged"), (&good[..200], "damaged"), (&out_of_range, "damaged"), ("{\"version\":2}", "newer")]
    {
        let lcd = Lcd::new();
        lcd.run("print old").write("state/sim.screen", damaged);
        let ran = lcd.attempt("print new", "");
        assert_eq!((ran.status, ran.stderr.lines().count()), (Some(0), 1));
        assert!(ran.stderr.contains(why) && ran.stdout.contains("│new             │"));
    }
}

#[test]
fn no_link_in_the_folder_is_followed() {
    for link in [symlink, fs::hard_link] {
        let lcd = Lcd::new();
        lcd.run("clear").write("victim", "untouched");
        for name in ["screen", "new", "lock", "ask", "free", "hd44780", "hd44780.new"] {
            let path = lcd.path(&format!("state/sim.{name}"));
            let _ = fs::remove_file(&path);
            link(lcd.path("victim"), path).unwrap();
        }
        assert_eq!(lcd.attempt("print x", "").status, Some(0));
        assert_eq!(fs::read_to_string(lcd.path("victim")).unwrap(), "untouched");
    }
}

#[test]
fn in_a_folder_open_to_all_a_planted_name_is_passed_over() {
    let lcd = Lcd::new();
    let name = format!("state/lcdctl-user-{}", rustix::process::geteuid().as_raw());
    for folder in ["state", "elsewhere"] {
        fs::create_dir(lcd.path(folder)).unwrap();
    }
    fs::set_permissions(lcd.path("state"), fs::Permissions::from_mode(0o1777)).unwrap();
    symlink(lcd.path("elsewhere"), lcd.path(&name)).unwrap();
    (1..100).for_each(|number| lcd.write(&format!("{name}.{number}"), ""));
    lcd.run("print a");
    fs::remove_file(lcd.path(&name)).unwrap();
    assert_eq!(lcd.run("print b").view()["lines"][0], "ab              ");
    assert_eq!(fs::read_dir(lcd.path("elsewhere")).unwrap().count(), 0);
    assert_eq!(fs::metadata(lcd.path(&format!("{name}.100"))).unwrap().permissions().mode() & 0o777, 0o700);
}

#[test]
fn named_displays_have_screens_of_their_own() {
    let lcd = Lcd::unconfigured();
    lcd.write("config.toml", "[lcd.a]\nsim = true\nsize = '8x1'\n[lcd.b]\nsim = true\nsize = '8x2'");
    lcd.run("--lcd a print one").run("print two --lcd b");
    assert_eq!(
        lcd.output("--lcd a view --plain") + &lcd.output("--lcd b view --plain"),
        "one     \ntwo     \n        \n"
    );
}

#[test]
fn a_program_and_the_command_share_a_screen() {
    let lcd = Lcd::new();
    let folder = lcd.path("state");
    let options = [("sim", "true"), ("config", "/dev/null"), ("state-dir", folder.to_str().unwrap())];
    let mut display = lcdctl::Display::open(&options).unwrap();
    display.print("a").unwrap();
    lcd.run("print b");
    display.set_glyph(2, [31; 8]).and_then(|()| display.print_glyph(2)).unwrap();
    display.line(1, "end", lcdctl::Align::Right).unwrap();
    assert_eq!(display.set_cursor(2, 0).unwrap_err().kind(), lcdctl::ErrorKind::Input);
    lcd.assert_shows(["ab②             ", "             end"]);
    assert_eq!(lcd.ram("ddram")[..3], [b'a', b'b', 2]);
}
