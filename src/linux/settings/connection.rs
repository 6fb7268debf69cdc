//! Works out from the options how the display is connected.

use std::ffi::OsString;

use super::given::{Given, checked, is_on, value};
use super::i2c_place::{I2cBus, check_address};
use super::options::Layer;
use super::parse::PinList;
use super::pin::Pin;
use super::presets::{PIN_PRESETS, PinPreset, bare_module};
use crate::driver::bus::{ExpanderKind, PinMap};
use crate::driver::controller::{Model, Module};
use crate::error::{Error, Result, refuse};

/// An MCP expander with its address pins low. The Adafruit plate has no jumpers to change that.
const MCP_ADDRESS: u8 = 0x20;
const USUAL_PCF8574: u8 = 0x27;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Connection {
    /// `asked` is false if the simulator is used only because no wiring is configured.
    Simulator {
        asked: bool,
    },
    Gpio {
        /// The chip that plain numbers are on; `None` for the Pi's header.
        chip: Option<OsString>,
        pins: PinMap<Pin>,
    },
    /// A program's own `embedded-hal` outputs. Each number is an index into the program's list of pins.
    Outputs(PinMap),
    I2c(Backpack),
    Module(I2cModule),
}

/// A controller with an I2C port of its own.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct I2cModule {
    pub bus: I2cBus,
    pub module: Module,
    pub khz: Option<u32>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Backpack {
    pub bus: I2cBus,
    pub address: u8,
    pub kind: ExpanderKind,
    pub pins: PinMap,
    pub khz: Option<u32>,
}

/// `--pins` or `--wiring`.
pub(super) struct GivenPins<'a> {
    pub list: PinList,
    pub preset: Option<&'static PinPreset>,
    origin: &'a str,
}

impl<'a> GivenPins<'a> {
    pub fn of(options: &'a Layer) -> Result<Option<Self>> {
        match (&options.pins, &options.wiring) {
            (Some(pins), Some(wiring)) => {
                refuse!("{} and {} both say where the pins go; give only one", pins.origin(), wiring.origin())
            }
            (Some(pins), None) => {
                Ok(Some(Self { list: pins.checked(Ok)?, preset: None, origin: pins.origin() }))
            }
            (None, Some(wiring)) => {
                let Some(preset) = wiring.checked(Ok)?.pin_preset() else { return Ok(None) };
                Ok(Some(Self {
                    list: PinList::Pins(preset.pins()?.as_pins()),
                    preset: Some(preset),
                    origin: wiring.origin(),
                }))
            }
            (None, None) => Ok(None),
        }
    }

    pub fn into_map(self) -> PinMap<Pin> {
        match self.list {
            PinList::Pins(pins) => pins,
            PinList::Outputs(places) => places.as_pins(),
        }
    }

    pub fn suits_expander(&self) -> bool {
        match (self.preset, &self.list) {
            (Some(preset), _) => preset.expander.is_some(),
            (None, PinList::Pins(pins)) => {
                pins.named().iter().all(|(_, pin)| matches!(pin, Pin::Number(0..16)))
            }
            (None, PinList::Outputs(_)) => false,
        }
    }
}

impl Connection {
    pub(super) fn resolve(options: &Layer, model: Model) -> Result<Self> {
        let given_pins = GivenPins::of(options)?;
        let khz = checked(&options.i2c_khz, check_khz)?;
        value(&options.expander)?;
        if is_on(&options.sim)? {
            return Ok(Self::Simulator { asked: true });
        }
        if model.is_native() {
            return I2cModule::resolve(options, model, khz).map(Self::Module);
        }
        let is_plate = given_pins.as_ref().and_then(|given| given.preset).is_some_and(PinPreset::is_plate);
        let place =
            checked(&options.i2c, check_address)?.or(is_plate.then_some((I2cBus::HEADER, MCP_ADDRESS)));
        let mut connection = match (place, given_pins) {
            (None, None) => Self::Simulator { asked: false },
            (None, Some(given)) => Self::without_bus(options, given)?,
            (Some((bus, address)), given) => {
                let (kind, pins) = expander_wiring(given, options.expander.as_deref())?;
                Self::I2c(Backpack { bus, address, kind, pins, khz })
            }
        };
        if let Self::Gpio { pins: PinMap { backlight_active_low, .. }, .. }
        | Self::Outputs(PinMap { backlight_active_low, .. })
        | Self::I2c(Backpack { pins: PinMap { backlight_active_low, .. }, .. }) = &mut connection
        {
            *backlight_active_low |= is_on(&options.backlight_invert)?;
        }
        Ok(connection)
    }

