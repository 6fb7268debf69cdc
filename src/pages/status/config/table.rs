//! The `[status]` table, as it is written.

use std::collections::BTreeMap;
use std::str::FromStr;
use std::time::Duration;

use serde::Deserialize;

use super::toml::{ListOrTable, Parsed, Table, TextOrList};
use crate::driver::screen::Light;
use crate::error::refuse;
use crate::linux::settings::parse_switch;
use crate::pages::Priority;
use crate::pages::lcdproc::{Charset, Listen};
use crate::pages::status::time::clock::Night;
use crate::pages::status::time::locale::Locale;
use crate::text::{normalise, parse_duration, printable};
use crate::{Error, Result};

pub const SHORTEST_TIME: Duration = Duration::from_millis(100);

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct StatusTable {
    pub interval: Option<Parsed<Time>>,
    pub page: Option<Vec<ListOrTable<PageTable>>>,
    pub pages: Option<Vec<ListOrTable<PageTable>>>,
    pub command: BTreeMap<String, Table<CommandTable>>,
    pub alerts: Option<Parsed<Alerts>>,
    pub placeholder: Option<String>,
    pub scroll_speed: Option<Parsed<ScrollStep>>,
    pub locale: Option<Parsed<Locale>>,
    pub night: Option<Parsed<Night>>,
    pub idle_off: Option<Parsed<Time>>,
    pub farewell: Option<TextOrList>,
    pub farewell_backlight: Option<Parsed<Light>>,
    pub listen: Option<Parsed<Listen>>,
    pub charset: Option<Parsed<Charset>>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct PageTable {
    pub lines: Option<TextOrList>,
    #[serde(rename = "for")]
    pub time: Option<Parsed<Time>>,
    pub when: Option<String>,
    pub priority: Option<Parsed<PagePriority>>,
    pub backlight: Option<Parsed<PageLight>>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct CommandTable {
    pub run: Option<TextOrList>,
    pub interval: Option<Parsed<Time>>,
    pub timeout: Option<Parsed<Time>>,
    pub follow: Option<Parsed<Switch>>,
}

pub struct Switch(pub bool);

impl FromStr for Switch {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        parse_switch(text).map(Self)
    }
}

/// What happens when several alerts hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Alerts {
    Newest,
    Rotate,
}

impl FromStr for Alerts {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        match normalise(text).as_str() {
            "newest" => Ok(Self::Newest),
            "rotate" => Ok(Self::Rotate),
            _ => refuse!("'{}' is neither newest nor rotate", printable(text)),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PageLight {
    Steady(Light),
    Flash,
}

impl FromStr for PageLight {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        if normalise(text) == "flash" { Ok(Self::Flash) } else { text.parse().map(Self::Steady) }
    }
}

/// A priority that a config may give a page.
pub struct PagePriority(pub Priority);

impl FromStr for PagePriority {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Ok(Self(match normalise(text).as_str() {
            "background" => Priority::Background,
            "info" => Priority::Info,
            "foreground" => Priority::Foreground,
            "alert" => Priority::Alert,
            _ => refuse!("'{}' is not one of background, info, foreground, alert", printable(text)),
        }))
    }
}

/// A duration that is long enough not to keep the processor and the bus busy.
pub struct AtLeast<const MILLISECONDS: u64>(pub Duration);

type Time = AtLeast<{ SHORTEST_TIME.as_millis() as u64 }>;
type ScrollStep = AtLeast<10>;

impl<const MILLISECONDS: u64> FromStr for AtLeast<MILLISECONDS> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let time = parse_duration(text)?;
        if time < Duration::from_millis(MILLISECONDS) {
            refuse!("that is too short; use {MILLISECONDS}ms or more");
        }
        Ok(Self(time))
    }
}
