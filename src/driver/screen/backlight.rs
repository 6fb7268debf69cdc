//! The backlight's state, and changes to it.

use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::text::{parse_number, printable};

type Rgb = [u8; 3];

const WHITE: Rgb = [255; 3];
/// The first seven are what three lamps can make without dimming.
const COLOURS: [(&str, Rgb); 10] = [
    ("white", WHITE),
    ("red", [255, 0, 0]),
    ("green", [0, 255, 0]),
    ("blue", [0, 0, 255]),
    ("yellow", [255, 255, 0]),
    ("cyan", [0, 255, 255]),
    ("magenta", [255, 0, 255]),
    ("orange", [255, 128, 0]),
    ("amber", [255, 191, 0]),
    ("pink", [255, 105, 180]),
];

/// Brightness and colour outlast `off`, so that `on` brings them back.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(from = "Record", into = "Record")]
pub struct Backlight {
    pub on: bool,
    pub percent: u8,
    pub colour: Rgb,
}

/// A backlight in format 1 of the saved screen.
#[derive(Serialize, Deserialize)]
struct Record {
    on: bool,
    percent: u8,
    rgb: [bool; 3],
    /// A mixed colour, if `rgb` cannot express it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    colour: Option<Rgb>,
}

impl From<Record> for Backlight {
    fn from(Record { on, percent, rgb, colour }: Record) -> Self {
        Self { on, percent, colour: colour.unwrap_or(fully_lit(rgb)) }
    }
}

impl From<Backlight> for Record {
    fn from(Backlight { on, percent, colour }: Backlight) -> Self {
        Self { on, percent, rgb: strongest(colour), colour: is_mixed(colour).then_some(colour) }
    }
}

fn fully_lit(lamps: [bool; 3]) -> Rgb {
    lamps.map(|lit| if lit { 255 } else { 0 })
}

/// The lamps that come nearest to a colour without dimming.
fn strongest(colour: Rgb) -> [bool; 3] {
    let top = colour.into_iter().fold(0, u8::max);
    colour.map(|level| level > top / 2)
}

/// Whether some lamp is neither fully on nor off.
fn is_mixed(colour: Rgb) -> bool {
    colour != fully_lit(strongest(colour))
}

impl Default for Backlight {
    fn default() -> Self {
        Self { on: true, percent: 100, colour: WHITE }
    }
}

impl Backlight {
    pub fn set(&mut self, light: Light) {
        self.on = light != Light::Off;
        match light {
            Light::Percent(percent) => self.percent = percent,
            Light::Colour(colour) => self.colour = colour,
            Light::On | Light::Off => {}
        }
    }

    /// Red, green and blue as they are lit now, from 0 to 255. Dimming never puts a lamp out.
    pub fn levels(self) -> Rgb {
        let percent = if self.on { u16::from(self.percent.clamp(1, 100)) } else { 0 };
        self.colour.map(|level| (u16::from(level) * percent).div_ceil(100) as u8)
    }

    /// Red, green and blue as the nearest of a terminal's colours has them.
    #[cfg(feature = "cli")]
    pub fn lit(self) -> [bool; 3] {
        strongest(self.colour).map(|lamp| lamp && self.on)
    }

