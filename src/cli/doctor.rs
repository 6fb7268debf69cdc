//! `doctor`.

use anyhow::Result;

use super::session::{Flags, load};
use super::{output, status};
use crate::bus::Pins;
use crate::device::{Led, gpio, i2c};
use crate::settings::{Backpack, Connection, Settings};
use crate::{Display, Error};

#[derive(Default)]
struct Report {
    problems: Vec<Error>,
}

impl Report {
    fn fine(&self, finding: impl AsRef<str>) -> Result<()> {
        self.print("ok", finding.as_ref())
    }

    fn note(&self, finding: impl AsRef<str>) -> Result<()> {
        self.print("note", finding.as_ref())
    }

    fn check<T>(&mut self, result: crate::Result<T>) -> Result<Option<T>> {
        if let Err(error) = &result {
            self.print("PROBLEM", &error.to_string())?;
            self.problems.push(error.clone());
        }
        Ok(result.ok())
    }

    fn print(&self, verdict: &str, finding: &str) -> Result<()> {
        output::line(format_args!("{verdict:8} {}", finding.replace(char::is_control, "\u{fffd}")))
    }
}

pub fn run(flags: &Flags) -> Result<()> {
    let mut report = Report::default();
    let loaded = report.check(load(flags))?;
    if let Some((sources, _)) = &loaded {
        sources.files.iter().try_for_each(|file| report.fine(format!("config {}", file.display())))?;
    }
    survey(&report)?;
    if let Some((sources, settings)) = &loaded {
        let pages = report.check(status::Pages::new(&status::Args::default(), sources, settings))?;
        for missing in pages.into_iter().flat_map(|pages| pages.missing_programs) {
            report.check::<()>(Err(Error::input(missing)))?;
        }
        examine(&mut report, settings)?;
    }
    let summary = format!(
        "found {} problem{}",
        report.problems.len(),
        if report.problems.len() == 1 { "" } else { "s" }
    );
    let wired = loaded.is_some_and(|(_, settings)| !settings.is_simulated());
    match report.problems.first() {
        None if !wired => output::line("\nNo problems found."),
        None => output::line(
            "\nNo problems found. If nothing shows, turn the contrast pot and run `lcdctl selftest`.",
        ),
        Some(first) if first.kind() == crate::ErrorKind::Input => Err(Error::input(summary).into()),
        Some(_) => Err(Error::device(summary).into()),
    }
}

/// What the machine has. None of it is a problem until a display needs it.
fn survey(report: &Report) -> Result<()> {
    let chips: Vec<_> = gpio::Chip::all().collect();
    if chips.is_empty() {
        report.note("there is no GPIO chip")?;
    }
    for chip in chips {
        match chip {
            Ok(chip) => report.fine(format!(
                "{} ({}){}",
                chip.name,
                chip.label,
                if chip.is_header() { " is the Pi's header" } else { "" }
            ))?,
            Err(error) => report.note(error.to_string())?,
        }
    }
    let buses = i2c::buses();
    for bus in if buses.is_empty() { vec![1] } else { buses } {
        match i2c::check_bus(bus).map(|()| i2c::scan(bus)) {
            Err(error) => report.note(error.to_string())?,
            Ok(found) if found.is_empty() => report.fine(format!("I2C bus {bus}: no backpack answers"))?,
            Ok(found) => {
                let found: Vec<_> = found.iter().map(|address| format!("{address:#04x}")).collect();
                report.fine(format!("I2C bus {bus}: something answers at {}", found.join(", ")))?;
            }
        }
    }
    Ok(())
}

fn examine(report: &mut Report, settings: &Settings) -> Result<()> {
    let before = report.problems.len();
    match &settings.connection {
        Connection::Simulator { asked: true } => report.note("the simulator is chosen")?,
        Connection::Simulator { .. } => {
            report.note("no display is configured, so commands use the simulator; run `lcdctl setup`")?
        }
        Connection::Gpio { chip, pins } => examine_gpio(report, chip.as_deref(), pins)?,
        Connection::I2c(backpack) => examine_backpack(report, backpack)?,
    }
    report.check(settings.backlight_led.as_deref().map(Led::find).transpose())?;
    if report.problems.len() > before {
        return Ok(());
    }
    if let Some(mut display) = report
        .check(Display::new(settings).and_then(|mut display| display.check_store().map(|()| display)))?
    {
        report.fine(format!("a {} screen, saved as {}", settings.geometry, display.saved_at().display()))?;
        let screen = display.peek()?.screen;
        if !screen.registers().control.on {
            report.note("the display has been switched off; `lcdctl display on` shows its text")?;
        }
        if !screen.backlight.on {
            report.note("the backlight has been switched off; `lcdctl backlight on` lights it")?;
        }
        display.take_warnings().iter().try_for_each(|notice| report.note(notice))?;
    }
    Ok(())
}

fn examine_gpio(report: &mut Report, chip: Option<&std::ffi::OsStr>, pins: &Pins) -> Result<()> {
    let Some(chip) = report.check(gpio::Chip::find(chip).and_then(|chip| chip.having(pins)))? else {
        return Ok(());
    };
    let (ours, others): (Vec<_>, Vec<_>) =
        chip.busy_lines(pins).into_iter().partition(|(holder, _)| holder == "lcdctl");
    if !ours.is_empty() {
        report.fine("a running lcdctl has the lines, and hands them over when asked")?;
    } else if others.is_empty() {
        report.fine(format!("the display's lines on {} are free", chip.name))?;
    }
    for (_, error) in others {
        report.check::<()>(Err(error))?;
    }
    if pins.rw.is_none() {
        report.note("R/W (display pin 5) must be wired to ground")?;
    }
    Ok(())
}

fn examine_backpack(report: &mut Report, &Backpack { bus, address, kind, khz, .. }: &Backpack) -> Result<()> {
    if report.check(i2c::check_bus(bus).and_then(|()| i2c::probe(bus, address, true)))?.is_some() {
        report.fine(format!("the {kind} at {address:#04x} on bus {bus} answers"))?;
        if khz.or_else(|| i2c::stated_khz(bus)).is_none() {
            report.note(
                "the bus's clock is not known, so 400 kHz is assumed; if it is 100, --i2c-khz 100 is faster",
            )?;
        }
    }
    Ok(())
}
