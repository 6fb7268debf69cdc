mod kinds;
mod other_data;

use std::path::Path;

use super::*;
use crate::ErrorKind;

const RAMP: Shape = Shape::new(&[1, 2, 4, 8, 16, 31, 17, 0]);
const STRIPES: Shape = Shape::new(&[31, 0, 31, 0, 31, 0, 31, 0]);
pub const ARROW: Shape = Shape::new(&[4, 14, 21, 4, 4, 4, 4, 0]);
const GOOD: &str = "byte good[8] = {1, 2, 4, 8, 16, 31, 17, 0};\n";

pub fn fixtures(folder: &str) -> Vec<String> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/glyphs").join(folder);
    let mut paths: Vec<_> = folder.read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths.iter().map(|path| crate::text::read_file(path).unwrap().text).collect()
}

#[track_caller]
fn shapes(source: &str, tall: bool) -> Vec<Shape> {
    match parse_glyphs(source, tall) {
        Ok(file) => file.glyphs.iter().map(|glyph| glyph.shape).collect(),
        Err(error) => panic!("{error}\n{source}"),
    }
}

#[track_caller]
pub fn assert_refused(source: &str, message_start: &str) {
    let error = parse_glyphs(source, false).expect_err(source);
    assert_eq!(error.kind(), ErrorKind::Input);
    assert!(error.to_string().starts_with(message_start), "{error}\n{source}");
}

fn typed(arguments: &[&str]) -> Result<Shape> {
    parse_glyph_rows(&arguments.iter().map(|argument| argument.to_string()).collect::<Vec<_>>())
}

#[test]
fn every_fixture_gives_its_stated_rows() {
    for (folder, expected) in [("one", &[RAMP][..]), ("two", &[RAMP, STRIPES])] {
        for source in fixtures(folder) {
            assert_eq!(shapes(&source, false), expected, "{source}");
        }
    }
}

#[test]
fn shorter_forms() {
    for source in [
        "1 2 4 8 16 31 17",
        "1;2;4;8;16;31;17;0",
        "heart,1,2,4,8,16,31,17,0",
        "1 ; the top\n2\n4\n8\n16\n31\n17\n0",
        "%1,%10,%100,%1000,%10000,%11111,%10001,%0",
        "0x1\n0x2\n0x4\n0x8\n0x10\n0x1f\n0x11\n0x0",
        "B00001,\nB00010,\nB00100,\nB01000,\nB10000,\nB11111,\nB10001,",
        "[ 1  2  4  8 16 31 17  0]",
        "#define RAMP {1, 2, 4, 8, \\\n 16, 31, 17, 0}",
        "lcd_define_char(5, 1, 2, 4, 8, 16, 31, 17, 0);",
        "int spinner[] = {1, 2, 4, 8, 16, 31, 17, 0};",
        r"char r[] = {'\1', '\2', '\4', '\b', '\x10', '\x1f', '\x11', 0};",
        "Image('00001:00010:00100:01000:10000:11111:10001')",
        "r = [“....#”, “...#.”, “..#..”, “.#...”, “#....”, “#####”, “#...#”]",
        "OOOOX\nOOOXO\nOOXOO\nOXOOO\nXOOOO\nXXXXX\nXOOOX\nOOOOO",
        "....o\n...o.\n..o..\n.o...\no....\nooooo\no...o",
        "ramp dc.b 1, 2, 4, 8, 16, 31, 17, 0",
        "pins = {'a': 1, 'b': 2, 'c': 3, 'd': 4, 'e': 5, 'f': 6, 'g': 7}\nr = [1, 2, 4, 8, 16, 31, 17]",
        "icons = [(0, 'ramp', [1, 2, 4, 8, 16, 31, 17, 0])]",
        "draw((0, 1), [1, 2, 4, 8, 16, 31, 17, 0])",
        "\x1b[1;31mDeflcdchar\x1b[0m 0, 1, 2, 4, 8, 16, 31, 17, 32",
        "If Cold = 1 Then Deflcdchar 0, 1, 2, 4, 8, 16, 31, 17, 32",
        "A\n....#  0x01\n...#. # two\n..#.. // 4\n.#...\n#....\n#####\n#...#",
        "up 1,2,4,8,16,31,17,0",
        "int r[] = {1,2,4,8,16,31,17,0};\nint *all[] = {r, r};\nlcd.createChar(i, all[i]);",
        "r = [1,2,4,8,16,31,17,0]\nlcd.putstr('\\0\\1\\2\\3\\4\\5\\6\\7')",
        "byte r[] = {1,2,4,8,16,31,17};\nchar keys[] = {'1','2','3','4','5','6','7','8'};",
        "byte r[] = {1,2,4,8,16,31,17};\nbyte steps[] = {B1000, B0100, B0010, B0001};",
        "DATA 1,2,4,8,16,31,17,0 ' it's a ramp",
        "byte r[] = {1,2,4,8,16,31,17};\nbyte flags[] = {0,0,0,0,0,0};",
        "- 0b00001\n- 2\n- 4 # note\n- 8\n- 0x10\n- 31\n- 17",
        "ramp = \"\"\"\n....#\n...#.\n..#..\n.#...\n#....\n#####\n#...#\n\"\"\"",
        "```\n    #\n   #\n  #\n #\n#\n#####\n#   #\n```",
        "r = [1, 2, 4, 8, 16, 31, 17]\nlcd.create_char(0, banks()[0])",
        "radix dec\ndt 1, 2, 4, 8, 16, 31, 17, 0",
    ] {
        assert_eq!(shapes(source, false), [RAMP], "{source}");
    }
}

