//! Runs each recipe as the guide prints it, and checks its picture. To draw the pictures again:
//!
//!     UPDATE_GENERATED=1 cargo test --test examples

use std::time::{SystemTime, UNIX_EPOCH};
use std::{env, fs};

use crate::{Lcd, PROJECT};

const GUIDES: [&str; 4] = [
    include_str!("../../docs/guide/front-panel.md"),
    include_str!("../../docs/guide/recipes.md"),
    include_str!("../../docs/guide/pages.md"),
    include_str!("../../docs/guide/home-assistant.md"),
];

/// The text under one of the guide's headings.
pub struct Recipe(&'static str);

impl Recipe {
    pub fn named(heading: &str) -> Self {
        let mut sections = GUIDES.iter().flat_map(|guide| guide.split("\n## "));
        Self(sections.find(|section| section.lines().next() == Some(heading)).unwrap())
    }

    pub fn code(&self, language: &str) -> &'static str {
        self.0.split_once(&format!("```{language}\n")).unwrap().1.split_once("```").unwrap().0
    }

    /// Waits until the display reads as `rows`, and holds the recipe's picture to it.
    #[track_caller]
    pub fn assert_picture(&self, lcd: &Lcd, options: &str, rows: &[&str]) {
        // The rows and the picture must be of one moment, so both come from a copy of the screen.
        let view = format!("lcdctl {options} --state-dir copy view");
        let copy = "mkdir -p copy; cp state/sim.screen copy 2>/dev/null";
        lcd.wait_for(&format!("{copy}; {view} --plain"), |shown| shown.lines().eq(rows.iter().copied()));
        lcd.run(&format!("{view} --png drawn.png"));
        let drawn = fs::read(lcd.0.path().join("drawn.png")).unwrap();
        let name = self.0.split_once("](pictures/").unwrap().1.split_once(')').unwrap().0;
        let picture = format!("{PROJECT}/docs/guide/pictures/{name}");
        if env::var_os("UPDATE_GENERATED").is_some() {
            fs::write(&picture, &drawn).unwrap();
        }
        assert!(fs::read(&picture).unwrap() == drawn, "{name} is out of date");
    }
}

/// Makes it 10:08 for the next minute.
fn at_eight_past_ten() -> String {
    let now = SystemTime::now().duration_since(UNIX_EPOCH).unwrap().as_secs() % 86_400;
    let west = (now + 86_400 - (10 * 60 + 8) * 60) % 86_400;
    format!("export TZ=ZZZ{}:{:02}:{:02}\n", west / 3600, west / 60 % 60, west % 60)
}

#[test]
fn a_first_screen_has_no_letter_that_fell_back() {
    let (lcd, recipe) = (Lcd::new(), Recipe::named("A first screen"));
    lcd.run(&format!("export LCDCTL_SIZE=20x4\n{}", recipe.code("sh")));
    let rows =
        ["♥ Hello, 21°C       ", "        Привет, café", "CPU █████████▋      ", "lcdctl print \"Hello\""];
    recipe.assert_picture(&lcd, "--size 20x4", &rows);
}

#[test]
fn a_clock() {
    let (recipe, model) = (Recipe::named("A clock"), Lcd::new());
    let digits = model.run("lcdctl big 10:08; lcdctl view --plain");
    for command in [recipe.code("sh"), "lcdctl --config page.toml status"] {
        let lcd = Lcd::new();
        fs::write(lcd.0.path().join("page.toml"), recipe.code("toml")).unwrap();
        let _clock = lcd.start(&(at_eight_past_ten() + command));
        recipe.assert_picture(&lcd, "", &digits.lines().collect::<Vec<_>>());
    }
}

#[test]
fn now_playing() {
    let (lcd, recipe) = (Lcd::new(), Recipe::named("Now playing"));
    lcd.stand_in("mpc", "[ $# = 1 ] || exec sleep 600; echo 'Satie - Gymnopédie No. 1'");
    let _player = lcd.start(recipe.code("sh"));
    recipe.assert_picture(&lcd, "", &["▶ Now playing   ", "Satie - Gymnopéd"]);
}

