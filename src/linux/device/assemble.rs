//! Puts the controller that the settings name on top of any lines or I2C bus.

use crate::driver::bus::{Bus, Chips, Clock, Expander, Lines, Link, Parallel, WriteLink};
use crate::driver::controller::{Controller, Module, Native, Wired};
use crate::linux::settings::{Backpack, Settings};

pub fn on_lines(
    settings: &Settings,
    lines: impl Lines + 'static,
    clock: impl Clock + Send + 'static,
) -> Box<dyn Controller> {
    let eight_bit = settings.connection.pins().is_some_and(|pins| pins.eight_bit());
    wired(settings, Parallel::new(lines, clock, eight_bit, settings.abilities.read))
}

/// `khz` is the bus's clock, if that is known.
pub fn on_backpack(
    settings: &Settings,
    backpack: &Backpack,
    link: impl Link + 'static,
    clock: impl Clock + Send + 'static,
    khz: Option<u32>,
) -> Box<dyn Controller> {
    let pins = backpack.pins.clone();
    wired(settings, Expander::new(link, clock, backpack.kind, pins, khz, settings.abilities.read))
}

pub fn on_module(
    settings: &Settings,
    module: Module,
    link: impl WriteLink + 'static,
    clock: impl Clock + Send + 'static,
    khz: Option<u32>,
) -> Box<dyn Controller> {
    Box::new(Native::new(link, clock, module, settings.timing, khz, settings.trace))
}

fn wired(settings: &Settings, bus: impl Bus + 'static) -> Box<dyn Controller> {
    let chips = Chips::first(settings.geometry.controllers());
    Box::new(Wired::new(Box::new(bus), settings.controller, settings.timing, chips, settings.trace))
}
