//! Works out from the options how the display is connected.

use std::ffi::OsString;

use super::layer::{Given, Layer};
use super::modules::{MODULES, bare_module, refuse_unsupported};
use crate::driver::bus::{ExpanderKind, PRESETS, PinMap, Preset};
use crate::driver::controller::{Model, Module};
use crate::error::{Error, Result, refuse};
use crate::text::printable;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Connection {
    /// `asked` is false where it merely stands in for wiring that nobody gave.
    Simulator {
        asked: bool,
    },
    Gpio {
        chip: Option<OsString>,
        pins: PinMap,
    },
    I2c(Backpack),
    Module(I2cModule),
}

/// A controller with an I2C port of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct I2cModule {
    pub bus: u32,
    pub module: Module,
    pub khz: Option<u32>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Backpack {
    pub bus: u32,
    pub address: u8,
    pub kind: ExpanderKind,
    pub pins: PinMap,
    pub khz: Option<u32>,
}

/// `--pins` or `--wiring`.
pub(super) struct GivenPins<'a> {
    pub pins: PinMap,
    pub preset: Option<&'static Preset>,
    given: &'a Given,
}

impl<'a> GivenPins<'a> {
    pub fn of(options: &'a Layer) -> Result<Option<Self>> {
        Ok(match (options.get("pins"), options.get("wiring")) {
            (Some(pins), Some(wiring)) => {
                refuse!("{} and {} both say where the pins go; give only one", pins.origin, wiring.origin)
            }
            (Some(given), None) => Some(Self { pins: given.parse(str::parse)?, preset: None, given }),
            (None, Some(_)) if options.module_preset().is_some() => None,
            (None, Some(given)) => {
                let preset = given.parse(parse_preset)?;
                Some(Self { pins: preset.pins()?, preset: Some(preset), given })
            }
            (None, None) => None,
        })
    }

    pub fn suits_expander(&self) -> bool {
        self.preset.map_or_else(
            || self.pins.named().iter().all(|&(_, pin)| pin < 16),
            |preset| preset.expander.is_some(),
        )
    }
}

impl Connection {
    pub(super) fn resolve(options: &Layer, model: Model) -> Result<Self> {
        let map = GivenPins::of(options)?;
        let khz = options.parse("i2c-khz", parse_khz)?;
        let expander = options.parse("expander", str::parse)?.zip(options.get("expander"));
        if options.switch("sim")? {
            return Ok(Self::Simulator { asked: true });
        }
        if model.is_native() {
            return I2cModule::resolve(options, model, khz).map(Self::Module);
        }
        let mut connection = match (options.parse("i2c", parse_i2c)?, map) {
            (None, None) => Self::Simulator { asked: false },
            (None, Some(GivenPins { preset: Some(Preset { name, expander: Some(_), .. }), given, .. })) => {
                refuse!("{}: {name} is a backpack, so give its address too, such as --i2c 0x27", given.origin)
            }
            (None, Some(map)) => {
                if let Some((_, stray)) = expander {
                    refuse!("{}: an expander needs its address too, such as --i2c 0x27", stray.origin);
                }
                Self::Gpio { chip: gpio_chip(options), pins: map.pins }
            }
            (Some((bus, address)), map) => {
                let (kind, pins) = expander_wiring(map, expander)?;
                Self::I2c(Backpack { bus, address, kind, pins, khz })
            }
        };
        if let Self::Gpio { pins, .. } | Self::I2c(Backpack { pins, .. }) = &mut connection {
            pins.backlight_active_low |= options.switch("backlight-invert")?;
        }
        Ok(connection)
    }

    /// The bus and address.
    pub fn i2c(&self) -> Option<(u32, u8)> {
        match self {
            Self::I2c(backpack) => Some((backpack.bus, backpack.address)),
            Self::Module(I2cModule { bus, module, .. }) => Some((*bus, module.address)),
            Self::Simulator { .. } | Self::Gpio { .. } => None,
        }
    }

    /// `None` where the controller is not reached through pins that we drive.
    pub fn pins(&self) -> Option<&PinMap> {
        match self {
            Self::Simulator { .. } | Self::Module(_) => None,
            Self::Gpio { pins, .. } | Self::I2c(Backpack { pins, .. }) => Some(pins),
        }
    }
}

