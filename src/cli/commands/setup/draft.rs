//! The config file that `setup` is about to write. Test pictures use its settings, so what is tried is what is saved.

use std::ffi::{OsStr, OsString};
use std::fs;
use std::io::{self, Write};
use std::os::unix::fs::{MetadataExt, PermissionsExt, fchown};
use std::path::{Path, PathBuf};

use toml_edit::{Array, DocumentMut, Item, Table, value};

use crate::error::{Error, Result, refuse};
use crate::linux::settings::{
    ConfigFile, Layer, OPTIONS, OptionSpec, SYSTEM_CONFIG, Scope, Settings, Sources, Supply, Written,
    check_name, environment, is_rom_file, merge, parse_switch, user_config,
};
use crate::text::{normalise, read_file};

const HEADER: &str =
    "# lcdctl's config. Every display option of `lcdctl --help` works here; see `man 5 lcdctl.toml`.\n";

pub struct Draft {
    path: PathBuf,
    name: Option<String>,
    existing: DocumentMut,
    /// The options that the file has for this display now.
    old: Layer,
    /// The options from the flags and the environment.
    given: Layer,
    /// `given`, with the user's answers applied.
    answers: Layer,
}

impl Draft {
    pub fn open(flags: &[(impl AsRef<str>, impl AsRef<OsStr>)]) -> Result<Self> {
        let mut given = Sources::without_files(Layer::of_flags(flags)?, &environment).options();
        // Make the path absolute, because in the file a relative path starts from the file's folder.
        let rom_file = given.get("rom").map(Written::raw).filter(|rom| is_rom_file(rom, Path::new("")));
        if let Some(Ok(full)) = rom_file.map(std::path::absolute) {
            given.extend(Layer::of_flags(&[("rom", full)])?);
        }
        let name = given.get("lcd").map(|name| name.text().to_lowercase());
        name.as_deref().map(check_name).transpose()?;
        // Use the user's own file if there is one, because it would override the system's file, which the service
        // reads.
        let own =
            user_config(&environment).filter(|path| path.exists() || !rustix::process::geteuid().is_root());
        let chosen = given.get("config").map(|config| config.raw().into());
        let path: PathBuf = chosen.or(own).unwrap_or(SYSTEM_CONFIG.into());
        let text = if path.exists() { read_file(&path)?.text } else { String::new() };
        let mut file = ConfigFile::parse(&path, &text)?;
        let old = match &name {
            Some(name) => file.displays.remove(name).unwrap_or_default(),
            None => file.top,
        };
        let existing = text.parse().map_err(|error| Error::input(format!("{}: {error}", path.display())))?;
        Ok(Self { path, name, existing, old: old.options, answers: given.clone(), given })
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// The start of a command for this display, such as `lcdctl --lcd rack`.
    pub fn invocation(&self) -> String {
        let config = self.given.config.is_some().then(|| format!(" --config {}", self.path.display()));
        let name = self.name.as_ref().map(|name| format!(" --lcd {name}"));
        format!("lcdctl{}{}", config.unwrap_or_default(), name.unwrap_or_default())
    }

    pub fn is_wired(&self) -> bool {
        self.answers.names_a_display() || self.answers.native_model().is_some()
    }

    /// Whether the options or a module's preset already give this key.
    pub fn is_known(&self, key: &str) -> bool {
        self.given.get(key).is_some() || self.answers.module_preset().is_some()
    }

    /// The notice about the supply voltage, if the preset needs a particular one.
    pub fn supply_notice(&self) -> Option<String> {
        let preset = self.answers.module_preset()?;
        let danger = if preset.supply == Supply::Only3v3 { "; 5 V can destroy it" } else { "" };
        Some(format!("The supply of {} is {}{danger}.", preset.name, preset.supply))
    }

    pub fn set(&mut self, key: &str, text: &str) -> Result<()> {
        self.answers.extend(Layer::of_flags(&[(key, text)])?);
        Ok(())
    }

    /// Replaces the wiring, and drops the options that belonged to the old one.
    pub fn rewire(&mut self, wiring: &[(&str, String)]) -> Result<()> {
        if self.is_wired() {
            self.answers.remove_scopes(&Scope::OF_ONE_DISPLAY);
        }
        if self.answers.native_model().is_some() {
            self.answers.controller = None;
        }
        self.answers.extend(Layer::of_flags(wiring)?);
        Ok(())
    }

    pub fn settings(&self) -> Result<Settings> {
        self.resolve(&[])
    }

    /// The settings for the largest panel that the controllers can drive.
    pub fn settings_at_full_size(&self) -> Result<Settings> {
        let two = self.resolve(&[("size", "40x2"), ("row-offsets", "0,0x40")]);
        two.or_else(|error| {
            self.resolve(&[("size", "40x4"), ("row-offsets", "0,0x40,0,0x40")]).or(Err(error))
        })
    }

    fn resolve(&self, overrides: &[(&str, &str)]) -> Result<Settings> {
        // The answers are also passed as flags, so that an error does not point to a line that is not in the file yet.
        let mut flags = self.answers.clone();
        flags.extend(Layer::of_flags(overrides)?);
        let mut sources = Sources::without_files(flags, &|_| None);
        sources.add_files(&[ConfigFile::parse(&self.path, &self.text()?)?])?;
        Settings::resolve(&sources)
    }

    fn answer(&self, key: &OptionSpec) -> Option<&Written> {
        if key.scope == Scope::Run { None } else { self.answers.get(key.name) }
    }

    fn is_unchanged(&self, key: &OptionSpec) -> bool {
        match (self.old.get(key.name), self.answer(key)) {
            (Some(old), Some(new)) if key.value.is_none() => {
                parse_switch(&old.text()) == parse_switch(&new.text())
            }
            (old, new) => old.map(|given| &given.values) == new.map(|given| &given.values),
        }
    }

    /// The file's keys that the answers replace. The answers are a whole wiring, so every old wiring key goes.
    fn outdated(&self) -> Vec<&'static OptionSpec> {
        let rewired = OPTIONS.iter().any(|key| key.scope == Scope::Wiring && !self.is_unchanged(key));
        let merged = merge([&self.old, &self.answers]);
        let goes = |key: &&OptionSpec| match (self.old.get(key.name), self.answer(key)) {
            (None, _) => false,
            (Some(_), Some(_)) => !self.is_unchanged(key),
            (Some(_), None) if Scope::OF_ONE_DISPLAY.contains(&key.scope) => rewired,
            (Some(_), None) => {
                matches!(key.scope, Scope::Panel | Scope::Bus) && merged.get(key.name).is_none()
            }
        };
        OPTIONS.iter().filter(goes).collect()
    }

