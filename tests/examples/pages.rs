//! The ready-made pages, with stand-ins for their clients. tests/recipes has them with servers.

use std::fs;

use crate::guide::Recipe;
use crate::{Lcd, PROJECT, Script};

const IDLE: [&str; 2] = ["Idle            ", "                "];

/// A reply from tests/recipes, with some of its text replaced.
fn reply(name: &str, changes: &[(&str, &str)]) -> String {
    let original = fs::read_to_string(format!("{PROJECT}/tests/recipes/replies/{name}")).unwrap();
    changes.iter().fold(original, |text, (from, to)| {
        assert!(text.contains(from), "{name} has no {from}");
        text.replace(from, to)
    })
}

/// An example's pages, over one that says "Idle".
struct Pages {
    _status: Script,
    lcd: Lcd,
}

impl Pages {
    fn start(example: &str, client: &str, reply: &str) -> Self {
        let lcd = Lcd::new();
        let folder = lcd.0.path();
        let pages = fs::read_to_string(format!("{PROJECT}/examples/{example}")).unwrap();
        // Quick readings keep the tests short.
        let quick = |line| if str::starts_with(line, "interval = ") { "interval = '100ms'" } else { line };
        let pages = pages.lines().map(quick).collect::<Vec<_>>().join("\n");
        let pages = pages.replace("/var/local/www", folder.to_str().unwrap());
        let idle = "[[status.page]]\nlines = ['Idle']\npriority = 'background'";
        fs::write(folder.join("pages.toml"), format!("{pages}\n{idle}\n")).unwrap();
        fs::write(folder.join("reply"), reply).unwrap();
        // A reply with FRESH in it differs at each reading, which holds a running time still for a picture.
        lcd.stand_in(client, "sed s/FRESH/$$/ reply");
        Self { _status: lcd.start("lcdctl --config pages.toml status"), lcd }
    }

    fn write(&self, file: &str, text: &str) {
        let folder = self.lcd.0.path();
        fs::write(folder.join("new"), text).unwrap();
        fs::rename(folder.join("new"), folder.join(file)).unwrap();
    }

    #[track_caller]
    fn assert_reply_shows(&self, reply: &str, rows: [&str; 2]) {
        self.write("reply", reply);
        self.lcd.wait_for_rows(rows);
    }

    /// The reply stands at 1:23.
    #[track_caller]
    fn assert_time_runs(&self, reply: &str) {
        self.write("reply", reply);
        self.lcd.wait_for("lcdctl view --plain", |shown| {
            (24..60).any(|second| shown.starts_with(&format!("▶ So What       \n1:{second}/9:22 ")))
        });
    }
}

#[test]
fn volumio() {
    let state = |changes: &[_]| reply("volumio.json", changes);
    let pages = Pages::start("volumio.toml", "curl", &state(&[("Kind of Blue", "FRESH")]));
    Recipe::named("Volumio").assert_picture(&pages.lcd, "", &["▶ So What       ", "1:23/9:22 ▊     "]);
    pages.assert_time_runs(&state(&[]));
    pages.assert_reply_shows(&state(&[("\"play\"", "\"pause\"")]), ["⏸ So What       ", "Paused      1:23"]);
    // Volumio's manual has the numbers in quotes.
    let quoted = state(&[("83057", "\"383057\""), ("562", "\"562\""), ("Kind of Blue", "FRESH")]);
    pages.assert_reply_shows(&quoted, ["▶ So What       ", "6:23/9:22 ████  "]);
    // Web radio has a length of 0, or none.
    for length in ["\"duration\":0,", ""] {
        let radio = state(&[("\"duration\":562,", length), ("Kind of Blue", "FRESH")]);
        pages.assert_reply_shows(&radio, ["▶ So What       ", "1:23/live       "]);
        pages.assert_reply_shows(&radio.replace("\"play\"", "\"stop\""), IDLE);
    }
}

#[test]
fn moode() {
    let status =
        |state, length| format!("OK MPD 0.23.5\nstate: {state}\ntime: 83:562\nelapsed: 83.057\n{length}OK\n");
    let pages = Pages::start("moode.toml", "bash", "");
    pages.write("currentsong.txt", &reply("currentsong.txt", &[]));
    pages.assert_reply_shows(
        &status("pause", "duration: 562.400\n"),
        ["⏸ So What       ", "Paused      1:23"],
    );
    pages.assert_time_runs(&status("play", "duration: 562.400\n"));
    pages.assert_reply_shows(&status("play", "bitrate: FRESH\n"), ["▶ So What       ", "1:23/live       "]);
    pages.write("currentsong.txt", &reply("currentsong.txt", &[("title=So What", "title=Blue in Green")]));
    pages.write("reply", &status("play", "duration: 337.0\nbitrate: FRESH\n").replace("83.057", "225.057"));
    Recipe::named("moOde").assert_picture(&pages.lcd, "", &["▶ Blue in Green ", "3:45/5:37 ████  "]);
    pages.assert_reply_shows("OK MPD 0.23.5\nstate: stop\nOK\n", IDLE);
}

#[test]
fn octoprint() {
    let job = |changes: &[_]| reply("octoprint.json", changes);
    let pages = Pages::start("octoprint.toml", "curl", &job(&[("local", "FRESH")]));
    Recipe::named("OctoPrint").assert_picture(&pages.lcd, "", &["hook.gcode   42%", "███▍     1:02:05"]);
    pages.assert_reply_shows(&job(&[("Printing", "Paused")]), ["hook.gcode   42%", "███▊      Paused"]);
    let no_estimate = job(&[("Printing", "Printing from SD"), ("3725", "null"), ("42.3117", "0.0")]);
    pages.assert_reply_shows(&no_estimate, ["hook.gcode    0%", "              --"]);
    pages.assert_reply_shows(&job(&[("Printing", "Operational"), ("42.3117", "100.0")]), IDLE);
}

#[test]
fn a_forecast() {
    let forecast = |changes: &[_]| reply("forecast.json", changes);
    let pages = Pages::start("forecast.toml", "curl", &forecast(&[]));
    Recipe::named("A forecast").assert_picture(&pages.lcd, "", &["Sat ☀   -2 to 9°", "Sun 🌧   4 to 12°"]);
    let cold = forecast(&[("[0,63]", "[75,2]"), ("-1.6,4.2", "-21.3,-10.0"), ("9.4,11.5", "-12.0,-0.3")]);
    pages.assert_reply_shows(&cold, ["Sat ❄-21 to -12°", "Sun 🌤  -10 to 0°"]);
    pages.assert_reply_shows("", IDLE);
}

#[test]
fn every_weather_code_has_an_icon() {
    let lcd = Lcd::new();
    lcd.stand_in("curl", "cat reply");
    let kinds: [(char, &[u8]); 7] = [
        ('☀', &[0, 1]),
        ('🌤', &[2]),
        ('☁', &[3]),
        ('🌫', &[45, 48]),
        ('🌧', &[51, 53, 55, 56, 57, 61, 63, 65, 66, 67, 80, 81, 82]),
        ('❄', &[71, 73, 75, 77, 85, 86]),
        ('🌩', &[95, 96, 99]),
    ];
    for (icon, codes) in kinds {
        for code in codes {
            let forecast = reply("forecast.json", &[("[0,63]", &format!("[{code},{code}]"))]);
            fs::write(lcd.0.path().join("reply"), forecast).unwrap();
            lcd.run(&format!("lcdctl --config {PROJECT}/examples/forecast.toml status --once"));
            lcd.assert_shows([&format!("Sat {icon}   -2 to 9°"), &format!("Sun {icon}   4 to 12°")]);
        }
    }
}
