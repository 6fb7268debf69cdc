use super::Bench;
use crate::linux::key::Key;
use crate::pages::lcdproc::client::Stage;
use crate::pages::lcdproc::limits;
use crate::pages::lcdproc::screen::TICK;
use crate::pages::{KeyUse, Priority};

#[test]
fn hello_comes_first_and_gives_the_size() {
    let mut bench = Bench::new(16, 2);
    let id = bench.clients.connect();
    assert_eq!(bench.say_as(id, b"screen_add s"), "huh? say hello first");
    assert_eq!(
        bench.say_as(id, b"hello\r\nnoop"),
        "connect LCDproc 0.5.9 protocol 0.3 lcd wid 16 hgt 2 cellwid 5 cellhgt 8|noop complete"
    );
    assert_eq!(bench.say_as(id, b"bye\nnoop"), "");
    assert_eq!(bench.clients.stage(id), Stage::Leaving);
}

#[test]
fn nothing_is_taken_from_a_browser() {
    let long = format!("POST /{} HTTP/1.1", "a".repeat(limits::LINE_BYTES));
    for start in ["POST / HTTP/1.1", "\r\nget /", "hello / HTTP/1.1", "PRI * HTTP/2.0", "\x16\x03\x01", &long]
    {
        let mut bench = Bench::new(16, 2);
        let id = bench.clients.connect();
        let replies = bench.say_as(id, format!("{start}\r\n\r\nhello\nscreen_add s").as_bytes());
        assert!(!replies.contains("connect") && bench.clients.pages().is_empty(), "{replies}");
        assert_eq!(bench.clients.stage(id), Stage::Leaving);
    }
    assert_eq!(Bench::showing(8, 1, &["string 1 1 HTTP/1.1"]).rows(), ["HTTP/1.1"]);
}

#[test]
fn each_option_of_a_screen_is_answered() {
    let mut bench = Bench::showing(16, 2, &[]);
    assert_eq!(bench.say("screen_set s -name a wid 16 -hgt 2"), "success|success|success");
    assert_eq!(
        bench.say("screen_set s -cursor_x 17 -duration 8 -name"),
        "huh? the cursor's place is from 1 to 16, not \"17\"|success|huh? \"-name\" needs a value"
    );
    assert_eq!(bench.clients.pages()[0].duration, TICK * 8);
}

#[test]
fn a_refused_command_changes_nothing() {
    let mut bench = Bench::showing(4, 1, &["string 1 1 kept"]);
    for line in [
        "widget_set s w0 -1 1 a",
        "widget_set s w0 1 1 a b",
        "widget_set s w0 1 1 {a",
        "widget_add s x string -in w0",
        "widget_del s x",
        "screen_add s",
        "screen_set s -priority 0",
        "Noop",
        &format!("widget_set s w0 1 1 {}", "a".repeat(limits::LINE_BYTES)),
    ] {
        let replies = bench.say(line);
        assert!(replies.starts_with("huh? ") && !replies.contains('|'), "{replies}");
        assert_eq!(bench.rows(), ["kept"]);
    }
}

#[test]
fn priorities_are_names_or_numbers() {
    use Priority::{Alert, Background, Foreground, Info, Input};
    let mut bench = Bench::showing(16, 2, &[]);
    let priorities = ["1", "64", "65", "192", "193", "alert", "input"].map(|word| {
        bench.ok(&format!("screen_set s -priority {word}"));
        bench.clients.pages()[0].priority
    });
    assert_eq!(priorities, [Foreground, Foreground, Info, Info, Background, Alert, Input]);
    assert_eq!(bench.say("screen_set s -priority hidden"), "success|ignore s");
}

