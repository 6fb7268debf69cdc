//! Random sequences of commands side by side on a backpack that refuses bytes and is unplugged.

#[path = "../joints/play/mod.rs"]
mod play;

use std::process::Command;
use std::time::Duration;

use self::play::{Fault, Light, Rig};
use crate::harness::*;

/// Between them, a timer, a killed menu and the keys of a menu each meet a fault.
const SEEDS: [u64; 3] = [45, 73, 111];
const STEPS: usize = 10;

impl Rig for Lcd {
    fn home(&self) -> &str {
        SCRATCH
    }

    fn program(&self) -> String {
        format!("lcdctl {}", PCF8574.options)
    }

    fn key(&self) -> &str {
        "i2c-1-27"
    }

    fn keeps_lines(&self) -> bool {
        false
    }

    fn port(&self) -> Option<u16> {
        None
    }

    fn lights(&self) -> &'static [Light] {
        &["on", "off"]
    }

    fn refresh(&self) -> Duration {
        Duration::from_secs(1)
    }

    fn window(&self) -> Duration {
        Duration::from_millis(80)
    }

    fn has(&self, fault: Fault) -> bool {
        matches!(fault, Fault::Nack(_) | Fault::Unplugged)
    }

    fn inject(&self, fault: Fault, begins: bool) -> String {
        let command = match (fault, begins) {
            (Fault::Nack(byte), true) => format!("nack {byte}"),
            (Fault::Nack(_), false) => "zero".into(),
            (_, true) => "unplug".into(),
            (_, false) => "plug".into(),
        };
        Lcd::inject(self, &command);
        format!("echo {command} >/proc/lcd")
    }

    fn look(&self, _: Command) -> anyhow::Result<(Vec<String>, String)> {
        let report = self.report();
        let light = if report.number("backlight_pin") == 1 { "white 100%" } else { "dark" };
        Ok((report.picture(), light.into()))
    }
}

#[test]
fn commands_side_by_side_follow_the_model() {
    let mut scripts = String::new();
    for seed in SEEDS {
        let lcd = Lcd::new(PCF8574.sized("20x4"));
        if let Err(script) = play::play(&lcd, seed, STEPS) {
            scripts += &format!("{script}\n");
        }
        // A frame that is cut short breaks the rules of the bus.
        lcd.forgive_faults();
    }
    assert!(scripts.is_empty(), "{scripts}");
}
