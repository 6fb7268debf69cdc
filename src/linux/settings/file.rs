//! One TOML config file.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::path::{Path, PathBuf};

use toml_edit::{Document, Item, TableLike, TomlError, Value};

use super::given::Written;
use super::options::{Layer, OptionSpec};
use super::parse::is_rom_file;
use crate::error::{Error, Result, refuse};
use crate::text::{normalise, printable, printable_path, read_file};

const MAX_NAME: usize = 32;

#[derive(Default)]
pub struct Section {
    pub options: Layer,
    pub status: Option<Item>,
}

#[derive(Default)]
pub struct ConfigFile {
    pub path: PathBuf,
    pub top: Section,
    pub displays: BTreeMap<String, Section>,
    pub default_display: Option<String>,
    pub warning: Option<String>,
    /// The offset of each line's end.
    line_ends: Vec<usize>,
}

impl ConfigFile {
    pub fn read(path: &Path) -> Result<Self> {
        let file = read_file(path)?;
        let warning =
            file.legacy.then(|| format!("{} is not UTF-8; reading it as Windows-1252", printable_path(path)));
        Ok(Self { warning, ..Self::parse(path, &file.text)? })
    }

    pub fn parse(path: &Path, text: &str) -> Result<Self> {
        let line_ends = text.match_indices('\n').map(|(offset, _)| offset).collect();
        let mut file = Self { path: path.into(), line_ends, ..Self::default() };
        let document = Document::parse(text).map_err(|error| file.syntax_error(text, &error))?;
        file.top = file.read_section(document.as_table(), true)?;
        Ok(file)
    }

    fn syntax_error(&self, text: &str, error: &TomlError) -> Error {
        let start = error.span().map(|span| span.start);
        let line = text.lines().nth(self.line_of(start) - 1).unwrap_or_default();
        let cause = usual_mistake(line).unwrap_or_else(|| printable(error.message().trim()));
        Error::input(format!("{cause} in '{}'", printable(line.trim()))).at(self.place(start))
    }

    fn read_section(&mut self, table: &dyn TableLike, top: bool) -> Result<Section> {
        let mut section = Section::default();
        for (name, item) in table.iter() {
            let start = start_of_key(table, name);
            match (normalise(name).as_str(), item.as_table_like(), item.as_str()) {
                ("status", ..) => {
                    self.refuse_stray_options(item)?;
                    section.status = Some(item.clone());
                }
                ("lcd", Some(displays), _) if top => self.read_displays(displays, start)?,
                ("lcd" | "default-lcd", _, Some(name)) if top => self.default_display = Some(name.into()),
                _ => {
                    let place = self.place(start);
                    let (key, values) =
                        self.read_option(name, item, &section).map_err(|error| error.at(&place))?;
                    section.options.set(key, Written::new(values, format!("{place}: {}", key.name)));
                }
            }
        }
        Ok(section)
    }

    /// Refuses a display option under `[status]`. A line added at the end of the file lands there, and would be
    /// ignored.
    fn refuse_stray_options(&self, item: &Item) -> Result<()> {
        let pages = item.as_array_of_tables().into_iter().flatten().map(|page| page as &dyn TableLike);
        for table in pages.chain(item.as_table_like()) {
            for (name, item) in table.iter() {
                if OptionSpec::find(name).is_some() && !item.is_table_like() {
                    let place = self.place(start_of_key(table, name));
                    refuse!("{place}: '{}' is under [status]; move it above that section", printable(name));
                }
                self.refuse_stray_options(item)?;
            }
        }
        Ok(())
    }

    fn read_displays(&mut self, displays: &dyn TableLike, start: Option<usize>) -> Result<()> {
        for (name, item) in displays.iter() {
            let Some(table) = item.as_table_like() else {
                refuse!(
                    "{}: '{}' needs a display's own section, such as [lcd.front]",
                    self.place(start),
                    printable(name)
                );
            };
            check_name(name).map_err(|error| error.at(printable_path(&self.path)))?;
            let section = self.read_section(table, false)?;
            if self.displays.insert(name.to_lowercase(), section).is_some() {
                refuse!("{}: [lcd.{name}] is given twice", printable_path(&self.path));
            }
        }
        Ok(())
    }

