//! Turns text, in pieces of any size, into symbols and cursor controls.

use super::ansi::Ansi;
use super::escape::{self, Escaped};
use super::grapheme::Graphemes;
use super::isolate::Isolates;
use super::kanji::Kana;
use super::transliterate::{in_capitals, is_among_capitals};
use super::{Rom, Symbol, Token};
use crate::error::Result;

/// Works in constant memory, and holds nothing back but an unfinished escape.
#[derive(Debug)]
pub struct Tokenizer {
    rom: Rom,
    escapes: bool,
    /// Text for whole rows has no cursor, so all its terminal sequences are dropped.
    has_cursor: bool,
    ansi: Ansi,
    /// What has followed the backslash of an unfinished escape.
    escape: Option<String>,
    graphemes: Graphemes,
    kana: Kana,
    isolates: Isolates,
}

impl Tokenizer {
    /// With `escapes`, a backslash starts an escape; without, text is literal and never an error.
    pub fn new(rom: Rom, escapes: bool) -> Self {
        Self {
            rom,
            escapes,
            has_cursor: true,
            ansi: Ansi::Outside,
            escape: None,
            graphemes: Graphemes::new(rom),
            kana: Kana::Unknown,
            isolates: Isolates::default(),
        }
    }

    /// Appends the tokens of `text` to `out`; on an error, those before the bad escape.
    ///
    /// If `text` changes the grapheme that the last piece ended with, as an accent does, the tokens
    /// start by backspacing over the symbols that change.
    pub fn feed(&mut self, text: &str, out: &mut Vec<Token>) -> Result<()> {
        self.graphemes.deliver();
        self.kana.look_again();
        self.isolates.start_after(out);
        let pushed = self.push_all(text, out);
        self.isolates.enclose_new(out);
        pushed
    }

    fn push_all(&mut self, text: &str, out: &mut Vec<Token>) -> Result<()> {
        let mut rest = text;
        loop {
            let (plain, after) = rest.split_at(self.plain_length(rest));
            self.graphemes.push_ascii(plain.as_bytes(), out);
            let mut characters = after.chars();
            let Some(character) = characters.next() else { return Ok(()) };
            rest = characters.as_str();
            self.push(character, rest, out)?;
        }
    }

    /// Ends the text, which is an error in the middle of a backslash escape. The next text starts afresh.
    pub fn finish(&mut self, _out: &mut Vec<Token>) -> Result<()> {
        (self.ansi, self.kana, self.isolates) = Default::default();
        self.graphemes.end();
        self.escape.take().map_or(Ok(()), |body| Err(escape::malformed(&body)))
    }

    fn whole(mut self, text: &str) -> Result<Vec<Token>> {
        let mut out = Vec::new();
        self.feed(text, &mut out)?;
        self.finish(&mut out)?;
        Ok(out)
    }

    /// How many bytes at the start of `text` are their own ROM codes.
    fn plain_length(&self, text: &str) -> usize {
        if self.ansi != Ansi::Outside || self.escape.is_some() {
            return 0;
        }
        let is_plain = |byte: u8| byte.is_ascii() && byte != b'\\' && self.rom.has_ascii(byte);
        text.bytes().take_while(|&byte| is_plain(byte)).count()
    }

    fn push(&mut self, character: char, ahead: &str, out: &mut Vec<Token>) -> Result<()> {
        if let Some(token) = self.ansi.ended_by(character).filter(|_| self.has_cursor) {
            self.push_token(token, out);
        }
        if self.ansi.swallows(character) {
            return Ok(());
        }
        if let Some(mut body) = self.escape.take() {
            body.push(character);
            match escape::parse(&body, self.rom)? {
                Some(Escaped::Character(character)) => self.graphemes.push(character, out),
                Some(Escaped::Token(token)) => self.push_token(token, out),
                None => self.escape = Some(body),
            }
            return Ok(());
        }
        match character {
            '\\' if self.escapes => self.escape = Some(String::new()),
            '\n' | '\u{85}' | '\u{2028}' | '\u{2029}' => self.push_token(Token::Newline, out),
            '\r' => self.push_token(Token::Return, out),
            '\t' => self.push_token(Token::Tab, out),
            '\x08' => self.push_token(Token::Backspace, out),
            '\x0c' => self.push_token(Token::FormFeed, out),
            _ if character.is_control() => {}
            _ if Isolates::is_boundary(character) => {
                self.graphemes.end();
                self.isolates.cross(character, out);
            }
            _ if self.kana.surround(character, ahead) && self.rom.cell(character).is_none() => {
                self.graphemes.push('?', out);
            }
            _ if character.is_uppercase() => self.push_capital(character, ahead, out),
            _ => self.graphemes.push(character, out),
        }
        Ok(())
    }

