//! `setup`: from a wired board to Hello.

mod prompt;

use anyhow::Result;

use self::prompt::{ask, choose, confirm};
use super::session::Flags;
use super::{output, view, wrong_input};
use crate::bus::{PRESETS, Pins, Preset};
use crate::device::i2c;
use crate::screen::{Align, Light};
use crate::settings::{Draft, Settings};
use crate::text::{Rom, RomCell, Symbol};
use crate::{Display, Error};

/// One for each of a line's 40 cells. A row's last letter gives the panel's width.
const RULER: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-*=";
/// These differ in every ROM.
const ROM_SAMPLE: [u8; 3] = [0xb1, 0xb2, 0xb3];

pub fn run(flags: Flags, yes: bool) -> Result<()> {
    let mut draft = Draft::open(&flags)?;
    if yes && !draft.is_wired() {
        let found = backpacks()
            .into_iter()
            .map(|(bus, address)| format!("; something answers at --i2c {bus}:{address:#04x}"));
        wrong_input!("--yes needs the wiring too, as --i2c, --pins or --wiring{}", found.collect::<String>());
    }
    if !yes {
        interview(&mut draft)?;
    }
    let settings = draft.settings()?;
    light_up(&settings)?.print("Hello")?;
    draw_if_simulated(&settings)?;
    draft.save()?;
    output::line(format_args!(
        "Wrote {}. The display should say Hello; now try: {} print \", world\"",
        draft.path().display(),
        draft.invocation()
    ))
}

fn interview(draft: &mut Draft) -> Result<()> {
    if !draft.is_wired() {
        ask_connection(draft)?;
    }
    while !shows_ruler(draft)? {
        match choose(
            "What next?",
            &["Look again", "Choose other wiring", "Give up, and write nothing"],
            Some(0),
        )? {
            0 => {}
            1 => ask_connection(draft)?,
            _ => {
                return Err(
                    Error::device("nothing was written; `lcdctl doctor` checks the machine's side").into()
                );
            }
        }
    }
    if !draft.was_given("size") {
        ask_size(draft)?;
    }
    if !draft.was_given("rom") {
        ask_rom(draft)?;
    }
    Ok(())
}

fn backpacks() -> Vec<(u32, u8)> {
    i2c::buses()
        .into_iter()
        .flat_map(|bus| i2c::scan(bus).into_iter().map(move |address| (bus, address)))
        .collect()
}

fn ask_connection(draft: &mut Draft) -> Result<()> {
    output::line("Looking for I2C backpacks, by reading only.")?;
    let found = backpacks();
    if found.is_empty() {
        let why = i2c::check_bus(1)
            .map_or_else(|error| error.to_string(), |()| "check SDA, SCL and its power".into());
        output::line(format_args!("None answers. If your display has one: {why}."))?;
    }
    let mut ways: Vec<_> = found
        .iter()
        .map(|(bus, address)| format!("The backpack at {address:#04x} on I2C bus {bus}"))
        .collect();
    ways.push("Wires straight to the Pi's GPIO pins".into());
    // Whatever answered may be some other device, so nothing is written to it unless it is chosen.
    let backpack = found.get(choose("How is the display connected?", &ways, Some(0))?);
    let presets: Vec<&Preset> =
        PRESETS.iter().filter(|preset| preset.expander.is_some() == backpack.is_some()).collect();
    let describe = |preset: &&Preset| {
        format!("{:15}{}", preset.name, if backpack.is_some() { preset.about } else { preset.pin_list })
    };
    let mut wirings: Vec<_> = presets.iter().map(describe).collect();
    wirings.push("Other pins, which I will type".into());
    let wiring = match presets.get(choose("Which wiring?", &wirings, backpack.map(|_| 0))?) {
        Some(preset) => ("wiring", preset.name.into()),
        None => {
            let question = "The pins (for GPIO, BCM numbers), like rs=25,e=24,d4=23,d5=17,d6=18,d7=22";
            ("pins", ask(question, |text| text.parse::<Pins>().map(|_| text.to_owned()))?)
        }
    };
    let mut answers = vec![wiring];
    answers.extend(backpack.map(|(bus, address)| ("i2c", format!("{bus}:{address:#04x}"))));
    if backpack.is_some() && answers[0].0 == "pins" {
        let kinds = ["pcf8574", "mcp23008", "mcp23017"];
        answers.push(("expander", kinds[choose("Which chip is on the backpack?", &kinds, Some(0))?].into()));
    }
    draft.rewire(&answers)?;
    Ok(())
}

