//! Glyphs drawn in text, one row to a line.

use super::bank::wrong_height;
use super::list::{Item, List, Value};
use super::marks::{bit, five_dots, is_mark, shows_dark_dots};
use crate::Result;
use crate::text::Shape;

#[derive(Clone, Copy, PartialEq)]
enum Line<'a> {
    Empty,
    Title(&'a str),
    Row(&'a str),
}

/// One list for each picture. Empty if the text is not mainly pictures.
pub fn lists(source: &str) -> Result<Vec<List<'_>>> {
    let unfenced = (1..).zip(source.lines()).filter(|(_, text)| !is_fence(text));
    let lines: Vec<(usize, Line)> = unfenced.map(|(number, text)| (number, classify(text))).collect();
    let row = |&(_, line)| if let Line::Row(text) = line { Some(text.trim_end()) } else { None };
    let rows: Vec<&str> = lines.iter().filter_map(row).filter(|row| !row.is_empty()).collect();
    let titles = lines.iter().filter(|(_, line)| matches!(line, Line::Title(_))).count();
    let drawings = rows.iter().filter(|row| is_drawing(row)).count();
    if drawings * 2 <= rows.len() || (rows.len() < 7 && titles > rows.len()) {
        return Ok(Vec::new());
    }
    let marks = rows.concat();
    let shows_every_dot = shows_dark_dots(marks.chars()) || marks.contains('|');
    if !shows_every_dot {
        return drawn_with_spaces(&lines, &rows);
    }
    let pictures = split(&lines, marked_row);
    match pictures.iter().find(|picture| picture.items.len() < 7 && picture.mostly(Item::is_row)) {
        Some(part) if pictures.len() > 1 => {
            Err(part.error(wrong_height(part.items.len()) + "; an empty line or a title ends a picture"))
        }
        _ => Ok(pictures),
    }
}

/// What opens or closes a block of Markdown, or a long string in Python.
fn is_fence(text: &str) -> bool {
    ["```", "\"\"\"", "'''"].iter().any(|fence| text.trim_start().starts_with(fence))
}

fn classify(text: &str) -> Line<'_> {
    let text = text.trim_end_matches('\x1a');
    if text.is_empty() || text.trim() == "+-----+" {
        return Line::Empty;
    }
    let drawing = text.split("//").next().and_then(|code| code.split(';').next()).unwrap_or(text);
    let is_remark = drawing.len() < text.len() && drawing.trim().is_empty();
    let drawing = without_note(drawing);
    let words = text.trim().trim_start_matches(['#', '/', ';', ' ']).trim_end_matches(':');
    if is_remark || (is_title(drawing) && !is_in_unknown_marks(words) && !is_spaced_bits(drawing)) {
        Line::Title(words)
    } else {
        Line::Row(drawing)
    }
}

/// Drops a value or a few words beside a row. A second picture beside it is kept, so that it is refused.
fn without_note(text: &str) -> &str {
    let Some((row, note)) = text.trim().split_once(char::is_whitespace) else { return text };
    let is_row = five_dots(row).is_some() && !row.contains(|mark: char| mark.is_ascii_digit() || mark == ',');
    let is_note =
        note.contains(char::is_alphanumeric) && note.split_whitespace().all(|word| five_dots(word).is_none());
    if is_row && is_note { row } else { text }
}

/// Whether the line is a title. One stray letter among marks is a typo, and does not make a title.
fn is_title(text: &str) -> bool {
    let letters = text.chars().filter(|&letter| letter.is_alphabetic() && !is_mark(letter)).count();
    letters > 1
        || (letters == 1 && text.trim().chars().count() == 1)
        || text.trim_end().ends_with(':')
        || (text.starts_with("# ") && text.contains(|c: char| c.is_alphanumeric() && !is_mark(c)))
}

/// Whether the line is a row in unknown marks, such as `aabaa`. It must be refused, and not skipped as a title.
fn is_in_unknown_marks(text: &str) -> bool {
    let mut marks: Vec<char> = text.chars().take(6).collect();
    let width = marks.len();
    marks.sort_unstable();
    marks.dedup();
    width == Shape::WIDTH && marks.len() <= 2
}

