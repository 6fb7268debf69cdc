//! `setup`: from a wired board to Hello.

mod connection;
mod draft;
mod interview;
mod prompt;

use anyhow::Result;

use self::draft::Draft;
use self::interview::Interview;
use self::prompt::Prompt;
use super::{output, view, wrong_input};
use crate::Display;
use crate::cli::session::Flags;
use crate::driver::screen::Light;
use crate::linux::device::pinmux;
use crate::linux::settings::Settings;

pub fn run(flags: Flags, yes: bool) -> Result<()> {
    let mut draft = Draft::open(&flags)?;
    if !yes {
        let prompt = Prompt::new()?;
        let outcome = Interview::hold(&prompt, &mut draft);
        prompt.finish();
        outcome?;
    } else if !draft.is_wired() {
        let found = connection::answers().into_iter();
        let found: String =
            found.map(|answer| format!("; something answers at {}", answer.options())).collect();
        wrong_input!("--yes needs the wiring too, as --i2c, --pins or --wiring{found}");
    }
    let settings = draft.settings()?;
    if yes {
        pinmux::warnings(&settings).iter().for_each(|warning| output::warn(warning));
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

fn draw_if_simulated(settings: &Settings) -> Result<()> {
    if !settings.is_simulated() {
        return Ok(());
    }
    output::write(view::framed(&Display::new(settings)?.observe()?).as_bytes())
}

/// Empty and lit. What was saved for another size goes without a warning, since that is the point.
fn light_up(settings: &Settings) -> crate::Result<Display> {
    let mut display = Display::new(settings)?;
    if settings.check_light(Light::On).is_ok() {
        display.set_backlight(true)?;
    }
    display.init()?;
    display.take_warnings();
    Ok(display)
}
