//! No two files import each other. A name counts as imported from the file that defines it, however it is re-exported.

use std::collections::{BTreeMap, BTreeSet};

use crate::{is_test, product_code, rust_files, src};

type ModulePath = Vec<String>;

#[derive(Default)]
struct Module {
    imports: Vec<ModulePath>,
    /// What each name that it imports or re-exports stands for.
    names: BTreeMap<String, ModulePath>,
}

/// The paths of a `use` tree such as `a::{b, c::{self, d as e}}`, each with the name that it gets.
fn expand(tree: &str) -> Vec<(String, ModulePath)> {
    let Some((prefix, rest)) = tree.split_once('{') else {
        let (path, alias) = tree.split_once(" as ").unwrap_or((tree, ""));
        let mut path: ModulePath = path.split("::").map(|name| name.trim().into()).collect();
        if path.last().is_some_and(|name| name == "self") {
            path.pop();
        }
        let name =
            if alias.is_empty() { path.last().cloned().unwrap_or_default() } else { alias.trim().into() };
        return vec![(name, path)];
    };
    let mut open = 0;
    let is_separator = |character| {
        open += i32::from(character == '{') - i32::from(character == '}');
        character == ',' && open == 0
    };
    let branches = rest.trim_end().strip_suffix('}').unwrap().split(is_separator);
    branches
        .filter(|branch| !branch.trim().is_empty())
        .flat_map(|branch| expand(&format!("{prefix}{branch}")))
        .collect()
}

fn parse(source: &str) -> Module {
    let (mut module, code) = (Module::default(), format!("\n{}", product_code(source)));
    for start in ["\nuse ", "\npub use ", "\npub(crate) use ", "\npub(super) use "] {
        for (name, path) in code.split(start).skip(1).flat_map(|rest| expand(rest.split(';').next().unwrap()))
        {
            if start == "\nuse " {
                module.imports.push(path.clone());
            }
            module.names.insert(name, path);
        }
    }
    module
}

/// The module that defines what `path` means in the module `from`. `None` if it is another crate's.
fn home(modules: &BTreeMap<ModulePath, Module>, from: &[String], path: &[String]) -> Option<ModulePath> {
    let mut at = from.to_vec();
    for (index, name) in path.iter().enumerate() {
        let child = [&at[..], std::slice::from_ref(name)].concat();
        match name.as_str() {
            "crate" => at.clear(),
            "super" => drop(at.pop()),
            "self" => {}
            _ if modules.contains_key(&child) => at = child,
            _ if index == 0 => return None,
            _ => {
                let Some(origin) = modules[&at].names.get(name) else { break };
                return home(modules, &at, &[origin, &path[index + 1..]].concat());
            }
        }
    }
    Some(at)
}

fn circles(modules: &BTreeMap<ModulePath, Module>) -> Vec<String> {
    let mut imports = BTreeSet::new();
    for (from, module) in modules {
        imports.extend(
            module.imports.iter().filter_map(|path| Some((from.clone(), home(modules, from, path)?))),
        );
    }
    let mutual =
        imports.iter().filter(|(from, to)| from < to && imports.contains(&(to.clone(), from.clone())));
    mutual.map(|(one, other)| format!("{} and {}", one.join("::"), other.join("::"))).collect()
}

#[test]
fn no_two_files_import_each_other() {
    let mut modules = BTreeMap::new();
    for path in rust_files(&src()) {
        let file = path.strip_prefix(src()).unwrap().with_extension("");
        let mut name: ModulePath = file.iter().map(|part| part.to_str().unwrap().into()).collect();
        name.retain(|part| part != "mod" && part != "lib");
        if !is_test(&file) {
            modules.insert(name, parse(&std::fs::read_to_string(&path).unwrap()));
        }
    }
    let circles = circles(&modules);
    assert!(circles.is_empty(), "these import each other:\n{}", circles.join("\n"));
}

#[test]
fn a_circle_is_seen_through_a_re_export() {
    let files = [
        (vec![], "pub use a::{b::B as Renamed, c::C};"),
        (vec!["a"], "use self::b::B;"),
        (vec!["a", "b"], "use std::fmt;\nuse crate::C;"),
        (vec!["a", "c"], "use super::super::{\n    Renamed,\n};"),
    ];
    let modules = files.map(|(name, source)| (name.into_iter().map(String::from).collect(), parse(source)));
    assert_eq!(circles(&modules.into()), ["a::b and a::c"]);
}
