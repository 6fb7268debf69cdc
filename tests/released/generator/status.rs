//! A `[status]` table in one of TOML's spellings, and the commands that show it.

use super::dice::Dice;
use super::display::Display;
use super::template::{self, VALUES};
use super::text::quote;
use crate::transcript::Step;

const DURATIONS: &[&str] = &["'6s'", "\"250ms\"", "'1m30s'", "'2 s'", "'1H'", "3", "0.5"];
const PROGRAMS: &[&str] =
    &["['echo', 'hi']", "\"echo 'h i'\"", "['sh', '-c', 'echo hi; echo there']", "'false'"];
const CONDITIONS: &[&str] = &[
    "{file:n} > 40",
    "{file:t} <= 21",
    "{value:w}",
    "{value:absent}",
    "{file:u} >= 48",
    "{value:k} != Küche",
    "{value:w} == \"door open\"",
    "{value:j|json:t} < {value:n}",
    "{value:absent|default:0} == 0",
];

/// A key as it is spelled, and its value as TOML.
type Entry = (String, String);

pub struct Status {
    pub config: Vec<String>,
    pub steps: Vec<Step>,
}

pub fn choose(dice: &mut Dice, display: &Display) -> Status {
    let has_command = dice.one_in(3);
    let config = config(dice, display, has_command);
    let mut shows = vec![display.draw(dice, "status --once")];
    for _ in 0..dice.number(0..=2) {
        let first = dice.below(display.rows);
        let rows = format!("--rows {first}-{}", dice.number(first..=display.rows - 1));
        let flag = dice.maybe(&[&rows, "--interval 2s"]);
        let lines = dice.several(1..=2, |dice| quote(&template::row(dice, display.cols, has_command)));
        shows.push(display.draw(dice, &format!("status --once{flag} {}", lines.join(" "))));
    }
    let mut templates = config.concat();
    for step in &mut shows {
        step.results.push("|".into());
        templates += &step.command;
    }
    let mut steps = give_values(dice, display, &templates);
    steps.extend(shows);
    Status { config, steps }
}

/// Writes the files and pushes the values that the templates name.
fn give_values(dice: &mut Dice, display: &Display, templates: &str) -> Vec<Step> {
    let (mut steps, mut files) = (Vec::new(), Vec::new());
    for (name, text) in VALUES {
        if templates.contains(&format!("file:{name}")) {
            files.push(format!("echo {} > {name}", quote(text)));
        }
        if templates.contains(&format!("value:{name}")) {
            let name = if dice.one_in(4) { name.to_uppercase() } else { name.to_string() };
            let words = format!("set {name}{}", dice.maybe(&["--for 1h"]));
            steps.push(if dice.one_in(4) {
                Step { input: vec![text.to_string()], ..display.ask(dice, &words) }
            } else {
                display.ask(dice, &format!("{words} {}", quote(text)))
            });
        }
    }
    if !files.is_empty() {
        steps.push(Step { command: format!("$ {}", files.join("; ")), ..Step::default() });
    }
    steps
}

fn config(dice: &mut Dice, display: &Display, has_command: bool) -> Vec<String> {
    let mut entries = settings(dice);
    let command = has_command.then(|| command(dice));
    let mut pages = dice.several(1..=2, |dice| page(dice, display, has_command));
    // One page stays unconditional, or the built-in pages would show this machine's readings.
    if dice.has_0_2_0 && dice.one_in(2) {
        let mut conditional = page(dice, display, has_command);
        conditional.extend(condition(dice));
        pages.insert(0, conditional);
    }
    let table = display.status_table;

    if dice.one_in(3) {
        let mut lines = vec![format!("[{table}]")];
        lines.extend(assignments("", &entries));
        for page in &pages {
            lines.push(format!("[[{table}.page]]"));
            lines.extend(assignments("", page));
        }
        if let Some(command) = &command {
            lines.push(format!("[{table}.command.say_hi]"));
            lines.extend(assignments("", command));
        }
        return lines;
    }

    let short = |page: &Vec<Entry>| if page.len() == 1 { page[0].1.clone() } else { inline(page) };
    let pages: Vec<_> = if dice.one_in(3) {
        pages.iter().map(|page| inline(page)).collect()
    } else {
        pages.iter().map(short).collect()
    };
    let key = dice.pick(&["pages", "pages", "page"]);
    entries.push((dice.key(key), format!("[{}]", pages.join(", "))));
    if let Some(command) = &command {
        entries.push(("command.SAY-HI".into(), inline(command)));
    }
    match dice.below(4) {
        0 => vec![format!("{} = {}", dice.key("status"), inline(&entries))],
        1 => assignments("status.", &entries),
        _ => [vec![format!("[{table}]")], assignments("", &entries)].concat(),
    }
}

fn settings(dice: &mut Dice) -> Vec<Entry> {
    let mut choices = vec![
        ("interval", DURATIONS),
        ("placeholder", &["'?'", "''", "\"n/a\""]),
        ("farewell", &["['Bye', '{icon:moon}']", "'Bye'", "[]"]),
    ];
    if dice.has_0_2_0 {
        choices.extend([
            ("scroll-speed", DURATIONS),
            ("idle-off", &["'1h'", "3600"]),
            ("locale", &["'it_IT'", "'de_DE'"]),
            ("farewell-backlight", &["'off'", "'red'", "'40%'"]),
        ]);
    }
    some_of(dice, &choices)
}

fn command(dice: &mut Dice) -> Vec<Entry> {
    let mut entries = vec![(dice.key("run"), dice.pick(PROGRAMS).into())];
    entries.extend(some_of(dice, &[("interval", DURATIONS), ("timeout", &["'30s'", "60"])]));
    entries
}

/// Its first entry is its lines.
fn page(dice: &mut Dice, display: &Display, has_command: bool) -> Vec<Entry> {
    let rows = dice.several(1..=display.rows, |dice| template::row(dice, display.cols, has_command));
    let lines = match dice.below(5) {
        0 => format!("\"{}\"", rows.join("\\n")),
        1 => format!("['{}',]", rows.join("', '")),
        _ => format!("[\"{}\"]", rows.join("\", \"")),
    };
    let mut entries = vec![(dice.key("lines"), lines)];
    entries.extend(some_of(dice, &[("for", DURATIONS)]));
    entries
}

fn condition(dice: &mut Dice) -> Vec<Entry> {
    let mut entries = vec![(dice.key("when"), format!("'{}'", dice.pick(CONDITIONS)))];
    let priorities = ["'background'", "'info'", "'foreground'", "'alert'"];
    entries.extend(some_of(dice, &[("priority", &priorities), ("backlight", &["'red'", "'off'", "'50%'"])]));
    entries
}

/// About a third of the keys, each with one of its values.
fn some_of(dice: &mut Dice, choices: &[(&str, &[&str])]) -> Vec<Entry> {
    let mut entries = Vec::new();
    for (key, values) in choices {
        if dice.one_in(3) {
            entries.push((dice.key(key), dice.pick(values).into()));
        }
    }
    entries
}

fn assignments(prefix: &str, entries: &[Entry]) -> Vec<String> {
    entries.iter().map(|(key, value)| format!("{prefix}{key} = {value}")).collect()
}

fn inline(entries: &[Entry]) -> String {
    format!("{{ {} }}", assignments("", entries).join(", "))
}
