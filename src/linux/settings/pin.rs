//! A pin as the user names it. `LineFinder` turns it into a line of a GPIO chip.

use std::fmt;

use crate::driver::bus::{PinMap, pin_number};
use crate::error::{Result, refuse};
use crate::text::printable;

/// The kernel's limit on the name of a line.
const MAX_NAME_BYTES: usize = 31;
const MAX_CHIP_BYTES: usize = 255;

/// The BCM number at each position of a Raspberry Pi's header, or the name of the supply that is there.
#[rustfmt::skip]
const HEADER: [Result<u8, &str>; 40] = {
    const GROUND: Result<u8, &str> = Err("ground");
    [
        Err("3.3 V"), Err("5 V"), Ok(2), Err("5 V"), Ok(3), GROUND, Ok(4), Ok(14), GROUND, Ok(15),
        Ok(17), Ok(18), Ok(27), GROUND, Ok(22), Ok(23), Err("3.3 V"), Ok(24), Ok(10), GROUND,
        Ok(9), Ok(25), Ok(11), Ok(8), GROUND, Ok(7), Ok(0), Ok(1), Ok(5), GROUND,
        Ok(6), Ok(12), Ok(13), GROUND, Ok(19), Ok(16), Ok(26), Ok(20), GROUND, Ok(21),
    ]
};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Pin {
    /// A line of `--gpiochip`, which on a Pi is a BCM number; or an expander's pin.
    Number(u32),
    /// `pin22`: on a Raspberry Pi's header, whatever `--gpiochip` is.
    Header { position: u8, bcm: u8 },
    /// `P8_8` or `CHIP:P8_8`: the kernel's name for a line.
    Named { chip: Option<String>, name: String },
    /// `CHIP:LINE`, with the chip as `--gpiochip` takes it.
    OnChip { chip: String, line: u32 },
}

impl Pin {
    /// `None` if it has the form of no pin.
    pub fn parse(text: &str) -> Result<Option<Self>> {
        let lower = text.to_lowercase();
        if let Some(number) = pin_number(&lower) {
            return Ok(Some(Self::Number(number)));
        }
        if let Some(position) = lower.strip_prefix("pin").and_then(digits) {
            return Self::at_position(position).map(Some);
        }
        // A label may have a colon of its own, as INT34C5:00 has.
        let Some((chip, line)) = text.rsplit_once(':') else {
            return Ok(is_name(text).then(|| Self::Named { chip: None, name: text.into() }));
        };
        // Refuse a relative path, because it would depend on the working folder.
        let is_chip = (1..=MAX_CHIP_BYTES).contains(&chip.len())
            && !chip.contains(char::is_control)
            && (chip.starts_with('/') || !chip.contains('/'));
        Ok(match digits(line) {
            _ if !is_chip => None,
            Some(line) => Some(Self::OnChip { chip: chip.into(), line }),
            None => is_name(line).then(|| Self::Named { chip: Some(chip.into()), name: line.into() }),
        })
    }

    /// The GPIO pin at this position of a Raspberry Pi's header.
    pub fn at_position(position: u32) -> Result<Self> {
        match position.checked_sub(1).and_then(|index| HEADER.get(index as usize)) {
            Some(&Ok(bcm)) => Ok(Self::Header { position: position as u8, bcm }),
            Some(Err(supply)) => {
                refuse!("pin{position} of a Raspberry Pi's header is {supply}, not a GPIO pin")
            }
            None => refuse!("there is no pin{position}: a Raspberry Pi's header has pin1 to pin40"),
        }
    }

    /// Turns a header position into its BCM number. Other forms stay as they are.
    pub fn on_header(&self) -> Self {
        match *self {
            Self::Header { bcm, .. } => Self::Number(bcm.into()),
            _ => self.clone(),
        }
    }

    pub fn number(&self) -> Option<u32> {
        if let Self::Number(number) = *self { Some(number) } else { None }
    }
}

fn digits(text: &str) -> Option<u32> {
    text.parse().ok().filter(|_| !text.starts_with('+'))
}

