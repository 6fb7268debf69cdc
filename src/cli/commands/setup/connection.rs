//! Asks how the display is connected. Nothing is written to an I2C chip until the user chooses it, because it may not
//! be a display.

use anyhow::Result;

use super::prompt::Prompt;
use crate::Reason;
use crate::cli::exit::wrong_input;
use crate::cli::output;
use crate::driver::bus::PinMap;
use crate::linux::device::address::{EXPANDERS, usual_chip};
use crate::linux::device::expander_kind;
use crate::linux::device::expander_kind::Reading;
use crate::linux::device::gpio::Chip;
use crate::linux::device::machine::Machine;
use crate::linux::device::survey;
use crate::linux::device::survey::{Answer, MODULES_SKIPPED, MULTIPLEXER_ADVICE, Scan};
use crate::linux::device::{adapter, i2c_bus};
use crate::linux::settings::{
    MODULES, ModulePreset, OLD_README_PINS, PIN_PRESETS, PinPreset, README_PINS, addresses,
};

/// Command-line options and their values.
type WiringFlags = Vec<(&'static str, String)>;

enum Way<'a> {
    Found(&'a Answer),
    Gpio,
    /// A module on a bus whose adapter cannot probe for it.
    UnseenModule(u32),
}

enum WiringChoice {
    Module(&'static ModulePreset),
    Preset(&'static PinPreset),
    /// A pin map from the README, and the releases whose README has it.
    Readme(&'static str, &'static str),
    OtherPins,
    Unsupported,
}

pub fn scan() -> Vec<Scan> {
    survey::scan_all(&i2c_bus::display_buses(), None)
}

pub fn ask(prompt: &Prompt) -> Result<WiringFlags> {
    output::line("Looking for I2C displays, without sending them anything.")?;
    let scans = scan();
    let found: Vec<_> = scans.iter().flat_map(|scan| &scan.answers).collect();
    explain(&scans)?;
    let mut ways: Vec<_> = found.iter().copied().map(Way::Found).chain([Way::Gpio]).collect();
    ways.extend(scans.iter().filter(|scan| scan.skipped_modules).map(|scan| Way::UnseenModule(scan.bus)));
    let usual = match ways[..] {
        [Way::Gpio] => Some(0),
        _ => found.iter().copied().position(is_likely_ours),
    };
    let labels: Vec<_> = ways.iter().map(describe).collect();
    loop {
        let wiring = match ways[prompt.choose("How is the display connected?", &labels, usual)?] {
            Way::Found(answer) => ask_i2c_wiring(prompt, answer)?,
            Way::Gpio => ask_gpio_wiring(prompt)?,
            Way::UnseenModule(bus) => ask_module(prompt, bus)?,
        };
        if let Some(wiring) = wiring {
            return Ok(wiring);
        }
    }
}

/// Says why a display may not have been found.
fn explain(scans: &[Scan]) -> Result<()> {
    if scans.iter().any(|scan| !scan.answers.is_empty() && !scan.answers.iter().all(Answer::is_oled_address))
    {
        return Ok(());
    }
    let buses = i2c_bus::expected_buses(&Machine::this());
    let closed = buses.into_iter().find_map(|bus| i2c_bus::check_bus(bus).err());
    let stranger =
        scans.iter().flat_map(|scan| &scan.multiplexers).find_map(|&it| Some((it, usual_chip(it)?)));
    if let Some(error) = closed {
        output::line(format_args!("If your display has I2C: {error}."))
    } else if let Some((address, chip)) = stranger {
        output::line(format_args!("{address:#04x} answers, and is {chip}; {MULTIPLEXER_ADVICE}."))
    } else if let Some(scan) = scans.iter().find(|scan| scan.skipped_modules) {
        output::line(format_args!("No backpack answers. On bus {}, {MODULES_SKIPPED}.", scan.bus))
    } else if scans.iter().all(|scan| scan.answers.is_empty()) {
        output::line("None answers. If your display has I2C, check SDA, SCL and its power.")
    } else {
        Ok(())
    }
}

/// Whether the chip is probably a display. A monitor also answers at 0x3a, so that address does not count.
fn is_likely_ours(answer: &Answer) -> bool {
    !answer.is_oled_address() && (answer.bus == 1 || answer.address != 0x3a)
}

fn describe(way: &Way) -> String {
    let answer = match way {
        Way::Found(answer) => answer,
        Way::Gpio => return "Wires straight to GPIO pins".into(),
        Way::UnseenModule(bus) => return format!("A module with its own I2C port, on I2C bus {bus}"),
    };
    let channel = adapter::channel(answer.bus).map(|it| format!(" (a multiplexer's channel {})", it.number));
    let place = format!("{:#04x} on I2C bus {}{}", answer.address, answer.bus, channel.unwrap_or_default());
    match (&answer.modules()[..], answer.companions.is_empty()) {
        _ if answer.is_oled_address() => format!("The device at {place}; most there are graphic OLEDs"),
        ([], _) => format!("The backpack at {place}"),
        (_, true) => format!("The module or backpack at {place}"),
        ([only], false) => format!("The module at {place}, which answers like a {}", only.about),
        (_, false) => format!("The module at {place}, which answers like a Waveshare or DFRobot"),
    }
}

fn ask_gpio_wiring(prompt: &Prompt) -> Result<Option<WiringFlags>> {
    // Presets are offered only on a Raspberry Pi, because they all use its header.
    if Chip::find(None).is_err_and(|error| error.reason() == Some(Reason::Absent)) {
        let question = "The pins, each as a line's name or CHIP:LINE (`gpioinfo` lists them), like \
                        rs=P8_8,e=P8_10,d4=1:12,d5=1:13,d6=1:14,d7=1:15";
        return ask_pins(prompt, question).map(Some);
    }
    let presets = PIN_PRESETS.iter().filter(|preset| preset.expander.is_none()).map(WiringChoice::Preset);
    // A new choice goes last, since a script may answer by number.
    let choices: Vec<_> = presets
        .chain([
            WiringChoice::OtherPins,
            WiringChoice::Readme(OLD_README_PINS, "(to 0.3)"),
            WiringChoice::Readme(README_PINS, "(today)"),
        ])
        .collect();
    let choice = choose(prompt, &choices, None)?;
    let question = format!(
        "The pins, as BCM numbers like {README_PINS}, as header positions like rs=pin22, or as \
         CHIP:LINE or lines' names"
    );
    flags_of(prompt, choice, &question)
}

/// Returns `None` if the user goes back.
fn ask_i2c_wiring(prompt: &Prompt, answer: &Answer) -> Result<Option<WiringFlags>> {
    let modules = answer.modules();
    // Presets that are newer than 0.3.0 go last, since a script may answer by number.
    let (newer, presets): (Vec<_>, Vec<_>) = PIN_PRESETS
        .iter()
        .filter(|preset| preset.expander.is_some())
        .partition(|preset| preset.name == "plate-clone");
    let mut choices: Vec<_> = modules.iter().copied().map(WiringChoice::Module).collect();
    // Also offer the other modules at this address, since a backlight chip may be silent or be mistaken for a sensor.
    let at_this_address = |preset: &&ModulePreset| addresses(preset.module.model).contains(&answer.address);
    let others = MODULES.iter().filter(at_this_address).filter(|preset| !modules.contains(preset));
    choices.extend(presets.into_iter().map(WiringChoice::Preset).chain([WiringChoice::OtherPins]));
    choices.extend(others.filter(|preset| preset.module.backlight.is_none()).map(WiringChoice::Module));
    choices.extend(answer.is_oled_address().then_some(WiringChoice::Unsupported));
    choices.extend(newer.into_iter().map(WiringChoice::Preset));

    let is_plain = modules.len() == usize::from(!answer.companions.is_empty()) && !answer.is_oled_address();
    let reading = if EXPANDERS.contains(&answer.address) {
        expander_kind::read(answer.bus, answer.address)
    } else {
        None
    };
    let usual = match reading {
        Some(Reading::Like(kind)) => choices.iter().position(
            |choice| matches!(choice, WiringChoice::Preset(preset) if preset.expander == Some(kind)),
        ),
        Some(Reading::OtherRegisters) => None,
        Some(Reading::Steady) | None => is_plain.then_some(0),
    };
    let choice = choose(prompt, &choices, usual)?;
    let question = "The expander's pins, like rs=0,rw=1,e=2,d4=4,d5=5,d6=6,d7=7,bl=3";
    let Some(mut wiring) = flags_of(prompt, choice, question)? else { return Ok(None) };
    if matches!(choice, WiringChoice::OtherPins) {
        let kinds = ["pcf8574", "mcp23008", "mcp23017"];
        let kind = kinds[prompt.choose("Which chip is on the backpack?", &kinds, Some(0))?];
        wiring.push(("expander", kind.into()));
    }
    wiring.push(("i2c", answer.place()));
    Ok(Some(wiring))
}

fn ask_module(prompt: &Prompt, bus: u32) -> Result<Option<WiringFlags>> {
    let labels: Vec<_> = MODULES.iter().map(|preset| label(&WiringChoice::Module(preset))).collect();
    let preset = &MODULES[prompt.choose("Which module?", &labels, None)?];
    let place = Answer { bus, address: preset.module.address, companions: Vec::new() }.place();
    Ok(may_light(prompt, preset)?.then(|| vec![("wiring", preset.name.into()), ("i2c", place)]))
}

fn choose<'a>(
    prompt: &Prompt,
    choices: &'a [WiringChoice],
    usual: Option<usize>,
) -> Result<&'a WiringChoice> {
    let labels: Vec<_> = choices.iter().map(label).collect();
    Ok(&choices[prompt.choose("Which wiring?", &labels, usual)?])
}

fn flags_of(prompt: &Prompt, choice: &WiringChoice, pins_question: &str) -> Result<Option<WiringFlags>> {
    Ok(Some(match *choice {
        WiringChoice::Module(preset) if !may_light(prompt, preset)? => return Ok(None),
        WiringChoice::Module(&ModulePreset { name, .. }) | WiringChoice::Preset(&PinPreset { name, .. }) => {
            vec![("wiring", name.into())]
        }
        WiringChoice::Readme(pins, _) => vec![("pins", pins.into())],
        WiringChoice::OtherPins => ask_pins(prompt, pins_question)?,
        WiringChoice::Unsupported => {
            wrong_input!("a graphic OLED, a US2066 or a KS0073 is not supported, so nothing was written")
        }
    }))
}

fn label(choice: &WiringChoice) -> String {
    match choice {
        WiringChoice::Module(ModulePreset { name, about, supply, .. }) => {
            format!("{name:16}{about} (supply: {supply})")
        }
        WiringChoice::Preset(preset) => {
            let about = if preset.expander.is_some() { preset.about } else { preset.pin_list };
            format!("{:16}{about} (supply: {})", preset.name, preset.supply())
        }
        WiringChoice::Readme(pins, releases) => format!("README {releases:9}{pins} (supply: the display's)"),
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

fn ask_pins(prompt: &Prompt, question: &str) -> Result<WiringFlags> {
    Ok(vec![("pins", prompt.ask(question, |text| PinMap::parse(text).map(|_| text.to_owned()))?)])
}
