//! The tips under a usage error. clap suggests whatever is spelled most alike, which is often wrong.

use clap::builder::StyledStr;
use clap::error::{ContextKind, ContextValue, Error};

use crate::text::normalise;

/// Words that people try as commands, and the command that each means.
const SYNONYMS: [(&[&str], &str); 4] = [
    (&["text", "write", "echo", "say", "message", "msg"], "`lcdctl show TEXT` shows text"),
    (&["reset", "restart"], "`lcdctl init` resets the display"),
    (&["cls", "erase"], "`lcdctl clear` empties the screen"),
    (&["on", "off", "light"], "`lcdctl backlight on` and `lcdctl display on` switch those on, and `off` off"),
];

/// Keeps clap's suggestions only where the word is a typo, and adds our own for the usual wrong guesses.
pub fn correct(mut error: Error, words: &[String]) -> Error {
    let text = |kind| error.get(kind).map(ToString::to_string).unwrap_or_default();
    let (command, flag, value) = (
        text(ContextKind::InvalidSubcommand),
        text(ContextKind::InvalidArg),
        text(ContextKind::InvalidValue),
    );
    let mut is_misspelt = false;
    for (kind, typed) in [
        (ContextKind::SuggestedSubcommand, &command),
        (ContextKind::SuggestedArg, &flag),
        (ContextKind::SuggestedValue, &value),
    ] {
        let mut alike = match error.remove(kind) {
            Some(ContextValue::Strings(alike)) => alike,
            Some(ContextValue::String(alike)) => vec![alike],
            _ => Vec::new(),
        };
        alike.retain(|known| is_typo(typed, known));
        if let Some(best) = alike.pop() {
            error.insert(kind, ContextValue::String(best));
            is_misspelt = true;
        }
    }
    let has = |word: &str| words.iter().any(|it| it == word);
    let synonym = SYNONYMS.iter().find(|(tried, _)| tried.contains(&normalise(&command).as_str()));
    let tip = match (synonym, flag.as_str(), normalise(&value).as_str()) {
        _ if has("glyph") => None,
        (Some((_, tip)), ..) => Some(tip.to_string()),
        _ if !command.is_empty() && !is_misspelt => {
            Some("to show this as text, put `show` in front of it".into())
        }
        (_, "--center" | "--centre" | "--left" | "--right", _) if has("line") || has("show") => {
            Some(format!("use --align {}", &flag[2..]))
        }
        (.., state @ ("on" | "off")) if has("cursor") => {
            Some(format!("use `lcdctl display --cursor {state}`"))
        }
        _ => None,
    };
    if let Some(tip) = tip {
        error.remove(ContextKind::SuggestedSubcommand);
        error.insert(ContextKind::Suggested, ContextValue::StyledStrs(vec![StyledStr::from(tip)]));
    }
    error
}

/// One slip in every four letters, or the start of the right word.
fn is_typo(typed: &str, known: &str) -> bool {
    let [typed, known] = [typed, known].map(|word| normalise(word.trim_start_matches('-')));
    strsim::damerau_levenshtein(&typed, &known) <= (known.len() / 4).max(1) || known.starts_with(&typed)
}

#[cfg(test)]
mod tests {
    use crate::cli::{args, argv};

    #[test]
    fn a_tip_is_right_or_absent() {
        for (line, tip) in [
            ("Hello", Some("put `show` in front")),
            ("text hi", Some("lcdctl show TEXT")),
            ("reset", Some("lcdctl init")),
            ("cursor off", Some("lcdctl display --cursor off")),
            ("show hi --center", Some("--align center")),
            ("pirnt hi", Some("'print'")),
            ("back on", Some("'backlight'")),
            ("line 0 hi --algin right", Some("'--align'")),
            ("line 0 hi --align rihgt", Some("'right'")),
            ("print hi --center", None),
            ("scroll 0 hi --align right", None),
            ("glyph reset", None),
        ] {
            let words = argv::mark_text(shlex::split(&format!("lcdctl {line}")).unwrap());
            let message = args::parse(&words).err().unwrap().to_string();
            // How to pass a flag as text is always true.
            let tips: Vec<_> =
                message.lines().filter(|it| it.contains("tip:") && !it.contains("as a value")).collect();
            assert_eq!(tips.len(), usize::from(tip.is_some()), "{message}");
            assert!(tips.iter().zip(tip).all(|(said, tip)| said.contains(tip)), "{message}");
        }
    }
}