fn is_name(text: &str) -> bool {
    text.len() <= MAX_NAME_BYTES
        && text.starts_with(|c: char| c.is_ascii_alphanumeric())
        && text.contains(|c: char| c.is_ascii_alphabetic())
        && !text.starts_with("0x")
        && text.chars().all(|c| c.is_ascii_graphic() && c != '=')
}

impl fmt::Display for Pin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => write!(f, "{number}"),
            Self::Header { position, .. } => write!(f, "pin{position}"),
            Self::Named { chip: None, name } => f.write_str(name),
            Self::Named { chip: Some(chip), name } => write!(f, "{}:{name}", printable(chip)),
            Self::OnChip { chip, line } => write!(f, "{}:{line}", printable(chip)),
        }
    }
}

impl PinMap<Pin> {
    /// A pin list, as `--pins` takes it.
    pub fn parse(text: &str) -> Result<Self> {
        Self::read(text, Pin::parse)
    }

    /// `None` unless every pin is a plain number.
    #[cfg(any(test, feature = "cli"))]
    pub fn numbers(&self) -> Option<PinMap> {
        self.try_map(|pin| pin.number().ok_or(())).ok()
    }
}

impl PinMap {
    pub fn as_pins(&self) -> PinMap<Pin> {
        self.map(|&number| Pin::Number(number))
    }

    /// The BCM numbers that these would be as positions on a Raspberry Pi's header; `None` if one is no GPIO pin.
    #[cfg(any(test, feature = "cli"))]
    pub fn read_as_positions(&self) -> Option<Self> {
        self.try_map(|&position| Pin::at_position(position)).ok()?.map(Pin::on_header).numbers()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_form_is_told_from_the_others() {
        let named =
            |chip: Option<&str>, name: &str| Pin::Named { chip: chip.map(Into::into), name: name.into() };
        let on_chip = |chip: &str, line| Pin::OnChip { chip: chip.into(), line };
        for (text, pin) in [
            ("GPIO25", Pin::Number(25)),
            ("P7", Pin::Number(7)),
            ("Pin22", Pin::Header { position: 22, bcm: 25 }),
            ("P8_8", named(None, "P8_8")),
            ("PIN_22", named(None, "PIN_22")),
            ("GPIO3_A5", named(None, "GPIO3_A5")),
            ("1:12", on_chip("1", 12)),
            ("INT34C5:00:7", on_chip("INT34C5:00", 7)),
            ("/dev/gpiochip2:0", on_chip("/dev/gpiochip2", 0)),
            ("gpiochip1:GPIO5", named(Some("gpiochip1"), "GPIO5")),
        ] {
            assert_eq!(Pin::parse(text), Ok(Some(pin.clone())), "{text}");
            assert_eq!(Pin::parse(&pin.to_string()), Ok(Some(pin)));
        }
        for text in
            ["", "-1", "2.5", "99999", ":4", "1:", "1:-4", "dev/chip:4", "a\u{1b}[2J", &"x".repeat(32)]
        {
            assert_eq!(Pin::parse(text), Ok(None), "{text}");
        }
    }

    #[test]
    fn the_header_has_each_bcm_number_once() {
        let mut numbers: Vec<u8> = HEADER.into_iter().flatten().collect();
        numbers.sort_unstable();
        assert!(numbers.into_iter().eq(0..28));
    }

    #[test]
    fn plain_numbers_can_be_read_as_header_positions() {
        let read = |list: &str| Some(list.parse::<PinMap>().unwrap().read_as_positions()?.to_string());
        assert_eq!(read("rs=22,e=18,d4=16,d5=11,d6=12,d7=15").unwrap(), "rs=25,e=24,d4=23,d5=17,d6=18,d7=22");
        assert_eq!(read("rs=26,e=24,d4=22,d5=18,d6=16,d7=12").unwrap(), "rs=7,e=8,d4=25,d5=24,d6=23,d7=18");
        assert_eq!(
            read("rs=38,e=40,d4=31,d5=33,d6=35,d7=37,bl=32").unwrap(),
            "rs=20,e=21,d4=6,d5=13,d6=19,d7=26,bl=12"
        );
        assert_eq!(read("rs=25,e=24,d4=23,d5=17,d6=18,d7=22"), None);
    }
}
