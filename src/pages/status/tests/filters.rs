use super::*;

/// A template, the value of `{value:x}`, and what shows.
fn assert_rows(cases: &[(&str, &str, &str)]) {
    for (filters, value, shown) in cases {
        let mut panel = Rig::new(&format!("pages = [['{{value:x|{filters}}}']]"), 24, 1);
        assert_eq!(panel.set("x", value), [*shown], "{value} | {filters}");
    }
}

#[test]
fn filters_are_chained_in_order() {
    assert_rows(&[
        ("scale:0.001|round:1", "21562", "21.6"),
        ("round:1|scale:0.001", "21562", "21.562"),
        ("default:7|scale:2", "", "14"),
        ("scale:2|default:7", "off", "7"),
        ("default:", "", ""),
        ("default:n/a: none", "", "n/a: none"),
        ("json:t|scale:0.1|>6", r#"{"t": 215}"#, "  21.5"),
        ("json:t|bar:0..2G|<4", r#"{"t": "1G"}"#, "██"),
        ("bar|default:idle|<4", "", "idle"),
    ]);
}

#[test]
fn rounding_is_as_on_paper() {
    assert_rows(&[
        ("round", "2.5", "3"),
        ("round:0", "-2.5", "-3"),
        ("round:2", "1.005", "1.01"),
        ("round:1", "-0.04", "0.0"),
        ("round:1", "21", "21.0"),
        ("round:1", "Temp 21,56 °C", "Temp 21.6 °C"),
        ("round:1", "1.26G", "1.3G"),
        ("scale:0.001", "21650", "21.65"),
        ("scale:0.001", "21650 mV", "21.65"),
        ("scale:1e300|scale:1e300", "1", "--"),
    ]);
}

#[test]
fn no_filter_gives_a_different_number() {
    assert_rows(&[
        ("number", "1,234", "1,234"),
        ("number", "21,5 °C", "21,5"),
        ("number", "3d 4h", "3d 4h"),
        ("big", "21,5", "          21,5"),
        ("big", "3d 4h", "         3d 4h"),
        ("round:0", "1,234", "--"),
        ("scale:2", "3d 4h", "--"),
        ("scale:1", "2K", "2048"),
        ("<2", "1234 W", "1234 W"),
        ("<2", "1,234", "1,234"),
        ("json:n", r#"{"n": 12345678901234567890123}"#, "12345678901234567890123"),
    ]);
}

#[test]
fn json_gives_any_part_or_nothing() {
    let long = format!(r#"{{"padding": "{}", "end": 1.50}}"#, "x".repeat(3000));
    assert_rows(&[
        ("json:a.b.0", r#"{"a": {"b": ["caf\u00e9 {ip}", 2]}}"#, "café {ip}"),
        ("json:.a[1]", "{\n  \"a\": [1,\n true]\n}", "true"),
        ("json:0", r#"{"0": "key"}"#, "key"),
        ("json:a|json:b", r#"{"a": "{\"b\": 5}"}"#, "5"),
        ("json", r#""quoted""#, "quoted"),
        ("json:end", &long, "1.50"),
        ("json:a", r#"{"a": null}"#, "--"),
        ("json:a.b", r#"{"a": 1}"#, "--"),
        ("json:a", r#"{"a": 1"#, "--"),
        ("json:0", &"[".repeat(4000), "--"),
    ]);
}

#[test]
fn a_sparkline_charts_each_filtered_value() {
    let mut panel = Rig::new("pages = [['{value:x|json:t|spark:0..8|<4}']]", 8, 1);
    for number in [8, 2, 2] {
        panel.set("x", &format!(r#"{{"t": {number}}}"#));
        panel.update();
    }
    assert_eq!(panel.shows(), [" █▃▃"]);
}

#[test]
fn days_and_months_are_named_in_the_locale() {
    let row =
        |locale| Rig::new(&format!("locale = '{locale}'\npages = ['{{date:%A %-d %b}}']"), 20, 1).shows();
    assert_eq!([row("it_IT"), row("de_DE.UTF-8")], [["sabato 15 mar"], ["Samstag 15 Mär"]]);
}
