//! The values that `lcdctl set` leaves for the status pages.
//!
//! Each is a file that is replaced whole, so nobody takes a lock and no writer can hold up another.

use std::fmt;
use std::str::FromStr;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::files::{Store, unique_id};
use super::moment::Moment;
use crate::error::{Error, Result, refuse};
use crate::text::{normalise, printable};

/// Its listeners are posted a [`ValueChange`] at each change.
pub const VALUES_TOPIC: &str = "values";
const MAX_VALUE_BYTES: usize = 4096;
/// All of them together fit well within the 5 MB of /run/lock.
const MAX_VALUES: usize = 128;
const MAX_NAME_CHARS: usize = 40;

const VALUE: &str = "value-";
const DRAFT: &str = "draft-";

#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(u8)]
pub enum ValueChange {
    Set = b'+',
    Cleared = b'-',
}

/// In lower case and with `-` for `_`, like every name in the config.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ValueName(String);

impl FromStr for ValueName {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let name = normalise(text);
        let is_allowed = |character: char| character.is_alphanumeric() || matches!(character, '-' | '.');
        if name.is_empty() || name.chars().count() > MAX_NAME_CHARS || !name.chars().all(is_allowed) {
            refuse!(
                "'{}' is not a value's name; use 1 to {MAX_NAME_CHARS} letters, digits, '-', '_' or '.'",
                printable(text)
            );
        }
        Ok(Self(name))
    }
}

impl fmt::Display for ValueName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

#[derive(Serialize, Deserialize)]
pub struct PushedValue {
    /// Differs each time it is set, even to the same text.
    pub id: u64,
    pub text: String,
    expiry: Option<Moment>,
}

impl PushedValue {
    /// `None` if it lasts.
    pub fn time_left(&self) -> Option<Duration> {
        self.expiry.as_ref().map(Moment::time_left)
    }
}

impl Store {
    /// `None` if it is not set, has expired or cannot be read.
    pub fn value(&self, name: &ValueName) -> Option<PushedValue> {
        self.read_value(&format!("{VALUE}{name}"))
    }

    /// Text that is empty or blank clears it.
    pub fn set_value(&self, name: &ValueName, text: &str, lasting: Option<Duration>) -> Result<()> {
        check_value(text)?;
        let file = self.name(&format!("{VALUE}{name}"));
        if text.trim().is_empty() {
            self.folder.remove(&file);
            if self.folder.has(&file) {
                return Err(Error::device(format!("cannot remove {}", self.folder.path_of(&file).display())));
            }
            self.post(VALUES_TOPIC, &[ValueChange::Cleared as u8]);
            return Ok(());
        }
        let is_new = !self.folder.has(&file);
        if is_new {
            self.remove_stale_files();
            self.check_value_count(1)?;
        }
        let expiry = lasting.map(Moment::after);
        self.write_value(name, &PushedValue { id: unique_id(), text: text.into(), expiry })?;
        if is_new {
            // Others may have been added at the same moment.
            self.check_value_count(0).inspect_err(|_| self.folder.remove(&file))?;
        }
        self.post(VALUES_TOPIC, &[ValueChange::Set as u8]);
        Ok(())
    }

    fn read_value(&self, suffix: &str) -> Option<PushedValue> {
        let value: PushedValue = serde_json::from_slice(&self.read(suffix).ok()??).ok()?;
        (value.time_left() != Some(Duration::ZERO) && check_value(&value.text).is_ok()).then_some(value)
    }

    fn write_value(&self, name: &ValueName, value: &PushedValue) -> Result<()> {
        let draft = format!("{DRAFT}{}-{}", std::process::id(), value.id);
        self.replace(&format!("{VALUE}{name}"), &draft, &serde_json::to_vec(value).unwrap_or_default())
    }

    fn check_value_count(&self, added: usize) -> Result<()> {
        if self.folder.list(&self.name(VALUE)).len() + added > MAX_VALUES {
            refuse!("there are {MAX_VALUES} values already; clear one with: lcdctl set NAME ''");
        }
        Ok(())
    }

    /// Drafts of writers that were killed, and expired values if their room is needed.
    fn remove_stale_files(&self) {
        // An ID counts about a nanosecond at a time, so this is a minute.
        const STALE_AGE: u64 = 60_000_000_000;
        for draft in self.folder.list(&self.name(DRAFT)) {
            let id = draft.rsplit('-').next().and_then(|id| id.parse::<u64>().ok());
            if id.is_none_or(|id| id.abs_diff(unique_id()) > STALE_AGE) {
                self.folder.remove(&draft);
            }
        }
        if self.check_value_count(1).is_err() {
            for file in self.folder.list(&self.name(VALUE)) {
                if file.strip_prefix(&self.name("")).and_then(|suffix| self.read_value(suffix)).is_none() {
                    self.folder.remove(&file);
                }
            }
        }
    }
}

pub fn check_value(text: &str) -> Result<()> {
    if text.len() > MAX_VALUE_BYTES {
        refuse!("the value is longer than {MAX_VALUE_BYTES} bytes; shorten it");
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::super::Permissions;
    use super::*;

    fn store_in(home: &tempfile::TempDir) -> Store {
        Store::open(Some(home.path()), Permissions::this_user(), "sim".into()).unwrap()
    }

    fn name(text: &str) -> ValueName {
        text.parse().unwrap()
    }

    #[test]
    fn a_name_cannot_lead_elsewhere() {
        assert_eq!(name(" Living_Room.2 "), name("living-room.2"));
        for text in ["", "../x", "a b", "a:b", "a\0", "x@1", &"é".repeat(41)] {
            assert!(text.parse::<ValueName>().is_err(), "{text}");
        }
    }

    #[test]
    fn only_live_values_count_towards_the_limit() {
        let home = tempfile::tempdir().unwrap();
        let store = store_in(&home);
        (0..MAX_VALUES).for_each(|n| store.set_value(&name(&n.to_string()), "x", None).unwrap());
        assert!(store.set_value(&name("more"), "x", None).unwrap_err().to_string().contains("128 values"));
        store.set_value(&name("0"), "brief", Some(Duration::ZERO)).unwrap();
        store.set_value(&name("more"), "y", None).unwrap();
        assert_eq!(store.value(&name("more")).unwrap().text, "y");
        assert_eq!(home.path().read_dir().unwrap().count(), MAX_VALUES);
    }

    #[test]
    fn a_time_limit_from_another_boot_has_passed() {
        let home = tempfile::tempdir().unwrap();
        let store = store_in(&home);
        store.set_value(&name("x"), "1", Some(Duration::from_secs(3600))).unwrap();
        let file = home.path().join("sim.value-x");
        let saved = std::fs::read_to_string(&file).unwrap();
        std::fs::write(&file, saved.replace(r#""boot":""#, r#""boot":"another"#)).unwrap();
        assert!(store.value(&name("x")).is_none());
    }
}
