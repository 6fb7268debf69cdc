//! Checks the configured display: its wiring, its keys and its saved screen.

use std::ffi::OsStr;

use anyhow::Result;

use super::findings::Findings;
use super::{i2c, screen};
use crate::cli::wiring_warnings;
use crate::driver::bus::PinMap;
use crate::driver::controller::Model;
use crate::linux::device::Led;
use crate::linux::device::gpio_line::{GpioLine, LineFinder, by_chip};
use crate::linux::device::gpio_uapi::CONSUMER;
use crate::linux::device::survey::Scan;
use crate::linux::keypad::{ButtonPins, KEYS_HOLDER, check_input};
use crate::linux::settings::{Connection, KeySettings, Pin, Settings};

enum LineUse {
    Display,
    Keys,
}

pub fn examine(findings: &mut Findings, settings: &Settings, scans: &[Scan]) -> Result<()> {
    let before = findings.count();
    match &settings.connection {
        Connection::Simulator { asked: true } => findings.note("the simulator is chosen")?,
        Connection::Simulator { .. } => {
            findings.note("no display is configured, so commands use the simulator; run `lcdctl setup`")?
        }
        Connection::Gpio { chip, pins } => examine_gpio(findings, chip.as_deref(), pins)?,
        // Nothing to check: only a Rust program can give its own output pins.
        Connection::Outputs(_) => {}
        Connection::I2c(backpack) => i2c::examine_backpack(findings, backpack, scans)?,
        Connection::Module(module) => i2c::examine_module(findings, module, scans)?,
    }
    if let Model::Ws0010 { .. } = settings.controller {
        findings.note("a WS0010's lines may hold 40 cells or 64, so a display shift may show junk; `lcdctl scroll` needs none")?;
    }
    findings.check(settings.backlight_led.as_deref().map(Led::find).transpose())?;
    let is_reachable = findings.count() == before;
    examine_keys(findings, &settings.keypad)?;
    findings.warn(&wiring_warnings::warnings(settings))?;
    if let Some(warning) = wiring_warnings::other_order(settings) {
        findings.note(warning)?;
    }
    if is_reachable { screen::examine(findings, settings) } else { Ok(()) }
}

fn examine_gpio(findings: &mut Findings, chip: Option<&OsStr>, pins: &PinMap<Pin>) -> Result<()> {
    let found = LineFinder::new(chip).find_all(&pins.named());
    if let Ok(lines) = &found {
        let places: Vec<_> = lines.iter().map(|(role, line)| format!("{role} on {}", place(line))).collect();
        findings.fine(format!("the wires should be: {}", places.join(", ")))?;
    }
    examine_lines(findings, found, LineUse::Display)?;
    if pins.rw.is_none() {
        findings.note("R/W (display pin 5) must be wired to ground")?;
    }
    Ok(())
}

/// Names a line by its header pin too, so that it can be found on the board.
fn place(line: &GpioLine) -> String {
    let is_there = |position: &u32| {
        Pin::at_position(*position).is_ok_and(|pin| pin.on_header() == Pin::Number(line.offset))
    };
    match (1..=40).find(is_there) {
        Some(position) if line.chip.is_header() => format!("GPIO {} (header pin {position})", line.offset),
        _ => line.to_string(),
    }
}

fn examine_lines(
    findings: &mut Findings,
    found: crate::Result<Vec<(&str, GpioLine)>>,
    kind: LineUse,
) -> Result<()> {
    let Some(lines) = findings.check(found)? else {
        return Ok(());
    };
    let (whose, our_holder) = match kind {
        LineUse::Display => ("the display's", CONSUMER),
        LineUse::Keys => ("the keys'", KEYS_HOLDER),
    };
    let (ours, others): (Vec<_>, Vec<_>) = lines
        .iter()
        .filter_map(|(role, line)| line.busy(role))
        .partition(|(holder, _)| holder.starts_with(our_holder));
    if !ours.is_empty() {
        findings.fine(format!("a running lcdctl has {whose} lines, and shares them with other commands"))?;
    } else if others.is_empty() {
        let chips = by_chip(lines.iter().map(|(_, line)| line));
        let chips: Vec<_> = chips.iter().map(|(chip, _)| chip.name.as_str()).collect();
        findings.fine(format!("{whose} lines on {} are free", chips.join(" and ")))?;
    }
    others.iter().try_for_each(|(_, error)| findings.problem(error))
}

fn examine_keys(findings: &mut Findings, keypad: &KeySettings) -> Result<()> {
    if !keypad.pins.is_empty() {
        examine_lines(findings, ButtonPins::of(keypad).find(), LineUse::Keys)?;
    }
    if !keypad.on_expander.is_empty() {
        let keys: Vec<_> = keypad.on_expander.iter().map(|(key, _)| key.name()).collect();
        findings.note(format!(
            "the MCP23017 has buttons for {}; `lcdctl keys` prints each press",
            keys.join(", ")
        ))?;
    }
    for input in &keypad.inputs {
        if let Some(device) = findings.check(check_input(input))? {
            findings.fine(format!("keys can be read from '{}' ({})", device.name, device.path.display()))?;
        }
    }
    Ok(())
}
