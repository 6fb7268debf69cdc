//! Finds sensors in sysfs, where their numbers change from boot to boot.

use std::fs;
use std::path::{Path, PathBuf};

use super::read_trimmed;

/// Parts of the names that processors' sensors have.
const PROCESSOR: [&str; 5] = ["cpu", "soc", "x86_pkg_temp", "coretemp", "k10temp"];

/// The file of the thermal zone, hwmon device or 1-Wire probe called `name`, or else the processor's.
pub fn thermometer(root: &Path, name: Option<&str>) -> Option<PathBuf> {
    if let Some(id) = name.filter(|name| is_one_wire(name)) {
        return probe(&root.join("sys/bus/w1/devices").join(id.to_ascii_lowercase()));
    }
    let mut all = sensors(&root.join("sys/class/thermal"), "type", "temp");
    all.extend(sensors(&root.join("sys/class/hwmon"), "name", "temp1_input"));
    let chosen = match name {
        Some(name) => all.iter().find(|(found, _)| found == name),
        None => {
            all.iter().find(|(found, _)| PROCESSOR.iter().any(|part| found.contains(part))).or(all.first())
        }
    };
    chosen.map(|(_, file)| file.clone())
}

/// Whether `name` is a 1-Wire address: a family, such as the DS18B20's 28, and a serial number.
pub fn is_one_wire(name: &str) -> bool {
    let is_hex = |digits: &str| !digits.is_empty() && digits.bytes().all(|digit| digit.is_ascii_hexdigit());
    name.split_once('-').is_some_and(|(family, serial)| family.len() == 2 && is_hex(family) && is_hex(serial))
}

/// All probes have the same hwmon name, so they are found by address. Older kernels have only the hwmon file.
fn probe(device: &Path) -> Option<PathBuf> {
    let by_hwmon = || sensors(&device.join("hwmon"), "name", "temp1_input").pop().map(|(_, file)| file);
    Some(device.join("temperature")).filter(|file| file.exists()).or_else(by_hwmon)
}

pub fn under_voltage_alarm(root: &Path) -> Option<PathBuf> {
    let alarms = sensors(&root.join("sys/class/hwmon"), "name", "in0_lcrit_alarm");
    alarms.into_iter().find(|(name, _)| name == "rpi_volt").map(|(_, file)| file)
}

/// The name and value file of each device in `class` that has both.
fn sensors(class: &Path, name_file: &str, value_file: &str) -> Vec<(String, PathBuf)> {
    let mut devices: Vec<PathBuf> =
        fs::read_dir(class).into_iter().flatten().flatten().map(|d| d.path()).collect();
    devices.sort_unstable();
    let sensor = |device: PathBuf| {
        let value = Some(device.join(value_file)).filter(|file| file.exists())?;
        Some((read_trimmed(&device.join(name_file))?, value))
    };
    devices.into_iter().filter_map(sensor).collect()
}
