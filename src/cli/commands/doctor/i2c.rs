//! Checks the configured display's I2C chip, without sending it a byte.

use anyhow::Result;

use super::findings::Findings;
use crate::Error;
use crate::driver::bus::ExpanderKind;
use crate::linux::device::adapter;
use crate::linux::device::adapter::Hardware;
use crate::linux::device::address::{EXPANDERS, MULTIPLEXERS, PCF8574A, usual_chip};
use crate::linux::device::expander_kind;
use crate::linux::device::expander_kind::Reading;
use crate::linux::device::i2c::I2cClient;
use crate::linux::device::i2c_bus;
use crate::linux::device::survey;
use crate::linux::device::survey::{Answer, Scan};
use crate::linux::settings::{Backpack, I2cBus, I2cModule, MODULE_ADDRESS, MODULE_ADDRESSES, PIN_PRESETS};

/// The fastest clock that any display's chip is rated for, apart from the MCP expanders.
const TOP_KHZ: u32 = 400;

pub fn examine_backpack(findings: &mut Findings, backpack: &Backpack, scans: &[Scan]) -> Result<()> {
    let &Backpack { address, kind, khz, .. } = backpack;
    let Some((bus, mut client)) = findings.check(open(&backpack.bus, address))? else { return Ok(()) };
    // What is there may not be a backpack, and a read can lock up a module.
    let answered = match address {
        _ if !MODULE_ADDRESSES.contains(&address) => Some(client.read_byte().map(drop)),
        survey::USUAL_PCF8574A => client.probe().or_else(|| Some(client.read_byte().map(drop))),
        _ => client.probe(),
    };
    let Some(answered) = answered else { return say_not_probed(findings, address) };
    if findings.check(answered)?.is_none() {
        return Ok(());
    }
    identify_backpack(findings, &survey::identify(bus, address), kind)?;
    examine_route(findings, &backpack.bus, (bus, address), scans)?;
    examine_clock(findings, bus, khz, (kind == ExpanderKind::Pcf8574).then_some(TOP_KHZ))
}

fn identify_backpack(findings: &mut Findings, answer: &Answer, kind: ExpanderKind) -> Result<()> {
    let &Answer { bus, address, .. } = answer;
    let but = |warning: String| format!("{address:#04x} is set up as a {kind}, but {warning}");
    if let Some(chip) = answer.companions.first() {
        return findings.problem(&Error::input(but(format!(
            "with a backlight chip at {chip:#04x} it answers like a module that has its own I2C port; give {}, or \
             run `lcdctl setup`",
            answer.options()
        ))));
    }
    let is_pcf8574 = kind == ExpanderKind::Pcf8574;
    let reading = if EXPANDERS.contains(&address) { expander_kind::read(bus, address) } else { None };
    let usual = usual_chip(address).map(|chip| format!("; it is {chip}")).unwrap_or_default();
    let warning = match reading {
        _ if address == MODULE_ADDRESS => {
            format!("a module with its own I2C port is likelier there; give {}", answer.options())
        }
        _ if answer.is_oled_address() => format!("that is rare there{usual}"),
        // `wiring_warnings::multiplexer` says what is usually at this address.
        _ if MULTIPLEXERS.contains(&address) => format!("no {kind} can have that address"),
        _ if PCF8574A.contains(&address) && !is_pcf8574 => {
            format!("no {kind} can have that address, and a PCF8574A can; try --wiring pcf8574")
        }
        _ if !EXPANDERS.contains(&address) && !PCF8574A.contains(&address) => {
            format!("no {kind} can have that address{usual}")
        }
        Some(Reading::Like(other)) if other != kind => {
            let preset = PIN_PRESETS.iter().find(|preset| preset.expander == Some(other));
            let advice = preset.map(|preset| format!("; try --wiring {}", preset.name)).unwrap_or_default();
            format!("it reads like an {other}{advice}")
        }
        Some(Reading::OtherRegisters) if is_pcf8574 => {
            "it has registers, as an MCP has and a PCF8574 has not; try --wiring mcp23008 or adafruit-plate"
                .into()
        }
        Some(Reading::Like(_)) => {
            return findings.fine(format!("{address:#04x} on bus {bus} answers, and reads like an {kind}"));
        }
        _ => return say_unidentified(findings, answer, kind, reading),
    };
    findings.warn(&[but(warning)])
}

/// For a chip whose reading says nothing for or against the `kind` that it is set up as.
fn say_unidentified(
    findings: &mut Findings,
    answer: &Answer,
    kind: ExpanderKind,
    reading: Option<Reading>,
) -> Result<()> {
    let found = format!("{:#04x} on bus {} answers", answer.address, answer.bus);
    let is_steady = reading == Some(Reading::Steady);
    let likelier = match (kind, answer.address) {
        (ExpanderKind::Pcf8574, 0x20) => usual_chip(answer.address),
        (ExpanderKind::Pcf8574, _) => return findings.fine(format!("{found}, as a PCF8574 would")),
        (_, 0x27) => Some("usually a PCF8574 (--wiring pcf8574)"),
        // An MCP23017 that is in use gives its two ports by turns.
        (ExpanderKind::Mcp23017, _) if is_steady => {
            Some("perhaps an MCP23008 (--wiring mcp23008) or a PCF8574 (--wiring pcf8574)")
        }
        _ => None,
    };
    let warning = format!("{found}, but reading cannot show whether it is the {kind} that is set up");
    let cure = if is_steady {
        ". An MCP can be told straight after its power has been off, before anything is written to it"
    } else {
        ""
    };
    match likelier {
        Some(chip) => findings.unknown(format!("{warning}; it is {chip}{cure}")),
        None => findings.note(format!("{warning}{cure}")),
    }
}

