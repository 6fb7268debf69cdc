//! Follows a statement in C, Python or their kin far enough to know what it defines.

use super::lexer::{Kind, Token};

const WIDE_TYPES: [&str; 10] =
    ["int", "short", "long", "float", "double", "int16_t", "uint16_t", "int32_t", "uint32_t", "size_t"];

#[derive(Clone, Copy, Default)]
pub struct Statement<'a> {
    /// The variable being assigned, or the key whose value follows.
    pub name: Option<&'a str>,
    pub has_wide_type: bool,
    pub has_glyph_size: bool,
    /// The name before `[`, which attributes such as `PROGMEM` may follow.
    array: Option<&'a str>,
    latest_name: Option<&'a str>,
}

impl<'a> Statement<'a> {
    /// Takes the next token that is not inside further brackets.
    pub fn follow(&mut self, token: &Token<'a>, previous: Option<&Token>) {
        let starts_line = previous.is_some_and(|previous| previous.line < token.line && !previous.is('='));
        match token.kind {
            Kind::Symbol(',' | ';') => *self = Self::default(),
            Kind::Symbol('[') => self.array = self.array.or(self.latest_name),
            Kind::Symbol('=' | ':') => self.name = self.name.or(self.array).or(self.latest_name),
            Kind::Symbol(_) => {}
            Kind::Quoted => self.latest_name = token.name(),
            Kind::Word => {
                if starts_line && !token.is_any_word(&["b"]) {
                    *self = Self::default();
                }
                self.has_wide_type |= token.is_any_word(&WIDE_TYPES);
                self.latest_name = token.name();
                if previous.is_some_and(|previous| previous.is_any_word(&["define"])) {
                    self.name = self.latest_name;
                }
            }
        }
    }
}

/// Whether a function defines a glyph. Libraries call it `createChar`, `custom_char`, `lcdCharDef` and much else.
pub fn loads_a_glyph(function: &str) -> bool {
    let function = function.to_ascii_lowercase();
    let has_any = |words: &[&str]| words.iter().any(|word| function.contains(word));
    has_any(&["cgram"])
        || (has_any(&["char", "glyph"]) && has_any(&["create", "custom", "def", "load", "build"]))
}
