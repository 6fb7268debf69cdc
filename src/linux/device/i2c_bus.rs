//! The machine's I2C buses.

use std::fs;
use std::path::{Path, PathBuf};

use super::machine::{Machine, Sandbox};
use super::{access, adapter};
use crate::error::{Error, Reason, Result};
use crate::linux::store::numbers_in;

pub fn bus_path(bus: u32) -> PathBuf {
    format!("/dev/i2c-{bus}").into()
}

fn all_buses() -> Vec<u32> {
    numbers_in("/dev".as_ref(), "i2c-")
}

pub fn check_bus(bus: u32) -> Result<()> {
    let path = bus_path(bus);
    if path.exists() {
        return access::check_writable(&path);
    }
    let present: Vec<_> =
        display_buses().into_iter().map(|bus| bus_path(bus).display().to_string()).collect();
    let present = if present.is_empty() {
        "none".into()
    } else {
        format!("{}, for --i2c BUS:ADDRESS", present.join(", "))
    };
    let message = format!("there is no {} (buses here: {present}); {}", path.display(), how_to_get(bus));
    Err(Error::device(message).because(Reason::Absent))
}

fn how_to_get(bus: u32) -> String {
    let machine = Machine::this();
    let enable = machine.how_to_enable_i2c(bus);
    let has_node = Path::new(&format!("/sys/class/i2c-dev/i2c-{bus}")).exists();
    let enable = match adapter::name(bus) {
        Some(_) if !has_node => "the kernel has the bus, but `sudo modprobe i2c-dev` is needed for its file",
        _ => enable,
    };
    match machine.how_to_reveal(&bus_path(bus).to_string_lossy()) {
        Some(reveal) if has_node => reveal,
        Some(reveal) if machine.sandbox == Some(Sandbox::Container) => {
            format!("{reveal}. If the host lacks the bus too: {enable}")
        }
        _ => enable.into(),
    }
}

/// The clock that the device tree gives, if it gives one. A multiplexer's channel runs at its parent's.
pub fn stated_khz(bus: u32) -> Option<u32> {
    adapter::upstream(bus).find_map(own_khz)
}

fn own_khz(bus: u32) -> Option<u32> {
    let cell = std::fs::read(format!("/sys/bus/i2c/devices/i2c-{bus}/of_node/clock-frequency")).ok()?;
    Some(u32::from_be_bytes(cell.try_into().ok()?).div_ceil(1000)).filter(|khz| (1..=3400).contains(khz))
}

/// The buses that a display could be on, with the header's first.
pub fn display_buses() -> Vec<u32> {
    let mut buses: Vec<u32> = all_buses().into_iter().filter(|&bus| !is_monitor_bus(bus)).collect();
    buses.sort_by_key(|&bus| bus != 1);
    buses
}

/// [`display_buses`], with bus 1 where its absence is worth telling of: on a Pi, or if there is no other.
#[cfg(feature = "cli")]
pub fn expected_buses(machine: &Machine) -> Vec<u32> {
    let mut buses = display_buses();
    let is_pi = machine.computer == super::machine::Computer::RaspberryPi;
    if (is_pi || buses.is_empty()) && !bus_path(1).exists() {
        buses.insert(0, 1);
    }
    buses
}

/// An HDMI port's own bus, where a monitor answers at 0x3a.
fn is_monitor_bus(bus: u32) -> bool {
    is_monitor_bus_in(Path::new("/sys"), bus)
}

fn is_monitor_bus_in(sysfs: &Path, bus: u32) -> bool {
    let name = format!("i2c-{bus}");
    let mut connectors = fs::read_dir(sysfs.join("class/drm")).into_iter().flatten().flatten();
    let has_bus = |connector: fs::DirEntry| {
        let ddc = fs::read_link(connector.path().join("ddc"));
        ddc.is_ok_and(|ddc| ddc.ends_with(&name)) || connector.path().join(&name).exists()
    };
    // Without the graphics driver there are no connectors, but the adapter still says what it is for.
    let says_so = |file: &str| {
        let text = fs::read(sysfs.join("bus/i2c/devices").join(&name).join(file)).unwrap_or_default();
        let text = String::from_utf8_lossy(&text).to_lowercase();
        text.split(|c: char| !c.is_ascii_alphabetic()).any(|word| ["hdmi", "ddc", "gmbus"].contains(&word))
    };
    connectors.any(has_bus) || says_so("name") || says_so("of_node/compatible")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_monitors_bus_is_known_by_its_connector_or_its_adapter() {
        let sysfs = tempfile::tempdir().unwrap();
        let write = |path: &str, text: &str| {
            let path = sysfs.path().join(path);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, text).unwrap();
        };
        write("bus/i2c/devices/i2c-1/name", "bcm2835 (i2c@7e804000)\n");
        write("bus/i2c/devices/i2c-21/of_node/compatible", "brcm,bcm2711-hdmi-i2c\0");
        write("class/drm/card1-HDMI-A-1/status", "connected\n");
        let link = sysfs.path().join("class/drm/card1-HDMI-A-1/ddc");
        std::os::unix::fs::symlink("../../../../soc/fef04500.i2c/i2c-20", link).unwrap();
        let found: Vec<u32> = (0..30).filter(|&bus| is_monitor_bus_in(sysfs.path(), bus)).collect();
        assert_eq!(found, [20, 21]);
    }
}
