//! Which line of which GPIO chip a pin is, by whatever name it was given.

use std::ffi::OsStr;
use std::fmt;
use std::sync::Arc;

use super::gpio::Chip;
use super::gpio_uapi::Uapi;
use super::pinmux::PinUser;
use crate::driver::bus::PinMap;
use crate::error::{Error, Reason, Result, refuse};
use crate::linux::settings::Pin;
use crate::text::{did_you_mean, printable};

#[derive(Clone)]
pub struct GpioLine {
    pub chip: Arc<Chip>,
    pub offset: u32,
}

impl PartialEq for GpioLine {
    fn eq(&self, other: &Self) -> bool {
        self.offset == other.offset && self.chip.name == other.chip.name
    }
}

impl fmt::Display for GpioLine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.chip.name, self.offset)
    }
}

impl GpioLine {
    /// If someone has the line: the holder's name, and the error for wanting it as the pin `role`.
    pub fn busy(&self, role: &str) -> Option<(String, Error)> {
        let holder = Uapi::open(&self.chip.path).ok()?.line_info(self.offset).ok()?.consumer?;
        let is_header = self.chip.is_header();
        // A line that is taken under no name has been given to a peripheral.
        if holder.is_empty() && is_header {
            let user = PinUser::of_refused(self.offset);
            let message = format!(
                "GPIO line {} ({role}) is busy, held by {}; {}",
                self.offset,
                user.name,
                user.remedy()
            );
            return Some((user.name, Error::device(message).because(Reason::Busy)));
        }
        let holder = if holder.is_empty() { "the kernel".into() } else { holder };
        let remedy = match self.offset {
            _ if holder == "lcdctl" => {
                "that lcdctl has another E pin or --state-dir, so stop it or give both the same"
            }
            7 | 8 if is_header => {
                "7 and 8 are SPI's chip selects: turn SPI off with `sudo raspi-config nonint do_spi 1`, or use other pins"
            }
            _ => "stop that program or driver, or use another pin",
        };
        let line = if is_header { self.offset.to_string() } else { self.to_string() };
        let message =
            format!("GPIO line {line} ({role}) is busy, held by \"{}\"; {remedy}", printable(&holder));
        Some((holder, Error::device(message).because(Reason::Busy)))
    }
}

/// Sorts lines by chip. Each chip comes with its lines' places in the list.
pub fn by_chip<'a>(lines: impl IntoIterator<Item = &'a GpioLine>) -> Vec<(&'a Chip, Vec<usize>)> {
    let mut chips: Vec<(&Chip, Vec<usize>)> = Vec::new();
    for (place, line) in lines.into_iter().enumerate() {
        match chips.iter_mut().find(|(chip, _)| chip.name == line.chip.name) {
            Some((_, places)) => places.push(place),
            None => chips.push((&line.chip, vec![place])),
        }
    }
    chips
}

/// Finds lines, and opens each chip only once. It drives nothing.
pub struct LineFinder<'a> {
    /// The chip of plain numbers; `None` for the Pi's header.
    default_chip: Option<&'a OsStr>,
    /// Each as it was asked for.
    chips: Vec<(Option<Box<OsStr>>, Arc<Chip>)>,
    /// Listed when the first name is looked for.
    names: Option<Names>,
}

struct Names {
    lines: Vec<(String, GpioLine)>,
    /// Why a chip could not be looked at.
    closed: Option<Error>,
}

impl<'a> LineFinder<'a> {
    pub fn new(default_chip: Option<&'a OsStr>) -> Self {
        Self { default_chip, chips: Vec::new(), names: None }
    }

    pub fn find_map(&mut self, pins: &PinMap<Pin>) -> Result<PinMap<GpioLine>> {
        let lines = self.find_all(&pins.named())?;
        Ok(PinMap { backlight_active_low: pins.backlight_active_low, ..PinMap::of(lines)? })
    }