    /// A capital that cannot be drawn is spelled out here, in the case of its neighbours.
    fn push_capital(&mut self, capital: char, ahead: &str, out: &mut Vec<Token>) {
        let (before, start) = (self.graphemes.base(), out.len());
        self.graphemes.push(capital, out);
        if is_among_capitals(before, ahead.chars().next()) {
            for token in out.iter_mut().skip(start) {
                if let Token::Symbol(Symbol::Rom(cell)) = token {
                    *cell = in_capitals(*cell, self.rom);
                }
            }
        }
    }

    fn push_token(&mut self, token: Token, out: &mut Vec<Token>) {
        if token == Token::Newline {
            self.kana = Kana::Unknown;
            self.isolates.close(out);
        }
        self.graphemes.end();
        out.push(token);
    }
}

/// The tokens of a whole text.
pub fn tokens(text: &str, rom: Rom, escapes: bool) -> Result<Vec<Token>> {
    Tokenizer::new(rom, escapes).whole(text)
}

fn row_tokens(text: &str, rom: Rom, escapes: bool) -> Result<Vec<Token>> {
    Tokenizer { has_cursor: false, ..Tokenizer::new(rom, escapes) }.whole(text)
}

/// Literal text as one row: a tab or line break becomes a space, and other controls are dropped.
pub fn symbols(text: &str, rom: Rom) -> Vec<Symbol> {
    let mut tokens = row_tokens(text, rom, false).unwrap_or_default();
    tokens.dedup_by(|next, previous| {
        let is_crlf = *previous == Token::Return && *next == Token::Newline;
        if is_crlf {
            *previous = Token::Newline;
        }
        is_crlf
    });
    let symbol = |token| match token {
        Token::Symbol(symbol) => Some(symbol),
        Token::Newline | Token::Return | Token::Tab => Some(Symbol::SPACE),
        _ => None,
    };
    tokens.into_iter().filter_map(symbol).collect()
}

