//! Offers Python the stand-in modules, as a zip file in memory. So nothing is installed, and a kill leaves nothing.

use std::ffi::OsString;
use std::fs::File;
use std::io::{self, Write};
use std::os::fd::{AsRawFd, RawFd};

use rustix::fs::{MemfdFlags, memfd_create};

use super::wiring::ProgramWiring;
use crate::driver::sim::Front;
use crate::linux::settings::Pin;

const MODULES: [(&str, &str); 10] = [
    ("_lcdctl_link.py", include_str!("python/_lcdctl_link.py")),
    ("_lcdctl_i2c.py", include_str!("python/_lcdctl_i2c.py")),
    ("_lcdctl_i2cdetect.py", include_str!("python/_lcdctl_i2cdetect.py")),
    ("sitecustomize.py", include_str!("python/sitecustomize.py")),
    ("Adafruit_PureIO.py", include_str!("python/Adafruit_PureIO.py")),
    ("smbus.py", include_str!("python/smbus.py")),
    ("smbus2.py", include_str!("python/smbus2.py")),
    ("RPi/__init__.py", include_str!("python/RPi/__init__.py")),
    ("RPi/GPIO.py", include_str!("python/RPi/GPIO.py")),
    ("Adafruit_GPIO.py", include_str!("python/Adafruit_GPIO.py")),
];
const HEADER_PINS: u32 = 40;

pub struct StandIns {
    /// The program and its children open the zip file through our descriptor in /proc.
    _zip: File,
    path: OsString,
    /// What `_lcdctl_link.py` needs to know.
    wiring: String,
}

impl StandIns {
    pub fn new(pipe: RawFd, wirings: &[ProgramWiring]) -> io::Result<Self> {
        let mut zip = File::from(memfd_create("lcdctl-stand-ins", MemfdFlags::CLOEXEC)?);
        zip.write_all(&stored_zip(&MODULES))?;
        let us = std::fs::read_link("/proc/self").map_err(|_| io::Error::other("/proc is not mounted"))?;
        let [path, pipe] =
            [zip.as_raw_fd(), pipe].map(|number| format!("/proc/{}/fd/{number}", us.display()));

        let places =
            wirings.iter().flat_map(|display| &display.places).map(|(bus, at)| format!("{bus}:{at}"));
        let pins = wirings.iter().flat_map(ProgramWiring::gpio_pins).map(|pin| pin.to_string());
        let header = (1..=HEADER_PINS).filter_map(|position| {
            Some(format!("{position}:{}", Pin::at_position(position).ok()?.on_header()))
        });
        // Programs that ask i2cdetect are written for a backpack. A module's backlight chip is left out.
        let is_backpack = |display: &&ProgramWiring| matches!(display.front, Front::Backpack(..));
        let shown = wirings.iter().find(is_backpack).or(wirings.first()).map_or(&[][..], |it| &it.places);
        let detected =
            shown.iter().filter(|(_, at)| *at == shown[0].1).map(|(bus, at)| format!("{bus}:{at}"));
        let lists: [Vec<String>; 4] =
            [places.collect(), pins.collect(), header.collect(), detected.collect()];
        let wiring = format!("{pipe};{}", lists.map(|list| list.join(" ")).join(";"));
        Ok(Self { _zip: zip, path: path.into(), wiring })
    }

    pub fn variables(&self) -> Vec<(&'static str, OsString)> {
        let mut search_path = self.path.clone();
        if let Some(rest) = std::env::var_os("PYTHONPATH").filter(|rest| !rest.is_empty()) {
            search_path.push(":");
            search_path.push(rest);
        }
        vec![("PYTHONPATH", search_path), ("_LCDCTL_RUN", self.wiring.clone().into())]
    }
}

/// A zip file without compression.
fn stored_zip(files: &[(&str, &str)]) -> Vec<u8> {
    const VERSION: [u8; 2] = [10, 0];
    /// No flags, no compression, and midnight on 1 January 1980.
    const PLAIN: [u8; 8] = [0, 0, 0, 0, 0, 0, 0x21, 0];
    let short = |number: usize| (number as u16).to_le_bytes();
    let long = |number: usize| (number as u32).to_le_bytes();
    let (mut zip, mut directory) = (Vec::new(), Vec::new());
    for (name, text) in files {
        let (name, text) = (name.as_bytes(), text.as_bytes());
        let (check, size) = (crc32fast::hash(text).to_le_bytes(), long(text.len()));
        let header = [&VERSION[..], &PLAIN, &check, &size, &size, &short(name.len()), &[0; 2]].concat();
        directory.extend([&b"PK\x01\x02"[..], &VERSION, &header, &[0; 10], &long(zip.len()), name].concat());
        zip.extend([&b"PK\x03\x04"[..], &header, name, text].concat());
    }
    let (count, start) = (short(files.len()), long(zip.len()));
    [&zip[..], &directory, b"PK\x05\x06", &[0; 4], &count, &count, &long(directory.len()), &start, &[0; 2]]
        .concat()
}
