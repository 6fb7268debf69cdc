//! Checks the saved screen: what it hides, and who else writes to it.

use anyhow::Result;

use super::findings::Findings;
use crate::Display;
use crate::cli::commands::status::{ask_for_failing_fields, rows_in_use};
use crate::linux::device::machine::{Machine, Sandbox};
use crate::linux::device::{Device, access};
use crate::linux::settings::Settings;
use crate::linux::store::{Saved, Store};

pub fn examine(findings: &mut Findings, settings: &Settings) -> Result<()> {
    let opened = Display::new(settings).and_then(|mut display| display.check_store().map(|()| display));
    let Some(mut display) = findings.check(opened)? else { return Ok(()) };
    findings.fine(format!(
        "a {} screen, saved as {}",
        settings.geometry,
        display.store().path().display()
    ))?;
    let mut saved = display.peek()?;
    saved.leases.remove_ended(|owner| display.store().is_alive(owner));
    examine_modes(findings, &saved, settings)?;
    examine_light(findings, &saved, settings)?;
    examine_writers(findings, display.store())?;
    let mut warnings = display.take_warnings();
    if let (Some(path), None) = (Device::find(settings)?.path(), &settings.state_dir) {
        // Warn early. Other commands warn only once root has its own state folder, which can happen at any time.
        let (ours, usual) = access::permissions(&path)?;
        if ours != usual && !usual.has_folder() {
            warnings.push(access::separate_screen(&path, usual));
        }
        if Machine::this().sandbox == Some(Sandbox::Container) {
            findings.note(
                "a container takes turns with the host's lcdctl only if it has the host's /run/lock and /etc/group",
            )?;
        }
    }
    findings.warn(&warnings)
}

fn examine_modes(findings: &mut Findings, saved: &Saved, settings: &Settings) -> Result<()> {
    let screen = &saved.screen;
    let mut warnings = Vec::new();
    if !screen.registers().control.on {
        warnings.push("the display has been switched off; `lcdctl display on` shows its text".into());
    }
    if screen.registers().shift != 0 {
        warnings.push(
            "the display has been shifted, so text may be out of sight; `lcdctl home` undoes that".into(),
        );
    }
    if screen.rows() < settings.geometry.rows() {
        warnings.push("one-line mode leaves rows dark; `lcdctl function --lines 2` brings them back".into());
    }
    findings.warn(&warnings)?;
    if let Some(percent) = screen.contrast {
        findings.note(format!(
            "`lcdctl contrast` has set {percent}%; too little is blank, and too much is black"
        ))?;
    }
    if saved.leases.top_overlay().is_some() {
        findings.note("a notification or a menu covers the screen for now")?;
    }
    Ok(())
}

fn examine_light(findings: &mut Findings, saved: &Saved, settings: &Settings) -> Result<()> {
    let (own, shown) = (saved.screen.backlight, saved.shown().backlight);
    let is_on_three_pins = settings.abilities.colour && !settings.abilities.mix;
    if is_on_three_pins && !settings.keypad.on_expander.is_empty() {
        findings.note(
            "if the backlight is dark and a small LED is lit, this is a copy: give --wiring plate-clone",
        )?;
    }
    // The one lamp of a plate without colours is on the red pin.
    if is_on_three_pins && shown.colour[0] == 0 {
        findings.warn(&[format!(
            "the backlight's colour is {}, which is dark on a plate of one colour, even after `backlight on`; \
             `lcdctl backlight white` lights it",
            shown.colour_name()
        )])?;
    }
    match (own.on, shown.on) {
        (false, false) => {
            findings.warn(&["the backlight has been switched off; `lcdctl backlight on` lights it".into()])
        }
        (true, false) => findings
            .note("`status` or a timer has the backlight off for now; `lcdctl backlight on` lights it"),
        _ if shown.percent < 100 => findings.note(format!("the backlight is dimmed to {}%", shown.percent)),
        _ => Ok(()),
    }
}

fn examine_writers(findings: &mut Findings, store: &Store) -> Result<()> {
    let named =
        |(first, last)| if first == last { format!("row {first}") } else { format!("rows {first}-{last}") };
    let running = rows_in_use(store);
    for (index, &rows) in running.iter().enumerate() {
        let shared = |other: &(usize, usize)| (rows.0.max(other.0), rows.1.min(other.1));
        match running[..index].iter().map(shared).find(|(first, last)| first <= last) {
            Some(shared) => findings.warn(&[format!(
                "a second `lcdctl status` is running on {}, so their pages take turns; stop one (the service is \
                 lcdctl-status), or give each its own --rows",
                named(shared)
            )])?,
            None => findings.note(format!(
                "`lcdctl status` is running on {}, where its next page replaces any other text",
                named(rows)
            ))?,
        }
        // A display's folder that cannot be written is a problem of its own.
        for reason in ask_for_failing_fields(store, rows).unwrap_or_default() {
            findings.warn_quoting_status("the running `lcdctl status` has no value for", &reason)?;
        }
    }
    Ok(())
}
