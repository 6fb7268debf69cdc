//! Takes off what terminals and spreadsheets put around a glyph. Every line keeps its number.

use super::marks::{bit, dot_in_cell};
use crate::text::Shape;

const SEPARATORS: [char; 3] = [';', ',', '\t'];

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
    let marks_dark_dots =
        source.lines().flat_map(cells).any(|cell| !cell.is_empty() && dot_in_cell(cell) == Some(false));
    let (mut lines, mut rows, mut titles) = (Vec::new(), 0, 0);
    for line in source.lines() {
        if line.trim_matches(' ').is_empty() || (marks_dark_dots && cells(line).all(str::is_empty)) {
            lines.push(String::new());
        } else if let Some(row) = grid_row(line) {
            lines.push(row);
            rows += 1;
        } else if cells(line).any(|cell| bit(cell).is_some()) {
            // A row with a mistake in it must not pass for a title.
            return None;
        } else {
            lines.push(line.trim_end_matches(SEPARATORS).into());
            titles += 1;
        }
    }
    (rows > titles.max(6)).then(|| lines.join("\n"))
}

fn cells(line: &str) -> impl Iterator<Item = &str> {
    line.split(SEPARATORS).map(|cell| cell.trim().trim_matches('"'))
}

fn grid_row(line: &str) -> Option<String> {
    let mut cells = cells(line);
    let dots: Vec<bool> = cells.by_ref().take(Shape::WIDTH).map(dot_in_cell).collect::<Option<_>>()?;
    let row = dots.iter().map(|&is_lit| if is_lit { '#' } else { '.' });
    (dots.len() == Shape::WIDTH && cells.all(str::is_empty)).then(|| row.collect())
}
