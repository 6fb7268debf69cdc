//! Option values. The input is tried as a config file, as `NAME VALUE` lines, and as single values.

#![no_main]

use std::collections::BTreeSet;
use std::path::Path;
use std::time::Duration;

use lcdctl::fuzzing::{
    ConfigFile, Connection, Layer, Light, OPTIONS, PinMap, Settings, Sources, StatusConfig, Written, decode,
    parse_byte, parse_duration, parse_number,
};
use lcdctl_fuzz::accepted;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = decode(bytes).text;
    accepted(from_file(&text)).iter().for_each(check_settings);

    let lines: Vec<_> = text.lines().filter_map(|line| line.split_once(' ')).collect();
    // A file trims a path, and a flag does not.
    let lines: Vec<_> = lines.into_iter().map(|(name, value)| (name, value.trim())).collect();
    lines.iter().for_each(|(_, value)| check_value(value));
    // `config` and `lcd` choose among files, so a file cannot hold them.
    let keys = OPTIONS.iter().map(|key| key.name).filter(|key| !matches!(*key, "config" | "lcd"));
    let flags: Vec<_> = keys.filter_map(|key| lines.iter().copied().find(|(name, _)| *name == key)).collect();
    let settings = accepted(from_flags(&flags));
    settings.iter().for_each(check_settings);
    // Only a flag may name a relative folder.
    let expected = settings.filter(|settings| settings.state_dir.iter().all(|folder| folder.is_absolute()));
    assert_eq!(from_file(&as_toml(&flags)).ok(), expected, "flags and a file disagree");
});

fn from_flags(flags: &[(&str, &str)]) -> lcdctl::Result<Settings> {
    let mut layer = Layer::default();
    for (name, value) in flags {
        let option = OPTIONS.iter().find(|option| option.name == *name).unwrap();
        layer.set(option, Written::new(vec![value.into()], format!("--{name}")));
    }
    Settings::resolve(&Sources::without_files(layer, &|_| None))
}

fn from_file(text: &str) -> lcdctl::Result<Settings> {
    let mut sources = Sources::without_files(Layer::default(), &|_| None);
    sources.add_files(&[ConfigFile::parse(Path::new("config.toml"), text)?])?;
    if let Some((table, _)) = &sources.status {
        StatusConfig::from_toml(table)?;
    }
    Settings::resolve(&sources)
}

fn as_toml(flags: &[(&str, &str)]) -> String {
    let escaped = |value: &str| value.chars().map(|c| format!("\\U{:08x}", u32::from(c))).collect::<String>();
    flags.iter().map(|(name, value)| format!("{name} = \"{}\"\n", escaped(value))).collect()
}

/// What the driver relies on without checking again.
fn check_settings(settings: &Settings) {
    let Settings { geometry, timing, connection, .. } = settings;
    assert!(!timing.exec.is_zero() && timing.exec <= timing.clear);
    let cells: BTreeSet<_> = (0..geometry.rows())
        .flat_map(|row| {
            (0..geometry.cols()).filter_map(move |col| geometry.cell(row, col, geometry.function()))
        })
        .filter(|&(_, address)| geometry.function().has_cell(address))
        .collect();
    assert_eq!(cells.len(), geometry.rows() * geometry.cols(), "cells share an address or have none");
    if let Some(pins) = connection.pins() {
        assert_eq!(PinMap::parse(&pins.to_string()).map(|again| again.named().len()), Ok(pins.named().len()));
        pins.numbers().iter().for_each(check_pins);
        assert_eq!(pins.e.len(), geometry.controllers());
    }
    if let Connection::Module(found) = connection {
        assert!(geometry.controllers() == 1 && !settings.abilities.read);
        assert!(found.module.model.is_native() && found.module.model == settings.controller);
    }
    let display_pins = if let Connection::Gpio { pins, .. } = connection { pins.named() } else { Vec::new() };
    assert!(display_pins.iter().all(|(_, pin)| settings.keypad.pins.iter().all(|(_, key)| key != pin)));
    if let Connection::I2c(backpack) = connection {
        assert!((0x08..=0x77).contains(&backpack.address) && backpack.khz != Some(0));
        assert!(backpack.pins.named().iter().all(|&(_, pin)| pin < 8 * backpack.kind.ports() as u32));
    }
}

fn check_pins(pins: &PinMap) {
    let named = pins.named();
    assert_eq!(named.iter().map(|(_, pin)| pin).collect::<BTreeSet<_>>().len(), named.len(), "{pins:?}");
    let list: Vec<_> = named.iter().map(|(name, pin)| format!("{name}={pin}")).collect();
    assert_eq!(list.join(",").parse(), Ok(PinMap { backlight_active_low: false, ..pins.clone() }));
}

fn check_value(value: &str) {
    accepted(value.parse()).iter().for_each(check_pins);
    if let Some(number) = accepted(parse_number(value)) {
        assert!(number.is_finite());
        assert_eq!(parse_number(&number.to_string()), Ok(number));
    }
    if let Some(byte) = accepted(parse_byte(value)) {
        assert_eq!(parse_byte(&format!("{byte:#b}")), Ok(byte));
    }
    assert!(accepted(parse_duration(value)).is_none_or(|time| time <= Duration::from_secs(365 * 86_400)));
    if let Some(Light::Percent(percent)) = accepted(value.parse()) {
        assert!((1..=100).contains(&percent));
    }
}
