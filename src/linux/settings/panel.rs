//! The panel and its controller: size, ROM, model and timing.

use std::mem::discriminant;

use super::choices::{Controller, Timing};
use super::given::{checked, is_on, value};
use super::options::Layer;
use super::parse::RomChoice;
use super::presets::{KS0073_LAYOUT, ModulePreset};
use crate::driver::controller::Model;
use crate::driver::hd44780::{self, Geometry};
use crate::error::{Error, Result, refuse};
use crate::text::Rom;

pub struct PanelSettings {
    pub geometry: Geometry,
    pub rom: Rom,
    pub controller: Model,
    pub timing: hd44780::Timing,
}

impl PanelSettings {
    /// A module's preset gives whatever the options leave out.
    pub fn resolve(options: &Layer) -> Result<Self> {
        let preset = options.module_preset();
        let rom = checked(&options.rom, read_rom)?;
        let named =
            checked(&options.controller, |named| named_model(named, rom.unwrap_or_default(), preset))?;
        let model = preset.map(|preset| preset.module.model).or(named).unwrap_or(Model::Hd44780);
        let controller =
            checked(&options.contrast, |percent| with_contrast(model, percent))?.unwrap_or(model);
        let timing = checked(&options.timing, |timing| timing.waits(controller))?;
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
            rom: rom.with_plain_letters(is_on(&options.plain_letters)?),
            controller,
            timing: timing.map_or_else(|| Timing::Safe.waits(controller), Ok)?,
        })
    }
}

fn geometry(options: &Layer, usual: &str) -> Result<Geometry> {
    let geometry = value(&options.size)?.map_or_else(|| usual.parse(), Ok)?;
    let with_offsets = |offsets: Vec<u8>| match geometry.with_row_offsets(&offsets) {
        Err(_) if offsets == [0x00, 0x20, 0x40, 0x60] => Err(Error::input(KS0073_LAYOUT)),
        result => result,
    };
    Ok(checked(&options.row_offsets, with_offsets)?.unwrap_or(geometry))
}

fn read_rom(choice: RomChoice) -> Result<Rom> {
    match choice {
        RomChoice::Named(rom) => Ok(rom),
        RomChoice::File(path) => Rom::from_file(&path),
    }
}

fn named_model(named: Controller, rom: Rom, preset: Option<&ModulePreset>) -> Result<Model> {
    let model = named.model(rom)?;
    match preset {
        Some(ModulePreset { name, module, .. }) if discriminant(&module.model) != discriminant(&model) => {
            refuse!("the {name} wiring has an {}, not the {model}", module.model)
        }
        _ => Ok(model),
    }
}

/// Only Sitronix controllers use the contrast. Others ignore it, so that one config can serve several displays.
fn with_contrast(model: Model, percent: u8) -> Result<Model> {
    Ok(match model {
        _ if percent > 100 => refuse!("{percent} is not a contrast from 0% to 100%"),
        Model::St7032(drive) => Model::St7032(drive.with_contrast(percent)),
        Model::St7036(drive) => Model::St7036(drive.with_contrast(percent)),
        other => other,
    })
}