/// Whether the line is a row of bits with a bad cell, such as `n/a 0 1 0 0`. It must be refused too.
fn is_spaced_bits(text: &str) -> bool {
    text.split_whitespace().count() == Shape::WIDTH && text.split_whitespace().filter_map(bit).count() > 2
}

/// Digits alone are a list of numbers, unless there are exactly five of them.
fn is_drawing(row: &str) -> bool {
    let is_numeric =
        |character: char| character.is_ascii_digit() || character.is_whitespace() || character == ',';
    if row.chars().all(is_numeric) || row.contains("0x") || row.contains("0X") {
        let cells: Vec<&str> = row.split([' ', '\t', ',']).filter(|cell| !cell.is_empty()).collect();
        return cells.len() == Shape::WIDTH && cells.iter().all(|cell| matches!(*cell, "0" | "1"));
    }
    row.chars().all(|character| is_mark(character) || matches!(character, '|' | '\t' | ','))
}

/// `None` for a line that only separates pictures.
fn marked_row(text: &str, line: usize) -> Option<Item<'_>> {
    let text = text.trim();
    let framed = text.strip_prefix('|').and_then(|inside| inside.strip_suffix('|'));
    let value = five_dots(framed.unwrap_or(text)).map_or(Value::Unreadable, Value::Dots);
    (!text.is_empty()).then_some(Item { text, line, value })
}

/// Editors trim trailing spaces, so a row may be short and a blank row may be an empty line.
fn drawn_with_spaces<'a>(lines: &[(usize, Line<'a>)], visible: &[&str]) -> Result<Vec<List<'a>>> {
    let indents = visible.iter().map(|row| row.chars().take_while(|c| c.is_whitespace()).count());
    let margin = indents.min().unwrap_or(0);
    let width = visible.iter().map(|row| row.chars().count()).max().unwrap_or(0);
    // A margin can be told from dark dots only if the picture reaches both edges.
    let margin = if width == margin + Shape::WIDTH { margin } else { 0 };
    let row = |text: &'a str, line| {
        let padded: String = text.trim_end().chars().skip(margin).collect();
        let fits = padded.chars().count() <= Shape::WIDTH;
        let dots = if fits { five_dots(&format!("{padded:5}")) } else { None };
        Some(Item { text, line, value: dots.map_or(Value::Unreadable, Value::Dots) })
    };

    let body_start = lines.iter().position(|(_, line)| !matches!(line, Line::Title(_))).unwrap_or(0);
    let body = &lines[body_start..];
    let is_blank = |line| matches!(line, Line::Row(text) if text.trim().is_empty()) || line == Line::Empty;
    let drawn_height = body.iter().rposition(|&(_, line)| !is_blank(line)).map_or(0, |last| last + 1);
    let is_single = drawn_height <= 8 || (matches!(drawn_height, 10 | 11) && body[0].1 != Line::Empty);
    if is_single {
        let end = body_start + body.len().min(drawn_height.max(8));
        let fill = |&(number, line)| (number, if line == Line::Empty { Line::Row("") } else { line });
        let filled: Vec<(usize, Line)> = lines[..end].iter().map(fill).collect();
        return Ok(split(&filled, row));
    }
    let pictures = split(lines, row);
    match pictures.iter().find(|picture| picture.items.len() < 8) {
        Some(picture) => Err(picture.error(
            "an empty line here could be a blank row or a gap between pictures; draw dark dots as '.'",
        )),
        None => Ok(pictures),
    }
}

fn split<'a>(lines: &[(usize, Line<'a>)], row: impl Fn(&'a str, usize) -> Option<Item<'a>>) -> Vec<List<'a>> {
    let mut pictures = Vec::new();
    let mut picture = List::default();
    for &(number, line) in lines {
        match if let Line::Row(text) = line { row(text, number) } else { None } {
            Some(item) => picture.items.push(item),
            None if picture.items.is_empty() => {}
            None => pictures.push(std::mem::take(&mut picture)),
        }
        if let Line::Title(title) = line {
            picture.context.name = Some(title).filter(|title| !title.is_empty()).or(picture.context.name);
        }
    }
    pictures.extend(Some(picture).filter(|last| !last.items.is_empty()));
    pictures
}
