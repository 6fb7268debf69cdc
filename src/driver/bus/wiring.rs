//! Which pin goes where: pin lists.

use std::convert::Infallible;
use std::fmt;
use std::str::FromStr;

use super::Lamps;
use crate::error::{Error, Result, refuse};
use crate::text::printable;

const DATA_NAMES: [&str; 8] = ["d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7"];
const COLOUR_NAMES: [&str; 3] = ["red", "green", "blue"];
const EXAMPLE: &str = "rs=25,e=24,d4=23,d5=17,d6=27,d7=22";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ExpanderKind {
    Pcf8574,
    Mcp23008,
    Mcp23017,
}

impl ExpanderKind {
    /// How many ports of eight pins it has.
    pub fn ports(self) -> usize {
        if self == Self::Mcp23017 { 2 } else { 1 }
    }
}

impl FromStr for ExpanderKind {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        match text.trim().to_lowercase().as_str() {
            "pcf8574" | "pcf8574a" | "pcf8574t" | "pcf8574at" => Ok(Self::Pcf8574),
            "mcp23008" => Ok(Self::Mcp23008),
            "mcp23017" => Ok(Self::Mcp23017),
            _ => refuse!("'{}' is not an expander; choose pcf8574, mcp23008 or mcp23017", printable(text)),
        }
    }
}

impl fmt::Display for ExpanderKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&format!("{self:?}").to_uppercase())
    }
}

/// Plain numbers are a GPIO chip's lines, or an expander's pins with port B as 8-15.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PinMap<P = u32> {
    pub rs: P,
    pub rw: Option<P>,
    /// One for each controller.
    pub e: Vec<P>,
    /// D4-D7 or D0-D7.
    pub data: Vec<P>,
    /// None, one, or red, green and blue.
    pub backlight: Vec<P>,
    pub backlight_active_low: bool,
}

impl<P: Clone> PinMap<P> {
    pub fn eight_bit(&self) -> bool {
        self.data.len() == 8
    }

    /// Every pin with its name in a pin list.
    pub fn named(&self) -> Vec<(&'static str, P)> {
        let mut named = vec![("rs", self.rs.clone())];
        named.extend(self.rw.clone().map(|pin| ("rw", pin)));
        let backlight: &[&str] = if self.backlight.len() == 1 { &["bl"] } else { &COLOUR_NAMES };
        let data = &DATA_NAMES[8 - self.data.len()..];
        for (names, pins) in [(&["e", "e2"][..], &self.e), (data, &self.data), (backlight, &self.backlight)] {
            named.extend(names.iter().copied().zip(pins.iter().cloned()));
        }
        named
    }

    /// Each backlight pin, and whether it is high.
    pub fn backlight_levels(&self, Lamps(lit): Lamps) -> impl Iterator<Item = (P, bool)> {
        let lit = if self.backlight.len() == 1 { [lit.contains(&true); 3] } else { lit };
        self.backlight.iter().zip(lit).map(|(pin, lit)| (pin.clone(), lit != self.backlight_active_low))
    }

    pub fn map<Q>(&self, convert: impl Fn(&P) -> Q) -> PinMap<Q> {
        let Ok(pins) = self.try_map(|pin| Ok::<_, Infallible>(convert(pin)));
        pins
    }

    pub fn try_map<Q, E>(&self, convert: impl Fn(&P) -> Result<Q, E>) -> Result<PinMap<Q>, E> {
        let all = |pins: &[P]| pins.iter().map(&convert).collect::<Result<_, E>>();
        Ok(PinMap {
            rs: convert(&self.rs)?,
            rw: self.rw.as_ref().map(&convert).transpose()?,
            e: all(&self.e)?,
            data: all(&self.data)?,
            backlight: all(&self.backlight)?,
            backlight_active_low: self.backlight_active_low,
        })
    }
}

fn canonical_name(name: &str) -> Result<&'static str> {
    let name = match name {
        "en" | "e1" | "enable" => "e",
        "r/w" => "rw",
        "backlight" => "bl",
        name => name,
    };
    let name = &name.replacen("db", "d", 1);
    let mut known = ["rs", "rw", "e", "e2", "bl"].iter().chain(&DATA_NAMES).chain(&COLOUR_NAMES);
    match known.find(|known| **known == name) {
        Some(known) => Ok(known),
        None => refuse!(
            "'{}' is not a pin name; use rs, rw, e, e2, d0-d7, bl, red, green or blue",
            printable(name)
        ),
    }
}

/// `25`, `gpio25`, `bcm25`, `p4`, or an MCP23017's `a6` and `b7`.
pub fn pin_number(text: &str) -> Option<u32> {
    let (prefix, digits) = text.split_at(text.find(|c: char| c.is_ascii_digit())?);
    match (prefix, digits.parse::<u16>().ok().map(u32::from)?) {
        ("" | "gpio" | "bcm", pin) | ("p" | "a", pin @ 0..8) => Some(pin),
        ("b", pin @ 0..8) => Some(pin + 8),
        _ => None,
    }
}

