//! Checks the configured display: its wiring, its keys and its saved screen.

use std::ffi::OsStr;

use anyhow::Result;

use super::findings::Findings;
use crate::cli::pinmux;
use crate::driver::bus::PinMap;
use crate::driver::controller::Model;
use crate::linux::device::gpio_line::{GpioLine, LineFinder, by_chip};
use crate::linux::device::gpio_uapi::CONSUMER;
use crate::linux::device::i2c_bus;
use crate::linux::device::{Device, Led, access, adapter, i2c, survey};
use crate::linux::keypad::{ButtonPins, KEYS_HOLDER, check_input};
use crate::linux::settings::{
    Backpack, Connection, I2cModule, KeySettings, MODULE_ADDRESS, MODULE_ADDRESSES, Pin, Settings,
};
use crate::{Display, Error};

pub const OLED_DOUBT: &str = "is most often a graphic OLED or a US2066, which are not supported; it may also be an \
    ST7036 (--wiring nhd-c0220biz) or a PCF8574A backpack";

enum LineUse {
    Display,
    Keys,
}

pub fn examine(findings: &mut Findings, settings: &Settings) -> Result<()> {
    let before = findings.count();
    match &settings.connection {
        Connection::Simulator { asked: true } => findings.note("the simulator is chosen")?,
        Connection::Simulator { .. } => {
            findings.note("no display is configured, so commands use the simulator; run `lcdctl setup`")?
        }
        Connection::Gpio { chip, pins } => examine_gpio(findings, chip.as_deref(), pins)?,
        // Only a program has outputs of its own.
        Connection::Outputs(_) => {}
        Connection::I2c(backpack) => examine_backpack(findings, backpack)?,
        Connection::Module(module) => examine_module(findings, module)?,
    }
    if let Model::Ws0010 { .. } = settings.controller {
        findings.note("a WS0010's lines may hold 40 cells or 64, so a display shift may show junk; `lcdctl scroll` needs none")?;
    }
    findings.check(settings.backlight_led.as_deref().map(Led::find).transpose())?;
    let is_reachable = findings.count() == before;
    examine_keys(findings, &settings.keypad)?;
    findings.warn(&pinmux::warnings(settings))?;
    if is_reachable { examine_screen(findings, settings) } else { Ok(()) }
}

fn examine_screen(findings: &mut Findings, settings: &Settings) -> Result<()> {
    let opened = Display::new(settings).and_then(|mut display| display.check_store().map(|()| display));
    let Some(mut display) = findings.check(opened)? else { return Ok(()) };
    findings.fine(format!(
        "a {} screen, saved as {}",
        settings.geometry,
        display.store().path().display()
    ))?;
    let screen = display.peek()?.screen;
    if !screen.registers().control.on {
        findings.note("the display has been switched off; `lcdctl display on` shows its text")?;
    }
    if !screen.backlight.on {
        findings.note("the backlight has been switched off; `lcdctl backlight on` lights it")?;
    }
    let mut warnings = display.take_warnings();
    // Commands warn only once root has a screen of its own, but it may get one at any time.
    if let (Some(path), None) = (Device::find(settings)?.path(), &settings.state_dir) {
        let (ours, usual) = access::permissions(&path)?;
        if ours != usual && !usual.has_folder() {
            warnings.push(access::separate_screen(&path, usual));
        }
    }
    findings.warn(&warnings)
}

