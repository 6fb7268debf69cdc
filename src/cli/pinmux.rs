//! Which of the header's pins a peripheral is using. The kernel hands such a pin out as if it were free,
//! and the peripheral then stops working.

use std::fs;
use std::path::Path;

use crate::linux::device::gpio::HEADER_LABELS;
use crate::linux::device::gpio_line::LineFinder;
use crate::linux::settings::{Connection, Settings};

/// A warning for each pin of the display or its keys that something else seems to use.
pub fn warnings(settings: &Settings) -> Vec<String> {
    let mut pins = settings.keypad.named_pins();
    if let Connection::Gpio { pins: display, .. } = &settings.connection {
        pins.extend(display.named());
    }
    let mut finder = LineFinder::new(settings.keypad.chip.as_deref());
    let warn = |(name, pin)| {
        let pin = finder.find(name, &pin).ok().filter(|line| line.chip.is_header())?.offset;
        let user = user_of(Path::new("/"), pin)?;
        Some(format!(
            "GPIO {pin} ({name}) is in use by {user}, which stops working when lcdctl takes the pin; use another \
             pin, or switch that off in config.txt"
        ))
    };
    pins.into_iter().filter_map(warn).collect()
}

fn user_of(root: &Path, pin: u32) -> Option<String> {
    let is_in_use = |node: &str| is_enabled(&root.join("proc/device-tree"), node);
    // A Pi 5's serial0 is its debug socket, unless it is moved to the header.
    let uart_on_header =
        || fs::read_link(root.join("dev/serial0")).is_ok_and(|port| !port.ends_with("ttyAMA10"));
    let known = match pin {
        2 | 3 if root.join("sys/bus/i2c/devices/i2c-1").exists() => Some("I2C bus 1"),
        9..=11 if root.join("sys/class/spi_master/spi0").exists() => Some("SPI"),
        14 | 15 if uart_on_header() => Some("the serial port (UART)"),
        18..=21 if ["i2s", "i2s_clk_producer", "i2s_clk_consumer"].into_iter().any(is_in_use) => {
            Some("I2S audio")
        }
        _ => None,
    };
    known.map(String::from).or_else(|| owner_in_debugfs(root, pin))
}

fn is_enabled(tree: &Path, label: &str) -> bool {
    let Ok(node) = fs::read_to_string(tree.join("__symbols__").join(label)) else { return false };
    fs::read(tree.join(node.trim_matches(['/', '\0'])).join("status"))
        .is_ok_and(|status| status.starts_with(b"ok"))
}

/// Only root can read this, but it knows of every overlay. A line reads
/// `pin 18 (gpio18): fe203000.i2s (GPIO UNCLAIMED) function alt0 group gpio18`.
fn owner_in_debugfs(root: &Path, pin: u32) -> Option<String> {
    let controllers = fs::read_dir(root.join("sys/kernel/debug/pinctrl")).ok()?.flatten();
    let on_header = |name: &str| HEADER_LABELS.iter().any(|it| name.ends_with(it));
    let folder = controllers.map(|entry| entry.path()).find(|path| on_header(&path.to_string_lossy()))?;
    let table = fs::read_to_string(folder.join("pinmux-pins")).ok()?;
    let start = format!("pin {pin} (");
    let (_, state) = table.lines().find(|line| line.starts_with(&start))?.split_once("): ")?;
    let is_plain_gpio = !state.contains(" function ") || state.contains(" function gpio");
    if is_plain_gpio { None } else { state.split(' ').next().map(String::from) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pins_that_peripherals_use_are_named() {
        let root = tempfile::tempdir().unwrap();
        let write = |path: &str, text: &str| {
            let path = root.path().join(path);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, text).unwrap();
        };
        let used = || (0..28).filter(|&pin| user_of(root.path(), pin).is_some()).collect::<Vec<_>>();
        write("proc/device-tree/__symbols__/i2s", "/soc/i2s@7e203000\0");
        write("proc/device-tree/soc/i2s@7e203000/status", "disabled\0");
        write("dev/null", "");
        assert_eq!(used(), [0; 0]);

        write("proc/device-tree/soc/i2s@7e203000/status", "okay\0");
        write("sys/bus/i2c/devices/i2c-1/name", "");
        std::os::unix::fs::symlink("ttyS0", root.path().join("dev/serial0")).unwrap();
        write(
            "sys/kernel/debug/pinctrl/fe200000.gpio-pinctrl-bcm2711/pinmux-pins",
            "pin 1 (gpio1): (MUX UNCLAIMED) (GPIO UNCLAIMED)\n\
             pin 4 (gpio4): onewire@0 pinctrl-bcm2711:516 function gpio_in group gpio4\n\
             pin 12 (gpio12): fe20c000.pwm (GPIO UNCLAIMED) function alt0 group gpio12\n",
        );
        assert_eq!(used(), [2, 3, 12, 14, 15, 18, 19, 20, 21]);
        assert_eq!(user_of(root.path(), 12).unwrap(), "fe20c000.pwm");
    }
}
