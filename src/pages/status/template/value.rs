//! The names that a field may start with.

use std::collections::BTreeMap;

use crate::Result;
use crate::error::refuse;
use crate::pages::status::read::source::{Command, Source};
use crate::pages::status::read::values;
use crate::pages::status::read::values::kind::required;
use crate::pages::status::read::values::units;
use crate::pages::status::time::clock::TimeFormat;
use crate::pages::status::time::locale::Locale;
use crate::text::normalise;
use crate::text::printable;
use crate::text::remedy;

/// The names that are not in [`values::all`].
const OTHER_NAMES: [&str; 8] = ["time", "date", "unit", "command", "value", "icon", "glyph", "fill"];

/// For `status --help`.
pub const VALUES_HELP: &str = "
  hostname, uptime   the host name; the time since boot
  ip, ip6            an address, as in {ip} or {ip:wlan0}
  rx, tx, wifi       bytes a second, received and sent; the Wi-Fi signal
  cpu, load          the processor's use; the load average
  temp, temp.f       a temperature, in °C or °F
  power              whether the Pi's supply is too low
  mem, disk          the share in use, as in {disk:/mnt/data}
  mem.used, mem.free, mem.total, disk.used, disk.free, disk.total
  time, date         the clock, as in {time:%H:%M:%S}
  unit:NAME, failed  a systemd unit's state; how many have failed
  file:PATH          a file's first line
  command:NAME       what a program in the config prints
  value:NAME         what `lcdctl set NAME` gave
  icon:NAME, glyph:N an icon; a glyph slot that you have set
  fill               the spaces that push the rest to the right";

pub static UNIT_STATES: Source = Source::Builtin(&units::STATES, None);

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
        let source = match name {
            "time" => return TimeFormat::new(argument.unwrap_or("%H:%M"), context.locale).map(Self::Time),
            "date" => return TimeFormat::new(argument.unwrap_or("%Y-%m-%d"), context.locale).map(Self::Time),
            "unit" => return units::check_name(required(name, argument, "ssh")?).map(Self::Unit),
            "command" => command(required(name, argument, "NAME")?, &context.commands)?,
            "value" => Source::Pushed(required(name, argument, "NAME")?.parse()?),
            _ => match values::named(name) {
                Some(kind) => Source::Builtin(kind, (kind.argument)(name, argument)?),
                None => refuse!("no value is called '{}'; {}", printable(name), remedy(name, &names())),
            },
        };
        Ok(Self::Read(source))
    }

    pub fn source(&self) -> Option<&Source> {
        match self {
            Self::Read(source) => Some(source),
            Self::Unit(_) => Some(&UNIT_STATES),
            Self::Time(_) => None,
        }
    }

    pub fn may_be_number(&self) -> bool {
        self.source().is_none_or(Source::may_be_number)
    }
}

pub fn names() -> Vec<&'static str> {
    values::all().map(|kind| kind.name).chain(OTHER_NAMES).collect()
}

fn command(name: &str, commands: &Commands) -> Result<Source> {
    if let Some(command) = commands.get(&normalise(name)) {
        return Ok(Source::Command(command.clone()));
    }
    let is_bare_key = |character: char| character.is_ascii_alphanumeric() || "-_".contains(character);
    if name.chars().all(is_bare_key) {
        let name = printable(name);
        refuse!("no command is called '{name}'; add [status.command.{name}] with a 'run' key to the config");
    }
    let program = name.split_whitespace().next().and_then(|path| path.rsplit('/').next()).unwrap_or_default();
    let key = program.split(|character| !is_bare_key(character)).find(|word| !word.is_empty());
    let key = printable(key.unwrap_or("mine"));
    refuse!(
        "command takes a name from the config, not a command line such as '{}'; \
         add [status.command.{key}] with that as its 'run' key, and write {{command:{key}}}",
        printable(name)
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_help_lists_every_value() {
        let listed: Vec<_> = VALUES_HELP.split([' ', ',', ':', '\n']).collect();
        assert_eq!(names().into_iter().filter(|name| !listed.contains(name)).collect::<Vec<_>>(), [""; 0]);
    }
}
