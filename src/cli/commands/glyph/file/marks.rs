//! The characters that pictures are drawn with.

use crate::Result;
use crate::error::refuse;

const LIT: &str = "#Xx*@1+█▓■●•⬛";
const DARK: &str = ".-_0░□○·⬜";
/// These marks are lit dots if the picture has a dark mark, and dark dots if it has a lit one.
const EITHER: &str = "Oo▒";

pub fn is_mark(character: char) -> bool {
    is_blank(character) || [LIT, DARK, EITHER].iter().any(|marks| marks.contains(character))
}

fn is_blank(character: char) -> bool {
    matches!(character, ' ' | '\u{a0}')
}

/// Whether the dot is lit, where a program writes one as a number or a truth value.
pub fn bit(text: &str) -> Option<bool> {
    let is_any = |spellings: [&str; 4]| spellings.iter().any(|spelling| text.eq_ignore_ascii_case(spelling));
    let is_lit = is_any(["1", "1.", "1.0", "true"]);
    (is_lit || is_any(["0", "0.", "0.0", "false"])).then_some(is_lit)
}

/// Whether a spreadsheet cell is a lit dot. The cell may be a bit, a mark or empty.
pub fn dot_in_cell(cell: &str) -> Option<bool> {
    match cell.parse::<char>() {
        Ok(mark) if LIT.contains(mark) || is_dark(mark) => Some(!is_dark(mark)),
        _ if cell.is_empty() => Some(false),
        _ => bit(cell),
    }
}

/// Whether dark dots have a mark of their own, or else are spaces.
pub fn shows_dark_dots(marks: impl Iterator<Item = char> + Clone) -> bool {
    let uses = |kind: &str| marks.clone().any(|mark| kind.contains(mark));
    uses(DARK) || (uses(LIT) && uses(EITHER))
}

fn is_dark(character: char) -> bool {
    DARK.contains(character)
}

/// What the marks of one picture mean.
pub struct MarkSet {
    either_is_lit: bool,
}

impl MarkSet {
    pub fn of(marks: impl Iterator<Item = char> + Clone) -> Result<Self> {
        let first_of = |kind: &str| marks.clone().find(|&mark| kind.contains(mark));
        let (lit, dark) = (first_of(LIT), first_of(DARK));
        if let (Some(lit), Some(dark), Some(either)) = (lit, dark, first_of(EITHER)) {
            refuse!(
                "'{either}' could be lit or dark beside '{lit}' and '{dark}'; draw with '#' and '.' alone"
            );
        }
        if let (Some(dark), Some(other)) =
            (dark, marks.clone().find(|&mark| is_dark(mark) && Some(mark) != dark))
        {
            refuse!("both '{dark}' and '{other}' stand for a dark dot; draw with '#' and '.' alone");
        }
        Ok(Self { either_is_lit: lit.is_none() })
    }

    pub fn row(&self, dots: [char; 5]) -> u8 {
        let is_lit = |mark| LIT.contains(mark) || (self.either_is_lit && EITHER.contains(mark));
        dots.into_iter().fold(0, |row, mark| (row << 1) | u8::from(is_lit(mark)))
    }
}

/// Five marks, side by side or with separators between them.
pub fn five_dots(text: &str) -> Option<[char; 5]> {
    let spaced_out = text.chars().filter(|&character| !character.is_whitespace() && character != ',');
    exactly_five(text.chars()).or_else(|| exactly_five(spaced_out))
}

fn exactly_five(mut marks: impl Iterator<Item = char>) -> Option<[char; 5]> {
    let dots = [marks.next()?, marks.next()?, marks.next()?, marks.next()?, marks.next()?];
    (marks.next().is_none() && dots.into_iter().all(is_mark)).then_some(dots)
}
