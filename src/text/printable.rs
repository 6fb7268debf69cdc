//! Users' text, made fit to quote in a message.

use std::path::Path;

const MAX_CHARS: usize = 60;

/// Spells out controls and invisible characters, and cuts long text. Adds no quotation marks.
pub fn printable(text: &str) -> String {
    let mut out = String::new();
    let mut shown = 0;
    for character in text.chars() {
        if shown >= MAX_CHARS {
            out.push('…');
            break;
        }
        let start = out.len();
        push_visibly(character, &mut out);
        shown += out[start..].chars().count();
    }
    out
}

/// Shortens each part alone, so that a long path keeps its file name.
pub fn printable_path(path: &Path) -> String {
    path.to_string_lossy().split('/').map(printable).collect::<Vec<_>>().join("/")
}

/// One whole line of a message, with whatever could steer a terminal spelled out.
#[cfg(feature = "cli")]
pub fn harmless(line: &str) -> String {
    let mut out = String::new();
    line.chars().for_each(|character| push_visibly(character, &mut out));
    out
}

fn push_visibly(character: char, out: &mut String) {
    match character {
        '\n' | '\r' | '\t' => out.extend(character.escape_default()),
        _ if character.is_ascii_control() => out.push_str(&format!("\\x{:02x}", u32::from(character))),
        _ if character.is_control() || is_invisible(character) => out.extend(character.escape_unicode()),
        _ => out.push(character),
    }
}

/// Soft hyphen, zero-width characters, line separators and changes of writing direction.
fn is_invisible(character: char) -> bool {
    matches!(u32::from(character), 0xad | 0x61c | 0x200b..=0x200f | 0x2028..=0x202e | 0x2060..=0x206f | 0xfeff)
}

#[cfg(all(test, feature = "cli"))]
mod tests {
    use super::*;

    #[test]
    fn ordinary_text_is_unchanged() {
        assert_eq!(printable(r#"21°C "ガス" a\b"#), r#"21°C "ガス" a\b"#);
    }

    #[test]
    fn controls_become_visible() {
        assert_eq!(printable("\x1b[2J\n\0\u{9b}\u{202e}"), r"\x1b[2J\n\x00\u{9b}\u{202e}");
    }

    #[test]
    fn a_whole_message_is_spelled_out_but_not_cut() {
        assert_eq!(harmless(&"a\u{2067}".repeat(50)), r"a\u{2067}".repeat(50));
    }

    #[test]
    fn long_text_is_cut() {
        assert_eq!(printable(&"é".repeat(60)), "é".repeat(60));
        assert_eq!(printable(&"é".repeat(61)), "é".repeat(60) + "…");
        assert_eq!(printable(&"\0".repeat(61)), r"\x00".repeat(15) + "…");
    }
}
