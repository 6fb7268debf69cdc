//! Shows test pictures, and learns the display's options from what the user sees.

use anyhow::Result;

use super::draft::Draft;
use super::prompt::Prompt;
use super::test_picture::{draw_if_simulated, light_up};
use super::{buttons, connection};
use crate::cli::{output, wiring_warnings};
use crate::driver::lcd::{Frame, Lines};
use crate::driver::screen::{Align, Screen};
use crate::linux::settings::{Settings, parse_contrast};
use crate::linux::store::Saved;
use crate::text::{Rom, RomCell, Symbol};
use crate::{Display, Error};

/// A letter for each of a line's 40 cells. The last letter that shows gives the panel's width.
const RULER: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-*=";
/// Three codes whose characters differ in every ROM.
const ROM_SAMPLE: [u8; 3] = [0xb1, 0xb2, 0xb3];

/// What the user saw of a test picture.
#[derive(PartialEq, Eq)]
enum Sighting {
    Ruler,
    Nothing,
}

pub struct Interview<'a> {
    prompt: &'a Prompt,
    draft: &'a mut Draft,
    /// The screens to restore afterwards: first at full size, since the panel may be larger than its settings say, and
    /// then at the usual size.
    before: Vec<(Settings, Screen)>,
}

impl<'a> Interview<'a> {
    /// Runs the interview, and removes the test picture however it ends.
    pub fn hold(prompt: &'a Prompt, draft: &'a mut Draft) -> Result<()> {
        let mut interview = Self { prompt, draft, before: Vec::new() };
        let outcome = interview.ask_all();
        interview.put_back();
        outcome
    }

    fn ask_all(&mut self) -> Result<()> {
        if !self.draft.is_wired() {
            self.ask_wiring()?;
        }
        while self.try_ruler()? == Sighting::Nothing {
            let choices = ["Look again", "Choose other wiring", "Give up, and write nothing"];
            match self.prompt.choose("What next?", &choices, Some(0))? {
                0 => {}
                1 => self.ask_wiring()?,
                _ => {
                    let message = "nothing was written; `lcdctl doctor` checks the machine's side";
                    return Err(Error::device(message).into());
                }
            }
        }
        if !self.draft.is_known("size") {
            self.ask_size()?;
        }
        // A Sitronix chip has a fixed ROM, so there is nothing to ask.
        if !self.draft.is_known("rom") && !self.draft.settings()?.abilities.contrast {
            self.ask_rom()?;
        }
        if let Some(keys) = buttons::ask(self.prompt, &self.draft.settings()?)? {
            self.draft.set("keys", &keys)?;
        }
        Ok(())
    }

    fn ask_wiring(&mut self) -> Result<()> {
        self.put_back();
        Ok(self.draft.rewire(&connection::ask(self.prompt)?)?)
    }

    fn put_back(&mut self) {
        for (settings, before) in std::mem::take(&mut self.before) {
            let restore = |saved: &mut Saved| {
                saved.screen = before;
                Ok(())
            };
            // Errors are ignored, because a display that cannot be reached has no test picture to remove.
            let _ = Display::new(&settings).and_then(|mut display| display.edit(restore));
        }
    }

    /// Fills all of the display's memory with the ruler, so that it shows on a panel of any size.
    fn show_ruler(&mut self, settings: &Settings) -> crate::Result<()> {
        if self.before.is_empty() {
            for settings in [settings.clone()].into_iter().chain(self.draft.settings()) {
                let screen = Display::new(&settings)?.peek()?.screen;
                self.before.push((settings, screen));
            }
        }
        let lower = RULER.to_lowercase();
        let mut display = light_up(settings)?;
        display.edit(|saved| {
            // Drop the saved contrast, so that the test uses the one that will be in the config.
            saved.screen.contrast = None;
            Ok(())
        })?;
        display.show(&[RULER, &lower, RULER, &lower], Align::Left)
    }

