//! Resets the display that is being set up, and draws it if it is simulated.

use anyhow::Result;

use crate::Display;
use crate::cli::output;
use crate::cli::terminal::framed;
use crate::driver::lcd::Checks;
use crate::driver::screen::Light;
use crate::linux::settings::Settings;

pub fn draw_if_simulated(settings: &Settings) -> Result<()> {
    if !settings.is_simulated() {
        return Ok(());
    }
    output::write(framed(&Display::new(settings)?.observe()?).as_bytes())
}

/// Clears the display and lights it. A screen saved for another size is dropped without the usual warning.
pub fn light_up(settings: &Settings) -> crate::Result<Display> {
    let mut display = Display::new(settings)?;
    if settings.check_light(Light::On).is_ok() {
        display.set_backlight(true)?;
    }
    display.init()?;
    display.take_warnings();
    Ok(display)
}
