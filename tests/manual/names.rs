//! Paths, variables, units and links.

use std::fs;
use std::path::Path;
use std::process::Command;
use std::sync::LazyLock;

use crate::binary::{COMMAND, run_in};
use crate::pages::{Page, files_in, read};
use crate::{PROJECT, shell};

const FOLDERS: [&str; 11] = [
    ".ci/",
    ".github/",
    "bench/",
    "docs/",
    "examples/",
    "man/",
    "packaging/",
    "python/",
    "src/",
    "systemd/",
    "tests/",
];

/// The code, which may name a variable that is no display option.
static SOURCE: LazyLock<String> = LazyLock::new(|| {
    let files = ["src", "tests", "packaging", "bench"].into_iter().flat_map(files_in);
    files.filter(|name| !name.ends_with(".md")).map(|name| read(&name)).collect()
});

/// The files of ours on a system: the config, the state folders, and what is installed under either prefix.
static INSTALLED: LazyLock<Vec<String>> = LazyLock::new(|| {
    let root = tempfile::tempdir().unwrap();
    for prefix in ["/usr", "/usr/local"] {
        let mut install = Command::new(format!("{PROJECT}/packaging/install"));
        install.arg(format!("{PROJECT}/README.md")).env("DESTDIR", root.path()).env("PREFIX", prefix);
        assert!(install.status().unwrap().success());
    }
    let root = root.path().to_str().unwrap();
    let mut paths: Vec<String> = files_in(root).iter().map(|path| path[root.len()..].into()).collect();
    paths.push(
        SOURCE
            .split_once(concat!("const SYSTEM_", "CONFIG: &str = \""))
            .unwrap()
            .1
            .split('"')
            .next()
            .unwrap()
            .into(),
    );
    let tmpfiles = read("systemd/lcdctl.tmpfiles");
    paths
        .extend(tmpfiles.lines().filter_map(|line| Some(line.strip_prefix("d ")?.split(' ').next()?.into())));
    // An example may have a file of its own beside the config, such as a password.
    let examples: String = files_in("examples")
        .iter()
        .filter(|name| name.matches('/').count() == 1)
        .map(|name| read(name))
        .collect();
    paths.extend(
        words(&examples)
            .filter(|path| path.starts_with("/etc/lcdctl/") && !path.ends_with(".toml"))
            .map(String::from),
    );
    paths
});

fn words(text: &str) -> impl Iterator<Item = &str> {
    let words = text.split(|c: char| !c.is_ascii_alphanumeric() && !"/~._-@*$".contains(c));
    words.map(|word| word.trim_end_matches('.').trim_start_matches(['$', '@']))
}

pub fn check(page: &Page) -> Vec<String> {
    let spans = page.spans.iter().flatten().filter_map(|span| span.split(' ').next());
    let links = page.prose.split("](").skip(1).filter_map(|rest| rest.split(')').next());
    let wrong = words(&page.text)
        .filter(|word| !is_known(word))
        .chain(spans.filter(|path| !is_in_project(path)))
        .chain(links.filter(|link| !leads_somewhere(page, link)));
    wrong.map(|name| format!("there is no {name}")).collect()
}

/// True also of a word that names nothing of ours.
fn is_known(word: &str) -> bool {
    if let Some(name) = word.strip_prefix("LCDCTL_") {
        let option = name.to_lowercase().replace('_', "-");
        let is_option = COMMAND.get_arguments().any(|arg| arg.is_global_set() && *arg.get_id() == *option);
        let is_whole =
            |(at, _)| !SOURCE[at + word.len()..].starts_with(|c: char| c.is_uppercase() || c == '_');
        return name == "NAME" || is_option || SOURCE.match_indices(word).any(is_whole);
    }
    if let Some(path) = word.strip_prefix("~/").filter(|path| path.contains("lcdctl")) {
        return path.ends_with("bin/lcdctl") || is_read_from_home(path);
    }
    if let Some((_, path)) = word.split_once("/share/doc/lcdctl") {
        return path.is_empty() || Path::new(PROJECT).join(&path[1..]).exists() || SOURCE.contains(path);
    }
    if let Some(path) = word.strip_prefix("/etc/systemd/system/") {
        return is_known(path.split('/').next().unwrap().trim_end_matches(".d"));
    }
    if word.starts_with('/') && word.contains("/lcdctl") && !word.starts_with("//") {
        // What follows a capital or a star is for the reader to fill in.
        let fixed = word.split(|c: char| c.is_uppercase() || c == '*').next().unwrap().trim_end_matches('/');
        let is_start = fixed.ends_with('-');
        let rest_fits = |rest: &str| is_start || rest.is_empty() || rest.starts_with('/');
        return INSTALLED.iter().any(|path| path.strip_prefix(fixed).is_some_and(rest_fits));
    }
    match word.rsplit_once('.') {
        Some((unit, kind @ ("service" | "socket"))) if unit.starts_with("lcdctl") && !unit.contains('*') => {
            let template = unit.split_inclusive('@').next().unwrap();
            ["systemd", "examples"]
                .iter()
                .any(|folder| Path::new(&format!("{PROJECT}/{folder}/{template}.{kind}")).exists())
        }
        _ => true,
    }
}

/// Whether the binary reads a config at this path, or in this folder.
fn is_read_from_home(path: &str) -> bool {
    let home = tempfile::tempdir().unwrap();
    let mut file = home.path().join(path);
    if file.extension().is_none() {
        file.push("config.toml");
    }
    fs::create_dir_all(file.parent().unwrap()).unwrap();
    fs::write(file, "unheard-of = 1").unwrap();
    String::from_utf8_lossy(&run_in(home.path(), &["--sim", "view"]).stderr).contains("unheard-of")
}

fn is_in_project(path: &str) -> bool {
    let is_open = path.contains('*')
        || path.split(['/', '.']).any(|part| part != "README" && shell::is_placeholder(part));
    is_open
        || !FOLDERS.iter().any(|folder| path.starts_with(folder))
        || Path::new(PROJECT).join(path).exists()
}

fn leads_somewhere(page: &Page, link: &str) -> bool {
    if link.contains("://") {
        return true;
    }
    let (path, anchor) = link.split_once('#').unwrap_or((link, ""));
    let here = Path::new(PROJECT).join(&page.name);
    let Ok(file) = if path.is_empty() { here } else { here.with_file_name(path) }.canonicalize() else {
        return false;
    };
    let is_anchor = |heading: &str| {
        let kept = heading.trim_start_matches('#').trim().to_lowercase();
        kept.replace(|c: char| !c.is_alphanumeric() && !" -_".contains(c), "").replace(' ', "-") == anchor
    };
    anchor.is_empty()
        || fs::read_to_string(file).unwrap().lines().filter(|line| line.starts_with('#')).any(is_anchor)
}
