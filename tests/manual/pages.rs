//! Finds the manual's pages, and the code in them.

use std::fs;
use std::path::Path;

use crate::{PROJECT, binary};

pub struct Page {
    /// Its path in the project, or the command that prints it.
    pub name: String,
    pub text: String,
    /// The text outside the blocks.
    pub prose: String,
    pub blocks: Vec<Block>,
    /// The `code` of each paragraph or row of a table.
    pub spans: Vec<Vec<String>>,
}

pub struct Block {
    pub language: String,
    pub code: String,
}

impl Page {
    pub fn of_markdown(name: &str, text: &str) -> Self {
        let (mut prose, mut blocks, mut open) = (String::new(), Vec::new(), None);
        for line in text.lines() {
            match (line.trim_start().strip_prefix("```"), &mut open) {
                (Some(language), None) => {
                    open = Some(Block { language: language.into(), code: String::new() })
                }
                (Some(_), Some(_)) => blocks.extend(open.take()),
                (None, Some(block)) => block.code.extend([line, "\n"]),
                (None, None) => prose.extend([line, "\n"]),
            }
        }
        assert!(open.is_none(), "{name} ends inside a block");
        let spans_of = |paragraph: &str| {
            let code = paragraph.split('`').skip(1).step_by(2);
            code.map(|span| span.replace('\n', " ").replace("\\|", "|")).collect()
        };
        let spans = prose.replace("\n|", "\n\n|").split("\n\n").map(spans_of).collect();
        Self { name: name.into(), text: text.into(), prose, blocks, spans }
    }

    /// An example is a config or commands, and bold text is code.
    fn of_roff(name: &str, roff: &str) -> Self {
        let escapes =
            [("\\-", "-"), ("\\*(Aq", "'"), ("\\(aq", "'"), ("\\(dq", "\""), ("\\&", ""), ("\\e", "\\")];
        let fonts = ["\\fB", "\\fI", "\\fR", "\\fP"].map(|font| (font, ""));
        let plain =
            escapes.iter().chain(&fonts).fold(roff.to_owned(), |text, (from, to)| text.replace(from, to));
        let mut markdown = String::new();
        let mut lines = plain.lines().peekable();
        while let Some(line) = lines.next() {
            markdown += &match line.split_once(' ').unwrap_or((line, "")) {
                (".EX", _) if lines.peek().is_some_and(|first| first.contains("lcdctl ")) => "```sh".into(),
                (".EX", _) => "```toml".into(),
                (".EE", _) => "```".into(),
                (".B", code) => format!("`{code}`"),
                (".\\\"" | ".TP" | ".PP" | ".SH" | ".br", _) => String::new(),
                _ => line.into(),
            };
            markdown.push('\n');
        }
        Self::of_markdown(name, &markdown)
    }

    /// An example is indented, and has two spaces before any words about it.
    fn of_help(name: &str, help: &str) -> Self {
        let mut in_examples = false;
        let mark = |line: &str| match line.strip_prefix("  ") {
            Some(example) if in_examples => format!("```sh\n{}\n```\n", example.split("  ").next().unwrap()),
            _ => {
                in_examples = line.starts_with("Example");
                format!("{line}\n")
            }
        };
        Self::of_markdown(name, &help.lines().map(mark).collect::<String>())
    }
}

/// The files in a folder and below it, in order. A relative path starts at the project.
pub fn files_in(folder: &str) -> Vec<String> {
    let mut files = Vec::new();
    for entry in fs::read_dir(Path::new(PROJECT).join(folder)).unwrap().map(Result::unwrap) {
        let name = format!("{folder}/{}", entry.file_name().to_string_lossy());
        if entry.file_type().unwrap().is_dir() {
            files.extend(files_in(&name));
        } else {
            files.push(name);
        }
    }
    files.sort();
    files
}

pub fn read(name: &str) -> String {
    String::from_utf8_lossy(&fs::read(Path::new(PROJECT).join(name)).expect(name)).into_owned()
}

fn add_help(command: &clap::Command, words: &[&str], pages: &mut Vec<Page>) {
    let words_and_flag = [words, &["--help"]].concat();
    pages.push(Page::of_help(
        &format!("lcdctl {}", words_and_flag.join(" ")),
        &binary::output(&words_and_flag),
    ));
    for inner in command.get_subcommands().filter(|inner| inner.get_name() != "help") {
        add_help(inner, &[words, &[inner.get_name()]].concat(), pages);
    }
}

pub fn all() -> Vec<Page> {
    let names = ["README.md".into(), "packaging/README.md".into()].into_iter().chain(files_in("docs"));
    let mut pages: Vec<_> = names
        .filter(|name| name.ends_with(".md"))
        .map(|name| Page::of_markdown(&name, &read(&name)))
        .collect();
    pages.extend(files_in("man").iter().map(|name| Page::of_roff(name, &read(name))));
    add_help(&binary::COMMAND, &[], &mut pages);
    pages
}

#[test]
fn the_examples_of_each_kind_of_page_are_found() {
    for (name, language) in [
        ("README.md", "sh"),
        ("man/lcdctl.1", "sh"),
        ("man/lcdctl.toml.5", "toml"),
        ("lcdctl glyph set --help", "sh"),
    ] {
        let page = crate::MANUAL.iter().find(|page| page.name == name).expect(name);
        assert!(page.blocks.iter().any(|block| block.language == language), "{name}");
    }
}
