//! Asks how the display is connected. Whatever answers on a bus may be some other device, so nothing is
//! written to it until it is chosen.

use anyhow::Result;

use super::prompt::Prompt;
use crate::cli::exit::wrong_input;
use crate::cli::output;
use crate::driver::bus::PinMap;
use crate::linux::device::i2c_bus;
use crate::linux::device::survey::{self, Answer};
use crate::linux::settings::{MODULES, ModulePreset, PIN_PRESETS, PinPreset, addresses};

/// Options, as they would be typed.
type WiringFlags = Vec<(&'static str, String)>;

enum WiringChoice {
    Module(&'static ModulePreset),
    Preset(&'static PinPreset),
    OtherPins,
    Unsupported,
}

pub fn answers() -> Vec<Answer> {
    i2c_bus::display_buses().into_iter().flat_map(|bus| survey::scan(bus, None)).collect()
}

pub fn ask(prompt: &Prompt) -> Result<WiringFlags> {
    output::line("Looking for I2C displays, without sending them anything.")?;
    let found = answers();
    match i2c_bus::check_bus(1) {
        Err(error) => output::line(format_args!("If your display has I2C: {error}."))?,
        Ok(()) if found.is_empty() => {
            output::line("None answers. If your display has I2C, check SDA, SCL and its power.")?
        }
        Ok(()) => {}
    }
    let mut ways: Vec<_> = found.iter().map(describe).collect();
    ways.push("Wires straight to the Pi's GPIO pins".into());
    let usual = if found.is_empty() { Some(0) } else { found.iter().position(is_likely_ours) };
    loop {
        let answer = found.get(prompt.choose("How is the display connected?", &ways, usual)?);
        if let Some(wiring) = ask_wiring(prompt, answer)? {
            return Ok(wiring);
        }
    }
}

/// A monitor answers at 0x3a, on a bus that may not say what it is.
fn is_likely_ours(answer: &Answer) -> bool {
    !answer.is_oled_address() && (answer.bus == 1 || answer.address != 0x3a)
}

fn describe(answer: &Answer) -> String {
    let place = format!("{:#04x} on I2C bus {}", answer.address, answer.bus);
    match (&answer.modules()[..], answer.companions.is_empty()) {
        _ if answer.is_oled_address() => format!("The device at {place}; most there are graphic OLEDs"),
        ([], _) => format!("The backpack at {place}"),
        (_, true) => format!("The module or backpack at {place}"),
        ([only], false) => format!("The module at {place}, which answers like a {}", only.about),
        (_, false) => format!("The module at {place}, which answers like a Waveshare or DFRobot"),
    }
}

/// `None` if the user thinks better of it.
fn ask_wiring(prompt: &Prompt, answer: Option<&Answer>) -> Result<Option<WiringFlags>> {
    let modules = answer.map(Answer::modules).unwrap_or_default();
    let presets = PIN_PRESETS.iter().filter(|preset| preset.expander.is_some() == answer.is_some());
    let mut choices: Vec<_> = modules.iter().copied().map(WiringChoice::Module).collect();
    // A module whose backlight chip is silent, or one with a sensor at such a chip's address.
    let at_this_address = |preset: &&ModulePreset| {
        answer.is_some_and(|answer| addresses(preset.module.model).contains(&answer.address))
    };
    let others = MODULES.iter().filter(at_this_address).filter(|preset| !modules.contains(preset));
    choices.extend(presets.map(WiringChoice::Preset).chain([WiringChoice::OtherPins]));
    choices.extend(others.filter(|preset| preset.module.backlight.is_none()).map(WiringChoice::Module));
    let may_be_oled = answer.is_some_and(Answer::is_oled_address);
    choices.extend(may_be_oled.then_some(WiringChoice::Unsupported));

    let is_plain = |answer: &Answer| modules.len() == usize::from(!answer.companions.is_empty());
    let usual = answer.filter(|answer| is_plain(answer) && !may_be_oled).map(|_| 0);
    let labels: Vec<_> = choices.iter().map(label).collect();
    let mut wiring: WiringFlags = match choices[prompt.choose("Which wiring?", &labels, usual)?] {
        WiringChoice::Module(preset) if !may_light(prompt, preset)? => return Ok(None),
        WiringChoice::Module(&ModulePreset { name, .. }) | WiringChoice::Preset(&PinPreset { name, .. }) => {
            vec![("wiring", name.into())]
        }
        WiringChoice::OtherPins => ask_pins(prompt, answer)?,
        WiringChoice::Unsupported => {
            wrong_input!("a graphic OLED, a US2066 or a KS0073 is not supported, so nothing was written")
        }
    };
    wiring.extend(answer.map(|answer| ("i2c", format!("{}:{:#04x}", answer.bus, answer.address))));
    Ok(Some(wiring))
}

fn label(choice: &WiringChoice) -> String {
    match choice {
        WiringChoice::Module(ModulePreset { name, about, .. }) => format!("{name:15}{about}"),
        WiringChoice::Preset(PinPreset { name, about, expander: Some(_), .. }) => format!("{name:15}{about}"),
        WiringChoice::Preset(PinPreset { name, pin_list, .. }) => format!("{name:15}{pin_list}"),
        WiringChoice::OtherPins => "Other pins, which I will type".into(),
        WiringChoice::Unsupported => "An OLED (SSD1306, SH1106, US2066)".into(),
    }
}

fn may_light(prompt: &Prompt, preset: &ModulePreset) -> Result<bool> {
    let Some(chip) = preset.module.backlight else { return Ok(true) };
    prompt.confirm(&format!(
        "Its backlight chip is at {:#04x}, an address that sensors and chargers use too. May I write to it?",
        chip.address
    ))
}

fn ask_pins(prompt: &Prompt, backpack: Option<&Answer>) -> Result<WiringFlags> {
    let question = "The pins (for GPIO, BCM numbers), like rs=25,e=24,d4=23,d5=17,d6=18,d7=22";
    let mut wiring =
        vec![("pins", prompt.ask(question, |text| PinMap::parse(text).map(|_| text.to_owned()))?)];
    if backpack.is_some() {
        let kinds = ["pcf8574", "mcp23008", "mcp23017"];
        let kind = kinds[prompt.choose("Which chip is on the backpack?", &kinds, Some(0))?];
        wiring.push(("expander", kind.into()));
    }
    Ok(wiring)
}
