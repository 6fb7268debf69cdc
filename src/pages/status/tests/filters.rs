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
        ("<7", "CO2 1612", "CO2"),
        (">3", "1500 ug/m3", "1500"),
        (">9", "192.0.2.20", "192.0.2.20"),
        ("<4", "12 new", "12 n"),
        ("number", "-$5.20", "-5.20"),
        ("scale:1", "-$5.20", "-5.2"),
        ("round:1", "-$5.25", "-$5.3"),
        ("round", "93.45 Mbit/s", "93 Mbit/s"),
        ("round", "512 kB", "512 kB"),
        ("round:1", "12.34k", "12.3k"),
        ("round", "999.5", "1000"),
        ("round", "12345678901234567890123", "12345678901234567890123"),
        ("scale:1", "9007199254740993", "--"),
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
fn json_may_have_dots_in_its_keys_and_nan_in_other_parts() {
    let sensor = r#"{"SDS011":{"PM2.5":12.4,"PM10":20}}"#;
    let python = r#"{"t": 21.5, "h": NaN, "p": [-Infinity], "s": "a \" NaN"}"#;
    assert_rows(&[
        ("json:SDS011.PM2.5", sensor, "12.4"),
        (r#"json:.SDS011."PM2.5""#, sensor, "12.4"),
        ("json:a.b", r#"{"a.b": 1, "a": {"b": 2}}"#, "2"),
        ("json:a.b.c", r#"{"a.b": {"c": 1}, "a": {"b": 2}}"#, "1"),
        ("json:t[C]", r#"{"t[C]": 3}"#, "3"),
        ("json:t", python, "21.5"),
        ("json:h", python, "--"),
        ("json:p.0", python, "--"),
        ("json:p", python, "[-Infinity]"),
        ("json:s", python, r#"a " NaN"#),
        ("json", "1,234", "1,234"),
    ]);
}

#[test]
fn keys_lines_and_words_come_from_all_of_the_text() {
    let moode = "file=http://a/b?c=d\r\nartist=Satie\r\ntitle=Gnossienne: No. 1\r\nalbum=\r\n";
    let ups = "APC      : 001,036\nEND APC  : 2026-12-24 10:00:00 +0100\nTIMELEFT : 45.0 Minutes\n";
    let long = format!("{}\nlast=1612\n", "x".repeat(65_530));
    assert_rows(&[
        ("key:title", moode, "Gnossienne: No. 1"),
        ("key:file", moode, "http://a/b?c=d"),
        ("key:Artist", moode, "Satie"),
        ("key:art", moode, "--"),
        ("key:album|default:none", moode, "none"),
        ("key:TIMELEFT|duration", ups, "45:00"),
        ("key:END APC|date:%H:%M", ups, "09:00"),
        ("key:MemFree", "MemTotal:  8 kB\nMemFree:   512 kB\n", "512 kB"),
        ("key:NAME", "ID=1\nNAME=\"Debian GNU/Linux\"", "Debian GNU/Linux"),
        ("key:a:b", "a:c=1\na:b=2", "2"),
        ("key:last", &long, "--"),
        ("line:2", "a\rb\rc", "b"),
        ("line:2", "a\n\nc", ""),
        ("line:2", "a\n", "--"),
        ("line:2|json:t", "HTTP 200\n{\"t\": 5}", "5"),
        ("word:3", "  0.42\t1.50\n12.00 1/123", "12.00"),
        ("line:2|word:2", "a b\nc d", "d"),
        ("word:3", "a b", "--"),
    ]);
}

#[test]
fn an_offset_is_exact_and_a_map_leaves_other_values() {
    assert_rows(&[
        ("offset:-273.15", "293.15", "20"),
        ("offset:-273.15", "273.16 K", "0.01"),
        ("offset:0.2", "0.1", "0.3"),
        ("offset:-1", "1", "0"),
        ("map:play=▶,stop=Idle", "play", "▶"),
        ("map: play = ▶, stop = Idle", "Stop", "Idle"),
        ("map:play=▶,stop=Idle", "playing", "playing"),
        ("json:on|map:true=1,false=0|bar:0..1|<2", r#"{"on": true}"#, "██"),
        ("map:a=b,b=c", "a", "b"),
    ]);
}

#[test]
fn lengths_of_time_and_dates() {
    assert_rows(&[
        ("duration", "562.9", "9:22"),
        ("duration", "3725", "1:02:05"),
        ("duration", "93784", "26:03:04"),
        ("duration", "-5", "-0:05"),
        ("duration", "-0.5", "0:00"),
        ("duration", "83400 ms", "1:23"),
        ("duration", "5 V", "--"),
        ("duration", "2M", "--"),
        ("duration", "1:23", "--"),
        ("remaining", "-5", "0"),
        ("date:%F %T", "1798106400", "2026-12-24 10:00:00"),
        ("date:%F %T", "1798106400999", "2026-12-24 10:00:00"),
        ("date:%a %H:%M", "2026-12-24T11:00:00.5+01:00", "Thu 10:00"),
        ("date:%a %H:%M", "2026-12-24T10:00", "Thu 10:00"),
        ("date:%a", "2026-12-24", "Thu"),
        ("date:%F %T", "20261224", "2026-12-24 00:00:00"),
        ("date:%F %T", "202612241008", "2026-12-24 10:08:00"),
        ("date:%F %T", "20261224100859", "2026-12-24 10:08:59"),
        ("date:%F", "2001122400", "2033-05-31"),
        ("date:%F", "20000000", "--"),
        ("date:%a", "24/12/2026", "--"),
        ("date:%a", "1e300", "--"),
    ]);
    let mut panel = Rig::new("locale = 'it_IT'\npages = ['{value:x|date:%A}']", 20, 1);
    assert_eq!(panel.set("x", "2026-12-26"), ["sabato"]);
}

#[test]
fn a_range_may_be_a_field_and_its_unit_counts() {
    let song = r#"{"at": 281, "of": 562, "from": 281}"#;
    assert_rows(&[
        ("json:at|bar:0..{value:x|json:of}|<4", song, "██"),
        ("json:of|bar:{value:x|json:from}..{value:x|json:of}|<4", song, "████"),
        ("json:at|spark:0..{value:x|json:at}|<1", song, "█"),
        ("json:at|bar:0..{value:x|json:of}", r#"{"at": 5, "of": 0}"#, "--"),
        ("json:at|bar:0..{value:x|json:none}", song, "--"),
        ("bar:0..2V|<4", "1000 mV", "██"),
        ("bar:0..2g|<4", "1048576 kB", "██"),
    ]);
    assert_eq!(Rig::new("pages = [['{temp|bar:0..{file:96}|<4}']]", 8, 1).shows(), ["██"]);
}

#[test]
fn each_filter_is_in_the_manual_and_known_to_the_fuzzer() {
    for filter in FILTERS {
        let name = filter.name();
        let words = include_str!("../../../../fuzz/dictionaries/template.dict");
        assert!(words.contains(&format!("\"|{name}")), "{name}");
        assert!(
            include_str!("../../../../docs/reference/status.md").contains(&format!("| `{name}")),
            "{name}"
        );
        assert!(
            include_str!("../../../../man/lcdctl.toml.5").contains(&format!("{},", filter.usage)),
            "{name}"
        );
    }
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