#[test]
fn glyphs_carry_their_names_and_lines() {
    let source = "self.up = (\n 1,1,1,1,1,1,1,1)\nbank = [[2,2,2,2,2,2,2,2],\n [3,3,3,3,3,3,3,3]]\n\
                  named = {'a\x1b': bytes([4,4,4,4,4,4,4,4])}\nbyte c[8] PROGMEM = {5,5,5,5,5,5,5,5};";
    let glyphs = parse_glyphs(source, false).unwrap().glyphs;
    let found: Vec<_> = glyphs.iter().map(|glyph| (glyph.name.as_deref().unwrap(), glyph.line)).collect();
    assert_eq!(found, [("up", 2), ("bank[0]", 3), ("bank[1]", 4), (r"a\x1b", 5), ("c", 6)]);
}

#[test]
fn the_font_settles_how_a_flat_bank_divides() {
    let flat = |rows| format!("{:?}", vec![3; rows]);
    assert_eq!(shapes(&flat(40), false), [Shape::new(&[3; 8]); 5]);
    assert_eq!(shapes(&flat(40), true), [Shape::new(&[3; 10]); 4]);
    assert_eq!(shapes(&flat(22), true), [Shape::new(&[3; 11]); 2]);
    assert_eq!(shapes(&flat(10), false), [Shape::new(&[3; 10])]);
    assert_eq!(shapes(&"1,1,1,1,1,1,1,1,1,1,0,0,0,0,0,0,".repeat(2), true), [Shape::new(&[1; 10]); 2]);
    assert!(parse_glyphs(&flat(110), true).unwrap_err().to_string().contains("of 10 or of 11"));
    assert_refused(&flat(20), "line 1: 20 rows do not divide into glyphs of 8");
    assert_refused(&"3,1,1,1,1,1,1,1,1,1\n".repeat(4), "line 1: 40 rows could be glyphs of 8 or of 10");
}

#[test]
fn empty_lines_are_rows_in_a_picture_drawn_with_spaces() {
    assert_eq!(shapes("\n * *\n\n\n*   *\n ***\n\n\n", false), [Shape::new(&[0, 10, 0, 0, 17, 14])]);
    assert_eq!(shapes(&"#####\n\n".repeat(4), false), [STRIPES]);
    assert_refused(&"  *\n * *\n\n".repeat(6), "line 1: an empty line here could be a blank row");
}