    /// The configured wiring, ignoring `--sim`.
    #[cfg(feature = "cli")]
    pub fn even_if_simulated(sources: &super::sources::Sources) -> Option<Self> {
        let options = Layer { sim: None, ..sources.options() };
        Self::resolve(&options, super::panel::PanelSettings::resolve(&options).ok()?.controller).ok()
    }

    fn without_bus(options: &Layer, given: GivenPins) -> Result<Self> {
        let usual = |kind| if kind == ExpanderKind::Pcf8574 { USUAL_PCF8574 } else { MCP_ADDRESS };
        if let Some(&PinPreset { name, expander: Some(kind), .. }) = given.preset {
            let (origin, address) = (given.origin, usual(kind));
            refuse!("{origin}: {name} is a backpack, so give its address too, such as --i2c {address:#04x}");
        }
        if let Some(stray) = &options.expander {
            let address = usual(stray.checked(Ok)?);
            refuse!("{}: an expander needs its address too, such as --i2c {address:#04x}", stray.origin());
        }
        Ok(match given.list {
            PinList::Pins(pins) => Self::Gpio { chip: value(&options.gpiochip)?, pins },
            PinList::Outputs(pins) => Self::Outputs(pins),
        })
    }

    /// The bus and address.
    pub fn i2c(&self) -> Option<(&I2cBus, u8)> {
        match self {
            Self::I2c(backpack) => Some((&backpack.bus, backpack.address)),
            Self::Module(I2cModule { bus, module, .. }) => Some((bus, module.address)),
            Self::Simulator { .. } | Self::Gpio { .. } | Self::Outputs(_) => None,
        }
    }

    /// `None` where the controller is not reached through pins that we drive.
    pub fn pins(&self) -> Option<PinMap<Pin>> {
        match self {
            Self::Simulator { .. } | Self::Module(_) => None,
            Self::Gpio { pins, .. } => Some(pins.clone()),
            Self::Outputs(pins) | Self::I2c(Backpack { pins, .. }) => Some(pins.as_pins()),
        }
    }
}

impl I2cModule {
    fn resolve(options: &Layer, model: Model, khz: Option<u32>) -> Result<Self> {
        let pins = GivenPins::of(options)?.map(|given| given.origin);
        if let Some(stray) = pins.or(options.expander.as_deref().map(Given::origin)) {
            refuse!(
                "{stray}: an {model} is driven through its own I2C port, with no pins or expander; its parallel \
                 form is not supported"
            );
        }
        let usual = options.module_preset().map_or(bare_module(model), |preset| preset.module);
        let (bus, address) = checked(&options.i2c, check_address)?.unwrap_or((I2cBus::HEADER, usual.address));
        if usual.backlight.is_some_and(|chip| chip.address == address) {
            refuse!(
                "{address:#04x} is this module's backlight chip; its controller is at {:#04x}",
                usual.address
            );
        }
        Ok(Self { bus, module: Module { model, address, ..usual }, khz })
    }
}

fn expander_wiring(
    given: Option<GivenPins>,
    expander: Option<&Given<ExpanderKind>>,
) -> Result<(ExpanderKind, PinMap)> {
    let named = expander.map_or(Ok(ExpanderKind::Pcf8574), |given| given.checked(Ok))?;
    let Some(given) = given else {
        let usual = PIN_PRESETS.iter().find(|preset| preset.expander == Some(named));
        return Ok((named, usual.ok_or_else(|| Error::input("this expander needs --pins"))?.pins()?));
    };
    let origin = given.origin;
    let kind = match (given.preset, expander) {
        (None, _) => named,
        (Some(PinPreset { name, expander: None, .. }), _) => {
            refuse!("{origin}: {name} is for the Pi's own pins, not for --i2c")
        }
        (Some(PinPreset { name, expander: Some(kind), .. }), Some(other)) if *kind != named => {
            refuse!("{}: the {name} wiring has a {kind}, not a {named}", other.origin())
        }
        (Some(PinPreset { expander: Some(kind), .. }), _) => *kind,
    };
    let (pins, last) = (given.into_map(), 8 * kind.ports() as u32 - 1);
    let is_on_chip = |pin: &Pin| pin.number().is_some_and(|number| number <= last);
    if let Some((name, pin)) = pins.named().into_iter().find(|(_, pin)| !is_on_chip(pin)) {
        refuse!("{origin}: {name}={pin} is not on a {kind}, whose pins are 0-{last}; see --expander");
    }
    Ok((kind, pins.map(|pin| pin.number().unwrap_or_default())))
}

fn check_khz(khz: u32) -> Result<u32> {
    if !(1..=3400).contains(&khz) {
        refuse!("'{khz}' is not a bus clock from 1 to 3400 kHz; a Pi's is usually 100");
    }
    Ok(khz)
}
