use super::*;
use crate::text::widgets;

fn row(template: &str) -> String {
    Rig::new(&format!("pages = [['{template}']]"), 16, 1).shows().remove(0)
}

#[test]
fn default_pages_on_16x2() {
    let mut panel = Rig::new("", 16, 2);
    assert_eq!(panel.at(3999), ["pi4", "192.168.1.20"]);
    assert_eq!(panel.at(4000), ["CPU  100% ██████", "Temp        48°C"]);
    assert_eq!(panel.at(8000), ["Mem   50% ███", "Disk   0%"]);
    assert_eq!(panel.at(12_000), ["Up         3d 4h", "Sat 15 Mar 22:58"]);
    assert_eq!(panel.at(16_000), ["pi4", "192.168.1.20"]);
    assert_eq!(panel.farewell(), ["pi4", "Stopped"]);
}

#[test]
fn default_pages_on_20x4() {
    let mut panel = Rig::new("", 20, 4);
    assert_eq!(panel.shows(), ["pi4", "192.168.1.20", "Up             3d 4h", "Sat 15 Mar     22:58"]);
    assert_eq!(
        panel.at(4000),
        ["CPU  100% ██████████", "Mem   50% █████", "Disk   0%", "Temp            48°C"]
    );
}

#[test]
fn default_pages_on_8x1() {
    let mut panel = Rig::new("", 8, 1);
    let pages = [0, 4, 8, 12, 16, 20, 24, 28].map(|seconds| panel.at(seconds * 1000).remove(0));
    assert_eq!(
        pages,
        ["pi4", "192.168.", "CPU 100%", "Temp48°C", "Mem  50%", "Disk  0%", "Up 3d 4h", " 22:58"]
    );
    assert_eq!(panel.farewell(), ["Stopped"]);
}

#[test]
fn widths_count_cells_and_never_cut_a_figure() {
    assert_eq!(row("[{temp:>6}]"), "[  48°C]");
    assert_eq!(row("[{hostname:^6}{hostname:<2}]"), "[ pi4  pi]");
    assert_eq!(row("[{file:ガ|<3}]"), "[ｶﾞ ]");
    assert_eq!(row("[{cpu:>2}]"), "[100%]");
}

#[test]
fn fillers_and_charts_share_the_spare_cells() {
    assert_eq!(row("{fill}{hostname}{fill}"), "      pi4");
    assert_eq!(row("a{fill:.}b{fill:-}c"), "a......b-------c");
    assert_eq!(row("{cpu|bar}|{mem|bar|<4}|"), "██████████|██  |");
    assert_eq!(row("{temp|bar:40..72}|{cpu|bar|<3}"), "███         |███");
}

#[test]
fn values_are_shown_as_they_are() {
    assert_eq!(row("{file:(cpu)} {{cpu}}"), "{cpu} {cpu}");
    assert_eq!(row("{temp|number} {unit:ssh}"), "48 active");
    assert_eq!(row("{date} {time:%-I%P}"), "2025-03-15 10pm");
}

#[test]
fn a_missing_value_shows_the_placeholder() {
    assert_eq!(row("{wifi:>4} {file:x|bar|<4}|{unit:x}"), "  -- --  |--");
    assert_eq!(Rig::new("placeholder = 'n/a'\npages = [['{ip:eth9}']]", 8, 1).shows(), ["n/a"]);
}

#[test]
fn a_sparkline_grows_from_the_right() {
    let mut panel = Rig::new("pages = [['{load|spark:0..16|<4}']]", 8, 1);
    let spark = |values: &[f64]| widgets::spark(values, Some((0.0, 16.0)), values.len(), Rom::A00, 8);
    panel.run_to(4000);
    assert_eq!(panel.rows[0], [vec![Symbol::SPACE; 2], spark(&[0.0, 4.0])].concat());
    panel.run_to(16_000);
    assert_eq!(panel.rows[0], spark(&[4.0, 8.0, 12.0, 16.0]));
}

#[test]
fn big_digits_take_the_empty_rows_below() {
    let big = |text, cols, rows| {
        let mut rows = widgets::big(text, cols, rows, Rom::A00, 8).unwrap();
        for row in &mut rows {
            let margin = (cols - row.len()) / 2;
            row.resize(cols, Symbol::SPACE);
            row.rotate_right(margin);
        }
        rows
    };
    assert_eq!(Rig::new("pages = [['{time|big}']]", 20, 4).rows, big("22:58", 20, 4));
    let panel = Rig::new("pages = [['a', '{temp|big}', '', 'b']]", 20, 4);
    assert_eq!(panel.rows[1..3], big("48°C", 20, 2));
    assert_eq!(panel.shows()[3], "b");
    assert_eq!(Rig::new("pages = [['{hostname|big}']]", 16, 2).shows(), ["      pi4", ""]);
}

#[test]
fn extra_lines_make_pages_that_keep_their_time() {
    let mut panel = Rig::new("[[page]]\nlines = ['a', 'b', 'c']\nfor = '1s'\n[[page]]\nlines = []", 8, 2);
    assert_eq!(
        [0, 1000, 2000, 5999, 6000].map(|time| panel.at(time).join("/")),
        ["a/b", "c/", "/", "/", "a/b"]
    );
}