/// The `name=value` items of a list, however it is spaced: `RS = GPIO 25, e=24 d4=pin 16`.
pub fn assignments(text: &str) -> Vec<String> {
    let spaced = text.replace('=', " = ");
    let mut items: Vec<String> = Vec::new();
    for part in spaced.split([',', ';']) {
        let first = items.len();
        for word in part.split_whitespace() {
            let awaits_number =
                |value: &str| ["", "gpio", "bcm", "pin"].iter().any(|it| value.eq_ignore_ascii_case(it));
            let is_open =
                |item: &str| word == "=" || item.rsplit_once('=').is_some_and(|it| awaits_number(it.1));
            match items[first..].last_mut() {
                Some(item) if is_open(item) => item.push_str(word),
                _ => items.push(word.into()),
            }
        }
    }
    items
}

impl FromStr for PinMap {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::read(text, |pin| Ok(pin_number(&pin.to_lowercase())))
    }
}

impl<P: Clone + PartialEq + fmt::Display> PinMap<P> {
    /// From a pin list. `read_pin` gives `None` for what has the form of no pin.
    pub fn read(text: &str, read_pin: fn(&str) -> Result<Option<P>>) -> Result<Self> {
        let mut named = Vec::new();
        for item in assignments(text) {
            let (name, pin) = item.split_once('=').unwrap_or_default();
            let name = name.to_lowercase();
            // Tied low, R/W is no pin of ours.
            if matches!(&*name, "rw" | "r/w") && matches!(&*pin.to_lowercase(), "gnd" | "ground" | "none") {
                continue;
            }
            let Some(pin) = read_pin(pin)? else {
                refuse!("'{}' is not NAME=PIN; a pin list looks like {EXAMPLE}", printable(&item));
            };
            named.push((canonical_name(&name)?, pin));
        }
        Self::of(named)
    }

    /// From the names that [`Self::named`] gives.
    pub fn of(named: impl IntoIterator<Item = (&'static str, P)>) -> Result<Self> {
        let mut given: Vec<(&str, P)> = Vec::new();
        for (name, pin) in named {
            if given.iter().any(|(other, _)| *other == name) {
                refuse!("{name} is given twice");
            }
            if let Some((other, _)) = given.iter().find(|(_, used)| *used == pin) {
                refuse!("pin {pin} is used twice, for {other} and {name}");
            }
            given.push((name, pin));
        }
        let get = |name: &str| given.iter().find(|(other, _)| *other == name).map(|(_, pin)| pin.clone());
        let one = |name: &str| {
            get(name)
                .ok_or_else(|| Error::input(format!("{name} is missing; a pin list looks like {EXAMPLE}")))
        };
        let all = |names: &[&str]| names.iter().map(|name| one(name)).collect::<Result<Vec<P>>>();
        let any = |names: &[&str]| names.iter().any(|name| get(name).is_some());
        let backlight: &[&str] = match (any(&["bl"]), any(&COLOUR_NAMES)) {
            (true, true) => refuse!("give either bl, or red, green and blue"),
            (true, false) => &["bl"],
            (false, true) => &COLOUR_NAMES,
            (false, false) => &[],
        };
        Ok(Self {
            rs: one("rs")?,
            rw: get("rw"),
            e: all(if any(&["e2"]) { &["e", "e2"] } else { &["e"] })?,
            data: all(if any(&DATA_NAMES[..4]) { &DATA_NAMES } else { &DATA_NAMES[4..] })?,
            backlight: all(backlight)?,
            backlight_active_low: false,
        })
    }
}

/// As a pin list, which does not say whether the backlight is active low.
impl<P: Clone + fmt::Display> fmt::Display for PinMap<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let items: Vec<_> = self.named().iter().map(|(name, pin)| format!("{name}={pin}")).collect();
        f.write_str(&items.join(","))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_pin_list_is_read_in_any_order_case_and_spacing() {
        let pins: PinMap = "D7 = 22, d6=GPIO27 d5=17,d4=23, EN=24,rs=25,".parse().unwrap();
        assert_eq!(pins.to_string(), EXAMPLE);
        assert_eq!("RS=GPIO 25 rw=GND E = BCM 24, db4=23, DB5=17; db6=27 db7=22".parse(), Ok(pins.clone()));
        assert_eq!((pins.rs, pins.e, pins.data), (25, vec![24], vec![23, 17, 27, 22]));
    }

    #[test]
    fn a_wrong_pin_list_names_the_pin() {
        for (extra, message) in [
            ("bl=24", "pin 24 is used twice, for e and bl"),
            ("rs=3", "rs is given twice"),
            ("d0=3", "d1 is missing"),
            ("red=3", "green is missing"),
            ("d8=3", "'d8' is not a pin name"),
            ("bl=-1", "'bl=-1' is not NAME=PIN"),
        ] {
            let error = format!("{EXAMPLE},{extra}").parse::<PinMap>().unwrap_err().to_string();
            assert!(error.starts_with(message), "{error}");
        }
    }
}
