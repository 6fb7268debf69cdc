//! The `[status]` table, checked.

pub mod defaults;
pub mod table;
pub mod toml;

use std::time::Duration;

use toml_edit::Item;

use self::table::{Alerts, CommandTable, PageLight, PageTable, SHORTEST_TIME, StatusTable};
use self::toml::{ListOrTable, Table, TextOrList, from_table};
use super::read::source::{Command, Schedule};
use super::read::workers;
use super::template::{Condition, Field, Template, TemplateContext};
use super::time::clock::Night;
use crate::driver::screen::Light;
use crate::error::refuse;
use crate::pages::Priority;
use crate::pages::lcdproc::{Charset, ListenAddress};
use crate::text::printable;
use crate::{Error, Result};

const MAX_PAGES: usize = 64;
const MAX_LINES: usize = 64;
const MAX_PLACEHOLDER_CHARS: usize = 40;
/// The timeout for finding the config's programs, which may be on a mount that hangs.
const LOOKUP_TIMEOUT: Duration = Duration::from_secs(1);
const LONGEST_TIME: Duration = Duration::from_secs(365 * 86_400);

#[derive(Clone, Debug, PartialEq)]
pub struct StatusConfig {
    pub(super) pages: Vec<PageConfig>,
    pub(super) interval: Duration,
    pub(super) alerts: Alerts,
    pub(super) scroll_step: Duration,
    pub(super) placeholder: String,
    pub(super) night: Option<Night>,
    pub(super) idle_off: Option<Duration>,
    pub(super) farewell: Option<Vec<Template>>,
    pub farewell_backlight: Option<Light>,
    pub listen: Option<ListenAddress>,
    pub charset: Charset,
    context: TemplateContext,
}

#[derive(Clone, Debug, PartialEq)]
pub struct PageConfig {
    pub lines: Vec<Template>,
    /// `None` is the common page time.
    pub time: Option<Duration>,
    pub condition: Option<Condition>,
    pub priority: Priority,
    pub backlight: Option<PageLight>,
}

impl PageConfig {
    pub fn of(lines: Vec<Template>) -> Self {
        Self { lines, time: None, condition: None, priority: Priority::Info, backlight: None }
    }

    /// The fields of its lines, and then those of its condition.
    pub fn fields(&self) -> impl Iterator<Item = &Field> {
        self.lines.iter().flat_map(Template::fields).chain(self.condition.iter().flat_map(Condition::fields))
    }
}

impl Default for StatusConfig {
    fn default() -> Self {
        Self {
            pages: Vec::new(),
            interval: Duration::from_secs(4),
            alerts: Alerts::Newest,
            // Liquid crystal smears at anything much faster.
            scroll_step: Duration::from_millis(400),
            placeholder: "--".into(),
            night: None,
            idle_off: None,
            farewell: None,
            farewell_backlight: None,
            listen: None,
            charset: Charset::default(),
            context: TemplateContext::default(),
        }
    }
}

impl StatusConfig {
    pub fn from_toml(item: &Item) -> Result<Self> {
        from_table(item).and_then(Self::from_table).map_err(at("status"))
    }

    fn from_table(table: StatusTable) -> Result<Self> {
        let defaults = Self::default();
        let mut config = Self {
            interval: table.interval.map_or(defaults.interval, |time| time.0.0),
            alerts: table.alerts.map_or(defaults.alerts, |alerts| alerts.0),
            scroll_step: table.scroll_speed.map_or(defaults.scroll_step, |time| time.0.0),
            placeholder: table.placeholder.unwrap_or(defaults.placeholder),
            night: table.night.map(|night| night.0),
            idle_off: table.idle_off.map(|time| time.0.0),
            farewell_backlight: table.farewell_backlight.map(|light| light.0),
            listen: table.listen.and_then(|listen| listen.0.0),
            charset: table.charset.map_or(defaults.charset, |charset| charset.0),
            ..defaults
        };
        if config.placeholder.chars().count() > MAX_PLACEHOLDER_CHARS {
            refuse!("placeholder: it is longer than {MAX_PLACEHOLDER_CHARS} characters; shorten it");
        }
        config.context.locale = table.locale.map(|locale| locale.0).unwrap_or_default();
        for (name, Table(table)) in table.command {
            let command = command(table).map_err(at(format!("command: {}", printable(&name))))?;
            config.context.commands.insert(name, command);
        }
        config.farewell =
            table.farewell.map(|lines| config.lines(lines)).transpose().map_err(at("farewell"))?;
        let pages = match (table.page, table.pages) {
            (Some(_), Some(_)) => refuse!("both 'page' and 'pages' are given; keep one"),
            (page, pages) => page.or(pages).unwrap_or_default(),
        };
        if pages.len() > MAX_PAGES {
            refuse!("there are {} pages; use at most {MAX_PAGES}", pages.len());
        }
        for (page, number) in pages.into_iter().zip(1..) {
            config.pages.push(config.page(page).map_err(at(format!("page {number}")))?);
        }
        Ok(config)
    }

    /// Replaces the pages, unless there are no lines.
    pub fn with_lines(mut self, lines: &[String]) -> Result<Self> {
        if !lines.is_empty() {
            self.pages = vec![PageConfig::of(self.templates(lines)?)];
        }
        Ok(self)
    }

