//! The `[status]` table, as it is written.

use std::collections::BTreeMap;
use std::str::FromStr;
use std::time::Duration;

use serde::Deserialize;

use super::clock::Night;
use super::locale::Locale;
use crate::driver::screen::Light;
use crate::error::refuse;
use crate::linux::settings::{ListOrTable, Parsed, TextOrList};
use crate::pages::Priority;
use crate::pages::lcdproc::Listen;
use crate::text::parse_duration;
use crate::{Error, Result};

pub const SHORTEST_TIME: Duration = Duration::from_millis(100);

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "kebab-case")]
pub struct StatusTable {
    pub interval: Option<Parsed<Time>>,
    pub page: Option<Vec<ListOrTable<PageTable>>>,
    pub pages: Option<Vec<ListOrTable<PageTable>>>,
    pub command: BTreeMap<String, CommandTable>,
    pub placeholder: Option<String>,
    pub scroll_speed: Option<Parsed<Step>>,
    pub locale: Option<Parsed<Locale>>,
    pub night: Option<Parsed<Night>>,
    pub idle_off: Option<Parsed<Time>>,
    pub farewell: Option<TextOrList>,
    pub farewell_backlight: Option<Parsed<Light>>,
    pub listen: Option<Parsed<Listen>>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct PageTable {
    pub lines: Option<TextOrList>,
    #[serde(rename = "for")]
    pub time: Option<Parsed<Time>>,
    pub when: Option<String>,
    pub priority: PagePriority,
    pub backlight: Option<Parsed<Light>>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct CommandTable {
    pub run: Option<TextOrList>,
    pub interval: Option<Parsed<Time>>,
    pub timeout: Option<Parsed<Time>>,
    pub follow: bool,
}

#[derive(Default, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum PagePriority {
    Background,
    #[default]
    Info,
    Foreground,
    Alert,
}

impl From<PagePriority> for Priority {
    fn from(priority: PagePriority) -> Self {
        match priority {
            PagePriority::Background => Self::Background,
            PagePriority::Info => Self::Info,
            PagePriority::Foreground => Self::Foreground,
            PagePriority::Alert => Self::Alert,
        }
    }
}

/// A duration that is long enough not to keep the processor and the bus busy.
pub struct AtLeast<const MILLISECONDS: u64>(pub Duration);

type Time = AtLeast<{ SHORTEST_TIME.as_millis() as u64 }>;
type Step = AtLeast<10>;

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
