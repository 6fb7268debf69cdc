use std::collections::HashSet;

use super::Bench;
use crate::driver::screen::Light;
use crate::pages::Cursor;
use crate::pages::lcdproc::screen::TICK;
use crate::text::{Rom, Symbol};

#[test]
fn strings_overlap_in_order_and_are_cut_at_the_edge() {
    let strings = ["string 1 1 under", "string 2 1 {X }", "string 7 2 abc", "string 0 2 no", "string 9 1 no"];
    let mut bench = Bench::showing(8, 2, &strings);
    assert_eq!(bench.rows(), ["uX er   ", "      ab"]);
    assert_eq!(bench.draw().next, None);
}

#[test]
fn only_text_in_view_counts_towards_its_limit() {
    let long = |y, letter: &str| format!("string 1 {y} {}", letter.repeat(8000));
    let strings = [long(9, "x"), long(1, "a"), long(1, "b"), long(1, "c"), long(1, "d"), long(1, "e")];
    assert_eq!(Bench::showing(2, 1, &strings.each_ref().map(String::as_str)).rows(), ["dd"]);
}

#[test]
fn text_is_never_a_template_or_an_escape() {
    assert_eq!(Bench::showing(12, 1, &["string 1 1 \"{time}\x1b[2J\\n$(a)\""]).rows(), ["{time} $(a) "]);
}

#[test]
fn a_title_is_framed_and_scrolls_if_it_is_long() {
    assert_eq!(Bench::showing(12, 1, &["title CPU"]).rows(), ["██ CPU █████"]);
    let mut film = Bench::showing(10, 1, &["title abcdef"]).film(30);
    film.dedup();
    assert_eq!(film, ["██ abcd ██", "██ bcde ██", "██ cdef ██", "██ bcde ██", "██ abcd ██"]);
}

#[test]
fn bars_are_exact_to_a_dot() {
    let bars = ["hbar 1 1 12", "hbar 4 2 -9", "vbar 8 2 11", "vbar 7 2 999", "pbar 1 2 6 400 [ ]"];
    assert_eq!(Bench::showing(8, 2, &bars).rows(), ["██▍   █▃", "[█▋  ]██"]);
}

#[test]
fn scrollers_bounce_wrap_and_go_round() {
    let film = |rows, scroller, ticks| Bench::showing(4, rows, &[scroller]).film(ticks);
    assert_eq!(
        film(1, "scroller 1 1 4 1 h 1 abcdef", 7),
        ["abcd", "abcd", "bcde", "cdef", "cdef", "bcde", "abcd"]
    );
    assert_eq!(film(1, "scroller 1 1 4 1 m -2 abcdef", 5), ["abcd", "cdef", "ef  ", "  ab", "abcd"]);
    assert_eq!(film(2, "scroller 2 1 3 2 v 1 abcde", 3), [" ab / cd ", " ab / cd ", " cd / e  "]);
    assert_eq!(Bench::showing(4, 1, &["scroller 1 1 4 1 m 1 abcd"]).draw().next, None);
}

#[test]
fn new_text_starts_at_its_start_but_a_ticking_clock_goes_on() {
    let mut bench = Bench::showing(4, 1, &["scroller 1 1 4 1 m 1 {at 12:00}"]);
    bench.wait(4);
    bench.ok("widget_set s w0 1 1 4 1 m 1 {at 12:01}");
    assert_eq!(bench.rows(), ["2:01"]);
    bench.ok("widget_set s w0 1 1 4 1 m 1 {Next song}");
    assert_eq!(bench.rows(), ["Next"]);
    assert_eq!(bench.draw().next, Some(bench.now + TICK));
}

#[test]
fn frames_move_and_cut_what_is_in_them() {
    let framed = |frame| {
        Bench::showing(5, 2, &[frame, "string@w0 1 1 abcde", "frame@w0 2 2 3 2 2 1 v 0", "hbar@w2 1 1 99"])
            .film(3)
    };
    assert_eq!(framed("frame 2 2 4 2 5 2 v 1"), ["     / abc ", "     /  ██ ", "     / abc "]);
    assert_eq!(framed("frame 2 1 4 2 5 2 h 1"), [" abc /  ██ ", " bcd / ██  ", " cde / █   "]);
}

#[test]
fn a_tall_screen_scrolls() {
    let mut bench = Bench::showing(1, 2, &["string 1 1 a", "string 1 2 b", "string 1 3 c"]);
    bench.ok("screen_set s -hgt 3 -duration 3");
    assert_eq!(bench.film(3), ["a/b", "b/c", "a/b"]);
}

