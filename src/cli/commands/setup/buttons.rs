//! Finds buttons on the Pi's header, by asking for a press of each.

use std::time::Duration;

use anyhow::Result;

use super::prompt::Prompt;
use crate::cli::output;
use crate::linux::device::spare_pins::SparePins;
use crate::linux::key::Key;
use crate::linux::settings::Settings;

/// The time between looks at the pins: longer than a switch bounces, and shorter than a tap.
const POLL: Duration = Duration::from_millis(10);
/// The keys in the order asked for. The three that a menu needs come first.
const KEYS: [Key; 6] = [Key::Up, Key::Down, Key::Enter, Key::Escape, Key::Left, Key::Right];

/// Returns the value of `keys`, if any button was pressed.
pub fn ask(prompt: &Prompt, settings: &Settings) -> Result<Option<String>> {
    let question =
        "\nDo you have buttons between GPIO pins and ground? To find them, I pull up every unused pin.";
    if !settings.keypad.is_empty() || !SparePins::are_there(settings) || !prompt.offer(question)? {
        return Ok(None);
    }
    let pins = SparePins::pull_up(settings)?;
    let mut found: Vec<(Key, u32)> = Vec::new();
    for key in KEYS {
        output::words(&format!("Press the button for {key}, or the keyboard's Enter if there is none: "))?;
        if let Some(pin) = await_press(prompt, &pins, &found)? {
            output::line(format_args!("GPIO {pin}"))?;
            found.push((key, pin));
        }
    }
    let list: Vec<_> = found.iter().map(|(key, pin)| format!("{key}={pin}")).collect();
    Ok((!list.is_empty()).then(|| list.join(",")))
}

/// Waits for a press: a pin that is not yet taken reads high, and then low twice in a row.
fn await_press(prompt: &Prompt, pins: &SparePins, found: &[(Key, u32)]) -> Result<Option<u32>> {
    let (mut was_high, mut was_low) = (0, 0);
    let taken = found.iter().fold(0, |taken, (_, pin)| taken | 1 << pin);
    while !prompt.is_skipped(POLL)? {
        let low = pins.low()?;
        let pressed = low & was_low & was_high & !taken;
        if pressed != 0 {
            return Ok(Some(pressed.trailing_zeros()));
        }
        (was_high, was_low) = (was_high | !low, low);
    }
    Ok(None)
}
