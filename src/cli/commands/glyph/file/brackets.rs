//! Lists in brackets, as in C, Python, Rust and JSON.

use std::collections::{HashMap, HashSet};

use super::lexer::{Kind, Token, element_items};
use super::list::{Context, FEWEST_TELLING_ROWS, Item, List, Value};
use super::statement::{Statement, loads_a_glyph};
use super::strings;
use crate::Result;
use crate::error::refuse;

/// Bounds the memory that a file of nothing but brackets can take.
const DEEPEST_NESTING: usize = 1000;
const CAST_TYPES: [&str; 5] = ["byte", "char", "unsigned char", "uint8_t", "int"];

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Role {
    /// Statements, or the file itself.
    #[default]
    Block,
    Data,
    Subscript,
    Call,
    LoaderCall,
}

/// One open bracket.
#[derive(Default)]
struct OpenBracket<'a> {
    role: Role,
    list: List<'a>,
    statement: Statement<'a>,
    /// The tokens since the last comma.
    element: Vec<Token<'a>>,
    commas: usize,
    /// Holds a list, as `bytearray([...])` does.
    is_wrapper: bool,
    /// Whether its values have names, as in `{"rs": 25, "e": 24}`.
    has_keys: bool,
}

impl<'a> OpenBracket<'a> {
    fn end_element(&mut self) {
        self.list.items.extend(element_items(&self.element));
        self.element.clear();
    }

    fn hold_list(&mut self) {
        self.element.clear();
        self.is_wrapper = true;
    }

    /// The context of a list that starts here. In a call such as `createChar`, the first argument is the slot.
    fn inner_context(&self, new_bank: Option<usize>) -> Context<'a> {
        let outer = if self.role == Role::Block { Context::default() } else { self.list.context };
        let is_named = self.statement.name.is_some();
        Context {
            name: self.statement.name.or(outer.name),
            bank: if is_named { new_bank } else { outer.bank.or(new_bank) },
            is_loaded: outer.is_loaded || (self.role == Role::LoaderCall && self.commas == 1),
            has_wide_type: outer.has_wide_type || self.statement.has_wide_type,
            has_glyph_size: self.statement.has_glyph_size || (outer.has_glyph_size && !is_named),
            ..Context::default()
        }
    }
}

#[derive(Default)]
struct BracketReader<'a> {
    frame: OpenBracket<'a>,
    outer_frames: Vec<OpenBracket<'a>>,
    lists: Vec<List<'a>>,
    loads: Vec<Item<'a>>,
    loaded_names: HashSet<&'a str>,
    assigned_names: HashSet<&'a str>,
    mentions: HashMap<&'a str, usize>,
    /// The index of the last string that held rows, since the next may continue it.
    last_string: Option<usize>,
    /// Whether the last token closed the last of `lists`, or a call around it.
    after_list: bool,
}

/// Returns every list of values in file order, and the other arguments that calls such as `createChar` load.
pub fn lists<'a>(tokens: &[Token<'a>]) -> Result<(Vec<List<'a>>, Vec<Item<'a>>)> {
    let mut reader = BracketReader::default();
    for (index, token) in tokens.iter().enumerate() {
        reader.read(token, &tokens[..index]);
        if reader.outer_frames.len() > DEEPEST_NESTING {
            refuse!("line {}: too many brackets are open; check that this is the right file", token.line);
        }
    }
    while let Some(outer) = reader.outer_frames.pop() {
        reader.frame.list.is_unclosed = true;
        reader.close(outer, None);
    }
    reader.note_uses();
    Ok((reader.lists, reader.loads))
}