/// The lines of `text`. A final newline starts none.
#[cfg(feature = "cli")]
pub fn lines(text: &str, rom: Rom, escapes: bool) -> Result<Vec<Vec<Symbol>>> {
    let tokens = row_tokens(text, rom, escapes)?;
    let symbol = |token: &Token| match token {
        Token::Symbol(symbol) => Some(symbol.clone()),
        Token::Tab => Some(Symbol::SPACE),
        _ => None,
    };
    let tokens = tokens.strip_suffix(&[Token::Newline]).unwrap_or(&tokens);
    let lines = tokens.split(|token| *token == Token::Newline);
    Ok(lines.map(|line| line.iter().filter_map(symbol).collect()).collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ErrorKind;
    use crate::text::{Extent, RomCell, icon};

    /// Symbols as they read, and controls as themselves.
    fn read(tokens: &[Token]) -> String {
        let read = |token: &Token| match token {
            Token::Symbol(Symbol::Rom(RomCell { reads, .. }) | Symbol::Drawn { reads, .. }) => *reads,
            Token::Symbol(Symbol::Slot(slot)) => char::from(*slot),
            Token::Newline => '\n',
            Token::Return => '\r',
            Token::Backspace => '\x08',
            Token::Tab => '\t',
            Token::FormFeed => '\x0c',
            Token::MoveTo { .. } | Token::EraseRow(_) | Token::EraseScreen(_) => '\x1b',
        };
        tokens.iter().map(read).collect()
    }

    fn fed(pieces: &[&str], rom: Rom, escapes: bool) -> Result<Vec<Token>> {
        let (mut tokenizer, mut out) = (Tokenizer::new(rom, escapes), Vec::new());
        pieces.iter().try_for_each(|piece| tokenizer.feed(piece, &mut out))?;
        tokenizer.finish(&mut out).map(|()| out)
    }

    fn literal(pieces: &[&str]) -> String {
        read(&fed(pieces, Rom::A00, false).unwrap())
    }

    #[test]
    fn cursor_controls_are_kept_and_others_dropped() {
        assert_eq!(literal(&["a\r\nb\tc\x08\x0c\0\x07\x7f\u{2028}"]), "a\r\nb\tc\x08\x0c\n");
        assert_eq!(literal(&["\u{feff}a\u{200b}b\u{ad}c\u{202e}d\u{200d}"]), "abcd");
    }

    #[test]
    fn terminal_sequences_are_dropped_wherever_they_are_split() {
        let text = "\x1b[1;31ma\x1b(B\x1b]0;title\x07b\x1b]8;;link\x1b\\c\x1b7\x1bPq\x1b\\d\x1b[?25l";
        for split in 0..text.len() {
            assert_eq!(literal(&[&text[..split], &text[split..]]), "abcd");
        }
    }

    #[test]
    fn sequences_that_erase_or_move_are_kept_wherever_they_are_split() {
        let text = "\x1b[2K\x1b[3J\x1b[?2J\x1b[1;2;3H\x1b[2;99999H";
        let wanted = [Token::EraseRow(Extent::All), Token::MoveTo { row: Some(1), col: 254 }];
        for split in 0..text.len() {
            assert_eq!(fed(&[&text[..split], &text[split..]], Rom::A00, false).unwrap(), wanted);
        }
        assert_eq!(symbols("e\x1b[K\u{301}\r\x1b[H\nb\x1bc", Rom::A00), symbols("é b", Rom::A00));
    }

    #[test]
    fn an_unterminated_sequence_ends_with_its_line() {
        assert_eq!(literal(&["a\x1b]0;title\nb\x1b[1\nc"]), "a\nb\nc");
    }

    #[test]
    fn a_grapheme_extended_later_is_backspaced_over() {
        assert_eq!(literal(&["cafe\u{301}"]), "café");
        assert_eq!(literal(&["cafe", "\u{301}!"]), "cafe\x08é!");
        assert_eq!(literal(&["ｶ", "ﾞ"]), "ｶﾞ");
        assert_eq!(literal(&["❤", "\u{fe0f}"]), "❤");
        assert_eq!(literal(&["e\n", "\u{301}"]), "e\n");
    }

    #[test]
    fn escapes_name_controls_slots_codes_and_icons() {
        let escaped = |text| tokens(text, Rom::A00, true).unwrap();
        let code = |code, reads| Token::Symbol(Symbol::Rom(RomCell::new(code, reads)));
        assert_eq!(read(&escaped(r"a\n\t\r\b\f\\n\0\71")), "a\n\t\r\x08\x0c\\n\0\x071");
        assert_eq!(escaped(r"\xdF\x80"), [code(0xdf, '°'), code(0x80, '\u{fffd}')]);
        assert_eq!(escaped(r"\{Heart}"), [Token::Symbol(icon("heart").unwrap().symbol(Rom::A00))]);
        assert_eq!(literal(&[r"a\n\"]), r"a\n\");
    }

    #[test]
    fn a_bad_escape_is_named() {
        for (text, expected) in [
            (r"\q", r"bad escape `\q`: use \\ for a backslash"),
            (r"a\", r"bad escape `\`"),
            (r"\8", r"the slots are \0 to \7"),
            (r"\x4", r"`\x4`: a ROM code has two hex digits"),
            (r"\x+4", r"`\x+`"),
            (r"\{heart", r"`\{heart`: an icon's name ends with }"),
            (r"\{haert}", "no icon is called 'haert'; did you mean 'heart'?"),
            (r"\{}", "lcdctl glyph list"),
        ] {
            let error = tokens(text, Rom::A00, true).unwrap_err();
            assert_eq!(error.kind(), ErrorKind::Input);
            assert!(error.to_string().contains(expected), "{error}");
        }
    }

    #[test]
    fn endless_input_takes_no_more_memory() {
        for (start, endless) in [("e", "\u{301}"), ("👩", "\u{200d}👩"), ("\x1b]", "x"), ("\x1b[", "1;")]
        {
            let peak_bytes = |count| {
                let feed = || {
                    let (mut tokenizer, mut out) = (Tokenizer::new(Rom::A00, true), Vec::new());
                    tokenizer.feed(start, &mut out).unwrap();
                    for _ in 0..count {
                        out.clear();
                        tokenizer.feed(endless, &mut out).unwrap();
                    }
                };
                allocation_counter::measure(feed).bytes_max
            };
            let short = peak_bytes(100);
            assert!(peak_bytes(10_000) <= short, "{start:?}");
        }
        assert!(Tokenizer::new(Rom::A00, true).feed(&format!(r"\{{{:99}", ""), &mut Vec::new()).is_err());
    }

    #[test]
    fn one_row_has_spaces_for_tabs_and_line_breaks() {
        assert_eq!(symbols("a\tb\r\n\nc\x08\x0c\x1b[0m", Rom::A00), symbols("a b  c", Rom::A00));
    }

    #[test]
    fn splitting_text_does_not_change_what_is_shown() {
        let shown = |tokens: Vec<Token>| {
            let (mut cells, mut cursor) = (vec![Token::Symbol(Symbol::SPACE); 200], 0);
            for token in tokens {
                if token == Token::Backspace {
                    cursor -= 1;
                } else {
                    cells[cursor] = token;
                    cursor += 1;
                }
            }
            (cells, cursor)
        };
        let parts: Vec<_> =
            "e и ち ょ っ ー カ ｶ ﾞ \u{3099} \u{301} \u{306} \u{338} \u{200d} \u{fe0f} 👩 🇩 ❤ \u{1109} \u{1163} \u{11a8} \
             क \u{93f} \u{600} \x1b [ m = \\n \\\\ \\x41 ~ \n \u{2068} \u{2069}"
                .split(' ')
                .collect();
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..2000 {
            let text: String = (0..12).filter_map(|_| random.choice(&parts).copied()).collect();
            let (rom, escapes) = (Rom::ALL[random.usize(..4)], random.bool());
            let pieces: Vec<_> = text.split_inclusive(|_| true).collect();
            assert_eq!(
                fed(&pieces, rom, escapes).map(shown),
                tokens(&text, rom, escapes).map(shown),
                "{text:?}"
            );
        }
    }
}
