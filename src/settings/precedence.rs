//! Lays the layers of options over one another. Nothing else decides what wins.
//!
//! A stronger layer's option replaces a weaker one's, and whatever belongs to one wiring goes when a
//! stronger layer replaces that wiring. Leave to read, for one, can destroy a Pi on other wiring.

use super::connection::{PinMap, parse_i2c};
use super::keys::{KEYS, Scope};
use super::layer::Layer;
use crate::bus::{ExpanderKind, Pins};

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

/// A switch that is off cancels the weaker ones, and is then as if it had not been given.
fn remove_switches_that_are_off(layers: &mut [Layer]) {
    for key in KEYS.iter().filter(|key| key.value.is_none()) {
        let is_off = |layer: &Layer| layer.has(key.name) && layer.switch(key.name) == Ok(false);
        if let Some(strongest) = layers.iter().rposition(is_off) {
            layers[..=strongest].iter_mut().for_each(|layer| layer.remove(key.name));
        }
    }
}

fn overlay(weaker: &mut Layer, stronger: Layer) {
    weaker.remove_scopes(&replaced_scopes(weaker, &stronger));
    if stronger.has_wires() {
        weaker.remove("sim");
    }
    if stronger.has("pins") || stronger.has("wiring") {
        weaker.remove("pins");
        weaker.remove("wiring");
    }
    // A preset names its own chip, and pins on the header have none.
    if stronger.has("wiring") || (stronger.has("pins") && !weaker.has("i2c") && !stronger.has("i2c")) {
        weaker.remove("expander");
    }
    weaker.extend(stronger);
}

/// The scopes of the weaker options that describe something which the stronger layer replaces.
fn replaced_scopes(weaker: &Layer, stronger: &Layer) -> Vec<Scope> {
    let (old, new) = (Wiring::of(weaker), Wiring::of(stronger));
    let mut scopes = Vec::new();
    let fits =
        old.kinds.is_empty() || new.kinds.is_empty() || old.kinds.iter().any(|it| new.kinds.contains(it));
    let was_only_simulated = weaker.has("sim") && !weaker.has_wires() && stronger.has_wires();
    if !fits || was_only_simulated {
        scopes.extend(Scope::OF_ONE_DISPLAY);
        scopes.push(Scope::Buttons);
    }
    let other_map = differ(&old.map, &new.map) || differ(&old.expander, &new.expander);
    let other_chip = old.kinds.contains(&Kind::Gpio) && differ(&old.chip, &new.chip);
    // The simulator stands in for the weaker wiring, which stays so that its panel is the one simulated.
    let simulated = stronger.has("sim") && weaker.has_wires();
    if other_map || other_chip || simulated || differ(&old.place, &new.place) {
        scopes.extend([Scope::Board, Scope::Buttons]);
    }
    if other_map {
        scopes.push(Scope::PinMap);
    }
    if differ(&old.place.map(|(bus, _)| bus), &new.place.map(|(bus, _)| bus)) {
        scopes.push(Scope::Bus);
    }
    scopes
}

/// A part that only one layer gives completes the wiring, and one that is said again changes nothing.
fn differ<T: PartialEq>(old: &Option<T>, new: &Option<T>) -> bool {
    old.is_some() && new.is_some() && old != new
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Gpio,
    Backpack,
}

/// What a layer says of the wiring. A wrong value says nothing here, and is refused later if it wins.
struct Wiring {
    /// What it could be part of; empty if the layer gives no wiring.
    kinds: &'static [Kind],
    place: Option<(u32, u8)>,
    /// `Some(None)` for a wrong one, which is unlike any that is right.
    map: Option<Option<Pins>>,
    expander: Option<ExpanderKind>,
    chip: Option<String>,
}

impl Wiring {
    fn of(layer: &Layer) -> Self {
        let has_map = layer.has("pins") || layer.has("wiring");
        let map = PinMap::of(layer).ok().flatten();
        let kinds: &[Kind] = match &map {
            _ if layer.has("i2c") => &[Kind::Backpack],
            Some(PinMap { preset: Some(preset), .. }) if preset.expander.is_some() => &[Kind::Backpack],
            Some(map) if !map.suits_expander() => &[Kind::Gpio],
            _ if has_map => &[Kind::Gpio, Kind::Backpack],
            _ => &[],
        };
        Self {
            kinds,
            place: layer.parse("i2c", parse_i2c).ok().flatten(),
            map: has_map.then(|| map.map(|map| map.pins)),
            expander: layer.parse("expander", str::parse).ok().flatten(),
            chip: layer.get("gpiochip").map(|chip| chip.text()),
        }
    }
}
