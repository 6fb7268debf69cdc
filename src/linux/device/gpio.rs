//! The Pi's own pins: finding the chip, and holding its lines.

use std::ffi::OsStr;
use std::io;
use std::path::{Path, PathBuf};

use super::access;
use super::gpio_uapi::{Mode, Request, Uapi, open_chip};
use crate::driver::bus::{Found, Lamps, Line, Lines, PinMap};
use crate::error::{Error, Reason, Result, refuse};
use crate::linux::store::numbers_in;
use crate::text::printable;

const PI5_LABEL: &str = "pinctrl-rp1";
/// Chip numbers move between kernels; these labels do not.
pub const HEADER_LABELS: [&str; 3] = ["pinctrl-bcm2835", "pinctrl-bcm2711", PI5_LABEL];

pub struct Chip {
    pub path: PathBuf,
    pub name: String,
    pub label: String,
    line_count: u32,
}

impl Chip {
    /// Every chip, or why it could not be opened.
    pub fn all() -> impl Iterator<Item = Result<Self>> {
        numbers_in("/dev".as_ref(), "gpiochip")
            .into_iter()
            .map(|number| Self::open(format!("/dev/gpiochip{number}").as_ref()))
    }

    /// By path, name, number or label; with none, the Pi's header.
    pub fn find(wanted: Option<&OsStr>) -> Result<Self> {
        let path = wanted.map(|wanted| match wanted.to_string_lossy().parse::<u32>() {
            Ok(number) => format!("/dev/gpiochip{number}").into(),
            Err(_) if wanted.as_encoded_bytes().contains(&b'/') => PathBuf::from(wanted),
            Err(_) => Path::new("/dev").join(wanted),
        });
        if let Some(path) = path.filter(|path| path.exists()) {
            return Self::open(&path);
        }
        // The header is nearly always the first chip, and listing /dev is slow.
        let first = wanted.is_none().then(|| Self::open("/dev/gpiochip0".as_ref()).ok()).flatten();
        if let Some(header) = first.filter(Self::is_header) {
            return Ok(header);
        }
        let wanted = wanted.map(OsStr::to_string_lossy);
        let wanted = wanted.as_deref();
        let (mut present, mut closed) = (Vec::new(), None);
        for chip in Self::all() {
            match chip {
                Ok(chip) if wanted.map_or(chip.is_header(), |wanted| wanted == chip.label) => {
                    return Ok(chip);
                }
                Ok(chip) => present.push(format!("{} ({})", chip.name, chip.label)),
                Err(error) => closed = closed.or(Some(error)),
            }
        }
        let missing =
            wanted.map_or("a Raspberry Pi's header".into(), |wanted| format!("'{}'", printable(wanted)));
        let others = if present.is_empty() {
            "this machine has none (--sim tries lcdctl without one)".into()
        } else {
            format!("choose with --gpiochip from {}", present.join(", "))
        };
        Err(closed.unwrap_or_else(|| {
            Error::device(format!("no GPIO chip is {missing}; {others}")).because(Reason::Absent)
        }))
    }

    fn open(path: &Path) -> Result<Self> {
        let chip = open_chip(path).map_err(|error| match error.raw_os_error() {
            Some(number) if number == rustix::io::Errno::NOTTY.raw_os_error() => {
                Error::device(format!("{} is not a GPIO chip; `lcdctl doctor` lists them", path.display()))
                    .with_io(error)
                    .because(Reason::Absent)
            }
            _ => access::failure(path, error),
        })?;
        access::check_writable(path)?;
        Ok(Self {
            path: path.into(),
            name: chip.name().into(),
            label: chip.label().into(),
            line_count: chip.num_lines(),
        })
    }

    pub fn is_header(&self) -> bool {
        HEADER_LABELS.contains(&self.label.as_str())
    }

    pub fn having(self, lines: &[(&str, u32)]) -> Result<Self> {
        if let Some((name, pin)) = lines.iter().find(|&&(_, pin)| pin >= self.line_count) {
            let last = self.line_count.saturating_sub(1);
            refuse!(
                "{name}={pin} is not on {}, whose lines are 0-{last}; give BCM numbers, not header pins",
                self.name
            );
        }
        Ok(self)
    }

    /// An error for each of these pins that someone has, with that holder's name.
    #[cfg(feature = "cli")]
    pub fn busy_lines(&self, lines: &[(&str, u32)]) -> Vec<(String, Error)> {
        let Ok(mut uapi) = Uapi::open(&self.path) else { return Vec::new() };
        let busy =
            |(name, pin)| uapi.holder(pin).map(|holder| (holder.clone(), busy_line(name, pin, &holder)));
        lines.iter().copied().filter_map(busy).collect()
    }

