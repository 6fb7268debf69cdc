//! A user's own ROM table: a line for each code, such as `0xB1`, a tab and `U+FF71,U+30A2`.

use std::path::Path;
use std::sync::{Mutex, PoisonError};

use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

use super::tables::Table;
use crate::error::{Result, refuse};
use crate::text::{printable, printable_path, read_file};

/// The characters that one code may be given, which bounds the time to look one up.
const MAX_CHARACTERS: usize = 8;

#[derive(Debug, PartialEq, Eq)]
pub struct OwnTable {
    pub name: String,
    pub table: Table,
    /// Further characters that a code serves as.
    pub aliases: Vec<(char, u8)>,
}

impl OwnTable {
    pub fn read(path: &Path) -> Result<Self> {
        let table = Self::parse(&read_file(path)?.text).map_err(|error| error.at(printable_path(path)))?;
        Ok(Self { name: path.to_string_lossy().into(), ..table })
    }

    /// Codes that are not listed are ASCII from 0x20 to 0x7E, and unused elsewhere.
    pub fn parse(text: &str) -> Result<Self> {
        let ascii = |code: usize| (0x20..0x7f).contains(&code).then_some(char::from(code as u8));
        let mut own = Self { name: String::new(), table: std::array::from_fn(ascii), aliases: Vec::new() };
        let mut listed_at = [None; 256];
        for (number, line) in (1..).zip(text.lines()) {
            let at_line = |error: crate::Error| error.at(format_args!("line {number}"));
            let Some((code, characters)) = parse_line(line).map_err(at_line)? else { continue };
            if let Some(first) = listed_at[usize::from(code)].replace(number) {
                refuse!("line {number}: code {code:#04X} is already on line {first}; list each code once");
            }
            own.assign(code, &characters).map_err(at_line)?;
        }
        if listed_at.iter().all(Option::is_none) {
            refuse!("no codes are listed; write a line for each, such as 0xB1, a tab and U+FF71");
        }
        Ok(own)
    }

    fn assign(&mut self, code: u8, characters: &[char]) -> Result<()> {
        let first = characters.first().copied();
        if code < 0x10 && first.is_some() {
            refuse!("code {code:#04X} is a glyph slot; leave the codes below 0x10 without a character");
        }
        if matches!(code, b' ' | b'0'..=b'9') && first != Some(code.into()) {
            refuse!(
                "code {code:#04X} must be U+{code:04X}: the space and the digits are where ASCII has them"
            );
        }
        self.table[usize::from(code)] = first;
        self.aliases.extend(characters.iter().skip(1).map(|&alias| (alias, code)));
        Ok(())
    }

    /// Keeps the table for the rest of the run. Reading the same one again takes no more memory.
    pub fn keep(self) -> &'static Self {
        static KEPT: Mutex<Vec<&OwnTable>> = Mutex::new(Vec::new());
        let mut kept = KEPT.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(same) = kept.iter().find(|&&other| *other == self) {
            return same;
        }
        let table = Box::leak(Box::new(self));
        kept.push(table);
        table
    }
}

/// `None` for an empty line, a comment, a Markdown fence, Excel's `sep=` line or the heading.
fn parse_line(line: &str) -> Result<Option<(u8, Vec<char>)>> {
    let line = line.trim();
    let (code, rest) = line.split_at(line.find(is_separator).unwrap_or(line.len()));
    let code = code.trim_matches('"');
    let is_remark = ["#", "```", "sep="].iter().any(|start| code.starts_with(start));
    if is_remark || code.eq_ignore_ascii_case("code") || line.chars().all(is_separator) {
        return Ok(None);
    }
    let digits = code.strip_prefix("0x").or(code.strip_prefix("0X"));
    let Some(code) = digits.and_then(|digits| u8::from_str_radix(digits, 16).ok()) else {
        refuse!(
            "'{}' is not a code; start the line with one from 0x00 to 0xFF, or with # for a comment",
            printable(code)
        );
    };
    // With tabs, the second column is known, and whatever it holds has to be understood.
    let column = rest.trim_start_matches(' ').strip_prefix('\t').and_then(|rest| rest.split('\t').next());
    let column = column.or_else(|| typed_characters(rest));
    let column = column.map_or_else(|| leading_code_points(rest), |column| column.replace('"', ""));
    let mut characters = Vec::new();
    for spelling in column.split(',') {
        let sequence = spelling.split_whitespace().map(parse_character).collect::<Result<Vec<_>>>()?;
        // A picture of several characters, such as x̄, stands for none of them.
        if let [character] = sequence[..] {
            characters.push(character);
        }
    }
    if characters.len() > MAX_CHARACTERS {
        refuse!("a code has at most {MAX_CHARACTERS} characters, and this has {}", characters.len());
    }
    Ok(Some((code, characters)))
}

fn is_separator(character: char) -> bool {
    character.is_whitespace() || matches!(character, ',' | ';')
}

