//! `{unit:NAME}` and `{failed}`, from systemd.

use std::time::Duration;

use super::host::{Host, Query};
use super::kind::{Content, Kind, Method, SELDOM, no_argument};
use crate::error::{Result, refuse};
use crate::pages::status::reading::Reading;
use crate::text::printable;

pub const VALUES: &[Kind] = &[Kind {
    name: "failed",
    argument: no_argument,
    interval: SELDOM,
    content: Content::Number,
    method: Method::Program(TIMEOUT),
    read: failed,
}];

/// A line of `NAME STATE` for each unit on any page, because one `systemctl` answers for all.
pub const STATES: Kind = Kind {
    name: "unit",
    argument: no_argument,
    interval: SELDOM,
    content: Content::Words,
    method: Method::Program(TIMEOUT),
    read: states,
};

const TIMEOUT: Duration = Duration::from_secs(5);

/// Refuses patterns and templates, for which systemctl does not answer with exactly one line.
pub fn check_name(name: &str) -> Result<String> {
    let allowed = |c: char| c.is_ascii_alphanumeric() || ":_.-@\\".contains(c);
    let stem = name.rsplit_once('.').map_or(name, |(stem, _)| stem);
    if !name.chars().all(allowed) || name.len() > 200 || name.starts_with(['@', '.']) || stem.ends_with('@') {
        refuse!("'{}' is not a unit name; write one such as ssh or backup.timer", printable(name));
    }
    Ok(name.into())
}

/// One unit's part of a reading of [`STATES`].
pub fn state(states: &Reading, unit: &str) -> Option<Reading> {
    states.text.lines().find_map(|line| line.strip_prefix(unit)?.strip_prefix(' ')).map(Reading::text)
}

fn states(query: &Query) -> Option<Reading> {
    let units = &query.host.units;
    let states =
        systemctl(query.host, ["is-active", "--"].into_iter().chain(units.iter().map(String::as_str)))?;
    if states.lines().count() != units.len() {
        return None;
    }
    let lines = units.iter().zip(states.lines()).map(|(unit, state)| format!("{unit} {state}\n"));
    Some(Reading::text(lines.collect::<String>()))
}

fn failed(query: &Query) -> Option<Reading> {
    let count: u32 =
        systemctl(query.host, ["show", "--property=NFailedUnits", "--value"])?.trim().parse().ok()?;
    Some(Reading::figure(count.to_string(), count.into()))
}

fn systemctl<'a>(host: &'a Host, arguments: impl IntoIterator<Item = &'a str>) -> Option<String> {
    let argv: Vec<&str> = [host.systemctl.as_str()].into_iter().chain(arguments).collect();
    String::from_utf8(host.programs.output(&argv, TIMEOUT)?).ok()
}