#[test]
fn a_broken_glyph_among_good_ones_is_an_error() {
    for (broken, message) in [
        ("byte b[] = {1, 2, 4, 8,\n 32, 31, 17, 0};", "line 3, in 'b': '32' does not fit"),
        ("byte b[] = {1, 2, 4, 8, 16, 31};", "line 2, in 'b': found 6 rows"),
        ("byte b[] = {0, 1, 2, 4, 8, 16, 31, 17, 0};", "line 2, in 'b': found 9 rows"),
        ("byte b[8] = {1, 2, 4};", "line 2, in 'b': found 3 rows"),
        ("b = ['#..#', '#..#', '#..#', '#..#', '#..#', '#..#', '#..#']", "line 2, in 'b': '#..#' is not 5"),
        ("byte b[] = {B00001, B00010, B00100};", "line 2, in 'b': found 3 rows"),
        ("byte b[] = {1, 2, 4, 8, B1002, 31, 17, 0};", "line 2, in 'b': 'B1002' is not a row"),
        ("byte b[] = {1, 2, 4, 8, -1, 31, 17, 0};", "line 2, in 'b': '-1' is not"),
        ("byte b[] = {1, 2, 4, 8, 1 << 4, 31, 17, 0};", "line 2, in 'b': '1 << 4' is not a row"),
        ("byte b[] = {1, 2, 4, 8, (16), 31, 17, 0};", "line 2, in 'b': '(16)' is not a row"),
        ("byte b[] = {1, 2, 4, 8, rnd(), 31, 17, 0};", "line 2, in 'b': 'rnd()' is not a row"),
        ("byte b[] = {1, 2, 4, 010, 16, 31, 17, 0};", "line 2, in 'b': '010' could be binary, octal"),
        ("byte b[] = {1, 2, 4, , 16, 31, 17, 0};", "line 2, in 'b': a row is empty"),
        ("byte b[] = {1, 2, 4, 8, 16, 31, 17", "line 2, in 'b': the list is never closed"),
        ("byte b[] = {99, 99};\nlcd.createChar(0, b);", "line 2, in 'b': '99' does not fit"),
        ("lcd.create_char(0, [0x10])", "line 2: found 1 row"),
        ("b = [[1, 1, 1, 1, 1, 1, 1, 1],\n [0] * 8]", "line 3, in 'b': a list that is repeated"),
        ("b = [[1, 1, 1, 1, 1, 1, 1, 1],\n [1, 2]]", "line 3, in 'b': found 2 rows"),
        ("b = [1,1,1,1,1,1,1,1,\n 1,1,1,1,1,1,1,1,1,\n 1,1,1,1,1,1,1,1]", "line 3, in 'b': found 9 rows"),
    ] {
        assert_refused(&format!("{GOOD}{broken}"), message);
    }
}

#[test]
fn a_list_that_might_be_a_glyph_is_not_passed_over_in_silence() {
    let skipped_lists = |other: &str| {
        let file = parse_glyphs(&format!("{GOOD}{other}"), false).unwrap();
        assert_eq!(file.glyphs.len(), 1, "{other}");
        let place = |warning: &String| {
            warning.strip_suffix(" (it gets no slot)").unwrap().split(": ").next().unwrap().to_owned()
        };
        file.warnings.iter().map(place).collect::<Vec<_>>()
    };
    for doubtful in [
        "b = [255, 255, 255, 255, 255, 255, 255, 255]",
        "byte b[8] = {140, 146, 146, 140, 128, 128, 128, 128};",
        "byte b[8] = {0};",
        "byte b[8] = {0};\nlcd.createChar(0, b);",
        "byte b[] = {BOOOOO, BO1O1O, B11111, B11111, BO111O, BOO1OO, BOOOOO, BOOOOO};",
        "int b[8] = {0, 10, 31, 31, 14, 4, 0, 0};",
        "b = [31] * 8",
        "b = (31,) * 8",
        "b = bytearray([31, 0] * 4)",
        "let b = [0x1F; 8];",
    ] {
        assert_eq!(skipped_lists(doubtful), ["line 2, in 'b'"], "{doubtful}");
    }
    for plain in [
        "int ledPins[] = {2, 3, 4, 5, 6, 7, 8, 9};",
        "days = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun']",
        "size = (16, 2)",
        "x = (16) * 8",
    ] {
        assert_eq!(skipped_lists(plain), [""; 0], "{plain}");
    }
}

#[test]
fn doubtful_files_are_refused_with_the_place() {
    let seven = "..#..\n".repeat(7);
    assert_refused(&format!("..#?.\n{seven}"), "line 1: '..#?.' is not a row");
    assert_refused(&format!("{seven}..#."), "line 8: '..#.' is not 5 dots wide");
    assert_refused(&format!("{seven}\n..#.."), "line 9: found 1 row;");
    assert_refused(&format!("{seven}..o.."), "line 1: 'o' could be lit or dark");
    assert_refused(&"..0..\n".repeat(8), "line 1: both '.' and '0'");
    assert_refused("Ox01\n2\n4\n8\n16\n31\n17\n0", "line 1: 'Ox01' is not a row");
    assert_refused("01 02 04 08 10 11 11 00", "line 1: '10' could be decimal or hexadecimal");
    assert_refused("dt 1, 2, 4, 8, 10, 11, 11, 0", "line 1: '10' could be decimal or hexadecimal");
    assert_refused("Deflcdchar 14, 1, 1, 1, 1, 1, 1, 1", "line 1: '14' is not a slot");
    assert_refused("Deflcdchar 0, 1, 1, 1, 1, 1, 1, 1, 33", "line 1: '33' does not fit");
    assert_refused(
        "face = [60, 66, 165, 129, 165, 153, 66, 60]",
        "no glyph found; line 1, in 'face': '60' does not fit",
    );
    assert_refused(
        "pins = [2, 3, 4, 5, 6, 7, 8, 9]",
        "no glyph found; line 1, in 'pins': these look like pin",
    );
    for source in ["", "Hello there", "void setup() {\n  lcd.begin(16, 2);\n}"] {
        assert_refused(source, "no glyph found");
    }
}

