//! A backlight behind the kernel's LED class, which keeps its level when we let go of the pins.

use std::fs;
use std::path::{Path, PathBuf};

use super::access;
use crate::driver::lcd::Finish;
use crate::driver::screen::Backlight;
use crate::error::{Error, Reason, Result};
use crate::text::printable;

const LEDS: &str = "/sys/class/leds";

#[derive(Clone)]
pub struct Led {
    brightness: PathBuf,
    max: u64,
}

impl Led {
    pub fn find(name: &str) -> Result<Self> {
        let entries = fs::read_dir(LEDS).into_iter().flatten().flatten();
        let mut present: Vec<String> =
            entries.map(|entry| entry.file_name().to_string_lossy().into_owned()).collect();
        if !present.iter().any(|led| led == name) {
            present.sort();
            let present = if present.is_empty() { "none".into() } else { present.join(", ") };
            return Err(Error::device(format!(
                "there is no LED '{}' in {LEDS} (here: {present}); a device tree overlay makes one: on a Raspberry \
                 Pi, `dtoverlay=gpio-led,gpio=PIN,label=lcd-backlight` in config.txt",
                printable(name)
            )).because(Reason::Absent));
        }
        let folder = Path::new(LEDS).join(name);
        let max =
            fs::read_to_string(folder.join("max_brightness")).ok().and_then(|text| text.trim().parse().ok());
        let brightness = folder.join("brightness");
        access::check_writable(&brightness)?;
        Ok(Self { brightness, max: max.unwrap_or(1) })
    }

    fn set(&self, backlight: Backlight) -> Result<()> {
        // Rounding up keeps an LED with few levels lit at 1%.
        let level = if backlight.on { (self.max * u64::from(backlight.percent)).div_ceil(100) } else { 0 };
        fs::write(&self.brightness, level.to_string())
            .map_err(|error| access::failure(&self.brightness, error))
    }
}

/// Sets the LED, if there is one, after each frame.
pub fn led_setter(led: Option<Led>) -> Finish {
    Box::new(move |screen| match &led {
        Some(led) => led.set(screen.backlight),
        None => Ok(()),
    })
}
