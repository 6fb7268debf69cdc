//! The table of wirings that `--wiring` names: pins on the header, backpacks, and modules with their own I2C port.

use std::fmt;
use std::ops::RangeInclusive;

use crate::driver::bus::{ExpanderKind, PinMap};
use crate::driver::controller::{BacklightChip, Drive, Model, Module};
use crate::error::{Result, refuse};
use crate::text::{normalise, printable};

/// The only address of an AIP31068 or ST7032.
pub const MODULE_ADDRESS: u8 = 0x3e;
/// The addresses of an ST7036. A PCF8574A can have the same ones.
pub const MODULE_ADDRESSES: RangeInclusive<u8> = 0x3c..=0x3f;

#[derive(Debug, PartialEq, Eq)]
pub struct PinPreset {
    pub name: &'static str,
    pub about: &'static str,
    /// `None` for a display on the Pi's own pins.
    pub expander: Option<ExpanderKind>,
    pub pin_list: &'static str,
    light_is_active_low: bool,
}

#[derive(Debug, PartialEq, Eq)]
pub struct ModulePreset {
    pub name: &'static str,
    pub about: &'static str,
    pub supply: Supply,
    pub size: &'static str,
    pub module: Module,
}

/// The supply voltage for a module's VCC or VDD.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Supply {
    /// 3.3 V only: the preset starts the module's booster, which can destroy it on 5 V.
    Only3v3,
    Only5v,
    Either,
}

impl fmt::Display for Supply {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Only3v3 => "3.3 V only",
            Self::Only5v => "5 V",
            Self::Either => "3.3 V or 5 V",
        })
    }
}

