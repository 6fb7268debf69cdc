//! Modules whose controller has an I2C port of its own: all that `--wiring` needs to know of each.

use std::ops::RangeInclusive;

use crate::driver::controller::{BacklightChip, Drive, Model, Module};
use crate::error::{Result, refuse};
use crate::text::normalise;

/// The only address of an AIP31068 or ST7032.
pub const MODULE_ADDRESS: u8 = 0x3e;
/// An ST7036 has any of these, and so may a PCF8574A.
pub const MODULE_ADDRESSES: RangeInclusive<u8> = 0x3c..=0x3f;

#[derive(Debug, PartialEq, Eq)]
pub struct ModulePreset {
    pub name: &'static str,
    pub about: &'static str,
    pub size: &'static str,
    pub module: Module,
}

const fn aip(name: &'static str, about: &'static str, backlight: Option<BacklightChip>) -> ModulePreset {
    let module = Module { model: Model::Aip31068, address: MODULE_ADDRESS, backlight };
    ModulePreset { name, about, size: "16x2", module }
}

const fn sitronix(name: &'static str, about: &'static str, size: &'static str, model: Model) -> ModulePreset {
    ModulePreset { name, about, size, module: bare_module(model) }
}

#[rustfmt::skip]
pub static MODULES: [ModulePreset; 15] = [
    aip("grove", "Grove 16x2, of one colour", None),
    aip("grove-rgb", "Grove RGB, up to version 4", Some(BacklightChip::GROVE_RGB)),
    aip("grove-rgb5", "Grove RGB, version 5", Some(BacklightChip::GROVE_RGB5)),
    aip("waveshare", "Waveshare LCD1602 I2C", Some(BacklightChip::WAVESHARE)),
    aip("waveshare-rgb", "Waveshare LCD1602 RGB", Some(BacklightChip::WAVESHARE_RGB)),
    aip("dfrobot", "DFRobot Gravity of one colour, V1.0", Some(BacklightChip::DFROBOT)),
    aip("dfrobot11", "DFRobot Gravity of one colour, V1.1", Some(BacklightChip::DFROBOT_11)),
    aip("dfrobot-rgb", "DFRobot Gravity RGB, V1.0", Some(BacklightChip::DFROBOT_RGB)),
    aip("dfrobot-rgb11", "DFRobot Gravity RGB, V1.1", Some(BacklightChip::DFROBOT_RGB11)),
    aip("dfrobot-rgb2", "DFRobot Gravity RGB, V2.0", Some(BacklightChip::DFROBOT_RGB2)),
    sitronix("aqm0802", "Akizuki AQM0802 on 3.3 V", "8x2", Model::St7032(Drive::AT_3V3)),
    sitronix("aqm1602", "Akizuki AQM1602, or another ST7032i, on 3.3 V", "16x2", Model::St7032(Drive::AT_3V3)),
    sitronix("st7032-5v", "any ST7032i on 5 V", "16x2", Model::St7032(Drive::AT_5V)),
    sitronix("nhd-c0216ciz", "Newhaven NHD-C0216CiZ", "16x2", Model::St7032(Drive::NHD_C0216CIZ)),
    sitronix("nhd-c0220biz", "Newhaven NHD-C0220BiZ", "20x2", Model::St7036(Drive::NHD_C0220BIZ)),
];

impl ModulePreset {
    pub fn find(name: &str) -> Option<&'static Self> {
        let wanted = normalise(name);
        MODULES.iter().find(|preset| preset.name == wanted)
    }

    pub fn could_be_at(&self, address: u8) -> bool {
        addresses(self.module.model).contains(&address)
    }
}

/// At its usual address, with no backlight chip.
pub(super) const fn bare_module(model: Model) -> Module {
    let address = if matches!(model, Model::St7036(_)) { *MODULE_ADDRESSES.start() } else { MODULE_ADDRESS };
    Module { model, address, backlight: None }
}

/// The addresses that this controller can be made with.
pub(super) fn addresses(model: Model) -> RangeInclusive<u8> {
    if matches!(model, Model::St7036(_)) { MODULE_ADDRESSES } else { MODULE_ADDRESS..=MODULE_ADDRESS }
}

/// The controllers with a port of their own. Without a preset, the glass is taken to be on 3.3 V.
pub(super) fn native_model(name: &str) -> Option<Model> {
    match normalise(name).as_str() {
        "aip31068" | "aip31068l" => Some(Model::Aip31068),
        "st7032" | "st7032i" => Some(Model::St7032(Drive::AT_3V3)),
        "st7036" | "st7036i" => Some(Model::St7036(Drive::AT_3V3)),
        _ => None,
    }
}

/// Refuses the displays that are taken for ours, by their controller's name.
pub(super) fn refuse_unsupported(name: &str) -> Result<()> {
    let name = normalise(name);
    let upper = name.to_uppercase();
    match name.as_str() {
        "us2066" | "ssd1311" | "ssd1803" | "ssd1803a" => {
            refuse!("the {upper} is not supported: it needs instructions and a row layout of its own")
        }
        "ks0073" | "ks0078" => refuse!("{KS0073_LAYOUT}"),
        "ssd1305" | "ssd1306" | "ssd1309" | "ssd1315" | "ssd1327" | "sh1106" | "sh1107" => {
            refuse!(
                "the {upper} is not supported: it is a graphic OLED, and lcdctl drives character displays"
            )
        }
        _ => Ok(()),
    }
}

pub(super) const KS0073_LAYOUT: &str =
    "the KS0073's four-line layout, with rows at 0x00, 0x20, 0x40 and 0x60, is not supported";