fn draw_if_simulated(settings: &Settings) -> Result<()> {
    if !settings.is_simulated() {
        return Ok(());
    }
    output::write(view::framed(&Display::new(settings)?.observe()?).as_bytes())
}

fn light_up(settings: &Settings) -> crate::Result<Display> {
    let mut display = Display::new(settings)?;
    if settings.check_light(Light::On).is_ok() {
        display.set_backlight(true)?;
    }
    display.initialise().map(|()| display)
}

/// Fills all of the memory, so that it shows on a panel of any size.
fn shows_ruler(draft: &mut Draft) -> Result<bool> {
    let shown = draft.settings_at_full_size().and_then(|settings| {
        let lower = RULER.to_lowercase();
        light_up(&settings)?.show(&[RULER, &lower, RULER, &lower], Align::Left).map(|()| settings)
    });
    let settings = match shown {
        Ok(settings) => settings,
        Err(error) => return output::line(format_args!("That did not work: {error}")).map(|()| false),
    };
    draw_if_simulated(&settings)?;
    if !confirm("\nDoes the top row read ABCDEFGH...?")? {
        output::line(
            "\nTurn the contrast pot slowly from end to end: letters show only in a narrow range.\n\
             A row of solid blocks means that power and contrast are right, but the wiring is not.",
        )?;
        return Ok(false);
    }
    let can_be_inverted = settings
        .connection
        .pins()
        .is_some_and(|pins| !pins.backlight.is_empty() && !pins.backlight_active_low);
    if can_be_inverted && !confirm("Is the backlight on?")? {
        draft.set("backlight-invert", "true")?;
        output::line("Trying it the other way round. If it stays dark, look for a missing LED jumper.")?;
        Display::new(&draft.settings_at_full_size()?)?.repaint()?;
    }
    Ok(true)
}

fn ask_size(draft: &mut Draft) -> Result<()> {
    let two_controllers = draft.settings_at_full_size()?.geometry.controllers() == 2;
    let cols = ask("Type the last character of the top row, in the same case", |text| {
        match (text, RULER.find(text)) {
            // The right half of the common 16x1 is the second line.
            ("h", _) => Ok(None),
            (_, Some(at @ 7..)) if text.len() == 1 => Ok(Some(at + 1)),
            _ => Err(Error::input("it is usually P or T; otherwise H, h, X or =")),
        }
    })?;
    let size = match cols {
        None => "16x1".into(),
        Some(cols) if two_controllers => format!("{cols}x4"),
        Some(cols) => ask("How many rows show letters?", |text| match (cols, text) {
            (16, "1") => Ok("16x1-linear".into()),
            (_, "1" | "2") | (..=20, "4") => Ok(format!("{cols}x{text}")),
            _ => Err(Error::input("it should be 1, 2 or 4; a 40x4 needs e2 in its pins")),
        })?,
    };
    draft.set("size", &size)?;
    Ok(())
}

fn ask_rom(draft: &mut Draft) -> Result<()> {
    let settings = draft.settings()?;
    let sample = ROM_SAMPLE
        .map(|code| Symbol::Rom(RomCell { code, reads: settings.rom.reads(code).unwrap_or('?') }))
        .to_vec();
    Display::new(&settings)?.edit(|screen| screen.show(&[sample], Align::Left, false))?;
    draw_if_simulated(&settings)?;
    let roms = [
        (Rom::A00, "Japanese letters; by far the most common"),
        (Rom::A02, "plus-minus, and a raised 2 and 3"),
        (Rom::St0b, "two dots, a ring and an accent"),
        (Rom::Cyrillic, "Cyrillic letters"),
    ];
    let describe = |(rom, hint): (Rom, &str)| {
        format!("{}  {hint}", ROM_SAMPLE.iter().filter_map(|&code| rom.reads(code)).collect::<String>())
    };
    let usual = roms.iter().position(|&(rom, _)| rom == settings.rom);
    let (rom, _) = roms[choose("Which three characters does it show now?", &roms.map(describe), usual)?];
    draft.set("rom", &rom.to_string())?;
    Ok(())
}
