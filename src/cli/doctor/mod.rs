//! `doctor`.

mod display;
mod findings;
mod report;

use anyhow::Result;

use self::findings::Findings;
use super::output;
use crate::Error;
use crate::cli::status::{Options, Plan};
use crate::linux::device::i2c_bus;
use crate::linux::device::{adapter, gpio, survey};
use crate::linux::keypad::input_devices;
use crate::linux::settings::{Connection, Flags, Settings, Sources, environment};

#[derive(clap::Args)]
pub struct Args {
    /// Add versions and the options in force, for a bug report; nothing of [status] is quoted
    #[arg(long)]
    report: bool,
}

pub fn run(flags: &Flags, args: &Args) -> Result<()> {
    let mut findings = Findings::default();
    if args.report {
        report::describe_machine()?;
    }
    let loaded = load(&mut findings, flags, args)?;
    let settings = loaded.as_ref().map(|(_, settings)| settings);
    survey_gpio(&findings)?;
    survey_i2c(&findings, settings.map(|settings| &settings.connection))?;
    survey_inputs(&findings)?;
    if let Some((sources, settings)) = &loaded {
        let problems = status_problems(sources, settings);
        if args.report && !problems.is_empty() {
            findings.problem(&report::withheld("something in [status]"))?;
        } else {
            problems.iter().try_for_each(|problem| findings.problem(problem))?;
        }
        display::examine(&mut findings, settings)?;
    }
    findings.verdict()?;
    let advice = match settings.filter(|settings| !settings.is_simulated()) {
        None => "",
        Some(settings) if settings.abilities.contrast => {
            " If nothing shows, try `lcdctl contrast` from 30% to 80%, and run `lcdctl selftest`."
        }
        Some(settings) if settings.controller.is_native() => {
            " If nothing shows, check the module's supply voltage, and run `lcdctl selftest`."
        }
        Some(_) => " If nothing shows, turn the contrast pot and run `lcdctl selftest`.",
    };
    output::line(format_args!("\nNo problems found.{advice}"))
}

fn load(findings: &mut Findings, flags: &Flags, args: &Args) -> Result<Option<(Sources, Settings)>> {
    let gathered = Sources::gather(flags, &environment);
    let gathered = if args.report { gathered.map_err(report::without_quotation) } else { gathered };
    let Some(sources) = findings.check(gathered)? else { return Ok(None) };
    if args.report {
        report::describe_options(&sources)?;
    }
    sources.files.iter().try_for_each(|file| findings.fine(format!("config {}", file.display())))?;
    findings.warn(&sources.warnings)?;
    let Some(settings) = findings.check(Settings::resolve(&sources))? else { return Ok(None) };
    if args.report {
        report::describe_display(&settings)?;
    }
    findings.warn(&settings.warnings())?;
    Ok(Some((sources, settings)))
}

fn status_problems(sources: &Sources, settings: &Settings) -> Vec<Error> {
    match Plan::new(&Options::default(), sources, settings) {
        Ok(plan) => plan.config.missing_programs().into_iter().map(Error::input).collect(),
        Err(error) => vec![error],
    }
}

/// Nothing that the machine has or lacks is a problem until a display needs it.
fn survey_gpio(findings: &Findings) -> Result<()> {
    let chips: Vec<_> = gpio::Chip::all().collect();
    if chips.is_empty() {
        findings.note("there is no GPIO chip")?;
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

fn survey_i2c(findings: &Findings, connection: Option<&Connection>) -> Result<()> {
    let mut buses = i2c_bus::display_buses();
    // The header's bus is always reported, so that its absence is.
    if !buses.contains(&1) {
        buses.insert(0, 1);
    }
    for bus in buses {
        if let Err(error) = i2c_bus::check_bus(bus) {
            findings.note(error.to_string())?;
            continue;
        }
        let write_only = match connection {
            Some(Connection::Module(ours)) if adapter::bus_number(&ours.bus) == Ok(bus) => {
                Some(ours.module.address)
            }
            _ => None,
        };
        let found = survey::scan(bus, write_only);
        let addresses =
            found.iter().flat_map(|answer| std::iter::once(&answer.address).chain(&answer.companions));
        let addresses: Vec<_> = addresses.map(|address| format!("{address:#04x}")).collect();
        match &addresses[..] {
            [] => findings.fine(format!("I2C bus {bus}: no display answers"))?,
            _ => findings.fine(format!("I2C bus {bus}: something answers at {}", addresses.join(", ")))?,
        }
        let is_ours = |address| {
            connection
                .and_then(Connection::i2c)
                .is_some_and(|ours| ours.1 == address && adapter::bus_number(ours.0) == Ok(bus))
        };
        for answer in found.iter().filter(|answer| !is_ours(answer.address)) {
            if answer.is_oled_address() {
                findings.note(format!("{:#04x} {}", answer.address, display::OLED_DOUBT))?;
            } else if !answer.modules().is_empty() {
                findings.note(format!(
                    "if {:#04x} is a display, give {}",
                    answer.address,
                    answer.options()
                ))?;
            }
        }
    }
    Ok(())
}
