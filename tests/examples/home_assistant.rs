//! home-assistant.sh, with stand-ins for Mosquitto's clients. tests/recipes has it with a real broker.

use std::io::Write;

use crate::guide::Recipe;
use crate::{Lcd, PROJECT, Script};

const BLANK: &str = "                ";

struct Broker(Script);

impl Broker {
    fn start(lcd: &Lcd, name: &str) -> Self {
        lcd.stand_in("mosquitto_sub", "echo 'Subscribed (mid: 1): 0'; exec cat");
        // It keeps the last message of each topic in a file.
        lcd.stand_in("mosquitto_pub", r#"mkdir -p "kept/$5"; printf %s "$7" >"kept/$5/message""#);
        Self(lcd.start(&format!("NOTIFY_FOR=1h home-assistant.sh '{name}'")))
    }

    fn deliver(&mut self, topic: &str, retained: bool, message: impl AsRef<[u8]>) {
        let hex: String = message.as_ref().iter().map(|byte| format!("{byte:02X}")).collect();
        let line = format!("Message lcdctl/pi4/{topic} {} {hex}", u8::from(retained));
        writeln!(self.0.0.stdin.as_ref().unwrap(), "{line}").unwrap();
    }
}

#[test]
fn the_guides_notification_shows() {
    let (lcd, recipe) = (Lcd::new(), Recipe::named("Using it"));
    let mut broker = Broker::start(&lcd, "pi4");
    broker.deliver("notify", false, recipe.code("yaml").split_once("message: ").unwrap().1.trim());
    recipe.assert_picture(&lcd, "", &["The washing is  ", "done            "]);
}

#[test]
fn a_message_is_only_text() {
    let lcd = Lcd::new();
    let mut broker = Broker::start(&lcd, "pi4");
    let _status = lcd.start(&format!("lcdctl --config {PROJECT}/examples/home-assistant.toml status"));
    let messages: [(&[u8], &str); 8] = [
        (b"--help", "--help"),
        (b"--", "--"),
        (b"$(id) `id` *", "$(id) `id` *"),
        (b"{ip} {{ %s", "{ip} {{ %s"),
        (b"'; clear; \"", "'; clear; \""),
        (b"\\x41\\{heart}", "\\x41\\{heart}"),
        (b"a\0b", "ab"),
        (b"caf\xe9", "café"),
    ];
    for (message, text) in messages {
        broker.deliver("text", false, message);
        lcd.wait_for("lcdctl view --plain", |shown| shown.ends_with(&format!("\n{text:16}\n")));
        broker.deliver("notify", false, message);
        lcd.wait_for_rows([&format!("{text:16}"), BLANK]);
        broker.deliver("notify", false, "");
    }
    broker.deliver("text", false, "one\nclear");
    lcd.wait_for("lcdctl view --plain", |shown| shown.ends_with("\none clear       \n"));
    broker.deliver("text", false, "");
    lcd.wait_for("lcdctl view --plain", |shown| !shown.starts_with("Home"));
}

#[test]
fn of_retained_messages_only_the_text_shows() {
    let lcd = Lcd::new();
    let mut broker = Broker::start(&lcd, "pi4");
    broker.deliver("notify", true, "Old news");
    broker.deliver("text", true, "Bins");
    let _status = lcd.start("lcdctl status 'Page {value:home}'");
    // The script has dealt with both by the time that it reports this.
    broker.deliver("backlight/set", false, "OFF");
    lcd.wait_for("cat kept/lcdctl/pi4/backlight/message 2>&1 || true", |state| state == "OFF");
    lcd.wait_for_rows(["Page Bins       ", BLANK]);
}

#[test]
fn the_light_of_a_notification_is_not_reported_as_the_backlight() {
    let lcd = Lcd::new();
    let mut broker = Broker::start(&lcd, "pi4");
    broker.deliver("notify", false, "Hello");
    lcd.wait_for_rows(["Hello           ", BLANK]);
    broker.deliver("backlight/set", false, "OFF");
    // Once this is set, the script has done with the message before it.
    broker.deliver("text", false, "Bins");
    lcd.wait_for("lcdctl status --explain {value:home}", |said| said.contains("Bins"));
    assert_eq!(lcd.run("cat kept/lcdctl/pi4/backlight/message"), "OFF");
}

#[test]
fn any_name_makes_a_valid_announcement() {
    let lcd = Lcd::new();
    let _broker = Broker::start(&lcd, "a/\"b\" #");
    lcd.wait_for("cat kept/lcdctl/a__b___/availability/message 2>&1 || true", |state| state == "online");
    let device = lcd.run("cat kept/homeassistant/device/lcdctl_a__b___/config/message");
    let device: serde_json::Value = serde_json::from_str(&device).unwrap();
    assert_eq!(device["availability_topic"], "lcdctl/a__b___/availability");
}