#[test]
fn a_sensor() {
    let (lcd, recipe) = (Lcd::new(), Recipe::named("A sensor"));
    lcd.run("mkdir 28-0316a2794fff && echo 21562 >28-0316a2794fff/temperature");
    let _status = lcd.start(&recipe.code("sh").replace("/sys/bus/w1/devices", "$PWD"));
    recipe.assert_picture(&lcd, "", &["Fish tank 21.6°C", "███████         "]);
}

#[test]
fn mqtt() {
    let (lcd, recipe) = (Lcd::new(), Recipe::named("MQTT"));
    lcd.stand_in("mosquitto_sub", r#"echo '{"temperature": 21.56, "humidity": 48}'; exec sleep 600"#);
    let _status = lcd.start(recipe.code("sh"));
    recipe.assert_picture(&lcd, "", &["Kitchen   21.6°C", "Humidity     48%"]);
}

#[test]
fn a_backups_progress() {
    let (lcd, recipe) = (Lcd::new(), Recipe::named("A backup's progress"));
    lcd.stand_in("pv", "echo data; seq 50 >&2");
    lcd.run(&recipe.code("sh").replace("/mnt/usb/", "copy-of-"));
    assert_eq!(lcd.run("cat copy-of-photos.tar"), "data\n");
    recipe.assert_picture(&lcd, "", &["Backing up      ", "USB ██████      "]);
}

#[test]
fn a_shutdown_menu() {
    let (lcd, recipe) = (Lcd::new(), Recipe::named("A shutdown menu"));
    let mut menu = lcd.stand_in("sudo", "echo $@ >asked").start(recipe.code("sh"));
    lcd.wait_for("lcdctl view --plain", |shown| shown.starts_with(">Cancel"));
    lcd.run("lcdctl press down");
    recipe.assert_picture(&lcd, "", &[" Cancel         ", ">Restart       ↓"]);
    lcd.run("lcdctl press enter");
    assert!(menu.0.wait().unwrap().success());
    assert_eq!(lcd.run("cat asked"), "systemctl reboot\n");
}

/// tests/systemd has the same under systemd itself.
#[test]
fn a_failed_unit_alert() {
    let (lcd, recipe) = (Lcd::new(), Recipe::named("A failed-unit alert"));
    let unit = recipe.code("ini").split_once("OnFailure=").unwrap().1.trim().replace("%N", "");
    let unit = fs::read_to_string(format!("{PROJECT}/systemd/{unit}")).unwrap();
    let setting = |name| unit.lines().find_map(|line| line.strip_prefix(name)).unwrap();
    let command = setting("ExecStart=").replace("--no-sim", "").replace("%i", "backup");
    let _alert = lcd.start(&format!("{}; lcdctl backlight off; {command}", setting("Environment=")));
    recipe.assert_picture(&lcd, "", &["FAILED backup   ", "                "]);
}

#[test]
fn from_python() {
    let (lcd, recipe) = (Lcd::new(), Recipe::named("From Python"));
    fs::write(lcd.0.path().join("hello.py"), recipe.code("python")).unwrap();
    lcd.run("python3 hello.py");
    recipe.assert_picture(&lcd, "", &["Hello from      ", "Python: 21.6°C  "]);
}

#[test]
fn from_cron() {
    let (lcd, recipe) = (Lcd::new(), Recipe::named("From cron"));
    let command = recipe.code("crontab").splitn(6, ' ').last().unwrap();
    assert_eq!(command.matches('%').count(), command.matches("\\%").count(), "cron would cut the line");
    lcd.run(&format!("{}lcdctl line 0 Greenhouse; {}", at_eight_past_ten(), command.replace("\\%", "%")));
    recipe.assert_picture(&lcd, "", &["Greenhouse      ", "Checked 10:08   "]);
}

#[test]
fn from_docker() {
    let (lcd, recipe) = (Lcd::new(), Recipe::named("From Docker"));
    lcd.stand_in("docker", r#"while [ "$1" != busybox ]; do shift; done; shift; exec "$@""#);
    lcd.run(recipe.code("sh"));
    recipe.assert_picture(&lcd, "", &["Hello from      ", "a container     "]);
}
