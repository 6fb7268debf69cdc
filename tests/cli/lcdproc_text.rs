//! An LCDproc client's text: in another charset than UTF-8, and changing while it scrolls.

use crate::harness::{Lcd, eventually};
use crate::lcdproc_client::{Client, await_top, serve};

fn assert_reads(options: &str, charset: &str, bytes: &[u8], text: &str) {
    let lcd = Lcd::with(options);
    lcd.write("config.toml", format!("[status]\ncharset = '{charset}'"));
    let (_server, address) = serve(lcd.run("status --once x"), "");
    let mut client = Client::showing(address, "Grüße");
    await_top(&lcd, "Grüße");
    client.send([b"widget_set s w 1 1 ", bytes].concat());
    await_top(&lcd, text);
}

#[test]
fn lines_that_are_not_utf8_are_read_in_the_configured_charset() {
    assert_reads("", "iso-8859-1", b"21\xb0C", "21°C");
    assert_reads("", "iso-8859-5", b"\xb6\xe3\xda", "Жук");
    assert_reads("", "iso-8859-15", b"5\xa4", "5€");
    assert_reads("", "cp1251", b"\xc6\xf3\xea", "Жук");
    assert_reads("", "koi8-r", b"\xf6\xd5\xcb", "Жук");
}

#[test]
fn the_charset_can_be_a_roms_codes() {
    assert_reads("", "a00", b"K\xf5che", "Küche");
    assert_reads("", "hd44780_a00", b"K\xf5che", "Küche");
    assert_reads("--rom a02", "a02", b"\x80\x82", "БЖ");
    // The client's ROM need not be the display's.
    assert_reads("--rom a02", "hd44780_a00", b"K\xf5che", "Küche");
}

#[test]
fn an_unknown_charset_is_refused_by_name() {
    let lcd = Lcd::new();
    lcd.write("config.toml", "[status]\ncharset = 'ebcdic'");
    lcd.assert_refuses("status --once", "ebcdic");
}

#[test]
fn a_scroller_whose_text_keeps_changing_length_shows_its_end() {
    let lcd = Lcd::with("--size 20x4 --quiet");
    let (_server, address) = serve(&lcd, "");
    let mut client = Client::new(address);
    client.send("screen_add s");
    let mut unseen = vec![(0, 'h'), (1, 'm'), (2, 'v')];
    for (row, _) in &unseen {
        client.send(format!("widget_add s w{row} scroller"));
    }
    let mut is_longer = false;
    let have_all_ended = eventually(|| {
        is_longer = !is_longer;
        let text = format!("{}ZZZZ", "-".repeat(24 + usize::from(is_longer)));
        for (row, direction) in &unseen {
            client.send(format!("widget_set s w{row} 1 {0} 20 {0} {direction} 2 {text}", row + 1));
        }
        client.send("noop");
        client.hear("noop complete");
        let rows = lcd.rows();
        unseen.retain(|&(row, _)| !rows.get(row).is_some_and(|row| row.contains("ZZZZ")));
        unseen.is_empty()
    });
    assert!(have_all_ended, "these never showed their end: {unseen:?}");
}
