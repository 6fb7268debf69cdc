//! Wiring that is allowed, but is probably a mistake.

use crate::driver::bus::PinMap;
use crate::linux::device::address::{MULTIPLEXERS, usual_chip};
use crate::linux::device::gpio_line::LineFinder;
use crate::linux::device::pinmux::PinUser;
use crate::linux::device::survey::MULTIPLEXER_ADVICE;
use crate::linux::settings::{Connection, OLD_README_PINS, PIN_PRESETS, README_PINS, Settings};

/// The warnings that need no contact with the display.
pub fn warnings(settings: &Settings) -> Vec<String> {
    header_positions(settings)
        .into_iter()
        .chain(peripherals_pins(settings))
        .chain(multiplexer(settings))
        .collect()
}

/// Warns of pins that a peripheral is using, on a kernel that would not refuse them.
fn peripherals_pins(settings: &Settings) -> Vec<String> {
    let mut pins = settings.keypad.named_pins();
    if let Connection::Gpio { pins: display, .. } = &settings.connection {
        pins.extend(display.named());
    }
    let mut finder = LineFinder::new(settings.keypad.chip.as_deref());
    let warn = |(role, pin)| {
        let line = finder.find(role, &pin).ok().filter(|line| line.chip.is_header())?;
        let user = PinUser::of(line.offset)?;
        let is_refused = line.busy(role).is_some_and(|(holder, _)| holder == user.name);
        (!is_refused).then(|| {
            format!(
                "GPIO {} ({role}) is in use by {}, which stops working when lcdctl takes the pin; {}",
                line.offset,
                user.name,
                user.remedy()
            )
        })
    };
    pins.into_iter().filter_map(warn).collect()
}

pub fn multiplexer(settings: &Settings) -> Option<String> {
    let (_, address) = settings.connection.i2c()?;
    let chip = usual_chip(address).filter(|_| MULTIPLEXERS.contains(&address))?;
    Some(format!(
        "{address:#04x} is {chip}, and text that is sent to a multiplexer switches its channels; {MULTIPLEXER_ADVICE}"
    ))
}

/// Warns if the pins are a common wiring when read as header positions instead of BCM numbers.
pub fn header_positions(settings: &Settings) -> Option<String> {
    let given = numbers_on_header(settings)?;
    let as_positions = given.read_as_positions()?;
    let (name, _) = known_wirings().find(|(_, known)| *known == as_positions)?;
    let positions: Vec<_> =
        given.named().iter().map(|(role, number)| format!("{role}=pin{number}")).collect();
    Some(format!(
        "plain pin numbers are BCM numbers, but read as header positions these are {name}; if you counted along the \
         header, give --pins {}",
        positions.join(",")
    ))
}

/// Warns if the pins are those of a known wiring, in another order.
pub fn other_order(settings: &Settings) -> Option<String> {
    let sorted = |pins: &PinMap| {
        let mut numbers: Vec<u32> = pins.named().into_iter().map(|(_, number)| number).collect();
        numbers.sort_unstable();
        numbers
    };
    let given = numbers_on_header(settings)?;
    if known_wirings().any(|(_, known)| known == given) {
        return None;
    }
    let alike = known_wirings().filter(|(_, known)| sorted(known) == sorted(&given));
    let alike: Vec<_> = alike.map(|(name, known)| format!("{name} ({known})")).collect();
    (!alike.is_empty()).then(|| {
        format!("these are the pins of {} in another order; check each against its wire", alike.join(" and "))
    })
}

fn numbers_on_header(settings: &Settings) -> Option<PinMap> {
    let Connection::Gpio { chip: None, pins } = &settings.connection else { return None };
    essentials(pins).numbers()
}

/// RS, E and the data pins. The others are not compared, since people wire them as they like.
fn essentials<P: Clone>(pins: &PinMap<P>) -> PinMap<P> {
    PinMap { rw: None, backlight: Vec::new(), backlight_active_low: false, ..pins.clone() }
}

fn known_wirings() -> impl Iterator<Item = (String, PinMap)> {
    let presets = PIN_PRESETS.iter().filter(|preset| preset.expander.is_none());
    let presets = presets.map(|preset| (format!("the {} wiring", preset.name), preset.pin_list));
    [("the README's wiring".into(), README_PINS), ("the README's wiring up to 0.3.0".into(), OLD_README_PINS)]
        .into_iter()
        .chain(presets)
        .filter_map(|(name, list)| Some((name, essentials(&list.parse().ok()?))))
}
