//! Gathers the layers of options from flags, the environment and config files, for one display.

use std::collections::BTreeSet;
use std::ffi::OsStr;
use std::path::PathBuf;

use super::file::{ConfigFile, Section};
use super::given::value;
use super::layer::Environment;
use super::options::{Layer, Scope};
use super::precedence::merge;
use crate::error::{Result, refuse};
use crate::text::printable;

pub const SYSTEM_CONFIG: &str = "/etc/lcdctl/config.toml";
/// The most displays that an error message lists.
const MAX_LISTED: usize = 12;

#[derive(Default)]
pub struct Sources {
    /// The layers of options, weakest first.
    layers: Vec<Layer>,
    pub files: Vec<PathBuf>,
    /// The `[status]` table, with its file.
    pub status: Option<(toml_edit::Item, PathBuf)>,
    pub name: Option<String>,
    pub warnings: Vec<String>,
}

impl Sources {
    pub fn gather(flags: &[(impl AsRef<str>, impl AsRef<OsStr>)], environment: Environment) -> Result<Self> {
        let mut sources = Self::without_files(Layer::of_flags(flags)?, environment);
        sources.read_config(environment)?;
        Ok(sources)
    }

    pub fn without_files(flags: Layer, environment: Environment) -> Self {
        Self { layers: vec![Layer::of_variables(environment), flags], ..Self::default() }
    }

    /// Adds the file that `config` names, or else the system's and the user's. `environment` is used only to find the
    /// user's.
    pub fn read_config(&mut self, environment: Environment) -> Result<()> {
        let paths = match value(&self.options().config)? {
            Some(path) => vec![path],
            None => user_config(environment)
                .into_iter()
                .chain([SYSTEM_CONFIG.into()])
                .filter(|path| path.exists())
                .collect(),
        };
        self.add_files(&paths.iter().map(|path| ConfigFile::read(path)).collect::<Result<Vec<_>>>()?)
    }

    /// The merged options.
    pub fn options(&self) -> Layer {
        merge(&self.layers)
    }

    /// `files` are given strongest first. A display's own section, in any file, wins over the top level of every file.
    pub fn add_files(&mut self, files: &[ConfigFile]) -> Result<()> {
        self.files = files.iter().map(|file| file.path.clone()).collect();
        self.warnings.extend(files.iter().filter_map(|file| file.warning.clone()));
        self.name = self.choose_display(files)?;
        let own: Vec<(&Section, &PathBuf)> = files
            .iter()
            .filter_map(|file| Some((file.displays.get(self.name.as_ref()?)?, &file.path)))
            .collect();
        let tops = files.iter().map(|file| (&file.top, &file.path));
        let mut sections = own.iter().copied().chain(tops);
        self.status = sections.find_map(|(section, path)| Some((section.status.clone()?, path.clone())));

        let mut layers: Vec<Layer> = files.iter().rev().map(|file| file.top.options.clone()).collect();
        // If the section has its own wiring, the top level's wiring belongs to another display.
        if own.iter().any(|(section, _)| section.options.names_a_display()) {
            layers.iter_mut().for_each(|layer| layer.remove_scopes(&Scope::OF_ONE_DISPLAY));
        }
        layers.extend(own.iter().rev().map(|(section, _)| section.options.clone()));
        self.layers.splice(0..0, layers);
        Ok(())
    }

    fn choose_display(&mut self, files: &[ConfigFile]) -> Result<Option<String>> {
        let names: BTreeSet<&str> =
            files.iter().flat_map(|file| file.displays.keys().map(String::as_str)).collect();
        let run = self.options();
        let tops = || files.iter().rev().map(|file| &file.top.options);
        let default = files.iter().find_map(|file| file.default_display.clone());
        let only = if names.len() == 1 { names.first().map(|name| name.to_string()) } else { None };
        let wanted = match value(&run.lcd)? {
            Some(name) => name,
            None if run.names_a_display() => {
                let ignored = if merge(tops()).names_a_display() { default } else { default.or(only) };
                if let (Some(name), false) = (ignored, run.has_wires()) {
                    self.warnings.push(format!(
                        "--sim alone leaves out [lcd.{name}]; `--lcd {name} --sim` previews that display",
                        name = printable(&name)
                    ));
                }
                return Ok(None);
            }
            None => match (default, only) {
                (Some(name), _) => name,
                _ if names.is_empty() || merge(tops().chain(&self.layers)).names_a_display() => {
                    return Ok(None);
                }
                (None, Some(name)) => name,
                (None, None) => {
                    refuse!("the config has several displays; choose with --lcd from {}", listed(&names))
                }
            },
        };
        let name = wanted.trim().to_lowercase();
        if names.is_empty() {
            refuse!("there is no [lcd.{}]: the config names no displays", printable(&name));
        }
        if !names.contains(name.as_str()) {
            refuse!("there is no [lcd.{}] in the config; it has {}", printable(&name), listed(&names));
        }
        Ok(Some(name))
    }
}

fn listed(names: &BTreeSet<&str>) -> String {
    let some = names.iter().copied().take(MAX_LISTED).collect::<Vec<_>>().join(", ");
    match names.len().saturating_sub(MAX_LISTED) {
        0 => some,
        rest => format!("{some} and {rest} more"),
    }
}

pub fn user_config(environment: Environment) -> Option<PathBuf> {
    let folder = |variable| environment(variable).map(PathBuf::from).filter(|path| path.is_absolute());
    Some(
        folder("XDG_CONFIG_HOME")
            .or_else(|| Some(folder("HOME")?.join(".config")))?
            .join("lcdctl/config.toml"),
    )
}
