//! What `--report` adds for a bug report, and what it keeps out of one.

use std::fs;

use anyhow::Result;

use super::findings::print;
use crate::Error;
use crate::linux::settings::{OPTIONS, Settings, Sources};
use crate::linux::store::group_name;

pub fn describe_machine() -> Result<()> {
    let read = |path| String::from_utf8_lossy(&fs::read(path).unwrap_or_default()).into_owned();
    let (kernel, release) = (rustix::system::uname(), read("/etc/os-release"));
    let system = release.lines().find_map(|line| line.strip_prefix("PRETTY_NAME="));
    let board = read("/proc/device-tree/model");
    print("lcdctl", &format!("{} for {}", env!("CARGO_PKG_VERSION"), std::env::consts::ARCH))?;
    print("board", if board.is_empty() { "unknown" } else { board.trim_end_matches('\0') })?;
    print("system", system.map_or("unknown", |name| name.trim_matches('"')))?;
    let (version, machine) = (kernel.release().to_string_lossy(), kernel.machine().to_string_lossy());
    print("kernel", &format!("{version} on {machine}"))?;
    let groups =
        rustix::process::getgroups().unwrap_or_default().into_iter().map(|gid| group_name(gid.as_raw()));
    let groups: Vec<_> =
        groups.filter(|name| ["gpio", "i2c", "input", "video"].contains(&name.as_str())).collect();
    let user = if rustix::process::geteuid().is_root() { "root" } else { "not root" };
    print(
        "user",
        &format!(
            "{user}; device groups: {}",
            if groups.is_empty() { "none".into() } else { groups.join(", ") }
        ),
    )
}

/// Only the display's options. `[status]` has command lines and text, which may hold passwords.
pub fn describe_options(sources: &Sources) -> Result<()> {
    let in_force = sources.options();
    for name in OPTIONS.iter().map(|option| option.name) {
        let Some(given) = in_force.get(name) else { continue };
        let values: Vec<_> = given.values.iter().map(|value| value.to_string_lossy()).collect();
        let origin = given.origin.trim_end_matches(&format!(": {name}"));
        print("option", &format!("{name} = {} (from {origin})", values.join(", ")))?;
    }
    Ok(())
}

pub fn describe_display(settings: &Settings) -> Result<()> {
    let Settings { controller, geometry, rom, timing, .. } = settings;
    print(
        "display",
        &format!("{controller}, {geometry}, ROM {rom}, waits {:?} and {:?}", timing.exec, timing.clear),
    )
}

/// Keeps only the place of an error that may quote a line of the config.
pub fn without_quotation(error: Error) -> Error {
    let message = error.to_string();
    match message.split_once(": ") {
        Some((place, _)) if place.contains(", line ") => withheld(place),
        _ => error,
    }
}

pub fn withheld(place: &str) -> Error {
    Error::input(format!("{place} is wrong; `lcdctl doctor` without --report quotes it"))
}