    /// The existing file with the answers put in. Replaced lines stay as comments.
    fn text(&self) -> Result<String> {
        let mut document = self.existing.clone();
        let table = match &self.name {
            None => document.as_table_mut(),
            Some(name) => {
                let displays = child(document.as_table_mut(), "lcd")?;
                displays.set_implicit(true);
                child(displays, name)?
            }
        };
        let mut replaced: String = self.outdated().into_iter().map(|key| comment_out(table, key)).collect();
        for key in OPTIONS.iter().filter(|key| !self.is_unchanged(key)) {
            let Some(answer) = self.answer(key) else { continue };
            table.insert(key.name, item(key, answer)?);
            if let Some(mut name) = table.key_mut(key.name) {
                let comments = format!("{}\n# {}\n", std::mem::take(&mut replaced), key.help);
                name.leaf_decor_mut().set_prefix(comments);
            }
        }
        let header = if self.existing.to_string().trim().is_empty() { HEADER } else { "" };
        Ok(format!("{header}{document}{replaced}"))
    }

    pub fn save(&self) -> Result<()> {
        let path = self.path.canonicalize().unwrap_or_else(|_| self.path.clone());
        replace_file(&path, &self.text()?).map_err(|error| {
            Error::device(format!("cannot write {}: {error}", path.display())).with_io(error)
        })
    }
}

fn item(key: &OptionSpec, answer: &Written) -> Result<Item> {
    let text = |value: &OsString| match value.to_str() {
        Some(text) => Ok(text.to_owned()),
        None => refuse!("{}: a config file can hold only paths that are UTF-8", answer.origin),
    };
    Ok(match &answer.values[..] {
        _ if key.value.is_none() => {
            value(parse_switch(&answer.text()).map_err(|error| error.at(&answer.origin))?)
        }
        [only] => value(text(only)?),
        several => value(several.iter().map(text).collect::<Result<Array>>()?),
    })
}

/// Takes the key out of the table, and returns its lines as comments.
fn comment_out(table: &mut Table, key: &OptionSpec) -> String {
    let spelling = table.iter().map(|(name, _)| name.to_owned()).find(|name| normalise(name) == key.name);
    let Some((name, item)) = spelling.and_then(|name| table.remove_entry(&name)) else {
        return String::new();
    };
    let mut was = DocumentMut::new();
    was.insert_formatted(&name, item);
    let commented = |line: &str| {
        if line.starts_with('#') || line.is_empty() {
            format!("{line}\n")
        } else {
            format!("# was: {line}\n")
        }
    };
    was.to_string().lines().map(str::trim).map(commented).collect()
}

fn child<'a>(parent: &'a mut Table, wanted: &str) -> Result<&'a mut Table> {
    let name = parent
        .iter()
        .map(|(name, _)| name)
        .find(|name| name.to_lowercase() == wanted)
        .unwrap_or(wanted)
        .to_owned();
    let item = parent.entry(&name).or_insert(toml_edit::table());
    *item = std::mem::take(item).into_table().map_or_else(|other| other, Item::Table);
    item.as_table_mut().ok_or_else(|| Error::input(format!("'{name}' in the config is not a section")))
}

/// Replaces the file whole or not at all, keeping its owner and permissions.
fn replace_file(path: &Path, text: &str) -> io::Result<()> {
    let draft = path.with_extension(format!("new-{}", std::process::id()));
    let write = || {
        let old = path.metadata().ok();
        if old.as_ref().is_some_and(|old| !old.is_file()) {
            return Err(io::Error::other("it is not a plain file"));
        }
        path.parent().map_or(Ok(()), fs::create_dir_all)?;
        let mut file = fs::File::create_new(&draft)?;
        file.set_permissions(fs::Permissions::from_mode(
            old.as_ref().map_or(0o644, |old| old.mode() & 0o777),
        ))?;
        // Keep the old owner. This only works for root, and only root needs it.
        let _ = fchown(&file, old.as_ref().map(MetadataExt::uid), old.as_ref().map(MetadataExt::gid));
        file.write_all(text.as_bytes())?;
        file.sync_all()?;
        fs::rename(&draft, path)
    };
    write().inspect_err(|_| drop(fs::remove_file(&draft)))
}
