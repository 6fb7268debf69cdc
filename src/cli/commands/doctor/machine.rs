//! Lists the machine's GPIO chips, I2C buses and input devices. Missing ones are only notes here.

use anyhow::Result;

use super::findings::Findings;
use crate::linux::device::address::usual_chip;
use crate::linux::device::machine::{Computer, Machine, Sandbox};
use crate::linux::device::survey;
use crate::linux::device::survey::{MODULES_SKIPPED, MULTIPLEXER_ADVICE, Scan};
use crate::linux::device::{adapter, gpio, i2c, i2c_bus};
use crate::linux::keypad::input_devices;
use crate::linux::settings::Connection;

/// Returns what answers on each I2C bus.
pub fn survey(findings: &Findings, connection: Option<&Connection>) -> Result<Vec<Scan>> {
    let machine = Machine::this();
    findings.fine(describe(&machine))?;
    survey_gpio(findings, &machine)?;
    let scans = survey_i2c(findings, &machine, connection)?;
    survey_inputs(findings)?;
    Ok(scans)
}

fn describe(machine: &Machine) -> String {
    let computer = match &machine.computer {
        Computer::RaspberryPi => "a Raspberry Pi".into(),
        Computer::OtherBoard(Some(model)) => format!("the board '{model}'"),
        Computer::OtherBoard(None) => "a machine that does not name itself".into(),
        Computer::Pc => "a PC".into(),
    };
    match &machine.sandbox {
        None => format!("running on {computer}"),
        Some(Sandbox::Container) => format!("running in a container, on {computer}"),
        Some(Sandbox::Unit(unit)) => format!("running in the service {unit}, on {computer}"),
    }
}

fn survey_gpio(findings: &Findings, machine: &Machine) -> Result<()> {
    let chips: Vec<_> = gpio::Chip::all().collect();
    if chips.is_empty() {
        match machine.how_to_reveal_gpio() {
            Some(remedy) => findings.note(format!("the kernel's GPIO chips are not in /dev; {remedy}"))?,
            None => findings.note("there is no GPIO chip")?,
        }
    }
    for chip in chips {
        match chip {
            Ok(chip) if chip.is_header() => {
                findings.fine(format!("{} ({}) is the Pi's header", chip.name, chip.label))?
            }
            Ok(chip) => findings.fine(format!("{} ({})", chip.name, chip.label))?,
            Err(error) => findings.note(error.to_string())?,
        }
    }
    Ok(())
}

fn survey_inputs(findings: &Findings) -> Result<()> {
    for device in input_devices().iter().filter(|device| !device.keys.is_empty()) {
        let keys: Vec<_> = device.keys.iter().map(|key| key.name()).collect();
        let (name, path) = (&device.name, device.path.display());
        findings.fine(format!("the input device '{name}' ({path}) has {}", keys.join(", ")))?;
    }
    Ok(())
}

fn survey_i2c(findings: &Findings, machine: &Machine, connection: Option<&Connection>) -> Result<Vec<Scan>> {
    let ours = connection.and_then(Connection::i2c);
    let ours = ours.and_then(|(bus, address)| Some((adapter::bus_number(bus).ok()?, address)));
    let mut usable = Vec::new();
    for bus in i2c_bus::expected_buses(machine) {
        match i2c_bus::check_bus(bus) {
            Ok(()) => usable.push(bus),
            // Skip the display's own bus, which is reported later as a problem.
            Err(_) if ours.is_some_and(|ours| ours.0 == bus) => {}
            Err(error) => findings.note(error.to_string())?,
        }
    }
    let write_only = match connection {
        Some(Connection::Module(ours)) => Some(ours.module.address),
        _ => None,
    };
    let scans = survey::scan_all(&usable, write_only);
    for scan in &scans {
        describe_bus(findings, scan)?;
        let parent =
            adapter::channel(scan.bus).and_then(|channel| scans.iter().find(|it| it.bus == channel.parent));
        describe_chips(findings, scan, parent.unwrap_or(&Scan::default()), ours)?;
    }
    Ok(scans)
}

fn describe_bus(findings: &Findings, scan: &Scan) -> Result<()> {
    let displays =
        scan.answers.iter().flat_map(|answer| std::iter::once(&answer.address).chain(&answer.companions));
    let addresses: Vec<_> =
        displays.chain(&scan.multiplexers).map(|address| format!("{address:#04x}")).collect();
    let about = match (adapter::channel(scan.bus), adapter::name(scan.bus)) {
        (Some(_), _) if addresses.is_empty() => return Ok(()),
        (Some(channel), _) => {
            format!(" (channel {} of a multiplexer on bus {})", channel.number, channel.parent)
        }
        (None, Some(name)) => format!(" ('{name}')"),
        (None, None) => String::new(),
    };
    findings.fine(match (&addresses[..], scan.skipped_modules) {
        ([], false) => format!("I2C bus {}{about}: no display answers", scan.bus),
        ([], true) => format!("I2C bus {}{about}: no backpack answers", scan.bus),
        _ => format!("I2C bus {}{about}: something answers at {}", scan.bus, addresses.join(", ")),
    })
}

/// Says what each chip but the display may be. What a channel shares with its `parent` has been said already.
fn describe_chips(findings: &Findings, scan: &Scan, parent: &Scan, ours: Option<(u32, u8)>) -> Result<()> {
    let is_ours = |address| ours == Some((scan.bus, address));
    if scan.skipped_modules && !parent.skipped_modules && !scan.answers.iter().any(|it| is_ours(it.address)) {
        findings.note(format!("on bus {}, {MODULES_SKIPPED}", scan.bus))?;
    }
    for answer in scan.answers.iter().filter(|answer| !is_ours(answer.address) && !parent.has(answer.address))
    {
        let (address, options) = (answer.address, answer.options());
        findings.note(match usual_chip(address) {
            Some(chip) if answer.is_oled_address() => format!("{address:#04x} is {chip}"),
            Some(chip) => format!("if {address:#04x} is a display, give {options}; it is {chip}"),
            None => format!("if {address:#04x} is a display, give {options}"),
        })?;
    }
    for &address in scan.multiplexers.iter().filter(|&&it| !is_ours(it) && !parent.multiplexers.contains(&it))
    {
        if let Some(chip) = usual_chip(address) {
            findings.note(format!("{address:#04x} is {chip}; {MULTIPLEXER_ADVICE}"))?;
        }
    }
    for &address in scan.taken.iter().filter(|&&it| !is_ours(it) && !parent.taken.contains(&it)) {
        findings.note(format!(
            "{address:#04x} on bus {} {}",
            scan.bus,
            i2c::kernels_use(scan.bus, address)
        ))?;
    }
    Ok(())
}