    /// A name or `#rrggbb`, either of which [`Light`] reads back.
    #[cfg(feature = "cli")]
    pub fn colour_name(self) -> String {
        let [red, green, blue] = self.colour;
        match COLOURS.iter().find(|(_, colour)| *colour == self.colour) {
            Some((name, _)) => (*name).into(),
            None => format!("#{red:02x}{green:02x}{blue:02x}"),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Light {
    On,
    Off,
    Percent(u8),
    /// Red, green and blue, of which at least one is above 0.
    Colour(Rgb),
}

impl Light {
    pub fn switch(on: bool) -> Self {
        if on { Self::On } else { Self::Off }
    }

    /// Black is off, so that `on` always gives some light.
    pub fn colour(colour: Rgb) -> Self {
        if colour == [0; 3] { Self::Off } else { Self::Colour(colour) }
    }

    pub fn needs_dimmer(self) -> bool {
        matches!(self, Self::Percent(..100))
    }

    pub fn needs_colours(self) -> bool {
        matches!(self, Self::Colour(colour) if colour != WHITE)
    }

    /// Whether the lamps must be dimmed one by one, which only a backlight chip can do.
    pub fn needs_mixing(self) -> bool {
        matches!(self, Self::Colour(colour) if is_mixed(colour))
    }
}

/// `ff8000`, or `f80` for `ff8800`.
fn parse_hex(digits: &str) -> Option<Rgb> {
    let digits: Vec<u8> = digits.chars().map(|c| Some(c.to_digit(16)? as u8)).collect::<Option<_>>()?;
    match digits[..] {
        [red, green, blue] => Some([red, green, blue].map(|digit| digit * 0x11)),
        [_, _, _, _, _, _] => Some([0, 2, 4].map(|at| digits[at] << 4 | digits[at + 1])),
        _ => None,
    }
}

fn parse_levels(list: &str) -> Option<Rgb> {
    list.split(',').map(|level| level.trim().parse().ok()).collect::<Option<Vec<u8>>>()?.try_into().ok()
}

impl FromStr for Light {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let word = text.trim().to_lowercase();
        let word = match word.as_str() {
            "on" => return Ok(Self::On),
            "off" => return Ok(Self::Off),
            "teal" => "cyan",
            "violet" | "purple" => "magenta",
            word => word,
        };
        let wrong = |advice: &str| Error::input(format!("'{}' is not {advice}", printable(text)));
        if let Some(digits) = word.strip_prefix('#') {
            return parse_hex(digits).map(Self::colour).ok_or_else(|| wrong("a colour such as '#ff8000'"));
        }
        if word.matches(',').count() > 1 {
            return parse_levels(word)
                .map(Self::colour)
                .ok_or_else(|| wrong("R,G,B with each from 0 to 255"));
        }
        match (COLOURS.iter().find(|(name, _)| *name == word), parse_number(word)) {
            (Some(&(_, colour)), _) => Ok(Self::Colour(colour)),
            (_, Ok(0.0)) => Ok(Self::Off),
            (_, Ok(percent @ 0.0..=100.0)) => Ok(Self::Percent((percent.round() as u8).max(1))),
            _ => {
                let colours = COLOURS.map(|(name, _)| name).join(", ");
                Err(wrong(&format!("on, off, 0% to 100%, '#rrggbb', R,G,B, or one of {colours}")))
            }
        }
    }
}

#[cfg(all(test, feature = "cli"))]
mod tests {
    use super::*;

    fn after(words: &[&str]) -> Backlight {
        let mut backlight = Backlight::default();
        words.iter().for_each(|word| backlight.set(word.parse().unwrap()));
        backlight
    }

    #[test]
    fn a_colour_is_read_in_every_form() {
        for text in ["#ff8000", " #FF8000 ", "255,128,0", "255, 128, 0", "Orange"] {
            assert_eq!(text.parse(), Ok(Light::Colour([255, 128, 0])), "{text}");
        }
        assert_eq!("#f80".parse(), Ok(Light::Colour([255, 136, 0])));
        assert_eq!("#000000".parse(), Ok(Light::Off));
    }

    #[test]
    fn a_wrong_colour_is_told_its_own_form() {
        for text in ["#", "#ff80", "#ff800g", "#+f8000", "#ééé"] {
            assert!(text.parse::<Light>().unwrap_err().to_string().contains("such as '#ff8000'"), "{text}");
        }
        for text in ["256,0,0", "1,2,3,4", "-1,0,0", "1,,2"] {
            assert!(text.parse::<Light>().unwrap_err().to_string().contains("from 0 to 255"), "{text}");
        }
    }

    #[test]
    fn brightness_scales_the_colour_and_both_outlast_off() {
        assert_eq!(after(&["#ff8000", "50%", "off"]).levels(), [0; 3]);
        assert_eq!(after(&["#ff8000", "50%", "off", "on"]).levels(), [128, 64, 0]);
        assert_eq!(after(&["#010203", "1%"]).levels(), [1; 3]);
    }

    #[test]
    fn only_a_mixed_colour_adds_to_the_saved_form() {
        for (word, saved) in [
            ("cyan", r#"{"on":true,"percent":100,"rgb":[false,true,true]}"#),
            ("#102080", r#"{"on":true,"percent":100,"rgb":[false,false,true],"colour":[16,32,128]}"#),
        ] {
            let backlight = after(&[word]);
            assert_eq!(serde_json::to_string(&backlight).unwrap(), saved);
            assert_eq!(serde_json::from_str::<Backlight>(saved).unwrap(), backlight);
            assert_eq!(backlight.colour_name(), word);
        }
    }
}
