//! Making a layer of flags or variables, and what a layer says of the wiring.

use std::ffi::{OsStr, OsString};

use super::given::{Written, is_on, value};
use super::options::{Layer, OPTIONS, OptionSpec, Scope};
use super::presets::ModulePreset;
use crate::driver::controller::Model;
use crate::error::Result;

/// Looks up an environment variable.
pub type Environment<'a> = &'a dyn Fn(&str) -> Option<OsString>;

/// This process's environment.
pub fn environment(variable: &str) -> Option<OsString> {
    std::env::var_os(variable)
}

impl Layer {
    /// If a flag is given twice, the last wins, unless the option repeats.
    pub fn of_flags(flags: &[(impl AsRef<str>, impl AsRef<OsStr>)]) -> Result<Self> {
        let mut layer = Self::default();
        for (name, value) in flags {
            let option = OptionSpec::named(name.as_ref())?;
            let mut values = match layer.get(option.name) {
                Some(earlier) if option.repeats => earlier.values.clone(),
                _ => Vec::new(),
            };
            values.push(value.as_ref().into());
            layer.set(option, Written::new(values, format!("--{}", option.name)));
        }
        Ok(layer)
    }

    pub fn of_variables(environment: Environment) -> Self {
        let mut layer = Self::default();
        for option in OPTIONS {
            if let Some(value) = environment(&option.variable()).filter(|value| !value.is_empty()) {
                layer.set(option, Written::new(vec![value], option.variable()));
            }
        }
        layer
    }

    pub fn module_preset(&self) -> Option<&'static ModulePreset> {
        value(&self.wiring).ok()??.module_preset()
    }

    /// The controller that it names, if that has an I2C port of its own.
    pub fn native_model(&self) -> Option<Model> {
        value(&self.controller).ok()??.native_model()
    }

    /// Whether this layer gives any wiring, or `sim`.
    pub fn names_a_display(&self) -> bool {
        self.has_wires() || is_on(&self.sim) != Ok(false)
    }

    pub fn has_wires(&self) -> bool {
        self.pins.is_some() || self.wiring.is_some() || self.i2c.is_some()
    }

    pub fn remove_scopes(&mut self, scopes: &[Scope]) {
        self.retain(&|option| !scopes.contains(&option.scope));
    }
}
