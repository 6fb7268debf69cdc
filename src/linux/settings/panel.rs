//! The glass and its controller: size, ROM, model and timing.

use std::ffi::OsStr;
use std::path::Path;
use std::time::Duration;

use super::layer::{Given, Layer};
use super::modules::{KS0073_LAYOUT, ModulePreset, native_model, refuse_unsupported};
use crate::driver::controller::Model;
use crate::driver::hd44780::{Geometry, Timing};
use crate::error::{Error, Result, refuse};
use crate::text::Rom;
use crate::text::{parse_byte, parse_duration, parse_number, printable};

/// Longer waits would hold the display past the others' time-out.
const MAX_TIMING: Timing = Timing::micros(10_000, 100_000);

pub struct PanelSettings {
    pub geometry: Geometry,
    pub rom: Rom,
    pub controller: Model,
    pub timing: Timing,
}

impl PanelSettings {
    /// A module's preset gives whatever the options leave out.
    pub fn resolve(options: &Layer) -> Result<Self> {
        let preset = options.module_preset();
        let rom = options.get("rom").map(rom).transpose()?;
        let named =
            options.parse("controller", |text| parse_controller(text, rom.unwrap_or_default(), preset))?;
        let model = preset.map(|preset| preset.module.model).or(named).unwrap_or(Model::Hd44780);
        let controller = options.parse("contrast", |text| with_contrast(model, text))?.unwrap_or(model);
        let timing = options.parse("timing", |text| parse_timing(text, controller))?;
        let geometry = geometry(options, preset.map_or("16x2", |preset| preset.size))?;
        let is_sitronix = controller.drive().is_some();
        if is_sitronix && geometry.rows() > 2 {
            refuse!("a {geometry} panel on an {controller} is not supported; it may have 1 or 2 rows");
        }
        if controller.is_native() && geometry.controllers() > 1 {
            refuse!("an {controller} holds 80 characters, which is too few for a {geometry} panel");
        }
        let rom = rom.unwrap_or(if is_sitronix { Rom::ST7032 } else { Rom::A00 });
        Ok(Self {
            geometry,
            rom: rom.with_plain_letters(options.switch("plain-letters")?),
            controller,
            timing: timing.unwrap_or(controller.adapt(Timing::SAFE)),
        })
    }
}

fn geometry(options: &Layer, usual: &str) -> Result<Geometry> {
    let geometry = options.parse("size", parse_size)?.map_or_else(|| usual.parse(), Ok)?;
    let with_offsets = |text: &str| {
        let offsets = text.split([',', ' ']).filter(|it| !it.is_empty()).map(parse_byte);
        let offsets = offsets.collect::<Result<Vec<_>>>()?;
        let explain =
            |error| if offsets == [0x00, 0x20, 0x40, 0x60] { Error::input(KS0073_LAYOUT) } else { error };
        geometry.with_row_offsets(&offsets).map_err(explain)
    };
    Ok(options.parse("row-offsets", with_offsets)?.unwrap_or(geometry))
}

/// Also as modules are sold: `1602`, `2004A`, `LCD0802`.
fn parse_size(text: &str) -> Result<Geometry> {
    let lower = text.to_lowercase();
    if ["128x32", "128x64", "128x128", "12832", "12864"].contains(&lower.as_str()) {
        refuse!("{lower} counts dots: a graphic OLED or LCD is not supported, only a character display");
    }
    match lower.trim_start_matches("lcd").trim_end_matches('a').trim().parse::<u16>() {
        Ok(part @ 801..=4004) => format!("{}x{}", part / 100, part % 100).parse().or_else(|_| text.parse()),
        _ => text.parse(),
    }
}

fn rom(given: &Given) -> Result<Rom> {
    if is_rom_file(given.raw(), Path::new("")) {
        return Rom::from_file(given.raw().as_ref()).map_err(|error| error.at(&given.origin));
    }
    given.parse(str::parse)
}

/// A misspelt name is not taken for a file that is missing.
pub fn is_rom_file(value: &OsStr, folder: &Path) -> bool {
    let text = value.to_string_lossy();
    text.parse::<Rom>().is_err() && (text.contains(['/', '.']) || folder.join(value).is_file())
}

fn parse_controller(text: &str, rom: Rom, preset: Option<&ModulePreset>) -> Result<Model> {
    refuse_unsupported(text)?;
    let model = match (text.to_lowercase().as_str(), rom, native_model(text)) {
        (_, _, Some(native)) => native,
        ("hd44780", ..) => Model::Hd44780,
        ("ws0010", Rom::A00, _) => Model::Ws0010 { font_table: 0 },
        ("ws0010", Rom::CYRILLIC, _) => Model::Ws0010 { font_table: 2 },
        ("ws0010", Rom::ST0B, _) => Model::Ws0010 { font_table: 3 },
        ("ws0010", ..) => {
            refuse!(
                "a WS0010 has no {} font; choose --rom a00, cyrillic or 0b",
                rom.to_string().to_uppercase()
            )
        }
        _ => refuse!(
            "'{}' is not a controller; choose hd44780 (also for its clones), ws0010, aip31068, st7032 or st7036",
            printable(text)
        ),
    };
    match preset {
        Some(ModulePreset { name, module, .. }) if module.model.to_string() != model.to_string() => {
            refuse!("the {name} wiring has an {}, not the {model}", module.model)
        }
        _ => Ok(model),
    }
}

pub fn parse_contrast(text: &str) -> Result<u8> {
    match parse_number(text) {
        Ok(percent @ 0.0..=100.0) => Ok(percent.round() as u8),
        _ => refuse!("'{}' is not a contrast from 0% to 100%", printable(text)),
    }
}

/// Other controllers take no notice, so that one environment or config can serve several displays.
fn with_contrast(model: Model, text: &str) -> Result<Model> {
    let percent = parse_contrast(text)?;
    Ok(match model {
        Model::St7032(drive) => Model::St7032(drive.with_contrast(percent)),
        Model::St7036(drive) => Model::St7036(drive.with_contrast(percent)),
        other => other,
    })
}

fn parse_timing(text: &str, controller: Model) -> Result<Timing> {
    let wait = |text: &str| match text.trim().parse() {
        Ok(micros) => Ok(Duration::from_micros(micros)),
        Err(_) => parse_duration(text),
    };
    match (text.to_lowercase().as_str(), text.split_once(',')) {
        ("safe", _) => Ok(controller.adapt(Timing::SAFE)),
        ("fast", _) => Ok(controller.adapt(Timing::FAST)),
        ("slow", _) => Ok(controller.adapt(Timing::SLOW)),
        (_, Some((exec, clear))) => match (wait(exec)?, wait(clear)?) {
            (exec, clear)
                if !exec.is_zero() && exec <= clear.min(MAX_TIMING.exec) && clear <= MAX_TIMING.clear =>
            {
                Ok(Timing { exec, clear })
            }
            _ => refuse!(
                "EXEC must be above 0 and at most 10ms, and CLEAR from EXEC to 100ms, such as 75us,4.1ms"
            ),
        },
        _ => refuse!("'{}' is not safe, fast, slow, or EXEC,CLEAR such as 75us,4.1ms", printable(text)),
    }
}
