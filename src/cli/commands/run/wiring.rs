//! The displays that the program is written for: those that `--as` names, or the usual ones.

use std::collections::BTreeSet;

use crate::driver::bus::{ExpanderKind, PinMap, assignments};
use crate::driver::controller::Module;
use crate::driver::sim::Front;
use crate::error::{Result, refuse};
use crate::linux::device::adapter::bus_number;
use crate::linux::settings::{Connection, I2cBus, PIN_PRESETS, Pin, Sources, Wiring, parse_i2c};
use crate::text::{normalise, printable};

/// Where pasted drivers look for a backpack.
const PCF8574_ADDRESSES: [u8; 2] = [0x27, 0x3f];
const MCP_ADDRESS: u8 = 0x20;
/// The header's bus, on the first Pi and on all others.
const HEADER_BUSES: [u32; 2] = [0, 1];
const MAX_ADDRESSES: usize = 16;

/// A bus and an address.
pub type Place = (u32, u8);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ProgramWiring {
    pub front: Front,
    /// Empty for a display on GPIO.
    pub places: Vec<Place>,
}

impl ProgramWiring {
    /// The display's pins, in BCM numbers. Empty for a display on I2C.
    pub fn gpio_pins(&self) -> Vec<u32> {
        let Front::Pins(pins) = &self.front else { return Vec::new() };
        pins.named().into_iter().map(|(_, pin)| pin).collect()
    }

    fn on_gpio(pins: PinMap) -> Self {
        Self { front: Front::Pins(pins), places: Vec::new() }
    }

    fn on_i2c(front: Front, address: u8, buses: &BTreeSet<u32>) -> Self {
        let (front, lamp) = match front {
            Front::Module(module) => (Front::Module(Module { address, ..module }), module.backlight),
            front => (front, None),
        };
        let addresses = [address].into_iter().chain(lamp.map(|chip| chip.address));
        Self { front, places: addresses.flat_map(|at| buses.iter().map(move |&bus| (bus, at))).collect() }
    }
}

/// The displays that `--as` gives, or else the configured one and the common backpack. If two have the same address,
/// the first is used.
pub fn displays(given: Option<&str>, sources: &Sources) -> Result<Vec<ProgramWiring>> {
    let configured = Connection::even_if_simulated(sources);
    let own_bus = configured.as_ref().and_then(|connection| bus_number(connection.i2c()?.0).ok());
    let buses: BTreeSet<u32> = HEADER_BUSES.into_iter().chain(own_bus).collect();
    if let Some(given) = given {
        return Parts::read(given).and_then(|parts| parts.displays(&buses)).map_err(|error| error.at("--as"));
    }
    let configured = match configured {
        Some(Connection::Gpio { pins, .. }) => pins.map(Pin::on_header).numbers().map(ProgramWiring::on_gpio),
        Some(Connection::I2c(backpack)) => Some(ProgramWiring::on_i2c(
            Front::Backpack(backpack.kind, backpack.pins),
            backpack.address,
            &buses,
        )),
        Some(Connection::Module(on_bus)) => {
            Some(ProgramWiring::on_i2c(Front::Module(on_bus.module), on_bus.module.address, &buses))
        }
        _ => None,
    };
    Ok(configured.into_iter().chain(Parts::default().displays(&buses)?).collect())
}

/// The items of `--as`.
#[derive(Default)]
struct Parts {
    /// With no bus, an address is on any that a program is likely to use.
    places: Vec<(Option<I2cBus>, u8)>,
    preset: Option<Wiring>,
    expander: Option<ExpanderKind>,
    pins: Option<PinMap>,
    inverts_backlight: bool,
}