    fn read_option(
        &self,
        name: &str,
        item: &Item,
        section: &Section,
    ) -> Result<(&'static OptionSpec, Vec<OsString>)> {
        let key = OptionSpec::named(name)?;
        let name = key.name;
        if matches!(name, "config" | "lcd") {
            refuse!("'{name}' cannot be set here; give --{name} on the command line");
        }
        if section.options.get(name).is_some() {
            refuse!("'{name}' is given twice");
        }
        let Some(parts) = as_typed(name, item) else { refuse!("'{name}' takes a string, as --{name} does") };
        if key.repeats {
            return Ok((key, parts.into_iter().map(OsString::from).collect()));
        }
        let text = parts.join(",");
        let value = match (name, text.trim()) {
            ("state-dir", path) if !path.starts_with('/') => {
                refuse!(
                    "'{name}' must be a full path, starting with /, so that every command finds the same folder"
                )
            }
            ("rom", path) if is_rom_file(path.as_ref(), self.folder()) => self.folder().join(path).into(),
            (_, text) => text.into(),
        };
        Ok((key, vec![value]))
    }

    /// Where a relative path in this file starts, whichever folder the command runs in.
    fn folder(&self) -> &Path {
        self.path.parent().unwrap_or(Path::new("/"))
    }

    fn line_of(&self, offset: Option<usize>) -> usize {
        1 + self.line_ends.partition_point(|&end| end < offset.unwrap_or(0))
    }

    fn place(&self, offset: Option<usize>) -> String {
        format!("{}, line {}", printable_path(&self.path), self.line_of(offset))
    }
}

/// Limits a display's name to safe characters, because it becomes part of file and unit names.
pub fn check_name(name: &str) -> Result<()> {
    if name.is_empty()
        || name.len() > MAX_NAME
        || !name.chars().all(|c| c.is_alphanumeric() || "-_".contains(c))
    {
        refuse!("the display name '{}' must be 1 to {MAX_NAME} letters, digits, - and _", printable(name));
    }
    Ok(())
}

/// Explains the usual mistakes in a line that is not TOML, such as curly quotes, where the parser's message is unclear.
fn usual_mistake(line: &str) -> Option<String> {
    if line.trim_start().starts_with("```") {
        return Some("delete the Markdown fence that was copied with the config".into());
    }
    // Skip text in straight quotes and in comments, where any character is allowed.
    let mut quote = None;
    for character in line.chars() {
        let code = u32::from(character);
        match (quote, character) {
            (None, '#') => break,
            (None, '"' | '\'') => quote = Some(character),
            (Some(open), _) if open == character => quote = None,
            (None, '“' | '”' | '„' | '‘' | '’' | '‚' | '«' | '»' | '″' | '＂') => {
                return Some(format!("TOML needs a straight quote (\") for the curly quote {character}"));
            }
            (None, '\u{a0}' | '\u{2007}' | '\u{202f}') => {
                return Some(format!("type a plain space for the non-breaking space (U+{code:04X})"));
            }
            (None, '\u{2000}'..='\u{200f}' | '\u{2060}' | '\u{3000}' | '\u{feff}') => {
                return Some(format!("delete the invisible character U+{code:04X}"));
            }
            (None, '\u{2010}'..='\u{2015}' | '\u{2212}') => {
                return Some(format!("type a plain hyphen for the dash {character}"));
            }
            _ => {}
        }
    }
    if quote.is_some() && line.contains(['”', '’']) {
        return Some("a straight quote is closed by a curly quote".into());
    }
    let (name, value) = line.split('#').next()?.split_once('=')?;
    let (name, value) = (name.trim(), value.trim());
    let is_bare_text =
        !value.is_empty() && !value.contains(['"', '\'', '[', '{']) && value.parse::<Value>().is_err();
    is_bare_text.then(|| format!("write {} = \"{}\": text needs quotes", printable(name), printable(value)))
}

fn start_of_key(table: &dyn TableLike, name: &str) -> Option<usize> {
    Some(table.key(name)?.span()?.start)
}

/// The value as a flag would give it, or each part of a list.
fn as_typed(key: &str, item: &Item) -> Option<Vec<String>> {
    let pin = |(name, item): (&str, &Item)| Some(format!("{name}={}", scalar(item.as_value()?)?));
    match (key, item) {
        ("i2c", Item::Value(Value::Integer(address))) => Some(vec![match *address.value() {
            // A bare 20 to 27 is i2cdetect's hex without its `0x`. Pass it on as typed, so that `--i2c` explains the
            // mistake.
            typed @ 20..=27 if item.span().is_some_and(|span| span.len() == 2) => typed.to_string(),
            address => format!("{address:#x}"),
        }]),
        ("pins" | "keys", _) if item.is_table_like() => item.as_table_like()?.iter().map(pin).collect(),
        (_, Item::Value(Value::Array(values))) => values.iter().map(scalar).collect(),
        _ => Some(vec![scalar(item.as_value()?)?]),
    }
}

pub fn scalar(value: &Value) -> Option<String> {
    match value {
        Value::String(text) => Some(text.value().clone()),
        Value::Integer(number) => Some(number.value().to_string()),
        Value::Float(number) => Some(number.value().to_string()),
        Value::Boolean(switch) => Some(switch.value().to_string()),
        _ => None,
    }
}