/// Without tabs, the second cell if it is no note: it has characters as they are typed, or a number.
fn typed_characters(rest: &str) -> Option<&str> {
    let rest = rest.trim_start();
    let separator = rest.chars().next().filter(|first| matches!(first, ',' | ';'));
    let cells = rest[separator.map_or(0, char::len_utf8)..].trim_start();
    let cell = match cells.strip_prefix('"') {
        Some(quoted) => quoted.split('"').next()?,
        None => {
            cells.split(|next: char| separator.map_or(next.is_whitespace(), |it| it == next)).next()?.trim()
        }
    };
    // Between spaces, the `a` of "a grave accent" is a word.
    let starts_a_note = separator.is_none() && cell.is_ascii() && cell.len() == 1 && cell != cells;
    let is_letter = |text: &str| text.trim().graphemes(true).count() <= 1;
    // A code point without its `U+` is taken so as to be refused.
    let is_number = cell.starts_with("0x")
        || (cell.len() >= 4
            && cell.starts_with(|c: char| c.is_ascii_digit())
            && u32::from_str_radix(cell, 16).is_ok());
    (is_number || (!cell.is_empty() && !starts_a_note && cell.split(',').all(is_letter))).then_some(cell)
}

/// Otherwise the note starts at the first word that is not a code point.
fn leading_code_points(rest: &str) -> String {
    let mut length = 0;
    for piece in rest.split_inclusive(is_separator) {
        let word = piece.trim_matches(is_separator).trim_matches('"');
        if !word.is_empty() && !word.starts_with("U+") && !word.starts_with("u+") {
            break;
        }
        length += piece.len();
    }
    rest[..length].replace(';', ",").replace('"', "")
}

fn parse_character(word: &str) -> Result<char> {
    let character = match word.strip_prefix("U+").or(word.strip_prefix("u+")) {
        Some(digits) => u32::from_str_radix(digits, 16).ok().and_then(char::from_u32),
        // A letter and its accent may be saved apart.
        None => word.parse().or_else(|_| word.nfc().collect::<String>().parse()).ok(),
    };
    match character {
        Some(character) if !character.is_control() => Ok(character),
        _ => refuse!("'{}' is not a visible character; write one such as U+00E9", printable(word)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_table_may_be_saved_with_tabs_spaces_or_commas() {
        let tabs =
            "code\tunicode\tnote\n0x00\t\tslot\n0x5C\t\tnone\n0x80\tU+0416,U+0436\tZh\n0x81\tU+0078 U+0304\n";
        let table = OwnTable::parse(tabs).unwrap();
        assert_eq!(
            [0x41, 0x5c, 0x80, 0x81].map(|code| table.table[code]),
            [Some('A'), None, Some('Ж'), None]
        );
        assert_eq!(table.aliases, [('ж', 0x80)]);
        for other in [
            tabs.replace('\t', "   "),
            tabs.replace('\t', ";"),
            tabs.replace("U+0416,U+0436", "\"U+0416,U+0436\"").replace('\t', ","),
            tabs.replace("U+0416,U+0436", "Ж, ж"),
            format!("```tsv\n{tabs}```"),
            format!("sep=;\n{}", tabs.replace('\t', ";")),
            format!("# mine\n\n{}", tabs.to_uppercase()),
        ] {
            assert_eq!(OwnTable::parse(&other).unwrap(), table, "{other}");
        }
    }

    #[test]
    fn a_character_may_be_typed_as_it_is_with_any_separator() {
        let csv = include_str!("../../../tests/fixtures/rom-comma-letter.csv");
        assert_eq!(OwnTable::parse(csv).unwrap().table[0x81], Some('é'));
        let read = |line| OwnTable::parse(line).map(|own| (own.table[0x7e], own.aliases.len())).unwrap();
        for line in [
            "0x7E;é;acute",
            "0x7E é acute",
            "0x7E, é",
            "0x7E,e\u{301}",
            "\"0x7E\",\"é\",\"a, b\"",
            "0x7E,U+00E9,é",
        ] {
            assert_eq!(read(line), (Some('é'), 0), "{line}");
        }
        for line in ["0x7E,\"Y,y\",note", "0x7E;Y,y;note", "0x7E Y,y note"] {
            assert_eq!(read(line), (Some('Y'), 1), "{line}");
        }
        for line in ["0x7E,,é", "0x7E,blank", "0x7E  a blank", "0x7E # none", "0x7E;5 dots", "0x7E,"] {
            assert_eq!(read(line), (None, 0), "{line}");
        }
    }

    #[test]
    fn a_mistake_is_named_with_its_line() {
        for (text, expected) in [
            ("code\tunicode", "no codes are listed"),
            ("\n0x100\tU+0041", "line 2: '0x100' is not a code"),
            ("0x80\tU+D800", "line 1: 'U+D800' is not a visible character"),
            ("0x80\tU+001B", "'U+001B' is not a visible character"),
            ("0x80\t0416", "'0416' is not a visible character"),
            ("0x80,0416,Zh", "'0416' is not a visible character"),
            ("0x80;0xE9", "'0xE9' is not a visible character"),
            ("0x80\tЖ\n0x80\tЗ", "line 2: code 0x80 is already on line 1"),
            ("0x01\tЖ", "code 0x01 is a glyph slot"),
            ("0x20\tЖ", "code 0x20 must be U+0020"),
            ("0x80\ta,b,c,d,e,f,g,h,i", "at most 8 characters"),
        ] {
            let message = OwnTable::parse(text).unwrap_err().to_string();
            assert!(message.contains(expected), "{message}");
        }
    }

    #[test]
    fn the_same_table_is_kept_once() {
        let keep = || OwnTable::parse("0x80\tЖ").unwrap().keep();
        assert!(std::ptr::eq(keep(), keep()));
    }
}
