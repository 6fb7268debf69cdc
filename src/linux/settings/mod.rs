//! The options: typed layers from flags, the environment, configs and programs, resolved to one [`Settings`].

mod abilities;
mod choices;
mod connection;
mod file;
mod given;
mod i2c_place;
mod keypad;
mod layer;
mod options;
mod panel;
mod parse;
mod pin;
mod precedence;
mod presets;
mod resolved;
mod sources;
#[cfg(all(test, feature = "cli"))]
mod tests;

pub use choices::{Controller, Expander, Rom, Timing};
pub use connection::{Backpack, Connection, I2cModule};
pub use given::{Given, Slot, Written};
pub use i2c_place::I2cBus;
pub use layer::{Environment, environment};
pub use options::Layer;
pub use parse::{PinList, RomChoice, name_or_path};
pub use pin::Pin;
#[cfg(any(test, feature = "cli"))]
pub use presets::PinPreset;
pub use presets::{MODULE_ADDRESS, MODULE_ADDRESSES, MODULES, ModulePreset, Wiring};
pub use resolved::Settings;
pub use sources::Sources;

#[cfg(feature = "cli")]
pub use self::{
    file::{ConfigFile, check_name, scalar},
    i2c_place::parse_i2c,
    keypad::{KeySettings, PLATE_BUTTONS},
    options::{OPTIONS, OptionSpec, Scope},
    parse::{is_rom_file, parse_contrast, parse_switch},
    precedence::merge,
    presets::{OLD_README_PINS, PIN_PRESETS, README_PINS, Supply, addresses},
    sources::{SYSTEM_CONFIG, user_config},
};

/// The display options on the command line, without their dashes.
#[cfg(feature = "cli")]
pub type Flags = Vec<(String, std::ffi::OsString)>;
