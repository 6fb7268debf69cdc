//! Which of the header's pins a peripheral is using. A Raspberry Pi kernel since July 2026 refuses such a pin. An
//! older one hands it out, and the peripheral stops working.

use std::fs;
use std::ops::RangeInclusive;
use std::path::Path;

use crate::text::printable;

/// The labels of the header's GPIO chip. Labels are used because chip numbers change between kernels.
pub const HEADER_LABELS: [&str; 3] = ["pinctrl-bcm2835", "pinctrl-bcm2711", PI5_LABEL];
pub const PI5_LABEL: &str = "pinctrl-rp1";

struct Peripheral {
    name: &'static str,
    pins: RangeInclusive<u32>,
    /// The end of the peripheral's device name in debugfs.
    device: &'static str,
    /// What switches it on in config.txt.
    line: &'static str,
    is_on: fn(&Path) -> bool,
}

static PERIPHERALS: [Peripheral; 4] = [
    Peripheral {
        name: "I2C bus 1",
        pins: 2..=3,
        device: ".i2c",
        line: "dtparam=i2c_arm=on",
        is_on: |root| root.join("sys/bus/i2c/devices/i2c-1").exists(),
    },
    Peripheral {
        name: "SPI",
        pins: 9..=11,
        device: ".spi",
        line: "dtparam=spi=on",
        is_on: |root| root.join("sys/class/spi_master/spi0").exists(),
    },
    Peripheral {
        name: "the serial port (UART)",
        pins: 14..=15,
        device: ".serial",
        line: "enable_uart=1",
        // A Pi 5's serial0 is its debug socket, unless it is moved to the header.
        is_on: |root| fs::read_link(root.join("dev/serial0")).is_ok_and(|port| !port.ends_with("ttyAMA10")),
    },
    Peripheral {
        name: "I2S audio",
        pins: 18..=21,
        device: ".i2s",
        line: "dtparam=i2s=on and the sound card's dtoverlay",
        is_on: |root| {
            ["i2s", "i2s_clk_producer", "i2s_clk_consumer"].iter().any(|node| is_enabled(root, node))
        },
    },
];

/// A peripheral that has a pin.
#[derive(Debug)]
pub struct PinUser {
    pub name: String,
    line: &'static str,
}

impl PinUser {
    /// Whoever is seen to use this pin of the header.
    pub fn of(pin: u32) -> Option<Self> {
        Self::under(Path::new("/"), pin)
    }

    /// For a pin that the kernel has refused. Only root can see every user, so this may name the usual one.
    pub fn of_refused(pin: u32) -> Self {
        Self::of(pin).unwrap_or_else(|| match usual_peripheral(pin) {
            Some(usual) => {
                Self { name: format!("a peripheral, most likely {}", usual.name), line: usual.line }
            }
            None => Self::unknown("a peripheral, which `sudo lcdctl doctor` names"),
        })
    }

    pub fn remedy(&self) -> String {
        format!("use another pin, or take {} out of config.txt and reboot", self.line)
    }

    fn under(root: &Path, pin: u32) -> Option<Self> {
        let device = device_in_debugfs(root, pin);
        let is_user = |usual: &&Peripheral| match &device {
            Some(device) => device.ends_with(usual.device),
            None => (usual.is_on)(root),
        };
        match usual_peripheral(pin).filter(is_user) {
            Some(usual) => Some(Self { name: usual.name.into(), line: usual.line }),
            None => device.as_deref().map(Self::unknown),
        }
    }

    fn unknown(name: &str) -> Self {
        Self { name: name.into(), line: "its dtoverlay" }
    }
}

fn usual_peripheral(pin: u32) -> Option<&'static Peripheral> {
    PERIPHERALS.iter().find(|peripheral| peripheral.pins.contains(&pin))
}

fn is_enabled(root: &Path, label: &str) -> bool {
    let tree = root.join("proc/device-tree");
    let Ok(node) = fs::read_to_string(tree.join("__symbols__").join(label)) else { return false };
    fs::read(tree.join(node.trim_matches(['/', '\0'])).join("status"))
        .is_ok_and(|status| status.starts_with(b"ok"))
}

/// Only root can read debugfs, but it knows of every overlay. After `pin 18 (gpio18): `, a line reads
/// `fe203000.i2s (GPIO UNCLAIMED) function alt0 ...`, or on a strict kernel `device fe203000.i2s function alt0 ...`.
fn device_in_debugfs(root: &Path, pin: u32) -> Option<String> {
    let controllers = fs::read_dir(root.join("sys/kernel/debug/pinctrl")).ok()?.flatten();
    let on_header = |name: &str| HEADER_LABELS.iter().any(|it| name.ends_with(it));
    let folder = controllers.map(|entry| entry.path()).find(|path| on_header(&path.to_string_lossy()))?;
    let table = fs::read_to_string(folder.join("pinmux-pins")).ok()?;
    let start = format!("pin {pin} (");
    let (_, state) = table.lines().find(|line| line.starts_with(&start))?.split_once("): ")?;
    if !state.contains(" function ") || state.contains(" function gpio") {
        return None;
    }
    state.trim_start_matches("device ").split(' ').next().map(printable)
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
        let used = || (0..28).filter(|&pin| PinUser::under(root.path(), pin).is_some()).collect::<Vec<_>>();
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
             pin 12 (gpio12): fe20c000.pwm (GPIO UNCLAIMED) function alt0 group gpio12\n\
             pin 19 (gpio19): device fe215080.spi function alt4 group gpio19\n",
        );
        assert_eq!(used(), [2, 3, 12, 14, 15, 18, 19, 20, 21]);
        let names = [12, 18, 19].map(|pin| PinUser::under(root.path(), pin).unwrap().name);
        assert_eq!(names, ["fe20c000.pwm", "I2S audio", "fe215080.spi"]);
    }
}