    fn try_ruler(&mut self) -> Result<Sighting> {
        let failed =
            |error| output::line(format_args!("That did not work: {error}")).map(|()| Sighting::Nothing);
        let settings = match self.draft.settings_at_full_size() {
            Ok(settings) => settings,
            Err(error) => return failed(error),
        };
        if let Some(notice) = self.draft.supply_notice() {
            output::line(notice)?;
        }
        let warnings = wiring_warnings::warnings(&settings);
        warnings.iter().try_for_each(|warning| output::line(format_args!("Warning: {warning}.")))?;
        if !warnings.is_empty() && !self.prompt.confirm("Use this wiring all the same?")? {
            return Ok(Sighting::Nothing);
        }
        if let Err(error) = self.show_ruler(&settings) {
            return failed(error);
        }
        draw_if_simulated(&settings)?;
        if !self.prompt.confirm("\nDoes the top row read ABCDEFGH...?")? {
            return self.advise(&settings).map(|()| Sighting::Nothing);
        }
        let pins = settings.connection.pins();
        let can_be_inverted =
            pins.is_some_and(|pins| !pins.backlight.is_empty() && !pins.backlight_active_low);
        if can_be_inverted && !self.prompt.confirm("Is the backlight on?")? {
            self.draft.set("backlight-invert", "true")?;
            output::line("Trying it the other way round. If it stays dark, look for a missing LED jumper.")?;
            Display::new(&self.draft.settings_at_full_size()?)?.repair()?;
        }
        Ok(Sighting::Ruler)
    }

    fn advise(&mut self, settings: &Settings) -> Result<()> {
        if let Some(drive) = settings.controller.drive() {
            let now = drive.contrast_percent();
            let question =
                format!("\nThe contrast is {now}%. Type more if it is blank, or less if it is black");
            let percent = self
                .prompt
                .ask(&question, |text| if text.is_empty() { Ok(now) } else { parse_contrast(text) })?;
            return Ok(self.draft.set("contrast", &format!("{percent}%"))?);
        }
        output::line(if settings.controller.is_native() {
            "\nCheck its supply: a Grove RGB before version 5 lights on 3.3 V, but needs 5 V to show text."
        } else {
            "\nTurn the contrast pot slowly from end to end: letters show only in a narrow range.\n\
             A row of solid blocks means that power and contrast are right, but the wiring is not."
        })
    }

    fn ask_size(&mut self) -> Result<()> {
        let two_controllers = self.draft.settings_at_full_size()?.geometry.controllers() == 2;
        let cols = self.prompt.ask("Type the last character of the top row, in the same case", |text| {
            match (text, RULER.find(text)) {
                // On the common 16x1, the right half is the controller's second line, so the ruler seems to end at `h`.
                ("h", _) => Ok(None),
                (_, Some(at @ 7..)) if text.len() == 1 => Ok(Some(at + 1)),
                _ => Err(Error::input("it is usually P or T; otherwise H, h, X or =")),
            }
        })?;
        let size = match cols {
            None => "16x1".into(),
            Some(cols) if two_controllers => format!("{cols}x4"),
            Some(cols) => self.prompt.ask("How many rows show letters?", |text| match (cols, text) {
                (16, "1") => Ok("16x1-linear".into()),
                (_, "1" | "2") | (..=20, "4") => Ok(format!("{cols}x{text}")),
                _ => Err(Error::input("it should be 1, 2 or 4; a 40x4 needs e2 in its pins")),
            })?,
        };
        Ok(self.draft.set("size", &size)?)
    }

    fn ask_rom(&mut self) -> Result<()> {
        let settings = self.draft.settings()?;
        let symbol = |code| Symbol::Rom(RomCell::new(code, settings.rom.reads(code).unwrap_or('?')));
        let sample = ROM_SAMPLE.map(symbol).to_vec();
        Display::new(&settings)?.draw(Frame::new().show_lines(
            Lines::Symbols(vec![sample]),
            Align::Left,
            false,
        ))?;
        draw_if_simulated(&settings)?;
        let roms = [
            (Rom::A00, "Japanese letters; by far the most common"),
            (Rom::A02, "plus-minus, and a raised 2 and 3"),
            (Rom::ST0B, "two dots, a ring and an accent"),
            (Rom::CYRILLIC, "Cyrillic letters"),
        ];
        let describe = |(rom, hint): (Rom, &str)| {
            format!("{}  {hint}", ROM_SAMPLE.iter().filter_map(|&code| rom.reads(code)).collect::<String>())
        };
        let usual = roms.iter().position(|&(rom, _)| rom == settings.rom.with_plain_letters(false));
        let question = "Which three characters does it show now?";
        let (rom, _) = roms[self.prompt.choose(question, &roms.map(describe), usual)?];
        Ok(self.draft.set("rom", &rom.to_string())?)
    }
}
