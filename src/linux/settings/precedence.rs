//! Merges the layers of options. Only this file decides which option wins.
//!
//! A stronger layer's option replaces a weaker one's. When a stronger layer replaces the wiring, the options that
//! belong to the old wiring are dropped too. That includes `allow-read`, because reading a 5 V module can destroy a Pi.

use std::ffi::OsString;
use std::ops::RangeInclusive;

use super::connection::GivenPins;
use super::given::value;
use super::i2c_place::I2cBus;
use super::options::{Layer, OPTIONS, Scope};
use super::pin::Pin;
use super::presets::{ModulePreset, addresses};
use crate::driver::bus::{ExpanderKind, PinMap};
use crate::driver::controller::Model;
use crate::linux::device::gpio_line::LineFinder;

/// A placeholder for an `i2c` value that cannot be parsed. It is refused later, if it wins.
const WRONG_PLACE: (I2cBus, u8) = (I2cBus::HEADER, 0);

/// The options in force, from layers that are given weakest first.
pub fn merge<'a>(layers: impl IntoIterator<Item = &'a Layer>) -> Layer {
    let mut layers: Vec<Layer> = layers.into_iter().cloned().collect();
    remove_switches_that_are_off(&mut layers);
    let mut merged = Layer::default();
    for layer in layers {
        overlay(&mut merged, layer);
    }
    merged
}

/// A switch set to false cancels the same switch in weaker layers, and is then removed.
fn remove_switches_that_are_off(layers: &mut [Layer]) {
    for switch in OPTIONS.iter().filter(|option| option.value.is_none()) {
        let is_off = |layer: &Layer| layer.get(switch.name).is_some_and(|given| given.is_off);
        let Some(strongest) = layers.iter().rposition(is_off) else { continue };
        for layer in &mut layers[..=strongest] {
            layer.retain(&|option| option.name != switch.name);
        }
    }
}

fn overlay(weaker: &mut Layer, stronger: Layer) {
    weaker.remove_scopes(&replaced_scopes(weaker, &stronger));
    if stronger.has_wires() {
        weaker.sim = None;
    }
    if stronger.pins.is_some() || stronger.wiring.is_some() {
        weaker.pins = None;
        weaker.wiring = None;
    }
    // A preset implies its own expander, and pins on the header need none, so a weaker `expander` is dropped.
    let is_on_header = stronger.pins.is_some() && weaker.i2c.is_none() && stronger.i2c.is_none();
    if stronger.wiring.is_some() || is_on_header {
        weaker.expander = None;
    }
    weaker.extend(stronger);
}

/// The groups of options to drop from the weaker layer, because the stronger layer replaces what they describe.
fn replaced_scopes(weaker: &Layer, stronger: &Layer) -> Vec<Scope> {
    let (old, new) = (LayerWiring::of(weaker), LayerWiring::of(stronger));
    let was_only_simulated = weaker.sim.is_some() && !weaker.has_wires() && stronger.has_wires();
    let whole = was_only_simulated || !old.combines_with(&new);
    let other_map = whole || old.has_other_map(&new) || differ(&old.expander, &new.expander);
    let other_chip = old.place.is_none() && old.map.is_some() && differ(&old.chip, &new.chip);
    // `--sim` keeps the weaker wiring, so that the simulator shows the same panel.
    let simulated = stronger.sim.is_some() && (weaker.has_wires() || old.model.is_some());
    let other_board = other_map || other_chip || simulated || differ(&old.place, &new.place);
    // A module includes its panel, so the size and ROM are dropped when a module is chosen or replaced.
    let other_panel = (whole && old.model.is_some()) || (new.preset().is_some() && new.map != old.map);
    let replaced = [
        (Scope::Wiring, whole),
        (Scope::PinMap, other_map),
        (Scope::Board, other_board),
        (Scope::Buttons, other_board),
        (Scope::Panel, other_panel),
        (
            Scope::Bus,
            differ(&old.bus(), &new.bus())
                || (whole && old.bus().is_some_and(|bus| bus != new.bus().unwrap_or(&I2cBus::HEADER))),
        ),
    ];
    replaced.into_iter().filter_map(|(scope, goes)| goes.then_some(scope)).collect()
}