#[test]
fn a_time_out_runs_only_while_its_screen_is_on_show() {
    let mut bench = Bench::showing(16, 2, &[]);
    bench.ok("screen_set s -timeout 8");
    bench.wait(5);
    assert!(bench.say("screen_add t\nscreen_set t -priority alert").ends_with("ignore s|listen t"));
    bench.wait(100);
    assert_eq!(bench.say("screen_del t"), "success|ignore t|listen s");
    assert_eq!(bench.draw().next, Some(bench.now + TICK * 3));
    bench.wait(3);
    assert_eq!(bench.heard(bench.me), "ignore s");
    assert_eq!(bench.clients.pages(), []);
}

#[test]
fn an_id_is_its_bytes_and_cannot_forge_a_line() {
    let mut bench = Bench::new(4, 1);
    assert_eq!(bench.say(r#"screen_add "é\nkey Up""#), "success|listen é key Up");
    bench.say_as(
        bench.me,
        b"screen_del \"\xc3\xa9\\nkey Up\"\nscreen_add \xc3\xa9\nwidget_add \xc3\xa9 w string",
    );
    assert_eq!(bench.say_as(bench.me, b"widget_set \xc3\xa9 w 1 1 21\xb0C"), "success");
    assert_eq!(bench.rows(), ["21°C"]);
}

#[test]
fn a_shared_key_goes_with_the_screen_and_an_exclusive_one_always() {
    let mut bench = Bench::showing(16, 2, &[]);
    let other = bench.join();
    bench.ok("client_add_key Up Escape F1");
    assert_eq!(bench.say_as(other, b"client_add_key -shared Up Left"), "success");
    assert_eq!(
        bench.say_as(other, b"client_add_key -exclusively Escape Down"),
        "huh? another client has the key Escape|success"
    );
    assert!(bench.say("client_add_key Down").starts_with("huh?"));
    assert_eq!(bench.press(&[Key::Up, Key::Down, Key::Escape]), "key Up|key Escape");
    assert_eq!(bench.heard(other), "key Down");
    assert_eq!(bench.clients.press(Key::Left, bench.now), KeyUse::Ignored);

    bench.ok("client_del_key Up\nkey_add s Down Right Enter\nkey_del s Enter");
    assert_eq!(bench.press(&[Key::Up, Key::Down, Key::Right, Key::Enter]), "key Right");
    bench.clients.disconnect(other);
    assert_eq!(bench.press(&[Key::Down]), "key Down");
}

#[test]
fn each_limit_is_exact() {
    let accepted = |line: &dyn Fn(usize) -> String| {
        let mut bench = Bench::showing(16, 2, &[]);
        bench.ok("client_set -name me\nmenu_add_item {} 0 menu\nwidget_add s 0 frame");
        (1..5000).find(|&count| bench.say(&line(count)).starts_with("huh?"))
    };
    assert_eq!(accepted(&|n| format!("screen_add {n}")), Some(limits::SCREENS));
    assert_eq!(accepted(&|n| format!("widget_add s {n} title -in 0")), Some(limits::WIDGETS));
    assert_eq!(accepted(&|n| format!("widget_add s {n} frame -in {}", n - 1)), Some(limits::FRAME_DEPTH));
    assert_eq!(accepted(&|n| format!("menu_add_item 0 {n} action")), Some(limits::MENU_ITEMS));
    assert_eq!(accepted(&|n| format!("menu_add_item {} {n} menu", n - 1)), Some(limits::MENU_DEPTH));
    assert_eq!(accepted(&|_| "widget_add s again string".into()), None);
}

#[test]
fn a_client_that_stores_too_much_is_sent_away() {
    let long = "a".repeat(8000);
    for line in
        ["widget_add s # title\nwidget_set s # @", "screen_add #@", "menu_add_item {} # ring -strings @"]
    {
        let mut bench = Bench::showing(16, 2, &[]);
        bench.ok("client_set -name me");
        let line = |n: &usize| line.replace('#', &n.to_string()).replace('@', &long);
        let stored = (0..100).find(|n| bench.say(&line(n)).contains("huh?"));
        assert!(matches!(stored, Some(60..=66)), "{stored:?}");
        assert_eq!(bench.clients.stage(bench.me), Stage::Leaving);
    }
}
