//! Status templates over fixed files, commands and pushed values.

use super::dice::Dice;

/// The name of a file and of a pushed value, and what each holds.
pub const VALUES: &[(&str, &str)] = &[
    ("n", "42"),
    ("t", "21.5"),
    ("u", "48°C"),
    ("m", "-7"),
    ("w", "door open"),
    ("k", "Küche"),
    ("c", "12 new"),
    ("d", "3 in queue"),
    ("j", r#"{"t":21.46,"a":[{"b":"up"}]}"#),
];

/// What follows `file:` or `value:`, and how many cells it takes at most.
type Field = (&'static str, usize);

const NUMBERS: &[Field] = &[("n", 2), ("t", 4), ("m", 2), ("absent", 3)];
const NUMBERS_OF_0_2_0: &[Field] = &[
    ("t|round:0", 3),
    ("u|number", 2),
    ("n|scale:0.001", 5),
    ("n|scale:10|round:2", 6),
    ("j|json:t", 5),
    ("j|json:t|round:1", 4),
    ("absent|default:0", 1),
];
const WORDS: &[Field] = &[("w", 9), ("k", 5)];
const WORDS_OF_0_2_0: &[Field] = &[("j|json:a.0.b", 3), ("j|json:.a[0].b", 3), ("absent|default:none", 4)];
/// Text that starts with a number. 0.2.0 did not cut it to its width, so only 0.1.0 is asked to.
const COUNTS: &[Field] = &[("c", 6), ("d", 10), ("u", 4)];
const COUNTS_OF_0_2_0: &[Field] = &[("u|round:1", 6), ("u|round:0", 4)];
const FILTERS_OF_0_3_0: &[Field] = &[
    ("w|word:2", 4),
    ("d|line:1|word:1", 1),
    ("w|key:absent", 3),
    ("t|offset:-0.25", 5),
    ("m|offset:10|scale:2", 1),
    ("n|duration", 4),
    ("n|scale:100|duration", 7),
    ("n|scale:40000000|date:%Y", 4),
    ("j|json:a.0.b|map:UP=on,down=off", 2),
    ("k|map:a=b", 5),
    ("m|offset:28|bar:0..{file:n}|<4", 4),
];
const LITERALS: &[Field] = &[
    ("T ", 2),
    ("CPU ", 4),
    (" ", 1),
    (":", 1),
    ("é", 1),
    ("{{", 1),
    ("}}", 1),
    ("{icon:heart}", 1),
    ("{icon:Bell}", 1),
];

/// A row that fits the display, since a longer one would scroll with the clock.
pub fn row(dice: &mut Dice, cols: usize, has_command: bool) -> String {
    if dice.one_in(12) {
        return format!("{{{}:{}|big}}", source(dice), dice.pick(&["n", "m"]));
    }
    if dice.one_in(60) {
        return format!("[{{file:u|number|<{}}}]", dice.number(1..=3));
    }
    let (mut row, mut room) = (String::new(), cols);
    for _ in 0..dice.number(2..=6) {
        let (text, cells) = piece(dice, has_command);
        if cells <= room {
            row += &text;
            room -= cells;
        }
    }
    row
}

fn source(dice: &mut Dice) -> &'static str {
    dice.pick_or_added(&["file"], &["value"])
}

/// A literal or a field, and how many cells it takes at most.
fn piece(dice: &mut Dice, has_command: bool) -> (String, usize) {
    if dice.wants_0_3_0() {
        let (field, cells) = dice.pick(FILTERS_OF_0_3_0);
        return (format!("{{{}:{field}}}", source(dice)), cells);
    }
    match dice.below(12) {
        0 | 1 => {
            let (text, cells) = dice.pick(LITERALS);
            (text.into(), cells)
        }
        2 => (dice.pick(&["{fill}", "{fill:.}", "{fill:-}"]).into(), 1),
        3 => chart(dice),
        4 if has_command => (dice.pick(&["{command:say-hi}", "{command:Say_Hi|>3}"]).into(), 3),
        4..=6 => {
            let (field, cells) = dice.pick_or_added(NUMBERS, NUMBERS_OF_0_2_0);
            // A number is never cut, and so takes its own cells in a narrower field.
            let width = dice.number(1..=7);
            with_width(dice, field, width, cells.max(width))
        }
        7 | 8 if !dice.has_0_2_0 => {
            let (field, cells) = dice.pick(COUNTS);
            let width = dice.number(2..=cells + 1);
            with_width(dice, field, width, width)
        }
        7..=9 => {
            let (field, _) = dice.pick_or_added(WORDS, WORDS_OF_0_2_0);
            let width = dice.number(2..=10);
            with_width(dice, field, width, width)
        }
        _ => {
            let always = [NUMBERS, WORDS, COUNTS].concat();
            let added = [NUMBERS_OF_0_2_0, WORDS_OF_0_2_0, COUNTS_OF_0_2_0].concat();
            let (field, cells) = dice.pick_or_added(&always, &added);
            (format!("{{{}:{field}}}", source(dice)), cells)
        }
    }
}

fn with_width(dice: &mut Dice, field: &str, width: usize, cells: usize) -> (String, usize) {
    let separator = if field.contains('|') { "|" } else { dice.pick(&["|", "|", ":", " | "]) };
    let align = dice.pick(&['<', '^', '>']);
    (format!("{{{}:{field}{separator}{align}{width}}}", source(dice)), cells)
}

fn chart(dice: &mut Dice) -> (String, usize) {
    let name = dice.pick(&["n", "t", "m", "absent"]);
    let look = dice.pick(&["bar", "bar:0..50", "bar:-10..90", "spark", "spark:0..50"]);
    let width = dice.pick(&["", "|<4", "|>4"]);
    (format!("{{{}:{name}|{look}{width}}}", source(dice)), 4)
}