    pub(super) fn lines(&self, pins: &PinMap) -> Result<HeldLines> {
        Ok(HeldLines {
            data: None,
            driving: true,
            rs: None,
            rw: None,
            backlight: None,
            e: Vec::new(),
            uapi: Uapi::open(&self.path).map_err(|error| access::failure(&self.path, error))?,
            pins: pins.clone(),
            posted_writes: self.label == PI5_LABEL,
        })
    }
}

fn busy_line(name: &str, pin: u32, holder: &str) -> Error {
    let remedy = match pin {
        _ if holder == "lcdctl" => {
            "that lcdctl has another E pin or --state-dir, so stop it or give both the same"
        }
        7 | 8 => {
            "7 and 8 are SPI's chip selects: turn SPI off with `sudo raspi-config nonint do_spi 1`, or use other pins"
        }
        _ => "stop that program or driver, or use another pin",
    };
    Error::device(format!("GPIO line {pin} ({name}) is busy, held by \"{}\"; {remedy}", printable(holder)))
        .because(Reason::Busy)
}

/// The fields drop in this order. A released E may float high, so it goes last.
pub(super) struct HeldLines {
    data: Option<Request>,
    driving: bool,
    rs: Option<Request>,
    rw: Option<Request>,
    backlight: Option<(Request, u8)>,
    e: Vec<Request>,
    uapi: Uapi,
    pins: PinMap,
    /// On a Pi 5, writes cross PCIe and may arrive bunched; a read has to wait for them.
    posted_writes: bool,
}

impl HeldLines {
    fn request(&mut self, lines: &[u32], mode: Mode) -> Result<Request> {
        self.uapi.request(lines, mode).map_err(|error| {
            let mut wanted = self.pins.named().into_iter().filter(|(_, pin)| lines.contains(pin));
            let busy = wanted.find_map(|(name, pin)| Some(busy_line(name, pin, &self.uapi.holder(pin)?)));
            busy.unwrap_or_else(|| Error::device(format!("cannot take GPIO lines {lines:?}: {error}")))
                .with_io(error)
        })
    }
}

fn on_line<T>(request: Option<&Request>, call: impl FnOnce(&Request) -> io::Result<T>) -> Result<T> {
    let result = request.map_or(Err(io::ErrorKind::NotConnected.into()), call);
    result.map_err(|error| Error::device(format!("a GPIO line stopped working: {error}")).with_io(error))
}

impl Lines for HeldLines {
    fn claim(&mut self) -> Result<Found> {
        let PinMap { rs, rw, e, data, .. } = self.pins.clone();
        // After a failure we may still hold some, and a line cannot be requested twice.
        (self.e, self.rw, self.rs, self.data, self.driving) = (Vec::new(), None, None, None, true);
        // With E low the display drives nothing, whatever R/W floated to.
        let was_high = on_line(Some(&self.request(&e, Mode::AsIs)?), Request::get)? != 0;
        self.e = e.iter().map(|&pin| self.request(&[pin], Mode::Output(0))).collect::<Result<_>>()?;
        self.rw = rw.map(|pin| self.request(&[pin], Mode::Output(0))).transpose()?;
        self.rs = Some(self.request(&[rs], Mode::Output(0))?);
        self.data = Some(self.request(&data, Mode::Output(0))?);
        Ok(if was_high { Found::Pulsed } else { Found::Quiet })
    }

    fn light(&mut self, lamps: Lamps) -> Result<()> {
        let (pins, levels): (Vec<u32>, Vec<bool>) = self.pins.backlight_levels(lamps).unzip();
        let bits = levels.iter().rev().fold(0, |bits, &high| bits << 1 | u8::from(high));
        match &mut self.backlight {
            Some((request, set)) if *set != bits => {
                on_line(Some(request), |request| request.set(bits))?;
                *set = bits;
            }
            None if !pins.is_empty() => {
                self.backlight = Some((self.request(&pins, Mode::Output(bits))?, bits))
            }
            _ => {}
        }
        Ok(())
    }

    fn set(&mut self, line: Line, high: bool) -> Result<()> {
        let request = match line {
            Line::Rs => self.rs.as_ref(),
            Line::Rw => self.rw.as_ref(),
            Line::E(chip) => self.e.get(chip),
        };
        on_line(request, |request| request.set(high.into()))
    }

    fn set_data(&mut self, bits: Option<u8>) -> Result<()> {
        if let (Some(bits), true) = (bits, self.driving) {
            return on_line(self.data.as_ref(), |request| request.set(bits));
        }
        // gpio-cdev cannot turn lines round while it holds them.
        self.data = None;
        self.data = Some(self.request(&self.pins.data.clone(), bits.map_or(Mode::Input, Mode::Output))?);
        self.driving = bits.is_some();
        Ok(())
    }

    fn data(&mut self) -> Result<u8> {
        on_line(self.data.as_ref(), Request::get)
    }

    fn flush(&mut self) -> Result<()> {
        if self.posted_writes {
            on_line(self.e.first(), Request::get)?;
        }
        Ok(())
    }
}