pub fn examine_module(findings: &mut Findings, ours: &I2cModule, scans: &[Scan]) -> Result<()> {
    let module = ours.module;
    let Some((bus, mut client)) = findings.check(open(&ours.bus, module.address))? else { return Ok(()) };
    let Some(answered) = client.probe() else { return say_not_probed(findings, module.address) };
    if findings.check(answered)?.is_none() {
        return Ok(());
    }
    let answer = survey::identify(bus, module.address);
    let found = format!("the {} at {:#04x} on bus {bus}", module.model, module.address);
    match usual_chip(module.address) {
        _ if !MODULE_ADDRESSES.contains(&module.address) => findings.warn(&[format!(
            "something answers in place of {found}, but that controller cannot have that address; if it is a \
             backpack, leave out --wiring and --controller"
        )])?,
        Some(_) => findings
            .unknown(format!("{found} answers, but so would a graphic OLED, which is not supported"))?,
        None if answer.companions.is_empty() => findings.note(format!(
            "{found} answers, but so would another controller or a backpack; if it stays blank, try the other presets \
             in `lcdctl setup`"
        ))?,
        None => findings.fine(format!("{found} answers"))?,
    }
    match module.backlight {
        Some(chip) if survey::probe(bus, chip.address) == Some(Ok(())) => {
            findings.fine(format!("its backlight chip, the {chip}, answers"))?
        }
        Some(chip) => findings.warn(&[format!(
            "its backlight chip, the {chip}, does not answer; what does answer suits {}",
            answer.options()
        )])?,
        None if answer.companions.is_empty() => {}
        None => findings.warn(&[format!("it may have a backlight chip; try {}", answer.options())])?,
    }
    examine_route(findings, &ours.bus, (bus, module.address), scans)?;
    examine_clock(findings, bus, ours.khz, Some(TOP_KHZ))
}

fn open(bus: &I2cBus, address: u8) -> crate::Result<(u32, I2cClient)> {
    let bus = adapter::bus_number(bus)?;
    i2c_bus::check_bus(bus)?;
    Ok((bus, I2cClient::open(bus, address, Some(survey::explain_silence))?))
}

fn say_not_probed(findings: &mut Findings, address: u8) -> Result<()> {
    findings.unknown(format!(
        "{address:#04x} was not tried, since this adapter cannot send an address with no data; `lcdctl print Hello` \
         fails if nothing is there"
    ))
}

/// Warns if the display is reached in a way that may stop working: past a multiplexer, or by a USB bus's number.
fn examine_route(
    findings: &mut Findings,
    named: &I2cBus,
    (bus, address): (u32, u8),
    scans: &[Scan],
) -> Result<()> {
    let has_it = |bus| scans.iter().any(|scan| scan.bus == bus && scan.has(address));
    if let (false, Some(channel)) =
        (has_it(bus), adapter::channels_of(bus).into_iter().find(|&it| has_it(it)))
    {
        findings.warn(&[format!(
            "{address:#04x} is behind a multiplexer, and answers on bus {bus} only while its channel is left \
             connected; give --i2c {channel}:{address:#04x}"
        )])?;
    }
    let lasting = adapter::lasting_name(bus);
    if matches!(named, I2cBus::Number(_)) && Hardware::of(bus).is_usb() && lasting != bus.to_string() {
        findings.note(format!(
            "a USB adapter's bus number can change; --i2c {lasting}:{address:#04x} does not"
        ))?;
    }
    Ok(())
}

fn examine_clock(findings: &mut Findings, bus: u32, given: Option<u32>, top: Option<u32>) -> Result<()> {
    match (given, i2c_bus::stated_khz(bus)) {
        (Some(given), Some(stated)) if given < stated => findings.warn(&[format!(
            "--i2c-khz is {given}, but the bus's clock is {stated} kHz, so waits are too short and text may be \
             junk; leave --i2c-khz out"
        )]),
        (_, Some(stated)) if top.is_some_and(|top| stated > top) => findings.warn(&[format!(
            "the bus's clock is {stated} kHz, which is more than this chip is rated for; slow the bus to 100 kHz"
        )]),
        (_, Some(stated)) => findings.fine(format!("the bus's clock is {stated} kHz")),
        (Some(given), None) => findings.note(format!(
            "the bus does not state its clock; if that is above the {given} kHz of --i2c-khz, text may be junk"
        )),
        (None, None) => findings.note(
            "the bus's clock is not known, so 400 kHz is assumed; if it is 100, --i2c-khz 100 is faster",
        ),
    }
}