impl I2cModule {
    fn resolve(options: &Layer, model: Model, khz: Option<u32>) -> Result<Self> {
        let map = GivenPins::of(options)?.map(|map| map.given);
        if let Some(stray) = map.or(options.get("expander")) {
            refuse!(
                "{}: an {model} is driven through its own I2C port, with no pins or expander; its parallel \
                 form is not supported",
                stray.origin
            );
        }
        let usual = options.module_preset().map_or(bare_module(model), |preset| preset.module);
        let (bus, address) = options.parse("i2c", parse_i2c)?.unwrap_or((1, usual.address));
        if usual.backlight.is_some_and(|chip| chip.address == address) {
            refuse!(
                "{address:#04x} is this module's backlight chip; its controller is at {:#04x}",
                usual.address
            );
        }
        Ok(Self { bus, module: Module { model, address, ..usual }, khz })
    }
}

fn parse_preset(name: &str) -> Result<&'static Preset> {
    refuse_unsupported(name)?;
    Preset::named(name).map_err(|error| {
        let modules: Vec<_> = MODULES.iter().map(|preset| preset.name).collect();
        Error::input(format!("{error}; or a module: {}", modules.join(", ")))
    })
}

pub(super) fn gpio_chip(options: &Layer) -> Option<OsString> {
    options.get("gpiochip").map(Given::name_or_path)
}

fn expander_wiring(
    map: Option<GivenPins>,
    expander: Option<(ExpanderKind, &Given)>,
) -> Result<(ExpanderKind, PinMap)> {
    let named = expander.map_or(ExpanderKind::Pcf8574, |(kind, _)| kind);
    let Some(GivenPins { pins, preset, given }) = map else {
        let usual = PRESETS.iter().find(|preset| preset.expander == Some(named));
        return Ok((named, usual.ok_or_else(|| Error::input("this expander needs --pins"))?.pins()?));
    };
    let kind = match (preset, expander) {
        (None, _) => named,
        (Some(Preset { name, expander: None, .. }), _) => {
            refuse!("{}: {name} is for the Pi's own pins, not for --i2c", given.origin)
        }
        (Some(Preset { name, expander: Some(kind), .. }), Some((_, other))) if *kind != named => {
            refuse!("{}: the {name} wiring has a {kind}, not a {named}", other.origin)
        }
        (Some(Preset { expander: Some(kind), .. }), _) => *kind,
    };
    let count = 8 * kind.ports() as u32;
    if let Some((name, pin)) = pins.named().into_iter().find(|&(_, pin)| pin >= count) {
        refuse!(
            "{}: {name}={pin} is not on a {kind}, whose pins are 0-{}; see --expander",
            given.origin,
            count - 1
        );
    }
    Ok((kind, pins))
}

fn parse_khz(text: &str) -> Result<u32> {
    match text.to_lowercase().trim_end_matches("khz").trim().parse() {
        Ok(khz @ 1..=3400) => Ok(khz),
        _ => refuse!("'{}' is not a bus clock from 1 to 3400 kHz; a Pi's is usually 100", printable(text)),
    }
}

/// i2cdetect prints hex without its 0x. Taking its `27` for decimal would write to a stranger, so decimal
/// is accepted only for the addresses that expanders have.
pub(super) fn parse_i2c(text: &str) -> Result<(u32, u8)> {
    let lower = text.to_lowercase();
    let (bus, address) = lower.split_once(':').unwrap_or(("1", &lower));
    let (bus, address) =
        (bus.trim().trim_start_matches("/dev/").trim_start_matches("i2c-").parse().ok(), address.trim());
    let address = match (address.strip_prefix("0x"), address.parse::<u8>()) {
        (None, Ok(decimal @ (0x20..=0x27 | 0x38..=0x3f))) => Some(decimal),
        (None, Ok(_)) => {
            refuse!("'{address}' could be hex or decimal; if i2cdetect shows it so, write 0x{address}")
        }
        (hex, _) => u8::from_str_radix(hex.unwrap_or(address), 16).ok(),
    };
    match bus.zip(address) {
        Some((bus, address @ 0x08..=0x77)) => Ok((bus, address)),
        _ => refuse!(
            "'{}' is not [BUS:]ADDRESS with an address from 0x08 to 0x77, such as 0x27 or 1:0x3f",
            printable(text)
        ),
    }
}
