//! A program written against the Rust API of 0.1.0.

use std::fmt::Debug;
use std::panic::{RefUnwindSafe, UnwindSafe};

use lcdctl::{Align, Display, Error, ErrorKind, Result};

fn open(folder: &tempfile::TempDir, more: &[(&str, &str)]) -> Result<Display> {
    let folder = folder.path().to_str().unwrap();
    Display::open(&[&[("sim", "true"), ("config", "/dev/null"), ("state-dir", folder)], more].concat())
}

#[test]
fn the_methods_keep_their_types() {
    let _: fn(&[(&str, &str)]) -> Result<Display> = Display::open;
    let _: [fn(&Display) -> usize; 2] = [Display::rows, Display::cols];
    let _: fn(&mut Display, &str) -> Result<()> = Display::print;
    let _: fn(&mut Display, usize, &str, Align) -> Result<()> = Display::line;
    let _: fn(&mut Display, &[&str], Align) -> Result<()> = Display::show;
    let _: fn(&mut Display) -> Result<()> = Display::clear;
    let _: fn(&mut Display, usize, usize) -> Result<()> = Display::set_cursor;
    let _: fn(&mut Display, bool) -> Result<()> = Display::set_backlight;
    let _: fn(&mut Display, u8, [u8; 8]) -> Result<()> = Display::set_glyph;
    let _: fn(&mut Display, u8) -> Result<()> = Display::print_glyph;
    let _: fn(&mut Display) -> std::result::Result<Vec<String>, Error> = Display::view;
    let _: fn(&Error) -> ErrorKind = Error::kind;
    let _: Result<(), u8> = Err(0);
}

#[test]
fn the_types_keep_their_traits() {
    fn value<T: Clone + Debug + Eq + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static>() {}
    fn copy<T: Copy>() {}
    fn error<T: std::error::Error>() {}
    fn handle<T: Debug + Send + Unpin + 'static>() {}
    value::<Error>();
    error::<Error>();
    value::<ErrorKind>();
    copy::<ErrorKind>();
    value::<Align>();
    copy::<Align>();
    handle::<Display>();

    // A new variant would break a match like this one.
    match Align::default() {
        Align::Left => {}
        Align::Center | Align::Right => panic!("the default is Left"),
    }
}

#[test]
fn a_program_shows_what_it_did() -> Result<()> {
    let folder = tempfile::tempdir().unwrap();
    let mut display = open(&folder, &[("size", "12x2")])?;
    assert_eq!((display.rows(), display.cols()), (2, 12));
    display.show(&["Kitchen", "21°C"], Align::Center)?;
    assert_eq!(display.view()?, ["  Kitchen   ", "    21°C    "]);
    display.line(0, "Жук", Align::Right)?;
    display.set_glyph(2, [4, 14, 21, 4, 4, 4, 4, 0])?;
    display.set_cursor(1, 10)?;
    display.print_glyph(2)?;
    display.set_backlight(false)?;
    assert_eq!(display.view()?, ["         Жук", "    21°C  ② "]);

    let mut another = open(&folder, &[("size", "12x2")])?;
    another.print("ab\\n")?;
    assert_eq!(display.view()?, ["    21°C  ②a", "b\\n         "]);
    display.clear()?;
    display.print("x")?;
    assert_eq!(another.view()?, ["x           ", "            "]);
    Ok(())
}

#[test]
fn errors_keep_their_kind() -> Result<()> {
    let folder = tempfile::tempdir().unwrap();
    let mut display = open(&folder, &[])?;
    for refused in [
        display.line(2, "x", Align::Left),
        display.set_cursor(0, 16),
        display.set_glyph(8, [0; 8]),
        display.set_glyph(0, [0x20; 8]),
        display.print_glyph(8),
        open(&folder, &[("size", "2x16")]).map(drop),
        open(&folder, &[("no-such-option", "1")]).map(drop),
    ] {
        assert_eq!(refused.unwrap_err().kind(), ErrorKind::Input);
    }
    let absent = Display::open(&[("config", "/dev/null"), ("i2c", "250:0x27")]).unwrap_err();
    assert_eq!(absent.kind(), ErrorKind::Device);
    Ok(())
}
