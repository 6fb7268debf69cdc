//! Imports between the crate's modules point down only, and so never in a circle.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

/// From the top. A module may import only from the rows below its own.
const LAYERS: &[&[&str]] =
    &[&["fuzzing"], &["cli"], &["pages"], &["linux"], &["driver"], &["text"], &["error"]];

fn depth(module: &str) -> Option<usize> {
    LAYERS.iter().position(|layer| layer.contains(&module))
}

fn src() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("src")
}

fn rust_files(path: &Path) -> Vec<PathBuf> {
    match std::fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| rust_files(&entry.unwrap().path())).collect(),
        Err(_) => Vec::from_iter(path.extension().filter(|it| *it == "rs").map(|_| path.into())),
    }
}

/// Without its comments and its module of tests.
fn product_code(source: &str) -> String {
    let starts_tests = |line: &&str| line.ends_with("mod tests {") || line.ends_with("mod testing {");
    let product = source.lines().take_while(|line| !starts_tests(line));
    let code: Vec<_> = product.filter(|line| !line.trim_start().starts_with("//")).collect();
    code.join("\n")
}

/// The names, `::`, braces and commas of the code.
fn words(source: &str) -> Vec<String> {
    let spaced = ["::", "{", "}", ","]
        .iter()
        .fold(product_code(source), |code, it| code.replace(it, &format!(" {it} ")));
    let is_word = |character: char| character.is_alphanumeric() || "_:{},".contains(character);
    spaced.split(|character| !is_word(character)).filter(|word| !word.is_empty()).map(String::from).collect()
}

/// The names at the crate's root that `source` uses. `nesting` is how many `super`s lead there.
fn root_names(source: &str, nesting: usize) -> BTreeSet<String> {
    let words = words(source);
    let words: Vec<&str> = words.iter().map(String::as_str).collect();
    let mut names = BTreeSet::new();
    for root in [vec!["crate", "::"], ["super", "::"].repeat(nesting)] {
        for rest in (0..words.len()).filter_map(|start| words[start..].strip_prefix(&root[..])) {
            names.extend(first_names(rest).into_iter().map(String::from));
        }
    }
    names
}

/// `a` of `a::b`, or `a` and `c` of `{a::{b, d}, c}`.
fn first_names<'a>(path: &[&'a str]) -> Vec<&'a str> {
    if path[0] != "{" {
        return vec![path[0]];
    }
    let (mut names, mut open) = (Vec::new(), 0);
    for pair in path.windows(2) {
        open += i32::from(pair[0] == "{") - i32::from(pair[0] == "}");
        match pair {
            _ if open == 0 => break,
            ["{" | ",", name] if open == 1 && *name != "}" => names.push(*name),
            _ => {}
        }
    }
    names
}

/// The module that a name at the crate's root is, or that lib.rs takes it from.
fn home(name: &str, lib: &str) -> String {
    let exports = lib.split("pub use ").skip(1).map(|export| words(export.split(';').next().unwrap()));
    let mut homes = exports.filter(|export| export[1..].iter().any(|word| word == name));
    homes.next().filter(|_| depth(name).is_none()).map_or(name.into(), |export| export[0].clone())
}

fn is_test(file: &Path) -> bool {
    file.with_extension("")
        .iter()
        .any(|part| ["tests", "testing"].iter().any(|it| part.to_str().unwrap().ends_with(it)))
}

#[test]
fn imports_point_down() {
    let lib = std::fs::read_to_string(src().join("lib.rs")).unwrap();
    let (mut wrong, mut checked) = (Vec::new(), 0);
    for path in rust_files(&src()) {
        let file = path.strip_prefix(src()).unwrap();
        let module = Path::new(file.iter().next().unwrap()).file_stem().unwrap().to_str().unwrap();
        if ["lib", "main"].contains(&module) || is_test(file) {
            continue;
        }
        let own = depth(module).unwrap_or_else(|| panic!("give the module {module} its place in LAYERS"));
        let nesting = file.iter().count() - usize::from(file.ends_with("mod.rs"));
        for name in root_names(&std::fs::read_to_string(&path).unwrap(), nesting) {
            let other = home(&name, &lib);
            checked += 1;
            if other != module && depth(&other).is_none_or(|depth| depth <= own) {
                wrong.push(format!("src/{} imports {name}, from {other}", file.display()));
            }
        }
    }
    assert!(checked > 100, "only {checked} imports were found");
    assert!(wrong.is_empty(), "these do not point down:\n{}", wrong.join("\n"));
}

#[test]
fn every_form_of_import_is_seen() {
    let source = "use crate::a::X;\nuse crate::{b::{no, never}, c,};\nuse super::super::d;\nuse super::near;\n\
                  // crate::comment\nfn f(it: &crate::E) { $crate::f::g() }\n\
                  #[cfg(test)]\nmod tests {\n use crate::test;\n}";
    assert_eq!(Vec::from_iter(root_names(source, 2)), ["E", "a", "b", "c", "d", "f"]);
    assert_eq!(home("E", "pub use one::D;\npub use two::{E, F};"), "two");
}

/// Rust passes over a file that no `mod` line names, so its code or its tests would never run.
#[test]
fn every_file_is_named_by_a_mod_line() {
    let tests = src().with_file_name("tests");
    let suites = ["cli", "hardware", "library", "released"].map(|suite| tests.join(suite));
    let mut unnamed = Vec::new();
    for file in suites.iter().chain([&src()]).flat_map(|folder| rust_files(folder)) {
        let module =
            if file.ends_with("mod.rs") { file.parent().unwrap().into() } else { file.with_extension("") };
        let (folder, name) = (module.parent().unwrap(), module.file_name().unwrap().to_str().unwrap());
        let parents = ["mod.rs", "lib.rs", "main.rs", "harness.rs"]
            .map(|parent| std::fs::read_to_string(folder.join(parent)));
        let is_named = parents.iter().flatten().any(|parent| parent.contains(&format!("mod {name};")));
        if !is_named && !["lib", "main"].contains(&name) {
            unnamed.push(file);
        }
    }
    assert!(unnamed.is_empty(), "no mod line names {unnamed:?}");
}