fn examine_gpio(findings: &mut Findings, chip: Option<&OsStr>, pins: &PinMap<Pin>) -> Result<()> {
    examine_lines(findings, LineFinder::new(chip).find_all(&pins.named()), LineUse::Display)?;
    if pins.rw.is_none() {
        findings.note("R/W (display pin 5) must be wired to ground")?;
    }
    Ok(())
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

fn examine_backpack(
    findings: &mut Findings,
    &Backpack { ref bus, address, kind, khz, .. }: &Backpack,
) -> Result<()> {
    let Some(bus) = findings.check(adapter::bus_number(bus))? else { return Ok(()) };
    let Some(mut client) = findings.check(open(bus, address))? else { return Ok(()) };
    // What is there may not be a backpack, and a read can lock up a module.
    let answered = match address {
        _ if !MODULE_ADDRESSES.contains(&address) => Some(client.read_byte().map(drop)),
        survey::USUAL_PCF8574A => client.probe().or_else(|| Some(client.read_byte().map(drop))),
        _ => client.probe(),
    };
    let Some(answered) = answered else { return note_not_probed(findings, address) };
    if findings.check(answered)?.is_none() {
        return Ok(());
    }
    let answer = survey::identify(bus, address);
    if let Some(chip) = answer.companions.first() {
        return findings.problem(&Error::input(format!(
            "{address:#04x} is set up as a {kind}, but with a backlight chip at {chip:#04x} it answers like a module \
             that has its own I2C port; give {}, or run `lcdctl setup`",
            answer.options()
        )));
    }
    if address == MODULE_ADDRESS {
        findings.warn(&[format!(
            "{address:#04x} is set up as a {kind}, but a module with its own I2C port is likelier there; give {}",
            answer.options()
        )])?;
    } else if answer.is_oled_address() {
        findings.warn(&[format!("{address:#04x} is set up as a {kind}, but {OLED_DOUBT}")])?;
    } else {
        findings.fine(format!("the {kind} at {address:#04x} on bus {bus} answers"))?;
    }
    note_unknown_clock(findings, bus, khz)
}

fn examine_module(findings: &mut Findings, &I2cModule { ref bus, module, khz }: &I2cModule) -> Result<()> {
    let Some(bus) = findings.check(adapter::bus_number(bus))? else { return Ok(()) };
    let Some(mut client) = findings.check(open(bus, module.address))? else { return Ok(()) };
    let Some(answered) = client.probe() else { return note_not_probed(findings, module.address) };
    if findings.check(answered)?.is_none() {
        return Ok(());
    }
    findings.fine(format!("the {} at {:#04x} on bus {bus} answers", module.model, module.address))?;
    let answer = survey::identify(bus, module.address);
    match module.backlight {
        Some(chip) if survey::probe(bus, chip.address) == Some(Ok(())) => {
            findings.fine(format!("its backlight chip, the {chip}, answers"))?
        }
        Some(chip) => findings.warn(&[format!(
            "its backlight chip, the {chip}, does not answer; what does answer suits {}",
            answer.options()
        )])?,
        None if answer.companions.is_empty() => {}
        None => findings.note(format!("it may have a backlight chip; try {}", answer.options()))?,
    }
    note_unknown_clock(findings, bus, khz)
}

fn open(bus: u32, address: u8) -> crate::Result<i2c::I2cClient> {
    i2c_bus::check_bus(bus)?;
    i2c::I2cClient::open(bus, address, Some(survey::suggestion))
}

fn note_not_probed(findings: &Findings, address: u8) -> Result<()> {
    findings.note(format!("{address:#04x} was not tried: this adapter cannot send an address with no data"))
}

fn note_unknown_clock(findings: &Findings, bus: u32, khz: Option<u32>) -> Result<()> {
    match khz.or_else(|| i2c_bus::stated_khz(bus)) {
        Some(khz) => findings.fine(format!("the bus's clock is {khz} kHz")),
        None => findings.note(
            "the bus's clock is not known, so 400 kHz is assumed; if it is 100, --i2c-khz 100 is faster",
        ),
    }
}

fn examine_keys(findings: &mut Findings, keypad: &KeySettings) -> Result<()> {
    if !keypad.pins.is_empty() {
        examine_lines(findings, ButtonPins::of(keypad).find(), LineUse::Keys)?;
    }
    if keypad.plate {
        findings.note("the plate's five buttons are keys; `lcdctl keys` prints each press")?;
    }
    for input in &keypad.inputs {
        if let Some(device) = findings.check(check_input(input))? {
            findings.fine(format!("keys can be read from '{}' ({})", device.name, device.path.display()))?;
        }
    }
    Ok(())
}
