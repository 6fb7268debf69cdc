//! The pauses that LCDproc's clients count on.
//!
//! A busy machine only makes a pause longer, so these tests assert no more than its least length.

use std::fs::{self, File};
use std::time::{Duration, Instant};

use crate::harness::{Lcd, Running, eventually};
use crate::lcdproc_client::{Client, await_top, free_address, serve};

/// Each is a little less than the server's own figure.
const FALLBACK_PAUSE: Duration = Duration::from_millis(100);
const EVENT_PAUSE: Duration = Duration::from_millis(40);

/// Returns the top row of each frame from the first screen to the second, unless the client was too slow.
fn swap_screens() -> Option<Vec<String>> {
    let (lcd, address) = (Lcd::new(), free_address());
    let mut server = lcd.command(&format!("status --listen {address}"));
    let _server = Running::spawn(server.stdout(File::create(lcd.path("frames")).unwrap()));
    let top_rows = || -> Vec<String> {
        let frames = fs::read_to_string(lcd.path("frames")).unwrap();
        let top_row = |frame: &str| Some(frame.split('│').nth(1)?.trim_end().to_owned());
        frames.split('┌').filter_map(top_row).skip_while(|row| row != "First").collect()
    };
    let await_frame = |text: &str| assert!(eventually(|| top_rows().iter().any(|row| row == text)));

    let mut client = Client::showing(address, "First");
    client.send(
        "screen_add t\nscreen_set t -priority hidden\nwidget_add t w string\nwidget_set t w 1 1 Second",
    );
    client.send("noop");
    client.hear("noop complete");
    await_frame("First");

    let began = Instant::now();
    for line in ["screen_set s -priority hidden", "screen_set t -priority info"] {
        client.send(line);
        client.hear("success");
    }
    if began.elapsed() > FALLBACK_PAUSE {
        return None;
    }
    await_frame("Second");
    let mut rows = top_rows();
    rows.dedup();
    Some(rows)
}

#[test]
fn no_built_in_page_flashes_between_two_screens() {
    // A try that was too slow proves nothing, so it is repeated.
    let tries: Vec<_> = (0..100).filter_map(|_| swap_screens()).take(3).collect();
    assert_eq!(tries, [["First", "Second"]; 3]);
}

#[test]
fn the_built_in_pages_come_back_only_after_a_pause() {
    let lcd = Lcd::with("--quiet");
    let (_server, address) = serve(&lcd, "");
    let mut client = Client::showing(address, "Theirs");
    for _ in 0..3 {
        await_top(&lcd, "Theirs");
        let began = Instant::now();
        client.send("screen_set s -priority hidden");
        assert!(eventually(|| !lcd.ram("ddram").starts_with(b"Theirs")));
        assert!(began.elapsed() >= FALLBACK_PAUSE, "it fell back after {:?}", began.elapsed());
        client.send("screen_set s -priority info");
    }
}

/// Perl's Net::LCDproc takes all that one `recv` gives for the reply.
#[test]
fn listen_and_ignore_come_a_little_after_the_reply() {
    let lcd = Lcd::with("--quiet");
    let (_server, address) = serve(&lcd, "");
    let mut client = Client::new(address);
    for (line, event) in [
        ("screen_add s", "listen s"),
        ("screen_set s -priority hidden", "ignore s"),
        ("screen_set s -priority info", "listen s"),
    ] {
        let began = Instant::now();
        client.send(line);
        assert_eq!([client.line(), client.line()], ["success", event]);
        assert!(began.elapsed() >= EVENT_PAUSE, "{event} came after {:?}", began.elapsed());
    }
}
