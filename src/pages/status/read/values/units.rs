//! `{unit:NAME}` and `{failed}`, from systemd.

use std::time::Duration;

use super::host::{Host, Query};
use super::kind::{Content, Kind, Method, SELDOM, no_argument};
use crate::error::{Result, refuse};
use crate::pages::status::read::reading::{Outcome, Reading};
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
const NO_ANSWER: &str = "systemctl did not say; is systemd running?";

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
pub fn state(states: &Reading, unit: &str) -> Outcome {
    let state = states.text.lines().find_map(|line| line.strip_prefix(unit)?.strip_prefix(' '));
    state.map(Reading::text).ok_or(NO_ANSWER.into())
}

fn states(query: &Query) -> Outcome {
    let units = &query.host.units;
    let states =
        systemctl(query.host, ["is-active", "--"].into_iter().chain(units.iter().map(String::as_str)))?;
    if states.lines().count() != units.len() {
        return Err(NO_ANSWER.into());
    }
    let lines = units.iter().zip(states.lines()).map(|(unit, state)| format!("{unit} {state}\n"));
    Ok(Reading::text(lines.collect::<String>()))
}

fn failed(query: &Query) -> Outcome {
    let answer = systemctl(query.host, ["show", "--property=NFailedUnits", "--value"])?;
    let count: u32 = answer.trim().parse().map_err(|_| NO_ANSWER)?;
    Ok(Reading::figure(count.to_string(), count.into()))
}

fn systemctl<'a>(host: &'a Host, arguments: impl IntoIterator<Item = &'a str>) -> Outcome<String> {
    let argv: Vec<&str> = [host.systemctl.as_str()].into_iter().chain(arguments).collect();
    Ok(String::from_utf8_lossy(&host.programs.output(&argv, TIMEOUT)?).into())
}
