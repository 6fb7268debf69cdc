//! Removes the colours, prompts, rules and spreadsheet cells around a glyph. Line numbers do not change.

use super::marks::{dot_in_cell, five_dots, is_mark};
use crate::Result;
use crate::error::refuse;
use crate::text::{Shape, printable, without_escapes};

const SEPARATORS: [char; 3] = [';', ',', '\t'];
/// Replaces a removed line. Both readers ignore it: it is a comment in code, and an empty title among pictures.
const NOTHING: &str = "# :";

pub fn tidy(source: &str) -> Result<String> {
    // Code from a highlighter or `grep --color` has colour codes. Any other ESC may be part of a string.
    let plain = if source.contains("\x1b[") { without_escapes(source) } else { source.into() };
    refuse_frames(&plain)?;
    let source = without_rules(&without_prompts(&plain));
    Ok(grid_as_picture(&source)?.unwrap_or(source))
}

/// lcd4linux writes an animation as `Row1 '.....|.***.'`. Each such row would be misread as a glyph.
fn refuse_frames(source: &str) -> Result<()> {
    let has_frames = |line: &str| {
        let (label, dots) = line.trim().split_once(['\'', '"']).unwrap_or_default();
        let is_row = label
            .to_lowercase()
            .strip_prefix("row")
            .is_some_and(|number| number.trim().parse::<u8>().is_ok());
        is_row && dots.trim_matches(['|', '\'', '"']).contains('|')
    };
    match source.lines().position(has_frames) {
        Some(index) => refuse!(
            "line {}: these rows hold several frames side by side; draw each frame as a picture of its own",
            index + 1
        ),
        None => Ok(()),
    }
}

/// Removes the prompts of a session that was copied from Python or IPython.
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

/// Removes horizontal rules: lines of one repeated mark that are too long to be a row, or that underline a title.
fn without_rules(source: &str) -> String {
    let lines: Vec<&str> = source.lines().collect();
    let is_rule = |index: usize| {
        let rule = lines[index].trim().trim_start_matches("# ");
        let is_made_of = |marks: &str| marks.chars().find(|&mark| rule.chars().all(|other| other == mark));
        let is_under_a_title =
            index > 0 && lines[index - 1].contains(|c: char| c.is_alphabetic() && !is_mark(c));
        match is_made_of("-_=~").filter(|_| is_under_a_title && rule.len() > 1) {
            // A line of dashes may be the blank top row of a picture, unless the picture is drawn with another mark.
            Some(mark @ ('-' | '_')) if rule.len() < 7 => {
                let below = lines[index + 1..].iter().take(7).map_while(|line| five_dots(line.trim()));
                let below: String = below.flatten().collect();
                below.contains('.') || (rule.len() != Shape::WIDTH && !below.contains(mark))
            }
            Some(_) => true,
            None => rule.len() >= 10 && is_made_of("#*-=_").is_some(),
        }
    };
    (0..lines.len()).flat_map(|index| [if is_rule(index) { NOTHING } else { lines[index] }, "\n"]).collect()
}

/// Converts a spreadsheet that has a cell for each dot. An empty cell is a dark dot.
fn grid_as_picture(source: &str) -> Result<Option<String>> {
    if source.contains(['{', '[', '(']) {
        return Ok(None);
    }
    let marked_dots = |line| cells(line).filter(|cell| !cell.is_empty()).filter_map(dot_in_cell);
    let marks_dark_dots = source.lines().flat_map(marked_dots).any(|is_lit| !is_lit);
    let (mut lines, mut rows, mut titles, mut mistake) = (Vec::new(), 0, 0, None);
    for (number, line) in (1..).zip(source.lines()) {
        if line.trim_matches(' ').is_empty() || (marks_dark_dots && cells(line).all(str::is_empty)) {
            lines.push(String::new());
        } else if let Some(row) = grid_row(line) {
            lines.push(row);
            rows += 1;
        } else if marked_dots(line).count() > usize::from(marks_dark_dots) {
            // A row with a mistake is reported, so that it is not read as a title.
            mistake = mistake.or(Some((number, line)));
        } else {
            lines.push(line.trim_end_matches(SEPARATORS).into());
            titles += 1;
        }
    }
    // Other marks and comments are left to the readers of pictures and of numbers.
    let is_wrong =
        |line: &str| five_dots(line).is_none() && !["//", "# ", "; "].iter().any(|it| line.contains(it));
    match mistake {
        Some((number, line)) if rows > titles.max(4) && is_wrong(line) => {
            refuse!("line {number}: '{}' is not a row of 5 dots; write 1 or 0 in each cell", printable(line))
        }
        _ => Ok((mistake.is_none() && rows > titles.max(6)).then(|| lines.join("\n"))),
    }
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
