//! The values that `lcdctl set` leaves for the status pages.
//!
//! Each is a file that is replaced whole, so nobody takes a lock and no writer can hold up another.

use std::fmt;
use std::str::FromStr;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::files::{Store, VALUE, unique_id};
use super::moment::Moment;
use crate::error::{Error, Result, refuse};
use crate::text::{MAX_RECORD_BYTES, is_json_document, normalise, printable};

/// The topic to which a [`ValueChange`] is posted at each change.
pub const VALUES_TOPIC: &str = "values";
/// The longest value, unless it is a JSON document.
const MAX_VALUE_BYTES: usize = 4096;
/// With these two limits, all values together fit well within the 5 MB of /run/lock.
const MAX_LARGE_VALUES: usize = 16;
const MAX_VALUES: usize = 128;
const MAX_NAME_CHARS: usize = 40;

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
    /// 0.2.0 did not save it.
    #[serde(default)]
    set_at: Option<Moment>,
}

impl PushedValue {
    pub fn age(&self) -> Option<Duration> {
        self.set_at.as_ref()?.age()
    }

    /// `None` if the value never expires.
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
        if text.len() > MAX_VALUE_BYTES {
            self.make_room_for_large(name)?;
        }
        let (expiry, set_at) = (lasting.map(Moment::after), Some(Moment::after(Duration::ZERO)));
        self.write_value(name, &PushedValue { id: unique_id(), text: text.into(), expiry, set_at })?;
        if is_new {
            // Count again, because another process may have added a value at the same moment.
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

    /// Removes expired values too, since a large one would otherwise keep its room.
    fn make_room_for_large(&self, name: &ValueName) -> Result<()> {
        if self.value(name).is_some_and(|old| old.text.len() > MAX_VALUE_BYTES) {
            return Ok(());
        }
        let large =
            self.remove_expired_values().iter().filter(|value| value.text.len() > MAX_VALUE_BYTES).count();
        if large >= MAX_LARGE_VALUES {
            refuse!(
                "there are {MAX_LARGE_VALUES} values of over {MAX_VALUE_BYTES} bytes already; \
                 clear one with: lcdctl set NAME ''"
            );
        }
        Ok(())
    }

    /// Removes the expired values, and returns the live ones.
    fn remove_expired_values(&self) -> Vec<PushedValue> {
        let mut live = Vec::new();
        for file in self.folder.list(&self.name(VALUE)) {
            match file.strip_prefix(&self.name("")).and_then(|suffix| self.read_value(suffix)) {
                Some(value) => live.push(value),
                None => self.folder.remove(&file),
            }
        }
        live
    }

    /// Removes drafts that killed writers left. It also removes expired values, if the limit on values is reached.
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
            self.remove_expired_values();
        }
    }
}

pub fn check_value(text: &str) -> Result<()> {
    if text.len() > MAX_RECORD_BYTES && text.trim_start().starts_with(['{', '[']) {
        refuse!("the JSON is longer than 64 KiB; cut it down to the parts that you show, as with jq");
    }
    if text.len() > MAX_VALUE_BYTES && (text.len() > MAX_RECORD_BYTES || !is_json_document(text)) {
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
    fn only_a_few_values_may_be_large_and_only_if_they_are_json() {
        let home = tempfile::tempdir().unwrap();
        let (store, large) = (store_in(&home), format!("[{}0]", "0,".repeat(30_000)));
        assert!(store.set_value(&name("0"), &large[1..], None).is_err());
        (0..MAX_LARGE_VALUES).for_each(|n| store.set_value(&name(&n.to_string()), &large, None).unwrap());
        assert!(store.set_value(&name("more"), &large, None).unwrap_err().to_string().contains("16 values"));
        store.set_value(&name("small"), "x", None).unwrap();
        store.set_value(&name("0"), &large, Some(Duration::ZERO)).unwrap();
        store.set_value(&name("more"), &large, None).unwrap();
        assert_eq!(store.value(&name("more")).unwrap().text, large);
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