/// Whether both layers give the part, with different values.
fn differ<T: PartialEq>(old: &Option<T>, new: &Option<T>) -> bool {
    old.is_some() && new.is_some() && old != new
}

/// What `--pins` or `--wiring` gives.
#[derive(PartialEq)]
enum Map {
    /// Pins that can only be the Pi's own.
    Gpio(PinMap<Pin>),
    Backpack(PinMap<Pin>),
    /// Pin numbers that could be the Pi's or an expander's.
    Either(PinMap<Pin>),
    Module(&'static ModulePreset),
    /// A value that cannot be parsed. It is refused later, if it wins.
    Wrong,
}

/// What a layer says of the wiring.
struct LayerWiring {
    map: Option<Map>,
    place: Option<(I2cBus, u8)>,
    expander: Option<ExpanderKind>,
    chip: Option<OsString>,
    /// The module's controller, if it has its own I2C port.
    model: Option<Model>,
}

impl LayerWiring {
    fn of(layer: &Layer) -> Self {
        let map = match GivenPins::of(layer) {
            Ok(None) => layer.module_preset().map(Map::Module),
            Ok(Some(map)) if !map.suits_expander() => Some(Map::Gpio(map.into_map())),
            Ok(Some(map)) if map.preset.is_some() => Some(Map::Backpack(map.into_map())),
            Ok(Some(map)) => Some(Map::Either(map.into_map())),
            Err(_) => Some(Map::Wrong),
        };
        Self {
            map,
            place: value(&layer.i2c).unwrap_or(Some(WRONG_PLACE)),
            expander: value(&layer.expander).ok().flatten(),
            chip: value(&layer.gpiochip).ok().flatten(),
            model: layer.module_preset().map(|preset| preset.module.model).or(layer.native_model()),
        }
    }

    fn preset(&self) -> Option<&'static ModulePreset> {
        if let Some(Map::Module(preset)) = self.map { Some(preset) } else { None }
    }

    fn bus(&self) -> Option<&I2cBus> {
        self.place.as_ref().map(|(bus, _)| bus)
    }

    /// Whether the stronger layer uses other pins. Two names for one pin count as the same.
    fn has_other_map(&self, stronger: &Self) -> bool {
        if !differ(&self.map, &stronger.map) {
            return false;
        }
        let (Some(old), Some(new)) = (self.gpio_pins(), stronger.gpio_pins()) else { return true };
        let chip = stronger.chip.as_deref().or(self.chip.as_deref());
        if chip.is_none() && old.map(Pin::on_header) == new.map(Pin::on_header) {
            return false;
        }
        // Names are resolved on this machine. If one cannot be, the maps count as different.
        let lines = |pins, chip| LineFinder::new(chip).find_map(pins).ok();
        lines(old, self.chip.as_deref()).is_none_or(|old| Some(old) != lines(new, chip))
    }

    fn gpio_pins(&self) -> Option<&PinMap<Pin>> {
        match &self.map {
            Some(Map::Gpio(pins) | Map::Either(pins)) if self.place.is_none() => Some(pins),
            _ => None,
        }
    }

    fn is_gpio(&self) -> bool {
        matches!(self.map, Some(Map::Gpio(_)))
    }

    fn is_backpack(&self) -> bool {
        self.place.is_some() || matches!(self.map, Some(Map::Backpack(_)))
    }

    fn has_pins(&self) -> bool {
        self.expander.is_some() || (self.map.is_some() && self.preset().is_none())
    }

    fn could_be_at(&self, addresses: RangeInclusive<u8>) -> bool {
        !self.has_pins() && self.place.as_ref().is_none_or(|(_, address)| addresses.contains(address))
    }

    /// Whether the two could be parts of one wiring.
    fn combines_with(&self, stronger: &Self) -> bool {
        match (self.model, stronger.model, stronger.preset()) {
            (.., Some(_)) if self.map == stronger.map => true,
            (.., Some(preset)) => self.could_be_at(preset.module.address..=preset.module.address),
            (_, Some(model), None) => self.could_be_at(addresses(model)),
            (Some(model), None, None) => stronger.could_be_at(addresses(model)),
            (None, None, None) => {
                !(self.is_gpio() && stronger.is_backpack() || self.is_backpack() && stronger.is_gpio())
            }
        }
    }
}
