//! Two LCDproc clients, with keys and time. A line that starts with `!` steers the scene; the rest are sent.

#![no_main]

use std::time::{Duration, Instant};

use lcdctl::fuzzing::{Canvas, Clients, Key, Rom};

/// Saves the fuzzer from finding its own way this far.
const OPENING: &[u8] = b"hello\nclient_set -name n\nscreen_add s\n";

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let [cols, rows, slots, script @ ..] = bytes else { return };
    let canvas = Canvas {
        cols: usize::from(cols % 40) + 1,
        rows: usize::from(rows % 4) + 1,
        rom: Rom::ALL[usize::from(rows / 4) % Rom::ALL.len()],
        slots: usize::from(slots % 9),
    };
    let (mut clients, mut now) = (Clients::new(canvas.cols, canvas.rows), Instant::now());
    let mut ids = [clients.connect(), clients.connect()];
    ids.iter().for_each(|&id| clients.receive(id, OPENING, now));

    for line in script.split_inclusive(|&byte| byte == b'\n') {
        match line {
            [b'!', b'k', keys @ ..] => {
                for key in keys.trim_ascii_end() {
                    clients.press(Key::ALL[usize::from(key % 6)], now);
                }
            }
            [b'!', b't', time, ..] => now += Duration::from_millis(u64::from(*time).pow(3)),
            [b'!', b's', ..] => ids.reverse(),
            [b'!', b'x', ..] => {
                clients.disconnect(ids[0]);
                ids[0] = clients.connect();
            }
            _ => clients.receive(ids[0], line, now),
        }
        check_drawing(&mut clients, canvas, now);
        for id in ids {
            let replies = clients.replies(id).unwrap();
            replies.unsent().split_inclusive(|&byte| byte == b'\n').for_each(check_reply);
            replies.mark_sent(replies.unsent().len());
        }
    }
    ids.into_iter().for_each(|id| clients.disconnect(id));
    assert_eq!(clients.pages(), []);
});

fn check_drawing(clients: &mut Clients, canvas: Canvas, now: Instant) {
    clients.expire(now);
    let page = clients.pages().into_iter().max_by_key(|page| page.priority).map(|page| page.id);
    clients.show(page, now);
    let Some(page) = page else { return };
    let drawing = clients.draw(page, canvas, now);
    assert!(drawing.rows.len() <= canvas.rows && drawing.rows.iter().all(|row| row.len() <= canvas.cols));
    assert!(drawing.cursor.is_none_or(|cursor| cursor.row < canvas.rows && cursor.col < canvas.cols));
    assert!(drawing.next.is_none_or(|next| next > now), "it would never sleep");
    let reads: Vec<_> = drawing.rows.iter().flatten().map(|symbol| symbol.reads()).collect();
    assert!(reads.iter().all(|reads| reads.is_some_and(|reads| !reads.is_control())), "{reads:?}");
}

fn check_reply(line: &[u8]) {
    let starts =
        ["success", "huh? ", "connect ", "noop ", "lcdctl ", "listen ", "ignore ", "key ", "menuevent "];
    let text = line.strip_suffix(b"\n").unwrap();
    assert!(starts.iter().any(|start| text.starts_with(start.as_bytes())), "{}", text.escape_ascii());
    assert!(!text.iter().any(u8::is_ascii_control), "{}", text.escape_ascii());
}
