//! Grids, sessions, and programs that do more than list their glyphs.

use super::*;

pub const UP: &str = "up = [4, 14, 21, 4, 4, 4, 4, 0]\n";

#[track_caller]
pub fn read(source: &str) -> (Vec<Shape>, Vec<String>) {
    let file = parse_glyphs(source, false).unwrap_or_else(|error| panic!("{error}\n{source}"));
    (file.glyphs.iter().map(|glyph| glyph.shape).collect(), file.warnings)
}

pub fn grid([dark, lit]: [&str; 2], between_dots: &str, between_rows: &str) -> String {
    let row =
        |row: &u8| [4, 3, 2, 1, 0].map(|bit| if row >> bit & 1 == 1 { lit } else { dark }).join(between_dots);
    ARROW.rows()[..8].iter().map(row).collect::<Vec<_>>().join(between_rows)
}

#[test]
fn the_arrow_is_found_alone_and_without_a_warning() {
    let others = [
        "var up = [8]byte{4, 14, 21, 4, 4, 4, 4, 0}",
        "lcd.CreateChar(0, [1][8]uint8{{4, 14, 21, 4, 4, 4, 4, 0}})",
        "In [1]: up = [4, 14, 21, 4,\n   ...:       4, 4, 4, 0]",
        ",,4,14,21,4,4,4,4,0,,",
        "up,4,14,21,4,4,4,4",
        "byte up[] = {0x04, 0x0e, 0x15, 4, 0x04, 0x04, 0x04};\nbyte days[] = {31,28,31,30,31,30,31,31,30,31,30,31};",
        "Arrow\n------------\n..#..\n.###.\n#.#.#\n..#..\n..#..\n..#..\n..#..\n============",
    ];
    for source in fixtures("arrow").iter().map(String::as_str).chain(others) {
        assert_eq!(read(source), (vec![ARROW], vec![]), "{source}");
    }
}

#[test]
fn a_grid_is_read_however_it_is_written() {
    let mut sources =
        vec![grid(["0", "1"], " ", " "), format!("A,B,C,D,E\n{}", grid(["0", "1"], ",", ",\n"))];
    for dots in [["0", "1"], ["FALSE", "TRUE"], ["", "x"], ["\"0\"", "\"1\""], ["0.0", "1.0"]] {
        sources.extend([",", ";", "\t"].map(|separator| grid(dots, separator, "\n")));
    }
    for dots in [["0", "1"], ["False", "True"], ["0.", "1."]] {
        sources.push(format!("up = [{}]", grid(dots, ", ", ", ")));
        sources.push(format!("up = [[{}]]", grid(dots, ", ", "],\n [")));
    }
    sources.push(format!("My arrow;;;;\n;;;;\n{}", grid(["0", "1"], ";", "\n")));
    for source in sources {
        assert_eq!(read(&source), (vec![ARROW], vec![]), "{source}");
    }
    assert_eq!(read(&format!("{{{0},\n{0}}}", grid(["0", "1"], ",", ",\n"))).0, [ARROW; 2]);
    assert!(read(&"0,1,1,0,0,0,0,0\n".repeat(5)).1[0].contains("a grid of dots must be 5 wide"));
}

#[test]
fn an_empty_first_place_is_named() {
    assert_refused(",14,21,4,4,4,4,0", "line 1: the first row is empty");
    assert_refused("up;;14;21;4;4;4;4;0", "line 1, in 'up': the first row is empty");
    assert_refused("up = {,14,21,4,4,4,4,0}", "line 1, in 'up': a row is empty");
}

#[test]
fn a_short_array_is_filled_as_c_fills_it() {
    let ring = Shape::new(&[0x0c, 0x12, 0x12, 0x0c]);
    assert_eq!(read("byte ring[8] = {B01100, B10010, B10010, B01100};").0, [ring]);
    assert_eq!(read("byte ring[8] = {12, 18, 18, 12};\nlcd.createChar(0, ring);").0, [ring]);
    assert_eq!(read("byte two[2][8] = {{0x0c, 0x12, 0x12, 0x0c}, {0x0c, 0x12, 0x12, 0x0c}};").0, [ring; 2]);
}

#[test]
fn a_glyph_that_is_worked_out_gets_a_warning() {
    for (code, expected) in [
        ("down = up[::-1]\nlcd.create_char(1, down)", "line 3: 'down' is not understood"),
        ("lcd.create_char(1, up[::-1])", "line 2: 'up[::-1]' is not understood"),
        ("lcd.create_char(1, flip(up))", "line 2: 'flip(up)' is not understood"),
        ("up[7] = 31", "line 1, in 'up': the program changes these rows later"),
    ] {
        let (shapes, warnings) = read(&format!("{UP}{code}"));
        assert!(
            shapes == [ARROW] && warnings.len() == 1 && warnings[0].starts_with(expected),
            "{warnings:?}"
        );
    }
    for code in
        ["createChar(0, (uint8_t *) up)", "custom_char(0, bytearray(self.up))", "create_char(i, each)"]
    {
        assert_eq!(read(&format!("{UP}{code}")), (vec![ARROW], vec![]), "{code}");
    }
}

#[test]
fn a_program_with_no_list_is_told_why() {
    assert_refused(
        "byte up[8];\nup[0] = 0b00100;\nup[1] = 14;\nlcd.createChar(0, up);",
        "no glyph found; line 4: 'up' is not understood; write its rows as one list",
    );
    assert_refused(
        "byte up[8] = {0};\nup[0] = 0b00100;\nup[1] = 14;",
        "no glyph found; line 1, in 'up': its rows are assigned one at a time",
    );
    assert_refused("const panel = new Panel({ pins: [7, 8, 9, 10, 11, 12] });", "no glyph found");
}

#[test]
fn what_is_written_is_read_back() {
    let mut rng = fastrand::Rng::with_seed(3);
    for _ in 0..300 {
        let (height, mask) = ([8, 8, 11][rng.usize(..3)], [0, 1, 31, 31][rng.usize(..4)]);
        let count = rng.usize(1..=8);
        let glyph = |_| Glyph {
            shape: Shape::new(&(0..height).map(|_| rng.u8(..) & mask).collect::<Vec<_>>()),
            name: ["heart-empty", "bank[0]", "pins", "x", "Сердце"]
                .get(rng.usize(..6))
                .map(|&name| name.into()),
            line: 0,
        };
        let glyphs: Vec<Glyph> = (0..count).map(glyph).collect();
        for notation in [Notation::C, Notation::Python, Notation::Hex, Notation::Picture] {
            let source = write_glyphs(&glyphs, notation);
            assert!(read(&source).0.iter().eq(glyphs.iter().map(|glyph| &glyph.shape)), "{source}");
        }
    }
}
