//! What stands beside a glyph or in its place, and what is said about it.

use super::kinds::{UP, grid, read};
use super::*;

const LOADED_UP: &str = "up = [4, 14, 21, 4, 4, 4, 4, 0]; lcd.create_char(0, up)\n";
const PICTURE: &str = "..#..\n.###.\n#.#.#\n..#..\n..#..\n..#..\n..#..\n";

fn doubtful(name: &str) -> String {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/glyphs/doubtful");
    std::fs::read_to_string(folder.join(name)).unwrap()
}

#[track_caller]
fn assert_warned_once(source: &str, glyph: Shape, message_start: &str) {
    let (shapes, warnings) = read(source);
    assert_eq!(shapes, [glyph], "{source}");
    assert!(matches!(&warnings[..], [only] if only.starts_with(message_start)), "{warnings:?}");
}

#[test]
fn a_table_beside_a_loaded_glyph_gets_one_warning_and_no_slot() {
    assert_warned_once(&doubtful("inline-table.ino"), ARROW, "line 3, in 'gap': the program uses this list");
    let wall = Shape::new(&[31, 17, 17, 17, 17, 17, 17, 31]);
    assert_warned_once(&doubtful("level-map.ino"), wall, "line 3, in 'level': the program uses this list");
    for table in ["gap = bytes([0x0, 0x2, 0x4, 0x6, 0x1, 0x3, 0x5])[i]", "for gap in (0, 2, 4, 6, 1, 3, 5):"]
    {
        assert_warned_once(&format!("{LOADED_UP}{table}"), ARROW, "line 2");
    }
    assert_eq!(read("for row in [4, 14, 21, 4, 4, 4, 4, 0]: send(row)"), (vec![ARROW], vec![]));
}

#[test]
fn a_fault_in_a_list_that_is_not_loaded_is_a_warning() {
    assert_warned_once(&doubtful("other-font.ino"), ARROW, "line 2, in 'morse': 'B11111110' does not fit");
    let twelve = format!("{LOADED_UP}b = [{}]", "0x1, ".repeat(12));
    assert_warned_once(&twelve, ARROW, "line 2, in 'b': found 12 rows");
    let font = "font = [[0x1, 0x1, 0x1, 0x1, 0x1, 0x1, 0x1],\n [0x1, 0x1, 0x1, 0x1, 0x1, 0x1, 0x7e]]";
    assert_warned_once(&format!("{LOADED_UP}{font}"), ARROW, "line 3, in 'font': '0x7e' does not fit");
}

#[test]
fn a_sound_glyph_that_is_not_loaded_keeps_its_slot() {
    for spare in ["spare = [31, 0, 31, 0, 31, 0, 31, 0]", "define(1, [31, 0, 31, 0, 31, 0, 31, 0])"] {
        assert_eq!(read(&format!("{LOADED_UP}{spare}")), (vec![ARROW, STRIPES], vec![]), "{spare}");
    }
}

#[test]
fn a_docstring_is_a_glyph_only_where_there_is_no_other() {
    for docstring in [format!("'''\n{PICTURE}'''"), format!("def f():\n  r\"\"\"An arrow:\n{PICTURE}\"\"\"")]
    {
        assert_eq!(read(&format!("{docstring}\n{UP}")), (vec![ARROW], vec![]), "{docstring}");
    }
    assert_eq!(read(&format!("'''\n{PICTURE}'''")).0, [ARROW]);
    assert_eq!(read(&format!("{UP}again =\n'''\n{PICTURE}'''")).0, [ARROW; 2]);
}

#[test]
fn an_underline_is_not_a_row() {
    for underline in ["--", "-----", "=====", "~~~", "________"] {
        assert_eq!(read(&format!("arrow\n{underline}\n{PICTURE}")), (vec![ARROW], vec![]), "{underline}");
    }
    assert_eq!(read("up\n--------\n4, 14, 21, 4, 4, 4, 4, 0").0, [ARROW]);
    let dashes = PICTURE.replace('.', "-");
    assert_eq!(read(&format!("low\n-----\n{dashes}")).0, [Shape::new(&[0, 4, 14, 21, 4, 4, 4, 4])]);
    assert_refused(&format!("low\n----\n{dashes}"), "line 2, in 'low': '----' is not 5 dots wide");
}

#[test]
fn a_wrong_cell_does_not_make_its_row_a_title() {
    assert_refused(&doubtful("grid-na.csv"), "line 1: 'n/a,0,1,0,0' is not a row of 5 dots");
    for (dots, separator) in
        [(["0", "1"], ";"), (["0", "1"], " "), (["FALSE", "TRUE"], "\t"), (["", "x"], ",")]
    {
        let source = format!("n/a{}", &grid(dots, separator, "\n")[dots[0].len()..]);
        assert_refused(&source, "line 1: 'n/a");
    }
    assert_eq!(read(&grid(["0", "1"], ",", "\n").replacen('\n', " // tip\n", 1)).0, [ARROW]);
    assert_eq!(read(&format!("Glyph,1,,,\n{}", grid(["0", "1"], ",", "\n"))).0, [ARROW]);
}

#[test]
fn an_empty_line_inside_a_picture_is_named() {
    let source = grid(["0", "1"], ";", "\n").replacen('\n', "\n;;;;\n", 1);
    let message = parse_glyphs(&source, false).unwrap_err().to_string();
    assert!(message.starts_with("line 1: found 1 row") && message.contains("an empty line"), "{message}");
}

#[test]
fn a_program_with_no_glyph_is_not_read_as_bare_numbers() {
    for source in [&doubtful("no-glyph.ino"), "LiquidCrystal lcd(12, 11, 5, 4, 3, 2);", "rs = 8\nen = 9"] {
        assert_refused(source, "no glyph found; give 8 rows");
    }
}

#[test]
fn a_repeated_list_is_named_as_the_cause() {
    for source in
        [&doubtful("repeated-row.py"), "create_char(0, 8 * [31])", "create_char(0, bytes([31, 0]) * 4)"]
    {
        assert_refused(source, "line 1: a list that is repeated is not worked out");
    }
    assert_refused("full = [31] * 8", "no glyph found; line 1, in 'full': a list that is repeated");
}

#[test]
fn an_unknown_glyph_is_named_once() {
    let loads = "lcd.create_char(1, down)\nlcd.create_char(2, down)";
    assert_warned_once(&format!("{UP}{loads}"), ARROW, "line 2: 'down' is not understood");
}
