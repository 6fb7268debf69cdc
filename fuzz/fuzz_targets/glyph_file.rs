//! Glyph files, and rows typed as arguments.

#![no_main]

use lcdctl::fuzzing::{Glyph, Notation, Shape, decode, parse_glyph_rows, parse_glyphs, write_glyphs};
use lcdctl_fuzz::accepted;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let source = decode(bytes).text;
    for tall in [false, true] {
        let Some(glyphs) = accepted(parse_glyphs(&source, tall)).map(|file| file.glyphs) else { continue };
        assert!(!glyphs.is_empty());
        for glyph in &glyphs {
            assert!((1..=source.lines().count()).contains(&glyph.line), "{glyph:?}");
            assert!(!glyph.name.iter().any(|name| name.contains(char::is_control)), "{glyph:?}");
        }
        check_respelling(glyphs[0].shape);
        check_writing(&glyphs);
    }
    let arguments: Vec<_> = source.lines().map(String::from).collect();
    accepted(parse_glyph_rows(&arguments)).into_iter().for_each(check_respelling);
});

/// What `glyph show --as` prints is read back as the same glyphs.
fn check_writing(glyphs: &[Glyph]) {
    let shapes = |glyphs: &[Glyph]| glyphs.iter().map(|glyph| glyph.shape).collect::<Vec<_>>();
    for notation in [Notation::C, Notation::Python, Notation::Hex, Notation::Picture] {
        let source = write_glyphs(glyphs, notation);
        assert_eq!(
            parse_glyphs(&source, false).map(|file| shapes(&file.glyphs)),
            Ok(shapes(glyphs)),
            "{source}"
        );
    }
}

/// Whatever was found reads the same in the plainest syntaxes.
fn check_respelling(shape: Shape) {
    let tall = shape.is_tall();
    let rows = &shape.rows()[..if tall { Shape::MAX_ROWS } else { 8 }];
    let hex: Vec<_> = rows.iter().map(|row| format!("{row:#04x}")).collect();
    let dots: Vec<_> =
        rows.iter().map(|row| format!("{row:05b}").replace('0', ".").replace('1', "#")).collect();
    for source in [format!("byte glyph[] = {{{}}};", hex.join(", ")), dots.join("\n")] {
        let found = parse_glyphs(&source, tall).map(|file| file.glyphs.iter().map(|it| it.shape).collect());
        assert_eq!(found, Ok(vec![shape]), "{source}");
    }
    for arguments in [hex, dots] {
        assert_eq!(parse_glyph_rows(&arguments), Ok(shape), "{arguments:?}");
    }
}