    /// Sets the time of pages that have none of their own, to no less than 100 ms.
    pub fn with_interval(self, interval: Duration) -> Self {
        Self { interval: interval.clamp(SHORTEST_TIME, LONGEST_TIME), ..self }
    }

    /// Each key that needs something of the backlight, and what that is.
    pub fn lights(&self) -> Vec<(String, Light)> {
        let page = |(page, number): (&PageConfig, usize)| {
            let light = if let PageLight::Steady(light) = page.backlight? { light } else { Light::Off };
            Some((format!("page {number}: backlight"), light))
        };
        let mut lights: Vec<_> = self.pages.iter().zip(1..).filter_map(page).collect();
        lights.extend(self.idle_off.map(|_| ("idle-off".into(), Light::Off)));
        lights.extend(self.farewell_backlight.map(|light| ("farewell-backlight".into(), light)));
        lights
    }

    pub fn can_hide_an_alert(&self) -> bool {
        self.alerts == Alerts::Newest
            && self.pages.iter().filter(|page| page.priority == Priority::Alert).count() > 1
    }

    /// A warning for each program that is not installed. It is no error, since it may be installed or mounted later.
    pub fn missing_programs(&self) -> Vec<String> {
        if self.context.commands.is_empty() {
            return Vec::new();
        }
        let missing =
            self.context.commands.clone().into_iter().filter(|(_, command)| !command.is_installed());
        let describe = |(name, command): (String, Command)| {
            let (name, program) = (printable(&name), printable(&command.argv[0]));
            format!(
                "status.command.{name}: there is no program '{program}' to run; give its full path, and make it executable"
            )
        };
        workers::within(LOOKUP_TIMEOUT, move || missing.map(describe).collect()).unwrap_or_default()
    }

    pub(super) fn templates(&self, lines: &[impl AsRef<str>]) -> Result<Vec<Template>> {
        if lines.len() > MAX_LINES {
            refuse!("there are {} lines; use at most {MAX_LINES}", lines.len());
        }
        let parse = |(row, line): (usize, &str)| {
            Template::parse(line, &self.context).map_err(at(format!("row {row}")))
        };
        lines.iter().map(AsRef::as_ref).enumerate().map(parse).collect()
    }

    fn lines(&self, lines: TextOrList) -> Result<Vec<Template>> {
        match lines {
            TextOrList::Text(text) => self.templates(&text.lines().collect::<Vec<_>>()),
            TextOrList::List(lines) => self.templates(&lines),
        }
    }

    fn page(&self, page: ListOrTable<PageTable>) -> Result<PageConfig> {
        let table = match page {
            ListOrTable::Plain(lines) => return self.lines(lines).map(PageConfig::of),
            ListOrTable::Table(table) => table,
        };
        let Some(lines) = table.lines else {
            refuse!(r#"'lines' is missing; add a list of templates, such as lines = ["{{hostname}}"]"#);
        };
        let condition = table.when.map(|text| Condition::parse(&text, &self.context));
        Ok(PageConfig {
            lines: self.lines(lines)?,
            time: table.time.map(|time| time.0.0),
            condition: condition.transpose().map_err(at("when"))?,
            priority: table.priority.map_or(Priority::Info, |priority| priority.0.0),
            backlight: table.backlight.map(|light| light.0),
        })
    }
}

fn command(table: CommandTable) -> Result<Command> {
    let Some(run) = table.run else {
        refuse!(r#"'run' is missing; add the program and its arguments, such as run = ["uname", "-r"]"#);
    };
    let schedule = match (table.follow.is_some_and(|follow| follow.0.0), table.interval) {
        (true, Some(_)) => refuse!("a program that is followed runs all the time; remove 'interval'"),
        (true, None) => Schedule::Followed,
        (false, interval) => Schedule::Every(interval.map_or(Duration::from_secs(10), |time| time.0.0)),
    };
    let timeout = table.timeout.map_or(Duration::from_secs(5), |time| time.0.0);
    Ok(Command { argv: argv(run).map_err(at("run"))?, schedule, timeout })
}

fn argv(run: TextOrList) -> Result<Vec<String>> {
    let argv = match run {
        TextOrList::Text(line) => {
            let Some(argv) = shlex::split(&line) else {
                refuse!("'{}' ends inside quotes or after a backslash; complete it", printable(&line));
            };
            // Refuse a shell operator such as `|`. It would be passed as an argument, and the program would fail
            // silently.
            if let Some(operator) = argv.iter().find(|word| ["|", "||", "&&", ">"].contains(&word.as_str())) {
                refuse!(r#"no shell reads this, so '{operator}' would not work; write ["sh", "-c", "..."]"#);
            }
            argv
        }
        TextOrList::List(argv) => argv,
    };
    if argv.first().is_none_or(String::is_empty) {
        refuse!(r#"it names no program; write one, such as ["uname", "-r"]"#);
    }
    Ok(argv)
}

fn at(place: impl std::fmt::Display) -> impl FnOnce(Error) -> Error {
    move |error| error.at(place)
}
