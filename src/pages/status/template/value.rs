//! The names that a field may start with.

use std::collections::BTreeMap;

use crate::error::refuse;
use crate::pages::status::clock::TimeFormat;
use crate::pages::status::locale::Locale;
use crate::pages::status::remedy;
use crate::pages::status::source::{Command, Interface, IpVersion, Scale, Share, Source};
use crate::text::normalise;
use crate::text::printable;
use crate::{Error, Result};

pub const NAMES: [&str; 29] = [
    "hostname",
    "ip",
    "ip6",
    "cpu",
    "load",
    "temp",
    "temp.f",
    "mem",
    "mem.used",
    "mem.free",
    "mem.total",
    "disk",
    "disk.used",
    "disk.free",
    "disk.total",
    "uptime",
    "time",
    "date",
    "rx",
    "tx",
    "wifi",
    "power",
    "unit",
    "failed",
    "file",
    "command",
    "value",
    "icon",
    "fill",
];

/// The configured commands, by normalised name.
type Commands = BTreeMap<String, Command>;

/// What the rest of the config gives to a template.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct TemplateContext {
    pub commands: Commands,
    pub locale: Locale,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Read(Source),
    Unit(String),
    Time(TimeFormat),
}

impl Value {
    pub fn parse(name: &str, argument: Option<&str>, context: &TemplateContext) -> Result<Self> {
        let needed = |example: &str| {
            argument
                .ok_or_else(|| Error::input(format!("{name} needs an argument, as in {{{name}:{example}}}")))
        };
        let plain = |source| match argument {
            None => Ok(source),
            Some(_) => refuse!("{name} takes no argument; write {{{name}}}, or {{{name}:>4}} for a width"),
        };
        let disk = |share| Source::Disk(share, argument.unwrap_or("/").into());
        Ok(Self::Read(match name {
            "hostname" => plain(Source::Hostname)?,
            "ip" => Source::Address(IpVersion::V4, interface(argument)?),
            "ip6" => Source::Address(IpVersion::V6, interface(argument)?),
            "cpu" => plain(Source::Cpu)?,
            "load" => match argument.unwrap_or("1").parse() {
                Ok(minutes @ (1 | 5 | 15)) => Source::Load { minutes },
                _ => {
                    refuse!("load is averaged over 1, 5 or 15 minutes; write one of these, as in {{load:5}}")
                }
            },
            "temp" => Source::Temperature(Scale::Celsius, sensor(argument)?),
            "temp.f" => Source::Temperature(Scale::Fahrenheit, sensor(argument)?),
            "mem" => plain(Source::Memory(Share::Percent))?,
            "mem.used" => plain(Source::Memory(Share::Used))?,
            "mem.free" => plain(Source::Memory(Share::Free))?,
            "mem.total" => plain(Source::Memory(Share::Total))?,
            "disk" => disk(Share::Percent),
            "disk.used" => disk(Share::Used),
            "disk.free" => disk(Share::Free),
            "disk.total" => disk(Share::Total),
            "uptime" => plain(Source::Uptime)?,
            "time" => return TimeFormat::new(argument.unwrap_or("%H:%M"), context.locale).map(Self::Time),
            "date" => return TimeFormat::new(argument.unwrap_or("%Y-%m-%d"), context.locale).map(Self::Time),
            "rx" => Source::Received(interface(argument)?),
            "tx" => Source::Sent(interface(argument)?),
            "wifi" => Source::Wifi(interface(argument)?),
            "power" => plain(Source::Power)?,
            "unit" => return unit(needed("ssh")?),
            "failed" => plain(Source::FailedUnits)?,
            "file" => Source::File(needed("/run/message")?.into()),
            "command" => command(needed("NAME")?, &context.commands)?,
            "value" => Source::Pushed(needed("NAME")?.parse()?),
            _ => refuse!("no value is called '{}'; {}", printable(name), remedy(name, &NAMES)),
        }))
    }

    pub fn source(&self) -> Option<&Source> {
        match self {
            Self::Read(source) => Some(source),
            Self::Unit(_) => Some(&Source::Units),
            Self::Time(_) => None,
        }
    }

    pub fn may_be_number(&self) -> bool {
        self.source().is_none_or(Source::may_be_number)
    }
}

/// A format such as `.1f` would otherwise be a sensor that is never found.
fn sensor(name: Option<&str>) -> Result<Option<String>> {
    match name {
        Some(name) if !name.starts_with(char::is_alphanumeric) => {
            refuse!(
                "'{}' is not a sensor's name, such as nvme; for a width, write {{temp|>5}}",
                printable(name)
            )
        }
        _ => Ok(name.map(String::from)),
    }
}

/// The kernel's rules for a name, which also keep it from leading elsewhere in sysfs.
fn interface(name: Option<&str>) -> Result<Interface> {
    let Some(name) = name else { return Ok(None) };
    if name.len() > 15 || matches!(name, "." | "..") || name.contains(|c: char| c == '/' || c.is_whitespace())
    {
        refuse!("'{}' is not an interface name; use one that 'ip link' lists, such as eth0", printable(name));
    }
    Ok(Some(name.into()))
}

/// Refuses patterns and templates, for which systemctl does not answer with exactly one line.
fn unit(name: &str) -> Result<Value> {
    let allowed = |c: char| c.is_ascii_alphanumeric() || ":_.-@\\".contains(c);
    let stem = name.rsplit_once('.').map_or(name, |(stem, _)| stem);
    if !name.chars().all(allowed) || name.len() > 200 || name.starts_with(['@', '.']) || stem.ends_with('@') {
        refuse!("'{}' is not a unit name; write one such as ssh or backup.timer", printable(name));
    }
    Ok(Value::Unit(name.into()))
}

fn command(name: &str, commands: &Commands) -> Result<Source> {
    let Some(command) = commands.get(&normalise(name)) else {
        let name = printable(name);
        refuse!("no command is called '{name}'; add [status.command.{name}] with a 'run' key to the config");
    };
    Ok(Source::Command(command.clone()))
}