    /// Each pin comes with its role, such as `rs` or `up`. Two that are one line are refused.
    pub fn find_all(&mut self, pins: &[(&'static str, Pin)]) -> Result<Vec<(&'static str, GpioLine)>> {
        let mut lines: Vec<(&str, GpioLine)> = Vec::new();
        for (role, pin) in pins {
            let line = self.find(role, pin)?;
            if let Some(same) = lines.iter().position(|(_, other)| *other == line) {
                let (other_role, other_pin) = &pins[same];
                refuse!("{other_role}={other_pin} and {role}={pin} are the same line, {line}");
            }
            lines.push((role, line));
        }
        Ok(lines)
    }

    pub fn find(&mut self, role: &str, pin: &Pin) -> Result<GpioLine> {
        let place = || format!("{role}={pin}");
        let (chip, offset) = match pin {
            Pin::Number(offset) => (self.chip(self.default_chip)?, *offset),
            Pin::Header { bcm, .. } => (self.header().map_err(|error| error.at(place()))?, u32::from(*bcm)),
            Pin::OnChip { chip, line } => (self.named_chip(chip).map_err(|error| error.at(place()))?, *line),
            Pin::Named { chip, name } => {
                return self.by_name(chip.as_deref(), name).map_err(|error| error.at(place()));
            }
        };
        if offset >= chip.line_count {
            let last = chip.line_count.saturating_sub(1);
            let hint = match pin {
                Pin::Number(_) if chip.is_header() => "; give BCM numbers, or header positions such as pin22",
                Pin::Number(_) => "; give a line of another chip by its name, or as CHIP:LINE",
                _ => "",
            };
            refuse!("{} is not on {}, whose lines are 0-{last}{hint}", place(), chip.name);
        }
        Ok(GpioLine { chip, offset })
    }

    fn chip(&mut self, wanted: Option<&OsStr>) -> Result<Arc<Chip>> {
        self.chip_by(wanted, || Chip::find(wanted))
    }

    fn chip_by(&mut self, wanted: Option<&OsStr>, find: impl FnOnce() -> Result<Chip>) -> Result<Arc<Chip>> {
        if let Some((_, chip)) = self.chips.iter().find(|(asked, _)| asked.as_deref() == wanted) {
            return Ok(Arc::clone(chip));
        }
        let chip = Arc::new(find()?);
        self.chips.push((wanted.map(Box::from), Arc::clone(&chip)));
        Ok(chip)
    }

    fn header(&mut self) -> Result<Arc<Chip>> {
        self.chip(None).map_err(|error| match error.reason() {
            Some(Reason::Absent) => Error::device(
                "header positions are a Raspberry Pi's, and no GPIO chip here is its header; give the line's name \
                 or CHIP:LINE, as `gpioinfo` lists them",
            )
            .because(Reason::Absent),
            _ => error,
        })
    }

    fn named_chip(&mut self, wanted: &str) -> Result<Arc<Chip>> {
        self.chip_by(Some(wanted.as_ref()), || Chip::of_pin(wanted))
    }

    fn by_name(&mut self, chip: Option<&str>, wanted: &str) -> Result<GpioLine> {
        let chip = chip.map(|chip| self.named_chip(chip)).transpose()?;
        let Names { lines, closed } = self.names.get_or_insert_with(Names::list);
        let lines =
            || lines.iter().filter(|(_, line)| chip.as_ref().is_none_or(|it| it.name == line.chip.name));
        let found: Vec<_> =
            lines().filter(|(name, _)| name.eq_ignore_ascii_case(wanted)).map(|it| &it.1).collect();
        match (&found[..], closed) {
            ([line], _) => Ok((*line).clone()),
            ([], Some(closed)) if chip.is_none() => Err(closed.clone()),
            ([], _) => {
                let hint = did_you_mean(wanted, lines().map(|(name, _)| name.as_str()))
                    .unwrap_or("`gpioinfo` lists the names, and CHIP:LINE needs none".into());
                Err(Error::device(format!("no GPIO line has that name; {hint}")).because(Reason::Absent))
            }
            _ => {
                let some: Vec<_> = found.iter().take(8).map(ToString::to_string).collect();
                refuse!(
                    "{} GPIO lines have that name; give one as CHIP:LINE, such as {}",
                    found.len(),
                    some.join(", ")
                )
            }
        }
    }
}

impl Names {
    fn list() -> Self {
        let mut names = Self { lines: Vec::new(), closed: None };
        for chip in Chip::all() {
            match chip.and_then(|chip| Ok((chip.line_names()?, Arc::new(chip)))) {
                Ok((lines, chip)) => {
                    let named = lines.iter().zip(0..).filter(|(name, _)| !name.is_empty());
                    let line = |offset| GpioLine { chip: Arc::clone(&chip), offset };
                    names.lines.extend(named.map(|(name, offset)| (as_typed(name), line(offset))));
                }
                Err(error) => names.closed = names.closed.or(Some(error)),
            }
        }
        names
    }
}

/// A line's name as a pin list can hold it: without a remark in brackets, and with `_` for a space.
fn as_typed(name: &str) -> String {
    let bare = name.split(['[', '(']).next().map(str::trim).filter(|bare| !bare.is_empty());
    printable(bare.unwrap_or(name)).replace(' ', "_")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_is_typed_without_its_remark_or_spaces() {
        for (name, typed) in
            [("P9_22 [spi0_sclk]", "P9_22"), ("Header Pin7", "Header_Pin7"), ("[emmc]", "[emmc]")]
        {
            assert_eq!(as_typed(name), typed);
        }
    }
}
