//! Command lines, synopses, and flags that are named alone.

use clap::error::ErrorKind;
use clap::{Arg, ArgMatches, Command};

use crate::binary::{COMMAND, accepts_options, accepts_status};
use crate::pages::Page;
use crate::shell::{self, EXPANSION, is_placeholder};

/// Flags of other programs that a page names without showing them in a command.
const OTHERS_FLAGS: [&str; 3] = ["--cafile", "--device", "--group-add"];

/// These need a file, a section or wiring that only the reader has.
const READERS_OWN: [&str; 4] = ["config", "lcd", "no-sim", "state-dir"];

/// In these commands, `lcdctl` is a package, a user or a folder.
const NOT_LAUNCHERS: [&str; 10] =
    ["apt", "apt-get", "cargo", "pip", "usermod", "man", "cd", "id", "import", "from"];
/// After these options, `lcdctl` is a user or a group.
const OWNER_OPTIONS: [&str; 4] = ["-u", "-g", "-o", "-G"];

pub fn check(page: &Page) -> Vec<String> {
    let mut errors = Vec::new();
    let mut others_flags = OTHERS_FLAGS.map(String::from).to_vec();
    let mut note = |text: &str, result: Result<(), String>| {
        errors
            .extend(result.err().map(|why| format!("`{text}`: {}", why.lines().next().unwrap_or_default())));
    };
    for block in &page.blocks {
        let script = match block.language.as_str() {
            "sh" | "bash" | "crontab" => block.code.clone(),
            "console" => {
                block.code.lines().filter_map(|line| line.strip_prefix("$ ")).collect::<Vec<_>>().join("\n")
            }
            _ => block.code.lines().filter_map(command_in_line).collect::<Vec<_>>().join("\n"),
        };
        others_flags.extend(flags_in(&block.code).map(String::from));
        for words in shell::commands(&script).iter().filter_map(|words| arguments(words)) {
            note(&words.join(" "), check_line(words, matches!(block.language.as_str(), "sh" | "bash"), &[]));
        }
    }
    for paragraph in &page.spans {
        for span in paragraph {
            let commands = shell::commands(span.strip_prefix("ExecStart=").unwrap_or(span));
            let ours: Vec<_> = commands.iter().filter_map(|words| arguments(words)).collect();
            let words: Vec<_> = span.split(' ').map(String::from).collect();
            if span.starts_with("--") {
                note(span, check_option(&words, paragraph));
            } else if COMMAND.find_subcommand(&words[0]).is_some() {
                note(span, check_names(&words));
            } else if ours.is_empty() {
                others_flags.extend(flags_in(span).map(String::from));
            }
            ours.iter().for_each(|words| note(span, check_line(words, false, paragraph)));
        }
    }
    let unknown = |flag: &&str| !has_flag(&COMMAND, flag) && !others_flags.iter().any(|other| other == flag);
    for flag in flags_in(&page.prose).filter(unknown) {
        note(
            flag,
            Err("no command has this flag; if it is another program's, add it to OTHERS_FLAGS".into()),
        );
    }
    errors
}

/// A synopsis, or a unit's command.
fn command_in_line(line: &str) -> Option<&str> {
    line.strip_prefix("ExecStart=")
        .or(line.starts_with("lcdctl ").then_some(line))
        .filter(|line| !line.contains(" = "))
}

/// What follows `lcdctl`, where that is run.
fn arguments(words: &[String]) -> Option<&[String]> {
    let is_ours = |word: &str| word == "lcdctl" || word.ends_with("bin/lcdctl") && !word.contains(':');
    let is_owner = |at: usize| at > 0 && OWNER_OPTIONS.contains(&words[at - 1].as_str());
    let at = (0..words.len()).find(|&at| is_ours(&words[at]) && !is_owner(at))?;
    let is_run = !words[..at].iter().any(|word| NOT_LAUNCHERS.contains(&word.as_str()));
    Some(&words[at + 1..]).filter(|rest| is_run && !rest.is_empty())
}

fn flags_in(text: &str) -> impl Iterator<Item = &str> {
    let words = text.split(|c: char| !c.is_ascii_alphanumeric() && c != '-');
    words.filter(|word| word.strip_prefix("--").is_some_and(|name| name.starts_with(char::is_lowercase)))
}

fn own_flag<'a>(command: &'a Command, flag: &str) -> Option<&'a Arg> {
    command
        .get_arguments()
        .find(|arg| arg.get_long().is_some_and(|long| Some(long) == flag.strip_prefix("--")))
}

