//! Finds an I2C bus by its adapter's name, since a USB adapter's number changes.

use std::fs;
use std::path::Path;

use crate::error::{Error, Reason, Result};
use crate::linux::settings::I2cBus;
use crate::linux::store::numbers_in;
use crate::text::printable;

const ADAPTERS: &str = "/sys/bus/i2c/devices";

/// The number that the bus has now.
pub fn bus_number(bus: &I2cBus) -> Result<u32> {
    match bus {
        I2cBus::Number(number) => Ok(*number),
        I2cBus::Adapter(name) => find_in(ADAPTERS.as_ref(), name),
    }
}

/// The first words are enough, since many names end in a USB device's number, which changes too.
fn find_in(folder: &Path, wanted: &str) -> Result<u32> {
    let with_name = |bus| {
        let name = fs::read(folder.join(format!("i2c-{bus}/name"))).ok()?;
        Some((bus, String::from_utf8_lossy(&name).trim().to_owned()))
    };
    let all: Vec<(u32, String)> = numbers_in(folder, "i2c-").into_iter().filter_map(with_name).collect();
    let followed_by = |fits: fn(&str) -> bool| -> Vec<_> {
        let is_named = |name: &str| name.to_lowercase().strip_prefix(wanted).is_some_and(fits);
        all.iter().filter(|(_, name)| is_named(name)).cloned().collect()
    };
    let exact = followed_by(str::is_empty);
    let found = if exact.is_empty() { followed_by(|rest| rest.starts_with(' ')) } else { exact };
    let wanted = printable(wanted);
    match found[..] {
        [(bus, _)] => Ok(bus),
        [] => Err(Error::device(format!("no I2C adapter is named '{wanted}' (here: {})", listed(&all)))
            .because(Reason::Absent)),
        _ => Err(Error::device(format!(
            "several I2C adapters are named '{wanted}' ({}); give more of the name, or the bus's number",
            listed(&found)
        ))),
    }
}

fn listed(adapters: &[(u32, String)]) -> String {
    let each: Vec<_> =
        adapters.iter().map(|(bus, name)| format!("bus {bus} is '{}'", printable(name))).collect();
    if each.is_empty() { "none".into() } else { each.join(", ") }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_adapter_is_found_by_its_first_words_unless_they_fit_several() {
        let folder = tempfile::tempdir().unwrap();
        for (bus, name) in [
            (1, "bcm2835 (i2c@7e804000)"),
            (3, "CP2112 SMBus Bridge on hidraw1"),
            (4, "CP2112 SMBus Bridge on hidraw10"),
            (11, "i2c-tiny-usb at bus 001 device 004"),
            (12, "gpio"),
            (13, "gpio two"),
        ] {
            let adapter = folder.path().join(format!("i2c-{bus}"));
            fs::create_dir(&adapter).unwrap();
            fs::write(adapter.join("name"), format!("{name}\n")).unwrap();
        }
        let find = |name| find_in(folder.path(), name);
        assert_eq!(find("i2c-tiny-usb"), Ok(11));
        assert_eq!(find("cp2112 smbus bridge on hidraw1"), Ok(3));
        assert_eq!(find("gpio"), Ok(12));
        assert!(
            find("cp2112")
                .unwrap_err()
                .to_string()
                .starts_with("several I2C adapters are named 'cp2112' (bus 3")
        );
        for part in ["bcm", "i2c", "bridge"] {
            assert_eq!(find(part).unwrap_err().reason(), Some(Reason::Absent));
        }
    }
}
