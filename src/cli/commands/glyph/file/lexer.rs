//! Source code to tokens, without its comments. Knows only what the languages have in common.

use super::list::{Item, Value};

/// Languages differ in what `;`, `'` and `//` mean.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Dialect {
    C,
    Python,
    Assembler,
    Basic,
}

impl Dialect {
    /// Python or C, whose rules also serve for most other languages with brackets.
    pub fn of_code(source: &str) -> Self {
        let is_python = |line: &str| {
            ["def ", "import ", "from "].iter().any(|start| line.starts_with(start))
                && !line.contains([';', '"', '\''])
        };
        if source.lines().any(is_python) { Self::Python } else { Self::C }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A name or a number.
    Word,
    /// What lies between quotation marks.
    Quoted,
    Symbol(char),
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub line: usize,
    /// The source from this token on, so that an error can quote several tokens as they were written.
    rest: &'a str,
}

impl<'a> Token<'a> {
    pub fn is(&self, symbol: char) -> bool {
        self.kind == Kind::Symbol(symbol)
    }

    pub fn is_any_word(&self, words: &[&str]) -> bool {
        self.kind == Kind::Word && words.iter().any(|word| self.text.eq_ignore_ascii_case(word))
    }

    /// The token as a name, without the dot of `self.heart`. It is truncated, because each list keeps a copy.
    pub fn name(&self) -> Option<&'a str> {
        let name = self.text.strip_prefix(['.', '&', '$']).unwrap_or(self.text);
        let end = name.char_indices().nth(64).map_or(name.len(), |(offset, _)| offset);
        let is_name = self.kind == Kind::Quoted || name.starts_with(|c: char| c.is_alphabetic() || c == '_');
        is_name.then(|| &name[..end])
    }

    pub fn item(&self) -> Item<'a> {
        match self.kind {
            // In C, '1' is a character and not the number.
            Kind::Quoted if self.text.len() == 1 && self.rest[1..].starts_with('\'') => {
                Item { text: self.text, line: self.line, value: Value::Unreadable }
            }
            Kind::Quoted => Item::dots_or_number(self.text, self.line),
            _ => Item::number(self.text, self.line),
        }
    }
}

/// The values between two commas: each token if all are values, or else one unreadable expression.
pub fn element_items<'a>(tokens: &[Token<'a>]) -> Vec<Item<'a>> {
    let items: Vec<Item> = tokens.iter().map(Token::item).collect();
    match tokens {
        [first, .., last] if items.iter().any(|item| item.value == Value::Unreadable) => {
            let text = &first.rest[..first.rest.len() - last.rest.len() + last.text.len()];
            vec![Item { text, line: first.line, value: Value::Unreadable }]
        }
        _ => items,
    }
}

pub fn lines<'t, 'a>(tokens: &'t [Token<'a>]) -> impl Iterator<Item = &'t [Token<'a>]> {
    tokens.chunk_by(|a, b| a.line == b.line)
}

pub fn tokenize(source: &str, dialect: Dialect) -> Vec<Token<'_>> {
    let mut tokens = Vec::new();
    let (mut rest, mut line) = (source, 1);
    while let Some(first) = rest.chars().next() {
        let mut push = |kind, start: usize, end: usize| {
            tokens.push(Token { kind, text: &rest[start..end], line, rest: &rest[start..] });
        };
        let length = if first.is_whitespace() || matches!(first, '\u{feff}' | '\u{200b}' | '\x1a' | '\\') {
            first.len_utf8()
        } else if let Some(length) = comment_length(rest, dialect) {
            length
        } else if let Some(length) = word_length(rest) {
            push(Kind::Word, 0, length);
            length
        } else if let Some((start, end, length)) = quoted_span(rest) {
            // Outside code, an apostrophe with no partner starts a comment.
            if length > end || matches!(dialect, Dialect::C | Dialect::Python) {
                push(Kind::Quoted, start, end);
            }
            length
        } else {
            push(Kind::Symbol(first), 0, first.len_utf8());
            first.len_utf8()
        };
        line += rest[..length].matches('\n').count();
        rest = &rest[length..];
    }
    tokens
}

fn line_length(text: &str) -> usize {
    text.find('\n').unwrap_or(text.len())
}

fn comment_length(text: &str, dialect: Dialect) -> Option<usize> {
    let block = |end: &str| Some(text[2..].find(end).map_or(text.len(), |offset| offset + 4));
    match (text.as_bytes(), dialect) {
        ([b'/', ..], Dialect::Python) => None,
        ([b'/', b'*', ..], _) => block("*/"),
        ([b'\'', b'(', ..], Dialect::Basic) if text[2..line_length(text)].trim().is_empty() => block("')"),
        // In BASIC's DATA lines, an apostrophe starts a comment.
        ([b'\'', b' ', next, ..], Dialect::Assembler) if *next != b'\'' => Some(line_length(text)),
        ([b'#', ..], _) if text.starts_with("#define") => None,
        ([b'#', ..] | [b'/', b'/', ..] | [b'-', b'-', b' ', ..], _)
        | ([b';' | b'@', ..], Dialect::Assembler)
        | ([b'\'', ..], Dialect::Basic) => Some(line_length(text)),
        _ => None,
    }
}

fn word_length(text: &str) -> Option<usize> {
    if let [b'b' | b'B' | b'h' | b'H' | b'd' | b'D', b'\'', digits @ ..] = text.as_bytes() {
        let count = digits.iter().take_while(|digit| digit.is_ascii_hexdigit()).count();
        if count > 0 && digits.get(count) == Some(&b'\'') {
            return Some(count + 3);
        }
    }
    let body = text.strip_prefix(['$', '%', '&', '.']).unwrap_or(text);
    let is_number = body.starts_with(|first: char| first.is_ascii_digit());
    let rest = body.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_' || (is_number && c == '.'));
    (rest.len() < body.len()).then(|| text.len() - rest.len())
}

/// Where a string's content starts and ends, and its whole length. An unclosed one ends with its line.
fn quoted_span(text: &str) -> Option<(usize, usize, usize)> {
    for triple in ["\"\"\"", "'''"] {
        if let Some(length) = text.strip_prefix(triple).and_then(|content| content.find(triple)) {
            return Some((3, length + 3, length + 6));
        }
    }
    let opening = text.chars().next()?;
    // Web pages and word processors curl the quotation marks of code.
    let closing = match opening {
        '"' => "\"",
        '\'' => "'",
        '“' | '”' | '„' => "“”",
        '‘' | '’' => "‘’",
        _ => return None,
    };
    let start = opening.len_utf8();
    let mut is_escaped = false;
    for (offset, character) in text.char_indices().skip(1) {
        if !is_escaped && character == '\n' {
            return Some((start, offset, offset));
        }
        if !is_escaped && closing.contains(character) {
            return Some((start, offset, offset + character.len_utf8()));
        }
        is_escaped = !is_escaped && character == '\\';
    }
    Some((start, text.len(), text.len()))
}