impl<'a> BracketReader<'a> {
    fn read(&mut self, token: &Token<'a>, before: &[Token<'a>]) {
        self.frame.statement.follow(token, before.last());
        if let (Some(list), true) = (self.lists.last_mut(), self.after_list) {
            list.context.is_repeated |= token.is('*');
            list.context.is_lookup |=
                token.is('[') && before.last().is_some_and(|end| end.line == token.line);
            // In Go's `[8]byte`, the brackets hold a type's size and not a list.
            let is_followed = token.is('[') || token.kind == Kind::Word;
            if is_followed && list.items.len() == 1 && list.line() == token.line {
                self.lists.pop();
            }
        }
        self.after_list &= token.is(')');
        match token.kind {
            Kind::Symbol('(' | '[' | '{') => self.open(token, before),
            Kind::Symbol(')' | ']' | '}') => {
                if let Some(outer) = self.outer_frames.pop() {
                    self.close(outer, Some(token));
                }
            }
            Kind::Symbol(',') => {
                if before.last().is_some_and(|last| matches!(last.kind, Kind::Symbol(',' | '[' | '{'))) {
                    self.frame.list.items.push(Item::number("", token.line));
                }
                self.frame.end_element();
                self.frame.commas += 1;
            }
            Kind::Symbol('=' | ':') => {
                self.frame.element.clear();
                self.frame.has_keys = true;
            }
            Kind::Quoted if self.read_string(token, before) => self.frame.hold_list(),
            _ => {
                if let ([.., array, open, _, close, sign], Kind::Word) = (before, token.kind) {
                    let is_assignment = open.is('[') && close.is(']') && sign.is('=');
                    self.assigned_names.extend(array.name().filter(|_| is_assignment));
                }
                if let (Some(name), Kind::Word) = (token.name(), token.kind) {
                    *self.mentions.entry(name).or_default() += 1;
                    if self.frame.role != Role::Subscript && self.frame.inner_context(None).is_loaded {
                        self.loaded_names.insert(name);
                    }
                }
                self.frame.element.push(*token);
            }
        }
    }

    fn open(&mut self, bracket: &Token<'a>, before: &[Token<'a>]) {
        let previous = before.last();
        let operand = previous.filter(|previous| {
            let is_name = previous.kind == Kind::Word && !previous.is_any_word(&["return", "in", "yield"]);
            previous.line == bracket.line
                && (is_name || previous.is(']') || (previous.is(')') && bracket.is('[')))
        });
        let role = match operand {
            Some(function) if bracket.is('(') && loads_a_glyph(function.text) => Role::LoaderCall,
            Some(_) if bracket.is('(') => Role::Call,
            Some(_) if bracket.is('[') => Role::Subscript,
            _ if bracket.is('{') && self.frame.role == Role::Block && self.opens_block(previous) => {
                Role::Block
            }
            _ => Role::Data,
        };
        self.frame.element.push(*bracket);
        let new_bank = (role == Role::Data).then_some(before.len());
        let mut list = List { context: self.frame.inner_context(new_bank), ..List::default() };
        list.context.is_lookup = previous.is_some_and(|word| word.is_any_word(&["in"]));
        if let ([.., count, sign], Role::Data, true) = (before, role, bracket.is('[')) {
            list.context.is_repeated = sign.is('*') && count.item().is_number();
        }
        let outer = std::mem::replace(&mut self.frame, OpenBracket { role, list, ..OpenBracket::default() });
        self.outer_frames.push(outer);
    }

    fn opens_block(&self, previous: Option<&Token>) -> bool {
        self.frame.statement.name.is_none()
            && previous.is_some_and(|previous| previous.is(')') || previous.is_any_word(&["else", "do"]))
    }

    fn close(&mut self, outer: OpenBracket<'a>, bracket: Option<&Token<'a>>) {
        let mut inner = std::mem::replace(&mut self.frame, outer);
        if matches!(&inner.element[..], [value, sign, _] if sign.is(';') && value.item().is_number()) {
            inner.element.truncate(1);
            inner.list.context.is_repeated = true;
        }
        inner.end_element();
        let OpenBracket { role, mut list, is_wrapper, has_keys, commas, .. } = inner;
        let is_grouping = commas == 0 && bracket.is_some_and(|bracket| bracket.is(')'));
        let is_one_number = matches!(list.items[..], [item] if item.is_number());
        let is_cast = role == Role::Data && list.items.len() == 1 && CAST_TYPES.contains(&list.items[0].text);
        if role == Role::Subscript && self.frame.statement.name.is_none() {
            self.frame.statement.has_glyph_size = matches!(list.items[..], [Item { text: "8", .. }]);
        }
        let is_list = match role {
            Role::Block => false,
            Role::Data if is_one_number => !(is_grouping || is_wrapper || has_keys),
            Role::Data | Role::Subscript if !has_keys => {
                list.items.len() >= if is_wrapper { FEWEST_TELLING_ROWS } else { 2 }
            }
            Role::LoaderCall => list.items.len() > 8 && list.mostly(Item::is_number),
            _ => list.items.len() > 1 && list.mostly(Item::is_drawn),
        };
        if let (Role::LoaderCall, [slot, glyph, ..], false) = (role, &list.items[..], is_wrapper) {
            self.loads.extend(Some(glyph).filter(|_| slot.is_number() && glyph.value == Value::Unreadable));
        }
        let is_data_in_data = role == Role::Data && self.frame.role == Role::Data;
        if let (Some(row), true) = (Item::from_bits(&list.items), is_data_in_data) {
            self.frame.element.clear();
            self.frame.list.items.push(row);
        } else if is_list {
            if role == Role::LoaderCall {
                list.items.remove(0);
                list.context.is_loaded = true;
            }
            self.frame.hold_list();
            self.lists.push(list);
            self.after_list = true;
        } else if is_wrapper {
            self.frame.hold_list();
        } else if is_cast {
            self.frame.element.pop();
        } else {
            self.frame.element.extend(bracket);
        }
    }

    fn note_uses(&mut self) {
        let is_loaded = |context: &Context, names: &HashSet<&str>| {
            context.is_loaded || context.name.is_some_and(|name| names.contains(name))
        };
        // A list of names is no glyph, but a loop may load the glyphs that it names.
        self.lists.retain(|list| {
            let is_table =
                !list.items.iter().any(|item| item.is_number() || item.is_row() || item.is_misdrawn());
            if is_table && is_loaded(&list.context, &self.loaded_names) {
                self.loaded_names.extend(list.items.iter().map(|item| item.text));
                return false;
            }
            true
        });
        for List { context, items, .. } in &mut self.lists {
            // A list of one value, as in `buffer[8] = {0}`, is only a buffer that the program fills later.
            context.is_loaded |= items.len() > 1 && is_loaded(context, &self.loaded_names);
            context.is_used =
                context.name.and_then(|name| self.mentions.get(name)).is_some_and(|&count| count > 1);
            context.is_assigned = context.name.is_some_and(|name| self.assigned_names.contains(name));
        }
    }

    /// Reads glyph rows from a string literal, and returns whether it held any.
    fn read_string(&mut self, string: &Token<'a>, before: &[Token<'a>]) -> bool {
        let prefix = before.iter().rev().take(2).find(|token| !token.is('(') && !token.is('='));
        let Some(items) = strings::rows(string, prefix) else { return false };
        let start =
            before.len() - usize::from(before.last().is_some_and(|word| word.is_any_word(&["b", "r"])));
        let is_statement = before[..start].last().is_none_or(|last| last.line < string.line && !last.is('='));
        let is_docstring = is_statement && self.frame.role == Role::Block && string.text.contains('\n');
        let context = Context { is_docstring, ..self.frame.inner_context(None) };
        let continues = self.last_string.is_some_and(|last| last + 1 == start);
        match self.lists.last_mut() {
            Some(list) if continues => list.items.extend(items),
            // A lone character, as in `{'\x01', '\x02'}`, is one row.
            _ if items.len() == 1 => {
                self.frame.list.items.extend(items);
                return true;
            }
            _ => self.lists.push(List { items, context, is_unclosed: false }),
        }
        self.last_string = Some(before.len());
        true
    }
}
