//! `{temp}` and `{power}`. Sensors are searched for in sysfs, where their numbers change from boot to boot.

use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use super::host::{Query, read_trimmed};
use super::kind::{Content, Kind, Method, OFTEN, READ_TIMEOUT, SOMETIMES, no_argument};
use crate::error::{Result, refuse};
use crate::pages::status::read::reading::{Outcome, Reading, round};
use crate::text::printable;

pub const VALUES: &[Kind] = &[
    CELSIUS,
    Kind { name: "temp.f", read: |query| temperature(query, Scale::Fahrenheit), ..CELSIUS },
    Kind {
        name: "power",
        argument: no_argument,
        interval: OFTEN,
        content: Content::Words,
        method: Method::Immediate,
        read: power,
    },
];

const CELSIUS: Kind = Kind {
    name: "temp",
    argument: sensor_name,
    interval: SOMETIMES,
    content: Content::Degrees,
    method: Method::Blocking(time_limit),
    read: |query| temperature(query, Scale::Celsius),
};

/// A DS18B20 takes 750 ms, and the probes on one wire may have to take turns.
const ONE_WIRE_TIMEOUT: Duration = Duration::from_secs(8);
/// What a DS18B20 reports before its first measurement, in millidegrees. It is believed only after a reading near it.
const POWER_UP: i64 = 85_000;
const NEAR: u64 = 5000;
const UNDERPOWERED: i64 = 127_000;
/// Parts of the names that processors' sensors have.
const PROCESSOR: [&str; 5] = ["cpu", "soc", "x86_pkg_temp", "coretemp", "k10temp"];

#[derive(Clone, Copy)]
enum Scale {
    Celsius,
    Fahrenheit,
}

/// A format such as `.1f` would otherwise be a sensor that is never found.
fn sensor_name(_: &str, name: Option<&str>) -> Result<Option<String>> {
    match name {
        Some(name) if !name.starts_with(char::is_alphanumeric) => {
            refuse!(
                "'{}' is not a sensor's name, such as nvme; for a width, write {{temp|>5}}",
                printable(name)
            )
        }
        _ => Ok(name.map(String::from)),
    }
}

/// Sensors answer over buses of their own.
fn time_limit(name: Option<&str>) -> Duration {
    if name.is_some_and(is_one_wire) { ONE_WIRE_TIMEOUT } else { READ_TIMEOUT }
}

fn temperature(query: &Query, scale: Scale) -> Outcome {
    let read = || query.sensor(|| thermometer(&query.host.root, query.argument));
    let millidegrees = match query.argument {
        Some(name) if is_ds18b20(name) => query.with_last_reading(|last| check_probe(read()?, last))?,
        _ => read()?,
    };
    let decimals = if query.argument.is_some_and(is_one_wire) { 1 } else { 0 };
    Ok(degrees(millidegrees, scale, decimals))
}

/// Whether this is a DS18B20 or a relative. Family 3b is left out: it is a thermocouple, with no power-up value.
fn is_ds18b20(name: &str) -> bool {
    name == "w1_slave_temp" || (is_one_wire(name) && !name.to_ascii_lowercase().starts_with("3b"))
}

/// Rejects the two values that a probe gives when it has measured nothing. The kernel does not filter them.
fn check_probe(millidegrees: i64, last: Option<i64>) -> Outcome<i64> {
    match millidegrees {
        POWER_UP if last.is_none_or(|last| last.abs_diff(POWER_UP) > NEAR) => {
            Err("the probe gave its power-up value of 85°C; check its supply".into())
        }
        UNDERPOWERED.. => {
            Err("the probe gave 127.9°C, as it does with too little power; check its supply and pull-up"
                .into())
        }
        _ => Ok(millidegrees),
    }
}

fn degrees(millidegrees: i64, scale: Scale, decimals: u8) -> Reading {
    let celsius = millidegrees as f64 / 1000.0;
    let (degrees, letter) = match scale {
        Scale::Celsius => (celsius, 'C'),
        Scale::Fahrenheit => (celsius * 1.8 + 32.0, 'F'),
    };
    let shown = round(degrees, decimals);
    Reading::figure(format!("{shown:.0$}°{letter}", usize::from(decimals)), degrees)
}

fn power(query: &Query) -> Outcome {
    let alarm = query.sensor(|| under_voltage_alarm(&query.host.root))?;
    Ok(Reading::text(if alarm == 0 { "ok" } else { "LOW" }))
}

/// The file of the thermal zone, hwmon device or 1-Wire probe called `name`, or else the processor's.
fn thermometer(root: &Path, name: Option<&str>) -> Option<PathBuf> {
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
fn is_one_wire(name: &str) -> bool {
    let is_hex = |digits: &str| !digits.is_empty() && digits.bytes().all(|digit| digit.is_ascii_hexdigit());
    name.split_once('-').is_some_and(|(family, serial)| family.len() == 2 && is_hex(family) && is_hex(serial))
}

/// All probes have the same hwmon name, so they are found by address. Older kernels have only the hwmon file.
fn probe(device: &Path) -> Option<PathBuf> {
    let by_hwmon = || sensors(&device.join("hwmon"), "name", "temp1_input").pop().map(|(_, file)| file);
    Some(device.join("temperature")).filter(|file| file.exists()).or_else(by_hwmon)
}

fn under_voltage_alarm(root: &Path) -> Option<PathBuf> {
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn temperatures_are_rounded() {
        assert_eq!(
            [48_700, -300, -5500].map(|t| degrees(t, Scale::Celsius, 0).text),
            ["49°C", "0°C", "-6°C"]
        );
        assert_eq!(degrees(100_000, Scale::Fahrenheit, 0).text, "212°F");
    }
}