impl Parts {
    fn read(text: &str) -> Result<Self> {
        let (pins, words): (Vec<_>, Vec<_>) =
            assignments(text).into_iter().partition(|item| item.contains('='));
        if pins.is_empty() && words.is_empty() {
            refuse!("give an address, a preset or a pin list, such as 0x26 or spy");
        }
        let mut parts = Self::default();
        if !pins.is_empty() {
            let Some(pins) = PinMap::parse(&pins.join(","))?.map(Pin::on_header).numbers() else {
                refuse!(
                    "RPi.GPIO knows a pin only by its BCM number or header position, such as 25 or pin22"
                );
            };
            parts.pins = Some(pins);
        }
        for word in words {
            match word.parse::<ExpanderKind>() {
                _ if normalise(&word) == "backlight-invert" => parts.inverts_backlight = true,
                _ if word.contains(':') || word.starts_with(|c: char| c.is_ascii_digit()) => {
                    let (bus, address) = parse_i2c(&word)?;
                    parts.places.push((word.contains(':').then_some(bus), address));
                }
                _ if parts.expander.is_some() || parts.preset.is_some() => {
                    refuse!("'{}' is a second preset or expander; give only one", printable(&word))
                }
                Ok(kind) => parts.expander = Some(kind),
                Err(_) => parts.preset = Some(Wiring::named(&word)?),
            }
        }
        if parts.places.len() > MAX_ADDRESSES {
            refuse!("there are {} addresses; give at most {MAX_ADDRESSES}", parts.places.len());
        }
        Ok(parts)
    }

    fn displays(&self, usual_buses: &BTreeSet<u32>) -> Result<Vec<ProgramWiring>> {
        let front = self.front()?;
        let usual_addresses = match &front {
            Front::Pins(_) if !self.places.is_empty() => {
                refuse!("that preset is on GPIO, and has no address")
            }
            Front::Pins(pins) => return Ok(vec![ProgramWiring::on_gpio(pins.clone())]),
            Front::Backpack(ExpanderKind::Pcf8574, _) => PCF8574_ADDRESSES.into(),
            Front::Backpack(..) => vec![MCP_ADDRESS],
            Front::Module(module) => vec![module.address],
        };
        let usual: Vec<_> = usual_addresses.into_iter().map(|address| (None, address)).collect();
        let display = |(bus, address): &(Option<I2cBus>, u8)| {
            let named =
                bus.as_ref().map(|bus| bus_number(bus).map(|bus| BTreeSet::from([bus]))).transpose()?;
            Ok(ProgramWiring::on_i2c(front.clone(), *address, named.as_ref().unwrap_or(usual_buses)))
        };
        if self.places.is_empty() { &usual } else { &self.places }.iter().map(display).collect()
    }

    fn front(&self) -> Result<Front> {
        if let (Some(_), Some(_)) = (self.preset, &self.pins) {
            refuse!("a preset and a pin list both say where the pins go; give only one");
        }
        if let Some(preset) = self.preset.and_then(Wiring::module_preset) {
            return Ok(Front::Module(preset.module));
        }
        let kind = self.expander.unwrap_or(ExpanderKind::Pcf8574);
        let usual = PIN_PRESETS.iter().find(|preset| preset.expander == Some(kind));
        let (expander, mut pins) = match (&self.pins, self.preset.and_then(Wiring::pin_preset).or(usual)) {
            (Some(pins), _) => (self.expander.or((!self.places.is_empty()).then_some(kind)), pins.clone()),
            (None, Some(preset)) => (preset.expander, preset.pins()?),
            (None, None) => refuse!("a {kind} needs a pin list"),
        };
        pins.backlight_active_low |= self.inverts_backlight;
        let last = expander.map_or(u8::MAX.into(), |kind| 8 * kind.ports() as u32 - 1);
        if let Some((name, pin)) = pins.named().into_iter().find(|&(_, pin)| pin > last) {
            let chip = expander.map_or("GPIO chip".into(), |kind| kind.to_string());
            refuse!("{name}={pin} is not on a {chip}, whose pins are 0-{last}");
        }
        Ok(match expander {
            Some(kind) => Front::Backpack(kind, pins),
            None => Front::Pins(pins),
        })
    }
}