/// Generates the public enum, the lists of presets and the help of `--wiring` from one table.
macro_rules! presets {
    (
        gpio { $($gpio:ident $gpio_name:literal $gpio_about:literal: $gpio_pins:expr;)* }
        backpacks { $($pack:ident $pack_name:literal $pack_about:literal: $chip:ident, $pack_pins:expr, $active:ident;)* }
        modules { $($module:ident $module_name:literal $module_about:literal: $supply:ident, $size:literal, $parts:expr;)* }
    ) => {
        /// A known way of wiring a display, or a module that has its own I2C port.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Wiring {
            $(#[doc = concat!("On GPIO: ", $gpio_about, ".")] $gpio,)*
            $(#[doc = concat!("On I2C: ", $pack_about, ".")] $pack,)*
            $(#[doc = concat!("A module: ", $module_about, ".")] $module,)*
        }

        const WIRINGS: &[Wiring] = &[$(Wiring::$gpio,)* $(Wiring::$pack,)* $(Wiring::$module,)*];

        pub static PIN_PRESETS: &[PinPreset] = &[
            $(PinPreset {
                name: $gpio_name, about: $gpio_about, expander: None, pin_list: $gpio_pins, light_is_active_low: false,
            },)*
            $(PinPreset {
                name: $pack_name, about: $pack_about, expander: Some(ExpanderKind::$chip), pin_list: $pack_pins,
                light_is_active_low: $active,
            },)*
        ];

        pub static MODULES: &[ModulePreset] =
            &[$(ModulePreset {
                name: $module_name, about: $module_about, supply: Supply::$supply, size: $size, module: $parts,
            },)*];

        pub const WIRING_HELP: &str = concat!(
            "A preset. On GPIO:", $(" ", $gpio_name,)*
            ". With --i2c:", $(" ", $pack_name,)*
            ". Modules:", $(" ", $module_name,)*
        );
    };
}

/// The wiring that the README draws. It keeps off the pins of I2C, SPI, the serial port and I2S.
#[cfg(feature = "cli")]
pub const README_PINS: &str = "rs=25,e=24,d4=23,d5=17,d6=27,d7=22";
/// The README's wiring up to 0.3.0.
#[cfg(feature = "cli")]
pub const OLD_README_PINS: &str = "rs=25,e=24,d4=23,d5=17,d6=18,d7=22";

const COMMON: &str = "rs=0,rw=1,e=2,d4=4,d5=5,d6=6,d7=7,bl=3";
const PLATE: &str = "rs=b7,rw=b6,e=b5,d4=b4,d5=b3,d6=b2,d7=b1,red=a6,green=a7,blue=b0";
const PLATE_CLONE: &str = "rs=b7,rw=b6,e=b5,d4=b4,d5=b3,d6=b2,d7=b1,bl=a5";
const ACTIVE_LOW: bool = true;
const ACTIVE_HIGH: bool = false;

presets! {
    gpio {
        Spy "spy" "raspberrypi-spy, LCDproc": "rs=7,e=8,d4=25,d5=24,d6=23,d7=18";
        Adafruit "adafruit" "Adafruit's Pi guide": "rs=22,e=17,d4=25,d5=24,d6=23,d7=18";
        Overlay "overlay" "the hd44780-lcd overlay": "rs=20,e=21,d4=6,d5=13,d6=19,d7=26,bl=12";
    }
    backpacks {
        Pcf8574 "pcf8574" "nearly all backpacks": Pcf8574, COMMON, ACTIVE_HIGH;
        Lcm1602 "lcm1602" "the same, backlight inverted": Pcf8574, COMMON, ACTIVE_LOW;
        Mjkdz "mjkdz" "mjkdz and GY-LCD": Pcf8574, "rs=6,rw=5,e=4,d4=0,d5=1,d6=2,d7=3,bl=7", ACTIVE_LOW;
        Lcdxio "lcdxio" "Electrofun LCDXIO": Pcf8574, "rs=4,rw=5,e=6,d4=0,d5=1,d6=2,d7=3", ACTIVE_HIGH;
        Mcp23008 "mcp23008" "Adafruit 292": Mcp23008, "rs=1,e=2,d4=3,d5=4,d6=5,d7=6,bl=7", ACTIVE_HIGH;
        AdafruitPlate "adafruit-plate" "Adafruit's RGB plate with buttons": Mcp23017, PLATE, ACTIVE_LOW;
        PlateClone "plate-clone" "copies of that plate, with an RGB LED on the board": Mcp23017, PLATE_CLONE, ACTIVE_LOW;
    }
    modules {
        Grove "grove" "Grove 16x2, of one colour": Either, "16x2", bare_module(Model::Aip31068);
        GroveRgb "grove-rgb" "Grove RGB, up to version 4": Only5v, "16x2", lit(BacklightChip::GROVE_RGB);
        GroveRgb5 "grove-rgb5" "Grove RGB, version 5": Either, "16x2", lit(BacklightChip::GROVE_RGB5);
        Waveshare "waveshare" "Waveshare LCD1602 I2C": Either, "16x2", lit(BacklightChip::WAVESHARE);
        WaveshareRgb "waveshare-rgb" "Waveshare LCD1602 RGB": Either, "16x2", lit(BacklightChip::WAVESHARE_RGB);
        Dfrobot "dfrobot" "DFRobot Gravity of one colour, V1.0": Either, "16x2", lit(BacklightChip::DFROBOT);
        Dfrobot11 "dfrobot11" "DFRobot Gravity of one colour, V1.1": Either, "16x2", lit(BacklightChip::DFROBOT_11);
        DfrobotRgb "dfrobot-rgb" "DFRobot Gravity RGB, V1.0": Either, "16x2", lit(BacklightChip::DFROBOT_RGB);
        DfrobotRgb11 "dfrobot-rgb11" "DFRobot Gravity RGB, V1.1": Either, "16x2", lit(BacklightChip::DFROBOT_RGB2);
        DfrobotRgb2 "dfrobot-rgb2" "DFRobot Gravity RGB, V2.0": Either, "16x2", lit(BacklightChip::DFROBOT_RGB2);
        Aqm0802 "aqm0802" "Akizuki AQM0802 on 3.3 V": Only3v3, "8x2", st7032(Drive::AT_3V3);
        Aqm1602 "aqm1602" "Akizuki AQM1602, or another ST7032i, on 3.3 V": Only3v3, "16x2", st7032(Drive::AT_3V3);
        St7032On5v "st7032-5v" "any ST7032i on 5 V": Only5v, "16x2", st7032(Drive::AT_5V);
        NhdC0216ciz "nhd-c0216ciz" "Newhaven NHD-C0216CiZ": Only3v3, "16x2", st7032(Drive::NHD_C0216CIZ);
        NhdC0220biz "nhd-c0220biz" "Newhaven NHD-C0220BiZ": Only3v3, "20x2", bare_module(Model::St7036(Drive::NHD_C0220BIZ));
    }
}

const fn lit(chip: BacklightChip) -> Module {
    Module { backlight: Some(chip), ..bare_module(Model::Aip31068) }
}

const fn st7032(drive: Drive) -> Module {
    bare_module(Model::St7032(drive))
}

impl Wiring {
    pub(crate) fn named(name: &str) -> Result<Self> {
        refuse_unsupported(name)?;
        let wanted = normalise(name);
        let names =
            || PIN_PRESETS.iter().map(|preset| preset.name).chain(MODULES.iter().map(|preset| preset.name));
        match names().position(|name| name == wanted) {
            Some(index) => Ok(WIRINGS[index]),
            None => refuse!(
                "'{}' is not a wiring preset; choose one of {}",
                printable(name),
                names().collect::<Vec<_>>().join(", ")
            ),
        }
    }

    /// The preset's pins, or `None` for a module.
    pub(crate) fn pin_preset(self) -> Option<&'static PinPreset> {
        PIN_PRESETS.get(self as usize)
    }

    pub(crate) fn module_preset(self) -> Option<&'static ModulePreset> {
        MODULES.get((self as usize).checked_sub(PIN_PRESETS.len())?)
    }
}