#[test]
fn digits_icons_letters_and_bars_share_the_slots_in_that_order() {
    let widgets = ["hbar 9 2 9", "string 9 1 éa", "icon 8 1 play", "num 1 0", "num 4 10", "num 5 0"];
    let mut bench = Bench::showing(11, 2, &widgets);
    assert_eq!(bench.rows(), ["▐▀▌•▐▀▌▶éa ", "▐▄▌•▐▄▌ █▊ "]);
    for (slots, rows) in [
        (7, ["▐▀▌•▐▀▌▶éa ", "▐▄▌•▐▄▌ ██ "]),
        (4, ["█▀█•█▀█▶ea ", "█▄█•█▄█ ██ "]),
        (3, ["█▀█•█▀█>ea ", "█▄█•█▄█ ██ "]),
    ] {
        bench.canvas.slots = slots;
        assert_eq!(bench.rows(), rows);
    }
}

#[test]
fn text_that_is_spelt_out_moves_no_other_widget() {
    let mut bench = Bench::showing(6, 2, &["string 1 1 Жук", "string 4 1 ok", "string 1 2 Жук"]);
    bench.canvas.slots = 0;
    assert_eq!(bench.rows(), ["Zhuok ", "Zhuk  "]);
}

#[test]
fn heartbeat_cursor_and_backlight_are_off_until_asked_for() {
    let mut bench = Bench::showing(4, 2, &[]);
    let drawing = bench.draw();
    assert_eq!((drawing.cursor, drawing.backlight, drawing.next), (None, None, None));
    bench.ok("backlight off\nscreen_set s -heartbeat on -cursor under -cursor_x 3 -cursor_y 2");
    assert_eq!(bench.draw().cursor, Some(Cursor { row: 1, col: 2, underline: true, blink: false }));
    assert_eq!(bench.draw().backlight, Some(Light::Off));
    assert_eq!(bench.film(8)[5..7], ["   ♥/    ", "   ♡/    "]);
    bench.ok("screen_set s -backlight flash");
    assert_eq!(bench.draw().backlight, Some(Light::On));
    bench.wait(4);
    assert_eq!(bench.draw().backlight, Some(Light::Off));
}

#[test]
fn any_widgets_keep_to_the_display_and_its_slots() {
    let kinds = [
        "string # # T",
        "title T",
        "hbar # # ±",
        "vbar # # ±",
        "pbar # # ± ± T T",
        "icon # # FF",
        "num # #",
        "scroller # # # # D ± T",
        "frame # # # # # # v ±",
        "frame # # # # # # h ±",
    ];
    let numbers = ["0", "1", "1", "2", "3", "4", "7", "10", "19", "2147483647"];
    let mut random = fastrand::Rng::with_seed(12);
    for _ in 0..400 {
        let mut widgets = vec!["frame 1 1 2147483647 4 9 9 v 1".to_string()];
        for _ in 0..12 {
            let kind = kinds[random.usize(..kinds.len())];
            let fill = |word| match word {
                "±" if random.bool() => format!("-{}", numbers[random.usize(..10)]),
                "#" | "±" => numbers[random.usize(..10)].into(),
                "D" => ["h", "v", "m"][random.usize(..3)].into(),
                "T" => ["{}", "abc", "{Звезда по имени Солнце}", "ąćę♥"][random.usize(..4)].into(),
                word => String::from(word),
            };
            let widget = kind.split(' ').map(fill).collect::<Vec<_>>().join(" ");
            widgets.push(if random.bool() { widget.replacen(' ', "@w0 ", 1) } else { widget });
        }
        let (cols, rows, slots) = (random.usize(1..=40), random.usize(1..=4), random.usize(..=8));
        let mut bench = Bench::showing(cols, rows, &widgets.iter().map(String::as_str).collect::<Vec<_>>());
        (bench.canvas.slots, bench.canvas.rom) = (slots, Rom::ALL[random.usize(..Rom::ALL.len())]);
        bench.wait(random.u32(..1_000_000));
        let drawing = bench.draw();
        let shapes: HashSet<_> = drawing.rows.iter().flatten().filter_map(Symbol::shape).collect();
        assert!(drawing.rows.len() == rows && drawing.rows.iter().all(|row| row.len() == cols));
        assert!(shapes.len() <= slots && drawing.next.is_none_or(|next| next > bench.now), "{widgets:?}");
    }
}
