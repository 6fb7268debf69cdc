//! Several alerts at once: paging under them, dismissing them, and their light.

use super::*;

fn rig(settings: &str, raid_light: &str) -> Rig {
    let toml = format!(
        "{settings}\npages = [['one'], ['two'], \
         {{ lines = 'raid', when = '{{value:raid}}', priority = 'alert', backlight = '{raid_light}' }}, \
         {{ lines = 'ups', when = '{{value:ups}}', priority = 'alert' }}]"
    );
    let mut rig = Rig::new(&toml, 8, 1);
    rig.set("raid", "x");
    assert_eq!(rig.set("ups", "x"), ["ups"]);
    rig
}

fn after(rig: &mut Rig, key: Key) -> String {
    rig.press(key);
    rig.shows().remove(0)
}

#[test]
fn keys_page_under_an_alert_until_it_returns() {
    let mut rig = rig("", "red");
    assert_eq!([Key::Down; 5].map(|key| after(&mut rig, key)), ["raid", "one", "two", "ups", "raid"]);
    rig.run_to(20_000);
    assert_eq!([Key::Up, Key::Left].map(|key| after(&mut rig, key)), ["ups", "two"]);
    assert_eq!([rig.at(49_999), rig.at(50_000)], [["two"], ["ups"]]);

    assert_eq!(after(&mut rig, Key::Up), "two");
    rig.set("raid", "");
    assert_eq!(rig.set("raid", "again"), ["raid"], "a new alert takes over at once");
}

#[test]
fn enter_dismisses_an_alert_until_it_has_ended_and_come_again() {
    let mut rig = rig("", "red");
    assert_eq!([Key::Enter; 2].map(|key| after(&mut rig, key)), ["raid", "one"]);
    assert_eq!(rig.set("ups", "still"), ["one"]);
    rig.set("ups", "");
    assert_eq!(rig.set("ups", "x"), ["ups"]);
}

#[test]
fn alerts_take_turns_only_if_asked() {
    for (settings, shown) in [("", ["ups", "ups", "ups"]), ("alerts = 'rotate'", ["ups", "raid", "ups"])] {
        let mut rig = rig(settings, "red");
        assert_eq!([3999, 4001, 8001].map(|time| rig.at(time).remove(0)), shown);
    }
}

#[test]
fn an_alert_without_a_light_keeps_an_older_ones_even_if_that_flashes() {
    assert_eq!(rig("", "red").light, Some("red".parse().unwrap()));
    let mut rig = rig("night = '00:00-23:59'", "flash");
    let mut light_at = |time| {
        rig.run_to(time);
        rig.light.unwrap()
    };
    assert_eq!([499, 500, 1000].map(&mut light_at), [Light::On, Light::Off, Light::On]);
}
