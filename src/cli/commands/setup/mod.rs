//! The `setup` command: finds the display, asks what it shows, and writes the config.

mod buttons;
mod connection;
mod draft;
mod interview;
mod prompt;
mod test_picture;

use anyhow::Result;

use self::draft::Draft;
use self::interview::Interview;
use self::prompt::Prompt;
use self::test_picture::{draw_if_simulated, light_up};
use crate::cli::exit::wrong_input;
use crate::cli::output;
use crate::cli::wiring_warnings;
use crate::linux::settings::Flags;

pub fn run(flags: Flags, yes: bool) -> Result<()> {
    let mut draft = Draft::open(&flags)?;
    if !yes {
        let prompt = Prompt::new()?;
        let outcome = Interview::hold(&prompt, &mut draft);
        prompt.finish();
        outcome?;
    } else if !draft.is_wired() {
        let found = connection::scan().into_iter().flat_map(|scan| scan.answers);
        let found: String =
            found.map(|answer| format!("; something answers at {}", answer.options())).collect();
        wrong_input!("--yes needs the wiring too, as --i2c, --pins or --wiring{found}");
    }
    let settings = draft.settings()?;
    if yes {
        for warning in wiring_warnings::warnings(&settings) {
            output::warn(&warning);
        }
        if let Some(notice) = draft.supply_notice() {
            output::line(notice)?;
        }
    }
    let mut display = light_up(&settings)?;
    display.print("Hello")?;
    display.take_warnings().iter().chain(&settings.warnings()).for_each(|warning| output::warn(warning));
    draw_if_simulated(&settings)?;
    draft.save()?;
    output::line(format_args!(
        "Wrote {}. The display should say Hello; now try: {} print \", world\"",
        draft.path().display(),
        draft.invocation()
    ))
}
