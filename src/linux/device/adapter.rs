//! What sysfs says of I2C adapters: their names, their limits, and the multiplexers between them.

use std::fs;
use std::path::Path;

use crate::error::{Error, Reason, Result};
use crate::linux::settings::I2cBus;
use crate::linux::store::numbers_in;
use crate::text::printable;

const ADAPTERS: &str = "/sys/bus/i2c/devices";
/// The deepest nesting of multiplexers that is followed.
const MAX_DEPTH: usize = 8;

/// A channel of a multiplexer that the kernel drives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Channel {
    /// The bus that the multiplexer is on.
    pub parent: u32,
    pub number: u32,
}

/// The kind of adapter. It is recognised by name, because drivers declare few of their limits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hardware {
    BuiltIn,
    Cp2112,
    OtherUsb,
    /// Sysfs is not mounted.
    Unknown,
}

impl Hardware {
    pub fn of(bus: u32) -> Self {
        let Some(name) = name(bus) else { return Self::Unknown };
        let name = match parse_channel(&name) {
            Some(_) => upstream(bus).last().and_then(self::name).unwrap_or_default(),
            None => name,
        };
        match name.to_uppercase() {
            name if name.starts_with("CP2112") => Self::Cp2112,
            name if name.contains("USB") || name.contains("CH341") => Self::OtherUsb,
            _ => Self::BuiltIn,
        }
    }

    pub fn is_usb(self) -> bool {
        matches!(self, Self::Cp2112 | Self::OtherUsb)
    }

    /// The longest write, in bytes: one USB report holds 61 on a CP2112 and 60 on an FT260. It cannot be found by
    /// trial, because the CP2112's driver silently cuts a length to 8 bits.
    pub fn longest_write(self) -> usize {
        if self == Self::BuiltIn { usize::MAX } else { 60 }
    }
}

/// The adapter's name, or `None` if the kernel has no such bus.
pub fn name(bus: u32) -> Option<String> {
    name_in(ADAPTERS.as_ref(), bus)
}

fn name_in(folder: &Path, bus: u32) -> Option<String> {
    let name = fs::read(folder.join(format!("i2c-{bus}/name"))).ok()?;
    Some(String::from_utf8_lossy(&name).trim().to_owned())
}

/// The bus as it should be written in `--i2c`. A USB adapter goes by name, because its number changes.
pub fn lasting_name(bus: u32) -> String {
    let name = name(bus).unwrap_or_default();
    let word = name.split(' ').next().unwrap_or_default();
    let is_plain = word.chars().all(|c| c.is_ascii_alphanumeric() || c == '-');
    let leads_here = || I2cBus::adapter(word).and_then(|named| bus_number(&named)) == Ok(bus);
    if is_plain && Hardware::of(bus).is_usb() && leads_here() { word.into() } else { bus.to_string() }
}

pub fn channel(bus: u32) -> Option<Channel> {
    parse_channel(&name(bus)?)
}

/// The kernel names a channel like `i2c-1-mux (chan_id 2)`.
fn parse_channel(name: &str) -> Option<Channel> {
    let (parent, number) = name.strip_prefix("i2c-")?.strip_suffix(')')?.split_once("-mux (chan_id ")?;
    Some(Channel { parent: parent.parse().ok()?, number: number.parse().ok()? })
}

/// The buses that are channels of a multiplexer on this one.
pub fn channels_of(bus: u32) -> Vec<u32> {
    let is_below = |other: &u32| channel(*other).is_some_and(|channel| channel.parent == bus);
    numbers_in(ADAPTERS.as_ref(), "i2c-").into_iter().filter(is_below).collect()
}

/// The bus, and then each bus above it through multiplexers. Parents are looked up lazily.
pub fn upstream(bus: u32) -> impl Iterator<Item = u32> {
    let mut below = bus;
    let parents = std::iter::from_fn(move || {
        below = channel(below)?.parent;
        Some(below)
    });
    std::iter::once(bus).chain(parents).take(MAX_DEPTH)
}

/// The kernel's name for the chip that is declared at an address, such as `pca9548`.
pub fn chip_name(bus: u32, address: u8) -> Option<String> {
    let name = upstream(bus).find_map(|bus| fs::read(format!("{ADAPTERS}/{bus}-{address:04x}/name")).ok())?;
    Some(printable(String::from_utf8_lossy(&name).trim()))
}

/// The buses that the chip at an address leads to, if the kernel drives it as a multiplexer.
pub fn channels_behind(bus: u32, address: u8) -> Vec<u32> {
    let chip = format!("{bus}-{address:04x}");
    let is_behind = |channel: &u32| {
        fs::read_link(format!("{ADAPTERS}/i2c-{channel}/mux_device")).is_ok_and(|link| link.ends_with(&chip))
    };
    channels_of(bus).into_iter().filter(is_behind).collect()
}

/// The current number of a bus that may be given by name.
pub fn bus_number(bus: &I2cBus) -> Result<u32> {
    match bus {
        I2cBus::Number(number) => Ok(*number),
        I2cBus::Adapter(name) => find_in(ADAPTERS.as_ref(), name),
    }
}

/// Finds an adapter by the start of its name, because many names end in a USB device number that changes.
fn find_in(folder: &Path, wanted: &str) -> Result<u32> {
    let with_name = |bus| Some((bus, name_in(folder, bus)?));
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
