//! Takes off what terminals and spreadsheets put around a glyph. Every line keeps its number.

use super::marks::dot_in_cell;
use crate::text::Shape;

pub fn tidy(source: &str) -> String {
    let source = without_prompts(&without_colours(source));
    grid_as_picture(&source).unwrap_or(source)
}

/// Code piped from a highlighter or from `grep --color` has colour codes in it.
fn without_colours(source: &str) -> String {
    let mut parts = source.split("\x1b[");
    let mut plain = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let after_parameters = part.trim_start_matches(|c: char| c.is_ascii_digit() || c == ';');
        plain.push_str(after_parameters.strip_prefix(['m', 'K']).unwrap_or(part));
    }
    plain
}

/// As in a session copied from Python or IPython.
fn without_prompts(source: &str) -> String {
    fn after_prompt(line: &str) -> Option<&str> {
        let line = line.trim_start();
        line.strip_prefix(">>>").or_else(|| Some(line.strip_prefix("In [")?.split_once("]:")?.1))
    }
    if !source.lines().any(|line| after_prompt(line).is_some()) {
        return source.into();
    }
    let code = |line| {
        let continued = |prompt| str::trim_start(line).strip_prefix(prompt);
        after_prompt(line).or(continued("...:")).or(continued("... ")).unwrap_or(line)
    };
    source.lines().map(code).collect::<Vec<_>>().join("\n")
}

/// A spreadsheet with a cell for each dot, in which a dark one may be empty.
fn grid_as_picture(source: &str) -> Option<String> {
    if source.contains(['{', '[', '(']) {
        return None;
    }
    let rows: Vec<Option<String>> = source.lines().map(grid_row).collect();
    let others = source.lines().zip(&rows).filter(|(line, row)| row.is_none() && !line.trim().is_empty());
    let lines = source.lines().zip(&rows).map(|(line, row)| row.as_deref().unwrap_or(line));
    (rows.iter().flatten().count() > others.count().max(6)).then(|| lines.collect::<Vec<_>>().join("\n"))
}

fn grid_row(line: &str) -> Option<String> {
    let mut cells = line.split([';', ',', '\t']).map(|cell| cell.trim().trim_matches('"'));
    let dots: Vec<bool> = cells.by_ref().take(Shape::WIDTH).map(dot_in_cell).collect::<Option<_>>()?;
    let row = dots.iter().map(|&is_lit| if is_lit { '#' } else { '.' });
    (dots.len() == Shape::WIDTH && cells.all(str::is_empty)).then(|| row.collect())
}
