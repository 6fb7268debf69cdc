//! Lists that follow a keyword: an assembler's data tables, and BASCOM's `Deflcdchar`.

use super::bank::wrong_height;
use super::lexer::{Kind, Token, element_items, lines};
use super::list::{HEIGHTS, Item, List, Value};
use super::number::Number;
use crate::Result;
use crate::error::refuse;
use crate::text::printable;

const DATA_DIRECTIVES: [&str; 14] = [
    "db", ".db", "defb", ".defb", "byte", ".byte", "dcb", "fcb", ".fcb", "dt", "retlw", "data", "dc",
    "eeprom",
];

/// Consecutive data lines are one list, until a label or an instruction.
pub fn assembler<'a>(tokens: &[Token<'a>]) -> Result<Vec<List<'a>>> {
    let mut lists: Vec<List> = Vec::new();
    let (mut label, mut continues) = (None, false);
    for line in lines(tokens) {
        let data = data_operands(line);
        let is_labelled = match (line, data) {
            ([_, colon, ..], _) if colon.is(':') => true,
            (_, Some(_)) => !line[0].is_any_word(&DATA_DIRECTIVES),
            _ => line.len() == 1,
        };
        if is_labelled {
            label = line[0].name();
        }
        match (data, lists.last_mut()) {
            (Some(data), Some(list)) if continues && !is_labelled => list.items.extend(operands(data)),
            (Some(data), _) => lists.push(List::new(label.take(), operands(data))),
            (None, _) => {}
        }
        continues = data.is_some();
    }
    // A PIC assembler reads plain digits as hexadecimal unless it is told `radix dec`.
    let mentions = |words| tokens.iter().any(|token| token.is_any_word(words));
    if mentions(&["retlw", "dt"]) && !mentions(&["dec"]) {
        lists.iter_mut().try_for_each(|list| list.settle_radix(true))?;
    }
    // Ignore C code, where `byte heart[8]` starts like an assembler directive.
    lists.retain(|list| list.items.iter().any(Item::is_number));
    Ok(lists)
}

fn data_operands<'t, 'a>(line: &'t [Token<'a>]) -> Option<&'t [Token<'a>]> {
    let directive = line.iter().take(3).position(|token| token.is_any_word(&DATA_DIRECTIVES))?;
    let (label, mut data) = (&line[..directive], &line[directive + 1..]);
    if data.first()?.is_any_word(&[".b"]) {
        data = &data[1..];
    }
    let is_label = label.first().is_none_or(|name| name.kind == Kind::Word)
        && label.get(1).is_none_or(|end| end.is(':'));
    let is_code = data.iter().any(|token| matches!(token.kind, Kind::Symbol('=' | '[' | '{' | ':')));
    (is_label && !is_code && !matches!(data.first()?.kind, Kind::Symbol(',' | '('))).then_some(data)
}

fn operands<'a>(tokens: &[Token<'a>]) -> Vec<Item<'a>> {
    let mut items = Vec::new();
    for element in tokens.split_inclusive(|token| token.is(',')) {
        match element {
            [comma] if comma.is(',') => items.push(Item::number("", comma.line)),
            [operand @ .., comma] if comma.is(',') => items.extend(element_items(operand)),
            operand => items.extend(element_items(operand)),
        }
    }
    items
}

/// One list for each `Deflcdchar`, without its slot.
pub fn bascom<'a>(tokens: &[Token<'a>]) -> Result<Vec<List<'a>>> {
    let mut lists = Vec::new();
    for statement in lines(tokens).flat_map(|line| line.split(|token| token.is(':'))) {
        let Some(start) = statement.iter().position(|token| token.is_any_word(&["deflcdchar"])) else {
            continue;
        };
        let (line, arguments) = (statement[start].line, &statement[start + 1..]);
        let Some(comma) = arguments.iter().position(|token| token.is(',')) else { continue };

        let slot = element_items(&arguments[..comma]);
        let mut list = List::new(None, operands(&arguments[comma + 1..]));
        // BASCOM's LCD designer writes `?` or `[x]` where the slot belongs.
        if let [Item { text, value: Value::Number(Number { value: 8.., .. }), .. }] = slot[..] {
            refuse!("line {line}: '{}' is not a slot; Deflcdchar takes 0 to 7 first", printable(text));
        }
        if !HEIGHTS.contains(&list.items.len()) {
            refuse!("line {line}: after the slot, {}", wrong_height(list.items.len()));
        }
        for item in &mut list.items {
            // To avoid a zero byte, BASCOM's LCD designer writes 32 for a blank row or sets the three unused bits.
            if let Value::Number(number) = &mut item.value {
                if matches!(number.value, 32 | 224..=255) {
                    number.value %= 32;
                }
            }
        }
        lists.push(list);
    }
    Ok(lists)
}
