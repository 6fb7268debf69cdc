//! Why a field has no value: `--explain`, and the log.

use super::*;

#[test]
fn explain_gives_each_stage_and_the_reason_where_it_arises() {
    let toml = r#"farewell = ['{hostname}']
        [[page]]
        when = '{value:x|json:on} == true'
        lines = ['', 'at {value:x|json:at|duration} {value:x|json:fo|round|default:0}{value:x|json:at|bar:0..{temp}}']"#;
    let mut panel = Rig::new(toml, 8, 1);
    panel.set("x", "{\n\"at\": 83, \"of\": 562, \"on\": true}");
    panel.farewell();
    let lines = panel.status.explain(panel.now);
    let built_in = lines.iter().position(|line| line == "built-in pages").unwrap();
    let expected = "\
page 1
  when {value:x|json:on} == true: holds
    value:x   {  (the first of 2 lines)
    |json:on  true
  row 1: {value:x|json:at|duration}
    value:x    {  (the first of 2 lines)
    |json:at   83
    |duration  1:23
  row 1: {value:x|json:fo|round|default:0}
    value:x     {  (the first of 2 lines)
    |json:fo    no value: no key 'fo': the keys are at, of, on
    |default:0  0
  row 1: {value:x|json:at|bar:0..{temp}}
    value:x   {  (the first of 2 lines)
    |json:at  83
    temp      48°C
    chart     83 in 0..48";
    assert_eq!(lines[..built_in].join("\n"), expected);
    assert_eq!(lines[lines.len() - 3..], ["farewell", "  row 0: {hostname}", "    hostname  pi4"]);
}

#[test]
fn each_way_in_which_a_filter_or_chart_fails_has_its_reason() {
    let large = format!("[{}0]", "0,\n".repeat(30_000));
    for (filters, value, reason) in [
        ("number", "", "it is not set"),
        ("json:a", "<html>", "not JSON: '<html>'"),
        ("json:a", "{\"a\" 1}", "not JSON: expected `:` at line 1 column 6"),
        ("json:a", "{}", "no key 'a': there are no keys"),
        ("json:a.b", "{\"a\": 1}", "no key 'b': 1 is not an object"),
        ("json:2", "[1, 2]", "no item '2': it is a list of 2, counted from 0"),
        ("json:0", "[null]", "it is null"),
        ("json:0", "[NaN]", "not a number: 'NaN'"),
        ("json:0", &large, "too large"),
        ("key:a", &large, "too large"),
        ("line:30000", &large, "too large"),
        ("key:c", "a=1\nb: 2", "no key 'c': the keys are a, b"),
        ("line:3", "a\nb", "no line 3: it has 2"),
        ("word:3", "a b", "no word 3: it has 2"),
        ("scale:2", "off\x1b[H", "not a number: 'off\\x1b[H'"),
        ("offset:2", "off", "not a number: 'off'"),
        ("round", "3d 4h", "not just one: '3d 4h'"),
        ("scale:1e15", "1", "more than 15 digits"),
        ("duration", "5 V", "not a length of time"),
        ("elapsed", "1e13", "too large"),
        ("date:%a", "today", "not a Unix or ISO 8601 time"),
        ("bar", "off", "not a number"),
        ("bar:0..{value:x}", "0", "the range is empty or endless: 0..0"),
        ("bar:0..{value:y}", "0", "it is not set"),
        ("spark:0..5V", "2 A", "the units do not measure the same thing"),
    ] {
        let mut panel = Rig::new(&format!("pages = [['{{value:x|{filters}}}']]"), 8, 1);
        assert_eq!(panel.set("x", value), ["--"], "{filters}");
        let said = panel.status.explain(panel.now).join("\n");
        assert!(said.contains("no value: ") && said.contains(reason), "{said}");
    }
}

#[test]
fn a_reason_is_logged_when_it_changes_and_not_at_each_reading() {
    let toml = "pages = ['{value:x|json:t|round}', ['{value:x|json:t|round}'], { lines = '{wifi}', when = '{value:y}' }]";
    let mut panel = Rig::new(toml, 8, 1);
    let mut logged = |value| {
        panel.set("x", value);
        panel.status.take_new_failures().join("\n").replace("{value:x|json:t|round}: ", "")
    };
    assert_eq!(logged(""), "");
    assert_eq!(logged(r#"{"t": "a"}"#), "not a number: 'a'");
    assert_eq!(logged(r#"{"t": "b"}"#), "");
    assert_eq!(logged(r#"{"u": 1}"#), "no key 't': the keys are u");
    assert_eq!(logged(r#"{"t": 1}"#), "");
    assert_eq!(logged(r#"{"u": 1}"#), "no key 't': the keys are u");
    let flapping = [r#"{"t": 1}"#, "{}"].into_iter().cycle().take(100);
    assert_eq!(flapping.filter(|value| !logged(value).is_empty()).count(), 7);
}

#[test]
fn a_condition_that_cannot_be_judged_is_logged_and_the_built_in_pages_are_not() {
    let mut panel = Rig::new("pages = [{ lines = 'x', when = '{file:2 A} > 3V' }]", 20, 4);
    panel.run_to(60_000);
    let reason = "{file:2 A} > 3V: the units do not measure the same thing: '2 A' and '3V'";
    assert_eq!(panel.status.take_new_failures(), [reason]);
}