#[test]
fn rows_on_the_command_line() {
    for arguments in [
        &["1", "0x02", "0b100", "B01000", "10000", "#####", "*   *"][..],
        &["1,2,4,8,16,31,17,0"],
        &["{1,", "2,", "4,", "8, 16", "31 17", "0}"],
        &["....#,...#.,..#..,.#...,#....,#####,#...#"],
        &["----X", "---X-", "--X--", "-X---", "X----", "XXXXX", "X---X", "-----"],
    ] {
        assert_eq!(typed(arguments), Ok(RAMP), "{arguments:?}");
    }
    assert_eq!(typed(&["31"; 11]), Ok(Shape::new(&[31; 11])));
    for (arguments, message) in [
        (&["1"; 9][..], "found 9 rows"),
        (&[], "found 0 rows"),
        (&["1,2,32,4,5,6,7,8"], "row 2: '32' does not fit"),
        (&["1,,3,4,5,6,7,8"], "row 1: a row is empty"),
        (&[".#.#"; 8], "row 0: '.#.#' is not 5 dots wide"),
    ] {
        assert!(typed(arguments).unwrap_err().to_string().starts_with(message), "{arguments:?}");
    }
}

#[test]
fn any_glyph_survives_any_notation() {
    let mut rng = fastrand::Rng::with_seed(1);
    let spellings: [fn(&u8) -> String; 4] =
        [u8::to_string, |row| format!("0x{row:x}"), |row| format!("B{row:05b}"), |row| format!("{row:05b}")];
    let layouts = [
        ("", " ", ""),
        ("", "\n", ""),
        ("x = (", ",", ")"),
        ("int x[] = {", ",\n", "};"),
        ("x db ", "\n db ", ""),
    ];
    for _ in 0..500 {
        let mask = [1, 17, 31][rng.usize(..3)];
        let rows: Vec<u8> = (0..list::HEIGHTS[rng.usize(..4)]).map(|_| rng.u8(..) & mask).collect();
        let spelled: Vec<String> = rows.iter().map(spellings[rng.usize(..4)]).collect();
        assert_eq!(parse_glyph_rows(&spelled), Ok(Shape::new(&rows)));
        for (start, separator, end) in layouts {
            let source = format!("{start}{}{end}", spelled.join(separator));
            assert_eq!(shapes(&source, rng.bool()), [Shape::new(&rows)], "{source}");
        }
    }
}

#[test]
fn damaged_files_never_panic() {
    let mut rng = fastrand::Rng::with_seed(2);
    let damage: Vec<char> = "()[]{}'\"\\,;:=#/*\n 01bx█é“".chars().collect();
    for source in [fixtures("one"), fixtures("two")].concat() {
        for _ in 0..150 {
            let mut text: Vec<char> = source.chars().collect();
            for _ in 0..rng.usize(1..5) {
                let start = rng.usize(..=text.len());
                text.splice(start..text.len().min(start + rng.usize(..9)), rng.choice(&damage).copied());
            }
            let text = String::from_iter(text);
            assert_ne!(parse_glyphs(&text, rng.bool()).map(|file| file.glyphs.len()), Ok(0));
            let _ = parse_glyph_rows(&[text]);
        }
    }
}

#[test]
fn nesting_is_bounded() {
    let nested = |depth| format!("{}1,2,4,8,16,31,17,0{}", "[".repeat(depth), "]".repeat(depth));
    assert_eq!(shapes(&nested(1000), false), [RAMP]);
    assert_refused(&nested(100_000), "line 1: too many brackets are open");
}

#[test]
fn frames_side_by_side_are_refused() {
    let rows: String = (1..=8).map(|row| format!("  Row{row} '{}'\n", [".***."; 8].join("|"))).collect();
    let error = parse_glyphs(&format!("Bitmap {{\n{rows}}}"), false).unwrap_err().to_string();
    assert!(error.starts_with("line 2: these rows hold several frames side by side"), "{error}");
}
