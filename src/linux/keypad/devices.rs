//! Finding input devices. This reads sysfs, so that no device is opened but the one that is named.

use std::ffi::OsStr;
use std::fs;
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::{FileTypeExt, MetadataExt};
use std::path::{Path, PathBuf};

use evdev::KeyCode;

use super::codes::{Axis, CODES};
use super::typing;
use crate::error::{Error, Reason, Result, refuse};
use crate::linux::device::access;
use crate::linux::key::Key;
use crate::linux::store::numbers_in;
use crate::text::printable;

const CLASS: &str = "/sys/class/input";
pub const NODES: &str = "/dev/input";

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InputDevice {
    /// The N of `eventN`.
    pub(super) number: u32,
    pub path: PathBuf,
    pub name: String,
    /// The keys of ours that this device can send.
    pub keys: Vec<Key>,
    pub(super) axis: Option<Axis>,
    can_type: bool,
    has_power_key: bool,
    /// `MAJOR:MINOR`.
    node: String,
}

pub fn input_devices() -> Vec<InputDevice> {
    numbers_in(CLASS.as_ref(), "event").into_iter().map(InputDevice::describe).collect()
}

impl InputDevice {
    fn describe(number: u32) -> Self {
        let read = |file: &str| {
            let bytes = fs::read(format!("{CLASS}/event{number}/{file}")).unwrap_or_default();
            String::from_utf8_lossy(&bytes).trim().to_owned()
        };
        let [codes, relative, absolute] =
            ["key", "rel", "abs"].map(|kind| set_bits(&read(&format!("device/capabilities/{kind}"))));
        let axis = Axis::choose(&relative, &absolute);
        let can_press = |(key, wanted): &(Key, &[KeyCode])| {
            let by_turning = axis.is_some() && matches!(key, Key::Up | Key::Down);
            by_turning || wanted.iter().any(|code| codes.contains(&code.0))
        };
        Self {
            number,
            path: format!("{NODES}/event{number}").into(),
            name: read("device/name"),
            keys: CODES.into_iter().filter(can_press).map(|(key, _)| key).collect(),
            axis,
            can_type: codes.iter().any(|&code| typing::characters(code).is_some()),
            has_power_key: codes.contains(&KeyCode::KEY_POWER.0),
            node: read("dev"),
        }
    }

    /// By name in any case, or by path. Of several with one name, the first that has any of our keys.
    pub(super) fn find(wanted: &OsStr) -> Result<Self> {
        let (devices, name) = (input_devices(), wanted.to_string_lossy());
        let node = if is_path(wanted) { node_of(wanted.as_ref())? } else { None };
        let is_named = |device: &&Self| match &node {
            Some(node) => device.node == *node,
            None => device.name.to_lowercase() == name.trim().to_lowercase(),
        };
        let name = printable(&name);
        match devices.iter().filter(is_named).min_by_key(|device| device.keys.is_empty()) {
            Some(device) if !device.keys.is_empty() || device.can_type => Ok(device.clone()),
            Some(device) if device.has_power_key => refuse!(
                "the input device '{name}' sends only KEY_POWER, which shuts the computer down; give its \
                 gpio-key overlay a keycode, such as keycode=28 for Enter"
            ),
            Some(_) => refuse!("the input device '{name}' has no arrow key, Enter, Escape or knob"),
            None if node.is_some() => refuse!("{name} is not an input device; {}", choices(&devices)),
            None => {
                let message = format!("there is no input device '{name}'; {}", choices(&devices));
                Err(Error::device(message).because(Reason::Absent))
            }
        }
    }
}

/// A name may have a slash in it, but does not begin with one.
pub fn is_path(wanted: &OsStr) -> bool {
    [&b"/"[..], b"./", b"../"].iter().any(|start| wanted.as_bytes().starts_with(start))
}

/// `None` if nothing is there.
fn node_of(path: &Path) -> Result<Option<String>> {
    match path.metadata() {
        Ok(found) if found.file_type().is_char_device() => {
            Ok(Some(format!("{}:{}", rustix::fs::major(found.rdev()), rustix::fs::minor(found.rdev()))))
        }
        Ok(_) => refuse!("{} is not an input device; {}", path.display(), choices(&input_devices())),
        Err(error) if error.kind() == std::io::ErrorKind::NotFound => Ok(None),
        Err(error) => Err(access::failure(path, error)),
    }
}

fn choices(devices: &[InputDevice]) -> String {
    let usable = devices.iter().filter(|device| !device.keys.is_empty());
    let names: Vec<_> =
        usable.map(|device| format!("'{}' ({})", printable(&device.name), device.path.display())).collect();
    if names.is_empty() { "none here has keys".into() } else { format!("choose from {}", names.join(", ")) }
}

/// Reads a bitmap as sysfs gives it: hexadecimal words of the reader's own size, the highest first.
fn set_bits(bitmap: &str) -> Vec<u16> {
    let words = bitmap.split_whitespace().rev().map(|word| usize::from_str_radix(word, 16).unwrap_or(0));
    let bits = words.flat_map(|word| (0..usize::BITS).map(move |bit| word >> bit & 1 == 1));
    (0..=u16::MAX).zip(bits).filter_map(|(code, set)| set.then_some(code)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_bitmap_starts_at_its_last_word() {
        assert_eq!(set_bits("2 0 10000002"), [1, 28, 2 * usize::BITS as u16 + 1]);
        assert!(set_bits("0").is_empty());
    }
}
