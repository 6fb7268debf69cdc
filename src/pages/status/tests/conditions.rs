use super::*;

#[test]
fn a_condition_compares_numbers_or_text() {
    for (when, value, holds) in [
        ("{value:x}", "0", true),
        ("{value:x}", "", false),
        ("{value:x} > 70", "70,5 °C", true),
        ("{value:x}>70°C", "70", false),
        ("{value:x} >= 70", "70", true),
        ("{value:x} < 10", "9", true),
        ("{value:x} <= -1", "warm", false),
        ("{value:x} < 2G", "900M", true),
        ("{value:x} < {temp}", "47", true),
        ("{value:x} == 1", "1.0", true),
        ("{value:x} == 1", "1 new message", false),
        ("{value:x} == \"1\"", "1.0", false),
        ("{value:x} = now playing", "now playing", true),
        ("{value:x} != active", "failed", true),
        ("{value:x} != active", "", false),
        ("{value:x|default:gone} != active", "", true),
        ("{value:x|json:on} == true", r#"{"on": true}"#, true),
        ("{value:x|json:on}", r#"{"on": true}"#, true),
        ("{value:x|json:on}", r#"{"on": false}"#, false),
        ("{value:x|json:on} == false", r#"{"on": false}"#, true),
        ("{value:x} < 0", "-$5.20", true),
        ("{value:x} < -$5", "-$5.20", true),
        ("{value:x} > 3V", "900 mV", false),
        ("{value:x} < 3V", "900 mV", true),
        ("{value:x} == 3V", "3000 mV", true),
        ("{value:x} == 900V", "900 mV", false),
        ("{value:x} > 900W", "1.2 kW", true),
        ("{value:x} > 3V", "900 mA", false),
        ("{value:x} > 30°C", "80°F", false),
        ("{value:x} > 30°C", "87°F", true),
        ("{value:x} < 10m", "540 s", true),
        ("{value:x} < 1G", "2000000 kB", false),
        ("{value:x} > 1Gbit/s", "93.45 Mbit/s", false),
        ("{value:x} > 3msgs", "5 messages", true),
        ("{power|default:LOW|map:ok=0,LOW=1} > 0", "", true),
        ("{unit:ssh} != active", "", false),
        ("{time:%H} >= 22", "", true),
        // A value is never parsed.
        ("{value:x}", "1 > 2", true),
        ("{value:x} == ok", "ok == ok", false),
        ("{value:x} > 5", "{cpu}", false),
    ] {
        let toml = format!("pages = [['no'], {{ lines = 'yes', priority = 'alert', when = '{when}' }}]");
        assert_eq!(Rig::new(&toml, 8, 1).set("x", value) == ["yes"], holds, "{when} with {value}");
    }
}

#[test]
fn a_page_is_in_the_rotation_only_while_it_holds() {
    let mut panel = Rig::new("interval = 1\npages = ['a', { lines = 'b', when = '{value:x}' }]", 8, 1);
    assert_eq!(panel.run_to(5000), 0);
    assert_eq!(panel.set("x", "1"), ["b"]);
    assert_eq!([6000, 7000].map(|time| panel.at(time).remove(0)), ["a", "b"]);
    assert_eq!(panel.set("x", ""), ["a"]);
}

#[test]
fn the_built_in_pages_stand_in_while_no_page_holds() {
    let mut panel = Rig::new("pages = [{ lines = '{value:x}', when = '{value:x}' }]", 16, 1);
    assert_eq!(panel.shows(), ["pi4"]);
    panel.set("x", "song");
    assert_eq!(panel.at(60_000), ["song"]);
}

#[test]
fn the_newest_alert_takes_over_and_a_tall_one_shows_all_its_lines() {
    let toml = "interval = 1\npages = ['calm', { lines = 'hot', when = '{value:a}', priority = 'alert' }, \
                { lines = ['door', 'open'], when = '{value:b}', priority = 'Alert' }]";
    let mut panel = Rig::new(toml, 8, 1);
    assert_eq!([panel.set("a", "1"), panel.at(9000), panel.set("b", "1")], [["hot"], ["hot"], ["door"]]);
    assert_eq!([10_000, 11_000].map(|time| panel.at(time).remove(0)), ["open", "door"]);
    assert_eq!([panel.set("b", ""), panel.set("a", "")], [["hot"], ["calm"]]);
}

#[test]
fn a_condition_on_the_time_needs_no_other_wake_up() {
    let mut panel =
        Rig::new("pages = ['a', { lines = 'b', when = '{time} == 23:00', priority = 'alert' }]", 8, 1);
    assert_eq!([112_699, 112_701, 172_701].map(|time| panel.at(time).remove(0)), ["a", "b", "a"]);
}

#[test]
fn comparisons_are_joined_and_may_look_for_text() {
    for (when, a, b, holds) in [
        (r#"{value:a} contains "LB" or {value:b} > 90"#, "OB LB", "", true),
        (r#"{value:a} contains "LB" or {value:b} > 90"#, "", "91", true),
        (r#"{value:a} contains "LB" or {value:b} > 90"#, "OL", "90", false),
        ("{value:a} contains U_", "md0\n[U_]", "", true),
        (r#"{value:a} == "x" AND {value:b} == "y""#, "x", "y", true),
        ("{value:a} and {value:b}", "x", "", false),
        ("{value:a} or {value:a} and {value:b}", "x", "", true),
        ("{value:a} == {value:b} or {value:b} == 2", "1", "2", true),
        // These are one comparison, as in 0.3.0.
        ("{value:a} == OB or LB", "OB", "", false),
        ("{value:a} == rock and roll", "rock and roll", "", true),
        (r#"{value:a} == "this or {that}""#, "this or {that}", "", true),
    ] {
        let mut rig = Rig::new(
            &format!("pages = [['no'], {{ lines = 'yes', when = '''{when} ''', priority = 'alert' }}]"),
            8,
            1,
        );
        rig.set("a", a);
        assert_eq!(rig.set("b", b) == ["yes"], holds, "{when} with {a:?} and {b:?}");
    }
}

#[test]
fn explain_points_out_likely_slips() {
    for (when, note) in [
        ("{value:a} == OB or LB", Some("repeat {value:a} after 'or'")),
        (r#"{value:a} contains "OB" or "LB""#, Some("repeat {value:a} after 'or'")),
        ("{failed}", Some("did you mean {failed} > 0?")),
        (r#"{value:a} == "OB or LB""#, None),
        ("{failed} > 0", None),
    ] {
        let rig = Rig::new(&format!("pages = [{{ lines = 'x', when = '{when}' }}]"), 8, 1);
        let found = rig.status.explain(rig.now).into_iter().find(|line| line.contains("note:"));
        assert_eq!(found.as_ref().map(|line| line.contains(note.unwrap())), note.map(|_| true), "{found:?}");
    }
}
