//! The last words of a `doctor` that found no problem: how far that can be trusted, and what to try next.

use super::findings::Findings;
use crate::linux::settings::{Connection, MODULES, Settings, Supply};

pub fn of(findings: &Findings, settings: Option<&Settings>) -> String {
    let verdict = match findings.reservations() {
        Some(lines) => format!("Nothing is certainly wrong, but read {lines}."),
        None => "No problems found in what can be checked from here.".into(),
    };
    let (unseen, steps) = match settings.map(|settings| (settings, &settings.connection)) {
        Some((_, Connection::Simulator { asked: true })) => return verdict,
        Some((_, Connection::Gpio { .. })) => (
            "whether a display is on those pins, and its wires, supply, contrast and size",
            "Turn the contrast pot from end to end. Solid blocks or junk mean that a wire is not where the pins above \
             say."
                .into(),
        ),
        Some((_, Connection::I2c(_))) => (
            "the backpack's pin map, and the display's supply, contrast and size",
            "Turn the contrast pot from end to end. If that shows nothing or solid blocks, or the light flickers, \
             try each --wiring in `lcdctl setup`."
                .into(),
        ),
        Some((settings, Connection::Module(ours))) => {
            let preset = MODULES.iter().find(|preset| {
                preset.module.model == ours.module.model && preset.module.backlight == ours.module.backlight
            });
            let supply = match preset.map(|preset| preset.supply) {
                Some(Supply::Only3v3) => "Check the supply: this preset is for 3.3 V only, and 5 V can destroy it.".into(),
                Some(supply) => format!(
                    "Check the supply: this preset is for {supply}, but if it is the wrong preset, the module may \
                     be for 3.3 V only. Try the others in `lcdctl setup` before you try 5 V."
                ),
                None => "Check the module's supply voltage.".into(),
            };
            let contrast = if settings.abilities.contrast { " Try `lcdctl contrast` from 30% to 80%." } else { "" };
            ("which controller the module has, and its supply, contrast and size", supply + contrast)
        }
        _ => return "No display was checked, since none is configured; run `sudo lcdctl setup`.".into(),
    };
    format!(
        "{verdict}\nNot checked: {unseen}.\nIs the display blank or wrong? {steps} Then run `lcdctl selftest`."
    )
}
