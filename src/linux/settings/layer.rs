//! One source's options: the flags, the environment, or a section of a config file.

use std::collections::BTreeMap;
use std::ffi::{OsStr, OsString};

use super::modules::{ModulePreset, native_model};
use super::options::{OPTIONS, OptionSpec, Scope};
use crate::driver::controller::Model;
use crate::error::{Result, refuse};
use crate::text::printable;

/// Looks up an environment variable.
pub type Environment<'a> = &'a dyn Fn(&str) -> Option<OsString>;

/// An option's value as it would be typed, and where it came from.
#[derive(Clone, Debug)]
pub struct Given {
    /// One, unless the key repeats.
    pub values: Vec<OsString>,
    pub origin: String,
    pub scope: Scope,
}

impl Given {
    /// Untouched, as a path must be.
    pub fn raw(&self) -> &OsStr {
        self.values.last().map_or(OsStr::new(""), OsString::as_os_str)
    }

    pub fn text(&self) -> String {
        self.raw().to_string_lossy().trim().into()
    }

    /// A path stays untouched, and a name loses the space round it.
    pub fn name_or_path(&self) -> OsString {
        if self.text().contains('/') { self.raw().into() } else { self.text().into() }
    }

    pub fn parse<T>(&self, parse: impl FnOnce(&str) -> Result<T>) -> Result<T> {
        parse(&self.text()).map_err(|error| error.at(&self.origin))
    }
}

#[derive(Clone, Debug, Default)]
pub struct Layer(BTreeMap<&'static str, Given>);

impl Layer {
    /// Of a flag that is given twice and does not repeat, the last wins.
    pub fn of_flags(flags: &[(impl AsRef<str>, impl AsRef<OsStr>)]) -> Result<Self> {
        let mut layer = Self::default();
        for (name, value) in flags {
            let (key, value) = (OptionSpec::named(name.as_ref())?, value.as_ref().to_owned());
            match layer.0.get_mut(key.name) {
                Some(given) if key.repeats => given.values.push(value),
                _ => layer.set(key, vec![value], format!("--{}", key.name)),
            }
        }
        Ok(layer)
    }

    pub fn of_variables(environment: Environment) -> Self {
        let mut layer = Self::default();
        for key in &OPTIONS {
            if let Some(value) = environment(&key.variable()).filter(|value| !value.is_empty()) {
                layer.set(key, vec![value], key.variable());
            }
        }
        layer
    }

    pub fn get(&self, key: &str) -> Option<&Given> {
        self.0.get(key)
    }

    pub fn has(&self, key: &str) -> bool {
        self.0.contains_key(key)
    }

    pub fn iter(&self) -> impl Iterator<Item = (&'static str, &Given)> {
        self.0.iter().map(|(name, given)| (*name, given))
    }

    pub fn module_preset(&self) -> Option<&'static ModulePreset> {
        ModulePreset::find(&self.get("wiring")?.text())
    }

    /// The controller that it names, if that has an I2C port of its own.
    pub fn native_model(&self) -> Option<Model> {
        native_model(&self.get("controller")?.text())
    }

    pub fn parse<T>(&self, key: &str, parse: impl FnOnce(&str) -> Result<T>) -> Result<Option<T>> {
        self.get(key).map(|given| given.parse(parse)).transpose()
    }

    pub fn switch(&self, key: &str) -> Result<bool> {
        Ok(self.parse(key, parse_switch)?.unwrap_or(false))
    }

    /// Whether it says which display is meant.
    pub fn names_a_display(&self) -> bool {
        self.has_wires() || self.switch("sim") != Ok(false)
    }

    pub fn has_wires(&self) -> bool {
        ["pins", "wiring", "i2c"].iter().any(|key| self.has(key))
    }

    pub fn set(&mut self, key: &OptionSpec, values: Vec<OsString>, origin: String) {
        self.0.insert(key.name, Given { values, origin, scope: key.scope });
    }

    pub fn remove(&mut self, key: &str) {
        self.0.remove(key);
    }

    pub fn remove_scopes(&mut self, scopes: &[Scope]) {
        self.0.retain(|_, given| !scopes.contains(&given.scope));
    }

    pub fn extend(&mut self, stronger: Self) {
        self.0.extend(stronger.0);
    }
}

pub fn parse_switch(text: &str) -> Result<bool> {
    match text.trim().to_lowercase().as_str() {
        "true" | "yes" | "on" | "1" => Ok(true),
        "false" | "no" | "off" | "0" => Ok(false),
        _ => refuse!("'{}' is neither on nor off", printable(text)),
    }
}