impl PinPreset {
    /// Whether this is a plate: a board with its own display and buttons, at a fixed address.
    pub fn is_plate(&self) -> bool {
        [PLATE, PLATE_CLONE].contains(&self.pin_list)
    }

    #[cfg(feature = "cli")]
    pub fn supply(&self) -> &'static str {
        if self.is_plate() { "5 V, from the header" } else { "the display's" }
    }

    pub fn pins(&self) -> Result<PinMap> {
        Ok(PinMap { backlight_active_low: self.light_is_active_low, ..self.pin_list.parse()? })
    }
}

/// A module at its usual address, with no backlight chip.
pub(super) const fn bare_module(model: Model) -> Module {
    let address = if matches!(model, Model::St7036(_)) { *MODULE_ADDRESSES.start() } else { MODULE_ADDRESS };
    Module { model, address, backlight: None }
}

/// The addresses that this controller can be made with.
pub fn addresses(model: Model) -> RangeInclusive<u8> {
    if matches!(model, Model::St7036(_)) { MODULE_ADDRESSES } else { MODULE_ADDRESS..=MODULE_ADDRESS }
}

/// Refuses, by its controller's name, a display that people mistake for a supported one.
pub(super) fn refuse_unsupported(name: &str) -> Result<()> {
    let name = normalise(name);
    let upper = name.to_uppercase();
    match name.as_str() {
        "us2066" | "ssd1311" | "ssd1803" | "ssd1803a" => {
            refuse!("the {upper} is not supported: it needs instructions and a row layout of its own")
        }
        "ks0073" | "ks0078" => refuse!("{KS0073_LAYOUT}"),
        "ssd1305" | "ssd1306" | "ssd1309" | "ssd1315" | "ssd1327" | "sh1106" | "sh1107" => {
            refuse!(
                "the {upper} is not supported: it is a graphic OLED, and lcdctl drives character displays"
            )
        }
        _ => Ok(()),
    }
}

pub(super) const KS0073_LAYOUT: &str =
    "the KS0073's four-line layout, with rows at 0x00, 0x20, 0x40 and 0x60, is not supported";

#[cfg(test)]
mod tests {
    use super::*;
    use crate::driver::bus::Lamps;

    #[test]
    fn the_plates_colours_are_active_low() {
        let pins = Wiring::named("Adafruit_Plate").unwrap().pin_preset().unwrap().pins().unwrap();
        let levels: Vec<_> = pins.backlight_levels(Lamps([true, false, false])).collect();
        assert_eq!(levels, [(6, false), (7, true), (8, true)]);
    }

    #[test]
    fn each_name_leads_to_its_own_preset() {
        for preset in PIN_PRESETS {
            assert_eq!(Wiring::named(preset.name).unwrap().pin_preset(), Some(preset));
        }
        for preset in MODULES {
            assert_eq!(Wiring::named(preset.name).unwrap().module_preset(), Some(preset));
        }
    }
}