fn has_flag(command: &Command, flag: &str) -> bool {
    own_flag(command, flag).is_some() || command.get_subcommands().any(|inner| has_flag(inner, flag))
}

/// Whether a word is for the shell or the reader to fill in.
fn is_open(word: &str) -> bool {
    is_placeholder(word) || word.contains([EXPANSION, '[']) || word.contains("...")
}

/// Each flag must be one of the command that is named.
fn check_names(words: &[String]) -> Result<(), String> {
    let command =
        words.iter().fold(&*COMMAND, |command, word| command.find_subcommand(word).unwrap_or(command));
    let own: Vec<_> = words.iter().take_while(|word| *word != "--").map(String::as_str).collect();
    match flags_in(&own.join(" ")).find(|flag| !has_flag(command, flag)) {
        Some(flag) => Err(format!("{} has no {flag}", command.get_name())),
        None => Ok(()),
    }
}

/// A display option with its value must work alone, or with another that is given in the same paragraph.
fn check_option(words: &[String], paragraph: &[String]) -> Result<(), String> {
    if words.len() == 1 || !own_flag(&COMMAND, &words[0]).is_some_and(Arg::is_global_set) {
        return Ok(());
    }
    let is_whole = words.iter().any(|word| COMMAND.find_subcommand(word).is_some());
    let view = (!is_whole).then(|| "view".to_owned());
    check_line(&words.iter().cloned().chain(view).collect::<Vec<_>>(), false, paragraph)
}

/// In the text, a command may be named without the arguments that it needs.
fn check_line(words: &[String], must_be_whole: bool, paragraph: &[String]) -> Result<(), String> {
    // clap alone would take text such as -5°C for a flag.
    let is_text = |word: &str| word.starts_with('-') && word[1..].starts_with(|c: char| c.is_ascii_digit());
    let plain = words.iter().map(|word| if is_text(word) { &word[1..] } else { word });
    let error = match COMMAND.clone().try_get_matches_from(["lcdctl"].into_iter().chain(plain)) {
        Ok(matches) => return check_values(&matches, paragraph),
        Err(error) => error,
    };
    match error.kind() {
        ErrorKind::DisplayHelp | ErrorKind::DisplayVersion => Ok(()),
        ErrorKind::MissingRequiredArgument
        | ErrorKind::MissingSubcommand
        | ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand
            if !must_be_whole =>
        {
            Ok(())
        }
        ErrorKind::InvalidValue
            if !must_be_whole && words.last().is_some_and(|word| word.starts_with("--")) =>
        {
            check_names(words)
        }
        // The helper process is left out of the public commands.
        ErrorKind::InvalidSubcommand if words == ["repaint"] => Ok(()),
        ErrorKind::InvalidSubcommand if !words.iter().take(2).any(|word| is_open(word)) => {
            Err(error.to_string())
        }
        _ if words.iter().any(|word| is_open(word)) => check_names(words),
        _ => Err(error.to_string()),
    }
}

/// clap takes any text for a display option or a template, so the binary is asked.
fn check_values(matches: &ArgMatches, paragraph: &[String]) -> Result<(), String> {
    let values = |matches: &ArgMatches, name: &str| -> Vec<String> {
        matches.get_raw(name).into_iter().flatten().map(|value| value.to_string_lossy().into()).collect()
    };
    let mut options = Vec::new();
    for option in COMMAND.get_arguments().filter(|arg| arg.is_global_set()) {
        let name = option.get_id().as_str();
        for value in values(matches, name).iter().filter(|_| !READERS_OWN.contains(&name)) {
            if is_open(value) {
                return Ok(());
            }
            let takes_value =
                option.get_action().takes_values() && option.get_num_args().unwrap().takes_values();
            options.push(if takes_value { format!("--{name}={value}") } else { format!("--{name}") });
        }
    }
    let options: Vec<_> = options.iter().map(String::as_str).collect();
    if !options.is_empty() {
        let with_other = |other: &String| {
            let words: Vec<_> = other.split(' ').chain(options.iter().copied()).collect();
            other.starts_with("--") && other.contains(' ') && accepts_options("", &words).is_ok()
        };
        accepts_options("", &options)
            .or_else(|why| if paragraph.iter().any(with_other) { Ok(()) } else { Err(why) })?;
    }
    let templates =
        matches.subcommand_matches("status").map(|status| values(status, "lines")).unwrap_or_default();
    // A command is defined in the reader's config.
    let templates: Vec<_> =
        templates.iter().map(String::as_str).filter(|text| !text.contains("{command:")).collect();
    if templates.is_empty() { Ok(()) } else { accepts_status("", &[], &templates) }
}
